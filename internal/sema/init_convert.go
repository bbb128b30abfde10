package sema

// Applying implicit conversions ([conv]) and binding references ([dcl.init.ref]).

import (
	"fmt"

	"unplus/internal/diag"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// copyInit copy-initializes an object or reference of type t from e.
func (c *checker) copyInit(t *types.Type, e typed.Expr) typed.Expr { return c.convertOperand(t, e, 0) }

func (c *checker) convertOperand(t *types.Type, e typed.Expr, flags convFlags) typed.Expr {
	switch x := e.(type) {
	case *initList:
		return c.listInit(t, x, flags&allowExplicit != 0)
	case *overloadSet:
		if t.NonRef().Kind != types.Record {
			e = c.functionValue(x, t)
		}
	default:
		e = c.resolved(e)
	}
	from := typeOf(e)
	switch {
	case t.IsRef():
		return c.bindReference(t, e, flags)
	case t.Kind == types.Array:
		return c.stringInit(t, e)
	case t.Kind == types.Record:
		return c.copyInitClass(t, e, completeObject)
	case from.Kind == types.Record:
		r := c.userCandidates(e, t, flags)
		return c.applyStandard(c.callConversion(r.chooseConversion(t), e), t)
	case convertsNullToBool(from, t, flags):
		return convertValue(typed.ToBool, t, c.rvalue(e))
	case !c.standardConversion(e, t).viable():
		panic(c.conversionError(e, t))
	}
	return c.applyStandard(e, t)
}

func (c *checker) conversionError(e typed.Expr, to *types.Type) *diag.Diagnostic {
	if c.substituting() {
		return diag.Errorf(posOf(e), "an operand does not convert to the type that is needed")
	}
	if typeOf(e).Kind == types.Void {
		return diag.Errorf(posOf(e), "a 'void' expression cannot be used as a value of type '%s'", to)
	}
	return diag.Errorf(posOf(e), "cannot convert '%s' to '%s'", typeOf(e), to.Unqualified())
}

func (r *resolution) chooseConversion(to *types.Type) *candidate {
	if len(r.viable) == 0 {
		panic(r.explain(r.conversionError(r.args[0], to).Message))
	}
	best := r.best()
	if best == nil {
		panic(r.explain(fmt.Sprintf("the conversion from '%s' to '%s' is ambiguous", typeOf(r.args[0]), to)))
	}
	return best
}

func (c *checker) callConversion(best *candidate, e typed.Expr) typed.Expr {
	return c.callChosen(best, e, typeOf(e).Class, nil, true, posOf(e))
}

// applyStandard applies the standard conversion of e to t, which exists.
func (c *checker) applyStandard(e typed.Expr, t *types.Type) typed.Expr {
	if t.Kind == types.Pointer || t.Kind == types.MemberPointer || t.Kind == types.NullPtr {
		switch x := e.(type) {
		case *typed.IntLit:
			return &typed.Null{ExprInfo: prvalue(t, x.Pos), Text: x.Text}
		case *typed.Null:
			if x.Type.Kind == types.NullPtr {
				return &typed.Null{ExprInfo: prvalue(t, x.Pos), Text: x.Text}
			}
		case *typed.StringLit:
			if !t.Elem.IsConst() {
				c.pedantic(x.Pos, "ISO C++ forbids converting a string literal to '%s'", t)
			}
		}
	} else if lit, ok := e.(*typed.IntLit); ok && lit.Text == gnuNull {
		e = intLit(lit.Type, 0, lit.Pos)
	}
	e = c.rvalue(e)
	from := typeOf(e)
	switch {
	case types.SameUnqualified(from, t):
		return e
	case t.Kind == types.Bool:
		return convertValue(typed.ToBool, t, e)
	case from.Kind == types.NullPtr:
		return convertValue(typed.NullToPointer, t, e)
	case t.Kind == types.MemberPointer && from.Owner.Class != t.Owner.Class:
		return c.convertMemberPointer(typed.ToDerivedMember, e, t, t.Owner.Class, from.Owner.Class)
	case t.Kind != types.Pointer && t.Kind != types.MemberPointer:
		return convertValue(typed.Arithmetic, t, e)
	case t.Kind == types.Pointer && t.Elem.Kind == types.Void && from.Elem.Kind != types.Void:
		return convertValue(typed.BitCast, t, e)
	case t.Kind == types.Pointer && t.Elem.Kind == types.Record && from.Elem.Class != t.Elem.Class:
		base := convertValue(typed.ToBase, types.PointerTo(t.Elem.WithQuals(from.Elem.Quals)), e)
		base.Path = c.accessiblePath(from.Elem.Class, t.Elem.Class, posOf(e))
		return c.applyStandard(base, t)
	}
	return convertValue(typed.NoOp, t, e)
}

// convertMemberPointer converts between member pointers of derived and of its base.
func (c *checker) convertMemberPointer(kind typed.ConvKind, e typed.Expr, t *types.Type, derived, base *types.Class) typed.Expr {
	converted := convertValue(kind, t, e)
	converted.Path = c.accessiblePath(derived, base, posOf(e))
	if shared := lastVirtual(converted.Path); shared != nil {
		c.pedantic(posOf(e), "ISO C++ forbids converting a member pointer across the virtual base '%s'", shared)
	}
	return converted
}

// bindReference returns the glvalue that a reference of type ref is bound to.
func (c *checker) bindReference(ref *types.Type, e typed.Expr, flags convFlags) typed.Expr {
	to, from, pos := ref.Elem, typeOf(e), posOf(e)
	field := bitFieldOf(e)
	if field == nil && c.bindsDirectly(ref, e) {
		if categoryOf(e) == types.PRValue && from.Kind != types.Record && from.Kind != types.Array {
			return c.temporary(to, c.applyStandard(e, to))
		}
		if e = c.materialize(e); from.Kind == types.Record && from.Class != to.Class {
			e = toBase(e, c.accessiblePath(from.Class, to.Class, pos))
		}
		if !types.SameUnqualified(typeOf(e), to) {
			e = convertTo(like(e, to), typed.NoOp, e)
		}
		return e
	}
	related := c.related(to, from)
	converts := !related && from.Kind == types.Record
	if converts {
		if r := c.bindingCandidates(e, ref, flags); len(r.viable) > 0 {
			return c.bindReference(ref, c.callConversion(r.chooseConversion(ref), e), 0)
		}
	}
	switch {
	case related && !to.Quals.Includes(from.Quals):
		fail(pos, "binding a reference of type '%s' to '%s' discards qualifiers", ref, from)
	case field != nil && !bindsRValues(ref):
		failAbout(field, pos, "cannot bind a reference of type '%s' to the bit-field '%s'", ref, field.Name)
	case !bindsRValues(ref) || to.Kind == types.Function || related && ref.Kind == types.RValueRef && categoryOf(e) == types.LValue:
		fail(pos, "cannot bind a reference of type '%s' to %s", ref, describeOperand(e))
	}
	if !converts {
		if to.Kind == types.Record {
			c.requireObject(to, pos, "the temporary")
		}
		return c.temporary(to, c.copyInit(to.Unqualified(), e))
	}
	// [dcl.init.ref]/5.4.1: the reference is initialized from the result, which may be a glvalue that it cannot bind.
	best := c.userCandidates(e, to.Unqualified(), 0).chooseConversion(to)
	if best.fn.Kind == types.Constructor {
		c.requireObject(to, pos, "the temporary")
		return c.temporary(to, c.construct(to.Unqualified(), best, []typed.Expr{e}, completeObject, pos))
	}
	return c.bindReference(ref, c.callConversion(best, e), 0)
}

// promotedType returns the type that e, of the arithmetic or enumeration type t, is promoted to ([conv.prom]).
func (c *checker) promotedType(e typed.Expr, t *types.Type) *types.Type {
	if !isIntegerLike(t) {
		return t
	}
	if convert, ok := e.(*typed.Convert); ok && convert.Kind == typed.Load {
		e = convert.X
	}
	width, signed := c.target.Bits(t), c.target.Signed(t)
	field := bitFieldOf(e)
	switch k := t.Underlying().Kind; {
	case t.Kind == types.Enumeration && !t.Enum.Fixed:
		width, _ = c.valueBits(t.Enum, signed)
	case field != nil && t.Kind != types.Enumeration && field.Width < width && field.Width <= c.target.Bits(types.Basic(types.Int)):
		width = field.Width
	case k >= types.Int:
		return t.Underlying().Unqualified()
	}
	for k := types.Int; ; k++ {
		to := types.Basic(k)
		if bits := c.target.Bits(to); c.target.Signed(to) == signed && bits >= width || c.target.Signed(to) && bits > width {
			return to
		}
	}
}

// promote applies the integral promotions to a prvalue.
func (c *checker) promote(e typed.Expr) typed.Expr {
	if !isIntegerLike(typeOf(e)) {
		return e
	}
	return c.applyStandard(e, c.promotedType(e, typeOf(e)))
}

// commonType returns the result of the usual arithmetic conversions on promoted types ([expr.arith.conv]).
func (c *checker) commonType(a, b *types.Type) *types.Type {
	if a.Kind < b.Kind {
		a, b = b, a
	}
	if a.IsFloating() || !c.target.Signed(a) || c.target.Signed(b) || c.target.Bits(a) > c.target.Bits(b) {
		return a
	}
	return types.Basic(a.Kind + 1)
}
