// Calls [expr.call]. As in the Itanium C++ ABI, a class that is not trivial for calls is returned through a
// pointer, and passed as a pointer to a temporary that the caller destroys.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
)

// call is a call whose operands have been lowered.
type call struct {
	fn, this ctree.Expr
	args     []ctree.Expr
	throws   bool
}

// expr returns the call, with the address for its result if that is not nil.
func (c call) expr(result ctree.Expr) ctree.Expr {
	if result == nil && c.this == nil {
		return ctree.CallOf(c.fn, c.args...)
	}
	return ctree.CallOf(c.fn, append(present(result, c.this), c.args...)...)
}

// argument lowers x for a parameter of type param, which is nil for "...".
func (f *function) argument(x typed.Expr, param *types.Type, ordered bool) operand {
	t := typeOf(x)
	switch {
	case param != nil && param.IsRef():
		return f.operandOf(x, f.bound(x, param), ordered)
	case isForwarded(x):
		forwarded, _ := x.(*typed.Convert)
		return f.operandOf(forwarded.X, ctree.Addr(f.writable(forwarded.X)), ordered)
	case typed.IsIndirect(t):
		op := f.operandOf(x, ctree.Addr(f.view(f.temporary(t, x, false), t)), ordered)
		op.typ, op.end = types.PointerTo(t), len(f.out)
		return op
	case param != nil:
		return f.operandOf(x, f.converted(x), ordered)
	default:
		return f.operandOf(x, f.variadicArgument(x), ordered)
	}
}

func isForwarded(x typed.Expr) bool {
	c, ok := x.(*typed.Convert)
	return ok && c.Kind == typed.Forward
}

func (f *function) variadicArgument(x typed.Expr) ctree.Expr {
	if typeOf(x).Kind == types.Pointer {
		if c, ok := x.(*typed.Convert); ok && c.Kind == typed.NoOp && c.Written {
			return f.cast(c, f.value(c.X))
		}
		return f.value(x)
	}
	inner := typed.WithoutImplicit(x)
	if t := typeOf(inner); t.Kind == types.Float || t.Kind == types.Enumeration && promoted(f.cKind(inner)) <= types.UInt && f.kindOf(typeOf(x)) <= types.UInt {
		return f.value(inner)
	}
	return f.exactly(x)
}

// operands lowers heads (the object and the callee) and the arguments, and returns their C expressions in that order.
// Where C++ leaves the order of arguments open it is that of g++, from right to left.
func (f *function) operands(heads, args []typed.Expr, params []*types.Type, order typed.Order) []ctree.Expr {
	ops := make([]operand, 0, len(heads)+len(args))
	lowerHeads := func() {
		for _, x := range heads {
			if isGLValue(x) {
				ops = append(ops, f.operandOf(x, f.address(x), true))
			} else {
				ops = append(ops, f.operandOf(x, f.pointer(x), true))
			}
		}
	}
	if order != typed.RightToLeft {
		lowerHeads()
	}
	first := len(ops)
	for k := range args {
		i := k
		if order != typed.LeftToRight {
			i = len(args) - 1 - k
		}
		var param *types.Type
		if i < len(params) {
			param = params[i]
		}
		ops = append(ops, f.argument(args[i], param, order != typed.Unspecified))
	}
	if order == typed.RightToLeft {
		lowerHeads()
	}
	if len(ops) > 1 {
		f.sequence(ops)
	}
	if order != typed.LeftToRight {
		slices.Reverse(ops[first:])
	}
	list := make([]ctree.Expr, len(ops))
	for i, op := range ops {
		list[i] = op.c
	}
	return list
}

