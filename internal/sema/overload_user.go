package sema

// The candidates for user-defined conversions ([over.match.copy], [over.match.conv], [over.match.ref]).

import (
	"slices"

	"unplus/internal/source"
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
			if !slices.ContainsFunc(own, func(mine *entry) bool { return c.sameConversionName(mine, e) }) {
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
			return c.sameConversionName(other, e) && slices.Contains(other.scope.class.virtualBases, e.scope.class.Class)
		})
	})
}

// implicitConversions returns the non-explicit, non-template conversion functions that can be called on e.
func (c *checker) implicitConversions(e typed.Expr) []*candidate {
	entries := c.conversionFunctions(typeOf(e).Class)
	if len(entries) == 0 {
		return nil
	}
	r := c.newResolution([]typed.Expr{e}, posOf(e))
	for _, bound := range entries {
		if !isTemplateEntry(bound) {
			r.add(bound, candidateForm{onObject: true, noExplicit: true})
		}
	}
	for _, viable := range r.viable {
		c.deduceConversionType(viable.fn, r.pos)
	}
	return r.viable
}

func (c *checker) deduceConversionType(f *types.Func, pos source.Pos) {
	if hasPlaceholder(f.Type.Sig.Result) {
		c.checkUsableType(f, pos)
	}
}

// sameConversionName reports whether two conversion functions or templates name the same type ([class.conv.fct]).
func (c *checker) sameConversionName(a, b *entry) bool {
	s, aTemplate := a.entity.(*template)
	t, bTemplate := b.entity.(*template)
	if aTemplate != bTemplate || aTemplate && (s.closure != nil || t.closure != nil) {
		return false
	}
	return c.sameResult(c.functionOf(a.entity), c.functionOf(b.entity))
}

// convertibleTypes returns the result types of the implicitConversions of e.
func (c *checker) convertibleTypes(e typed.Expr) []*types.Type {
	var list []*types.Type
	for _, viable := range c.implicitConversions(e) {
		list = append(list, viable.fn.Type.Sig.Result)
	}
	return list
}

// resultStandIn returns an operand with the type and category of a call to f.
func resultStandIn(f *types.Func, pos source.Pos) typed.Expr {
	return &typed.Zero{ExprInfo: resultOf(f.Type.Sig.Result, pos)}
}

// addConversionFunctions considers those conversion functions of the argument for whose result after finds
// a way to the type to.
func (r *resolution) addConversionFunctions(to *types.Type, flags convFlags, after func(result typed.Expr) conversion) {
	from := typeOf(r.args[0])
	if from.Kind != types.Record {
		return
	}
	entries := r.conversionFunctions(from.Class)
	for _, e := range entries {
		if f, ok := e.entity.(*types.Func); ok {
			r.addConversionFunction(e, f, flags, after)
		}
	}
	for _, e := range entries {
		t, ok := e.entity.(*template)
		if !ok || r.beatsConversionTemplate(t) {
			continue
		}
		if f := r.deduceConversion(t, to, r.pos); f != nil {
			r.addConversionFunction(e, f, flags, after)
		}
	}
}

func (r *resolution) addConversionFunction(e *entry, f *types.Func, flags convFlags, after func(result typed.Expr) conversion) {
	if f.Explicit && flags&(allowExplicit|allowExplicitFunctions) == 0 {
		return
	}
	form := &candidateForm{onObject: true}
	if hasPlaceholder(f.Type.Sig.Result) {
		if callable, _ := r.consider(e, f, r.args, form); callable == nil {
			return
		}
		r.deduceConversionType(f, r.pos)
	}
	rest := after(resultStandIn(f, r.pos))
	// [over.match.conv]/1, [over.match.ref]/1 and [over.ics.user]/3. A class may be a base of the result.
	exactOnly := f.Explicit && flags&allowExplicitFunctions == 0 || f.Template != nil && f.Type.Sig.Result.NonRef().Kind != types.Record
	if !rest.viable() || exactOnly && rest.rank > qualificationRank {
		return
	}
	if viable := r.addFunction(e, f, form); viable != nil {
		viable.after = rest
	}
}

