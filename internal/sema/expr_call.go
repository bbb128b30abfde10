package sema

// Function calls ([expr.call], [over.match.call]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) callExpr(x *ast.Call) typed.Expr {
	var fn typed.Expr
	if name, ok := x.Fn.(*ast.NameExpr); ok {
		if e := c.builtinCall(name.Name, x); e != nil {
			return e
		}
		fn = c.nameExpr(name.Name, true)
		if set, ok := fn.(*overloadSet); ok {
			set.call = x
		}
	} else {
		fn = c.callee(x.Fn)
	}
	return c.call(fn, c.exprList(x.Args), posOf(fn))
}

func (c *checker) call(fn typed.Expr, args []typed.Expr, pos source.Pos) typed.Expr {
	switch fn := fn.(type) {
	case *overloadSet:
		if fn.addressOf { // [over.match.call.general]/2: there is no implied object
			fn.implicit = false
		}
		return c.callSet(fn, args, pos)
	case *pseudoDestructor:
		if len(args) > 0 {
			fail(pos, "a destructor takes no arguments")
		}
		return convertValue(typed.ToVoid, types.Basic(types.Void), fn.object)
	case *boundMemberPointer:
		return c.callThrough(fn.pointer, fn.object, args, pos)
	}
	switch fn = c.rvalue(fn); {
	case typeOf(fn).Kind == types.Record:
		return c.callObject(fn, args, pos)
	case typeOf(fn).Kind == types.MemberPointer && typeOf(fn).Elem.Kind == types.Function:
		fail(pos, "a member function pointer is called with '.*' or '->*' in parentheses, as in '(object.*pointer)(...)'")
	case typeOf(fn).Kind != types.Pointer || typeOf(fn).Elem.Kind != types.Function:
		fail(pos, "an expression of type '%s' cannot be called", typeOf(fn))
	}
	return c.callThrough(fn, nil, args, pos)
}

// callThrough calls a function pointer or, on object, a member function pointer.
func (c *checker) callThrough(pointer, object typed.Expr, args []typed.Expr, pos source.Pos) typed.Expr {
	sig := typeOf(pointer).Elem.Sig
	return &typed.Call{ExprInfo: c.callResult(sig, pos), Callee: pointer, Object: object, Args: c.arguments(nil, sig, args, pos)}
}

func (c *checker) callResult(sig *types.Signature, pos source.Pos) types.ExprInfo {
	if sig.Result.Kind == types.Record && !c.unevaluated {
		c.requireObject(sig.Result, pos, "the result of the call")
	}
	return resultOf(sig.Result, pos)
}

// callSet resolves and builds a call to named functions.
func (c *checker) callSet(set *overloadSet, args []typed.Expr, pos source.Pos) typed.Expr {
	entries, operands := set.entries, args
	if set.naming == nil && !set.qualified && !slices.ContainsFunc(entries, declaredInBlock) {
		entries = c.argumentLookup(entries, set.name, args, opSite{pos: pos, library: set.library, written: set.call})
	}
	if len(entries) == 0 {
		c.failNoFunction(set, pos)
	}
	object := set.object
	if set.implicit {
		object = deref(&typed.This{ExprInfo: prvalue(types.PointerTo(c.this), pos)})
	}
	if set.naming != nil {
		operands = append([]typed.Expr{object}, args...)
	}
	r := c.newResolution(operands, pos)
	r.addAll(entries, candidateForm{onObject: set.naming != nil, explicit: set.args, hasArgs: set.hasArgs}, nil)
	r.admitWaiting()
	best := r.choose(set.name)
	if set.implicit {
		object = nil
		if best.fn.HasThis() {
			object = deref(c.thisExpr(pos))
		}
	}
	return c.callChosen(best, object, set.naming, args, !set.qualified, pos)
}

func (c *checker) failNoFunction(set *overloadSet, pos source.Pos) {
	if set.object != nil {
		fail(pos, "'%s' has no member named '%s'", typeOf(set.object), set.name)
	}
	failUnknown(pos, set.name)
}

func declaredInBlock(e *entry) bool { return e.scope.kind == blockScope && !e.using }

// callChosen builds the call to the function that overload resolution chose. object may be nil.
func (c *checker) callChosen(best *candidate, object typed.Expr, naming *types.Class, args []typed.Expr, virtual bool, pos source.Pos) typed.Expr {
	f := best.fn
	c.checkUsable(f, pos)
	if !f.HasThis() {
		c.checkAccess(best.entry, naming, nil, pos)
		call := c.directCall(f, nil, args, false, pos)
		if object == nil {
			return call
		}
		return c.afterObject(object, call)
	}
	if object == nil {
		failAbout(f, pos, "cannot call the member function '%s' without an object", f)
	}
	c.checkAccess(best.entry, naming, typeOf(object).Class, pos)
	return c.callMember(best, object, naming, args, virtual, pos)
}

// callMember builds the call to a chosen non-static member function that is usable and accessible.
func (c *checker) callMember(best *candidate, object typed.Expr, naming *types.Class, args []typed.Expr, virtual bool, pos source.Pos) typed.Expr {
	f := best.fn
	object = c.objectFor(c.materialize(object), best.entry, naming, f.Class(), pos)
	return c.directCall(f, object, args, virtual && f.Virtual, pos)
}

