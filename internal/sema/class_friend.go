package sema

// Friends ([class.friend], [temp.friend]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// friendMember befriends a member of every specialization of a class template.
type friendMember struct {
	owner *types.Template
	name  string
}

func (c *checker) befriendingClass(at ast.Node) *classInfo {
	info := c.scope.home().class
	if info == nil {
		fail(c.pos(at), "'friend' can be used only in a class")
	}
	return info
}

func (c *checker) befriend(class *classInfo, e types.Entity) {
	class.friends = append(class.friends, e)
	switch e := e.(type) {
	case *types.Class:
		c.classes[e].friendOf = append(c.classes[e].friendOf, class.Class)
	case *types.Func:
		c.funcs[e].friendOf = append(c.funcs[e].friendOf, class.Class)
	}
	if isFunction(e) && e.Declared().Template == nil {
		if _, inNamespace := e.Declared().Parent.(*types.Namespace); inNamespace {
			class.friendFuncs = append(class.friendFuncs, &entry{name: e.Declared().Name, entity: e, scope: c.scope.namespace()})
		}
	}
}

func (c *checker) friendType(spec *ast.DeclSpec) {
	class := c.befriendingClass(spec)
	var t *types.Type
	if s, ok := spec.Type.(*ast.ClassSpec); !ok {
		t = c.specifiedType(spec)
	} else if s.Body != nil {
		fail(c.pos(s), "a class cannot be defined in a friend declaration")
	} else {
		t = c.elaboratedClass(s, true)
	}
	if t.Kind == types.Record {
		c.befriend(class, t.Class)
	}
}

func (c *checker) friendFunction(d *declaration) types.Entity {
	class, ns := c.befriendingClass(d), c.scope.namespace()
	checkFriendDefaults(d, c.pos(d.name()))
	if isQualified(d.Decl.Name) || d.name().HasArgs {
		f := c.declaredFriend(d)
		c.befriend(class, f)
		return f
	}
	info := c.namespaceFunction(d, ns)
	if info.first.decl == d {
		c.bindHidden(ns, info.Func)
	}
	c.befriend(class, info.Func)
	c.finishFunction(info, d)
	return info.Func
}

// checkFriendDefaults implements [dcl.fct.default]/4.
func checkFriendDefaults(d *declaration, pos source.Pos) {
	if op := functionOp(d.Decl); op != nil && !isDefinition(d) && hasDefaultArgument(op) {
		fail(pos, "a friend declaration with a default argument must be a definition")
	}
}

// bindHidden enters a friend in its namespace, where a later declaration can find and reveal it. A friend
// that an instantiation defines cannot be declared again, so it stays out and keeps the list short.
func (c *checker) bindHidden(ns *scope, e types.Entity) {
	if f, ok := e.(*types.Func); ok && f.Library && c.inTemplate && isDefinition(c.funcs[f].first.decl) {
		f.Overloaded = true
		return
	}
	c.declare(ns, e).hidden = true
}

// declaredFriend finds the function that a friend declaration with a qualified name or a template-id names.
func (c *checker) declaredFriend(d *declaration) *types.Func {
	home := c.scope.namespace()
	if isQualified(d.Decl.Name) {
		home = c.declaratorQualifier(d.Decl.Name).scope
		if home == nil {
			panic(dependentValue{})
		}
		if home.kind == classScope {
			c.constructors(home.class)
		}
	}
	var f *types.Func
	match := func(later *funcInfo) {
		if !d.name().HasArgs {
			f = c.matchingFunction(home, later.Func)
		}
		if f == nil {
			f = c.matchingSpecialization(home, later.Func, d.name())
		}
	}
	var later *funcInfo
	err := c.probe(func() { later = c.newFunction(d, home.owner) })
	switch {
	case err == nil:
		match(later)
	case home.kind == classScope: // the parameters may name members of the function's own class
		c.inScope(c.qualifiedScope(home), func() { match(c.newFunction(d, home.owner)) })
	default:
		panic(err)
	}
	return f
}

// friendTemplate handles "template <...> friend ...".
func (c *checker) friendTemplate(h *head, d *ast.SimpleDecl) {
	class := c.befriendingClass(d)
	name := func() *ast.Name {
		if s, ok := d.Spec.Type.(*ast.ClassSpec); ok && len(d.Decls) == 0 {
			return s.Name
		}
		return d.Decls[0].Decl.Name
	}()
	var q qualifier
	if isQualified(name) {
		if q = c.resolveQualifier(name, false); q.scope == nil || q.typ != nil && q.typ.IsDependent {
			owner := q.dependent
			if owner == nil || owner.Kind != types.Specialization || owner.Template == nil {
				refuse(c.pos(name), "this form of friend template")
			}
			class.friendMembers = append(class.friendMembers, friendMember{owner.Template, name.Last.Ident})
			return
		}
	}
	if len(d.Decls) > 0 {
		home := c.scope.namespace()
		if q.scope != nil {
			home = q.scope
		}
		c.befriend(class, c.functionTemplateIn(home, newDeclaration(d, h), true))
		return
	}
	switch e := c.lookupPart(q, name.Last, true).entity().(type) {
	case *template:
		c.befriend(class, e)
	case *types.Class:
		if e.Template == nil {
			failAbout(e, c.pos(name), "'%s' is not a template", e)
		}
		c.befriend(class, c.templates[e.Template])
	default:
		c.befriend(class, c.classTemplateIn(c.scope.namespace(), h, d.Spec.Type.(*ast.ClassSpec), true))
	}
}
