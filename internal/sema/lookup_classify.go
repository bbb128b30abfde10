package sema

// The answers to the parser's questions about names.

import (
	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/types"
)

// Classify tells the parser what a name is.
func (c *checker) Classify(n *ast.Name, q grammar.Query) ast.NameKind {
	kind := ast.UnknownName
	thrown := c.catch(func() {
		c.withoutAccess(func() {
			c.inScope(c.askedScope(q), func() { kind = c.classify(n, q) })
		})
	})
	if _, ok := thrown.(giveUp); ok {
		panic(thrown)
	}
	return kind
}

// askedScope returns the scope that the parser has reached inside the current item.
func (c *checker) askedScope(asked grammar.Query) *scope {
	if asked.Within != nil {
		if within := c.resolveQualifier(asked.Within, true); within.scope != nil {
			return c.qualifiedScope(within.scope)
		}
	}
	return c.scope
}

func (c *checker) classify(n *ast.Name, asked grammar.Query) ast.NameKind {
	if c.inTemplate && c.dependentQualifier(n) {
		return ast.UnknownName
	}
	q := c.resolveQualifier(n, false)
	if q.dependent != nil {
		if namesConstructor(n) {
			return ast.ConstructorName
		}
		return c.classifyDependent(n)
	}
	f := c.lookupPart(q, n.Last, asked.BeforeScope)
	if q.typ != nil && !asked.BeforeScope && f.entity() == q.scope.owner {
		return ast.ConstructorName
	}
	kind := ast.UnknownName
	for _, e := range f.entries {
		kind = max(kind, c.kindOf(e))
	}
	return kind
}

// classifyDependent classifies a member of a dependent type, which is unknown until substitution.
func (c *checker) classifyDependent(n *ast.Name) ast.NameKind {
	if n.Last.Template {
		return ast.ValueTemplateName
	}
	return ast.UnknownName
}

// namesConstructor reports whether n has the form X::X.
func namesConstructor(n *ast.Name) bool {
	return len(n.Qualifier) > 0 && n.Last.Kind == ast.IdentPart && n.Qualifier[len(n.Qualifier)-1].Ident == n.Last.Ident
}

func (c *checker) kindOf(e *entry) ast.NameKind {
	switch entity := e.entity.(type) {
	case *types.Class:
		if entity.Template != nil {
			return ast.TypeTemplateName
		}
	case *types.Namespace:
		return ast.NamespaceName
	case *template:
		switch {
		case entity.namesType():
			return ast.TypeTemplateName
		case entity.kind == conceptTemplate:
			return ast.ConceptName
		}
		return ast.ValueTemplateName
	case *boundParam:
		if entity.param.Kind == types.TemplateArg {
			return ast.TypeTemplateName
		}
	case *unknownMember:
		if entity.isTemplate {
			return ast.ValueTemplateName
		}
	}
	if namesScope(e.entity) {
		return ast.TypeName
	}
	return ast.ValueName
}

// dependentQualifier reports whether, in the template that is being instantiated, the qualifier of n is
// dependent and not the current instantiation. Such a name is parsed alike for all instantiations.
func (c *checker) dependentQualifier(n *ast.Name) bool {
	dependent := false
	for _, part := range n.Qualifier {
		dependent = dependent || c.mentionsParam(part)
	}
	if !dependent {
		return false
	}
	first := n.Qualifier[0]
	if n.Global || first.Kind != ast.IdentPart {
		return true
	}
	e := c.lookupPart(qualifier{}, first, true).entity()
	if class, ok := e.(*types.Class); ok && first.HasArgs {
		e = &types.Typedef{Type: c.typeFromLookup(found{entries: []*entry{{entity: class}}}, first, false)}
	}
	t := typeOfEntity(e)
	return t == nil || t.Kind != types.Record || !c.classes[t.Class].scope.encloses(c.scope)
}
