package layout

// This file chooses primary bases: those that share a vptr with a class derived from them.

import (
	"slices"

	"unplus/internal/types"
)

// holder is a base that a class places itself: a direct non-virtual base, or a virtual base.
type holder struct {
	class   *types.Class
	virtual bool
}

// claim says that a virtual base lies at an offset in a holder, as the primary base of a subobject there.
type claim struct {
	vbase  *types.Class
	offset int64
}

// choosePrimary takes the first non-virtual base with a vptr or else a nearly empty virtual base, by
// preference one that is not yet the primary base of another.
func (b *builder) choosePrimary() {
	l := b.l
	for _, base := range b.c.Bases {
		l.virtualPrimary = l.virtualPrimary || b.Of(base.Class).virtualPrimary
		if l.Primary == nil && !base.Virtual && b.IsDynamic(base.Class) {
			l.Primary = base.Class
		}
	}
	claimed := b.findClaims()
	if l.Primary != nil || b.Style == Textbook {
		return
	}
	for _, v := range b.hierarchy(b.c).graphOrder {
		if !b.Of(v).nearlyEmpty {
			continue
		}
		if _, taken := claimed[v]; !taken {
			l.Primary = v
			break
		}
		if l.Primary == nil {
			l.Primary = v
		}
	}
	if l.Primary == nil {
		return
	}
	l.PrimaryVirtual, l.virtualPrimary = true, true
	if h, taken := claimed[l.Primary]; taken {
		b.claims[h] = slices.DeleteFunc(b.claims[h], func(c claim) bool { return c.vbase == l.Primary })
	}
}

// findClaims gives each virtual base to the first subobject, in preorder, that has it as its primary base.
// A second subobject of a class can claim nothing, so each class is visited once.
func (b *builder) findClaims() map[*types.Class]holder {
	if !b.l.virtualPrimary {
		return nil
	}
	b.claims = map[holder][]claim{}
	claimed, seen := map[*types.Class]holder{}, map[*types.Class]bool{}
	var visit func(c *types.Class, h holder, offset int64)
	visit = func(c *types.Class, h holder, offset int64) {
		of := b.Of(c)
		if seen[c] || !of.virtualPrimary {
			return
		}
		seen[c] = true
		if _, taken := claimed[of.Primary]; of.PrimaryVirtual && !taken {
			claimed[of.Primary] = h
			b.claims[h] = append(b.claims[h], claim{of.Primary, offset})
		}
		for i, base := range c.Bases {
			if base.Virtual {
				visit(base.Class, holder{base.Class, true}, 0)
			} else {
				visit(base.Class, h, offset+of.bases[i])
			}
		}
	}
	for _, base := range b.c.Bases {
		visit(base.Class, holder{base.Class, base.Virtual}, 0)
	}
	return claimed
}

// withClaims appends h and then the virtual bases that lie inside it.
func (b *builder) withClaims(h holder, offset int64, parts []part) []part {
	parts = append(parts, part{t: h.class.Type, offset: offset})
	for _, c := range b.claims[h] {
		parts = b.withClaims(holder{c.vbase, true}, offset+c.offset, parts)
	}
	return parts
}

// usualPrimaries returns the virtual bases that lie inside the non-virtual part of a complete c. g++ keeps empty
// classes away from their places even where a more derived class has moved them.
func (m *Model) usualPrimaries(c *types.Class) (parts []part) {
	of := m.Of(c)
	if !of.virtualPrimary {
		return nil
	}
	for _, v := range m.VirtualBases(c) {
		if offset := of.vbases[v]; m.IsDynamic(v) && offset < of.BaseSize {
			parts = append(parts, part{t: v.Type, offset: offset})
		}
	}
	return parts
}
