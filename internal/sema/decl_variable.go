package sema

// Variables and static data members.

import (
	"unplus/internal/ast"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// varInfo is what sema keeps about a variable that is not local.
type varInfo struct {
	node        *ast.InitDeclarator // its first declaration
	pending     func()              // checks its initializer, if that has been put off
	initialized bool                // some declaration has an initializer
	failed      bool
	order       int // of its definition
	namedAt     int // the same for its first use outside a template
}

func (c *checker) variableDecl(d *declaration, out *statements) types.Entity {
	if d.Body != nil || d.Default || d.Delete || d.Width != nil || d.has(ast.Mutable) || d.name().Kind != ast.IdentPart {
		fail(c.pos(d.name()), "invalid declaration of variable '%s'", c.spelling(d.name()))
	}
	if d.has(ast.Static) && d.has(ast.Extern) {
		fail(c.pos(d.spec), "conflicting specifiers 'static' and 'extern'")
	}
	home := c.scope.home()
	switch {
	case isQualified(d.Decl.Name):
		var v *types.Var
		c.inDeclaratorScope(d, func(q qualifier) { v = c.qualifiedVariable(d, q) })
		return v
	case home.kind == classScope:
		return c.staticMember(d)
	case home.kind == namespaceScope || d.has(ast.Extern):
		return c.namespaceVariable(d)
	}
	return c.localVariable(d, nil, out)
}

func (c *checker) newVariable(d *declaration) *types.Var { return c.newSizedVariable(d, nil) }

func (c *checker) newSizedVariable(d *declaration, bounds *boundsSink) *types.Var {
	v := &types.Var{Decl: c.newDecl(declaredName(d.Decl), nameNode(d.Decl, d)), Type: c.deriveSized(d.base, d.Decl.Ops, nil, bounds)}
	if v.Constexpr, v.Inline = d.has(ast.Constexpr), d.has(ast.Inline); v.Constexpr {
		v.Type = v.Type.Qualified(types.Const)
	}
	switch {
	case v.Type.Kind == types.Void || v.Type.Kind == types.Function:
		fail(v.Pos, "variable '%s' is declared with type '%s'", v.Name, v.Type)
	case d.has(ast.ThreadLocal):
		v.Storage = types.Thread
	case d.has(ast.Static|ast.Extern) || c.scope.home().kind == namespaceScope || c.scope.home().kind == classScope:
		v.Storage = types.Static
	}
	c.applyRole(&v.Decl, d.spec.Attrs)
	c.finishAccess(nil)
	if !hasPlaceholder(v.Type) && !v.Type.IsDependent {
		v.Align = c.objectAlignment(d, v.Type, v.Pos)
	}
	return v
}

// localVariable defines a variable in a block. A range-for or a handler supplies its initializer as from.
func (c *checker) localVariable(d *declaration, from typed.Expr, out *statements) *types.Var {
	var bounds *boundsSink
	if !d.has(ast.Static|ast.ThreadLocal|ast.Constexpr) && len(d.Decl.Ops) > 0 && all(d.Decl.Ops, isArrayOrPointer) {
		bounds = &boundsSink{name: d.name().Ident, out: out}
	}
	v := c.newSizedVariable(d, bounds)
	if v.Inline {
		fail(v.Pos, "a local variable cannot be 'inline'")
	}
	if d.has(ast.Register) && c.opts.Std >= 17 {
		c.pedantic(v.Pos, "ISO C++17 does not allow 'register'")
	}
	v.Defined = true
	c.declare(c.scope, v)
	if from != nil {
		c.initializeWith(v, d, ast.CopyInit, []typed.Expr{from})
	} else if err := c.try(func() { c.initializeVariable(v, d) }); err != nil {
		c.scope.find(v.Name).entity = &broken{Decl: v.Decl}
		panic(err)
	}
	c.declareLocal(v, d.Init != nil, out)
	return v
}

func isArrayOrPointer(op *ast.DeclOp) bool { return op.Kind == ast.ArrayOp || op.Kind == ast.PointerOp }

// declareLocal adds the statement that defines v.
func (c *checker) declareLocal(v *types.Var, written bool, out *statements) {
	if c.leavesNoTrace(v) {
		return
	}
	if v.Storage == types.Automatic && c.fn != nil && (written || v.Init != nil || needsDestruction(v.Type) || v.Type.HasVariableLength()) {
		c.fn.enterRegion(v.Pos, "the initialization of '"+v.Name+"'")
	}
	out.add(&typed.Declare{StmtInfo: types.StmtInfo{Pos: v.Pos}, Var: v, Joined: out.joined})
	out.joined = false
}

// generatedVariable makes a local variable that init initializes.
func (c *checker) generatedVariable(hint string, t *types.Type, init typed.Expr) *types.Var {
	v := &types.Var{Decl: c.generatedDecl(hint, c.scope.entity(), posOf(init)), Type: t, Defined: true, Generated: true, Used: true}
	v.Init = c.copyInit(t, init)
	extendTemporaries(v.Init, v, t.IsRef())
	return v
}

func (c *checker) namespaceVariable(d *declaration) *types.Var {
	v := c.newVariable(d)
	ns, local := c.scope.namespace(), c.scope.home().kind != namespaceScope
	if local && d.Init != nil {
		fail(v.Pos, "'%s' has both 'extern' and an initializer", v.Name)
	}
	if v.Name == "main" && ns == c.global {
		fail(v.Pos, "cannot declare '::main' to be a variable")
	}
	v.Parent, v.ExternC = ns.owner, c.externC && !d.has(ast.Static)
	v.Internal = d.has(ast.Static) || hasInternalLinkage(v) && !v.ExternC || v.Type.Quals == types.Const && !d.has(ast.Extern|ast.Inline)
	if old := c.earlierVariable(ns, v); old != nil {
		if d.has(ast.Static) && !old.Internal {
			failAbout(old, v.Pos, "'%s' was declared 'extern' and later 'static'", v.Name)
		}
		v = c.redeclareVariable(old, v)
	} else {
		c.vars[v] = &varInfo{node: d.InitDeclarator}
	}
	c.publish(ns, v, local)
	if v.ExternC {
		c.cLinkage[v.Name] = v
	}
	if d.Init != nil || !d.has(ast.Extern) {
		c.defineVariable(v, d)
	}
	return v
}

// publish binds the name of a namespace member. One that a block declares shows only in that block.
func (c *checker) publish(ns *scope, e types.Entity, local bool) {
	bound := ns.find(e.Declared().Name)
	for bound != nil && bound.entity != e {
		bound = bound.next
	}
	switch {
	case bound == nil:
		c.declare(ns, e).hidden = local
	case bound.hidden && !local:
		bound.hidden, bound.id = false, c.newID()
	}
	if local {
		c.declare(c.scope, e)
	}
}

func (c *checker) earlierVariable(ns *scope, v *types.Var) *types.Var {
	for e := ns.find(v.Name); e != nil; e = e.next {
		if old, ok := e.entity.(*types.Var); ok && !e.using {
			return old
		}
	}
	if old, ok := c.withCLinkage(v.Name).(*types.Var); ok && v.ExternC {
		return old
	}
	return nil
}

// redeclareVariable merges a later declaration into old.
func (c *checker) redeclareVariable(old, v *types.Var) *types.Var {
	switch a, b := old.Type, v.Type; {
	case types.Same(a, b) || hasPlaceholder(b):
	case a.Kind == types.Array && b.Kind == types.Array && types.Same(a.Elem, b.Elem) && (isUnbounded(a) || isUnbounded(b)):
		if isUnbounded(a) {
			old.Type = b
		}
	default:
		failAbout(old, v.Pos, "conflicting declaration '%s'", b.Declaring(v.Name))
	}
	if old.Storage != v.Storage {
		failAbout(old, v.Pos, "the declarations of '%s' disagree about 'thread_local'", v.Name)
	}
	old.Align, old.Inline, old.Constexpr = max(old.Align, v.Align), old.Inline || v.Inline, old.Constexpr || v.Constexpr
	return old
}

func (c *checker) staticMember(d *declaration) *types.Var {
	v, home := c.newVariable(d), c.scope.home()
	if isLocal(home.owner) {
		fail(v.Pos, "a local class cannot have the static data member '%s'", v.Name)
	}
	if v.Name == home.class.Name {
		fail(v.Pos, "the static member '%s' has the same name as its class", v.Name)
	}
	v.Inline = v.Inline || v.Constexpr
	c.vars[v] = &varInfo{node: d.InitDeclarator}
	c.declare(home, v)
	home.class.nested = append(home.class.nested, v)
	if d.Deferred != nil {
		d.Init = c.parseDeferred(d.Deferred)
	}
	switch {
	case v.Inline:
		c.defineVariable(v, d)
	case d.Init != nil:
		if !v.Type.IsConst() || !hasPlaceholder(v.Type) && !v.Type.Underlying().IsInteger() {
			fail(v.Pos, "the in-class initializer of static member '%s' needs 'constexpr' or 'inline'", v.Name)
		}
		// The member is emitted from this initializer, so a definition outside the class adds nothing.
		v.Constexpr = true
		c.defineVariable(v, d)
	default:
		c.noteDeclared(v)
	}
	return v
}

func isLocal(e types.Entity) bool {
	for e = e.Declared().Parent; e != nil; e = e.Declared().Parent {
		if _, ok := e.(*types.Func); ok {
			return true
		}
	}
	return false
}

// qualifiedVariable defines a member of a class or namespace outside it.
func (c *checker) qualifiedVariable(d *declaration, q qualifier) *types.Var {
	old, ok := c.lookupPart(q, d.name(), false).entity().(*types.Var)
	if !ok || q.scope.kind == classScope && old.Parent != q.scope.owner {
		fail(c.pos(d.name()), "'%s' is not a static data member or variable of '%s'", d.name().Ident, types.QualifiedName(q.scope.owner))
	}
	if d.has(ast.Static) {
		fail(c.pos(d.spec), "'static' may not be used when defining a static data member")
	}
	c.checkNotImplicitInstance(old, c.pos(d.name()))
	c.redeclareVariable(old, c.newVariable(d))
	if info := c.vars[old]; q.scope.kind != classScope || !info.initialized || d.Init != nil {
		c.defineVariable(old, d)
	}
	return old
}

// inDeclaratorScope runs work in the class or namespace that a qualified declarator names.
func (c *checker) inDeclaratorScope(d *declaration, work func(qualifier)) {
	q := c.declaratorQualifier(d.Decl.Name)
	if q.scope == nil {
		fail(c.pos(d.Decl.Name), "the qualifier of '%s' names no class template or partial specialization", c.spelling(d.Decl.Name))
	}
	if home := c.scope.home(); !d.has(ast.Friend) && (home.kind != namespaceScope || !home.encloses(q.scope)) {
		fail(c.pos(d.name()), "cannot declare '%s' here: this scope does not enclose it", c.spelling(d.Decl.Name))
	}
	c.inScope(c.qualifiedScope(q.scope.declaring(d.name().Ident)), func() { work(q) })
}

// defineVariable defines a variable that is not local. The library's and templates' wait for their first use.
func (c *checker) defineVariable(v *types.Var, d *declaration) {
	if v.CHeader != "" && !c.inLibrary(d) { // the program supplies what a C header declares
		v.Library, v.CHeader = false, ""
	}
	info := c.vars[v]
	if v.Defined {
		failAbout(v, c.pos(d.name()), "redefinition of '%s'", v.Name)
	}
	v.Defined, v.Pos, info.initialized, info.order = true, c.pos(d.name()), d.Init != nil, c.newID()
	c.noteDeclared(v)
	ctx := c.frozen()
	ctx.fn, ctx.this = nil, nil
	define := func() {
		c.initializeVariable(v, d)
		c.prog.Globals = append(c.prog.Globals, v)
	}
	if !c.inTemplate && !v.Library {
		c.list(v)
		info.failed = true
		c.in(ctx, define)
		info.failed, info.order = false, c.newID()
		c.useVariable(v)
		return
	}
	info.pending = func() { info.failed = !c.instantiate(v, v.Pos, ctx, define) }
	if hasPlaceholder(v.Type) || isUnbounded(v.Type) {
		c.Initialize(v)
	}
}

// Initialize gives v its initializer, if that has been put off.
func (c *checker) Initialize(v *types.Var) {
	info := c.vars[v]
	if info == nil {
		return
	}
	if def := c.outOfLine[info.node]; def != nil && !v.Defined && !isSpecialized(v) {
		c.instantiate(v, v.Pos, c.bindDefinition(def, v), func() {
			d := c.withBase(def.decl)
			c.redeclareVariable(v, c.newVariable(d))
			c.defineVariable(v, d)
		})
	}
	if pending := info.pending; pending != nil {
		info.pending = nil
		pending()
	}
}
