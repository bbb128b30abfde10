package sema

// The conditional operator ([expr.cond]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) conditionalExpr(x *ast.Conditional) typed.Expr {
	pos := c.pos(x)
	result := &typed.Conditional{Cond: c.condition(c.expr(x.Cond))}
	a, b := c.resolved(c.expr(x.Then)), c.resolved(c.expr(x.Else))
	switch aVoid, bVoid := typeOf(a).Kind == types.Void, typeOf(b).Kind == types.Void; {
	case isThrow(a):
		result.ExprInfo = *b.Info()
	case isThrow(b) || aVoid && bVoid:
		result.ExprInfo = *a.Info()
	case aVoid || bVoid:
		fail(pos, "one operand of '?:' has type 'void', and the other does not")
	default:
		a, b = c.commonOperands(a, b, pos)
		result.ExprInfo = *a.Info()
	}
	result.Pos, result.Then, result.Else = pos, a, b
	return result
}

func isThrow(e typed.Expr) bool {
	_, ok := e.(*typed.Throw)
	return ok
}

// commonOperands converts both operands to one type and category.
func (c *checker) commonOperands(a, b typed.Expr, pos source.Pos) (then, otherwise typed.Expr) {
	hasClass := typeOf(a).Kind == types.Record || typeOf(b).Kind == types.Record
	sameGLValue := func() bool { return categoryOf(a) == categoryOf(b) && categoryOf(a) != types.PRValue }
	if !types.Same(typeOf(a), typeOf(b)) && (hasClass || sameGLValue() && types.SameUnqualified(typeOf(a), typeOf(b))) {
		toB, toA := c.matchingTarget(a, b), c.matchingTarget(b, a)
		// An array or function that converts to the class wins over the class converting to a pointer, as
		// it did before the standard let the target decay, and still does in g++ and Clang.
		if toB != nil && isClassOperand(b) && decays(typeOf(a)) {
			toA = nil
		} else if toA != nil && isClassOperand(a) && decays(typeOf(b)) {
			toB = nil
		}
		switch {
		case toA != nil && toB != nil:
			fail(pos, "the operands of '?:' can each be converted to the other's type: '%s' and '%s'", typeOf(a), typeOf(b))
		case toB != nil:
			a = asCastResult(toB, c.copyInit(toB, a), posOf(a))
		case toA != nil:
			b = asCastResult(toA, c.copyInit(toA, b), posOf(b))
		}
	}
	if sameGLValue() && types.Same(typeOf(a), typeOf(b)) {
		return a, b
	}
	if t := typeOf(a); t.Kind == types.Record && types.SameUnqualified(t, typeOf(b)) {
		t = t.Qualified(typeOf(b).Quals)
		return asCastResult(t, c.copyInit(t, a), posOf(a)), asCastResult(t, c.copyInit(t, b), posOf(b))
	}
	if typeOf(a).Kind == types.Record || typeOf(b).Kind == types.Record {
		r := c.newResolution([]typed.Expr{a, b}, pos)
		r.addBuiltinOperators(token.Question)
		if best := r.best(); best != nil {
			a, b = c.copyInit(best.builtin[0], a), c.copyInit(best.builtin[1], b)
		}
	}
	a, b = c.rvalue(a), c.rvalue(b)
	switch x, y := typeOf(a), typeOf(b); {
	case types.Same(x, y):
		return fullWidth(a), fullWidth(b)
	case isNumber(x) && isNumber(y):
		return c.balance(a, b)
	}
	t := c.pointerOperandsType(a, b)
	if t == nil {
		fail(pos, "the operands of '?:' have the different types '%s' and '%s'", typeOf(a), typeOf(b))
	}
	return c.applyStandard(a, t), c.applyStandard(b, t)
}

func decays(t *types.Type) bool { return t.Kind == types.Array || t.Kind == types.Function }

// matchingTarget returns the type that e can be converted to in order to match other, or nil ([expr.cond]/4).
func (c *checker) matchingTarget(e, other typed.Expr) *types.Type {
	from, to := typeOf(e), typeOf(other)
	if ref := referenceType(other); ref.IsRef() && (categoryOf(e) == types.LValue || ref.Kind == types.RValueRef || from.Kind == types.Record) {
		if categoryOf(e) != types.PRValue && (ref.Kind == types.RValueRef || categoryOf(e) == types.LValue) && c.bindsDirectly(ref, e) {
			return ref
		}
		if from.Kind == types.Record && !c.related(to, from) {
			if best := c.bindingCandidates(e, ref, 0).best(); best != nil && best.fn.Type.Sig.Result.Kind == ref.Kind {
				return ref
			}
		}
	}
	switch {
	case from.Kind != types.Record && to.Kind != types.Record:
		return nil
	case from.Kind == to.Kind && (c.related(to, from) || c.related(from, to)):
		if c.compatible(to, from) {
			return to
		}
		return nil
	case to.Kind != types.Record:
		to = to.Decayed()
	}
	if c.implicit(e, to, 0).viable() {
		return to
	}
	return nil
}
