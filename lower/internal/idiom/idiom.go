// Package idiom recognizes, on the typed tree, the uses of the library that can be written more plainly than as the
// calls that they are. It only answers questions: package idiom writes the C.
//
// An idiom applies only where the whole program shows that nobody can tell. The library's entities are known by
// their roles (see types.Role) and, for operators and accessors, by the names that the standard gives them.
package idiom

import (
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// Library is the recognizer for one program.
type Library struct {
	layout *layout.Model
	facts  *flow.Facts

	inlined   map[typed.Expr]typed.Expr // what Simplified has returned
	inserters map[string]*types.Func    // the one insertion that each directive stands for
	seeing    map[*types.Func]bool      // see functionSeesStreams

	searched, ownBuffer bool // see hasOwnStreamBuffer
}

// New returns the recognizer for the program that facts are about.
func New(m *layout.Model, facts *flow.Facts) *Library {
	return &Library{
		layout:    m,
		facts:     facts,
		inlined:   map[typed.Expr]typed.Expr{},
		inserters: map[string]*types.Func{},
		seeing:    map[*types.Func]bool{},
	}
}

func (l *Library) isZero(x typed.Expr) bool { return flow.IsZero(l.layout, x) }

func typeOf(x typed.Expr) *types.Type { return x.Info().Type }
