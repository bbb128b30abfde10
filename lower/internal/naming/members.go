// This file names the members of structs: fields, bases, vptrs and the slots of vtables.

package naming

import (
	"cmp"

	"unplus/internal/layout"
	"unplus/internal/types"
)

// members are the names in the structs of one class, those of its anonymous unions and structs included.
type members struct {
	taken  Set
	fields map[*types.Field]string
	parts  map[partKey]string
}

// Part is a member of a class's struct that stands for no field.
type Part uint8

// The parts.
const (
	Vptr        Part = iota
	Base             // a direct non-virtual base
	PrimaryBase      // the place of a virtual primary base
	VirtualBase      // a virtual base of a complete object
)

type partKey struct {
	class *types.Class
	part  Part
}

// membersOf returns the names that c's members share with those of the classes that it is an anonymous member of.
// The user's names are taken first.
func (n *Names) membersOf(c *types.Class) *members {
	if outer, ok := c.Parent.(*types.Class); ok && c.Anonymous {
		return n.membersOf(outer)
	}
	m := n.members[c]
	if m == nil {
		m = &members{taken: Set{}, fields: make(map[*types.Field]string, len(c.Fields))}
		n.members[c] = m
		n.nameFields(m, c, true)
		n.nameFields(m, c, false)
	}
	return m
}

// nameFields names those fields of c that keep their written names, or else the others.
func (n *Names) nameFields(m *members, c *types.Class, written bool) {
	for _, f := range c.Fields {
		if f.Name == "" && f.Type.Kind == types.Record && f.Type.Class.Anonymous {
			n.nameFields(m, f.Type.Class, written)
		}
		hint := n.unreserved(cmp.Or(plain(&f.Decl), "anonymous"))
		if (hint == f.Name) == written && !f.IsPadding() {
			m.fields[f] = m.taken.Add(hint)
		}
	}
}

// Field returns the name of f.
func (n *Names) Field(f *types.Field) string { return n.membersOf(f.Class()).fields[f] }

// Fields returns the names that the fields of c and of its anonymous members have been given.
func (n *Names) Fields(c *types.Class) map[*types.Field]string {
	if m := n.members[c]; m != nil {
		return m.fields
	}
	return nil
}

// Part returns the name of the member that holds base, or its vptr, in a struct of c.
func (n *Names) Part(c, base *types.Class, part Part) string {
	m, key := n.membersOf(c), partKey{base, part}
	if name, ok := m.parts[key]; ok {
		return name
	}
	var hint string
	switch part {
	case Vptr:
		hint = "vptr"
	case PrimaryBase:
		hint = n.ShortName(base) + "__primary"
	case Base, VirtualBase:
		hint = n.ShortName(base) + "__base"
	}
	if m.parts == nil {
		m.parts = map[partKey]string{}
	}
	m.parts[key] = m.taken.Add(hint)
	return m.parts[key]
}

// NewMember takes a name for one more member in the structs of c, such as padding.
func (n *Names) NewMember(c *types.Class, hint string) string { return n.membersOf(c).taken.Add(hint) }

// NewShadow takes the name of the bytes in a struct of c that hold the data of the member called member.
func (n *Names) NewShadow(c *types.Class, member string) string {
	return n.NewMember(c, member+"__data")
}

// NewRepetition takes the name under which a struct of c repeats a member of holder, which is c or a base.
func (n *Names) NewRepetition(c, holder *types.Class, member string) string {
	return n.NewMember(c, n.ShortName(holder)+"__"+member)
}

// Slots returns the names of the slots for the virtual functions that one class introduces.
func (n *Names) Slots(funcs []*types.Func) map[*types.Func]string {
	groups := map[string][]*types.Func{}
	for _, f := range funcs {
		word := n.funcWord(f)
		groups[word] = append(groups[word], f)
	}
	names := make(map[*types.Func]string, len(funcs))
	taken := Set{"rtti": 1, "vbase": 1, "deleting_dtor": 1, "primary": 1}
	for _, f := range funcs {
		switch word := n.funcWord(f); {
		case len(groups[word]) == 1:
			names[f] = taken.Add(n.unreserved(word))
		case groups[word][0] == f:
			for i, suffix := range n.overloadSuffixes(groups[word]) {
				names[groups[word][i]] = taken.Add(n.unreserved(joinWords(word, "__", suffix)))
			}
		}
	}
	return names
}

// DistanceSlot takes from a vtable's names that of the distance to an overrider of class to.
func (n *Names) DistanceSlot(taken Set, to *types.Class) string {
	return taken.Add("to_" + n.ShortName(to))
}

// VptrInVTT takes from a VTT's names that of the vtable for the subobject s.
func (n *Names) VptrInVTT(taken Set, s *layout.Subobject) string { return taken.Add(n.label(s)) }

// BaseInVTT takes from a VTT's names that of the VTT of a base.
func (n *Names) BaseInVTT(taken Set, base *types.Class) string {
	return taken.Add(n.ShortName(base) + "_vtt")
}
