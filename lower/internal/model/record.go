package model

// This file says which members the C struct of a class has: the vptr, the bases as nested structs, and the fields.

import (
	"cmp"
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
	runtimec "unplus/runtime_c"
)

// class is what the C has for one class. Each part is made on first use.
type class struct {
	subType, completeType *ctree.Type
	sub, complete         *record
	vtableType            *ctree.Type
	rtti                  *slot
	this                  [2]*ctree.Type // pointers to the subobject type and to its const version
	vtt                   *vttShape
	offsets               *cfile.Def
	vbaseIndexes          []*ctree.Symbol
	callers               []memberCaller
	distances             []*slot // to the overriders of shared thunks
}

// role says what a member of a C struct stands for.
type role uint8

const (
	fieldRole   role = iota
	vptrRole         // the pointer to the vtable
	baseRole         // a direct non-virtual base
	primaryRole      // the place of a virtual primary base, which holds the vptr even if that base is elsewhere
	subRole          // all of a complete object but its virtual bases
	vbaseRole        // a virtual base of a complete object
	overlapRole      // an anonymous union of the members first and the members rest
	shadowRole       // in rest, the bytes that hold the data of the members first
)

// member is a member of a C struct.
type member struct {
	role        role
	name        string
	path        string // in C99, the named unions and structs that hold it
	bit, bits   int64  // where the C type begins, and its length
	align       int64
	field       *types.Field
	class       *types.Class // of a base, or that has the vptr
	first, rest []*member
	leaves      []leaf // spell out a shadow that an initializer needs
}

// record is the C struct for a class, or for its complete objects.
type record struct {
	class       *types.Class
	flat        []*member // by offset
	members     []*member // with those that overlap in unions
	size, align int64
	overlaps    bool
	paths       map[string]string // of the members, by name
}

func (m *Model) class(c *types.Class) *class {
	info := m.classes[c]
	if info == nil {
		info = &class{}
		m.classes[c] = info
	}
	return info
}

// HasVBases reports whether c has virtual bases, and so has a complete type apart from its subobject type.
func (m *Model) HasVBases(c *types.Class) bool {
	return c.Complete && len(m.layout.VirtualBases(c)) > 0
}

// IsEmpty reports whether c has no data.
func (m *Model) IsEmpty(c *types.Class) bool { return c.Complete && m.layout.IsEmpty(c) }

// Subobject returns the C type of c without its virtual bases.
func (m *Model) Subobject(c *types.Class) *ctree.Type {
	info := m.class(c)
	if info.subType != nil {
		return info.subType
	}
	switch {
	case cfile.IsSystemHeader(c.CHeader):
		info.subType = systemType(&c.Decl, keyword(c), c.TypedefName)
	case c.CHeader != "" && !runtimec.IsStructTag(c.Name):
		info.subType = libType(c.Name+c.TypedefName, c.CHeader)
	case c.CHeader != "":
		info.subType = &ctree.Type{Keyword: keyword(c), Sym: ctree.Lib(c.Name, c.CHeader)}
	case isTypeInfo(c):
		info.subType = ctree.TypeName(m.runtime.Symbol("cxx_type"))
	default:
		d := m.newTypeDef(cfile.RecordDef, cfile.RankRecord, c)
		d.Keyword, info.subType = keyword(c), ctree.TypeName(d.Sym)
		d.Build = func() ctree.Stmt { return m.defineSubobject(d, c) }
	}
	return info.subType
}

func isTypeInfo(c *types.Class) bool { return c.Plays(types.RoleTypeInfo) }

// sizeMayDiffer reports whether c has a member that the target's compilers do not all lay out alike.
func (m *Model) sizeMayDiffer(c *types.Class) bool {
	return m.layout.Target.Name != "LP64" && slices.ContainsFunc(c.Fields, func(f *types.Field) bool {
		t := f.Type.Innermost()
		return f.IsBitField || t.Kind == types.Record && t.Class.CHeader != ""
	})
}

func keyword(c *types.Class) string {
	if c.IsUnion() {
		return "union"
	}
	return "struct"
}

func (m *Model) defineSubobject(d *cfile.Def, c *types.Class) ctree.Stmt {
	if !c.Complete {
		return nil
	}
	r := m.subRecord(c)
	switch {
	case c.Library && c.Template != nil:
		d.Note = c.String()
	case m.HasVBases(c):
		d.Note = "A subobject: only the complete object knows where the virtual bases are."
	}
	if r.overlaps && !m.HasVBases(c) || m.sizeMayDiffer(c) {
		d.Size = r.size
	}
	if m.layout.IsDynamic(c) && !c.Library {
		d.Uses = append(d.Uses, cfile.Use{Def: cfile.DefOf(m.vtableType(c).Sym), Complete: true})
	}
	return m.defineRecord(d, r)
}

func (m *Model) completeType(c *types.Class) *ctree.Type {
	if !m.HasVBases(c) {
		return m.Subobject(c)
	}
	info := m.class(c)
	if info.completeType == nil {
		d := m.file.NewDef(cfile.RecordDef, cfile.RankDerivedType, c, m.names.CompleteType(c))
		d.Keyword, info.completeType = "struct", ctree.TypeName(d.Sym)
		d.Build = func() ctree.Stmt {
			r := m.completeRecord(c)
			if !c.Library {
				d.Size = r.size
			}
			return m.defineRecord(d, r)
		}
	}
	return info.completeType
}

