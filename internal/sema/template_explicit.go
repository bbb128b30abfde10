package sema

// Explicit instantiation ([temp.explicit]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// explicitInstantiation defines what it names or, with "extern", leaves that to another unit.
func (c *checker) explicitInstantiation(d *ast.ExplicitInstantiation) {
	pos := c.pos(d)
	c.checkInstantiationForm(d)
	var e types.Entity
	c.withoutAccess(func() { e = c.instantiatedEntity(d.Decl) })
	switch {
	case !isInstantiated(e):
		fail(pos, "'%s' is not a specialization of a template", describe(e))
	case !isImplicitInstance(e): // [temp.explicit]/7
		return
	}
	if class, ok := e.(*types.Class); ok {
		c.requireComplete(class.Type, pos, "the explicit instantiation")
	}
	_, again := c.instantiatedExplicitly[e]
	switch {
	case d.Extern && again: // [temp.explicit]/12
		c.pedantic(pos, "'extern template' follows the explicit instantiation of '%s'", describe(e))
	case d.Extern:
		c.instantiatedElsewhere[e] = true
	case again: // [temp.spec.general]/5
		fail(pos, "duplicate explicit instantiation of '%s'", describe(e))
	default:
		c.explicitInstantiations = append(c.explicitInstantiations, e)
		c.instantiateExplicitly(e, pos, true)
	}
}

// checkInstantiationForm implements [temp.explicit]/3 and 4.
func (c *checker) checkInstantiationForm(d *ast.ExplicitInstantiation) {
	spec, decls := d.Decl.Spec, d.Decl.Decls
	if spec == nil {
		fail(c.pos(d), "invalid explicit instantiation")
	}
	class, isClass := spec.Type.(*ast.ClassSpec)
	if hasStorageClass(spec) {
		c.pedantic(c.pos(spec), "an explicit instantiation cannot have a storage class")
	}
	switch {
	case spec.Flags&(ast.Inline|ast.Constexpr|ast.Consteval) != 0:
		fail(c.pos(spec), "an explicit instantiation cannot be 'inline', 'constexpr' or 'consteval'")
	case isClass && class.Body != nil, len(decls) == 1 && (decls[0].Init != nil || isDefinition(newDeclaration(d.Decl, nil))):
		fail(c.pos(d), "an explicit instantiation cannot have a definition; an explicit specialization begins with 'template <>'")
	case spec.Flags&(ast.Typedef|ast.Friend) != 0, len(decls) > 1, len(decls) == 0 && !isClass, len(decls) == 1 && decls[0].Decl.Name == nil:
		fail(c.pos(d), "invalid explicit instantiation")
	}
}

func (c *checker) instantiatedEntity(d *ast.SimpleDecl) (e types.Entity) {
	if len(d.Decls) == 0 {
		return c.namedClass(d.Spec.Type.(*ast.ClassSpec), anInstantiation).Class
	}
	decl := c.withBase(newDeclaration(d, nil))
	c.inDeclaratorHome(decl, func(home *scope) {
		if functionOp(decl.Decl) == nil {
			e = c.instantiatedVariable(home, decl)
		} else {
			e = c.namedSpecialization(home, c.newFunction(decl, home.owner).Func, decl.name())
		}
	})
	c.checkExplicitPlace(c.scope.home(), e, decl.Decl.Name, anInstantiation)
	return e
}

// instantiatedVariable returns the variable that d names. The two must have one type ([temp.explicit]/6), which
// g++ does not check.
func (c *checker) instantiatedVariable(home *scope, d *declaration) *types.Var {
	v, t, args := c.namedVariable(home, d)
	if t != nil {
		v = c.variableInstance(t, args, c.pos(d.name()))
	}
	written := c.newVariable(d)
	written.Storage = v.Storage // "thread_local" need not be repeated
	if err := c.probe(func() { c.redeclareVariable(v, written) }); err != nil {
		c.pedantic(err.Pos, "%s", err.Message)
	}
	return v
}

// instantiateExplicitly defines e and, if it is a class, those of its members that have a definition by now
// ([temp.explicit]/9 and 10). Without newClasses it enters only the member classes that it has entered before.
func (c *checker) instantiateExplicitly(e types.Entity, pos source.Pos, newClasses bool) {
	c.instantiatedExplicitly[e] = pos
	class, ok := e.(*types.Class)
	if !ok {
		c.use(e, pos)
		return
	}
	if class.Library {
		return
	}
	info := c.classes[class]
	for _, f := range info.methods {
		if !f.Defaulted && !f.Deleted && c.isInstantiable(f) && c.constraintsHold(c.funcs[f]) {
			c.instantiateExplicitly(f, pos, newClasses)
		}
	}
	for _, member := range info.nested {
		_, isClass := member.(*types.Class)
		_, entered := c.instantiatedExplicitly[member]
		if (newClasses || entered || !isClass) && c.isInstantiable(member) {
			c.instantiateExplicitly(member, pos, newClasses)
		}
	}
}

// isInstantiable reports whether a template has the definition of e.
func (c *checker) isInstantiable(e types.Entity) bool {
	if isSpecialized(e) {
		return false
	}
	switch e := e.(type) {
	case *types.Func:
		return e.Defaulted || e.Deleted || c.definitionOf(c.funcs[e]) != nil
	case *types.Var:
		return e.Defined || c.outOfLine[c.vars[e].node] != nil
	case *types.Class:
		return c.complete(e.Type, 0)
	}
	return false
}

// finishExplicitInstantiations runs at the end of the unit, by when each needs a definition ([temp.explicit]/7).
// As in g++, a class now also brings the functions and variables that were defined after its instantiation.
func (c *checker) finishExplicitInstantiations() {
	for _, e := range c.explicitInstantiations {
		pos := c.instantiatedExplicitly[e]
		c.guard(func() {
			if !c.isInstantiable(e) {
				fail(pos, "explicit instantiation of '%s', which has no definition", describe(e))
			}
			c.instantiateExplicitly(e, pos, false)
		})
	}
}

// isLeftToAnotherUnit reports whether "extern template" keeps the function or static data member e from being
// instantiated for its uses ([temp.inst]/1). An inline one is not affected, and neither is the library, whose
// classes bring no members with them.
func (c *checker) isLeftToAnotherUnit(e types.Entity) bool {
	if len(c.instantiatedElsewhere) == 0 || e.Declared().Library {
		return false
	}
	if _, here := c.instantiatedExplicitly[e]; here {
		return false
	}
	switch e := e.(type) {
	case *types.Func:
		if e.Inline || e.Defaulted || c.funcs[e].inherited != nil || c.funcs[e].build != nil {
			return false
		}
	case *types.Var:
		if e.Defined {
			return false
		}
	}
	for !c.instantiatedElsewhere[e] {
		class, member := e.Declared().Parent.(*types.Class)
		if !member || e.Declared().Template != nil || isSpecialized(e) {
			return false
		}
		e = class
	}
	return !isSpecialized(e)
}
