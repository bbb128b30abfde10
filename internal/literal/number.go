// Package literal computes the values of number, character and string literals from their spellings.
package literal

import (
	"errors"
	"fmt"
	"strconv"
	"strings"
)

// Number is an integer [lex.icon] or floating [lex.fcon] literal.
type Number struct {
	Float       bool
	Int         uint64
	Decimal     bool   // written in base ten
	Unsigned    bool   // u
	Longs       int    // l or ll
	SizeSuffix  bool   // z
	Digits      string // the literal without its suffix and without digit separators
	FloatSuffix byte   // 0, 'f' or 'l'
	UserSuffix  string
}

// ParseNumber interprets a preprocessing number.
// An integer that does not fit 64 bits is an error unless it has a user-defined suffix; Int is then the largest value.
func ParseNumber(text string) (Number, error) {
	base, start := radix(text)
	end, float, err := scanNumber(text, base, start)
	if err != nil {
		return Number{}, err
	}
	n := Number{Float: float, Digits: strings.ReplaceAll(text[:end], "'", "")}
	if err := n.setSuffix(text[end:]); err != nil {
		return Number{}, err
	}
	if base == 10 && !float && text[0] == '0' && len(n.Digits) > 1 {
		base = 8
	}
	n.Decimal = base == 10
	if float {
		return n, nil
	}
	n.Int, err = strconv.ParseUint(n.Digits[start:], base, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		return Number{}, fmt.Errorf("invalid digit in base-%d literal '%s'", base, text)
	case err != nil && n.UserSuffix == "":
		return Number{}, errors.New("integer literal is too large for any integer type")
	}
	return n, nil
}

// radix returns the base that a prefix selects and the prefix's length. Octal counts as base ten here,
// because "09.5" is a decimal floating literal.
func radix(text string) (base, prefix int) {
	if len(text) > 2 && text[0] == '0' {
		switch {
		case text[1]|0x20 == 'x' && (digitValue(text[2]) < 16 || text[2] == '.'):
			return 16, 2
		case text[1]|0x20 == 'b' && digitValue(text[2]) < 10:
			return 2, 2
		}
	}
	return 10, 0
}

// scanNumber returns where the suffix begins.
func scanNumber(text string, base, start int) (end int, float bool, err error) {
	end = skipDigits(text, start, max(base, 10))
	digits := end - start
	if base != 2 && end < len(text) && text[end] == '.' {
		fraction := end + 1
		end, float = skipDigits(text, fraction, base), true
		digits += end - fraction
	}
	if digits == 0 {
		return 0, false, fmt.Errorf("literal '%s' has no digits", text)
	}
	if end < len(text) && (base == 10 && text[end]|0x20 == 'e' || base == 16 && text[end]|0x20 == 'p') {
		exponent := end + 1
		if exponent < len(text) && (text[exponent] == '+' || text[exponent] == '-') {
			exponent++
		}
		if end = skipDigits(text, exponent, 10); end == exponent {
			return 0, false, errors.New("exponent has no digits")
		}
		return end, true, nil
	}
	if float && base == 16 {
		return 0, false, errors.New("a hexadecimal floating literal needs an exponent")
	}
	return end, float, nil
}

// skipDigits passes over digits and the separators between them.
func skipDigits(text string, start, base int) int {
	i := start
	for i < len(text) {
		separator := text[i] == '\'' && i > start && i+1 < len(text) && digitValue(text[i+1]) < base
		if !separator && digitValue(text[i]) >= base {
			break
		}
		i++
	}
	return i
}

// digitValue returns the value of a hexadecimal digit, or 16 for any other character.
func digitValue(c byte) int {
	switch lower := c | 0x20; {
	case '0' <= c && c <= '9':
		return int(c - '0')
	case 'a' <= lower && lower <= 'f':
		return int(lower-'a') + 10
	}
	return 16
}

func (n *Number) setSuffix(suffix string) error {
	switch {
	case suffix == "":
	case n.Float && (strings.EqualFold(suffix, "f") || strings.EqualFold(suffix, "l")):
		n.FloatSuffix = suffix[0] | 0x20
	case !n.Float && n.setIntegerSuffix(suffix):
	case strings.ContainsAny(suffix, ".+-'"):
		return fmt.Errorf("invalid suffix '%s' on a number", suffix)
	default:
		n.UserSuffix = suffix
	}
	return nil
}

func (n *Number) setIntegerSuffix(suffix string) bool {
	size := suffix
	if suffix[0]|0x20 == 'u' {
		size = suffix[1:]
	} else if last := len(suffix) - 1; suffix[last]|0x20 == 'u' {
		size = suffix[:last]
	}
	switch size {
	case "", "l", "L", "ll", "LL":
		n.Longs = len(size)
	case "z", "Z":
		n.SizeSuffix = true
	default:
		return false
	}
	n.Unsigned = len(size) < len(suffix)
	return true
}
