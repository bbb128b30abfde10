package sema

// Initialization ([dcl.init]), other than by braces. init_class.go has the cases that call a constructor.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// initialize initializes an object or reference of type t from a written initializer.
func (c *checker) initialize(t *types.Type, kind ast.InitKind, args []typed.Expr, pos source.Pos) typed.Expr {
	switch kind {
	case ast.CopyInit:
		return c.copyInit(t, args[0])
	case ast.BraceInit:
		return c.listInit(t, args[0].(*initList), true)
	default:
		return c.directInit(t, args, pos)
	}
}

// directInit initializes from arguments in parentheses.
func (c *checker) directInit(t *types.Type, args []typed.Expr, pos source.Pos) typed.Expr {
	switch {
	case len(args) == 0:
		return c.valueInit(t, pos)
	case t.Kind == types.Record:
		return c.directInitClass(t, args, completeObject, pos)
	case t.Kind == types.Array && (len(args) > 1 || !initializesCharacters(t, args[0])):
		if list, ok := soleList(args); ok {
			return c.listInit(t, list, true)
		}
		return c.parenthesizedAggregate(t, args, pos)
	case len(args) > 1:
		fail(pos, "an object of type '%s' takes one initializer, not %d", t, len(args))
	case typeOf(args[0]) == listType:
		c.pedantic(pos, "ISO C++ forbids parentheses around the braced list that initializes '%s'", t)
	}
	return c.convertOperand(t, args[0], allowExplicit)
}

// defaultInit default-initializes an object of type t. It returns nil if that does nothing.
func (c *checker) defaultInit(t *types.Type, pos source.Pos) typed.Expr {
	switch t.Kind {
	case types.Record:
		return c.defaultInitClass(t, completeObject, pos)
	case types.Array:
		if elem := c.defaultInit(t.Elem, pos); elem != nil {
			return &typed.Aggregate{ExprInfo: prvalue(t, pos), Filler: elem}
		}
	default:
	}
	return nil
}

// valueInit implements [dcl.init.general]/8.
func (c *checker) valueInit(t *types.Type, pos source.Pos) typed.Expr {
	switch t.Kind {
	case types.LValueRef, types.RValueRef, types.Function:
		fail(pos, "cannot value-initialize '%s'", t)
	case types.Record:
		return c.directInitClass(t, nil, completeObject, pos)
	case types.Array:
		if elem := c.valueInit(t.Elem, pos); !isZero(elem) {
			return &typed.Aggregate{ExprInfo: prvalue(t, pos), Filler: elem}
		}
	default:
	}
	return zero(t, pos)
}

func isZero(e typed.Expr) bool {
	_, ok := e.(*typed.Zero)
	return ok
}

// initializesCharacters reports whether e is a string literal that suits the array type t ([dcl.init.string]).
func initializesCharacters(t *types.Type, e typed.Expr) bool {
	lit, ok := e.(*typed.StringLit)
	if !ok || t.Kind != types.Array {
		return false
	}
	have, want := lit.Type.Elem.Kind, t.Elem.Kind
	return have == want || (have == types.Char || have == types.Char8) && (want == types.Char || want == types.UChar || want == types.SChar && have == types.Char)
}

func (c *checker) stringInit(t *types.Type, e typed.Expr) typed.Expr {
	if categoryOf(e) == types.PRValue && types.SameUnqualified(typeOf(e), t) {
		return e
	}
	if !initializesCharacters(t, e) {
		fail(posOf(e), "an array of type '%s' must be initialized with a braced list", t)
	}
	lit := *e.(*typed.StringLit)
	checkFixedLength(t, lit.Pos, "an initialization from a string")
	switch {
	case isUnbounded(t):
		t = types.ArrayOf(t.Elem, lit.Type.Len)
	case t.Len < lit.Type.Len:
		fail(lit.Pos, "the initializer string is too long for '%s'", t)
	}
	lit.ExprInfo = prvalue(t, lit.Pos)
	return &lit
}

// constructExpr checks "T(args)" and "T{args}" ([expr.type.conv]).
func (c *checker) constructExpr(x *ast.Construct) typed.Expr {
	t, pos := c.knownType(c.specifiedType(x.Type)), c.pos(x)
	args := c.exprList(x.Init.Args)
	if hasPlaceholder(t) {
		t = c.deduceVariableType(t, x.Type, x.Init.Kind, args, nil, pos)
	}
	list, isList := soleList(args)
	switch {
	case len(args) == 1 && !isList:
		return c.cStyleCast(t, args[0], pos)
	case t.Kind == types.Void && (len(args) == 0 || isList && len(list.elems) == 0):
		return convertValue(typed.ToVoid, t, intLit(types.Basic(types.Int), 0, pos))
	case !t.IsRef() && !isUnbounded(t):
		c.requireObject(t, pos, "the temporary")
		c.checkDestructible(t, pos)
	}
	return asCastResult(t, c.initialize(t, x.Init.Kind, args, pos), pos)
}
