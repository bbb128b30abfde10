package sema

// The type that declaration specifiers name ([dcl.type]).

import (
	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func qualsOf(flags ast.Specifiers) types.Quals {
	var q types.Quals
	if flags&ast.Const != 0 {
		q |= types.Const
	}
	if flags&ast.Volatile != 0 {
		q |= types.Volatile
	}
	return q
}

func hasType(spec *ast.DeclSpec) bool { return spec.Type != nil || len(spec.Keywords) > 0 }

// specifiedType returns the type that spec names, and defines the class or enumeration in it.
func (c *checker) specifiedType(spec *ast.DeclSpec) *types.Type {
	var t *types.Type
	if spec.Type != nil && len(spec.Keywords) > 0 {
		fail(c.pos(spec), "two or more data types in one declaration")
	}
	switch s := spec.Type.(type) {
	case nil:
		t = c.fundamentalType(spec)
	case *ast.Name:
		t = c.namedType(s, true)
	case *ast.ClassSpec:
		t = c.classSpecifier(s, false)
	case *ast.EnumSpec:
		t = c.enumSpecifier(s, false)
	case *ast.DecltypeSpec:
		t = c.decltypeSpecifier(s)
	case *ast.AutoSpec:
		t = c.placeholder(s)
	case *ast.BuiltinType:
		t = c.builtinType(s)
	}
	return t.Qualified(qualsOf(spec.Flags))
}

var keywordKinds = map[token.Kind]types.Kind{
	token.KwVoid: types.Void, token.KwBool: types.Bool, token.KwChar: types.Char, token.KwInt: types.Int,
	token.KwChar8: types.Char8, token.KwChar16: types.Char16, token.KwChar32: types.Char32,
	token.KwWchar: types.WChar, token.KwFloat: types.Float, token.KwDouble: types.Double,
}

func (c *checker) fundamentalType(spec *ast.DeclSpec) *types.Type {
	if len(spec.Keywords) == 0 {
		fail(c.pos(spec), "ISO C++ forbids a declaration with no type")
	}
	kind, kinds, longs, shorts, signs, unsigned := types.Int, 0, 0, 0, 0, false
	for _, k := range spec.Keywords {
		switch k {
		case token.KwLong:
			longs++
		case token.KwShort:
			shorts++
		case token.KwSigned, token.KwUnsigned:
			signs, unsigned = signs+1, k == token.KwUnsigned
		case token.KwInt128:
			refuse(c.pos(spec), "__int128")
		default:
			kind, kinds = keywordKinds[k], kinds+1
		}
	}
	switch {
	case kinds > 1 || signs > 1 || longs > 2 || shorts > 1 || longs > 0 && shorts > 0:
	case kind == types.Int:
		kind += types.Kind(2*longs) - types.Kind(2*shorts)
		if unsigned {
			kind++
		}
		return types.Basic(kind)
	case longs+shorts+signs == 0:
		return types.Basic(kind)
	case kind == types.Char && longs+shorts == 0 && unsigned:
		return types.Basic(types.UChar)
	case kind == types.Char && longs+shorts == 0:
		return types.Basic(types.SChar)
	case kind == types.Double && longs == 1 && signs == 0:
		return types.Basic(types.LongDouble)
	}
	fail(c.pos(spec), "invalid combination of type specifiers")
	return nil
}

// namedType resolves the name of a type. If deducible, a class template alone gives a placeholder.
func (c *checker) namedType(n *ast.Name, deducible bool) *types.Type {
	return c.lookupType(n, deducible, false)
}

func (c *checker) lookupType(n *ast.Name, deducible, typesOnly bool) *types.Type {
	if n.Last.Kind == ast.DecltypePart {
		return c.decltype(n.Last.Decltype)
	}
	if n.Last.Kind == ast.SplicePart {
		return c.splicedType(n.Last, deducible)
	}
	q := c.resolveQualifier(n, false)
	if q.dependent != nil {
		return c.dependentMember(q.dependent, n.Last)
	}
	f := c.lookupPart(q, n.Last, typesOnly)
	if f.empty() {
		if q.typ != nil && q.typ.IsDependent {
			return c.dependentMember(q.typ, n.Last)
		}
		c.failUndeclared(q, n.Last)
	}
	return c.typeFromLookup(f, n.Last, deducible)
}

// typeFromLookup returns the type that part names, given what its identifier was found to be.
func (c *checker) typeFromLookup(f found, part *ast.NamePart, deducible bool) *types.Type {
	pos := c.pos(part)
	c.checkAccess(f.entries[0], f.naming, nil, pos)
	switch e := f.entity().(type) {
	case *broken:
		panic(e.useAt(pos))
	case *boundParam:
		arg := c.argumentOf(e, pos)
		switch {
		case e.param.Kind == types.TypeArg && !part.HasArgs:
			return arg.Type
		case e.param.Kind == types.TemplateArg:
			return c.parameterTemplateType(e, arg, part, deducible)
		}
	case *patternValue:
		if f.naming != nil && e.kind == overloadableValue {
			return c.dependentMember(f.naming.Type, part)
		}
	case *template:
		if e.namesType() {
			return c.templateType(e, part, deducible)
		}
	case *types.Class:
		if part.HasArgs && e.Template != nil {
			return c.templateType(c.templates[e.Template], part, false)
		}
	case *types.Typedef:
		if !part.HasArgs {
			return c.aliased(e)
		}
	}
	t := typeOfEntity(f.entity())
	if t == nil {
		failAbout(f.entity(), pos, "'%s' does not name a type", part.Ident)
	}
	if part.HasArgs {
		failAbout(f.entity(), pos, "'%s' is not a template", part.Ident)
	}
	return t
}

// aliased returns the type of a typedef, marked with its name where the C should show it.
func (c *checker) aliased(def *types.Typedef) *types.Type {
	if def.Type.IsDependent || def.CHeader == "" && isInstantiated(def) {
		return def.Type
	}
	named := *def.Type
	named.Alias = def
	return &named
}

func (c *checker) decltypeSpecifier(s *ast.DecltypeSpec) *types.Type {
	switch {
	case s.Type != nil:
		return c.typeID(s.Type)
	case s.Typeof:
		return c.decltype(s.X).NonRef()
	}
	return c.decltype(s.X)
}

func (c *checker) decltype(x ast.Expr) *types.Type {
	var t *types.Type
	if !c.known(func() { t = c.declaredType(x, c.unevaluatedExpr(x)) }) {
		return c.dependentDecltype(x)
	}
	checkFixedLength(t, c.pos(x), "'decltype'")
	return t
}

// declaredType implements [dcl.type.decltype] for the expression x, which was checked as e.
func (c *checker) declaredType(x ast.Expr, e typed.Expr) *types.Type {
	if name, ok := x.(*ast.NameExpr); ok && name.Name.Last.Kind == ast.IdentPart {
		switch entity := c.lookupPart(c.resolveQualifier(name.Name, false), name.Name.Last, false).entity().(type) {
		case *structuredBinding:
			return entity.declared
		case *types.Var:
			return entity.Type
		case *patternValue:
			return entity.known.Type // or it would not have been checked
		case *variablePack:
			if v, ok := c.elementOf(entity, c.pos(x)).(*types.Var); ok {
				return v.Type
			}
		case *boundParam:
			return c.argumentOf(entity, c.pos(x)).Type
		}
	}
	e = c.resolved(e)
	switch x.(type) {
	case *ast.NameExpr, *ast.Member:
		if comma, ok := e.(*typed.Comma); ok {
			e = comma.Y
		}
		switch e := e.(type) {
		case *typed.Member:
			return e.Field.Type
		case *typed.VarRef:
			return e.Var.Type
		case *typed.FuncRef:
			return e.Type
		}
	}
	return referenceType(e)
}

// referenceType returns decltype((e)).
func referenceType(e typed.Expr) *types.Type {
	switch categoryOf(e) {
	case types.LValue:
		return types.LValueRefTo(typeOf(e))
	case types.XValue:
		return types.RValueRefTo(typeOf(e))
	default:
		return typeOf(e)
	}
}
