// Range-based for statements over iterators that only wrap a pointer.

package idiom

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// WrapsPointer reports whether the iterators of s are a library class around a pointer, and s uses only that.
func (l *Library) WrapsPointer(s *typed.RangeFor) bool {
	t := s.Iterator.Type
	if t.Kind != types.Record || !t.Class.Library || typed.IsIndirect(t) || len(t.Class.Fields) != 1 || t.Class.Fields[0].Type.Kind != types.Pointer {
		return false
	}
	step, ok := s.Loop.Post.(*typed.Call)
	staysCall := func(c *typed.Call) bool { return typed.VariableOf(c.Object) == s.Iterator && !l.IsInlined(c) }
	return ok && l.InlineStep(step) != nil && l.Simplified(s.Loop.Cond) != s.Loop.Cond && !typed.Contains(s.Element.Init, staysCall)
}

// IsPointee reports whether the glvalue x is "*it". With unwrapped, the iterator is known to be just its pointer.
func (l *Library) IsPointee(x typed.Expr, it *types.Var, unwrapped bool) bool {
	x = typed.WithoutNoOp(x)
	if call, ok := x.(*typed.Call); ok && typed.VariableOf(call.Object) != it {
		return false
	}
	deref, ok := typed.WithoutNoOp(l.Simplified(x)).(*typed.Deref)
	return ok && (unwrapped || typed.VariableOf(deref.X) == it)
}

// PointerIn returns the first value of the pointer in v, which is the Iterator or End of a loop that WrapsPointer.
func (l *Library) PointerIn(v *types.Var) typed.Expr {
	if iterator, ok := l.inline(v.Init).(*typed.Aggregate); ok {
		return iterator.Elems[0]
	}
	field := v.Type.Class.Fields[0]
	info := types.ExprInfo{Type: field.Type, Pos: v.Pos}
	member := &typed.Member{ExprInfo: info, X: typed.Materialized(v.Init), Field: field}
	member.Category = types.XValue
	return &typed.Convert{ExprInfo: info, Kind: typed.Load, X: member}
}
