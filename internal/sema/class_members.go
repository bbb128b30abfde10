package sema

// Data members and member functions ([class.mem]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// fieldInit is a default member initializer, which is checked when first needed.
type fieldInit struct {
	decl  *declaration
	ctx   place
	value typed.Expr
	state progress
}

// anonymousMember is a member of an anonymous union or struct, as seen from the enclosing scope.
type anonymousMember struct {
	types.Decl
	holder *types.Var // of an anonymous union that is no class member
	path   []*types.Field
}

func (c *checker) fieldDecl(d *declaration) types.Entity {
	info := c.scope.home().class
	f := &types.Field{Decl: c.newDecl(declaredName(d.Decl), nameNode(d.Decl, d)), Type: c.fieldType(d), Mutable: d.has(ast.Mutable)}
	switch {
	case hasPlaceholder(f.Type):
		failPlaceholder(f.Type, f.Pos)
	case d.has(ast.Constexpr | ast.Inline | ast.Extern | ast.ThreadLocal | ast.Constinit | ast.Register):
		fail(f.Pos, "the non-static data member '%s' cannot have this specifier", f.Name)
	case f.Mutable && (f.Type.IsConst() || f.Type.IsRef()):
		fail(f.Pos, "the const or reference member '%s' cannot be 'mutable'", f.Name)
	case info.IsUnion() && f.Type.IsRef():
		fail(f.Pos, "a union cannot have the reference member '%s'", f.Name)
	case d.Decl.Name != nil && isQualified(d.Decl.Name):
		fail(f.Pos, "extra qualification on member '%s'", f.Name)
	}
	c.requireObject(f.Type, f.Pos, "field '"+f.Name+"'")
	f.Align = c.objectAlignment(d, f.Type, f.Pos)
	f.NoUniqueAddress, f.Packed = d.attribute("no_unique_address") != nil, d.attribute("packed") != nil
	if d.Width != nil {
		c.bitField(f, d.Width)
	}
	c.declare(info.scope, f)
	info.addField(f)
	c.noteDeclared(f)
	if d.Init != nil || d.Deferred != nil {
		ctx := c.frozen()
		ctx.this, ctx.fn = info.Type, nil
		c.fields[f] = &fieldInit{decl: d, ctx: ctx}
		if !isInstantiated(f) {
			c.whenClassesComplete(func() { c.defaultMemberInit(f, f.Pos) })
		}
	}
	return f
}

// checkFields applies the rules for data members that need the whole class.
func (c *checker) checkFields(class *classInfo) {
	initialized := false
	for _, f := range class.Fields {
		if f.Name != "" && f.Name == class.Name && class.userDeclaredCtor {
			c.report(diag.Errorf(f.Pos, "the field '%s' has the same name as its class, which has a constructor", f.Name))
		}
		if class.IsUnion() && c.hasDefaultInit(f) {
			if initialized {
				c.report(diag.Errorf(f.Pos, "only one member of a union can have a default initializer"))
			}
			initialized = true
		}
	}
}

func (info *classInfo) addField(f *types.Field) {
	f.Index = len(info.Fields)
	info.Fields = append(info.Fields, f)
}

func (c *checker) bitField(f *types.Field, width ast.Expr) {
	if !f.Type.Underlying().IsInteger() {
		fail(f.Pos, "bit-field '%s' has the non-integral type '%s'", f.Name, f.Type)
	}
	f.IsBitField, f.Width = true, c.intValue(c.integerOperand(c.expr(width), "a bit-field's width"), "a bit-field's width")
	switch {
	case f.Width < 0:
		fail(f.Pos, "bit-field '%s' has a negative width", f.Name)
	case f.Width == 0 && f.Name != "":
		fail(f.Pos, "bit-field '%s' has zero width", f.Name)
	case f.Width > 8*c.layout.Sizeof(f.Type):
		refuse(f.Pos, "a bit-field that is wider than its type")
	}
}

