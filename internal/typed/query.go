// This file answers small questions about expressions, which need nothing but the tree.

package typed

import (
	"unplus/internal/token"
	"unplus/internal/types"
)

// Contains reports whether a node of type N in x satisfies is.
func Contains[N any](x Expr, is func(N) bool) bool {
	found := false
	Inspect(x, func(n any) bool {
		if node, ok := n.(N); ok && is(node) {
			found = true
		}
		return !found
	})
	return found
}

// WithoutNoOp returns x without the conversions that change only its qualifiers or its category.
func WithoutNoOp(x Expr) Expr {
	if c, ok := x.(*Convert); ok && c.Kind == NoOp {
		return WithoutNoOp(c.X)
	}
	return x
}

// VariableOf returns the variable that x names or reads, or nil.
func VariableOf(x Expr) *types.Var {
	switch x := x.(type) {
	case *VarRef:
		return x.Var
	case *Convert:
		if x.Kind == NoOp || x.Kind == Load {
			return VariableOf(x.X)
		}
	}
	return nil
}

// Materialized returns a temporary that the prvalue x initializes.
func Materialized(x Expr) Expr {
	return &Materialize{ExprInfo: types.ExprInfo{Type: x.Info().Type, Pos: x.Info().Pos, Category: types.XValue}, Init: x}
}

// WithoutImplicit returns the operand of an implicit arithmetic conversion, and any other x itself.
func WithoutImplicit(x Expr) Expr {
	if c, ok := x.(*Convert); ok && c.Kind == Arithmetic && !c.Written {
		return c.X
	}
	return x
}

// IsComparison reports whether op is an equality or relational operator.
func IsComparison(op token.Kind) bool { return op >= token.Equal && op <= token.GreaterEqual }

// IsPartOfThis reports whether x is "*this" or a member of it.
func IsPartOfThis(x Expr) bool {
	switch x := WithoutNoOp(x).(type) {
	case *Member:
		return IsPartOfThis(x.X)
	case *Deref:
		_, isThis := x.X.(*This)
		return isThis
	default:
		return false
	}
}

// IsIndirect reports whether values of type t are passed and returned by address ([class.temporary]).
func IsIndirect(t *types.Type) bool {
	return t.Kind == types.Record && t.Class.Complete && !t.Class.TrivialForCalls
}
