// This file tracks the names that the current item has declared so far, which sema does not know yet.

package parser

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/token"
)

type local struct {
	ast.Local
	tag        bool // a class, which may have been declared before
	elaborated bool // named by "struct X", which declares it only if nothing else has
}

func (p *Cpp) openScope() int       { return len(p.locals) }
func (p *Cpp) closeScope(scope int) { p.locals = p.locals[:scope] }

// lambdaScope is what leaveLambda restores.
type lambdaScope struct {
	scope     int
	deferring bool
}

// enterLambda opens the scope of a lambda or requires-expression, whose parameters are not those of a member.
func (p *Cpp) enterLambda() lambdaScope {
	outer := lambdaScope{p.openScope(), p.deferring}
	p.deferring = false
	return outer
}

func (p *Cpp) leaveLambda(outer lambdaScope) {
	p.closeScope(outer.scope)
	p.deferring = outer.deferring
}

func (p *Cpp) addLocal(ident string, kind ast.NameKind) {
	if ident != "" {
		p.locals = append(p.locals, local{Local: ast.Local{Ident: ident, Kind: kind}})
	}
}

// declareClass declares the class whose definition is being parsed.
func (p *Cpp) declareClass(name *ast.Name) {
	l := local{Local: ast.Local{Ident: declaredIdent(name), Kind: ast.TypeName}, tag: true}
	if p.templated() {
		l.Kind = ast.TypeTemplateName
	}
	if l.Ident != "" {
		p.locals = append(p.locals, l)
	}
}

// findLocal returns the innermost declaration of ident, or the zero local.
func (p *Cpp) findLocal(ident string) local {
	for _, l := range slices.Backward(p.locals) {
		if l.Ident == ident {
			return l
		}
	}
	return local{}
}

// mentionsLocal reports whether the tokens in [begin, end) use a name that only this item declares.
func (p *Cpp) mentionsLocal(begin, end int32) bool {
	for i := begin; i < end && len(p.locals) > 0; i++ {
		if p.kind(i) != token.Ident {
			continue
		}
		if before := p.kind(max(i-1, 0)); before == token.Scope || before == token.Dot || before == token.Arrow {
			continue
		}
		if p.isNew(i) {
			return true
		}
	}
	return false
}

// isNew reports whether the identifier at i names something that sema has not seen.
func (p *Cpp) isNew(i int32) bool {
	switch l := p.findLocal(p.text(i)); {
	case l.Ident == "" || l.Kind == ast.ValueName && p.kind(i+1) == token.Scope:
		return false
	case l.tag:
		return p.unit.names.Classify(p.plainName(i), Query{Within: p.within}) != l.Kind
	}
	return true
}

// declaredIdent is the identifier that a declaration of n adds to its scope, if any.
func declaredIdent(n *ast.Name) string {
	if n == nil || isQualified(n) || n.Last.Kind != ast.IdentPart || n.Last.HasArgs {
		return ""
	}
	return n.Last.Ident
}

// declare brings the names of d into scope ([basic.scope.pdecl]).
func (p *Cpp) declare(spec *ast.DeclSpec, d *ast.Declarator) {
	first := len(p.locals)
	if spec.Flags&ast.Typedef != 0 {
		p.addLocal(declaredIdent(d.Name), ast.TypeName)
	} else {
		p.addLocal(declaredIdent(d.Name), ast.ValueName)
	}
	for _, b := range d.Bindings {
		p.addLocal(b.Ident, ast.ValueName)
	}
	for i := first; i < len(p.locals); i++ {
		p.locals[i].Spec, p.locals[i].Decl = spec, d
	}
}

// initializedBy says where the initializer of the names that d has just declared is going to be.
func (p *Cpp) initializedBy(d *ast.Declarator, from ast.Node) {
	for i := len(p.locals) - 1; i >= 0 && p.locals[i].Decl == d; i-- {
		p.locals[i].From = from
	}
}

// queryWithLocals returns the query for a name whose meaning may depend on what the item has declared.
func (p *Cpp) queryWithLocals(access ast.Access) Query {
	around := &ast.Surroundings{Access: access}
	for _, l := range p.locals {
		if !l.elaborated {
			around.Locals = append(around.Locals, l.Local)
		}
	}
	return Query{Within: p.within, Around: around}
}

// declareParameters brings a function's parameters back into scope, for its requires-clause.
func (p *Cpp) declareParameters(d *ast.Declarator) {
	if f := functionOf(d); f != nil {
		for _, param := range f.Params {
			p.declare(param.Spec, param.Decl)
		}
	}
}

// templated reports whether a template head precedes the item.
func (p *Cpp) templated() bool { return p.context.Kind != Statements && p.unit.templated[p.itemBegin] }
