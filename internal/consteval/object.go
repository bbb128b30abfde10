// Values, and objects as trees whose parts come into being when they are first touched.

package consteval

import (
	"iter"

	"unplus/internal/types"
)

// value is a scalar. The zero value is zero or null in every type.
//
//	integer         n, extended according to the type
//	floating        the bits of a float64 in n, or a finite non-zero long double as a *big.Float in ref
//	pointer         the *object in ref; n is 0, pastEnd or emptyArray
//	member pointer  a *memberPointer in ref
type value struct {
	n   int64
	ref any
}

// state says how far an object's life has come.
type state uint8

const (
	dead   state = iota // outside its lifetime, or an inactive member of a union
	blank               // alive with an indeterminate value
	valued              // has a value; in a class or array, the untouched parts are zero
)

// phase says what a constructor or destructor is doing to an object.
type phase uint8

const (
	settled phase = iota
	inBases       // its bases are being built or destroyed, so it is not yet or no longer the dynamic type
	inSelf
)

// object is a complete object or a subobject.
type object struct {
	typ    *types.Type
	parent *object
	root   *storage
	val    value // of a scalar or reference; a class or array has its *parts in ref once one is touched
	index  int64 // among the parent's elements, or its bases and then its fields
	state  state
	phase  phase
	width  uint8 // of a bit-field that is narrower than 64 bits

	isBase, readOnly, mutable bool
}

// parts are the subobjects of a class or array.
type parts struct {
	first []object           // all those of a class; the first page of an array
	pages map[int64][]object // an array's other pages
	fill  *object            // if set, the value of the untouched elements
}

const (
	pageSize = 64
	// partCost is the number of operations that a new subobject counts as. It bounds the memory in use.
	partCost = 4
)

func isComposite(t *types.Type) bool { return t.Kind == types.Record || t.Kind == types.Array }

func isNumber(t *types.Type) bool { return t.IsArithmetic() || t.Kind == types.Enumeration }

func (o *object) isUnion() bool { return o.typ.Kind == types.Record && o.typ.Class.IsUnion() }

func (o *object) isElement() bool { return o.parent != nil && o.parent.typ.Kind == types.Array }

// declaration returns the field that o, a member of a class, is an instance of.
func (o *object) declaration() *types.Field {
	class := o.parent.typ.Class
	return class.Fields[o.index-int64(len(class.Bases))]
}

// derivation returns the direct base that the base subobject o is an instance of.
func (o *object) derivation() *types.Base { return o.parent.typ.Class.Bases[o.index] }

// mostDerived returns the object that o is a base of, or o.
func (o *object) mostDerived() *object {
	for o.isBase {
		o = o.parent
	}
	return o
}

// touchedParts returns the parts of a class or array, or nil if none was touched.
func (o *object) touchedParts() *parts {
	p, _ := o.val.ref.(*parts)
	return p
}

func (o *object) arrayParts() *parts {
	p := o.touchedParts()
	if p == nil {
		p = &parts{}
		o.val.ref = p
	}
	return p
}

// all yields the parts that exist, in no particular order.
func (p *parts) all() iter.Seq[*object] {
	return func(yield func(*object) bool) {
		for i := range p.first {
			if !yield(&p.first[i]) {
				return
			}
		}
		for _, page := range p.pages {
			for i := range page {
				if !yield(&page[i]) {
					return
				}
			}
		}
	}
}

// page returns the page that holds element i, or nil if it is untouched.
func (p *parts) page(i int64) []object {
	if i < pageSize {
		return p.first
	}
	return p.pages[i/pageSize]
}

// reset gives o and all its parts a state; valued makes them zero. Pointers to the parts stay valid.
func (o *object) reset(s state) {
	if o.state = s; s == dead {
		o.phase = settled
	}
	p := o.touchedParts()
	if p == nil {
		o.val = value{}
		return
	}
	p.fill = nil
	for part := range p.all() {
		part.reset(o.stateOfPart(part))
	}
}

// stateOfPart returns the state that an untouched part of o has.
func (o *object) stateOfPart(part *object) state {
	if !o.isUnion() {
		return o.state
	}
	if o.state == valued && part.declaration() == firstMember(o.typ.Class) {
		return valued
	}
	return dead
}

func firstMember(c *types.Class) *types.Field {
	for _, f := range c.Fields {
		if !f.IsPadding() {
			return f
		}
	}
	return nil
}

