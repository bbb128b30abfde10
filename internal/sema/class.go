package sema

// Class names and definitions ([class.pre], [class.derived]).

import (
	"cmp"
	"slices"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/token"
	"unplus/internal/types"
)

// classInfo is what sema keeps about a class.
type classInfo struct {
	*types.Class
	allConversions   []*entry // see conversionFunctions
	conversionsKnown bool
	damaged          bool // the declaration of a member had an error
	parts, depth     int  // see measure
	copiesFromConst  map[types.Special]bool
	scope            *scope
	state            progress
	access           types.Access // of the members being declared

	node  *ast.ClassSpec // its first declaration
	spec  *ast.ClassSpec // its definition, which may wait for the first use
	ctx   place          // of spec
	bound []types.Arg    // the arguments for the head of its template or partial specialization

	allBases, virtualBases []*types.Class
	elements               []patternElement // of a pattern
	dependentBases         []*types.Base
	pure                   []*types.Func

	ctors, conversions []*entry
	dtor               *types.Func // nil if it is implicit and trivial
	methods            []*types.Func
	nested             []types.Entity // its member classes and static data members
	inheritedFrom      []*types.Class
	inheritedCtors     map[*types.Func]*types.Func
	declaredSpecials   [types.Dtor + 1]bool
	hasCtors           bool // the implicit constructors have been declared
	hasAssignments     bool
	userDeclaredCtor   bool
	userProvidedCtor   bool

	friends       []types.Entity
	friendMembers []friendMember
	friendFuncs   []*entry
	visibleFrom   int // the ID from which argument-dependent lookup finds friendFuncs
	friendOf      []*types.Class
	closure       *closure
}

func classKey(k token.Kind) types.ClassKey {
	switch k {
	case token.KwClass:
		return types.ClassKeyword
	case token.KwUnion:
		return types.UnionKey
	default:
		return types.StructKey
	}
}

func accessOf(k token.Kind, unwritten types.Access) types.Access {
	switch k {
	case token.KwPublic:
		return types.Public
	case token.KwProtected:
		return types.Protected
	case token.KwPrivate:
		return types.Private
	default:
		return unwritten
	}
}

func (c *checker) newClass(decl types.Decl, key types.ClassKey, parent *scope) *classInfo {
	both := &struct {
		types.Class
		typ types.Type
	}{Class: types.Class{Decl: decl, Key: key}}
	class := &both.Class
	both.typ, class.Type = types.Type{Kind: types.Record, Class: class}, &both.typ
	info := &classInfo{Class: class}
	info.scope = &scope{kind: classScope, parent: parent, owner: class, class: info}
	c.classes[class] = info
	return info
}

// classSpecifier declares, defines or finds a class. It is alone if no declarator follows.
func (c *checker) classSpecifier(s *ast.ClassSpec, alone bool) *types.Type {
	if s.Body == nil && (!alone || isQualified(s.Name)) {
		return c.elaboratedClass(s, false)
	}
	info, inside := c.declareClass(s)
	if s.Body != nil {
		c.inScope(inside, func() { c.attachDefinition(info, s) })
	}
	return info.Type
}

// attachDefinition defines a class. Those of the library and of templates wait until they are needed.
func (c *checker) attachDefinition(info *classInfo, s *ast.ClassSpec) {
	if info.spec != nil && (c.emptyHeads == 0 || info.state != declared) {
		failAbout(info.Class, c.pos(s.Name), "redefinition of '%s'", info.Class)
	}
	info.spec, info.Key = s, classKey(s.Key)
	if s.Name != nil {
		info.Pos = c.pos(s.Name.Last)
	}
	c.noteDeclared(info.Class)
	if s.Name != nil && c.fn == nil && (c.inTemplate || info.Library) {
		info.ctx = c.frozen()
		return
	}
	if err := c.try(func() { c.defineClass(info) }); err != nil {
		info.state = failed
		panic(err)
	}
}

