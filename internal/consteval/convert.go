// The conversions that give a scalar prvalue ([conv]).

package consteval

import (
	"math"
	"math/big"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (m *machine) convert(e *typed.Convert) value {
	switch e.Kind {
	case typed.Load:
		return m.loadScalar(e)
	case typed.Arithmetic:
		return m.convertNumber(e.Pos, m.scalar(e.X), e.X.Info().Type, e.Type)
	case typed.ToBool:
		return truth(m.scalar(e.X), e.X.Info().Type)
	case typed.ArrayToPointer:
		return m.decay(m.locate(e.X))
	case typed.FunctionToPointer:
		return m.address(e.X)
	case typed.NoOp:
		return m.scalar(e.X)
	case typed.NullToPointer, typed.ToVoid:
		m.discard(e.X)
		return value{}
	case typed.ToBase, typed.ToDerived:
		return m.convertClass(e, m.scalar(e.X))
	case typed.ToDerivedMember, typed.ToBaseMember:
		return convertMember(e, m.scalar(e.X))
	case typed.BitCast:
		return m.castPointer(e)
	default:
		panic(m.errorf(e.Pos, "a conversion from '%s' to '%s' is not constant", e.X.Info().Type, e.Type))
	}
}

func (m *machine) loadScalar(e *typed.Convert) value {
	// Most loads are of a local variable that has a value.
	if ref, ok := e.X.(*typed.VarRef); ok && ref.Type.Quals&types.Volatile == 0 {
		if s := m.local(ref.Var); s != nil && s.state == valued && !s.typ.IsRef() {
			return s.val
		}
	}
	if e.Type.Kind == types.NullPtr {
		m.discard(e.X)
		return value{}
	}
	o := m.locate(e.X)
	if e.X.Info().Type.Quals&types.Volatile != 0 {
		panic(m.errorf(e.Pos, "read of %s through a volatile type", o))
	}
	return m.read(o, e.Pos)
}

func truth(v value, t *types.Type) value {
	if t.IsFloating() {
		return boolean(!v.isZero())
	}
	return boolean(v.n != 0 || v.ref != nil)
}

// convertNumber converts among integer, floating and enumeration types.
func (m *machine) convertNumber(pos source.Pos, v value, from, to *types.Type) value {
	switch {
	case to.Underlying().Kind == types.Bool:
		return truth(v, from)
	case !from.IsFloating() && !to.IsFloating():
		return value{n: m.integerFormat(to).wrap(v.n)}
	case !from.IsFloating():
		return m.integerToFloating(v.n, m.integerFormat(from).signed, to)
	case !to.IsFloating():
		return m.floatingToInteger(pos, v, to)
	case !v.isFinite() || from.Kind == to.Kind || to.Kind == types.Double && v.ref == nil:
		return v
	default:
		return m.fromBig(to, v.big())
	}
}

func (m *machine) integerToFloating(n int64, signed bool, to *types.Type) value {
	switch {
	case !signed && n < 0:
		return m.fromBig(to, new(big.Float).SetUint64(uint64(n)))
	case to.Kind == types.Double:
		return fromFloat(float64(n))
	default:
		return m.fromBig(to, new(big.Float).SetInt64(n))
	}
}

// floatingToInteger truncates; a result outside the type's range is undefined ([conv.fpint]).
func (m *machine) floatingToInteger(pos source.Pos, v value, to *types.Type) value {
	format := m.integerFormat(to)
	var n int64
	fits := false
	if v.ref == nil && math.Abs(v.float()) < 1<<62 {
		n = int64(v.float())
		fits = format.signed || n >= 0
	} else if v.isFinite() {
		whole, _ := v.big().Int(nil)
		if n, fits = whole.Int64(), whole.IsInt64(); !format.signed {
			n, fits = int64(whole.Uint64()), whole.IsUint64()
		}
	}
	if !fits || format.wrap(n) != n {
		panic(m.errorf(pos, "the value %s is outside the range of '%s'", spellFloating(v.big(), types.Double), to.Unqualified()))
	}
	return value{n: n}
}

// castPointer allows the casts to void* and, as g++ does, back to the type of the object.
func (m *machine) castPointer(e *typed.Convert) value {
	v := m.scalar(e.X)
	from, to := e.X.Info().Type, e.Type
	switch {
	case v.ref == nil && (to.Elem.Kind == types.Void || from.Elem.Kind == types.Void), similar(from, to):
		return v
	case to.Kind != types.Pointer || from.Elem.Kind == types.Function:
	case to.Elem.Kind == types.Void:
		return v
	case from.Elem.Kind == types.Void && similar(v.pointee(), to.Elem):
		return v
	}
	panic(m.errorf(e.Pos, "a cast from '%s' to '%s' is not constant", from, to))
}

// similar reports whether a and b differ at most in qualifiers at any level ([conv.qual]).
func similar(a, b *types.Type) bool {
	for a.Kind == b.Kind && (a.Kind == types.Pointer || a.Kind == types.Array && a.Len == b.Len) {
		a, b = a.Elem, b.Elem
	}
	return types.SameUnqualified(a, b)
}
