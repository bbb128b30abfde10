// Bit-fields [class.bit]. They have no address, and gcc's C computes with one that is wider than an int in the
// bit-field's own width, where C++ uses its declared type.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
)

// isBitField reports whether the glvalue x may be a bit-field.
func isBitField(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Member:
		return x.Field.IsBitField
	case *typed.Assign:
		return isBitField(x.X)
	case *typed.IncDec:
		return isBitField(x.X)
	case *typed.Comma:
		return isBitField(x.Y)
	case *typed.Conditional:
		return isBitField(x.Then) || isBitField(x.Else)
	case *typed.Convert:
		return x.Kind == typed.NoOp && isBitField(x.X)
	default:
		return false
	}
}

// isWideBitField reports whether x names or changes a bit-field that C does not promote to its declared type.
func (f *function) isWideBitField(x typed.Expr) bool {
	switch x := typed.WithoutNoOp(x).(type) {
	case *typed.Member:
		return x.Field.IsBitField && x.Field.Width >= f.intBits() && f.layout.Target.Bits(x.Type) > f.intBits()
	case *typed.Assign:
		return f.isWideBitField(x.X)
	case *typed.IncDec:
		return f.isWideBitField(x.X)
	case *typed.Comma:
		return f.isWideBitField(x.Y)
	default:
		return false
	}
}

// widened returns c, the value of x, in the type that C++ computes with.
func (f *function) widened(x typed.Expr, c ctree.Expr) ctree.Expr {
	if !f.isWideBitField(x) {
		return c
	}
	return ctree.CastTo(f.model.Type(typeOf(x).Unqualified()), c)
}

// shiftsWideBitField reports whether x is a "<<=" or ">>=" on such a bit-field, which no right operand can widen.
func (f *function) shiftsWideBitField(x *typed.Assign) bool {
	return (x.Op == token.Shl || x.Op == token.Shr) && f.isWideBitField(x.X)
}
