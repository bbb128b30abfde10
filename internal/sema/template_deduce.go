package sema

// Template argument deduction from types ([temp.deduct.type]).

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// deducer matches patterns, in which the parameters of one head are unknown, with types.
type deducer struct {
	*checker
	head     *head
	slots    []slot
	conflict int            // 1 + the index of the parameter that was deduced twice, differently
	missing  *templateParam // the parameter that could not be deduced

	// skipped says that a match has passed over a part of its pattern, so that it holds only if the pattern
	// still matches once the deduced arguments are substituted.
	skipped bool
	// comparing is set for that second match, which deduces nothing and passes over nothing.
	comparing bool

	// rival is set in partial ordering. Its parameters stand for unique types and values in the arguments.
	rival *head
	// ignoredRest says that an argument list of the rival went on beyond the pattern's: with a pack, or with
	// arguments that a template template parameter leaves to their defaults.
	ignoredRest bool
}

// leeway is how a pattern, once substituted, may differ from the type that it is matched with.
type leeway uint8

const (
	exactly     leeway = iota
	toPattern          // the type converts to the pattern, by more qualifiers or less noexcept ([temp.deduct.call]/4)
	fromPattern        // the pattern converts to the type in that way ([temp.deduct.conv]/5)
)

func (l leeway) allowsQuals(p, a types.Quals) bool {
	return p == a || l == toPattern && p.Includes(a) || l == fromPattern && a.Includes(p)
}

func (l leeway) allowsNoexcept(p, a bool) bool {
	return p == a || l == toPattern && a || l == fromPattern && p
}

func (c *checker) newDeducer(h *head) *deducer {
	return &deducer{checker: c, head: h, slots: make([]slot, len(h.params))}
}

// deduces reports whether p is one of the unknowns, and no parameter of an enclosing template.
func (d *deducer) deduces(p *types.TemplateParam) bool {
	return !d.comparing && d.head.declares(p)
}

func (h *head) declares(p *types.TemplateParam) bool {
	return p.Index < len(h.params) && h.params[p.Index].Depth == p.Depth
}

// skip passes over a non-deduced context ([temp.deduct.type]/5).
func (d *deducer) skip() bool {
	d.skipped = true
	return true
}

// typ matches the pattern p with a ([temp.deduct.type]/8).
func (d *deducer) typ(p, a *types.Type, l leeway) bool {
	if !p.IsDependent && l == exactly {
		return types.Same(p, a)
	}
	switch {
	case p.Kind == types.Dependent && !d.comparing && p.Term.Op == types.AppliedTerm && a.Kind == types.Record:
		return d.argList(p.Operands[1].Pack, a.Class.Args, true) && d.skip() // the template is compared later
	case p.Kind == types.Dependent && !d.comparing:
		return d.skip()
	case p.Kind == types.Parameter && p.Param == anyType.Param:
		return true
	case p.Kind == types.Parameter && d.deduces(p.Param):
		return d.typeParam(p, a, l)
	case p.Kind == types.Array: // its qualifiers are those of its elements
		return a.Kind == types.Array && d.bound(p, a) && d.typ(p.Elem, a.Elem, l)
	case !l.allowsQuals(p.Quals, a.Quals):
		return false
	}
	switch p.Kind {
	case types.Specialization:
		return d.specialization(p, a)
	case types.Function:
		return a.Kind == p.Kind && d.function(p, a, l)
	case types.MemberPointer:
		return a.Kind == p.Kind && d.typ(p.Owner, a.Owner, exactly) && d.typ(p.Elem, a.Elem, l)
	case types.Pointer, types.LValueRef, types.RValueRef, types.Expansion:
		return a.Kind == p.Kind && d.typ(p.Elem, a.Elem, l)
	default:
		return types.SameUnqualified(p, a)
	}
}

// typeParam matches "cv T". No conversion qualifies a function type, so "const T *" never matches a pointer to one.
func (d *deducer) typeParam(p, a *types.Type, l leeway) bool {
	if !a.Quals.Includes(p.Quals) && (l != toPattern || a.Kind == types.Function) {
		return false
	}
	return d.assign(p.Param, types.Arg{Type: a.WithQuals(a.Quals &^ p.Quals)}, fromType)
}

// bound matches the bounds of two arrays.
func (d *deducer) bound(p, a *types.Type) bool {
	switch {
	case p.Pattern == nil:
		return a.Pattern == nil && p.Len == a.Len
	case a.Pattern != nil:
		return d.value(p.Bound, types.Arg{Kind: types.ValueArg, Type: a.Bound}, fromBound)
	}
	return a.Len >= 0 && d.length(p.Bound, a.Len)
}

// length matches the pattern p of an array's bound with n, whose type is size_t ([temp.deduct.type]/14).
func (d *deducer) length(p *types.Type, n int64) bool {
	return d.constant(p, intLit(d.sizeType(), n, 0), fromBound)
}