// declareClass returns the class that s declares, and the scope that its definition stands in.
func (c *checker) declareClass(s *ast.ClassSpec) (*classInfo, *scope) {
	home := c.scope.home()
	if s.Name == nil {
		return c.newClass(c.newDecl("", s), classKey(s.Key), c.scope), c.scope
	}
	name := s.Name.Last
	if name.HasArgs {
		fail(c.pos(name), "an explicit specialization must be preceded by 'template <>'")
	}
	if isQualified(s.Name) {
		q := c.declaratorQualifier(s.Name)
		class, ok := c.lookupPart(q, name, true).entity().(*types.Class)
		if !ok {
			fail(c.pos(name), "'%s' does not name a class", c.spelling(s.Name))
		}
		return c.redeclareClass(class, s), c.qualifiedScope(q.scope)
	}
	for old := home.find(name.Ident); old != nil; old = old.next {
		if class, ok := old.entity.(*types.Class); ok && !old.using {
			if home.owner == old.entity {
				fail(c.pos(name), "'%s' has the same name as the class in which it is declared", name.Ident)
			}
			old.hidden = old.hidden && findAttribute(s.Attrs, "hidden") != nil
			return c.redeclareClass(class, s), c.scope
		}
	}
	info := c.newClass(c.newDecl(name.Ident, name), classKey(s.Key), c.scope)
	info.node = s
	c.applyRole(&info.Decl, s.Attrs)
	if home.kind == classScope {
		home.class.nested = append(home.class.nested, info.Class)
	}
	c.declare(home, info.Class).hidden = info.Library && findAttribute(s.Attrs, "hidden") != nil
	return info, c.scope
}

func (c *checker) redeclareClass(class *types.Class, s *ast.ClassSpec) *classInfo {
	if class.IsUnion() != (s.Key == token.KwUnion) {
		failAbout(class, c.pos(s), "'%s' is used to name the %s '%s'", s.Key, class.Key, class)
	}
	if s.Body != nil && !c.inLibrary(s) {
		class.Library = false
	}
	return c.classes[class]
}

// elaboratedClass finds the class of "struct X", or declares it ([dcl.type.elab]).
func (c *checker) elaboratedClass(s *ast.ClassSpec, friend bool) *types.Type {
	name := s.Name.Last
	if isQualified(s.Name) || name.HasArgs {
		return c.checkElaborated(c.lookupType(s.Name, false, true), s)
	}
	f := c.lookupPart(qualifier{}, name, true)
	if !f.empty() && (!friend || f.entries[0].scope.kind != namespaceScope || f.entries[0].scope == c.scope.namespace() || f.entries[0].using) {
		if def, ok := f.entity().(*types.Typedef); ok && !def.Library {
			failAbout(def, c.pos(name), "the typedef name '%s' cannot follow '%s'", name.Ident, s.Key)
		}
		return c.checkElaborated(c.typeFromLookup(f, name, false), s)
	}
	home := c.scope
	for home.kind != namespaceScope && home.kind != blockScope {
		home = home.parent
	}
	for old := home.find(name.Ident); old != nil; old = old.next {
		if class, ok := old.entity.(*types.Class); ok {
			old.hidden, old.id = old.hidden && friend, 0
			return class.Type
		}
	}
	info := c.newClass(c.newDecl(name.Ident, name), classKey(s.Key), home)
	info.Parent, info.Access = home.entity(), types.Public
	bound := c.declare(home, info.Class)
	bound.hidden, bound.id = friend, 0
	return info.Type
}

func (c *checker) checkElaborated(t *types.Type, s *ast.ClassSpec) *types.Type {
	if t.Kind == types.Record {
		c.redeclareClass(t.Class, s)
	} else if !t.IsDependent {
		fail(c.pos(s), "'%s' is not a class", t)
	}
	return t
}

func (c *checker) defineClass(info *classInfo) {
	s := info.spec
	info.visibleFrom = c.definitionStart()
	info.state, info.Final, info.scope.parent = defining, s.Final, c.scope
	c.checkAttributes(s.Attrs)
	info.Pack, info.Align = c.packAt(s.Begin), c.alignment(s.Attrs)
	info.Packed = findAttribute(s.Attrs, "packed") != nil
	c.in(c.accessedBy(info.Class), func() { c.addBases(info) })
	var deferred []func()
	c.under(environment{c.inClass(info), mode{deferred: cmp.Or(c.deferred, &deferred)}}, func() {
		c.members(info, c.guardedDeclaration)
		c.finishClass(info)
	})
	c.wantMembersOutside(info.Class)
	for _, work := range deferred {
		c.guard(work)
	}
	if info.damaged { // what it lacks would cause more errors wherever it is used
		info.state = failed
	}
}

