package sema

// Names as expressions ([expr.prim.id]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// nameExpr checks an id-expression. If called, an undeclared name is left to argument-dependent lookup.
func (c *checker) nameExpr(n *ast.Name, called bool) typed.Expr {
	if n.Last.Kind == ast.SplicePart {
		return c.spliceExpr(n)
	}
	q, f := c.lookupValue(n)
	if f.empty() {
		if e := c.predefinedName(n); e != nil {
			return e
		}
		if !called || isQualified(n) {
			c.failUndeclared(q, n.Last)
		}
	}
	if f.empty() || mayBeFunction(f.entity()) {
		set := c.newSet(f, n)
		if f.naming != nil && c.this != nil && c.hasNonStatic(set) && c.sameOrDerives(c.knownType(c.this).Class, f.naming) {
			set.implicit = true
		}
		return set
	}
	if f.naming != nil && isDataMember(f.entity()) {
		return c.implicitMemberAccess(f, n)
	}
	c.checkAccess(f.entries[0], f.naming, nil, c.pos(n.Last))
	return c.entityExpr(f.entity(), n.Last)
}

func (c *checker) lookupValue(n *ast.Name) (qualifier, found) {
	q := c.resolveQualifier(n, false)
	if q.dependent != nil || q.typ != nil && q.typ.IsDependent && !isStaticValue(c.lookupPart(q, n.Last, false).entity()) {
		panic(dependentValue{})
	}
	var class *types.Class
	if q.typ != nil {
		class = q.typ.Class
	} else if c.this != nil && q.scope == nil {
		class = c.this.Class
	}
	if n.Last.Kind == ast.ConversionPart && class != nil {
		return q, c.lookupConversion(class, n.Last)
	}
	if n.Last.Kind == ast.DestructorPart && class != nil && q.typ != nil {
		return q, c.lookupDestructor(class)
	}
	return q, c.lookupPart(q, n.Last, false)
}

// isStaticValue reports whether e, a member of the current instantiation, may be the same in all instantiations.
func isStaticValue(e types.Entity) bool {
	v, ok := e.(*patternValue)
	return ok && v.kind == staticValue || is[*types.Var](e) || is[*types.Enumerator](e)
}

func (c *checker) newSet(f found, n *ast.Name) *overloadSet {
	set := &overloadSet{
		ExprInfo: lvalue(overloadType, c.pos(n.Last)), found: f, name: n.Last.Ident,
		hasArgs: n.Last.HasArgs, qualified: isQualified(n), library: c.inLibrary(n),
		scope: c.scope, accessor: c.accessor,
	}
	if f.naming != nil && f.naming.Type.IsDependent || !f.empty() && is[*patternValue](f.entity()) {
		panic(dependentValue{})
	}
	if set.hasArgs {
		set.args = c.writtenArgs(n.Last.Args)
		for _, w := range set.args {
			if w.IsDependent() {
				panic(dependentValue{})
			}
		}
	}
	return set
}

func (c *checker) hasNonStatic(set *overloadSet) bool {
	for _, e := range set.entries {
		if f, ok := e.entity.(*types.Func); ok && f.HasThis() {
			return true
		}
		if t, ok := e.entity.(*template); ok && !t.decl.has(ast.Static) {
			return true
		}
	}
	return false
}

func isDataMember(e types.Entity) bool {
	member, isAnonymous := e.(*anonymousMember)
	_, isField := e.(*types.Field)
	return isField || isAnonymous && member.holder == nil
}

// implicitMemberAccess turns the name of a data member into "(*this).name" ([class.mfct.non.static]).
func (c *checker) implicitMemberAccess(f found, n *ast.Name) typed.Expr {
	pos := c.pos(n.Last)
	if c.this != nil && c.sameOrDerives(c.knownType(c.this).Class, f.naming) {
		return c.dataMember(deref(c.thisExpr(pos)), f, pos)
	}
	if holder := f.entries[0].scope.class.Class; c.this != nil && c.sameOrDerives(c.this.Class, holder) {
		c.checkAccess(f.entries[0], f.naming, nil, pos)
		return c.dataMember(deref(c.thisExpr(pos)), found{entries: f.entries, naming: holder}, pos)
	}
	c.knownType(f.naming.Type)
	if !c.unevaluated {
		failAbout(f.entity(), pos, "invalid use of the non-static data member '%s'", describe(f.entity()))
	}
	nowhere := &typed.Null{ExprInfo: prvalue(types.PointerTo(f.naming.Type), pos)}
	c.checkAccess(f.entries[0], f.naming, nil, pos)
	var e typed.Expr
	c.withoutAccess(func() { e = c.dataMember(deref(nowhere), f, pos) })
	return e
}

