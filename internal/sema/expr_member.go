package sema

// Class member access ([expr.ref]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// pseudoDestructor is "x.~T" for a scalar x, which can only be called.
type pseudoDestructor struct {
	types.ExprInfo
	object typed.Expr
}

func (c *checker) memberExpr(x *ast.Member) typed.Expr {
	object, name := c.resolved(c.expr(x.X)), x.Name
	pos := c.pos(name.Last)
	if x.Arrow {
		object = deref(c.arrowPointer(object, pos))
	}
	t := typeOf(object)
	if name.Last.Kind == ast.DestructorPart {
		return c.destructorAccess(object, name)
	}
	if t.Kind != types.Record {
		hint := ""
		if t.Kind == types.Pointer && !x.Arrow {
			hint = "; did you mean '->'?"
		}
		fail(pos, "request for member '%s' in an expression of type '%s', which is not a class%s", c.spelling(name), t, hint)
	}
	if c.classes[t.Class].state != defining {
		c.requireComplete(t, pos, "the object")
	}
	object = c.materialize(object)
	if name.Last.Kind == ast.SplicePart {
		return c.splicedMember(object, name)
	}
	naming := c.namingClass(t.Class, name)
	var f found
	switch {
	case naming == nil:
		f = c.lookupPart(c.resolveQualifier(name, false), name.Last, false)
	case name.Last.Kind == ast.ConversionPart:
		f = c.lookupConversion(naming, name.Last)
	default:
		f = c.lookupInClass(c.classes[naming], c.queryFor(name.Last), false)
	}
	return c.selectMember(object, f, name)
}

func (c *checker) selectMember(object typed.Expr, f found, name *ast.Name) typed.Expr {
	pos := c.pos(name.Last)
	switch {
	case f.empty() && typeOf(object).Class.Library && !c.substituting():
		fail(pos, "not supported: '%s' has no member named '%s' in this library", typeOf(object).Unqualified(), c.spelling(name.Last))
	case f.empty():
		fail(pos, "'%s' has no member named '%s'", typeOf(object).Unqualified(), c.spelling(name.Last))
	case isFunction(f.entity()):
		set := c.newSet(f, name)
		set.object = object
		return set
	case isDataMember(f.entity()):
		return c.dataMember(object, f, pos)
	}
	c.checkAccess(f.entries[0], f.naming, nil, pos)
	return c.afterObject(object, c.entityExpr(f.entity(), name.Last))
}

// afterObject evaluates object for its effects, then is e ([expr.ref]/3).
func (c *checker) afterObject(object, e typed.Expr) typed.Expr {
	if !hasEffects(object) {
		return e
	}
	return comma(object, e)
}

func hasEffects(e typed.Expr) bool {
	effects := false
	typed.Inspect(e, func(n any) bool {
		switch n := n.(type) {
		case *typed.VarRef, *typed.This, *typed.Member, *typed.Deref, *typed.IntLit, *typed.Null, *typed.Index, *typed.AddressOf, *typed.Zero:
		case *typed.Materialize:
			effects = effects || needsDestruction(n.Type)
		case *typed.Convert:
			effects = effects || n.Kind == typed.Load && typeOf(n.X).Quals&types.Volatile != 0
		default:
			effects = true
		}
		return !effects
	})
	return effects
}

// arrowPointer applies operator-> until it has a pointer ([over.ref]).
func (c *checker) arrowPointer(e typed.Expr, pos source.Pos) typed.Expr {
	var seen []*types.Class
	for typeOf(e).Kind == types.Record {
		class := typeOf(e).Class
		c.requireComplete(class.Type, pos, "the object")
		set := c.memberSet(c.materialize(e), "operator->", pos)
		if set.empty() {
			fail(pos, "the left operand of '->' has type '%s', which is not a pointer; did you mean '.'?", class)
		}
		if slices.Contains(seen, class) || len(seen) > c.opts.TemplateDepth {
			fail(pos, "the chain of 'operator->' calls never ends")
		}
		seen, e = append(seen, class), c.callSet(set, nil, pos)
	}
	if e = c.rvalue(e); typeOf(e).Kind != types.Pointer {
		fail(pos, "the left operand of '->' has type '%s', which is not a pointer", typeOf(e))
	}
	return e
}

// inClassOrContext runs resolve in the scope of class if that declares the first part of a name.
func (c *checker) inClassOrContext(class *types.Class, first *ast.NamePart, resolve func()) {
	inside := c.scope
	if class != nil && first.Ident != "" {
		wanted := c.queryFor(first)
		wanted.scopesOnly = true
		if f := c.lookupInClass(c.classes[class], wanted, false); !f.empty() {
			inside = c.newScope(blockScope)
			inside.add(&entry{name: first.Ident, entity: f.entity()})
		}
	}
	c.inScope(inside, resolve)
}

