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
		access := p.access
		return p.tryArguments(func(args argList) bool { return p.fitsMember(n, access, args) })
	}
	switch p.classify(n) {
	case ast.ValueName:
		// Argument-dependent lookup may find a template, although ordinary lookup finds only functions.
		return p.readingAt(p.pos+1) != expressionOnly &&
			p.tryArguments(func(args argList) bool { return args[0].Type != nil && p.cur == token.LParen })
	case ast.UnknownName:
		if isQualified(n) {
			return p.tryArguments(func(args argList) bool { return p.fitsMember(n, ast.Access{}, args) })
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

// fitsMember reports whether args belong to n, a member whose class the tokens so far do not tell. Where only
// the name's meaning can decide, sema is asked.
func (p *Cpp) fitsMember(n *ast.Name, access ast.Access, args argList) bool {
	switch k := p.kind(p.pos); {
	case p.angle == p.depth: // the ">" may close other arguments
	case cannotCompare(args) || k == token.Scope:
		return true
	case isWord(k) || k == token.Number || k == token.Char || k == token.String:
		return false
	case !p.continuesComparison():
		return true
	}
	switch p.unit.names.Classify(withoutArguments(n), p.queryWithLocals(access)) {
	case ast.ValueName:
		return false
	case ast.UnknownName:
		// The object's type is needed before it can be worked out. Sema refuses whichever reading is wrong.
		b, binary := args[0].Expr.(*ast.Binary)
		return cannotCompare(args) || !p.continuesComparison() || p.cur == token.LParen && (!binary || levelOf(b.Op) > relationalLevel)
	default:
		return true
	}
}

// continuesComparison reports whether the punctuator here could follow the ">" of a comparison or start a shift.
func (p *Cpp) continuesComparison() bool {
	switch p.kind(p.pos) {
	case token.LParen:
		return p.kind(p.pos+1) != token.RParen
	case token.Plus, token.Minus, token.Star, token.Amp, token.Not, token.Tilde, token.Inc, token.Dec, token.LBracket, token.Greater:
		return true
	}
	return false
}
