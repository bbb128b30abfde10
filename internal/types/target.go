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
