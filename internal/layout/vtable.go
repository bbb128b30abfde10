package layout

// This file says which vtables an object has and what is in them. A class's vtable begins with that of its
// primary base, and goes on with the offsets of its virtual bases and with the slots that it adds.

import (
	"slices"

	"unplus/internal/types"
)

// Slot returns the function that introduces the slot through which f is called: f itself, or the function of
// the same type that it overrides in a non-virtual primary base.
func (m *Model) Slot(f *types.Func) *types.Func {
	if slot := m.slots[f]; slot != nil {
		return slot
	}
	slot := f
	for of := m.Of(f.Class()); of.Primary != nil && !of.PrimaryVirtual; of = m.Of(of.Primary) {
		if g := m.declaredLike(of.Primary, f); g != nil {
			if types.Same(g.Type.Sig.Result, f.Type.Sig.Result) {
				slot = m.Slot(g)
			}
			break
		}
	}
	m.slots[f] = slot
	return slot
}

// OwnSlots returns the functions for which c adds a slot to the vtable of its primary base.
func (m *Model) OwnSlots(c *types.Class) []*types.Func {
	var own []*types.Func
	for _, f := range c.Virtuals {
		if m.Slot(f) == f {
			own = append(own, f)
		}
	}
	return own
}

// HasOwnBaseTable reports whether c adds a table of its virtual bases' offsets to its vtable. It does not if
// it has none, or if the table of its primary base lists the same ones.
func (m *Model) HasOwnBaseTable(c *types.Class) bool {
	own, primary := m.VirtualBases(c), m.Of(c).Primary
	return len(own) > 0 && (primary == nil || !slices.Equal(own, m.VirtualBases(primary)))
}

// Primary returns the subobject that is the primary base of s's class, or nil. If that is virtual it may lie
// elsewhere, and then has a vptr of its own.
func (s *Subobject) Primary() *Subobject {
	of := s.object.model.Of(s.Class)
	if of.PrimaryVirtual {
		return s.object.vbases[of.Primary]
	}
	for _, base := range s.Bases {
		if base.Class == of.Primary && !base.Virtual {
			return base
		}
	}
	return nil
}

// Vptrs returns the subobjects whose vptr a constructor of the object's class sets: those that have one and
// are no non-virtual primary base. Virtual primary bases are listed, as a derived class may move them.
func (o *Object) Vptrs() []*Subobject {
	var owners []*Subobject
	for _, s := range o.Subobjects {
		if o.model.IsDynamic(s.Class) && (s.From == nil || s.Virtual || s.From.Primary() != s) {
			owners = append(owners, s)
		}
	}
	return owners
}

// Vtable is what one vptr points to while Dynamic is the most derived subobject that has been constructed.
// Unless Dynamic is the complete object, it is a construction vtable ([class.cdtor]).
type Vtable struct {
	Dynamic *Subobject
	// Sharers are the subobjects that use the vptr, from the outermost; each is the primary base of the last.
	Sharers []*Subobject
	// Entries has the slots of the sharers, those of the innermost first.
	Entries []Entry
}

// Entry is a filled slot: a call of Slot on the subobject Via reaches Final.
type Entry struct {
	Slot  *types.Func
	Via   *Subobject
	Final Overrider
}

// Vtables returns the vtable for each of the Vptrs of s's class while s is the most derived subobject.
// Subobjects that share a vptr have the same *Vtable.
func (s *Subobject) Vtables() []*Vtable {
	m := s.object.model
	own, parts := m.Object(s.Class), s.Parts()
	owners := own.Vptrs()
	outermost := make(map[int64]*Subobject, len(owners))
	for _, owner := range owners {
		at := parts[owner.Index].Offset()
		if other := outermost[at]; other == nil || m.hierarchy(other.Class).total < m.hierarchy(owner.Class).total {
			outermost[at] = owner
		}
	}
	tables, made := make([]*Vtable, len(owners)), make(map[*Subobject]*Vtable, len(owners))
	for i, owner := range owners {
		outer := outermost[parts[owner.Index].Offset()]
		if made[outer] == nil {
			made[outer] = m.fill(outer, parts)
		}
		tables[i] = made[outer]
	}
	return tables
}

// fill finds overriders in the object that outer belongs to, and offsets in the one that parts belong to.
func (m *Model) fill(outer *Subobject, parts []*Subobject) *Vtable {
	table := &Vtable{Dynamic: parts[0]}
	var chain []*Subobject
	for s := outer; s != nil && parts[s.Index].Offset() == parts[outer.Index].Offset(); s = s.Primary() {
		chain = append(chain, s)
		table.Sharers = append(table.Sharers, parts[s.Index])
	}
	for _, s := range slices.Backward(chain) {
		for _, slot := range m.OwnSlots(s.Class) {
			final := s.FinalOverrider(slot)
			final.In = parts[final.In.Index]
			table.Entries = append(table.Entries, Entry{slot, parts[s.Index], final})
		}
	}
	return table
}