// namingClass returns the class in which a member's name is looked up, or nil if it is an enumeration's.
func (c *checker) namingClass(object *types.Class, name *ast.Name) *types.Class {
	if len(name.Qualifier) == 0 {
		return object
	}
	var q qualifier
	c.inClassOrContext(object, name.Qualifier[0], func() { q = c.resolveQualifier(name, false) })
	switch {
	case q.dependent != nil:
		panic(dependentValue{})
	case q.scope.kind == enumScope:
		return nil
	case q.scope.kind != classScope || !c.sameOrDerives(object, q.typ.Class):
		fail(c.pos(name), "'%s' is not a base of '%s'", types.QualifiedName(q.scope.owner), object)
	}
	return q.typ.Class
}

// memberSet looks up member functions for a call that the program does not spell.
func (c *checker) memberSet(object typed.Expr, name string, pos source.Pos) *overloadSet {
	f := c.lookupInClass(c.classes[typeOf(object).Class], query{name: name, pos: pos}, false)
	return &overloadSet{ExprInfo: lvalue(overloadType, pos), found: f, name: name, object: object}
}

// objectFor converts object to the class that declares the member e, by way of the naming class.
func (c *checker) objectFor(object typed.Expr, e *entry, naming, declaring *types.Class, pos source.Pos) typed.Expr {
	var path types.Path
	from := typeOf(object).Class
	if from != naming && c.sameOrDerives(from, naming) {
		path, from = c.accessiblePath(from, naming, pos), naming
	}
	for _, to := range [...]*types.Class{e.scope.class.Class, declaring} {
		if from != to {
			path, from = append(path, c.uniquePath(from, to, pos)...), to
		}
	}
	return toBase(object, path)
}

func fieldPath(e types.Entity) []*types.Field {
	if member, ok := e.(*anonymousMember); ok {
		return member.path
	}
	return []*types.Field{e.(*types.Field)}
}

func fieldsOf(object typed.Expr, path []*types.Field, pos source.Pos) typed.Expr {
	for _, f := range path {
		object = fieldOf(object, f, pos)
	}
	return object
}

func (c *checker) dataMember(object typed.Expr, f found, pos source.Pos) typed.Expr {
	e, path := f.entries[0], fieldPath(f.entity())
	c.checkAccess(e, f.naming, typeOf(object).Class, pos)
	return fieldsOf(c.objectFor(object, e, f.naming, path[0].Class(), pos), path, pos)
}

// lookupConversion finds the conversion functions that "operator T" names.
func (c *checker) lookupConversion(class *types.Class, part *ast.NamePart) found {
	var t *types.Type
	first := &ast.NamePart{}
	if name, ok := part.Type.Spec.Type.(*ast.Name); ok {
		first = firstPart(name)
	}
	c.inClassOrContext(class, first, func() { t = c.knownType(c.deducibleTypeID(part.Type)) })
	f := found{naming: class}
	for _, e := range c.conversionFunctions(class) {
		fn, ok := e.entity.(*types.Func)
		if !ok {
			fn = c.deduceNamedConversion(e.entity.(*template), t, c.pos(part))
		}
		if fn != nil && (types.Same(fn.Type.Sig.Result, t) || hasPlaceholder(t) && c.funcs[fn].placeholder != nil) {
			bound := *e
			bound.entity = fn
			f.entries = append(f.entries, &bound)
		}
	}
	return f
}

func (c *checker) lookupDestructor(class *types.Class) found {
	info := c.classes[class]
	if info.dtor == nil {
		c.addImplicitDestructor(info)
		info.dtor.Trivial = true
	}
	return found{entries: []*entry{{entity: info.dtor, scope: info.scope, access: info.dtor.Access}}, naming: class}
}

// destructorAccess checks "object.~T" and "object.T::~T" ([expr.prim.id.dtor]).
func (c *checker) destructorAccess(object typed.Expr, name *ast.Name) typed.Expr {
	t, pos := typeOf(object), c.pos(name.Last)
	class := t.Class
	if class != nil {
		c.requireComplete(t, pos, "the object")
		class = c.namingClass(class, name)
	}
	var named *types.Type
	if name.Last.Decltype != nil {
		named = c.decltype(name.Last.Decltype)
	} else {
		plain := &ast.Name{Span: name.Span, Last: name.Last}
		if n := len(name.Qualifier); n > 1 && name.Qualifier[n-1].Ident == name.Last.Ident && class == nil {
			plain.Qualifier = name.Qualifier[:n-1]
		} else if n > 0 && class == nil && c.lookupPart(qualifier{}, name.Last, true).empty() {
			plain.Qualifier = name.Qualifier
		}
		find := func() { named = c.lookupType(plain, false, true) }
		c.inClassOrContext(class, name.Last, find)
		if class != nil && named.Class != class { // either lookup may find the class ([basic.lookup.qual.general]/4)
			_ = c.probe(find)
		}
	}
	if class != nil {
		t = class.Type
	}
	if !types.SameUnqualified(c.knownType(named), t) || class == nil && !t.IsScalar() {
		fail(pos, "the type being destroyed is '%s', but the destructor names '%s'", t.Unqualified(), named)
	}
	if class == nil {
		return &pseudoDestructor{ExprInfo: lvalue(destructorType, pos), object: object}
	}
	return &overloadSet{
		ExprInfo: lvalue(destructorType, pos), found: c.lookupDestructor(class), name: "~" + class.Name,
		object: c.materialize(object), qualified: isQualified(name),
	}
}
