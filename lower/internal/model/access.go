package model

// This file reaches the parts of an object: its members, its bases, and the object around a base.

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

// maxSteps is the longest chain of nested bases that is spelled out; a longer one becomes a cast.
const maxSteps = 6

// Sub returns the subobject lvalue of the complete object storage.
func (m *Model) Sub(storage ctree.Expr, c *types.Class) ctree.Expr {
	if !m.HasVBases(c) {
		return storage
	}
	return m.dotComplete(storage, c, "sub")
}

// Whole returns the complete lvalue of obj, which is known to be a complete object.
func (m *Model) Whole(obj ctree.Expr, c *types.Class) ctree.Expr {
	if !m.HasVBases(c) {
		return obj
	}
	if x, ok := obj.(*ctree.Member); ok && (x.Name == "sub" || strings.HasSuffix(x.Name, ".sub")) {
		return x.X
	}
	return viewAs(m.completeType(c), obj, nil, nil)
}

// dot returns a member of obj, which has c's subobject type.
func (m *Model) dot(obj ctree.Expr, c *types.Class, name string) *ctree.Member {
	if !m.dialect.HasAnonymousMembers() && c.CHeader == "" && !isTypeInfo(c) {
		name = m.subRecord(c).paths[name] + name
	}
	return &ctree.Member{X: obj, Name: name}
}

// dotComplete returns a member of whole, which has c's complete type.
func (m *Model) dotComplete(whole ctree.Expr, c *types.Class, name string) ctree.Expr {
	if !m.dialect.HasAnonymousMembers() {
		name = m.completeRecord(c).paths[name] + name
	}
	return ctree.Dot(whole, name)
}

// viewAs returns the lvalue of type t at obj's address, less minus, plus plus. Each distance may be nil.
func viewAs(t *ctree.Type, obj, minus, plus ctree.Expr) ctree.Expr {
	p := ctree.Addr(obj)
	if cast, ok := p.(*ctree.Cast); ok && cast.Type.Kind == ctree.Pointer && cfile.DefOf(cast.Type.Elem.Sym) != nil {
		if _, literal := cast.X.(*ctree.Lit); !literal {
			p = cast.X
		}
	}
	if minus != nil || plus != nil {
		p = ctree.CastTo(ctree.PointerTo(ctree.Basic("char").WithQuals(t.Quals&ctree.Const)), p)
	}
	if minus != nil {
		p = ctree.Op(p, "-", minus)
	}
	if plus != nil {
		p = ctree.Op(p, "+", plus)
	}
	return ctree.Deref(ctree.CastTo(ctree.PointerTo(t), p))
}

// bytesOrNil returns a distance, or nil for none.
func bytesOrNil(n int64) ctree.Expr {
	if n == 0 {
		return nil
	}
	return ctree.Int(n)
}

// Field returns the storage of the member f of obj.
func (m *Model) Field(obj ctree.Expr, f *types.Field) ctree.Expr {
	if m.takesNoRoom(f) {
		return viewAs(m.Subobject(f.Type.Class), obj, nil, bytesOrNil(m.layout.FieldOffset(f)))
	}
	if x, ok := obj.(*ctree.Member); ok && m.wholes[x] != nil {
		delete(m.wholes, x) // only a step towards a member, which C names directly
		obj = x.X
	} else if ok && f.Class().Anonymous && m.holds(x.Name, f.Class()) {
		obj = x.X
	}
	x := m.dot(obj, f.Class(), m.fieldName(f))
	if m.inPlace(f) != nil {
		m.wholes[x] = f
	}
	return x
}

// holds reports whether name is that of the member that holds the anonymous class c.
func (m *Model) holds(name string, c *types.Class) bool {
	outer, ok := c.Parent.(*types.Class)
	return ok && slices.ContainsFunc(outer.Fields, func(f *types.Field) bool {
		return m.inPlace(f) == c && m.fieldName(f) == name
	})
}

// DirectBase returns the direct non-virtual base of obj, whose class is c.
func (m *Model) DirectBase(obj ctree.Expr, c, base *types.Class) ctree.Expr {
	i := slices.IndexFunc(c.Bases, func(b *types.Base) bool { return b.Class == base })
	return m.descend(obj, c.Bases[i:i+1])
}

