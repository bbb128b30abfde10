// This file writes what opens the C: the check of the data model, and stand-ins for what the compiler may lack.

package dialect

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// Preamble returns what the arranged definitions need before them.
func (d Dialect) Preamble(s *cfile.Selection) cfile.Preamble {
	check := &ctree.Assert{Cond: targetCheck(d.Target), Subject: "cxx", Message: "translated for " + d.Target.Name}
	p := cfile.Preamble{Items: []ctree.Stmt{ctree.Blank(), check}}
	for _, text := range d.standIns(s) {
		p.Items = append(p.Items, ctree.Blank(), &ctree.Verbatim{Text: text})
	}
	if d.C99 {
		// The headers are asked for what C11 added to them, such as aligned_alloc.
		const c11Library = "#define _ISOC11_SOURCE 1"
		p.Features = map[string]string{"stdlib.h": c11Library, "time.h": c11Library}
	}
	return p
}

// targetCheck returns the condition that the C compiler has the data model that the program was translated for.
func targetCheck(t *types.Target) ctree.Expr {
	sized := func(typ *ctree.Type, size int64) ctree.Expr {
		return ctree.Op(ctree.Sizeof(typ), "==", ctree.Int(size))
	}
	cond := ctree.Op(sized(ctree.Basic("int"), t.Sizes[types.Int]), "&&", sized(ctree.Basic("long"), t.Sizes[types.Long]))
	cond = ctree.Op(cond, "&&", sized(ctree.PointerTo(ctree.Basic("void")), t.PointerSize))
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

// standIns returns macros for the specifiers that some compilers lack. A compiler that none of them suits stops at the first use.
func (d Dialect) standIns(s *cfile.Selection) (texts []string) {
	if slices.ContainsFunc(s.Defs, (*cfile.Def).RunsItself) {
		texts = append(texts, "#undef __attribute__ /* glibc defines it as nothing for compilers other than GNU's */")
	}
	if s.Aligns && d.C99 {
		texts = append(texts, "#if !defined _Alignas && (defined __GNUC__ || defined __TINYC__)\n"+
			"#define _Alignas(n) __attribute((aligned(n)))\n#endif")
	}
	hasOneThread := s.IsSelfContained()
	uses := func(piece string) bool {
		return slices.ContainsFunc(s.Defs, func(def *cfile.Def) bool { return def.Sym.Name == piece })
	}
	if uses("CXX_LOAD") && hasOneThread && !s.Headers["signal.h"] && !d.Freestanding {
		texts = append(texts, "#define CXX_UNINTERRUPTED /* the program has no other thread and no signal handler */")
	}
	const alone = "#define _Thread_local /* the program has one thread */"
	switch {
	case !s.Threads && !uses("cxx_at_thread_exit"):
	case !hasOneThread:
		if d.C99 {
			texts = append(texts, "#define _Thread_local __thread")
		}
	case d.C99 || d.Target.Tiny:
		texts = append(texts, alone)
	default:
		texts = append(texts, "#ifdef __TINYC__\n"+alone+"\n#endif")
	}
	return texts
}
