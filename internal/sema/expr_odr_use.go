package sema

import "unplus/internal/typed"

// Which names of variables need an object, and which only a value ([basic.def.odr]).

// neededObjects returns the names of variables in body of which more than the value is needed at run time.
func neededObjects(body any) map[typed.Expr]bool {
	needed := map[typed.Expr]bool{}
	typed.Inspect(body, func(n any) bool {
		switch n := n.(type) {
		case *typed.VarRef:
			needed[n] = true
		case *typed.Declare:
			return !n.Var.Constant
		}
		return true
	})
	inspectReads(body, func(read typed.Expr) { delete(needed, read) })
	return needed
}

// inspectReads calls visit for each name of a variable in n that is only read or discarded.
func inspectReads(n any, visit func(typed.Expr)) {
	typed.Inspect(n, func(n any) bool {
		switch n := n.(type) {
		case *typed.Convert:
			if n.Kind == typed.Load || n.Kind == typed.ToVoid {
				potentialResults(n.X, visit)
			}
		case *typed.ExprStmt:
			potentialResults(n.X, visit)
		case *typed.Comma:
			potentialResults(n.X, visit)
		}
		return true
	})
}

// potentialResults implements [basic.def.odr]/3.
func potentialResults(e typed.Expr, visit func(typed.Expr)) {
	switch e := e.(type) {
	case *typed.VarRef:
		visit(e)
	case *typed.Convert:
		if e.Kind == typed.NoOp || e.Kind == typed.ToBase || e.Kind == typed.ArrayToPointer {
			potentialResults(e.X, visit)
		}
	case *typed.Member:
		potentialResults(e.X, visit)
	case *typed.MemberDeref:
		potentialResults(e.X, visit)
	case *typed.Index:
		potentialResults(e.X, visit)
	case *typed.Comma:
		potentialResults(e.Y, visit)
	case *typed.Conditional:
		potentialResults(e.Then, visit)
		potentialResults(e.Else, visit)
	}
}
