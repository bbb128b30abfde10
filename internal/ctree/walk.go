// Finding the symbols that a tree uses.

package ctree

// Uses calls itself for each use of a symbol in a tree, in the order of the text. What a tree declares is
// no use, and neither is a label.
type Uses func(sym *Symbol)

// Stmts visits the uses in a list of items.
func (u Uses) Stmts(list []Stmt) {
	for _, s := range list {
		u.Stmt(s)
	}
}

// Stmt visits the uses in s, which may be nil.
func (u Uses) Stmt(s Stmt) {
	switch s := s.(type) {
	case *Var:
		u.Type(s.Type)
		u.Expr(s.Width)
		u.Expr(s.Init)
	case *Func:
		u.Type(s.Type)
		if s.Body != nil {
			u.Stmts(s.Body.Stmts)
		}
	case *Record:
		u.Stmts(s.Items)
	case *Enumerator:
		u.Expr(s.Value)
	case *Assert:
		u.Expr(s.Cond)
	case *Block:
		u.Stmts(s.Stmts)
	case *ExprStmt:
		u.Expr(s.X)
	case *If:
		u.Expr(s.Cond)
		u.Stmts(s.Then.Stmts)
		u.Stmt(s.Else)
	case *Loop:
		u.Stmts(s.Init)
		u.Expr(s.Cond)
		u.Expr(s.Post)
		u.Stmts(s.Body.Stmts)
	case *DoWhile:
		u.Stmts(s.Body.Stmts)
		u.Expr(s.Cond)
	case *Switch:
		u.Expr(s.Cond)
		u.Stmts(s.Body.Stmts)
	case *Case:
		u.Expr(s.X)
	case *Return:
		u.Expr(s.X)
	}
}

// Expr visits the uses in x, which may be nil.
func (u Uses) Expr(x Expr) {
	switch x := x.(type) {
	case *Symbol:
		u(x)
	case *Unary:
		u.Expr(x.X)
	case *Binary:
		u.Expr(x.X)
		u.Expr(x.Y)
	case *Conditional:
		u.Expr(x.Cond)
		u.Expr(x.Then)
		u.Expr(x.Else)
	case *Call:
		u.Expr(x.Fn)
		u.exprs(x.Args)
	case *Member:
		u.Expr(x.X)
	case *Index:
		u.Expr(x.X)
		u.Expr(x.Index)
	case *Cast:
		u.Type(x.Type)
		u.Expr(x.X)
	case *TypeArg:
		u.Type(x.Type)
	case *Paren:
		u.Expr(x.X)
	case *Init:
		u.exprs(x.Elems)
	case *Designated:
		u.Expr(x.Path)
		u.Expr(x.Value)
	}
}

func (u Uses) exprs(list []Expr) {
	for _, x := range list {
		u.Expr(x)
	}
}

// Type visits the uses in t.
func (u Uses) Type(t *Type) {
	for ; t != nil; t = t.Elem {
		if t.Sym != nil {
			u(t.Sym)
		}
		u.Expr(t.Len)
		for _, p := range t.Params {
			u.Type(p.Type)
		}
	}
}
