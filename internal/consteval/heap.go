// Transient allocation: new and delete, std::allocator and std::construct_at ([expr.const]).

package consteval

import (
	"math"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// patience is how many more operations are spent on a variable that need not be constant and has a destructor,
// once its initializer allocates. It is nearly always a container that keeps the memory, and may be a large one.
const patience = 10_000

func (m *machine) allocate(kind storageKind, t *types.Type, pos source.Pos) *object {
	if !m.explain && m.self != nil && destructorOf(m.self.Type) != nil {
		m.budget = min(m.budget, m.steps+patience)
	}
	m.spend(partCost)
	if m.heap++; m.heap == 1 {
		m.leak = pos
	}
	return &m.newStorage(kind, t).object
}

// arrayType returns the type of an allocated array of count elements.
func (m *machine) arrayType(elem *types.Type, count int64, pos source.Pos) *types.Type {
	if count < 0 || count > math.MaxInt64/8/max(1, m.layout.Sizeof(elem)) {
		panic(m.errorf(pos, "an array of %d elements cannot be allocated", count))
	}
	return types.ArrayOf(elem, count)
}

func (m *machine) newExpression(e *typed.New) value {
	t := e.Elem
	if e.Count != nil {
		t = m.arrayType(t, m.scalar(e.Count).n, e.Pos)
	}
	var o *object
	switch global := e.Allocator.Class() == nil; {
	case global && len(e.Placement) == 1 && m.inLibrary() && e.Placement[0].Info().Type.Kind == types.Pointer:
		o = m.reuse(m.scalar(e.Placement[0]), t, e.Pos)
	case !global || len(e.Placement) > 1 || len(e.Placement) == 1 && !e.Placement[0].Info().Type.Plays(types.RoleNothrow):
		panic(m.errorf(e.Pos, "call of '%s', which is not constexpr", e.Allocator))
	case e.Count != nil:
		o = m.allocate(newArrayStorage, t, e.Pos)
	default:
		o = m.allocate(newStorage, t, e.Pos)
	}
	m.activate(o)
	if e.Init != nil {
		m.initialize(o, e.Init)
	}
	if e.Count != nil {
		return m.decay(o)
	}
	return pointerTo(o)
}

// reuse ends the lifetime of the object at place, so that a placement new can make one of type t there.
func (m *machine) reuse(place value, t *types.Type, pos source.Pos) *object {
	o := m.dereference(place, pos)
	if t.Kind == types.Array && !similar(o.typ, t) && o.isElement() && o.index == 0 {
		o = o.parent
	}
	m.checkOwned(o, pos)
	if o.root.released || !similar(o.typ, t) {
		panic(m.errorf(pos, "construction of a '%s' where there is no storage for one", t))
	}
	if o.parent != nil {
		m.checkAlive(o.parent, pos, "construction within")
	}
	o.reset(dead)
	return o
}

func (m *machine) deleteExpression(e *typed.Delete) {
	v := m.scalar(e.X)
	if v.ref == nil {
		return
	}
	kind := newStorage
	if e.Array {
		kind = newArrayStorage
	} else if o := v.object(); o.isBase && !o.root.released {
		if f := destructorOf(o.typ); f == nil || !f.Virtual {
			panic(m.errorf(e.Pos, "delete of a '%s' through its base '%s', which has no virtual destructor", o.mostDerived().typ, o.typ))
		}
		v = pointerTo(o.mostDerived())
	}
	s := m.allocation(v, kind, e.Pos)
	deallocator := e.Deallocator
	if f := destructorOf(s.typ); f != nil && f.Delete != nil && !e.Global {
		deallocator = f.Delete
	}
	if deallocator != nil && deallocator.Class() != nil {
		panic(m.errorf(e.Pos, "call of '%s', which is not constexpr", deallocator))
	}
	m.expire(s)
	m.heap--
}

// allocation returns the storage that the non-null pointer v was allocated as.
func (m *machine) allocation(v value, kind storageKind, pos source.Pos) *storage {
	s := v.object().root
	array, index, _ := v.position()
	switch {
	case s.kind < newStorage:
		panic(m.errorf(pos, "deallocation of %s, which was not allocated", s))
	case s.released:
		panic(m.errorf(pos, "this memory has already been deallocated"))
	case s.kind != kind:
		how := map[storageKind]string{newStorage: "'new'", newArrayStorage: "'new[]'", allocatorStorage: "std::allocator"}
		panic(m.errorf(pos, "memory from %s is deallocated as if it were from %s", how[s.kind], how[kind]))
	case array != &s.object || index != 0:
		panic(m.errorf(pos, "deallocation through a pointer that is not the start of the allocation"))
	}
	return s
}

func isAllocationFunction(f *types.Func) bool {
	return (f.Name == "operator new" || f.Name == "operator delete") && f.Class() == nil
}

// allocatorCall evaluates a call of the global operator new or delete by a member of std::allocator<T>.
func (m *machine) allocatorCall(e *typed.Call) value {
	if !m.inLibrary() || m.fn.Class() == nil || !m.fn.Class().Plays(types.RoleAllocator) {
		panic(m.errorf(e.Pos, "call of '%s', which is not constexpr", e.Func))
	}
	operand := m.scalar(e.Args[0])
	if e.Func.Name == "operator new" {
		elem := m.fn.Class().Args[0].Type
		o := m.allocate(allocatorStorage, m.arrayType(elem, operand.n/m.layout.Sizeof(elem), e.Pos), e.Pos)
		o.state = blank // the array is alive, but none of its elements
		o.arrayParts().fill = &object{typ: elem}
		return m.decay(o)
	}
	if operand.ref != nil {
		s := m.allocation(operand, allocatorStorage, e.Pos)
		s.reset(dead)
		s.released = true
		m.heap--
	}
	return value{}
}
