// Variables of static and thread storage duration: [basic.start.static], [basic.start.dynamic], [stmt.dcl],
// [basic.start.term]. Constants are initialized by C. The rest is built before main, or behind a flag where
// control first passes, and each destructor is given to atexit when its object is finished.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/naming"
)

// statics is what a translation keeps about such variables.
type statics struct {
	startup      map[*types.Var][]ctree.Stmt // the dynamic initialization of each non-local variable
	flags        map[*types.Var]*ctree.Symbol
	destroyers   map[*ctree.Symbol]*ctree.Symbol
	temporaries  map[*typed.Materialize]*ctree.Symbol
	stringArrays map[*typed.StringLit]*ctree.Symbol // of the string literals that cannot stay literals
	threadStart  *ctree.Symbol

	// An int constant is defined last, when it is known whether C needs it as an enumerator.
	constants        []constantDefinition
	enumerators      map[*types.Var]bool
	constantsAreDone bool
}

type constantDefinition struct {
	v    *types.Var
	decl *ctree.Var
}

func newStatics() statics {
	return statics{
		startup:      map[*types.Var][]ctree.Stmt{},
		flags:        map[*types.Var]*ctree.Symbol{},
		destroyers:   map[*ctree.Symbol]*ctree.Symbol{},
		temporaries:  map[*typed.Materialize]*ctree.Symbol{},
		stringArrays: map[*typed.StringLit]*ctree.Symbol{},
		enumerators:  map[*types.Var]bool{},
	}
}

func isLocal(v *types.Var) bool {
	_, inFunction := v.Parent.(*types.Func)
	return inFunction
}

// isDynamic reports whether statements initialize the static variable v.
func isDynamic(v *types.Var) bool {
	_, nothing := v.Init.(*typed.Uninitialized)
	return v.Const == nil && v.Init != nil && !nothing
}

func needsStatements(v *types.Var) bool {
	return v.Defined && (isDynamic(v) || flow.IsDestroyedAtExit(v))
}

// reachInitializers reaches the user's variables whose construction or destruction runs even if nothing names them.
func (l *lowerer) reachInitializers() {
	for _, v := range l.program.Globals {
		if !v.Library && needsStatements(v) {
			l.model.Var(v)
		}
	}
}

// defineVariable defines a variable at file scope.
func (l *lowerer) defineVariable(v *types.Var) {
	if !v.Defined && v.Const == nil && !isLocal(v) {
		if v.ExternC || !l.isClosed() {
			return
		}
		if l.facts.NeedsVar(v) {
			l.report(diag.Errorf(v.Pos, "undefined reference to '%s'", types.QualifiedName(v)))
			return
		}
	}
	f := l.newFunction(nil)
	f.pos = v.Pos
	decl := &ctree.Var{At: ctree.At{Pos: v.Pos}, Sym: l.model.Var(v), Type: l.model.Type(v.Type), Align: l.alignment(v)}
	f.completeStatic(decl, v)
	if l.couldBeEnumerator(v) && !l.constantsAreDone {
		l.constants = append(l.constants, constantDefinition{v, decl})
		return
	}
	l.model.DefineVar(v, decl)
	if !isLocal(v) && needsStatements(v) {
		f.buildStatic(v, decl.Sym)
		l.startup[v] = f.out
	}
}

// completeStatic gives the declaration of v its constant initializer, or else makes it writable.
func (f *function) completeStatic(decl *ctree.Var, v *types.Var) {
	if v.Type.IsConst() && (isDynamic(v) || isWritten(v.Type)) {
		decl.Type = f.mutableType(v.Type)
	}
	if v.Const == nil {
		return
	}
	init := v.Const
	if v.Init != nil && (!v.Library || !namesVariable(v.Init)) && f.isConstant(v.Init, f.couldBeEnumerator(v)) {
		init = v.Init
	} else if f.isZero(init) && v.Type.Kind != types.Pointer && !v.Type.IsConst() {
		return
	}
	decl.Init = f.staticInitializer(init, v.Type)
}

