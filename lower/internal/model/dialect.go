package model

// This file adapts the C to its compiler: C99, and a system without a C library.

import (
	"cmp"
	"regexp"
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

// substitute returns the runtime's name for a function of the C library under -ffreestanding, or "".
func (m *Model) substitute(name string) string {
	if !m.options.Freestanding {
		return ""
	}
	switch name {
	case "memcpy", "memmove", "memset", "memcmp", "memchr", "strlen", "strcmp", "atexit":
		return "cxx_" + name
	case "abort":
		return "cxx_halt"
	case "malloc", "aligned_alloc", "free":
		return name
	default:
		return ""
	}
}

// replaceLibraryName turns what the C library or the compiler lacks into the runtime's own. A function that the
// program itself names through a header stays: it then has that header.
func (m *Model) replaceLibraryName(sym *ctree.Symbol) {
	if sym.Name == "max_align_t" && (m.options.C99 || m.layout.Target.Tiny) {
		*sym = *m.Runtime("cxx_max_align_t")
	}
	if name := m.substitute(sym.Name); name != "" && sym.Owner == nil {
		*sym = *m.Runtime(name)
	}
}

// adapt rewrites a piece of the runtime for the dialect.
func (m *Model) adapt(p *piece) {
	if m.layout.Target.Tiny {
		p.text = strings.NewReplacer(" max_align_t ", " char ", "long double", "float").Replace(p.text)
	}
	if m.options.C99 {
		p.text = strings.NewReplacer("_Noreturn ", "", " max_align_t ", " long double ").Replace(p.text)
	}
	if !m.options.Freestanding {
		return
	}
	p.headers = slices.DeleteFunc(p.headers, func(h string) bool { return h == "string.h" || h == "stdlib.h" })
	p.headers = append(p.headers, "stddef.h")
	if m.substitute(p.names[0]) != "" {
		return // it only declares what the system supplies
	}
	p.text = regexp.MustCompile(`\b\w+\(`).ReplaceAllStringFunc(p.text, func(call string) string {
		name := strings.TrimSuffix(call, "(")
		pooled := map[string]string{"malloc": "cxx_reserve", "free": "cxx_unreserve"}[name]
		return cmp.Or(pooled, m.substitute(name), name) + "("
	})
}
