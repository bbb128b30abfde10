// Package lower turns a typed C++ program into a C tree.
//
// This package translates what is inside function bodies and initializers. Its package model decides how
// classes look in C and arranges the file; its package flow knows what can throw and what can be reordered.
package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
)

// Options are the choices that shape the C file.
type Options struct {
	Source string // the name of the C++ file, for the opening comment
	Header string // the name of the header that takes the runtime and the library, or "" for one file
	NoRTTI bool
	// Interface is the name of the header that declares the extern "C" definitions, or "" for none.
	Interface    string
	C99          bool         // write C99 instead of C11
	Freestanding bool         // need no C library
	Closed       bool         // no other C++ will be linked, even if there is no main
	System       token.System // the system's C headers
}

// Program translates p. The file is nil if there is an error.
func Program(p *typed.Program, m *layout.Model, opts Options) (*ctree.File, []*diag.Diagnostic) {
	l := &lowerer{program: p, layout: m, options: opts, facts: flow.Analyze(p), statics: newStatics()}
	l.idioms = idiom.New(m, l.facts)
	l.printers.inserters = map[string]*types.Func{}
	l.factories = map[factoryKey]*ctree.Symbol{}
	l.keepers = map[*types.Func]bool{}
	l.model = model.New(p, m, model.Options(opts), client{l})
	l.model.Start()
	l.reachInitializers()
	l.drain()
	l.finishStatics()
	l.definePrinters()
	if len(l.diags) > 0 {
		return nil, l.diags
	}
	return l.model.File()
}

// lowerer is the state of one translation.
type lowerer struct {
	program *typed.Program
	layout  *layout.Model
	options Options
	model   *model.Model
	facts   *flow.Facts
	idioms  *idiom.Library
	diags   []*diag.Diagnostic
	statics
	printers  printers
	thrown    []thrownType
	factories map[factoryKey]*ctree.Symbol
	keepers   map[*types.Func]bool // see keepsThis
	current   *function            // the C++ function being lowered
	main      *function            // it is finished last, when it is known whether anything must run before it
}

// client answers the questions of package model.
type client struct{ l *lowerer }

// Constant returns x as an integer constant expression of C, or nil.
func (c client) Constant(x typed.Expr) ctree.Expr { return c.l.newFunction(nil).integerConstant(x) }

// Length returns the bound of a variable-length array.
func (c client) Length(t *types.Type) ctree.Expr { return c.l.current.length(object{typ: t}) }

// NoReturn reports whether the C function for fn never returns. One that throws does return.
func (c client) NoReturn(fn *types.Func) bool { return fn.NoReturn && !c.l.facts.Throws(fn) }

// drain defines all that has been reached, and all that that reaches.
func (l *lowerer) drain() {
	for work, ok := l.model.Next(); ok; work, ok = l.model.Next() {
		switch {
		case work.Var != nil:
			l.defineVariable(work.Var)
		case work.Func.Body != nil || work.Variant == model.Deleting:
			l.defineFunction(work)
		default:
			l.undefinedFunction(work)
		}
	}
}

// undefinedFunction handles a function without a body. Unless the program is whole, another file may define it.
func (l *lowerer) undefinedFunction(work model.Work) {
	fn := work.Func
	switch {
	case fn.ExternC || fn.CHeader != "" || !l.model.Closed():
	case l.facts.NeedsFunc(fn):
		l.report(diag.Errorf(fn.Pos, "undefined reference to '%s'", fn))
	default:
		f := l.beginFunction(work)
		f.emit(ctree.Note("Declared but not defined: only unused code calls it."))
		f.abort()
		f.finish()
	}
}

func (l *lowerer) report(d *diag.Diagnostic) {
	for _, old := range l.diags {
		if old.Pos == d.Pos && old.Message == d.Message {
			return
		}
	}
	l.diags = append(l.diags, d)
}

// refuse reports a construct that cannot be translated, and returns something to go on with.
func (l *lowerer) refuse(pos source.Pos, format string, args ...any) ctree.Expr {
	l.report(diag.Unsupported(pos, format, args...))
	return ctree.Int(0)
}

// runtime returns a call of a function of the C runtime.
func (l *lowerer) runtime(name string, args ...ctree.Expr) ctree.Expr {
	return ctree.CallOf(l.model.Runtime(name), args...)
}

func libc(name, header string, args ...ctree.Expr) ctree.Expr {
	return ctree.CallOf(ctree.Lib(name, header), args...)
}

func sizeType() *ctree.Type { return ctree.TypeName(ctree.Lib("size_t", "stddef.h")) }

func boolType() *ctree.Type { return ctree.TypeName(ctree.Lib("bool", "stdbool.h")) }

func voidType() *ctree.Type { return ctree.Basic("void") }

func boolean(value bool) ctree.Expr {
	if value {
		return ctree.Lib("true", "stdbool.h")
	}
	return ctree.Lib("false", "stdbool.h")
}

func typeOf(x typed.Expr) *types.Type { return x.Info().Type }

func isGLValue(x typed.Expr) bool { return x.Info().Category != types.PRValue }

func withoutConst(t *types.Type) *types.Type { return t.WithQuals(t.Quals &^ types.Const) }

// mutableType returns the C type of an object of type t that C has to write to.
func (l *lowerer) mutableType(t *types.Type) *ctree.Type { return l.model.Type(withoutConst(t)) }

// buildable returns the address of the object at, of class type t, for a constructor or destructor.
func (l *lowerer) buildable(at ctree.Expr, t *types.Type) ctree.Expr {
	if t.Quals&types.Volatile != 0 {
		return ctree.CastTo(ctree.PointerTo(l.model.Type(t.Unqualified())), ctree.Addr(at))
	}
	return ctree.Addr(at)
}

// pointerType returns the C type of a pointer to t.
func (l *lowerer) pointerType(t *types.Type) *ctree.Type { return l.model.Type(types.PointerTo(t)) }

// view returns the glvalue for the C object that stores a t: for a reference, what that refers to.
func (l *lowerer) view(storage ctree.Expr, t *types.Type) ctree.Expr {
	switch {
	case t.IsRef():
		return ctree.Deref(storage)
	case t.Kind == types.Record:
		return l.model.Sub(storage, t.Class)
	default:
		return storage
	}
}

// hasVBases reports whether a pointer to t points to less than a whole object.
func (l *lowerer) hasVBases(t *types.Type) bool {
	return t.Kind == types.Record && t.Class.Complete && l.model.HasVBases(t.Class)
}
