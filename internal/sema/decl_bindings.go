package sema

// Structured bindings ([dcl.struct.bind]). Each name becomes a reference into a hidden variable.

import (
	"slices"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// structuredBinding is one name of a structured binding declaration.
type structuredBinding struct {
	types.Decl
	declared *types.Type  // what decltype gives
	holder   *types.Var   // the reference or, for a bit-field, one to the object that has it
	bitField *types.Field // nil for anything else
}

func (b *structuredBinding) value(c *checker, pos source.Pos) typed.Expr {
	e := c.variableRef(b.holder, pos)
	if b.bitField != nil {
		return fieldOf(e, b.bitField, pos)
	}
	return e
}

// structuredBindings declares the names of d. A range-for supplies the initializer as from.
func (c *checker) structuredBindings(d *declaration, from typed.Expr, out *statements) {
	names, pos := d.Decl.Bindings, c.pos(d.Decl)
	if d.base == nil || d.base.Kind != types.Auto || d.Init == nil && from == nil || c.scope.home().kind == classScope ||
		d.has(^(ast.Const | ast.Volatile | ast.Static | ast.ThreadLocal)) {
		fail(pos, "invalid structured binding declaration")
	}
	whole := c.hiddenObject(d, from)
	define := func(v *types.Var) {
		v.Storage = whole.Storage
		if out == nil {
			c.addGeneratedGlobal(v)
		} else {
			c.declareLocal(v, true, out)
		}
	}
	define(whole)
	object := varRef(whole, pos)
	t := typeOf(object)
	c.requireComplete(t, pos, "the decomposed object")
	parts, part := c.decomposition(whole, pos)
	if parts != int64(len(names)) {
		fail(pos, "%d names are given, but '%s' decomposes into %d elements", len(names), t, parts)
	}
	for i, name := range names {
		b := &structuredBinding{Decl: c.newDecl(name.Ident, name)}
		e, ref := part(i, b)
		if member, ok := e.(*typed.Member); ok && member.Field.IsBitField {
			b.bitField, e, ref = member.Field, member.X, types.LValueRefTo(typeOf(member.X))
		}
		b.holder = c.generatedVariable(name.Ident, ref, e)
		b.holder.Generated, b.holder.Used, b.holder.Pos = false, false, b.Pos
		if whole.Constant || whole.Storage == types.Static && !whole.Type.IsRef() { // its parts have constant addresses
			b.holder.Const = c.eval.TryVariable(b.holder)
			b.holder.Constant = b.holder.Const != nil
		}
		define(b.holder)
		c.declare(c.scope, b)
	}
}

func (c *checker) hiddenObject(d *declaration, from typed.Expr) *types.Var {
	v := c.newVariable(d)
	var names []string
	for _, name := range d.Decl.Bindings {
		names = append(names, name.Ident)
	}
	v.Name, v.Defined, v.Generated = strings.Join(names, "_"), true, true
	kind, args := ast.CopyInit, []typed.Expr{from}
	if from == nil {
		kind, args = d.Init.Kind, c.exprList(d.Init.Args)
	}
	source := args[0]
	if list, ok := source.(*initList); ok && list.soleElement() != nil {
		source = list.elems[0]
	}
	if t := typeOf(source); t.Kind == types.Array && !v.Type.IsRef() {
		v.Type = t.Qualified(v.Type.Quals)
		if v.Init = source; categoryOf(source) != types.PRValue {
			v.Init = c.copyObject(v.Type, source)
		}
		c.checkDestructible(v.Type, v.Pos)
	} else {
		c.initializeWith(v, d, kind, args)
	}
	return v
}

// partFunc returns element i of a decomposed object and the type of the reference to it, and sets b.declared.
type partFunc func(i int, b *structuredBinding) (typed.Expr, *types.Type)

func (c *checker) decomposition(whole *types.Var, pos source.Pos) (int64, partFunc) {
	object := varRef(whole, pos)
	t := typeOf(object)
	if t.Kind == types.Array {
		return t.Len, func(i int, b *structuredBinding) (typed.Expr, *types.Type) {
			b.declared = t.Elem
			return element(object, intLit(types.Basic(types.Int), int64(i), b.Pos)), types.LValueRefTo(t.Elem)
		}
	}
	if t.Kind != types.Record || t.Class.IsUnion() || t.Class.Closure != nil {
		fail(pos, "cannot decompose '%s'", t)
	}
	if size := c.tupleTrait("tuple_size", "value", pos, types.Arg{Type: t}); size != nil {
		if _, isField := size.(*types.Field); isField {
			failAbout(size, pos, "std::tuple_size<%s>::value is not static", t)
		}
		n := c.intValue(c.rvalue(c.entityExpr(size, &ast.NamePart{})), "tuple_size")
		return n, func(i int, b *structuredBinding) (typed.Expr, *types.Type) { return c.tupleElement(whole, i, b) }
	}
	holder := c.classWithFields(t.Class, pos)
	fields := slices.DeleteFunc(slices.Clone(holder.Fields), (*types.Field).IsPadding)
	return int64(len(fields)), func(i int, b *structuredBinding) (typed.Expr, *types.Type) {
		f := fields[i]
		if isAnonymous(f) {
			fail(pos, "cannot decompose '%s', which has an anonymous union", t)
		}
		bound := &entry{entity: f, scope: c.classes[holder].scope, access: f.Access}
		e := c.dataMember(object, found{entries: []*entry{bound}, naming: t.Class}, b.Pos)
		if b.declared = typeOf(e); f.Type.IsRef() {
			b.declared = f.Type
		}
		return e, types.LValueRefTo(typeOf(e))
	}
}

// classWithFields returns the one class among class and its bases that has data members.
func (c *checker) classWithFields(class *types.Class, pos source.Pos) *types.Class {
	holder := class
	for _, base := range c.classes[class].allBases {
		if len(base.Fields) > 0 {
			if len(holder.Fields) > 0 {
				fail(pos, "cannot decompose '%s': both '%s' and '%s' have data members", class, holder, base)
			}
			holder = base
		}
	}
	return holder
}

// tupleTrait returns a member of std::trait<args>, or nil if that class is incomplete or lacks it.
func (c *checker) tupleTrait(trait, member string, pos source.Pos, args ...types.Arg) types.Entity {
	t, ok := c.libraryEntity("std", trait).(*template)
	if !ok {
		return nil
	}
	info := c.classInstance(t, args, pos)
	if !c.complete(info.Type, pos) {
		return nil
	}
	return c.lookupInClass(info, query{name: member, pos: pos}, false).entity()
}

func (c *checker) tupleElement(whole *types.Var, i int, b *structuredBinding) (typed.Expr, *types.Type) {
	pos := b.Pos
	object := varRef(whole, pos)
	index := intLit(c.sizeType(), int64(i), pos)
	if b.declared = typeOfEntity(c.tupleTrait("tuple_element", "type", pos, constantArg(index, index.Type), types.Arg{Type: typeOf(object)})); b.declared == nil {
		fail(pos, "std::tuple_element<%d, %s> has no type", i, typeOf(object))
	}
	if whole.Type.Kind != types.LValueRef {
		object = asXValue(object)
	}
	set, args := c.memberSet(object, "get", pos), []typed.Expr(nil)
	if !slices.ContainsFunc(set.entries, func(e *entry) bool {
		t, ok := e.entity.(*template)
		return ok && t.kind == functionTemplate && t.head.params[0].Kind == types.ValueArg
	}) {
		set, args = &overloadSet{name: "get"}, []typed.Expr{object}
	}
	set.args, set.hasArgs = []writtenArg{{Arg: types.Arg{Kind: types.ValueArg}, expr: index, pos: pos}}, true
	e := c.callSet(set, args, pos)
	if categoryOf(e) == types.LValue {
		return e, types.LValueRefTo(b.declared)
	}
	return e, types.RValueRefTo(b.declared)
}
