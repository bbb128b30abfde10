// Package grammar parses C++ into the trees of package ast, one item at a time. README.md explains how.
package grammar

import (
	"unplus/grammar/internal/parser"
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/token"
)

//go:generate go run ./internal/generate

// Names tells the parser what a name is. Classify gets the name up to and including the part in question,
// without that part's template arguments, and must not keep it. It may call the Parser.
type Names = parser.Names

// Query holds the circumstances in which a name is looked up.
type Query = parser.Query

// Context says where an item stands.
type Context = parser.Context

// ItemKind says what a Body is a sequence of.
type ItemKind = parser.ItemKind

// The kinds of items.
const (
	Declarations = parser.Declarations
	Members      = parser.Members
	Enumerators  = parser.Enumerators
	Statements   = parser.Statements
	MemberInits  = parser.MemberInits
)

// Parser parses the items of one translation unit. It is re-entrant, but not safe for concurrent use.
type Parser struct{ unit *parser.Unit }

// New makes a Parser for unit.
func New(unit *token.Unit, names Names) *Parser {
	return &Parser{parser.NewUnit(unit, names)}
}

// AllowReflection turns on the syntax that C++26 has for reflection, splices and expansion statements.
func (p *Parser) AllowReflection() { p.unit.AllowReflection() }

// Item parses the one item that starts at token begin and ends no later than end. Its Span says where.
func (p *Parser) Item(begin, end int32, ctx Context) (ast.Node, *diag.Diagnostic) {
	return p.unit.Item(begin, end, ctx)
}

// Skip says where the next item plausibly starts, after a syntax error in the one at begin.
func (p *Parser) Skip(begin, end int32) int32 {
	return p.unit.Skip(begin, end)
}

// Guess is a name that a damaged item seems to declare.
type Guess = parser.Guess

// Declared lists the names that the item in s, which has a syntax error, seems to declare.
func (p *Parser) Declared(s ast.Span, kind ItemKind) []Guess {
	return p.unit.Declared(s.Begin, s.End, kind)
}

// Initializer parses the tokens of an ast.DeferredInit.
func (p *Parser) Initializer(s ast.Span) (*ast.Initializer, *diag.Diagnostic) {
	return p.unit.Initializer(s)
}
