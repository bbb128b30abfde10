// One function: its parameters, the statements written so far, and the variables that lowering invents.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
)

// function is the state of the C function being written.
type function struct {
	*lowerer
	work   model.Work // its Func is nil in generated functions and in constants
	sig    model.Signature
	throws bool // it can return with an exception in flight

	out    []ctree.Stmt // the list being written
	pos    source.Pos
	this   ctree.Expr
	places map[*types.Var]ctree.Expr // the glvalue that each local variable names
	// unwrapped has the pointer that stands for an iterator; aliased is a reference that its iterator stands for.
	unwrapped  map[*types.Var]ctree.Expr
	aliased    *types.Var
	loopRange  *types.Var          // the reference to the range of the latest range-based for
	keepsRange bool                // the temporaries in its initializer live as long as it does
	dead       map[ctree.Stmt]bool // statements that never complete, though they are no jumps
	// fromVoid holds the casts from "void *" that C needs only outside assignments.
	fromVoid map[ctree.Expr]bool

	cleanups    []*cleanup
	repeated    int // the cleanups that leave has emitted
	scopes      []scope
	breakables  []*breakable
	labels      map[*typed.Label]*label
	finalReturn *typed.Return
	handlers    int // how many handlers enclose the statement
	lastCheck   check
	arms        int         // how many operands of "?:", "&&" and "||" enclose the expression
	chained     *typed.Call // the first operand of the call being lowered
	expression
}

// local is the Owner of the symbol of a parameter or local variable.
type local struct {
	naming.Local
	decl      *ctree.Var  // nil for a parameter
	typ       *types.Type // of the C variable, if C++ can say it
	stability stability   // of its value
	mentioned bool        // the program has named it
	constant  *types.Var  // the int constant that it is, if it could be an enumerator
	reads     int
}

func localOf(x ctree.Expr) *local {
	if sym, ok := x.(*ctree.Symbol); ok && sym.Local {
		info, _ := sym.Owner.(*local)
		return info
	}
	return nil
}

func (l *lowerer) newFunction(fn *types.Func) *function {
	return &function{lowerer: l, work: model.Work{Func: fn}, places: map[*types.Var]ctree.Expr{}}
}

func (l *lowerer) beginFunction(work model.Work) *function {
	fn := work.Func
	f := l.newFunction(fn)
	f.work, f.sig, f.pos = work, l.model.Signature(fn, work.Variant), fn.Pos
	f.throws = l.facts.Throws(fn)
	for _, sym := range [...]*ctree.Symbol{f.sig.Result, f.sig.This, f.sig.VTT} {
		if sym != nil {
			sym.Owner = &local{stability: fixed}
		}
	}
	if f.sig.This != nil {
		f.this = f.sig.This
		if fn.Kind >= types.Constructor && work.Variant == model.Complete {
			f.this = ctree.Addr(l.model.Sub(ctree.Deref(f.sig.This), fn.Class()))
		}
	}
	for i, param := range fn.Params {
		f.bindParam(param, f.sig.Params[i])
	}
	f.dropImplied()
	return f
}

// dropImplied takes out of the signature the parameters that the function makes for itself.
func (f *function) dropImplied() {
	for i, param := range slices.Backward(f.work.Func.Params) {
		if sym := f.sig.Params[i]; idiom.IsImplied(f.layout, f.work.Func, i) {
			f.places[param] = f.zero(param.Type.Elem)
			f.sig.Params = slices.Delete(f.sig.Params, i, i+1)
			f.sig.Type.Params = slices.DeleteFunc(f.sig.Type.Params, func(p ctree.Param) bool { return p.Sym == sym })
		}
	}
}

func (f *function) bindParam(v *types.Var, sym *ctree.Symbol) {
	info := f.describe(v)
	sym.Owner = info
	if sym.Name == "" {
		sym.Name, info.Generated = "unnamed", true
	}
	if typed.IsIndirect(v.Type) {
		info.stability = fixed
		f.places[v] = ctree.Deref(sym)
	} else {
		f.places[v] = f.view(sym, v.Type)
	}
}

// describe returns what is known about the C variable for v.
func (f *function) describe(v *types.Var) *local {
	info := &local{typ: v.Type, stability: repeatable}
	info.Generated = v.Generated || v.Name == ""
	switch {
	case v.Type.IsRef() || v.Type.Kind == types.Array:
		info.stability = fixed
	case f.facts.Private(v) && f.facts.Unchanged(v):
		info.stability = fixed
	case f.facts.Private(v):
		info.stability = steady
	case v.Type.Quals&types.Volatile != 0:
		info.stability = calls
	}
	return info
}

func (l *lowerer) defineFunction(work model.Work) {
	f := l.beginFunction(work)
	fn := work.Func
	l.current = f
	body := f.body
	if l.facts.ThrowsThroughC() && l.facts.IsCalledFromC(fn) {
		body = func() { f.asCallback(f.body) }
	}
	switch {
	case work.Variant == model.Deleting:
		f.deletingBody()
	case l.facts.TestsFlag(fn) && (flow.RunsInUnwinding(fn) || l.facts.Interrupts(fn)):
		f.shielded(body)
	default:
		body()
	}
	if fn != l.program.Main {
		f.finish()
		return
	}
	if f.reachable() {
		f.emit(&ctree.Return{X: ctree.Int(0)}) // [basic.start.main]
	}
	l.main = f
}