// descend follows a path without virtual steps.
func (m *Model) descend(obj ctree.Expr, path types.Path) ctree.Expr {
	if len(path) == 0 {
		return obj
	}
	if last := path[len(path)-1].Class; m.layout.TakesNoRoom(last) || len(path) > maxSteps {
		return viewAs(m.Subobject(last), obj, nil, bytesOrNil(m.layout.PathOffset(path)))
	}
	for _, b := range path {
		obj = m.dot(obj, b.Derived, m.names.Part(b.Derived, b.Class, naming.Base))
	}
	return obj
}

// sharer returns the subobject whose vptr the virtual base v shares, or nil.
func sharer(v *layout.Subobject) *layout.Subobject {
	for _, s := range v.Object().Subobjects {
		if s.Offset() == v.Offset() && s.Primary() == v {
			return s
		}
	}
	return nil
}

// within returns the subobject s of the complete lvalue whole.
func (m *Model) within(whole ctree.Expr, s *layout.Subobject) ctree.Expr {
	c := s.Object().Root().Class
	top, path := nonVirtualPart(s)
	switch {
	case !top.Virtual:
		return m.descend(m.Sub(whole, c), path)
	case m.layout.TakesNoRoom(s.Class):
		return viewAs(m.Subobject(s.Class), whole, nil, bytesOrNil(s.Offset()))
	}
	if outer := sharer(top); outer != nil {
		return m.descend(m.dot(m.within(whole, outer), outer.Class, m.names.Part(outer.Class, top.Class, naming.PrimaryBase)), path)
	}
	return m.descend(m.dotComplete(whole, c, m.names.Part(c, top.Class, naming.VirtualBase)), path)
}

// nonVirtualPart returns the virtual base or complete object that holds s at a fixed place, and the path from there.
func nonVirtualPart(s *layout.Subobject) (top *layout.Subobject, path types.Path) {
	for ; s.From != nil && !s.Virtual; s = s.From {
		path = append(path, s.Via)
	}
	slices.Reverse(path)
	return s, path
}

// VirtualBase returns the virtual base of the complete lvalue whole, whose class is c.
func (m *Model) VirtualBase(whole ctree.Expr, c, base *types.Class) ctree.Expr {
	return m.within(whole, m.layout.Object(c).VirtualBase(base))
}

// ToBase follows path from obj. If obj is known to be a complete object, no vtable is read.
func (m *Model) ToBase(obj ctree.Expr, path types.Path, complete bool) ctree.Expr {
	if vbase, rest := layout.SplitPath(path); vbase != nil {
		c := path[0].Derived
		if complete {
			return m.descend(m.VirtualBase(m.Whole(obj, c), c, vbase), rest)
		}
		obj, path = ctree.Deref(ctree.CallOf(m.upcast(c, vbase), ctree.Addr(obj))), rest
	}
	return m.descend(obj, path)
}

type upcastKey struct{ from, to *types.Class }

// upcast returns the function that finds the virtual base v of a c through the vtable.
func (m *Model) upcast(c, v *types.Class) *ctree.Symbol {
	return m.helper(upcastKey{c, v}, func() *ctree.Symbol {
		d := m.file.NewDef(cfile.FuncDef, cfile.RankConversion, c, m.names.Upcast(c, v))
		d.Note = "The vtable says where a virtual base is."
		this := local("this")
		offset := &ctree.Index{X: m.baseTable(ctree.Deref(this), c), Index: m.vbaseIndex(c, v)}
		t := ctree.FunctionOf(ctree.PointerTo(m.Subobject(v)), ctree.Param{Sym: this, Type: pointerToConst(m.Subobject(c))})
		if hasCharacters(v) && !m.layout.Target.Tiny {
			// gcc would take a store to one of those for an overflow of the subobject that the pointer came from.
			address := ctree.CastTo(ctree.TypeName(ctree.Lib("uintptr_t", "stdint.h")), this)
			return m.defineFunc(d, t, &ctree.Return{X: ctree.CastTo(t.Elem, ctree.Op(address, "+", offset))})
		}
		return m.defineFunc(d, t, &ctree.Return{X: ctree.Addr(viewAs(m.Subobject(v), ctree.Deref(this), nil, offset))})
	})
}

// hasCharacters reports whether c itself declares a member of a character type, or an array of one.
func hasCharacters(c *types.Class) bool {
	return slices.ContainsFunc(c.Fields, func(f *types.Field) bool {
		kind := f.Type.Innermost().Kind
		return kind == types.Char || kind == types.SChar || kind == types.UChar
	})
}

// ToDerived follows path, which has no virtual step, backwards from obj.
func (m *Model) ToDerived(obj ctree.Expr, path types.Path) ctree.Expr {
	if len(path) == 0 {
		return obj
	}
	return viewAs(m.Subobject(path[0].Derived), obj, m.pathOffset(path), nil)
}

