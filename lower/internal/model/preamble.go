package model

// This file writes what opens the C: the #include lines, the check of the data model, and stand-ins for what
// the C compiler may lack.

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

func (m *Model) preamble(defs []*def, p *printer) []ctree.Stmt {
	target := m.layout.Target
	items := append(m.includes(defs, func(*def) bool { return true }), ctree.Blank(),
		p.staticAssert(targetCheck(target), "cxx", "translated for "+target.Name))
	for _, text := range m.standIns(defs, p.found) {
		items = append(items, ctree.Blank(), directive(text))
	}
	return items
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

// checkVar notes the specifiers that some compilers lack.
func (s *scanner) checkVar(v *ctree.Var) {
	if s.model != nil && s.model.options.Closed {
		s.def.referenced = true // nobody sees a warning about this C, so an unused variable can be static
	}
	s.aligns = s.aligns || v.Align != 0
	s.threads = s.threads || strings.Contains(v.Storage, "_Thread_local") || slices.Contains(s.def.specifiers, "_Thread_local")
}

// standIns returns macros for those specifiers. A compiler that none of them suits stops at the first use.
func (m *Model) standIns(defs []*def, found *findings) (texts []string) {
	if slices.ContainsFunc(defs, func(d *def) bool { return d.runsItself }) {
		texts = append(texts, "#undef __attribute__ /* glibc defines it as nothing for compilers other than GNU's */")
	}
	if found.aligns && m.options.C99 {
		texts = append(texts, "#if !defined _Alignas && (defined __GNUC__ || defined __TINYC__)\n"+
			"#define _Alignas(n) __attribute((aligned(n)))\n#endif")
	}
	uses := func(piece string) bool {
		return slices.ContainsFunc(defs, func(d *def) bool { return d.sym.Name == piece })
	}
	if uses("CXX_LOAD") && m.hasOneThread(defs, found) && !found.headers["signal.h"] && !m.options.Freestanding {
		texts = append(texts, "#define CXX_UNINTERRUPTED /* the program has no other thread and no signal handler */")
	}
	const alone = "#define _Thread_local /* the program has one thread */"
	switch {
	case !found.threads && !uses("cxx_at_thread_exit"):
	case !m.hasOneThread(defs, found):
		if m.options.C99 {
			texts = append(texts, "#define _Thread_local __thread")
		}
	case m.options.C99 || m.layout.Target.Tiny:
		texts = append(texts, alone)
	default:
		texts = append(texts, "#ifdef __TINYC__\n"+alone+"\n#endif")
	}
	return texts
}

// hasOneThread reports whether nothing can run the program's code in a second thread: it has main, and deals
// with no other code than the ISO C library.
func (m *Model) hasOneThread(defs []*def, found *findings) bool {
	return m.program.Main != nil && len(found.system.Headers) == 0 &&
		!slices.ContainsFunc(defs, func(d *def) bool { return d.external && d.fn != m.program.Main })
}

// c11Library asks the headers for what C11 added to them, such as aligned_alloc, although the compiler reads C99.
func (m *Model) c11Library(headers []string) []ctree.Stmt {
	if !m.options.C99 || !slices.Contains(headers, "stdlib.h") && !slices.Contains(headers, "time.h") {
		return nil
	}
	return []ctree.Stmt{directive("#define _ISOC11_SOURCE 1")}
}
