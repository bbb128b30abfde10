package sema

// New-expressions and delete-expressions ([expr.new], [expr.delete]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) newExpr(x *ast.New) typed.Expr {
	pos := c.pos(x)
	n := &typed.New{}
	n.Elem, n.Count = c.allocatedType(x)
	var args []typed.Expr
	if x.Init != nil {
		args = c.exprList(x.Init.Args)
	}
	if hasPlaceholder(n.Elem) {
		kind := ast.ParenInit
		if x.Init != nil {
			kind = x.Init.Kind
		}
		n.Elem = c.deduceVariableType(n.Elem, x.Type.Spec, kind, args, nil, pos)
	}
	if n.Elem.IsRef() {
		fail(pos, "'new' cannot allocate a reference")
	}
	isArray := n.Count != nil || isUnbounded(n.Elem)
	if isUnbounded(n.Elem) {
		n.Elem = n.Elem.Elem
	}
	c.requireObject(n.Elem, pos, "the allocated object")
	n.ExprInfo = prvalue(types.PointerTo(n.Elem), pos)
	switch {
	case isArray:
		c.checkDestructible(n.Elem, pos)
		c.newArrayInit(n, x.Init, args)
	case x.Init != nil:
		n.Init = c.initialize(n.Elem, x.Init.Kind, args, pos)
	default:
		n.Init = c.defaultInit(n.Elem, pos)
	}
	if x.Init == nil && n.Elem.IsConst() && !c.constDefaultConstructible(n.Elem) {
		fail(pos, "the new object of type '%s' is uninitialized", n.Elem)
	}
	c.chooseAllocator(n, x)
	return n
}

// allocatedType splits the type of a new-expression into the element type and the count, if there is one.
func (c *checker) allocatedType(x *ast.New) (*types.Type, typed.Expr) {
	ops := x.Type.Decl.Ops
	var count typed.Expr
	if last := len(ops) - 1; last >= 0 && ops[last].Kind == ast.ArrayOp && ops[last].Bound != nil {
		count, ops = c.promote(c.integerOperand(c.expr(ops[last].Bound), "the size of a new array")), ops[:last]
		if lit, ok := c.eval.TryFold(count).(*typed.IntLit); ok && lit.Value < 0 {
			fail(posOf(count), "the size of the new array is negative")
		}
	}
	t := c.knownType(c.derive(c.specifiedType(x.Type.Spec), ops, nil))
	if count == nil && t.Kind == types.Array && !isUnbounded(t) {
		return t.Elem, intLit(c.sizeType(), t.Len, c.pos(x))
	}
	return t, count
}

func (c *checker) newArrayInit(n *typed.New, init *ast.Initializer, args []typed.Expr) {
	t, pos := types.ArrayOf(n.Elem, types.Unbounded), n.Pos
	list, isList := soleList(args)
	switch {
	case n.Count == nil && (len(args) == 0 || isList && len(list.elems) == 0):
		fail(pos, "the size of the new array is missing")
	case init == nil:
		n.Init = c.defaultInit(t, pos)
		return
	case len(args) == 0:
		n.Init = c.valueInit(t, pos)
		return
	case isList && len(list.elems) == 0:
		n.Init = c.copyInit(n.Elem, list)
		if isZero(n.Init) {
			n.Init = zero(t, pos)
		} else {
			n.Init = &typed.Aggregate{ExprInfo: prvalue(t, pos), Filler: n.Init}
		}
		return
	}
	n.Init = c.initialize(t, init.Kind, args, pos)
	given := typeOf(n.Init).Len
	if n.Count == nil {
		n.Count = intLit(c.sizeType(), given, pos)
	}
	count, constant := c.eval.TryFold(n.Count).(*typed.IntLit)
	if constant && count.Value < given {
		fail(pos, "too many initializers for an array of %d '%s'", count.Value, n.Elem)
	}
	if elems, ok := n.Init.(*typed.Aggregate); ok && (!constant || count.Value > given) {
		rest := &clauses{checker: c, pos: pos, parens: !isList}
		elems.Filler = rest.omitted(n.Elem)
	}
	n.Init.Info().Type = t
}

// allocationFunctions looks for name in the class of t, unless global, and then in the global namespace.
func (c *checker) allocationFunctions(t *types.Type, name string, array, global bool, pos source.Pos) found {
	if array {
		name += "[]"
	}
	wanted := query{name: name, pos: pos, library: true}
	if t = t.Innermost(); t.Kind == types.Record && !global {
		if f := c.lookupInClass(c.classes[t.Class], wanted, false); !f.empty() {
			return f
		}
	}
	ctx := c.place
	ctx.horizon = 0
	var f found
	c.in(ctx, func() { f = c.lookupIn(c.global, wanted) })
	return f
}

func (c *checker) overAligned(t *types.Type) bool {
	return c.complete(t, 0) && c.layout.Alignof(t) > c.target.Aligns[types.LongDouble] && c.opts.Std >= 17
}

