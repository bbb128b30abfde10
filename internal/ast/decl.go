package ast

import "unplus/internal/token"

// Specifiers is a set of declaration specifiers other than the type.
type Specifiers uint32

// The specifiers.
const (
	Const Specifiers = 1 << iota
	Volatile
	Static
	Extern
	Mutable
	Register
	ThreadLocal
	Typedef
	Inline
	Virtual
	Explicit
	Friend
	Constexpr
	Consteval
	Constinit
)

// DeclSpec is a sequence of declaration specifiers. Keywords and Type are both empty for constructors,
// destructors, conversion functions and deduction guides.
type DeclSpec struct {
	Span
	Flags      Specifiers
	ExplicitIf Expr         // explicit(ExplicitIf)
	Keywords   []token.Kind // the fundamental type's keywords as written: unsigned, long, int
	Type       Node         // *Name, *ClassSpec, *EnumSpec, *DecltypeSpec, *AutoSpec or *BuiltinType
	Attrs      []*Attribute // also those that open the declaration
}

// DecltypeSpec is decltype(X), or __typeof__ of X or of Type.
type DecltypeSpec struct {
	Span
	X      Expr
	Type   *TypeID
	Typeof bool
}

// AutoSpec is "auto" or "decltype(auto)", perhaps after a concept.
type AutoSpec struct {
	Span
	Decltype   bool
	Constraint *Name
}

// BuiltinType is a type that the compiler computes, such as __underlying_type(E) or __builtin_va_list.
type BuiltinType struct {
	Span
	Name string
	Args []*TemplateArg
}

// ClassSpec is a class definition or, without Body, an elaborated type specifier.
type ClassSpec struct {
	Span
	Key   token.Kind // KwClass, KwStruct or KwUnion
	Name  *Name      // nil if unnamed
	Final bool
	Bases []*BaseSpec
	Body  *Body
	Attrs []*Attribute // also GNU attributes that follow the closing brace
}

// BaseSpec is one entry of a base clause.
type BaseSpec struct {
	Span
	Access  token.Kind // KwPublic, KwProtected, KwPrivate, or EOF if not written
	Virtual bool
	Name    *Name // for decltype(x), Last is a DecltypePart
	Expand  bool
}

// EnumSpec is an enumeration's definition, opaque declaration or elaborated type specifier.
type EnumSpec struct {
	Span
	Scoped bool
	Name   *Name
	Base   *TypeID
	Body   *Body
	Attrs  []*Attribute
}

// Enumerator is an item of an enumeration's Body. Its Span includes the comma after it.
type Enumerator struct {
	Span
	Ident string
	Value Expr
}

// TypeID is a type without a declared name.
type TypeID struct {
	Span
	Spec *DeclSpec
	Decl *Declarator // never nil; without a Name
}

// Declarator is a declarator with its parentheses resolved. Applying Ops in order to the specifiers' type
// gives the declared type: "int *a[3]" has a pointer, then an array.
type Declarator struct {
	Span
	Name     *Name // nil if abstract
	Ops      []*DeclOp
	Pack     bool        // "..." before the name or in its place
	Bindings []*NamePart // the names of a structured binding
	Attrs    []*Attribute
}

// OpKind tells the forms of a DeclOp apart.
type OpKind uint8

// The forms of a DeclOp.
const (
	PointerOp OpKind = iota
	LValueRefOp
	RValueRefOp
	MemberPointerOp
	ArrayOp
	FunctionOp
)

// DeclOp is one step from a type to a derived type.
type DeclOp struct {
	Span
	Kind  OpKind
	Quals Specifiers // Const and Volatile, of a pointer or member function
	Class *Name      // of a member pointer
	Bound Expr       // of an array; nil for []

	Params     []*Param   // as written, so "(void)" has one
	Variadic   bool       // ends with ", ..." or is "(...)"; in "(T...)" and "(int...)" the Declarator is a Pack
	Ref        token.Kind // Amp, AndAnd or EOF
	Noexcept   bool       // noexcept, noexcept(NoexceptIf) or throw()
	NoexceptIf Expr
	Throws     bool // a dynamic exception specification that lists types
	Trailing   *TypeID
}

