// This file turns the characters and escape sequences of a literal into code units [lex.charset].

package literal

import (
	"errors"
	"fmt"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

func (e Encoding) narrow() bool { return e == Plain || e == UTF8 }

func (e Encoding) appendText(units []uint32, text string, raw bool) ([]uint32, error) {
	for len(text) > 0 {
		switch {
		case text[0] == '\\' && !raw && len(text) > 1:
			var err error
			if units, text, err = e.appendEscape(units, text[1:]); err != nil {
				return nil, err
			}
		case e.narrow():
			// Like g++, keep the bytes of the file, whatever they encode.
			units, text = append(units, uint32(text[0])), text[1:]
		default:
			r, size := utf8.DecodeRuneInString(text)
			if r == utf8.RuneError && size == 1 {
				return nil, fmt.Errorf("byte 0x%02X in a wide literal is not valid UTF-8", text[0])
			}
			units, text = e.appendRune(units, r), text[size:]
		}
	}
	return units, nil
}

func (e Encoding) appendRune(units []uint32, r rune) []uint32 {
	switch {
	case e.narrow():
		for _, b := range []byte(string(r)) {
			units = append(units, uint32(b))
		}
		return units
	case e == UTF16 && r > 0xFFFF:
		high, low := utf16.EncodeRune(r)
		return append(units, uint32(high), uint32(low))
	}
	return append(units, uint32(r))
}

// appendEscape interprets the escape sequence whose backslash stood before text, and returns the text after it.
func (e Encoding) appendEscape(units []uint32, text string) ([]uint32, string, error) {
	const letters, values = "abfnrtveE", "\a\b\f\n\r\t\v\x1b\x1b"
	switch c := text[0]; {
	case strings.IndexByte(letters, c) >= 0:
		return append(units, uint32(values[strings.IndexByte(letters, c)])), text[1:], nil
	case digitValue(c) < 8:
		value, length := leadingDigits(text, 8, 3)
		return append(units, e.truncate(value)), text[length:], nil
	case c == 'x' || strings.HasPrefix(text, "o{"):
		value, rest, err := numericEscape(text)
		return append(units, e.truncate(value)), rest, err
	case c == 'u' || c == 'U':
		r, length, err := UniversalCharacter(text)
		return e.appendRune(units, r), text[length:], err
	case strings.HasPrefix(text, "N{"):
		return nil, "", errors.New(`not supported: named character escapes (\N{...})`)
	case c == '\\':
		return append(units, '\\'), text[1:], nil
	}
	// Quotes, the question mark and, as in g++, unknown escapes stand for themselves.
	return units, text, nil
}

// truncate keeps the bits of value that fit a code unit.
func (e Encoding) truncate(value uint32) uint32 {
	switch {
	case e.narrow():
		return value & 0xFF
	case e == UTF16:
		return value & 0xFFFF
	}
	return value
}

// numericEscape reads "x12", "x{12}" or "o{12}".
func numericEscape(text string) (value uint32, rest string, err error) {
	base := 16
	if text[0] == 'o' {
		base = 8
	}
	digits, braced := strings.CutPrefix(text[1:], "{")
	value, length := leadingDigits(digits, base, len(digits))
	rest, closed := digits[length:], true
	if braced {
		rest, closed = strings.CutPrefix(rest, "}")
	}
	if length == 0 || !closed {
		return 0, "", fmt.Errorf(`\%c must be followed by digits in base %d`, text[0], base)
	}
	return value, rest, nil
}

// UniversalCharacter reads the universal character name whose backslash stood before text,
// which begins with "u" or "U", and returns its length without the backslash.
func UniversalCharacter(text string) (r rune, length int, err error) {
	var value uint32
	if strings.HasPrefix(text, "u{") {
		var rest string
		if value, rest, err = numericEscape(text); err != nil {
			return 0, 0, err
		}
		length = len(text) - len(rest)
	} else {
		want := 4
		if text[0] == 'U' {
			want = 8
		}
		if value, length = leadingDigits(text[1:], 16, want); length < want {
			return 0, 0, fmt.Errorf(`incomplete universal character name \%s`, text[:length+1])
		}
		length++
	}
	if !utf8.ValidRune(rune(value)) {
		return 0, 0, fmt.Errorf(`\%s is not a valid universal character`, text[:length])
	}
	return rune(value), length, nil
}

func leadingDigits(text string, base, most int) (value uint32, length int) {
	for length < min(most, len(text)) && digitValue(text[length]) < base {
		value = value*uint32(base) + uint32(digitValue(text[length]))
		length++
	}
	return value, length
}
