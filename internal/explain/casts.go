// This file says what each cast between the subobjects of an object costs ([conv.ptr], [expr.static.cast],
// [expr.dynamic.cast]).

package explain

import (
	"fmt"
	"slices"

	"unplus/internal/layout"
	"unplus/internal/types"
)

// listCasts lists the casts between o and each of its bases, and between bases of which neither holds the other.
// Those from a base to its own bases belong to that base's class.
func (b *builder) listCasts(o *object) {
	root, bases := o.model.Root(), o.model.Subobjects[1:]
	public := map[*layout.Subobject]bool{}
	markPublic(root, public)
	for _, s := range bases {
		o.Casts = append(o.Casts, b.upcast(o, s, public[s]))
	}
	for _, s := range bases {
		o.Casts = append(o.Casts, b.downcast(o, s, public[s]))
	}
	for _, from := range bases {
		for _, to := range bases {
			if !derives(from, to.Class) && !derives(to, from.Class) {
				o.Casts = append(o.Casts, crossCast(o, from, to, public[from] && public[to]))
			}
		}
	}
}

func markPublic(s *layout.Subobject, public map[*layout.Subobject]bool) {
	public[s] = true
	for i, base := range s.Bases {
		if s.Class.Bases[i].Access == types.Public && !public[base] {
			markPublic(base, public)
		}
	}
}

// derives reports whether the class of s is c or has it as a base.
func derives(s *layout.Subobject, c *types.Class) bool {
	return slices.ContainsFunc(s.Parts(), func(part *layout.Subobject) bool { return part.Class == c })
}

func newCast(o *object, from, to *layout.Subobject, direction string) *Cast {
	return &Cast{From: o.name(from), To: o.name(to), Direction: direction, Offset: to.Offset() - from.Offset()}
}

// fix makes c a cast whose Offset is the same in every object.
func (c *Cast) fix() {
	switch {
	case c.Offset == 0:
		c.Cost, c.How = castNothing, "the address stays"
	case c.Offset > 0:
		c.Cost, c.How = castConstant, fmt.Sprintf("add %d", c.Offset)
	default:
		c.Cost, c.How = castConstant, fmt.Sprintf("subtract %d", -c.Offset)
	}
}

// restrict adds what keeps a static cast to or from the base s from being written plainly.
func (c *Cast) restrict(s *Subobject, public bool) {
	if c.Ambiguous = s.Repeated; c.Ambiguous {
		c.How += "; " + s.Class + " is ambiguous, so the cast must name the way"
	}
	if !public {
		c.How += "; the base is not public"
	}
}

func (b *builder) upcast(o *object, s *layout.Subobject, public bool) *Cast {
	root := o.model.Root()
	c := newCast(o, root, s, "up")
	if v, rest := layout.SplitPath(s.Path()); v == nil {
		c.fix()
	} else {
		c.Cost, c.CFunction = castVtable, b.C.Names.Upcast(root.Class, v)
		c.How = fmt.Sprintf("add vbase[%d], here %d", b.Layout.VirtualBaseIndex(root.Class, v), o.model.VirtualBase(v).Offset())
		if offset := b.Layout.PathOffset(rest); offset != 0 {
			c.How += fmt.Sprintf(", then %d", offset)
		}
	}
	c.restrict(o.sub(s), public)
	return c
}

func (b *builder) downcast(o *object, s *layout.Subobject, public bool) *Cast {
	c := newCast(o, s, o.model.Root(), "down")
	if v, _ := layout.SplitPath(s.Path()); v != nil {
		c.search(s, public)
		return c
	}
	c.fix()
	c.restrict(o.sub(s), public)
	return c
}

func crossCast(o *object, from, to *layout.Subobject, public bool) *Cast {
	c := newCast(o, from, to, "across")
	if c.search(from, public); c.Cost == castVtable && o.sub(to).Repeated {
		c.Cost, c.Ambiguous, c.How = castImpossible, true, "dynamic_cast fails: the target is ambiguous"
	}
	return c
}

// search makes c a cast that only dynamic_cast can do.
func (c *Cast) search(from *layout.Subobject, public bool) {
	switch {
	case !from.Class.Polymorphic:
		c.Cost, c.How = castImpossible, "needs dynamic_cast, and so a virtual function in "+from.Class.String()
	case !public:
		c.Cost, c.How = castImpossible, "dynamic_cast fails: a base on the way is not public"
	default:
		c.Cost, c.How = castVtable, "dynamic_cast searches the type information"
	}
}
