package sema

// Template declarations ([temp.pre]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// underHead runs work with the parameters of a template head in scope as unknowns. Without a node, the head
// is one that "auto" parameters will fill.
func (c *checker) underHead(node *ast.TemplateHead, work func(*head)) {
	h := &head{outer: c.frozen()}
	inside := c.inside(c.newScope(templateScope))
	inside.depth++
	inside.inTemplate = true
	inside.lastHead = h
	c.within(inside, func() {
		if node != nil {
			h.requires = node.Requires
			for _, p := range node.Params {
				c.addParam(h, p)
			}
		}
		work(h)
	})
}

func (c *checker) addParam(h *head, node *ast.TemplateParam) {
	p := &templateParam{
		TemplateParam: types.TemplateParam{Name: node.Ident, Pack: node.Pack, Depth: h.outer.depth, Index: len(h.params)},
		node:          node, constraint: node.Constraint, fallback: node.Default, fallbackIn: h, head: h,
	}
	if p.Kind = kindOfParam(node); p.Kind == types.ValueArg {
		p.Pack = p.Pack || node.Value.Decl.Pack
		if p.Name == "" {
			p.Name = declaredName(node.Value.Decl)
		}
	}
	p.decl = types.Decl{Name: p.Name, Pos: c.pos(node)}
	c.checkNotShadowing(p.Name, p.decl.Pos)
	h.params = append(h.params, p)
	self := p.selfArg()
	c.scope.bindParam(&boundParam{param: p, arg: &self})
}

// checkNotShadowing implements [temp.local]/6.
func (c *checker) checkNotShadowing(name string, pos source.Pos) {
	if old, ok := c.lookupLocal(name).(*boundParam); ok && old.arg.IsDependent() {
		c.report(diag.Errorf(pos, "the declaration of '%s' shadows a template parameter", name).Notef(old.param.decl.Pos, "it is declared here"))
	}
}

// underHeads runs work on the declaration that follows node and any further heads, unless that is damaged.
// The heads of explicit specializations, which have no parameters, are not added to outer.
func (c *checker) underHeads(node *ast.TemplateHead, at *cursor, outer []*head, work func([]*head, ast.Node)) {
	rest := func(heads []*head) {
		before := at.index
		item := c.next(at)
		switch inner, isHead := item.(*ast.TemplateHead); {
		case at.index != before+1 || item == nil:
			at.index = min(at.index, before+1)
		case isHead:
			c.underHeads(inner, at, heads, work)
		default:
			work(heads, item)
		}
	}
	if len(node.Params) > 0 {
		c.underHead(node, func(h *head) { rest(append(outer, h)) })
		return
	}
	m := c.mode
	m.emptyHeads++
	c.with(m, func() { rest(outer) })
}

func (c *checker) templateDecl(first *ast.TemplateHead, at *cursor) {
	if home := c.scope.home(); home.kind == classScope && isLocal(home.owner) {
		c.next(at)
		fail(c.pos(first), "a local class cannot have a member template")
	}
	c.underHeads(first, at, nil, c.templatedDecl)
}

func (c *checker) templatedDecl(heads []*head, item ast.Node) {
	simple, isSimple := item.(*ast.SimpleDecl)
	switch {
	case isSimple && simple.Spec != nil && len(simple.Decls) <= 1:
		if len(heads) == 0 {
			c.withoutAccess(func() { c.explicitSpecialization(simple) })
		} else {
			c.templatedSimpleDecl(heads, simple)
		}
	case len(heads) == 1:
		c.resolveTemplate(heads, item, func() { c.aliasOrConcept(heads[0], item) })
	default:
		fail(c.pos(item), "this cannot be declared as a template")
	}
}

func (c *checker) aliasOrConcept(h *head, item ast.Node) {
	var t *template
	switch d := item.(type) {
	case *ast.AliasDecl:
		t = c.newTemplate(aliasTemplate, d.Name, h)
		t.alias = d.Type
	case *ast.ConceptDecl:
		t = c.newTemplate(conceptTemplate, d.Name, h)
		t.constraint = d.Constraint
	default:
		fail(c.pos(item), "this cannot be declared as a template")
	}
	c.checkPrimaryHead(h)
	if c.redeclaresAlias(t) {
		return
	}
	c.declare(c.scope.home(), t)
}

func newDeclaration(d *ast.SimpleDecl, h *head) *declaration {
	return &declaration{InitDeclarator: d.Decls[0], spec: d.Spec, flags: d.Spec.Flags, head: h}
}

func (c *checker) templatedSimpleDecl(heads []*head, d *ast.SimpleDecl) {
	c.resolveTemplate(heads, d, func() { c.declareTemplate(heads, d) })
}

