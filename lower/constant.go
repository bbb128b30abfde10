// Constant expressions. C has fewer than C++, so one is kept as written only if C accepts it; otherwise its value
// is written. An int constant that such an expression names becomes an enumerator, which is C's named constant.

package lower

import (
	"slices"
	"strconv"

	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

func (l *lowerer) couldBeEnumerator(v *types.Var) bool {
	if !v.Constant || v.Const == nil || v.Type.Kind != types.Int || v.Type.Quals != types.Const || v.Align != 0 {
		return false
	}
	visible := v.Storage != types.Automatic && !v.Internal && l.program.Main == nil
	return !visible && !v.ExternC && v.CHeader == "" && !l.facts.Escapes(v)
}

// integerConstant returns x as an integer constant expression of C, or nil. A constant that C cannot name gives
// its value, and its name to a comment.
func (f *function) integerConstant(x typed.Expr) ctree.Expr {
	if f.isConstant(x, true) {
		return f.converted(x)
	}
	if load, ok := typed.WithoutImplicit(x).(*typed.Convert); ok && load.Kind == typed.Load {
		if ref, ok := load.X.(*typed.VarRef); ok && ref.Var.Constant && !ref.Var.Generated && ref.Type.IsInteger() {
			if value, ok := literalValue(ref); ok && value >= 0 {
				return &ctree.Lit{Text: strconv.FormatInt(value, 10), Name: ref.Var.Name}
			}
		}
	}
	return nil
}

// isConstant reports whether x, as written, can be a constant in C. If so, the constants that it names become enumerators.
func (f *function) isConstant(x typed.Expr, integer bool) bool {
	check := constantCheck{f: f, integer: integer}
	if !check.accepts(x) {
		return false
	}
	for _, v := range check.named {
		f.makeEnumerator(v)
	}
	return true
}

func (f *function) makeEnumerator(v *types.Var) {
	info := localOf(f.places[v])
	if info == nil {
		f.enumerators[v] = true
		return
	}
	if info.EnumValue == nil {
		if info.EnumValue = f.integerConstant(v.Init); info.EnumValue == nil {
			info.EnumValue = f.value(v.Const)
		}
	}
}

type constantCheck struct {
	f       *function
	integer bool
	named   []*types.Var
}

func (c *constantCheck) accepts(x typed.Expr) bool {
	if t := typeOf(x); c.integer && !t.IsInteger() && t.Kind != types.Enumeration {
		return false
	}
	switch x := x.(type) {
	case *typed.IntLit, *typed.FloatLit, *typed.EnumeratorRef, *typed.Sizeof, *typed.Null, *typed.Zero, *typed.StringLit:
		return true
	case *typed.Folded:
		return c.accepts(x.Value)
	case *typed.CMacro:
		return x.Category == types.PRValue && c.accepts(x.X)
	case *typed.Paren:
		return c.accepts(x.X)
	case *typed.Unary:
		return c.accepts(x.X)
	case *typed.Binary:
		return typeOf(x.X).Underlying().IsArithmetic() && c.isSafeShift(x) && c.all(x.X, x.Y)
	case *typed.Conditional:
		return x.Type.Underlying().IsArithmetic() && c.all(x.Cond, x.Then, x.Else)
	case *typed.Convert:
		return c.acceptsConversion(x)
	case *typed.Aggregate:
		return c.f.isPlain(x) && c.all(x.Bases...) && c.all(x.Elems...)
	default:
		return false
	}
}

func (c *constantCheck) all(list ...typed.Expr) bool {
	return !slices.ContainsFunc(list, func(x typed.Expr) bool { return x != nil && !c.accepts(x) })
}

// isSafeShift reports whether x, if it is a signed left shift, is known not to be one that C leaves undefined.
func (c *constantCheck) isSafeShift(x *typed.Binary) bool {
	if x.Op != token.Shl || !c.f.layout.Target.Signed(x.Type) {
		return true
	}
	_, left := literalValue(x.X)
	_, right := literalValue(x.Y)
	return left && right // shift makes it unsigned if need be
}

func (c *constantCheck) acceptsConversion(x *typed.Convert) bool {
	switch x.Kind {
	case typed.Arithmetic, typed.NoOp:
		return x.Category == types.PRValue && c.accepts(x.X)
	case typed.ToBool:
		return typeOf(x.X).IsInteger() && c.accepts(x.X)
	case typed.ArrayToPointer:
		_, isString := x.X.(*typed.StringLit)
		return isString
	case typed.Load:
		ref, ok := x.X.(*typed.VarRef)
		if ok && c.f.canName(ref.Var) {
			c.named = append(c.named, ref.Var)
			return true
		}
	}
	return false
}

// canName reports whether a constant expression of C at this point may name v.
func (f *function) canName(v *types.Var) bool {
	if isLocal(v) {
		info := localOf(f.places[v])
		return info != nil && info.constant == v
	}
	return f.couldBeEnumerator(v) && (!f.constantsAreDone || f.enumerators[v])
}

func (l *lowerer) isZero(x typed.Expr) bool { return flow.IsZero(l.layout, x) }
