package model

// This file defines the struct types of vtables and calls through them. A slot of the library, a destructor's
// slot and the type information are there only if the program uses them.

import (
	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

// slot is a member of a vtable type: a function, the distance to an overrider, or else the type information.
type slot struct {
	fn      *types.Func
	to      *types.Class // the overrider's, for a distance
	name    string
	waiting []func() // fill the slot in the vtables made so far
	variant Variant
	used    bool
}

// slotsFor returns the slots that the virtual function f introduces, by variant.
func (m *Model) slotsFor(f *types.Func) []*slot {
	list := m.slots[f]
	if list == nil {
		list = []*slot{{fn: f}}
		if f.Kind == types.Destructor {
			list = append(list, &slot{fn: f, variant: Deleting, name: "deleting_dtor"})
			if !f.Library {
				m.dtorSlots = append(m.dtorSlots, list[0])
			}
		}
		m.slots[f] = list
	}
	return list
}

func (m *Model) slot(f *types.Func, v Variant) *slot {
	if v == Deleting {
		return m.slotsFor(f)[1]
	}
	return m.slotsFor(f)[0]
}

// rttiSlot returns the type information of the vtables that begin with root's.
func (m *Model) rttiSlot(root *types.Class) *slot {
	info := m.class(root)
	if info.rtti == nil {
		info.rtti = &slot{name: "rtti"}
	}
	return info.rtti
}

// present reports whether the vtable type has the slot.
func (s *slot) present() bool {
	return s.used || s.fn != nil && !s.fn.Library && s.fn.Kind != types.Destructor
}

func (s *slot) use() {
	s.used = true
	for len(s.waiting) > 0 {
		fill := s.waiting[0]
		s.waiting = s.waiting[1:]
		fill()
	}
}

func (s *slot) whenUsed(fill func()) {
	if s.used {
		fill()
	} else {
		s.waiting = append(s.waiting, fill)
	}
}

// keepDtorSlot gives one more of the user's virtual destructors a slot if no call has asked for one.
func (m *Model) keepDtorSlot() bool {
	if len(m.dtorSlots) == 0 {
		return false
	}
	s := m.dtorSlots[0]
	m.dtorSlots = m.dtorSlots[1:]
	if !m.slot(s.fn, Deleting).used && s.fn.Body != nil {
		s.use()
	}
	return true
}

func (m *Model) slotName(s *slot) string {
	if s.name == "" {
		for f, name := range m.names.Slots(m.layout.OwnSlots(s.fn.Class())) {
			m.slot(f, Complete).name = name
		}
	}
	return s.name
}

// vtableOwner returns the class whose vtable type c uses: c, or the first primary base that adds anything.
func (m *Model) vtableOwner(c *types.Class) *types.Class {
	for {
		primary := m.layout.Of(c).Primary
		if primary == nil || m.layout.HasOwnBaseTable(c) || len(m.layout.OwnSlots(c)) > 0 {
			return c
		}
		c = primary
	}
}

// vptrRoot returns the class whose struct declares the vptr that c uses, and how deep it is nested in c's.
func (m *Model) vptrRoot(c *types.Class) (root *types.Class, depth int) {
	for m.layout.Of(c).Primary != nil {
		c, depth = m.layout.Of(c).Primary, depth+1
	}
	return c, depth
}

func (m *Model) vtableType(c *types.Class) *ctree.Type {
	info := m.class(c)
	if info.vtableType != nil {
		return info.vtableType
	}
	if owner := m.vtableOwner(c); owner != c {
		info.vtableType = m.vtableType(owner)
		return info.vtableType
	}
	d := m.file.NewDef(cfile.RecordDef, cfile.RankVtableType, c, m.names.VtableType(c))
	d.Keyword, info.vtableType = "struct", ctree.TypeName(d.Sym)
	d.Build = func() ctree.Stmt { return &ctree.Record{Keyword: "struct", Tag: d.Sym, Items: m.vtableMembers(c)} }
	return info.vtableType
}

// ownSlots returns what c adds to its primary base's vtable type after its table of virtual bases.
func (m *Model) ownSlots(c *types.Class) (own []*slot) {
	for _, f := range m.layout.OwnSlots(c) {
		for _, s := range m.slotsFor(f) {
			if s.present() {
				own = append(own, s)
			}
		}
	}
	return append(own, m.class(c).distances...)
}

// vtableMembers returns the members of c's vtable type.
func (m *Model) vtableMembers(c *types.Class) []ctree.Stmt {
	var items []ctree.Stmt
	offset := libType("ptrdiff_t", "stddef.h")
	if primary := m.layout.Of(c).Primary; primary != nil {
		items = append(items, memberDecl(m.vtableType(primary), "primary"))
	} else if m.rttiSlot(c).used {
		items = append(items, memberDecl(ctree.TypeName(m.runtime.Symbol("cxx_rtti")), "rtti"))
	}
	if n := m.baseTableLength(c); n > 0 {
		items = append(items, memberDecl(ctree.ArrayOf(offset, ctree.Int(int64(n))), "vbase"))
	}
	for _, s := range m.ownSlots(c) {
		if s.fn != nil {
			var comments *types.Comments
			if s.fn.Body == nil { // no function will carry them
				comments = s.fn.Comments
			}
			items = cfile.Commented(items, comments, memberDecl(ctree.PointerTo(m.slotSignature(s.fn).unnamed(true)), m.slotName(s)))
		} else {
			items = append(items, memberDecl(offset, s.name), ctree.Remark("for the thunks to "+s.to.String()+"'s functions"))
		}
	}
	if len(items) == 0 {
		items = append(items, memberDecl(ctree.Basic("char"), "unused"), ctree.Remark("nothing is called through it"))
	}
	return items
}

// baseTableLength returns the length of the table of virtual bases that c adds to its vtable type.
func (m *Model) baseTableLength(c *types.Class) int {
	if !m.layout.HasOwnBaseTable(c) {
		return 0
	}
	return len(m.layout.VirtualBases(c)) + 1
}

// baseTableWord returns where that table begins, counted in pointers.
func (m *Model) baseTableWord(c *types.Class) int {
	if primary := m.layout.Of(c).Primary; primary != nil {
		primary = m.vtableOwner(primary)
		return max(m.baseTableWord(primary)+m.baseTableLength(primary)+len(m.ownSlots(primary)), 1)
	}
	if m.rttiSlot(c).used {
		return 2 // a cxx_rtti
	}
	return 0
}

// slotSignature returns the signature of f's slot. Even a destructor's takes the subobject.
func (m *Model) slotSignature(f *types.Func) Signature {
	return m.signature(f.Type.Sig, f.Params, m.thisType(f), nil)
}

// asPrimary returns the part of obj, of class c, that is its direct or indirect primary base.
func (m *Model) asPrimary(obj ctree.Expr, c, base *types.Class) ctree.Expr {
	x := obj
	for steps := 0; c != base; steps++ {
		if steps == maxSteps {
			return viewAs(m.Subobject(base), obj, nil, nil)
		}
		l, part := m.layout.Of(c), naming.Base
		if l.PrimaryVirtual {
			part = naming.PrimaryBase
		}
		x, c = m.dot(x, c, m.names.Part(c, l.Primary, part)), l.Primary
	}
	return x
}

// vptr returns the lvalue of the vptr of obj, whose class is c.
func (m *Model) vptr(obj ctree.Expr, c *types.Class) ctree.Expr {
	root, _ := m.vptrRoot(c)
	return m.dot(m.asPrimary(obj, c, root), root, m.names.Part(root, root, naming.Vptr))
}

// vtableMember returns a member that owner, which is c or a primary base of it, adds to obj's vtable.
func (m *Model) vtableMember(obj ctree.Expr, c, owner *types.Class, name string) ctree.Expr {
	p := m.vptr(obj, c)
	if m.layout.Of(owner).Primary != nil {
		p = ctree.CastTo(pointerToConst(m.vtableType(owner)), p)
	}
	return ctree.Arrow(p, name)
}

// tableOwner returns the class whose table of virtual bases c uses.
func (m *Model) tableOwner(c *types.Class) *types.Class {
	for !m.layout.HasOwnBaseTable(c) {
		c = m.layout.Of(c).Primary
	}
	return c
}

// baseTable returns the array of the offsets from obj to its virtual bases.
func (m *Model) baseTable(obj ctree.Expr, c *types.Class) ctree.Expr {
	return m.vtableMember(obj, c, m.tableOwner(c), "vbase")
}

// vbaseIndex returns the constant for v's position in c's table of virtual bases.
func (m *Model) vbaseIndex(c, v *types.Class) ctree.Expr {
	c = m.tableOwner(c)
	info := m.class(c)
	if info.vbaseIndexes == nil {
		d, list := m.file.NewList(cfile.RankMemberType, c), &ctree.Record{Keyword: "enum"}
		for _, base := range m.layout.VirtualBases(c) {
			sym := m.file.NewSymbol(d, m.names.VirtualBaseIndex(c, base))
			info.vbaseIndexes = append(info.vbaseIndexes, sym)
			list.Items = append(list.Items, &ctree.Enumerator{Sym: sym})
		}
		list.Items[0].(*ctree.Enumerator).Value, d.Decl = ctree.Int(1), list
	}
	return info.vbaseIndexes[m.layout.VirtualBaseIndex(c, v)-1]
}

// Virtual returns the function and the "this" for a virtual call of f on obj, which has f's class.
func (m *Model) Virtual(obj ctree.Expr, f *types.Func, v Variant) (fn, this ctree.Expr) {
	first := m.layout.Slot(f)
	s := m.slot(first, v)
	s.use()
	return m.vtableMember(obj, f.Class(), first.Class(), m.slotName(s)), ctree.Addr(m.asPrimary(obj, f.Class(), first.Class()))
}
