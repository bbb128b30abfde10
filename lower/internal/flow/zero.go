// Which initializers leave an object all zero, so that C can do without them.

package flow

import (
	"slices"

	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// IsZero reports whether all bits of the constant x are zero.
func IsZero(m *layout.Model, x typed.Expr) bool {
	switch x := x.(type) {
	case nil, *typed.Zero, *typed.Null, *typed.Uninitialized:
		return true
	case *typed.IntLit:
		return x.Value == 0
	case *typed.Convert:
		return x.Kind == typed.Arithmetic && IsZero(m, x.X)
	case *typed.FloatLit:
		return x.Value != nil && x.Value.Sign() == 0 && !x.Value.Signbit()
	case *typed.Aggregate:
		if x.Type.Kind == types.Record && m.IsDynamic(x.Type.Class) {
			return false
		}
		nonZero := func(part typed.Expr) bool { return !IsZero(m, part) }
		return !slices.ContainsFunc(x.Bases, nonZero) && !slices.ContainsFunc(x.Elems, nonZero) && IsZero(m, x.Filler)
	default:
		return false
	}
}
