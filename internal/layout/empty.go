package layout

// This file keeps two empty subobjects of one type from having the same address ([intro.object]).

import "unplus/internal/types"

// part is a base or member at an offset. A whole one is a complete object, with its virtual bases.
type part struct {
	t      *types.Type
	offset int64
	whole  bool
}

type emptyAt struct {
	class  *types.Class
	offset int64
}

// empties are the empty subobjects of a class under layout that a later part could meet.
type empties struct {
	// reach is the size of the largest part that will be tried at offset zero. Without one, nothing can collide.
	reach   int64
	at      map[emptyAt]bool
	end     int64 // beyond the highest offset in at
	pending []pendingPart
}

// pendingPart is a placed part whose empty subobjects below limit are not yet in empties.at.
type pendingPart struct {
	part
	limit int64
}

func (b *builder) largestEmpty() int64 {
	if b.hierarchy(b.c).total > MaxSubobjects {
		return 0
	}
	var largest int64
	consider := func(c *types.Class) {
		if b.TakesNoRoom(c) {
			largest = max(largest, b.Of(c).Size)
		}
	}
	for _, base := range b.c.Bases {
		consider(base.Class)
	}
	for _, v := range b.VirtualBases(b.c) {
		consider(v)
	}
	for _, f := range b.c.Fields {
		if b.Overlappable(f) {
			consider(f.Type.Class)
			largest = max(largest, 1) // what follows it may meet its empty virtual bases
		}
	}
	return largest
}

func (b *builder) record(parts []part, offset, limit int64) {
	if b.empties.reach == 0 {
		return
	}
	for _, p := range parts {
		p.offset += offset
		b.empties.pending = append(b.empties.pending, pendingPart{p, limit})
	}
}

// collides reports whether parts, moved by offset, would put an empty subobject on one of the same type.
func (b *builder) collides(parts []part, offset int64) bool {
	e := &b.empties
	if e.reach == 0 {
		return false
	}
	for _, p := range parts {
		if t := p.t.Innermost(); t.Kind != types.Record || !b.Of(t.Class).holdsEmpty {
			continue
		}
		b.enterPending()
		p.offset += offset
		if b.anyEmpty(p, e.end, func(at emptyAt) bool { return e.at[at] }) {
			return true
		}
	}
	return false
}

func (b *builder) enterPending() {
	e := &b.empties
	if e.at == nil {
		e.at = map[emptyAt]bool{}
	}
	for _, p := range e.pending {
		b.anyEmpty(p.part, p.limit, func(at emptyAt) bool {
			e.at[at], e.end = true, max(e.end, at.offset+1)
			return false
		})
	}
	e.pending = e.pending[:0]
}

// anyEmpty reports whether test holds for an empty subobject of p at an offset below limit.
func (m *Model) anyEmpty(p part, limit int64, test func(emptyAt) bool) bool {
	t := p.t.Innermost()
	if t.Kind != types.Record || !m.Of(t.Class).holdsEmpty {
		return false
	}
	end := p.offset + 1
	if p.t.Kind == types.Array {
		end = p.offset + m.Sizeof(p.t)
	}
	for at := p.offset; at < min(end, limit); at += m.Of(t.Class).Size {
		if m.anyEmptyInClass(part{t, at, p.whole}, limit, test) {
			return true
		}
	}
	return false
}

func (m *Model) anyEmptyInClass(p part, limit int64, test func(emptyAt) bool) bool {
	c := p.t.Class
	of := m.Of(c)
	if m.IsEmpty(c) && test(emptyAt{c, p.offset}) {
		return true
	}
	for i, base := range c.Bases {
		if !base.Virtual && m.anyEmpty(part{base.Class.Type, p.offset + of.bases[i], false}, limit, test) {
			return true
		}
	}
	for _, v := range m.VirtualBases(c) {
		if p.whole && m.anyEmpty(part{v.Type, p.offset + of.vbases[v], false}, limit, test) {
			return true
		}
	}
	for i, f := range c.Fields {
		if m.anyEmpty(part{f.Type, p.offset + of.fields[i]/8, true}, limit, test) {
			return true
		}
	}
	return false
}
