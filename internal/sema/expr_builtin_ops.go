package sema

// The built-in operators ([expr.unary] to [expr.comma]).

import (
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) builtinUnary(op token.Kind, postfix bool, e typed.Expr, pos source.Pos) typed.Expr {
	switch op {
	case token.Amp:
		if categoryOf(e) != types.LValue {
			fail(pos, "cannot take the address of an rvalue of type '%s'", typeOf(e))
		}
		if field := bitFieldOf(e); field != nil {
			failAbout(field, pos, "cannot take the address of the bit-field '%s'", field.Name)
		}
		return addressOf(e)
	case token.Not:
		return &typed.Unary{ExprInfo: prvalue(types.Basic(types.Bool), pos), Op: op, X: c.condition(e)}
	case token.Inc, token.Dec:
		return c.increment(op, postfix, e, pos)
	default:
	}
	e = c.rvalue(e)
	switch t := typeOf(e); {
	case op == token.Star && t.Kind == types.Pointer && t.Elem.Kind != types.Void:
		return &typed.Deref{ExprInfo: lvalue(t.Elem, pos), X: e}
	case op == token.Plus && t.Kind == types.Pointer:
		return e
	case op == token.Star || !isNumber(t) || op == token.Tilde && t.IsFloating():
		fail(pos, "invalid operand of type '%s' to unary '%s'", t, op)
	}
	e = c.promote(e)
	return &typed.Unary{ExprInfo: prvalue(typeOf(e), pos), Op: op, X: e}
}

func (c *checker) increment(op token.Kind, postfix bool, e typed.Expr, pos source.Pos) typed.Expr {
	c.checkModifiable(e, op, pos)
	switch t := typeOf(e); {
	case t.Kind == types.Pointer:
		c.checkPointerArithmetic(t, pos)
	case !t.IsArithmetic() || t.Kind == types.Bool:
		fail(pos, "invalid operand of type '%s' to '%s'", t, op)
	}
	step := &typed.IncDec{ExprInfo: lvalue(typeOf(e), pos), Op: op, Postfix: postfix, X: e}
	if postfix {
		step.ExprInfo = prvalue(typeOf(e), pos)
	}
	return step
}

func (c *checker) checkModifiable(e typed.Expr, op token.Kind, pos source.Pos) {
	switch t := typeOf(e); {
	case categoryOf(e) != types.LValue:
		fail(pos, "'%s' needs an lvalue to modify", op)
	case t.Kind == types.Array || t.Kind == types.Function:
		fail(pos, "'%s' cannot modify something of type '%s'", op, t)
	case t.IsConst():
		fail(pos, "'%s' cannot modify a read-only object of type '%s'", op, t)
	}
}

func (c *checker) checkPointerArithmetic(t *types.Type, pos source.Pos) {
	if t.Elem.Kind == types.Void || t.Elem.Kind == types.Function {
		fail(pos, "ISO C++ forbids arithmetic on a pointer of type '%s'; cast it to 'char *'", t)
	}
	c.requireComplete(t.Elem, pos, "what the pointer points to")
}

func needsIntegers(op token.Kind) bool { return op >= token.Percent && op <= token.Shr }

func (c *checker) builtinBinary(op token.Kind, x, y typed.Expr, pos source.Pos) typed.Expr {
	switch {
	case op == token.Comma:
		return comma(c.discarded(x), c.resolved(y))
	case op == token.AndAnd || op == token.OrOr:
		return binary(op, types.Basic(types.Bool), c.condition(x), c.condition(y), pos)
	case op == token.DotStar || op == token.ArrowStar:
		return c.memberPointerAccess(op, x, y, pos)
	case op == token.Assign:
		x = c.resolved(x)
		c.checkModifiable(x, op, pos)
		return &typed.Assign{ExprInfo: lvalue(typeOf(x), pos), Op: op, X: x, Y: c.copyInit(typeOf(x).Unqualified(), y)}
	case isAssignment(op):
		return c.compoundAssignment(op, c.resolved(x), y, pos)
	case op == token.LBracket:
		return c.builtinSubscript(c.resolved(x), c.resolved(y), pos)
	}
	x, y = c.resolveAgainst(x, y), c.resolveAgainst(y, x)
	if isEquality(op) || isRelational(op) || op == token.Spaceship {
		return c.comparison(op, x, y, pos)
	}
	return c.arithmetic(op, c.rvalue(x), c.rvalue(y), pos)
}

// resolveAgainst lets the other operand's type choose among overloaded functions.
func (c *checker) resolveAgainst(e, other typed.Expr) typed.Expr {
	if set, ok := e.(*overloadSet); ok && typeOf(other).Elem != nil {
		return c.functionValue(set, typeOf(other))
	}
	return c.resolved(e)
}

func failOperands(op token.Kind, x, y typed.Expr, pos source.Pos) {
	fail(pos, "invalid operands of types '%s' and '%s' to '%s'", typeOf(x), typeOf(y), operatorName(op))
}

func (c *checker) arithmetic(op token.Kind, x, y typed.Expr, pos source.Pos) typed.Expr {
	a, b := typeOf(x), typeOf(y)
	switch {
	case takesNumbers(op, a, b):
		if op == token.Shl || op == token.Shr {
			x, y = c.promote(x), c.promote(y)
		} else {
			x, y = c.balance(x, y)
		}
		return binary(op, typeOf(x), x, y, pos)
	case a.Kind == types.Pointer && isIntegerLike(b) && (op == token.Plus || op == token.Minus):
		c.checkPointerArithmetic(a, pos)
		return binary(op, a, x, c.promote(y), pos)
	case b.Kind == types.Pointer && isIntegerLike(a) && op == token.Plus:
		c.checkPointerArithmetic(b, pos)
		return binary(op, b, c.promote(x), y, pos)
	case a.Kind == types.Pointer && b.Kind == types.Pointer && op == token.Minus && types.SameUnqualified(a.Elem, b.Elem):
		c.checkPointerArithmetic(a, pos)
		return binary(op, c.ptrDiffType(), x, y, pos)
	}
	failOperands(op, x, y, pos)
	return nil
}

