package sema

// Implicit conversion sequences: whether one exists, and how good it is ([over.best.ics]).
// init_convert.go applies them.

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

type conversionKind uint8

const (
	noConversionExists conversionKind = iota
	standardConversion
	userConversion
	ellipsisConversion
	anyConversion // the object of a static member function: neither better nor worse than any other
)

type rank uint8

const (
	identityRank      rank = iota
	qualificationRank      // an exact match too, but the identity is a subsequence of it
	promotionRank
	widePromotionRank // of an enumeration to the promotion of its fixed type
	conversionRank
	boolRank // of a pointer to bool
	userRank // of no sequence: a bound below all standard ones, and above all user-defined ones
)

type convFlags uint8

const (
	noUserConversion convFlags = 1 << iota
	allowExplicit
	allowExplicitFunctions // explicit conversion functions count, explicit constructors do not
)

// conversion is an implicit conversion sequence. Its rank and types describe the last standard conversion.
type conversion struct {
	kind     conversionKind
	rank     rank
	from, to *types.Type
	ref      *types.Type // the reference that is bound, if any
	// bindsRValue says that ref is bound to an rvalue; unqualified that it is the object of a function without
	// a ref-qualifier.
	bindsRValue, unqualified bool
	user                     *types.Func // nil if ambiguous, or for an aggregate
	aggregate                *types.Class
	toInitializerList        bool
	array                    *types.Type // that a list initializes
	arrayLen                 int64       // how many elements it then has
}

func (v conversion) viable() bool { return v.kind != noConversionExists }

func standard(r rank, from, to *types.Type) conversion {
	return conversion{kind: standardConversion, rank: r, from: from, to: to}
}

// implicit returns the conversion of e to a parameter of type to.
func (c *checker) implicit(e typed.Expr, to *types.Type, flags convFlags) conversion {
	switch x := e.(type) {
	case *initList:
		return c.listConversion(x, to, flags)
	case *overloadSet:
		f, _ := c.pickFunction(x, to)
		switch {
		case f == nil && to.NonRef().Kind == types.Record: // a constructor's parameter may choose
		case f == nil, f.HasThis() && len(x.entries) > 1 && !x.formsMemberPointer():
			return conversion{}
		case x.addressOf || f.HasThis():
			e = &typed.Zero{ExprInfo: prvalue(addressType(f), x.Pos)}
		default:
			e = &typed.FuncRef{ExprInfo: lvalue(f.Type, x.Pos), Func: f}
		}
	}
	if to.IsRef() {
		return c.referenceConversion(e, to, flags)
	}
	from := typeOf(e)
	switch {
	case convertsNullToBool(from, to, flags):
		return standard(boolRank, from, to)
	case from.Kind != types.Record && to.Kind != types.Record:
		return c.standardConversion(e, to)
	case from.Kind == to.Kind && from.Class == to.Class:
		return standard(identityRank, from, to)
	case c.derivesType(from, to):
		return standard(conversionRank, from, to)
	case flags&noUserConversion != 0:
		return conversion{}
	}
	return userSequence(c.userCandidates(e, to, flags), to)
}

// convertsNullToBool reports the one conversion between scalars that only direct-initialization has.
func convertsNullToBool(from, to *types.Type, flags convFlags) bool {
	return flags&allowExplicit != 0 && from.Kind == types.NullPtr && to.Kind == types.Bool
}

// standardConversion converts between types that are no classes ([conv]).
func (c *checker) standardConversion(e typed.Expr, to *types.Type) conversion {
	from := typeOf(e).Decayed()
	switch {
	case from.Kind == types.Void || from.Kind == types.Dependent:
	case types.SameUnqualified(from, to):
		return standard(identityRank, from, to)
	case to.IsArithmetic() && isNumber(from):
		return standard(c.arithmeticRank(e, from, to), from, to)
	case to.Kind == types.Bool && (from.Kind == types.Pointer || from.Kind == types.MemberPointer):
		return standard(boolRank, from, to)
	case (to.Kind == types.Pointer || to.Kind == types.MemberPointer || to.Kind == types.NullPtr) && isNullConstant(e):
		return standard(conversionRank, from, to)
	case from.Kind != to.Kind:
	case from.Kind == types.Pointer:
		if _, isString := e.(*typed.StringLit); isString && to.Elem.Quals == 0 && to.Elem.Kind == from.Elem.Kind && !c.substituting() {
			return standard(boolRank, from, to) // g++ allows it, with a warning, as the last choice
		}
		return c.pointerConversion(from, to)
	case from.Kind == types.MemberPointer && convertsQualifiers(from.Elem, to.Elem):
		if from.Owner.Class == to.Owner.Class {
			return standard(qualificationRank, from, to)
		}
		if c.derivesType(to.Owner, from.Owner) {
			return standard(conversionRank, from, to)
		}
	}
	return conversion{}
}

func (c *checker) arithmeticRank(e typed.Expr, from, to *types.Type) rank {
	switch {
	case from.Kind == types.Float && to.Kind == types.Double:
		return promotionRank
	case from.Kind == types.Enumeration && from.Enum.Fixed && from.Underlying().Kind == to.Kind:
		return promotionRank
	case from.IsFloating() || c.promotedType(e, from).Kind != to.Kind:
		return conversionRank
	case from.Kind == types.Enumeration && from.Enum.Fixed:
		return widePromotionRank
	}
	return promotionRank
}

func (c *checker) pointerConversion(from, to *types.Type) conversion {
	a, b := from.Elem, to.Elem
	switch {
	case convertsQualifiers(a, b):
		return standard(qualificationRank, from, to)
	case !b.Quals.Includes(a.Quals):
	case b.Kind == types.Void && a.Kind != types.Function, c.derivesType(a, b):
		return standard(conversionRank, from, to)
	}
	return conversion{}
}

