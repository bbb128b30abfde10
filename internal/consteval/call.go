// Calls of functions, constructors and destructors.

package consteval

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func isConstexpr(f *types.Func) bool { return f.Constexpr || f.Consteval }

// call evaluates e. A result of class type initializes result; any other is returned.
func (m *machine) call(e *typed.Call, result *object) value {
	f := e.Func
	if f != nil && isIntrinsic(f) {
		return m.intrinsic(e, result)
	}
	var params []storage
	if e.Order == typed.RightToLeft && f != nil {
		params = m.arguments(f.Type.Sig, e.Args, e.Order)
	}
	named, this, virtual := m.callee(e)
	if f = named; virtual {
		f, this = m.finalOverrider(this, named, e.Pos)
	}
	if isIntrinsic(f) && f.Consteval { // through a pointer
		direct := *e
		direct.Func = f
		return m.intrinsic(&direct, result)
	}
	if f.Kind == types.Destructor {
		m.checkOwned(this, e.Pos)
		m.destroy(this, e.Pos)
		return value{}
	}
	m.checkCallable(f, e.Pos)
	if params == nil {
		params = m.arguments(f.Type.Sig, e.Args, e.Order)
	}
	if this == nil && result == nil {
		return m.invokeRemembering(f, params, e.Pos)
	}
	v := m.invoke(f, this, params, result, e.Pos)
	if f != named {
		return m.adjustResult(v, named)
	}
	return v
}

// callee evaluates what a call names: the function, its object, and whether it is to be dispatched.
func (m *machine) callee(e *typed.Call) (f *types.Func, this *object, virtual bool) {
	if e.Object != nil {
		this = m.locate(e.Object)
		m.checkAlive(this, e.Pos, "call of a member function on")
	}
	switch {
	case e.Func != nil:
		return e.Func, this, e.Virtual
	case this != nil:
		p := m.scalar(e.Callee).member()
		this = m.holder(this, p, e.Pos)
		return p.member.Func, this, p.member.Func.Virtual
	}
	if ref, ok := m.dereference(m.scalar(e.Callee), e.Pos).root.origin.(*typed.FuncRef); ok {
		return ref.Func, nil, false
	}
	panic(m.errorf(e.Pos, "call through a pointer that does not point to a function"))
}

func (m *machine) checkCallable(f *types.Func, pos source.Pos) {
	if f.Body == nil && isConstexpr(f) {
		m.host.Define(f)
	}
	var refusal failure
	switch {
	case !isConstexpr(f):
		refusal = m.errorf(pos, "call of '%s', which is not constexpr", f)
	case f.Body == nil:
		refusal = m.errorf(pos, "'%s' is used before its definition", f)
	default:
		return
	}
	if refusal.err != nil && !f.Library {
		refusal.err.Notef(f.Pos, "declared here")
	}
	panic(refusal)
}

// arguments initializes the parameters of a call. Those of class type live to the end of the full-expression,
// as in g++.
func (m *machine) arguments(sig *types.Signature, args []typed.Expr, order typed.Order) []storage {
	params := make([]storage, len(args))
	for i := range args {
		if order == typed.RightToLeft {
			i = len(args) - 1 - i
		}
		t := args[i].Info().Type
		if i < len(sig.Params) {
			t = sig.Params[i]
		}
		arg := args[i]
		if handed, ok := arg.(*typed.Convert); ok && handed.Kind == typed.Forward {
			t, arg = types.LValueRefTo(t), handed.X // the parameter is the caller's own
		}
		s := params[i].init(temporaryStorage, t, m)
		m.initialize(&s.object, arg)
		if isComposite(t) {
			m.pending = append(m.pending, s)
		}
	}
	m.steps += partCost * int64(len(args))
	return params
}

// enter begins a call and returns the caller's frame.
func (m *machine) enter(f *types.Func, this *object, params []storage, pos source.Pos) frame {
	if len(m.calls) >= m.limits.Depth {
		panic(m.fatalf(pos, "constant evaluation exceeds the limit of %d nested calls; -fconstexpr-depth= raises it", m.limits.Depth))
	}
	m.spend(partCost)
	caller := m.frame
	m.frame = frame{fn: f, this: this, base: len(m.locals)}
	m.calls = append(m.calls, activation{fn: f, pos: pos, params: params})
	for i := range min(len(params), len(f.Params)) {
		s := &params[i]
		s.kind, s.variable = variableStorage, f.Params[i]
		m.locals = append(m.locals, s)
	}
	return caller
}

