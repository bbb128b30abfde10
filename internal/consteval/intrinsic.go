// The built-in functions, and the functions of the C library that g++ evaluates at compile time.

package consteval

import (
	"cmp"
	"math"
	"math/bits"
	"slices"
	"strings"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// isIntrinsic reports whether f may be one of the functions that the evaluator itself implements.
func isIntrinsic(f *types.Func) bool {
	return f.Builtin != "" || f.CHeader != "" || isAllocationFunction(f)
}

// intrinsicName returns the name that f has in C.
func intrinsicName(f *types.Func) string {
	return strings.TrimPrefix(strings.TrimPrefix(cmp.Or(f.Builtin, f.Name), "c:"), "__builtin_")
}

// intrinsic evaluates a call of such a function, or fails.
func (m *machine) intrinsic(e *typed.Call, result *object) value {
	if isAllocationFunction(e.Func) {
		return m.allocatorCall(e)
	}
	if strings.HasPrefix(e.Func.Builtin, "__meta_") {
		return m.metafunction(e, result)
	}
	name := intrinsicName(e.Func)
	switch name {
	case "is_constant_evaluated":
		return boolean(true)
	case "bit_cast":
		return m.bitCast(e, result)
	case "unreachable", "trap":
		panic(m.errorf(e.Pos, "control reaches a point marked as unreachable"))
	case "assert":
		if truth(m.scalar(e.Args[0]), e.Args[0].Info().Type).n == 0 {
			panic(m.errorf(e.Pos, "this assertion fails"))
		}
		return value{}
	}
	for _, family := range []func(*typed.Call, string) (value, bool){m.integerFunction, m.stringFunction, m.mathFunction} {
		if v, ok := family(e, name); ok {
			return v
		}
	}
	panic(m.errorf(e.Pos, "call of '%s', which is not constexpr", e.Func))
}

// metafunction has the host answer a question about the program.
func (m *machine) metafunction(e *typed.Call, result *object) value {
	params := m.arguments(e.Func.Type.Sig, e.Args, e.Order)
	args := make([]typed.Expr, len(params))
	for i := range params {
		args[i] = m.form(&params[i].object)
	}
	m.impurities++ // the answer may be another when more has been declared, so no caller is to be remembered
	form, err := m.host.Metafunction(e.Func, args, e.Pos)
	switch {
	case err != nil:
		own := *err
		own.Notes = slices.Clone(err.Notes)
		m.noteCalls(&own)
		panic(failure{&own})
	case result != nil:
		m.initialize(result, form)
		return value{}
	case e.Category != types.PRValue:
		return m.address(form)
	default:
		return m.scalar(form)
	}
}

// operands evaluates the arguments of a call, which are scalars.
func (m *machine) operands(e *typed.Call) []value {
	values := make([]value, len(e.Args))
	for i, arg := range e.Args {
		values[i] = m.scalar(arg)
	}
	return values
}

func (m *machine) integerFunction(e *typed.Call, name string) (value, bool) {
	if len(e.Args) != 1 || !e.Args[0].Info().Type.IsInteger() {
		return value{}, false
	}
	t := e.Args[0].Info().Type
	unused := m.integerFormat(t).unused
	switch strings.TrimRight(name, "l") {
	case "abs", "labs", "llabs", "imaxabs":
		v := m.scalar(e.Args[0])
		if v.n < 0 {
			v = m.integerOp(e.Pos, token.Minus, t, 0, v.n)
		}
		return v, true
	case "popcount":
		return value{n: int64(bits.OnesCount64(uint64(m.scalar(e.Args[0]).n) << unused))}, true
	case "parity":
		return value{n: int64(bits.OnesCount64(uint64(m.scalar(e.Args[0]).n)<<unused) & 1)}, true
	case "clz":
		n := uint64(m.scalar(e.Args[0]).n)
		return value{n: int64(bits.LeadingZeros64(n << unused))}, n != 0
	case "ctz":
		n := uint64(m.scalar(e.Args[0]).n)
		return value{n: int64(bits.TrailingZeros64(n))}, n != 0
	}
	return value{}, false
}

func (m *machine) stringFunction(e *typed.Call, name string) (value, bool) {
	switch name {
	case "strlen", "wcslen":
		return value{n: m.stringLength(e, m.scalar(e.Args[0]))}, true
	case "strcmp", "strncmp", "memcmp":
		return m.compareStrings(e, m.operands(e), name != "memcmp"), true
	case "strchr", "strrchr", "memchr":
		return m.findCharacter(e, m.operands(e), name), true
	case "memcpy", "memmove", "memset":
		// The library's constexpr functions may use these, as those of g++'s library may use its built-ins.
		if m.inLibrary() {
			return m.writeMemory(e, m.operands(e), name == "memset"), true
		}
	}
	return value{}, false
}

// character reads element i of the character array that p points into.
func (m *machine) character(e *typed.Call, p value, i int64) int64 {
	m.spend(1)
	o := m.dereference(m.advance(e.Pos, p, i), e.Pos)
	if !o.typ.Underlying().IsInteger() || o.typ.Kind != types.WChar && m.layout.Sizeof(o.typ) != 1 {
		panic(m.errorf(e.Pos, "%s is read as characters", o))
	}
	n := m.read(o, e.Pos).n
	if o.typ.Kind != types.WChar {
		n &= 0xff
	}
	return n
}

func (m *machine) stringLength(e *typed.Call, p value) int64 {
	var n int64
	for m.character(e, p, n) != 0 {
		n++
	}
	return n
}

// characterLimit returns the third argument of a function of <string.h>, if it has one.
func characterLimit(args []value) uint64 {
	if len(args) > 2 {
		return uint64(args[2].n)
	}
	return math.MaxInt64
}

func (m *machine) compareStrings(e *typed.Call, args []value, terminated bool) value {
	for i := range characterLimit(args) {
		a, b := m.character(e, args[0], int64(i)), m.character(e, args[1], int64(i))
		if a != b || terminated && a == 0 {
			return value{n: int64(cmp.Compare(a, b))}
		}
	}
	return value{}
}

func (m *machine) findCharacter(e *typed.Call, args []value, name string) (found value) {
	for i := range characterLimit(args) {
		c := m.character(e, args[0], int64(i))
		if c == args[1].n&0xff {
			if found = m.advance(e.Pos, args[0], int64(i)); name != "strrchr" {
				break
			}
		}
		if c == 0 && name != "memchr" {
			break
		}
	}
	return found
}

// writeMemory copies whole elements between arrays of one type or, with set, fills an array of characters.
func (m *machine) writeMemory(e *typed.Call, args []value, set bool) value {
	if args[2].n == 0 {
		return args[0]
	}
	t := m.dereference(args[0], e.Pos).typ
	size := m.layout.Sizeof(t)
	if args[2].n%size != 0 || set && (size != 1 || !isNumber(t)) || !set && !similar(t, m.dereference(args[1], e.Pos).typ) {
		panic(m.errorf(e.Pos, "objects of type '%s' are written as bytes", t))
	}
	var elems []*object
	for i := range args[2].n / size {
		m.spend(partCost)
		if set {
			elems = append(elems, &object{typ: t, state: valued, val: value{n: m.integerFormat(t).wrap(args[1].n)}})
			continue
		}
		src := m.dereference(m.advance(e.Pos, args[1], i), e.Pos)
		m.checkReadable(src, e.Pos)
		elems = append(elems, m.snapshot(src))
	}
	for i, elem := range elems {
		place := m.advance(e.Pos, args[0], int64(i))
		dst := m.reuse(place, t, e.Pos)
		m.activate(dst)
		m.copyObject(dst, elem)
	}
	return args[0]
}
