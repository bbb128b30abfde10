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

// checkUsableType makes the type of f final: its return type deduced and its noexcept evaluated.
func (c *checker) checkUsableType(f *types.Func, pos source.Pos) {
	if c.funcs[f].placeholder != nil && !f.Deleted {
		c.checkUsable(f, pos)
	}
	c.isNoexcept(f)
}

// pickFunction returns the function of set that has the type target, or the only one if target is nil.
func (c *checker) pickFunction(set *overloadSet, target *types.Type) (*types.Func, *entry) {
	var signature *types.Type
	if target != nil {
		if signature = target.NonRef(); signature.Kind == types.Pointer || signature.Kind == types.MemberPointer {
			signature = signature.Elem
		}
		if signature.Kind != types.Function {
			signature = nil
		}
	}
	var funcs []*types.Func
	var entries []*entry
	for _, e := range set.entries {
		f, plain := e.entity.(*types.Func)
		if !plain && (signature != nil || set.hasArgs) {
			f = c.deduceFromType(e.entity.(*template), set.args, signature, set.Pos)
		} else if !plain && len(set.entries) > 1 {
			return nil, nil
		} else if !plain {
			f = c.deduceFromType(e.entity.(*template), nil, nil, set.Pos)
		}
		if f == nil || plain && set.hasArgs || !c.constraintsHold(c.funcs[f]) {
			continue
		}
		if signature != nil && (!types.SameParams(f.Type.Sig, signature.Sig) || f.HasThis() != (target.NonRef().Kind == types.MemberPointer)) {
			continue
		}
		if c.checkUsableType(f, set.Pos); signature == nil || convertsFunction(f.Type, signature) {
			funcs, entries = append(funcs, f), append(entries, e)
		}
	}
	if i := c.bestAddressed(funcs, signature != nil); i >= 0 {
		return funcs[i], entries[i]
	}
	return nil, nil
}

// bestAddressed returns the index of the function that [over.over]/5 leaves, or -1.
func (c *checker) bestAddressed(funcs []*types.Func, sameType bool) int {
	return slices.IndexFunc(funcs, func(f *types.Func) bool {
		return all(funcs, func(g *types.Func) bool {
			switch {
			case f == g:
				return true
			case !sameType:
				return false
			case f.Template != nil && g.Template != nil:
				return c.compareTemplates(f, g, allParams, false) > 0
			}
			return f.Template == nil && (g.Template != nil || c.moreConstrained(f, g))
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
		if !set.addressOf || !set.qualified || set.object != nil || f.Kind == types.Destructor {
			failAbout(f, pos, "invalid use of the non-static member function '%s'; call it, or write '&%s'", f, types.QualifiedName(f))
		}
		c.checkAccess(e, set.naming, set.naming, pos)
		return &typed.MemberAddress{ExprInfo: prvalue(addressType(f), pos), Func: f}
	}
	c.checkAccess(e, set.naming, nil, pos)
	var value typed.Expr = &typed.FuncRef{ExprInfo: lvalue(f.Type, pos), Func: f}
	if set.addressOf {
		value = addressOf(value)
	}
	if set.object != nil {
		return c.afterObject(set.object, value)
	}
	return value
}
