// The one pass over the reachable code: it builds the call graph and notes how variables are used.

package flow

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// scanner records what a piece of code does in its node.
type scanner struct {
	*Facts
	at *node
	fn *types.Func // nil in the initializer of a static variable
	// restating says that the code is the initializer of a variable whose constant value is scanned too.
	restating bool
}

func (s scanner) inUserCode() bool { return s.fn == nil || !s.fn.Library }

func (f *Facts) newNode() *node {
	n := &node{}
	f.nodes = append(f.nodes, n)
	return n
}

// function returns the node of fn, and reaches fn.
func (f *Facts) function(fn *types.Func) *node {
	n := f.funcs[fn]
	if n == nil {
		n = f.newNode()
		n.fn, n.sealed, n.optional = fn, fn.Noexcept, f.optional
		f.funcs[fn] = n
		f.queue = append(f.queue, n)
		if IsInC(fn) {
			f.cFuncs = append(f.cFuncs, n)
		}
	}
	return n
}

// dispatch returns the node of a virtual call of fn.
func (f *Facts) dispatch(fn *types.Func) *node {
	n := f.dispatches[fn]
	if n == nil {
		n = f.newNode()
		f.dispatches[fn] = n
		n.calls(f.function(fn))
		for _, overridden := range fn.Overrides {
			f.dispatch(overridden).calls(n)
		}
	}
	return n
}

func (f *Facts) reachVirtuals(c *types.Class) {
	if !c.Polymorphic || f.classes[c] {
		return
	}
	f.classes[c] = true
	for _, fn := range c.Virtuals {
		f.dispatch(fn)
	}
	for _, b := range c.Bases {
		f.reachVirtuals(b.Class)
	}
}

func (f *Facts) reachVar(v *types.Var) {
	if f.vars[v]&reached != 0 {
		return
	}
	f.vars[v] |= reached
	if !f.optional {
		f.vars[v] |= needed
	}
	s := scanner{Facts: f, at: f.newNode()}
	s.constant(v.Const)
	if _, local := v.Parent.(*types.Func); !local || v.Const != nil {
		s.initializer(v)
	}
	if IsDestroyedAtExit(v) {
		s.destroys(v.Type)
		if dtor := Destructor(v.Type); dtor != nil {
			f.atExit = append(f.atExit, f.function(dtor))
		}
	}
	if v.ExternC && !v.Defined && !v.Library {
		f.handType(nil, v.Type, nil)
	}
	if v.Storage == types.Thread {
		f.threads = append(f.threads, s.at)
	}
	if v.Storage == types.Thread && (v.Type.IsRef() || Destructor(v.Type) != nil || IsDestroyedAtExit(v)) {
		f.threadObjects = true
	}
}

func (f *Facts) scanFunc(n *node) {
	fn := n.fn
	s := scanner{Facts: f, at: n, fn: fn}
	if try, ok := fn.Body.(*typed.Try); ok {
		s.try(try, true)
		return
	}
	s.subobjects()
	s.scan(fn.Body)
}

// subobjects records what a constructor or destructor does beyond its body.
func (s scanner) subobjects() {
	if s.fn.Kind != types.Constructor && s.fn.Kind != types.Destructor {
		return
	}
	class := s.fn.Class()
	s.reachVirtuals(class)
	for _, init := range s.fn.Inits {
		s.scan(init.Init)
	}
	if s.fn.Delete != nil {
		s.call(s.fn.Delete)
	}
	for _, field := range class.Fields {
		s.destroys(field.Type)
	}
	s.destroysBases(class, true)
}

func (s scanner) destroysBases(class *types.Class, direct bool) {
	for _, b := range class.Bases {
		if direct || b.Virtual {
			s.destroys(b.Class.Type)
		}
		if s.at.firstVisit(b.Class) {
			s.destroysBases(b.Class, false)
		}
	}
}

func (s scanner) call(fn *types.Func) {
	if fn != nil {
		s.at.calls(s.function(fn))
		s.sharesBuffer = s.sharesBuffer || s.inUserCode() && sharesBuffer(fn)
	}
}

// sharesBuffer reports whether fn gives its caller the characters of a stream, or gives a stream those of its caller.
func sharesBuffer(fn *types.Func) bool {
	return fn.Library && (fn.Name == "view" || fn.Name == "pubsetbuf") && fn.HasThis()
}

func (s scanner) destroys(t *types.Type) { s.call(Destructor(t)) }

func (s scanner) scan(n any) { typed.Inspect(n, s.visit) }

func (s scanner) visit(n any) bool {
	switch n := n.(type) {
	case *typed.Convert:
		if n.Kind == typed.Load || n.Kind == typed.ToVoid {
			s.use(n.X, 0)
			return false
		}
	case *typed.IncDec:
		if n.Postfix {
			s.use(n, 0)
			return false
		}
	case *typed.ExprStmt:
		s.use(n.X, 0)
		return false
	case *typed.VarRef:
		s.variable(n.Var, escaped)
	case *typed.Loop:
		s.loop(n)
		return false
	case *typed.Try:
		s.try(n, false)
		return false
	case *typed.Declare:
		s.declare(n.Var)
		s.initializer(n.Var)
		return false
	case *typed.StringLit:
		s.literal(n)
	case *typed.Folded:
		s.literals.addConstant(n.Value)
	case *typed.Call:
		if direct := Direct(n); direct != n {
			s.scan(direct)
			return false
		}
		s.callExpr(n)
	default:
		s.operation(n)
	}
	return true
}