// subSize returns the size and alignment of c's subobject type.
func (m *Model) subSize(c *types.Class) (size, align int64) {
	l := m.layout.Of(c)
	if m.HasVBases(c) {
		return roundUp(l.BaseSize, l.BaseAlign), l.BaseAlign
	}
	return l.Size, l.Align
}

func (m *Model) baseMember(r role, name string, c *types.Class, offset int64) *member {
	size, align := m.subSize(c)
	return &member{role: r, name: name, class: c, bit: 8 * offset, bits: 8 * size, align: align}
}

func (m *Model) subRecord(c *types.Class) *record {
	info := m.class(c)
	if info.sub != nil {
		return info.sub
	}
	var list []*member
	switch l := m.layout.Of(c); {
	case l.PrimaryVirtual:
		list = append(list, m.baseMember(primaryRole, m.names.Part(c, l.Primary, naming.PrimaryBase), l.Primary, 0))
	case l.Primary == nil && m.layout.IsDynamic(c):
		list = append(list, m.vptrMember(c))
	}
	for _, b := range c.Bases {
		if !b.Virtual && !m.layout.TakesNoRoom(b.Class) {
			list = append(list, m.baseMember(baseRole, m.names.Part(c, b.Class, naming.Base), b.Class, m.layout.BaseOffset(b)))
		}
	}
	for _, f := range c.Fields {
		if !m.takesNoRoom(f) {
			list = append(list, m.fieldMember(f))
		}
	}
	size, align := m.subSize(c)
	info.sub = m.newRecord(c, list, size, align)
	return info.sub
}

func (m *Model) vptrMember(c *types.Class) *member {
	pointer := types.PointerTo(c.Type)
	return &member{
		role: vptrRole, name: m.names.Part(c, c, naming.Vptr), class: c,
		bits: 8 * m.layout.Sizeof(pointer), align: m.layout.Alignof(pointer),
	}
}

func (m *Model) takesNoRoom(f *types.Field) bool {
	return m.layout.Overlappable(f) && m.layout.IsEmpty(f.Type.Class)
}

func (m *Model) fieldMember(f *types.Field) *member {
	x := &member{name: m.fieldName(f), field: f, bit: m.layout.FieldBitOffset(f)}
	x.bits, x.align = 8*m.layout.Sizeof(f.Type), max(m.layout.Alignof(f.Type), f.Align)
	if f.IsBitField {
		x.bits = min(f.Width, m.layout.Target.Bits(f.Type)) // the rest is padding ([class.bit])
	}
	return x
}

func (m *Model) completeRecord(c *types.Class) *record {
	if !m.HasVBases(c) {
		return m.subRecord(c)
	}
	info := m.class(c)
	if info.complete != nil {
		return info.complete
	}
	list := []*member{m.baseMember(subRole, "sub", c, 0)}
	for _, v := range m.layout.VirtualBases(c) {
		if s := m.layout.Object(c).VirtualBase(v); !m.layout.TakesNoRoom(v) && sharer(s) == nil {
			list = append(list, m.baseMember(vbaseRole, m.names.Part(c, v, naming.VirtualBase), v, s.Offset()))
		}
	}
	l := m.layout.Of(c)
	info.complete = m.newRecord(c, list, l.Size, l.Align)
	return info.complete
}

func (m *Model) newRecord(c *types.Class, list []*member, size, align int64) *record {
	slices.SortStableFunc(list, func(a, b *member) int { return cmp.Compare(a.bit, b.bit) })
	if pack := m.pack(c); pack > 0 {
		for _, x := range list {
			x.align = min(x.align, pack)
		}
	}
	r := &record{class: c, flat: list, members: list, size: size, align: align}
	if !c.IsUnion() {
		r.members = m.nest(r, list, 0)
	}
	if !m.dialect.HasAnonymousMembers() && (r.overlaps || m.packsInside(r)) {
		r.paths = map[string]string{}
		m.nameOverlaps(r, r.members, m.packedPath(r))
	}
	return r
}

// inPlace returns the class of a member that is anonymous in the C as well, or nil.
func (m *Model) inPlace(f *types.Field) *types.Class {
	if !m.dialect.HasAnonymousMembers() && f.Class().CHeader == "" {
		return nil
	}
	return anonymous(f)
}

// anonymous returns the class of an anonymous union or struct member, and nil for any other member.
func anonymous(f *types.Field) *types.Class {
	if f.Name == "" && f.Type.Kind == types.Record && f.Type.Class.Anonymous {
		return f.Type.Class
	}
	return nil
}

func (m *Model) fieldName(f *types.Field) string {
	switch c := f.Class(); {
	case c.CHeader != "":
		// If the name is a macro too, as sa_handler is, the C has its expansion already.
		m.file.KeepUnexpanded(f.Name)
		return f.Name
	case isTypeInfo(c):
		return "name"
	default:
		return m.names.Field(f)
	}
}

func roundUp(n, align int64) int64 { return (n + align - 1) / align * align }
