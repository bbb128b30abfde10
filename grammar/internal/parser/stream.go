// This file is the token stream. It presents one token at a time; the grammar's actions may give that token
// another type, let it stand for several tokens of the unit, or put a marker before it.

package parser

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"unplus/internal/token"
)

// cursor is the position of a stream. Its indexes are those of the unit's tokens.
type cursor struct {
	cur        token.Kind // the type of the presented token: a token.Kind, or one of the grammar's own
	pos, next  int32      // the presented token covers [pos, next)
	prev, last int32      // the last consumed token that took room covers [prev, last)
	depth      int32      // the number of open brackets
	angle      int32      // the depth at which ">" closes a template's list, or -1
}

type stream struct {
	cursor
	unit   *Unit
	tokens []token.Token
	end    int32 // the stream ends before this token
}

// kind is the kind of the unit's token i, as the preprocessor gave it.
func (s *stream) kind(i int32) token.Kind {
	if i >= s.end {
		return token.EOF
	}
	return s.tokens[i].Kind
}

func (s *stream) text(i int32) string { return s.tokens[i].Text }

// at reports whether the next two tokens have the given kinds.
func (s *stream) at(first, second token.Kind) bool {
	return s.kind(s.pos) == first && s.kind(s.pos+1) == second
}

// seek presents the token at i with its default type.
func (s *stream) seek(i int32) {
	for k := s.kind(i); k == token.KwExtension || k == token.KwRestrict; k = s.kind(i) {
		i++
	}
	s.pos = i
	s.cur, s.next = s.typeAt(i)
}

// jump moves to i as if the tokens before it had been consumed.
func (s *stream) jump(i int32) {
	s.prev, s.last = max(i-1, 0), i
	s.seek(i)
}

// typeAt gives the default type of the token at i, and where it ends. Whatever starts a name is a NAME.
func (s *stream) typeAt(i int32) (token.Kind, int32) {
	k := s.kind(i)
	switch k {
	case token.Ident:
		if text := s.text(i); strings.HasPrefix(text, "_") {
			k = reservedWord(text, s.kind(i+1) == token.LParen)
		}
	case token.Scope:
		if next := s.kind(i + 1); next != token.KwNew && next != token.KwDelete && next != token.Star {
			k = CppNAME
		}
	case token.KwOperator, token.KwTypename:
		k = CppNAME
	case token.KwDecltype:
		if s.kind(i+1) == token.LParen && s.kind(i+2) == token.KwAuto && s.kind(i+3) == token.RParen {
			return CppDECLTYPE_AUTO, i + 4
		}
		k = CppNAME
	case token.LBracket:
		if s.opensSplice(i) {
			k = CppNAME
		} else if s.kind(i+1) == token.LBracket && !s.opensSplice(i+1) {
			k = CppATTRIBUTE
		}
	case token.KwTemplate:
		if s.opensSplice(i + 1) {
			k = CppNAME
		}
	case token.Greater:
		if s.depth == s.angle {
			return CppCLOSE, i + 1
		}
		return s.operatorAt(i)
	}
	return k, i + 1
}

// operatorAt gives the kind of the token at i and where it ends, with the halves of ">>" joined.
func (s *stream) operatorAt(i int32) (token.Kind, int32) {
	if s.tokens[i].Flags&token.Glued != 0 {
		return token.Shr, i + 2
	}
	return s.kind(i), i + 1
}

// previous is the kind of the token that was consumed last.
func (s *stream) previous() token.Kind {
	k, _ := s.operatorAt(s.prev)
	return k
}

// present makes the tokens from here to end one token of the given type.
func (s *stream) present(t token.Kind, end int32) { s.cur, s.next = t, end }

// mark puts a marker before the current token.
func (s *stream) mark(marker token.Kind) { s.present(marker, s.pos) }

func (s *stream) markIf(cond bool, marker token.Kind) {
	if cond {
		s.mark(marker)
	}
}

// unless marks MORE unless the current token has type t.
func (s *stream) unless(t token.Kind) { s.markIf(s.cur != t, CppMORE) }

// stopIf hides the current token from the loops and options that precede the next END.
func (s *stream) stopIf(cond bool) { s.markIf(cond, CppEND) }

// unfold presents the first token of a name as what it is.
func (s *stream) unfold() {
	if k := s.kind(s.pos); s.cur == CppNAME || k == token.Ident {
		s.present(k, s.pos+1)
	}
}

func (s *stream) setAngle(depth int32) {
	s.angle = depth
	s.seek(s.pos)
}

// Consume moves past the presented token.
func (s *stream) Consume() {
	if s.next == s.pos+1 {
		switch s.kind(s.pos) {
		case token.LParen, token.LBracket, token.LBrace:
			s.depth++
		case token.RParen, token.RBracket, token.RBrace:
			s.depth--
		}
	}
	if s.next > s.pos {
		s.prev, s.last = s.pos, s.next
	}
	s.seek(s.next)
}

// LA returns the type of the presented token. The grammar looks no further.
func (s *stream) LA(int) int {
	if s.cur == token.EOF {
		return antlr.TokenEOF
	}
	return int(s.cur)
}

// The rest of antlr.TokenStream, which the runtime uses only to describe an error.

func (s *stream) LT(k int) antlr.Token {
	return antlr.NewCommonToken(&antlr.TokenSourceCharStreamPair{}, s.LA(k), antlr.TokenDefaultChannel, int(s.pos), int(s.next)-1)
}

func (s *stream) Get(i int) antlr.Token {
	return antlr.NewCommonToken(&antlr.TokenSourceCharStreamPair{}, int(s.kind(int32(i))), antlr.TokenDefaultChannel, i, i)
}

func (s *stream) Index() int                                    { return int(s.pos) }
func (s *stream) Size() int                                     { return int(s.end) }
func (s *stream) Seek(i int)                                    { s.seek(int32(i)) }
func (s *stream) Reset()                                        { s.seek(0) }
func (*stream) Mark() int                                       { return 0 }
func (*stream) Release(int)                                     {}
func (*stream) GetSourceName() string                           { return "" }
func (*stream) GetTokenSource() antlr.TokenSource               { return nil }
func (*stream) SetTokenSource(antlr.TokenSource)                {}
func (*stream) GetAllText() string                              { return "" }
func (*stream) GetTextFromInterval(antlr.Interval) string       { return "" }
func (*stream) GetTextFromRuleContext(antlr.RuleContext) string { return "" }
func (*stream) GetTextFromTokens(_, _ antlr.Token) string       { return "" }
