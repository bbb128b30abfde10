package types

import "slices"

// Same reports whether a and b are the same type. Template parameters are the same if their positions are.
func Same(a, b *Type) bool {
	return a == b || a.Quals == b.Quals && SameUnqualified(a, b)
}

// SameUnqualified reports whether a and b differ at most in their top-level qualifiers.
func SameUnqualified(a, b *Type) bool {
	if a.Kind != b.Kind {
		return false
	}
	switch a.Kind {
	case Pointer, LValueRef, RValueRef, Expansion:
		return Same(a.Elem, b.Elem)
	case MemberPointer:
		return Same(a.Owner, b.Owner) && Same(a.Elem, b.Elem)
	case Array:
		if a.Pattern != nil || b.Pattern != nil {
			return a.Pattern != nil && b.Pattern != nil && Same(a.Bound, b.Bound) && SameUnqualified(a.Elem, b.Elem)
		}
		return a.Len == b.Len && SameUnqualified(a.Elem, b.Elem)
	case Function:
		if a.Pattern != nil || b.Pattern != nil { // a dependent operand of noexcept
			return a.Pattern != nil && b.Pattern != nil && Same(a.Bound, b.Bound) && SameExceptNoexcept(a.Sig, b.Sig)
		}
		return a.Sig.Noexcept == b.Sig.Noexcept && SameExceptNoexcept(a.Sig, b.Sig)
	case Record:
		return a.Class == b.Class
	case Enumeration:
		return a.Enum == b.Enum
	case Parameter:
		return sameParam(a.Param, b.Param)
	case Specialization:
		return a.Template == b.Template && sameParam(a.Param, b.Param) && SameArgs(a.Args, b.Args)
	case Dependent:
		return a.Term == b.Term
	default:
		return true
	}
}

func sameParam(a, b *TemplateParam) bool {
	return a == b || a != nil && b != nil && a.Depth == b.Depth && a.Index == b.Index && a.Pack == b.Pack
}

// SameParams reports whether a and b have the same parameter-type-list.
func SameParams(a, b *Signature) bool {
	return a.Variadic == b.Variadic && slices.EqualFunc(a.Params, b.Params, Same)
}

// SameExceptNoexcept reports whether a and b differ at most in noexcept.
func SameExceptNoexcept(a, b *Signature) bool {
	return a.Quals == b.Quals && a.Ref == b.Ref && Same(a.Result, b.Result) && SameParams(a, b)
}

// SameArgs reports whether two template argument lists are equivalent ([temp.type]).
func SameArgs(a, b []Arg) bool { return slices.EqualFunc(a, b, SameArg) }

// SameArg reports whether two template arguments are equivalent.
func SameArg(a, b Arg) bool {
	switch {
	case a.Kind != b.Kind:
		return false
	case a.Kind == PackArg:
		return SameArgs(a.Pack, b.Pack)
	case a.Type == nil || b.Type == nil:
		return a.Type == b.Type && a.Template == b.Template
	default:
		return a.Key == b.Key && Same(a.Type, b.Type)
	}
}

const hashPrime = 1099511628211

func mix(h, v uint64) uint64 { return (h ^ v) * hashPrime }

func mixText(h uint64, text string) uint64 {
	for i := range len(text) {
		h = mix(h, uint64(text[i]))
	}
	return h
}

// HashArgs returns a number that is equal for equivalent argument lists.
func HashArgs(args []Arg) uint64 {
	h := uint64(len(args))
	for _, a := range args {
		h = mix(h, HashArgs(a.Pack))
		if a.Type != nil {
			h = mix(h, hashType(a.Type))
		}
		h = mixText(h, a.Key)
	}
	return h
}

func hashType(t *Type) uint64 {
	h := mix(uint64(t.Kind)<<8, uint64(t.Quals))
	switch {
	case t.Kind == Record:
		return mix(h, uint64(t.Class.ID))
	case t.Kind == Enumeration:
		return mix(h, uint64(t.Enum.ID))
	case t.Kind == Function:
		for _, p := range t.Sig.Params {
			h = mix(h, hashType(p))
		}
		return mix(h, hashType(t.Sig.Result))
	case t.Kind == Parameter:
		return mix(h, uint64(t.Param.Index))
	case t.Kind == Specialization:
		return mix(h, HashArgs(t.Args))
	case t.Kind == Dependent:
		return mix(h, t.Term.hash)
	case t.Elem != nil:
		return mix(mix(h, uint64(t.Len)), hashType(t.Elem))
	default:
		return h
	}
}
