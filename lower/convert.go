// Conversions [conv]. One gets a cast only if the user wrote it, or C would not convert the same way by itself.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (f *function) conversion(x *typed.Convert) ctree.Expr {
	switch x.Kind {
	case typed.Load:
		return f.load(x.X)
	case typed.Arithmetic:
		return f.arithmetic(x)
	case typed.ArrayToPointer:
		return f.decayed(x)
	case typed.FunctionToPointer:
		return f.address(x.X)
	case typed.ToBool:
		return f.truthValue(x.X)
	case typed.NullToPointer:
		f.discard(x.X)
		return f.zero(x.Type)
	case typed.NoOp:
		return f.requalified(x)
	case typed.BitCast:
		return f.bitCast(x)
	case typed.PointerToInt, typed.IntToPointer:
		if f.layout.Sizeof(x.Type) != f.layout.Sizeof(typeOf(x.X)) {
			return viaInteger(f.model.Type(x.Type), f.value(x.X))
		}
		return f.cast(x, f.value(x.X))
	case typed.ToBase, typed.ToDerived:
		return f.adjusted(x)
	case typed.ToDerivedMember, typed.ToBaseMember:
		if isMemberConstant(x) {
			return f.memberPointer(x)
		}
		return f.model.ConvertMember(f.value(x.X), x)
	default:
		return f.refuse(x.Pos, "this conversion to '%s'", x.Type)
	}
}

func (f *function) cast(x *typed.Convert, c ctree.Expr) ctree.Expr {
	return ctree.CastTo(f.model.Type(x.Type.Unqualified()), c)
}

func viaInteger(t *ctree.Type, c ctree.Expr) ctree.Expr {
	return ctree.CastTo(t, ctree.CastTo(ctree.TypeName(ctree.Lib("uintptr_t", "stdint.h")), c))
}

func isMemberConstant(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.MemberAddress:
		return true
	case *typed.Convert:
		return (x.Kind == typed.ToDerivedMember || x.Kind == typed.ToBaseMember) && isMemberConstant(x.X)
	default:
		return false
	}
}

// converted lowers x where C converts as if by assignment.
func (f *function) converted(x typed.Expr) ctree.Expr {
	if folded, ok := x.(*typed.Folded); ok {
		x = folded.Value
	}
	if lit, ok := x.(*typed.IntLit); ok && lit.Text == "" && lit.Type.IsInteger() && lit.Type.Kind > types.Int && lit.Value >= 0 {
		return ctree.Int(lit.Value)
	}
	c, ok := x.(*typed.Convert)
	if !ok || c.Written {
		return f.assigned(f.value(x))
	}
	switch from := typeOf(c.X); {
	case c.Kind == typed.Arithmetic && !f.overflows(c):
		return f.value(c.X)
	case c.Kind == typed.BitCast && isVoidPointer(c.Type) && from.Elem.Kind != types.Function && c.Type.Elem.Quals.Includes(from.Elem.Quals):
		return f.converted(c.X)
	default:
		return f.assigned(f.value(x))
	}
}

// overflows reports whether x narrows a constant that does not fit, which C compilers refuse without a cast.
func (f *function) overflows(x *typed.Convert) bool {
	lit, ok := x.X.(*typed.IntLit)
	return ok && x.Type.IsInteger() && f.layout.Target.Wrap(x.Type, lit.Value) != lit.Value && f.layout.Target.Signed(x.Type)
}

func isVoidPointer(t *types.Type) bool { return t.Kind == types.Pointer && t.Elem.Kind == types.Void }

// isImplicitInC reports whether C converts a pointer to from into a pointer to to without a cast.
func isImplicitInC(from, to *types.Type) bool {
	if from.Kind == types.Array {
		return from.Quals == to.Quals && sameInC(from, to)
	}
	return to.Quals.Includes(from.Quals) && sameInC(from, to)
}

// sameInC reports whether similar types differ in nothing that C sees, top-level qualifiers aside.
func sameInC(a, b *types.Type) bool {
	switch a.Kind {
	case types.Pointer, types.Array:
		return b.Kind == a.Kind && (a.Kind == types.Array || a.Elem.Quals == b.Elem.Quals) && sameInC(a.Elem, b.Elem)
	case types.Function, types.MemberPointer:
		return b.Kind == a.Kind
	default:
		return types.SameUnqualified(a, b)
	}
}

