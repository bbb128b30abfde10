// Statements and declarations.

package ctree

import (
	"unplus/internal/cnames"
	"unplus/internal/source"
)

// Stmt is a statement, a declaration or a comment: an item of a block, a struct, an enum or a file.
type Stmt interface{ Origin() *At }

// At is the place in the C++ source that an item comes from; zero for generated code.
type At struct{ Pos source.Pos }

// Origin returns a; it makes every struct that embeds an At a Stmt.
func (a *At) Origin() *At { return a }

// File is a C file.
type File struct {
	Items []Stmt
	// Header holds the runtime and the library if they are split off. Items then includes it.
	Header *File
	// Interface declares the extern "C" definitions for callers in C, if that was asked for.
	Interface *File
	// Names says what the parts of the C++ program are called here.
	Names cnames.Index
}

// Line is the origin of a line of the text.
type Line struct {
	Pos    source.Pos // in the C++ source; zero for generated code
	Within *Symbol    // the definition at file scope that it is part of, or nil
}

// Comment is a comment or, without Text, an empty line. Empty lines are merged, and dropped next to a brace.
type Comment struct {
	At
	Text     string // the user's comment with its delimiters, or else bare text of any content
	User     bool
	Trailing bool // on the last line of the item before it, or after the opening brace
}

// Note returns a comment of ours on a line of its own.
func Note(text string) *Comment { return &Comment{Text: text} }

// Remark returns a comment of ours at the end of the preceding line.
func Remark(text string) *Comment { return &Comment{Text: text, Trailing: true} }

// Blank returns an empty line.
func Blank() *Comment { return &Comment{} }

// Verbatim is C of ours that is written as it is: a directive, or a piece of the runtime.
type Verbatim struct {
	At
	Text string // without the final newline
}

// Var declares a variable, a struct member or, with the Storage "typedef", a type name.
type Var struct {
	At
	Storage string // such as "static", "extern" or "static _Thread_local"
	Align   int64  // for _Alignas, or 0
	Type    *Type
	Sym     *Symbol // nil for an unnamed bit-field
	Width   Expr    // of a bit-field
	Init    Expr
	// Joined asks for one declaration with the Var before it, if their specifiers are the same.
	Joined bool
}

// Func defines a function or, without Body, declares it.
type Func struct {
	At
	Storage string // such as "static" or "static inline _Noreturn"
	Sym     *Symbol
	Type    *Type
	Body    *Block
}

// Record defines a struct, union or enum. Without Tag and Declares it is an anonymous member or enum.
type Record struct {
	At
	Keyword string  // "struct", "union" or "enum"
	Tag     *Symbol // may be nil
	// Declares is the name after the closing brace, or nil. It is a type name if Typedef is set, else a member.
	Declares *Symbol
	Typedef  bool
	Items    []Stmt // Var, Record, Enumerator, Comment
}

// Enumerator is an item of an enum. Value may be nil.
type Enumerator struct {
	At
	Sym   *Symbol
	Value Expr
}

// Assert is a _Static_assert at file scope.
type Assert struct {
	At
	Cond    Expr
	Message string
	Subject string // the identifier that it is about, for a dialect that has to name the check
}

// Block is a compound statement.
type Block struct {
	At
	Stmts []Stmt
	// Bare asks to leave out the braces around the body of an if or a loop, where that is safe.
	Bare bool
}

// ExprStmt is an expression statement. Without X it is the empty statement.
type ExprStmt struct {
	At
	X Expr
}

// Do returns the statement "x;".
func Do(x Expr) Stmt { return &ExprStmt{X: x} }

// Assign returns the statement "x = y;".
func Assign(x, y Expr) Stmt { return Do(Op(x, "=", y)) }

// If is an if statement. Else is nil, a *Block or an *If.
type If struct {
	At
	Cond Expr
	Then *Block
	Else Stmt
}

// Loop is a for statement or, with While, a while statement. Any of Init, Cond and Post may be missing.
type Loop struct {
	At
	While bool
	Init  []Stmt // one ExprStmt, or Vars with the same specifiers
	Cond  Expr
	Post  Expr
	Body  *Block
}

// DoWhile is a do statement.
type DoWhile struct {
	At
	Body *Block
	Cond Expr
}

// Switch is a switch statement.
type Switch struct {
	At
	Cond Expr
	Body *Block
}

// Case is a case label or, without X, the default label. An empty statement is added where C needs one.
type Case struct {
	At
	X Expr
}

// Label is the target of gotos. An empty statement is added where C needs one.
type Label struct {
	At
	Sym *Symbol
}

// Goto is a goto statement.
type Goto struct {
	At
	Label *Symbol
}

// Break is a break statement.
type Break struct{ At }

// Continue is a continue statement.
type Continue struct{ At }

// Return is a return statement. X may be nil.
type Return struct {
	At
	X Expr
}

// SameSpecifiers reports whether a and b can stand in one declaration.
func SameSpecifiers(a, b *Var) bool {
	s, t := a.Type.Specifier(), b.Type.Specifier()
	if a.Storage != b.Storage || a.Align != b.Align || s.Quals != t.Quals || s.Keyword != t.Keyword {
		return false
	}
	return s.Sym == t.Sym || s.Sym != nil && t.Sym != nil && s.Sym.Name == t.Sym.Name
}

// Specifier returns the Named type that t is derived from.
func (t *Type) Specifier() *Type {
	for t.Kind != Named {
		t = t.Elem
	}
	return t
}
