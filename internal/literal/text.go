// This file interprets character literals [lex.ccon] and string literals [lex.string].

package literal

import (
	"errors"
	"fmt"
	"strings"
)

// Encoding is what the prefix of a character or string literal selects.
type Encoding uint8

// The encodings.
const (
	Plain Encoding = iota
	Wide           // L
	UTF8           // u8
	UTF16          // u
	UTF32          // U
)

// Char is a character literal.
type Char struct {
	Encoding
	Value      int64 // sign-extended for char and wchar_t; the last four bytes, first one highest, if Multi
	Multi      bool  // a plain literal of several bytes, whose type is int
	UserSuffix string
}

// String is a string literal after concatenation.
type String struct {
	Encoding
	Units      []uint32 // the code units, without the final zero
	UserSuffix string
}

// quoted is the parts of one literal's spelling.
type quoted struct {
	encoding Encoding
	raw      bool
	body     string
	suffix   string
}

// ParseChar interprets a character literal.
func ParseChar(text string) (Char, error) {
	q, err := split(text, '\'')
	if err != nil {
		return Char{}, err
	}
	units, err := q.encoding.appendText(nil, q.body, false)
	if err != nil {
		return Char{}, err
	}
	c := Char{Encoding: q.encoding, UserSuffix: q.suffix}
	switch {
	case len(units) == 0:
		return Char{}, errors.New("empty character literal")
	case c.Encoding == Wide:
		c.Value = int64(int32(units[len(units)-1]))
	case c.Encoding != Plain && len(units) > 1:
		return Char{}, errors.New("character literal does not fit one code unit")
	case c.Encoding != Plain:
		c.Value = int64(units[0])
	case len(units) == 1:
		c.Value = int64(int8(units[0]))
	default:
		var packed uint32
		for _, unit := range units {
			packed = packed<<8 | unit
		}
		c.Value, c.Multi = int64(int32(packed)), true
	}
	return c, nil
}

// ParseStrings interprets adjacent string literals as one.
func ParseStrings(pieces []string) (String, error) {
	var s String
	parts := make([]quoted, len(pieces))
	size := 0
	for i, piece := range pieces {
		q, err := split(piece, '"')
		if err != nil {
			return String{}, err
		}
		if err := s.join(q); err != nil {
			return String{}, err
		}
		parts[i] = q
		size += len(q.body)
	}
	s.Units = make([]uint32, 0, size)
	for _, q := range parts {
		var err error
		if s.Units, err = s.appendText(s.Units, q.body, q.raw); err != nil {
			return String{}, err
		}
	}
	return s, nil
}

// join merges the prefix and the suffix of one more piece into s.
func (s *String) join(q quoted) error {
	if q.encoding != Plain {
		if s.Encoding != Plain && s.Encoding != q.encoding {
			return errors.New("cannot concatenate string literals with different encoding prefixes")
		}
		s.Encoding = q.encoding
	}
	if q.suffix != "" {
		if s.UserSuffix != "" && s.UserSuffix != q.suffix {
			return fmt.Errorf("cannot concatenate string literals with the suffixes '%s' and '%s'", s.UserSuffix, q.suffix)
		}
		s.UserSuffix = q.suffix
	}
	return nil
}

func split(text string, quote byte) (quoted, error) {
	open, end := strings.IndexByte(text, quote), strings.LastIndexByte(text, quote)
	if open == end {
		return quoted{}, fmt.Errorf("missing terminating %c character", quote)
	}
	q := quoted{body: text[open+1 : end], suffix: text[end+1:]}
	var prefix string
	prefix, q.raw = strings.CutSuffix(text[:open], "R")
	switch prefix {
	case "":
	case "L":
		q.encoding = Wide
	case "u8":
		q.encoding = UTF8
	case "u":
		q.encoding = UTF16
	case "U":
		q.encoding = UTF32
	default:
		return quoted{}, fmt.Errorf("invalid prefix '%s' on a literal", prefix)
	}
	if q.raw {
		delimiter, rest, _ := strings.Cut(q.body, "(")
		var closed bool
		if q.body, closed = strings.CutSuffix(rest, ")"+delimiter); !closed {
			return quoted{}, errors.New("unterminated raw string literal")
		}
	}
	return q, nil
}
