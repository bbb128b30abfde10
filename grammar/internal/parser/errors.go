// This file ends a parse, or a trial parse, at the first error, and words the error.

package parser

import (
	"strings"

	"github.com/antlr4-go/antlr/v4"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/token"
)

// bailOut is the error strategy that never recovers.
type bailOut struct {
	antlr.DefaultErrorStrategy
	parser *Cpp
}

func (*bailOut) Sync(antlr.Parser)        {}
func (*bailOut) ReportMatch(antlr.Parser) {}

func (b *bailOut) RecoverInline(antlr.Parser) antlr.Token {
	b.parser.noAlternative()
	return nil
}

func (b *bailOut) ReportError(antlr.Parser, antlr.RecognitionException) {
	b.parser.SetError(nil)
	b.parser.noAlternative()
}

// unwind is the value of the panics that end a parse. Any other panic passes through the parser.
type unwind struct{}

func (p *Cpp) parseOrFail(parse func(*Cpp)) {
	defer func() {
		if p.failure != nil {
			_ = recover()
		}
	}()
	parse(p)
}

// backOut ends the innermost trial parse, if there is one.
func (p *Cpp) backOut() {
	if p.trials > 0 {
		p.backingOut = true
		panic(unwind{})
	}
}

func (p *Cpp) abort(d *diag.Diagnostic) {
	p.failure = d
	panic(unwind{})
}

// fail reports an error at token i.
func (p *Cpp) fail(i int32, format string, args ...any) {
	p.backOut()
	p.abort(diag.Errorf(p.tokens[i].Pos, format, args...))
}

// exceed ends the parse at a limit, which no trial parse can get around.
func (p *Cpp) exceed(format string, limit int) {
	d := diag.Errorf(p.tokens[p.pos].Pos, format, limit)
	d.Fatal = true
	p.abort(d)
}

// refuse reports valid code that has no syntax tree.
func (p *Cpp) refuse(what string) {
	p.backOut()
	p.abort(diag.Unsupported(p.tokens[p.pos].Pos, "%s", what))
}

func (p *Cpp) refuseAt(t token.Kind, what string) {
	if p.cur == t {
		p.refuse(what)
	}
}

// refuseForeign refuses the current token if it belongs to a part of the language that has no rules.
func (p *Cpp) refuseForeign() {
	switch t, _ := p.typeAt(p.pos); t {
	case token.KwCoAwait, token.KwCoYield, token.KwCoReturn:
		p.refuse("coroutines")
	case token.KwAsm:
		p.refuse("inline assembly")
	case token.KwExport:
		p.refuse("modules")
	case CppFOREIGN:
		p.refuse("'" + p.text(p.pos) + "'")
	}
	if p.unit.reflection {
		p.refuseRecent()
	}
}

// refuseRecent refuses the syntax of C++26, other than reflection, at which a parse has failed.
func (p *Cpp) refuseRecent() {
	switch here, next := p.kind(p.pos), p.kind(p.pos+1); {
	case here == token.Ellipsis && next == token.LBracket:
		p.refuse("pack indexing")
	case here == token.Ellipsis && next == token.Ident && (p.kind(p.prev) == token.LBracket || p.kind(p.prev) == token.Comma):
		p.refuse("a pack of structured bindings")
	case here == token.LParen && p.kind(p.prev) == token.KwDelete:
		p.refuse("a reason after '= delete'")
	case here == token.LBrace && p.kind(p.prev) == token.KwConsteval:
		p.refuse("a consteval block")
	case p.kind(p.prev) == token.Comma && p.kind(p.itemBegin) == token.KwStaticAssert:
		p.refuse("a computed message of static_assert")
	}
}

// noAlternative reports that the current rule cannot go on.
func (p *Cpp) noAlternative() {
	switch p.rules[len(p.rules)-1].rule {
	case CppRULE_namePart:
		p.expected("unqualified-id")
	case CppRULE_operatorName:
		p.expected("an operator or type")
	case CppRULE_directInitializer:
		p.expected("'(' or '{'")
	case CppRULE_designated:
		p.expected("'=' or '{'")
	case CppRULE_capture, CppRULE_usingDeclaration, CppRULE_baseSpecifier, CppRULE_namespaceDeclaration:
		p.expected("identifier")
	case CppRULE_templateParameter:
		p.expected("'class' or 'typename'")
	case CppRULE_query:
		p.expected("'('")
	default:
		p.expected("primary-expression")
	}
}

// missing reports the absence of a token. Like g++, it puts closing punctuation on the line that lacks it.
func (p *Cpp) missing(want token.Kind) {
	p.backOut()
	switch want {
	case token.Semi, token.RParen, token.RBracket, token.Colon, token.Comma:
		p.expectedAt(p.last-1, "'"+want.String()+"'")
	case CppNAME, CppWORD:
		p.expected("identifier")
	case token.String:
		p.expected("string literal")
	case CppCLOSE:
		p.expected("'>'")
	case CppFOLD:
		p.expected("binary operator")
	default:
		p.expected("'" + want.String() + "'")
	}
}

func (p *Cpp) expected(what string) { p.expectedAt(p.pos, what) }

func (p *Cpp) expectedAt(i int32, what string) {
	p.backOut()
	p.refuseForeign()
	p.blameUnknownName()
	if p.tokens[p.pos].Kind == token.EOF {
		p.fail(p.pos-1, "expected %s at end of input", what)
	}
	p.fail(i, "expected %s before '%s'", what, p.text(p.pos))
}

func (p *Cpp) requireMore(what string) {
	if p.cur == token.EOF {
		p.expected(what)
	}
}

// blameUnknownName explains a syntax error by an earlier name that was taken for a value because it is undeclared.
func (p *Cpp) blameUnknownName() {
	for i := range len(p.memos) {
		n := p.memos[i].names[valueUse]
		if n == nil || n.End > p.pos || n.Last.Kind != ast.IdentPart {
			continue
		}
		next := p.kind(n.End)
		switch {
		case n.End == p.pos && next == token.Ident && p.classify(n) == ast.UnknownName:
			p.notAType(n)
		case isQualified(n) || next == token.LParen || strings.HasPrefix(n.Last.Ident, "__"):
		case p.classify(n) == ast.UnknownName:
			p.fail(n.Begin, "'%s' was not declared in this scope", n.Last.Ident)
		}
	}
}

func (p *Cpp) notAType(n *ast.Name) {
	p.backOut()
	name := p.spell(ast.Span{Begin: n.Begin, End: n.Last.Begin}) + n.Last.Ident
	if p.context.Kind == Declarations && n.Begin == p.itemBegin && (name == "import" || name == "module") {
		p.refuse("modules")
	}
	d := diag.Errorf(p.tokens[n.Begin].Pos, "'%s' does not name a type", name)
	if isQualified(n) && p.classify(n) == ast.UnknownName {
		d.Notef(d.Pos, "a member of a dependent type needs 'typename' before it")
	}
	p.abort(d)
}

// spell gives the text of s, with spaces only between words.
func (s *stream) spell(span ast.Span) string {
	var b strings.Builder
	for i := span.Begin; i < span.End; i++ {
		if i > span.Begin && isWord(s.kind(i-1)) && isWord(s.kind(i)) {
			b.WriteByte(' ')
		}
		b.WriteString(s.text(i))
	}
	return b.String()
}

func isWord(k token.Kind) bool { return k == token.Ident || k.IsKeyword() }
