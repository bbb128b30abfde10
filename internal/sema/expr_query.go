package sema

// The operators that ask about a type or an operand: sizeof, alignof, noexcept and typeid.

import (
	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) namedPack(x *ast.SizeofPack) types.Entity {
	pack := c.lookupLocal(x.Ident)
	if !isPack(pack) {
		fail(c.pos(x), "'%s' is not a parameter pack", x.Ident)
	}
	return pack
}

func (c *checker) sizeofPack(x *ast.SizeofPack) typed.Expr {
	n, open := packLength(c.namedPack(x))
	if open {
		panic(dependentValue{})
	}
	return folded(intLit(c.sizeType(), int64(n), c.pos(x)), nil)
}

// queryExpr checks sizeof, alignof, noexcept and typeid.
func (c *checker) queryExpr(x *ast.Query) typed.Expr {
	pos := c.pos(x)
	var t *types.Type
	var operand typed.Expr
	if x.Type != nil {
		t = c.knownType(c.typeID(x.Type)).NonRef()
	} else {
		operand = c.resolved(c.unevaluatedExpr(x.X))
		t = typeOf(operand)
	}
	switch x.Keyword {
	case token.KwNoexcept:
		return folded(boolLit(!c.initCanThrow(c.discarded(operand)), pos), nil)
	case token.KwTypeid:
		return c.typeidExpr(x, t, operand)
	default:
	}
	size := &typed.Sizeof{ExprInfo: prvalue(c.sizeType(), pos), Align: x.Keyword == token.KwAlignof, Of: t, Operand: operand}
	if c.fn != nil && c.fn.closure != nil && operand != nil && mentionsThis(operand) {
		size.Operand = nil // "this" was not captured for it, so it is not the call operator's
	}
	if size.Align {
		size.Of = t.Innermost()
	}
	c.requireComplete(size.Of, pos, "the operand of '"+x.Keyword.String()+"'")
	if isFlexible(size.Of) {
		refuse(pos, "the size of a flexible array member")
	}
	if bitFieldOf(operand) != nil {
		fail(pos, "the operand of '%s' is a bit-field", x.Keyword)
	}
	if size.Of.Kind == types.Array && size.Of.HasVariableLength() {
		return parenthesized(c.variableSize(t, pos))
	}
	if size.Value = c.layout.Sizeof(size.Of); size.Align {
		size.Value = max(c.layout.Alignof(size.Of), declaredAlignment(operand))
	}
	return size
}

func declaredAlignment(e typed.Expr) int64 {
	switch e := e.(type) {
	case *typed.VarRef:
		return e.Var.Align
	case *typed.Member:
		return e.Field.Align
	}
	return 0
}

func (c *checker) typeidExpr(x *ast.Query, t *types.Type, operand typed.Expr) typed.Expr {
	pos := c.pos(x)
	if c.opts.NoRTTI {
		fail(pos, "'typeid' is disabled by -fno-rtti")
	}
	class, ok := c.libraryEntity("std", "type_info").(*types.Class)
	if !ok || !c.complete(class.Type, pos) {
		fail(pos, "must '#include <typeinfo>' before using 'typeid'")
	}
	checkFixedLength(t, pos, "'typeid'")
	id := &typed.Typeid{ExprInfo: lvalue(class.Type.Qualified(types.Const), pos), Of: t.Unqualified()}
	if t.Kind == types.Record {
		c.requireComplete(t, pos, "the operand of 'typeid'")
		if operand != nil && t.Class.Polymorphic && categoryOf(operand) != types.PRValue {
			id.X = c.expr(x.X)
		}
	}
	return id
}
