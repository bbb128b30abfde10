// The functions of <math.h>. Like g++, the evaluator folds a call whose result is finite and in range, and
// rounds it correctly.

package consteval

import (
	"math/big"
	"strings"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// mathFunction evaluates the function of that name for double, or its variant for float or long double.
func (m *machine) mathFunction(e *typed.Call, name string) (value, bool) {
	if e.Func.CHeader != "math.h" && !strings.HasPrefix(e.Func.Builtin, "__builtin_") || len(e.Args) == 0 || len(e.Args) > 2 {
		return value{}, false
	}
	// C converts the arguments of an overload for integers or for mixed types.
	t := e.Type
	if !t.IsFloating() {
		if t = e.Args[0].Info().Type; !t.IsFloating() {
			t = types.Basic(types.Double)
		}
	}
	args := make([]value, len(e.Args))
	for i, arg := range e.Args {
		if !isNumber(arg.Info().Type) {
			return value{}, false
		}
		args[i] = m.convertNumber(e.Pos, m.scalar(arg), arg.Info().Type, t)
	}
	if v, ok := m.applyMath(e, name, t, args); ok || t.Kind == types.Double {
		return v, ok
	}
	return m.applyMath(e, name[:len(name)-1], t, args)
}

// applyMath evaluates the function that has that name for double on arguments of type t.
func (m *machine) applyMath(e *typed.Call, name string, t *types.Type, args []value) (value, bool) {
	if v, ok := inspectFloating(name, args); ok {
		return v, true
	}
	if name == "isnormal" {
		return boolean(m.isNormal(t, args[0])), true
	}
	operands := make([]*big.Float, len(args))
	for i, arg := range args {
		if operands[i] = arg.big(); !arg.isFinite() {
			return value{}, false
		}
	}
	var exact *big.Float
	if len(args) == 1 {
		exact = unaryMath(name, operands[0])
	} else {
		exact = binaryMath(name, operands[0], operands[1])
	}
	if exact == nil || exact.IsInf() {
		return value{}, false
	}
	m.spend(100)
	if !e.Type.IsFloating() {
		return m.floatingToInteger(e.Pos, m.fromBig(t, exact), e.Type), true
	}
	// Dropping the last digits, which are noise, makes an exact result exact.
	v := m.fromBig(e.Type, new(big.Float).SetPrec(trustedDigits).Set(exact))
	return v, v.isFinite() && v.isZero() == (exact.Sign() == 0)
}

// inspectFloating evaluates the functions that also take infinities and NaNs.
func inspectFloating(name string, args []value) (value, bool) {
	x, y := args[0], args[len(args)-1]
	switch name {
	case "isnan":
		return boolean(x.isNaN()), true
	case "isinf":
		return boolean(!x.isFinite() && !x.isNaN()), true
	case "isfinite":
		return boolean(x.isFinite()), true
	case "signbit":
		return boolean(x.signBit()), true
	case "fabs":
		return withSign(x, false), true
	case "copysign":
		return withSign(x, y.signBit()), true
	case "fmin", "fmax":
		if x.isNaN() || !y.isNaN() && (x.big().Cmp(y.big()) < 0) == (name == "fmax") {
			return y, true
		}
		return x, true
	}
	return value{}, false
}

func (m *machine) isNormal(t *types.Type, v value) bool {
	least := -1021
	if t.Kind == types.Float {
		least = -125
	} else if m.isExtended(t) {
		least = extendedMinExp
	}
	return v.isFinite() && !v.isZero() && v.big().MantExp(nil) >= least
}

func withSign(v value, negative bool) value {
	if v.signBit() != negative {
		return negate(v)
	}
	return v
}

// unaryMath returns nil for an unknown function and for an argument outside its domain.
func unaryMath(name string, x *big.Float) *big.Float {
	switch name {
	case "floor", "ceil", "trunc", "round", "lround", "llround":
		return roundToWhole(name, x)
	case "sqrt":
		return sqrt(x)
	case "cbrt":
		return cbrt(x)
	case "exp":
		return exp(x)
	case "exp2":
		return pow(integer(2), x)
	case "log":
		return log(x)
	case "log2":
		return logToBase(x, 2)
	case "log10":
		return logToBase(x, 10)
	case "sin", "cos", "tan":
		return circular(name, x)
	case "sinh", "cosh", "tanh":
		return hyperbolic(name, x)
	case "expm1", "log1p", "asinh", "acosh", "atanh":
		return derived(name, x)
	case "atan":
		return atan(x)
	case "asin", "acos":
		other := sqrt(sub(integer(1), mul(x, x)))
		if other == nil {
			return nil
		} else if name == "asin" {
			return atan2(x, other)
		}
		return atan2(other, x)
	}
	return nil
}

func binaryMath(name string, x, y *big.Float) *big.Float {
	switch name {
	case "pow":
		return pow(x, y)
	case "atan2":
		return atan2(x, y)
	case "hypot":
		return sqrt(add(mul(x, x), mul(y, y)))
	case "fdim":
		if x.Cmp(y) <= 0 {
			return wide()
		}
		return sub(x, y)
	case "fmod":
		return fmod(x, y)
	case "ldexp", "scalbn":
		if n, _ := y.Int64(); n > -1<<20 && n < 1<<20 {
			return wide().SetMantExp(x, int(n))
		}
	}
	return nil
}

func roundToWhole(name string, x *big.Float) *big.Float {
	if x.IsInt() {
		return x
	}
	whole := truncate(x)
	away := name == "floor" && x.Sign() < 0 || name == "ceil" && x.Sign() > 0 ||
		strings.HasSuffix(name, "round") && sub(x, whole).MantExp(nil) == 0
	if away {
		return add(whole, integer(int64(x.Sign())))
	}
	return whole
}

func fmod(x, y *big.Float) *big.Float {
	if y.Sign() == 0 {
		return nil
	}
	a, _ := x.Rat(nil)
	b, _ := y.Rat(nil)
	ratio := new(big.Rat).Quo(a, b)
	whole := new(big.Rat).SetInt(new(big.Int).Quo(ratio.Num(), ratio.Denom()))
	return signedLike(wide().SetRat(a.Sub(a, whole.Mul(whole, b))), x)
}