func (f *function) requalified(x *typed.Convert) ctree.Expr {
	from := typeOf(x.X)
	if x.Type.Kind == types.Pointer && from.Kind == types.Pointer && !isImplicitInC(from.Elem, x.Type.Elem) {
		return f.cast(x, f.value(x.X))
	}
	if x.Written && x.Type.IsArithmetic() && f.cKind(x.X) != f.kindOf(x.Type) {
		return f.cast(x, f.value(x.X))
	}
	return f.value(x.X)
}

func (f *function) bitCast(x *typed.Convert) ctree.Expr {
	from := typeOf(x.X)
	switch {
	case x.Type.Kind == types.MemberPointer:
		return f.value(x.X)
	case from.Kind == types.Pointer && (from.Elem.Kind == types.Function) != (x.Type.Elem.Kind == types.Function):
		return viaInteger(f.model.Type(x.Type), f.value(x.X))
	default:
		return f.cast(x, f.value(x.X))
	}
}

func (f *function) decayed(x *typed.Convert) ctree.Expr {
	elem := x.Type.Elem
	if s, ok := x.X.(*typed.StringLit); ok && elem.Kind == types.Char8 {
		return f.cast(x, f.stringObject(s))
	}
	if choice, ok := x.X.(*typed.Conditional); ok {
		return f.conditional(choice, x.Type, func(arm typed.Expr) ctree.Expr {
			decay := *x
			decay.X = arm
			return f.decayed(&decay)
		})
	}
	if c, ok := x.X.(*typed.Convert); ok && c.Kind == typed.NoOp && typeOf(c.X).Kind == types.Array && isImplicitInC(typeOf(c.X).Elem, elem) {
		decay := *x
		decay.X = c.X
		return f.decayed(&decay)
	}
	array := f.place(x.X)
	switch {
	case f.hasVBases(elem):
		return ctree.Addr(f.model.Sub(index(array, ctree.Int(0)), elem.Class))
	case elem.Kind == types.Array && elem.Quals != 0 && !hasExactType(x.X):
		return f.cast(x, array)
	default:
		return array
	}
}

// adjusted converts a pointer to a base or derived class. A null pointer stays null.
func (f *function) adjusted(x *typed.Convert) ctree.Expr {
	if isNonNull(x.X) {
		return ctree.Addr(f.pointee(x))
	}
	if f.model.AtZero(x.Path) {
		return f.cast(x, f.value(x.X))
	}
	pointer := f.keep(f.pointer(x.X), typeOf(x.X), repeatable)
	known := *x
	known.X = &lowered{ExprInfo: *x.X.Info(), c: pointer}
	return &ctree.Conditional{Cond: pointer, Then: ctree.Addr(f.pointee(&known)), Else: ctree.Null()}
}

func isNonNull(p typed.Expr) bool {
	switch p := p.(type) {
	case *typed.This:
		return true
	case *typed.AddressOf:
		deref, ok := p.X.(*typed.Deref)
		return !ok || isNonNull(deref.X)
	case *typed.New:
		return !mayReturnNull(p.Allocator)
	case *typed.Convert:
		keepsNull := p.Kind == typed.NoOp || p.Kind == typed.ToBase || p.Kind == typed.ToDerived
		return p.Kind == typed.ArrayToPointer || keepsNull && isNonNull(p.X)
	default:
		return false
	}
}

func (f *function) convertedPlace(x *typed.Convert) ctree.Expr {
	from := typeOf(x.X)
	switch x.Kind {
	case typed.ToBase:
		return f.toBase(f.place(x.X), from, x.Path, isComplete(x.X))
	case typed.ToDerived:
		return f.model.ToDerived(f.place(x.X), x.Path)
	case typed.NoOp:
		if x.Type.Quals.Includes(from.Quals) && sameInC(from, x.Type) {
			return f.place(x.X)
		}
		return ctree.Deref(ctree.CastTo(f.pointerType(x.Type), ctree.Addr(f.place(x.X))))
	case typed.Reinterpret:
		return ctree.Deref(ctree.CastTo(f.pointerType(x.Type), ctree.Addr(f.place(x.X))))
	default:
		return f.refuse(x.Pos, "this conversion to a reference to '%s'", x.Type)
	}
}

