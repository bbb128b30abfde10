// This file serves the actions of Statements.g4.

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

// startsOwnStatement reports whether t alone says what kind of statement it starts.
func startsOwnStatement(t token.Kind) bool {
	switch t {
	case token.LBrace, token.Semi, token.KwReturn, token.KwBreak, token.KwContinue, token.KwGoto, token.KwIf,
		token.KwFor, token.KwWhile, token.KwDo, token.KwSwitch, token.KwTry, token.KwCase, token.KwDefault,
		token.KwUsing, token.KwNamespace, token.KwStaticAssert:
		return true
	}
	return false
}

func (p *Cpp) markStatement() {
	switch {
	case startsOwnStatement(p.cur) || p.at(token.KwTemplate, token.KwFor):
	case p.at(token.Ident, token.Colon):
		p.cur = CppLABEL
	case p.cur == token.KwElse:
		p.fail(p.pos, "'else' without a previous 'if'")
	case p.atDeclaration():
		p.mark(CppDECLARATION)
	default:
		p.mark(CppMORE)
	}
}

func (p *Cpp) markInitStatement() {
	allowed := !startsOwnStatement(p.cur) || p.cur == token.Semi || p.cur == token.KwUsing
	if p.unit.closers[p.prev] == 0 && p.kind(p.prev-1) != token.KwFor {
		return // the ")" is missing, so the next semicolon may be that of a later statement
	}
	p.markIf(allowed && p.ahead(token.Semi), CppINIT)
}

// markRange tells the two for statements apart, after the init-statement first, which may be nil.
func (p *Cpp) markRange(first ast.Node) {
	switch {
	case !p.ahead(token.Semi) && p.ahead(token.Colon):
		p.mark(CppRANGE)
	case p.kind(p.start()) == token.KwTemplate:
		p.fail(p.start(), "'template for' needs the form 'template for (declaration : range)'")
	case first == nil:
		p.jump(p.find(token.Semi))
		p.missing(token.Semi)
	default:
		p.mark(CppMORE)
	}
}

// unlessEmpty returns s, or nil for the null statement.
func unlessEmpty(s ast.Node) ast.Node {
	if e, ok := s.(*ast.ExprStmt); ok && e.X == nil {
		return nil
	}
	return s
}

func (p *Cpp) requireConditionInitializer() {
	if p.cur != token.Assign && p.cur != token.LBrace {
		p.expected("initializer")
	}
}

func (p *Cpp) refuseConstevalIf() {
	if p.cur == token.KwConsteval || p.at(token.Not, token.KwConsteval) {
		p.refuse("'if consteval'")
	}
}
