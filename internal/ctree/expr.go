// Expressions, and constructors that leave out what cancels.

package ctree

import "strconv"

// Expr is an expression: a *Symbol or one of the types of this file.
type Expr interface{ expr() }

// Lit is a number or character constant in C's spelling. It may begin with a minus sign.
type Lit struct {
	Text string
	Name string // of the constant whose value it is, for a comment; usually empty
}

// String is a string literal: adjacent Pieces, each in C's spelling with its prefix and quotes.
type String struct{ Pieces []string }

// Unary is a prefix operator, "sizeof" included, or with Postfix "++" or "--".
type Unary struct {
	Op       string
	X        Expr
	Postfix  bool
	Volatile bool // it is a "*" that reads a volatile object
}

// Binary is a binary operator, assignments and the comma included.
type Binary struct {
	Op   string
	X, Y Expr
}

// Conditional is "Cond ? Then : Else".
type Conditional struct{ Cond, Then, Else Expr }

// Call calls a function or a function-like macro.
type Call struct {
	Fn   Expr
	Args []Expr
}

// Member is "X.Name". It is written "p->Name" if X is "*p".
type Member struct {
	X        Expr
	Name     string
	Volatile bool // it reads a volatile object
}

// Index is "X[Index]".
type Index struct {
	X, Index Expr
	Volatile bool // it reads a volatile object
}

// Cast is "(Type)X" or, if X is an *Init, a compound literal.
type Cast struct {
	Type *Type
	X    Expr
}

// TypeArg is a type as an argument of a Call, as in sizeof, _Alignof, offsetof and va_arg.
type TypeArg struct{ Type *Type }

// Paren is a pair of parentheses that the user wrote.
type Paren struct{ X Expr }

// Init is a braced initializer. It is written "{0}" if it is empty.
type Init struct {
	Elems []Expr
	Tall  bool // one element a line, even if all would fit on one
}

// Designated is an element of an Init. Its Path is made of Member and Index nodes on a nil X.
type Designated struct{ Path, Value Expr }

func (*Symbol) expr()      {}
func (*Lit) expr()         {}
func (*String) expr()      {}
func (*Unary) expr()       {}
func (*Binary) expr()      {}
func (*Conditional) expr() {}
func (*Call) expr()        {}
func (*Member) expr()      {}
func (*Index) expr()       {}
func (*Cast) expr()        {}
func (*TypeArg) expr()     {}
func (*Paren) expr()       {}
func (*Init) expr()        {}
func (*Designated) expr()  {}

// Int returns a decimal constant.
func Int(v int64) Expr { return &Lit{Text: strconv.FormatInt(v, 10)} }

// Null returns NULL.
func Null() Expr { return Lib("NULL", "stddef.h") }

// Addr returns "&x", or p if x is "*p".
func Addr(x Expr) Expr {
	if u, ok := x.(*Unary); ok && u.Op == "*" {
		return u.X
	}
	return &Unary{Op: "&", X: x}
}

// Deref returns "*p", or x if p is "&x".
func Deref(p Expr) Expr {
	if u, ok := p.(*Unary); ok && u.Op == "&" {
		return u.X
	}
	return &Unary{Op: "*", X: p}
}

// Dot returns "x.name".
func Dot(x Expr, name string) Expr { return &Member{X: x, Name: name} }

// Arrow returns "p->name".
func Arrow(p Expr, name string) Expr { return &Member{X: Deref(p), Name: name} }

// Op returns "x op y".
func Op(x Expr, op string, y Expr) Expr { return &Binary{Op: op, X: x, Y: y} }

// CallOf returns "fn(args)".
func CallOf(fn Expr, args ...Expr) Expr { return &Call{Fn: fn, Args: args} }

// CastTo returns "(t)x".
func CastTo(t *Type, x Expr) Expr { return &Cast{Type: t, X: x} }

// Sizeof returns "sizeof(t)".
func Sizeof(t *Type) Expr { return CallOf(&Lit{Text: "sizeof"}, &TypeArg{Type: t}) }

// Alignof returns "_Alignof(t)".
func Alignof(t *Type) Expr { return CallOf(&Lit{Text: "_Alignof"}, &TypeArg{Type: t}) }

// Field returns the element ".name = value".
func Field(name string, value Expr) Expr { return &Designated{Path: &Member{Name: name}, Value: value} }
