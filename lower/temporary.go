// Temporary objects [class.temporary].

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// temporary creates a temporary object [class.temporary] and returns its storage.
func (f *function) temporary(t *types.Type, init typed.Expr, isExtended bool) ctree.Expr {
	t = withoutConst(t)
	decl := newLocal(temporaryName(t), f.model.Type(t), nil, repeatable)
	decl.Align = f.alignmentFor(t, 0)
	localOf(decl.Sym).typ = t
	if t.Kind == types.Array {
		localOf(decl.Sym).stability = fixed
	}
	if value := f.made(init); value != nil {
		init = &lowered{ExprInfo: *init.Info(), c: value}
	}
	sym := decl.Sym
	switch {
	case f.branch != nil:
		if f.startsZeroed(t, nil) {
			decl.Init = &ctree.Init{}
		}
		*f.branch = append(*f.branch, decl)
		f.initialize(object{at: sym, typ: t}, init)
	case decl.Align == 0 && f.isLiteral(t, init):
		value := f.initializer(init, t)
		if _, braces := value.(*ctree.Init); !braces {
			value = &ctree.Init{Elems: []ctree.Expr{value}}
		}
		return ctree.CastTo(decl.Type, value)
	default:
		sym = f.define(decl, object{typ: t}, init)
	}
	f.destroyLater(sym, t, isExtended)
	return sym
}

func temporaryName(t *types.Type) string {
	if t.Kind == types.Record && t.Class.Closure != nil {
		return "lambda"
	}
	return "tmp"
}

// isLiteral reports whether a compound literal can be the temporary of type t.
func (f *function) isLiteral(t *types.Type, init typed.Expr) bool {
	switch f.idioms.Simplified(init).(type) {
	case *typed.Aggregate, *typed.Zero:
		return flow.Destructor(t) == nil && f.isPlain(init)
	default:
		return t.IsScalar() && t.Kind != types.MemberPointer
	}
}

// destroyLater arranges for the destruction of a temporary. One that may have been skipped gets a flag.
func (f *function) destroyLater(sym *ctree.Symbol, t *types.Type, isExtended bool) {
	kind := temporary
	if isExtended {
		kind = extended
	}
	c := f.pushDestruction(kind, object{at: sym, typ: t}, "tmp")
	if c == nil || f.branch == nil {
		return
	}
	built := newLocal("built", boolType(), boolean(false), repeatable)
	*f.branch = append(*f.branch, built)
	f.set(built.Sym, boolean(true))
	destroy := c.action
	c.action = func() { f.when(built.Sym, destroy) }
}

func (f *function) materialize(x *typed.Materialize) ctree.Expr {
	if x.ExtendedBy != nil && x.ExtendedBy.Storage != types.Automatic {
		return f.view(f.staticTemporary(x), x.Type)
	}
	return f.view(f.temporary(x.Type, x.Init, x.ExtendedBy != nil || f.extendsAll), x.Type)
}
