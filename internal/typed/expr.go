package typed

import (
	"math/big"

	"unplus/internal/token"
	"unplus/internal/types"
)

// IntLit is a value of integer, character, bool or enumeration type.
type IntLit struct {
	types.ExprInfo
	Value int64  // the bits of the value, extended according to the type
	Text  string // as spelled in C++; empty if computed
}

// FloatLit is a floating-point value.
type FloatLit struct {
	types.ExprInfo
	Value *big.Float // rounded to the type; nil for a NaN
	Text  string     // as spelled in C++; empty if computed
}

// StringLit is a string literal: an lvalue, or a prvalue that initializes a character array and pads it with zeros.
type StringLit struct {
	types.ExprInfo
	Units  []uint32 // the code units, without the final zero
	Pieces []string // the adjacent literals as spelled in C++; empty for __func__
}

// Null is nullptr, or the null value of a pointer or member pointer type.
type Null struct {
	types.ExprInfo
	Text string // as spelled: "0", "nullptr" or "NULL"
}

// Zero is the zero-initialized value of any object type ([dcl.init.general]).
type Zero struct{ types.ExprInfo }

// Folded is a scalar that sema computed: a sizeof, a trait, a template parameter, a call of a consteval
// function. Source is the expression behind it where that may be worth showing, else nil.
type Folded struct {
	types.ExprInfo
	Value  Expr // in constant form
	Source Expr
}

// Sizeof is sizeof or alignof. It is not evaluated.
type Sizeof struct {
	types.ExprInfo
	Align   bool
	Of      *types.Type
	Operand Expr // nil if a type was written
	Value   int64
}

// CMacro is a macro of an ISO C header, such as EOF or errno, that expands to X.
type CMacro struct {
	types.ExprInfo
	Name, Header string
	X            Expr
}

// Paren is an expression that the user put in parentheses. Only scalar prvalues from operators get one.
type Paren struct {
	types.ExprInfo
	X Expr
}

// VarRef is the lvalue of a variable or, if that is a reference, of what it refers to.
type VarRef struct {
	types.ExprInfo
	Var *types.Var
}

// FuncRef is the lvalue of a function that has no "this".
type FuncRef struct {
	types.ExprInfo
	Func *types.Func
}

// EnumeratorRef is the value of an enumerator.
type EnumeratorRef struct {
	types.ExprInfo
	Enumerator *types.Enumerator
}

// This is the prvalue "this" of the function or, under a DefaultInit, the address of the aggregate.
type This struct{ types.ExprInfo }

// Member is Field of the glvalue X, whose class declares it. For a reference it is what that refers to.
type Member struct {
	types.ExprInfo
	X     Expr
	Field *types.Field
}

// Deref is "*X" for a pointer X.
type Deref struct {
	types.ExprInfo
	X Expr
}

// AddressOf is "&X" for a glvalue X.
type AddressOf struct {
	types.ExprInfo
	X Expr
}

// Index is "X[Index]" for a pointer X. X is evaluated first unless Swapped, as in "1[a]".
type Index struct {
	types.ExprInfo
	X, Index Expr
	Swapped  bool
}

// Unary is Plus, Minus, Tilde or Not on a prvalue that already has the result's type.
type Unary struct {
	types.ExprInfo
	Op token.Kind
	X  Expr
}

// IncDec is Inc or Dec on a scalar lvalue: an lvalue, or a prvalue if Postfix.
type IncDec struct {
	types.ExprInfo
	Op      token.Kind
	Postfix bool
	X       Expr
}

// Binary is a built-in arithmetic, shift, comparison or logical operator on converted prvalues. The operands
// have the same type, except in shifts and pointer arithmetic. Member pointers may be compared.
type Binary struct {
	types.ExprInfo
	Op   token.Kind
	X, Y Expr
}

// Assign stores the prvalue Y in the glvalue X, evaluating Y first, and is the lvalue X.
//
// With an Op other than token.Assign (it is then the plain operator: Plus for "+="), X is converted to
// Compute, combined with Y as in Binary, and converted back. For a class or array it is trivial assignment;
// X and the operand of a Load in Y may then be base subobjects, whose tail padding is not theirs.
type Assign struct {
	types.ExprInfo
	Op      token.Kind
	X, Y    Expr
	Compute *types.Type
}

// Comma evaluates and discards X, and is Y.
type Comma struct {
	types.ExprInfo
	X, Y Expr
}

// Conditional is "Cond ? Then : Else". Each branch has the type and category of the whole, or is a Throw.
type Conditional struct {
	types.ExprInfo
	Cond, Then, Else Expr
}

// ConvKind says what a Convert does.
type ConvKind uint8

// The conversions.
const (
	// Load reads a glvalue. For a class or array it is a trivial copy; see Assign about base subobjects.
	Load ConvKind = iota
	ArrayToPointer
	FunctionToPointer
	// Arithmetic converts among integer, floating and enumeration types, but not to bool.
	Arithmetic
	// ToBool compares an arithmetic value, enumeration, pointer, member pointer or nullptr_t with zero.
	ToBool
	// NullToPointer evaluates an expression of type nullptr_t and gives a null pointer or member pointer.
	NullToPointer
	// NoOp changes qualifiers at any level, drops noexcept, or turns one kind of glvalue into another.
	NoOp
	// BitCast converts between pointer types, or between member pointer types, and keeps the value.
	BitCast
	// Reinterpret views a glvalue as one of another type.
	Reinterpret
	PointerToInt
	IntToPointer
	// ToBase follows Path on a class glvalue or on a pointer, which may be null.
	ToBase
	// ToDerived follows Path, which has no virtual step, backwards on a class glvalue or a pointer.
	ToDerived
	// ToDerivedMember turns "T B::*" into "T D::*"; Path leads from D to B and may have virtual steps.
	ToDerivedMember
	// ToBaseMember turns "T D::*" into "T B::*"; Path leads from D to B.
	ToBaseMember
	// ToVoid discards its operand, which is a glvalue or a scalar or void prvalue.
	ToVoid
	// Forward is an argument that hands on the very object of a by-value parameter, whose class is not
	// trivial for calls. Nothing is copied, and nothing more is destroyed.
	Forward
)

