package sema

// Casts ([expr.static.cast] to [expr.cast]). Each try... function returns nil if its kind of cast does not apply.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) castExpr(x *ast.Cast) typed.Expr {
	t, pos := c.knownType(c.typeID(x.Type)), c.pos(x)
	e := c.expr(x.X)
	var result typed.Expr
	switch x.Keyword {
	case token.KwStaticCast:
		result = c.tryStaticCast(t, e, pos)
	case token.KwConstCast:
		result = c.tryConstCast(t, c.resolved(e))
	case token.KwDynamicCast:
		result = c.dynamicCast(t, c.resolved(e), pos)
	case token.KwReinterpretCast:
		if result = c.tryReinterpretCast(t, c.resolved(e)); result != nil && castsAwayConst(typeOf(c.resolved(e)), t) {
			fail(pos, "reinterpret_cast from '%s' to '%s' casts away qualifiers", typeOf(e), t)
		}
	default:
		if list, ok := e.(*initList); ok {
			c.pedantic(pos, "ISO C++ forbids compound literals")
			return c.listInit(t, list, true)
		}
		return c.cStyleCast(t, e, pos)
	}
	if result == nil {
		fail(pos, "invalid %s from '%s' to '%s'", x.Keyword, typeOf(e), t)
	}
	return written(asCastResult(t, result, pos), e)
}

// asCastResult gives e, which initializes a t, exactly the type and category of a cast to t.
func asCastResult(t *types.Type, e typed.Expr, pos source.Pos) typed.Expr {
	want := resultOf(t, pos)
	if isUnbounded(t) {
		return e
	}
	if lit, ok := e.(*typed.IntLit); ok && lit.Value == 0 && lit.Text != "" { // no longer a null pointer constant
		return folded(lit, lit)
	}
	if categoryOf(e) == want.Category && types.Same(typeOf(e), want.Type) {
		return fullWidth(e)
	}
	if want.Category == types.PRValue && !t.IsScalar() {
		return requalified(e, want.Type)
	}
	return convertTo(want, typed.NoOp, e)
}

// requalified gives a class prvalue other qualifiers, and keeps it recognizable as the recipe that it is.
func requalified(e typed.Expr, t *types.Type) typed.Expr {
	switch e := e.(type) {
	case *typed.Construct:
		again := *e
		again.Type = t
		return &again
	case *typed.Call:
		again := *e
		again.Type = t
		return &again
	}
	return convertValue(typed.NoOp, t, e)
}

// written marks the outermost conversion of operand as one that the user wrote.
func written(result, operand typed.Expr) typed.Expr {
	if convert, ok := result.(*typed.Convert); ok && result != operand && convert.Kind != typed.Load {
		marked := *convert
		marked.Written = true
		if inner, ok := convert.X.(*typed.Convert); ok && convert.Kind == typed.NoOp && convert.X != operand && inner.Kind == typed.ToBase {
			marked.X = written(inner, operand)
		}
		return &marked
	}
	return result
}

func (c *checker) cStyleCast(t *types.Type, e typed.Expr, pos source.Pos) typed.Expr {
	var result typed.Expr
	if _, overloaded := e.(*overloadSet); !overloaded && (!t.IsRef() || categoryOf(e) != types.PRValue) {
		result = c.tryConstCast(t, c.resolved(e))
	}
	if result == nil {
		relaxed, anyBase := t, false
		if from := typeOf(e).Decayed(); t.IsRef() && c.related(t.Elem, typeOf(e)) || t.IsRef() && c.related(typeOf(e), t.Elem) {
			anyBase, relaxed = true, &types.Type{Kind: t.Kind, Elem: t.Elem.Qualified(typeOf(e).Quals)}
		} else if t.Kind == from.Kind && t.Elem != nil {
			requalified := *t
			requalified.Elem, requalified.Alias = t.Elem.Qualified(from.Elem.Quals), nil
			anyBase, relaxed = true, &requalified
		}
		c.ignoringAccess(anyBase, func() { result = c.tryStaticCast(relaxed, e, pos) })
	}
	if result == nil {
		result = c.tryReinterpretCast(t, c.resolved(e))
	}
	if result == nil {
		fail(pos, "invalid cast from '%s' to '%s'", typeOf(e), t)
	}
	return written(asCastResult(t, result, pos), e)
}

