// The elementary functions in a precision far above that of any floating type, so that rounding their results
// gives the correctly rounded ones. A function returns nil where it is undefined or would lose that margin.

package consteval

import "math/big"

const (
	workingDigits = 384
	trustedDigits = 200
	// greatestExponent bounds the arguments that are reduced by a multiple of a constant.
	greatestExponent = 64
)

func wide() *big.Float { return new(big.Float).SetPrec(workingDigits) }

func integer(n int64) *big.Float { return wide().SetInt64(n) }

func add(x, y *big.Float) *big.Float { return wide().Add(x, y) }

func sub(x, y *big.Float) *big.Float { return wide().Sub(x, y) }

func mul(x, y *big.Float) *big.Float { return wide().Mul(x, y) }

func quo(x, y *big.Float) *big.Float { return wide().Quo(x, y) }

func scale(x *big.Float, exponent int) *big.Float { return wide().SetMantExp(wide().Set(x), exponent) }

func signedLike(x, model *big.Float) *big.Float {
	if x.Signbit() != model.Signbit() {
		return wide().Neg(x)
	}
	return x
}

func truncate(x *big.Float) *big.Float {
	whole, _ := x.Int(nil)
	return signedLike(wide().SetInt(whole), x)
}

func sqrt(x *big.Float) *big.Float {
	if x.Sign() < 0 {
		return nil
	}
	return wide().Sqrt(x)
}

// negligible reports whether adding term to sum changes nothing.
func negligible(term, sum *big.Float) bool {
	return term.Sign() == 0 || term.MantExp(nil) < sum.MantExp(nil)-workingDigits
}

// factorialSeries sums first * (1 + factor/d1 + factor^2/(d1*d2) + ...), where divisor gives d1, d2 and so on.
func factorialSeries(first, factor *big.Float, divisor func(i int64) int64) *big.Float {
	sum, term := first, first
	for i := int64(1); !negligible(term, sum); i++ {
		term = quo(mul(term, factor), integer(divisor(i)))
		sum = add(sum, term)
	}
	return sum
}

// oddSeries sums x * (1 + factor/3 + factor^2/5 + ...): atanh x if factor is x^2, atan x if it is -x^2.
func oddSeries(x, factor *big.Float) *big.Float {
	sum, power := x, x
	for i := int64(3); !negligible(power, sum); i += 2 {
		power = mul(power, factor)
		sum = add(sum, quo(power, integer(i)))
	}
	return sum
}

func exp(x *big.Float) *big.Float {
	halvings := max(0, x.MantExp(nil)+8)
	if halvings > 24 {
		return nil
	}
	result := factorialSeries(integer(1), scale(x, -halvings), func(i int64) int64 { return i })
	for range halvings {
		result = mul(result, result)
	}
	return result
}

// log takes square roots until the series for 2 atanh((x-1)/(x+1)) converges quickly.
func log(x *big.Float) *big.Float {
	if x.Sign() <= 0 {
		return nil
	}
	for roots := 1; ; roots++ {
		if z := quo(sub(x, integer(1)), add(x, integer(1))); z.Sign() == 0 || z.MantExp(nil) < -4 {
			return scale(oddSeries(z, mul(z, z)), roots)
		}
		x = sqrt(x)
	}
}

func logToBase(x *big.Float, base int64) *big.Float {
	if x.Sign() <= 0 {
		return nil
	}
	return quo(log(x), log(integer(base)))
}

func pow(x, y *big.Float) *big.Float {
	switch {
	case y.Sign() == 0:
		return integer(1)
	case x.Sign() == 0 && y.Sign() < 0, x.Sign() < 0 && !y.IsInt():
		return nil
	}
	result := wide()
	if x.Sign() != 0 {
		result = exp(mul(y, log(wide().Abs(x))))
	}
	if result != nil && y.IsInt() && !scale(y, -1).IsInt() {
		return signedLike(result, x)
	}
	return result
}

func cbrt(x *big.Float) *big.Float {
	return signedLike(pow(wide().Abs(x), quo(integer(1), integer(3))), x)
}

// atan halves the angle until its series converges quickly.
func atan(x *big.Float) *big.Float {
	const halvings = 4
	for range halvings {
		x = quo(x, add(integer(1), sqrt(add(integer(1), mul(x, x)))))
	}
	return scale(oddSeries(x, wide().Neg(mul(x, x))), halvings)
}

func pi() *big.Float { return scale(atan(integer(1)), 2) }

func atan2(y, x *big.Float) *big.Float {
	switch {
	case x.Sign() == 0 && y.Sign() == 0:
		return nil
	case x.Sign() == 0:
		return signedLike(scale(pi(), -1), y)
	case x.Sign() > 0:
		return atan(quo(y, x))
	default:
		return add(atan(quo(y, x)), signedLike(pi(), y))
	}
}

// sine and cosine sum their series; with factor x^2 instead of -x^2 they are the hyperbolic functions.
func sine(x, factor *big.Float) *big.Float {
	return factorialSeries(x, factor, func(i int64) int64 { return 2 * i * (2*i + 1) })
}

func cosine(factor *big.Float) *big.Float {
	return factorialSeries(integer(1), factor, func(i int64) int64 { return 2 * i * (2*i - 1) })
}

func circular(name string, x *big.Float) *big.Float {
	if x.MantExp(nil) > greatestExponent {
		return nil
	}
	if x.MantExp(nil) > 2 {
		turn := scale(pi(), 1)
		x = sub(x, mul(turn, truncate(quo(x, turn))))
	}
	return trigonometric(name, x, wide().Neg(mul(x, x)))
}

func hyperbolic(name string, x *big.Float) *big.Float {
	if x.MantExp(nil) > 10 {
		return nil
	}
	return trigonometric(name[:len("sin")], x, mul(x, x))
}

func trigonometric(name string, x, factor *big.Float) *big.Float {
	switch name {
	case "sin":
		return sine(x, factor)
	case "cos":
		return cosine(factor)
	default:
		return quo(sine(x, factor), cosine(factor))
	}
}

// derived evaluates the functions that are written in terms of exp and log.
func derived(name string, x *big.Float) *big.Float {
	one, size := integer(1), wide().Abs(x)
	switch {
	case name == "acosh":
		if x.Cmp(one) < 0 {
			return nil
		}
		return log(add(x, sqrt(sub(mul(x, x), one))))
	case x.Sign() == 0 || x.MantExp(nil) < -2*extendedDigits: // each of the others is x, to more digits than any type has
		return x
	case name == "log1p":
		return log(add(one, x))
	case name == "asinh":
		return signedLike(log(add(size, sqrt(add(mul(x, x), one)))), x)
	case name == "atanh" && size.Cmp(one) < 0:
		return scale(log(quo(add(one, x), sub(one, x))), -1)
	case name == "expm1":
		if power := exp(x); power != nil {
			return sub(power, one)
		}
	}
	return nil
}
