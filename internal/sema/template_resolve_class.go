package sema

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// The walk of the definitions of a template's classes.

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
		owner.elements = append(owner.elements, info.elements...)
	}
}
