// Conditions that the translator decides, so that only one branch is written.

package lower

import (
	"math"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// knownCondition returns the value of a condition that the translator, and not the program, decides.
func (f *function) knownCondition(x typed.Expr) (value, known bool) {
	switch x := x.(type) {
	case *typed.Paren:
		return f.knownCondition(x.X)
	case *typed.Unary:
		value, known = f.knownCondition(x.X)
		return !value, known && x.Op == token.Not
	case *typed.Binary:
		if x.Op != token.AndAnd && x.Op != token.OrOr || f.work.Func == nil || !f.work.Func.Library {
			return false, false
		}
		if value, known = f.knownCondition(x.X); !known || value == (x.Op == token.OrOr) {
			return value, known
		}
		return f.knownCondition(x.Y)
	case *typed.Convert:
		return false, x.Kind == typed.ToBool && f.isNeverSet(x.X)
	case *typed.Call:
		return f.knownCall(x.Func)
	default:
		return false, false
	}
}

// isNeverSet reports whether x reads a pointer of the library that is null throughout the program.
func (f *function) isNeverSet(x typed.Expr) bool {
	load, ok := x.(*typed.Convert)
	if !ok || load.Kind != typed.Load {
		return false
	}
	ref, ok := load.X.(*typed.VarRef)
	if !ok {
		return false
	}
	v := ref.Var
	isNull := v.Type.Kind == types.Pointer && f.isZero(v.Init) && v.Defined
	return isNull && v.Library && v.CHeader == "" && v.Storage == types.Static && f.facts.Unchanged(v)
}

func (f *function) knownCall(fn *types.Func) (value, known bool) {
	switch {
	case fn == nil:
		return false, false
	case fn.Builtin == "__builtin_is_constant_evaluated" || fn.Plays(types.RoleConstantEvaluated):
		return false, true
	case fn.Builtin == "throw_is_observed":
		return f.facts.ThrowIsObserved(f.work.Func), true
	case fn.Builtin == "allocation_is_replaced":
		return f.facts.ReplacesNew(), true
	default:
		return false, false
	}
}

// knownComparison returns the value of a comparison that the range of an operand's type decides, as in "v < 0"
// for an unsigned v. C compilers warn of it, and C++ compilers do not if a template's argument chose the type.
func (f *function) knownComparison(x *typed.Binary) (value, known bool) {
	if !isComparison(x.Op) || !typeOf(x.X).IsInteger() || !isInstance(f.work.Func) {
		return false, false
	}
	variable, op := withoutImplicit(x.X), x.Op
	limit, isConstant := literalValue(x.Y)
	if !isConstant {
		variable, op = withoutImplicit(x.Y), mirrored(op)
		limit, isConstant = literalValue(x.X)
	}
	t, target := typeOf(variable), f.layout.Target
	if !isConstant || !t.IsInteger() || !target.Signed(typeOf(x.X)) && (limit < 0 || target.Signed(t)) {
		return false, false
	}
	least, most := int64(0), int64(math.MaxInt64)>>max(63-target.Bits(t), 0)
	bounded := target.Bits(t) < 64
	if target.Signed(t) {
		most = math.MaxInt64 >> (64 - target.Bits(t))
		least, bounded = -most-1, true
	}
	below, above := bounded && most < limit, least > limit
	switch op {
	case token.Less, token.GreaterEqual:
		return below == (op == token.Less), below || least >= limit
	case token.Greater, token.LessEqual:
		return above == (op == token.Greater), above || bounded && most <= limit
	default:
		return op == token.NotEqual, below || above
	}
}

// mirrored returns the comparison that holds when the operands are swapped.
func mirrored(op token.Kind) token.Kind {
	switch op {
	case token.Less:
		return token.Greater
	case token.Greater:
		return token.Less
	case token.LessEqual:
		return token.GreaterEqual
	case token.GreaterEqual:
		return token.LessEqual
	default:
		return op
	}
}

// isInstance reports whether fn, which may be nil, comes from a template.
func isInstance(fn *types.Func) bool { return fn != nil && flow.IsInstance(fn) }
