// Initialization of variables, temporaries, aggregates and arrays ([dcl.init]).

package consteval

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// initialize begins the lifetime of o and initializes it from e: a prvalue, or for a reference a glvalue.
func (m *machine) initialize(o *object, e typed.Expr) {
	m.activate(o)
	switch {
	case o.typ.IsRef():
		o.val, o.state = m.referent(e), valued
	case isComposite(o.typ):
		m.initializeComposite(o, e)
	default:
		if _, none := e.(*typed.Uninitialized); !none {
			m.store(o, m.scalar(e))
		}
	}
}

func (m *machine) initializeComposite(o *object, e typed.Expr) {
	m.steps++
	switch e := e.(type) {
	case *typed.Construct:
		m.construct(o, e)
	case *typed.Call:
		m.call(e, o)
	case *typed.Aggregate:
		m.initializeAggregate(o, e)
	case *typed.Zero:
		o.reset(valued)
	case *typed.Uninitialized:
	case *typed.StringLit:
		m.initializeString(o, e)
	case *typed.ArrayCopy:
		m.copyArray(o, e)
	case *typed.Convert:
		if e.Kind == typed.Load {
			m.copyObject(o, m.source(e.X))
		} else {
			m.initializeComposite(o, e.X)
		}
	default:
		m.through(e, func(inner typed.Expr) value {
			m.initializeComposite(o, inner)
			return value{}
		})
	}
}

func (m *machine) initializeString(o *object, e *typed.StringLit) {
	m.checkRoom(o, int64(len(e.Units)), e)
	o.reset(valued)
	format := m.integerFormat(o.typ.Elem)
	for i, unit := range e.Units {
		m.element(o, int64(i)).val.n = format.wrap(int64(unit))
	}
}

// checkRoom fails if "new T[n]" has more initializers than elements.
func (m *machine) checkRoom(array *object, count int64, e typed.Expr) {
	if array.typ.Len != types.Unbounded && count > array.typ.Len {
		panic(m.errorf(e.Info().Pos, "%d initializers for an array of %d elements", count, array.typ.Len))
	}
}

func (m *machine) initializeAggregate(o *object, e *typed.Aggregate) {
	outer := m.aggregate
	m.aggregate, o.phase = o, inSelf
	if o.typ.Kind == types.Array {
		m.initializeElements(o, e)
	} else {
		members := m.members(o)
		for i, base := range e.Bases {
			o.phase = inBases
			m.initialize(&members[i], base)
		}
		o.phase = inSelf
		for i, elem := range e.Elems {
			if elem != nil {
				m.initialize(&members[len(o.typ.Class.Bases)+i], elem)
			}
		}
	}
	m.aggregate, o.phase = outer, settled
}

func (m *machine) initializeElements(o *object, e *typed.Aggregate) {
	next := int64(len(e.Elems))
	m.checkRoom(o, next, e)
	for i, elem := range e.Elems {
		m.initialize(m.element(o, int64(i)), elem)
	}
	if _, none := e.Filler.(*typed.Uninitialized); none || e.Filler == nil {
		return
	}
	for ; next < o.typ.Len; next++ {
		m.spend(1)
		elem, heap, impurities, mark := m.element(o, next), m.heap, m.impurities, len(m.pending)
		m.initialize(elem, e.Filler)
		if _, constructed := e.Filler.(*typed.Construct); constructed {
			m.release(mark) // default arguments die before the next element is built ([class.temporary])
		}
		// If the filler touched nothing but its element, it would make all the others alike.
		if o.typ.Len-next > 2 && m.heap == heap && m.impurities == impurities && !elem.holdsLocalAddress(m) {
			m.fillArray(o, next+1, m.snapshot(elem))
			return
		}
	}
}

// holdsLocalAddress reports whether a part of o points to an object of the evaluation m.
func (o *object) holdsLocalAddress(m *machine) bool {
	switch held := o.val.ref.(type) {
	case *object:
		return held.root.owner == m
	case *parts:
		for part := range held.all() {
			if part.holdsLocalAddress(m) {
				return true
			}
		}
	}
	return false
}

func (m *machine) copyArray(o *object, e *typed.ArrayCopy) {
	src := m.locate(e.Source)
	cursor := m.newVariable(e.Var)
	m.locals = append(m.locals, cursor)
	for i := range o.typ.Len {
		m.spend(1)
		m.store(&cursor.object, pointerTo(m.element(src, i)))
		m.initialize(m.element(o, i), e.Elem)
	}
	m.forget(cursor)
}

func (m *machine) newVariable(v *types.Var) *storage {
	s := m.newStorage(variableStorage, v.Type)
	s.variable = v
	return s
}

// forget takes a generated variable out of scope.
func (m *machine) forget(s *storage) {
	for i, local := range slices.Backward(m.locals) {
		if local == s {
			m.locals = slices.Delete(m.locals, i, i+1)
			return
		}
	}
}

// temporary returns an object that e initializes and that lives to the end of the full-expression.
func (m *machine) temporary(t *types.Type, e typed.Expr) *object {
	s := m.newStorage(temporaryStorage, t)
	m.initialize(&s.object, e)
	m.pending = append(m.pending, s)
	return &s.object
}

func (m *machine) materialize(e *typed.Materialize) *object {
	v := e.ExtendedBy
	switch {
	case v == nil:
	case m.local(v) != nil:
		s := m.newStorage(temporaryStorage, e.Type)
		m.initialize(&s.object, e.Init)
		m.locals = append(m.locals, s)
		return &s.object
	case v == m.self && m.temporaries[e] == nil:
		s := m.newStorage(extendedStorage, e.Type)
		s.variable = v
		m.initialize(&s.object, e.Init)
		m.extended = append(m.extended, s)
		return &s.object
	case m.temporaries[e] != nil:
		return &m.temporaries[e].object
	}
	return m.temporary(e.Type, e.Init)
}
