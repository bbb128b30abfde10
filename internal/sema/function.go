package sema

// Function declarations and redeclarations.

import (
	"strings"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// progress is how far a definition has been checked.
type progress uint8

const (
	declared progress = iota
	defining
	defined
	failed
)

// funcInfo is what sema keeps about a function.
type funcInfo struct {
	*types.Func
	first    site  // its first declaration; empty for an implicit member
	def      *site // its definition
	state    progress
	defaults []*defaultArgument // by parameter; shorter if the last ones have none
	// placeholder is the result type as declared, if it is to be deduced.
	placeholder   *types.Type
	noexceptKnown bool
	settled       bool         // it is known whether this defaulted function is deleted or trivial
	built         *typed.Block // its body, made when it was settled
	build         func()       // writes the body of a function that sema invents
	whyDeleted    *diag.Diagnostic
	userProvided  bool
	inherited     *types.Func // the base's constructor that this one stands for
	closure       *closure
	friendOf      []*types.Class
	constraints   progress // defined if satisfied, failed if not

	user     *types.Func // the function that first needed it
	usedAt   source.Pos
	useDepth int // the instantiations on the way from the user's code
}

// site is a declaration of a function with the context that it stands in.
type site struct {
	decl  *declaration
	ctx   context
	proto *prototype // nil until the parameters have been declared in ctx
}

func isDefinition(d *declaration) bool { return d.Body != nil || d.Default || d.Delete }

// functionOf returns a function, or the pattern of a function template.
func (c *checker) functionOf(e types.Entity) *types.Func {
	if t, ok := e.(*template); ok {
		return c.patternOf(t)
	}
	return e.(*types.Func)
}

func (c *checker) functionDecl(d *declaration) types.Entity {
	home := c.scope.home()
	switch {
	case d.has(ast.Friend):
		return c.friendFunction(d)
	case isQualified(d.Decl.Name) && (home.kind != classScope):
		return c.qualifiedFunction(d)
	case isQualified(d.Decl.Name):
		fail(c.pos(d.name()), "extra qualification on member '%s'", c.spelling(d.Decl.Name))
	case d.name().HasArgs && home.kind != classScope:
		fail(c.pos(d.name()), "an explicit specialization must be preceded by 'template <>'")
	case home.kind == classScope:
		return c.memberFunction(d, home.class)
	case c.isDeductionGuide(d):
		c.declareGuide(d, nil)
		return nil
	}
	local := home.kind != namespaceScope
	if local && (isDefinition(d) || d.has(ast.Static)) {
		fail(c.pos(d.name()), "a function cannot be defined, or declared 'static', inside another")
	}
	info := c.namespaceFunction(d, c.scope.namespace())
	c.publish(c.scope.namespace(), info.Func, local)
	c.finishFunction(info, d)
	return info.Func
}

// namespaceFunction declares or redeclares a function of ns, without binding its name.
func (c *checker) namespaceFunction(d *declaration, ns *scope) *funcInfo {
	info := c.newFunction(d, ns.owner)
	f := info.Func
	f.ExternC = c.externC && !d.has(ast.Static)
	f.Internal = d.has(ast.Static) || hasInternalLinkage(f) && !f.ExternC
	old := c.matchingFunction(ns, f)
	if known, ok := c.cLinkage[f.Name].(*types.Func); ok && old == nil && f.ExternC && f.Builtin == "" {
		if !types.SameParams(known.Type.Sig, f.Type.Sig) && !known.Library {
			failAbout(known, f.Pos, "conflicting declaration of C function '%s'", f)
		} else if types.SameParams(known.Type.Sig, f.Type.Sig) {
			old = known
		}
	}
	if old != nil {
		if d.has(ast.Static) && !old.Internal {
			failAbout(old, f.Pos, "'%s' was declared 'extern' and later 'static'", f)
		}
		return c.redeclareFunction(old, info, d)
	}
	if f.ExternC && f.Builtin == "" {
		c.cLinkage[f.Name] = f
	}
	if f.Name == "main" && ns == c.global {
		c.checkMain(f)
	}
	markOverloads(ns, f)
	return info
}

func (c *checker) checkMain(f *types.Func) {
	sig := f.Type.Sig
	switch {
	case sig.Result.Kind != types.Int:
		fail(f.Pos, "'::main' must return 'int'")
	case len(sig.Params) == 1 || len(sig.Params) > 3 || len(sig.Params) > 0 && (sig.Params[0].Kind != types.Int || sig.Params[1].Kind != types.Pointer):
		refuse(f.Pos, "a 'main' whose parameters are neither () nor (int, char **)")
	case f.Internal || f.Inline:
		fail(f.Pos, "'::main' cannot be static, inline or constexpr")
	case c.prog.Main != nil:
		failAbout(c.prog.Main, f.Pos, "'::main' cannot be overloaded")
	}
	c.prog.Main = f
}

// markOverloads notes that f, which is about to be declared in s, shares its name.
func markOverloads(s *scope, f *types.Func) {
	for e := s.find(f.Name); e != nil; e = e.next {
		if other, ok := e.entity.(*types.Func); ok && !e.using && other != f {
			was := other.Overloaded
			other.Overloaded, f.Overloaded = true, true
			if was {
				return
			}
		}
	}
}

// matchingFunction returns the function of s that f redeclares, or nil.
func (c *checker) matchingFunction(s *scope, f *types.Func) *types.Func {
	for _, e := range c.declaredAlike(s, f) {
		old, ok := e.entity.(*types.Func)
		if ok && sameSignature(old, f) && c.trailingKey(old) == c.trailingKey(f) {
			if !e.using {
				return old
			}
			if s.kind == namespaceScope && (!old.ExternC || !f.ExternC) {
				failAbout(old, f.Pos, "'%s' conflicts with a using-declaration", f)
			}
		}
	}
	return nil
}

// declaredAlike returns the entries of s that could declare the same function as f.
func (c *checker) declaredAlike(s *scope, f *types.Func) []*entry {
	switch f.Kind {
	case types.Constructor:
		return s.class.ctors
	case types.Conversion:
		return s.class.conversions
	default:
	}
	var list []*entry
	for e := s.find(f.Name); e != nil; e = e.next {
		list = append(list, e)
	}
	for _, inner := range s.inlines {
		list = append(list, c.declaredAlike(inner, f)...)
	}
	return list
}

func sameSignature(a, b *types.Func) bool {
	x, y := a.Type.Sig, b.Type.Sig
	return types.SameParams(x, y) && x.Quals == y.Quals && x.Ref == y.Ref &&
		(a.Kind != types.Conversion || types.Same(x.Result, y.Result) || hasPlaceholder(y.Result))
}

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

func isClassOrEnum(t *types.Type) bool { return t.Kind == types.Record || t.Kind == types.Enumeration }

// redeclareFunction merges a later declaration into old.
func (c *checker) redeclareFunction(old *types.Func, later *funcInfo, d *declaration) *funcInfo {
	info, f := c.funcs[old], later.Func
	delete(c.funcs, f)
	result := old.Type.Sig.Result
	if info.placeholder != nil {
		result = info.placeholder
	}
	lenient := old.Library || old.Kind == types.Destructor || isAllocation(old.Name) || !later.noexceptKnown || !info.noexceptKnown
	switch {
	case !types.Same(result, f.Type.Sig.Result):
		failAbout(old, f.Pos, "'%s' differs from an earlier declaration only in its return type", f)
	case !lenient && old.Noexcept != f.Noexcept:
		failAbout(old, f.Pos, "the declaration of '%s' has a different exception specification", f)
	case old.Constexpr != f.Constexpr && !old.Library && !c.isSpecialized(old):
		failAbout(old, f.Pos, "the declarations of '%s' disagree about 'constexpr'", f)
	case d.Delete && !c.isSpecialized(old):
		failAbout(old, f.Pos, "the deleted definition of '%s' is not its first declaration", f)
	}
	old.Inline, old.NoReturn, old.Deleted = old.Inline || f.Inline, old.NoReturn || f.NoReturn, old.Deleted || f.Deleted
	c.addDefaults(info, later.first.proto)
	c.latest = later.first
	return info
}

// finishFunction attaches the definition, if d is one, and schedules the checks that a declaration needs.
func (c *checker) finishFunction(info *funcInfo, d *declaration) {
	f := info.Func
	c.finishAccess(f)
	eager := !c.inLibrary(d) && (!c.inTemplate || c.fn != nil)
	c.noteDeclared(f)
	if eager && len(info.defaults) > 0 {
		c.whenClassesComplete(func() { c.checkDefaults(info) })
	}
	if !isDefinition(d) {
		return
	}
	if c.replaces(info, d) {
		info.def, info.state, f.Body = nil, declared, nil
		f.Library, f.Replaceable, f.CHeader, f.Builtin = false, false, "", ""
	}
	if info.def != nil {
		failAbout(f, c.pos(d.name()), "redefinition of '%s'", f)
	}
	def := info.first
	if def.decl != d {
		def = c.latest
	}
	if !c.inTemplate {
		def.ctx.horizon = c.horizon
		if !eager {
			def.ctx = c.frozen()
		}
	}
	info.def, f.Pos = &def, c.pos(d.name())
	if d.Default {
		c.explicitlyDefaulted(info, info.first.decl != d)
	}
	switch {
	case d.Delete:
	case eager && (d.Body != nil || info.first.decl != d):
		c.whenClassesComplete(func() {
			c.Define(f)
			c.use(f, f.Pos)
		})
	case c.reached[f]:
		c.pending = append(c.pending, f)
	}
}

// replaces reports whether the program's own definition d takes the place of the library's or a template's.
func (c *checker) replaces(info *funcInfo, d *declaration) bool {
	if c.isSpecialized(info.Func) && info.def != nil && info.def.ctx.inTemplate {
		return true
	}
	return info.Library && !c.inLibrary(d) && (info.Replaceable || info.def == nil)
}

// qualifiedFunction redeclares or defines a member of a class or namespace outside it.
func (c *checker) qualifiedFunction(d *declaration) types.Entity {
	saved := c.context
	q := c.enterDeclaratorScope(d)
	later := c.newFunction(d, q.scope.owner)
	old := c.matchingFunction(q.scope, later.Func)
	switch {
	case old == nil:
		c.failNoDeclaration(q.scope, later.Func)
	case old.Implicit:
		fail(later.Pos, "definition of the implicitly declared '%s'", old)
	case d.has(ast.Static) && q.scope.kind == classScope:
		fail(later.Pos, "'static' may not be repeated in the definition of '%s'", old)
	case !isDefinition(d) && q.scope.kind == classScope && !c.specializing:
		fail(later.Pos, "the declaration of '%s' outside its class is not a definition", old)
	}
	if c.specializing {
		c.markSpecialized(old, later.Pos)
	}
	c.finishFunction(c.redeclareFunction(old, later, d), d)
	c.context = saved
	return old
}

func (c *checker) failNoDeclaration(s *scope, f *types.Func) {
	err := diag.Errorf(f.Pos, "no declaration matches '%s'", f)
	for _, e := range c.declaredAlike(s, f) {
		err.Notef(e.entity.Declared().Pos, "candidate: '%s'", describe(e.entity))
	}
	panic(err)
}
