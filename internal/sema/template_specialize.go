package sema

// Explicit specialization and explicit instantiation ([temp.expl.spec], [temp.explicit]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// markSpecialized notes that e has a definition of its own, instead of its template's.
func (c *checker) markSpecialized(e types.Entity, pos source.Pos) {
	instantiated := false
	switch e := e.(type) {
	case *types.Class:
		instantiated = c.classes[e].state != declared
	case *types.Func:
		instantiated = c.funcs[e].state != declared
	}
	if instantiated && !isSpecialized(e) {
		fail(pos, "specialization of '%s' after its instantiation", describe(e))
	}
	e.Declared().Specialized = true
}

func (c *checker) explicitSpecialization(d *ast.SimpleDecl) {
	if len(d.Decls) == 0 {
		s, ok := d.Spec.Type.(*ast.ClassSpec)
		if !ok || s.Name == nil {
			refuse(c.pos(d), "this explicit specialization")
		}
		c.specializeClass(s)
		return
	}
	decl := c.withBase(newDeclaration(d, nil))
	c.inDeclaratorHome(decl, func(home *scope) {
		if functionOp(decl.Decl) == nil {
			c.specializeVariable(home, decl)
		} else {
			c.specializeFunction(home, decl)
		}
	})
}

func (c *checker) specializeFunction(home *scope, decl *declaration) {
	later := c.newFunction(decl, home.owner)
	f := c.namedSpecialization(home, later.Func, decl.name())
	c.markSpecialized(f, later.Pos)
	if f.Template != nil && c.funcs[f].def == nil {
		f.Deleted, f.Inline, f.Constexpr, f.Comments = later.Deleted, later.Inline, later.Constexpr, nil
	}
	f.Library = later.Library
	c.finishFunction(c.redeclareFunction(f, later, decl), decl)
}

// inDeclaratorHome runs work in the scope whose member a declarator names.
func (c *checker) inDeclaratorHome(d *declaration, work func(home *scope)) {
	if isQualified(d.Decl.Name) {
		c.inDeclaratorScope(d, func(q qualifier) { work(q.scope) })
	} else {
		work(c.scope.home())
	}
}

// namedSpecialization finds the member of an instantiated class, or the function template specialization,
// that f declares.
func (c *checker) namedSpecialization(home *scope, f *types.Func, name *ast.NamePart) *types.Func {
	if home.kind == classScope && !name.HasArgs && isInstantiated(home.owner) {
		if member := c.matchingFunction(home, f); member != nil {
			return member
		}
	}
	return c.matchingSpecialization(home, f, name)
}

// matchingSpecialization deduces the specialization that f declares ([temp.deduct.decl]).
func (c *checker) matchingSpecialization(home *scope, f *types.Func, name *ast.NamePart) *types.Func {
	explicit := c.writtenArgs(name.Args)
	entries := c.declaredAlike(home, f)
	if home.kind == namespaceScope && len(entries) == 0 {
		entries = c.lookupPart(qualifier{}, name, false).entries
	}
	var fits []*types.Func
	for _, e := range entries {
		if t, ok := e.entity.(*template); ok && t.kind == functionTemplate {
			if candidate := c.deduceFromType(t, explicit, f.Type, f.Pos); candidate != nil && sameSignature(candidate, f) &&
				(types.Same(candidate.Type.Sig.Result, f.Type.Sig.Result) || hasPlaceholder(f.Type.Sig.Result)) {
				fits = append(fits, candidate)
			}
		}
	}
	if len(fits) == 0 {
		c.failNoDeclaration(home, f)
	}
	best := c.mostSpecialized(fits)
	if best == nil {
		fail(f.Pos, "'%s' matches more than one template", f)
	}
	return best
}

func (c *checker) specializeClass(s *ast.ClassSpec) {
	t := c.lookupType(s.Name, false, true)
	if t.Kind != types.Record || !isInstantiated(t.Class) {
		fail(c.pos(s.Name), "'%s' is not a specialization of a template", t)
	}
	info := c.classes[t.Class]
	c.markSpecialized(info.Class, c.pos(s.Name))
	if s.Body != nil {
		info.Library, info.Comments = c.inLibrary(s), nil
		m := c.mode
		m.noAccess = false
		c.under(environment{c.inside(c.scopeOf(info.Parent)), m}, func() { c.attachDefinition(info, s) })
	}
}