// exit ends the call that enter began.
func (m *machine) exit(caller frame) {
	for _, s := range m.locals[m.base:] {
		if !isComposite(s.typ) {
			s.state, s.released = dead, true
		}
	}
	m.locals = m.locals[:m.base]
	last := len(m.calls) - 1
	m.pos = m.calls[last].pos
	m.calls = m.calls[:last]
	m.frame = caller
}

func (m *machine) invoke(f *types.Func, this *object, params []storage, result *object, pos source.Pos) value {
	caller := m.enter(f, this, params, pos)
	m.result = result
	if m.execute(f.Body) != returning && f.Type.Sig.Result.Kind != types.Void {
		panic(m.errorf(f.Pos, "control reaches the end of '%s' without a return", f))
	}
	v := m.returned
	m.exit(caller)
	return v
}

// callKey identifies a call whose parameters are all numbers.
type callKey [4]int64

// worthRemembering is the number of operations from which on a call's result is kept.
const worthRemembering = 256

// invokeRemembering calls a function without "this". A call from numbers to a number can affect nothing
// else, so it is done only once; programs written for g++ count on that, as in a naive Fibonacci function.
func (m *machine) invokeRemembering(f *types.Func, params []storage, pos source.Pos) value {
	var key callKey
	pure := len(params) <= len(key) && isNumber(f.Type.Sig.Result) && !f.Type.Sig.Variadic
	for i := 0; pure && i < len(params); i++ {
		key[i], pure = params[i].val.n, isNumber(params[i].typ) && params[i].val.ref == nil
	}
	if !pure {
		return m.invoke(f, nil, params, nil, pos)
	}
	if v, ok := m.results[f][key]; ok {
		return v
	}
	steps, heap, impurities := m.steps, m.heap, m.impurities
	v := m.invoke(f, nil, params, nil, pos)
	if m.steps-steps >= worthRemembering && m.heap == heap && m.impurities == impurities {
		if m.results[f] == nil {
			m.results[f] = map[callKey]value{}
		}
		m.results[f][key] = v
	}
	return v
}

// construct runs a constructor on o ([class.base.init]).
func (m *machine) construct(o *object, e *typed.Construct) {
	f := e.Ctor
	m.checkCallable(f, e.Pos)
	if len(m.layout.VirtualBases(f.Class())) > 0 {
		panic(m.errorf(e.Pos, "'%s' has a virtual base, so it has no constexpr constructor", f.Class()))
	}
	params := m.arguments(f.Type.Sig, e.Args, e.Order)
	if e.ZeroFirst {
		o.reset(valued)
	}
	m.members(o) // an object without parts would be taken for zero, which has no vptr
	caller := m.enter(f, o, params, e.Pos)
	for _, init := range f.Inits {
		mark := len(m.pending)
		m.initialize(m.initialized(o, init), init.Init)
		m.release(mark)
	}
	o.phase = inSelf
	m.execute(f.Body)
	o.phase = settled
	m.exit(caller)
}

// initialized returns the part of o that init is for, and sets the phase of o to match.
func (m *machine) initialized(o *object, init types.MemberInit) *object {
	if init.Base != nil {
		o.phase = inBases
		return m.toBase(o, &types.Base{Class: init.Base})
	}
	o.phase = inSelf
	for _, f := range init.Path {
		m.activate(o)
		o = m.field(o, f)
	}
	return o
}

// destructorOf returns the destructor that destroying an object of type t runs, or nil.
func destructorOf(t *types.Type) *types.Func {
	if t = t.Innermost(); t.Kind == types.Record {
		return t.Class.Dtor
	}
	return nil
}

// destroy ends the lifetime of o ([class.dtor]).
func (m *machine) destroy(o *object, pos source.Pos) {
	m.checkAlive(o, pos, "destruction of")
	switch f := destructorOf(o.typ); {
	case f == nil:
	case o.typ.Kind == types.Array:
		for i := o.typ.Len - 1; i >= 0; i-- {
			m.destroy(m.element(o, i), pos)
		}
	default:
		m.runDestructor(o, f, pos)
	}
	o.reset(dead)
}

func (m *machine) runDestructor(o *object, f *types.Func, pos source.Pos) {
	m.checkCallable(f, pos)
	caller := m.enter(f, o, nil, pos)
	o.phase = inSelf
	m.execute(f.Body)
	if !o.isUnion() {
		members := m.members(o)
		for i := range slices.Backward(members) {
			part := &members[i]
			if part.isBase {
				o.phase = inBases
			}
			variant := part.isUnion() && part.typ.Class.Anonymous
			if destructorOf(part.typ) != nil && !variant {
				m.destroy(part, f.Pos)
			}
		}
	}
	m.exit(caller)
}
