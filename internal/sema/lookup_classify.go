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
			if q.Within != nil && c.scope.home().kind == classScope { // a friend sees its own class too
				kind = c.classify(n, q)
			}
			if kind == ast.UnknownName {
				c.inScope(c.askedScope(q), func() { kind = c.classify(n, q) })
			}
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
		c.previewQualifier(asked.Within)
		if within := c.resolveQualifier(asked.Within, true); within.scope != nil {
			return c.qualifiedScope(within.scope.declaring(asked.Within.Last.Ident))
		}
	}
	return c.scope
}

func (c *checker) classify(n *ast.Name, asked grammar.Query) ast.NameKind {
	if asked.Around != nil {
		return c.classifyAround(n, asked.Around)
	}
	if f := c.previewQualifier(n); len(f.packs) > 0 {
		return c.classifyDependent(n)
	}
	q := c.resolveQualifier(n, false)
	if q.dependent != nil {
		if namesConstructor(n) {
			return ast.ConstructorName
		}
		return c.classifyDependent(n)
	}
	last := *n.Last
	last.HasArgs = true // they may follow
	f := c.lookupPart(q, &last, asked.BeforeScope)
	if q.typ != nil && !asked.BeforeScope && f.entity() == q.scope.owner {
		return ast.ConstructorName
	}
	return c.kindOfAll(f)
}

func (c *checker) kindOfAll(f found) ast.NameKind {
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
	}
	if namesScope(e.entity) {
		return ast.TypeName
	}
	return ast.ValueName
}