func (c *checker) defaultMemberInit(f *types.Field, pos source.Pos) typed.Expr {
	init := c.fields[f]
	if init.state == defining || init.state == declared && !f.Class().Complete {
		fail(pos, "the default member initializer of '%s' is needed before it is complete", f.Name)
	}
	if init.state == declared {
		init.state = defining
		ok := c.instantiate(f.Class(), pos, init.ctx, func() {
			written := init.decl.Init
			if written == nil {
				written = c.parseDeferred(init.decl.Deferred)
			}
			init.value = c.initialize(f.Type, written.Kind, c.exprList(written.Args), f.Pos)
			c.checkDefaultSize(init.value)
		})
		if init.state = defined; !ok {
			init.state = failed
		}
	}
	if init.state == failed {
		panic(reported())
	}
	return init.value
}

// anonymousAggregate declares the object of an anonymous union or struct ([class.union.anon]).
func (c *checker) anonymousAggregate(class *types.Class, spec *ast.DeclSpec, out *statements) {
	home := c.scope.home()
	class.Anonymous = true
	var holder *types.Var
	var path []*types.Field
	switch {
	case slices.ContainsFunc(c.classes[class].methods, func(f *types.Func) bool { return !f.Implicit }):
		fail(class.Pos, "an anonymous %s cannot have member functions", class.Key)
	case home.kind == classScope:
		field := &types.Field{Decl: c.newDecl("", spec), Type: class.Type, Mutable: spec.Flags&ast.Mutable != 0}
		home.class.addField(field)
		path = []*types.Field{field}
	case !class.IsUnion():
		fail(class.Pos, "an unnamed struct must declare something")
	case home.kind == namespaceScope && spec.Flags&ast.Static == 0 && !hasInternalLinkage(class):
		fail(class.Pos, "an anonymous union in a namespace must be static")
	default:
		holder = &types.Var{Decl: c.newDecl("anonymous", spec), Type: class.Type, Defined: true, Generated: true}
		holder.Init = c.defaultInit(class.Type, class.Pos)
		if spec.Flags&ast.Static != 0 || out == nil {
			holder.Storage = types.Static
		}
		if out != nil {
			c.declareLocal(holder, false, out)
		} else {
			c.addGeneratedGlobal(holder)
		}
	}
	c.injectMembers(home, class, holder, path)
}

func (c *checker) addGeneratedGlobal(v *types.Var) {
	v.Internal, v.Storage = true, max(v.Storage, types.Static)
	c.vars[v] = &varInfo{order: c.newID()}
	c.prog.Globals = append(c.prog.Globals, v)
	if !v.Library {
		c.list(v)
		c.useVariable(v)
	}
}

func (c *checker) injectMembers(into *scope, class *types.Class, holder *types.Var, path []*types.Field) {
	for _, f := range class.Fields {
		inner := append(path[:len(path):len(path)], f)
		if isAnonymous(f) {
			c.injectMembers(into, f.Type.Class, holder, inner)
			continue
		}
		if f.Access != types.Public {
			fail(f.Pos, "the member '%s' of an anonymous %s must be public", f.Name, class.Key)
		}
		member := &anonymousMember{Decl: f.Decl, holder: holder, path: inner}
		member.Parent = into.entity()
		c.declare(into, member)
	}
}

func (c *checker) memberFunction(d *declaration, class *classInfo) types.Entity {
	info := c.newFunction(d, class.Class)
	f := info.Func
	if !c.inTemplate {
		c.checkOverloadable(class, f)
	}
	info.userProvided = !d.Default && !d.Delete
	if f.Special = specialKind(info); d.Requires != nil && f.Special != types.NotSpecial && !c.constraintsHold(info) {
		class.declaredSpecials[f.Special] = true // but not eligible ([special]/6)
		class.userDeclaredCtor = class.userDeclaredCtor || f.Kind == types.Constructor
		return f
	}
	if f.Special != types.NotSpecial && c.inTemplate && !c.keepsEligible(class, info) {
		return f
	}
	c.checkVirtual(class, info, d)
	c.addMethod(class, f)
	class.declaredSpecials[f.Special] = true
	if f.Kind == types.Constructor {
		if params := f.Type.Sig.Params; len(params) == 1 && params[0].Class == class.Class {
			fail(f.Pos, "a constructor cannot take its own class by value; use 'const %s &'", class.Name)
		}
		class.userDeclaredCtor, class.userProvidedCtor = true, class.userProvidedCtor || info.userProvided
	}
	c.finishFunction(info, d)
	return f
}

