package layout

// This file lists the base subobjects of a complete object. A virtual base is one subobject however many
// paths lead to it.

import (
	"slices"

	"unplus/internal/types"
)

// Object is a complete object of a class.
type Object struct {
	// Subobjects has the object itself, then its base subobjects as a preorder walk first meets them.
	Subobjects []*Subobject

	model     *Model
	vbases    map[*types.Class]*Subobject
	overrides map[overrideKey][]Overrider
}

// Subobject is a complete object or one of its base subobjects.
type Subobject struct {
	Class   *types.Class
	Index   int // in Subobjects
	Virtual bool
	// Via is the last step of the first path to the subobject, and From is where that step starts. Unless the
	// subobject is Virtual there is no other. Both are nil for the complete object.
	Via  *types.Base
	From *Subobject
	// Bases has a subobject for each of Class.Bases, and Derived has those that list this one.
	Bases, Derived []*Subobject

	object *Object
	offset int64
	placed bool
}

// Object returns the subobjects of a complete object of class c, which has passed CheckOverriders.
func (m *Model) Object(c *types.Class) *Object {
	o := m.objects[c]
	if o == nil {
		o = &Object{model: m, vbases: map[*types.Class]*Subobject{}}
		o.add(c, nil, nil)
		m.objects[c] = o
	}
	return o
}

func (o *Object) add(c *types.Class, via *types.Base, from *Subobject) *Subobject {
	s := &Subobject{Class: c, Index: len(o.Subobjects), Virtual: via != nil && via.Virtual, Via: via, From: from, object: o}
	o.Subobjects = append(o.Subobjects, s)
	if s.Virtual {
		o.vbases[c] = s
	}
	for _, b := range c.Bases {
		base := o.vbases[b.Class]
		if base == nil || !b.Virtual {
			base = o.add(b.Class, b, s)
		}
		s.Bases, base.Derived = append(s.Bases, base), append(base.Derived, s)
	}
	return s
}

// Root returns the complete object.
func (o *Object) Root() *Subobject { return o.Subobjects[0] }

// VirtualBase returns the virtual base subobject of class v, or nil.
func (o *Object) VirtualBase(v *types.Class) *Subobject { return o.vbases[v] }

// Object returns the complete object that s is part of.
func (s *Subobject) Object() *Object { return s.object }

// Offset returns the offset of s in the complete object.
func (s *Subobject) Offset() int64 {
	if !s.placed {
		switch o := s.object; {
		case s.Virtual:
			s.offset = o.model.VirtualBaseOffset(o.Root().Class, s.Class)
		case s.From != nil:
			s.offset = s.From.Offset() + o.model.BaseOffset(s.Via)
		}
		s.placed = true
	}
	return s.offset
}

// Path returns the first path from the complete object to s.
func (s *Subobject) Path() types.Path {
	var path types.Path
	for ; s.From != nil; s = s.From {
		path = append(path, s.Via)
	}
	slices.Reverse(path)
	return path
}

// Follow returns the subobject at the end of a path from s.
func (s *Subobject) Follow(path types.Path) *Subobject {
	for _, step := range path {
		s = s.Bases[slices.IndexFunc(s.Bases, func(b *Subobject) bool { return b.Class == step.Class })]
	}
	return s
}

// Parts returns, for each subobject of a complete object of s's class, the subobject that plays its part in s.
func (s *Subobject) Parts() []*Subobject {
	if s.From == nil {
		return s.object.Subobjects
	}
	own := s.object.model.Object(s.Class).Subobjects
	parts := make([]*Subobject, len(own))
	parts[0] = s
	for _, sub := range own {
		for i, base := range sub.Bases {
			parts[base.Index] = parts[sub.Index].Bases[i]
		}
	}
	return parts
}

// ConstructionOrder returns the subobjects in the order in which their constructors' bodies run
// ([class.base.init]). Destructors run in the reverse order.
func (o *Object) ConstructionOrder() []*Subobject {
	order := make([]*Subobject, 0, len(o.Subobjects))
	var construct func(s *Subobject)
	construct = func(s *Subobject) {
		for _, base := range s.Bases {
			if !base.Virtual {
				construct(base)
			}
		}
		order = append(order, s)
	}
	for _, v := range o.model.VirtualBases(o.Root().Class) {
		construct(o.vbases[v])
	}
	construct(o.Root())
	return order
}
