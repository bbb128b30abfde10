package model

// This file spells the values among template arguments as g++'s type_info::name does (Itanium C++ ABI, 5.1.6).

import (
	"fmt"
	"math"
	"math/big"
	"slices"
	"strconv"

	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// valueArg writes the constant x of type t. What is no literal stands between X and E.
func (g *mangler) valueArg(t *types.Type, x typed.Expr) {
	_, isMember := withoutConversions(x).(*typed.MemberAddress)
	if isMember || t.Kind == types.Record || t.Kind == types.Pointer && !g.isZero(x) {
		g.write("X")
		defer g.write("E")
	}
	g.value(t, x)
}

func withoutConversions(x typed.Expr) typed.Expr {
	if c, ok := x.(*typed.Convert); ok {
		return withoutConversions(c.X)
	}
	return x
}

func (g *mangler) isZero(x typed.Expr) bool {
	switch x := withoutConversions(x).(type) {
	case *typed.StringLit:
		return !slices.ContainsFunc(x.Units, func(unit uint32) bool { return unit != 0 })
	case *typed.Aggregate:
		nonZero := func(part typed.Expr) bool { return !g.isZero(part) }
		laterMember := x.Type.Kind == types.Record && x.Type.Class.IsUnion() && activeMember(x) > 0
		return !laterMember && !slices.ContainsFunc(x.Bases, nonZero) && !slices.ContainsFunc(x.Elems, nonZero) && g.isZero(x.Filler)
	default:
		return flow.IsZero(g.model.layout, x)
	}
}

// activeMember returns the index of the member that the constant of a union has, or -1.
func activeMember(x *typed.Aggregate) int {
	return slices.IndexFunc(x.Elems, func(elem typed.Expr) bool { return elem != nil })
}

// value writes x, which is nil for zero.
func (g *mangler) value(t *types.Type, x typed.Expr) {
	x = withoutConversions(x)
	member, isMember := x.(*typed.MemberAddress)
	switch {
	case t.IsRef():
		g.object(x)
	case t.Kind == types.Record || t.Kind == types.Array:
		g.braced(t, x)
	case t.Kind == types.Pointer && !g.isZero(x):
		g.write("ad")
		g.object(x)
	case isMember:
		g.write("adL_Z")
		if member.Func != nil {
			g.encoding(member.Func)
		} else {
			g.name(member.Fields[len(member.Fields)-1], "")
		}
		g.write("E")
	default:
		g.write("L")
		g.typ(t.Unqualified())
		g.write(g.number(t, x), "E")
	}
}

// object writes the variable or function that x names or points into.
func (g *mangler) object(x typed.Expr) {
	switch x := withoutConversions(x).(type) {
	case *typed.AddressOf:
		g.object(x.X)
	case *typed.Index:
		g.object(x.X)
	case *typed.Member:
		g.write("dt")
		g.object(x.X)
		g.sourceName(x.Field.Name)
	case *typed.VarRef:
		g.write("L_Z")
		g.name(x.Var, "")
		g.write("E")
	case *typed.FuncRef:
		g.write("L_Z")
		g.encoding(x.Func)
		g.write("E")
	}
}

// part is a base, member or element of a constant.
type part struct {
	typ   *types.Type
	value typed.Expr
}

// braced writes a class or array as its type and its parts, without those at the end that are zero.
func (g *mangler) braced(t *types.Type, x typed.Expr) {
	g.write("tl")
	g.typ(t.Unqualified())
	defer g.write("E")
	if g.isZero(x) {
		return
	}
	if a, ok := x.(*typed.Aggregate); ok && t.Kind == types.Record && t.Class.IsUnion() {
		i := activeMember(a)
		g.write("di")
		g.sourceName(t.Class.Fields[i].Name)
		g.value(t.Class.Fields[i].Type, a.Elems[i])
		return
	}
	parts := g.partsOf(t, x)
	for len(parts) > 0 && g.isZero(parts[len(parts)-1].value) {
		parts = parts[:len(parts)-1]
	}
	for _, p := range parts {
		g.value(p.typ, p.value)
	}
}

func (g *mangler) partsOf(t *types.Type, x typed.Expr) []part {
	var parts []part
	switch x := x.(type) {
	case *typed.StringLit:
		for _, unit := range x.Units {
			parts = append(parts, part{t.Elem, &typed.IntLit{Value: g.model.layout.Target.Wrap(t.Elem, int64(unit))}})
		}
	case *typed.Aggregate:
		for i, base := range x.Bases {
			if class := t.Class.Bases[i].Class; !g.model.IsEmpty(class) {
				parts = append(parts, part{class.Type, base})
			}
		}
		for i, elem := range x.Elems {
			if t.Kind == types.Array {
				parts = append(parts, part{t.Elem, elem})
			} else if f := t.Class.Fields[i]; !f.IsPadding() {
				parts = append(parts, part{f.Type, elem})
			}
		}
		for !g.isZero(x.Filler) && int64(len(parts)) < t.Len {
			parts = append(parts, part{t.Elem, x.Filler})
		}
	}
	return parts
}

func (g *mangler) number(t *types.Type, x typed.Expr) string {
	n, ok := x.(*typed.IntLit)
	switch {
	case t.Kind == types.NullPtr:
		return ""
	case t.Kind == types.Float || t.Kind == types.Double || t.Kind == types.LongDouble:
		return g.floatBits(t, x)
	case !ok:
		return "0"
	case n.Value < 0 && g.model.layout.Target.Signed(t):
		return "n" + strconv.FormatUint(-uint64(n.Value), 10)
	default:
		return strconv.FormatUint(uint64(n.Value), 10)
	}
}

// floatBits returns the representation of x in hexadecimal, the high bits first.
func (g *mangler) floatBits(t *types.Type, x typed.Expr) string {
	value := new(big.Float)
	if literal, ok := x.(*typed.FloatLit); ok {
		value = literal.Value
	}
	near := math.Float64frombits(quietNaN)
	if value != nil {
		near, _ = value.Float64()
	}
	switch size := g.model.layout.Sizeof(t); size {
	case 4:
		return fmt.Sprintf("%08x", math.Float32bits(float32(near)))
	case 8:
		return fmt.Sprintf("%016x", math.Float64bits(near))
	default:
		head, mantissa := extendedBits(value)
		return fmt.Sprintf("%0*x%016x", 2*size-16, head, mantissa)
	}
}

const quietNaN = 0x7ff8 << 48

// extendedBits returns the sign and exponent, and the mantissa, of x in the x87's format. A nil x is a NaN.
func extendedBits(x *big.Float) (head int, mantissa uint64) {
	const bias, infinite, sign = 16383, 0x7fff, 0x8000
	switch {
	case x == nil:
		return infinite, 3 << 62
	case x.IsInf():
		head, mantissa = infinite, 1<<63
	case x.Sign() != 0:
		fraction := new(big.Float)
		head = x.MantExp(fraction) - 1 + bias
		mantissa, _ = fraction.SetMantExp(fraction.Abs(fraction), 64).Uint64()
	}
	if x.Signbit() {
		head |= sign
	}
	return head, mantissa
}
