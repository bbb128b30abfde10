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
	switch x := f.idioms.Simplified(x).(type) {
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
	if f.isTable(x) {
		table := &ctree.Init{Elems: make([]ctree.Expr, len(x.Elems))}
		for i, elem := range x.Elems {
			table.Elems[i] = f.converted(elem)
		}
		return table
	}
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
	if all, ok := copied.(*typed.Aggregate); ok && x.Type.Kind == types.Record {
		return f.model.Initializer(x.Type.Class, all, f.element)
	}
	return f.element(copied)
}

// isTable reports whether x is an array of literals. These can be very long, and have no order to keep.
func (f *function) isTable(x *typed.Aggregate) bool {
	return x.Type.Kind == types.Array && len(x.Elems) > 0 && f.isZero(x.Filler) && !slices.ContainsFunc(x.Elems, func(elem typed.Expr) bool {
		if convert, ok := elem.(*typed.Convert); ok && convert.Kind == typed.Arithmetic {
			elem = convert.X
		}
		_, literal := elem.(*typed.IntLit)
		return !literal
	})
}

// withLeaves returns x with each value replaced by what lower makes of it.
func (f *function) withLeaves(x typed.Expr, lower func(typed.Expr) typed.Expr) typed.Expr {
	switch x := f.idioms.Simplified(x).(type) {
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
			if elem != nil && x.Type.Kind == types.Record && x.Type.Class.Fields[i].Type.IsRef() {
				elem = viewedAs(elem, x.Type.Class.Fields[i].Type.Elem)
			}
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
			if braces, ok := f.model.Initializer(t.Class, x, f.element).(*ctree.Init); ok && len(braces.Elems) > 0 {
				return braces
			}
			return f.zeroElement(t)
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

// zeroElement returns the zero of type t inside braces, where "{0}" does only if a scalar comes first.
func (f *function) zeroElement(t *types.Type) ctree.Expr {
	switch t.Kind {
	case types.Array:
		return &ctree.Init{Elems: []ctree.Expr{f.zeroElement(t.Elem)}}
	case types.Record:
		if c := t.Class; c.CHeader != "" || len(c.Bases) == 0 && len(c.Fields) > 0 && c.Fields[0].Type.IsScalar() && !isMemberPointer(c.Fields[0].Type) {
			return &ctree.Init{}
		}
		return f.model.Initializer(t.Class, f.firstScalarZero(t.Class), f.element)
	default:
		return asInitializer(f.zero(t), t)
	}
}

func isMemberPointer(t *types.Type) bool { return t.Kind == types.MemberPointer }

// firstScalarZero returns an aggregate of class c that gives only its first member, as zero.
func (f *function) firstScalarZero(c *types.Class) *typed.Aggregate {
	x := &typed.Aggregate{ExprInfo: types.ExprInfo{Type: c.Type}, Bases: make([]typed.Expr, len(c.Bases)), Elems: make([]typed.Expr, len(c.Fields))}
	for i, b := range c.Bases {
		if !f.model.IsEmpty(b.Class) {
			x.Bases[i] = f.firstScalarZero(b.Class)
			return x
		}
	}
	for i, field := range c.Fields {
		switch t := field.Type; {
		case field.IsPadding() || t.IsRef():
			continue
		case t.Kind == types.Record && t.Class.Anonymous:
			x.Elems[i] = f.firstScalarZero(t.Class)
		default:
			x.Elems[i] = &lowered{ExprInfo: types.ExprInfo{Type: t}, c: f.zeroElement(t)}
		}
		break
	}
	return x
}