func namesVariable(x typed.Expr) bool {
	return typed.Contains(x, func(*typed.VarRef) bool { return true })
}

// staticInitializer returns the initializer for a constant.
func (f *function) staticInitializer(x typed.Expr, t *types.Type) ctree.Expr {
	var c ctree.Expr
	if len(f.nested(func() { c = f.initializer(x, t) })) > 0 {
		return f.refuse(x.Info().Pos, "this constant as the initializer of a static variable")
	}
	return c
}

// buildStatic emits the dynamic initialization of v, and arranges for its destruction.
func (f *function) buildStatic(v *types.Var, sym *ctree.Symbol) {
	if isDynamic(v) {
		o := object{at: sym, typ: v.Type, zeroed: !f.facts.HasHandlers() || !isLocal(v), piecewise: mentions(v.Init, v)}
		f.fullInitialize(o, v.Init)
	}
	for _, x := range flow.ConstantTemporaries(v) {
		f.destroyAtExit(v, f.staticTemporary(x), withoutConst(x.Type))
	}
	f.destroyAtExit(v, sym, v.Type)
}

// destroyAtExit emits the registration of the destructor of sym, which is owner or a temporary bound to it.
func (f *function) destroyAtExit(owner *types.Var, sym *ctree.Symbol, t *types.Type) {
	if owner.Library || flow.Destructor(t) == nil {
		return
	}
	if f.destroyers[sym] == nil {
		helper := f.newFunction(nil)
		helper.destroy(sym, t)
		if f.facts.Throws(flow.Destructor(t)) {
			helper.check()
		}
		f.destroyers[sym] = helper.defineHelper(owner, naming.Destroyer(sym), "")
	}
	if owner.Storage == types.Thread {
		f.do(f.runtime("cxx_at_thread_exit", f.destroyers[sym]))
		return
	}
	f.do(libc("atexit", "stdlib.h", f.destroyers[sym]))
	if f.facts.HasThreadObjects() {
		f.do(libc("atexit", "stdlib.h", f.cRuntime.Symbol("cxx_end_thread")))
	}
}

func storageClass(v *types.Var) string {
	if v.Storage == types.Thread {
		return "static _Thread_local"
	}
	return "static"
}

// declareStatic lowers the declaration of a static local variable. It moves to file scope if other C functions name it.
func (f *function) declareStatic(v *types.Var) {
	if !isLocal(v) {
		return
	}
	fn := f.work.Func
	hasVariants := fn.Kind >= types.Constructor && f.model.HasVBases(fn.Class())
	hoisted := hasVariants || f.facts.Shared(v) || flow.IsDestroyedAtExit(v)
	var sym *ctree.Symbol
	if hoisted {
		sym = f.model.Var(v)
	} else {
		decl := f.declaration(v)
		sym, decl.Storage = decl.Sym, storageClass(v)
		f.places[v] = f.view(sym, v.Type)
		f.completeStatic(decl, v)
		f.emit(decl)
	}
	if isDynamic(v) || flow.IsDestroyedAtExit(v) {
		ready := f.readyFlag(v, sym, hoisted)
		f.when(not(ready), func() {
			f.buildStatic(v, sym)
			f.set(ready, boolean(true))
		})
	}
}

// readyFlag returns the flag that says that the static local variable v has been initialized.
func (f *function) readyFlag(v *types.Var, sym *ctree.Symbol, hoisted bool) *ctree.Symbol {
	if !hoisted {
		decl := newLocal(sym.Name+"_ready", boolType(), nil, repeatable)
		decl.Storage = storageClass(v)
		f.emit(decl)
		return decl.Sym
	}
	if f.flags[v] == nil {
		f.flags[v] = f.file.NewGlobal(naming.ReadyFlag(sym))
		f.file.Define(v, "", &ctree.Var{Storage: storageClass(v), Sym: f.flags[v], Type: boolType()})
	}
	return f.flags[v]
}