// namedVariable returns the static data member or variable template specialization that d names.
func (c *checker) namedVariable(home *scope, d *declaration, instantiating bool) *types.Var {
	switch e := c.lookupIn(home, c.queryFor(d.name())).entity().(type) {
	case *types.Var:
		return e
	case *template:
		if e.kind != variableTemplate {
			break
		}
		args := c.matchArgs(e, c.writtenArgs(d.name().Args), c.pos(d.name()))
		if instantiating {
			return c.variableInstance(e, args, c.pos(d.name()))
		}
		if known, ok := e.find(args); ok {
			if !isSpecialized(known.entity) {
				fail(c.pos(d.name()), "specialization of '%s' after its instantiation", describe(known.entity))
			}
			return known.entity.(*types.Var)
		}
		v := c.newVariable(d)
		v.Decl = c.instanceDecl(e, withoutAliases(args))
		v.Library, c.vars[v] = c.inLibrary(d), &varInfo{}
		e.remember(instance{args: v.Args, entity: v})
		return v
	}
	fail(c.pos(d.name()), "'%s' is not a static data member or variable template", c.spelling(d.Decl.Name))
	return nil
}

func (c *checker) specializeVariable(home *scope, d *declaration) {
	v := c.namedVariable(home, d, false)
	c.redeclareVariable(v, c.newVariable(d))
	if info := c.vars[v]; info.pending != nil && !isSpecialized(v) {
		info.pending, v.Defined = nil, false
	}
	v.Specialized = true
	if d.Init != nil || v.Template != nil {
		c.defineVariable(v, d)
	}
}

// explicitInstantiation defines what it names. With "extern" it does nothing: the one C file has it all.
func (c *checker) explicitInstantiation(d *ast.ExplicitInstantiation) {
	var e types.Entity
	c.withoutAccess(func() { e = c.instantiatedEntity(d) })
	if !isInstantiated(e) {
		fail(c.pos(d), "'%s' is not a specialization of a template", describe(e))
	}
	if !d.Extern {
		if c.instantiatedExplicitly[e] {
			fail(c.pos(d), "duplicate explicit instantiation of '%s'", describe(e))
		}
		c.instantiatedExplicitly[e] = true
		c.useWithMembers(e, c.pos(d))
	}
}

func (c *checker) instantiatedEntity(d *ast.ExplicitInstantiation) (e types.Entity) {
	if s, ok := d.Decl.Spec.Type.(*ast.ClassSpec); ok && len(d.Decl.Decls) == 0 {
		t := c.elaboratedClass(s, false)
		c.requireComplete(t, c.pos(s), "the explicit instantiation")
		return t.Class
	}
	if len(d.Decl.Decls) != 1 {
		fail(c.pos(d), "invalid explicit instantiation")
	}
	decl := c.withBase(newDeclaration(d.Decl, nil))
	c.inDeclaratorHome(decl, func(home *scope) {
		if functionOp(decl.Decl) == nil {
			e = c.namedVariable(home, decl, true)
		} else {
			e = c.namedSpecialization(home, c.newFunction(decl, home.owner).Func, decl.name())
		}
	})
	return e
}

func (c *checker) useWithMembers(e types.Entity, pos source.Pos) {
	class, ok := e.(*types.Class)
	if !ok {
		c.use(e, pos)
		return
	}
	if !c.complete(class.Type, pos) || class.Library {
		return
	}
	info := c.classes[class]
	for _, f := range info.methods {
		if !f.Defaulted && !f.Deleted && c.constraintsHold(c.funcs[f]) && c.definitionOf(c.funcs[f]) != nil {
			c.use(f, pos)
		}
	}
	for _, member := range info.nested {
		c.useWithMembers(member, pos)
	}
}
