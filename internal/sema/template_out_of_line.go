package sema

// Definitions of a class template's members outside the class ([temp.class.general]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// memberDefinition defines a member of a class template outside the class.
type memberDefinition struct {
	heads   []*head
	decl    *declaration
	class   *ast.ClassSpec
	enum    *ast.EnumSpec
	horizon int
}

// memberOfTemplate records the definition of a member of a class template, whose scope is the current one.
func (c *checker) memberOfTemplate(heads []*head, d *ast.SimpleDecl, owner *classInfo, name *ast.Name) {
	def := &memberDefinition{heads: heads, horizon: c.frozen().horizon}
	var node ast.Node
	switch member := c.collect(nil, owner.scope, c.queryFor(name.Last)); {
	case len(d.Decls) == 0 && name.Last.HasArgs:
		c.partialOutsideClass(found{entries: member}.entity(), def, d.Spec.Type.(*ast.ClassSpec))
		return
	case len(d.Decls) == 0 && isEnumSpec(d.Spec):
		def.enum, node = d.Spec.Type.(*ast.EnumSpec), c.enumNodes[found{entries: member}.entity()]
	case len(d.Decls) == 0:
		def.class = d.Spec.Type.(*ast.ClassSpec)
		node = c.definedMemberClass(found{entries: member}.entity(), def)
	case functionOp(d.Decls[0].Decl) != nil:
		def.decl = newDeclaration(d, nil)
		node = c.definedMemberFunction(owner, def)
	default:
		def.decl = newDeclaration(d, nil)
		if unknown, ok := (found{entries: member}).entity().(*patternValue); ok {
			node = unknown.node
			c.checkStaticMemberType(unknown, def.decl)
		} else if t, ok := (found{entries: member}).entity().(*template); ok && t.kind == variableTemplate {
			node = t.primary.decl.InitDeclarator
		}
	}
	if node == nil {
		fail(c.pos(name.Last), "'%s' is not a member of '%s'", name.Last.Ident, owner.Type)
	}
	if c.outOfLine[node] != nil {
		fail(c.pos(name.Last), "redefinition of '%s'", c.spelling(name))
	}
	c.outOfLine[node] = def
}

// checkStaticMemberType fails if d defines the static data member v with another type than it was declared with.
func (c *checker) checkStaticMemberType(v *patternValue, d *declaration) {
	if v.kind != staticValue {
		fail(c.pos(d.name()), "'%s' is not a static data member", v.Name)
	}
	declared := v.facts.typ
	if declared == nil || declared.Kind == types.Array {
		return // each instantiation compares them
	}
	if t := c.derive(c.withBase(d).base, d.Decl.Ops, nil); !hasPlaceholder(t) && !types.SameUnqualified(t.NonRef(), declared) {
		failAbout(v, c.pos(d.name()), "conflicting declaration '%s'", t.Declaring(v.Name))
	}
}

func isEnumSpec(spec *ast.DeclSpec) bool {
	_, ok := spec.Type.(*ast.EnumSpec)
	return ok
}

// partialOutsideClass records a partial specialization of a member template, for all enclosing classes.
func (c *checker) partialOutsideClass(member types.Entity, def *memberDefinition, s *ast.ClassSpec) {
	t, ok := member.(*template)
	if !ok || t.kind != classTemplate {
		fail(c.pos(s.Name), "'%s' is not a member class template", s.Name.Last.Ident)
	}
	h := def.heads[len(def.heads)-1]
	h.moveInto(c.scope.parent)
	def.class = s
	partial := &specialization{head: h, name: s.Name.Last, class: s}
	t.partials = append(t.partials, partial)
	c.resolveClassTemplate(t, partial)
	c.outOfLinePartials[t.node] = append(c.outOfLinePartials[t.node], def)
}

// adoptPartials gives the member template t of an instantiated class the partial specializations outside it.
func (c *checker) adoptPartials(t *template) {
	for _, def := range c.outOfLinePartials[t.node] {
		if !slices.ContainsFunc(t.partials, func(s *specialization) bool { return s.class == def.class }) {
			last := len(def.heads) - 1
			h := *def.heads[last]
			h.outer = c.bindDefinition(&memberDefinition{heads: def.heads[:last], horizon: def.horizon}, t)
			t.partials = append(t.partials, &specialization{head: &h, name: def.class.Name.Last, class: def.class})
		}
	}
}