// balance applies the usual arithmetic conversions.
func (c *checker) balance(x, y typed.Expr) (left, right typed.Expr) {
	t := c.commonType(c.promotedType(x, typeOf(x)), c.promotedType(y, typeOf(y)))
	return c.applyStandard(x, t), c.applyStandard(y, t)
}

func (c *checker) compoundAssignment(op token.Kind, x, y typed.Expr, pos source.Pos) typed.Expr {
	c.checkModifiable(x, op, pos)
	t, plain := typeOf(x), op-token.PlusAssign+token.Plus
	if list, ok := y.(*initList); ok {
		y = c.listInit(t.Unqualified(), list, true)
	}
	y = c.rvalue(y)
	if !t.IsArithmetic() && t.Kind != types.Pointer || !isNumber(typeOf(y)) {
		failOperands(op, x, y, pos)
	}
	combined := c.arithmetic(plain, load(x), y, pos).(*typed.Binary)
	return &typed.Assign{ExprInfo: lvalue(t, pos), Op: plain, X: x, Y: combined.Y, Compute: combined.Type}
}

func (c *checker) builtinSubscript(x, y typed.Expr, pos source.Pos) typed.Expr {
	swapped := isIntegerLike(typeOf(x))
	if swapped {
		x, y = y, x
	}
	category := types.LValue
	if typeOf(x).Kind == types.Array && categoryOf(x) != types.LValue {
		category = types.XValue
	}
	x, y = c.rvalue(x), c.rvalue(y)
	if typeOf(x).Kind != types.Pointer || !isIntegerLike(typeOf(y)) {
		failOperands(token.LBracket, x, y, pos)
	}
	c.requireComplete(typeOf(x).Elem, pos, "the element")
	return &typed.Index{ExprInfo: types.ExprInfo{Type: typeOf(x).Elem, Pos: pos, Category: category}, X: x, Index: c.promote(y), Swapped: swapped}
}

func (c *checker) comparison(op token.Kind, x, y typed.Expr, pos source.Pos) typed.Expr {
	if op == token.Spaceship {
		c.checkThreeWayOperands(x, y, pos)
	}
	x, y = c.rvalue(x), c.rvalue(y)
	switch a, b := typeOf(x), typeOf(y); {
	case a.Kind == types.Enumeration && a.Enum == b.Enum:
	case isNumber(a) && isNumber(b):
		x, y = c.balance(x, y)
	default:
		t := c.pointerOperandsType(x, y)
		if t == nil || !isEquality(op) && (t.Kind != types.Pointer || a.Kind != b.Kind) {
			failOperands(op, x, y, pos)
		}
		x, y = c.applyStandard(x, t), c.applyStandard(y, t)
	}
	if op == token.Spaceship {
		return c.threeWay(x, y, pos)
	}
	return binary(op, types.Basic(types.Bool), x, y, pos)
}

// pointerOperandsType returns the composite pointer type of two prvalues, or nil ([expr.type]/3).
func (c *checker) pointerOperandsType(x, y typed.Expr) *types.Type {
	a, b := typeOf(x), typeOf(y)
	pointerLike := func(t *types.Type) bool {
		return t.Kind == types.Pointer || t.Kind == types.MemberPointer || t.Kind == types.NullPtr
	}
	switch {
	case pointerLike(a) && a.Kind != types.NullPtr && isNullConstant(y):
		return a
	case pointerLike(b) && isNullConstant(x):
		return b
	case pointerLike(a) && isNullConstant(y):
		return a
	}
	return c.compositePointer(a, b)
}

func (c *checker) compositePointer(a, b *types.Type) *types.Type {
	if a.Kind != b.Kind || a.Kind != types.Pointer && a.Kind != types.MemberPointer {
		return nil
	}
	x, y := a.Elem, b.Elem
	var elem *types.Type
	switch {
	case convertsFunction(x, y):
		elem = y
	case convertsFunction(y, x):
		elem = x
	case similar(x, y):
		elem, _ = combineQualifiers(x, y)
	case a.Kind == types.MemberPointer:
		return nil
	case x.Kind == types.Void && y.Kind != types.Function, c.derivesType(y, x):
		elem = x.Qualified(y.Quals)
	case y.Kind == types.Void && x.Kind != types.Function, c.derivesType(x, y):
		elem = y.Qualified(x.Quals)
	default:
		return nil
	}
	switch {
	case a.Kind == types.Pointer:
		return types.PointerTo(elem)
	case c.related(b.Owner, a.Owner):
		return types.MemberPointerTo(a.Owner, elem)
	case c.related(a.Owner, b.Owner):
		return types.MemberPointerTo(b.Owner, elem)
	}
	return nil
}

// combineQualifiers returns the qualification-combined type of two similar types, and whether it differs
// from either ([conv.qual]/3).
func combineQualifiers(a, b *types.Type) (*types.Type, bool) {
	combined, changed := *a.Qualified(b.Quals), a.Quals != b.Quals
	if a.Kind == types.Pointer || a.Kind == types.MemberPointer {
		elem, deeper := combineQualifiers(a.Elem, b.Elem)
		if deeper {
			combined.Elem, combined.Quals, combined.Alias, changed = elem, combined.Quals|types.Const, nil, true
		}
	}
	return &combined, changed
}
