// This file goes through an object byte by byte, and sets a class alone beside the same class as a base.

package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"unplus/internal/layout"
	"unplus/internal/types"
)

// row is a line of the picture of an object: the head of a subobject, or one of its regions.
type row struct {
	depth  int
	sub    *Subobject
	region *Region // nil for a head
}

// part is a base subobject or a region within a subobject.
type part struct {
	offset, size int64
	base         *layout.Subobject
	region       *Region
}

// tail is padding at the end of a base or member, which others may use.
type tail struct {
	from, to int64
	owner    string
}

// walker lists the rows of one object in the order of their addresses.
type walker struct {
	*builder
	o      *object
	nested map[*layout.Subobject][]*layout.Subobject
	tails  []tail // of what has been passed
	end    int64  // of the bytes that have been accounted for
}

func (b *builder) listRegions(o *object) {
	w := &walker{builder: b, o: o, nested: map[*layout.Subobject][]*layout.Subobject{}}
	for _, s := range o.model.Subobjects[1:] {
		holder := s.From
		if s.Virtual {
			holder = cmp.Or(vptrSharer(s), o.model.Root())
		}
		w.nested[holder] = append(w.nested[holder], s)
	}
	w.walk(o.model.Root(), 0)
}

func (w *walker) walk(s *layout.Subobject, depth int) {
	sub := w.o.sub(s)
	w.o.rows = append(w.o.rows, row{depth: depth, sub: sub})
	for _, p := range w.parts(s) {
		if p.size > 0 {
			w.padTo(p.offset, sub, depth+1)
		}
		if p.base != nil {
			w.walk(p.base, depth+1)
		} else {
			w.add(p.region, sub, depth+1)
		}
	}
	if sub.Size == 0 {
		return
	}
	end := s.Offset() + sub.Size
	w.padTo(end, sub, depth+1)
	align := w.Layout.Of(s.Class).BaseAlign
	w.tails = append(w.tails, tail{end, s.Offset() + (sub.Size+align-1)/align*align, sub.Name})
}

// parts returns what lies directly within s, by address.
func (w *walker) parts(s *layout.Subobject) []part {
	var parts []part
	hasVptr := w.Layout.IsDynamic(s.Class)
	for _, base := range w.nested[s] {
		parts = append(parts, part{offset: base.Offset(), size: w.o.sub(base).Size, base: base})
		hasVptr = hasVptr && vptrSharer(base) != s
	}
	if hasVptr {
		r := &Region{Kind: vptrRegion, Offset: s.Offset(), Size: w.Layout.Target.PointerSize, declaration: "vptr"}
		if w.o.CCompleteType != "" {
			r.CName = w.C.Names.Vptr(s)
		}
		parts = append(parts, part{offset: r.Offset, size: r.Size, region: r})
	}
	for _, f := range s.Class.Fields {
		if !f.IsPadding() {
			r := w.member(s, f)
			parts = append(parts, part{offset: r.Offset, size: r.Size, region: r})
		}
	}
	slices.SortStableFunc(parts, func(x, y part) int {
		return cmp.Or(cmp.Compare(x.offset, y.offset), cmp.Compare(min(x.size, 1), min(y.size, 1)))
	})
	return parts
}

func (w *walker) member(s *layout.Subobject, f *types.Field) *Region {
	r := &Region{
		Kind: memberRegion, Offset: s.Offset() + w.Layout.FieldOffset(f), Size: w.Layout.Sizeof(f.Type),
		Name: f.Name, Type: f.Type.String(), declaration: strings.TrimSpace(f.Type.Declaring(f.Name)),
	}
	switch {
	case f.Name == "" && f.Type.Kind == types.Record:
		r.declaration = f.Type.Class.Key.String() + " {" + strings.Join(memberNames(f.Type.Class), ", ") + "}"
	case f.IsBitField:
		r.Bits = &Bits{First: w.Layout.FieldBitOffset(f) % 8, Width: f.Width}
		r.Size = (r.Bits.First + f.Width + 7) / 8
		r.declaration += fmt.Sprintf(" : %d", f.Width)
	case w.Layout.Overlappable(f) && w.Layout.IsEmpty(f.Type.Class):
		r.Size = 0
	case w.Layout.Overlappable(f):
		data := w.Layout.Of(f.Type.Class).DataSize
		w.tails, r.Size = append(w.tails, tail{r.Offset + data, r.Offset + r.Size, f.Name}), data
	}
	if name := w.C.Names.Field(f); name != "" && w.o.CCompleteType != "" {
		if holder := w.o.sub(s).CMember; holder != "" {
			r.CName = holder + "." + name
		} else if s.From == nil {
			r.CName = name
		}
	}
	return r
}

// memberNames lists the members of an anonymous union or struct.
func memberNames(c *types.Class) []string {
	var names []string
	for _, f := range c.Fields {
		if f.Name != "" {
			names = append(names, f.Name)
		} else if f.Type.Kind == types.Record {
			names = append(names, memberNames(f.Type.Class)...)
		}
	}
	return names
}

func (w *walker) padTo(offset int64, sub *Subobject, depth int) {
	if offset > w.end {
		w.add(&Region{Kind: paddingRegion, Offset: w.end, Size: offset - w.end, declaration: "padding"}, sub, depth)
	}
}

