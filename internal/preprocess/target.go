// This file writes the predefined macros that describe the target.

package preprocess

import (
	"strconv"
	"strings"

	"unplus/internal/types"
)

const commonTargetMacros = `#define __ORDER_LITTLE_ENDIAN__ 1234
#define __ORDER_BIG_ENDIAN__ 4321
#define __BYTE_ORDER__ __ORDER_LITTLE_ENDIAN__
#define __CHAR_BIT__ 8
#define __SCHAR_MAX__ 0x7f
#define __SHRT_MAX__ 0x7fff
#define __SIZEOF_SHORT__ 2
#define __INT8_TYPE__ signed char
#define __UINT8_TYPE__ unsigned char
`

// floatFormat has the macros of a floating-point format, in pairs of name and value.
func floatFormat(size int64) string {
	switch size {
	case 4:
		return "MANT_DIG 24 DIG 6 DECIMAL_DIG 9 MIN_EXP (-125) MIN_10_EXP (-37) MAX_EXP 128 MAX_10_EXP 38 " +
			"MAX 3.40282347e+38 MIN 1.17549435e-38 EPSILON 1.19209290e-7 DENORM_MIN 1.40129846e-45"
	case 8:
		return "MANT_DIG 53 DIG 15 DECIMAL_DIG 17 MIN_EXP (-1021) MIN_10_EXP (-307) MAX_EXP 1024 MAX_10_EXP 308 " +
			"MAX 1.7976931348623157e+308 MIN 2.2250738585072014e-308 EPSILON 2.2204460492503131e-16 " +
			"DENORM_MIN 4.9406564584124654e-324"
	default:
		return "MANT_DIG 64 DIG 18 DECIMAL_DIG 21 MIN_EXP (-16381) MIN_10_EXP (-4931) MAX_EXP 16384 MAX_10_EXP 4932 " +
			"MAX 1.18973149535723176502e+4932 MIN 3.36210314311209350626e-4932 EPSILON 1.08420217248550443401e-19 " +
			"DENORM_MIN 3.64519953188247460253e-4951"
	}
}

type targetWriter struct {
	*strings.Builder
	*types.Target
}

func (w targetWriter) define(name, value string) {
	w.WriteString("#define __" + name + "__ " + value + "\n")
}

func (w targetWriter) number(name string, n int64) { w.define(name, strconv.FormatInt(n, 10)) }

func writeTargetMacros(b *strings.Builder, opts Options) {
	w := targetWriter{b, opts.Target}
	if w.Target == nil {
		w.Target = types.LP64()
	}
	const linux = "__linux__ __linux __unix__ __unix __ELF__ "
	platforms := map[string]string{
		"LP64": linux + "__x86_64__ __amd64__ __LP64__ _LP64", "ILP32": linux + "__i386__ __ILP32__ _ILP32",
		"LLP64": "_WIN32 _WIN64 __x86_64__ __amd64__",
	}
	for name := range strings.FieldsSeq(platforms[w.Name]) {
		b.WriteString("#define " + name + " 1\n")
	}
	b.WriteString(commonTargetMacros)
	w.define("STDC_HOSTED", map[bool]string{false: "1", true: "0"}[opts.Freestanding])
	if !w.CharSigned {
		w.define("CHAR_UNSIGNED", "1")
	}
	w.number("BIGGEST_ALIGNMENT", w.Aligns[types.LongDouble])
	w.number("STDCPP_DEFAULT_NEW_ALIGNMENT", w.Aligns[types.LongDouble])
	w.sizes()
	w.integers()
	w.floats("FLT", "F", types.Float)
	w.floats("DBL", "", types.Double)
	w.floats("LDBL", "L", types.LongDouble)
}

func (w targetWriter) sizes() {
	kinds := []types.Kind{
		types.Int, types.Long, types.LongLong, types.Float, types.Double, types.LongDouble, types.NullPtr, w.Size, w.PtrDiff, types.WChar,
	}
	for i, name := range strings.Fields("INT LONG LONG_LONG FLOAT DOUBLE LONG_DOUBLE POINTER SIZE_T PTRDIFF_T WCHAR_T") {
		w.number("SIZEOF_"+name, w.Sizes[kinds[i]])
	}
}

// ofSize returns the first signed integer type from int on that has the given size, or short.
func (w targetWriter) ofSize(size int64) types.Kind {
	for _, k := range []types.Kind{types.Int, types.Long, types.LongLong} {
		if w.Sizes[k] == size {
			return k
		}
	}
	return types.Short
}

func (w targetWriter) integers() {
	w.integer("INT16", w.ofSize(2))
	w.integer("INT32", w.ofSize(4))
	w.integer("INT64", w.ofSize(8))
	w.integer("INTMAX", w.ofSize(8))
	w.integer("INTPTR", w.PtrDiff)
	w.integer("INT_FAST16", w.PtrDiff)
	w.integer("INT_FAST32", max(w.PtrDiff, w.ofSize(4)))
	w.define("INT_MAX", w.largest(types.Int))
	w.define("LONG_MAX", w.largest(types.Long))
	w.define("LONG_LONG_MAX", w.largest(types.LongLong))
	w.typeAndMax("SIZE", w.Size)
	w.typeAndMax("PTRDIFF", w.PtrDiff)
	wide, wint := w.ofSize(w.Sizes[types.WChar]), w.ofSize(w.Sizes[types.WChar])+1
	if w.WCharSigned {
		w.define("WCHAR_MIN", "(-__WCHAR_MAX__ - 1)")
	} else {
		w.define("WCHAR_MIN", "0")
		wide = wint
	}
	w.typeAndMax("WCHAR", wide)
	w.typeAndMax("WINT", wint)
}

// integer describes a signed type and the unsigned one, which is the next kind.
func (w targetWriter) integer(name string, signed types.Kind) {
	w.typeAndMax(name, signed)
	w.typeAndMax("U"+name, signed+1)
}

func (w targetWriter) typeAndMax(name string, k types.Kind) {
	spellings := [...]string{
		"short int", "short unsigned int", "int", "unsigned int", "long int", "long unsigned int", "long long int", "long long unsigned int",
	}
	w.define(name+"_TYPE", spellings[k-types.Short])
	w.define(name+"_MAX", w.largest(k))
}

func (w targetWriter) largest(k types.Kind) string {
	first := "f"
	if w.Signed(types.Basic(k)) {
		first = "7"
	}
	return "0x" + first + strings.Repeat("f", int(2*w.Sizes[k]-1)) + [...]string{"", "", "", "U", "L", "UL", "LL", "ULL"}[k-types.Short]
}

func (w targetWriter) floats(prefix, suffix string, k types.Kind) {
	for pairs := strings.Fields(floatFormat(w.Sizes[k])); len(pairs) > 0; pairs = pairs[2:] {
		value := pairs[1]
		if strings.Contains(value, ".") {
			value += suffix
		}
		w.define(prefix+"_"+pairs[0], value)
	}
}