func (c *checker) tryConstCast(t *types.Type, e typed.Expr) typed.Expr {
	from := typeOf(e)
	switch {
	case t.IsRef():
		fits := categoryOf(e) == types.LValue || t.Kind == types.RValueRef && (categoryOf(e) == types.XValue || from.Kind == types.Record)
		if fits && t.Elem.Kind != types.Function && similar(t.Elem, from) && bitFieldOf(e) == nil {
			return c.materialize(e)
		}
	case (t.Kind == types.Pointer || t.Kind == types.MemberPointer) && t.Elem.Kind != types.Function && similar(t, from.Decayed()):
		return c.rvalue(e)
	}
	return nil
}

func (c *checker) tryStaticCast(t *types.Type, e typed.Expr, pos source.Pos) typed.Expr {
	from := typeOf(e)
	switch {
	case t.Kind == types.Void:
		return convertValue(typed.ToVoid, t, c.discarded(e))
	case t.Kind == types.Record:
		c.requireObject(t, pos, "the result of the cast")
		c.checkDestructible(t, pos)
		return c.directInit(t, []typed.Expr{e}, pos)
	case t.Kind == types.Array && c.opts.Std >= 20 && c.implicit(e, t.Elem, 0).viable():
		c.checkDestructible(t, pos)
		return c.parenthesizedAggregate(t, []typed.Expr{e}, pos)
	case t.IsRef() && c.derivesType(t.Elem, from) && t.Elem.Quals.Includes(from.Quals) &&
		(categoryOf(e) == types.LValue || t.Kind == types.RValueRef):
		return c.downcast(resultOf(t, pos), c.materialize(e), t.Elem.Class, from.Class)
	case t.Kind == types.RValueRef && categoryOf(e) == types.LValue && bitFieldOf(e) == nil && c.compatible(t.Elem, from):
		return c.bindReference(types.LValueRefTo(t.Elem), e, 0)
	case t.Kind == types.RValueRef && bitFieldOf(e) != nil:
		return c.bindReference(t, c.rvalue(e), 0)
	case c.implicit(e, t, allowExplicit).viable():
		return c.convertOperand(t, e, allowExplicit)
	case t.Kind == types.MemberPointer && from == overloadType: // [over.over] ignores the class
		return c.tryInverseConversion(t, c.functionValue(e.(*overloadSet), t), pos)
	case t.IsRef() || from.Kind == types.Record || from.Kind == types.Dependent:
		return nil
	}
	return c.tryInverseConversion(t, c.rvalue(e), pos)
}

// tryInverseConversion covers the static_casts between scalars that are not implicit.
func (c *checker) tryInverseConversion(t *types.Type, e typed.Expr, pos source.Pos) typed.Expr {
	from := typeOf(e)
	switch {
	case c.isInfo(t) || c.isInfo(from):
	case t.Kind == types.Bool && from.Kind == types.Enumeration:
		return convertValue(typed.ToBool, t, e)
	case t.Kind == types.Enumeration && t.Underlying().Kind == types.Bool && from.Underlying().IsArithmetic():
		return convertValue(typed.Arithmetic, t, convertValue(typed.ToBool, t.Underlying(), e))
	case t.Underlying().IsArithmetic() && from.Underlying().IsArithmetic():
		return convertValue(typed.Arithmetic, t, e)
	case t.Kind != from.Kind || t.Elem == nil || !t.Elem.Quals.Includes(from.Elem.Quals):
	case t.Kind == types.Pointer && c.derivesType(t.Elem, from.Elem):
		return c.downcast(prvalue(t, pos), e, t.Elem.Class, from.Elem.Class)
	case t.Kind == types.Pointer && from.Elem.Kind == types.Void && t.Elem.Kind != types.Function:
		return convertValue(typed.BitCast, t, e)
	case t.Kind == types.MemberPointer && c.derivesType(from.Owner, t.Owner) && convertsQualifiers(from.Elem, t.Elem):
		return c.convertMemberPointer(typed.ToBaseMember, e, t, from.Owner.Class, t.Owner.Class)
	}
	return nil
}

