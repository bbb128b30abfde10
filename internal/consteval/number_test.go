// Seeded comparisons of the evaluator's arithmetic with math/big and with package math.

package consteval

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/layout"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func newEvaluator() *Evaluator {
	return New(layout.New(types.LP64(), layout.Itanium), nil, Limits{})
}

func intLit(t *types.Type, n int64) *typed.IntLit {
	return &typed.IntLit{ExprInfo: types.ExprInfo{Type: t}, Value: n}
}

func TestIntegerOperationsAreExactOrRefused(t *testing.T) {
	ev, target, random := newEvaluator(), types.LP64(), rand.New(rand.NewPCG(1, 2))
	operations := []struct {
		op    token.Kind
		exact func(z, x, y *big.Int) *big.Int
	}{
		{token.Plus, (*big.Int).Add}, {token.Minus, (*big.Int).Sub}, {token.Star, (*big.Int).Mul}, {token.Slash, (*big.Int).Quo},
	}
	for range 20000 {
		typ := types.Basic([]types.Kind{types.Int, types.UInt, types.Long, types.ULong}[random.IntN(4)])
		operand := func() (int64, *big.Int) {
			n := target.Wrap(typ, []int64{int64(random.Uint64()) >> random.IntN(64), -1, math.MinInt64, math.MinInt32}[random.IntN(4)])
			if target.Signed(typ) {
				return n, big.NewInt(n)
			}
			return n, new(big.Int).SetUint64(uint64(n))
		}
		x, bigX := operand()
		y, bigY := operand()
		operation := operations[random.IntN(len(operations))]
		got := ev.TryFold(&typed.Binary{ExprInfo: types.ExprInfo{Type: typ}, Op: operation.op, X: intLit(typ, x), Y: intLit(typ, y)})
		if operation.op == token.Slash && y == 0 {
			require.Nil(t, got)
			continue
		}
		exact := operation.exact(new(big.Int), bigX, bigY)
		wrapped := target.Wrap(typ, int64(new(big.Int).And(exact, new(big.Int).SetUint64(math.MaxUint64)).Uint64()))
		if target.Signed(typ) && exact.Cmp(big.NewInt(wrapped)) != 0 {
			require.Nil(t, got, "%d %s %d in %s", x, operation.op, y, typ)
		} else {
			require.Equal(t, intLit(typ, wrapped), got, "%d %s %d in %s", x, operation.op, y, typ)
		}
	}
}

func TestElementaryFunctionsAgreeWithPackageMath(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	check := func(name string, got *big.Float, want float64, args ...float64) {
		if math.IsNaN(want) {
			assert.Nil(t, got, "%s%v", name, args)
			return
		}
		require.NotNil(t, got, "%s%v", name, args)
		rounded, _ := got.Float64()
		assert.InDelta(t, want, rounded, math.Abs(want)*1e-12, "%s%v", name, args)
		assert.Equal(t, math.Signbit(want), math.Signbit(rounded), "%s%v", name, args)
	}
	unary := map[string]func(float64) float64{
		"sqrt": math.Sqrt, "cbrt": math.Cbrt, "exp": math.Exp, "exp2": math.Exp2, "log": math.Log, "log2": math.Log2,
		"log10": math.Log10, "sin": math.Sin, "cos": math.Cos, "tan": math.Tan, "asin": math.Asin, "acos": math.Acos,
		"atan": math.Atan, "sinh": math.Sinh, "cosh": math.Cosh, "tanh": math.Tanh,
		"expm1": math.Expm1, "log1p": math.Log1p, "asinh": math.Asinh, "acosh": math.Acosh, "atanh": math.Atanh,
		"floor": math.Floor, "ceil": math.Ceil, "trunc": math.Trunc, "round": math.Round,
	}
	binary := map[string]func(x, y float64) float64{"pow": math.Pow, "atan2": math.Atan2, "hypot": math.Hypot, "fmod": math.Mod, "fdim": math.Dim}
	for range 40 {
		x, y := math.Ldexp(random.NormFloat64(), random.IntN(8)-3), float64(random.IntN(40)-20)/4+0.25
		for name, f := range unary {
			check(name, unaryMath(name, big.NewFloat(x)), f(x), x)
		}
		for name, f := range binary {
			check(name, binaryMath(name, big.NewFloat(x), big.NewFloat(y)), f(x, y), x, y)
		}
	}
}

func TestExtendedNumbersSurviveTheirEncoding(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 2000 {
		significand, top := random.Uint64()|1<<63, random.Uint64N(extendedSpecial)
		if random.IntN(4) == 0 || top == 0 {
			significand, top = significand>>(1+random.IntN(63)), 0
		}
		top |= random.Uint64N(2) * extendedSign
		gotSignificand, gotTop := encodeExtended(roundExtended(decodeExtended(significand, top).big()))
		require.Equal(t, [2]uint64{significand, top}, [2]uint64{gotSignificand, gotTop})
	}
}

func TestExtendedRoundingAtTheEndsOfTheRange(t *testing.T) {
	least := decodeExtended(1, 0).big()
	assert.True(t, roundExtended(scale(least, -1)).isZero(), "a tie goes to the even zero")
	assert.Zero(t, roundExtended(mul(least, big.NewFloat(0.75))).big().Cmp(least))
	assert.Zero(t, roundExtended(mul(least, big.NewFloat(2.5))).big().Cmp(scale(least, 1)))
	greatest := decodeExtended(math.MaxUint64, extendedSpecial-1).big()
	assert.True(t, roundExtended(add(greatest, integer(1))).isFinite())
	assert.False(t, roundExtended(add(greatest, scale(greatest, -extendedDigits))).isFinite())
}
