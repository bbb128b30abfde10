package layout

// This file holds what follows from a class's bases alone, without any size.

import (
	"slices"

	"unplus/internal/types"
)

// MaxSubobjects is the most base subobjects that a class may have.
const MaxSubobjects = 50000

type hierarchy struct {
	dynamic, empty bool
	// vbases has the virtual bases in the order of construction, and graphOrder as a preorder walk meets them.
	vbases, graphOrder []*types.Class
	// nonVirtual counts the class and its base subobjects outside virtual bases; total counts all.
	// Both stop growing above MaxSubobjects.
	nonVirtual, total int

	pure      []*types.Func
	pureKnown bool
}

func (m *Model) hierarchy(c *types.Class) *hierarchy {
	if h := m.hierarchies[c]; h != nil {
		return h
	}
	h := &hierarchy{dynamic: c.Polymorphic || len(c.Virtuals) > 0, empty: true, nonVirtual: 1}
	for _, b := range c.Bases {
		base := m.hierarchy(b.Class)
		h.dynamic = h.dynamic || base.dynamic || b.Virtual
		h.empty = h.empty && base.empty
		if b.Virtual {
			h.graphOrder = merge(h.graphOrder, b.Class)
		} else {
			h.nonVirtual = min(h.nonVirtual+base.nonVirtual, MaxSubobjects+1)
		}
		h.graphOrder = merge(h.graphOrder, base.graphOrder...)
		h.vbases = merge(h.vbases, base.vbases...)
		if b.Virtual {
			h.vbases = merge(h.vbases, b.Class)
		}
	}
	h.total = h.nonVirtual
	for _, v := range h.vbases {
		h.total = min(h.total+m.hierarchy(v).nonVirtual, MaxSubobjects+1)
	}
	h.empty = h.empty && !h.dynamic && !m.hasData(c)
	m.hierarchies[c] = h
	return h
}

// merge returns list followed by those of more that it lacks. It changes neither.
func merge(list []*types.Class, more ...*types.Class) []*types.Class {
	if len(list) == 0 {
		return more
	}
	merged := slices.Clip(list)
	for _, c := range more {
		if !slices.Contains(list, c) {
			merged = append(merged, c)
		}
	}
	return merged
}

func (m *Model) hasData(c *types.Class) bool {
	return slices.ContainsFunc(c.Fields, func(f *types.Field) bool {
		if f.IsBitField {
			return f.Width > 0
		}
		return !f.NoUniqueAddress || f.Type.Kind != types.Record || !m.IsEmpty(f.Type.Class)
	})
}

// IsEmpty reports whether c has no data and no vptr ([meta.unary.prop]).
func (m *Model) IsEmpty(c *types.Class) bool { return m.hierarchy(c).empty }

// IsDynamic reports whether c has a vptr: it has a virtual function or a virtual base.
func (m *Model) IsDynamic(c *types.Class) bool { return m.hierarchy(c).dynamic }

// VirtualBases returns the direct and indirect virtual bases of c in the order of construction
// ([class.base.init]). The caller must not change the list.
func (m *Model) VirtualBases(c *types.Class) []*types.Class {
	if len(c.Bases) == 0 {
		return nil
	}
	return m.hierarchy(c).vbases
}

// VirtualBaseIndex returns the position of v in c's table of virtual bases, or 0 if it has none.
// Position 0 stands for the object itself.
func (m *Model) VirtualBaseIndex(c, v *types.Class) int {
	return slices.Index(m.VirtualBases(c), v) + 1
}

// SplitPath divides path at its last virtual step. It returns that virtual base, or nil if there is none, and
// the non-virtual rest.
func SplitPath(path types.Path) (vbase *types.Class, rest types.Path) {
	for i, b := range slices.Backward(path) {
		if b.Virtual {
			return b.Class, path[i+1:]
		}
	}
	return nil, path
}

func (m *Model) define(c *types.Class) {
	m.defined = append(m.defined, c)
	for _, b := range c.Bases {
		m.overlapped[b.Class] = true
	}
	for _, f := range c.Fields {
		if m.Overlappable(f) {
			m.overlapped[f.Type.Class] = true
		}
	}
}

// Defined returns the classes that CheckOverriders has seen, in that order.
func (m *Model) Defined() []*types.Class { return m.defined }

// MayOverlap reports whether one of the Defined classes has c as a base or as a [[no_unique_address]] member.
func (m *Model) MayOverlap(c *types.Class) bool { return m.overlapped[c] }
