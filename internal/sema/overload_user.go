package sema

// The candidates for user-defined conversions ([over.match.copy], [over.match.conv], [over.match.ref]).

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// conversionFunctions returns the conversion functions of a class, with those of its bases that it does not hide.
func (c *checker) conversionFunctions(class *types.Class) []*entry {
	if !c.complete(class.Type, 0) && c.classes[class].state != defining {
		return nil
	}
	info := c.classes[class]
	if info.state != defined {
		return c.visibleConversions(class)
	}
	if !info.conversionsKnown {
		info.allConversions, info.conversionsKnown = slices.Clip(c.visibleConversions(class)), true
	}
	return info.allConversions
}

func (c *checker) visibleConversions(class *types.Class) []*entry {
	own := c.classes[class].conversions
	set := entrySet{list: slices.Clip(own)}
	for _, b := range class.Bases {
		for _, e := range c.conversionFunctions(b.Class) {
			if !slices.ContainsFunc(own, func(mine *entry) bool { return mine.name == e.name }) {
				set.add(e)
			}
		}
	}
	list := set.list
	if len(class.Bases) < 2 {
		return list
	}
	return slices.DeleteFunc(slices.Clone(list), func(e *entry) bool { // dominance
		return slices.ContainsFunc(list, func(other *entry) bool {
			return other.name == e.name && slices.Contains(other.scope.class.virtualBases, e.scope.class.Class)
		})
	})
}

// convertibleTypes returns the result types of the implicit, non-template conversion functions of e's class.
func (c *checker) convertibleTypes(e typed.Expr) []*types.Type {
	var list []*types.Type
	for _, bound := range c.conversionFunctions(typeOf(e).Class) {
		if f, ok := bound.entity.(*types.Func); ok && !f.Explicit {
			if hasPlaceholder(f.Type.Sig.Result) {
				c.checkUsableType(f, posOf(e))
			}
			list = append(list, f.Type.Sig.Result)
		}
	}
	return list
}

// addConversionFunctions considers those conversion functions of the argument for whose result after finds
// a way to the type to.
func (r *resolution) addConversionFunctions(to *types.Type, flags convFlags, after func(result typed.Expr) conversion) {
	from := typeOf(r.args[0])
	if from.Kind != types.Record {
		return
	}
	for _, e := range r.conversionFunctions(from.Class) {
		f, ok := e.entity.(*types.Func)
		if !ok {
			if f = r.deduceConversion(e.entity.(*template), to, r.pos); f == nil {
				continue
			}
			deduced := *e
			deduced.entity, e = f, &deduced
		}
		if f.Explicit && flags&(allowExplicit|allowExplicitFunctions) == 0 {
			continue
		}
		if hasPlaceholder(f.Type.Sig.Result) {
			r.checkUsableType(f, r.pos)
		}
		rest := after(&typed.Zero{ExprInfo: resultOf(f.Type.Sig.Result, r.pos)})
		if !rest.viable() || f.Explicit && rest.rank > qualificationRank {
			continue
		}
		if viable := r.add(e, candidateForm{onObject: true}); viable != nil {
			viable.after = rest
		}
	}
}

// addConstructors considers the constructors of class, the inherited ones too, that admit accepts.
func (r *resolution) addConstructors(class *types.Class, form candidateForm, admit func(*entry) bool) {
	var add func(from *classInfo)
	add = func(from *classInfo) {
		form.inherited = from.Class != class
		for _, e := range r.constructors(from) {
			if admit != nil && !admit(e) || form.inherited && r.excludedFromInheritance(e, class) {
				continue
			}
			if t, ok := e.entity.(*template); ok && form.noExplicit && t.decl.spec.ExplicitIf == nil && r.patternOf(t).Explicit {
				continue
			}
			if viable := r.add(e, form); viable != nil && r.copiesByValue(viable.fn) {
				r.viable = r.viable[:len(r.viable)-1]
			}
		}
		for _, base := range from.inheritedFrom {
			add(r.classes[base])
		}
	}
	add(r.classes[class])
}

// copiesByValue reports whether f is a specialization X(X), which is never used ([class.copy.ctor]/5).
func (r *resolution) copiesByValue(f *types.Func) bool {
	params := f.Type.Sig.Params
	return len(params) == 1 && params[0].Class == f.Class()
}

// excludedFromInheritance implements [over.match.funcs.general]/9.
func (r *resolution) excludedFromInheritance(e *entry, class *types.Class) bool {
	f, ok := e.entity.(*types.Func)
	if !ok || len(r.args) != 1 || len(f.Type.Sig.Params) == 0 || !f.Type.Sig.Params[0].IsRef() {
		return false
	}
	p := f.Type.Sig.Params[0].Elem
	return p.Kind == types.Record && r.sameOrDerives(p.Class, f.Class()) && r.sameOrDerives(class, p.Class)
}

// userCandidates collects the ways to copy-initialize an object of type to from e.
func (c *checker) userCandidates(e typed.Expr, to *types.Type, flags convFlags) *resolution {
	r := c.newResolution([]typed.Expr{e}, posOf(e))
	if to.Kind == types.Record && c.complete(to, r.pos) {
		r.addConstructors(to.Class, candidateForm{noExplicit: true, noUser: true}, nil)
	}
	r.addConversionFunctions(to, flags, func(result typed.Expr) conversion { return c.implicit(result, to, noUserConversion) })
	return r
}

// bindingCandidates collects the conversion functions of e to whose result ref can be bound directly.
func (c *checker) bindingCandidates(e typed.Expr, ref *types.Type, flags convFlags) *resolution {
	r := c.newResolution([]typed.Expr{e}, posOf(e))
	for _, wantLValue := range [...]bool{true, false} {
		to := ref
		if !wantLValue && ref.Kind == types.LValueRef {
			to = ref.Elem
		}
		if len(r.viable) > 0 || !wantLValue && !bindsRValues(ref) {
			break
		}
		r.addConversionFunctions(to, flags, func(result typed.Expr) conversion {
			if (categoryOf(result) == types.LValue) != wantLValue || !c.bindsDirectly(ref, result) {
				return conversion{}
			}
			return c.directBinding(result, ref)
		})
	}
	return r
}

// userSequence describes the conversion to the type to that r found.
func userSequence(r *resolution, to *types.Type) conversion {
	if len(r.viable) == 0 {
		return conversion{}
	}
	conv := standard(identityRank, to, to)
	if best := r.best(); best != nil {
		if best.after.viable() {
			conv = best.after
		}
		conv.user = best.fn
	}
	conv.kind = userConversion
	return conv
}
