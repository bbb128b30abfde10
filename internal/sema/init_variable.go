package sema

// The initializers of variables, and their constant values.

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) initializeVariable(v *types.Var, d *declaration) {
	if d.Init != nil {
		c.initializeWith(v, d, d.Init.Kind, c.exprList(d.Init.Args))
		return
	}
	switch {
	case v.Type.Kind == types.Auto && v.Type.Pattern != nil:
		c.initializeWith(v, d, ast.ParenInit, nil)
		return
	case hasPlaceholder(v.Type):
		fail(v.Pos, "the declaration of '%s' has 'auto' but no initializer", v.Name)
	case v.Type.IsRef():
		fail(v.Pos, "'%s' is declared as a reference but not initialized", v.Name)
	}
	c.requireObject(v.Type, v.Pos, "variable '"+v.Name+"'")
	v.Init = c.defaultInit(v.Type, v.Pos)
	if v.Type.IsConst() && !c.constDefaultConstructible(v.Type) {
		fail(v.Pos, "uninitialized const variable '%s'", v.Name)
	}
	if v.Init == nil && v.Constexpr {
		v.Init = zero(v.Type, v.Pos)
	}
	c.finishVariable(v, d)
}

func (c *checker) initializeWith(v *types.Var, d *declaration, kind ast.InitKind, args []typed.Expr) {
	if hasPlaceholder(v.Type) {
		var written ast.Expr
		if d.Init != nil && len(d.Init.Args) == 1 {
			written = d.Init.Args[0]
		}
		v.Type = c.deduceVariableType(v.Type, d.spec, kind, args, written, v.Pos)
		if v.Constexpr {
			v.Type = v.Type.Qualified(types.Const)
		}
		v.Align = c.objectAlignment(d, v.Type, v.Pos)
	}
	if !isUnbounded(v.Type) {
		c.requireObject(v.Type, v.Pos, "variable '"+v.Name+"'")
	}
	v.Init = c.initialize(v.Type, kind, args, v.Pos)
	if isUnbounded(v.Type) {
		v.Type = types.ArrayOf(v.Type.Elem, typeOf(v.Init).Len)
	}
	extendTemporaries(v.Init, v, v.Type.IsRef())
	c.finishVariable(v, d)
}

// finishVariable checks that v can be destroyed, and finds its constant value if it has one.
func (c *checker) finishVariable(v *types.Var, d *declaration) {
	c.checkDestructible(v.Type, v.Pos)
	t := v.Type
	usable := v.Constexpr || t.IsRef() || t.Quals == types.Const && t.Underlying().IsInteger()
	switch {
	case v.Init == nil:
	case v.Constexpr || d.has(ast.Constinit):
		if v.Storage == types.Automatic && !v.Constexpr {
			fail(v.Pos, "'constinit' needs static or thread storage duration")
		}
		if v.Constexpr && !c.isLiteral(t) {
			fail(v.Pos, "constexpr variable '%s' has the type '%s', which is not literal", v.Name, t)
		}
		value, err := c.eval.Variable(v)
		if err != nil {
			panic(notConstant(err, v.Pos, "the initializer of '"+v.Name+"'"))
		}
		v.Const = value
	case usable && (!t.IsRef() || mayBeStatic(v.Init)) || v.Storage != types.Automatic:
		v.Const = c.eval.TryVariable(v)
	}
	if v.Constant = usable && v.Const != nil; v.Const != nil && (needsTranslationTime(v.Init) || c.reflections.info != nil && runsCode(v.Init)) {
		v.Init = v.Const
	}
}

// mayBeStatic cheaply rules out most glvalues that are not constant addresses.
func mayBeStatic(e typed.Expr) bool {
	ref, ok := e.(*typed.VarRef)
	return ok && ref.Var.Storage == types.Static
}

func notConstant(why *diag.Diagnostic, pos source.Pos, what string) *diag.Diagnostic {
	if why.Fatal {
		return why
	}
	d := diag.Errorf(pos, "%s is not a constant expression: %s", what, why.Message)
	if why.Pos != pos && why.Pos != 0 {
		d.Notef(why.Pos, "%s", why.Message)
	}
	d.Notes = append(d.Notes, why.Notes...)
	return d
}

// orderGlobals puts the used globals in g++'s order of initialization: the library's first; an instantiation
// where code outside a template first names it, or else last, and after those that its initializer names.
func (c *checker) orderGlobals() {
	implicit := func(v *types.Var) bool { return v.Library || isInstantiated(v) && !isSpecialized(v) }
	rank := func(v *types.Var) int {
		switch info := c.vars[v]; {
		case v.Library:
			return info.order - c.lastID
		case !implicit(v):
			return info.order
		default:
			return cmp.Or(info.namedAt, info.order+c.lastID)
		}
	}
	c.prog.Globals = slices.DeleteFunc(c.prog.Globals, func(v *types.Var) bool { return implicit(v) && !c.reached[v] || c.leavesNoTrace(v) })
	slices.SortStableFunc(c.prog.Globals, func(a, b *types.Var) int { return rank(a) - rank(b) })
	c.prog.Globals = afterThoseNamed(c.prog.Globals, func(v *types.Var) bool { return implicit(v) && !v.Library })
}

// afterThoseNamed moves each movable variable in front of the first movable one whose initializer names it.
func afterThoseNamed(vars []*types.Var, movable func(*types.Var) bool) []*types.Var {
	waiting := map[*types.Var]bool{}
	for _, v := range vars {
		if movable(v) {
			waiting[v] = true
		}
	}
	ordered := make([]*types.Var, 0, len(vars))
	var place func(v *types.Var)
	place = func(v *types.Var) {
		if delete(waiting, v); v.Init != nil {
			typed.Inspect(v.Init, func(n any) bool {
				if ref, ok := n.(*typed.VarRef); ok && waiting[ref.Var] {
					place(ref.Var)
				}
				return true
			})
		}
		ordered = append(ordered, v)
	}
	for _, v := range vars {
		if waiting[v] {
			place(v)
		} else if !movable(v) {
			ordered = append(ordered, v)
		}
	}
	return ordered
}
