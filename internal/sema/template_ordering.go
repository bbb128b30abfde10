package sema

// Partial ordering of function templates and of partial specializations ([temp.func.order],
// [temp.deduct.partial], [temp.spec.partial.order]). A template's parameters serve as its unique types and values..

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
	if (a.Kind == types.Conversion) != (b.Kind == types.Conversion) {
		return 0
	}
	x := c.contender(a, b, reversed)
	y := c.contender(b, a, reversed)
	if reversed {
		slices.Reverse(y.params)
		n = len(y.params)
	}
	var xy, yx ordering
	switch {
	case a.Kind == types.Conversion:
		xy = c.orderTypes(x, y, []*types.Type{x.result}, []*types.Type{y.result})
		yx = c.orderTypes(y, x, []*types.Type{y.result}, []*types.Type{x.result})
	case n == allParams:
		xy = c.orderSignatures(x, y)
		yx = c.orderSignatures(y, x)
	default:
		xy = c.orderTypes(x, y, x.called(n), y.called(n))
		yx = c.orderTypes(y, x, y.called(n), x.called(n))
	}
	if xy != yx || xy == notAsSpecialized {
		return int(xy) - int(yx)
	}
	if order := preference(y.hasPackBeyond(x), x.hasPackBeyond(y)); order != 0 {
		return order
	}
	if !c.comparableConstraints(x, y, reversed) || a.Kind == types.Conversion && !types.Same(x.result, y.result) {
		return 0
	}
	return preference(c.moreConstrained(a, b), c.moreConstrained(b, a))
}

// ordering says whether one template is at least as specialized as another.
type ordering uint8

const (
	notAsSpecialized ordering = iota
	// asSpecializedInPart holds only because the end of a list is ignored ([temp.deduct.type]/9). The standard
	// leaves "L<T>" against "L<T, Rest...>" a tie; every compiler prefers the list without the pack (CWG 1432).
	asSpecializedInPart
	asSpecialized
)

// contender is a function template in an ordering.
type contender struct {
	head   *head
	result *types.Type
	params []*types.Type
}

// contender returns the template of f, with a parameter for its object where the other function has one in the
// same position ([temp.func.order]/5).
func (c *checker) contender(f, other *types.Func, reversed bool) *contender {
	t := c.templates[f.Template]
	sig := c.patternOf(t).Type.Sig
	x := &contender{head: t.head, result: sig.Result, params: slices.Clone(sig.Params)}
	if f.Kind != types.Method || other.Kind != types.FreeFunc && !reversed {
		return x
	}
	rvalue := sig.Ref == types.RefRValue
	if theirs := c.patternOf(c.templates[other.Template]).Type.Sig.Params; sig.Ref == types.NoRef && len(theirs) > 0 {
		opposite := theirs[0]
		if reversed {
			opposite = theirs[len(theirs)-1]
		}
		rvalue = opposite.Kind == types.RValueRef
	}
	object := types.LValueRefTo(f.Class().Type.Qualified(sig.Quals))
	if rvalue {
		object = types.RValueRefTo(object.Elem)
	}
	x.params = slices.Insert(x.params, 0, object)
	return x
}

// called returns the parameters for which a call with n arguments has some ([temp.deduct.partial]/3).
func (x *contender) called(n int) []*types.Type { return x.params[:min(n, len(x.params))] }

func (x *contender) endsInPack() bool {
	return len(x.params) > 0 && x.params[len(x.params)-1].Kind == types.Expansion
}

// hasPackBeyond reports whether only x ends in a pack, and y has no parameter in its place. That loses a tie
// ([temp.deduct.partial]/11).
func (x *contender) hasPackBeyond(y *contender) bool {
	return x.endsInPack() && !y.endsInPack() && len(y.params) < len(x.params)
}

func patternOfPack(t *types.Type) *types.Type {
	if t.Kind == types.Expansion {
		return t.Elem
	}
	return t
}

func (c *checker) newOrderer(a, p *head) *deducer {
	d := c.newDeducer(p)
	d.rival = a
	return d
}

// orderTypes reports whether the types as of a are at least as specialized as the types ps of p
// ([temp.deduct.partial]/4 to 10).
func (c *checker) orderTypes(a, p *contender, as, ps []*types.Type) ordering {
	args, patterns := plainTypes(as), plainTypes(ps)
	for i := range min(len(args), len(patterns)) {
		if prefersReference(patternOfPack(ps[i]), patternOfPack(as[i])) &&
			c.newOrderer(p.head, a.head).argList(args[i:i+1], patterns[i:i+1], false) {
			return notAsSpecialized
		}
	}
	d := c.newOrderer(a.head, p.head)
	var unverified []int
	next := 0
	matched := d.pairs(patterns, args, false, func(p, a types.Arg) bool {
		d.skipped = false
		ok := d.arg(p, a)
		if d.skipped && d.participates(p.Type) {
			unverified = append(unverified, next)
		}
		next++
		return ok
	})
	if !matched {
		return notAsSpecialized
	}
	if len(unverified) == 0 {
		return d.concludeOrdering(patterns, nil)
	}
	return d.concludeOrdering(patterns, func(substituted []types.Arg) bool {
		return all(unverified, func(i int) bool {
			return i >= len(substituted) || d.arg(elementPattern(substituted[i]), elementPattern(args[i]))
		})
	})
}

