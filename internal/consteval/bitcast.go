// std::bit_cast ([bit.cast]), on a little-endian target.

package consteval

import (
	"math"
	"math/big"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// image is an object representation.
type image struct {
	bits, known []byte // a bit that is not known is indeterminate
}

func (im *image) put(offset, width int64, n uint64) {
	for i := range width {
		at, bit := (offset+i)/8, byte(1)<<((offset+i)%8)
		im.known[at] |= bit
		if n>>i&1 != 0 {
			im.bits[at] |= bit
		}
	}
}

func (im *image) get(offset, width int64) (n uint64, known bool) {
	for i := range width {
		at, bit := (offset+i)/8, byte(1)<<((offset+i)%8)
		if im.known[at]&bit == 0 {
			return 0, false
		}
		if im.bits[at]&bit != 0 {
			n |= 1 << i
		}
	}
	return n, true
}

func (m *machine) bitCast(e *typed.Call, result *object) value {
	src := m.locate(e.Args[0])
	m.checkReadable(src, e.Pos)
	size := m.layout.Sizeof(src.typ)
	m.spend(8 * size)
	im := &image{bits: make([]byte, size), known: make([]byte, size)}
	m.eachScalar(src, 0, e.Pos, func(o *object, offset int64) {
		if o.state == valued {
			m.encode(im, o, offset)
		}
	})
	dst := result
	if dst == nil {
		dst = &m.newStorage(temporaryStorage, e.Type).object
	}
	dst.reset(blank)
	m.eachScalar(dst, 0, e.Pos, func(o *object, offset int64) {
		if v, known := m.decode(im, o, offset); known {
			m.store(o, v)
		}
	})
	if result != nil {
		return value{}
	}
	return m.read(dst, e.Pos)
}

// eachScalar visits the scalars in o with their offsets in bits.
func (m *machine) eachScalar(o *object, offset int64, pos source.Pos, visit func(*object, int64)) {
	switch {
	case isNumber(o.typ) && o.typ.Quals&types.Volatile == 0:
		visit(o, offset)
	case o.typ.Kind == types.Array:
		for i := range o.typ.Len {
			elem := m.element(o, i)
			m.eachScalar(elem, offset+m.bitOffsetInParent(elem), pos, visit)
		}
	case o.typ.Kind == types.Record && !o.isUnion():
		members := m.members(o)
		for i := range members {
			if part := &members[i]; part.isBase || !part.declaration().IsPadding() {
				m.eachScalar(part, offset+m.bitOffsetInParent(part), pos, visit)
			}
		}
	default:
		panic(m.errorf(pos, "a bit_cast that involves the type '%s' is not constant", o.typ))
	}
}

func (m *machine) bitWidth(o *object) int64 {
	width := 8 * m.layout.Sizeof(o.typ)
	if o.width != 0 {
		return min(width, int64(o.width))
	}
	return min(width, 64)
}

func (m *machine) encode(im *image, o *object, offset int64) {
	n := uint64(o.val.n)
	switch {
	case o.typ.Kind == types.Float:
		n = uint64(math.Float32bits(float32(o.val.float())))
	case m.isExtended(o.typ):
		var top uint64
		n, top = encodeExtended(o.val)
		im.put(offset+64, 16, top)
	}
	im.put(offset, m.bitWidth(o), n)
}

func (m *machine) decode(im *image, o *object, offset int64) (value, bool) {
	n, known := im.get(offset, m.bitWidth(o))
	switch {
	case o.typ.Kind == types.Float:
		return fromFloat(float64(math.Float32frombits(uint32(n)))), known
	case m.isExtended(o.typ):
		top, topKnown := im.get(offset+64, 16)
		return decodeExtended(n, top), known && topKnown
	case o.typ.IsFloating():
		return value{n: int64(n)}, known
	default:
		return value{n: m.integerFormat(o.typ).wrap(int64(n))}, known && (o.typ.Kind != types.Bool || n <= 1)
	}
}

// The 16 bits above an extended number's significand.
const (
	extendedSign    = 1 << 15
	extendedSpecial = extendedSign - 1 // the exponent of infinities and NaNs
)

func encodeExtended(v value) (significand, top uint64) {
	if v.signBit() {
		top = extendedSign
	}
	switch {
	case v.isZero():
		return 0, top
	case !v.isFinite():
		return 1<<63 | uint64(v.n)<<11, top | extendedSpecial
	}
	x := new(big.Float).Abs(v.big())
	exponent := max(x.MantExp(nil), extendedMinExp)
	significand, _ = x.SetMantExp(x, extendedDigits-exponent).Uint64()
	return significand, top | (uint64(exponent-extendedMinExp) + significand>>63)
}

func decodeExtended(significand, top uint64) (v value) {
	switch exponent := int(top & extendedSpecial); {
	case exponent == extendedSpecial:
		v = value{n: int64(0x7ff<<52 | significand<<1>>12)}
	case significand != 0:
		x := new(big.Float).SetUint64(significand)
		v = value{ref: x.SetMantExp(x, max(exponent, 1)-1+extendedMinExp-extendedDigits)}
	}
	if top&extendedSign != 0 {
		return negate(v)
	}
	return v
}
