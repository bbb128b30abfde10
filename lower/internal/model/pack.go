package model

// This file chooses the "#pragma pack" for a class's struct. The pragma limits the alignment of all members and of
// the struct itself, where the packed attribute leaves some members aligned and can be combined with alignas.

import (
	"fmt"
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

// pack returns the argument of the "#pragma pack" that c's members need, or 0.
func (m *Model) pack(c *types.Class) int64 {
	if !c.Packed && !slices.ContainsFunc(c.Fields, func(f *types.Field) bool { return f.Packed }) {
		return c.Pack
	}
	align := m.layout.Of(c).Align
	misplaced := func(f *types.Field) bool {
		return !f.IsBitField && m.layout.FieldOffset(f)%min(align, m.layout.Alignof(f.Type)) != 0
	}
	if c.Pack > 0 || m.HasVBases(c) || slices.ContainsFunc(c.Fields, misplaced) {
		return 1 // padding is then written out
	}
	return align
}

// packsInside reports whether r is aligned more strictly than its pragma allows. Its members then stand in an
// anonymous struct, and only that is packed.
func (m *Model) packsInside(r *record) bool {
	pack := m.pack(r.class)
	return pack > 0 && pack < r.align
}

// The names of that struct and of the union around it in C99, which has no anonymous members. They are alone in
// their scopes but for the union's anchor.
const (
	alignedName = "aligned"
	packedName  = "packed"
)

// packedPath returns the way from r's struct to its members in C99.
func (m *Model) packedPath(r *record) string {
	if m.packsInside(r) {
		return alignedName + "." + packedName + "."
	}
	return ""
}

// outerPack returns the pragma that r's struct itself stands under, or 0.
func (m *Model) outerPack(r *record) int64 {
	if m.packsInside(r) {
		return 0
	}
	return m.pack(r.class)
}

// underPack returns item between the pragmas that give it the packing pack, which may be 0 for none.
func underPack(pack int64, item ctree.Stmt) []ctree.Stmt {
	pop := &ctree.Verbatim{Text: "#pragma pack(pop)"}
	if pack == 0 { // tcc takes no "push" without a number
		return []ctree.Stmt{&ctree.Verbatim{Text: "#pragma pack(push, 1)"}, &ctree.Verbatim{Text: "#pragma pack()"}, item, pop}
	}
	return []ctree.Stmt{&ctree.Verbatim{Text: fmt.Sprintf("#pragma pack(push, %d)", pack)}, item, pop}
}

// packInside moves the members written so far into a packed anonymous struct, in a union that has r's alignment.
func (w *writer) packInside() {
	c := w.r.class
	flexible := func(f *types.Field) bool { return f.Type.Kind == types.Array && f.Type.Len <= 0 }
	if slices.ContainsFunc(c.Fields, flexible) {
		w.fail()
	}
	w.align = w.r.align
	packed := underPack(w.pack(c), w.holder(packedName, keyword(c), w.items...))
	w.items = []ctree.Stmt{w.holder(alignedName, "union", append(packed, w.anchor())...)}
	w.at = roundUp(w.at, 8*w.align)
}

// repacked returns the member f, written as item. An anonymous struct or union has a packing of its own.
func (w *writer) repacked(f *types.Field, item ctree.Stmt) []ctree.Stmt {
	if _, inPlace := item.(*ctree.Record); inPlace {
		if pack := w.outerPack(w.subRecord(anonymous(f))); pack != w.pack(w.r.class) {
			return underPack(pack, item)
		}
	}
	return []ctree.Stmt{item}
}
