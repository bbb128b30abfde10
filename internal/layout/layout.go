// Package layout is the one model of where things are in an object: sizes, offsets, base subobjects, final
// overriders, vtables and the order of construction. Everything is computed on first use and kept.
package layout

import (
	"math"

	"unplus/internal/types"
)

// Style selects the rules by which classes are laid out.
type Style uint8

// The styles.
const (
	// Itanium gives g++'s sizes and offsets (Itanium C++ ABI, 2.4).
	Itanium Style = iota
	// Textbook nests plain structs: nothing overlaps, and a virtual base is never primary.
	Textbook
)

// MaxSize is where sizes stop growing, so that an offset in bits never overflows. No object is that large.
const MaxSize = math.MaxInt64 >> 5

// Model answers questions about the layout of complete types.
type Model struct {
	Target *types.Target
	Style  Style

	hierarchies map[*types.Class]*hierarchy
	classes     map[*types.Class]*Class
	objects     map[*types.Class]*Object
	signatures  signatures
	slots       map[*types.Func]*types.Func
	defined     []*types.Class
	overlapped  map[*types.Class]bool
}

// New returns an empty model for a target.
func New(target *types.Target, style Style) *Model {
	return &Model{
		Target:      target,
		Style:       style,
		hierarchies: map[*types.Class]*hierarchy{},
		classes:     map[*types.Class]*Class{},
		objects:     map[*types.Class]*Object{},
		signatures:  signatures{of: map[*types.Func]*types.Func{}, buckets: map[signatureKey][]*types.Func{}},
		slots:       map[*types.Func]*types.Func{},
		overlapped:  map[*types.Class]bool{},
	}
}

// Class is the layout of one class. Sizes and offsets are in bytes.
type Class struct {
	Size, Align int64 // of a complete object
	// BaseSize and BaseAlign describe the class as a base: without its virtual bases, and without the tail
	// padding that a derived class may reuse.
	BaseSize, BaseAlign int64
	// DataSize is Size without the tail padding that may be reused after a [[no_unique_address]] member.
	DataSize int64

	// Primary is the base whose vptr the class shares, or nil. If it is virtual, a more derived class may put
	// it elsewhere.
	Primary        *types.Class
	PrimaryVirtual bool

	bases  []int64 // by position in Bases
	fields []int64 // in bits, by position in Fields
	vbases map[*types.Class]int64

	nearlyEmpty    bool // has a vptr and no other data outside its virtual bases
	holdsEmpty     bool // is an empty class, or has a subobject of one
	emptyOffZero   bool // has a non-virtual empty base, or is empty and has a member, at a non-zero offset
	virtualPrimary bool // it or one of its bases has a virtual primary base
}

// Of returns the layout of the complete class c.
func (m *Model) Of(c *types.Class) *Class {
	l := m.classes[c]
	if l == nil {
		l = m.build(c)
		m.classes[c] = l
	}
	return l
}

// Sizeof returns the size of an object of type t. A reference has the size that it has as a member.
func (m *Model) Sizeof(t *types.Type) int64 {
	switch t.Kind {
	case types.Pointer, types.LValueRef, types.RValueRef:
		return m.Target.PointerSize
	case types.MemberPointer:
		return roundUp(m.Target.PointerSize+2*m.Target.Sizes[types.Int], m.Alignof(t))
	case types.Array:
		elem := m.Sizeof(t.Elem)
		if elem > 0 && t.Len > MaxSize/elem {
			return MaxSize
		}
		return elem * max(t.Len, 0)
	case types.Record:
		return m.Of(t.Class).Size
	case types.Function:
		return 1
	default:
		return m.Target.Sizes[scalarKind(t)]
	}
}

// Alignof returns the alignment of an object of type t.
func (m *Model) Alignof(t *types.Type) int64 {
	switch t = t.Innermost(); t.Kind {
	case types.Pointer, types.LValueRef, types.RValueRef, types.MemberPointer:
		return m.pointerAlign()
	case types.Record:
		return m.Of(t.Class).Align
	case types.Function:
		return 1
	case types.Enumeration:
		return max(t.Enum.Align, m.Target.Aligns[scalarKind(t)])
	default:
		return m.Target.Aligns[scalarKind(t)]
	}
}

// AlignofInC returns the alignment that the C type for t has by itself. C cannot raise that of an enumeration, so each
// object of one has to ask for it.
func (m *Model) AlignofInC(t *types.Type) int64 {
	if t = t.Innermost(); t.Kind == types.Enumeration {
		return m.Target.Aligns[scalarKind(t)]
	}
	return m.Alignof(t)
}

func (m *Model) pointerAlign() int64 { return m.Target.Aligns[types.NullPtr] }

func scalarKind(t *types.Type) types.Kind {
	if k := t.Underlying().Kind; k <= types.VaList {
		return k
	}
	return types.Int
}

// FieldOffset returns the offset of f in its class; for a bit-field, of the byte that holds its first bit.
func (m *Model) FieldOffset(f *types.Field) int64 { return m.FieldBitOffset(f) / 8 }

// FieldBitOffset returns the offset of f in its class, in bits.
func (m *Model) FieldBitOffset(f *types.Field) int64 { return m.Of(f.Class()).fields[f.Index] }

// BaseOffset returns the offset of the non-virtual base b in the class that names it.
func (m *Model) BaseOffset(b *types.Base) int64 {
	for i, other := range b.Derived.Bases {
		if other.Class == b.Class {
			return m.Of(b.Derived).bases[i]
		}
	}
	return 0
}

// PathOffset returns the offset of the base at the end of path, which has no virtual step.
func (m *Model) PathOffset(path types.Path) int64 {
	var offset int64
	for _, b := range path {
		offset += m.BaseOffset(b)
	}
	return offset
}

// VirtualBaseOffset returns the offset of the virtual base v in a complete object of class c.
func (m *Model) VirtualBaseOffset(c, v *types.Class) int64 { return m.Of(c).vbases[v] }

// TakesNoRoom reports whether a base of class c may share its address with other data.
func (m *Model) TakesNoRoom(c *types.Class) bool { return m.Style == Itanium && m.IsEmpty(c) }

// Overlappable reports whether the member f is laid out like a base ([intro.object], potentially-overlapping).
func (m *Model) Overlappable(f *types.Field) bool {
	return m.Style == Itanium && f.NoUniqueAddress && f.Type.Kind == types.Record
}

func roundUp(n, align int64) int64 { return (n + align - 1) / align * align }
