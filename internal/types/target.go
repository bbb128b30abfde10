package types

// Target is a data model: the sizes of the fundamental types and the types behind size_t and ptrdiff_t.
type Target struct {
	Name        string
	Sizes       [VaList + 1]int64
	Aligns      [VaList + 1]int64
	PointerSize int64
	CharSigned  bool
	WCharSigned bool
	Size        Kind // of size_t
	PtrDiff     Kind // of ptrdiff_t
	// Tiny says that the target's C compilers are those of microcontrollers: they choose the size of an enum,
	// and pass no struct by value.
	Tiny bool
}

// LP64 returns the data model of x86-64 Linux.
func LP64() *Target {
	sizes := [VaList + 1]int64{
		Void: 1, Bool: 1, Char: 1, SChar: 1, UChar: 1, Char8: 1, Char16: 2, Char32: 4, WChar: 4,
		Short: 2, UShort: 2, Int: 4, UInt: 4, Long: 8, ULong: 8, LongLong: 8, ULongLong: 8,
		Float: 4, Double: 8, LongDouble: 16, NullPtr: 8, VaList: 24,
	}
	aligns := sizes
	aligns[VaList] = 8
	return &Target{
		Name: "LP64", Sizes: sizes, Aligns: aligns, PointerSize: 8,
		CharSigned: true, WCharSigned: true, Size: ULong, PtrDiff: Long,
	}
}

// ILP32 returns the data model of 32-bit x86 Linux.
func ILP32() *Target {
	t := LP64()
	t.Name, t.PointerSize, t.Size, t.PtrDiff = "ILP32", 4, UInt, Int
	t.resize(4, Long, ULong, NullPtr, VaList)
	t.Sizes[LongDouble] = 12
	for k := range t.Aligns {
		t.Aligns[k] = min(t.Aligns[k], 4)
	}
	return t
}

// LLP64 returns the data model of 64-bit Windows, with the long double of MinGW.
func LLP64() *Target {
	t := LP64()
	t.Name, t.WCharSigned, t.Size, t.PtrDiff = "LLP64", false, ULongLong, LongLong
	t.resize(2, WChar)
	t.resize(4, Long, ULong)
	t.resize(8, VaList)
	return t
}

// IP16 returns the data model of SDCC for the Z80: int and pointers have 16 bits, and nothing is aligned.
func IP16() *Target {
	t := LP64()
	t.Name, t.PointerSize, t.Size, t.PtrDiff = "IP16", 2, UInt, Int
	t.CharSigned, t.WCharSigned, t.Tiny = false, false, true
	t.resize(2, Int, UInt, NullPtr, VaList)
	t.resize(4, Long, ULong, Double, LongDouble)
	for k := range t.Aligns {
		t.Aligns[k] = 1
	}
	return t
}

func (m *Target) resize(size int64, kinds ...Kind) {
	for _, k := range kinds {
		m.Sizes[k], m.Aligns[k] = size, size
	}
}

// Signed reports whether the integer or enumeration type t has negative values.
func (m *Target) Signed(t *Type) bool {
	switch t.Underlying().Kind {
	case SChar, Short, Int, Long, LongLong:
		return true
	case Char:
		return m.CharSigned
	case WChar:
		return m.WCharSigned
	default:
		return false
	}
}

// Bits returns the width of the integer or enumeration type t.
func (m *Target) Bits(t *Type) int64 {
	k := t.Underlying().Kind
	if k == Bool {
		return 1
	}
	return 8 * m.Sizes[k]
}

// Wrap reduces v to the range of the integer or enumeration type t, extending the sign if t is signed.
func (m *Target) Wrap(t *Type, v int64) int64 {
	shift := 64 - m.Bits(t)
	if m.Signed(t) {
		return v << shift >> shift
	}
	return int64(uint64(v) << shift >> shift)
}
