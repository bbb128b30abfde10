// This file serves the rules for C++26's reflection: "^^", "[: :]" and "template for".

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

// AllowReflection turns the syntax on. It also corrects the one place where its tokens are scanned wrongly:
// "[:::" is "[:" and "::" ([lex.pptoken]).
func (u *Unit) AllowReflection() {
	u.reflection = true
	for t := u.tokens; len(t) > 2; t = t[1:] {
		if t[0].Kind == token.LBracket && t[1].Kind == token.Scope && t[2].Kind == token.Colon {
			t[1].Kind, t[1].Text, t[2].Kind, t[2].Text = token.Colon, ":", token.Scope, "::"
		}
	}
}

func (s *stream) opensSplice(i int32) bool {
	return s.kind(i) == token.LBracket && s.kind(i+1) == token.Colon
}

// hasSplice reports whether n starts with a splice, whose meaning only sema can tell.
func hasSplice(n *ast.Name) bool {
	if len(n.Qualifier) > 0 {
		return n.Qualifier[0].Kind == ast.SplicePart
	}
	return n.Last.Kind == ast.SplicePart
}

func (p *Cpp) requireReflection(what string) {
	if !p.unit.reflection {
		p.fail(p.prev, "%s needs -std=c++26", what)
	}
}

func (p *Cpp) requireSecondCaret() {
	if p.cur != token.Caret {
		p.fail(p.prev, "expected primary-expression before '^'; the reflection operator is spelled '^^'")
	}
	p.requireReflection("the reflection operator '^^'")
}

// markReflected tells the operands of "^^" apart ([expr.reflect]).
func (p *Cpp) markReflected() {
	switch {
	case p.kind(p.pos) == token.Scope && p.kind(p.pos+1) != token.Ident && p.kind(p.pos+1) != token.KwOperator &&
		p.kind(p.pos+1) != token.KwTemplate:
		p.present(token.Scope, p.pos+1)
	case p.cur != CppNAME:
		p.mark(CppTYPE)
	default:
		n := p.nameAt(p.pos, valueUse)
		if p.isType(n) && (n.Typename || n.Last.HasArgs || p.classify(n) != ast.TypeTemplateName) {
			p.mark(CppTYPE)
		} else {
			p.presentName(CppNAME, n)
		}
	}
}