// directCall builds a call to f, with an object of exactly its class.
func (c *checker) directCall(f *types.Func, object typed.Expr, args []typed.Expr, virtual bool, pos source.Pos) typed.Expr {
	info, sig := c.funcs[f], f.Type.Sig
	if f == c.prog.Main {
		c.pedantic(pos, "ISO C++ forbids calling '::main'")
	}
	call := &typed.Call{ExprInfo: c.callResult(sig, pos), Func: f, Object: object, Virtual: virtual, Args: c.arguments(info, sig, args, pos)}
	switch {
	case f.Library && info.first.decl != nil && info.first.decl.attribute("cast") != nil:
		return convertTo(call.ExprInfo, typed.NoOp, call.Args[0])
	case isCurrentContext(f):
		return c.currentContext(sig.Result, pos)
	case f.Trivial && c.onlyThrows(f):
	case f.Trivial && f.Kind == types.Destructor:
		return convertValue(typed.ToVoid, types.Basic(types.Void), object)
	case f.Trivial:
		return assign(object, c.trivialCopy(call.Args[0]))
	}
	return c.immediate(f, c.foldedQuery(call))
}

// trivialCopy returns the value of a class glvalue, without the temporary that only served to bind a reference.
func (c *checker) trivialCopy(from typed.Expr) typed.Expr {
	if temp := temporaryOf(from); temp != nil && !needsDestruction(temp.Type) && temp.Type.Class.TrivialForCalls {
		return temp.Init
	}
	return load(from)
}

// temporaryOf returns the temporary that the glvalue e is, or nil.
func temporaryOf(e typed.Expr) *typed.Materialize {
	if convert, ok := e.(*typed.Convert); ok && convert.Kind == typed.NoOp && !convert.Written && convert.Category == categoryOf(convert.X) {
		e = convert.X
	}
	temp, _ := e.(*typed.Materialize)
	return temp
}

// arguments converts the arguments of a call, and adds the default ones of info, which may be nil.
func (c *checker) arguments(info *funcInfo, sig *types.Signature, args []typed.Expr, pos source.Pos) []typed.Expr {
	if len(args) > len(sig.Params) && !sig.Variadic {
		fail(pos, "too many arguments: the function takes %d", len(sig.Params))
	}
	converted := make([]typed.Expr, 0, max(len(args), len(sig.Params)))
	for i, p := range sig.Params {
		switch {
		case i < len(args):
			converted = append(converted, c.argument(p, args[i]))
		case info != nil && info.hasDefault(i):
			converted = append(converted, c.defaultArgument(info, i, pos))
		default:
			fail(pos, "too few arguments: the function takes %d", len(sig.Params))
		}
	}
	for _, arg := range args[min(len(args), len(sig.Params)):] {
		converted = append(converted, c.variadicArgument(arg))
	}
	return converted
}

func (c *checker) argument(param *types.Type, e typed.Expr) typed.Expr {
	if param.Kind == types.Record {
		c.requireObject(param, posOf(e), "the parameter")
		c.checkDestructible(param, posOf(e))
	}
	return c.copyInit(param, e)
}

// variadicArgument applies the default argument promotions ([expr.call]/12).
func (c *checker) variadicArgument(e typed.Expr) typed.Expr {
	if isNullConstant(e) && (typeOf(e).Kind == types.NullPtr || e.(*typed.IntLit).Text == gnuNull) {
		return c.copyInit(types.PointerTo(types.Basic(types.Void)), e)
	}
	switch e = c.rvalue(e); {
	case typeOf(e).Kind == types.Void:
		fail(posOf(e), "an argument cannot have type 'void'")
	case typeOf(e).Kind == types.Float:
		return convertValue(typed.Arithmetic, types.Basic(types.Double), e)
	case typeOf(e).Kind == types.Record && !c.unevaluated:
		if c.requireComplete(typeOf(e), posOf(e), "the argument"); !typeOf(e).Class.TrivialForCalls {
			refuse(posOf(e), "passing an object of type '%s', which is not trivially copyable, through '...'", typeOf(e))
		}
		return c.copyInit(typeOf(e).Unqualified(), e)
	}
	return c.promote(e)
}

// callObject calls an object of class type ([over.call.object]).
func (c *checker) callObject(object typed.Expr, args []typed.Expr, pos source.Pos) typed.Expr {
	c.requireComplete(typeOf(object), pos, "the called object")
	set := c.memberSet(object, "operator()", pos)
	r := c.newResolution(append([]typed.Expr{object}, args...), pos)
	r.addAll(set.entries, candidateForm{onObject: true}, nil)
	r.admitWaiting()
	if typeOf(object).Class.Closure == nil || len(r.viable) == 0 { // a lambda's own call operator is always better
		r.addSurrogates()
	}
	if len(r.viable)+len(r.rejected) == 0 {
		fail(pos, "an object of type '%s' cannot be called with these arguments", typeOf(object))
	}
	best := r.choose("operator()")
	if best.surrogate != nil {
		return c.call(c.callConversion(best.surrogate, object), args, pos)
	}
	return c.callChosen(best, object, set.naming, args, true, pos)
}