// use scans x where it is only read, assigned or discarded, so that its address goes nowhere.
func (s scanner) use(x typed.Expr, flags varFlags) {
	switch x := x.(type) {
	case *typed.VarRef:
		s.variable(x.Var, flags)
	case *typed.Assign:
		s.use(x.X, assigned)
		s.scan(x.Y)
	case *typed.IncDec:
		s.use(x.X, assigned)
	case *typed.Comma:
		s.use(x.X, 0)
		s.use(x.Y, flags)
	case *typed.Conditional:
		if flags != 0 {
			s.scan(x) // it is assigned through its address
			return
		}
		s.scan(x.Cond)
		s.use(x.Then, 0)
		s.use(x.Else, 0)
	default:
		s.scan(x)
	}
}

func (s scanner) variable(v *types.Var, flags varFlags) {
	if v.Storage == types.Automatic && v.Const != nil && v.Parent != s.fn {
		s.constant(v.Const) // a constant of an enclosing function is written out again
	}
	if v.Storage != types.Automatic {
		s.namesErrno = s.namesErrno || s.inUserCode() && IsErrno(v)
		if owner, local := v.Parent.(*types.Func); local && owner != s.fn {
			flags |= shared
		}
		if v.Library && flags != 0 {
			s.userThrows = s.userThrows || v.Role == types.RoleNewHandler
			s.terminateIsSet = s.terminateIsSet || v.Role == types.RoleTerminateHandler
		}
		s.reachVar(v)
	}
	if flags != 0 {
		s.vars[v] |= flags
	}
}

func (s scanner) declare(v *types.Var) {
	if v.Storage != types.Automatic {
		s.reachVar(v)
		return
	}
	s.constant(v.Const)
	s.destroys(v.Type)
}

func (s scanner) initializer(v *types.Var) {
	s.restating = v.Const != nil
	s.scan(v.Init)
}

func (s scanner) loop(l *typed.Loop) {
	for _, init := range l.Init {
		s.scan(init)
	}
	if l.Var != nil {
		s.declare(l.Var)
		s.scan(l.Var.Init)
	}
	s.scan(l.Cond)
	s.use(l.Post, 0)
	s.scan(l.Body)
}

func (s scanner) callExpr(c *typed.Call) {
	if c.Category == types.PRValue {
		s.destroys(c.Type)
	}
	switch {
	case c.Func == nil:
		s.at.calls(s.indirect(c.Callee.Info().Type))
	case c.Virtual:
		s.at.calls(s.dispatch(c.Func))
	default:
		s.call(c.Func)
		if IsInC(c.Func) {
			s.handArguments(c)
		}
	}
}

func (s scanner) operation(n any) {
	switch n := n.(type) {
	case *typed.FuncRef:
		s.addressed = append(s.addressed, target{n.Func, s.function(n.Func)})
		if IsInC(n.Func) {
			for _, t := range n.Func.Type.Sig.Params {
				s.handType(n.Func, t, nil)
			}
		}
	case *typed.MemberAddress:
		s.memberAddress(n.Func)
	case *typed.Construct:
		s.call(n.Ctor)
		s.destroys(n.Type)
	case *typed.Aggregate:
		s.destroys(n.Type)
		if n.Type.Kind == types.Record {
			s.reachVirtuals(n.Type.Class)
		}
	case *typed.Materialize:
		s.destroys(n.Type)
	case *typed.New:
		s.call(n.Allocator)
		s.call(n.Deallocator)
		if n.Count != nil {
			s.call(s.program.Support["bad_array_new_length"])
		}
	case *typed.Delete:
		s.delete(n)
	case *typed.DynamicCast:
		if n.Category != types.PRValue {
			s.call(s.program.Support["bad_cast"])
		}
	case *typed.Typeid:
		if n.X != nil {
			s.call(s.program.Support["bad_typeid"])
		}
	case *typed.Throw:
		if n.X == nil {
			s.at.raises = true
		} else {
			s.at.thrown = append(s.at.thrown, n)
		}
		s.userThrows = s.userThrows || s.inUserCode()
	case *typed.Uninitialized:
		s.destroys(n.Type)
	case *typed.Zero:
		s.destroys(n.Type)
	}
}

func (s scanner) memberAddress(fn *types.Func) {
	switch {
	case fn == nil:
	case fn.Virtual:
		s.addressed = append(s.addressed, target{fn, s.dispatch(fn)})
	default:
		s.addressed = append(s.addressed, target{fn, s.function(fn)})
	}
}

func (s scanner) delete(d *typed.Delete) {
	s.call(d.Deallocator)
	dtor := Destructor(d.X.Info().Type.Elem)
	if dtor != nil && dtor.Virtual && !d.Array {
		s.at.calls(s.dispatch(dtor))
	} else {
		s.call(dtor)
	}
}

// try gives a try block's body and its handlers nodes of their own. A function-try-block is whole.
func (s scanner) try(t *typed.Try, whole bool) {
	body := s.tries[t]
	if body != nil {
		s.at.calls(body)
		s.at.calls(body.handlers)
		return
	}
	body = s.newNode()
	body.try, body.library, body.handlers = t, s.fn != nil && s.fn.Library, s.newNode()
	body.sealed = t.Handlers[len(t.Handlers)-1].Type == nil
	body.handlers.gate = body
	s.tries[t] = body
	s.userThrows = s.userThrows || !body.library
	s.at.calls(body)
	s.at.calls(body.handlers)

	s.at = body
	if whole {
		s.subobjects()
	}
	s.scan(t.Body)
	s.at = body.handlers
	for _, h := range t.Handlers {
		if h.Var != nil {
			s.declare(h.Var)
		}
		s.scan(h)
	}
	// [except.handle]: the end of a constructor's or destructor's handler rethrows.
	s.at.raises = s.at.raises || whole && s.fn.Kind >= types.Constructor
}