// plainTypes returns list without references and top-level qualifiers ([temp.deduct.partial]/5 and 7).
func plainTypes(list []*types.Type) []types.Arg {
	args := make([]types.Arg, len(list))
	for i, t := range list {
		args[i].Type = patternOfPack(t).NonRef().Unqualified()
		if t.Kind == types.Expansion {
			args[i].Type = types.ExpansionOf(args[i].Type)
		}
	}
	return args
}

// prefersReference reports whether x is more specialized than y if they refer to the same
// ([temp.deduct.partial]/6 and 9).
func prefersReference(x, y *types.Type) bool {
	switch {
	case !x.IsRef() || !y.IsRef():
		return false
	case x.Kind != y.Kind:
		return x.Kind == types.LValueRef
	}
	return x.Elem.Quals != y.Elem.Quals && x.Elem.Quals.Includes(y.Elem.Quals)
}

// orderSignatures reports whether the function type of a is at least as specialized as that of p.
func (c *checker) orderSignatures(a, p *contender) ordering {
	ps, as := p.params, a.params
	if !hasPlaceholder(p.result) && !hasPlaceholder(a.result) {
		ps = slices.Insert(slices.Clone(ps), 0, p.result)
		as = slices.Insert(slices.Clone(as), 0, a.result)
	}
	d := c.newOrderer(a.head, p.head)
	if !d.paramList(ps, as) {
		return notAsSpecialized
	}
	return d.concludeList(typeArgs(ps), typeArgs(as))
}

// concludeList is concludeOrdering for patterns that make up one type.
func (d *deducer) concludeList(ps, as []types.Arg) ordering {
	if !d.skipped {
		return d.concludeOrdering(ps, nil)
	}
	return d.concludeOrdering(ps, func(substituted []types.Arg) bool { return d.argList(substituted, as, false) })
}

// concludeOrdering ends a deduction that has matched patterns. Each parameter that they use needs a value
// ([temp.deduct.partial]/12). If the match has passed over something, agree compares the patterns again with these
// values in place ([temp.deduct.type]/1).
func (d *deducer) concludeOrdering(patterns []types.Arg, agree func(substituted []types.Arg) bool) ordering {
	args := d.found()
	holds := true
	types.InspectPatterns(patterns, func(t *types.Type) bool {
		if t.Pattern != nil && t.Param != nil && d.deduces(t.Param) && !isSet(args[t.Param.Index]) {
			holds = false
		}
		return holds
	})
	if holds && agree != nil {
		d.comparing = true
		ordered := &template{Template: types.Template{Decl: types.Decl{Name: "partial ordering"}}}
		err := d.substitute(ordered, 0, d.head.outer, func() { holds = agree(d.substitution(d.head, args, 0).args(patterns)) })
		holds = holds && err == nil
	}
	switch {
	case !holds:
		return notAsSpecialized
	case d.ignoredRest:
		return asSpecializedInPart
	}
	return asSpecialized
}

// comparableConstraints reports whether the constraints of two templates that are otherwise as specialized as
// each other may decide between them ([temp.func.order]/8).
func (c *checker) comparableConstraints(x, y *contender, reversed bool) bool {
	if len(x.head.params) != len(y.head.params) || len(x.params) != len(y.params) {
		return false
	}
	if reversed { // the deductions have shown that the parameters correspond in some order
		return true
	}
	return c.sameParameters(x.head, y.head) && slices.EqualFunc(x.params, y.params, types.Same)
}

// moreSpecializedPartial reports whether the partial specialization a of t is more specialized than b.
func (c *checker) moreSpecializedPartial(t *template, a, b *specialization) bool {
	as, bs := c.partialArgs(t, a), c.partialArgs(t, b)
	ab := c.orderLists(a.head, b.head, as, bs)
	if ab == notAsSpecialized {
		return false
	}
	if ba := c.orderLists(b.head, a.head, bs, as); ab != ba {
		return ab > ba
	}
	return c.sameParameters(a.head, b.head) && types.SameArgs(as, bs) && c.stricter(c.normalHead(a.head), c.normalHead(b.head))
}

// orderLists reports whether the template arguments as, under the head a, are at least as specialized as ps.
func (c *checker) orderLists(a, p *head, as, ps []types.Arg) ordering {
	d := c.newOrderer(a, p)
	if !d.argList(ps, as, false) {
		return notAsSpecialized
	}
	return d.concludeList(ps, as)
}

// sameParameters reports whether the parameters of two heads are equivalent, whatever their constraints.
func (c *checker) sameParameters(a, b *head) bool {
	return sameKinds(a, b) && types.SameArg(c.headPatterns(a), c.headPatterns(b))
}
