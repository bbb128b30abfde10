// This file decides whether a "<" after a name opens template arguments ([temp.names]).

package parser

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/token"
)

func (p *Cpp) markArguments(n *ast.Name, use nameUse) {
	p.markIf(p.cur == token.Less && p.opensArguments(n, use), CppARGUMENTS)
}

func (p *Cpp) opensArguments(n *ast.Name, use nameUse) bool {
	switch part := n.Last; {
	case part.Kind == ast.DecltypePart || part.Kind == ast.ConversionPart:
		return false
	case part.Kind == ast.SplicePart:
		return use == typeUse || n.Typename || part.Template
	case use == typeUse || n.Typename || part.Template || part.Kind != ast.IdentPart:
		return true
	case p.at(token.Less, token.Greater):
		return true
	case !p.greaterAhead():
		return false
	case use == memberUse:
		return p.tryArguments(func(args argList) bool { return p.fitsMember(part.Ident, args) })
	}
	switch p.classify(n) {
	case ast.ValueName:
		// Argument-dependent lookup may find a template, although ordinary lookup finds only functions.
		return p.readingAt(p.pos+1) != expressionOnly &&
			p.tryArguments(func(args argList) bool { return args[0].Type != nil && p.cur == token.LParen })
	case ast.UnknownName:
		if isQualified(n) {
			return p.tryArguments(func(args argList) bool { return p.fitsMember(n.Last.Ident, args) })
		}
		return p.tryArguments(func(args argList) bool { return p.cur == token.LParen || cannotCompare(args) })
	}
	return true
}

// greaterAhead reports whether a ">" could close the "<" here. What it finds holds for every "<" that it
// passes, which keeps a long list of comparisons from being searched once for each.
func (p *Cpp) greaterAhead() bool {
	if m := p.memoAt(p.pos); m.asked&isClosable != 0 {
		return m.held&isClosable != 0
	}
	end := p.find(token.Greater)
	found := p.kind(end) == token.Greater
	for i := p.pos; i < end; i = p.over(i) {
		if p.kind(i) == token.Less {
			p.memoAt(i).answer(isClosable, found)
		}
	}
	return found
}

// tryArguments reports whether template arguments follow that fit, which is asked after the ">".
func (p *Cpp) tryArguments(fit func(argList) bool) bool {
	return p.try(isArgumentList, func() bool {
		var part ast.NamePart
		p.TemplateArguments(&part)
		return fit(part.Args)
	})
}

// cannotCompare reports whether "x<args>" has no reading as comparisons.
func cannotCompare(args argList) bool {
	return slices.ContainsFunc(args, func(a *ast.TemplateArg) bool { return a.Type != nil })
}

// fitsMember reports whether args belong to the member ident of a class that is not known yet.
func (p *Cpp) fitsMember(ident string, args argList) bool {
	if cannotCompare(args) || p.kind(p.pos) == token.Scope {
		return true
	}
	if k := p.kind(p.pos); isWord(k) || k == token.Number || k == token.Char {
		return false
	}
	if p.unit.members == nil {
		p.unit.members = indexMembers(p.unit)
	}
	if !p.unit.members.templates[ident] {
		return false
	}
	if !p.unit.members.data[ident] {
		return true
	}
	// Some class has such a template and some has such a variable: "p->n < a && b > (c)" compares.
	b, binary := args[0].Expr.(*ast.Binary)
	return p.cur == token.LParen && (p.at(token.LParen, token.RParen) || !binary || levelOf(b.Op) > relationalLevel)
}

// memberIndex holds the names that the classes of a unit declare, as far as a scan of the tokens can tell.
type memberIndex struct {
	templates, data map[string]bool
}

func indexMembers(u *Unit) *memberIndex {
	index := &memberIndex{templates: map[string]bool{}, data: map[string]bool{}}
	s := stream{unit: u, tokens: u.tokens, end: int32(len(u.tokens))}
	for i := range s.end {
		if k := s.kind(i); k == token.KwClass || k == token.KwStruct || k == token.KwUnion {
			if s.pos = s.classBrace(i + 1); s.kind(s.pos) == token.LBrace {
				index.addClass(&s, s.pos+1, u.closers[s.pos])
			}
		}
	}
	return index
}

// classBrace gives the "{" of the class whose head continues at i, or another token if it has none.
func (s *stream) classBrace(i int32) int32 {
	for based, open := false, 0; !endsScan(s.kind(i)) && s.kind(i) != token.LBrace; i = s.over(i) {
		switch s.kind(i) {
		case token.Colon:
			based = true
		case token.Less:
			open++
		case token.Greater:
			open--
		}
		if open < 0 && !based {
			break // "class T>" in a template head
		}
	}
	return i
}

// addClass records the declarator-ids between begin and end: the identifiers that a declarator's end follows.
func (m *memberIndex) addClass(s *stream, begin, end int32) {
	templated, open := false, 0
	for i := begin; i < end; i = s.over(i) {
		switch s.kind(i) {
		case token.KwTemplate:
			templated = true
		case token.Semi, token.LBrace:
			templated, open = false, 0
		case token.Less:
			open++
		case token.Greater:
			open--
		case token.Ident:
			switch next := s.kind(i + 1); {
			case open > 0:
			case templated && (next == token.LParen || next == token.Assign || next == token.LBrace):
				m.templates[s.text(i)] = true
			case next == token.Semi || next == token.Comma || next == token.Assign || next == token.LBrace ||
				next == token.Colon || next == token.LBracket:
				m.data[s.text(i)] = true
			}
		}
	}
}
