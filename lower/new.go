// New-expressions [expr.new], with the array cookies of the Itanium C++ ABI, 2.7.

package lower

import (
	"math"
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
)

func mayReturnNull(allocator *types.Func) bool {
	return allocator.Noexcept && !idiom.IsPlacement(allocator)
}

// allocation is a new-expression being lowered.
type allocation struct {
	*typed.New
	elem        *types.Type // without qualifiers
	count, size ctree.Expr
	cookie      int64
	extra       []ctree.Expr // the allocator's arguments after the size
}

func (f *function) newExpr(x *typed.New) ctree.Expr {
	if pointer := f.newByFactory(x); pointer != nil {
		return pointer
	}
	a := &allocation{New: x, elem: x.Elem.Unqualified()}
	a.size = ctree.Sizeof(f.model.Type(a.elem))
	if x.Count != nil {
		f.measureArray(a)
	}
	block, throws := f.allocate(a)
	if x.Init == nil && a.cookie == 0 && !throws {
		return f.castFromVoid(f.model.Type(x.Type), block)
	}
	if a.cookie != 0 && (throws || mayReturnNull(x.Allocator)) {
		block = f.cTemp("block", ctree.PointerTo(voidType()), block)
		if throws {
			f.check()
			throws = false
		}
	}
	pointer := f.newPointer(a.elem, f.afterCookie(a, block))
	if throws {
		f.check()
	}
	if !mayReturnNull(x.Allocator) {
		f.buildAllocated(a, pointer)
		return f.newResult(x, ctree.Addr(f.view(ctree.Deref(pointer), a.elem)))
	}
	if list := f.skippable(func() { f.buildAllocated(a, pointer) }); len(list) > 0 {
		f.emit(&ctree.If{Cond: pointer, Then: bare(list)})
	}
	return f.newResult(x, f.fromElements(pointer, x.Type))
}

// newPointer declares the variable that points to a new t.
func (f *function) newPointer(t *types.Type, init ctree.Expr) ctree.Expr {
	name := "object"
	if t.Kind == types.Record && t.Class.Name != "" && !t.Class.Library {
		name = "new_" + t.Class.Name
	}
	pointer := f.cTemp(name, ctree.PointerTo(f.model.Type(t)), init)
	if !f.hasVBases(t) {
		localOf(pointer).typ = types.PointerTo(t)
	}
	return pointer
}

func (f *function) newResult(x *typed.New, pointer ctree.Expr) ctree.Expr {
	if x.Elem.Kind == types.Array && x.Elem.Quals != 0 {
		return ctree.CastTo(f.model.Type(x.Type), pointer)
	}
	return pointer
}

// cookieSize returns the room for the number of elements before an array of elem.
func (f *function) cookieSize(elem *types.Type, sizedDelete bool) int64 {
	if flow.Destructor(elem) == nil && !sizedDelete {
		return 0
	}
	return max(f.layout.Target.Sizes[f.layout.Target.Size], f.layout.Alignof(elem))
}

func (f *function) arraySize(count ctree.Expr, elem *types.Type, cookie int64) ctree.Expr {
	size := ctree.Op(count, "*", ctree.Sizeof(f.model.Type(elem)))
	if cookie != 0 {
		return ctree.Op(size, "+", ctree.Int(cookie))
	}
	return size
}

// measureArray evaluates and checks the number of elements.
func (f *function) measureArray(a *allocation) {
	if !idiom.IsPlacement(a.Allocator) {
		a.cookie = f.cookieSize(a.elem, a.SizedDelete)
	}
	var least int64
	switch init := a.Init.(type) {
	case *typed.Aggregate:
		least = int64(len(init.Elems))
	case *typed.StringLit:
		least = int64(len(init.Units)) + 1
	}
	sizeT := types.Basic(f.layout.Target.Size)
	count := typed.WithoutImplicit(a.Count)
	most := (math.MaxInt64 - a.cookie) / max(f.layout.Sizeof(a.elem), 1)
	if lit, ok := count.(*typed.IntLit); ok && lit.Value >= least && lit.Value <= most {
		a.count = ctree.Int(lit.Value)
	} else {
		a.count = f.value(count)
		if stabilityOf(a.count) != fixed || typeOf(count).Kind != sizeT.Kind {
			a.count = f.cTemp("count", sizeType(), a.count)
		}
		f.checkCount(a, least)
	}
	a.size = f.arraySize(a.count, a.elem, a.cookie)
}

func (f *function) checkCount(a *allocation, least int64) {
	if f.program.Support["bad_array_new_length"] == nil {
		return // the count is a constant, which sema has checked
	}
	room := ctree.Expr(ctree.Lib("PTRDIFF_MAX", "stdint.h"))
	if a.cookie != 0 {
		room = ctree.Op(room, "-", ctree.Int(a.cookie))
	}
	bad := ctree.Op(a.count, ">", ctree.Op(room, "/", a.size))
	if least > 0 {
		bad = ctree.Op(bad, "||", ctree.Op(a.count, "<", ctree.Int(least)))
	}
	f.when(bad, func() { f.fail("bad_array_new_length") })
}

