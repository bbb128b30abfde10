// This file settles the ambiguities between types and expressions: by a look at the next tokens where that
// is enough, and otherwise by a trial parse whose outcome is remembered.

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

// question is what a trial parse finds out. Each is a bit.
type question uint8

const (
	isDeclaration question = 1 << iota
	isCondition
	isParameterList
	isParenType
	isCastType
	isTypeArgument
	isArgumentList
	isClosable
)

// memo is what the parse of the current item has learned about one token.
type memo struct {
	pos         int32
	names       [nameUses]*ast.Name // the names that start here
	kind        ast.NameKind        // of the name that ends with this identifier
	classified  bool
	asked, held question
}

// memoAt returns the memo of token i, which is valid until the next call. The unit's slots say where it
// would be, so nothing has to be cleared between items.
func (p *Cpp) memoAt(i int32) *memo {
	slot := p.unit.slots[i]
	if int(slot) >= len(p.memos) || p.memos[slot].pos != i {
		slot = int32(len(p.memos))
		p.unit.slots[i] = slot
		p.memos = append(p.memos, memo{pos: i})
	}
	return &p.memos[slot]
}

// try reports whether parse, run from here, meets no error and returns true. It consumes nothing.
func (p *Cpp) try(q question, parse func() bool) bool {
	if m := p.memoAt(p.pos); m.asked&q != 0 {
		return m.held&q != 0
	}
	cursor, within, deferring, rules, scope := p.cursor, p.within, p.deferring, len(p.rules), p.openScope()
	p.trials++
	held := p.attempt(parse)
	p.trials--
	p.cursor, p.within, p.deferring, p.rules = cursor, within, deferring, p.rules[:rules]
	p.closeScope(scope)

	p.memoAt(p.pos).answer(q, held)
	return held
}

func (m *memo) answer(q question, held bool) {
	m.asked |= q
	if held {
		m.held |= q
	}
}

func (p *Cpp) attempt(parse func() bool) bool {
	defer func() {
		if p.backingOut {
			p.backingOut = false
			_ = recover()
		}
	}()
	return parse()
}

// reading is what the first tokens say about whether specifiers or an expression start at some point.
type reading uint8

const (
	expressionOnly reading = iota
	specifiersOnly
	ambiguous // a simple type and a parenthesis
)

func (p *Cpp) readingAt(i int32) reading {
	t, end := p.typeAt(i)
	switch {
	case t == CppNAME:
		n := p.nameAt(i, valueUse)
		if !p.namesSpecifier(n) {
			return expressionOnly
		}
		end = n.End
	case t == token.KwTypeof || t == CppBUILTIN_TYPE:
		end = p.over(end)
	case isFundamental(t) || isComputed(t):
	case isTag(t) || isAttribute(t) || flagOf(t) != 0:
		return specifiersOnly
	default:
		return expressionOnly
	}
	switch p.kind(end) {
	case token.LBrace:
		return expressionOnly
	case token.LParen:
		return p.readingInParens(end + 1)
	}
	return specifiersOnly
}

// readingInParens rules out a declarator or parameters by the token at i, which follows "T(".
func (p *Cpp) readingInParens(i int32) reading {
	switch p.kind(i) {
	case token.Number, token.Char, token.String, token.Minus, token.Not, token.LBrace,
		token.KwThis, token.KwTrue, token.KwFalse, token.KwNullptr, token.KwNew, token.KwSizeof:
		return expressionOnly
	}
	return ambiguous
}

// namesSpecifier reports whether n is a type, or the constraint of a placeholder. It spares the lookup where
// no type could stand before the next token.
func (p *Cpp) namesSpecifier(n *ast.Name) bool {
	if p.beforePlaceholder(n) {
		return true
	}
	switch next := p.kind(n.End); next {
	case token.Star, token.Amp, token.AndAnd, token.LParen, token.RParen, token.LBracket, token.Scope,
		token.Ellipsis, token.Assign, token.Semi:
		return p.isType(n)
	case token.Comma, token.Greater:
		return n.Last.Template && !n.Last.HasArgs || p.isType(n)
	default:
		return isWord(next) && p.isType(n)
	}
}

// startsType combines the reading at i with a trial parse from here.
func (p *Cpp) startsType(i int32, q question, parse func() bool) bool {
	r := p.readingAt(i)
	return r == specifiersOnly || r == ambiguous && p.try(q, parse)
}

// atDeclaration applies [stmt.ambig].
func (p *Cpp) atDeclaration() bool {
	if p.at(token.Ident, token.Assign) || p.at(token.Ident, token.LBracket) && p.kind(p.pos+2) != token.LBracket {
		return false
	}
	return p.startsType(p.pos, isDeclaration, func() bool {
		p.SimpleDeclaration(nil)
		return true
	})
}

func (p *Cpp) markCondition() {
	p.markIf(p.startsType(p.pos, isCondition, func() bool {
		p.Declarator(p.Specifiers(nil, objectSpec).GetN(), &ast.Declarator{}, namedForm)
		return p.cur == token.Assign || p.cur == token.LBrace
	}), CppDECLARATION)
}

// atParameters tells a parameter list from a parenthesized initializer ([dcl.ambig.res]).
func (p *Cpp) atParameters() bool {
	first := p.pos + 1
	t, _ := p.typeAt(first)
	if t == token.RParen || t == token.Ellipsis || t == CppFOREIGN {
		return true
	}
	// After a qualified declarator-id, a dependent name is a type ([temp.res.general]).
	if t == CppNAME && p.within != nil {
		if n := p.nameAt(first, valueUse); p.kind(n.End) != token.LParen && p.classify(n) == ast.UnknownName {
			return p.try(isParameterList, p.parseParameters)
		}
	}
	return p.startsType(first, isParameterList, p.parseParameters)
}

func (p *Cpp) parseParameters() bool {
	p.Parameters(&ast.DeclOp{})
	return true
}

// atParenType reports whether a type-id in parentheses follows ([dcl.ambig.res]). Nothing is cast to a
// function type, so for isCastType "(T())" is an expression.
func (p *Cpp) atParenType(q question) bool {
	return p.cur == token.LParen && p.startsType(p.pos+1, q, func() bool {
		p.Consume()
		t := p.TypeId(typeSpec, abstractForm).GetN()
		return p.cur == token.RParen && (q != isCastType || functionOf(t.Decl) == nil)
	})
}

func (p *Cpp) markParenType() { p.markIf(p.atParenType(isParenType), CppTYPE) }

// markPlacement tells "new (place) T" from "new (T)" ([expr.new]).
func (p *Cpp) markPlacement() {
	if p.cur == token.LParen && !p.atParenType(isCastType) {
		next := p.kind(p.over(p.pos))
		p.markIf(isWord(next) || next == token.Scope || next == token.LParen, CppPLACEMENT)
	}
}

func (p *Cpp) markTypeArgument() {
	list := p.rules[len(p.rules)-2].start
	if p.pos != list && list >= 2 && p.text(list-2) == "__builtin_offsetof" {
		return // a member, whatever else has that name
	}
	p.markIf(p.startsType(p.pos, isTypeArgument, func() bool {
		p.TypeId(typeSpec, abstractForm)
		return p.cur == token.Comma || p.cur == CppCLOSE || p.cur == token.RParen || p.cur == token.Ellipsis
	}), CppTYPE)
}