// keepsEligible decides between two special members of one kind that differ only in their constraints. It
// removes the less constrained one, and reports whether the new one stays.
func (c *checker) keepsEligible(class *classInfo, later *funcInfo) bool {
	for _, old := range class.methods {
		if old.Special != later.Special || !sameSignature(old, later.Func) {
			continue
		}
		if c.moreConstrained(old, later.Func) {
			return false
		}
		if c.moreConstrained(later.Func, old) {
			c.funcs[old].constraints, c.funcs[old].userProvided, old.Special = failed, false, types.NotSpecial
		}
	}
	return true
}

// addMethod binds a member function in its class.
func (c *checker) addMethod(class *classInfo, f *types.Func) {
	class.methods = append(class.methods, f)
	if !f.Implicit && !isInstantiated(class.Class) {
		class.Methods = append(class.Methods, f)
	}
	for _, e := range c.declaredAlike(class.scope, f) {
		if other, ok := e.entity.(*types.Func); ok && other.Name == f.Name && !e.using {
			other.Overloaded, f.Overloaded = true, true
		}
	}
	if f.Kind == types.Destructor {
		class.dtor = f
	}
	c.bindMember(class, f, f.Kind)
}

// bindMember makes a member function or member function template of the given kind findable.
func (c *checker) bindMember(class *classInfo, e types.Entity, kind types.FuncKind) {
	d := e.Declared()
	bound := &entry{name: d.Name, entity: e, scope: class.scope, access: d.Access}
	switch kind {
	case types.Constructor:
		class.ctors = append(class.ctors, bound)
	case types.Conversion:
		class.conversions = append(class.conversions, bound)
	default:
		c.declare(class.scope, e).access = d.Access
	}
}

// checkOverloadable fails if f declares a member of class again ([basic.scope.scope]/4).
func (c *checker) checkOverloadable(class *classInfo, f *types.Func) {
	for _, e := range c.declaredAlike(class.scope, f) {
		old, ok := e.entity.(*types.Func)
		if !ok || e.using || !types.SameParams(old.Type.Sig, f.Type.Sig) || old.Name != f.Name {
			continue
		}
		if !c.corresponds(old, f) && (c.funcs[old].trailingRequires() != nil || c.funcs[f].trailingRequires() != nil) {
			continue
		}
		a, b := old.Type.Sig, f.Type.Sig
		if sameSignature(old, f) || old.HasThis() != f.HasThis() || (a.Ref == types.NoRef) != (b.Ref == types.NoRef) {
			failAbout(old, f.Pos, "'%s' cannot be overloaded with '%s'", f, old)
		}
	}
}

func specialKind(info *funcInfo) types.Special {
	params := info.Type.Sig.Params
	required := 0
	for required < len(params) && !info.hasDefault(required) {
		required++
	}
	own := len(params) > 0 && params[0].NonRef().Kind == types.Record && params[0].NonRef().Class == info.Class()
	switch {
	case info.Kind == types.Destructor:
		return types.Dtor
	case info.Kind == types.Constructor && own && required <= 1 && params[0].Kind == types.LValueRef:
		return types.CopyCtor
	case info.Kind == types.Constructor && own && required <= 1 && params[0].Kind == types.RValueRef:
		return types.MoveCtor
	case info.Kind == types.Constructor && required == 0:
		return types.DefaultCtor
	case info.Name == "operator=" && own && params[0].Kind == types.RValueRef:
		return types.MoveAssign
	case info.Name == "operator=" && own:
		return types.CopyAssign
	}
	return types.NotSpecial
}
