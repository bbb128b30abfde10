package sema

// Flexible array members, "T rest[]" and its older spelling "T rest[0]", which g++ takes from C. They have the
// length 0, and are accepted where C has them.

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

func isFlexible(t *types.Type) bool { return t.Kind == types.Array && t.Len == 0 && !t.IsDependent }

// fieldType returns the type of the data member that d declares.
func (c *checker) fieldType(d *declaration) *types.Type {
	ops := d.Decl.Ops
	var t *types.Type
	if last := len(ops) - 1; last >= 0 && ops[last].Kind == ast.ArrayOp && c.isZeroToken(ops[last].Bound) {
		t = c.arrayOf(c.derive(d.base, ops[:last], nil), &ast.DeclOp{Span: ops[last].Span}, nil)
	} else {
		t = c.derive(d.base, ops, nil)
	}
	if !isUnbounded(t) {
		return t
	}
	c.pedantic(c.pos(d), "ISO C++ forbids flexible array members")
	return types.ArrayOf(t.Elem, 0)
}

func (c *checker) isZeroToken(x ast.Expr) bool {
	lit, ok := x.(*ast.Literal)
	return ok && lit.Kind == token.Number && c.unit.Tokens[lit.Begin].Text == "0"
}

// checkFlexible refuses the flexible array members that C could not express.
func (c *checker) checkFlexible(class *classInfo) {
	if class.CHeader != "" {
		return
	}
	for _, b := range class.Bases {
		checkNotFlexible(b.Class.Type, class.Pos, "a base")
	}
	for i, f := range class.Fields {
		checkNotFlexible(f.Type, f.Pos, "a member")
		switch elem := f.Type.Innermost(); {
		case !isFlexible(f.Type):
		case i < len(class.Fields)-1 || class.IsUnion() || all(class.Fields[:i], (*types.Field).IsPadding):
			refuse(f.Pos, "a flexible array member that is not the last of several members of a struct")
		case len(class.Bases) > 0 || class.Polymorphic:
			refuse(f.Pos, "a flexible array member in a class with bases or virtual functions")
		case c.fields[f] != nil || !c.classTrait("trivial", elem, f.Pos):
			refuse(f.Pos, "a flexible array member that needs to be initialized or destroyed")
		}
	}
}

// checkNotFlexible refuses the use of t if that is a class of the program's with a flexible array member.
func checkNotFlexible(t *types.Type, pos source.Pos, use string) {
	if t.Kind == types.Record && t.Class.CHeader == "" &&
		slices.ContainsFunc(t.Class.Fields, func(f *types.Field) bool { return isFlexible(f.Type) }) {
		refuse(pos, "'%s' as %s: it has a flexible array member", t.Class, use)
	}
}

// holdsNothing reports whether initializations and copies pass over f.
func holdsNothing(f *types.Field) bool { return f.IsPadding() || isFlexible(f.Type) }