func isAlignValue(t *types.Type) bool {
	return t.Kind == types.Enumeration && isStd(t.Enum, "align_val_t")
}

func (c *checker) chooseAllocator(n *typed.New, x *ast.New) {
	pos, array := n.Pos, n.Count != nil
	placement := c.exprList(x.Placement)
	f := c.allocationFunctions(n.Elem, "operator new", array, x.Global, pos)
	resolve := func(leading ...typed.Expr) *resolution {
		r := c.newResolution(append(leading, placement...), pos)
		for _, e := range f.entries {
			r.add(e, candidateForm{})
		}
		return r
	}
	size := intLit(c.sizeType(), 1, pos)
	r := resolve(size)
	if align, ok := c.libraryEntity("std", "align_val_t").(*types.Enum); ok && c.overAligned(n.Elem) {
		if aligned := resolve(size, intLit(align.Type, 1, pos)); len(aligned.viable) > 0 {
			r, n.Aligned = aligned, true
		}
	}
	best := r.choose(f.entity().Declared().Name)
	if n.Aligned && len(best.fn.Type.Sig.Params) < 2 {
		refuse(pos, "passing the alignment to an allocation function through '...'")
	}
	n.Allocator = best.fn
	c.checkUsable(best.fn, pos)
	c.checkAccess(best.entry, f.naming, nil, pos)
	n.Placement = c.arguments(c.funcs[best.fn], best.fn.Type.Sig, r.args, pos)[len(r.args)-len(placement):]
	var usual *types.Func
	if c.probe(func() { usual = c.deallocator(n.Elem, array, x.Global, pos) }) == nil && array && usual.Class() != nil {
		n.SizedDelete = slices.ContainsFunc(usual.Type.Sig.Params, func(t *types.Type) bool { return t.Kind == c.target.Size })
	}
	if n.Deallocator = usual; len(n.Placement) > 0 {
		n.Deallocator = c.placementDeallocator(n, x.Global)
	}
}

func (c *checker) placementDeallocator(n *typed.New, global bool) *types.Func {
	want := n.Allocator.Type.Sig
	entries := c.allocationFunctions(n.Elem, "operator delete", n.Count != nil, global, n.Pos).entries
	for _, e := range entries {
		if f, ok := e.entity.(*types.Func); ok && !f.Deleted && f.Type.Sig.Variadic == want.Variadic &&
			slices.EqualFunc(f.Type.Sig.Params[1:], want.Params[1:], types.Same) {
			return f
		}
	}
	return c.deduceDeallocator(entries, want, n.Pos)
}

// deallocator chooses the usual deallocation function for an object or array of t ([expr.delete]/10).
func (c *checker) deallocator(t *types.Type, array, global bool, pos source.Pos) *types.Func {
	f := c.allocationFunctions(t, "operator delete", array, global, pos)
	wantSize := f.naming == nil && c.complete(t, pos) && (!array || needsDestruction(t))
	var best *entry
	bestScore := -1
	for _, e := range f.entries {
		fn, ok := e.entity.(*types.Func)
		if !ok || fn.Type.Sig.Variadic {
			continue
		}
		rest := fn.Type.Sig.Params[1:]
		sized := len(rest) > 0 && rest[0].Kind == c.target.Size
		if sized {
			rest = rest[1:]
		}
		aligned := len(rest) == 1 && isAlignValue(rest[0])
		if len(rest) > 0 && !aligned {
			continue
		}
		score := 0
		if aligned == c.overAligned(t) {
			score += 2
		}
		if sized == wantSize {
			score++
		}
		if score > bestScore {
			best, bestScore = e, score
		}
	}
	if best == nil {
		fail(pos, "no suitable 'operator delete' for '%s'", t)
	}
	c.checkUsable(best.entity.(*types.Func), pos)
	c.checkAccess(best, f.naming, nil, pos)
	return best.entity.(*types.Func)
}

func (c *checker) deleteExpr(x *ast.Delete) typed.Expr {
	pos := c.pos(x)
	e := c.contextual(c.expr(x.X), func(t *types.Type) bool { return t.Kind == types.Pointer && t.Elem.Kind != types.Function }, "the operand of 'delete'")
	t := typeOf(e).Elem
	if !c.complete(t, pos) {
		c.warn(pos, "deleting a pointer to the incomplete type '%s' runs no destructor", t)
		e, t = convertValue(typed.BitCast, types.PointerTo(types.Basic(types.Void)), e), types.Basic(types.Void)
	}
	c.checkDestructible(t, pos)
	del := &typed.Delete{ExprInfo: prvalue(types.Basic(types.Void), pos), X: e, Array: x.Array || t.Kind == types.Array, Global: x.Global}
	byDestructor := !del.Array && needsDestruction(t) && t.Class.Dtor.Virtual
	c.ignoringAccess(byDestructor, func() { del.Deallocator = c.deallocator(t, del.Array, x.Global, pos) })
	return del
}
