package model

// This file turns C++ types into C types, and defines enumerations and typedefs.

import (
	"math"
	"strconv"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// Type returns the C type of the storage for a t. A reference becomes a pointer.
func (m *Model) Type(t *types.Type) *ctree.Type {
	if alias := t.Alias; alias != nil {
		if named := m.alias(alias); named != nil {
			return qualified(named, t.Quals&^alias.Type.Quals)
		}
		if inner := alias.Type.WithQuals(t.Quals); inner.Alias != nil && inner.Alias != alias && types.Same(inner, t) {
			return m.Type(inner)
		}
	}
	switch t.Kind {
	case types.Pointer, types.LValueRef, types.RValueRef:
		return qualified(ctree.PointerTo(m.pointee(t.Elem)), t.Quals)
	case types.Array:
		return ctree.ArrayOf(m.Type(t.Elem), m.bound(t))
	case types.Function:
		return m.signature(t.Sig, nil, nil, nil).unnamed(false)
	case types.MemberPointer:
		return qualified(m.memberPointerType(), t.Quals)
	case types.Record:
		return qualified(m.completeType(t.Class), t.Quals)
	case types.Enumeration:
		return qualified(m.enumType(t.Enum), t.Quals)
	default:
		if m.basics[t.Kind] == nil {
			m.basics[t.Kind] = m.basicType(t.Kind)
		}
		return qualified(m.basics[t.Kind], t.Quals)
	}
}

func (m *Model) pointee(t *types.Type) *ctree.Type {
	if t.Kind == types.Record && m.HasVBases(t.Class) {
		return qualified(m.Subobject(t.Class), t.Quals)
	}
	return m.Type(t)
}

func (m *Model) bound(t *types.Type) ctree.Expr {
	if t.Len == types.Variable {
		return m.client.Length(t)
	}
	if t.Len <= 0 {
		return nil
	}
	if t.LenExpr != nil {
		if x := m.client.Constant(t.LenExpr); x != nil {
			return x
		}
	}
	return ctree.Int(t.Len)
}

// basicType returns the C type for a fundamental type.
func (m *Model) basicType(k types.Kind) *ctree.Type {
	if m.layout.Target.Tiny && (k == types.Double || k == types.LongDouble) {
		k = types.Float
	}
	switch k {
	case types.Bool:
		return libType("bool", "stdbool.h")
	case types.Char8:
		return ctree.Basic("unsigned char")
	case types.Char16:
		if !m.dialect.HasUnicodeTypes() {
			return libType("uint_least16_t", "stdint.h")
		}
		return libType("char16_t", "uchar.h")
	case types.Char32:
		if !m.dialect.HasUnicodeTypes() {
			return libType("uint_least32_t", "stdint.h")
		}
		return libType("char32_t", "uchar.h")
	case types.WChar:
		return libType("wchar_t", "stddef.h")
	case types.UInt:
		return ctree.Basic("unsigned")
	case types.NullPtr:
		return ctree.PointerTo(voidType())
	case types.VaList:
		return libType("va_list", "stdarg.h")
	default:
		return ctree.Basic(types.Basic(k).String())
	}
}

// systemType returns the C type of a class or enumeration of a system header.
func systemType(d *types.Decl, keyword, typedefName string) *ctree.Type {
	switch {
	case d.Name != "":
		return &ctree.Type{Keyword: keyword, Sym: ctree.Lib(d.Name, d.CHeader)}
	case typedefName != "":
		return libType(typedefName, d.CHeader)
	default:
		return libType(cfile.UnnamedType, d.CHeader)
	}
}

func libType(name, header string) *ctree.Type { return ctree.TypeName(ctree.Lib(name, header)) }

func voidType() *ctree.Type { return ctree.Basic("void") }

func qualified(t *ctree.Type, q types.Quals) *ctree.Type {
	if q == 0 {
		return t
	}
	return t.WithQuals(t.Quals | ctree.Quals(q))
}

func pointerToConst(t *ctree.Type) *ctree.Type { return ctree.PointerTo(qualified(t, types.Const)) }

// alias returns the C name of a typedef, or nil if the C looks through it.
func (m *Model) alias(a *types.Typedef) *ctree.Type {
	switch {
	case a.CHeader != "":
		return libType(a.Name, a.CHeader)
	case !cfile.IsWritten(a):
		return nil
	}
	return m.typedef(a)
}

func (m *Model) typedef(a *types.Typedef) *ctree.Type {
	if t := m.named[a]; t != nil {
		return t
	}
	t := m.Type(a.Type)
	if !m.names.NamesItself(a) {
		d := m.newTypeDef(cfile.PlainDef, cfile.RankMemberType, a)
		d.Alias, d.Comments = t, a.Comments
		d.Decl = &ctree.Var{At: ctree.At{Pos: a.Pos}, Storage: "typedef", Type: t, Sym: d.Sym}
		t = ctree.TypeName(d.Sym)
	} else if d := cfile.DefOf(t.Sym); d != nil && d.Comments == nil {
		d.Comments = a.Comments
	}
	m.named[a] = t
	return t
}

// newTypeDef adds the definition of a type that the program names.
func (m *Model) newTypeDef(kind cfile.Kind, r cfile.Rank, e types.Entity) *cfile.Def {
	d := m.file.NewDef(kind, r, e, m.names.Type(e))
	d.Comments = e.Declared().Comments
	return d
}

// Alignof returns the alignment of t as an expression of type size_t.
func (m *Model) Alignof(t *types.Type) ctree.Expr {
	if !m.dialect.HasAlignof() || m.layout.AlignofInC(t) != m.layout.Alignof(t) {
		return ctree.CastTo(libType("size_t", "stddef.h"), ctree.Int(m.layout.Alignof(t)))
	}
	return ctree.Alignof(m.Type(t))
}

// Repr returns the fundamental type that the C type of t is compatible with.
func (m *Model) Repr(t *types.Type) types.Kind {
	if t.Kind != types.Enumeration || !m.isCEnum(t.Enum) {
		return t.Underlying().Kind
	}
	for _, e := range t.Enum.Enumerators {
		if e.Value < 0 {
			return types.Int
		}
	}
	return types.UInt
}

// isCEnum reports whether a C enum can stand for e. Otherwise the C uses the underlying type.
func (m *Model) isCEnum(e *types.Enum) bool {
	if k := e.Type.Underlying().Kind; k != types.Int && k != types.UInt || e.Name == "" && e.TypedefName == "" {
		return false
	}
	for _, x := range e.Enumerators {
		if !m.fitsInt(x) {
			return false
		}
	}
	return len(e.Enumerators) > 0 && !m.layout.Target.Tiny
}

func (m *Model) fitsInt(e *types.Enumerator) bool {
	return m.layout.Target.Wrap(types.Basic(types.Int), e.Value) == e.Value &&
		(e.Value >= 0 || m.layout.Target.Signed(e.Enum.Type))
}

// enumType returns the C type of e. The symbol of its list of constants is kept as the helper for e.
func (m *Model) enumType(e *types.Enum) *ctree.Type {
	if t := m.named[e]; t != nil {
		return t
	}
	t := m.Type(e.Type.Underlying())
	if cfile.IsSystemHeader(e.CHeader) {
		if e.Name != "" || e.TypedefName != "" {
			t = systemType(&e.Decl, "enum", e.TypedefName)
		}
		return t
	}
	list := &ctree.Record{At: ctree.At{Pos: e.Pos}, Keyword: "enum"}
	var constants *cfile.Def
	switch {
	case m.isCEnum(e):
		constants = m.newTypeDef(cfile.PlainDef, cfile.RankMemberType, e)
		list.Tag, list.Declares, list.Typedef = constants.Sym, constants.Sym, true
		t = ctree.TypeName(constants.Sym)
	case e.Name != "" || e.TypedefName != "":
		d := m.newTypeDef(cfile.PlainDef, cfile.RankMemberType, e)
		d.Alias, d.Decl = t, &ctree.Var{At: list.At, Storage: "typedef", Type: t, Sym: d.Sym}
		t = ctree.TypeName(d.Sym)
		constants = m.file.NewList(cfile.RankMemberType, e)
		constants.Uses = []cfile.Use{{Def: d}}
	default:
		constants = m.file.NewList(cfile.RankMemberType, e)
		constants.Comments = e.Comments
	}
	m.named[e], m.helpers[e] = t, constants.Sym
	for _, x := range e.Enumerators {
		if m.fitsInt(x) {
			m.enumerators[x] = m.file.NewSymbol(constants, m.names.Enumerator(x))
		}
	}
	constants.Build = func() ctree.Stmt { return m.listEnumerators(e, list) }
	return t
}

func (m *Model) listEnumerators(e *types.Enum, list *ctree.Record) ctree.Stmt {
	var next int64
	for _, x := range e.Enumerators {
		if m.enumerators[x] == nil {
			continue
		}
		item := &ctree.Enumerator{At: ctree.At{Pos: x.Pos}, Sym: m.enumerators[x]}
		if x.Init != nil {
			item.Value = m.client.Constant(x.Init)
		}
		if item.Value == nil && (x.Init != nil || x.Value != next) {
			item.Value = ctree.Int(x.Value)
		}
		list.Items, next = cfile.Commented(list.Items, x.Comments, item), x.Value+1
	}
	if len(list.Items) == 0 {
		return nil
	}
	return list
}

// Enumerator returns the value of e: an int or, if it does not fit one, a constant of the enumeration's type.
func (m *Model) Enumerator(e *types.Enumerator) ctree.Expr {
	if e.CHeader != "" {
		return ctree.Lib(e.Name, e.CHeader)
	}
	t := m.enumType(e.Enum)
	switch sym := m.enumerators[e]; {
	case sym != nil:
		return sym
	case !m.layout.Target.Signed(e.Enum.Type):
		return ctree.CastTo(t, &ctree.Lit{Text: "0x" + strconv.FormatUint(uint64(e.Value), 16) + "u"})
	case e.Value == math.MinInt64:
		return ctree.CastTo(t, ctree.Op(ctree.Int(-math.MaxInt64), "-", ctree.Int(1)))
	default:
		return ctree.CastTo(t, ctree.Int(e.Value))
	}
}
