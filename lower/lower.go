// Package lower turns a typed C++ program into a C tree.
//
// This package is evaluation: what happens in function bodies and initializers, and in which order. The rest has
// packages of its own under internal, each of which imports only earlier ones: flow, idiom, naming, cfile, dialect,
// cruntime and model. docs/lowering.md says what each decides.
package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/cruntime"
	"unplus/lower/internal/dialect"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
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
	l := newLowerer(p, m, opts)
	l.model.Start()
	l.reachInitializers()
	l.drain()
	l.finishStatics()
	l.definePrinters()
	if len(l.diags) > 0 {
		return nil, l.diags
	}
	return l.finishFile()
}

func newLowerer(p *typed.Program, m *layout.Model, opts Options) *lowerer {
	l := &lowerer{
		program:   p,
		layout:    m,
		options:   opts,
		facts:     flow.Analyze(p),
		dialect:   dialect.Dialect{Target: m.Target, C99: opts.C99, Freestanding: opts.Freestanding},
		statics:   newStatics(),
		printers:  printers{inserters: map[string]*types.Func{}},
		factories: map[factoryKey]*ctree.Symbol{},
		keepers:   map[*types.Func]bool{},
	}
	exportsAll := !l.isClosed() && opts.Interface == ""
	l.idioms = idiom.New(m, l.facts)
	l.names = naming.New(p, m, naming.Options{Macros: opts.System.Macros, ExportsAll: exportsAll})
	l.file = cfile.New(p, l.names, cfile.Options{
		Source:    opts.Source,
		Header:    opts.Header,
		Interface: opts.Interface,
		Target:    m.Target.Name,
		Closed:    opts.Closed,
		System:    opts.System,
	})
	l.cRuntime = cruntime.New(l.file, l.dialect)
	out := model.Output{File: l.file, Names: l.names, Runtime: l.cRuntime, Dialect: l.dialect, ExportsAll: exportsAll}
	l.model = model.New(p, m, out, client{l})
	return l
}

// isClosed reports whether all the C++ of the program is here, so that what is not defined is missing.
func (l *lowerer) isClosed() bool { return l.program.Main != nil || l.options.Closed }

// finishFile makes the file of all that has been defined.
func (l *lowerer) finishFile() (*ctree.File, []*diag.Diagnostic) {
	selection, refusal := l.file.Select(l.cRuntime.Replace)
	if refusal != nil {
		return nil, []*diag.Diagnostic{refusal}
	}
	l.dialect.RewriteDefinitions(selection.Defs)
	selection.Arrange(l.dialect.HasTentativeDefinitions())
	file := selection.Assemble(l.dialect.Preamble(selection))
	l.dialect.RewriteFile(file)
	file.Names = l.model.Index()
	return file, nil
}

// lowerer is the state of one translation.
type lowerer struct {
	program *typed.Program
	layout  *layout.Model
	options Options
	diags   []*diag.Diagnostic

	facts    *flow.Facts
	idioms   *idiom.Library
	names    *naming.Names
	file     *cfile.File
	dialect  dialect.Dialect
	cRuntime *cruntime.Runtime
	model    *model.Model

	statics
	printers  printers
	thrown    []thrownType
	exitGuard *ctree.Symbol // see guardExitHandler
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
		case work.Func.Body != nil || work.Variant == model.Deleting && (work.Func.Delete != nil || !l.isClosed()):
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
	case fn.ExternC || fn.CHeader != "" || !l.isClosed():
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
	return ctree.CallOf(l.cRuntime.Symbol(name), args...)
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
