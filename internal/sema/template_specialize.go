package sema

// Explicit specialization ([temp.expl.spec]), and how a declaration names a specialization ([temp.deduct.decl]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// explicitKind tells the two explicit declarations apart, in the rules that they share.
type explicitKind string

const (
	aSpecialization explicitKind = "specialization"
	anInstantiation explicitKind = "instantiation"
)

func (c *checker) explicitSpecialization(d *ast.SimpleDecl) {
	c.checkSpecializationSpecifiers(d.Spec)
	if len(d.Decls) == 0 {
		c.specializeType(d)
		return
	}
	decl := c.withBase(newDeclaration(d, nil))
	from := c.scope.home()
	c.inDeclaratorHome(decl, func(home *scope) {
		if functionOp(decl.Decl) == nil {
			c.specializeVariable(from, home, decl)
		} else {
			c.specializeFunction(from, home, decl)
		}
	})
}

// checkSpecializationSpecifiers implements [temp.expl.spec]/2 and 18. In a class, "static" only repeats what
// kind of member the template is.
func (c *checker) checkSpecializationSpecifiers(spec *ast.DeclSpec) {
	switch {
	case spec.Flags&ast.Friend != 0:
		fail(c.pos(spec), "an explicit specialization cannot be a friend declaration")
	case spec.Flags&ast.Typedef != 0:
		fail(c.pos(spec), "a typedef cannot be an explicit specialization")
	case hasStorageClass(spec) && c.scope.home().kind != classScope:
		fail(c.pos(spec), "an explicit specialization cannot have a storage class")
	}
}

// hasStorageClass reports whether spec has one other than thread_local.
func hasStorageClass(spec *ast.DeclSpec) bool {
	return spec.Flags&(ast.Static|ast.Extern|ast.Mutable|ast.Register) != 0
}

// markSpecialized notes that e has a definition of its own, instead of its template's. It reports whether that is
// news.
func (c *checker) markSpecialized(e types.Entity, pos source.Pos) bool {
	switch {
	case isSpecialized(e):
		return false
	case !isImplicitInstance(e):
		failAbout(e, pos, "'%s' does not come from a template, so it is declared without 'template <>'", describe(e))
	case c.wasInstantiated(e):
		fail(pos, "specialization of '%s' after its instantiation", describe(e))
	}
	e.Declared().Specialized = true
	return true
}

// isImplicitInstance reports whether a template defines e: e is a specialization, or a member of one, that has not
// been specialized explicitly ([temp.expl.spec]/5 and 6).
func isImplicitInstance(e types.Entity) bool {
	for d := e.Declared(); !d.Specialized; d = d.Parent.Declared() {
		if d.Template != nil {
			return true
		}
		if _, member := d.Parent.(*types.Class); !member {
			break
		}
	}
	return false
}

// checkNotImplicitInstance fails if e, which is being defined without "template <>", needs that
// ([temp.expl.spec]/15).
func (c *checker) checkNotImplicitInstance(e types.Entity, pos source.Pos) {
	if isImplicitInstance(e) {
		fail(pos, "an explicit specialization must be preceded by 'template <>'")
	}
}

// wasInstantiated reports whether the program has needed the definition of e ([temp.expl.spec]/7).
func (c *checker) wasInstantiated(e types.Entity) bool {
	switch e := e.(type) {
	case *types.Class:
		return c.classes[e].state != declared
	case *types.Func:
		return c.funcs[e].state != declared || c.reached[e] || c.funcs[e].chosen && c.usedOutsideTemplates(e)
	case *types.Var:
		return (c.vars[e].namedAt != 0 || c.reached[e]) && c.isInstantiable(e)
	case *types.Enum:
		return len(e.Enumerators) > 0 && (!e.Scoped || c.scopes[e].searched)
	}
	return false
}

// usedOutsideTemplates reports whether one of the definitions checked so far uses f. Uses are noted only at the
// end of the unit, so this looks for one.
func (c *checker) usedOutsideTemplates(f *types.Func) bool {
	used := false
	visit := func(n any) bool {
		switch n := n.(type) {
		case *typed.Call:
			used = used || n.Func == f && !n.Virtual
		case *typed.Construct:
			used = used || n.Ctor == f
		case *typed.FuncRef:
			used = used || n.Func == f
		case *typed.MemberAddress:
			used = used || n.Func == f
		}
		return !used
	}
	for _, e := range c.pending {
		if isImplicitInstance(e) {
			continue
		}
		switch e := e.(type) {
		case *types.Func:
			for _, init := range e.Inits {
				typed.Inspect(init.Init, visit)
			}
			typed.Inspect(e.Body, visit)
		case *types.Var:
			typed.Inspect(e.Init, visit)
		}
	}
	return used
}

