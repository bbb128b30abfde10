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
	// Around is set where the answer needs more of the current item. It is then ValueName for a member of a
	// dependent type, and UnknownName only if the type cannot be told.
	Around *ast.Surroundings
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
	source     *token.Unit
	tokens     []token.Token // those of source that have been taken in
	names      Names
	reflection bool
	idle       []*Cpp // Classify may start a parse while another is under way, so there is a pool

	closers   []int32        // see matchBrackets
	slots     []int32        // see Cpp.memoAt
	templated map[int32]bool // the tokens that follow a template head
}

// NewUnit prepares to parse the tokens of source, which may get more of them between and during parses.
func NewUnit(source *token.Unit, names Names) *Unit {
	u := &Unit{
		source:    source,
		names:     names,
		closers:   make([]int32, 0, cap(source.Tokens)),
		slots:     make([]int32, 0, cap(source.Tokens)),
		templated: map[int32]bool{},
	}
	u.takeTokens()
	return u
}

// takeTokens takes in the tokens that have been added to the source.
func (u *Unit) takeTokens() {
	known, added := len(u.tokens), len(u.source.Tokens)-len(u.tokens)
	if added == 0 {
		return
	}
	u.tokens = u.source.Tokens
	u.closers = append(u.closers, make([]int32, added)...)
	u.slots = append(u.slots, make([]int32, added)...)
	matchBrackets(u.tokens, u.closers, known)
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
	u.takeTokens()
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
