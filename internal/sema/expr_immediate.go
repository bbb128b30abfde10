package sema

// Calls of consteval functions, and the functions that become consteval by them ([expr.const]).

import (
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// immediate evaluates the call e now if f is consteval ([expr.const]/13).
func (c *checker) immediate(f *types.Func, e typed.Expr) typed.Expr {
	if !f.Consteval || c.unevaluated || c.fn != nil && c.fn.Consteval {
		return e
	}
	value := c.eval.TryFold(e)
	if value == nil {
		return e // an enclosing constant expression may succeed; checkImmediate sees it if not
	}
	if typeOf(e).Kind == types.Void {
		return convertValue(typed.ToVoid, typeOf(e), intLit(types.Basic(types.Int), 0, posOf(e)))
	}
	return folded(value, nil)
}

// checkImmediate fails for a call of a consteval function that is left in the program.
func (c *checker) checkImmediate(f *types.Func, call typed.Expr) {
	if f.Consteval {
		c.fold(call, "the call to the consteval function '"+f.Name+"'")
		refuse(posOf(call), "this call to the consteval function '%s' before its definition", f.Name)
	}
}

// failImmediateAddress fails for the address of a consteval function that is left in the program.
func failImmediateAddress(f *types.Func, pos source.Pos) {
	failAbout(f, pos, "cannot take the address of the consteval function '%s'", f)
}

// escalate makes a lambda consteval if its body needs that.
func (c *checker) escalate(f *types.Func) {
	f.Consteval = f.Consteval || c.opts.Std >= 23 && needsTranslationTime(f.Body)
}

// needsTranslationTime reports whether e cannot be evaluated by the running program.
func needsTranslationTime(e any) bool {
	needs := false
	typed.Inspect(e, func(n any) bool {
		switch n := n.(type) {
		case *typed.Call:
			needs = needs || n.Func != nil && n.Func.Consteval
		case *typed.FuncRef:
			needs = needs || n.Func.Consteval
		case *typed.Construct:
			needs = needs || n.Ctor.Consteval
		}
		return !needs
	})
	return needs
}