func (f *function) prepare(x *typed.Call) call {
	f.chained, _ = flow.First(x).(*typed.Call)
	if x.Func == nil {
		return f.prepareIndirect(x)
	}
	fn := x.Func
	c := call{throws: f.facts.CallThrows(x)}
	if fn.CHeader == "assert.h" && len(x.Args) == 1 {
		c.args = []ctree.Expr{f.condition(x.Args[0])}
		c.fn = f.callee(fn, c.args)
		return c
	}
	if x.Object == nil {
		c.args = f.operands(nil, x.Args, fn.Type.Sig.Params, x.Order)
		if f.throwsThrough(fn) {
			c.fn = f.cCaller(fn, x.Args)
			return c
		}
		if f.facts.ExitHandlerThrows() && flow.RegistersForExit(fn) {
			f.guardExitHandler(fn)
		}
		c.fn = f.callee(fn, c.args)
		return c
	}
	object := x.Object
	if fn.Kind == types.Destructor && typeOf(object).Quals != 0 {
		object = &lowered{ExprInfo: types.ExprInfo{Type: fn.Class().Type, Category: types.LValue}, c: f.writable(object)}
	}
	list := f.operands([]typed.Expr{object}, x.Args, fn.Type.Sig.Params, x.Order)
	c.this, c.args = list[0], list[1:]
	if x.Virtual && !isFinalOverrider(x) {
		c.fn, c.this = f.model.Virtual(f.keepPlace(ctree.Deref(c.this), typeOf(object), repeatable), fn, model.Complete)
		return c
	}
	if fn.Kind == types.Destructor {
		c.this = ctree.Addr(f.model.Whole(ctree.Deref(c.this), fn.Class()))
	}
	c.fn = f.model.Func(fn, model.Complete)
	return c
}

// isFinalOverrider reports whether the virtual call x can only reach the function that it names.
func isFinalOverrider(x *typed.Call) bool {
	return !x.Func.Pure && (x.Func.Final || x.Func.Class().Final || isComplete(x.Object))
}

// callee returns the name of fn. A function of the C library may be a macro, which would split braces at their commas.
func (f *function) callee(fn *types.Func, args []ctree.Expr) ctree.Expr {
	if isBuiltin(fn) {
		return f.cRuntime.Symbol(fn.Builtin)
	}
	if fn.CHeader != "" {
		for i, arg := range args {
			if hasOpenComma(arg) {
				args[i] = &ctree.Paren{X: arg}
			}
		}
	}
	return f.model.Func(fn, model.Complete)
}

// hasOpenComma reports whether x may have a comma that no parentheses enclose.
func hasOpenComma(x ctree.Expr) bool {
	switch x := x.(type) {
	case *ctree.Init:
		return len(x.Elems) > 1 || slices.ContainsFunc(x.Elems, hasOpenComma)
	case *ctree.Designated:
		return hasOpenComma(x.Value)
	case *ctree.Cast:
		return hasOpenComma(x.X)
	case *ctree.Unary:
		return hasOpenComma(x.X)
	case *ctree.Member:
		return hasOpenComma(x.X)
	case *ctree.Index:
		return hasOpenComma(x.X) || hasOpenComma(x.Index)
	case *ctree.Binary:
		return hasOpenComma(x.X) || hasOpenComma(x.Y)
	case *ctree.Conditional:
		return hasOpenComma(x.Cond) || hasOpenComma(x.Then) || hasOpenComma(x.Else)
	default:
		return false
	}
}

func (f *function) prepareIndirect(x *typed.Call) call {
	t := typeOf(x.Callee)
	c := call{throws: f.facts.CallThrows(x)}
	if x.Object == nil {
		list := f.operands([]typed.Expr{x.Callee}, x.Args, t.Elem.Sig.Params, x.Order)
		c.fn, c.args = list[0], list[1:]
		return c
	}
	list := f.operands([]typed.Expr{x.Object, x.Callee}, x.Args, t.Elem.Sig.Params, x.Order)
	if !t.Elem.Sig.Variadic {
		c.fn, c.this, c.args = f.model.MemberCaller(t), list[0], list[1:]
		return c
	}
	object := f.keepPlace(ctree.Deref(list[0]), typeOf(x.Object), repeatable)
	c.fn, c.this = f.model.MemberCall(object, f.repeatedMember(list[1], t), t)
	c.args = list[2:]
	return c
}

