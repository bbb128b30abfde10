// Complete objects: where they come from, and which of them an evaluation may read and change.

package consteval

import (
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

type storageKind uint8

const (
	variableStorage storageKind = iota
	temporaryStorage
	extendedStorage  // a temporary that lives as long as a variable defined outside the evaluated calls
	literalStorage   // a string literal
	opaqueStorage    // a function or a type_info, which has only an address
	newStorage       // from "new T"
	newArrayStorage  // from "new T[n]"
	allocatorStorage // from std::allocator
)

// storage is a complete object.
type storage struct {
	object
	// owner is the evaluation in which the object's lifetime began, which alone may change it.
	owner    *machine
	variable *types.Var // the variable that it is, or for extendedStorage the one that extends it
	origin   typed.Expr // its address form, unless it is a variable or its address is not constant
	kind     storageKind
	loaded   bool // without an owner: the object has been given its constant value
	released bool // the storage is gone, not only the object
}

func (s *storage) init(kind storageKind, t *types.Type, owner *machine) *storage {
	s.kind, s.typ, s.root, s.owner, s.readOnly = kind, t, s, owner, t.IsConst()
	return s
}

func (m *machine) newStorage(kind storageKind, t *types.Type) *storage {
	return new(storage).init(kind, t, m)
}

// shared returns the storage that cache has for key, making it if there is none.
func shared[K comparable](cache map[K]*storage, key K, kind storageKind, t *types.Type, origin typed.Expr) *storage {
	s := cache[key]
	if s == nil {
		s = new(storage).init(kind, t, nil)
		s.origin = origin
		cache[key] = s
	}
	return s
}

// variableStorage returns the one instance of a variable that is defined outside the evaluated calls.
func (m *machine) variableStorage(v *types.Var) *storage {
	s := shared(m.variables, v, variableStorage, v.Type, nil)
	s.variable, s.typ = v, v.Type // a later declaration may have given an array its bound
	return s
}

func (m *machine) typeInfoStorage(e *typed.Typeid, of *types.Type) *storage {
	of = of.NonRef().Unqualified()
	for _, s := range m.typeInfos {
		if known, ok := s.origin.(*typed.Typeid); ok && types.Same(known.Of, of) {
			return s
		}
	}
	s := new(storage).init(opaqueStorage, e.Type, nil)
	s.origin = &typed.Typeid{ExprInfo: e.ExprInfo, Of: of}
	m.typeInfos = append(m.typeInfos, s)
	return s
}

func mayBeConstant(v *types.Var) bool {
	return v.Constant || v.Constexpr || !v.IsParam && (v.Type.IsConst() || v.Type.IsRef())
}

// load makes sure that s holds its value, or fails if that is not a constant ([expr.const]).
func (m *machine) load(s *storage, pos source.Pos) {
	if s.owner == m || s.loaded {
		return
	}
	form := m.constantOf(s, pos)
	if s.loaded {
		return
	}
	loader := m.newMachine(pos, m.explain)
	s.owner = loader
	defer func() { s.owner = nil }()
	s.reset(blank)
	loader.initialize(&s.object, form)
	s.loaded = true
}

// constantOf returns the constant form of an object that was not made by this evaluation.
func (m *machine) constantOf(s *storage, pos source.Pos) typed.Expr {
	v := s.variable
	if s.kind == literalStorage {
		return s.origin
	}
	if v != nil && !v.Constant && s.owner == nil && mayBeConstant(v) {
		m.host.Initialize(v)
	}
	if v != nil && v.Constant && s.owner == nil {
		if s.kind == variableStorage && v.Const != nil {
			s.typ = v.Type
			return v.Const
		}
		if temporary, ok := s.origin.(*typed.Materialize); ok && (s.typ.IsConst() || v.Type.IsRef() && v.Type.Elem.IsConst()) {
			return temporary.Init
		}
	}
	f := m.errorf(pos, "the value of %s is not usable in a constant expression", s)
	if f.err != nil && s.kind == variableStorage {
		f.err.Notef(v.Pos, "%s %s", s, whyNotConstant(v))
	}
	panic(f)
}

func whyNotConstant(v *types.Var) string {
	switch {
	case v.IsParam:
		return "is a parameter"
	case !mayBeConstant(v):
		return "is not const"
	case !v.Constexpr && !v.Type.IsRef() && !v.Type.Underlying().IsInteger():
		return "is not declared constexpr"
	case v.Init == nil:
		return "has no initializer here"
	default:
		return "is not initialized by a constant expression"
	}
}

// String names s in a message.
func (s *storage) String() string {
	switch s.kind {
	case variableStorage:
		return "'" + s.variable.Name + "'"
	case temporaryStorage, extendedStorage:
		return "a temporary"
	case literalStorage:
		return "a string literal"
	case opaqueStorage:
		return "'" + Spell(s.origin) + "'"
	default:
		return "an allocated object"
	}
}

// String names o in a message.
func (o *object) String() string {
	switch {
	case o.parent == nil:
		return o.root.String()
	case o.isElement():
		return "an element of " + o.parent.String()
	case o.isBase || o.declaration().Name == "":
		return o.parent.String()
	default:
		return "the member '" + o.declaration().Name + "' of " + o.parent.String()
	}
}

// read returns the value of the scalar or reference o.
func (m *machine) read(o *object, pos source.Pos) value {
	if o.state != valued || o.root.owner != m {
		m.checkReadable(o, pos)
		if o.state == blank {
			panic(m.errorf(pos, "read of %s, which is not initialized", o))
		}
	}
	return o.val
}

func (m *machine) checkReadable(o *object, pos source.Pos) {
	if o.root.owner != m {
		m.load(o.root, pos)
		if o.mutable {
			panic(m.errorf(pos, "read of %s, which is mutable", o))
		}
	}
	m.checkAlive(o, pos, "read of")
}

// checkAlive fails if o is known to be outside its lifetime ([basic.life]).
func (m *machine) checkAlive(o *object, pos source.Pos, action string) {
	if o.state != dead || o.root.owner != m && !o.root.loaded {
		return
	}
	top := outermostDead(o)
	switch {
	case o.root.released && o.root.kind >= newStorage:
		panic(m.errorf(pos, "%s %s after its deallocation", action, o))
	case top.parent != nil && top.parent.isUnion():
		panic(m.errorf(pos, "%s %s, which is not the active member of its union", action, top))
	default:
		panic(m.errorf(pos, "%s %s outside its lifetime", action, o))
	}
}

func outermostDead(o *object) *object {
	for o.parent != nil && o.parent.state == dead {
		o = o.parent
	}
	return o
}

func (m *machine) checkOwned(o *object, pos source.Pos) {
	if o.root.owner != m {
		panic(m.errorf(pos, "modification of %s, whose lifetime began outside the constant expression", o))
	}
}

func (m *machine) checkWritable(o *object, pos source.Pos) {
	if o.root.owner == m && o.state != dead && !o.readOnly {
		return
	}
	m.checkOwned(o, pos)
	m.checkAlive(o, pos, "modification of")
	// An object is const only between its construction and its destruction ([class.ctor.general]).
	for outer := o; outer != nil && outer.readOnly; outer = outer.parent {
		if outer.phase != settled {
			return
		}
	}
	panic(m.errorf(pos, "modification of %s, which is const", o))
}

// source returns the class or array object that the glvalue e designates, for a trivial copy.
func (m *machine) source(e typed.Expr) *object {
	o, pos := m.locate(e), e.Info().Pos
	if o.typ.Kind == types.Record && m.layout.IsEmpty(o.typ.Class) {
		// Nothing is read, so the object need not be constant.
		empty := m.newStorage(temporaryStorage, o.typ)
		empty.state = blank
		return &empty.object
	}
	m.checkReadable(o, pos)
	if o.root.owner != m && hasMutable(o.typ) {
		panic(m.errorf(pos, "copy of %s, which has a mutable member", o))
	}
	return o
}

func hasMutable(t *types.Type) bool {
	if t = t.Innermost(); t.Kind != types.Record {
		return false
	}
	for _, b := range t.Class.Bases {
		if hasMutable(b.Class.Type) {
			return true
		}
	}
	for _, f := range t.Class.Fields {
		if f.Mutable || hasMutable(f.Type) {
			return true
		}
	}
	return false
}
