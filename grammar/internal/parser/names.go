// This file folds names into single tokens and finds out what they are.

package parser

import (
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
)

// nameUse says how a "<" after a part of a name is read.
type nameUse uint8

const (
	valueUse  nameUse = iota // by what the part names
	memberUse                // by what follows: after "." and "->" nothing can be looked up yet
	typeUse                  // always as template arguments
	nameUses
)

// nameAt parses the name that starts at token i, without consuming it.
func (p *Cpp) nameAt(i int32, use nameUse) *ast.Name {
	m := p.memoAt(i)
	if n := m.names[use]; n != nil {
		return n
	}
	if n := m.names[valueUse]; use == typeUse && n != nil && p.kind(n.End) != token.Less {
		return n
	}
	if next := p.kind(i + 1); p.kind(i) == token.Ident && next != token.Scope && next != token.Less {
		m.names[use] = p.plainName(i)
		return m.names[use]
	}
	saved := p.cursor
	p.seek(i)
	n := p.NameParts(use).GetN()
	p.cursor = saved
	p.memoAt(i).names[use] = n
	return n
}

// plainName is the name that consists of the identifier at i.
func (p *Cpp) plainName(i int32) *ast.Name {
	both := &struct {
		name ast.Name
		part ast.NamePart
	}{}
	span := ast.Span{Begin: i, End: i + 1}
	both.part.Span, both.part.Ident = span, p.text(i)
	both.name.Span, both.name.Last = span, &both.part
	return &both.name
}

func (p *Cpp) presentName(t token.Kind, n *ast.Name) {
	p.name = n
	p.present(t, n.End)
}

// foldName presents the name that starts here as one NAME.
func (p *Cpp) foldName(use nameUse) {
	if p.cur != CppNAME && p.cur != token.Tilde && p.cur != token.KwTemplate {
		p.expected("identifier")
	}
	p.presentName(CppNAME, p.nameAt(p.pos, use))
}

// foldMember presents the name that follows "object." or "object->".
func (p *Cpp) foldMember(object ast.Expr) {
	outer := p.access
	p.access = ast.Access{Object: object, Arrow: p.previous() == token.Arrow}
	p.foldName(memberUse)
	p.access = outer
}

// ident is the text of the NAME that was just consumed, which has to be an identifier.
func (p *Cpp) ident() string {
	if p.kind(p.prev) != token.Ident {
		p.seek(p.prev)
		p.expected("identifier")
	}
	return p.text(p.prev)
}

func (p *Cpp) identPart() *ast.NamePart {
	return &ast.NamePart{Span: ast.Span{Begin: p.prev, End: p.last}, Ident: p.ident()}
}

func (p *Cpp) newPart(n *ast.Name) *ast.NamePart {
	n.Last = &ast.NamePart{}
	return n.Last
}

func (p *Cpp) markQualifier(n *ast.Name) {
	if p.cur == CppNAME && p.kind(p.pos) == token.Scope && canBeType(n) {
		p.cur = CppQUALIFIER
	}
}

// enterQualifier lets the type of a conversion function that is declared outside its class name that class's members.
// It returns what to put back.
func (p *Cpp) enterQualifier(n *ast.Name, use nameUse) (outer *ast.Name) {
	outer = p.within
	if outer == nil && isQualified(n) && use != memberUse && p.context.Kind == Declarations {
		p.within = n
	}
	return outer
}

func (p *Cpp) markOperatorName() {
	switch k := p.kind(p.pos); {
	case k == token.Greater:
		p.present(p.operatorAt(p.pos))
	case k != token.KwNew && k != token.KwDelete && (isWord(k) || k == token.Scope):
		p.mark(CppTYPE)
	}
}

func (p *Cpp) markLiteralSuffix() {
	if p.text(p.prev) == `""` {
		p.markWord()
	}
}

// spellOperator names part after the tokens of the current rule, with alternative tokens in their usual spelling.
func (p *Cpp) spellOperator(part *ast.NamePart) {
	var b strings.Builder
	b.WriteString("operator")
	for i := p.start(); i < p.last; i++ {
		switch k := p.kind(i); {
		case k == token.String || k == token.Ident:
			b.WriteString(p.text(i))
		case k.IsKeyword():
			b.WriteString(" " + k.String())
		default:
			b.WriteString(k.String())
		}
	}
	part.Kind, part.Ident = ast.OperatorPart, b.String()
}

func isQualified(n *ast.Name) bool { return n.Global || len(n.Qualifier) > 0 }

func canBeType(n *ast.Name) bool {
	return n.Last.Kind == ast.IdentPart || n.Last.Kind == ast.DecltypePart || n.Last.Kind == ast.SplicePart
}

func (p *Cpp) isType(n *ast.Name) bool {
	if n.Typename || n.Last.Kind == ast.DecltypePart {
		return true
	}
	k := p.classify(n)
	return k == ast.TypeName || k == ast.TypeTemplateName
}

// beforePlaceholder reports whether "auto" or "decltype(auto)" follows n, which makes it a concept.
func (p *Cpp) beforePlaceholder(n *ast.Name) bool {
	t, _ := p.typeAt(n.End)
	return (t == token.KwAuto || t == CppDECLTYPE_AUTO) && p.classify(n) == ast.ConceptName
}

// classify says what n, without the template arguments of its last part, names.
func (p *Cpp) classify(n *ast.Name) ast.NameKind {
	if n.Last.Kind != ast.IdentPart {
		return ast.ValueName
	}
	if m := p.memoAt(n.Last.Begin); m.classified {
		return m.kind
	}
	kind := p.lookUp(n)
	m := p.memoAt(n.Last.Begin)
	m.kind, m.classified = kind, true
	return kind
}

func (p *Cpp) lookUp(n *ast.Name) ast.NameKind {
	var found local
	if !isQualified(n) {
		if found = p.findLocal(n.Last.Ident); found.Ident != "" && !found.elaborated {
			return found.Kind
		}
	} else if hasSplice(n) {
		return ast.UnknownName
	} else if p.mentionsLocal(n.Begin, n.Last.Begin) {
		return p.lookUpAmongLocals(n)
	}
	if n.Last.HasArgs || p.kind(n.End) == token.Less {
		n = withoutArguments(n) // a copy, also because a name before "<" is still growing
	}
	kind := p.unit.names.Classify(n, Query{Within: p.within})
	if kind == ast.UnknownName {
		return found.Kind
	}
	return kind
}

// lookUpAmongLocals classifies a name whose qualifier needs what the current item declares.
func (p *Cpp) lookUpAmongLocals(n *ast.Name) ast.NameKind {
	kind := p.unit.names.Classify(withoutArguments(n), p.queryWithLocals(ast.Access{}))
	if kind == ast.ValueName { // or a member of a dependent type
		return ast.UnknownName
	}
	return kind
}

func withoutArguments(n *ast.Name) *ast.Name {
	name, last := *n, *n.Last
	last.HasArgs, last.Args = false, nil
	last.End = last.Begin + 1
	if last.Template {
		last.End++
	}
	name.Last, name.End, name.Qualifier = &last, last.End, slices.Clip(name.Qualifier)
	return &name
}
