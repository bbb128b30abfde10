// This file finds the ends of token ranges without parsing them.

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

// matchBrackets sets closers, for each opening bracket from the token first on, to the index of its partner, if it
// has one. Braces pair up regardless of other brackets that are left open between them.
func matchBrackets(tokens []token.Token, closers []int32, first int) {
	var open []int32
	pop := func(opener token.Kind, closer int) {
		if top := len(open) - 1; top >= 0 && tokens[open[top]].Kind == opener {
			closers[open[top]] = int32(closer)
			open = open[:top]
		}
	}
	for i := first; i < len(tokens); i++ {
		switch tokens[i].Kind {
		case token.LParen, token.LBracket, token.LBrace:
			open = append(open, int32(i))
		case token.RParen:
			pop(token.LParen, i)
		case token.RBracket:
			pop(token.LBracket, i)
		case token.RBrace:
			for len(open) > 0 && tokens[open[len(open)-1]].Kind != token.LBrace {
				open = open[:len(open)-1]
			}
			pop(token.LBrace, i)
		}
	}
}

// over gives the index after token i or, if that opens a bracket, after its partner.
func (s *stream) over(i int32) int32 {
	if i >= s.end {
		return i
	}
	return max(i, s.unit.closers[i]) + 1
}

// endsScan reports whether k ends whatever bracket or statement a scan is in.
func endsScan(k token.Kind) bool {
	return k == token.Semi || k == token.RParen || k == token.RBracket || k == token.RBrace || k == token.EOF
}

// closingBrace gives the partner of the brace at open.
func (p *Cpp) closingBrace(open int32) int32 {
	closer := p.unit.closers[open]
	if closer == 0 || closer >= p.end {
		p.fail(p.end-1, "expected '}' at end of input")
	}
	return closer
}

// skipBody passes over the contents of the brace that was just consumed.
func (p *Cpp) skipBody() *ast.Body {
	body := &ast.Body{Span: ast.Span{Begin: p.last, End: p.closingBrace(p.prev)}}
	p.jump(body.End)
	return body
}

// skipMemberInitializers passes over a constructor's initializer list, up to the brace of its body.
func (p *Cpp) skipMemberInitializers() *ast.Body {
	body := &ast.Body{Span: ast.Span{Begin: p.last, End: p.last}}
	for named := false; !endsScan(p.kind(body.End)); body.End = p.over(body.End) {
		k := p.kind(body.End)
		if k == token.LBrace && !named {
			break
		}
		named = k == token.Ident || k == token.Greater || isFundamental(k) ||
			k == token.LParen && p.kind(body.End-1) == token.KwDecltype
	}
	if body.End == body.Begin {
		p.expected("identifier")
	}
	p.jump(body.End)
	return body
}

// skipInitializer passes over a default argument or default member initializer whose first token is at begin.
func (p *Cpp) skipInitializer(begin int32) *ast.DeferredInit {
	var end int32
	if p.kind(begin) == token.LBrace {
		end = p.closingBrace(begin) + 1
	} else {
		end = p.clauseEnd(begin + 1)
	}
	p.jump(end)
	return &ast.DeferredInit{Span: ast.Span{Begin: begin, End: end}}
}

// clauseEnd finds the end of the initializer-clause at i, although the templates in it may be undeclared yet.
func (s *stream) clauseEnd(i int32) int32 {
	less, conditionals := false, 0
	for ; !endsScan(s.kind(i)); i = s.over(i) {
		switch s.kind(i) {
		case token.KwOperator:
			if s.kind(i+1) == token.Comma {
				i++
			}
		case token.Less:
			less = true
		case token.Question:
			conditionals++
		case token.Colon:
			conditionals--
		case token.Comma:
			if conditionals <= 0 && (!less || !s.closesAngle(i)) {
				return i
			}
		}
	}
	return i
}

// closesAngle reports whether a ">" without a partner follows i before the next initializer. A declarator or
// parameter has none, so the comma at i then separates template arguments.
func (s *stream) closesAngle(i int32) bool {
	for open := 0; !endsScan(s.kind(i)) && s.kind(i) != token.Assign; i = s.over(i) {
		switch s.kind(i) {
		case token.Less:
			open++
		case token.Greater:
			if open--; open < 0 {
				return true
			}
		}
	}
	return false
}

// find gives the first token of kind k from here to the end of the enclosing bracket or statement, or that end.
func (s *stream) find(k token.Kind) int32 {
	i := s.pos
	for s.kind(i) != k && !endsScan(s.kind(i)) {
		i = s.over(i)
	}
	return i
}

// ahead reports whether find would find a k.
func (s *stream) ahead(k token.Kind) bool { return s.kind(s.find(k)) == k }
