package sema

// Function declarations and redeclarations.

import (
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
	chosen        bool // some expression has named it, perhaps an unevaluated one
	friendOf      []*types.Class
	normal        *normalForm // of its trailing requires-clause, once needed
	constraints   progress    // defined if satisfied, failed if not

	user     *types.Func // the function that first needed it
	usedAt   source.Pos
	useDepth int // the instantiations on the way from the user's code
}

// site is a declaration of a function with the context that it stands in.
type site struct {
	decl  *declaration
	ctx   place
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
		var f types.Entity
		c.inDeclaratorScope(d, func(q qualifier) { f = c.qualifiedFunction(d, q) })
		return f
	case isQualified(d.Decl.Name):
		fail(c.pos(d.name()), "extra qualification on member '%s'", c.spelling(d.Decl.Name))
	case d.name().HasArgs && home.kind != classScope:
		fail(c.pos(d.name()), "an explicit specialization must be preceded by 'template <>'")
	case c.isDeductionGuide(d):
		c.declareGuide(d, nil)
		return nil
	case home.kind == classScope:
		return c.memberFunction(d, home.class)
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
	if known, ok := c.withCLinkage(f.Name).(*types.Func); ok && old == nil && f.ExternC && f.Builtin == "" {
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
		if ok && c.corresponds(old, f) {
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
	case old.Constexpr != f.Constexpr && !old.Library && !isSpecialized(old):
		failAbout(old, f.Pos, "the declarations of '%s' disagree about 'constexpr'", f)
	case d.Delete && !isSpecialized(old):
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
	if isSpecialized(info.Func) && info.def != nil && info.def.ctx.inTemplate {
		return true
	}
	return info.Library && !c.inLibrary(d) && (info.Replaceable || info.def == nil)
}

// qualifiedFunction redeclares or defines a member of a class or namespace outside it.
func (c *checker) qualifiedFunction(d *declaration, q qualifier) types.Entity {
	later := c.newFunction(d, q.scope.owner)
	old := c.matchingFunction(q.scope, later.Func)
	switch {
	case old == nil:
		c.failNoDeclaration(q.scope, later.Func)
	case old.Implicit:
		fail(later.Pos, "definition of the implicitly declared '%s'", old)
	case d.has(ast.Static) && q.scope.kind == classScope:
		fail(later.Pos, "'static' may not be repeated in the definition of '%s'", old)
	case !isDefinition(d) && q.scope.kind == classScope:
		fail(later.Pos, "the declaration of '%s' outside its class is not a definition", old)
	}
	c.checkNotImplicitInstance(old, later.Pos)
	c.finishFunction(c.redeclareFunction(old, later, d), d)
	return old
}

func (c *checker) failNoDeclaration(s *scope, f *types.Func) {
	err := diag.Errorf(f.Pos, "no declaration matches '%s'", f)
	for _, e := range c.declaredAlike(s, f) {
		err.Notef(e.entity.Declared().Pos, "candidate: '%s'", describe(e.entity))
	}
	panic(err)
}