// checkExplicitPlace fails unless a declaration in the scope from, under the current heads, may specialize or
// instantiate e, which it calls name ([temp.expl.spec]/3, [dcl.meaning.general]/3).
func (c *checker) checkExplicitPlace(from *scope, e types.Entity, name *ast.Name, what explicitKind) {
	home := c.scopeOf(e.Declared().Parent)
	switch {
	case !from.encloses(home):
		failAbout(e, c.pos(name), "the explicit %s of '%s' must be in a scope that encloses its template", what, describe(e))
	case isQualified(name) || isOrInlines(from, home):
	case what == anInstantiation: // g++ finds the template through a using-directive
		c.pedantic(c.pos(name), "the explicit %s of '%s' outside its namespace needs a qualified name", what, describe(e))
	default:
		failAbout(e, c.pos(name), "the explicit %s of '%s' outside its namespace needs a qualified name", what, describe(e))
	}
	if what == aSpecialization && from.kind == namespaceScope {
		c.checkEmptyHeads(e, c.pos(name))
	}
}

// checkEmptyHeads checks that a specialization of e has a "template <>" for each template that it fixes
// ([temp.expl.spec]/15). A class that is specialized itself needs none, nor do those around it.
func (c *checker) checkEmptyHeads(e types.Entity, pos source.Pos) {
	needed := 0
	for level := e; level != nil && (level == e || !isSpecialized(level)); level = level.Declared().Parent {
		if level.Declared().Template != nil {
			needed++
		}
	}
	switch {
	case c.emptyHeads < needed:
		fail(pos, "the specialization of '%s' needs 'template <>' %d times", describe(e), needed)
	case c.emptyHeads > needed && needed > 0:
		c.pedantic(pos, "the specialization of '%s' has too many 'template <>'", describe(e))
	}
}

// isOrInlines reports whether inner is s or in its inline namespace set.
func isOrInlines(s, inner *scope) bool {
	return s == inner || slices.ContainsFunc(s.inlines, func(next *scope) bool { return isOrInlines(next, inner) })
}

