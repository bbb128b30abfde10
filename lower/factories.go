// The functions that a C programmer would write beside a constructor, so that an expression stays one:
// X__new and X__delete, X__make for a temporary, and X__throw.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/model"
)

// factoryKey identifies such a function by what it does and the constructor or destructor that it calls.
type factoryKey struct {
	word string
	fn   *types.Func
}

// factory returns the function for key. If there is none yet, write emits its body and returns its result type.
func (l *lowerer) factory(key factoryKey, write func(f *function) *ctree.Type) *ctree.Symbol {
	if sym := l.factories[key]; sym != nil {
		return sym
	}
	sym := l.file.NewDef(cfile.FuncDef, cfile.RankStructor, key.fn, l.names.Companion(key.fn, key.word)).Sym
	l.factories[key] = sym
	f := l.beginFunction(model.Work{Func: key.fn})
	signature := ctree.FunctionOf(write(f), f.sig.Type.Params...)
	if key.fn.Kind == types.Constructor {
		signature.Params = signature.Params[1:]
	}
	l.file.Define(key.fn, "", &ctree.Func{Storage: "static", Sym: sym, Type: signature, Body: f.finishBody(signature)})
	return sym
}

// forwardTo emits the call of x's constructor on at, with the parameters of the function being written.
func (f *function) forwardTo(x *typed.Construct, at ctree.Expr) {
	if needsZeroing(x) {
		f.clear(object{at: at, typ: x.Ctor.Class().Type})
	}
	args := []ctree.Expr{ctree.Addr(at)}
	for _, param := range f.sig.Params {
		args = append(args, param)
	}
	f.do(ctree.CallOf(f.model.Func(x.Ctor, model.Complete), args...))
}

// hasThrower reports whether X__throw can stand for x. An exception from the constructor must go the same way as x's.
func (f *function) hasThrower(x *typed.Throw, c *typed.Construct) bool {
	return !c.Ctor.Type.Sig.Variadic && (f.facts.IsCaught(x) || !f.facts.Throws(c.Ctor))
}

// thrower returns the function that builds an exception object as x does, from its arguments, and throws it.
func (l *lowerer) thrower(x *typed.Construct) *ctree.Symbol {
	return l.factory(factoryKey{"throw", x.Ctor}, func(f *function) *ctree.Type {
		t := x.Ctor.Class().Type
		exception := f.newException(t)
		f.forwardTo(x, ctree.Deref(exception))
		throw := ctree.Do(f.runtime("cxx_throw", exception, ctree.Addr(l.thrownType(t))))
		if l.facts.Throws(x.Ctor) {
			discard := ctree.Do(f.runtime("cxx_discard", exception))
			throw = &ctree.If{Cond: f.flag(), Then: bare([]ctree.Stmt{discard}), Else: bare([]ctree.Stmt{throw})}
		}
		f.emit(throw)
		return voidType()
	})
}

// newByFactory lowers x to a call of X__new, or returns nil. That allocates after the arguments are evaluated and
// not before, which only a program's own operator new could notice.
func (f *function) newByFactory(x *typed.New) ctree.Expr {
	c, ok := f.idioms.Simplified(x.Init).(*typed.Construct)
	if !ok || x.Count != nil || !f.idioms.IsUsualAllocation(x.Allocator) || !f.idioms.IsUsualAllocation(x.Deallocator) || c.Ctor.Type.Sig.Variadic {
		return nil
	}
	t, word := x.Elem.Unqualified(), "new"
	if needsZeroing(c) {
		word = "new_zeroed"
	}
	whole := ctree.PointerTo(f.model.Type(t))
	factory := f.factory(factoryKey{word, c.Ctor}, func(f *function) *ctree.Type {
		size, fail := ctree.Sizeof(whole.Elem), &ctree.Return{X: ctree.Null()}
		pointer := f.cTemp("this", whole, ctree.CallOf(f.model.Func(x.Allocator, model.Complete), size))
		if f.facts.Throws(x.Allocator) {
			f.when(f.flag(), func() { f.emit(fail) })
		}
		f.forwardTo(c, ctree.Deref(pointer))
		if f.facts.Throws(c.Ctor) {
			f.when(f.flag(), func() {
				f.deallocate(x.Deallocator, pointer, size, t)
				f.emit(fail)
			})
		}
		f.emit(&ctree.Return{X: pointer})
		return whole
	})
	pointer := ctree.CallOf(factory, f.constructorArguments(c)...)
	if f.facts.Throws(x.Allocator) || f.facts.Throws(c.Ctor) {
		pointer = f.newPointer(t, pointer)
		f.check()
	}
	return ctree.Addr(f.view(ctree.Deref(pointer), t))
}

