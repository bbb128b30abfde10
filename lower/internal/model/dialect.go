package model

// This file adapts the C to its compiler: the check of the data model, C99, and a system without a C library.

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

// staticAssert returns a declaration that does not compile unless cond holds.
func (p *printer) staticAssert(cond ctree.Expr, subject, message string) ctree.Stmt {
	if !p.plainChecks {
		return ctree.Do(ctree.CallOf(&ctree.Lit{Text: "_Static_assert"}, cond, ctree.Quote(message)))
	}
	size := &ctree.Conditional{Cond: cond, Then: ctree.Int(1), Else: ctree.Int(-1)}
	check := memberDecl(ctree.ArrayOf(ctree.Basic("char"), size), subject+"__"+identifier(message))
	check.Storage = "typedef"
	return check
}

// targetCheck returns the condition that the C compiler has the data model that the program was translated for.
func targetCheck(t *types.Target) ctree.Expr {
	sized := func(typ *ctree.Type, size int64) ctree.Expr {
		return ctree.Op(ctree.Sizeof(typ), "==", ctree.Int(size))
	}
	cond := ctree.Op(sized(ctree.Basic("int"), t.Sizes[types.Int]), "&&", sized(ctree.Basic("long"), t.Sizes[types.Long]))
	cond = ctree.Op(cond, "&&", sized(ctree.PointerTo(voidType()), t.PointerSize))
	if t.Name == "LP64" {
		return cond
	}
	// Compilers for the other models disagree about these, and with them about alignments.
	if !t.Tiny {
		cond = ctree.Op(cond, "&&", sized(ctree.Basic("long double"), t.Sizes[types.LongDouble]))
	}
	sign := map[bool]string{true: "<", false: ">"}[t.CharSigned]
	return ctree.Op(cond, "&&", ctree.Op(ctree.CastTo(ctree.Basic("char"), ctree.Int(-1)), sign, ctree.Int(0)))
}

// sizeMayDiffer reports whether c has a member that the target's compilers do not all lay out alike.
func (m *Model) sizeMayDiffer(c *types.Class) bool {
	return m.layout.Target.Name != "LP64" && slices.ContainsFunc(c.Fields, func(f *types.Field) bool {
		t := f.Type.Innermost()
		return f.IsBitField || t.Kind == types.Record && t.Class.CHeader != ""
	})
}

// Alignof returns the alignment of t as an expression of type size_t.
func (m *Model) Alignof(t *types.Type) ctree.Expr {
	if m.options.C99 {
		return ctree.CastTo(libType("size_t", "stddef.h"), ctree.Int(m.layout.Alignof(t)))
	}
	return ctree.Alignof(m.Type(t))
}

// inPlace returns the class of a member that is anonymous in the C as well, or nil.
func (m *Model) inPlace(f *types.Field) *types.Class {
	if m.options.C99 && f.Class().CHeader == "" {
		return nil
	}
	return anonymous(f)
}

// dot returns a member of obj, which has c's subobject type.
func (m *Model) dot(obj ctree.Expr, c *types.Class, name string) *ctree.Member {
	if m.options.C99 && c.CHeader == "" && !isTypeInfo(c) {
		name = m.subRecord(c).paths[name] + name
	}
	return &ctree.Member{X: obj, Name: name}
}

// dotComplete returns a member of whole, which has c's complete type.
func (m *Model) dotComplete(whole ctree.Expr, c *types.Class, name string) ctree.Expr {
	if m.options.C99 {
		name = m.completeRecord(c).paths[name] + name
	}
	return ctree.Dot(whole, name)
}

// nameOverlaps names the unions that C99 cannot leave anonymous, and notes the way to each member in them.
func (m *Model) nameOverlaps(r *record, members []*member, prefix string) {
	for _, x := range members {
		if x.role != overlapRole {
			x.path, r.paths[x.name] = prefix, prefix
			continue
		}
		x.name = m.memberNames(r.class).names.add("overlap")
		m.nameOverlaps(r, x.first, prefix+x.name+".first.")
		m.nameOverlaps(r, x.rest, prefix+x.name+".rest.")
	}
}

// needsC11 notes the first construct that C99 lacks.
func (s *scanner) needsC11(what string) {
	if s.c11 == "" && s.def.decl != nil {
		s.c11, s.c11At = what, s.def.decl.Origin().Pos
	}
}

func (s *scanner) checkVar(v *ctree.Var) {
	if v.Align != 0 {
		s.needsC11("alignas")
	}
	if strings.Contains(v.Storage, "_Thread_local") || slices.Contains(s.def.specifiers, "_Thread_local") {
		s.needsC11("thread_local")
	}
}

func (s *scanner) checkLiteral(text string) {
	if quote := strings.IndexAny(text, `"'`); quote > 0 && text[0] != 'L' {
		s.needsC11("a Unicode literal")
	}
}

func (s *scanner) checkLibraryName(sym *ctree.Symbol) {
	switch sym.Name {
	case "max_align_t", "aligned_alloc", "quick_exit", "at_quick_exit", "timespec", "timespec_get":
		s.needsC11("'" + sym.Name + "'")
	}
}

// substitute returns the runtime's name for a function of the C library under -ffreestanding, or "".
func (m *Model) substitute(name string) string {
	if !m.options.Freestanding {
		return ""
	}
	switch name {
	case "memcpy", "memmove", "memset", "strcmp", "atexit":
		return "cxx_" + name
	case "abort":
		return "cxx_halt"
	case "malloc", "aligned_alloc", "free":
		return name
	default:
		return ""
	}
}

// replaceLibraryName turns a function of the C library into the runtime's own, if there is no such library.
// What the program itself names through a header stays: it then has that header.
func (m *Model) replaceLibraryName(sym *ctree.Symbol) {
	if name := m.substitute(sym.Name); name != "" && sym.Owner == nil {
		*sym = *m.Runtime(name)
	}
}

// adapt rewrites a piece of the runtime for the dialect.
func (m *Model) adapt(p *piece) {
	if m.options.C99 {
		p.text = strings.NewReplacer("_Noreturn ", "", "max_align_t", "long double").Replace(p.text)
	}
	if m.layout.Target.Tiny {
		p.text = strings.NewReplacer("max_align_t", "char", "long double", "char").Replace(p.text)
	}
	if !m.options.Freestanding {
		return
	}
	p.headers = slices.DeleteFunc(p.headers, func(h string) bool { return h == "string.h" || h == "stdlib.h" })
	p.headers = append(p.headers, "stddef.h")
	for _, name := range []string{"memcpy", "memmove", "memset", "abort"} {
		p.text = strings.NewReplacer(" "+name+"(", " "+m.substitute(name)+"(", "("+name+"(", "("+m.substitute(name)+"(").Replace(p.text)
	}
}
