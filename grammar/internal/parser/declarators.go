// This file serves the actions of Declarators.g4.

package parser

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/token"
)

// form says which parts a declarator may have.
type form uint8

const (
	objectForm     form = iota // a name; a parenthesis may open an initializer
	namedForm                  // a name
	eitherForm                 // a name or none
	abstractForm               // no name
	newForm                    // pointers and arrays ([expr.new])
	conversionForm             // pointers ([class.conv.fct])
	bareForm                   // nothing
)

// nested is the form of a declarator in parentheses.
func (f form) nested() form { return max(f, namedForm) }

func newTypeID(spec *ast.DeclSpec) *ast.TypeID {
	return &ast.TypeID{Spec: spec, Decl: &ast.Declarator{}}
}

func newParam(spec *ast.DeclSpec) *ast.Param { return &ast.Param{Spec: spec, Decl: &ast.Declarator{}} }

func newInitDeclarator() *ast.InitDeclarator { return &ast.InitDeclarator{Decl: &ast.Declarator{}} }

// functionOf returns the parameter list that makes d declare a function, or nil.
func functionOf(d *ast.Declarator) *ast.DeclOp {
	if len(d.Ops) > 0 && d.Ops[len(d.Ops)-1].Kind == ast.FunctionOp {
		return d.Ops[len(d.Ops)-1]
	}
	return nil
}

func (p *Cpp) insertOp(d *ast.Declarator, i int, op *ast.DeclOp) {
	if len(d.Ops) == maxDerivations {
		p.exceed("a declarator has more than the limit of %d pointers, arrays and functions", maxDerivations)
	}
	d.Ops = slices.Insert(d.Ops, i, op)
}

// markAbstract marks the declarator of a type-id, unless it is empty.
func (p *Cpp) markAbstract(d *ast.Declarator, f form) {
	d.Span = ast.Span{Begin: p.last, End: p.last}
	t := p.cur
	p.markIf(f != bareForm && (isPointer(t) || t == token.LParen || t == token.LBracket || t == CppNAME), CppMORE)
}

// atClassOfMember reports whether the tokens from i on read "X::*".
func (p *Cpp) atClassOfMember(i int32) bool {
	if t, _ := p.typeAt(i); t != CppNAME {
		return false
	}
	if next := p.kind(i + 1); p.kind(i) == token.Ident && next != token.Scope && next != token.Less {
		return false
	}
	end := p.nameAt(i, typeUse).End
	return p.kind(end) == token.Scope && p.kind(end+1) == token.Star
}

func (p *Cpp) markPointer() {
	if p.atClassOfMember(p.pos) {
		p.presentName(CppCLASS_OF_MEMBER, p.nameAt(p.pos, typeUse))
	}
}

// classOfMember turns the CLASS_OF_MEMBER that was just consumed into a name without a last part.
func (p *Cpp) classOfMember() *ast.Name {
	n := *p.name
	n.Qualifier, n.Last = append(slices.Clip(n.Qualifier), n.Last), nil
	n.End++
	return &n
}

func (p *Cpp) markPack(f form) { p.markIf(f == eitherForm && p.cur == token.Ellipsis, CppMORE) }

// markCore decides what stands between a declarator's pointers and its suffixes.
func (p *Cpp) markCore(f form) {
	named := f <= namedForm
	switch {
	case p.cur == CppNAME && f <= eitherForm || p.cur == token.Tilde && named && p.context.Kind != Statements:
		p.foldName(typeUse)
	case p.cur == CppNAME:
		p.mark(CppEND)
	case p.cur == token.LParen:
		p.markIf(named || f <= abstractForm && p.nestsDeclarator(f), CppNESTED)
	case p.cur == token.LBracket && named:
		p.mark(CppBINDINGS)
	case named && (p.cur != token.Colon || p.context.Kind != Members):
		p.expected("unqualified-id")
	}
}

// nestsDeclarator tells a nested declarator from parameters where the name is optional ([dcl.ambig.res]).
func (p *Cpp) nestsDeclarator(f form) bool {
	i := p.pos + 1
	switch t, _ := p.typeAt(i); t {
	case token.Star, token.Amp, token.AndAnd, token.LParen, token.LBracket:
		return true
	case token.Ellipsis:
		return p.kind(i+1) == token.Ident
	case CppNAME:
		if p.atClassOfMember(i) {
			return true
		}
		n := p.nameAt(i, typeUse)
		return f == eitherForm && declaredIdent(n) != "" && !isWord(p.kind(n.End)) && !p.isType(n)
	}
	return false
}

// nameDeclarator gives d the NAME that was just consumed.
func (p *Cpp) nameDeclarator(d *ast.Declarator, f form) {
	n := p.name
	switch local := f == eitherForm || p.context.Kind == Statements; {
	case n.Typename || n.Last.Kind == ast.DecltypePart || n.Last.Kind == ast.SplicePart:
		p.seek(n.Begin)
		p.expected("unqualified-id")
	case local && (isQualified(n) || n.Last.HasArgs):
		p.fail(n.Begin, "'%s' cannot be declared here", p.spell(n.Span))
	case isQualified(n):
		p.within = n
	}
	d.Name = n
}

func (p *Cpp) addBinding(d *ast.Declarator) { d.Bindings = append(d.Bindings, p.identPart()) }

func (p *Cpp) markSuffix(f form) {
	switch f {
	case objectForm:
		p.stopIf(p.cur == token.LParen && !p.atParameters())
	case newForm:
		p.stopIf(p.cur == token.LParen)
	case conversionForm:
		p.mark(CppEND)
	}
}

// requirePlaceholder checks the specifiers of a function with a trailing return type ([dcl.fct]).
func (p *Cpp) requirePlaceholder(spec *ast.DeclSpec) {
	if _, auto := spec.Type.(*ast.AutoSpec); !auto && hasType(spec) {
		p.fail(p.prev, "a function with a trailing return type must be declared with 'auto'")
	}
}

// addParameter appends param to f, and presents a ", ..." after it as "...".
func (p *Cpp) addParameter(f *ast.DeclOp, param *ast.Param) {
	f.Params = append(f.Params, param)
	if p.at(token.Comma, token.Ellipsis) {
		p.present(token.Ellipsis, p.pos+2)
	}
}
