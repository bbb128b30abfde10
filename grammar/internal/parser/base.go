// This file holds the state of a parse and fits it to what the generated code calls.

package parser

import (
	"github.com/antlr4-go/antlr/v4"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/token"
)

// These limits bound the depth of an item's tree, through which the later stages recurse.
const (
	maxRules       = 20000   // nested rule invocations
	maxOperators   = 100_000 // in a row, as in "a + b + c" or "a.b().c()"
	maxDerivations = 1024    // pointers, arrays and parameter lists in one declarator
)

// The list types, named for the grammar's rule signatures.
type (
	argList     = []*ast.TemplateArg
	attrList    = []*ast.Attribute
	exprList    = []ast.Expr
	handlerList = []*ast.Handler
)

// base is the superclass of the generated parser. Its methods replace those of ANTLR's that would build a
// parse tree or look at a token before the grammar has said what to make of it.
type base struct {
	*antlr.BaseParser
	stream
	strategy antlr.ErrorStrategy
	contexts contexts
	serial   int // counts the items

	context   Context
	itemBegin int32
	rules     []invocation
	name      *ast.Name  // what the folded token that was last presented stands for
	within    *ast.Name  // see Query.Within
	access    ast.Access // before the name of a member that is being read
	deferring bool       // default arguments are deferred
	locals    []local
	memos     []memo

	trials     int // the number of trial parses under way
	backingOut bool
	failure    *diag.Diagnostic
}

// invocation is a rule that is being parsed.
type invocation struct {
	rule, start int32
	operators   int32 // the longest row of them in what it has consumed
}

// recycler hands out the contexts of one rule. They are dead once their item is parsed, so the next item
// gets the same ones; otherwise they would take twice the memory of the syntax tree.
type recycler[T any] struct {
	all          []*T
	used, serial int
}

const maxRecycled = 4096

func (r *recycler[T]) next(serial int) *T {
	if r.serial != serial {
		r.used, r.serial = 0, serial
	}
	if r.used == maxRecycled { // a long table of data
		return new(T)
	}
	if r.used == len(r.all) {
		r.all = append(r.all, new(T))
	}
	var zero T
	c := r.all[r.used]
	*c = zero
	r.used++
	return c
}

// newParser does without NewCpp, which decodes the ATN: an LL(1) parser never consults it.
func newParser(u *Unit) *Cpp {
	p := &Cpp{}
	p.unit = u
	p.BaseParser = antlr.NewBaseParser(&p.stream)
	p.strategy = &bailOut{parser: p}
	return p
}

func (p *Cpp) begin(s ast.Span, ctx Context) {
	p.serial++
	p.tokens = p.unit.tokens
	p.context, p.itemBegin = ctx, s.Begin
	p.rules, p.locals, p.memos = p.rules[:0], p.locals[:0], p.memos[:0]
	p.within, p.deferring = nil, ctx.Kind == Members
	p.trials, p.failure = 0, nil
	p.end, p.cursor = s.End, cursor{angle: -1}
	p.jump(s.Begin)
}

// GetTokenStream returns the stream.
func (b *base) GetTokenStream() antlr.TokenStream { return &b.stream }

// GetErrorHandler returns the strategy that ends the parse at the first error.
func (b *base) GetErrorHandler() antlr.ErrorStrategy { return b.strategy }

// EnterRule notes where a rule starts. It takes the context as any: the conversion to antlr.ParserRuleContext would
// build a method table at run time for each rule, which shows in a short translation.
func (p *Cpp) EnterRule(_ any, _, rule int) {
	if len(p.rules) == maxRules {
		p.exceed("constructs are nested deeper than the limit of %d grammar rules", maxRules)
	}
	p.rules = append(p.rules, invocation{rule: int32(rule), start: p.pos})
}

// EnterOuterAlt does nothing.
func (*base) EnterOuterAlt(any, int) {}

// ExitRule undoes EnterRule.
func (b *base) ExitRule() {
	top := len(b.rules) - 1
	if top > 0 {
		b.rules[top-1].operators = max(b.rules[top-1].operators, b.rules[top].operators)
	}
	b.rules = b.rules[:top]
}

// Consume moves past the current token. The actions read tokens by index, so it returns none.
func (b *base) Consume() antlr.Token {
	b.stream.Consume()
	return nil
}

// Match consumes a token of the given type, or fails. END is present wherever it is asked for.
func (p *Cpp) Match(tokenType int) antlr.Token {
	switch want := token.Kind(tokenType); {
	case p.cur == want:
		p.stream.Consume()
	case want != CppEND:
		p.missing(want)
	}
	return nil
}

// start is the index of the current rule's first token.
func (b *base) start() int32 { return b.rules[len(b.rules)-1].start }

// span covers what the current rule has consumed.
func (b *base) span() ast.Span { return ast.Span{Begin: b.start(), End: max(b.start(), b.last)} }

// finish gives n the span of the current rule.
func (b *base) finish(n ast.Node) { ast.SetRange(n, b.span()) }

// finishFrom makes n extend from the start of first to here.
func (b *base) finishFrom(first, n ast.Node) {
	ast.SetRange(n, ast.Span{Begin: first.Range().Begin, End: b.last})
}

// GetSourceName picks one of the two methods of that name that base inherits.
func (b *base) GetSourceName() string { return b.stream.GetSourceName() }