func (c *checker) declareTemplate(heads []*head, d *ast.SimpleDecl) {
	h := heads[len(heads)-1]
	class, isClass := d.Spec.Type.(*ast.ClassSpec)
	enum, isEnum := d.Spec.Type.(*ast.EnumSpec)
	var name *ast.Name
	switch {
	case len(d.Decls) == 1 && d.Decls[0].Decl.Name != nil && d.Spec.Flags&ast.Typedef == 0:
		name, class = d.Decls[0].Decl.Name, nil
	case len(d.Decls) == 0 && isClass && class.Name != nil:
		name = class.Name
	case len(d.Decls) == 0 && isEnum && enum.Name != nil && isQualified(enum.Name):
		name = enum.Name
	default:
		fail(c.pos(d), "this cannot be declared as a template")
	}
	if d.Spec.Flags&ast.Friend != 0 {
		if class == nil {
			if len(d.Decls) == 0 || functionOp(d.Decls[0].Decl) == nil {
				fail(c.pos(d), "a friend template must be a class or a function")
			}
			c.inventParams(h, functionOp(d.Decls[0].Decl))
		}
		c.friendTemplate(h, d)
		return
	}
	if !isQualified(name) {
		c.templateIn(c.scope.home(), heads, d, class)
		return
	}
	q := c.declaratorQualifier(name)
	if q.scope == nil {
		fail(c.pos(name), "the qualifier of '%s' names no class template or partial specialization", c.spelling(name))
	}
	c.withoutAccess(func() {
		c.inScope(c.qualifiedScope(q.scope), func() {
			if q.typ != nil && q.typ.IsDependent {
				c.memberOfTemplate(heads, d, q.scope.class, name)
				return
			}
			h.moveInto(q.scope)
			c.templateIn(q.scope, heads, d, class)
		})
	})
}

// templateIn declares a template as a member of home. If that is a class template, class is its specifier.
func (c *checker) templateIn(home *scope, heads []*head, d *ast.SimpleDecl, class *ast.ClassSpec) {
	h := heads[len(heads)-1]
	switch {
	case len(heads) > 1 || len(d.Decls) == 0 && class == nil:
		fail(c.pos(d), "too many template parameter lists")
	case class != nil:
		c.classTemplateDecl(home, h, class)
	case functionOp(d.Decls[0].Decl) == nil:
		c.variableTemplateDecl(home, newDeclaration(d, h))
	default:
		decl := newDeclaration(d, h)
		c.inventParams(h, functionOp(decl.Decl))
		if c.isDeductionGuide(decl) {
			c.declareGuide(decl, h)
		} else {
			c.functionTemplateIn(home, decl, false)
		}
	}
}

// seeSelf lets the definition under h see all that has been declared up to here, which includes itself.
func (c *checker) seeSelf(h *head) {
	if c.horizon == 0 {
		h.outer.horizon = c.lastID
	}
}

func (c *checker) classTemplateDecl(home *scope, h *head, s *ast.ClassSpec) {
	if s.Name.Last.HasArgs {
		c.partialSpecialization(home, classTemplate, &specialization{head: h, name: s.Name.Last, class: s})
		return
	}
	t := c.classTemplateIn(home, h, s, false)
	c.checkPrimaryHead(t.head)
	if s.Body == nil {
		return
	}
	if t.primary.class != nil && c.emptyHeads == 0 {
		failAbout(t, c.pos(s.Name), "redefinition of '%s'", t.Name)
	}
	t.primary, t.Pos, t.Library = specialization{head: h, class: s}, c.pos(s.Name.Last), c.inLibrary(s)
	c.noteDeclared(t)
	c.seeSelf(h)
	if t.node != ast.Node(s) && h.outer.depth > 0 {
		c.definedLater[t.node] = &t.primary
	}
	c.resolveClassTemplate(t, &t.primary)
}

// classTemplateIn declares or redeclares a class template.
func (c *checker) classTemplateIn(home *scope, h *head, s *ast.ClassSpec, friend bool) *template {
	name := s.Name.Last
	for e := home.find(name.Ident); e != nil; e = e.next {
		if t, ok := e.entity.(*template); ok && t.kind == classTemplate && !e.using {
			if !sameKinds(t.head, h) || !friend && !t.Library && !c.sameHeads(t.head, h) {
				failAbout(t, c.pos(name), "'%s' is redeclared with different template parameters", name.Ident)
			}
			e.hidden = e.hidden && friend
			mergeDefaults(t.head, h)
			return t
		}
	}
	t := c.newTemplate(classTemplate, name, h)
	t.node, t.Parent = s, home.owner
	c.applyRole(&t.Decl, s.Attrs)
	bound := c.declare(home, t)
	if bound.hidden = friend; friend {
		bound.id = 0
	}
	return t
}

func sameKinds(a, b *head) bool {
	return slices.EqualFunc(a.params, b.params, func(x, y *templateParam) bool { return x.Kind == y.Kind && x.Pack == y.Pack })
}

func (c *checker) variableTemplateDecl(home *scope, d *declaration) {
	if d.name().HasArgs {
		c.partialSpecialization(home, variableTemplate, &specialization{head: d.head, name: d.name(), decl: d})
		return
	}
	if home.kind == classScope && !d.has(ast.Static) && !isQualified(d.Decl.Name) {
		fail(c.pos(d.name()), "the data member '%s' cannot be a template", d.name().Ident)
	}
	if d.Deferred != nil {
		d.Init = c.parseDeferred(d.Deferred)
	}
	t, ok := c.lookupIn(home, c.queryFor(d.name())).entity().(*template)
	if !ok || t.kind != variableTemplate || t.Parent != home.owner || t.primary.decl.Init != nil {
		t = c.newTemplate(variableTemplate, d.name(), d.head)
		c.declare(home, t)
	}
	t.primary = specialization{head: d.head, decl: d}
	c.noteDeclared(t)
	c.seeSelf(d.head)
}

// withBase returns a template's declaration with its specifiers evaluated in the current context.
func (c *checker) withBase(pattern *declaration) *declaration {
	d := *pattern
	if d.base = nil; hasType(d.spec) {
		d.base = c.specifiedType(d.spec)
	}
	return &d
}
