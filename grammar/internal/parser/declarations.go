// This file serves the actions of Declarations.g4.

package parser

import (
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
)

func (p *Cpp) markDeclaration() {
	member := p.context.Kind == Members
	switch t := p.cur; {
	case t == token.Semi || t == token.KwUsing || t == token.KwStaticAssert || p.at(token.KwTemplate, token.Less):
	case member && (t == token.KwPublic || t == token.KwProtected || t == token.KwPrivate):
	case member && p.atAccessDeclaration():
		p.mark(CppACCESS)
	case member:
		p.mark(CppDECLARATION)
	case t == token.KwNamespace || t == token.KwConcept:
	case p.at(token.KwInline, token.KwNamespace):
		p.cur = CppINLINE
	case p.at(token.KwExtern, token.String):
		p.cur = CppLINKAGE
	case t == token.KwTemplate || p.at(token.KwExtern, token.KwTemplate):
		p.mark(CppINSTANTIATION)
	default:
		p.mark(CppDECLARATION)
	}
}

// atAccessDeclaration recognizes "Base::member;", the older spelling of a using-declaration.
func (p *Cpp) atAccessDeclaration() bool {
	if p.cur != CppNAME {
		return false
	}
	n := p.nameAt(p.pos, typeUse)
	return len(n.Qualifier) > 0 && p.kind(n.End) == token.Semi
}

// declaredForm is the form of the declarators that follow spec.
func (p *Cpp) declaredForm(spec *ast.DeclSpec) form {
	if p.context.Kind == Members || spec.Flags&ast.Typedef != 0 || !hasType(spec) {
		return namedForm
	}
	return objectForm
}

// declareMain declares a declarator of a simple declaration.
func (p *Cpp) declareMain(spec *ast.DeclSpec, d *ast.Declarator) {
	switch {
	case d.Name != nil && d.Name.Last.Kind != ast.IdentPart && functionOf(d) == nil &&
		(spec.Type == nil || len(d.Ops) > 0 || d.Name.Last.Kind != ast.OperatorPart):
		p.fail(d.Name.Begin, "'%s' must be declared as a function", p.spell(d.Name.Span))
	case d.Name != nil && d.Name.Last.Kind == ast.ConversionPart && p.context.Kind != Members && !isQualified(d.Name):
		p.fail(d.Name.Begin, "'%s' must be a member function", p.spell(d.Name.Span))
	case !hasType(spec):
		p.checkUntyped(spec, d)
	case p.templated():
		p.addLocal(declaredIdent(d.Name), ast.ValueTemplateName)
	default:
		p.declare(spec, d)
	}
}

// checkUntyped checks that d is one of the declarators that need no type.
func (p *Cpp) checkUntyped(spec *ast.DeclSpec, d *ast.Declarator) {
	n, f := d.Name, functionOf(d)
	switch {
	case n == nil:
		p.fail(d.Begin, "a declaration needs a type")
	case n.Last.Kind == ast.DestructorPart || n.Last.Kind == ast.ConversionPart:
	case f != nil && (f.Trailing != nil || p.namesConstructor(n)):
	case f != nil && p.context.Kind == Declarations && declaredIdent(n) == "main":
		spec.Keywords = []token.Kind{token.KwInt} // as in g++
	default:
		p.fail(n.Begin, "ISO C++ forbids declaration of '%s' with no type", p.spell(n.Span))
	}
}

func (p *Cpp) markWidth(d *ast.Declarator) {
	p.markIf(p.cur == token.Colon && p.context.Kind == Members && functionOf(d) == nil, CppMORE)
}

// markInitializer decides what the tokens after d, a declarator of decl, are.
func (p *Cpp) markInitializer(decl *ast.SimpleDecl, d *ast.Declarator) {
	function := functionOf(d) != nil
	switch t := p.cur; {
	case function && (t == token.LBrace || t == token.Colon || t == token.KwTry):
		if p.context.Kind == Statements || len(decl.Decls) > 0 {
			p.fail(p.pos, "a function definition is not allowed here")
		}
		p.mark(CppBODY)
	case p.at(token.Assign, token.KwDefault):
		p.present(CppDEFAULTED, p.pos+2)
	case p.at(token.Assign, token.KwDelete):
		p.present(CppDELETED, p.pos+2)
	case p.context.Kind == Members && !function && decl.Spec.Flags&(ast.Static|ast.Typedef|ast.Friend) == 0:
		p.markIf(t == token.Assign || t == token.LBrace, CppDEFERRED)
	}
}

// endDeclaration supplies the semicolon after a function's body, or reports its absence elsewhere.
func (p *Cpp) endDeclaration(decl *ast.SimpleDecl) {
	if len(decl.Decls) == 0 {
		return
	}
	switch first, last := decl.Decls[0], decl.Decls[len(decl.Decls)-1]; {
	case first.Body != nil && first != last:
		p.fail(first.End, "expected a declaration before ','")
	case first.Body != nil:
		p.mark(token.Semi)
	case p.cur == token.Semi || p.context.Kind == Members:
	case last.Init == nil:
		p.expected("initializer")
	default:
		p.expected("',' or ';'")
	}
}

func (p *Cpp) markNamespaceAlias() {
	if p.at(token.Ident, token.Assign) {
		p.mark(CppALIAS)
	} else if p.context.Kind == Statements {
		p.fail(p.start(), "a namespace definition is not allowed here")
	}
}

func (p *Cpp) markAlias() {
	next, _ := p.typeAt(p.pos + 1)
	p.markIf(p.kind(p.pos) == token.Ident && (next == token.Assign || isAttribute(next)), CppALIAS)
}

// language is the text of the string in a linkage specification.
func (p *Cpp) language(l *ast.Literal) string {
	var b strings.Builder
	for i := l.Begin; i < l.End; i++ {
		b.WriteString(strings.Trim(p.text(i), `"`))
	}
	return b.String()
}

// withLinkage puts n under decl. A template head has to stay an item of its own, and has C++ linkage anyway.
func (p *Cpp) withLinkage(decl *ast.LinkageDecl, n ast.Node) ast.Node {
	if _, head := n.(*ast.TemplateHead); !head {
		decl.Decl = n
		return decl
	}
	if decl.Language != "C++" {
		p.fail(n.Range().Begin, "template with %s linkage", decl.Language)
	}
	return n
}
