// Throw-expressions and try blocks [except]. runtime_c/pieces/exceptions.c is the other half.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
)

// thrownType is the description of a type for cxx_throw.
type thrownType struct {
	typ     *types.Type
	sym     *ctree.Symbol
	thrower *ctree.Symbol // of a scalar
}

func (f *function) terminate() { f.fail("terminate") }

// fail emits a call of a function of the prelude that throws or terminates.
func (f *function) fail(name string) {
	fn := f.program.Support[name]
	if fn == nil {
		f.report(diag.Errorf(f.pos, "the prelude does not define __unplus::%s", name))
		return
	}
	f.do(ctree.CallOf(f.model.Func(fn, model.Complete)))
	if f.facts.Throws(fn) {
		f.unwind()
	} else {
		f.markDead()
	}
}

func (f *function) throw(x *typed.Throw) {
	if x.X == nil {
		f.rethrow()
		return
	}
	t := typeOf(x.X).Unqualified()
	construct, _ := x.X.(*typed.Construct)
	switch {
	case t.IsScalar():
		f.do(ctree.CallOf(f.scalarThrower(t), f.converted(x.X)))
	case construct != nil && f.hasThrower(x, construct):
		args := f.constructorArguments(construct)
		f.do(ctree.CallOf(f.thrower(construct), args...))
	default:
		depth := len(f.cleanups)
		exception := f.newException(t)
		f.push(&cleanup{kind: partial, name: "discard", action: func() { f.do(f.runtime("cxx_discard", exception)) }})
		f.initialize(object{at: ctree.Deref(exception), typ: t}, x.X)
		f.release(depth, partial)
		f.do(f.runtime("cxx_throw", exception, ctree.Addr(f.thrownType(t))))
	}
	if f.facts.IsCaught(x) {
		f.unwind()
	} else {
		f.terminate()
	}
}

func (f *function) newException(t *types.Type) *ctree.Symbol {
	ctype := f.model.Type(t)
	if align := f.layout.Alignof(t); align > f.layout.Target.Aligns[types.LongDouble] {
		return f.cTemp("exception", ctree.PointerTo(ctype), f.runtime("cxx_new_aligned_exception", ctree.Sizeof(ctype), ctree.Int(align)))
	}
	return f.cTemp("exception", ctree.PointerTo(ctype), f.runtime("cxx_new_exception", ctree.Sizeof(ctype)))
}

// scalarThrower returns the function that throws its argument, a t.
func (l *lowerer) scalarThrower(t *types.Type) *ctree.Symbol {
	sym := l.thrownType(t)
	known := &l.thrown[slices.IndexFunc(l.thrown, func(known thrownType) bool { return known.sym == sym })]
	if known.thrower == nil {
		f, value := l.newFunction(nil), parameter("value", l.model.Type(withoutAlias(t)))
		f.do(f.runtime("cxx_throw_copy", ctree.Addr(value.Sym), &ctree.Unary{Op: "sizeof", X: value.Sym}, ctree.Addr(sym)))
		known.thrower = f.defineHelper(nil, naming.Thrower(value.Type), "", value)
	}
	return known.thrower
}

func (f *function) rethrow() {
	if again := f.runtime("cxx_rethrow"); f.handlers > 0 || !f.travels() {
		f.do(again)
	} else {
		f.when(not(again), f.terminate)
	}
	f.unwind()
}

func (l *lowerer) thrownType(t *types.Type) *ctree.Symbol {
	for _, known := range l.thrown {
		if types.Same(known.typ, t) {
			return known.sym
		}
	}
	var owner types.Entity
	if t.Kind == types.Record {
		owner = t.Class
	}
	cType := l.model.Type(t)
	sym, destroy := l.file.NewGlobal(naming.Thrown(cType)), ctree.Null()
	l.thrown = append(l.thrown, thrownType{typ: t, sym: sym})
	if flow.Destructor(t) != nil {
		f := l.newFunction(nil)
		param := newLocal("object", ctree.PointerTo(voidType()), nil, fixed)
		f.destroy(ctree.Deref(param.Sym), t)
		destroy = f.defineHelper(owner, naming.ExceptionDestroyer(cType), "", ctree.Param{Sym: param.Sym, Type: param.Type})
	}
	l.file.Define(owner, "", &ctree.Var{
		Storage: "static", Sym: sym, Type: ctree.TypeName(l.cRuntime.Symbol("cxx_thrown")).WithQuals(ctree.Const),
		Init: &ctree.Init{Elems: []ctree.Expr{ctree.Quote(withoutAlias(t).String()), l.model.ThrownType(t), destroy}},
	})
	return sym
}

