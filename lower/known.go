// Comparisons that the types of their operands decide, which are written as their results.

package lower

import (
	"math"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// knownComparison returns the value of a comparison that the range of an operand's type decides, as in "v < 0"
// for an unsigned v. C compilers warn of it, and C++ compilers do not if a template's argument chose the type.
func (f *function) knownComparison(x *typed.Binary) (value, known bool) {
	if !typed.IsComparison(x.Op) || !typeOf(x.X).IsInteger() || !isInstance(f.work.Func) {
		return false, false
	}
	variable, op := typed.WithoutImplicit(x.X), x.Op
	limit, isConstant := literalValue(x.Y)
	if !isConstant {
		variable, op = typed.WithoutImplicit(x.Y), mirrored(op)
		limit, isConstant = literalValue(x.X)
	}
	t, target := typeOf(variable), f.layout.Target
	if !isConstant || !t.IsInteger() || !target.Signed(typeOf(x.X)) && (limit < 0 || target.Signed(t)) {
		return false, false
	}
	least, most := int64(0), int64(math.MaxInt64)>>max(63-target.Bits(t), 0)
	bounded := target.Bits(t) < 64
	if target.Signed(t) {
		most = math.MaxInt64 >> (64 - target.Bits(t))
		least, bounded = -most-1, true
	}
	below, above := bounded && most < limit, least > limit
	switch op {
	case token.Less, token.GreaterEqual:
		return below == (op == token.Less), below || least >= limit
	case token.Greater, token.LessEqual:
		return above == (op == token.Greater), above || bounded && most <= limit
	default:
		return op == token.NotEqual, below || above
	}
}

// mirrored returns the comparison that holds when the operands are swapped.
func mirrored(op token.Kind) token.Kind {
	switch op {
	case token.Less:
		return token.Greater
	case token.Greater:
		return token.Less
	case token.LessEqual:
		return token.GreaterEqual
	case token.GreaterEqual:
		return token.LessEqual
	default:
		return op
	}
}

// isInstance reports whether fn, which may be nil, comes from a template.
func isInstance(fn *types.Func) bool { return fn != nil && flow.IsInstance(fn) }
