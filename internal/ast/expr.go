package ast

import "unplus/internal/token"

// Expr is an expression or a braced list.
type Expr interface {
	Node
	expr()
}

// ExprSpan is the Span of an expression.
type ExprSpan struct{ Span }

func (ExprSpan) expr() {}

// Literal is a number, character, true, false, nullptr, or a run of adjacent strings. Its tokens hold the text.
type Literal struct {
	ExprSpan
	Kind token.Kind
}

// NameExpr is an id-expression, which includes a concept with arguments.
type NameExpr struct {
	ExprSpan
	Name *Name
}

// This is "this".
type This struct{ ExprSpan }

// Paren is "(X)".
type Paren struct {
	ExprSpan
	X Expr
}

// Unary is "Op X" or "X Op".
type Unary struct {
	ExprSpan
	Op      token.Kind
	Postfix bool
	X       Expr
}

// Binary is "X Op Y", which includes assignments, the comma, ".*" and "->*". A right shift has Op Shr.
type Binary struct {
	ExprSpan
	Op   token.Kind
	OpAt int32 // the operator's token
	X, Y Expr
}

// Conditional is "Cond ? Then : Else".
type Conditional struct {
	ExprSpan
	Cond, Then, Else Expr
}

// Call is "Fn(Args...)".
type Call struct {
	ExprSpan
	Fn   Expr
	Args []Expr
}

// Index is "X[Index]".
type Index struct {
	ExprSpan
	X, Index Expr
}

// Member is "X.Name" or "X->Name".
type Member struct {
	ExprSpan
	X     Expr
	Arrow bool
	Name  *Name
}

// Cast is "Keyword<Type>(X)", or "(Type)X" if Keyword is LParen. In the latter X may be an *InitList.
type Cast struct {
	ExprSpan
	Keyword token.Kind
	Type    *TypeID
	X       Expr
}

// Construct is "Type(args)" or "Type{args}".
type Construct struct {
	ExprSpan
	Type *DeclSpec
	Init *Initializer
}

// Query is sizeof, alignof, typeid or noexcept, of either Type or X.
type Query struct {
	ExprSpan
	Keyword token.Kind
	Type    *TypeID
	X       Expr
}

// SizeofPack is "sizeof...(Ident)".
type SizeofPack struct {
	ExprSpan
	Ident string
}

// New is "::new (Placement...) Type Init". The last of Type's Ops may be an array with any bound.
type New struct {
	ExprSpan
	Global    bool
	Placement []Expr
	Type      *TypeID
	Init      *Initializer
}

// Delete is "::delete[] X".
type Delete struct {
	ExprSpan
	Global bool
	Array  bool
	X      Expr
}

// Throw is "throw X" or "throw".
type Throw struct {
	ExprSpan
	X Expr
}

// InitList is "{Elems...}".
type InitList struct {
	ExprSpan
	Elems []Expr
}

// Designated is ".Ident = X" or ".Ident{...}" in an InitList.
type Designated struct {
	ExprSpan
	Ident  string
	Direct bool // no "="
	X      Expr
}

// Expansion is "X..." in a list of arguments or initializers.
type Expansion struct {
	ExprSpan
	X Expr
}

// Fold is "(Left Op ... Op Right)"; one side may be missing.
type Fold struct {
	ExprSpan
	Op          token.Kind
	Left, Right Expr
}

// Lambda is a lambda expression.
type Lambda struct {
	ExprSpan
	Default  token.Kind // Amp, Assign or EOF
	Captures []*Capture
	Head     *TemplateHead
	Func     *DeclOp    // never nil
	Flags    Specifiers // Mutable, Constexpr, Consteval
	Requires Expr
	Body     *FunctionBody
}

// Capture is one explicit capture. "this" has This and ByRef; "*this" has only This.
type Capture struct {
	Span
	Ident  string
	This   bool
	ByRef  bool
	Init   *Initializer
	Expand bool
}

// Requires is "requires (Params) { Requirements }".
type Requires struct {
	ExprSpan
	Params       []*Param
	Requirements []*Requirement
}

// Requirement is "typename Type;", "requires X;" (Nested), or "{ X } noexcept -> Constraint;" and its shorter forms.
type Requirement struct {
	Span
	Type       *Name
	X          Expr
	Nested     bool
	Noexcept   bool
	Constraint *Name
}

// Builtin is a built-in that takes types: __is_class(T), __builtin_va_arg(ap, T), __builtin_bit_cast(T, x),
// or __builtin_offsetof(T, a.b[1]), whose second argument is a chain of Member and Index on a NameExpr.
type Builtin struct {
	ExprSpan
	Name string
	Args []*TemplateArg
}

// Reflect is "^^Type", "^^Name" or, with neither, "^^::". A template without arguments is a Name.
type Reflect struct {
	ExprSpan
	Type *TypeID
	Name *Name
}
