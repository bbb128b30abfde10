// Spelling text as C string literals.

package ctree

import (
	"fmt"
	"strings"
	"unicode/utf8"
)

// Quote returns a string literal with exactly the bytes of text.
func Quote(text string) *String {
	var b strings.Builder
	b.WriteByte('"')
	for i := range len(text) {
		c := text[i]
		switch k := strings.IndexByte("\a\b\f\n\r\t\v\\\"", c); {
		case k >= 0:
			b.WriteByte('\\')
			b.WriteByte(`abfnrtv\"`[k])
		case c == '?' && i > 0 && text[i-1] == '?':
			b.WriteString(`\?`) // no trigraph
		case c < ' ' || c > '~':
			fmt.Fprintf(&b, `\%03o`, c)
		default:
			b.WriteByte(c)
		}
	}
	b.WriteByte('"')
	return &String{Pieces: []string{b.String()}}
}

// StringOf returns the literal for the code units of a C++ string: as its pieces were spelled if C reads them the
// same way, and else by value. The prefix is that of its character type: "", "L", "u" or "U".
func StringOf(spelled []string, units []uint32, prefix string) *String {
	pieces := make([]string, len(spelled))
	for i, piece := range spelled {
		pieces[i] = strings.TrimPrefix(piece, "u8")
		before, body, _ := strings.Cut(pieces[i], `"`)
		if strings.Contains(before, "R") || !strings.HasSuffix(body, `"`) || !IsPortable(body[:len(body)-1]) {
			pieces = nil
			break
		}
	}
	switch {
	case len(pieces) > 0:
		return &String{Pieces: pieces}
	case prefix != "":
		return wideString(prefix, units)
	default:
		return narrowString(units)
	}
}

// narrowString spells a string by value, a piece for each line.
func narrowString(units []uint32) *String {
	text := make([]byte, len(units))
	for i, unit := range units {
		text[i] = byte(unit)
	}
	s := &String{}
	for line := range strings.Lines(string(text)) {
		s.Pieces = append(s.Pieces, Quote(line).Pieces...)
	}
	if len(s.Pieces) == 0 {
		return Quote("")
	}
	return s
}

func wideString(prefix string, units []uint32) *String {
	s := &String{}
	var piece []byte
	end := func() { s.Pieces, piece = append(s.Pieces, prefix+`"`+string(piece)+`"`), nil }
	for i, unit := range units {
		switch {
		case unit >= ' ' && unit <= '~' && !strings.ContainsRune(`"\?`, rune(unit)):
			piece = append(piece, byte(unit))
		default:
			piece = fmt.Appendf(piece, `\x%x`, unit)
			if i+1 < len(units) && strings.ContainsRune("0123456789abcdefABCDEF", rune(units[i+1])) {
				end() // the escape would take in the next digit
			}
		}
	}
	end()
	return s
}

// IsPortable reports whether the text between a literal's quotes means the same in C11, without a warning.
func IsPortable(body string) bool {
	if !utf8.ValidString(body) || strings.ContainsFunc(body, isInvisible) {
		return false
	}
	for i := 0; i+1 < len(body); i++ {
		switch {
		case body[i] == '?' && body[i+1] == '?' && i+2 < len(body) && strings.IndexByte(`=(/)'<!>-`, body[i+2]) >= 0:
			return false
		case body[i] == '\\':
			if strings.IndexByte(`abfnrtv\'"?01234567x`, body[i+1]) < 0 || strings.HasPrefix(body[i+1:], "x{") {
				return false
			}
			if body[i+1] != '?' {
				i++
			}
		}
	}
	return true
}

func isInvisible(r rune) bool {
	return r < ' ' && r != '\t' || r == 0x7f || r >= 0x202a && r <= 0x202e || r >= 0x2066 && r <= 0x2069
}
