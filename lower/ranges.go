// Range-based for statements [stmt.ranged]. Over contiguous elements the iterators become plain pointers, and a
// reference to the element is the iterator itself.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (f *function) rangeFor(s *typed.RangeFor) {
	if s.Range != nil {
		f.loopRange = s.Range.Var
		f.keepsRange = s.KeepsTemporaries
		f.stmt(s.Range)
		f.pos = s.Pos
	}
	f.loop(s.Loop, func() { f.declareIterators(s) })
}

func (f *function) declareIterators(s *typed.RangeFor) {
	if s.Element == nil || !types.Same(s.Iterator.Type, s.End.Type) {
		f.loopInit(s.Loop)
		return
	}
	if f.idioms.WrapsPointer(s) {
		f.declareUnwrapped(s.Iterator)
		f.declareUnwrapped(s.End)
	} else {
		f.loopInit(s.Loop)
	}
	f.nameAfterElement(s)
}

// declareUnwrapped declares the pointer in the iterator v instead of v.
func (f *function) declareUnwrapped(v *types.Var) {
	field := v.Type.Class.Fields[0]
	init := f.idioms.PointerIn(v)
	decl := newLocal(v.Name, f.model.Type(field.Type), nil, steady)
	localOf(decl.Sym).typ = field.Type
	f.full(init, func() {
		decl.Init = f.converted(init)
		f.emit(decl)
	})
	if f.unwrapped == nil {
		f.unwrapped = map[*types.Var]ctree.Expr{}
	}
	f.unwrapped[v] = decl.Sym
}

// pointerOf returns the C variable for the iterator v.
func (f *function) pointerOf(v *types.Var) ctree.Expr {
	if c := f.unwrapped[v]; c != nil {
		return c
	}
	return f.places[v]
}

// nameAfterElement lets the iterator stand for the loop's variable, if that is a reference to what it points to.
func (f *function) nameAfterElement(s *typed.RangeFor) {
	v, it := s.Element, f.pointerOf(s.Iterator)
	info := localOf(it)
	if !v.Type.IsRef() || v.Type.Elem.Kind == types.Array || info == nil || info.typ.Kind != types.Pointer {
		return
	}
	if !f.idioms.IsPointee(v.Init, s.Iterator, f.unwrapped[s.Iterator] != nil) || !isImplicitInC(info.typ.Elem, v.Type.Elem) {
		return
	}
	for _, bound := range []*local{info, localOf(f.pointerOf(s.End))} {
		bound.decl.Type = f.model.Type(v.Type)
	}
	info.decl.Sym.Name, info.Generated = v.Name, v.Generated
	f.places[v] = ctree.Deref(it)
	f.aliased = v
}
