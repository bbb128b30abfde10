// Glvalues, which become C lvalues. That of a class has the class's subobject type.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/model"
)

// place lowers a glvalue.
func (f *function) place(x typed.Expr) ctree.Expr {
	switch x := f.idioms.Simplified(x).(type) {
	case *typed.VarRef:
		return f.variable(x)
	case *typed.Member:
		if pointer := f.unwrapped[typed.VariableOf(x.X)]; pointer != nil {
			return pointer
		}
		return f.view(f.model.Field(f.holder(x), x.Field), x.Field.Type)
	case *typed.Deref:
		return f.pointee(x.X)
	case *typed.Index:
		return f.indexed(x)
	case *typed.Convert:
		return f.convertedPlace(x)
	case *typed.Call:
		return f.callPlace(x)
	case *typed.Materialize:
		return f.materialize(x)
	case *typed.FuncRef:
		return f.functionName(x)
	case *typed.StringLit:
		return f.stringPlace(x)
	case *typed.CMacro:
		return ctree.Lib(x.Name, x.Header)
	case *typed.MemberDeref:
		object, pointer := f.memberOperands(x.X, x.Pointer)
		return f.view(f.model.MemberData(object, pointer, typeOf(x.Pointer)), x.Type)
	case *typed.DynamicCast:
		target := f.temp("target", types.PointerTo(x.Type), f.dynamicCast(f.address(x.X), typeOf(x.X), x.Type))
		f.when(not(target), func() { f.fail("bad_cast") })
		return ctree.Deref(target)
	case *typed.Typeid:
		return f.typeid(x)
	case *lowered:
		return x.c
	default:
		return f.operatorPlace(x)
	}
}

// operatorPlace lowers the operators that give an lvalue in C++ and none in C.
func (f *function) operatorPlace(x typed.Expr) ctree.Expr {
	switch x := x.(type) {
	case *typed.Assign:
		return f.assignedPlace(x)
	case *typed.IncDec:
		target := f.pinned(x.X, steady)
		step := *x
		step.X = &lowered{ExprInfo: *x.X.Info(), c: target}
		f.discard(&step)
		return target
	case *typed.Comma:
		f.discard(x.X)
		return f.place(x.Y)
	case *typed.Let:
		f.bind(x.Var, x.Var.Init)
		return f.place(x.X)
	case *typed.DefaultInit:
		return f.place(x.X)
	case *typed.Paren:
		return f.place(x.X)
	case *typed.Conditional:
		if isBitField(x) {
			return f.refuse(x.Pos, "a conditional expression of bit-fields that is modified and then used")
		}
		return ctree.Deref(f.conditional(x, types.PointerTo(x.Type), f.address))
	default:
		return f.refuse(x.Info().Pos, "this expression as an object of type '%s'", typeOf(x))
	}
}

// pinned lowers a glvalue so that its address is at least as stable as least.
func (f *function) pinned(x typed.Expr, least stability) ctree.Expr {
	if !isBitField(x) {
		return f.keepPlace(f.place(x), typeOf(x), least)
	}
	switch x := x.(type) {
	case *typed.Member:
		return f.model.Field(f.keepPlace(f.holder(x), withoutConst(typeOf(x.X)), least), x.Field)
	case *typed.Comma:
		f.discard(x.X)
		return f.pinned(x.Y, least)
	default:
		return f.place(x)
	}
}

// address lowers the address of a glvalue.
func (f *function) address(x typed.Expr) ctree.Expr {
	c := f.place(x)
	t := typeOf(x)
	if t.Kind == types.Function {
		return addressIfAny(c)
	}
	if t.Kind == types.Array && t.Quals != 0 && !hasExactType(x) {
		return ctree.CastTo(f.pointerType(t), ctree.Addr(c))
	}
	return ctree.Addr(c)
}

// hasExactType reports whether the C lvalue for x is as qualified as x. C11 cannot add qualifiers to an array's elements.
func hasExactType(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.VarRef:
		v := x.Var
		return v.Type.IsRef() && !v.Generated || v.Const != nil && !v.Type.IsRef() && !isWritten(v.Type)
	case *typed.Deref, *lowered:
		return true
	default:
		return false
	}
}