func (w *walker) add(r *Region, sub *Subobject, depth int) {
	r.Subobject = sub.Name
	w.tails = slices.DeleteFunc(w.tails, func(t tail) bool { return t.to <= r.Offset })
	for _, t := range w.tails {
		if r.Kind != paddingRegion && r.Size > 0 && t.from <= r.Offset {
			r.InTailOf = t.owner
		}
	}
	if r.Size > 0 {
		w.end = max(w.end, r.Offset+r.Size)
	}
	w.o.Regions = append(w.o.Regions, r)
	w.o.rows = append(w.o.rows, row{depth, sub, r})
}

// offset returns where the row begins.
func (r row) offset() int64 {
	if r.region == nil {
		return r.sub.Offset
	}
	return r.region.Offset
}

// label returns what the row is, and a remark on it.
func (r row) label() (text, remark string) {
	switch g := r.region; {
	case g == nil:
		return r.sub.Name, r.role()
	case g.InTailOf != "":
		return g.declaration, "in " + g.InTailOf + "'s tail padding"
	case g.Bits != nil:
		return g.declaration, fmt.Sprintf("from bit %d", g.Bits.First)
	default:
		return g.declaration, ""
	}
}

func (r row) role() string {
	if r.depth == 0 {
		return count(r.sub.Size, "byte")
	}
	role := "base"
	if r.sub.Virtual {
		role = "virtual base"
	}
	switch {
	case r.sub.Primary:
		return "primary " + role
	case r.sub.Size == 0:
		return "empty " + role
	default:
		return role
	}
}

// wordSize is the length of the strip that shows which bytes of its word a region takes.
const wordSize = 8

// bytes returns the cells of that strip that r covers, as a half-open range.
func (r *Region) bytes() (from, to int) {
	first := r.Offset % wordSize
	return int(first), int(min(first+r.Size, wordSize))
}

// comparison sets a class alone beside a derived class that holds it.
type comparison struct {
	alone, derived *Class
	parts          []*Subobject // for each subobject of alone, the same within derived
	*Placement
}

// maxComparisons bounds the pictures for one class.
const maxComparisons = 4

// compare finds where o lies in the classes derived from it, and chooses the comparisons to draw: with the most
// derived of those or, for a class that has none, with its own bases.
func (b *builder) compare(o *object) {
	c := o.model.Root().Class
	for _, d := range b.descendants(c) {
		for _, s := range b.Layout.Object(d).Subobjects {
			if s.Class == c {
				found := b.place(s)
				o.Inside, o.comparisons = append(o.Inside, found.Placement), append(o.comparisons, found)
			}
		}
	}
	slices.Reverse(o.comparisons)
	if len(o.comparisons) == 0 && len(o.Subobjects) <= maxDetailed {
		for _, s := range o.model.Subobjects[1:] {
			if len(b.Layout.VirtualBases(s.Class)) > 0 {
				o.comparisons = append(o.comparisons, b.place(s))
			}
		}
	}
	slices.SortStableFunc(o.comparisons, func(x, y comparison) int { return cmp.Compare(min(y.moved(), 1), min(x.moved(), 1)) })
	o.comparisons = o.comparisons[:min(len(o.comparisons), maxComparisons)]
}

// descendants returns the nearest of the user's classes that derive from c and are small enough to be detailed.
func (b *builder) descendants(c *types.Class) []*types.Class {
	found := []*types.Class{c}
	for i := 0; i < len(found); i++ {
		for _, d := range b.derived[found[i]] {
			if len(found) <= maxDetailed && !slices.Contains(found, d) && len(b.Layout.Object(d).Subobjects) <= maxDetailed {
				found = append(found, d)
			}
		}
	}
	return found[1:]
}

func (b *builder) place(s *layout.Subobject) comparison {
	alone, derived := b.object(s.Class), b.object(s.Object().Root().Class)
	c := comparison{
		alone: alone.Class, derived: derived.Class,
		Placement: &Placement{Class: derived.Name, Subobject: derived.name(s), Offset: s.Offset(), VirtualBases: []Move{}},
	}
	for _, p := range s.Parts() {
		c.parts = append(c.parts, derived.sub(p))
	}
	for _, v := range b.Layout.VirtualBases(s.Class) {
		move := Move{v.String(), alone.model.VirtualBase(v).Offset(), derived.model.VirtualBase(v).Offset() - s.Offset()}
		c.VirtualBases = append(c.VirtualBases, move)
	}
	return c
}

// moved counts the virtual bases that are at another distance than in the class alone.
func (p *Placement) moved() (n int) {
	for _, m := range p.VirtualBases {
		if m.Alone != m.Inside {
			n++
		}
	}
	return n
}

func (c comparison) title() string { return c.Subobject + " alone, and inside " + c.derived.Name }

// summary says in a sentence or two what the comparison shows.
func (c comparison) summary() string {
	text := fmt.Sprintf("%s lies at offset %d of %s.", c.Subobject, c.Offset, c.derived.Name)
	if len(c.VirtualBases) == 0 {
		return text + " It has no virtual base, so it looks the same in every object."
	}
	for _, m := range c.VirtualBases {
		if m.Alone == m.Inside {
			text += fmt.Sprintf(" Its %s stays at %+d.", m.Name, m.Alone)
		} else {
			text += fmt.Sprintf(" Its %s moves from %+d to %+d.", m.Name, m.Alone, m.Inside)
		}
	}
	return text
}

func count(n int64, noun string) string {
	if n == 1 {
		return "1 " + noun
	}
	return fmt.Sprintf("%d %ss", n, noun)
}

// enumerate joins words as a sentence does.
func enumerate(words []string) string {
	if len(words) < 2 {
		return strings.Join(words, "")
	}
	return strings.Join(words[:len(words)-1], ", ") + " and " + words[len(words)-1]
}
