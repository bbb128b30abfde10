// Floating-point arithmetic in IEEE single and double precision and in the x87's extended precision.

package consteval

import (
	"cmp"
	"math"
	"math/big"

	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// The extended format, with exponents as big.Float counts them.
const (
	extendedDigits = 64
	extendedMinExp = -16381
	extendedMaxExp = 16384
)

// quietNaN has the bits of the NaN that C's NAN is.
const quietNaN = 0x7ff8 << 48

func fromFloat(f float64) value { return value{n: int64(math.Float64bits(f))} }

// float returns a floating-point value that is not held as a *big.Float.
func (v value) float() float64 { return math.Float64frombits(uint64(v.n)) }

func (v value) isNaN() bool { return v.ref == nil && math.IsNaN(v.float()) }

func (v value) isFinite() bool { return v.ref != nil || !v.isNaN() && !math.IsInf(v.float(), 0) }

func (v value) isZero() bool { return v.ref == nil && v.float() == 0 }

func (v value) signBit() bool {
	if x, ok := v.ref.(*big.Float); ok {
		return x.Signbit()
	}
	return v.n < 0
}

// big returns a floating-point value exactly, or nil for a NaN. The caller must not change it.
func (v value) big() *big.Float {
	if x, ok := v.ref.(*big.Float); ok {
		return x
	}
	if v.isNaN() {
		return nil
	}
	return big.NewFloat(v.float())
}

// outline returns v with every finite non-zero long double replaced by 1 or -1.
func (v value) outline() float64 {
	if x, ok := v.ref.(*big.Float); ok {
		return float64(x.Sign())
	}
	return v.float()
}

func negate(v value) value {
	if x, ok := v.ref.(*big.Float); ok {
		return value{ref: new(big.Float).Neg(x)}
	}
	return value{n: v.n ^ math.MinInt64}
}

func (m *machine) isExtended(t *types.Type) bool {
	return t.Kind == types.LongDouble && m.layout.Target.Sizes[types.LongDouble] > 8
}

// fromBig rounds x, or a NaN if x is nil, to the floating type t.
func (m *machine) fromBig(t *types.Type, x *big.Float) value {
	switch {
	case x == nil:
		return value{n: quietNaN}
	case t.Kind == types.Float:
		f, _ := x.Float32()
		return fromFloat(float64(f))
	case m.isExtended(t) && x.Sign() != 0 && !x.IsInf():
		return roundExtended(x)
	default:
		f, _ := x.Float64()
		return fromFloat(f)
	}
}

func roundExtended(x *big.Float) value {
	sign := float64(x.Sign())
	rounded := new(big.Float).SetPrec(extendedDigits)
	switch digits := extendedDigits - max(0, extendedMinExp-x.MantExp(nil)); {
	case digits > 0: // fewer for a subnormal number
		rounded.SetPrec(uint(digits)).Set(x)
	case digits == 0 && x.MinPrec() > 1: // more than half of the least number
		rounded.SetMantExp(big.NewFloat(sign), extendedMinExp-extendedDigits)
	default:
		return fromFloat(math.Copysign(0, sign))
	}
	if rounded.MantExp(nil) > extendedMaxExp {
		return fromFloat(math.Inf(x.Sign()))
	}
	return value{ref: rounded.SetPrec(extendedDigits)}
}

// floatingOp applies op to operands of the floating type t. As in g++, an operation that would raise the
// invalid, overflow or division-by-zero exception is not constant.
func (m *machine) floatingOp(pos source.Pos, op token.Kind, t *types.Type, x, y value) value {
	if isComparison(op) {
		return compareFloating(op, x, y)
	}
	if op == token.Slash && y.isZero() {
		panic(m.errorf(pos, "division by zero"))
	}
	var result value
	switch {
	case x.isNaN():
		return x
	case y.isNaN():
		return y
	case m.isExtended(t) && x.isFinite() && y.isFinite():
		result = m.fromBig(t, bigOp(op, x.big(), y.big()))
	case t.Kind == types.Float: // double precision is wide enough for the second rounding to do no harm
		result = fromFloat(float64(float32(doubleOp(op, x.float(), y.float()))))
	default:
		result = fromFloat(doubleOp(op, x.outline(), y.outline()))
	}
	if result.isNaN() {
		panic(m.errorf(pos, "the result of this floating-point operation is not a number"))
	}
	if !result.isFinite() && x.isFinite() && y.isFinite() {
		panic(m.errorf(pos, "this operation overflows the type '%s'", t.Unqualified()))
	}
	return result
}

func doubleOp(op token.Kind, x, y float64) float64 {
	switch op {
	case token.Plus:
		return x + y
	case token.Minus:
		return x - y
	case token.Star:
		return x * y
	default:
		return x / y
	}
}

func bigOp(op token.Kind, x, y *big.Float) *big.Float {
	switch op {
	case token.Plus:
		return add(x, y)
	case token.Minus:
		return sub(x, y)
	case token.Star:
		return mul(x, y)
	default:
		return quo(x, y)
	}
}

func compareFloating(op token.Kind, x, y value) value {
	switch {
	case x.isNaN() || y.isNaN():
		return boolean(op == token.NotEqual)
	case x.ref == nil && y.ref == nil:
		return ordered(op, cmp.Compare(x.float(), y.float()))
	default:
		return ordered(op, x.big().Cmp(y.big()))
	}
}