// Convert is one step of a conversion of X to the node's type.
type Convert struct {
	types.ExprInfo
	Kind    ConvKind
	X       Expr
	Path    types.Path
	Written bool // the user wrote a cast; otherwise C++ converts implicitly
}

// DynamicCast is a dynamic_cast that needs a run-time check, of a pointer or of a glvalue.
type DynamicCast struct {
	types.ExprInfo
	X Expr
}

// Typeid is the type_info lvalue for Of or, if X is set, for the dynamic type of that polymorphic glvalue.
type Typeid struct {
	types.ExprInfo
	Of *types.Type
	X  Expr
}

// MemberAddress is "&C::m", a member pointer whose class declares the member. It has Func, or Fields: the
// member, after the anonymous unions and structs that hold it; or Base, for "&[:base:]", which is not virtual.
type MemberAddress struct {
	types.ExprInfo
	Func   *types.Func
	Fields []*types.Field
	Base   *types.Base
}

// MemberDeref is "X.*Pointer" for a data member pointer and a glvalue of exactly the pointer's class.
type MemberDeref struct {
	types.ExprInfo
	X, Pointer Expr
}

// Order is the order in which a call's operands are evaluated. Object and Callee come before Args, except
// under RightToLeft.
type Order uint8

// The orders.
const (
	Unspecified Order = iota // any order of Args, but not interleaved; g++ goes from right to left
	LeftToRight              // braces, and operators that sequence their operands
	RightToLeft              // assignment operators
)

// Call calls Func or, if that is nil, Callee: a function pointer, or with Object a member function pointer.
// An explicit destructor call has the destructor as Func, and destroys a complete object.
type Call struct {
	types.ExprInfo
	Func    *types.Func
	Callee  Expr
	Object  Expr // a glvalue of exactly the class that declares Func, or of the member pointer's class
	Virtual bool // through the vtable
	// Args initialize the parameters, default arguments included; those for "..." are promoted prvalues.
	Args  []Expr
	Order Order
}

// Construct initializes an object by a non-trivial constructor.
type Construct struct {
	types.ExprInfo
	Ctor      *types.Func
	Args      []Expr
	Order     Order
	ZeroFirst bool // value-initialization: the object is zeroed before the constructor runs
}

// Uninitialized is the prvalue of a default-initialization that does nothing.
type Uninitialized struct{ types.ExprInfo }

// Aggregate initializes a class or array part by part, in order. In a constant form the class may be any
// literal class, so it may need vptrs.
type Aggregate struct {
	types.ExprInfo
	Bases []Expr // one for each direct base
	// Elems has an array's leading elements, or an entry for each of a class's Fields. The entries of unnamed
	// bit-fields and of a union's inactive members are nil.
	Elems []Expr
	// Filler initializes each remaining element of an array. It is nil if there are none.
	Filler        Expr
	Designated    bool // the user wrote designators
	Parenthesized bool // the user wrote parentheses, so a reference member extends no temporary's life
}

// DefaultInit is a default member initializer in an Aggregate. In X, This points to the object that the
// nearest enclosing Aggregate of class Class initializes.
type DefaultInit struct {
	types.ExprInfo
	Class *types.Class
	X     Expr
}

// ArrayCopy initializes an array from the glvalue array Source, which is evaluated once. For each element,
// Elem is evaluated with the reference variable Var bound to the source's element.
type ArrayCopy struct {
	types.ExprInfo
	Source Expr
	Var    *types.Var
	Elem   Expr
}

// Materialize is a temporary that the prvalue Init initializes. It is destroyed at the end of the
// full-expression or, if ExtendedBy is set, with that variable, whose storage duration it then has.
type Materialize struct {
	types.ExprInfo
	Init       Expr
	ExtendedBy *types.Var
}

// Let initializes the generated variable Var, a scalar or reference, from its Init and then is X. It lets
// one evaluation be used twice.
type Let struct {
	types.ExprInfo
	Var *types.Var
	X   Expr
}

// New is a new-expression. Allocator gets the size, then the alignment if Aligned, then Placement.
type New struct {
	types.ExprInfo
	Elem      *types.Type // the allocated type, or for an array its element type
	Count     Expr        // the integer number of elements; nil if no array
	Allocator *types.Func
	Aligned   bool
	Placement []Expr
	// Deallocator frees the memory if the initialization throws; it may be nil.
	Deallocator *types.Func
	// SizedDelete says that the class's own "operator delete[]" takes a size, so the array needs a cookie.
	SizedDelete bool
	// Init is nil if it does nothing. For an array it is a Zero, a StringLit or an Aggregate with a Filler,
	// and its type has an unknown bound.
	Init Expr
}

// Delete is a delete-expression on the pointer X. Deallocator gets the address and, if it has parameters for
// them, the size and the alignment.
type Delete struct {
	types.ExprInfo
	X           Expr
	Array       bool
	Global      bool // "::delete": Deallocator is called even if the destructor is virtual
	Deallocator *types.Func
}

// Throw throws an object that the prvalue X initializes or, without X, rethrows.
type Throw struct {
	types.ExprInfo
	X Expr
}

// VaArg is va_arg(List, type), where List is an lvalue.
type VaArg struct {
	types.ExprInfo
	List Expr
}
