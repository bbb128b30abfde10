// This file describes the vtables that an object's vptrs point to, and says why each exists.

package explain

import (
	"cmp"
	"fmt"
	"slices"

	"unplus/internal/cnames"
	"unplus/internal/layout"
	"unplus/internal/types"
)

// table is a Vtable with the model that it describes.
type table struct {
	*Vtable
	model *layout.Vtable
}

// distinctVtables returns one vtable for each vptr, while s is the most derived subobject.
func distinctVtables(s *layout.Subobject) []*layout.Vtable {
	var list []*layout.Vtable
	for _, t := range s.Vtables() {
		if !slices.Contains(list, t) {
			list = append(list, t)
		}
	}
	return list
}

// tablesOf describes the vtables that the constructor of s installs.
func (b *builder) tablesOf(o *object, s *layout.Subobject) []table {
	models := distinctVtables(s)
	kind, inC := constructionVtable, models
	switch {
	case s.From == nil:
		kind = completeVtable
	case len(b.Layout.VirtualBases(s.Class)) == 0:
		kind, inC = baseVtable, distinctVtables(b.Layout.Object(s.Class).Root())
	}
	var tables []table
	for i, model := range models {
		c, outer := b.C.Names.Vtable(inC[i]), model.Sharers[0]
		t := &Vtable{
			Name: o.name(outer) + " in " + o.name(s), Kind: kind, VptrOffset: outer.Offset(), DynamicType: o.name(s), RTTI: c.RTTI,
			Why: b.why(o, model, kind), VirtualBases: b.baseOffsets(o, model), Slots: []Slot{}, CName: c.Name, CVTT: b.C.Names.VTT(s),
			hue: o.sub(s).hue,
		}
		if outer == s {
			t.Name = o.name(s)
		}
		if kind == constructionVtable {
			t.Name += " (construction)"
		}
		for _, sharer := range model.Sharers {
			t.Serves = append(t.Serves, o.name(sharer))
		}
		for _, slot := range c.Slots {
			entry := model.Entries[slices.Index(inC[i].Entries, slot.Entry)]
			t.Slots = append(t.Slots, describeSlot(o, entry, slot))
		}
		tables = append(tables, table{t, model})
	}
	slices.SortStableFunc(tables, func(x, y table) int { return cmp.Compare(x.VptrOffset, y.VptrOffset) })
	return tables
}

func (b *builder) baseOffsets(o *object, t *layout.Vtable) []VirtualBase {
	list := []VirtualBase{}
	for _, s := range slices.Backward(t.Sharers) {
		if !b.Layout.HasOwnBaseTable(s.Class) {
			continue
		}
		for i, v := range b.Layout.VirtualBases(s.Class) {
			base := o.model.VirtualBase(v)
			list = append(list, VirtualBase{
				Name: o.name(base), From: o.name(s), Index: i + 1, Offset: base.Offset() - s.Offset(),
				CIndex: b.C.Names.VirtualBaseIndex(s.Class, v),
			})
		}
	}
	return list
}

func describeSlot(o *object, e layout.Entry, c cnames.Slot) Slot {
	slot := Slot{Function: signature(e.Slot), Via: o.name(e.Via), CSlot: c.Name}
	if c.Empty {
		return slot
	}
	final := e.Final.Func
	slot.Overrider, slot.Pure, slot.CFunction = qualified(final), final.Pure, c.Value
	if c.Thunk {
		slot.CFunction = c.Target
		slot.Thunk = &Thunk{
			Adjustment: e.Final.In.Offset() - e.Via.Offset(), CName: c.Value,
			ConvertsResult: !types.Same(final.Type.Sig.Result, e.Slot.Type.Sig.Result),
		}
	}
	return slot
}

func (b *builder) why(o *object, t *layout.Vtable, kind string) string {
	dynamic, outer := o.name(t.Dynamic), o.name(t.Sharers[0])
	switch {
	case kind == completeVtable && outer == dynamic:
		return fmt.Sprintf("The main vtable of a finished %s.", dynamic)
	case kind == completeVtable:
		return fmt.Sprintf("%s has a vptr of its own, through which a finished %s must be found.", outer, dynamic)
	case kind == baseVtable:
		return fmt.Sprintf("Serves while %s is built or destroyed. It has no virtual base, so its ordinary vtable will do.", dynamic)
	}
	reason := fmt.Sprintf("While %s is built or destroyed, calls through %s must reach %[1]s's overriders and not %[3]s's", dynamic, outer, o.Name)
	var moves []string
	for _, m := range b.place(t.Dynamic).VirtualBases {
		if m.Alone != m.Inside {
			moves = append(moves, fmt.Sprintf("%s at %+d instead of %+d", m.Name, m.Inside, m.Alone))
		}
	}
	if len(moves) == 0 {
		return fmt.Sprintf("%s. Only by chance do its virtual bases lie as in a lone %s.", reason, t.Dynamic.Class)
	}
	return fmt.Sprintf("%s. The vtables of a lone %s will not do: here it has %s.", reason, t.Dynamic.Class, enumerate(moves))
}

// signature spells f's name with its parameters and qualifiers.
func signature(f *types.Func) string {
	sig := f.Type.Sig
	text := f.Name + "("
	for i, p := range sig.Params {
		if i > 0 {
			text += ", "
		}
		text += p.String()
	}
	if sig.Variadic && len(sig.Params) > 0 {
		text += ", "
	}
	if sig.Variadic {
		text += "..."
	}
	if text += ")"; sig.Quals != 0 {
		text += " " + sig.Quals.String()
	}
	return text + [...]string{"", " &", " &&"}[sig.Ref]
}

func qualified(f *types.Func) string { return f.Class().String() + "::" + signature(f) }
