package ast

import "unplus/internal/token"

// Stmt is one of the statements below, or a declaration: *SimpleDecl, *UsingDecl, *UsingDirective,
// *AliasDecl, *NamespaceAlias or *StaticAssert. A condition is an Expr or a *SimpleDecl.
type Stmt = Node

// Block is a compound statement. Its Span includes the braces.
type Block struct {
	Span
	Body *Body
}

// ExprStmt is "X;", or with no X the null statement.
type ExprStmt struct {
	Span
	X     Expr
	Attrs []*Attribute // [[fallthrough]]
}

// IfStmt is "if constexpr (Init Cond) Then else Else".
type IfStmt struct {
	Span
	Constexpr  bool
	Init       Stmt
	Cond       Node
	Then, Else Stmt
}

// SwitchStmt is "switch (Init Cond) Body".
type SwitchStmt struct {
	Span
	Init Stmt
	Cond Node
	Body Stmt
}

// WhileStmt is "while (Cond) Body".
type WhileStmt struct {
	Span
	Cond Node
	Body Stmt
}

// DoStmt is "do Body while (Cond);".
type DoStmt struct {
	Span
	Body Stmt
	Cond Expr
}

// ForStmt is "for (Init Cond; Post) Body".
type ForStmt struct {
	Span
	Init Stmt
	Cond Node
	Post Expr
	Body Stmt
}

// RangeForStmt is "for (Init Spec Decl : Over) Body".
type RangeForStmt struct {
	Span
	Init Stmt
	Spec *DeclSpec
	Decl *Declarator
	Over Expr
	Body Stmt

	Expansion bool // follows "template"
}

// LabeledStmt is "Label: Stmt", "case Value: Stmt" or, with neither, "default: Stmt".
type LabeledStmt struct {
	Span
	Label string
	Value Expr
	Stmt  Stmt // nil at the end of a block
}

// JumpStmt is break, continue or "goto Label".
type JumpStmt struct {
	Span
	Keyword token.Kind
	Label   string
}

// ReturnStmt is "return X;".
type ReturnStmt struct {
	Span
	X Expr
}

// TryStmt is a try block.
type TryStmt struct {
	Span
	Block    *Block
	Handlers []*Handler
}

// Handler is "catch (Param) Block"; Param is nil for "...".
type Handler struct {
	Span
	Param *Param
	Block *Block
}
