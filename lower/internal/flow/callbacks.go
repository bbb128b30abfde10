// The program's functions that C calls. The call graph cannot see into C, so it goes by what C is given: a function
// that is named in an argument, or else every function of a type that an argument leads to.

package flow

import (
	"slices"
	"strings"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// callbacks is what is known about calls from C.
type callbacks struct {
	cFuncs  []*node   // the C functions that are reached
	handed  []handing // what they are given
	atExit  []*node   // the destructors of static variables, and the functions given to atexit
	threads []*node   // the initializers of thread_local variables

	throwsThroughC bool
	exitThrows     bool // a function given to atexit can throw
}

// handing is a function that is given to C, or all those of a pointer type whose address is taken.
type handing struct {
	to      *types.Func // nil if it is stored in a variable of C's
	fn      *types.Func
	pointer *types.Type
}

// IsInC reports whether fn is defined in C, or in anything else that unplus does not translate.
func IsInC(fn *types.Func) bool {
	return fn.Body == nil && (fn.ExternC || fn.CHeader != "") && (fn.Builtin == "" || strings.HasPrefix(fn.Builtin, "c:"))
}

// isStandard reports whether the C function fn is from unplus's own headers, so that it is known what it calls.
func isStandard(fn *types.Func) bool {
	return (fn.Library || fn.CHeader != "") && !strings.HasPrefix(fn.CHeader, token.SystemMark)
}

// callsBack reports whether an exception of a callback can come out of the C function fn.
func callsBack(fn *types.Func) bool {
	if isStandard(fn) {
		return fn.Name == "qsort" || fn.Name == "bsearch"
	}
	return !fn.Noexcept
}

// RegistersForExit reports whether fn is atexit or at_quick_exit.
func RegistersForExit(fn *types.Func) bool {
	return IsInC(fn) && (fn.Name == "atexit" || fn.Name == "at_quick_exit")
}

// handArguments records the functions that a call gives to C.
func (f *Facts) handArguments(c *typed.Call) {
	for _, arg := range c.Args {
		t := arg.Info().Type
		if t.Kind == types.Function || t.Kind == types.Pointer && t.Elem.Kind == types.Function {
			if fn, known := functionIn(arg); known {
				if fn != nil {
					f.handed = append(f.handed, handing{to: c.Func, fn: fn})
				}
				continue
			}
		} else if isStandard(c.Func) {
			continue
		}
		f.handType(c.Func, t, nil)
	}
}

// functionIn returns the function that the pointer x is known to point to, which is nil for a value such as SIG_IGN.
func functionIn(x typed.Expr) (fn *types.Func, known bool) {
	switch x := x.(type) {
	case *typed.FuncRef:
		return x.Func, true
	case *typed.Null:
		return nil, true
	case *typed.CMacro:
		return functionIn(x.X)
	case *typed.AddressOf:
		return functionIn(x.X)
	case *typed.Convert:
		if x.Kind == typed.IntToPointer {
			return nil, true
		}
		return functionIn(x.X)
	case *typed.Call:
		if x.Func != nil && x.Func.Kind == types.Conversion && x.Func.Class().Closure != nil {
			typed.Inspect(x.Func.Body, func(n any) bool {
				if ref, ok := n.(*typed.FuncRef); ok {
					fn = ref.Func
				}
				return true
			})
		}
	}
	return fn, fn != nil
}

// handType records the function pointers that C can find in a value of type t, and returns the classes seen so far.
func (f *Facts) handType(to *types.Func, t *types.Type, seen []*types.Class) []*types.Class {
	for t.Kind == types.Pointer || t.Kind == types.Array || t.IsRef() {
		t = t.Elem
	}
	switch {
	case t.Kind == types.Function:
		f.handed = append(f.handed, handing{to: to, pointer: types.PointerTo(t)})
	case t.Kind == types.Record && !slices.Contains(seen, t.Class):
		seen = append(seen, t.Class)
		for _, field := range t.Class.Fields {
			seen = f.handType(to, field.Type, seen)
		}
	}
	return seen
}

// targetsOf returns the nodes of the functions that h stands for.
func (f *Facts) targetsOf(h handing) []*node {
	if h.fn != nil {
		return []*node{f.funcs[h.fn]}
	}
	var list []*node
	for _, t := range f.addressed {
		if !t.fn.HasThis() && types.SameParams(h.pointer.Elem.Sig, t.fn.Type.Sig) {
			list = append(list, t.node)
		}
	}
	return list
}

// linkCallbacks adds the calls from C to the graph. The standard library calls back only what it has just been
// given. Any other C function may call what one of them has kept and, unless it is the system's, what is extern "C".
func (f *Facts) linkCallbacks() {
	kept, named := f.newNode(), f.newNode()
	for _, h := range f.handed {
		for _, n := range f.targetsOf(h) {
			n.fromC = true
			switch {
			case h.to != nil && RegistersForExit(h.to):
				n.atExit = true
				f.atExit = append(f.atExit, n)
			case h.to != nil && !callsBack(h.to):
				n.interrupts = true // it is kept for later, as a signal handler is
			case h.to != nil && isStandard(h.to):
				f.funcs[h.to].calls(n)
			default:
				kept.calls(n)
			}
		}
	}
	for _, n := range f.cFuncs {
		if callsBack(n.fn) && !isStandard(n.fn) {
			n.calls(kept)
			if n.fn.CHeader == "" {
				n.calls(named)
			}
		}
	}
	if !slices.ContainsFunc(f.cFuncs, func(n *node) bool { return slices.Contains(n.callees, named) }) {
		return
	}
	for _, n := range f.nodes {
		if n.fn != nil && n.fn.ExternC && n.fn.Body != nil && !n.fn.Library && n.fn != f.program.Main {
			n.fromC = true
			named.calls(n)
		}
	}
}

// finishCallbacks draws the conclusions, once it is known what throws.
func (f *Facts) finishCallbacks() {
	f.throwsThroughC = slices.ContainsFunc(f.cFuncs, (*node).throws)
	f.exitThrows = slices.ContainsFunc(f.atExit, func(n *node) bool { return n.atExit && n.escapes })
	if !slices.ContainsFunc(f.atExit, func(n *node) bool { return n.atExit && n.tests || n.escapes }) {
		return
	}
	for _, n := range f.cFuncs {
		if n.fn.Name == "exit" || n.fn.Name == "quick_exit" {
			n.markTests() // a destructor that calls it has to set the flag aside
		}
	}
}

// ThrowsThroughC reports whether an exception can come out of any C function.
func (f *Facts) ThrowsThroughC() bool { return f.throwsThroughC }

// ExitHandlerThrows reports whether a function that is given to atexit can return with an exception in flight.
func (f *Facts) ExitHandlerThrows() bool { return f.exitThrows }

// IsCalledFromC reports whether C may call fn.
func (f *Facts) IsCalledFromC(fn *types.Func) bool {
	n := f.funcs[fn]
	return n != nil && n.fromC
}

// Interrupts reports whether fn may be called at any moment, and so while an exception is in flight.
func (f *Facts) Interrupts(fn *types.Func) bool {
	n := f.funcs[fn]
	return n != nil && n.interrupts
}

// ThreadStartTestsFlag is TestsFlag for the initializers of the thread_local variables.
func (f *Facts) ThreadStartTestsFlag() bool {
	return slices.ContainsFunc(f.threads, func(n *node) bool { return n.tests })
}
