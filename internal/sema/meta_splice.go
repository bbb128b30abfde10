package sema

// Splices ([basic.splice], [expr.prim.splice]), and member access through them ([expr.ref]/6 to 8).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// spliced evaluates the operand of a splice.
func (c *checker) spliced(part *ast.NamePart) reflection {
	info := typeOf(c.reflect(reflection{}, c.pos(part)))
	var value typed.Expr
	c.asEvaluated(func() { value = c.fold(c.copyInit(info, c.expr(part.Splice)), "the operand of the splice") })
	return c.reflected(value)
}

// splicedLookup stands in for the lookup of a name: it finds what a splice designates, with no access check.
func (c *checker) splicedLookup(r reflection, pos source.Pos) found {
	e := r.entity
	switch {
	case r.base != nil:
		fail(pos, "the base '%s' can be spliced only after '.', '->' or '&'; its type is [:type_of(base):]", r)
	case r.value != nil:
		fail(pos, "the splice designates the value '%s', which is not allowed here", r)
	case e == nil && r.typ == nil:
		fail(pos, "the null reflection cannot be spliced")
	case e == nil:
		return found{entries: []*entry{{entity: &types.Typedef{Decl: types.Decl{Name: r.String(), Library: true}, Type: r.typ}, scope: c.global}}}
	}
	class, isMember := e.Declared().Parent.(*types.Class)
	if f, ok := e.(*types.Func); ok && f.Kind >= types.Constructor {
		fail(pos, "a constructor or destructor cannot be spliced")
	}
	if !isMember {
		return found{entries: []*entry{{entity: e, scope: c.global}}}
	}
	return found{entries: []*entry{{entity: e, scope: c.classes[class].scope}}, naming: class}
}

func (c *checker) splicedType(part *ast.NamePart, deducible bool) *types.Type {
	var f found
	if !c.known(func() { f = c.splicedLookup(c.spliced(part), c.pos(part)) }) {
		return c.dependentSplice(part)
	}
	if !namesScope(f.entity()) {
		failAbout(f.entity(), c.pos(part), "the splice designates '%s', which is not a type", describe(f.entity()))
	}
	return c.typeFromLookup(f, part, deducible)
}

func (c *checker) splicedQualifier(part *ast.NamePart, declarator bool) qualifier {
	var r reflection
	if c.known(func() { r = c.spliced(part) }) {
		if ns, ok := r.entity.(*types.Namespace); ok {
			return qualifier{scope: c.scopes[ns]}
		}
	}
	return c.typeQualifier(c.splicedType(part, false), part, declarator)
}

// spliceExpr checks "[:r:]" as an operand. No "this" is implied.
func (c *checker) spliceExpr(n *ast.Name) typed.Expr {
	pos := c.pos(n)
	r := c.spliced(n.Last)
	if r.value != nil {
		return c.paramValue(*r.value, pos)
	}
	f := c.splicedLookup(r, pos)
	switch {
	case isFunction(f.entity()):
		set := c.newSet(f, n)
		set.name, set.qualified = f.entity().Declared().Name, true
		return set
	case isDataMember(f.entity()):
		failAbout(f.entity(), pos, "the member '%s' can be spliced only after '.', '->' or '&'", describe(f.entity()))
	case namesScope(f.entity()):
		fail(pos, "the splice designates '%s', which is not a value; a type needs 'typename'", f.entity().Declared().Name)
	}
	return c.entityExpr(f.entity(), n.Last)
}

// splicedMember checks "object.[:r:]" for a class glvalue.
func (c *checker) splicedMember(object typed.Expr, n *ast.Name) typed.Expr {
	pos, class := c.pos(n), typeOf(object).Class
	r := c.spliced(n.Last)
	if r.base != nil {
		return toBase(c.objectOfClass(object, r.base.Derived, r, pos), types.Path{r.base})
	}
	if field, ok := r.entity.(*types.Field); ok {
		path := c.pathToField(field)
		return fieldsOf(c.objectOfClass(object, path[0].Class(), r, pos), path, pos)
	}
	f := c.splicedLookup(r, pos)
	if _, isEnumerator := r.entity.(*types.Enumerator); !isEnumerator && (f.naming == nil || !c.sameOrDerives(class, f.naming)) {
		fail(pos, "the splice designates '%s', which is not a member or base of '%s'", r, class)
	}
	return c.selectMember(object, f, n)
}

// objectOfClass converts the object of a member access to the class that has the spliced member or base.
func (c *checker) objectOfClass(object typed.Expr, owner *types.Class, r reflection, pos source.Pos) typed.Expr {
	class := typeOf(object).Class
	if class == owner {
		return object
	}
	if !c.derives(class, owner) {
		fail(pos, "the splice designates '%s' of '%s', which is not a member or base of '%s'", r, owner, class)
	}
	return toBase(object, c.accessiblePath(class, owner, pos))
}

// pathToField returns f after the anonymous unions and structs that hold it.
func (c *checker) pathToField(f *types.Field) []*types.Field {
	if owner, ok := f.Class().Parent.(*types.Class); ok && f.Class().Anonymous {
		for _, holder := range owner.Fields {
			if holder.Type.Class == f.Class() {
				return append(c.pathToField(holder), f)
			}
		}
	}
	return []*types.Field{f}
}

// splicedAddress checks "&[:r:]" for a data member or base, and returns nil for anything else.
func (c *checker) splicedAddress(n *ast.Name) typed.Expr {
	r, pos := c.spliced(n.Last), c.pos(n)
	if field, ok := r.entity.(*types.Field); ok {
		return fieldAddress(c.pathToField(field), pos)
	}
	if r.base == nil {
		return nil
	}
	if r.base.Virtual {
		fail(pos, "cannot form a member pointer to the virtual base '%s' of '%s': its offset depends on the complete object", r.base.Class, r.base.Derived)
	}
	return &typed.MemberAddress{ExprInfo: prvalue(types.MemberPointerTo(r.base.Derived.Type, r.base.Class.Type), pos), Base: r.base}
}