// members returns the bases and then the fields of the class object o.
func (m *machine) members(o *object) []object {
	if p := o.touchedParts(); p != nil {
		return p.first
	}
	class := o.typ.Class
	all := make([]object, len(class.Bases)+len(class.Fields))
	m.steps += partCost * int64(len(all))
	for i := range all {
		part := &all[i]
		*part = object{parent: o, root: o.root, index: int64(i), readOnly: o.readOnly, mutable: o.mutable}
		if i < len(class.Bases) {
			part.typ, part.isBase = class.Bases[i].Class.Type, true
		} else {
			part.declare(class.Fields[i-len(class.Bases)])
		}
		part.state = o.stateOfPart(part)
	}
	o.val.ref = &parts{first: all}
	return all
}

// declare gives the member o the properties of its field.
func (o *object) declare(f *types.Field) {
	o.typ = f.Type
	o.readOnly = o.readOnly && !f.Mutable || f.Type.IsConst()
	o.mutable = o.mutable || f.Mutable
	if f.IsBitField && f.Width < 64 {
		o.width = uint8(f.Width)
	}
}

func (m *machine) field(o *object, f *types.Field) *object {
	return &m.members(o)[len(o.typ.Class.Bases)+f.Index]
}

// element returns element i of the array o. The caller has checked the bound.
func (m *machine) element(o *object, i int64) *object {
	p := o.arrayParts()
	page := p.page(i)
	if page == nil {
		page = m.newPage(o, p, i-i%pageSize)
	}
	return &page[i%pageSize]
}

func (m *machine) newPage(o *object, p *parts, start int64) []object {
	size := int64(pageSize)
	if o.typ.Len >= 0 {
		size = min(size, o.typ.Len-start)
	}
	m.spend(partCost * size)
	page := make([]object, size)
	for i := range page {
		page[i] = object{
			typ: o.typ.Elem, parent: o, root: o.root, index: start + int64(i),
			state: o.state, readOnly: o.readOnly, mutable: o.mutable,
		}
		if p.fill != nil {
			m.copyObject(&page[i], p.fill)
		}
	}
	switch {
	case start == 0:
		p.first = page
	case p.pages == nil:
		p.pages = map[int64][]object{start / pageSize: page}
	default:
		p.pages[start/pageSize] = page
	}
	return page
}

// copyObject gives dst the value of src, which has the same type.
func (m *machine) copyObject(dst, src *object) {
	m.steps++
	p := src.touchedParts()
	switch {
	case dst == src:
	case !isComposite(src.typ):
		dst.state, dst.val = src.state, src.val
	case p == nil:
		dst.reset(src.state)
	case src.typ.Kind == types.Record:
		dst.state = src.state
		members := m.members(dst)
		for i := range p.first {
			m.copyObject(&members[i], &p.first[i])
		}
	default:
		dst.reset(src.state)
		m.fillArray(dst, 0, p.fill)
		for elem := range p.all() {
			m.copyObject(m.element(dst, elem.index), elem)
		}
	}
}

// fillArray gives the elements of o from start on the value of fill, if that is not nil.
// The elements before start have been touched.
func (m *machine) fillArray(o *object, start int64, fill *object) {
	if fill == nil {
		return
	}
	p := o.arrayParts()
	p.fill = fill
	for elem := range p.all() {
		if elem.index >= start {
			m.copyObject(elem, fill)
		}
	}
}

// snapshot returns a copy of o that belongs to nothing else.
func (m *machine) snapshot(o *object) *object {
	s := m.newStorage(temporaryStorage, o.typ)
	m.copyObject(&s.object, o)
	return &s.object
}

// store gives the scalar o the value v and returns what it then holds.
func (m *machine) store(o *object, v value) value {
	if o.width != 0 {
		format := m.integerFormat(o.typ)
		format.unused = max(format.unused, 64-o.width)
		v.n = format.wrap(v.n)
	}
	o.val, o.state = v, valued
	return v
}

// activate begins the lifetime of o, if it has not begun, and ends that of its siblings in a union.
func (m *machine) activate(o *object) {
	if o.state != dead {
		return
	}
	if o.parent != nil && o.parent.isUnion() {
		o.parent.reset(blank)
	}
	o.reset(blank)
}
