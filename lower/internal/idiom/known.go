// Conditions in the library that are settled for the whole program, so that only one branch is written.

package idiom

import (
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// KnownCondition returns the value of a condition that the translator, and not the program, decides.
// It stands in the function within, which may be nil.
func (l *Library) KnownCondition(within *types.Func, x typed.Expr) (value, known bool) {
	switch x := x.(type) {
	case *typed.Paren:
		return l.KnownCondition(within, x.X)
	case *typed.Unary:
		value, known = l.KnownCondition(within, x.X)
		return !value, known && x.Op == token.Not
	case *typed.Binary:
		if x.Op != token.AndAnd && x.Op != token.OrOr || within == nil || !within.Library {
			return false, false
		}
		if value, known = l.KnownCondition(within, x.X); !known || value == (x.Op == token.OrOr) {
			return value, known
		}
		return l.KnownCondition(within, x.Y)
	case *typed.Convert:
		return false, x.Kind == typed.ToBool && l.isNeverSet(x.X)
	case *typed.Call:
		return l.KnownCall(within, x.Func)
	default:
		return false, false
	}
}

// isNeverSet reports whether x reads a pointer of the library that is null throughout the program.
func (l *Library) isNeverSet(x typed.Expr) bool {
	load, ok := x.(*typed.Convert)
	if !ok || load.Kind != typed.Load {
		return false
	}
	ref, ok := load.X.(*typed.VarRef)
	if !ok {
		return false
	}
	v := ref.Var
	isNull := v.Type.Kind == types.Pointer && l.isZero(v.Init) && v.Defined
	return isNull && v.Library && v.CHeader == "" && v.Storage == types.Static && l.facts.Unchanged(v)
}

// KnownCall is KnownCondition for a call of fn, which may be nil.
func (l *Library) KnownCall(within, fn *types.Func) (value, known bool) {
	switch {
	case fn == nil:
		return false, false
	case fn.Builtin == "__builtin_is_constant_evaluated" || fn.Plays(types.RoleConstantEvaluated):
		return false, true
	case fn.Builtin == "throw_is_observed":
		return l.facts.ThrowIsObserved(within), true
	case fn.Builtin == "allocation_is_replaced":
		return l.facts.ReplacesNew(), true
	default:
		return false, false
	}
}