func (d *deducer) constant(p *types.Type, value typed.Expr, from evidence) bool {
	return d.value(p, constantArg(value, typeOf(value)), from)
}

func (d *deducer) function(p, a *types.Type, l leeway) bool {
	x, y := p.Sig, a.Sig
	return x.Variadic == y.Variadic && x.Quals == y.Quals && x.Ref == y.Ref && d.exceptionSpec(p, a, l) &&
		d.typ(x.Result, y.Result, exactly) && d.paramList(x.Params, y.Params)
}

// exceptionSpec matches the noexcept of two function types, whose operand is a bool ([temp.deduct.type]/15).
func (d *deducer) exceptionSpec(p, a *types.Type, l leeway) bool {
	switch {
	case p.Pattern == nil:
		return a.Pattern == nil && l.allowsNoexcept(p.Sig.Noexcept, a.Sig.Noexcept)
	case a.Pattern != nil:
		return d.value(p.Bound, types.Arg{Kind: types.ValueArg, Type: a.Bound}, fromType)
	}
	return d.constant(p.Bound, boolLit(a.Sig.Noexcept, 0), fromType)
}

// paramList matches two parameter-type-lists ([temp.deduct.type]/10).
func (d *deducer) paramList(ps, as []*types.Type) bool {
	return d.pairs(typeArgs(ps), typeArgs(as), false, d.arg)
}

// declaredParams is paramList for the parameters of the function template itself, where a forwarding reference
// also matches an lvalue reference ([temp.deduct.type]/10).
func (d *deducer) declaredParams(ps, as []*types.Type) bool {
	return d.pairs(typeArgs(ps), typeArgs(as), false, func(p, a types.Arg) bool {
		if a.Type.Kind == types.LValueRef && d.isForwarding(p.Type) {
			p.Type = p.Type.Elem
		}
		return d.arg(p, a)
	})
}

func typeArgs(list []*types.Type) []types.Arg {
	args := make([]types.Arg, len(list))
	for i, t := range list {
		args[i].Type = t
	}
	return args
}

// specialization matches a template-id, whose template may be a parameter too.
func (d *deducer) specialization(p, a *types.Type) bool {
	named := types.Arg{Kind: types.TemplateArg}
	var args []types.Arg
	switch {
	case a.Kind == types.Record && a.Class.Template != nil:
		named.Template, args = a.Class.Template, a.Class.Args
	case a.Kind == types.Specialization && a.Template != nil:
		named.Template, args = a.Template, a.Args
	case a.Kind == types.Specialization:
		named.Type, args = parameterType(a.Param), a.Args
	default:
		return false
	}
	switch {
	case p.Template != nil:
		return p.Template == named.Template && d.argList(p.Args, args, false)
	case !d.deduces(p.Param):
		return named.Type != nil && types.Same(parameterType(p.Param), named.Type) && d.argList(p.Args, args, d.rival != nil)
	}
	return d.assign(p.Param, named, fromType) && d.argList(p.Args, args, true)
}

func parameterType(p *types.TemplateParam) *types.Type {
	return &types.Type{Kind: types.Parameter, IsDependent: true, Pattern: &types.Pattern{Param: p}}
}

// argList matches two template argument lists ([temp.deduct.type]/9). If defaulted, as may have more entries,
// which are left to default arguments.
func (d *deducer) argList(ps, as []types.Arg, defaulted bool) bool {
	ps = types.Flatten(ps)
	if !d.comparing && expandsBeforeEnd(ps) {
		return d.skip()
	}
	return d.pairs(ps, types.Flatten(as), defaulted, d.arg)
}

func expandsBeforeEnd(args []types.Arg) bool {
	return len(args) > 1 && slices.ContainsFunc(args[:len(args)-1], isExpansion)
}

// pairs calls match for each pattern and its argument. A pack expansion at the end takes all that are left.
func (d *deducer) pairs(ps, as []types.Arg, defaulted bool, match func(p, a types.Arg) bool) bool {
	for i, p := range ps {
		n := 1
		switch {
		case !isExpansion(p) || d.comparing:
			if len(as) == 0 || isExpansion(p) != isExpansion(as[0]) || !match(elementPattern(p), elementPattern(as[0])) {
				return false
			}
		case i < len(ps)-1 && d.rival != nil && len(as) > 0 && isExpansion(as[0]):
			d.skip()
		case i < len(ps)-1:
			n = d.undeducedPack(p.Type.Elem)
			if n < 0 || n > len(as) {
				return false
			}
			d.skip()
		default:
			return d.expansion(p.Type.Elem, len(as), func(j int) (ok, open bool) {
				return match(elementPattern(p), elementPattern(as[j])), isExpansion(as[j])
			})
		}
		as = as[n:]
	}
	switch {
	case len(as) == 0:
		return true
	case d.rival != nil && (defaulted || all(as, isExpansion)):
		d.ignoredRest = true
		return true
	}
	return defaulted && d.skip()
}

