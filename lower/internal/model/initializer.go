package model

// This file writes the braced initializer of a class. C initializes one member of a union, so where members
// overlap, the alternative with the later members spells out the earlier ones' data as well.

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// leaf is a field or vptr, of the class or of a base, that a shadow repeats.
type leaf struct {
	*member
	through []*member // the bases that hold it
}

// values are the initial values of one subobject's members. Those that are zero are absent.
type values struct {
	of     *layout.Subobject
	fields map[*types.Field]ctree.Expr
	bases  map[*types.Class]*values
}

// Initializer returns the braced form of a, whose bases are Aggregates or need no value. It calls elem for the
// value of each field, in order.
func (m *Model) Initializer(c *types.Class, a *typed.Aggregate, elem func(typed.Expr) ctree.Expr) ctree.Expr {
	v := gather(m.layout.Object(c).Root(), a, elem)
	if list := m.positional(c, a, v); list != nil {
		return &ctree.Init{Elems: list}
	}
	if c.CHeader != "" {
		return &ctree.Init{Elems: m.designate(m.subRecord(c).flat, v)}
	}
	init := &ctree.Init{Elems: m.designate(m.subRecord(c).members, v)}
	if m.HasVBases(c) {
		m.file.Refuse(a.Pos, "a constant object of '%s', which has virtual bases", c)
	}
	return init
}

func gather(s *layout.Subobject, x typed.Expr, elem func(typed.Expr) ctree.Expr) *values {
	v := &values{of: s, fields: map[*types.Field]ctree.Expr{}}
	a, _ := x.(*typed.Aggregate)
	if len(s.Bases) > 0 {
		v.bases = map[*types.Class]*values{}
	}
	for i, base := range s.Bases {
		var init typed.Expr
		if a != nil && i < len(a.Bases) {
			init = a.Bases[i]
		}
		v.bases[base.Class] = gather(base, init, elem)
	}
	if a == nil {
		return v
	}
	for i, x := range a.Elems {
		f := s.Class.Fields[i]
		switch x.(type) {
		case nil, *typed.Uninitialized, *typed.Zero:
			continue
		}
		if f.Type.IsRef() {
			x = &typed.AddressOf{ExprInfo: types.ExprInfo{Type: types.PointerTo(x.Info().Type), Pos: x.Info().Pos}, X: x}
		}
		v.fields[f] = elem(x)
	}
	return v
}

// positional returns the values in order if that says all, as it does for a C struct with every member given.
func (m *Model) positional(c *types.Class, a *typed.Aggregate, v *values) []ctree.Expr {
	r := m.subRecord(c)
	if a.Designated || c.Anonymous || r.overlaps || c.Align > 0 || len(c.Bases) > 0 || len(r.flat) != len(c.Fields) {
		return nil
	}
	var list []ctree.Expr
	for _, x := range r.flat {
		f := x.field
		if f == nil || m.inPlace(f) != nil || f.NoUniqueAddress || f.IsBitField && (x.bits != f.Width || f.IsPadding()) {
			return nil
		}
		if v.fields[f] == nil || m.pack(c) != c.Pack && r.align > 1 {
			return nil
		}
		if list = append(list, v.fields[f]); c.IsUnion() {
			break
		}
	}
	return list
}

func (m *Model) designate(members []*member, v *values) []ctree.Expr {
	var list []ctree.Expr
	for _, x := range members {
		switch x.role {
		case overlapRole:
			list = append(list, m.designate(x.rest, v)...)
		case shadowRole:
			list = append(list, m.designateLeaves(x, v)...)
		case baseRole:
			if inner := m.designate(m.subRecord(x.class).members, v.bases[x.class]); len(inner) > 0 {
				list = append(list, ctree.Field(x.path+x.name, &ctree.Init{Elems: inner}))
			}
		default:
			value := m.valueOf(x, v)
			if inner, braced := value.(*ctree.Init); braced && x.field != nil && m.inPlace(x.field) != nil {
				list = append(list, inner.Elems...)
			} else if value != nil {
				list = append(list, ctree.Field(x.path+x.name, value))
				if x.field != nil && m.inPlace(x.field) != nil {
					m.wholes[&ctree.Member{Name: x.name}] = x.field
				}
			}
		}
	}
	return list
}

// valueOf returns the value of a field or vptr, or nil.
func (m *Model) valueOf(x *member, v *values) ctree.Expr {
	if x.role != vptrRole {
		return v.fields[x.field]
	}
	tables := m.vtablesOf(v.of.Object().Root())
	return m.vtableAddress(tables[slices.IndexFunc(tables, func(t *vtable) bool { return slices.Contains(t.Sharers, v.of) })])
}

func (m *Model) designateLeaves(shadow *member, v *values) []ctree.Expr {
	if shadow.leaves == nil {
		shadow.leaves = m.leaves(v.of.Class, shadow.first, nil, 0)
	}
	var list []ctree.Expr
	for _, l := range shadow.leaves {
		holder := v
		for _, base := range l.through {
			holder = holder.bases[base.class]
		}
		if value := m.valueOf(l.member, holder); value != nil {
			list = append(list, ctree.Field(shadow.path+l.name, value))
		}
	}
	return list
}

// leaves lists the fields and vptrs in members, which begin at the given bit of a struct of c.
func (m *Model) leaves(c *types.Class, members, through []*member, bit int64) []leaf {
	var list []leaf
	for _, x := range members {
		switch x.role {
		case overlapRole:
			list = append(list, m.leaves(c, x.rest, through, bit)...)
		case shadowRole:
			list = append(list, m.leaves(c, x.first, through, bit)...)
		case baseRole:
			list = append(list, m.leaves(c, m.subRecord(x.class).flat, append(slices.Clip(through), x), bit+x.bit)...)
		default:
			if x.field != nil && x.field.IsPadding() {
				continue
			}
			if x.field != nil && m.layout.Overlappable(x.field) && 8*m.layout.Of(x.field.Type.Class).DataSize < x.bits {
				m.file.Refuse(x.field.Pos, "a braced initializer for members in the tail padding of the member '%s'", x.field.Name)
			}
			repeated := *x
			holder := c
			if len(through) > 0 {
				holder = through[len(through)-1].class
			}
			repeated.name, repeated.bit = m.names.NewRepetition(c, holder, x.name), bit+x.bit
			list = append(list, leaf{&repeated, through})
		}
	}
	return list
}