func (c *checker) specializeFunction(from, home *scope, decl *declaration) {
	later := c.newFunction(decl, home.owner)
	f := c.namedSpecialization(home, later.Func, decl.name())
	c.checkExplicitPlace(from, f, decl.Decl.Name, aSpecialization)
	if len(later.defaults) > 0 { // [temp.expl.spec]/19
		fail(later.Pos, "an explicit specialization cannot have default arguments")
	}
	if c.markSpecialized(f, later.Pos) { // [temp.expl.spec]/12
		f.Inline = later.Inline
		f.Constexpr = later.Constexpr
		f.Consteval = later.Consteval
		f.NoReturn = later.NoReturn
		f.Deleted = later.Deleted
		f.Comments = nil
		c.funcs[f].def = nil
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
	if home.kind != classScope || name.HasArgs || !isImplicitInstance(home.owner) {
		return c.matchingSpecialization(home, f, name)
	}
	member := c.matchingMember(home, f)
	if member == nil {
		return c.matchingSpecialization(home, f, name)
	}
	if member.Implicit { // [temp.expl.spec]/5, [temp.explicit]/5
		fail(f.Pos, "'%s' is declared implicitly, so it cannot be specialized or instantiated", member)
	}
	return member
}

// matchingMember returns the member function that f declares. Without a requires-clause of its own, f names the
// most constrained of those whose constraints are satisfied ([temp.explicit]/8 and 11).
func (c *checker) matchingMember(home *scope, f *types.Func) *types.Func {
	if c.funcs[f].first.decl.Requires != nil {
		return c.matchingFunction(home, f)
	}
	var fits []*types.Func
	for _, e := range c.declaredAlike(home, f) {
		member, ok := e.entity.(*types.Func)
		if ok && !e.using && sameSignature(member, f) && c.sameResult(member, f) && c.constraintsHold(c.funcs[member]) {
			fits = append(fits, member)
		}
	}
	for _, member := range fits {
		if all(fits, func(other *types.Func) bool { return other == member || c.moreConstrained(member, other) }) {
			return member
		}
	}
	return nil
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
		if damaged, ok := e.entity.(*broken); ok {
			panic(damaged.useAt(f.Pos))
		}
		t, ok := e.entity.(*template)
		if !ok || t.kind != functionTemplate {
			continue
		}
		candidate := c.deduceFromType(t, explicit, f.Type, f.Pos)
		if candidate != nil && sameSignature(candidate, f) && c.sameResult(candidate, f) && c.constraintsHold(c.funcs[candidate]) {
			fits = appendNew(fits, candidate)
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

func (c *checker) specializeType(d *ast.SimpleDecl) {
	class, isClass := d.Spec.Type.(*ast.ClassSpec)
	enum, isEnum := d.Spec.Type.(*ast.EnumSpec)
	switch {
	case isClass && class.Name != nil:
		c.specializeClass(class)
	case isEnum && enum.Name != nil:
		c.specializeEnum(enum)
	default:
		fail(c.pos(d), "this explicit specialization declares nothing")
	}
}

func (c *checker) specializeClass(s *ast.ClassSpec) {
	info := c.namedClass(s, aSpecialization)
	if c.markSpecialized(info.Class, c.pos(s.Name)) {
		info.spec = nil // the definition that a member class has in its enclosing template
	} else if info.spec != nil && s.Body != nil {
		failAbout(info.Class, c.pos(s.Name), "redefinition of '%s'", info.Class)
	}
	if s.Body == nil {
		return
	}
	info.Library = c.inLibrary(s)
	info.Comments = nil
	m := c.mode
	m.noAccess = false
	c.under(environment{c.inside(c.scopeOf(info.Parent)), m}, func() { c.attachDefinition(info, s) })
}

// namedClass returns the class that an explicit specialization or instantiation names.
func (c *checker) namedClass(s *ast.ClassSpec, what explicitKind) *classInfo {
	t := c.checkElaborated(c.lookupType(s.Name, false, true), s)
	if t.Kind != types.Record || !isInstantiated(t.Class) {
		fail(c.pos(s.Name), "'%s' is not a specialization of a template", t)
	}
	if t.Alias != nil || s.Name.Last.Ident != t.Class.Name {
		fail(c.pos(s.Name), "the explicit %s of '%s' cannot name it by an alias", what, t.Class)
	}
	c.checkExplicitPlace(c.scope.home(), t.Class, s.Name, what)
	return c.classes[t.Class]
}

// specializeEnum gives a member enumeration of an instantiated class its own enumerators.
func (c *checker) specializeEnum(s *ast.EnumSpec) {
	t := c.lookupType(s.Name, false, true)
	if t.Kind != types.Enumeration {
		fail(c.pos(s.Name), "'%s' is not an enumeration", t)
	}
	c.checkExplicitPlace(c.scope.home(), t.Enum, s.Name, aSpecialization)
	first := c.markSpecialized(t.Enum, c.pos(s.Name))
	delete(c.enumNodes, t.Enum)
	if t.Enum.Scoped && first { // nothing has needed the enumerators that it got from its template
		t.Enum.Enumerators = nil
		c.scopes[t.Enum] = &scope{kind: enumScope, parent: c.scopes[t.Enum].parent, owner: t.Enum}
		c.prog.Decls = slices.DeleteFunc(c.prog.Decls, func(e types.Entity) bool { return e == types.Entity(t.Enum) })
	}
	m := c.mode
	m.noAccess = false
	c.with(m, func() { c.enumSpecifier(s, true) })
}

// namedVariable returns the static data member that d names, or else its variable template and the arguments.
func (c *checker) namedVariable(home *scope, d *declaration) (*types.Var, *template, []types.Arg) {
	name := d.name()
	switch e := c.lookupIn(home, c.queryFor(name)).entity().(type) {
	case *types.Var:
		if !name.HasArgs {
			return e, nil, nil
		}
	case *template:
		if e.kind != variableTemplate {
			break
		}
		if !name.HasArgs {
			failAbout(e, c.pos(name), "missing template arguments after '%s'", e.Name)
		}
		args := c.matchArgs(e, c.writtenArgs(name.Args), c.pos(name))
		c.requireConstraints(e, args, c.pos(name))
		return nil, e, args
	}
	fail(c.pos(d.name()), "'%s' is not a static data member or variable template", c.spelling(d.Decl.Name))
	return nil, nil, nil
}

func (c *checker) specializeVariable(from, home *scope, d *declaration) {
	v, t, args := c.namedVariable(home, d)
	if t != nil {
		v = c.specializedInstance(t, args, d)
	}
	c.checkExplicitPlace(from, v, d.Decl.Name, aSpecialization)
	c.redeclareVariable(v, c.newVariable(d))
	switch info := c.vars[v]; {
	case !isImplicitInstance(v) && !isSpecialized(v) && isInstantiated(v): // g++ only warns
		c.pedantic(c.pos(d.name()), "'%s' is a member of a specialized class, so it is defined without 'template <>'", describe(v))
	case c.markSpecialized(v, c.pos(d.name())) && info.pending != nil:
		info.pending = nil
		v.Defined = false
	}
	if _, member := v.Parent.(*types.Class); d.Init != nil || !member { // [temp.expl.spec]/13
		c.defineVariable(v, d)
	}
}

// specializedInstance returns the specialization of a variable template that d declares. It has the type that
// d gives it, whatever the template says.
func (c *checker) specializedInstance(t *template, args []types.Arg, d *declaration) *types.Var {
	if known, ok := t.find(args); ok {
		if !isSpecialized(known.entity) {
			fail(c.pos(d.name()), "specialization of '%s' after its instantiation", describe(known.entity))
		}
		return known.entity.(*types.Var)
	}
	v := c.newVariable(d)
	v.Decl = c.instanceDecl(t, withoutAliases(args))
	v.Library = c.inLibrary(d)
	c.vars[v] = &varInfo{}
	t.remember(instance{args: v.Args, entity: v})
	return v
}
