// This file guesses, after a syntax error, where the damaged item ends and what it was meant to declare.

package parser

import "unplus/internal/token"

// Skip says where the next item plausibly starts, after a syntax error in the one at begin.
func (u *Unit) Skip(begin, end int32) int32 {
	s := stream{unit: u, tokens: u.tokens, end: end}
	for i := begin; i < end; {
		k := s.kind(i)
		if k == token.LBrace && u.closers[i] == 0 {
			break
		}
		i = min(s.over(i), end)
		if k == token.RBrace || (k == token.Semi || k == token.LBrace) && !continuesItem(k, s.kind(i)) {
			return i
		}
	}
	return max(end, begin+1)
}

// continuesItem reports whether next belongs to the same item as the semicolon or braces before it.
func continuesItem(before, next token.Kind) bool {
	switch next {
	case token.KwElse, token.KwCatch:
		return true
	case token.Semi, token.Comma, token.LBrace, token.LParen, token.RParen:
		return before == token.LBrace
	}
	return false
}

// Guess is a name that a damaged item seems to declare.
type Guess struct {
	Token  int32
	IsType bool
}

// Declared lists the names that the tokens in [begin, end) seem to declare.
func (u *Unit) Declared(begin, end int32, kind ItemKind) []Guess {
	s := stream{unit: u, tokens: u.tokens, end: end}
	var guesses []Guess
	typedef, initializer, before := false, false, token.Comma
	for i := begin; i < end; i = s.nextOutside(i) {
		switch k := s.kind(i); k {
		case token.KwTypedef:
			typedef = true
		case token.Assign:
			initializer = true
		case token.Comma, token.Semi:
			initializer = false
		case token.Ident:
			isType := isTag(before) || before == token.KwUsing || before == token.KwNamespace
			if next := s.kind(i + 1); next != token.Scope && (isType || precedesDeclarator(before, initializer) &&
				(i > begin || kind == Enumerators)) {
				guesses = append(guesses, Guess{Token: i, IsType: isType || typedef})
			}
		}
		before = s.kind(i)
	}
	return guesses
}

// nextOutside is like over, but enters the parenthesis of "(*name)".
func (s *stream) nextOutside(i int32) int32 {
	if s.kind(i) == token.LParen && isPointer(s.kind(i+1)) {
		return i + 1
	}
	return s.over(i)
}

// precedesDeclarator reports whether an identifier after k is likely to be declared there. In an initializer
// that takes a type before it, where a semicolon was left out.
func precedesDeclarator(k token.Kind, initializer bool) bool {
	if k == token.Ident || k == token.KwAuto || isFundamental(k) {
		return true
	}
	return !initializer && (isPointer(k) || k == token.Greater || k == token.Comma || k == token.LBrace || k == token.KwConst)
}
