package sema

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// The current instantiation ([temp.dep.type]): a class of a template, defined with the parameters unknown. It holds
// the names and signatures of the members, for the walk of their bodies and for definitions outside the class.

// patternElement is a base or data member of such a class, for its aggregate deduction guide.
type patternElement struct {
	name string
	typ  *types.Type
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
	return c.definePattern(c.declarePattern(t, s))
}

func (c *checker) declarePattern(t *template, s *specialization) *classInfo {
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
	return s.current
}

// resolveClassTemplate arranges the walk of the definition of a class template or partial specialization.
func (c *checker) resolveClassTemplate(t *template, s *specialization) {
	if s.class.Body != nil && c.walks[s.class] == nil {
		c.resolveClass(c.declarePattern(t, s))
	}
}

// resolveClass arranges the walk of the definition of a pattern, unless that of another has the same syntax.
func (c *checker) resolveClass(info *classInfo) {
	if c.walks[info.spec] != nil {
		return
	}
	w := &walk{at: info.ctx, class: info, work: func(r *resolver) { r.classDefinition(info) }}
	c.walks[info.spec] = w
	if c.checksDefinition(info.spec) || info.ctx.scope.isLocal() {
		c.run(info.spec, w, c.deferred)
	}
}

// definePattern declares the members of a pattern, if it has a definition.
func (c *checker) definePattern(info *classInfo) *classInfo {
	if info.state != declared || info.spec == nil {
		return info
	}
	w := c.walks[info.spec]
	if w != nil && w.class == info {
		c.run(info.spec, w, nil)
		return info
	}
	// It is a member template of an instantiated class, and has been walked as one of the enclosing pattern.
	if c.walked(info.spec) {
		c.under(environment{info.ctx, mode{noAccess: true}}, func() {
			c.vanishedIn(func() { c.newPreview().classDefinition(info) })
		})
	}
	return info
}

func (r *resolver) classDefinition(info *classInfo) {
	info.state = defining
	info.scope.parent = r.scope
	r.settle(r.attributes(info.spec.Attrs))
	for _, b := range info.spec.Bases {
		r.base(info, b)
	}
	r.within(r.inClass(info), func() { r.members(info, r.classMember) })
	info.state = defined
}

func (r *resolver) base(info *classInfo, b *ast.BaseSpec) {
	f := r.name(b.Name, scopeName)
	if b.Expand {
		f = r.expanded(b, f)
	}
	r.settle(f)
	note := func(open bool) {
		t := r.lookupType(b.Name, false, true)
		f.dependent = t.IsDependent || b.Expand
		if open {
			t = types.ExpansionOf(t)
		}
		info.elements = append(info.elements, patternElement{typ: t})
	}
	switch {
	case len(f.packs) > 0:
	case b.Expand:
		r.attempt(func() { r.expand(b, note) })
	case r.attempt(func() { note(false) }) && !f.dependent && !r.dependent[b]:
		f.dependent = !r.attempt(func() { r.addBase(info, b) })
	}
	if r.recording && f.dependent {
		r.dependent[b] = true
	}
}

func (r *resolver) classMember(item ast.Node, at *cursor) {
	r.attempt(func() {
		switch d := item.(type) {
		case *ast.TemplateHead:
			r.underHeads(d, at, nil, r.memberTemplate)
		case *ast.SimpleDecl:
			r.simpleMember(d)
		default:
			r.declaration(item)
		}
	})
}

func (r *resolver) simpleMember(d *ast.SimpleDecl) {
	switch {
	case d.Spec == nil:
	case d.Spec.Flags&ast.Friend != 0:
		r.friend(d)
	case len(d.Decls) == 1 && isAbbreviated(newDeclaration(d, nil)):
		r.underHead(nil, func(h *head) { r.memberTemplate([]*head{h}, d) })
	default:
		r.simpleDecl(d)
	}
}

// friend walks a friend declaration, which declares nothing until the class is instantiated.
func (r *resolver) friend(d *ast.SimpleDecl) {
	if rest := r.namedDeclaration(d); rest != nil {
		rest()
	}
}

