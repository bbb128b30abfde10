package model

// This file defines the vtables themselves, and installs them in constructors and destructors. A class with
// virtual bases is handed its vtables in a VTT when it is a base, since only the complete object knows the offsets.

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

// vtable is a constant vtable in the C.
type vtable struct {
	*layout.Vtable
	def     *cfile.Def
	offsets map[*types.Class][]ctree.Expr // the designated entries of each sharer's table of virtual bases
	filled  map[*slot]ctree.Expr
}

// vtablesOf returns the vtable for each vptr of s's class, while s is the most derived subobject.
func (m *Model) vtablesOf(s *layout.Subobject) []*vtable {
	if tables, ok := m.vtables[s]; ok {
		return tables
	}
	var tables []*vtable
	made := map[*layout.Vtable]*vtable{}
	for _, source := range s.Vtables() {
		if made[source] == nil {
			made[source] = m.newVtable(source)
		}
		tables = append(tables, made[source])
	}
	m.vtables[s] = tables
	return tables
}

func (m *Model) newVtable(source *layout.Vtable) *vtable {
	dynamic, outer := source.Dynamic, source.Sharers[0]
	c := dynamic.Object().Root().Class
	name := m.names.Vtable(source)
	var note string
	if dynamic.From != nil {
		note = m.constructionNote(dynamic)
	} else if len(c.Bases) > 1 || m.HasVBases(c) {
		note = "Vtables of a finished " + c.String() + "."
	}
	t := &vtable{Vtable: source, def: m.file.NewDef(cfile.VarDef, cfile.RankTable, c, name), filled: map[*slot]ctree.Expr{}}
	t.def.Note = note
	t.def.Build = func() ctree.Stmt {
		init := &ctree.Init{Elems: m.vtableElems(t, m.vtableOwner(outer.Class))}
		return &ctree.Var{Type: qualified(m.vtableType(outer.Class), types.Const), Sym: t.def.Sym, Init: init}
	}
	m.fillOffsets(t)
	m.fillSlots(t)
	return t
}

func (m *Model) constructionNote(s *layout.Subobject) string {
	return "Construction vtables: " + s.Class.String() + "'s functions, with " + s.Object().Root().Class.String() + "'s offsets."
}

func (m *Model) fillOffsets(t *vtable) {
	for _, s := range t.Sharers {
		if !m.layout.HasOwnBaseTable(s.Class) {
			continue
		}
		if t.offsets == nil {
			t.offsets = map[*types.Class][]ctree.Expr{}
		}
		for _, v := range m.layout.VirtualBases(s.Class) {
			value := orZero(m.distance(s, s.Object().VirtualBase(v)))
			path := &ctree.Index{X: &ctree.Member{Name: "vbase"}, Index: m.vbaseIndex(s.Class, v)}
			t.offsets[s.Class] = append(t.offsets[s.Class], &ctree.Designated{Path: path, Value: value})
		}
	}
}

func (m *Model) fillSlots(t *vtable) {
	root, _ := m.vptrRoot(t.Sharers[0].Class)
	rtti := m.rttiSlot(root)
	rtti.whenUsed(func() { t.filled[rtti] = m.rttiEntry(t.Vtable) })
	for _, e := range t.Entries {
		final := e.Final.Func
		for _, s := range m.slotsFor(e.Slot) {
			if staysEmpty(t.Vtable, final) {
				continue
			}
			fill := func() { m.fill(t, s, e) }
			if s.present() && (final.Body != nil || final.Pure || m.program.Main == nil) {
				fill()
			} else {
				s.whenUsed(fill)
			}
		}
	}
}

// staysEmpty reports whether the slots of t that would lead to final are never called. No object is destroyed
// through the vtable while it is abstract or a base under construction.
func staysEmpty(t *layout.Vtable, final *types.Func) bool {
	return final.Deleted || final.Kind == types.Destructor && (t.Dynamic.From != nil || t.Dynamic.Class.Abstract)
}

// vtableElems returns the designated values of the part of t that has the vtable type of owner.
func (m *Model) vtableElems(t *vtable, owner *types.Class) []ctree.Expr {
	var elems []ctree.Expr
	add := func(s *slot) {
		if value := t.filled[s]; value != nil {
			elems = append(elems, ctree.Field(m.slotName(s), value))
		}
	}
	if primary := m.layout.Of(owner).Primary; primary == nil {
		add(m.rttiSlot(owner))
	} else if inner := m.vtableElems(t, m.vtableOwner(primary)); len(inner) > 0 {
		elems = append(elems, ctree.Field("primary", &ctree.Init{Elems: inner}))
	}
	elems = append(elems, t.offsets[owner]...)
	for _, s := range m.ownSlots(owner) {
		add(s)
	}
	return elems
}

