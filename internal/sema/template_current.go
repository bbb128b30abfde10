package sema

// The current instantiation ([temp.dep.type]): a class template's definition with unknown arguments. It holds
// the names and signatures of the members, so that a definition outside the class can be parsed and matched.

import (
	"unplus/internal/ast"
	"unplus/internal/types"
)

// unknownMember is a member of the current instantiation whose value, or whose kind of function, is unknown.
type unknownMember struct {
	types.Decl
	isTemplate bool
	node       ast.Node
}

// currentInstantiation returns the definition that the dependent type t names, or nil if its members are
// unknown. Outside that definition only a declarator can name it.
func (c *checker) currentInstantiation(t *types.Type, declarator bool) *classInfo {
	for s := c.scope; s != nil; s = s.parent {
		if s.kind == classScope && types.SameUnqualified(s.class.Type, t) {
			return s.class
		}
	}
	if t.Class != nil && (declarator || c.classes[t.Class].scope.parent.encloses(c.scope)) {
		return c.definePattern(c.classes[t.Class])
	}
	if !declarator || t.Kind != types.Specialization || t.Template == nil {
		return nil
	}
	tmpl := c.templates[t.Template]
	var fits []*specialization
	for _, s := range append([]*specialization{&tmpl.primary}, tmpl.partials...) {
		if s.class != nil && types.SameArgs(c.partialArgs(tmpl, s), t.Args) {
			fits = append(fits, s)
		}
	}
	for _, s := range fits {
		if len(fits) == 1 || c.lastHead != nil && c.sameHeads(s.head, c.lastHead) {
			return c.patternClass(tmpl, s)
		}
	}
	return nil
}

// patternClass returns the current instantiation of a class template or partial specialization.
func (c *checker) patternClass(t *template, s *specialization) *classInfo {
	if s.current == nil {
		ctx := c.bind(s.head, s.head.selfArgs())
		info := c.newClass(t.Decl, classKey(s.class.Key), ctx.scope)
		info.Template, info.Args, info.spec, info.ctx = &t.Template, c.partialArgs(t, s), s.class, ctx
		info.Type = &types.Type{
			Kind: types.Specialization, IsDependent: true, Class: info.Class,
			Pattern: &types.Pattern{Template: &t.Template, Args: info.Args},
		}
		s.current = info
	}
	return c.definePattern(s.current)
}

func (c *checker) definePattern(info *classInfo) *classInfo {
	if info.state != declared || info.spec == nil {
		return info
	}
	info.state = defining
	info.scope.parent = info.ctx.scope
	c.under(environment{info.ctx.inside(info.scope), mode{noAccess: true}}, func() {
		for _, b := range info.spec.Bases {
			if !b.Expand && !c.mentionsParam(b.Name) && !c.lookupType(b.Name, false, true).IsDependent {
				c.addBase(info, b)
			}
		}
		c.members(info, func(item ast.Node, at *cursor) {
			ok := c.guard(func() { c.known(func() { c.patternMember(item, at) }) })
			if d, simple := item.(*ast.SimpleDecl); simple && !ok {
				c.markBroken(d, nil)
			}
		})
	})
	info.state = defined
	return info
}

func (c *checker) patternMember(item ast.Node, at *cursor) {
	switch d := item.(type) {
	case *ast.TemplateHead:
		c.underHeads(d, at, nil, func(heads []*head, inner ast.Node) {
			if simple, ok := inner.(*ast.SimpleDecl); ok && len(heads) == 1 && simple.Spec.Flags&ast.Friend == 0 {
				c.templatedSimpleDecl(heads, simple)
			} else if _, ok := inner.(*ast.AliasDecl); ok {
				c.aliasOrConcept(heads[0], inner)
			}
		})
	case *ast.AliasDecl:
		c.declareTypedef(d.Name, c.typeID(d.Type), d.Type)
	case *ast.UsingDecl:
		c.patternUsingDecl(d)
	case *ast.SimpleDecl:
		if d.Spec != nil && d.Spec.Flags&ast.Friend == 0 {
			c.patternSimpleDecl(d)
		}
	}
}

