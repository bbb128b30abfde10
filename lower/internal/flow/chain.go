// Functions that return their first operand, as the links of "cout << a << b" do.

package flow

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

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
	return f.passesFirst(c.Func)
}

func (f *Facts) passesFirst(fn *types.Func) bool {
	always, ok := f.returnsFirst[fn]
	if ok || fn.Body == nil {
		return always
	}
	f.returnsFirst[fn] = false // for recursive calls
	returns, passed := 0, 0
	typed.Inspect(fn.Body, func(n any) bool {
		if r, ok := n.(*typed.Return); ok {
			returns++
			if f.isFirst(fn, r.X) {
				passed++
			}
		}
		_, isExpr := n.(typed.Expr)
		return !isExpr
	})
	f.returnsFirst[fn] = returns > 0 && passed == returns
	return f.returnsFirst[fn]
}

// isFirst reports whether x, in the body of fn, is fn's first operand.
func (f *Facts) isFirst(fn *types.Func, x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Deref:
		return isStarThis(x)
	case *typed.VarRef:
		return !fn.HasThis() && len(fn.Params) > 0 && x.Var == fn.Params[0] && x.Var.Type.IsRef()
	case *typed.Convert:
		return x.Kind == typed.NoOp && f.isFirst(fn, x.X)
	case *typed.Conditional:
		return f.isFirst(fn, x.Then) && f.isFirst(fn, x.Else)
	case *typed.Call:
		x = Direct(x)
		return f.ReturnsFirst(x) && f.isFirst(fn, First(x))
	default:
		return false
	}
}

// Direct returns "endl(out)" if c is like "out << endl", and else c.
func Direct(c *typed.Call) *typed.Call {
	if c.Func == nil || !c.Func.Library || c.Object == nil || len(c.Args) != 1 || c.Virtual {
		return c
	}
	manipulator := namedFunc(c.Args[0])
	if manipulator == nil || !appliesParam(c.Func) {
		return c
	}
	return &typed.Call{ExprInfo: c.ExprInfo, Func: manipulator, Args: []typed.Expr{c.Object}}
}

func namedFunc(x typed.Expr) *types.Func {
	switch x := x.(type) {
	case *typed.Convert:
		if x.Kind == typed.FunctionToPointer || x.Kind == typed.NoOp {
			return namedFunc(x.X)
		}
	case *typed.FuncRef:
		return x.Func
	}
	return nil
}

// appliesParam reports whether the body of fn, which has one parameter p, is "return p(*this);".
func appliesParam(fn *types.Func) bool {
	body, ok := fn.Body.(*typed.Block)
	if !ok || len(body.Stmts) != 1 {
		return false
	}
	r, ok := body.Stmts[0].(*typed.Return)
	if !ok {
		return false
	}
	c, ok := r.X.(*typed.Call)
	if !ok || c.Func != nil || c.Object != nil || len(c.Args) != 1 || !isStarThis(c.Args[0]) {
		return false
	}
	load, ok := c.Callee.(*typed.Convert)
	if !ok {
		return false
	}
	ref, ok := load.X.(*typed.VarRef)
	return ok && ref.Var == fn.Params[0]
}

func isStarThis(x typed.Expr) bool {
	deref, ok := x.(*typed.Deref)
	if ok {
		_, ok = deref.X.(*typed.This)
	}
	return ok
}
