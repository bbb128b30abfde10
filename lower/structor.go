// What constructors and destructors do besides their bodies [class.base.init], [class.dtor].

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/model"
	"unplus/lower/internal/naming"
)

// bases returns the base subobjects that this variant of a constructor or destructor is responsible for, in the
// order of construction.
func (f *function) bases() []object {
	class := f.work.Func.Class()
	var list []object
	if f.work.Variant == model.Complete {
		for _, base := range f.layout.VirtualBases(class) {
			at := f.model.VirtualBase(ctree.Deref(f.sig.This), class, base)
			list = append(list, object{at: at, typ: base.Type, base: true, virtual: true})
		}
	}
	for _, b := range class.Bases {
		if !b.Virtual {
			list = append(list, object{at: f.model.DirectBase(ctree.Deref(f.this), class, b.Class), typ: b.Class.Type, base: true})
		}
	}
	return list
}

// vtt returns the construction vtables for a base of the function's object, or nil.
func (f *function) vtt(o object) ctree.Expr {
	if !o.base {
		return nil
	}
	if o.typ.Class == f.work.Func.Class() {
		if f.sig.VTT == nil {
			return nil
		}
		return f.sig.VTT
	}
	return f.model.BaseVTT(f.work.Func.Class(), f.sig, o.typ.Class, o.virtual)
}

func (f *function) constructorBody(body *typed.Block) {
	fn, depth := f.work.Func, len(f.cleanups)
	if len(fn.Inits) == 1 && fn.Inits[0].Base == nil && len(fn.Inits[0].Path) == 0 {
		self := object{at: ctree.Deref(f.sig.This), typ: fn.Class().Type, base: f.work.Variant == model.Base}
		f.construct(self, fn.Inits[0].Init, "this")
	} else {
		f.constructBases()
		f.emitAll(f.model.SetVptrs(fn.Class(), f.sig))
		f.constructMembers()
	}
	f.statements(body)
	f.release(depth, subobject)
}

// construct initializes a part of the object, which an exception will then destroy. init may be nil.
func (f *function) construct(o object, init typed.Expr, name string) {
	if init != nil {
		if pos := init.Info().Pos; pos != 0 {
			f.pos = pos
		}
		f.fullInitialize(o, init)
	}
	if name != "" && f.facts.HasHandlers() {
		f.pushDestruction(subobject, o, name)
	}
}

func (f *function) constructBases() {
	fn := f.work.Func
	for _, base := range f.bases() {
		var init typed.Expr
		for _, candidate := range fn.Inits {
			if candidate.Base == base.typ.Class && candidate.Virtual == base.virtual {
				init = candidate.Init
			}
		}
		if mentionsThis(init) {
			f.emitAll(f.model.EarlyVptrs(fn.Class(), f.sig))
		}
		f.construct(base, init, base.typ.Class.Name)
	}
}

func (f *function) constructMembers() {
	fn := f.work.Func
	inits := fn.Inits
	for len(inits) > 0 && inits[0].Base != nil {
		inits = inits[1:]
	}
	for _, field := range fn.Class().Fields {
		for ; len(inits) > 0 && inits[0].Path[0] == field; inits = inits[1:] {
			o := f.memberObject(ctree.Deref(f.this), inits[0].Path...)
			last := inits[0].Path[len(inits[0].Path)-1]
			o.piecewise = typed.Contains(inits[0].Init, func(m *typed.Member) bool { return m.Field == last })
			f.construct(o, inits[0].Init, "")
		}
		if isDestroyed(field) {
			f.construct(f.memberObject(ctree.Deref(f.this), field), nil, field.Name)
		}
	}
}

// isDestroyed reports whether the destructor of field's class has to destroy it. Variant members are left alone.
func isDestroyed(field *types.Field) bool {
	return flow.Destructor(field.Type) != nil && !field.Class().IsUnion() && field.Name != ""
}

// memberObject returns the member at the end of path, within the glvalue holder.
func (f *function) memberObject(holder ctree.Expr, path ...*types.Field) object {
	for _, field := range path {
		holder = f.model.Field(holder, field)
	}
	last := path[len(path)-1]
	return object{at: holder, typ: last.Type, overlaps: last.NoUniqueAddress && last.Type.Kind == types.Record}
}

func (f *function) destructorBody(body *typed.Block) {
	class, depth := f.work.Func.Class(), len(f.cleanups)
	if lastStatement(body.Stmts) != nil || slices.ContainsFunc(class.Fields, isDestroyed) {
		f.emitAll(f.model.SetVptrs(class, f.sig))
	}
	for _, base := range f.bases() {
		f.pushDestruction(scoped, base, base.typ.Class.Name)
	}
	for _, field := range class.Fields {
		if isDestroyed(field) {
			f.pushDestruction(scoped, f.memberObject(ctree.Deref(f.this), field), field.Name)
		}
	}
	f.statements(body)
	f.closeScope(depth)
}

// deletingBody is the destructor that a delete-expression calls through the vtable.
func (f *function) deletingBody() {
	fn := f.work.Func
	class := fn.Class()
	f.do(ctree.CallOf(f.model.Func(fn, model.Complete), ctree.Addr(f.model.Whole(ctree.Deref(f.this), class))))
	if fn.Delete == nil {
		f.refuse(fn.Pos, "deleting a '%s', which has no usable operator delete", class)
		return
	}
	f.deallocate(fn.Delete, f.this, ctree.Sizeof(f.model.Type(class.Type)), class.Type)
}

// pushDestruction arranges for o to be destroyed, if that does anything.
func (f *function) pushDestruction(kind cleanupKind, o object, name string) *cleanup {
	dtor := flow.Destructor(o.typ)
	if dtor == nil {
		return nil
	}
	return f.push(&cleanup{kind: kind, name: "destroy_" + naming.StemOf(name), throws: f.facts.Throws(dtor), action: func() { f.destroyObject(o) }})
}

func (f *function) destroyObject(o object) {
	if dtor := flow.Destructor(o.typ); o.base && dtor != nil {
		f.do(ctree.CallOf(f.model.Func(dtor, model.Base), present(ctree.Addr(o.at), f.vtt(o))...))
	} else {
		f.destroy(o.at, o.typ)
	}
}

// present returns the arguments that are not nil.
func present(args ...ctree.Expr) []ctree.Expr {
	return slices.DeleteFunc(args, func(x ctree.Expr) bool { return x == nil })
}

// destroy emits the destruction of the complete object at, which is not const in C.
func (f *function) destroy(at ctree.Expr, t *types.Type) {
	dtor := flow.Destructor(t)
	switch {
	case dtor == nil:
	case t.Kind == types.Array && t.Len == 1:
		f.destroy(index(at, ctree.Int(0)), t.Elem)
	case t.Kind == types.Array:
		f.destroyElements(at, t.Elem, 0, f.length(object{typ: t}))
	default:
		f.do(ctree.CallOf(f.model.Func(dtor, model.Complete), f.buildable(at, t)))
	}
}

func mentionsThis(x typed.Expr) bool {
	return typed.Contains(x, func(*typed.This) bool { return true })
}
