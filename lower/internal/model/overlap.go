package model

// This file writes out C structs so that a C compiler gives them package layout's offsets: with an anonymous
// union where members live in another's tail padding, and with explicit padding where C would leave none.

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

func (x *member) end() int64 { return x.bit + x.bits }

// nest puts members that overlap into unions. The list is that of a struct that begins at the bit start.
func (m *Model) nest(r *record, list []*member, start int64) []*member {
	var done []*member
	for len(list) > 0 {
		done, list = append(done, list[0]), list[1:]
		if len(list) == 0 || list[0].bit >= done[len(done)-1].end() {
			continue
		}
		r.overlaps = true
		union, before, inside := enclose(done, list, start)
		shadow := &member{role: shadowRole, bit: union.bit, bits: list[0].bit/8*8 - union.bit, align: 1}
		union.first, shadow.first = slices.Clone(done[before:]), slices.Clone(done[before:])
		shadow.name = m.names.NewShadow(r.class, m.dataName(done[len(done)-1]))
		union.rest = m.nest(r, append([]*member{shadow}, list[:inside]...), union.bit)
		done, list = append(done[:before], union), list[inside:]
	}
	return done
}

// enclose finds the smallest aligned union around the last of done and the first of list. It leaves the
// first members of done before it, and takes the first members of list inside.
func enclose(done, list []*member, start int64) (union *member, before, inside int) {
	before = len(done) - 1
	last := done[before]
	union = &member{role: overlapRole, bit: last.bit, align: last.align}
	end := last.end()
	for {
		switch {
		case union.bit%(8*union.align) != 0 && before > 0:
			before--
			union.bit, union.align = done[before].bit, max(union.align, done[before].align)
		case union.bit%(8*union.align) != 0 && union.bit != start:
			union.bit = start
		case inside < len(list) && list[inside].bit < roundUp(end, 8*union.align):
			end, union.align = max(end, list[inside].end()), max(union.align, list[inside].align)
			inside++
		default:
			union.bits = roundUp(end, 8*union.align) - union.bit
			return union, before, inside
		}
	}
}

// nameOverlaps names the unions that C99 cannot leave anonymous, and notes the way to each member in them.
func (m *Model) nameOverlaps(r *record, members []*member, prefix string) {
	for _, x := range members {
		if x.role != overlapRole {
			x.path, r.paths[x.name] = prefix, prefix
			continue
		}
		x.name = m.names.NewMember(r.class, "overlap")
		m.nameOverlaps(r, x.first, prefix+x.name+".first.")
		m.nameOverlaps(r, x.rest, prefix+x.name+".rest.")
	}
}

// dataName returns what a comment or a name calls a member.
func (m *Model) dataName(x *member) string {
	if x.class != nil && x.role != vptrRole {
		return m.names.ShortName(x.class)
	}
	return x.name
}

func (m *Model) defineRecord(d *cfile.Def, r *record) ctree.Stmt {
	d.Pack = m.outerPack(r)
	return &ctree.Record{At: ctree.At{Pos: r.class.Pos}, Keyword: d.Keyword, Tag: d.Sym, Items: m.recordItems(r)}
}

// writer follows a C compiler through the members of one struct.
type writer struct {
	*Model
	r       *record
	items   []ctree.Stmt
	at      int64 // in bits
	align   int64
	isUnion bool
	named   bool
}

func (m *Model) recordItems(r *record) []ctree.Stmt {
	w := &writer{Model: m, r: r, align: 1, isUnion: r.class.IsUnion()}
	w.members(r.members)
	if !w.named {
		w.items, w.at = nil, 0
		w.bytes(w.newName("unused"), 8*r.size)
		if r.size == 1 { // gcc warns when a whole byte that was never set is copied
			unused := w.items[0].(*ctree.Var)
			unused.Type, unused.Width = ctree.Basic("unsigned char"), ctree.Int(1)
		}
		w.items = append(w.items, ctree.Remark("C has no empty structs"))
	}
	if w.align < r.align {
		w.raiseAlign()
	}
	if roundUp(w.at, 8*w.align) < 8*r.size {
		if w.isUnion {
			w.at = 0
		}
		w.padTo(8 * r.size)
	}
	if roundUp(w.at, 8*w.align) != 8*r.size || w.align != r.align {
		w.fail()
	}
	return w.items
}