func (f *function) variable(x *typed.VarRef) ctree.Expr {
	v := x.Var
	if c, ok := f.places[v]; ok {
		if info := localOf(root(c)); info != nil {
			info.mentioned = true
		}
		return c
	}
	switch {
	case v.Storage != types.Automatic:
		return f.staticPlace(v)
	case v.Const == nil:
		return f.refuse(x.Pos, "the use of '%s' outside its function", v.Name)
	case v.Type.IsRef():
		return f.place(v.Const)
	default:
		return f.view(f.temporary(v.Type, v.Const, f.extendsAll), v.Type)
	}
}

// root returns the variable in the C lvalue of a C++ variable.
func root(c ctree.Expr) ctree.Expr {
	if m, ok := c.(*ctree.Member); ok {
		return m.X
	}
	return addressIfAny(c)
}

func (f *function) functionName(x *typed.FuncRef) ctree.Expr {
	if isBuiltin(x.Func) {
		return f.refuse(x.Pos, "the address of the built-in function '%s'", x.Func.Name)
	}
	if f.throwsThrough(x.Func) {
		if x.Func.Type.Sig.Variadic {
			return f.refuse(x.Pos, "the address of '%s', a C function with an ellipsis whose callbacks can throw", x.Func.Name)
		}
		return f.cCaller(x.Func, nil)
	}
	return f.model.Func(x.Func, model.Complete)
}

// holder lowers the object of a member access. C has no mutable members, so it loses its const for one.
func (f *function) holder(x *typed.Member) ctree.Expr {
	if !x.Field.Mutable || !typeOf(x.X).IsConst() {
		return f.place(x.X)
	}
	return f.writable(x.X)
}

// writable lowers the class glvalue x without const.
func (f *function) writable(x typed.Expr) ctree.Expr {
	t := typeOf(x)
	switch x := x.(type) {
	case *typed.VarRef:
		if !x.Var.Type.IsRef() && !x.Var.IsParam && isWritten(t) {
			return f.place(x)
		}
	case *typed.Member:
		if x.Field.Name == "" {
			return f.model.Field(f.writable(x.X), x.Field)
		}
	}
	if t.Quals == 0 {
		return f.place(x)
	}
	return ctree.Deref(ctree.CastTo(f.pointerType(t.Unqualified()), ctree.Addr(f.place(x))))
}

// pointee lowers "*p". The pointer is then known not to be null.
func (f *function) pointee(p typed.Expr) ctree.Expr {
	switch p := p.(type) {
	case *typed.AddressOf:
		return f.place(p.X)
	case *typed.Convert:
		switch p.Kind {
		case typed.ToBase:
			return f.toBase(f.pointee(p.X), typeOf(p.X).Elem, p.Path, pointsToComplete(p.X))
		case typed.ToDerived:
			return f.model.ToDerived(f.pointee(p.X), p.Path)
		case typed.NoOp:
			if isImplicitInC(typeOf(p.X).Elem, p.Type.Elem) {
				return f.pointee(p.X)
			}
		}
	}
	return ctree.Deref(f.pointer(p))
}

// isComplete reports whether the class glvalue x is certainly no base subobject.
func isComplete(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.VarRef:
		return !x.Var.Type.IsRef()
	case *typed.Member:
		return !x.Field.Type.IsRef() && !x.Field.NoUniqueAddress
	case *typed.Materialize:
		return true
	case *typed.Index:
		decay, ok := x.X.(*typed.Convert)
		return ok && decay.Kind == typed.ArrayToPointer
	case *typed.Deref:
		return pointsToComplete(x.X)
	case *typed.Convert:
		return x.Kind == typed.NoOp && isComplete(x.X)
	default:
		return false
	}
}

func pointsToComplete(p typed.Expr) bool {
	switch p := p.(type) {
	case *typed.AddressOf:
		return isComplete(p.X)
	case *typed.New:
		return true
	case *typed.Convert:
		return p.Kind == typed.ArrayToPointer || p.Kind == typed.NoOp && pointsToComplete(p.X)
	default:
		return false
	}
}

