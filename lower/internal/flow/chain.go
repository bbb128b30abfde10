// Functions that return their first operand, as the links of "cout << a << b" do.

package flow

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// passing says whether a function returns the reference that is its first operand.
type passing struct {
	always bool
	// through is the parameter to which the function hands the operand, returning that function's result.
	through *types.Var
}

// First returns the first operand of a call: its object, or an argument that is bound to a reference. It may be nil.
func First(c *typed.Call) typed.Expr {
	switch {
	case c.Object != nil:
		return c.Object
	case len(c.Args) > 0 && c.Args[0].Info().Category != types.PRValue:
		return c.Args[0]
	default:
		return nil
	}
}

// ReturnsFirst reports whether the glvalue c is certainly the same object as First(c).
func (f *Facts) ReturnsFirst(c *typed.Call) bool {
	first := First(c)
	if c.Func == nil || c.Virtual || first == nil || c.Category == types.PRValue || !types.Same(c.Type, first.Info().Type) {
		return false
	}
	p := f.passingOf(c.Func)
	for i, param := range c.Func.Params {
		if param == p.through {
			manipulator := namedFunc(c.Args[i])
			return manipulator != nil && f.passingOf(manipulator).always
		}
	}
	return p.always
}

func namedFunc(x typed.Expr) *types.Func {
	switch x := x.(type) {
	case *typed.Convert:
		return namedFunc(x.X)
	case *typed.FuncRef:
		return x.Func
	default:
		return nil
	}
}

func (f *Facts) passingOf(fn *types.Func) passing {
	p, ok := f.returnsArgument[fn]
	if ok || fn.Body == nil {
		return p
	}
	f.returnsArgument[fn] = p // for recursive calls
	returns, passed := 0, 0
	typed.Inspect(fn.Body, func(n any) bool {
		if r, ok := n.(*typed.Return); ok {
			returns++
			if f.isFirst(fn, r.X) {
				passed++
			} else {
				p.through = f.appliedParam(fn, r.X)
			}
		}
		_, isExpr := n.(typed.Expr)
		return !isExpr
	})
	p.always = returns > 0 && passed == returns
	if returns != 1 {
		p.through = nil
	}
	f.returnsArgument[fn] = p
	return p
}

// isFirst reports whether x, in the body of fn, is fn's first operand.
func (f *Facts) isFirst(fn *types.Func, x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Deref:
		_, isThis := x.X.(*typed.This)
		return isThis
	case *typed.VarRef:
		return !fn.HasThis() && len(fn.Params) > 0 && x.Var == fn.Params[0] && x.Var.Type.IsRef()
	case *typed.Convert:
		return x.Kind == typed.NoOp && f.isFirst(fn, x.X)
	case *typed.Call:
		return f.ReturnsFirst(x) && f.isFirst(fn, First(x))
	default:
		return false
	}
}

// appliedParam returns p if x is "p(first operand)" for a parameter p of fn.
func (f *Facts) appliedParam(fn *types.Func, x typed.Expr) *types.Var {
	c, ok := x.(*typed.Call)
	if !ok || c.Func != nil || c.Object != nil || !f.isFirst(fn, First(c)) {
		return nil
	}
	if load, ok := c.Callee.(*typed.Convert); ok && load.Kind == typed.Load {
		if ref, ok := load.X.(*typed.VarRef); ok && ref.Var.IsParam && f.Unchanged(ref.Var) {
			return ref.Var
		}
	}
	return nil
}
