package sema

// The resolution of written names and their qualifiers ([basic.lookup.qual]).

import (
	"strings"

	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/types"
)

// qualifier is what the part of a name before its last "::" stands for.
type qualifier struct {
	scope     *scope      // nil if there is no qualifier, or it is dependent
	dependent *types.Type // the dependent type that it names
	typ       *types.Type // the class or enumeration
}

func isQualified(n *ast.Name) bool { return n.Global || len(n.Qualifier) > 0 }

func (c *checker) queryFor(p *ast.NamePart) query {
	return query{name: p.Ident, pos: c.pos(p), library: c.inLibrary(p), asTemplate: p.HasArgs}
}

// resolveQualifier resolves the qualifier of n. For a declarator, a dependent class template-id names the
// template's own definition.
func (c *checker) resolveQualifier(n *ast.Name, declarator bool) qualifier {
	var q qualifier
	if n.Global {
		q.scope = c.global
	}
	for _, part := range n.Qualifier {
		q = c.qualifierStep(q, part, declarator)
	}
	return q
}

func (c *checker) qualifierStep(q qualifier, part *ast.NamePart, declarator bool) qualifier {
	if part.Kind == ast.DecltypePart {
		return c.typeQualifier(c.decltype(part.Decltype), part, declarator)
	}
	if part.Kind == ast.SplicePart {
		return c.splicedQualifier(part, declarator)
	}
	if q.dependent != nil {
		return qualifier{dependent: c.dependentMember(q.dependent, part)}
	}
	f := c.lookupPart(q, part, true)
	if ns, ok := f.entity().(*types.Namespace); ok {
		return qualifier{scope: c.scopes[ns]}
	}
	if f.empty() {
		if q.scope != nil && q.typ != nil && q.typ.IsDependent {
			return qualifier{dependent: c.dependentMember(q.typ, part)}
		}
		c.failUndeclared(q, part)
	}
	return c.typeQualifier(c.typeFromLookup(f, part, false), part, declarator)
}

func (c *checker) typeQualifier(t *types.Type, at ast.Node, declarator bool) qualifier {
	switch {
	case t.IsDependent:
		if info := c.currentInstantiation(t, declarator); info != nil {
			return qualifier{scope: info.scope, typ: t}
		}
		return qualifier{dependent: t}
	case t.Kind == types.Enumeration:
		c.completeEnum(t.Enum)
		c.scopes[t.Enum].searched = true
		return qualifier{scope: c.scopes[t.Enum], typ: t}
	case t.Kind != types.Record:
		fail(c.pos(at), "'%s' is not a class, namespace or enumeration", t)
	}
	info := c.classes[t.Class]
	if !c.complete(t, c.pos(at)) && info.state != defining {
		failAbout(t.Class, c.pos(at), "incomplete type '%s' used in a nested name specifier", t)
	}
	return qualifier{scope: info.scope, typ: t}
}

// lookupPart looks part up in q or, without a qualifier, from the current scope.
func (c *checker) lookupPart(q qualifier, part *ast.NamePart, scopesOnly bool) found {
	wanted := c.queryFor(part)
	wanted.scopesOnly = scopesOnly
	if q.scope != nil {
		return c.lookupIn(q.scope, wanted)
	}
	if c.inTemplate {
		m, walked := c.meanings[part]
		if m.fixed && m.scopesOnly == scopesOnly {
			return m.found
		}
		wanted.templated = walked
	}
	return c.lookup(wanted)
}

func (c *checker) failUndeclared(q qualifier, part *ast.NamePart) {
	pos := c.pos(part)
	if q.scope == nil {
		failUnknown(pos, part.Ident)
	}
	if q.scope == c.global {
		fail(pos, "'::%s' has not been declared", part.Ident)
	}
	owner := types.QualifiedName(q.scope.owner)
	if q.scope.kind == namespaceScope && (owner == "std" || strings.HasPrefix(owner, "std::")) {
		fail(pos, "not supported: '%s::%s' is not in the library, or its header is not included", owner, part.Ident)
	}
	fail(pos, "'%s' is not a member of '%s'", part.Ident, owner)
}

// qualifiedScope returns the scope for what follows a declarator that names a member of target. The template
// parameters of the declaration stay visible.
func (c *checker) qualifiedScope(target *scope) *scope {
	levels := classLevels(target.owner)
	var rebase func(s *scope) *scope
	rebase = func(s *scope) *scope {
		if s.kind != templateScope {
			return target
		}
		moved := *s
		moved.parent, moved.renames = rebase(s.parent), true
		moved.ofClass = levels > 0
		levels--
		return &moved
	}
	return rebase(c.scope)
}

// declaratorQualifier resolves the qualifier of a declared name, for which access is not checked.
func (c *checker) declaratorQualifier(n *ast.Name) (q qualifier) {
	c.withoutAccess(func() { q = c.resolveQualifier(n, true) })
	return q
}

// lookupLocal finds a name that a template declares: in its head, its classes or its blocks.
func (c *checker) lookupLocal(name string) types.Entity {
	if e := localEntry(c.scope, name); e != nil {
		return e.entity
	}
	return nil
}

func localEntry(start *scope, name string) *entry {
	for s := range start.outward {
		if s.kind == namespaceScope {
			break
		}
		if s.rebinds != nil {
			e := localEntry(s.parent, name)
			if e == nil || e.scope.kind == classScope {
				return e
			}
			return s.rebinds.found(found{entries: []*entry{e}}).entries[0]
		}
		if e := s.find(name); e != nil {
			return e
		}
	}
	return nil
}

// spelling returns the source text of a node.
func (c *checker) spelling(n ast.Node) string {
	var text strings.Builder
	span := n.Range()
	for i := span.Begin; i < span.End; i++ {
		if i > span.Begin && (isWord(c.unit.Tokens[i].Kind) && isWord(c.unit.Tokens[i-1].Kind) || c.unit.Tokens[i-1].Kind == token.Comma) {
			text.WriteByte(' ')
		}
		text.WriteString(c.unit.Tokens[i].Text)
	}
	return text.String()
}

func isWord(k token.Kind) bool { return k == token.Ident || k == token.Number || k.IsKeyword() }