// addConstructors considers the constructors of class, the inherited ones too, that admit accepts.
func (r *resolution) addConstructors(class *types.Class, form candidateForm, admit func(*entry) bool) {
	r.addConstructorsOf(r.classes[class], nil, form, admit)
	r.admitWaiting()
}

// addConstructorsOf considers the constructors of from, which the classes heirs inherit one from another.
func (r *resolution) addConstructorsOf(from *classInfo, heirs []*classInfo, form candidateForm, admit func(*entry) bool) {
	if len(heirs) > 0 {
		form.heir = heirs[0].Class
	}
	r.addAll(r.constructors(from), form, func(e *entry) bool {
		if admit != nil && !admit(e) {
			return false
		}
		if t, ok := e.entity.(*template); ok {
			return !form.noExplicit || t.decl.spec.ExplicitIf != nil || !r.patternOf(t).Explicit
		}
		return !slices.ContainsFunc(heirs, func(heir *classInfo) bool { return r.hidesConstructor(heir, e.entity.(*types.Func)) })
	})
	for _, base := range from.inheritedFrom {
		r.addConstructorsOf(r.classes[base], append(slices.Clip(heirs), from), form, admit)
	}
}

// hidesConstructor reports whether heir declares a constructor like inherited ([namespace.udecl]/11).
func (c *checker) hidesConstructor(heir *classInfo, inherited *types.Func) bool {
	return slices.ContainsFunc(heir.ctors, func(e *entry) bool {
		f, ok := e.entity.(*types.Func)
		return ok && types.SameParams(f.Type.Sig, inherited.Type.Sig) && c.constraintsHold(c.funcs[f])
	})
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

// bindingCandidates collects the conversion functions of e to whose result ref can be bound directly: those
// that give an lvalue or, failing them, an rvalue ([dcl.init.ref]/5.1.2 and 5.3.2).
func (c *checker) bindingCandidates(e typed.Expr, ref *types.Type, flags convFlags) *resolution {
	r := c.newResolution([]typed.Expr{e}, posOf(e))
	// As in g++ and Clang, a function that returns the class by value competes with its constructors.
	competes := ref.Elem.Kind == types.Record && flags&(allowExplicit|allowExplicitFunctions) == 0
	add := func(to *types.Type, wantLValue bool) {
		r.addConversionFunctions(to, flags, func(result typed.Expr) conversion {
			if competes && categoryOf(result) == types.PRValue {
				return conversion{}
			}
			if (categoryOf(result) == types.LValue) != wantLValue || !c.bindsDirectly(ref, result) {
				return conversion{}
			}
			return c.directBinding(result, ref)
		})
	}
	add(ref, ref.Kind == types.LValueRef || ref.Elem.Kind == types.Function)
	if len(r.viable) == 0 && ref.Kind == types.LValueRef && bindsRValues(ref) {
		add(ref.Elem, false)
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

// addSurrogates considers the functions that the called object converts to ([over.call.object]/2).
func (r *resolution) addSurrogates() {
	functions := r.implicitConversions(r.args[0])
	for _, through := range functions {
		t := through.fn.Type.Sig.Result
		pointer := t.NonRef().Decayed()
		if pointer.Kind != types.Pointer || pointer.Elem.Kind != types.Function {
			continue
		}
		// Conversion functions to one type give one surrogate, through the one that suits the object best.
		outdone := slices.ContainsFunc(functions, func(other *candidate) bool {
			return types.Same(other.fn.Type.Sig.Result, t) && r.compare(other, through) > 0
		})
		if !outdone {
			r.addSurrogate(through, pointer.Elem.Sig)
		}
	}
}

func (r *resolution) addSurrogate(through *candidate, sig *types.Signature) {
	args := r.args[1:]
	if len(args) < len(sig.Params) || len(args) > len(sig.Params) && !sig.Variadic {
		return
	}
	convs := []conversion{{kind: userConversion}}
	for i, arg := range args {
		conv := conversion{kind: ellipsisConversion}
		if i < len(sig.Params) {
			conv = r.implicit(arg, sig.Params[i], 0)
		}
		if !conv.viable() {
			return
		}
		convs = append(convs, conv)
	}
	params := append([]*types.Type{through.fn.Type.Sig.Result}, sig.Params...)
	r.viable = append(r.viable, &candidate{builtin: params, surrogate: through, convs: convs})
}
