package sema

// Scopes, and the binding of names in them ([basic.scope]).

import "unplus/internal/types"

type scopeKind uint8

const (
	namespaceScope scopeKind = iota
	classScope
	enumScope
	templateScope
	paramScope
	blockScope
)

// indexFrom is the number of names from which a scope is hashed.
const indexFrom = 8

// scope is a declarative region.
type scope struct {
	kind    scopeKind
	parent  *scope
	owner   types.Entity // the namespace, class, enumeration or function; nil for a block
	class   *classInfo
	proto   *prototype // of a parameter list
	lambda  *outerUses // of the outermost scope of a lambda, while it is walked
	rebinds *rebinding // applies to all that is found further out
	// sharesOuter forbids redeclaring the names of the parent ([basic.scope.block]).
	sharesOuter bool
	// searched says that a qualified name has needed the enumerators of an enumeration ([temp.inst]/3).
	searched bool
	// renames marks the template parameters of a member's definition outside its class, which replace the class's own.
	renames bool
	// ofClass marks those of them that stand for the class's parameters, which its members hide ([temp.local]/7).
	ofClass bool

	entries     []*entry // the newest entry of each name, unless hashed
	index       map[string]*entry
	directives  []directive
	inlines     []*scope
	nominatedIn int // the last of checker.lookups in which a using-directive led here
	until       int // of a snapshot: entries with a higher id came later
	onClose     []func()
	library     libraryScope // nil unless the library may have more to declare here
}

// entry binds a name to an entity.
type entry struct {
	name   string
	entity types.Entity
	scope  *scope
	alone  [1]*entry // itself, as the result of a lookup that finds nothing else
	next   *entry    // the previous entry with the same name
	id     int       // compared with place.horizon
	access types.Access
	hidden bool // a friend that only argument-dependent lookup finds, or a class that only the library sees
	using  bool // made by a using-declaration
}

// directive is a using-directive.
type directive struct {
	target *scope
	id     int
}

func (s *scope) find(name string) *entry {
	e := s.newest(name)
	if e == nil && s.library != nil { // a name is bound only after a search for it
		s.library.want(name)
		e = s.newest(name)
	}
	for s.until != 0 && e != nil && e.id > s.until {
		e = e.next
	}
	return e
}

func (s *scope) newest(name string) *entry {
	if s.index != nil {
		return s.index[name]
	}
	for _, e := range s.entries {
		if e.name == name {
			return e
		}
	}
	return nil
}

func (s *scope) add(e *entry) {
	e.scope, e.next, e.alone[0] = s, s.find(e.name), e
	if s.index == nil && len(s.entries) >= indexFrom {
		s.index = make(map[string]*entry, 2*indexFrom)
		for _, old := range s.entries {
			s.index[old.name] = old
		}
		s.entries = nil
	}
	if s.index != nil {
		s.index[e.name] = e
		return
	}
	for i, old := range s.entries {
		if old == e.next {
			s.entries[i] = e
			return
		}
	}
	s.entries = append(s.entries, e)
}

// outward yields s and the scopes around it, without the template parameters that are renamed.
func (s *scope) outward(yield func(*scope) bool) {
	renamed, skipping := false, false
	for ; s != nil; s = s.parent {
		renamed, skipping = renamed || s.renames, skipping || renamed && s.kind == classScope
		if (!skipping || s.kind != templateScope) && !yield(s) {
			return
		}
	}
}

// declaring returns the scope that has name: s itself or, failing that, one of its inline namespaces.
func (s *scope) declaring(name string) *scope {
	if s.find(name) == nil {
		for _, inner := range s.inlines {
			if in := inner.declaring(name); in.find(name) != nil {
				return in
			}
		}
	}
	return s
}

// home returns the scope that a declaration in s declares its name in.
func (s *scope) home() *scope {
	for s.kind == templateScope {
		s = s.parent
	}
	return s
}

// entity returns the innermost namespace, class, enumeration or function.
func (s *scope) entity() types.Entity {
	for s.owner == nil {
		s = s.parent
	}
	return s.owner
}

func (s *scope) namespace() *scope {
	for s.kind != namespaceScope {
		s = s.parent
	}
	return s
}