// run emits a call as a statement.
func (f *function) run(c ctree.Expr, throws, noReturn bool) {
	f.do(c)
	switch {
	case throws && noReturn:
		f.unwind()
	case throws:
		f.check()
	case noReturn:
		f.markDead()
	}
}

func (f *function) callStatement(x *typed.Call) {
	switch fn := x.Func; {
	case fn != nil && isIntrinsic(fn):
		f.discardC(f.intrinsic(x))
	case fn != nil && fn.Kind == types.Destructor && fn.Class().Dtor == nil:
		f.discard(x.Object)
	case !isGLValue(x) && typed.IsIndirect(x.Type):
		f.temporary(x.Type, x, f.extendsAll)
	default:
		c := f.prepare(x)
		f.run(c.expr(nil), c.throws, fn != nil && fn.NoReturn && !x.Virtual)
	}
}

// callValue lowers a call to the value that the C function returns.
func (f *function) callValue(x *typed.Call) ctree.Expr {
	if value, known := f.idioms.KnownCall(f.work.Func, x.Func); known {
		return boolean(value)
	}
	if x.Func != nil && isIntrinsic(x.Func) {
		return f.intrinsic(x)
	}
	return f.returned(x, f.prepare(x))
}

func (f *function) returned(x *typed.Call, c call) ctree.Expr {
	if !c.throws {
		return c.expr(nil)
	}
	t := x.Type
	if isGLValue(x) {
		t = types.PointerTo(t)
	}
	result := f.temp("tmp", t, c.expr(nil))
	f.check()
	return result
}

// callPlace lowers a call that returns a reference. One that returns its first operand becomes a statement,
// so that a chain such as "out << a << b" reads from top to bottom.
func (f *function) callPlace(x *typed.Call) ctree.Expr {
	linked := f.arms == 0 || f.chained == x
	if linked {
		if out := f.printPlace(x); out != nil {
			return out
		}
	}
	x = flow.Direct(x)
	if x.Func != nil && isIntrinsic(x.Func) {
		return ctree.Deref(f.intrinsic(x))
	}
	c := f.prepare(x)
	if linked && f.facts.ReturnsFirst(x) {
		first := c.this
		if x.Object == nil {
			first = c.args[0]
		}
		if stabilityOf(first) == fixed {
			f.run(c.expr(nil), c.throws, false)
			return ctree.Deref(first)
		}
	}
	return ctree.Deref(f.returned(x, c))
}

// callInto lowers a call whose result is built in o.
func (f *function) callInto(o object, x *typed.Call) {
	if o.base && f.hasVBases(o.typ) {
		f.refuse(x.Pos, "a function's result as the initializer of a base that has virtual bases")
		return
	}
	c := f.prepare(x)
	f.run(c.expr(f.buildable(o.at, o.typ)), c.throws, false)
}

// constructorArguments lowers the arguments of x, and returns those that the C function takes.
func (f *function) constructorArguments(x *typed.Construct) []ctree.Expr {
	args := x.Args
	for i, arg := range x.Args {
		if idiom.IsImplied(f.layout, x.Ctor, i) && f.facts.IsInert(arg) {
			args = slices.Clone(args)
			args[i] = &lowered{ExprInfo: *arg.Info(), c: ctree.Deref(ctree.Null())}
		}
	}
	list := f.operands(nil, args, x.Ctor.Type.Sig.Params, x.Order)
	for i, c := range slices.Backward(list) {
		if idiom.IsImplied(f.layout, x.Ctor, i) {
			f.discardC(c)
			list = slices.Delete(list, i, i+1)
		}
	}
	return list
}

func (f *function) constructCall(o object, x *typed.Construct) {
	args := f.constructorArguments(x)
	if needsZeroing(x) {
		f.clear(o)
	}
	variant := model.Complete
	if o.base {
		variant = model.Base
	}
	args = append(present(f.buildable(o.at, o.typ), f.vtt(o)), args...)
	f.run(ctree.CallOf(f.model.Func(x.Ctor, variant), args...), f.facts.Throws(x.Ctor), false)
}
