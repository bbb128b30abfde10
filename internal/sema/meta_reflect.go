package sema

// Reflections ([expr.reflect]). A value of std::meta::info is an index into the checker's table of what has
// been reflected, so that constant evaluation and template arguments treat it as any enumeration.

import (
	"fmt"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// reflection is what a value of std::meta::info represents. The null reflection has no field set.
type reflection struct {
	typ    *types.Type // also set for a typedef
	entity types.Entity
	base   *types.Base
	value  *types.Arg
}

// reflections is the table of a translation unit.
type reflections struct {
	info   *types.Type
	all    []reflection
	index  map[string]int64
	arrays [][]typed.Expr // the elements that define_static_array has gathered
}

func reflectType(t *types.Type) reflection { return reflection{typ: withoutAlias(t)} }

func reflectEntity(e types.Entity) reflection {
	if isTag(e) {
		return reflectType(typeOfEntity(e))
	}
	if member, ok := e.(*anonymousMember); ok {
		e = member.path[len(member.path)-1]
	}
	return reflection{typ: typeOfEntity(e), entity: e}
}

func (c *checker) reflectArg(a types.Arg) reflection {
	switch a.Kind {
	case types.TypeArg:
		return reflectType(a.Type)
	case types.TemplateArg:
		return reflectEntity(c.templates[a.Template])
	default:
		return reflection{value: &a}
	}
}

// describedArg gives a template argument that is a reflection the text and key of what it represents.
func (c *checker) describedArg(a types.Arg) types.Arg {
	if c.isInfo(a.Type) {
		a.Text, a.Key = "^^"+c.reflected(a.Value).String(), c.reflected(a.Value).key()
	}
	return a
}

// declared returns the entity that r represents, which for a class or enumeration type is its declaration.
func (r reflection) declared() types.Entity {
	switch {
	case r.entity != nil || r.typ == nil:
		return r.entity
	case r.typ.Class != nil:
		return r.typ.Class
	case r.typ.Enum != nil:
		return r.typ.Enum
	}
	return nil
}

func (r reflection) String() string {
	switch {
	case r.base != nil:
		return r.base.Class.String()
	case r.value != nil:
		return r.value.Text
	case r.entity != nil && r.entity.Declared().Parent == nil:
		return "::"
	case r.entity != nil:
		return types.QualifiedName(r.entity)
	case r.typ != nil:
		return r.typ.String()
	}
	return "(null reflection)"
}

func (r reflection) key() string {
	switch {
	case r.base != nil:
		return fmt.Sprint("base #", r.base.Derived.ID, " #", r.base.Class.ID)
	case r.value != nil:
		return "value " + types.Key(r.value.Type) + " " + r.value.Key
	case r.entity != nil:
		return fmt.Sprint("entity #", r.entity.Declared().ID)
	case r.typ != nil:
		return types.Key(r.typ)
	}
	return ""
}

func (c *checker) reflect(r reflection, pos source.Pos) typed.Expr {
	table := &c.reflections
	if table.info == nil {
		enum := &types.Enum{Decl: c.generatedDecl("std::meta::info", c.global.owner, pos), Scoped: true, Fixed: true, Underlying: c.sizeType()}
		enum.Library, enum.Type = true, &types.Type{Kind: types.Enumeration, Enum: enum}
		c.scopes[enum] = &scope{kind: enumScope, parent: c.global, owner: enum}
		table.info, table.all, table.index = enum.Type, []reflection{{}}, map[string]int64{"": 0}
	}
	key := r.key()
	i, ok := table.index[key]
	if !ok {
		i = int64(len(table.all))
		table.all, table.index[key] = append(table.all, r), i
	}
	return intLit(table.info, i, pos)
}

func (c *checker) isInfo(t *types.Type) bool {
	return c.reflections.info != nil && t.Enum == c.reflections.info.Enum
}

// reflected returns what a constant of type std::meta::info represents.
func (c *checker) reflected(constant typed.Expr) reflection {
	if lit, ok := constant.(*typed.IntLit); ok {
		return c.reflections.all[lit.Value]
	}
	return reflection{}
}

func (c *checker) reflectExpr(x *ast.Reflect) typed.Expr {
	pos, name := c.pos(x), x.Name
	if x.Type != nil {
		name = bareName(&ast.TemplateArg{Type: x.Type})
	}
	var r reflection
	switch {
	case name != nil:
		r = c.reflectName(name)
	case x.Type != nil:
		r = reflectType(c.knownType(c.typeID(x.Type)))
	default:
		r = reflectEntity(c.global.owner)
	}
	return folded(c.reflect(r, pos), nil)
}

func (c *checker) reflectName(n *ast.Name) reflection {
	pos := c.pos(n.Last)
	q, f := c.lookupValue(n)
	if f.empty() {
		c.failUndeclared(q, n.Last)
	}
	c.checkAccess(f.entries[0], f.naming, nil, pos)
	switch e := f.entity().(type) {
	case *boundParam:
		arg := c.argumentOf(e, pos)
		switch {
		case arg.IsDependent():
			panic(dependentValue{})
		case arg.Kind == types.ValueArg:
			fail(pos, "the non-type template parameter '%s' cannot be reflected", e.param.Name)
		}
		return c.reflectArg(arg)
	case *template:
		if n.Last.HasArgs {
			return c.reflectSpecialization(f, n)
		}
	case *variablePack:
		return reflectEntity(c.elementOf(e, pos))
	case *patternValue:
		panic(dependentValue{})
	case *broken:
		panic(e.useAt(pos))
	}
	if len(f.entries) > 1 {
		fail(pos, "'%s' is overloaded, so it cannot be reflected", n.Last.Ident)
	}
	r := reflectEntity(f.entity())
	if r.typ != nil {
		c.knownType(r.typ)
	}
	return r
}

func (c *checker) reflectSpecialization(f found, n *ast.Name) reflection {
	t, pos := f.entity().(*template), c.pos(n.Last)
	switch t.kind {
	case functionTemplate:
		if fn, _ := c.pickFunction(c.newSet(f, n), nil); fn != nil {
			return reflectEntity(fn)
		}
	case variableTemplate:
		return reflectEntity(c.variableInstance(t, c.matchArgs(t, c.writtenArgs(n.Last.Args), pos), pos))
	case conceptTemplate:
	default:
		return reflectType(c.knownType(c.templateType(t, n.Last, false)))
	}
	fail(pos, "'%s' names no one entity, so it cannot be reflected", c.spelling(n))
	return reflection{}
}

// existsOnlyInTranslation reports whether t is a consteval-only type ([basic.types.general]).
func (c *checker) existsOnlyInTranslation(t *types.Type) bool {
	if c.reflections.info == nil {
		return false
	}
	var seen []*types.Class
	var holds func(t *types.Type) bool
	holds = func(t *types.Type) bool {
		switch {
		case t.Elem != nil:
			return holds(t.Elem)
		case t.Sig != nil:
			return holds(t.Sig.Result) || slices.ContainsFunc(t.Sig.Params, holds)
		case t.Class == nil || slices.Contains(seen, t.Class):
			return c.isInfo(t)
		}
		seen = append(seen, t.Class)
		return slices.ContainsFunc(t.Class.Fields, func(f *types.Field) bool { return holds(f.Type) }) ||
			slices.ContainsFunc(t.Class.Bases, func(b *types.Base) bool { return holds(b.Class.Type) })
	}
	return holds(t)
}

// leavesNoTrace reports whether the C has no place for e, because its type exists only during translation.
func (c *checker) leavesNoTrace(e types.Entity) bool {
	t := typeOfEntity(e)
	if v, ok := e.(*types.Var); ok && v.Constexpr {
		t = v.Type
	}
	return t != nil && c.existsOnlyInTranslation(t)
}

// checkRunTimeType fails if the running program would need a value of type t, and that holds a reflection.
func (c *checker) checkRunTimeType(t *types.Type, pos source.Pos) {
	if c.existsOnlyInTranslation(t) {
		fail(pos, "a value of type '%s' exists only during translation: use it in a constant expression or a consteval function", t)
	}
}