// vtableAddress returns the value of a vptr that points to t.
func (m *Model) vtableAddress(t *vtable) ctree.Expr {
	var x ctree.Expr = t.def.Sym
	owner := m.vtableOwner(t.Sharers[0].Class)
	for steps := 0; m.layout.Of(owner).Primary != nil; steps++ {
		if steps == 2 {
			root, _ := m.vptrRoot(owner)
			return ctree.CastTo(pointerToConst(m.vtableType(root)), ctree.Addr(t.def.Sym))
		}
		x, owner = ctree.Dot(x, "primary"), m.vtableOwner(m.layout.Of(owner).Primary)
	}
	return ctree.Addr(x)
}

// vttShape is the struct that tells a constructor or destructor of a base which vtables to install.
type vttShape struct {
	typ    *ctree.Type
	vptrs  []string                // a member for each of the class's Vptrs
	nested map[*types.Class]string // a member for each direct non-virtual base that takes a VTT itself
}

func (m *Model) vttType(c *types.Class) *ctree.Type { return m.vttShape(c).typ }

func (m *Model) vttShape(c *types.Class) *vttShape {
	info := m.class(c)
	if info.vtt != nil {
		return info.vtt
	}
	d := m.file.NewDef(cfile.RecordDef, cfile.RankDerivedType, c, m.names.VTTType(c))
	d.Keyword, d.Note = "struct", "The vtables that a "+c.String()+" installs as a base; the complete object chooses them."
	shape := &vttShape{typ: ctree.TypeName(d.Sym), nested: map[*types.Class]string{}}
	taken, decl := naming.Set{}, &ctree.Record{Keyword: "struct", Tag: d.Sym}
	for _, s := range m.layout.Object(c).Vptrs() {
		root, _ := m.vptrRoot(s.Class)
		name := m.names.VptrInVTT(taken, s)
		shape.vptrs, decl.Items = append(shape.vptrs, name), append(decl.Items, memberDecl(pointerToConst(m.vtableType(root)), name))
	}
	for _, b := range c.Bases {
		if !b.Virtual && m.HasVBases(b.Class) {
			shape.nested[b.Class] = m.names.BaseInVTT(taken, b.Class)
			decl.Items = append(decl.Items, memberDecl(pointerToConst(m.vttType(b.Class)), shape.nested[b.Class]))
		}
	}
	d.Decl, info.vtt = decl, shape
	return shape
}

type vttKey struct{ s *layout.Subobject }

// vtt returns the address of the VTT for the base subobject s.
func (m *Model) vtt(s *layout.Subobject) ctree.Expr {
	return ctree.Addr(m.helper(vttKey{s}, func() *ctree.Symbol {
		var nested []ctree.Expr
		for _, base := range s.Bases {
			if !base.Virtual && m.HasVBases(base.Class) {
				nested = append(nested, m.vtt(base))
			}
		}
		init := &ctree.Init{}
		for _, t := range m.vtablesOf(s) {
			init.Elems = append(init.Elems, m.vtableAddress(t))
		}
		init.Elems = append(init.Elems, nested...)
		c := s.Object().Root().Class
		d := m.file.NewDef(cfile.VarDef, cfile.RankTable, c, m.names.VTT(s))
		d.Note = m.constructionNote(s)
		d.Decl = &ctree.Var{Type: qualified(m.vttType(s.Class), types.Const), Sym: d.Sym, Init: init}
		return d.Sym
	}))
}

// BaseVTT returns the VTT that a constructor or destructor of c hands to that of a base, or nil if it takes none.
func (m *Model) BaseVTT(c *types.Class, sig Signature, base *types.Class, virtual bool) ctree.Expr {
	switch o := m.layout.Object(c); {
	case !m.HasVBases(base):
		return nil
	case sig.VTT != nil:
		return ctree.Arrow(sig.VTT, m.vttShape(c).nested[base])
	case virtual:
		return m.vtt(o.VirtualBase(base))
	default:
		bases := o.Root().Bases
		return m.vtt(bases[slices.IndexFunc(bases, func(s *layout.Subobject) bool { return s.Class == base && !s.Virtual })])
	}
}

// SetVptrs makes c the dynamic type of the object of a constructor or destructor ([class.cdtor]).
func (m *Model) SetVptrs(c *types.Class, sig Signature) []ctree.Stmt {
	if !m.layout.IsDynamic(c) {
		return nil
	}
	var list []ctree.Stmt
	o, self := m.layout.Object(c), ctree.Deref(sig.This)
	for i, s := range o.Vptrs() {
		if sig.VTT != nil {
			list = append(list, ctree.Assign(m.vptr(m.ToBase(self, s.Path(), false), s.Class), ctree.Arrow(sig.VTT, m.vttShape(c).vptrs[i])))
		} else if t := m.vtablesOf(o.Root())[i]; t.Sharers[0] == s {
			list = append(list, ctree.Assign(m.vptr(m.within(self, s), s.Class), m.vtableAddress(t)))
		}
	}
	return list
}

// EarlyVptrs lets the initializer of a base convert "this" to a virtual base.
func (m *Model) EarlyVptrs(c *types.Class, sig Signature) []ctree.Stmt {
	if !m.HasVBases(c) {
		return nil
	}
	return m.SetVptrs(c, sig)[:1]
}