func (f *function) indexed(x *typed.Index) ctree.Expr {
	var array, i ctree.Expr
	if x.Swapped {
		i, array = f.pair(x.Index, f.offset(x.Index), x.X, func() ctree.Expr { return f.elements(x.X) }, true)
	} else if decay, ok := x.X.(*typed.Convert); ok && isDecay(decay) && x.Type.Kind == types.Array && x.Type.Quals != 0 && f.facts.IsInert(x) {
		array, i = f.place(decay.X), f.offset(x.Index) // without the cast that a pointer to constant rows would need
	} else {
		array, i = f.pairOfElements(x.X, x.Index, true)
	}
	return f.view(index(array, i), x.Type)
}

// pairOfElements lowers a pointer and then an offset for it.
func (f *function) pairOfElements(p, offset typed.Expr, ordered bool) (_, _ ctree.Expr) {
	if f.hasVBases(typeOf(p).Elem) && !isDecay(p) {
		c, i := f.pair(p, f.pointer(p), offset, func() ctree.Expr { return f.offset(offset) }, ordered)
		return f.asElements(c, typeOf(p)), i
	}
	if isDecay(p) && f.hasVBases(typeOf(p).Elem) {
		array, _ := p.(*typed.Convert)
		return f.pinned(array.X, steady), f.offset(offset)
	}
	return f.pair(p, f.elements(p), offset, func() ctree.Expr { return f.offset(offset) }, ordered)
}

func isDecay(p typed.Expr) bool {
	c, ok := p.(*typed.Convert)
	return ok && c.Kind == typed.ArrayToPointer
}

// elements lowers a pointer for arithmetic, which steps over whole objects.
func (f *function) elements(p typed.Expr) ctree.Expr {
	if c, ok := p.(*typed.Convert); ok && c.Kind == typed.ArrayToPointer && (c.Type.Elem.Kind != types.Array || c.Type.Elem.Quals == 0) {
		return f.place(c.X)
	}
	return f.asElements(f.pointer(p), typeOf(p))
}

// asElements returns the pointer c of type t as one to whole objects.
func (f *function) asElements(c ctree.Expr, t *types.Type) ctree.Expr {
	if f.hasVBases(t.Elem) {
		return ctree.CastTo(ctree.PointerTo(f.model.Type(t.Elem)), c)
	}
	return c
}

// fromElements is the inverse of asElements.
func (f *function) fromElements(c ctree.Expr, t *types.Type) ctree.Expr {
	if f.hasVBases(t.Elem) {
		return ctree.CastTo(f.model.Type(t.Unqualified()), c)
	}
	return c
}

// memberOperands lowers the operands of ".*" so that each can be written twice.
func (f *function) memberOperands(object, pointer typed.Expr) (_, _ ctree.Expr) {
	address, member := f.pair(object, f.address(object), pointer, func() ctree.Expr { return f.value(pointer) }, true)
	address = f.keep(address, types.PointerTo(typeOf(object)), repeatable)
	return ctree.Deref(address), f.repeatedMember(member, typeOf(pointer))
}

func (f *function) repeatedMember(c ctree.Expr, t *types.Type) ctree.Expr {
	if _, isLiteral := c.(*ctree.Cast); isLiteral || stabilityOf(c) < repeatable {
		return f.temp("member", t, c)
	}
	return c
}

func (f *function) dynamicCast(pointer ctree.Expr, from, to *types.Type) ctree.Expr {
	return f.model.DynamicCast(pointer, from.Class, to.Class)
}

func (f *function) typeid(x *typed.Typeid) ctree.Expr {
	if x.X == nil {
		return f.model.Typeid(x.Of)
	}
	t := typeOf(x.X)
	deref, ok := x.X.(*typed.Deref)
	if !ok || isNonNull(deref.X) {
		return f.model.DynamicTypeid(f.pinned(x.X, repeatable), t.Class)
	}
	pointer := f.keep(f.pointer(deref.X), types.PointerTo(t), repeatable)
	f.when(not(pointer), func() { f.fail("bad_typeid") }) // [expr.typeid]
	return f.model.DynamicTypeid(ctree.Deref(pointer), t.Class)
}
