package sema

// Namespaces and using-declarations ([basic.namespace], [namespace.udecl]).

import (
	"unplus/internal/ast"
	"unplus/internal/types"
)

func (c *checker) namespaceScope(ns *types.Namespace, parent *scope) *scope {
	s := &scope{kind: namespaceScope, parent: parent, owner: ns}
	c.scopes[ns] = s
	c.attachLibrary(s, ns.Name)
	return s
}

func (c *checker) namespaceDecl(d *ast.NamespaceDecl) {
	if c.scope.kind != namespaceScope {
		fail(c.pos(d), "a namespace can be defined only in a namespace")
	}
	inside := c.scope
	if len(d.Names) == 0 {
		inside = c.openNamespace(inside, "", d, d.Inline[0])
	}
	for i, name := range d.Names {
		inside = c.openNamespace(inside, name.Ident, name, d.Inline[i])
	}
	c.inScope(inside, func() { c.declarations(d.Body) })
}

// openNamespace returns the scope of the namespace of outer that has the given name, which it may declare.
func (c *checker) openNamespace(outer *scope, name string, at ast.Node, inline bool) *scope {
	for _, s := range append([]*scope{outer}, outer.inlines...) {
		if old := s.find(name); old != nil {
			if ns, ok := old.entity.(*types.Namespace); ok && ns.Name == name {
				return c.scopes[ns]
			}
		}
	}
	ns := &types.Namespace{Decl: c.newDecl(name, at), Inline: inline}
	ns.Parent = outer.owner
	applyNamespaceRole(ns)
	if name == "" {
		c.enter(outer, "", ns)
	} else {
		c.declare(outer, ns)
	}
	inside := c.namespaceScope(ns, outer)
	if inline {
		outer.inlines = append(outer.inlines, inside)
	}
	if inline || name == "" {
		outer.directives = append(outer.directives, directive{target: inside, id: ns.ID})
	}
	return inside
}

func (c *checker) namedNamespace(n *ast.Name) *types.Namespace {
	if n.Last.Kind == ast.SplicePart {
		if ns, ok := c.spliced(n.Last).entity.(*types.Namespace); ok {
			return ns
		}
	}
	q := c.resolveQualifier(n, false)
	wanted := c.queryFor(n.Last)
	wanted.namespacesOnly = true // [basic.lookup.udir]
	var f found
	if q.scope == nil {
		f = c.lookup(wanted)
	} else {
		f = c.lookupIn(q.scope, wanted)
	}
	ns, ok := f.entity().(*types.Namespace)
	if !ok {
		if q.scope != nil {
			c.failUndeclared(q, n.Last)
		}
		fail(c.pos(n), "'%s' is not a namespace", c.spelling(n))
	}
	return ns
}

func (c *checker) namespaceAlias(d *ast.NamespaceAlias) {
	ns := c.namedNamespace(d.Target)
	if old := c.scope.find(d.Ident); old == nil {
		c.enter(c.scope, d.Ident, ns)
	} else if old.entity != types.Entity(ns) {
		failAbout(old.entity, c.pos(d), "redeclaration of '%s'", d.Ident)
	}
}

func (c *checker) usingDirective(d *ast.UsingDirective) {
	if c.scope.kind == classScope {
		fail(c.pos(d), "a using-directive is not allowed in a class")
	}
	c.scope.directives = append(c.scope.directives, directive{target: c.scopes[c.namedNamespace(d.Name)], id: c.newID()})
}

func (c *checker) usingDecl(d *ast.UsingDecl) {
	if d.Enum {
		t := c.lookupType(d.Names[0], false, true)
		if t.Kind != types.Enumeration {
			fail(c.pos(d), "'%s' is not an enumeration", t)
		}
		c.completeEnum(t.Enum)
		for _, e := range t.Enum.Enumerators {
			c.introduce(e.Name, e, d)
		}
		return
	}
	for i, n := range d.Names {
		if d.Expand[i] {
			c.expand(n, func(bool) { c.usingDeclarator(n) })
		} else {
			c.usingDeclarator(n)
		}
	}
}

func (c *checker) usingDeclarator(n *ast.Name) {
	pos := c.pos(n.Last)
	if !isQualified(n) || n.Last.HasArgs {
		fail(pos, "a using-declaration needs a qualified name without template arguments")
	}
	q := c.resolveQualifier(n, false)
	info := c.scope.class
	if q.scope == nil {
		panic(dependentValue{})
	}
	if info != nil && q.scope.kind == classScope && (namesConstructor(n) || n.Last.Ident == q.typ.Class.Name) {
		c.inheritConstructors(info, q.typ.Class, pos)
		return
	}
	var f found
	if n.Last.Kind == ast.ConversionPart && q.scope.kind == classScope {
		f = c.lookupConversion(q.typ.Class, n.Last)
	} else {
		f = c.lookupPart(q, n.Last, false)
	}
	if f.empty() {
		c.failUndeclared(q, n.Last)
	}
	if _, isEnumerator := f.entity().(*types.Enumerator); !isEnumerator {
		c.checkUsingSource(q, f, n)
	}
	for _, e := range f.entries {
		c.checkAccess(e, f.naming, nil, pos)
		if added := c.introduce(e.name, e.entity, n.Last); added != nil && n.Last.Kind == ast.ConversionPart {
			info.conversions = append(info.conversions, added)
		}
	}
	if tag := c.lookupPart(q, n.Last, true); n.Last.Kind == ast.IdentPart && !tag.empty() && tag.entity() != f.entity() {
		c.introduce(n.Last.Ident, tag.entity(), n.Last)
	}
}

func (c *checker) checkUsingSource(q qualifier, f found, n *ast.Name) {
	info, pos := c.scope.class, c.pos(n.Last)
	_, isNamespace := f.entity().(*types.Namespace)
	switch {
	case isNamespace:
		fail(pos, "a using-declaration cannot name the namespace '%s'", c.spelling(n))
	case info == nil && q.scope.kind == classScope:
		fail(pos, "a using-declaration for the member '%s' must be in a class", c.spelling(n))
	case info != nil && info.Type.IsDependent: // it may be a base of a dependent one
	case info != nil && (q.scope.kind != classScope || !c.derives(info.Class, q.typ.Class)):
		fail(pos, "'%s' is not a base of '%s'", types.QualifiedName(q.scope.owner), info.Class)
	}
}

// introduce makes name a synonym for e in the current scope. It returns nil if it was one already.
func (c *checker) introduce(name string, e types.Entity, at ast.Node) *entry {
	for old := c.scope.find(name); old != nil; old = old.next {
		if sameEntity(old.entity, e) {
			if c.scope.kind == classScope && old.using && !c.inTemplate {
				failAbout(e, c.pos(at), "the using-declaration for '%s' is repeated", name)
			}
			old.hidden = false
			return nil
		}
		if !mayCoexist(old, e) {
			failAbout(old.entity, c.pos(at), "'%s' conflicts with a previous declaration", name)
		}
	}
	added := c.enter(c.scope, name, e)
	added.using = true
	return added
}

// hasInternalLinkage reports whether e stands in an unnamed namespace.
func hasInternalLinkage(e types.Entity) bool {
	for e = e.Declared().Parent; e != nil; e = e.Declared().Parent {
		if ns, ok := e.(*types.Namespace); ok && ns.Name == "" && ns.Parent != nil {
			return true
		}
	}
	return false
}
