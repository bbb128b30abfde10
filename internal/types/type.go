// Package types describes C++ types and the entities that a program declares.
package types

// Kind tells the forms of a Type apart.
type Kind uint8

// The kinds. The integer kinds are contiguous, and so are the floating ones.
const (
	Void Kind = iota
	Bool
	Char
	SChar
	UChar
	Char8
	Char16
	Char32
	WChar
	Short
	UShort
	Int
	UInt
	Long
	ULong
	LongLong
	ULongLong
	Float
	Double
	LongDouble
	NullPtr
	VaList

	Pointer       // to Elem
	LValueRef     // to Elem
	RValueRef     // to Elem
	MemberPointer // to a member of Owner with type Elem
	Array         // of Len times Elem
	Function      // Sig
	Record        // Class
	Enumeration   // Enum

	// The remaining kinds occur only in sema's patterns, never in a typed program.

	Auto           // a placeholder to be deduced
	DecltypeAuto   // likewise
	Parameter      // the template parameter Param
	Specialization // Template, or the template template parameter Param, with dependent Args
	Dependent      // a type or value that is known only after substitution, identified by Term
	Expansion      // Elem...
)

// Quals is a set of cv-qualifiers.
type Quals uint8

// The qualifiers.
const (
	Const Quals = 1 << iota
	Volatile
)

// Includes reports whether q has every qualifier of other.
func (q Quals) Includes(other Quals) bool { return other&^q == 0 }

// The values of Len that are no lengths.
const (
	Unbounded = -1 // an array of unknown bound
	// Variable marks a variable-length array, as g++ and C have them. Its LenExpr reads a local variable that
	// never changes. Only local variables, their elements and pointers to those have such types.
	Variable = -2
)

// Type is a C++ type. Types are immutable and not interned: compare them with Same.
//
// A typedef's type is a copy of its target with Alias set, so no code needs to look through typedefs.
// An array has the same Quals as its elements.
type Type struct {
	Kind  Kind
	Quals Quals
	// IsDependent says that a template parameter occurs in the type.
	IsDependent bool
	// Derivations counts the pointers, references, arrays and functions that the type is made of.
	Derivations int32

	Elem    *Type
	Owner   *Type // of a member pointer
	Len     int64
	LenExpr Expr // the bound as written, if it was more than a literal
	Sig     *Signature
	Class   *Class
	Enum    *Enum
	Alias   *Typedef // the typedef that named the type; Quals may have more than the typedef's

	*Pattern // of the dependent kinds, of a constrained placeholder, and of an array with a dependent bound
}

// RefQual is a member function's ref-qualifier.
type RefQual uint8

// The ref-qualifiers.
const (
	NoRef RefQual = iota
	RefLValue
	RefRValue
)

// Signature is what a function type consists of.
type Signature struct {
	Result   *Type
	Params   []*Type // adjusted: decayed and without top-level qualifiers
	Variadic bool
	Quals    Quals
	Ref      RefQual
	Noexcept bool // for a declared function, see Func.Noexcept
}

var basics = func() (all [VaList + 1]Type) {
	for k := range all {
		all[k].Kind = Kind(k)
	}
	return all
}()

// Basic returns the unqualified fundamental type of kind k.
func Basic(k Kind) *Type { return &basics[k] }

// PointerTo returns the type "pointer to elem".
func PointerTo(elem *Type) *Type { return derive(Pointer, elem) }

// LValueRefTo returns the type "lvalue reference to elem", collapsing references.
func LValueRefTo(elem *Type) *Type { return derive(LValueRef, elem.NonRef()) }

// RValueRefTo returns the type "rvalue reference to elem", collapsing references.
func RValueRefTo(elem *Type) *Type {
	if elem.IsRef() {
		return elem
	}
	return derive(RValueRef, elem)
}

// ExpansionOf returns the pack expansion "pattern...".
func ExpansionOf(pattern *Type) *Type {
	return &Type{Kind: Expansion, Elem: pattern, IsDependent: true}
}

// ArrayOf returns the type "array of n elem".
func ArrayOf(elem *Type, n int64) *Type {
	t := derive(Array, elem)
	t.Len, t.Quals = n, elem.Quals
	return t
}

