// Exceptions and the program's functions that C calls. C does not test the flag, so a callback that throws returns
// by longjmp to where the C function was called:
//
//	static void each__call(int n, void (*f)(int)) {
//	    jmp_buf back;
//	    if (setjmp(back)) return;
//	    cxx_c_caller = &back;
//	    each(n, f);
//	    cxx_c_caller = NULL;
//	}

package lower

import (
	"strconv"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
)

// throwsThrough reports whether fn is a C function that an exception can come out of.
func (l *lowerer) throwsThrough(fn *types.Func) bool { return l.facts.Throws(fn) && flow.IsInC(fn) }

// cCaller returns the function that calls the C function fn and takes the exceptions of its callbacks. The
// arguments are those of the call, which matter if fn has an ellipsis.
func (l *lowerer) cCaller(fn *types.Func, args []typed.Expr) *ctree.Symbol {
	key := factoryKey{"call", fn}
	if sym := l.factories[key]; sym != nil {
		return sym
	}
	f := l.newFunction(fn)
	f.sig = l.model.Signature(fn, model.Complete)
	signature := f.sig.Type
	if signature.Variadic {
		for _, x := range args[len(fn.Type.Sig.Params):] {
			signature.Params = append(signature.Params, parameter("", l.model.Type(typeOf(x).Unqualified())))
		}
		signature.Variadic = false
	}
	forwarded := make([]ctree.Expr, len(signature.Params))
	for i, p := range signature.Params {
		if p.Sym.Name == "" {
			p.Sym.Name = "arg" + strconv.Itoa(i+1)
		}
		p.Sym.Owner, forwarded[i] = &local{stability: fixed}, p.Sym
	}
	f.callWithWayBack(ctree.CallOf(l.model.Func(fn, model.Complete), forwarded...))
	sym := l.file.NewGlobal(naming.CCaller(fn))
	if !fn.Type.Sig.Variadic {
		l.factories[key] = sym
	}
	note := "Calls " + fn.Name + ", and returns at once if a callback throws."
	l.file.Define(nil, note, &ctree.Func{Storage: "static", Sym: sym, Type: signature, Body: f.finishBody(signature)})
	return sym
}

// callWithWayBack emits the body of such a function.
func (f *function) callWithWayBack(call ctree.Expr) {
	caller := f.cRuntime.Symbol("cxx_c_caller")
	back := f.cTemp("back", ctree.TypeName(ctree.Lib("jmp_buf", "setjmp.h")), nil)
	none := f.noResult()
	f.when(libc("setjmp", "setjmp.h", back), func() { f.emit(&ctree.Return{X: none}) })
	f.set(caller, ctree.Addr(back))
	if none == nil {
		f.do(call)
		f.set(caller, ctree.Null())
		return
	}
	result := f.cTemp("result", f.sig.Type.Elem, call)
	f.set(caller, ctree.Null())
	f.emit(&ctree.Return{X: result})
}

// asCallback lowers the body of a function that C may call, in a program where exceptions pass through C. While it
// runs there is no C caller, so the functions that it calls return to it as usual.
func (f *function) asCallback(body func()) {
	depth := len(f.cleanups)
	pointer := ctree.PointerTo(ctree.TypeName(ctree.Lib("jmp_buf", "setjmp.h")))
	caller := f.cTemp("c_caller", pointer, f.runtime("cxx_enter_callback"))
	f.push(&cleanup{name: "leave", action: func() { f.do(f.runtime("cxx_leave_callback", caller)) }})
	body()
	f.closeScope(depth)
}

// guardExitHandler precedes a call of fn, which is atexit or its like. It registers a test of the flag, which then
// runs just after the program's handler [support.start.term].
func (f *function) guardExitHandler(fn *types.Func) {
	if f.exitGuard == nil {
		guard := f.newFunction(nil)
		guard.check()
		f.exitGuard = guard.defineHelper(nil, naming.Generated("terminate_if_throwing"), "An exception must not leave a function that exit calls.")
	}
	f.do(ctree.CallOf(f.model.Func(fn, model.Complete), f.exitGuard))
}