// convertsQualifiers reports whether "pointer to from" converts to "pointer to to" by a qualification or
// function pointer conversion ([conv.qual], [conv.fctptr]).
func convertsQualifiers(from, to *types.Type) bool {
	if from.Kind == types.Function {
		return convertsFunction(from, to)
	}
	constSoFar := true
	for ; from.Kind == to.Kind && to.Quals.Includes(from.Quals); from, to = from.Elem, to.Elem {
		if from.Kind == types.Array {
			if from.Len != to.Len && (!isUnbounded(to) || !constSoFar) {
				return false
			}
			continue
		}
		if from.Quals != to.Quals && !constSoFar {
			return false
		}
		constSoFar = constSoFar && to.IsConst()
		if from.Kind != types.Pointer && (from.Kind != types.MemberPointer || from.Owner.Class != to.Owner.Class) {
			return types.SameUnqualified(from, to)
		}
	}
	return false
}

// similar reports whether a and b differ only in qualifiers, at any level ([conv.qual]/2).
func similar(a, b *types.Type) bool {
	for a.Kind == b.Kind && (a.Kind == types.Pointer || a.Kind == types.MemberPointer && types.Same(a.Owner, b.Owner) ||
		a.Kind == types.Array && (a.Len == b.Len || isUnbounded(a) || isUnbounded(b))) {
		a, b = a.Elem, b.Elem
	}
	return types.SameUnqualified(a, b)
}

// related and compatible are the relations of [dcl.init.ref]/4 between a referred type and an initializer's.
func (c *checker) related(to, from *types.Type) bool {
	return similar(to, from) || c.derivesType(from, to)
}

func (c *checker) compatible(to, from *types.Type) bool {
	return convertsQualifiers(from, to) || to.Quals.Includes(from.Quals) && c.derivesType(from, to)
}

// bindsRValues reports whether the reference type ref can be bound to an rvalue.
func bindsRValues(ref *types.Type) bool {
	return ref.Kind == types.RValueRef || ref.Elem.Quals == types.Const
}

// bindsDirectly reports whether ref can be bound to e itself, or to a base of it.
func (c *checker) bindsDirectly(ref *types.Type, e typed.Expr) bool {
	t := typeOf(e)
	if categoryOf(e) == types.LValue {
		return (ref.Kind == types.LValueRef || t.Kind == types.Function) && c.compatible(ref.Elem, t)
	}
	return bindsRValues(ref) && c.compatible(ref.Elem, t)
}

// directBinding implements [over.ics.ref]/1.
func (c *checker) directBinding(e typed.Expr, ref *types.Type) conversion {
	from, to := typeOf(e), ref.Elem
	conv := standard(identityRank, from, to)
	switch {
	case from.Kind == types.Record && from.Class != to.Class:
		conv.rank = conversionRank
	case isUnbounded(to) && types.SameUnqualified(from.Elem, to.Elem):
	case !types.SameUnqualified(from, to):
		conv.rank = qualificationRank
	}
	conv.ref, conv.bindsRValue = ref, categoryOf(e) != types.LValue
	return conv
}

// referenceConversion implements [over.ics.ref].
func (c *checker) referenceConversion(e typed.Expr, ref *types.Type, flags convFlags) conversion {
	if c.bindsDirectly(ref, e) {
		return c.directBinding(e, ref)
	}
	from, to := typeOf(e), ref.Elem
	related := c.related(to, from)
	if !related && from.Kind == types.Record && flags&noUserConversion == 0 {
		if r := c.bindingCandidates(e, ref, flags); len(r.viable) > 0 {
			return userSequence(r, ref)
		}
	}
	if !bindsRValues(ref) || to.Kind == types.Function ||
		related && (!to.Quals.Includes(from.Quals) || ref.Kind == types.RValueRef && categoryOf(e) == types.LValue) {
		return conversion{}
	}
	conv := c.implicit(e, to.Unqualified(), flags&noUserConversion)
	if f := conv.user; f != nil && f.Kind == types.Conversion && c.related(to, f.Type.Sig.Result.NonRef()) {
		// [dcl.init.ref]/5.4.1: the reference would be bound to the function's result itself.
		if !c.bindsDirectly(ref, resultStandIn(f, posOf(e))) {
			return conversion{}
		}
	}
	conv.ref, conv.bindsRValue = ref, true
	return conv
}

// objectParam returns the type of the implicit object parameter of f, taken as a member of class.
func objectParam(f *types.Func, class *types.Class) *types.Type {
	t := class.Type.Qualified(f.Type.Sig.Quals)
	if f.Type.Sig.Ref == types.RefRValue {
		return types.RValueRefTo(t)
	}
	return types.LValueRefTo(t)
}

// objectConversion implements [over.match.funcs.general]/4 and 5. f counts as a member of holder.
func (c *checker) objectConversion(object typed.Expr, f *types.Func, holder *types.Class) conversion {
	if object == nil || !f.HasThis() || f.Kind == types.Destructor {
		return conversion{kind: anyConversion}
	}
	t, sig, isLValue := typeOf(object), f.Type.Sig, categoryOf(object) == types.LValue
	if !sig.Quals.Includes(t.Quals) || sig.Ref == types.RefRValue && isLValue || sig.Ref == types.RefLValue && !isLValue && sig.Quals != types.Const {
		return conversion{}
	}
	if f.Kind == types.Conversion {
		holder = t.Class
	}
	conv := standard(identityRank, t, holder.Type)
	if holder != t.Class {
		conv.rank = conversionRank
	}
	conv.ref, conv.bindsRValue, conv.unqualified = objectParam(f, holder), !isLValue, sig.Ref == types.NoRef
	return conv
}
