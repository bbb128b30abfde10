package model

// This file describes types for typeid, dynamic_cast and handlers. A class lists all its base subobjects, so
// the runtime never walks paths.

import (
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// Typeid returns the std::type_info lvalue for t ([expr.typeid]).
func (m *Model) Typeid(t *types.Type) ctree.Expr { return m.descriptor(t.NonRef().Unqualified()) }

// ThrownType returns the address of the description of t that handlers are matched with.
func (m *Model) ThrownType(t *types.Type) ctree.Expr { return ctree.Addr(m.Typeid(t)) }

// useRTTI has the vtables that objects of class c may have say what the dynamic type is.
func (m *Model) useRTTI(c *types.Class) (root *types.Class) {
	root, _ = m.vptrRoot(c)
	m.rttiSlot(root).use()
	return root
}

// DynamicTypeid returns the std::type_info lvalue for the dynamic type of obj, whose class is c.
func (m *Model) DynamicTypeid(obj ctree.Expr, c *types.Class) ctree.Expr {
	return ctree.Deref(ctree.Dot(m.vtableMember(obj, c, m.useRTTI(c), "rtti"), "type"))
}

// DynamicCast converts a pointer, which may be null, to class to or, if that is nil, to the most derived object.
func (m *Model) DynamicCast(pointer ctree.Expr, from, to *types.Class) ctree.Expr {
	m.useRTTI(from)
	if to == nil {
		return ctree.CallOf(m.runtime.Symbol("cxx_most_derived"), pointer)
	}
	call := ctree.CallOf(m.runtime.Symbol("cxx_dynamic_cast"), pointer, m.ThrownType(from.Type), m.ThrownType(to.Type))
	return ctree.CastTo(ctree.PointerTo(m.Subobject(to)), call)
}

func (m *Model) rttiEntry(t *layout.Vtable) ctree.Expr {
	return &ctree.Init{Elems: []ctree.Expr{m.ThrownType(t.Dynamic.Class.Type), orZero(m.distance(t.Sharers[0], t.Dynamic))}}
}

func orZero(x ctree.Expr) ctree.Expr {
	if x == nil {
		return ctree.Int(0)
	}
	return x
}

type descriptorKey struct{ typ string }

// descriptor returns the one cxx_type object for the unqualified type t.
func (m *Model) descriptor(t *types.Type) *ctree.Symbol {
	return m.helper(descriptorKey{types.Key(t)}, func() *ctree.Symbol {
		init := &ctree.Init{Elems: []ctree.Expr{ctree.Field("name", ctree.Quote(m.mangle(t)))}}
		init.Elems = append(init.Elems, m.describe(t)...)
		var d *cfile.Def
		if t.Kind == types.Record {
			d = m.file.NewDef(cfile.VarDef, cfile.RankTable, t.Class, m.names.TypeInfo(t))
		} else {
			d = m.file.NewDef(cfile.VarDef, cfile.RankTable, nil, m.names.TypeInfo(t))
			d.Home.Library = true
		}
		d.Decl = &ctree.Var{Type: qualified(ctree.TypeName(m.runtime.Symbol("cxx_type")), types.Const), Sym: d.Sym, Init: init}
		return d.Sym
	})
}

// describe returns what the conversions of a handler need to know about t ([except.handle]).
func (m *Model) describe(t *types.Type) []ctree.Expr {
	kind := func(name string) ctree.Expr { return ctree.Field("kind", m.runtime.Symbol(name)) }
	switch t.Kind {
	case types.Record:
		if !t.Class.Complete || len(t.Class.Bases) == 0 {
			return nil
		}
		return []ctree.Expr{ctree.Field("bases", m.baseList(t.Class))}
	case types.Void:
		return []ctree.Expr{kind("cxx_void")}
	case types.NullPtr:
		return []ctree.Expr{kind("cxx_nullptr")}
	case types.Function:
		if !t.Sig.Noexcept {
			return []ctree.Expr{kind("cxx_function")}
		}
		throwing := *t.Sig
		throwing.Noexcept = false
		return []ctree.Expr{kind("cxx_function"), ctree.Field("target", m.ThrownType(types.FunctionOf(&throwing)))}
	case types.Pointer, types.MemberPointer:
		list := []ctree.Expr{kind("cxx_pointer"), ctree.Field("target", m.ThrownType(t.Elem))}
		if t.Kind == types.MemberPointer {
			list = append(list, ctree.Field("owner", m.ThrownType(t.Owner)))
		}
		if t.Elem.Quals != 0 {
			list = append(list, ctree.Field("quals", ctree.Int(int64(t.Elem.Quals))))
		}
		return list
	default:
		return nil
	}
}

// baseList defines the table of c's base subobjects, which ends with an empty row.
func (m *Model) baseList(c *types.Class) *ctree.Symbol {
	o := m.layout.Object(c)
	public := make([]bool, len(o.Subobjects))
	markPublic(o.Root(), public)
	init := &ctree.Init{}
	for _, s := range o.Subobjects[1:] {
		row := []ctree.Expr{ctree.Field("type", m.ThrownType(s.Class.Type))}
		top, path := nonVirtualPart(s)
		if top.Virtual {
			entry := &ctree.Index{X: &ctree.Lit{Text: "vbase"}, Index: m.vbaseIndex(c, top.Class)}
			row = append(row, ctree.Field("vbase", offsetof(m.vtableType(m.tableOwner(c)), entry)))
		}
		if offset := m.pathOffset(path); offset != nil {
			row = append(row, ctree.Field("offset", offset))
		}
		if !public[s.Index] {
			row = append(row, ctree.Field("hidden", ctree.Lib("true", "stdbool.h")))
		}
		init.Elems = append(init.Elems, &ctree.Init{Elems: row})
	}
	init.Elems = append(init.Elems, &ctree.Init{})
	d := m.file.NewDef(cfile.VarDef, cfile.RankTable, c, m.names.BaseList(c))
	d.Decl = &ctree.Var{Type: ctree.ArrayOf(qualified(ctree.TypeName(m.runtime.Symbol("cxx_base")), types.Const), nil), Sym: d.Sym, Init: init}
	return d.Sym
}

func markPublic(s *layout.Subobject, public []bool) {
	public[s.Index] = true
	for i, base := range s.Bases {
		if s.Class.Bases[i].Access == types.Public && !public[base.Index] {
			markPublic(base, public)
		}
	}
}