// isLocal reports whether s is inside a function's body.
func (s *scope) isLocal() bool {
	for s != nil && s.kind != blockScope {
		s = s.parent
	}
	return s != nil
}

// inPatternClass reports whether s is inside a class whose template's parameters are unknown.
func (s *scope) inPatternClass() bool {
	for ; s != nil; s = s.parent {
		if s.kind == classScope && s.class.Type.IsDependent {
			return true
		}
	}
	return false
}

func (s *scope) encloses(inner *scope) bool {
	for ; inner != nil; inner = inner.parent {
		if inner == s {
			return true
		}
	}
	return false
}

// snapshot returns a view of the local scopes up from s in which the entries after the id until do not show.
func (s *scope) snapshot(until int) *scope {
	if s.kind != blockScope || s.until != 0 {
		return s
	}
	frozen := *s
	frozen.parent, frozen.until = s.parent.snapshot(until), until
	return &frozen
}

// enter binds name in s without any check.
func (c *checker) enter(s *scope, name string, e types.Entity) *entry {
	added := &entry{name: name, entity: e, id: c.entryID(s)}
	if s.kind == classScope {
		added.access = s.class.access
	}
	s.add(added)
	return added
}

// declare binds the name of e in s, unless that conflicts with what s has ([basic.scope.scope]).
func (c *checker) declare(s *scope, e types.Entity) *entry {
	d := e.Declared()
	if d.Name == "" {
		return &entry{entity: e, scope: s}
	}
	for in := s; ; in = in.parent {
		for old := in.find(d.Name); old != nil; old = old.next {
			if d.Name == "_" && c.opts.Std >= 26 && s.kind != namespaceScope {
				refuse(d.Pos, "a second '_' in one scope")
			}
			if !mayCoexist(old, e) {
				failAbout(old.entity, d.Pos, "redeclaration of '%s'", d.Name)
			}
		}
		if !in.sharesOuter {
			break
		}
	}
	return c.enter(s, d.Name, e)
}

func mayCoexist(old *entry, e types.Entity) bool {
	if _, ok := old.entity.(*broken); ok || old.entity == e {
		return true
	}
	if a, b := typeOfEntity(old.entity), typeOfEntity(e); a != nil && b != nil {
		return types.Same(a, b)
	}
	return mayBeFunction(old.entity) && mayBeFunction(e) || isTag(old.entity) && hidesTag(e) || isTag(e) && hidesTag(old.entity)
}

func isTag(e types.Entity) bool {
	switch e.(type) {
	case *types.Class, *types.Enum:
		return true
	}
	return false
}

// hidesTag reports whether e may share its name with a class or enumeration of the same scope.
func hidesTag(e types.Entity) bool {
	switch e.(type) {
	case *types.Var, *types.Field, *types.Enumerator, *anonymousMember, *patternValue:
		return true
	}
	return isFunction(e)
}

func isFunction(e types.Entity) bool {
	switch e := e.(type) {
	case *types.Func:
		return true
	case *template:
		return e.kind == functionTemplate
	}
	return false
}

func mayBeFunction(e types.Entity) bool {
	v, ok := e.(*patternValue)
	return ok && v.kind == overloadableValue || isFunction(e)
}

// typeOfEntity returns the type that e names, or nil.
func typeOfEntity(e types.Entity) *types.Type {
	switch e := e.(type) {
	case *types.Class:
		return e.Type
	case *types.Enum:
		return e.Type
	case *types.Typedef:
		return e.Type
	}
	return nil
}

// namesScope reports whether e counts in the lookup of a name before "::" ([basic.lookup.qual.general]).
func namesScope(e types.Entity) bool {
	switch e := e.(type) {
	case *types.Class, *types.Enum, *types.Typedef, *types.Namespace:
		return true
	case *template:
		return e.namesType()
	case *boundParam:
		return e.param.Kind != types.ValueArg
	case *broken:
		return e.isType
	}
	return false
}

// scopeOf returns the scope of a namespace, class or enumeration.
func (c *checker) scopeOf(e types.Entity) *scope {
	if class, ok := e.(*types.Class); ok {
		return c.classes[class].scope
	}
	return c.scopes[e]
}