// MemberPointerTo returns the type "pointer to member of owner of type elem".
func MemberPointerTo(owner, elem *Type) *Type {
	t := derive(MemberPointer, elem)
	t.Owner = owner.Unqualified()
	t.IsDependent = t.IsDependent || owner.IsDependent
	return t
}

// FunctionOf returns the function type with signature sig.
func FunctionOf(sig *Signature) *Type {
	t := &Type{Kind: Function, Sig: sig, IsDependent: sig.Result.IsDependent, Derivations: 1 + sig.Result.Derivations}
	for _, p := range sig.Params {
		t.IsDependent = t.IsDependent || p.IsDependent
		t.Derivations = min(t.Derivations+p.Derivations, 1<<24)
	}
	return t
}

func derive(kind Kind, elem *Type) *Type {
	return &Type{Kind: kind, Elem: elem, IsDependent: elem.IsDependent, Derivations: 1 + elem.Derivations}
}

// Qualified returns t with q added. References and functions take no qualifiers.
func (t *Type) Qualified(q Quals) *Type { return t.WithQuals(t.Quals | q) }

// Unqualified returns t without top-level qualifiers.
func (t *Type) Unqualified() *Type { return t.WithQuals(0) }

// WithQuals returns t with exactly the qualifiers q.
func (t *Type) WithQuals(q Quals) *Type {
	if t.Quals == q || t.IsRef() || t.Kind == Function {
		return t
	}
	if q == 0 && t.Alias == nil {
		if t.Kind <= VaList {
			return Basic(t.Kind)
		}
		if t.Kind == Record {
			return t.Class.Type
		}
	}
	u := *t
	u.Quals = q
	if u.Alias != nil && !q.Includes(u.Alias.Type.Quals) {
		u.Alias = nil
	}
	if u.Kind == Array {
		u.Elem = u.Elem.WithQuals(q)
	}
	return &u
}

// NonRef returns what t refers to, or t if it is no reference.
func (t *Type) NonRef() *Type {
	if t.IsRef() {
		return t.Elem
	}
	return t
}

// Innermost returns the element type of a possibly multidimensional array, or t if it is no array.
func (t *Type) Innermost() *Type {
	for t.Kind == Array {
		t = t.Elem
	}
	return t
}

// Decayed returns the type that a value of type t has as an argument ([conv.array], [conv.func]).
func (t *Type) Decayed() *Type {
	switch t.Kind {
	case Array:
		return PointerTo(t.Elem)
	case Function:
		return PointerTo(t)
	default:
		return t.Unqualified()
	}
}

// Underlying returns an enumeration's underlying type, and any other type itself.
func (t *Type) Underlying() *Type {
	if t.Kind == Enumeration && t.Enum.Underlying != nil {
		return t.Enum.Underlying
	}
	return t
}

// HasVariableLength reports whether t is built on a variable-length array.
func (t *Type) HasVariableLength() bool {
	for ; t != nil; t = t.Elem {
		if t.Kind == Array && t.Len == Variable {
			return true
		}
	}
	return false
}

// IsRef reports whether t is a reference.
func (t *Type) IsRef() bool { return t.Kind == LValueRef || t.Kind == RValueRef }

// IsInteger reports whether t is an integer type, which includes bool and the character types.
func (t *Type) IsInteger() bool { return t.Kind >= Bool && t.Kind <= ULongLong }

// IsFloating reports whether t is a floating-point type.
func (t *Type) IsFloating() bool { return t.Kind >= Float && t.Kind <= LongDouble }

// IsArithmetic reports whether t is an integer or floating-point type.
func (t *Type) IsArithmetic() bool { return t.Kind >= Bool && t.Kind <= LongDouble }

// IsUnscopedEnum reports whether t is an enumeration that converts to an integer implicitly.
func (t *Type) IsUnscopedEnum() bool { return t.Kind == Enumeration && !t.Enum.Scoped }

// IsScalar reports whether t is a scalar type ([basic.types.general]).
func (t *Type) IsScalar() bool {
	return t.IsArithmetic() || t.Kind == Enumeration || t.Kind == Pointer || t.Kind == MemberPointer || t.Kind == NullPtr
}

// IsConst reports whether t is const-qualified.
func (t *Type) IsConst() bool { return t.Quals&Const != 0 }
