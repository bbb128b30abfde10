// Classes: bases, data members and member functions (DWARF 5, 5.7).

package dwarf

import (
	"cmp"
	"debug/dwarf"
	"encoding/binary"
	"slices"

	"unplus/internal/types"
)

const (
	virtualityVirtual = int64(1)
	virtualityPure    = int64(2)
	passByReference   = int64(4)
	passByValue       = int64(5)

	opDeref      = 0x06
	opConstu     = 0x10
	opDup        = 0x12
	opPlus       = 0x22
	opPlusUconst = 0x23
)

func tagOf(c *types.Class) dwarf.Tag {
	return [...]dwarf.Tag{types.StructKey: dwarf.TagStructType, types.ClassKeyword: dwarf.TagClassType, types.UnionKey: dwarf.TagUnionType}[c.Key]
}

func accessibility(a types.Access) int64 { return int64(a) + 1 }

func nameOf(d *types.Decl) string {
	if d.Template != nil {
		return d.Name + types.FormatArgs(d.Args)
	}
	return d.Name
}

func (d *describer) class(c *types.Class) *entry {
	scope := d.scope(c.Parent)
	if e := d.named[c]; e != nil {
		return e
	}
	e := scope.child(tagOf(c)).set(dwarf.AttrName, d.className(c))
	d.named[c] = e
	if !c.Complete || c.CHeader != "" && len(c.Fields) == 0 {
		return e.set(dwarf.AttrDeclaration, true)
	}
	d.define(e, c)
	return e
}

// className returns the name of c in its scope. A local class stands in the unit, where only its C name is unique.
func (d *describer) className(c *types.Class) string {
	if _, local := c.Parent.(*types.Func); local {
		name, _ := d.names.Struct(c)
		return name
	}
	return cmp.Or(nameOf(&c.Decl), c.TypedefName)
}

// underCNames describes c again under the names of its structs. Where the C compiler leaves those incomplete, a
// debugger finds these in their place, and shows the C's variables as objects of the class.
func (d *describer) underCNames(c *types.Class) {
	subobject, complete := d.names.Struct(c)
	for _, name := range slices.Compact([]string{subobject, complete}) {
		if name != "" && (name != d.className(c) || d.scope(c.Parent) != d.unit) {
			d.define(d.unit.child(tagOf(c)).set(dwarf.AttrName, name), c)
		}
	}
}

func (d *describer) define(e *entry, c *types.Class) {
	convention := passByReference
	if c.TrivialForCalls {
		convention = passByValue
	}
	e.set(dwarf.AttrByteSize, d.layout.Sizeof(c.Type)).set(dwarf.AttrCalling, convention)
	for _, b := range c.Bases {
		base := e.child(dwarf.TagInheritance).set(dwarf.AttrType, d.class(b.Class)).set(dwarf.AttrAccessibility, accessibility(b.Access))
		if b.Virtual {
			base.set(dwarf.AttrVirtuality, virtualityVirtual).set(dwarf.AttrDataMemberLoc, d.virtualBase(c, b.Class))
		} else {
			base.set(dwarf.AttrDataMemberLoc, d.layout.BaseOffset(b))
		}
	}
	if d.layout.IsDynamic(c) && d.layout.Of(c).Primary == nil {
		vptr := types.PointerTo(types.Basic(types.Void).Qualified(types.Const))
		d.member(e, "vptr", vptr).set(dwarf.AttrDataMemberLoc, int64(0)).set(dwarf.AttrArtificial, true).
			set(dwarf.AttrAccessibility, accessibility(types.Public))
	}
	for _, f := range c.Fields {
		if !f.IsPadding() {
			d.field(e, f)
		}
	}
	for _, v := range d.variables[c] {
		d.staticMember(e, v)
	}
	methods := slices.Concat(c.Methods, d.methods[c])
	slices.SortFunc(methods, func(a, b *types.Func) int { return a.ID - b.ID })
	for _, f := range slices.Compact(methods) {
		d.method(e, f)
	}
}

// virtualBase returns the way from the address of a c to that of its virtual base v, which the vtable knows.
func (d *describer) virtualBase(c, v *types.Class) expression {
	word := int64(d.names.BaseTableWord(c) + d.layout.VirtualBaseIndex(c, v))
	offset := binary.AppendUvarint(nil, uint64(word*d.layout.Target.PointerSize))
	return slices.Concat(expression{opDup, opDeref, opPlusUconst}, offset, expression{opDeref, opPlus})
}

func (d *describer) member(class *entry, name string, t *types.Type) *entry {
	return class.child(dwarf.TagMember).set(dwarf.AttrName, name).set(dwarf.AttrType, d.typ(t))
}

func (d *describer) field(class *entry, f *types.Field) {
	e := d.member(class, f.Name, f.Type).set(dwarf.AttrAccessibility, accessibility(f.Access))
	if f.IsBitField {
		e.set(dwarf.AttrBitSize, min(f.Width, 8*d.layout.Sizeof(f.Type))).set(dwarf.AttrDataBitOffset, d.layout.FieldBitOffset(f))
	} else {
		e.set(dwarf.AttrDataMemberLoc, d.layout.FieldOffset(f))
	}
}

func (d *describer) staticMember(class *entry, v *types.Var) {
	e := class.child(dwarf.TagVariable).set(dwarf.AttrName, nameOf(&v.Decl)).set(dwarf.AttrType, d.typ(v.Type))
	e.set(dwarf.AttrAccessibility, accessibility(v.Access)).set(dwarf.AttrDeclaration, true).set(dwarf.AttrExternal, true)
	e.set(dwarf.AttrLinkageName, d.names.Var(v))
}

// link ties the member function f to its function in the C, for breakpoints and calls. It does not where a debugger
// would call it wrongly.
func (d *describer) link(class, e *entry, f *types.Func) {
	unlikeItanium := func(t *types.Type) bool {
		return t.Kind == types.Record && (!t.Class.TrivialForCalls || d.layout.IsEmpty(t.Class))
	}
	switch {
	case f.Kind == types.Constructor || f.Kind == types.Destructor:
		e.set(dwarf.AttrLinkageName, cmp.Or(d.names.Func(f, true), d.names.Func(f, false)))
	case slices.ContainsFunc(f.Type.Sig.Params, unlikeItanium):
	case !f.Virtual:
		e.set(dwarf.AttrLinkageName, d.names.Func(f, false))
	case d.names.SlotWord(f) >= 0:
		slot := binary.AppendUvarint([]byte{opConstu}, uint64(d.names.SlotWord(f)))
		e.set(dwarf.AttrLinkageName, d.names.Func(f, false)).set(dwarf.AttrVtableElemLoc, expression(slot)).set(dwarf.AttrContainingType, class)
	}
}

func (d *describer) method(class *entry, f *types.Func) {
	e := class.child(dwarf.TagSubprogram).set(dwarf.AttrName, nameOf(&f.Decl)).set(dwarf.AttrType, d.typ(f.Type.Sig.Result))
	e.set(dwarf.AttrAccessibility, accessibility(f.Access)).set(dwarf.AttrDeclaration, true).set(dwarf.AttrExternal, true)
	e.set(dwarf.AttrExplicit, f.Explicit).set(dwarf.AttrDeleted, f.Deleted)
	d.link(class, e, f)
	if f.Pure {
		e.set(dwarf.AttrVirtuality, virtualityPure)
	} else if f.Virtual {
		e.set(dwarf.AttrVirtuality, virtualityVirtual)
	}
	if !f.HasThis() {
		class = nil
	}
	d.parameters(e, f.Type.Sig, class)
}