// try lowers a try block. A function-try-block is whole.
func (f *function) try(t *typed.Try, whole bool) {
	body := f.statements
	if whole {
		body = f.outerBlock
	}
	if !f.facts.Keeps(t) {
		body(t.Body)
		return
	}
	handlers := f.push(&cleanup{kind: catcher, name: "catch"})
	var raises, falls bool
	f.emit(&ctree.Block{Stmts: f.nested(func() {
		f.emit(ctree.Remark("try"))
		body(t.Body)
		falls = f.reachable()
		raises = f.retractCheck() || f.retractJump()
	})})
	f.pop()
	if handlers.isTarget() {
		f.emit(&ctree.Label{Sym: handlers.label})
		raises = true
	}
	f.catchClauses(t.Handlers, tryExit{falls: falls, raises: raises, rethrows: whole && f.work.Func.Kind >= types.Constructor})
}

// tryExit says how control comes to a try block's handlers, and how it leaves them.
type tryExit struct {
	falls, raises bool // the body can end normally, and by an exception
	rethrows      bool // the end of a handler rethrows [except.handle]
}

// catchClauses emits the handlers as a chain of ifs.
func (f *function) catchClauses(handlers []*typed.Handler, exit tryExit) {
	if len(handlers) == 0 {
		if !exit.falls {
			f.unwind()
		} else if exit.raises {
			f.check()
		}
		return
	}
	h := handlers[0]
	f.pos = h.Pos
	if h.Type == nil && !exit.falls {
		f.do(f.runtime("cxx_catch_all"))
		f.handler(h, exit)
		return
	}
	c := &ctree.If{At: ctree.At{Pos: h.Pos}, Then: &ctree.Block{Stmts: f.nested(func() { f.handler(h, exit) })}}
	if h.Type == nil {
		c.Cond = f.runtime("cxx_catch_all")
	} else {
		c.Cond = f.runtime("cxx_catch", f.model.ThrownType(h.Type))
		c.Else = asElse(f.nested(func() { f.catchClauses(handlers[1:], exit) }))
	}
	f.emit(c)
}

func (f *function) handler(h *typed.Handler, exit tryExit) {
	f.handlers++
	f.inScope(h, func() {
		f.push(&cleanup{name: "end_catch", action: func() { f.do(f.runtime("cxx_end_catch")) }})
		if h.Var != nil && (h.Var.Name != "" || h.Var.Type.Kind == types.Record) {
			f.handlerVariable(h)
		}
		f.statements(h.Body)
		if exit.rethrows && f.reachable() {
			f.rethrow()
		}
	})
	f.handlers--
}

func (f *function) handlerVariable(h *typed.Handler) {
	caught := f.runtime("cxx_caught")
	switch {
	case h.Type.Kind != types.Pointer:
		f.places[h.Caught] = ctree.Deref(f.castFromVoid(f.pointerType(h.Type), caught))
	case h.Type.Elem.Kind == types.Function:
		f.places[h.Caught] = f.temp("caught", h.Type, viaInteger(f.model.Type(h.Type), caught))
	case h.Var.Type.IsRef():
		f.places[h.Caught] = f.temp("caught", h.Type, caught)
	default:
		f.places[h.Caught] = f.castFromVoid(f.model.Type(h.Type), caught)
	}
	// [except.terminate]: the variable's initialization must not throw.
	depth := len(f.cleanups)
	f.push(&cleanup{kind: barrier})
	f.declare(h.Var, false)
	f.cleanups = append(f.cleanups[:depth], f.cleanups[depth+1:]...)
}