// elementPattern returns the pattern of a pack expansion, and any other argument itself.
func elementPattern(a types.Arg) types.Arg {
	if isExpansion(a) {
		a.Type = a.Type.Elem
	}
	return a
}

func (d *deducer) arg(p, a types.Arg) bool {
	switch {
	case p.Kind != a.Kind:
		return false
	case p.Kind == types.TypeArg:
		return d.typ(p.Type, a.Type, exactly)
	case p.IsDependent():
		return d.value(p.Type, a, fromType)
	case p.Value != nil && a.Value != nil && !types.Same(p.Type, a.Type) && !d.comparing:
		return d.skip() // a constant for a parameter of dependent type is not converted yet
	}
	return types.SameArg(p, a)
}

// value matches the pattern p of a value or a template with a.
func (d *deducer) value(p *types.Type, a types.Arg, from evidence) bool {
	switch {
	case p.Kind == types.Parameter && d.deduces(p.Param):
		return d.assign(p.Param, a, from) && (a.Kind != types.ValueArg || d.typeOfValue(p.Param, a, from))
	case p.Kind == types.Parameter || d.comparing:
		return a.Value == nil && a.Type != nil && types.Same(p, a.Type)
	}
	return d.skip()
}

// anyType takes the place of "auto" in the type of a non-type parameter, and matches every type.
var anyType = parameterType(&types.TemplateParam{Name: "auto", Depth: -1})

// typeOfValue matches the type of the non-type parameter p with that of its argument ([temp.deduct.type]/13
// and 20). What comes from an array bound is left to finish, as it counts only if nothing else is deduced.
func (d *deducer) typeOfValue(p *types.TemplateParam, a types.Arg, from evidence) bool {
	if from == fromBound || a.Value != nil && d.rival != nil {
		return true
	}
	actual := d.typeOfArgument(a)
	return actual == nil || d.valueTypes(d.declaredValueType(d.head.params[p.Index]), actual)
}

func (c *checker) declaredValueType(p *templateParam) *types.Type {
	return patternOfPack(c.valueType(p))
}

// valueTypes matches the declared type p of a non-type parameter with the type a of a value.
func (d *deducer) valueTypes(p, a *types.Type) bool {
	switch {
	case !hasPlaceholder(p):
		return d.typ(p, a, exactly)
	case p.Kind == types.DecltypeAuto:
		return true
	case p.Kind == types.Auto:
		return !a.IsRef() && a.Kind != types.DecltypeAuto
	}
	if hasPlaceholder(a) {
		a = replacePlaceholder(a, anyType)
	}
	return d.typ(replacePlaceholder(p, anyType), a, exactly)
}

// typeOfArgument returns the type of the value a, or nil for a dependent expression.
func (d *deducer) typeOfArgument(a types.Arg) *types.Type {
	switch {
	case a.Value != nil:
		return a.Type
	case d.rival != nil && a.Type.Kind == types.Parameter && d.rival.declares(a.Type.Param):
		return d.declaredValueType(d.rival.params[a.Type.Param.Index])
	}
	return nil
}

// participates reports whether anything can be deduced from p ([temp.deduct.type]/4).
func (d *deducer) participates(p *types.Type) bool {
	found := false
	visitAllParams(p, func(param *types.TemplateParam) {
		found = found || d.deduces(param) && d.slots[param.Index].current().evidence != fromExplicit
	})
	return found
}

// visitParams calls visit for each parameter that can be deduced from t, outside nested expansions.
func visitParams(t *types.Type, visit func(*types.TemplateParam)) { walkParams(t, false, visit) }

// visitAllParams is visitParams, but enters expansions too.
func visitAllParams(t *types.Type, visit func(*types.TemplateParam)) { walkParams(t, true, visit) }

func walkParams(t *types.Type, expansions bool, visit func(*types.TemplateParam)) {
	if t != nil && t.Kind == types.Dependent && t.Term.Op == types.AppliedTerm {
		for _, a := range t.Operands[1].Pack {
			walkParams(a.Type, expansions, visit)
		}
	}
	if t == nil || !t.IsDependent || t.Kind == types.Dependent || t.Kind == types.Expansion && !expansions {
		return
	}
	walkParams(t.Elem, expansions, visit)
	walkParams(t.Owner, expansions, visit)
	if t.Sig != nil {
		walkParams(t.Sig.Result, expansions, visit)
		for i, p := range t.Sig.Params {
			walkParams(p, expansions && (p.Kind != types.Expansion || i == len(t.Sig.Params)-1), visit)
		}
	}
	if t.Pattern == nil {
		return
	}
	if t.Param != nil {
		visit(t.Param)
	}
	walkParams(t.Bound, expansions, visit)
	if args := types.Flatten(t.Args); !expandsBeforeEnd(args) {
		for i := range args {
			walkParams(args[i].Type, expansions, visit)
		}
	}
}
