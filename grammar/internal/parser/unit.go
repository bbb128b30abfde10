// Package parser holds the parser that ANTLR generates from the .g4 files, the token stream that it reads,
// and the functions that the grammar's actions call.
package parser

import (
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/token"
)

// Names tells the parser what a name is.
type Names interface {
	Classify(name *ast.Name, q Query) ast.NameKind
}

// Query holds the circumstances in which a name is looked up.
type Query struct {
	// Within is the qualified declarator-id or class name that precedes the name. Unqualified lookup starts
	// in its qualifier.
	Within *ast.Name
	// BeforeScope says that only types, templates and namespaces count.
	BeforeScope bool
}

// ItemKind says what a Body is a sequence of.
type ItemKind uint8

// The kinds of items.
const (
	Declarations ItemKind = iota
	Members
	Enumerators
	Statements
	MemberInits
)

// Context says where an item stands.
type Context struct {
	Kind  ItemKind
	Class string // for Members, the name of the class
}

// Unit is what the parses of one translation unit share.
type Unit struct {
	tokens     []token.Token
	names      Names
	reflection bool
	idle       []*Cpp // Classify may start a parse while another is under way, so there is a pool

	closers   []int32        // see matchBrackets
	slots     []int32        // see Cpp.memoAt
	templated map[int32]bool // the tokens that follow a template head
	members   *memberIndex   // built on first use
}

// NewUnit prepares to parse tokens, which end with an EOF.
func NewUnit(tokens []token.Token, names Names) *Unit {
	return &Unit{
		tokens:    tokens,
		names:     names,
		closers:   matchBrackets(tokens),
		slots:     make([]int32, len(tokens)),
		templated: map[int32]bool{},
	}
}

// Item parses the item at begin.
func (u *Unit) Item(begin, end int32, ctx Context) (ast.Node, *diag.Diagnostic) {
	var n ast.Node
	err := u.run(ast.Span{Begin: begin, End: end}, ctx, func(p *Cpp) {
		switch ctx.Kind {
		case Declarations, Members:
			n = p.Declaration().GetN()
		case Enumerators:
			n = p.Enumerator().GetN()
		case Statements:
			n = p.Statement().GetN()
		case MemberInits:
			n = p.MemberInitializer().GetN()
		}
	})
	if head, ok := n.(*ast.TemplateHead); ok {
		u.templated[head.End] = true
	}
	return n, err
}

// Initializer parses the tokens of an ast.DeferredInit.
func (u *Unit) Initializer(s ast.Span) (*ast.Initializer, *diag.Diagnostic) {
	var n *ast.Initializer
	err := u.run(s, Context{Kind: Statements}, func(p *Cpp) {
		parsed := p.Initializer().GetN()
		if p.cur != token.EOF {
			p.missing(u.tokens[s.End].Kind)
		}
		n = parsed
	})
	return n, err
}

// run lets parse use a parser that stands at the start of s.
func (u *Unit) run(s ast.Span, ctx Context, parse func(*Cpp)) *diag.Diagnostic {
	var p *Cpp
	if last := len(u.idle) - 1; last >= 0 {
		p, u.idle = u.idle[last], u.idle[:last]
	} else {
		p = newParser(u)
	}
	p.begin(s, ctx)
	p.parseOrFail(parse)
	u.idle = append(u.idle, p)
	return p.failure
}
