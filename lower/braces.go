// C initializers, for the prvalues that are plain and for constants.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// lowered is an expression that has already been lowered, for use in a typed tree.
type lowered struct {
	types.ExprInfo
	c ctree.Expr
}

// initializer returns the C initializer of an object of type t from x.
func (f *function) initializer(x typed.Expr, t *types.Type) ctree.Expr {
	if t.IsRef() {
		return f.bound(x, t)
	}
	switch x := x.(type) {
	case *typed.Zero, *typed.Uninitialized:
		if t.IsScalar() && t.Kind != types.MemberPointer {
			return f.zero(t)
		}
		return &ctree.Init{}
	case *typed.DefaultInit:
		return f.initializer(x.X, t)
	case *typed.StringLit:
		return f.stringInitializer(x)
	case *typed.Aggregate:
		return f.braces(x)
	default:
		return asInitializer(f.converted(x), t)
	}
}

// asInitializer returns the braces of a compound literal of type t, and any other value as it is.
func asInitializer(value ctree.Expr, t *types.Type) ctree.Expr {
	if cast, ok := value.(*ctree.Cast); ok && (t.Kind == types.Record || t.Kind == types.MemberPointer) {
		if braces, ok := cast.X.(*ctree.Init); ok {
			return braces
		}
	}
	return value
}

// braces returns the initializer for an aggregate. C++ evaluates its elements in order, and C in any.
func (f *function) braces(x *typed.Aggregate) ctree.Expr {
	var leaves []*lowered
	var ops []operand
	copied := f.withLeaves(x, func(elem typed.Expr) typed.Expr {
		leaf := &lowered{ExprInfo: *elem.Info()}
		var c ctree.Expr
		if isGLValue(elem) {
			c = f.address(elem)
		} else {
			c = f.converted(elem)
		}
		leaves, ops = append(leaves, leaf), append(ops, f.operandOf(elem, c, true))
		return leaf
	})
	if slices.ContainsFunc(ops, func(op operand) bool { return stabilityOf(op.c) <= calls || op.end > ops[0].end }) {
		f.sequence(ops)
	}
	for i, leaf := range leaves {
		if leaf.c = ops[i].c; isGLValue(leaf) {
			leaf.c = ctree.Deref(leaf.c)
		}
	}
	return f.element(copied)
}

// withLeaves returns x with each value replaced by what lower makes of it.
func (f *function) withLeaves(x typed.Expr, lower func(typed.Expr) typed.Expr) typed.Expr {
	switch x := x.(type) {
	case nil, *typed.Zero, *typed.Uninitialized:
		return x
	case *typed.DefaultInit:
		return f.withLeaves(x.X, lower)
	case *typed.StringLit:
		if x.Category == types.PRValue {
			return x
		}
	case *typed.Aggregate:
		copied := *x
		copied.Bases, copied.Elems = slices.Clone(x.Bases), slices.Clone(x.Elems)
		for i, base := range x.Bases {
			copied.Bases[i] = f.withLeaves(base, lower)
		}
		for i, elem := range x.Elems {
			copied.Elems[i] = f.withLeaves(elem, lower)
		}
		if !f.isZero(x.Filler) {
			filler := f.withLeaves(x.Filler, lower) // only a constant has one here
			for int64(len(copied.Elems)) < x.Type.Len {
				copied.Elems = append(copied.Elems, filler)
			}
		}
		return &copied
	}
	return lower(x)
}

// element returns an element of a braced initializer, with all the braces that -Wmissing-braces wants.
func (f *function) element(x typed.Expr) ctree.Expr {
	t := typeOf(x)
	switch x := x.(type) {
	case *typed.Zero, *typed.Uninitialized:
		return f.zeroElement(t)
	case *typed.StringLit:
		return f.stringInitializer(x)
	case *typed.Aggregate:
		if t.Kind == types.Record {
			return f.model.Initializer(t.Class, x, f.element)
		}
		if len(x.Elems) == 0 {
			return f.zeroElement(t)
		}
		braces := &ctree.Init{Elems: make([]ctree.Expr, len(x.Elems))}
		for i, elem := range x.Elems {
			braces.Elems[i] = f.element(elem)
		}
		return braces
	default:
		return asInitializer(f.value(x), t)
	}
}

func (f *function) zeroElement(t *types.Type) ctree.Expr {
	zero := func(t *types.Type) typed.Expr { return &typed.Zero{ExprInfo: types.ExprInfo{Type: t}} }
	switch t.Kind {
	case types.Array:
		return &ctree.Init{Elems: []ctree.Expr{f.zeroElement(t.Elem)}}
	case types.Record:
		all := &typed.Aggregate{ExprInfo: types.ExprInfo{Type: t}, Elems: make([]typed.Expr, len(t.Class.Fields))}
		for _, b := range t.Class.Bases {
			all.Bases = append(all.Bases, zero(b.Class.Type))
		}
		for i, field := range t.Class.Fields {
			if field.IsPadding() || field.Type.IsRef() {
				continue
			}
			all.Elems[i] = zero(field.Type)
			if t.Class.IsUnion() {
				break
			}
		}
		return f.model.Initializer(t.Class, all, f.element)
	default:
		return asInitializer(f.zero(t), t)
	}
}