func (w *writer) fail() {
	w.file.Refuse(w.r.class.Pos, "the packed layout of '%s', which no C struct has", w.r.class)
}

func (w *writer) newName(hint string) string { return w.names.NewMember(w.r.class, hint) }

func (w *writer) raiseAlign() {
	if w.packsInside(w.r) {
		w.packInside()
		return
	}
	w.align = w.r.align
	first := slices.IndexFunc(w.items, func(s ctree.Stmt) bool {
		_, comment := s.(*ctree.Comment)
		return !comment
	})
	if v, ok := w.items[first].(*ctree.Var); ok && v.Width == nil {
		v.Align = w.align
		return
	}
	w.items = []ctree.Stmt{unnamedRecord("union", unnamedRecord(keyword(w.r.class), w.items...), w.anchor())}
	w.at = roundUp(w.at, 8*w.align)
}

// anchor returns a member that only gives its union the alignment of the struct.
func (w *writer) anchor() *ctree.Var {
	return &ctree.Var{Align: w.align, Type: ctree.Basic("char"), Sym: &ctree.Symbol{Name: w.newName("alignment")}}
}

func unnamedRecord(keyword string, items ...ctree.Stmt) *ctree.Record {
	return &ctree.Record{Keyword: keyword, Items: items}
}

func memberDecl(t *ctree.Type, name string) *ctree.Var {
	return &ctree.Var{Type: t, Sym: &ctree.Symbol{Name: name}}
}

// bytes adds an array of char that reaches to the bit end.
func (w *writer) bytes(name string, end int64) {
	t := ctree.Basic("char")
	if n := (end - roundUp(w.at, 8)) / 8; n > 1 {
		t = ctree.ArrayOf(t, ctree.Int(n))
	}
	w.items, w.at, w.named = append(w.items, memberDecl(t, name)), end, true
}

func (w *writer) padTo(bit int64) {
	skip := func(end int64) {
		if end > w.at {
			w.items, w.at = append(w.items, &ctree.Var{Type: ctree.Basic("unsigned char"), Width: ctree.Int(end - w.at)}), end
		}
	}
	if whole := bit / 8 * 8; whole > roundUp(w.at, 8) {
		w.bytes(w.newName("padding"), whole)
	} else {
		skip(whole)
	}
	skip(bit)
}

// natural returns where C puts x next.
func (w *writer) natural(x *member) int64 {
	f := x.field
	if f == nil || !f.IsBitField {
		return roundUp(w.at, 8*x.align)
	}
	unit := 8 * w.layout.Alignof(f.Type)
	if x.bits == 0 || w.pack(w.r.class) == 0 && w.at%unit+x.bits > 8*w.layout.Sizeof(f.Type) {
		return roundUp(w.at, unit)
	}
	return w.at
}

func (w *writer) members(list []*member) {
	for _, x := range list {
		if x.leaves != nil {
			for _, l := range x.leaves {
				w.members([]*member{l.member})
			}
			continue
		}
		if !w.isUnion && w.natural(x) < x.bit {
			w.padTo(x.bit)
		}
		if !w.isUnion && w.natural(x) != x.bit {
			w.fail()
		}
		w.member(x)
		if x.field == nil || !x.field.IsPadding() {
			w.align, w.named = max(w.align, x.align), true
		}
		w.at = max(w.at, x.end())
	}
}

