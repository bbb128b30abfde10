// Which string literals the C has to name more than once. A constant that points into a literal repeats it, and in C
// each repetition may be another object, where in C++ there is one [lex.string].

package flow

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// literals counts the places that refer to each string literal.
type literals struct {
	written     []*typed.StringLit
	inConstants map[*typed.StringLit]int // for those that a constant points into, all of their places
}

// constant scans the constant value of a variable, which may be nil.
func (s scanner) constant(x typed.Expr) {
	if x == nil {
		return
	}
	s.literals.addConstant(x)
	s.restating = false
	s.scan(x)
}

func (s scanner) literal(x *typed.StringLit) {
	if !s.restating && x.Category == types.LValue {
		s.literals.written = append(s.literals.written, x)
	}
}

// addConstant notes that the literals in the constant x are to be counted.
func (l *literals) addConstant(x typed.Expr) {
	typed.Inspect(x, func(n any) bool {
		if literal, ok := n.(*typed.StringLit); ok {
			l.inConstants[literal] = 0
		}
		return true
	})
}

func (l *literals) count() {
	for _, x := range l.written {
		if n, ok := l.inConstants[x]; ok {
			l.inConstants[x] = n + 1
		}
	}
	l.written = nil
}

// IsRepeated reports whether a constant points into x, and something else does too.
func (f *Facts) IsRepeated(x *typed.StringLit) bool { return f.literals.inConstants[x] > 1 }
