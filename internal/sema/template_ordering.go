package sema

// Partial ordering of function templates and of partial specializations ([temp.func.order]).

import (
	"slices"

	"unplus/internal/types"
)

// allParams is the number of arguments for an ordering by the whole function type.
const allParams = -1

// mostSpecialized returns the one of funcs that is more specialized than all others, or nil.
func (c *checker) mostSpecialized(funcs []*types.Func) *types.Func {
	for _, f := range funcs {
		if all(funcs, func(g *types.Func) bool { return g == f || c.compareTemplates(f, g, allParams, false) > 0 }) {
			return f
		}
	}
	return nil
}

// compareTemplates is positive if the template of a is more specialized than that of b for a call with n
// arguments, negative for the reverse, else zero. If reversed, one of the two is a reversed operator.
func (c *checker) compareTemplates(a, b *types.Func, n int, reversed bool) int {
	ta, tb := c.templates[a.Template], c.templates[b.Template]
	pa, pb := c.orderingTypes(ta, tb, n), c.orderingTypes(tb, ta, n)
	if reversed {
		slices.Reverse(pb)
	}
	aAsSpecial, bAsSpecial := c.atLeastAsSpecialized(pa, tb.head, pb), c.atLeastAsSpecialized(pb, ta.head, pa)
	if aAsSpecial != bAsSpecial || !aAsSpecial {
		return preference(aAsSpecial, bAsSpecial)
	}
	for i := range min(len(pa), len(pb)) { // [temp.deduct.partial]/9
		x, y := patternOfPack(pa[i]), patternOfPack(pb[i])
		if !x.IsRef() || !y.IsRef() {
			continue
		}
		if x.Kind != y.Kind {
			aAsSpecial, bAsSpecial = aAsSpecial && x.Kind == types.LValueRef, bAsSpecial && y.Kind == types.LValueRef
		} else if x.Elem.Quals != y.Elem.Quals {
			aAsSpecial, bAsSpecial = aAsSpecial && x.Elem.Quals.Includes(y.Elem.Quals), bAsSpecial && y.Elem.Quals.Includes(x.Elem.Quals)
		}
	}
	if aAsSpecial != bAsSpecial || !aAsSpecial {
		return preference(aAsSpecial, bAsSpecial)
	}
	if order := preference(!endsInPack(c.patternOf(ta)), !endsInPack(c.patternOf(tb))); order != 0 {
		return order
	}
	return preference(c.moreConstrained(a, b), c.moreConstrained(b, a))
}

func patternOfPack(t *types.Type) *types.Type {
	if t.Kind == types.Expansion {
		return t.Elem
	}
	return t
}

func endsInPack(f *types.Func) bool {
	params := f.Type.Sig.Params
	return len(params) > 0 && params[len(params)-1].Kind == types.Expansion
}

// orderingTypes returns the types of t that take part in its ordering against other.
func (c *checker) orderingTypes(t, other *template, n int) []*types.Type {
	f, g := c.patternOf(t), c.patternOf(other)
	sig := f.Type.Sig
	if f.Kind == types.Conversion {
		return []*types.Type{sig.Result}
	}
	list := slices.Clone(sig.Params)
	if n == allParams {
		if hasPlaceholder(sig.Result) || hasPlaceholder(g.Type.Sig.Result) {
			return list
		}
		return append([]*types.Type{sig.Result}, list...)
	}
	if f.Kind == types.Method && g.Kind == types.FreeFunc {
		object := f.Class().Type.Qualified(sig.Quals)
		first := types.LValueRefTo(object)
		if sig.Ref == types.RefRValue || sig.Ref == types.NoRef && len(g.Type.Sig.Params) > 0 && g.Type.Sig.Params[0].Kind == types.RValueRef {
			first = types.RValueRefTo(object)
		}
		list = append([]*types.Type{first}, list...)
	}
	return list[:min(n, len(list))]
}

// atLeastAsSpecialized reports whether the patterns ps, under h, can be deduced from the types as.
func (c *checker) atLeastAsSpecialized(as []*types.Type, h *head, ps []*types.Type) bool {
	plain := func(list []*types.Type) []types.Arg {
		args := typeArgs(list)
		for i, t := range list {
			if args[i].Type = patternOfPack(t).NonRef().Unqualified(); t.Kind == types.Expansion {
				args[i].Type = types.ExpansionOf(args[i].Type)
			}
		}
		return args
	}
	d := c.newDeducer(h)
	d.ordering = true
	patterns, args := plain(ps), plain(as)
	for i := range min(len(patterns), len(args)) {
		if !patterns[i].IsDependent() && !args[i].IsDependent() {
			args[i] = patterns[i] // neither takes part in deduction
		}
	}
	return d.argList(patterns, args, false) && d.opaqueAgree(patterns, args)
}

// opaqueAgree reports whether each opaque pattern meets a type that it could be after substitution.
func (d *deducer) opaqueAgree(ps, as []types.Arg) bool {
	ps, as = types.Flatten(ps), types.Flatten(as)
	for i := range min(len(ps), len(as)) {
		p, a := ps[i].Type, as[i].Type
		if p != nil && a != nil && p.Kind == types.Dependent && a.Kind == types.Parameter {
			return false
		}
	}
	return true
}

func (c *checker) moreSpecializedPartial(t *template, a, b *specialization) bool {
	atLeast := func(a, b *specialization) bool {
		d := c.newDeducer(b.head)
		d.ordering = true
		ps, as := c.partialArgs(t, b), c.partialArgs(t, a)
		return d.argList(ps, as, false) && d.opaqueAgree(ps, as)
	}
	if !atLeast(a, b) {
		return false
	}
	if !atLeast(b, a) {
		return true
	}
	if x, y := types.Flatten(c.partialArgs(t, a)), types.Flatten(c.partialArgs(t, b)); len(x) < len(y) {
		return true
	}
	return c.stricter(c.normalHead(a.head), c.normalHead(b.head))
}