// allocate returns the call of the allocation function, and whether that can throw.
func (f *function) allocate(a *allocation) (block ctree.Expr, throws bool) {
	params := a.Allocator.Type.Sig.Params[1:]
	if a.Aligned {
		params = params[1:]
	}
	a.extra = f.operands(nil, a.Placement, params, typed.Unspecified)
	if idiom.IsPlacement(a.Allocator) {
		return f.asVoidPointer(a.extra[0], a.Placement[0], a), false
	}
	if a.Deallocator != nil && a.Init != nil && f.facts.HasHandlers() {
		for i, arg := range slices.Backward(a.extra) {
			t := typeOf(a.Placement[i])
			if isGLValue(a.Placement[i]) {
				t = types.PointerTo(t)
			}
			a.extra[i] = f.keep(arg, t, fixed)
		}
	}
	if a.Aligned {
		a.extra = slices.Insert(a.extra, 0, f.model.Alignof(a.elem))
	}
	args := append([]ctree.Expr{a.size}, a.extra...)
	return ctree.CallOf(f.model.Func(idiom.Forwardee(a.Allocator), model.Complete), args...), f.facts.Throws(a.Allocator)
}

// asVoidPointer returns c, which is x as an argument, with the conversion to "void *" if a needs another pointer.
func (f *function) asVoidPointer(c ctree.Expr, x typed.Expr, a *allocation) ctree.Expr {
	conversion, ok := x.(*typed.Convert)
	if !ok || conversion.Kind != typed.BitCast || conversion.Written {
		return c
	}
	if types.Same(typeOf(conversion.X).Elem, a.elem) && !f.hasVBases(a.elem) {
		return c
	}
	return ctree.CastTo(ctree.PointerTo(voidType()), c)
}

// innermostCount returns how many elements that are no arrays an elem has.
func innermostCount(elem *types.Type) int64 {
	count := int64(1)
	for ; elem.Kind == types.Array; elem = elem.Elem {
		count *= elem.Len
	}
	return count
}

// afterCookie returns the address of the first element in block, and has the cookie written.
func (f *function) afterCookie(a *allocation, block ctree.Expr) ctree.Expr {
	if a.cookie == 0 {
		return block
	}
	count := a.count
	if n := innermostCount(a.elem); n != 1 {
		count = ctree.Op(count, "*", ctree.Int(n))
	}
	first := f.runtime("cxx_set_count", block, ctree.Int(a.cookie), count)
	if mayReturnNull(a.Allocator) {
		return &ctree.Conditional{Cond: block, Then: first, Else: ctree.Null()}
	}
	return first
}

func beforeCookie(first ctree.Expr, cookie int64) ctree.Expr {
	if cookie == 0 {
		return first
	}
	return ctree.Op(ctree.CastTo(ctree.PointerTo(ctree.Basic("char")), first), "-", ctree.Int(cookie))
}

// buildAllocated initializes the new object. If that throws, the memory is given back.
func (f *function) buildAllocated(a *allocation, pointer ctree.Expr) {
	depth := len(f.cleanups)
	if a.Deallocator != nil && !idiom.IsPlacement(a.Deallocator) && f.facts.HasHandlers() {
		f.push(&cleanup{kind: partial, name: "deallocate", action: func() {
			block := beforeCookie(pointer, a.cookie)
			if len(a.Placement) == 0 {
				f.deallocate(a.Deallocator, block, a.size, a.elem)
			} else {
				f.do(ctree.CallOf(f.model.Func(a.Deallocator, model.Complete), append([]ctree.Expr{block}, a.extra...)...))
			}
		}})
	}
	o := object{at: ctree.Deref(pointer), typ: a.elem}
	if a.Count != nil {
		o = object{at: pointer, typ: types.ArrayOf(a.elem, types.Unbounded), count: a.count}
	}
	f.initialize(o, a.Init)
	f.release(depth, partial)
}

// deallocate emits the call of a usual deallocation function.
func (f *function) deallocate(fn *types.Func, block, size ctree.Expr, elem *types.Type) {
	fn = idiom.Forwardee(fn)
	params := fn.Type.Sig.Params
	if !isVoidPointer(params[0]) {
		f.refuse(fn.Pos, "a destroying operator delete")
		return
	}
	args := []ctree.Expr{block}
	for _, param := range params[1:] {
		if param.Kind == types.Enumeration {
			args = append(args, f.model.Alignof(elem))
		} else {
			args = append(args, size)
		}
	}
	f.run(ctree.CallOf(f.model.Func(fn, model.Complete), args...), false, false)
}
