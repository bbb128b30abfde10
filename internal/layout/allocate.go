package layout

// This file places the vptr, bases and members of one class (Itanium C++ ABI, 2.4).

import (
	"slices"

	"unplus/internal/types"
)

// builder is a class whose layout is under way.
type builder struct {
	*Model
	c       *types.Class
	l       *Class
	used    int64 // the bits that hold data so far: the ABI's dsize
	size    int64 // in bytes; empty subobjects may reach beyond used
	align   int64
	claims  map[holder][]claim
	empties empties
}

func (m *Model) build(c *types.Class) *Class {
	l := &Class{bases: make([]int64, len(c.Bases)), fields: make([]int64, len(c.Fields))}
	b := &builder{Model: m, c: c, l: l, align: max(1, c.Align)}
	if n := len(m.VirtualBases(c)); n > 0 {
		l.vbases = make(map[*types.Class]int64, n)
	}
	b.choosePrimary()
	b.empties.reach = b.largestEmpty()
	b.placeBases()
	for _, f := range c.Fields {
		b.placeField(f)
	}
	b.used = roundUp(b.used, 8)
	if m.Style == Textbook {
		b.occupy(0, roundUp(max(b.size, 1), b.align))
	}
	l.BaseSize, l.BaseAlign = b.size, b.align
	b.placeVirtualBases()
	l.DataSize, l.Size, l.Align = max(l.BaseSize, b.used/8), roundUp(max(b.size, 1), b.align), b.align
	for v, offset := range l.vbases {
		l.DataSize = max(l.DataSize, offset+m.Of(v).BaseSize)
	}
	if l.vbases == nil && b.keepsPadding() {
		l.BaseSize, l.DataSize = l.Size, l.Size
	}
	b.classify()
	return l
}

// keepsPadding reports whether the class's tail padding is its own, as a C struct's is.
func (b *builder) keepsPadding() bool {
	return b.c.POD && len(b.c.Bases) == 0 && !b.IsDynamic(b.c) && !b.IsEmpty(b.c) &&
		!slices.ContainsFunc(b.c.Fields, func(f *types.Field) bool { return f.NoUniqueAddress })
}

// classify records what the layout of derived and enclosing classes asks about this one.
func (b *builder) classify() {
	l, withVptr := b.l, 0
	l.holdsEmpty = b.IsEmpty(b.c)
	l.nearlyEmpty = b.IsDynamic(b.c) && !b.hasData(b.c)
	for i, base := range b.c.Bases {
		of := b.Of(base.Class)
		l.holdsEmpty = l.holdsEmpty || of.holdsEmpty
		switch {
		case base.Virtual:
		case b.IsEmpty(base.Class):
			l.emptyOffZero = l.emptyOffZero || of.emptyOffZero || l.bases[i] != 0
		case of.nearlyEmpty:
			withVptr++
		default:
			l.nearlyEmpty = false
		}
	}
	l.nearlyEmpty = l.nearlyEmpty && withVptr <= 1 && !l.emptyOffZero
	for _, f := range b.c.Fields {
		if t := f.Type.Innermost(); t.Kind == types.Record && b.Of(t.Class).holdsEmpty {
			l.holdsEmpty = true
			if b.IsEmpty(b.c) && (l.fields[f.Index] != 0 || b.Of(t.Class).emptyOffZero) {
				l.emptyOffZero = true
			}
		}
	}
}

// packed returns align as "#pragma pack" leaves it.
func (b *builder) packed(align int64) int64 {
	if b.c.Pack > 0 {
		return min(align, b.c.Pack)
	}
	return align
}

// occupy notes that size bytes from offset on hold data.
func (b *builder) occupy(offset, size int64) {
	end := min(offset+size, MaxSize)
	b.used, b.size = max(b.used, 8*end), max(b.size, end)
}

// next returns the first offset with the given alignment that holds no data yet.
func (b *builder) next(align int64) int64 {
	if b.c.IsUnion() {
		return 0
	}
	return roundUp(roundUp(b.used, 8)/8, align)
}

func (b *builder) placeBases() {
	switch {
	case b.l.Primary != nil:
		b.placeBase(holder{b.l.Primary, b.l.PrimaryVirtual})
	case b.IsDynamic(b.c):
		b.occupy(0, b.Target.PointerSize)
		if !b.packsAll(b.c) {
			b.align = max(b.align, b.packed(b.pointerAlign()))
		}
	}
	for i, base := range b.c.Bases {
		if !base.Virtual && (base.Class != b.l.Primary || b.l.PrimaryVirtual) {
			b.l.bases[i] = b.placeBase(holder{base.Class, false})
		}
	}
}

func (b *builder) placeVirtualBases() {
	shared := map[*types.Class]bool{}
	for _, claims := range b.claims {
		for _, c := range claims {
			shared[c.vbase] = true
		}
	}
	for _, v := range b.hierarchy(b.c).graphOrder {
		if _, placed := b.l.vbases[v]; !placed && !shared[v] {
			b.placeBase(holder{v, true})
		}
	}
}

