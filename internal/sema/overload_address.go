package sema

// Functions that are named without a call ([over.over]).

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// addressType returns the type of "&f".
func addressType(f *types.Func) *types.Type {
	if f.HasThis() {
		return types.MemberPointerTo(f.Class().Type, f.Type)
	}
	return types.PointerTo(f.Type)
}

// formsMemberPointer reports whether set is written as "&C::f", the only way to a member pointer ([expr.unary.op]).
func (set *overloadSet) formsMemberPointer() bool {
	return set.addressOf && set.qualified && set.object == nil
}

// checkUsableType makes the type of f final: its return type deduced and its noexcept evaluated.
func (c *checker) checkUsableType(f *types.Func, pos source.Pos) {
	if c.funcs[f].placeholder != nil && !f.Deleted {
		c.checkUsable(f, pos)
	}
	c.isNoexcept(f)
}

// targetFunctionType returns the function type that target is, points or refers to, or nil.
func targetFunctionType(target *types.Type) *types.Type {
	if target == nil {
		return nil
	}
	t := target.NonRef()
	if t.Kind == types.Pointer || t.Kind == types.MemberPointer {
		t = t.Elem
	}
	if t.Kind != types.Function {
		return nil
	}
	return t
}

// pickFunction returns the function of set that has the type target, or the only one if target is nil.
func (c *checker) pickFunction(set *overloadSet, target *types.Type) (*types.Func, *entry) {
	signature := targetFunctionType(target)
	if signature == nil && !set.hasArgs && len(set.entries) > 1 && slices.ContainsFunc(set.entries, isTemplateEntry) {
		return nil, nil
	}
	var funcs []*types.Func
	var entries []*entry
	consider := func(f *types.Func, e *entry) {
		if f != nil && c.constraintsHold(c.funcs[f]) && (signature == nil || c.matchesTarget(f, target, set.Pos)) {
			funcs = append(funcs, f)
			entries = append(entries, e)
		}
	}
	for _, e := range set.entries {
		if f, ok := e.entity.(*types.Func); ok && !set.hasArgs {
			consider(f, e)
		}
	}
	if len(funcs) == 0 { // else the templates lose, and their return types must not be deduced
		for _, e := range set.entries {
			if t, ok := e.entity.(*template); ok {
				consider(c.deduceFromType(t, set.args, signature, set.Pos), e)
			}
		}
	}
	i := c.bestAddressed(funcs, signature != nil)
	if i < 0 {
		return nil, nil
	}
	c.checkUsableType(funcs[i], set.Pos)
	return funcs[i], entries[i]
}

// matchesTarget implements [over.over]/2 and 4.
func (c *checker) matchesTarget(f *types.Func, target *types.Type, pos source.Pos) bool {
	signature := targetFunctionType(target)
	have, want := f.Type.Sig, signature.Sig
	if !types.SameParams(have, want) || have.Quals != want.Quals || have.Ref != want.Ref || f.HasThis() != (target.NonRef().Kind == types.MemberPointer) {
		return false
	}
	c.checkUsableType(f, pos)
	return convertsFunction(f.Type, signature)
}

// bestAddressed returns the index of the function that [over.over]/5 leaves, or -1. Either all of funcs are
// specializations or none is.
func (c *checker) bestAddressed(funcs []*types.Func, sameType bool) int {
	return slices.IndexFunc(funcs, func(f *types.Func) bool {
		return all(funcs, func(g *types.Func) bool {
			switch {
			case f == g:
				return true
			case f.Template != nil:
				return sameType && c.compareTemplates(f, g, allParams, false) > 0
			}
			return sameSignature(f, g) && c.moreConstrained(f, g)
		})
	})
}

// convertsFunction reports whether the function type from is to, perhaps with noexcept added.
func convertsFunction(from, to *types.Type) bool {
	return from.Kind == types.Function && to.Kind == types.Function && types.SameExceptNoexcept(from.Sig, to.Sig) &&
		(from.Sig.Noexcept || !to.Sig.Noexcept)
}

// functionValue resolves set for the type target, which may be nil.
func (c *checker) functionValue(set *overloadSet, target *types.Type) typed.Expr {
	pos := set.Pos
	f, e := c.pickFunction(set, target)
	if f == nil {
		err := diag.Errorf(pos, "'%s' is overloaded, and nothing says which function is meant", set.name)
		if target != nil {
			err = diag.Errorf(pos, "no one function '%s' converts to '%s'", set.name, target)
		}
		for _, e := range set.entries[:min(len(set.entries), maxCandidateNotes)] {
			err.Notef(e.entity.Declared().Pos, "candidate: '%s'", describe(e.entity))
		}
		panic(err)
	}
	c.checkUsable(f, pos)
	if f.Consteval && !c.unevaluated && (c.fn == nil || !c.fn.Consteval) && (c.opts.Std < 23 || f.HasThis()) {
		failImmediateAddress(f, pos)
	}
	if f.HasThis() {
		if !set.formsMemberPointer() || f.Kind == types.Destructor {
			failAbout(f, pos, "invalid use of the non-static member function '%s'; call it, or write '&%s'", f, types.QualifiedName(f))
		}
		c.checkAccessWhereNamed(set, e, set.naming)
		return &typed.MemberAddress{ExprInfo: prvalue(addressType(f), pos), Func: f}
	}
	c.checkAccessWhereNamed(set, e, nil)
	var value typed.Expr = &typed.FuncRef{ExprInfo: lvalue(f.Type, pos), Func: f}
	if set.addressOf {
		value = addressOf(value)
	}
	if set.object != nil {
		return c.afterObject(set.object, value)
	}
	return value
}

// checkAccessWhereNamed checks the access to the function e of set. A template argument meets its target type
// only during deduction, which has the template's access.
func (c *checker) checkAccessWhereNamed(set *overloadSet, e *entry, object *types.Class) {
	at := c.place
	if set.scope != nil {
		at = at.inside(set.scope).accessedBy(set.accessor)
	}
	c.within(at, func() { c.checkAccess(e, set.naming, object, set.Pos) })
}