func (f *function) body() {
	switch body := f.work.Func.Body.(type) {
	case *typed.Try:
		f.try(body, true)
	case *typed.Block:
		if f.work.Func.Kind < types.Constructor {
			f.finalReturn, _ = lastStatement(body.Stmts).(*typed.Return)
		}
		f.outerBlock(body)
	}
}

// outerBlock lowers a function's compound statement, with the construction or destruction of its subobjects.
func (f *function) outerBlock(b *typed.Block) {
	switch f.work.Func.Kind {
	case types.Constructor:
		f.constructorBody(b)
	case types.Destructor:
		f.destructorBody(b)
	default:
		f.statements(b)
	}
}

func lastStatement(list []typed.Stmt) typed.Stmt {
	for i := len(list) - 1; i >= 0; i-- {
		if _, isComment := list[i].(*typed.Comment); !isComment {
			return list[i]
		}
	}
	return nil
}

// finish hands the function over to the model.
func (f *function) finish() { f.model.DefineFunc(f.work, f.sig, f.finishBody(f.sig.Type)) }

func (f *function) finishBody(signature *ctree.Type) *ctree.Block {
	body := &ctree.Block{Stmts: withoutFinalReturn(f.out)}
	f.names.Locals(signature, body)
	settleVariables(signature, body)
	return body
}

// withoutFinalReturn drops a "return;" of ours, conditional or not, that ends a function.
func withoutFinalReturn(list []ctree.Stmt) []ctree.Stmt {
	if len(list) == 0 {
		return list
	}
	switch last := list[len(list)-1].(type) {
	case *ctree.Return:
		if last.X == nil && last.Pos == 0 {
			return list[:len(list)-1]
		}
	case *ctree.If:
		if _, isFlag := last.Cond.(*ctree.Symbol); isFlag && last.Else == nil && len(last.Then.Stmts) > 0 {
			if last.Then.Stmts = withoutFinalReturn(last.Then.Stmts); len(last.Then.Stmts) == 0 {
				return list[:len(list)-1]
			}
		}
	}
	return list
}

func (f *function) emit(s ctree.Stmt) {
	if at := s.Origin(); at.Pos == 0 {
		at.Pos = f.pos
	}
	f.out = append(f.out, s)
}

func (f *function) emitAll(list []ctree.Stmt) { f.out = append(f.out, list...) }

func (f *function) do(x ctree.Expr) { f.emit(ctree.Do(x)) }

func (f *function) set(x, y ctree.Expr) { f.emit(ctree.Assign(x, y)) }

// nested returns the statements that write emits.
func (f *function) nested(write func()) []ctree.Stmt {
	outer := f.out
	f.out = nil
	write()
	inner := f.out
	f.out = outer
	return inner
}

// when emits "if (cond)" with the statements that write emits.
func (f *function) when(cond ctree.Expr, write func()) {
	f.emit(&ctree.If{Cond: cond, Then: bare(f.nested(write))})
}

func bare(list []ctree.Stmt) *ctree.Block { return &ctree.Block{Stmts: list, Bare: true} }

func (f *function) abort() {
	f.do(libc("abort", "stdlib.h"))
	f.markDead()
}

// markDead notes that control never comes out of the last statement.
func (f *function) markDead() {
	if f.dead == nil {
		f.dead = map[ctree.Stmt]bool{}
	}
	f.dead[f.out[len(f.out)-1]] = true
}

// reachable reports whether control may come to the end of the statements written so far.
func (f *function) reachable() bool { return f.completes(f.out) }

func (f *function) completes(list []ctree.Stmt) bool {
	for i := len(list) - 1; i >= 0; i-- {
		switch s := list[i].(type) {
		case *ctree.Comment:
		case *ctree.Return, *ctree.Goto, *ctree.Break, *ctree.Continue:
			return false
		case *ctree.Block:
			return f.completes(s.Stmts)
		case *ctree.If:
			return s.Else == nil || f.completes(s.Then.Stmts) || f.completes([]ctree.Stmt{s.Else})
		default:
			return !f.dead[s]
		}
	}
	return true
}

// newLocal returns the declaration of a variable of ours.
func newLocal(hint string, t *ctree.Type, init ctree.Expr, s stability) *ctree.Var {
	decl := &ctree.Var{Type: t, Init: init}
	decl.Sym = &ctree.Symbol{Name: hint, Local: true, Owner: &local{Local: naming.Local{Generated: true}, decl: decl, stability: s}}
	return decl
}

// cTemp declares a variable that keeps the value init.
func (f *function) cTemp(hint string, t *ctree.Type, init ctree.Expr) *ctree.Symbol {
	decl := newLocal(hint, t, f.assigned(init), fixed)
	f.emit(decl)
	return decl.Sym
}

// temp is cTemp for a value of the C++ type t.
func (f *function) temp(hint string, t *types.Type, init ctree.Expr) *ctree.Symbol {
	sym := f.cTemp(hint, f.model.Type(t.Unqualified()), asInitializer(init, t))
	localOf(sym).typ = t
	return sym
}

// castFromVoid returns "(t)x" for a "void *" x, in a form that assigned can undo.
func (f *function) castFromVoid(t *ctree.Type, x ctree.Expr) ctree.Expr {
	cast := ctree.CastTo(t, x)
	if f.fromVoid == nil {
		f.fromVoid = map[ctree.Expr]bool{}
	}
	f.fromVoid[cast] = true
	return cast
}

// assigned returns x as the right side of an assignment.
func (f *function) assigned(x ctree.Expr) ctree.Expr {
	if cast, ok := x.(*ctree.Cast); ok && f.fromVoid[x] {
		return cast.X
	}
	return x
}
