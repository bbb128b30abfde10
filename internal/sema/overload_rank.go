package sema

// The ranking of implicit conversion sequences ([over.ics.rank]).

import "unplus/internal/types"

// compareConversions is positive if a is better than b, and negative if it is worse ([over.ics.rank]).
func (c *checker) compareConversions(a, b *conversion) int {
	switch {
	case a.kind == anyConversion || b.kind == anyConversion:
		return 0
	case a.toInitializerList != b.toInitializerList:
		return preference(a.toInitializerList, b.toInitializerList)
	case a.kind != b.kind:
		return int(b.kind) - int(a.kind)
	case a.array != nil && b.array != nil && compareArrays(a, b) != 0:
		return compareArrays(a, b)
	case a.kind == ellipsisConversion:
		return 0
	case a.kind == userConversion && (a.user != b.user || a.aggregate != b.aggregate || a.user == nil && a.aggregate == nil):
		return 0
	case a.rank > qualificationRank || b.rank > qualificationRank:
		if a.rank != b.rank {
			return int(b.rank) - int(a.rank)
		}
		if order := c.compareBaseConversions(a, b); order != 0 {
			return order
		}
	case a.rank != b.rank:
		return int(b.rank) - int(a.rank)
	}
	return compareBindings(a, b)
}

// compareArrays prefers, of two arrays that a list initializes, the shorter and then the one with a bound
// ([over.ics.rank]/3.1.2).
func compareArrays(a, b *conversion) int {
	switch {
	case !types.SameUnqualified(a.array.Elem, b.array.Elem):
		return 0
	case a.arrayLen != b.arrayLen:
		return preference(a.arrayLen < b.arrayLen, b.arrayLen < a.arrayLen)
	}
	return preference(!isUnbounded(a.array), !isUnbounded(b.array))
}

// compareBindings ranks conversions that differ in references or qualifiers ([over.ics.rank]/3.2.3 to 3.2.6).
func compareBindings(a, b *conversion) int {
	bothBind := a.ref != nil && b.ref != nil
	if bothBind && !a.unqualified && !b.unqualified {
		order := preference(a.ref.Kind == types.RValueRef && a.bindsRValue, b.ref.Kind == types.RValueRef && b.bindsRValue)
		if a.ref.Elem.Kind == types.Function && b.ref.Elem.Kind == types.Function {
			order = preference(a.ref.Kind == types.LValueRef, b.ref.Kind == types.LValueRef)
		}
		if order != 0 {
			return order
		}
	}
	switch {
	case differInQualification(a, b):
		return preference(convertsQualifiers(a.to.Elem, b.to.Elem), convertsQualifiers(b.to.Elem, a.to.Elem))
	case bothBind:
		return preference(convertsQualifiers(a.ref.Elem, b.ref.Elem), convertsQualifiers(b.ref.Elem, a.ref.Elem))
	}
	return 0
}

// differInQualification reports whether a and b take one pointer to two similar types. A null pointer
// constant reaches each in one step, with no qualification conversion.
func differInQualification(a, b *conversion) bool {
	if a.to == nil || b.to == nil || a.to.Kind != types.Pointer && a.to.Kind != types.MemberPointer {
		return false
	}
	return a.from.Kind == a.to.Kind && !types.SameUnqualified(a.to, b.to) && similar(a.to, b.to) && types.SameUnqualified(a.from, b.from)
}

// compareBaseConversions prefers the shorter way through a class hierarchy ([over.ics.rank]/4.4 and 4.5).
func (c *checker) compareBaseConversions(a, b *conversion) int {
	if a.from == nil || b.from == nil || a.to.Kind != b.to.Kind || a.from.Kind != a.to.Kind || b.from.Kind != b.to.Kind {
		return 0
	}
	fromA, fromB, toA, toB := a.from, b.from, a.to, b.to
	switch toA.Kind {
	case types.Pointer:
		fromA, fromB, toA, toB = fromA.Elem, fromB.Elem, toA.Elem, toB.Elem
		if order := preference(toB.Kind == types.Void, toA.Kind == types.Void); order != 0 {
			return order
		}
	case types.MemberPointer:
		fromA, fromB, toA, toB = toA.Owner, toB.Owner, fromA.Owner, fromB.Owner
	default:
	}
	if types.SameUnqualified(fromA, fromB) {
		return preference(c.derivesType(toA, toB), c.derivesType(toB, toA))
	}
	if types.SameUnqualified(toA, toB) {
		return preference(c.derivesType(fromB, fromA), c.derivesType(fromA, fromB))
	}
	return 0
}

// preference is positive if only a holds, and negative if only b does.
func preference(a, b bool) int {
	switch {
	case a == b:
		return 0
	case a:
		return 1
	}
	return -1
}