func (w *writer) member(x *member) {
	switch x.role {
	case fieldRole:
		var comments *types.Comments
		if x.field.Class() == w.r.class {
			comments = x.field.Comments
		}
		w.items = cfile.Commented(w.items, comments, w.repacked(x.field, w.field(x))...)
	case vptrRole:
		w.items = append(w.items, memberDecl(pointerToConst(w.vtableType(x.class)), x.name))
	case overlapRole:
		remark := ctree.Remark("what follows " + w.dataName(x.first[len(x.first)-1]) + " starts in its tail padding")
		w.items = append(w.items, w.holder(x.name, "union", remark, w.arm(x, "first", x.first), w.arm(x, "rest", x.rest)))
	case shadowRole:
		w.bytes(x.name, x.end())
	case baseRole, subRole, primaryRole, vbaseRole:
		w.items = append(w.items, memberDecl(w.Subobject(x.class), x.name))
		if remark := w.remark(x); remark != "" {
			w.items = append(w.items, ctree.Remark(remark))
		}
	}
}

func (w *writer) remark(x *member) string {
	switch {
	case x.role == vbaseRole:
		return "virtual base"
	case x.role == primaryRole:
		return "holds the vptr; the virtual base itself may be elsewhere"
	case x.role == baseRole && x.class == w.layout.Of(w.r.class).Primary && x.bit == 0:
		return "primary base: its vptr serves this class too"
	default:
		return ""
	}
}

// arm returns one alternative of a union that overlaps members.
func (w *writer) arm(union *member, name string, list []*member) ctree.Stmt {
	inner := &writer{Model: w.Model, r: w.r, at: union.bit, align: 1}
	inner.members(list)
	if v, ok := inner.items[0].(*ctree.Var); ok && w.dialect.HasAnonymousMembers() && len(list) == 1 && list[0].bit == union.bit && list[0].class != nil {
		return v
	}
	return w.holder(name, "struct", inner.items...)
}

// holder returns a struct or union as a member, which is anonymous if C allows it.
func (w *writer) holder(name, keyword string, items ...ctree.Stmt) ctree.Stmt {
	r := unnamedRecord(keyword, items...)
	if !w.dialect.HasAnonymousMembers() {
		r.Declares = &ctree.Symbol{Name: name}
	}
	return r
}

func (w *writer) field(x *member) ctree.Stmt {
	f := x.field
	v := memberDecl(w.Type(f.Type.WithQuals(f.Type.Quals&^types.Const)), x.name)
	v.Pos = f.Pos
	natural := w.layout.AlignofInC(f.Type)
	if x.align > natural && !f.IsBitField {
		v.Align = x.align
	}
	switch inner := w.inPlace(f); {
	case f.IsBitField && w.layout.Alignof(f.Type) > natural:
		w.file.Refuse(f.Pos, "a bit-field of an enumeration that has an alignment of its own")
	case inner != nil && x.name == w.fieldName(f):
		return w.anonymousMember(f, v)
	case f.IsBitField:
		v.Width = ctree.Int(x.bits)
		if t := f.Type.Underlying(); w.Repr(f.Type) != t.Kind {
			v.Type = w.Type(t)
		}
		if f.IsPadding() {
			v.Sym = nil
		}
	case f.Type.Kind == types.Array && f.Type.Len <= 0 && (f.Index == 0 || f.Index < len(f.Class().Fields)-1):
		w.file.Refuse(f.Pos, "an array of no elements that is not the last of several members")
	}
	return v
}

// anonymousMember writes an anonymous union or struct in place. If it is copied as a whole, it also gets a name.
func (w *writer) anonymousMember(f *types.Field, whole *ctree.Var) ctree.Stmt {
	inner := anonymous(f)
	inPlace := unnamedRecord(keyword(inner), w.recordItems(w.subRecord(inner))...)
	for _, used := range w.wholes {
		if used != f {
			continue
		}
		if !inner.IsUnion() {
			inPlace = unnamedRecord("union", inPlace)
		}
		inPlace.Items = append(inPlace.Items, whole, ctree.Remark("all of the above, for copying"))
		break
	}
	return inPlace
}
