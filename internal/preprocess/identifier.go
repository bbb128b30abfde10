// This file scans identifiers [lex.name] and explains the characters that cannot be part of one.

package preprocess

import (
	"fmt"
	"strings"
	"unicode"
	"unicode/utf8"

	"unplus/internal/literal"
	"unplus/internal/source"
	"unplus/internal/token"
)

// identifierBytes marks the ASCII characters that continue an identifier.
var identifierBytes = func() (table [256]bool) {
	for _, c := range "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_$" {
		table[c] = true
	}
	return table
}()

func isDigit(c byte) bool { return '0' <= c && c <= '9' }

// scanWord scans an identifier, a literal with a prefix, or one stray character.
func (l *lexer) scanWord(t *item) {
	text, start := l.text, l.at
	end := start
	for end < len(text) && identifierBytes[text[end]] {
		end++
	}
	l.at = end
	name := text[start:end]
	switch next := l.peek(end); {
	case next >= utf8.RuneSelf || next == '\\':
		if name = l.scanExtended(name); name == "" {
			_, size := utf8.DecodeRuneInString(text[start:])
			l.at += size
			t.kind, t.text = stray, text[start:l.at]
			return
		}
	case next == '"' && l.isRawPrefix(name):
		l.scanRaw(t, name)
		return
	case (next == '"' || next == '\'') && l.isEncodingPrefix(name):
		t.kind = l.scanQuoted()
		t.text = text[start:l.at]
		return
	}
	s := l.p.intern(name)
	t.text = s.name
	if s.role == operatorName {
		t.kind = s.keyword
	} else {
		t.kind, t.symbol = token.Ident, s
	}
}

func (l *lexer) isEncodingPrefix(name string) bool {
	return name == "L" || (name == "u" || name == "U" || name == "u8") && l.since(11)
}

func (l *lexer) isRawPrefix(name string) bool {
	encoding, raw := strings.CutSuffix(name, "R")
	return raw && l.since(11) && (encoding == "" || l.isEncodingPrefix(encoding))
}

// scanExtended scans the rest of an identifier that has characters outside ASCII and returns all of it in UTF-8.
func (l *lexer) scanExtended(prefix string) string {
	name := []byte(prefix)
	for l.at < len(l.text) {
		r, size := utf8.DecodeRuneInString(l.text[l.at:])
		if r == '\\' && l.peek(l.at+1)|0x20 == 'u' {
			named, length, err := literal.UniversalCharacter(l.text[l.at+1:])
			if err != nil || named < utf8.RuneSelf {
				break
			}
			r, size = named, length+1
		}
		if !inIdentifier(r, len(name) == 0) {
			break
		}
		name = utf8.AppendRune(name, r)
		l.at += size
	}
	return string(name)
}

// inIdentifier accepts letters, digits and marks of all scripts, and the pictographs that g++ accepts.
func inIdentifier(r rune, first bool) bool {
	switch {
	case r < utf8.RuneSelf:
		return identifierBytes[r]
	case unicode.IsMark(r):
		return !first
	case r > 0xFFFF:
		return r < 0xF0000 && r&0xFFFF < 0xFFFE
	}
	return unicode.IsLetter(r) || unicode.In(r, unicode.Nd, unicode.Nl, unicode.Pc) || r == '·'
}

// strayMessage says what is wrong with a stray item.
func strayMessage(text string) string {
	if i := strings.IndexAny(text, `"'`); i >= 0 {
		return fmt.Sprintf("missing terminating %c character", text[i])
	}
	r, _ := source.DecodeRune(text)
	if name, plain := lookalike(r); name != "" {
		return fmt.Sprintf("stray %s (U+%04X) in the program; %s", name, r, plain)
	}
	switch {
	case !utf8.ValidString(text):
		return fmt.Sprintf("stray byte 0x%02X in the program; save the file as UTF-8", text[0])
	case r < utf8.RuneSelf && unicode.IsPrint(r):
		return fmt.Sprintf("stray '%c' in the program", r)
	}
	return fmt.Sprintf("stray character %#U in the program", r)
}

// lookalike names the characters that come with code pasted from a page, and says what to do about them.
func lookalike(r rune) (name, advice string) {
	switch {
	case r == '“' || r == '”' || r == '„':
		return "curly quotation mark", `write " instead`
	case r == '‘' || r == '’':
		return "curly apostrophe", "write ' instead"
	case r == '\u00A0' || r == '\u202F':
		return "no-break space", "write an ordinary space instead"
	case unicode.IsSpace(r):
		return "typographic space", "write an ordinary space instead"
	case r == '–' || r == '—' || r == '−' || r == '‐':
		return "typographic dash", "write - instead"
	case r == '…':
		return "ellipsis character", "write ... instead"
	case unicode.Is(unicode.Cf, r):
		return "invisible character", "delete it"
	case '！' <= r && r <= '～':
		return "full-width character", fmt.Sprintf("write %c instead", r-'！'+'!')
	}
	return "", ""
}