// AtZero reports whether the base at the end of path always has the address of the object.
func (m *Model) AtZero(path types.Path) bool {
	vbase, _ := layout.SplitPath(path)
	return vbase == nil && m.layout.PathOffset(path) == 0
}

// pathOffset returns the constant for the offset at the end of a path without virtual steps, or nil for zero.
func (m *Model) pathOffset(path types.Path) ctree.Expr {
	if m.layout.PathOffset(path) == 0 {
		return nil
	}
	return m.offset(m.layout.Object(path[0].Derived).Root().Follow(path))
}

func (m *Model) isIntOffset(n int64) bool {
	return m.layout.Target.Wrap(types.Basic(types.Int), n) == n
}

type offsetKey struct{ s *layout.Subobject }

// offset returns the constant for the offset of s in its complete object, or nil for zero.
func (m *Model) offset(s *layout.Subobject) ctree.Expr {
	if s.Offset() == 0 {
		return nil
	}
	if !m.isIntOffset(s.Offset()) {
		return ctree.Int(s.Offset())
	}
	return m.helper(offsetKey{s}, func() *ctree.Symbol {
		c := s.Object().Root().Class
		info := m.class(c)
		if info.offsets == nil {
			info.offsets = m.file.NewList(cfile.RankDerivedType, c)
			info.offsets.Decl = &ctree.Record{Keyword: "enum"}
		}
		value := m.offsetof(s)
		sym := m.file.NewSymbol(info.offsets, m.names.Offset(s))
		list := info.offsets.Decl.(*ctree.Record)
		list.Items = append(list.Items, &ctree.Enumerator{Sym: sym, Value: value})
		return sym
	})
}

// offsetof spells the offset of s with the names of the members that hold it, if it has any.
func (m *Model) offsetof(s *layout.Subobject) ctree.Expr {
	c := s.Object().Root().Class
	t, x := m.Subobject(c), ctree.Expr(nil)
	if top, path := nonVirtualPart(s); top.Virtual {
		t, x = m.completeType(c), m.within(local(""), s)
	} else {
		x = m.descend(local(""), path)
	}
	if path := designator(x); path != "" {
		return offsetof(t, &ctree.Lit{Text: path})
	}
	return ctree.Int(s.Offset())
}

func offsetof(t *ctree.Type, designator ctree.Expr) ctree.Expr {
	return ctree.CallOf(ctree.Lib("offsetof", "stddef.h"), &ctree.TypeArg{Type: t}, designator)
}

// distance returns how far to lies beyond from in their complete object, or nil for zero.
func (m *Model) distance(from, to *layout.Subobject) ctree.Expr {
	if from.Offset() == to.Offset() {
		return nil
	}
	return subtract(m.offset(to), m.offset(from))
}

// subtract returns a - b, where nil is zero.
func subtract(a, b ctree.Expr) ctree.Expr {
	switch {
	case b == nil:
		return a
	case a == nil:
		return &ctree.Unary{Op: "-", X: b}
	default:
		return ctree.Op(a, "-", b)
	}
}

// OwnsTail reports whether all the bytes of c's struct are its own in every object, so that it may be assigned.
func (m *Model) OwnsTail(c *types.Class) bool {
	l := m.layout.Of(c)
	return !m.layout.TakesNoRoom(c) && (l.BaseSize == l.Size || m.program.Main != nil && !m.layout.MayOverlap(c))
}

// CopyData copies a trivially copyable object that may be a base subobject. It is nil if there is nothing to copy.
func (m *Model) CopyData(dst, src ctree.Expr, c *types.Class) ctree.Expr {
	switch {
	case m.IsEmpty(c):
		return nil
	case m.OwnsTail(c):
		return ctree.Op(dst, "=", src)
	}
	return ctree.CallOf(ctree.Lib("memmove", "string.h"), ctree.Addr(dst), ctree.Addr(src), ctree.Int(m.layout.Of(c).BaseSize))
}

// ZeroData zeroes a base subobject. It is nil if there is nothing to zero.
func (m *Model) ZeroData(obj ctree.Expr, c *types.Class) ctree.Expr {
	if m.IsEmpty(c) {
		return nil
	}
	return ctree.CallOf(ctree.Lib("memset", "string.h"), ctree.Addr(obj), ctree.Int(0), ctree.Int(m.layout.Of(c).BaseSize))
}
