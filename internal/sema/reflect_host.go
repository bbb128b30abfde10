package sema

// The functions of <meta> that the evaluator hands back to the checker.

import (
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Metafunction implements consteval.Host.
func (c *checker) Metafunction(f *types.Func, _ []typed.Expr, pos source.Pos) (typed.Expr, *diag.Diagnostic) {
	return nil, diag.Unsupported(pos, "the metafunction '%s'", f.Name)
}
