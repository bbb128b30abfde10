package sema

// Pointers to members: forming and applying them ([expr.unary.op], [expr.mptr.oper]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// boundMemberPointer is "x.*p" for a member function pointer, which can only be called.
type boundMemberPointer struct {
	types.ExprInfo
	object, pointer typed.Expr
}

// memberAddress checks "&C::name" if that names non-static members, and returns nil otherwise.
func (c *checker) memberAddress(n *ast.Name) typed.Expr {
	if n.Last.Kind == ast.SplicePart {
		return c.splicedAddress(n)
	}
	_, f := c.lookupValue(n)
	pos := c.pos(n.Last)
	if f.naming == nil || f.empty() || !isDataMember(f.entity()) {
		return nil
	}
	c.checkAccess(f.entries[0], f.naming, f.naming, pos)
	return fieldAddress(fieldPath(f.entity()), pos)
}

func fieldAddress(path []*types.Field, pos source.Pos) typed.Expr {
	field := path[len(path)-1]
	if field.IsBitField || field.Type.IsRef() {
		failAbout(field, pos, "cannot form a pointer to the bit-field or reference member '%s'", field.Name)
	}
	return &typed.MemberAddress{ExprInfo: prvalue(types.MemberPointerTo(path[0].Class().Type, field.Type), pos), Fields: path}
}

// memberPointerAccess checks the built-in ".*" and "->*".
func (c *checker) memberPointerAccess(op token.Kind, object, pointer typed.Expr, pos source.Pos) typed.Expr {
	pointer, object = c.rvalue(pointer), c.resolved(object)
	p := typeOf(pointer)
	if p.Kind != types.MemberPointer {
		fail(pos, "the right operand of '%s' has type '%s', which is not a pointer to member", op, p)
	}
	if op == token.ArrowStar {
		if object = c.rvalue(object); typeOf(object).Kind != types.Pointer {
			fail(pos, "the left operand of '->*' has type '%s', which is not a pointer", typeOf(object))
		}
		object = deref(object)
	}
	t := typeOf(object)
	if t.Kind != types.Record || !c.sameOrDerives(t.Class, p.Owner.Class) {
		fail(pos, "a member pointer of type '%s' cannot be applied to an object of type '%s'", p, t)
	}
	c.complete(p.Owner, pos)
	if object = c.materialize(object); t.Class != p.Owner.Class {
		object = toBase(object, c.accessiblePath(t.Class, p.Owner.Class, pos))
	}
	if p.Elem.Kind != types.Function {
		return &typed.MemberDeref{ExprInfo: like(object, p.Elem.Qualified(t.Quals)), X: object, Pointer: pointer}
	}
	switch sig, isLValue := p.Elem.Sig, categoryOf(object) == types.LValue; {
	case !sig.Quals.Includes(t.Quals):
		fail(pos, "calling a member function of type '%s' on '%s' discards qualifiers", p.Elem, t)
	case sig.Ref == types.RefLValue && !isLValue && sig.Quals != types.Const:
		fail(pos, "a pointer to a '&'-qualified member function needs an lvalue")
	case sig.Ref == types.RefRValue && isLValue:
		fail(pos, "a pointer to a '&&'-qualified member function needs an rvalue")
	}
	return &boundMemberPointer{ExprInfo: lvalue(boundMemberType, pos), object: object, pointer: pointer}
}
