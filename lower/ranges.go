// Range-based for statements [stmt.ranged], which sema has written as loops over the variables "it" and "end".
// Over contiguous elements those are plain pointers, and a reference to the element is "it" itself.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// rangeLoop is a loop that was written as a range-based for.
type rangeLoop struct {
	it, end *types.Var
	element *types.Var // the user's variable, or the object behind structured bindings
}

func rangeOf(s *typed.Loop) (r rangeLoop, ok bool) {
	declared := func(s typed.Stmt) *types.Var {
		if d, ok := s.(*typed.Declare); ok {
			return d.Var
		}
		return nil
	}
	first := slices.IndexFunc(s.Body.Stmts, func(s typed.Stmt) bool { return declared(s) != nil })
	if len(s.Init) != 2 || first < 0 {
		return r, false
	}
	r = rangeLoop{declared(s.Init[0]), declared(s.Init[1]), declared(s.Body.Stmts[first])}
	return r, r.it != nil && r.end != nil && r.it.Generated && r.end.Generated && r.it.Name == "it" && types.Same(r.it.Type, r.end.Type)
}

// loopInit lowers the init-statement of s.
func (f *function) loopInit(s *typed.Loop) {
	r, isRange := rangeOf(s)
	if isRange && f.wrapsPointer(s, r) {
		f.declareUnwrapped(r.it)
		f.declareUnwrapped(r.end)
	} else {
		for _, init := range s.Init {
			f.stmt(init)
		}
	}
	if isRange {
		f.nameAfterElement(r)
	}
}

// wrapsPointer reports whether the iterators of s are a library class around a pointer, and s uses only that.
func (f *function) wrapsPointer(s *typed.Loop, r rangeLoop) bool {
	t := r.it.Type
	if t.Kind != types.Record || !t.Class.Library || f.model.Indirect(t) || len(t.Class.Fields) != 1 || t.Class.Fields[0].Type.Kind != types.Pointer {
		return false
	}
	step, ok := s.Post.(*typed.Call)
	staysCall := func(c *typed.Call) bool { return variableOf(c.Object) == r.it && !f.isInlined(c) }
	return ok && f.inlineStep(step) != nil && f.simplified(s.Cond) != s.Cond && !contains(r.element.Init, staysCall)
}

// declareUnwrapped declares the pointer in the iterator v instead of v.
func (f *function) declareUnwrapped(v *types.Var) {
	field := v.Type.Class.Fields[0]
	info := types.ExprInfo{Type: field.Type, Pos: v.Pos}
	member := &typed.Member{ExprInfo: info, X: materialized(v.Init), Field: field}
	member.Category = types.XValue
	init := typed.Expr(&typed.Convert{ExprInfo: info, Kind: typed.Load, X: member})
	if iterator, ok := f.inline(v.Init).(*typed.Aggregate); ok {
		init = iterator.Elems[0]
	}
	decl := newLocal(v.Name, f.model.Type(field.Type), nil, steady)
	localOf(decl.Sym).typ = field.Type
	f.full(init, func() {
		decl.Init = f.converted(init)
		f.emit(decl)
	})
	if f.unwrapped == nil {
		f.unwrapped = map[*types.Var]ctree.Expr{}
	}
	f.unwrapped[v] = decl.Sym
}

// pointerOf returns the C variable for the iterator v.
func (f *function) pointerOf(v *types.Var) ctree.Expr {
	if c := f.unwrapped[v]; c != nil {
		return c
	}
	return f.places[v]
}

// nameAfterElement lets the iterator stand for the loop's variable, if that is a reference to what it points to.
func (f *function) nameAfterElement(r rangeLoop) {
	v, it := r.element, f.pointerOf(r.it)
	info := localOf(it)
	if !v.Type.IsRef() || v.Type.Elem.Kind == types.Array || info == nil || info.typ.Kind != types.Pointer {
		return
	}
	if !f.isPointee(v.Init, r.it) || !isImplicitInC(info.typ.Elem, v.Type.Elem) {
		return
	}
	for _, bound := range []*local{info, localOf(f.pointerOf(r.end))} {
		bound.decl.Type = f.model.Type(v.Type)
	}
	info.decl.Sym.Name, info.generated = v.Name, v.Generated
	f.places[v] = ctree.Deref(it)
	f.aliased = v
}

// isPointee reports whether the glvalue x is "*it".
func (f *function) isPointee(x typed.Expr, it *types.Var) bool {
	x = withoutNoOp(x)
	if call, ok := x.(*typed.Call); ok && variableOf(call.Object) != it {
		return false
	}
	deref, ok := withoutNoOp(f.simplified(x)).(*typed.Deref)
	return ok && (f.unwrapped[it] != nil || variableOf(deref.X) == it)
}