func (c *checker) downcast(info types.ExprInfo, e typed.Expr, derived, base *types.Class) typed.Expr {
	cast := convertTo(info, typed.ToDerived, e)
	cast.Path = c.accessiblePath(derived, base, info.Pos)
	if shared := lastVirtual(cast.Path); shared != nil {
		fail(info.Pos, "cannot cast from '%s' to '%s' statically, because '%s' is a virtual base; use dynamic_cast", base, derived, shared)
	}
	return cast
}

func (c *checker) tryReinterpretCast(t *types.Type, e typed.Expr) typed.Expr {
	if t.IsRef() {
		if categoryOf(e) == types.PRValue || bitFieldOf(e) != nil {
			return nil
		}
		return convertTo(resultOf(t, posOf(e)), typed.Reinterpret, e)
	}
	e = c.rvalue(e)
	switch from := typeOf(e); {
	case types.SameUnqualified(from, t) && t.IsScalar() && !t.IsFloating():
		return e
	case from.Kind == types.NullPtr && t.IsInteger():
		return c.tryReinterpretCast(t, c.applyStandard(e, types.PointerTo(types.Basic(types.Void))))
	case from.Kind == types.Pointer && t.IsInteger():
		if c.layout.Sizeof(t) < c.target.PointerSize {
			fail(posOf(e), "the cast from '%s' to '%s' loses precision", from, t)
		}
		return convertValue(typed.PointerToInt, t, e)
	case from.Underlying().IsInteger() && t.Kind == types.Pointer:
		return convertValue(typed.IntToPointer, t, e)
	case from.Kind == t.Kind && (t.Kind == types.Pointer ||
		t.Kind == types.MemberPointer && (from.Elem.Kind == types.Function) == (t.Elem.Kind == types.Function)):
		return convertValue(typed.BitCast, t, e)
	}
	return nil
}

// castsAwayConst implements [expr.const.cast]/7.
func castsAwayConst(from, to *types.Type) bool {
	if to.IsRef() {
		from, to = types.PointerTo(from), types.PointerTo(to.Elem)
	}
	for from = from.Decayed(); from.Kind == to.Kind && (to.Kind == types.Pointer || to.Kind == types.MemberPointer); {
		if from, to = from.Elem, to.Elem; !to.Quals.Includes(from.Quals) && to.Kind != types.Function {
			return true
		}
	}
	return false
}

func (c *checker) dynamicCast(t *types.Type, e typed.Expr, pos source.Pos) typed.Expr {
	from := typeOf(e)
	switch {
	case t.Kind == types.Pointer:
		if e = c.rvalue(e); typeOf(e).Kind != types.Pointer {
			fail(pos, "dynamic_cast to a pointer needs a pointer, not '%s'", from)
		}
		from = typeOf(e).Elem
	case !t.IsRef():
		fail(pos, "the target '%s' of dynamic_cast is not a pointer or reference to a class", t)
	case t.Kind == types.LValueRef && categoryOf(e) != types.LValue:
		fail(pos, "dynamic_cast to '%s' needs an lvalue", t)
	}
	to := t.Elem
	if from.Kind != types.Record || to.Kind != types.Record && (to.Kind != types.Void || t.IsRef()) {
		fail(pos, "cannot dynamic_cast from '%s' to '%s': both must refer to classes", typeOf(e), t)
	}
	c.requireComplete(from, pos, "the operand of dynamic_cast")
	if to.Kind == types.Record {
		c.requireComplete(to, pos, "the target of dynamic_cast")
	}
	switch {
	case !to.Quals.Includes(from.Quals):
		fail(pos, "dynamic_cast from '%s' to '%s' casts away qualifiers", typeOf(e), t)
	case c.related(to, from):
		return c.tryStaticCast(t, e, pos)
	case !from.Class.Polymorphic:
		failAbout(from.Class, pos, "cannot dynamic_cast from '%s', which is not polymorphic", from.Class)
	case c.opts.NoRTTI && to.Kind != types.Void:
		fail(pos, "'dynamic_cast' is disabled by -fno-rtti")
	case t.IsRef():
		e = c.materialize(e)
	}
	return &typed.DynamicCast{ExprInfo: resultOf(t, pos), X: e}
}