// placeBase places a direct non-virtual base or a virtual base, with the virtual primary bases inside it.
func (b *builder) placeBase(h holder) int64 {
	of := b.Of(h.class)
	parts := b.withClaims(h, 0, nil)
	var offset int64
	if b.TakesNoRoom(h.class) {
		offset = b.placeEmpty(parts, of, of.Align)
	} else {
		offset = b.placeData(parts, of.BaseSize, b.packed(of.BaseAlign), of.BaseAlign)
	}
	b.record(b.usualPrimaries(h.class), offset, b.empties.reach)
	for i, p := range parts {
		if h.virtual || i > 0 {
			b.l.vbases[p.t.Class] = offset + p.offset
		}
	}
	return offset
}

// placeEmpty puts an empty object at offset zero or, if one of its type is there, after the data.
func (b *builder) placeEmpty(parts []part, of *Class, align int64) int64 {
	var offset int64
	if !b.c.IsUnion() && b.collides(parts, 0) {
		offset = roundUp(b.used/8, align)
		for b.collides(parts, offset) {
			offset += align
		}
	}
	b.record(parts, offset, MaxSize)
	b.size, b.align = max(b.size, offset+of.Size), max(b.align, align)
	return offset
}

// placeData puts an object after the data. Where it collides, it moves on by step, which no packing shortens.
func (b *builder) placeData(parts []part, size, align, step int64) int64 {
	offset := b.next(align)
	for !b.c.IsUnion() && b.collides(parts, offset) {
		offset += step
	}
	b.record(parts, offset, b.empties.reach)
	b.occupy(offset, size)
	b.align = max(b.align, align)
	return offset
}

// IsPacked reports whether the packed attribute applies to f: its own, or that of its class.
func (m *Model) IsPacked(f *types.Field) bool {
	return f.Packed || f.Class().Packed && m.isPackable(f)
}

// isPackable reports whether the packed attribute of a class reaches its member f. g++ leaves aligned what is no POD.
func (m *Model) isPackable(f *types.Field) bool {
	t := f.Type.Innermost()
	if t.Kind == types.Record {
		return t.Class.POD || m.packsAll(t.Class)
	}
	return !t.IsRef()
}

// packsAll reports whether c has the packed attribute, and no member that it cannot reach.
func (m *Model) packsAll(c *types.Class) bool {
	return c.Packed && !slices.ContainsFunc(c.Fields, func(f *types.Field) bool { return !m.isPackable(f) })
}

// FieldAlign returns the alignment of the member f, which is no bit-field, in its class.
func (m *Model) FieldAlign(f *types.Field) int64 {
	align := m.Alignof(f.Type)
	if m.IsPacked(f) {
		align = 1
	}
	align = max(align, f.Align)
	if pack := f.Class().Pack; pack > 0 {
		return min(align, pack)
	}
	return align
}

func (b *builder) placeField(f *types.Field) {
	if f.IsBitField {
		b.placeBitField(f)
		return
	}
	parts, size := []part{{t: f.Type, whole: true}}, b.Sizeof(f.Type)
	if b.Overlappable(f) {
		of := b.Of(f.Type.Class)
		if b.IsEmpty(f.Type.Class) {
			b.l.fields[f.Index] = 8 * b.placeEmpty(parts, of, max(of.Align, f.Align))
			return
		}
		size = of.DataSize
	}
	offset := b.placeData(parts, size, b.FieldAlign(f), max(f.Align, b.Alignof(f.Type)))
	if b.l.fields[f.Index] = 8 * offset; b.Overlappable(f) {
		b.record(parts, offset, MaxSize) // its empty virtual bases may lie beyond its data
	}
}

// placeBitField follows the System V rules: a bit-field does not straddle a unit of its type unless packed.
func (b *builder) placeBitField(f *types.Field) {
	at := b.used
	if b.c.IsUnion() {
		at = 0
	}
	size, align := b.Sizeof(f.Type), b.Alignof(f.Type)
	switch {
	case f.Width == 0:
		at = roundUp(at, 8*align)
	case f.Width > 8*size:
		align = b.packed(b.widestWithin(f.Width))
		at = roundUp(at, 8*align)
		b.align = max(b.align, align)
	case b.IsPacked(f):
		align = 1
	case b.c.Pack == 0 && at%(8*align)+f.Width > 8*size:
		at = roundUp(at, 8*align)
	}
	if !f.IsPadding() {
		b.align = max(b.align, b.packed(align))
	}
	b.l.fields[f.Index] = at
	b.used = min(max(b.used, at+f.Width), 8*MaxSize)
	b.size = max(b.size, roundUp(b.used, 8)/8)
}

// widestWithin returns the alignment of the widest integer type that has at most the given number of bits.
func (b *builder) widestWithin(bits int64) int64 {
	align := int64(1)
	for _, k := range []types.Kind{types.Short, types.Int, types.Long, types.LongLong} {
		if 8*b.Target.Sizes[k] <= bits {
			align = b.Target.Aligns[k]
		}
	}
	if b.Target.PointerSize == 8 && bits >= 128 {
		return 16
	}
	return align
}
