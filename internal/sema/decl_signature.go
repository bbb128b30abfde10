package sema

// What one declaration says about a function: its kind, type and specifiers ([dcl.fct]).

import (
	"strings"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// newFunction makes the function that d declares as a member of parent. It binds no name.
func (c *checker) newFunction(d *declaration, parent types.Entity) *funcInfo {
	name := d.name()
	f := &types.Func{Decl: c.newDecl(name.Ident, name)}
	info := &funcInfo{Func: f}
	c.funcs[f] = info
	f.Parent = parent
	result := c.classifyFunction(f, d)
	proto := &prototype{lateNoexcept: f.Class() != nil || c.inTemplate}
	if f.HasThis() {
		proto.owner = f.Class().Type
	}
	f.Type = c.derive(result, d.Decl.Ops, proto)
	if proto.op == nil {
		c.prototypeFromTypedef(proto, f)
	}
	info.first = site{decl: d, ctx: c.frozen(), proto: proto}
	info.noexceptKnown = (proto.op.NoexceptIf == nil || !proto.lateNoexcept) && (proto.op.Noexcept || f.Kind != types.Destructor && !d.Default)
	f.Noexcept, f.Params = f.Type.Sig.Noexcept, proto.params
	if !proto.op.Noexcept && strings.HasPrefix(f.Name, "operator delete") {
		f.Noexcept = true
	}
	if hasPlaceholder(f.Type.Sig.Result) {
		info.placeholder = f.Type.Sig.Result
	}
	c.applySpecifiers(f, d)
	c.checkFunctionType(f, d)
	c.addDefaults(info, proto)
	return info
}

// classifyFunction sets the kind and name of f, and returns the type that its declarator starts from.
func (c *checker) classifyFunction(f *types.Func, d *declaration) *types.Type {
	name, class, result := d.name(), f.Class(), d.base
	special := name.Kind == ast.ConversionPart || name.Kind == ast.DestructorPart ||
		class != nil && name.Kind == ast.IdentPart && name.Ident == class.Name
	switch {
	case special && class == nil:
		fail(f.Pos, "'%s' must be a non-static member function", c.spelling(name))
	case special && (result != nil || d.has(ast.Static) || len(d.Decl.Ops) != 1):
		fail(f.Pos, "'%s' cannot have a return type or be static", c.spelling(name))
	case name.Kind == ast.ConversionPart:
		result = c.deducibleTypeID(name.Type)
		f.Kind, f.Name = types.Conversion, "operator "+result.String()
	case name.Kind == ast.DestructorPart:
		if name.Ident != class.Name && name.Ident != class.TypedefName {
			fail(f.Pos, "'~%s' does not name the destructor of '%s'", name.Ident, class)
		}
		f.Kind, f.Name, result = types.Destructor, "~"+class.Name, types.Basic(types.Void)
	case special:
		f.Kind, result = types.Constructor, types.Basic(types.Void)
	case result == nil:
		fail(f.Pos, "ISO C++ forbids the declaration of '%s' with no type", name.Ident)
	case class != nil && (d.has(ast.Static) || isAllocation(name.Ident)):
		f.Kind = types.StaticMethod
	case class != nil:
		f.Kind = types.Method
	}
	return result
}

// prototypeFromTypedef invents the parameters of a function that is declared through a typedef.
func (c *checker) prototypeFromTypedef(proto *prototype, f *types.Func) {
	proto.op, proto.scope = &ast.DeclOp{}, &scope{kind: paramScope, parent: c.scope}
	f.Type = types.FunctionOf(f.Type.Sig)
	for _, t := range f.Type.Sig.Params {
		proto.params = append(proto.params, &types.Var{Decl: c.generatedDecl("", f, f.Pos), Type: t, IsParam: true, Defined: true})
		proto.source = append(proto.source, &ast.Param{})
	}
}

func (c *checker) applySpecifiers(f *types.Func, d *declaration) {
	f.Consteval, f.Constexpr = d.has(ast.Consteval), d.has(ast.Constexpr|ast.Consteval)
	f.Inline = d.has(ast.Inline) || f.Constexpr || isDefinition(d) && c.scope.home().kind == classScope && !isQualified(d.Decl.Name)
	f.Virtual, f.Final, f.Deleted = d.has(ast.Virtual), d.Final, d.Delete
	if f.Explicit = d.has(ast.Explicit); d.spec.ExplicitIf != nil {
		f.Explicit = false
		c.known(func() { f.Explicit = c.boolValue(d.spec.ExplicitIf, "the operand of explicit") })
	}
	if len(d.spec.Attrs)+len(d.Decl.Attrs) == 0 {
		return
	}
	f.NoReturn = d.attribute("noreturn") != nil
	if !f.Library {
		return
	}
	c.applyRole(&f.Decl, d.spec.Attrs)
	f.Replaceable = d.attribute("replaceable") != nil
	if a := d.attribute("c_name"); a != nil {
		f.Builtin = "c:" + strings.Trim(c.unit.Tokens[a.Args.Begin].Text, `"`)
	} else if d.attribute("builtin") != nil {
		if f.Builtin = f.Name; f.Consteval {
			f.Builtin = metaPrefix + f.Name
		}
	}
}

func (c *checker) checkFunctionType(f *types.Func, d *declaration) {
	sig, inClass := f.Type.Sig, c.scope.home().kind == classScope && !isQualified(d.Decl.Name) && !d.has(ast.Friend)
	switch {
	case isQualifiedFunction(f.Type) && (!f.HasThis() || f.Kind >= types.Constructor):
		fail(f.Pos, "'%s' cannot have a cv-qualifier or ref-qualifier", f)
	case f.Virtual && (!inClass || !f.HasThis() || f.Kind == types.Constructor):
		fail(f.Pos, "'%s' cannot be declared 'virtual' here", f)
	case (d.Override || d.Final) && !inClass:
		fail(f.Pos, "'override' and 'final' are allowed only in a class definition")
	case d.has(ast.Explicit) && f.Kind != types.Constructor && f.Kind != types.Conversion:
		fail(f.Pos, "only constructors and conversion functions can be 'explicit'")
	case d.has(ast.Mutable | ast.ThreadLocal | ast.Constinit | ast.Register):
		fail(f.Pos, "'%s' is a function, so it cannot have this specifier", f)
	case (f.Kind == types.Destructor || f.Kind == types.Conversion) && (len(sig.Params) > 0 || sig.Variadic):
		fail(f.Pos, "'%s' cannot have parameters", f.Name)
	case d.Init != nil && !inClass:
		fail(f.Pos, "function '%s' is initialized like a variable", f)
	case d.name().Kind == ast.OperatorPart && !f.Type.IsDependent && c.depth == 0:
		c.checkOperatorDecl(f)
	}
}
