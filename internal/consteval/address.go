// Glvalues: finding the object that an expression designates, and changing it ([expr.ass], [expr.pre.incr]).

package consteval

import (
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// address evaluates a glvalue to a pointer, which may be null or past the end, as in "&*p".
func (m *machine) address(e typed.Expr) value {
	m.steps++
	switch e := e.(type) {
	case *typed.VarRef:
		return m.variableAddress(e)
	case *typed.Member:
		return m.follow(m.field(m.locate(e.X), e.Field), e.Pos)
	case *typed.Deref:
		return m.scalar(e.X)
	case *typed.Index:
		return m.subscript(e)
	case *typed.Assign:
		return pointerTo(m.assign(e))
	case *typed.IncDec:
		o, _ := m.incDec(e)
		return pointerTo(o)
	case *typed.Call:
		return m.call(e, nil)
	case *typed.Convert:
		return m.convertGlvalue(e)
	case *typed.Materialize:
		return pointerTo(m.materialize(e))
	case *typed.StringLit:
		return pointerTo(&shared(m.strings, e, literalStorage, e.Type, e).object)
	case *typed.FuncRef:
		return pointerTo(&shared(m.functions, e.Func, opaqueStorage, e.Type, e).object)
	case *typed.MemberDeref:
		return pointerTo(m.memberDeref(e))
	case *typed.DynamicCast:
		return m.dynamicCast(e, pointerTo(m.locate(e.X)), e.Type)
	case *typed.Typeid:
		return pointerTo(m.typeid(e))
	default:
		return m.through(e, m.address)
	}
}

// locate evaluates a glvalue that must designate an object.
func (m *machine) locate(e typed.Expr) *object {
	v := m.address(e)
	if o, ok := v.ref.(*object); ok && v.n == 0 {
		return o
	}
	panic(m.noObject(v, e.Info().Pos))
}

// dereference returns the object that the pointer v points to.
func (m *machine) dereference(v value, pos source.Pos) *object {
	if o, ok := v.ref.(*object); ok && v.n == 0 {
		return o
	}
	panic(m.noObject(v, pos))
}

func (m *machine) noObject(v value, pos source.Pos) failure {
	o := v.object()
	switch {
	case o == nil:
		return m.errorf(pos, "dereference of a null pointer")
	case v.n == pastEnd && o.isElement():
		return m.errorf(pos, "the index %d is outside %s, an array of %d elements", o.index+1, o.parent, o.index+1)
	default:
		return m.errorf(pos, "dereference of a pointer past the end of %s", o)
	}
}

// referent evaluates the glvalue that a reference is bound to.
func (m *machine) referent(e typed.Expr) value {
	v := m.address(e)
	if v.ref == nil {
		panic(m.noObject(v, e.Info().Pos))
	}
	return v
}

// follow returns the address of o or, if that is a reference, of what it refers to.
func (m *machine) follow(o *object, pos source.Pos) value {
	if o.typ.IsRef() {
		return m.read(o, pos)
	}
	return pointerTo(o)
}

func (m *machine) variableAddress(e *typed.VarRef) value {
	s := m.local(e.Var)
	if s == nil {
		s = m.variableStorage(e.Var)
		if e.Var == m.self {
			m.impurities++
		}
	}
	return m.follow(&s.object, e.Pos)
}

func (m *machine) subscript(e *typed.Index) value {
	var pointer, index value
	if e.Swapped {
		index = m.scalar(e.Index)
		pointer = m.scalar(e.X)
	} else {
		pointer = m.scalar(e.X)
		index = m.scalar(e.Index)
	}
	return m.advance(e.Pos, pointer, m.displacement(e.Pos, e.Index.Info().Type, index))
}

func (m *machine) convertGlvalue(e *typed.Convert) value {
	switch {
	case e.Kind == typed.ToBase || e.Kind == typed.ToDerived:
		return m.convertClass(e, pointerTo(m.locate(e.X)))
	case e.Kind == typed.NoOp || similar(e.Type, e.X.Info().Type):
		return m.address(e.X)
	default:
		panic(m.errorf(e.Pos, "a reinterpret_cast is not constant"))
	}
}

func (m *machine) assign(e *typed.Assign) *object {
	if isComposite(e.Type) {
		return m.assignComposite(e)
	}
	v := m.scalar(e.Y)
	o := m.target(e.X, e.Op == token.Assign)
	if e.Op != token.Assign {
		v = m.combine(e, m.read(o, e.Pos), v)
	}
	m.store(o, v)
	return o
}

// combine computes the value that a compound assignment stores.
func (m *machine) combine(e *typed.Assign, old, operand value) value {
	if e.Type.Kind == types.Pointer {
		return m.operate(&e.ExprInfo, e.Op, e.Type, old, e.Y.Info().Type, operand)
	}
	old = m.convertNumber(e.Pos, old, e.Type, e.Compute)
	result := m.operate(&e.ExprInfo, e.Op, e.Compute, old, e.Y.Info().Type, operand)
	return m.convertNumber(e.Pos, result, e.Compute, e.Type)
}

func (m *machine) assignComposite(e *typed.Assign) *object {
	var src *object
	if load, ok := e.Y.(*typed.Convert); ok && load.Kind == typed.Load {
		src = m.source(load.X)
	} else {
		src = m.temporary(e.Type, e.Y)
	}
	if namesUnionMember(e.X) { // the assignment may end the lifetime of its source
		src = m.snapshot(src)
	}
	dst := m.target(e.X, true)
	m.copyObject(dst, src)
	return dst
}

// target returns the object that e designates, for a change. A plain assignment to a member of a union makes
// it the active one ([class.union.general]).
func (m *machine) target(e typed.Expr, plain bool) *object {
	o, info := m.locate(e), e.Info()
	for o.state == dead && plain && o.root.owner == m && namesUnionMember(e) {
		top := outermostDead(o)
		if top.parent == nil || !top.parent.isUnion() {
			break
		}
		m.activate(top)
	}
	if info.Type.Quals&types.Volatile != 0 {
		panic(m.errorf(info.Pos, "modification of %s through a volatile type", o))
	}
	m.checkWritable(o, info.Pos)
	return o
}

// namesUnionMember reports whether e reaches its object from a union by member access and subscripts alone.
func namesUnionMember(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Member:
		return e.Field.Class().IsUnion() || namesUnionMember(e.X)
	case *typed.Index:
		return namesUnionMember(e.X)
	case *typed.Convert:
		return e.Kind != typed.Load && namesUnionMember(e.X)
	}
	return false
}

// incDec returns the operand and its old value.
func (m *machine) incDec(e *typed.IncDec) (*object, value) {
	o := m.target(e.X, false)
	old, step := m.read(o, e.Pos), int64(1)
	if e.Op == token.Dec {
		step = -1
	}
	switch t := o.typ; {
	case t.Kind == types.Pointer:
		m.store(o, m.advance(e.Pos, old, step))
	case t.IsFloating():
		m.store(o, m.floatingOp(e.Pos, token.Plus, t, old, m.integerToFloating(step, true, t)))
	case t.Kind < types.Int || o.width != 0: // promoted, so it cannot overflow
		m.store(o, value{n: m.integerFormat(t).wrap(old.n + step)})
	default:
		m.store(o, m.integerOp(e.Pos, token.Plus, t, old.n, step))
	}
	return o, old
}
