// The library's allocation functions, most of which do nothing or pass their work on.

package idiom

import (
	"strings"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// IsPlacement reports whether fn is the library's "operator new(size_t, void*)" or its kin, which do nothing.
func IsPlacement(fn *types.Func) bool {
	params := fn.Type.Sig.Params
	return fn.Library && fn.Class() == nil && len(params) == 2 && params[1].Kind == types.Pointer && params[1].Elem.Kind == types.Void
}

// Forwardee returns the function that does the work of fn. The library's array forms and sized forms of the
// allocation functions only pass their arguments on, less the size.
func Forwardee(fn *types.Func) *types.Func {
	body, ok := fn.Body.(*typed.Block)
	if !ok || !fn.Library || !fn.Replaceable || len(body.Stmts) != 1 {
		return fn
	}
	var x typed.Expr
	switch s := body.Stmts[0].(type) {
	case *typed.Return:
		x = s.X
	case *typed.ExprStmt:
		x = s.X
	}
	if c, ok := x.(*typed.Call); ok && c.Func != nil && strings.HasPrefix(c.Func.Name, "operator ") {
		return Forwardee(c.Func)
	}
	return fn
}

// IsUsualAllocation reports whether fn is the library's operator new or delete, with nothing but a size or an address to go by.
func (l *Library) IsUsualAllocation(fn *types.Func) bool {
	return fn != nil && fn.Library && !l.facts.ReplacesNew() && Forwardee(fn).Library && len(Forwardee(fn).Type.Sig.Params) == 1
}
