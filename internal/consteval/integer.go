// Integer arithmetic, with the overflow and the shifts that are undefined ([expr.pre], [expr.shift]).

package consteval

import (
	"cmp"
	"math"
	"math/bits"

	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// integerFormat is the width and signedness of an integer type.
type integerFormat struct {
	unused uint8 // how many of 64 bits are not part of it
	signed bool
}

func integerFormats(target *types.Target) (formats [types.VaList + 1]integerFormat) {
	for kind := types.Bool; kind <= types.ULongLong; kind++ {
		t := types.Basic(kind)
		formats[kind] = integerFormat{unused: uint8(64 - target.Bits(t)), signed: target.Signed(t)}
	}
	return formats
}

func (m *machine) integerFormat(t *types.Type) integerFormat {
	if t.Kind != types.Enumeration {
		return m.integers[t.Kind]
	}
	if t.Enum.Underlying == nil { // within its own braces
		return m.integers[types.LongLong]
	}
	return m.integers[t.Enum.Underlying.Kind]
}

func (f integerFormat) wrap(n int64) int64 {
	if f.signed {
		return n << f.unused >> f.unused
	}
	return int64(uint64(n) << f.unused >> f.unused)
}

// integerOp applies op to x, of the integer or enumeration type t, and y.
func (m *machine) integerOp(pos source.Pos, op token.Kind, t *types.Type, x, y int64) value {
	format := m.integerFormat(t)
	var n int64
	exact := true // n is the mathematical result for signed operands
	switch op {
	case token.Plus:
		n = x + y
		exact = (n^x)&(n^y) >= 0
	case token.Minus:
		n = x - y
		exact = (x^y)&(x^n) >= 0
	case token.Star:
		n, exact = multiply(x, y)
	case token.Slash, token.Percent:
		return m.divide(pos, op, t, x, y)
	case token.Shl, token.Shr:
		return m.shift(pos, op, t, x, y)
	case token.Amp:
		n = x & y
	case token.Pipe:
		n = x | y
	case token.Caret:
		n = x ^ y
	default:
		if format.signed {
			return ordered(op, cmp.Compare(x, y))
		}
		return ordered(op, cmp.Compare(uint64(x), uint64(y)))
	}
	wrapped := format.wrap(n)
	if format.signed && (!exact || wrapped != n) {
		panic(m.overflow(pos, op, t, x, y))
	}
	return value{n: wrapped}
}

func (m *machine) overflow(pos source.Pos, op token.Kind, t *types.Type, x, y int64) failure {
	return m.errorf(pos, "%d %s %d overflows the type '%s'", x, op, y, t.Unqualified())
}

// multiply returns the low bits of the product, and whether they are all of it.
func multiply(x, y int64) (product int64, exact bool) {
	high, low := bits.Mul64(uint64(x), uint64(y))
	signedHigh := int64(high) - x>>63&y - y>>63&x
	return int64(low), signedHigh == int64(low)>>63
}

func (m *machine) divide(pos source.Pos, op token.Kind, t *types.Type, x, y int64) value {
	format := m.integerFormat(t)
	switch {
	case y == 0:
		panic(m.errorf(pos, "division by zero"))
	case !format.signed && op == token.Slash:
		return value{n: int64(uint64(x) / uint64(y))}
	case !format.signed:
		return value{n: int64(uint64(x) % uint64(y))}
	case y == -1 && x == math.MinInt64>>format.unused:
		panic(m.overflow(pos, op, t, x, y))
	case op == token.Slash:
		return value{n: x / y}
	default:
		return value{n: x % y}
	}
}

func (m *machine) shift(pos source.Pos, op token.Kind, t *types.Type, x, count int64) value {
	format := m.integerFormat(t)
	switch {
	case count < 0 || count >= int64(64-format.unused):
		panic(m.errorf(pos, "the shift count %d is out of range for the type '%s'", count, t.Unqualified()))
	case op == token.Shl:
		return value{n: format.wrap(x << count)}
	case format.signed:
		return value{n: x >> count}
	default:
		return value{n: int64(uint64(x) >> count)}
	}
}