func (r *resolver) memberTemplate(heads []*head, item ast.Node) {
	rest := r.templateDeclaration(heads, item)
	simple, _ := item.(*ast.SimpleDecl)
	switch {
	case simple == nil && len(heads) == 1:
		r.aliasOrConcept(heads[0], item)
	case simple == nil || simple.Spec == nil || simple.Spec.Flags&ast.Friend != 0:
	case len(heads) == 1:
		r.attempt(func() { r.declareTemplate(heads, simple) })
	case len(simple.Decls) == 0: // an explicit specialization, which is a class of its own to the walk
		if s, ok := simple.Spec.Type.(*ast.ClassSpec); ok && s.Body != nil {
			r.defineNested(r.newPattern(s), s)
		}
	}
	if rest != nil {
		rest()
	}
}

// memberPattern declares a member function of a pattern.
func (c *checker) memberPattern(class *classInfo, d *declaration) {
	if d.base == nil && hasType(d.spec) {
		panic(dependentValue{})
	}
	info := c.newFunction(d, class.Class)
	if !info.Library {
		c.checkOverloadable(class, info.Func)
	}
	c.addMethod(class, info.Func)
}

// nestedClass declares or defines a class in a class or block of a template. It is alone if no declarator follows.
func (r *resolver) nestedClass(s *ast.ClassSpec, alone bool) *types.Type {
	if s.Name == nil {
		info := r.newPattern(s)
		r.defineNested(info, s)
		if alone {
			r.anonymousMembers(r.definePattern(info))
		}
		return info.Type
	}
	info := r.earlierPattern(s.Name)
	if info == nil {
		info = r.newPattern(s)
		r.checkNotShadowing(info.Name, info.Pos)
		r.enter(r.scope.home(), info.Name, info.Class)
	}
	if s.Body != nil {
		r.defineNested(info, s)
	}
	return info.Type
}

// earlierPattern returns the class that n declares again, or nil.
func (r *resolver) earlierPattern(n *ast.Name) *classInfo {
	home := r.scope.home()
	if isQualified(n) {
		r.settle(r.qualifierFacts(n))
		home = cmp.Or(r.declaratorQualifier(n).scope, home)
	}
	for old := home.find(n.Last.Ident); old != nil; old = old.next {
		if class, ok := old.entity.(*types.Class); ok && class.Type.IsDependent && class != home.owner {
			return r.classes[class]
		}
	}
	return nil
}

func (r *resolver) newPattern(s *ast.ClassSpec) *classInfo {
	decl := r.newDecl("", s)
	t := r.uniqueType("<unnamed "+classKey(s.Key).String()+">", s)
	if s.Name != nil {
		name := s.Name.Last
		decl = r.newDecl(name.Ident, name)
		if t = r.uniqueType(name.Ident, name); r.scope.kind == classScope && !name.HasArgs {
			t = r.memberTerm(r.scope.class.Type, name.Ident, nil)
		}
	}
	info := r.newClass(decl, classKey(s.Key), r.scope)
	t.Class = info.Class
	info.Type, info.node = t, s
	return info
}

// defineNested gives a pattern its definition, which stands here.
func (c *checker) defineNested(info *classInfo, s *ast.ClassSpec) {
	info.spec, info.ctx = s, c.frozen()
	if isQualified(cmp.Or(s.Name, &ast.Name{})) && c.scope.kind != templateScope {
		info.ctx.scope = info.scope.parent
	}
	c.resolveClass(info)
}

// anonymousMembers declares the members of an anonymous union or struct in the current scope.
func (r *resolver) anonymousMembers(info *classInfo) {
	for _, element := range info.elements {
		e := info.scope.find(element.name)
		if e == nil {
			continue
		}
		if member, ok := e.entity.(*patternValue); ok {
			injected := *member
			if r.scope.kind != classScope {
				injected.kind = automaticValue
			}
			r.declareName(element.name, &injected)
		}
	}
	if owner := r.scope.class; owner != nil {
		for _, element := range info.elements {
			owner.elements = append(owner.elements, element)
		}
	}
}
