// Delete-expressions [expr.delete].

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/idiom"
	"unplus/lower/internal/model"
)

func takesSize(deallocator *types.Func) bool {
	params := deallocator.Type.Sig.Params
	return len(params) > 1 && params[1].IsInteger()
}

func (f *function) deleteExpr(x *typed.Delete) {
	elem := typeOf(x.X).Elem
	pointer, writable := f.pointer(x.X), func(p ctree.Expr) ctree.Expr { return p }
	if elem.Quals != 0 {
		elem = elem.Unqualified()
		writable = func(p ctree.Expr) ctree.Expr { return ctree.CastTo(f.pointerType(elem), p) }
	}
	dtor := flow.Destructor(elem)
	cookie := int64(0)
	if x.Array {
		cookie = f.cookieSize(elem, x.Deallocator.Class() != nil && takesSize(x.Deallocator))
	}
	if dtor == nil && cookie == 0 && x.Deallocator.Library && !f.facts.ReplacesNew() {
		f.deallocate(x.Deallocator, writable(pointer), f.staticSize(elem), elem)
		return
	}
	if deleter := f.deleter(x, elem); deleter != nil {
		f.run(ctree.CallOf(deleter, writable(pointer)), f.facts.Throws(dtor), false)
		return
	}
	least := steady
	if dtor == nil || dtor.Virtual && !x.Array && !x.Global {
		least = repeatable
	}
	if stabilityOf(pointer) < least {
		pointer, writable = f.temp("object", types.PointerTo(elem), writable(pointer)), func(p ctree.Expr) ctree.Expr { return p }
	}
	free := func() {
		switch {
		case x.Array:
			f.deleteArray(x, writable(pointer), elem, cookie)
		case dtor != nil && dtor.Virtual && !x.Global:
			fn, _ := f.model.Virtual(ctree.Deref(pointer), dtor, model.Deleting)
			_, this := f.model.Virtual(ctree.Deref(writable(pointer)), dtor, model.Deleting)
			f.run(ctree.CallOf(fn, this), f.facts.VirtualThrows(dtor), false)
		default:
			f.deleteObject(x, writable(pointer), elem)
		}
	}
	if isNonNull(x.X) {
		free()
	} else {
		f.when(pointer, free)
	}
}

// staticSize returns the size of elem, or 0 if that is incomplete.
func (f *function) staticSize(elem *types.Type) ctree.Expr {
	if elem.Kind == types.Void || elem.Kind == types.Record && !elem.Class.Complete {
		return ctree.Int(0)
	}
	return ctree.Sizeof(f.model.Type(elem))
}

// deleteObject frees the memory even if the destructor throws.
func (f *function) deleteObject(x *typed.Delete, pointer ctree.Expr, elem *types.Type) {
	dtor, object, block := flow.Destructor(elem), ctree.Deref(pointer), pointer
	throws := false
	switch {
	case dtor == nil:
	case dtor.Virtual:
		block = f.cTemp("block", ctree.PointerTo(voidType()), f.model.DynamicCast(pointer, elem.Class, nil))
		fn, this := f.model.Virtual(object, dtor, model.Complete)
		f.do(ctree.CallOf(fn, this))
		throws = f.facts.VirtualThrows(dtor)
	default:
		f.destroy(f.model.Whole(object, elem.Innermost().Class), elem)
		throws = f.facts.Throws(dtor)
	}
	f.deallocate(x.Deallocator, block, f.staticSize(elem), elem)
	if throws {
		f.check()
	}
}

func (f *function) deleteArray(x *typed.Delete, pointer ctree.Expr, elem *types.Type, cookie int64) {
	if cookie == 0 {
		f.deallocate(x.Deallocator, pointer, f.staticSize(elem), elem)
		return
	}
	count := f.runtime("cxx_get_count", pointer)
	if n := innermostCount(elem); n != 1 {
		count = ctree.Op(count, "/", ctree.Int(n))
	}
	if takesSize(idiom.Forwardee(x.Deallocator)) {
		count = f.cTemp("count", sizeType(), count)
	}
	dtor := flow.Destructor(elem)
	if dtor != nil {
		f.destroyElements(f.asElements(pointer, types.PointerTo(elem)), elem, 0, count)
	}
	f.deallocate(x.Deallocator, beforeCookie(pointer, cookie), f.arraySize(count, elem, cookie), elem)
	if dtor != nil && f.facts.Throws(dtor) {
		f.check()
	}
}
