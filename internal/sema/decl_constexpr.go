package sema

// What a constexpr function may contain ([dcl.constexpr]). An instantiation that breaks these rules is only
// never constant, and C++23 drops most of them.

import (
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) checkConstexprDefinition(info *funcInfo, body typed.Stmt) {
	f := info.Func
	if !f.Constexpr || info.closure != nil || c.inTemplate || f.Library {
		return
	}
	if f.Kind >= types.Constructor && len(c.classes[f.Class()].virtualBases) > 0 {
		fail(f.Pos, "'%s' cannot be constexpr: its class has a virtual base", f)
	}
	if c.opts.Std >= 23 {
		return
	}
	requireLiteral := func(t *types.Type, pos source.Pos) {
		if !c.isLiteral(t) {
			fail(pos, "the constexpr function '%s' cannot use the type '%s', which is not literal", f.Name, t)
		}
	}
	requireLiteral(f.Type.Sig.Result, f.Pos)
	for _, p := range f.Params {
		requireLiteral(p.Type, p.Pos)
	}
	typed.Inspect(body, func(n any) bool {
		switch n := n.(type) {
		case *typed.Goto:
			fail(n.Pos, "the constexpr function '%s' cannot contain 'goto'", f.Name)
		case *typed.Declare:
			if n.Var.Storage != types.Automatic {
				fail(n.Pos, "the constexpr function '%s' cannot define the static variable '%s'", f.Name, n.Var.Name)
			}
			if !n.Var.Generated {
				requireLiteral(n.Var.Type, n.Pos)
			}
		}
		return true
	})
}
