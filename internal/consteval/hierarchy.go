// Moving through a class hierarchy: casts, dynamic types and final overriders.

package consteval

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// convertClass applies a ToBase or ToDerived conversion to a pointer.
func (m *machine) convertClass(e *typed.Convert, v value) value {
	if v.ref == nil {
		return v
	}
	o := m.dereference(v, e.Pos)
	if e.Kind == typed.ToBase {
		for _, b := range e.Path {
			o = m.toBase(o, b)
		}
	} else {
		for _, b := range slices.Backward(e.Path) {
			o = m.toDerived(o, b, e.Pos)
		}
	}
	return pointerTo(o)
}

// toBase returns the direct base b of o. A virtual base is the subobject on the first path that leads to it.
func (m *machine) toBase(o *object, b *types.Base) *object {
	if b.Virtual {
		return m.virtualBase(o.mostDerived(), b.Class)
	}
	return &m.members(o)[slices.IndexFunc(o.typ.Class.Bases, func(own *types.Base) bool { return own.Class == b.Class })]
}

func (m *machine) virtualBase(o *object, c *types.Class) *object {
	for i, b := range o.typ.Class.Bases {
		if b.Virtual && b.Class == c {
			return &m.members(o)[i]
		}
		if slices.Contains(m.layout.VirtualBases(b.Class), c) {
			return m.virtualBase(m.toBase(o, b), c)
		}
	}
	return nil
}

func (m *machine) toDerived(o *object, b *types.Base, pos source.Pos) *object {
	if !o.isBase || o.parent.typ.Class != b.Derived {
		panic(m.errorf(pos, "an object of type '%s' is used as a '%s'", o.mostDerived().typ.Unqualified(), b.Derived))
	}
	return o.parent
}

// dynamicObject returns the object whose class is the dynamic type of o ([class.cdtor]).
func (m *machine) dynamicObject(o *object, pos source.Pos) *object {
	m.load(o.root, pos)
	m.checkAlive(o, pos, "use of the dynamic type of")
	for o.isBase && o.parent.phase != inBases {
		o = o.parent
	}
	return o
}

// finalOverrider returns the function that a virtual call of f on o runs, and its object ([class.virtual]).
// A constant object has no virtual bases, so only the classes between o and the dynamic type matter.
func (m *machine) finalOverrider(o *object, f *types.Func, pos source.Pos) (*types.Func, *object) {
	final, this := f, o
	for top := m.dynamicObject(o, pos); o != top; {
		o = o.parent
		for _, candidate := range o.typ.Class.Virtuals {
			if overrides(candidate, f) {
				final, this = candidate, o
			}
		}
	}
	if final.Pure {
		panic(m.errorf(pos, "call of the pure virtual function '%s'", final))
	}
	return final, this
}

func overrides(f, base *types.Func) bool {
	return slices.ContainsFunc(f.Overrides, func(g *types.Func) bool { return g == base || overrides(g, base) })
}

// adjustResult converts what an overrider returned to the result type of the function that was named.
func (m *machine) adjustResult(v value, named *types.Func) value {
	result, o := named.Type.Sig.Result, v.object()
	if o == nil || result.Elem == nil || result.Elem.Kind != types.Record {
		return v
	}
	if found := m.basesOfClass(o, result.Elem.Class, nil); len(found) > 0 {
		return pointerTo(found[0])
	}
	return v
}

// basesOfClass appends o and its base subobjects that have the class c.
func (m *machine) basesOfClass(o *object, c *types.Class, found []*object) []*object {
	if o.typ.Class == c {
		return append(found, o)
	}
	for i := range o.typ.Class.Bases {
		found = m.basesOfClass(&m.members(o)[i], c, found)
	}
	return found
}

// isPublicIn reports whether o is outer or a public base of it.
func (o *object) isPublicIn(outer *object) bool {
	for o != outer && o.isBase && o.derivation().Access == types.Public {
		o = o.parent
	}
	return o == outer
}

// dynamicCast converts the pointer v to one to target ([expr.dynamic.cast]).
func (m *machine) dynamicCast(e *typed.DynamicCast, v value, target *types.Type) value {
	if v.ref == nil {
		return v
	}
	o := m.dereference(v, e.Pos)
	top := m.dynamicObject(o, e.Pos)
	if target.Kind == types.Void {
		return pointerTo(top)
	}
	found := m.basesOfClass(top, target.Class, nil)
	for _, candidate := range found {
		if o.isPublicIn(candidate) {
			return pointerTo(candidate)
		}
	}
	if len(found) == 1 && o.isPublicIn(top) && found[0].isPublicIn(top) {
		return pointerTo(found[0])
	}
	if e.Category != types.PRValue {
		panic(m.errorf(e.Pos, "the dynamic_cast of an object of type '%s' to '%s' fails", top.typ.Unqualified(), target))
	}
	return value{}
}

func (m *machine) typeid(e *typed.Typeid) *object {
	of := e.Of
	if e.X != nil {
		of = m.dynamicObject(m.locate(e.X), e.Pos).typ
	}
	return &m.typeInfoStorage(e, of).object
}
