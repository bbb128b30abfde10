package model

// This file answers, once the file is finished, what things are called in it. It adds nothing to the file.

import (
	"slices"
	"strings"

	"unplus/internal/cnames"
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// index is the cnames.Index of a Model.
type index struct {
	m            *Model
	constructors map[*types.Class][]*types.Func // made on first use
}

// Index returns the names of the finished file.
func (m *Model) Index() cnames.Index { return &index{m: m} }

// emittedName returns the name of x if that is a symbol that the file has.
func emittedName(x ctree.Expr) string {
	sym, _ := x.(*ctree.Symbol)
	if d := cfile.DefOf(sym); d != nil && d.Reached() {
		return sym.Name
	}
	return ""
}

func (x *index) Struct(c *types.Class) (subobject, complete string) {
	info := x.m.class(c)
	if info.subType != nil {
		subobject = emittedName(info.subType.Sym)
	}
	switch {
	case !x.m.HasVBases(c):
		complete = subobject
	case info.completeType != nil:
		complete = emittedName(info.completeType.Sym)
	}
	return subobject, complete
}

func (x *index) Member(s *layout.Subobject) string { return designator(x.m.within(local(""), s)) }

func (x *index) Vptr(s *layout.Subobject) string {
	return designator(x.m.vptr(x.m.within(local(""), s), s.Class))
}

// designator spells the members on the way from a symbol to x. It is empty if C gets there by a cast.
func designator(x ctree.Expr) string {
	var names []string
	for {
		switch step := x.(type) {
		case *ctree.Member:
			names, x = append(names, step.Name), step.X
		case *ctree.Symbol:
			slices.Reverse(names)
			return strings.Join(names, ".")
		default:
			return ""
		}
	}
}

func (x *index) Field(f *types.Field) string {
	if x.m.takesNoRoom(f) || anonymous(f) != nil {
		return ""
	}
	return x.m.fieldName(f)
}

func (x *index) Func(f *types.Func, base bool) string {
	if base {
		return x.variant(f, x.m.normalize(f, Base))
	}
	return x.variant(f, Complete)
}

func (x *index) variant(f *types.Func, v Variant) string {
	if d := x.m.work[Work{Func: f, Variant: v}]; d != nil {
		return emittedName(d.Sym)
	}
	return ""
}

func (x *index) Var(v *types.Var) string {
	if d := x.m.work[Work{Var: v}]; d != nil {
		return emittedName(d.Sym)
	}
	return ""
}

func (x *index) Constructors(c *types.Class) []*types.Func {
	if x.constructors == nil {
		x.constructors = map[*types.Class][]*types.Func{}
		for _, d := range x.m.file.Defs() {
			if f := d.Func; d.Reached() && f != nil && f.Kind == types.Constructor && !slices.Contains(x.constructors[f.Class()], f) {
				x.constructors[f.Class()] = append(x.constructors[f.Class()], f)
			}
		}
	}
	return x.constructors[c]
}

func (x *index) Vtable(source *layout.Vtable) cnames.Vtable {
	var result cnames.Vtable
	root, _ := x.m.vptrRoot(source.Sharers[0].Class)
	result.RTTI = x.m.rttiSlot(root).used
	var filled map[*slot]ctree.Expr
	for _, t := range x.m.vtables[source.Dynamic] {
		if t.Sharers[0] == source.Sharers[0] && t.def.Reached() {
			result.Name, filled = t.def.Sym.Name, t.filled
		}
	}
	for _, e := range source.Entries {
		for _, s := range x.m.slotsFor(e.Slot) {
			if s.present() {
				result.Slots = append(result.Slots, x.slot(source, e, s, filled[s]))
			}
		}
	}
	return result
}

// slot describes a slot of t. Its value is nil if it is not filled, or if the file lacks t.
func (x *index) slot(t *layout.Vtable, e layout.Entry, s *slot, value ctree.Expr) cnames.Slot {
	final := e.Final.Func
	result := cnames.Slot{Entry: e, Name: x.m.slotName(s), Deleting: s.variant == Deleting, Empty: staysEmpty(t, final)}
	if result.Empty {
		return result
	}
	if cast, ok := value.(*ctree.Cast); ok {
		value = cast.X
	}
	result.Value, result.Target = emittedName(value), x.variant(final, s.variant)
	result.Thunk = !final.Pure && !final.Type.Sig.Variadic && !x.m.fitsSlot(e, s.variant)
	return result
}

func (x *index) VTT(s *layout.Subobject) string { return emittedName(x.m.helpers[vttKey{s}]) }

func (x *index) VirtualBaseIndex(c, v *types.Class) string {
	if indexes := x.m.class(x.m.tableOwner(c)).vbaseIndexes; indexes != nil {
		return emittedName(indexes[x.m.layout.VirtualBaseIndex(c, v)-1])
	}
	return ""
}

func (x *index) BaseTableWord(c *types.Class) int { return x.m.baseTableWord(x.m.tableOwner(c)) }

func (x *index) SlotWord(f *types.Func) int {
	introducer := x.m.layout.Slot(f)
	c := introducer.Class()
	i := slices.IndexFunc(x.m.ownSlots(c), func(s *slot) bool { return s.fn == introducer && s.variant != Deleting })
	if i < 0 {
		return -1
	}
	return x.m.baseTableWord(c) + x.m.baseTableLength(c) + i
}

func (x *index) Upcast(c, v *types.Class) string { return emittedName(x.m.helpers[upcastKey{c, v}]) }

func (x *index) MemberConversion(convert *typed.Convert) cnames.MemberConversion {
	m, c := x.m, conversionOf(convert)
	fn := m.helpers[conversionKey{m.layout.Object(c.derived).Root().Follow(convert.Path), c.toBase}]
	result := cnames.MemberConversion{Func: emittedName(fn)}
	if result.Func != "" {
		for _, u := range cfile.DefOf(fn).Uses {
			if u.Def.Kind == cfile.VarDef {
				result.Map = u.Def.Sym.Name
			}
		}
	}
	from, to := c.ends()
	for _, entered := range append([]*types.Class{nil}, m.layout.VirtualBases(from)...) {
		after, moves := m.mapEntered(c, entered)
		rule := cnames.MemberRule{Index: m.layout.VirtualBaseIndex(to, after)}
		if moves && c.toBase {
			rule.Delta = -m.layout.PathOffset(c.rest)
		} else if moves {
			rule.Delta = m.layout.PathOffset(c.rest)
		}
		result.Rules = append(result.Rules, rule)
	}
	return result
}

func (x *index) MemberThunk(address *typed.MemberAddress) string {
	switch f := address.Func; {
	case f == nil:
		return emittedName(x.m.runtime.Symbol("member_is_data"))
	case f.Virtual:
		return emittedName(x.m.helpers[memberKey{x.m.layout.Slot(f)}])
	case f.Type.Sig.Variadic:
		return x.variant(f, Complete)
	default:
		return emittedName(x.m.helpers[memberKey{f}])
	}
}

func (x *index) Locate() {
	m := x.m
	for key, sym := range m.helpers {
		switch key := key.(type) {
		case thunkKey:
			locate(cfile.DefOf(sym), key.Final.Func.Pos)
		case overriding:
			locate(cfile.DefOf(sym), key.final.Pos)
		case memberKey:
			locate(cfile.DefOf(sym), key.fn.Pos)
		}
	}
	for w, d := range m.work {
		if w.Var != nil {
			locate(d, w.Var.Pos)
		}
	}
	for e, t := range m.named {
		if d := cfile.DefOf(t.Sym); d != nil && d.Home == m.file.SectionOf(e) && d.Kind == cfile.PlainDef {
			locate(d, e.Declared().Pos)
		}
	}
	for _, d := range m.file.Defs() {
		if c := d.Home.Class; c != nil && !c.Library {
			locate(d, c.Pos)
			x.locateMembers(d, c)
		}
	}
}

func locate(d *cfile.Def, pos source.Pos) {
	if d != nil && d.Decl != nil && d.Decl.Origin().Pos == 0 {
		d.Decl.Origin().Pos = pos
	}
}

// locateMembers places the members of d, if that is the struct or the vtable type of c.
func (x *index) locateMembers(d *cfile.Def, c *types.Class) {
	record, ok := d.Decl.(*ctree.Record)
	if !ok {
		return
	}
	places := map[string]source.Pos{}
	switch info := x.m.class(c); {
	case info.subType != nil && info.subType.Sym == d.Sym:
		for f, name := range x.m.names.Fields(c) {
			places[name] = f.Pos
		}
	case info.vtableType != nil && info.vtableType.Sym == d.Sym:
		for _, f := range x.m.layout.OwnSlots(c) {
			places[x.m.slot(f, Complete).name] = f.Pos
		}
	}
	placeItems(record.Items, places)
}

func placeItems(items []ctree.Stmt, places map[string]source.Pos) {
	for _, item := range items {
		switch item := item.(type) {
		case *ctree.Record:
			placeItems(item.Items, places)
		case *ctree.Var:
			if item.Sym != nil && item.Pos == 0 {
				item.Pos = places[item.Sym.Name]
			}
		}
	}
}
