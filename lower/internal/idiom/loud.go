// Which operands of a chain of insertions could notice that they are evaluated before the insertions to their left.

package idiom

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// IsLoud reports whether evaluating x before an insertion instead of after it could make a difference.
func (l *Library) IsLoud(x typed.Expr) bool { return !l.facts.IsInert(x) || l.seesStreams(x, nil) }

// seesStreams reports whether n, which only reads, may read something that an insertion changes.
// It is a part of the function within, which may be nil.
func (l *Library) seesStreams(n any, within *types.Func) bool {
	found := false
	typed.Inspect(n, func(n any) bool {
		switch n := n.(type) {
		case *typed.Call:
			targets := l.facts.Targets(n)
			found = found || targets == nil || slices.ContainsFunc(targets, func(fn *types.Func) bool { return fn != within && l.functionSeesStreams(fn) })
		case *typed.Construct:
			found = found || l.functionSeesStreams(n.Ctor)
		case *typed.Member:
			found = found || derivesFromLibrary(n.Field.Class(), types.RoleStreamState, types.RoleStreamBuffer)
		case *typed.VarRef:
			found = found || n.Var.Storage == types.Thread || flow.IsErrno(n.Var)
		case *typed.Typeid:
			found = true // it may throw
		}
		return !found
	})
	return found
}

func (l *Library) functionSeesStreams(fn *types.Func) bool {
	sees, known := l.seeing[fn]
	if known || fn.Body == nil {
		return sees
	}
	l.seeing[fn] = true // for recursive calls
	sees = fn.Class() != nil && derivesFromLibrary(fn.Class(), types.RoleStreamState, types.RoleStreamBuffer) || l.seesStreams(fn.Body, fn) ||
		slices.ContainsFunc(fn.Inits, func(init types.MemberInit) bool { return l.seesStreams(init.Init, fn) })
	l.seeing[fn] = sees
	return sees
}

// derivesFromLibrary reports whether c is, or is derived from, a class of the library with one of the roles.
func derivesFromLibrary(c *types.Class, roles ...types.Role) bool {
	seen := map[*types.Class]bool{}
	var derives func(c *types.Class) bool
	derives = func(c *types.Class) bool {
		if slices.ContainsFunc(roles, c.Plays) {
			return true
		}
		if len(c.Bases) == 0 || seen[c] {
			return false
		}
		seen[c] = true
		return slices.ContainsFunc(c.Bases, func(b *types.Base) bool { return derives(b.Class) })
	}
	return derives(c)
}

// hasOwnStreamBuffer reports whether an insertion may run code of the user's or write to memory that the user reads,
// and so could change anything.
func (l *Library) hasOwnStreamBuffer() bool {
	if !l.searched {
		l.searched = true
		l.ownBuffer = slices.ContainsFunc(l.layout.Defined(), func(c *types.Class) bool {
			return !c.Library && derivesFromLibrary(c, types.RoleStreamBuffer)
		}) || l.facts.ReplacesNew() || l.facts.SharesStreamBuffer()
	}
	return l.ownBuffer
}