// definitionStart returns the ID that stands for the start of the outermost class that is being defined here.
func (c *checker) definitionStart() int {
	for s := c.scope; s != nil; s = s.parent {
		if s.kind == classScope && s.class.state == defining {
			return s.class.visibleFrom
		}
	}
	return c.frozen().horizon
}

// inClass returns the place of the member declarations of a class that is defined at p.
func (p place) inClass(info *classInfo) place {
	p.scope = info.scope
	p.accessor = nil
	p.this = nil
	p.externC = false
	return p
}

func (c *checker) addBases(info *classInfo) {
	for _, b := range info.spec.Bases {
		if b.Expand {
			c.expand(b, func(bool) { c.addBase(info, b) })
		} else {
			c.addBase(info, b)
		}
	}
}

// members declares the class's own name in it, and hands each member declaration to declare.
func (c *checker) members(info *classInfo, declare func(ast.Node, *cursor)) {
	if info.Name != "" {
		c.enter(info.scope, info.Name, info.Class)
	}
	if info.Key == types.ClassKeyword {
		info.access = types.Private
	}
	at := &cursor{body: info.spec.Body, context: grammar.Context{Kind: grammar.Members, Class: info.Name}}
	for item := c.next(at); item != nil; item = c.next(at) {
		declare(item, at)
	}
}

// whenClassesComplete runs work at the end of the outermost class being defined, or now ([class.mem.general]/7).
func (c *checker) whenClassesComplete(work func()) {
	if c.deferred == nil {
		work()
		return
	}
	*c.deferred = append(*c.deferred, work)
}

func (c *checker) addBase(info *classInfo, b *ast.BaseSpec) {
	pos := c.pos(b.Name)
	t := c.lookupType(b.Name, false, true)
	if t.Kind != types.Record {
		fail(pos, "the base '%s' is not a class", t)
	}
	c.requireComplete(t, pos, "the base class")
	switch {
	case info.IsUnion() || t.Class.IsUnion():
		fail(pos, "a union cannot have or be a base class")
	case t.Class.Final:
		failAbout(t.Class, pos, "cannot derive from the final class '%s'", t)
	case slices.ContainsFunc(info.Bases, func(old *types.Base) bool { return old.Class == t.Class }):
		fail(pos, "duplicate base class '%s'", t)
	}
	unwritten := types.Public
	if info.Key == types.ClassKeyword {
		unwritten = types.Private
	}
	base := &types.Base{Class: t.Class, Derived: info.Class, Virtual: b.Virtual, Access: accessOf(b.Access, unwritten)}
	info.Bases = append(info.Bases, base)
	if c.dependent[b] {
		info.dependentBases = append(info.dependentBases, base)
	}
	inner := c.classes[t.Class]
	info.allBases = appendNew(appendNew(info.allBases, t.Class), inner.allBases...)
	info.virtualBases = appendNew(info.virtualBases, inner.virtualBases...)
	if b.Virtual {
		info.virtualBases = appendNew(info.virtualBases, t.Class)
	}
	info.Polymorphic = info.Polymorphic || t.Class.Polymorphic
}

// finishClass does what the closing brace of a class does.
func (c *checker) finishClass(info *classInfo) {
	c.checkFields(info)
	c.checkFlexible(info)
	c.measure(info)
	c.declareDestructor(info)
	c.declareOverridingAssignments(info)
	c.declareImplicitEquality(info)
	pure, err := c.layout.CheckOverriders(info.Class)
	if err != nil && err.Fatal {
		panic(err)
	} else if err != nil {
		c.report(err)
	}
	info.pure, info.Abstract = pure, len(pure) > 0
	info.TrivialForCalls = c.trivialForCalls(info)
	info.POD = c.podForLayout(info)
	info.state, info.Complete = defined, true
	c.list(info.Class)
	if !isInstantiated(info.Class) {
		c.whenClassesComplete(func() { c.checkOverriderExceptions(info) })
	}
}