// deleter returns X__delete for the delete-expression x, or nil if that is more than a destructor and a deallocation.
func (l *lowerer) deleter(x *typed.Delete, t *types.Type) *ctree.Symbol {
	dtor := flow.Destructor(t)
	if dtor == nil || dtor.Virtual || x.Array || t.Kind != types.Record || l.hasVBases(t) || !l.idioms.IsUsualAllocation(x.Deallocator) {
		return nil
	}
	return l.factory(factoryKey{"delete", dtor}, func(f *function) *ctree.Type {
		f.when(not(f.this), func() { f.emit(&ctree.Return{}) })
		f.destroy(ctree.Deref(f.this), t)
		f.deallocate(x.Deallocator, f.this, f.staticSize(t), t)
		return voidType()
	})
}

// made lowers the prvalue x to a call of X__make, or returns nil. The object must not mind being copied.
func (f *function) made(x typed.Expr) ctree.Expr {
	c, ok := f.idioms.Simplified(x).(*typed.Construct)
	if !ok || typed.IsIndirect(c.Type) || f.hasVBases(c.Type) || c.Ctor.Type.Sig.Variadic || needsZeroing(c) || !f.keepsThis(c.Ctor) {
		return nil
	}
	t := c.Type.Unqualified()
	factory := f.factory(factoryKey{"make", c.Ctor}, func(f *function) *ctree.Type {
		result := f.temp("result", t, nil)
		if f.facts.Throws(c.Ctor) || !setsAll(c.Ctor) || f.startsZeroed(t, nil) {
			localOf(result).decl.Init = &ctree.Init{}
		}
		f.forwardTo(c, result)
		f.emit(&ctree.Return{X: result})
		return f.model.Type(t)
	})
	value := ctree.CallOf(factory, f.constructorArguments(c)...)
	if f.facts.Throws(c.Ctor) {
		value = f.temp("tmp", t, value)
		f.check()
	}
	return value
}

// maxMadeSize is the size of the largest object that X__make returns, which costs a copy.
const maxMadeSize = 64

// keepsThis reports whether the member function fn does nothing with "this" but read and write scalar members.
func (l *lowerer) keepsThis(fn *types.Func) bool {
	keeps, known := l.keepers[fn]
	if known || fn.Body == nil || l.layout.Sizeof(fn.Class().Type) > maxMadeSize {
		return keeps
	}
	l.keepers[fn] = false // for recursive calls
	uses := 0
	visit := func(n any) bool {
		uses += l.thisBalance(n)
		return true
	}
	typed.Inspect(fn.Body, visit)
	buildsInPlace := slices.ContainsFunc(fn.Inits, func(init types.MemberInit) bool {
		typed.Inspect(init.Init, visit)
		if c, ok := init.Init.(*typed.Construct); ok {
			return !l.keepsThis(c.Ctor)
		}
		return !l.newFunction(nil).isPlain(init.Init)
	})
	l.keepers[fn] = uses == 0 && !buildsInPlace
	return l.keepers[fn]
}

// thisBalance is 1 for "this", and -1 for a node that uses one harmlessly.
func (l *lowerer) thisBalance(n any) int {
	var part typed.Expr
	switch n := n.(type) {
	case *typed.This:
		return 1
	case *typed.Convert:
		if n.Kind == typed.Load {
			part = n.X
		}
	case *typed.ExprStmt:
		switch x := n.X.(type) {
		case *typed.Assign:
			part = x.X
		case *typed.IncDec:
			part = x.X
		case *typed.Call:
			if x.Object != nil && x.Func != nil && !x.Virtual && typed.IsPartOfThis(x.Object) && l.keepsThis(x.Func) {
				return -1
			}
		}
	}
	if part != nil && typed.IsPartOfThis(part) {
		return -1
	}
	return 0
}
