// This file serves the actions of Templates.g4.

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

func typeArgument(t *ast.TypeID) *ast.TemplateArg { return &ast.TemplateArg{Span: t.Span, Type: t} }

func valueArgument(x ast.Expr) *ast.TemplateArg { return &ast.TemplateArg{Span: x.Range(), Expr: x} }

// markTemplateParameter tells the kinds of template parameters apart ([temp.param]).
func (p *Cpp) markTemplateParameter() {
	switch {
	case p.cur == token.KwTemplate:
	case p.atTypeParameter():
		p.mark(CppTYPE)
	case p.cur == CppNAME && p.isTypeConstraint(p.nameAt(p.pos, typeUse)):
		p.presentName(CppCONCEPT_NAME, p.nameAt(p.pos, typeUse))
	default:
		p.mark(CppDECLARATION)
	}
}

// atTypeParameter tells "typename T" from "typename T::type N", and "class T" from "class X *P".
func (p *Cpp) atTypeParameter() bool {
	if k := p.kind(p.pos); k != token.KwClass && k != token.KwTypename {
		return false
	}
	i := p.pos + 1
	if p.kind(i) == token.Ellipsis {
		return true
	}
	if p.kind(i) == token.Ident {
		i++
	}
	return p.kind(i) == token.Comma || p.kind(i) == token.Greater || p.kind(i) == token.Assign
}

func (p *Cpp) isTypeConstraint(n *ast.Name) bool {
	return !n.Typename && p.classify(n) == ast.ConceptName && !p.beforePlaceholder(n)
}

func (p *Cpp) addTemplateParameter(head *ast.TemplateHead, param *ast.TemplateParam) {
	param.Span = p.span()
	head.Params = append(head.Params, param)
	switch {
	case param.Value != nil:
		param.Ident, param.Pack = declaredIdent(param.Value.Decl.Name), param.Value.Decl.Pack
		p.addLocal(param.Ident, ast.ValueName)
	case param.Head != nil:
		p.addLocal(param.Ident, ast.TypeTemplateName)
	default:
		p.addLocal(param.Ident, ast.TypeName)
	}
}

// markRequirement tells the kinds of requirements apart ([expr.prim.req.general]).
func (p *Cpp) markRequirement() {
	switch {
	case p.cur == token.KwRequires || p.cur == token.LBrace:
	case p.kind(p.pos) == token.KwTypename && p.kind(p.nameAt(p.pos, valueUse).End) == token.Semi:
		p.mark(CppTYPE)
	default:
		p.mark(CppMORE)
	}
}