// staticTemporary returns a temporary that lives as long as a static reference, and initializes it.
func (f *function) staticTemporary(x *typed.Materialize) *ctree.Symbol {
	owner, t := x.ExtendedBy, withoutConst(x.Type)
	constant := owner.Const != nil
	sym := f.temporaries[x]
	if sym == nil {
		sym = f.file.NewGlobal(naming.Temporary(owner))
		f.temporaries[x] = sym
		decl := &ctree.Var{Storage: storageClass(owner), Sym: sym, Type: f.model.Type(t), Align: f.alignmentFor(t, 0)}
		if constant {
			decl.Init = f.newFunction(nil).staticInitializer(x.Init, t)
		}
		f.file.Define(owner, "", decl)
	}
	if !constant {
		f.initialize(object{at: sym, typ: t}, x.Init)
		f.destroyAtExit(owner, sym, t)
	}
	return sym
}

// staticPlace returns the glvalue of a variable at file scope. The first use of a thread_local one initializes them all.
func (f *function) staticPlace(v *types.Var) ctree.Expr {
	if v.Storage == types.Thread && !isLocal(v) && needsStatements(v) {
		if f.threadStart == nil {
			f.threadStart = f.file.NewGlobal(naming.Generated("initialize_thread"))
		}
		f.do(ctree.CallOf(f.threadStart))
	}
	return f.view(f.model.Var(v), v.Type)
}

// finishStatics defines what had to wait until everything was reached.
func (l *lowerer) finishStatics() {
	l.constantsAreDone = true
	for _, c := range l.constants {
		if l.enumerators[c.v] {
			c.decl.Storage = "enum"
		}
		l.model.DefineVar(c.v, c.decl)
	}
	if l.threadStart != nil {
		f := l.newFunction(nil)
		started := newLocal("started", boolType(), nil, repeatable)
		started.Storage = "static _Thread_local"
		f.emit(started)
		f.when(started.Sym, func() { f.emit(&ctree.Return{}) })
		f.set(started.Sym, boolean(true))
		if l.facts.ThreadStartTestsFlag() {
			f.shielded(func() { f.emitStartup(types.Thread) })
		} else {
			f.emitStartup(types.Thread)
		}
		f.defineAs(l.threadStart, nil, "static", "Builds the thread_local variables, at the first use of one.")
	}
	f := l.newFunction(nil)
	f.emitStartup(types.Static)
	const note = "Builds the variables that are not constants, before main."
	name := naming.Generated("initialize_globals")
	switch {
	case l.main == nil && l.options.Interface != "":
		l.defineLibraryInit(f.out)
	case len(f.out) == 0:
	case l.main == nil:
		f.defineAs(l.file.NewGlobal(name), nil, cfile.Constructor+" static", note)
	default:
		l.main.out = slices.Insert(l.main.out, 0, ctree.Do(ctree.CallOf(f.defineHelper(nil, name, note))))
	}
	if l.main != nil {
		l.main.finish()
	}
	l.drain()
}

// defineLibraryInit defines the function that a library's callers run first.
func (l *lowerer) defineLibraryInit(startup []ctree.Stmt) {
	f := l.newFunction(nil)
	if len(startup) > 0 {
		done := newLocal("done", boolType(), nil, repeatable)
		done.Storage = "static"
		f.emit(done)
		f.when(done.Sym, func() { f.emit(&ctree.Return{}) })
		f.set(done.Sym, boolean(true))
		f.emitAll(startup)
	}
	f.defineAs(l.file.NewGlobal(naming.LibraryInit(l.options.Interface)), nil, "", "Builds the library's variables. Call it first; a second call does nothing.")
}

func (f *function) emitStartup(storage types.Storage) {
	for _, v := range f.program.Globals {
		if v.Storage == storage {
			f.emitAll(f.startup[v])
			delete(f.startup, v)
		}
	}
}
