package model

// This file shares thunks. Across a virtual step the distance to an overrider depends on the complete object. Where
// the finished objects of several classes inherit one overrider, a single thunk reads the distance from the vtable.
// A call that reaches one function then has one target, which a processor predicts.

import (
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

type overriding struct{ slot, final *types.Func }

// sharing is the state of the thunks from one slot to one overrider.
type sharing struct {
	thunk    *ctree.Symbol // nil while each object has its own
	finished *layout.Object
	filled   []filling // with thunks of their own
}

type filling struct {
	table *vtable
	entry layout.Entry
}

// share fills the slot s of t with a shared thunk, and reports whether there is one. The second class that is
// finished with the overrider brings it about, for the vtables made before as well.
func (m *Model) share(t *vtable, s *slot, e layout.Entry) bool {
	key := overriding{e.Slot, e.Final.Func}
	state := m.sharings[key]
	if state == nil {
		state = &sharing{}
		m.sharings[key] = state
	}
	state.filled = append(state.filled, filling{t, e})
	if o := e.Via.Object(); state.thunk == nil && t.Dynamic.From == nil && o != state.finished {
		if state.finished != nil {
			state.thunk = m.sharedThunk(e)
		}
		state.finished = o
	}
	if state.thunk == nil {
		return false
	}
	for _, f := range state.filled {
		f.table.filled[s] = state.thunk
		f.table.filled[m.distanceSlot(e)] = orZero(m.distance(f.entry.Via, f.entry.Final.In))
	}
	state.filled = nil
	return true
}

func (m *Model) sharedThunk(e layout.Entry) *ctree.Symbol {
	final, from := e.Final.Func, e.Slot.Class()
	d := m.file.NewDef(cfile.FuncDef, cfile.RankThunk, final.Class(), m.names.SharedThunk(m.Func(final, Complete), from))
	d.Note = "Thunks for several complete objects: the vtable has the distance to the overrider."
	sig := m.slotSignature(e.Slot)
	distance := m.vtableMember(ctree.Deref(sig.This), from, from, m.distanceSlot(e).name)
	m.helpers[overriding{e.Slot, final}] = d.Sym
	return m.defineThunk(d, sig, e, Complete, nil, distance)
}

// distanceSlot returns the member of the vtable type of e's slot that says how far it is to the overrider.
func (m *Model) distanceSlot(e layout.Entry) *slot {
	from, to := e.Slot.Class(), e.Final.Func.Class()
	info, taken := m.class(from), naming.Set{}
	for _, s := range info.distances {
		if s.to == to {
			return s
		}
		taken[s.name] = 1
	}
	for _, f := range m.layout.OwnSlots(from) {
		taken[m.slotName(m.slot(f, Complete))] = 1
	}
	s := &slot{to: to, name: m.names.DistanceSlot(taken, to), used: true}
	info.distances = append(info.distances, s)
	return s
}
