package model

// This file fills vtable slots. A thunk leads from the base that a call came through to the final overrider,
// and converts a covariant result back ([class.virtual]).

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// thunkKey identifies a thunk. One that crosses no virtual step is expressed in the overrider's own class,
// and serves all classes derived from that.
type thunkKey struct {
	layout.Entry
	variant Variant
}

// fill puts the function for e into the slot s of t.
func (m *Model) fill(t *vtable, s *slot, e layout.Entry) {
	final := e.Final.Func
	slotType := func() *ctree.Type { return ctree.PointerTo(m.slotSignature(e.Slot).unnamed(false)) }
	switch {
	case final.Pure:
		t.filled[s] = ctree.CastTo(slotType(), m.runtime.Symbol("cxx_pure_virtual"))
	case m.fitsSlot(e, s.variant):
		t.filled[s] = m.Func(final, s.variant)
	case final.Type.Sig.Variadic:
		if e.Via.Offset() != e.Final.In.Offset() || !m.AtZero(m.resultPath(final, e.Slot)) {
			m.file.Refuse(final.Pos, "a variadic virtual function that overrides one at another address")
		}
		t.filled[s] = ctree.CastTo(slotType(), m.Func(final, s.variant))
	default:
		local, fixed := m.localize(e)
		if fixed || final.Kind == types.Destructor || !m.share(t, s, e) {
			t.filled[s] = m.helper(thunkKey{local, s.variant}, func() *ctree.Symbol { return m.thunk(local, s.variant) })
		}
	}
}

// fitsSlot reports whether the overrider has the type of its slot, and so needs no thunk.
func (m *Model) fitsSlot(e layout.Entry, v Variant) bool {
	final := e.Final.Func
	return final == e.Slot && (final.Kind != types.Destructor || v == Deleting || !m.HasVBases(final.Class()))
}

// localize restates e in a complete object of the overrider's class, if the distance is the same in all objects.
func (m *Model) localize(e layout.Entry) (local layout.Entry, fixed bool) {
	var path types.Path
	for s := e.Via; s != e.Final.In; s = s.From {
		if s.Virtual {
			return e, false
		}
		path = append(path, s.Via)
	}
	slices.Reverse(path)
	root := m.layout.Object(e.Final.In.Class).Root()
	return layout.Entry{Slot: e.Slot, Via: root.Follow(path), Final: layout.Overrider{Func: e.Final.Func, In: root}}, true
}

func (m *Model) thunk(e layout.Entry, v Variant) *ctree.Symbol {
	final, c := e.Final.Func, e.Via.Object().Root().Class
	target := m.Func(final, v)
	d := m.file.NewDef(cfile.FuncDef, cfile.RankThunk, c, m.names.Thunk(target, e))
	d.Note = "Thunks: from the base that the call came through to the overrider."

	var minus, plus ctree.Expr
	if e.Via.Offset() != e.Final.In.Offset() {
		minus, plus = m.offset(e.Via), m.offset(e.Final.In)
	}
	return m.defineThunk(d, m.slotSignature(e.Slot), e, v, minus, plus)
}

// defineThunk defines d to call e's overrider on "this", less minus, plus plus.
func (m *Model) defineThunk(d *cfile.Def, sig Signature, e layout.Entry, v Variant, minus, plus ctree.Expr) *ctree.Symbol {
	final := e.Final.Func
	object := qualified(m.Subobject(final.Class()), final.Type.Sig.Quals)
	if final.Kind == types.Destructor && v == Complete {
		object = m.completeType(final.Class())
	}
	call := ctree.CallOf(m.Func(final, v), sig.forward(ctree.Addr(viewAs(object, ctree.Deref(sig.This), minus, plus)))...)
	path := m.resultPath(final, e.Slot)
	if len(path) == 0 {
		return m.defineFunc(d, sig.Type, returning(sig.Type, call))
	}
	// Even a reference is null if the overrider threw.
	result := &ctree.Var{Type: m.Type(final.Type.Sig.Result.Unqualified()), Sym: local("result"), Init: call}
	base := ctree.Addr(m.ToBase(ctree.Deref(result.Sym), path, false))
	return m.defineFunc(d, sig.Type, result, &ctree.Return{X: &ctree.Conditional{Cond: result.Sym, Then: base, Else: ctree.Null()}})
}

// resultPath leads from the class that f returns to the class that a function it overrides returns.
// It goes by way of the overriders in between, each of which has an unambiguous step.
func (m *Model) resultPath(f, overridden *types.Func) types.Path {
	from, to := f.Type.Sig.Result.Elem, overridden.Type.Sig.Result.Elem
	if from == nil || from.Kind != types.Record || from.Class == to.Class {
		return nil
	}
	var found []*layout.Subobject
	for _, s := range m.layout.Object(from.Class).Subobjects {
		if s.Class == to.Class {
			found = append(found, s)
		}
	}
	for _, between := range f.Overrides {
		if len(found) > 1 && between != overridden && overrides(between, overridden) {
			return append(m.resultPath(f, between), m.resultPath(between, overridden)...)
		}
	}
	return found[0].Path()
}

func overrides(f, g *types.Func) bool {
	return slices.ContainsFunc(f.Overrides, func(next *types.Func) bool { return next == g || overrides(next, g) })
}