// toBase returns a base of the object, which has type t. The helpers that find virtual bases take no volatile one.
func (f *function) toBase(object ctree.Expr, t *types.Type, path types.Path, complete bool) ctree.Expr {
	if member, ok := object.(*ctree.Member); ok && f.hasVBases(t) && f.model.Whole(object, t.Class) == member.X {
		complete = true
	}
	if vbase, _ := layout.SplitPath(path); vbase == nil || complete || t.Quals&types.Volatile == 0 {
		return f.model.ToBase(object, path, complete)
	}
	as := func(t *types.Type, c ctree.Expr) ctree.Expr {
		return ctree.Deref(ctree.CastTo(f.pointerType(t), ctree.Addr(c)))
	}
	return as(path[len(path)-1].Class.Type.WithQuals(t.Quals), f.model.ToBase(as(t.Unqualified(), object), path, false))
}

// condition lowers a bool where C compares with zero by itself.
func (f *function) condition(x typed.Expr) ctree.Expr {
	switch x := f.idioms.Simplified(x).(type) {
	case *typed.Paren:
		if f.tail == typed.Expr(x) {
			f.tail = x.X
		}
		return parenthesized(f.condition(x.X))
	case *typed.Convert:
		if x.Kind == typed.ToBool && isTestable(unadjusted(x.X)) {
			return f.value(unadjusted(x.X))
		}
	}
	return f.value(x)
}

// unadjusted returns p without conversions between pointers to classes, which keep a null pointer null.
func unadjusted(p typed.Expr) typed.Expr {
	if c, ok := p.(*typed.Convert); ok && c.Type.Kind == types.Pointer && (c.Kind == typed.ToBase || c.Kind == typed.ToDerived) {
		return unadjusted(c.X)
	}
	return p
}

// isTestable reports whether C can use x as a condition, and without a warning.
func isTestable(x typed.Expr) bool {
	switch t := typeOf(x); t.Kind {
	case types.MemberPointer:
		return false
	case types.Pointer:
		return !isAddressOfObject(x)
	default:
		_, isEnumerator := x.(*typed.EnumeratorRef)
		return !isEnumerator
	}
}

// isAddressOfObject reports whether C compilers can see that p is not null. Programs do test "this" and the
// address of a reference, and an unoptimized g++ lets them.
func isAddressOfObject(p typed.Expr) bool {
	switch p := p.(type) {
	case *typed.Folded:
		return isAddressOfObject(p.Value)
	case *typed.AddressOf:
		switch x := p.X.(type) {
		case *typed.VarRef:
			return !x.Var.Type.IsRef()
		case *typed.Member:
			return !x.Field.Type.IsRef()
		case *typed.FuncRef:
			return true
		}
	case *typed.Convert:
		_, isDeref := p.X.(*typed.Deref)
		return (p.Kind == typed.ArrayToPointer || p.Kind == typed.FunctionToPointer) && !isDeref
	}
	return false
}

// truthValue converts x to bool.
func (f *function) truthValue(x typed.Expr) ctree.Expr {
	x = unadjusted(x)
	switch t := typeOf(x); {
	case t.Kind == types.MemberPointer:
		return f.model.MemberIsSet(f.value(x))
	case t.Kind == types.Pointer && !isTestable(x):
		f.discard(x)
		return boolean(true)
	case t.Kind == types.Pointer || t.Kind == types.NullPtr:
		return ctree.Op(f.value(x), "!=", ctree.Null())
	}
	if lit, ok := x.(*typed.IntLit); ok {
		return boolean(lit.Value != 0)
	}
	return ctree.Op(f.value(x), "!=", ctree.Int(0))
}

func not(c ctree.Expr) ctree.Expr {
	switch c := c.(type) {
	case *ctree.Unary:
		if c.Op == "!" {
			return c.X
		}
	case *ctree.Binary:
		if c.Op == "==" {
			return ctree.Op(c.X, "!=", c.Y)
		}
		if c.Op == "!=" {
			return ctree.Op(c.X, "==", c.Y)
		}
	}
	return &ctree.Unary{Op: "!", X: c}
}
