package sema

// The best viable function ([over.match.best]).

import (
	"fmt"
	"slices"

	"unplus/internal/types"
)

// best returns the candidate that is better than all others, or nil.
func (r *resolution) best() *candidate {
	if len(r.viable) == 0 {
		return nil
	}
	best := r.viable[0]
	for _, other := range r.viable[1:] {
		if r.compare(best, other) <= 0 {
			best = other
		}
	}
	for _, other := range r.viable {
		if other != best && (other.fn == nil || other.fn != best.fn || other.reversed != best.reversed) && r.compare(best, other) <= 0 {
			return r.unreversed()
		}
	}
	return best
}

// unreversed settles, as g++ does, a tie between an operator and itself with its operands reversed. Outside
// SFINAE it settles any tie with a reversed operator so, as C++17 would have.
func (r *resolution) unreversed() *candidate {
	if !slices.ContainsFunc(r.viable, func(c *candidate) bool { return c.reversed }) {
		return nil
	}
	plain := *r
	plain.viable = slices.DeleteFunc(slices.Clone(r.viable), func(c *candidate) bool { return c.reversed && (!r.substituting() || r.hasUnreversedTwin(c)) })
	if len(plain.viable) == len(r.viable) {
		return nil
	}
	return plain.best()
}

func (r *resolution) hasUnreversedTwin(reversed *candidate) bool {
	return slices.ContainsFunc(r.viable, func(c *candidate) bool {
		return !c.reversed && c.fn != nil && types.SameParams(c.fn.Type.Sig, reversed.fn.Type.Sig)
	})
}

// compareArguments ranks two candidates by their conversions alone. It returns decided as false if they tie
// on each.
func (c *checker) compareArguments(a, b []conversion) (order int, decided bool) {
	better, worse := false, false
	for i := range a {
		order := c.compareConversions(&a[i], &b[i])
		better = better || order > 0
		worse = worse || order < 0
	}
	return preference(better, worse), better || worse
}

// compare is positive if a is better than b, and negative if it is worse ([over.match.best.general]/2).
func (r *resolution) compare(a, b *candidate) int {
	if order, decided := r.compareArguments(a.convs, b.convs); decided {
		return order
	}
	if order := r.compareResults(a, b); order != 0 {
		return order
	}
	if order := preference(r.convertsInPlace(a), r.convertsInPlace(b)); order != 0 {
		return order
	}
	if order := r.compareDeclarations(a, b); order != 0 {
		return order
	}
	switch {
	case (a.heir != nil || b.heir != nil) && r.sameParamsForArguments(a.fn, b.fn):
		return preference(r.derives(a.fn.Class(), b.fn.Class()), r.derives(b.fn.Class(), a.fn.Class()))
	case a.rewritten != b.rewritten:
		return preference(!a.rewritten, !b.rewritten)
	case a.reversed != b.reversed || a.fn == nil || b.fn == nil:
		return preference(!a.reversed, !b.reversed)
	}
	return r.guideRank(a.fn) - r.guideRank(b.fn)
}

// compareResults ranks two conversion functions by the way from their results to the destination.
func (c *checker) compareResults(a, b *candidate) int {
	if !a.after.viable() || !b.after.viable() {
		return 0
	}
	order, ref := c.compareConversions(&a.after, &b.after), a.after.ref
	if order == 0 && ref != nil && ref.Elem.Kind == types.Function {
		return preference(a.fn.Type.Sig.Result.Kind == ref.Kind, b.fn.Type.Sig.Result.Kind == ref.Kind)
	}
	return order
}

// convertsInPlace reports whether the candidate would copy or move the prvalue that a conversion function
// returns. The standard has no such tie-breaker yet, but g++ and Clang have, and programs rely on it.
func (r *resolution) convertsInPlace(a *candidate) bool {
	if !a.direct || len(a.convs) != 1 || a.fn.Special != types.CopyCtor && a.fn.Special != types.MoveCtor {
		return false
	}
	f := a.convs[0].user
	return r.opts.Std >= 17 && f != nil && f.Kind == types.Conversion && f.Type.Sig.Result.Class == a.fn.Class()
}

// compareDeclarations prefers a function to a template, then the more specialized or more constrained.
func (r *resolution) compareDeclarations(a, b *candidate) int {
	aTemplate, bTemplate := a.fn != nil && a.fn.Template != nil, b.fn != nil && b.fn.Template != nil
	switch {
	case aTemplate != bTemplate || a.fn == nil || b.fn == nil:
		return preference(!aTemplate, !bTemplate)
	case aTemplate:
		n := len(r.args)
		if a.onObject && b.onObject {
			n--
		}
		return r.compareTemplates(a.fn, b.fn, n, a.reversed != b.reversed)
	case types.SameParams(a.fn.Type.Sig, b.fn.Type.Sig):
		return preference(r.moreConstrained(a.fn, b.fn), r.moreConstrained(b.fn, a.fn))
	}
	return 0
}

// sameParamsForArguments reports whether two constructors take each argument as the same type.
func (r *resolution) sameParamsForArguments(a, b *types.Func) bool {
	used := func(f *types.Func) []*types.Type { return f.Type.Sig.Params[:min(len(f.Type.Sig.Params), len(r.args))] }
	return a.Kind == b.Kind && slices.EqualFunc(used(a), used(b), types.Same)
}

// choose returns the best candidate for a call of name, or fails.
func (r *resolution) choose(name string) *candidate {
	best := r.best()
	if best == nil {
		r.failCall(name)
	}
	return best
}

// chooseConstructor is choose, but spells the class's name only for an error.
func (r *resolution) chooseConstructor(class *types.Class) *candidate {
	best := r.best()
	if best == nil {
		r.failCall(class.String())
	}
	return best
}

func (r *resolution) failCall(name string) {
	if len(r.viable) == 0 {
		panic(r.explain(fmt.Sprintf("no matching function for call to '%s(%s)'", name, r.argumentTypes())))
	}
	panic(r.explain(fmt.Sprintf("the call to '%s(%s)' is ambiguous", name, r.argumentTypes())))
}
