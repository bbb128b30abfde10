// Pointer arithmetic and comparison ([expr.add], [expr.rel], [expr.eq]).

package consteval

import (
	"cmp"
	"math"
	"slices"

	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// What the n of a pointer says about its object.
const (
	pastEnd    = 1 // the pointer is one past it; in an array it is the last element
	emptyArray = 2 // it is an array without elements, and the pointer is to where they would be
)

func pointerTo(o *object) value { return value{ref: o} }

// object returns the object of a pointer, or nil.
func (v value) object() *object {
	o, _ := v.ref.(*object)
	return o
}

// pointee returns the type that the non-null pointer v really points to.
func (v value) pointee() *types.Type {
	if v.n == emptyArray {
		return v.object().typ.Elem
	}
	return v.object().typ
}

// position returns the array that a non-null pointer points into, the index and the bound. An object that is
// no element counts as an array of one.
func (v value) position() (array *object, index, bound int64) {
	switch o := v.object(); {
	case v.n == emptyArray:
		return o, 0, 0
	case o.isElement() && o.parent.typ.Len < 0:
		return o.parent, o.index, math.MaxInt64
	case o.isElement():
		return o.parent, o.index + v.n, o.parent.typ.Len
	default:
		return o, v.n, 1
	}
}

func (m *machine) decay(array *object) value {
	if array.typ.Len == 0 {
		return value{n: emptyArray, ref: array}
	}
	return pointerTo(m.element(array, 0))
}

// displacement returns an integer of type t that is added to a pointer.
func (m *machine) displacement(pos source.Pos, t *types.Type, v value) int64 {
	if v.n < 0 && !m.integerFormat(t).signed {
		panic(m.errorf(pos, "the index %d is outside every array", uint64(v.n)))
	}
	return v.n
}

// advance adds n to a pointer.
func (m *machine) advance(pos source.Pos, v value, n int64) value {
	if n == 0 {
		return v
	}
	if v.ref == nil {
		panic(m.errorf(pos, "arithmetic on a null pointer"))
	}
	array, index, bound := v.position()
	index += n
	single := array == v.object() && v.n != emptyArray
	switch {
	case single && (index < 0 || index > 1):
		panic(m.errorf(pos, "the index %d is outside %s, which is not an array", index, array))
	case single:
		return value{n: index, ref: array}
	case index < 0 || index > bound:
		panic(m.errorf(pos, "the index %d is outside %s, an array of %d elements", index, array, bound))
	case index == bound:
		return value{n: pastEnd, ref: m.element(array, bound-1)}
	default:
		return pointerTo(m.element(array, index))
	}
}

// pointerOp subtracts or compares two pointers.
func (m *machine) pointerOp(pos source.Pos, op token.Kind, x, y value) value {
	a, b := x.object(), y.object()
	var distance int64
	switch {
	case a == b && x.n == y.n:
	case a == nil || b == nil || a.root != b.root:
		return m.compareUnrelated(pos, op, x, y)
	default:
		first, i, _ := x.position()
		second, j, _ := y.position()
		if distance = i - j; first != second {
			if op == token.Minus {
				panic(m.errorf(pos, "subtraction of pointers that are not into the same array"))
			}
			distance = m.offset(x) - m.offset(y)
		}
	}
	if op == token.Minus {
		return value{n: distance}
	}
	return ordered(op, cmp.Compare(distance, 0))
}

// compareUnrelated handles pointers that are not into the same complete object.
func (m *machine) compareUnrelated(pos source.Pos, op token.Kind, x, y value) value {
	switch {
	case op == token.Minus:
		panic(m.errorf(pos, "subtraction of pointers that are not into the same array"))
	case op != token.Equal && op != token.NotEqual:
		panic(m.errorf(pos, "the order of pointers to unrelated objects is unspecified"))
	case x.ref != nil && y.ref != nil && (m.mayAbut(x, y) || m.mayAbut(y, x) || mayBeMerged(x, y)):
		panic(m.errorf(pos, "whether these pointers are equal is unspecified"))
	}
	return boolean(op == token.NotEqual)
}

// mayAbut reports whether x is past the end of one complete object and y at the start of another.
func (m *machine) mayAbut(x, y value) bool {
	return x.n == pastEnd && y.n == 0 && m.offset(y) == 0 && m.offset(x) == m.layout.Sizeof(x.object().root.typ)
}

// mayBeMerged reports whether x and y point to the same text in two string literals.
func mayBeMerged(x, y value) bool {
	rest := func(v value) ([]uint32, bool) {
		o := v.object()
		literal, ok := o.root.origin.(*typed.StringLit)
		if !ok {
			return nil, false
		}
		return literal.Units[min(o.index, int64(len(literal.Units))):], true
	}
	a, first := rest(x)
	b, second := rest(y)
	return first && second && slices.Equal(a, b)
}

// offset returns how many bytes a non-null pointer is from the start of its complete object.
func (m *machine) offset(v value) int64 {
	o := v.object()
	var offset int64
	if v.n == pastEnd {
		offset = m.layout.Sizeof(o.typ)
	}
	for o.parent != nil {
		outer := o.parent
		if o.isBase && o.derivation().Virtual {
			outer = o.mostDerived()
			offset += m.layout.VirtualBaseOffset(outer.typ.Class, o.typ.Class)
		} else {
			offset += m.bitOffsetInParent(o) / 8
		}
		o = outer
	}
	return offset
}

// bitOffsetInParent locates a subobject that is no virtual base.
func (m *machine) bitOffsetInParent(o *object) int64 {
	switch {
	case o.isElement():
		return 8 * o.index * m.layout.Sizeof(o.typ)
	case o.isBase:
		return 8 * m.layout.BaseOffset(o.derivation())
	default:
		return m.layout.FieldBitOffset(o.declaration())
	}
}