// Param is a function parameter or the declaration of a handler.
type Param struct {
	Span
	Spec     *DeclSpec
	Decl     *Declarator // never nil
	Default  Expr
	Deferred *DeferredInit // instead of Default, in a class
}

// InitKind tells the forms of an Initializer apart.
type InitKind uint8

// The forms of an Initializer.
const (
	CopyInit  InitKind = iota // = Args[0], which may be an *InitList
	ParenInit                 // (Args...)
	BraceInit                 // Args[0] is an *InitList
)

// Initializer is what follows a declarator, a member's name or the type of a new-expression.
type Initializer struct {
	Span
	Kind InitKind
	Args []Expr
}

// InitDeclarator is a declarator with all that follows it.
type InitDeclarator struct {
	Span
	Decl     *Declarator // never nil; nameless for an unnamed bit-field
	Requires Expr
	Override bool
	Final    bool
	Width    Expr          // of a bit-field
	AsmLabel bool          // asm("name") follows the declarator
	Init     *Initializer  // also the "= 0" of a pure virtual function
	Deferred *DeferredInit // instead of Init, for a non-static data member
	Default  bool          // = default
	Delete   bool          // = delete
	Body     *FunctionBody
}

// FunctionBody is the body of a function or lambda.
type FunctionBody struct {
	Span
	Inits    *Body // the *MemberInit items after the colon; nil without one
	Block    *Block
	Handlers []*Handler // of a function-try-block
}

// MemberInit is an item of a constructor's initializer list. Its Span includes the comma after it.
type MemberInit struct {
	Span
	Name   *Name
	Init   *Initializer
	Expand bool
}

// SimpleDecl declares variables, functions, typedefs, members or only a class or enumeration. A function
// definition and a deduction guide are a SimpleDecl with one declarator; ";" is one with no Spec.
type SimpleDecl struct {
	Span
	Spec  *DeclSpec
	Decls []*InitDeclarator
}

// NamespaceDecl is a namespace definition; "namespace a::inline b {" has two Names.
type NamespaceDecl struct {
	Span
	Names  []*NamePart // empty for an unnamed namespace
	Inline []bool      // for each name, or one entry for an unnamed namespace
	Body   *Body
}

// NamespaceAlias is "namespace Ident = Target;".
type NamespaceAlias struct {
	Span
	Ident  string
	Target *Name
}

// UsingDirective is "using namespace Name;".
type UsingDirective struct {
	Span
	Name *Name
}

// UsingDecl is "using Names...;" or "using enum Names[0];".
type UsingDecl struct {
	Span
	Enum   bool
	Names  []*Name
	Expand []bool // for each name
}

// AliasDecl is "using Name = Type;".
type AliasDecl struct {
	Span
	Name *NamePart
	Type *TypeID
}

// LinkageDecl is extern "Language" with a Body or before one Decl.
type LinkageDecl struct {
	Span
	Language string // without quotes
	Body     *Body
	Decl     Node
}

// StaticAssert is static_assert(Cond, Message).
type StaticAssert struct {
	Span
	Cond    Expr
	Message *Literal
}

// AccessDecl is "public:", "protected:" or "private:".
type AccessDecl struct {
	Span
	Access token.Kind
}

// TemplateHead is "template <Params> requires Requires". It is an item of its own: the declaration that it
// introduces is the next item, which is parsed with the parameters in scope.
type TemplateHead struct {
	Span
	Params   []*TemplateParam // empty for an explicit specialization
	Requires Expr
}

// TemplateParam is a type parameter, a template template parameter (Head is set) or a non-type parameter
// (Value is set).
type TemplateParam struct {
	Span
	Ident      string // empty if unnamed
	Pack       bool
	Constraint *Name // the concept that stands in place of "class"
	Head       *TemplateHead
	Value      *Param
	Default    *TemplateArg
}

// ExplicitInstantiation is "template Decl" or "extern template Decl".
type ExplicitInstantiation struct {
	Span
	Extern bool
	Decl   *SimpleDecl
}

// ConceptDecl is "concept Name = Constraint;".
type ConceptDecl struct {
	Span
	Name       *NamePart
	Constraint Expr
}
