package model

// This file turns C++ types into C types, and defines enumerations and typedefs.

import (
	"math"
	"strconv"

	"unplus/internal/ctree"
	"unplus/internal/types"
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
		if m.options.C99 || m.options.Freestanding {
			return libType("uint_least16_t", "stdint.h")
		}
		return libType("char16_t", "uchar.h")
	case types.Char32:
		if m.options.C99 || m.options.Freestanding {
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

func libType(name, header string) *ctree.Type { return ctree.TypeName(ctree.Lib(name, header)) }

func voidType() *ctree.Type { return ctree.Basic("void") }

func isVoid(t *ctree.Type) bool { return resolve(t).Keyword == "void" }

// resolve looks through our typedefs.
func resolve(t *ctree.Type) *ctree.Type {
	for t != nil && t.Kind == ctree.Named {
		d := defOf(t.Sym)
		if d == nil || d.typ == nil {
			break
		}
		t = d.typ
	}
	return t
}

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
	case !isWritten(a):
		return nil
	}
	return m.typedef(a)
}

func (m *Model) typedef(a *types.Typedef) *ctree.Type {
	if t := m.named[a]; t != nil {
		return t
	}
	t := m.Type(a.Type)
	if !m.namesItself(a) {
		d := m.newTypeDef(plainDef, rankMemberType, a)
		d.typ, d.comments = t, a.Comments
		d.decl = &ctree.Var{At: ctree.At{Pos: a.Pos}, Storage: "typedef", Type: t, Sym: d.sym}
		t = ctree.TypeName(d.sym)
	} else if d := defOf(t.Sym); d != nil && d.comments == nil {
		d.comments = a.Comments
	}
	m.named[a] = t
	return t
}

// namesItself reports whether a's class or enumeration has a's name in the C anyway, as in "typedef struct X X".
func (m *Model) namesItself(a *types.Typedef) bool {
	var e types.Entity
	switch t := a.Type; {
	case t.Quals != 0:
		return false
	case t.Kind == types.Record:
		e = t.Class
	case t.Kind == types.Enumeration:
		e = t.Enum
	default:
		return false
	}
	return e.Declared().Parent == a.Parent && m.word(e) == a.Name
}

// newTypeDef adds the definition of a type that the program names.
func (m *Model) newTypeDef(kind defKind, r rank, e types.Entity) *def {
	d := m.newDef(kind, r, e, m.stem(e))
	m.lastGlobal().claim = claimOf(e, d.sym.Name)
	d.comments = e.Declared().Comments
	return d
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
	if isSystemHeader(e.CHeader) {
		if e.Name != "" || e.TypedefName != "" {
			t = m.systemType(&e.Decl, "enum", e.TypedefName)
		}
		return t
	}
	list := &ctree.Record{At: ctree.At{Pos: e.Pos}, Keyword: "enum"}
	var constants *def
	switch {
	case m.isCEnum(e):
		constants = m.newTypeDef(plainDef, rankMemberType, e)
		list.Tag, list.Declares, list.Typedef = constants.sym, constants.sym, true
		t = ctree.TypeName(constants.sym)
	case e.Name != "" || e.TypedefName != "":
		d := m.newTypeDef(plainDef, rankMemberType, e)
		d.typ, d.decl = t, &ctree.Var{At: list.At, Storage: "typedef", Type: t, Sym: d.sym}
		t = ctree.TypeName(d.sym)
		constants = m.newList(rankMemberType, e)
		constants.uses = []use{{def: d}}
	default:
		constants = m.newList(rankMemberType, e)
		constants.comments = e.Comments
	}
	m.named[e], m.helpers[e] = t, constants.sym
	for _, x := range e.Enumerators {
		if m.fitsInt(x) {
			m.enumerators[x] = m.newSymbol(constants, m.stem(x))
			m.lastGlobal().claim = claimOf(x, m.stem(x))
		}
	}
	constants.build = func() ctree.Stmt { return m.listEnumerators(e, list) }
	return t
}

// newList adds an unnamed enum. Its symbol only stands for the definition.
func (m *Model) newList(r rank, owner types.Entity) *def {
	d := &def{kind: plainDef, rank: r, home: m.sectionOf(owner)}
	d.sym = &ctree.Symbol{Owner: d}
	m.defs = append(m.defs, d)
	return d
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
		list.Items, next = commented(list.Items, x.Comments, item), x.Value+1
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

// commented appends items with the user's comments around them.
func commented(list []ctree.Stmt, comments *types.Comments, items ...ctree.Stmt) []ctree.Stmt {
	if comments == nil {
		return append(list, items...)
	}
	list = append(appendComments(list, comments.Leading, false), items...)
	return appendComments(list, comments.Trailing, true)
}

func appendComments(list []ctree.Stmt, texts []string, trailing bool) []ctree.Stmt {
	for _, text := range texts {
		list = append(list, &ctree.Comment{Text: text, User: text != "", Trailing: trailing})
	}
	return list
}