func (c *checker) patternUsingDecl(d *ast.UsingDecl) {
	if d.Enum {
		c.usingDecl(d)
		return
	}
	for i, n := range d.Names {
		if !d.Expand[i] {
			c.patternUsing(n)
		} else if n.Last.Kind == ast.IdentPart {
			c.declareUnknown(n.Last, n)
		}
	}
}

func (c *checker) patternUsing(n *ast.Name) {
	q := c.resolveQualifier(n, false)
	switch {
	case namesConstructor(n) || n.Last.Kind != ast.IdentPart:
	case q.dependent == nil && (q.typ == nil || !q.typ.IsDependent):
		c.usingDeclarator(n)
	case n.Typename && q.dependent != nil:
		c.declareTypedef(n.Last, c.dependentMember(q.dependent, n.Last), n)
	default:
		c.declareUnknown(n.Last, n)
	}
}

func (c *checker) declareUnknown(name *ast.NamePart, node ast.Node) {
	c.enter(c.scope, name.Ident, &unknownMember{Decl: c.newDecl(name.Ident, name), node: node})
}

func (c *checker) patternSimpleDecl(d *ast.SimpleDecl) {
	class := c.scope.class
	var base *types.Type
	switch s := d.Spec.Type.(type) {
	case *ast.ClassSpec:
		if s.Body != nil || len(d.Decls) == 0 {
			base = c.patternNestedClass(s, len(d.Decls) == 0)
		}
	case *ast.EnumSpec:
		if s.Body != nil || len(d.Decls) == 0 {
			base = c.patternEnum(s)
		}
	}
	if len(d.Decls) == 0 || c.abbreviatedTemplate(newDeclaration(d, nil)) {
		return
	}
	if base == nil && hasType(d.Spec) {
		base = c.specifiedType(d.Spec)
	}
	for _, id := range d.Decls {
		decl := &declaration{InitDeclarator: id, spec: d.Spec, base: base, flags: d.Spec.Flags}
		switch {
		case id.Decl.Name == nil:
		case decl.has(ast.Typedef):
			c.typedefDeclarator(decl)
		case functionOp(id.Decl) != nil:
			info := c.newFunction(decl, class.Class)
			if id.Requires == nil && !info.Library {
				c.checkOverloadable(class, info.Func)
			}
			c.addMethod(class, info.Func)
			class.nested = append(class.nested, info.Func)
		default:
			c.declareUnknown(decl.name(), id)
		}
	}
}

func (c *checker) patternNestedClass(s *ast.ClassSpec, alone bool) *types.Type {
	owner := c.scope.class
	if s.Name == nil {
		if alone { // an anonymous union: its members are the owner's
			anonymous := *owner
			anonymous.spec = s
			saved := owner.Name
			owner.Name = ""
			c.members(&anonymous, c.patternMember)
			owner.Name = saved
		}
		return c.uniqueType("<unnamed>", s)
	}
	var info *classInfo
	if old := owner.scope.find(s.Name.Last.Ident); old != nil {
		if class, ok := old.entity.(*types.Class); ok {
			info = c.classes[class]
		}
	}
	if info == nil {
		info = c.newClass(c.newDecl(s.Name.Last.Ident, s.Name), classKey(s.Key), c.scope)
		info.Type, info.node = c.dependentMember(owner.Type, s.Name.Last), s
		info.Type.Class = info.Class
		c.enter(owner.scope, info.Name, info.Class)
		owner.nested = append(owner.nested, info.Class)
	}
	if s.Body != nil {
		info.spec, info.ctx = s, c.frozen()
	}
	return info.Type
}

func (c *checker) patternEnum(s *ast.EnumSpec) *types.Type {
	t := c.uniqueType("<unnamed>", s)
	if s.Name != nil {
		t = c.dependentMember(c.scope.class.Type, s.Name.Last)
		c.enumNodes[c.declareTypedef(s.Name.Last, t, s)] = s
	}
	c.patternEnumerators(s)
	return t
}

func (c *checker) patternEnumerators(s *ast.EnumSpec) {
	if s.Body != nil && !s.Scoped {
		at := enumeratorCursor(s)
		for item := c.next(at); item != nil; item = c.next(at) {
			e := item.(*ast.Enumerator)
			c.declareUnknown(&ast.NamePart{Span: e.Span, Ident: e.Ident}, e)
		}
	}
}