func (c *checker) definedMemberClass(member types.Entity, def *memberDefinition) ast.Node {
	switch e := member.(type) {
	case *types.Class:
		info := c.classes[e]
		if def.class.Body != nil {
			c.defineNested(info, def.class)
		}
		return info.node
	case *template:
		h := def.heads[len(def.heads)-1]
		h.moveInto(c.scope.parent)
		e.primary = specialization{head: h, class: def.class}
		c.resolveClassTemplate(e, &e.primary)
		return e.node
	}
	return nil
}

// classLevels counts the template heads that a definition needs for e and the classes around it.
func classLevels(e types.Entity) (levels int) {
	for ; e != nil; e = e.Declared().Parent {
		if class, ok := e.(*types.Class); ok && class.Template != nil && class.Type.IsDependent {
			levels++
		}
	}
	return levels
}

func (c *checker) definedMemberFunction(owner *classInfo, def *memberDefinition) ast.Node {
	d, levels := def.decl, classLevels(owner.Class)
	if op := functionOp(d.Decl); len(autoParams(op)) > 0 {
		if len(def.heads) == levels {
			var node ast.Node
			c.underHead(nil, func(h *head) {
				def.heads = append(def.heads, h)
				node = c.definedMemberFunction(owner, def)
			})
			return node
		}
		c.inventParams(def.heads[levels], op)
	}
	var f *types.Func
	vanished := c.vanishedIn(func() { f = c.newFunction(c.withBase(d), owner.Class).Func })
	var own *head
	if len(def.heads) > levels {
		own = def.heads[levels]
		own.moveInto(c.scope.parent)
	}
	var fits []types.Entity
	for _, e := range c.declaredAlike(owner.scope, f) {
		if !e.using && c.declaresMember(e.entity, f, own) {
			fits = append(fits, e.entity)
		}
	}
	if len(fits) > 1 {
		fits = slices.DeleteFunc(fits, func(e types.Entity) bool {
			t, ok := e.(*template)
			return !ok || !slices.EqualFunc(t.vanished, vanished, types.Same)
		})
	}
	if len(fits) != 1 {
		c.failNoDeclaration(owner.scope, f)
	}
	old := c.funcs[c.functionOf(fits[0])]
	c.checkSameNoexcept(old.Func, d)
	if isDefinition(old.first.decl) {
		failAbout(old.Func, f.Pos, "redefinition of '%s'", f)
	}
	return old.first.decl.InitDeclarator
}

// declaresMember reports whether f, under the head own or none, declares the member e of a class template again.
func (c *checker) declaresMember(e types.Entity, f *types.Func, own *head) bool {
	t, isTemplate := e.(*template)
	if !isFunction(e) || isTemplate != (own != nil) || isTemplate && !sameKinds(t.head, own) {
		return false
	}
	old := c.functionOf(e)
	return c.corresponds(old, f) && c.sameResult(old, f) && (!isTemplate || c.sameHeads(t.head, own))
}

// bindDefinition returns the place in which def defines member, a member of an instantiated class.
func (c *checker) bindDefinition(def *memberDefinition, member types.Entity) place {
	var levels [][]types.Arg
	if d := member.Declared(); d.Template != nil {
		levels = append(levels, d.Args)
	}
	for e := member.Declared().Parent; e != nil; e = e.Declared().Parent {
		if class, ok := e.(*types.Class); ok && c.classes[class].bound != nil {
			levels = append(levels, c.classes[class].bound)
		}
	}
	slices.Reverse(levels)
	ctx := place{scope: c.scopeOf(member.Declared().Parent), horizon: def.horizon, inTemplate: true}
	for i, h := range def.heads {
		ctx.scope = bindScope(h, levels[len(levels)-len(def.heads)+i], ctx.scope)
		ctx.scope.renames = true
		ctx.scope.ofClass = i < len(def.heads)-1 || member.Declared().Template == nil
	}
	return ctx
}
