package typed

import "unplus/internal/types"

// Block is a scope with its statements. The body of an if, a loop or a switch is always a Block.
//
// An init-statement or a declaration in the condition of an if or switch stands before that statement, in a
// Block around both.
type Block struct {
	types.StmtInfo
	Stmts  []Stmt
	Braced bool // the user wrote the braces
}

// Comment is a comment of the user's or, without Text, an empty line. It does nothing.
type Comment struct {
	types.StmtInfo
	Text     string // with its delimiters
	Trailing bool   // it belongs on the last line of the statement before it, or after the block's "{"
}

// ExprStmt evaluates and discards X, which is a glvalue or a scalar or void prvalue.
type ExprStmt struct {
	types.StmtInfo
	X Expr
}

// Declare defines a local variable of any storage duration.
type Declare struct {
	types.StmtInfo
	Var *types.Var
	// Joined says that the user declared Var in the same declaration as the Declare before it.
	Joined bool
}

// If is an if statement; Cond is a bool. Else is nil, a *Block, or an *If for "else if".
type If struct {
	types.StmtInfo
	Cond Expr
	Then *Block
	Else Stmt
}

// Loop is a for or while statement. Var, if set, is declared by the condition: it is initialized before each
// test and destroyed after Post. Cond is a bool; it and Post may be nil.
type Loop struct {
	types.StmtInfo
	While bool   // the user wrote "while"
	Init  []Stmt // Declare and ExprStmt, in a scope around the loop
	Var   *types.Var
	Cond  Expr
	Post  Expr
	Body  *Block
}

// RangeFor is a range-based for statement. Loop does its work, as [stmt.ranged] spells that out.
type RangeFor struct {
	types.StmtInfo
	// Range defines the generated reference to the range, before Loop; it is nil if the range is a variable. A
	// RangeFor that has one is the last statement of its Block, and the reference lives to the end of that.
	Range *Declare
	// KeepsTemporaries says that the temporaries of Range, other than parameters, live as long as the reference.
	KeepsTemporaries bool
	Loop             *Loop
	// Iterator and End are the variables that Loop's Init declares. Element is the first that its Body declares:
	// the user's variable, or the object behind structured bindings. It is nil if it exists only in translation.
	Iterator, End, Element *types.Var
}

// DoWhile is a do statement.
type DoWhile struct {
	types.StmtInfo
	Body *Block
	Cond Expr
}

// Switch is a switch statement; Cond is a promoted integer or an enumeration.
type Switch struct {
	types.StmtInfo
	Cond  Expr
	Body  *Block
	Cases []*Case // they may stand in nested statements
}

// Case is a case label or, without X, the default label. The labeled statement follows it in its Block.
type Case struct {
	types.StmtInfo
	X     Expr
	Value int64
}

// Fallthrough is "[[fallthrough]];".
type Fallthrough struct{ types.StmtInfo }

// Label is the target of gotos. The labeled statement, if any, follows it in its Block.
type Label struct {
	types.StmtInfo
	Name string
	Used bool
}

// Goto jumps to Label. It enters the scope of no variable that needs initialization or destruction.
type Goto struct {
	types.StmtInfo
	Label *Label
}

// Break leaves the nearest loop or switch.
type Break struct{ types.StmtInfo }

// Continue ends the current pass of the nearest loop.
type Continue struct{ types.StmtInfo }

// Return returns from a function. X initializes the result; in a void function it is nil or has type void.
// Where the function has a Result variable, X is still the copy or move that may be elided.
type Return struct {
	types.StmtInfo
	X Expr
}

// Try is a try block.
type Try struct {
	types.StmtInfo
	Body     *Block
	Handlers []*Handler
}

// Handler is a catch clause.
type Handler struct {
	types.StmtInfo
	// Type is what is caught, decayed and without reference or top-level qualifiers; nil for "...".
	Type *types.Type
	// Caught is a generated reference to Type, which the handler binds to the matched exception object or
	// converted pointer. Var is the user's variable, perhaps unnamed; its Init refers to Caught.
	Caught, Var *types.Var
	Body        *Block
}