// entityExpr returns the value of a named entity that is neither a function nor a non-static member.
func (c *checker) entityExpr(entity types.Entity, part *ast.NamePart) typed.Expr {
	pos := c.pos(part)
	if _, isTemplate := entity.(*template); part.HasArgs && !isTemplate {
		failAbout(entity, pos, "'%s' is not a template", part.Ident)
	}
	switch e := entity.(type) {
	case *types.Var:
		return c.variableRef(e, pos)
	case *types.Enumerator:
		if t := c.openEnumerators[e]; t != nil {
			return folded(intLit(t, e.Value, pos), &typed.EnumeratorRef{ExprInfo: prvalue(t, pos), Enumerator: e})
		}
		return &typed.EnumeratorRef{ExprInfo: prvalue(e.Enum.Type, pos), Enumerator: e}
	case *boundParam:
		if e.param.Kind == types.ValueArg {
			return c.paramValue(c.argumentOf(e, pos), pos)
		}
	case *variablePack:
		return c.entityExpr(c.elementOf(e, pos), part)
	case *structuredBinding:
		return e.value(c, pos)
	case *anonymousMember:
		return fieldsOf(c.variableRef(e.holder, pos), e.path, pos)
	case *template:
		return c.templateValue(e, part)
	case *patternValue:
		return c.patternExpr(e, pos)
	case *broken:
		panic(e.useAt(pos))
	}
	if c.inTemplate && typeOfEntity(entity) != nil {
		failAbout(entity, pos, "'%s' is a type, not a value; a dependent type needs 'typename'", part.Ident)
	}
	failAbout(entity, pos, "'%s' is not a value", part.Ident)
	return nil
}

func (c *checker) templateValue(t *template, part *ast.NamePart) typed.Expr {
	pos := c.pos(part)
	if t.namesType() || !part.HasArgs {
		failAbout(t, pos, "the template '%s' is not a value", part.Ident)
	}
	args := c.matchArgs(t, c.writtenArgs(part.Args), pos)
	if t.kind == conceptTemplate {
		return folded(boolLit(c.conceptHolds(t, args, pos), pos), nil)
	}
	return c.variableRef(c.variableInstance(t, args, pos), pos)
}

// paramValue returns the value of a non-type template parameter ([temp.param]/8).
func (c *checker) paramValue(arg types.Arg, pos source.Pos) typed.Expr {
	if arg.IsDependent() {
		panic(dependentValue{})
	}
	if arg.Type.Kind == types.Record {
		return varRef(c.parameterObject("template_argument", arg, pos), pos)
	}
	e := folded(arg.Value, nil)
	if value, ok := e.(*typed.Folded); ok {
		value.Pos, value.Type = pos, arg.Type
	}
	return e
}

// parameterObject returns the one constant object that holds a value, such as a template argument of class type.
func (c *checker) parameterObject(name string, arg types.Arg, pos source.Pos) *types.Var {
	key := types.Key(arg.Type) + arg.Key
	if v := c.parameterObjects[key]; v != nil {
		return v
	}
	v := &types.Var{
		Decl: c.generatedDecl(name, c.global.owner, pos), Type: arg.Type.Qualified(types.Const),
		Defined: true, Generated: true, Constexpr: true, Constant: true, Init: arg.Value, Const: arg.Value,
	}
	v.Library = true // so that it is emitted only if used
	c.addGeneratedGlobal(v)
	c.parameterObjects[key] = v
	return v
}

func (c *checker) variableRef(v *types.Var, pos source.Pos) typed.Expr {
	if info := c.vars[v]; info != nil && (isUnbounded(v.Type) || info.failed) {
		if c.Initialize(v); info.failed && hasPlaceholder(v.Type) && c.errors > 0 {
			panic(reported())
		}
	}
	if info := c.vars[v]; info != nil && info.namedAt == 0 && !c.inTemplate && !c.unevaluated {
		info.namedAt = c.newID()
	}
	if hasPlaceholder(v.Type) {
		fail(pos, "use of '%s' before the deduction of its type", v.Name)
	}
	c.knownType(v.Type)
	if v.Storage == types.Automatic && c.depth > 0 {
		return c.asSeenByLambda(v, pos)
	}
	if v.Storage == types.Automatic && (c.fn == nil || v.Parent != types.Entity(c.fn.Func)) {
		return c.outerVariable(v, pos)
	}
	return varRef(v, pos)
}

func isPredefined(name string) bool {
	return name == "__null" || name == "__func__" || name == "__FUNCTION__" || name == "__PRETTY_FUNCTION__"
}

// predefinedName returns the value of a name that needs no declaration, or nil.
func (c *checker) predefinedName(n *ast.Name) typed.Expr {
	pos := c.pos(n)
	switch name := n.Last.Ident; {
	case isQualified(n):
	case name == "__null":
		return &typed.IntLit{ExprInfo: prvalue(c.ptrDiffType(), pos), Text: gnuNull}
	case c.depth > 0 && isPredefined(name):
		panic(dependentValue{})
	case c.fn == nil:
	case name == "__func__" || name == "__FUNCTION__":
		return narrowString(c.fn.Name, pos)
	case name == "__PRETTY_FUNCTION__":
		return narrowString(c.prettyName(c.fn.Func, pos), pos)
	}
	return nil
}
