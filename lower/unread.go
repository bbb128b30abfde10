// The last touches to a function's variables, which depend on how often they are read: "(void)x;" for one that never
// is, and no variable for a bound that is read once. A constant that C needs as one becomes an enumerator.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

// readCounter counts the reads of each local, and finds where locals are declared.
type readCounter struct {
	uses  ctree.Uses
	lists []*[]ctree.Stmt // those that declare something
	loops []*ctree.Loop   // likewise
}

func settleVariables(signature *ctree.Type, body *ctree.Block) {
	r := &readCounter{uses: countRead}
	for _, p := range signature.Params {
		r.uses.Type(p.Type)
	}
	r.block(body)
	for _, list := range r.lists {
		*list = settled(*list)
	}
	for _, loop := range r.loops {
		for _, s := range loop.Init {
			if v, ok := s.(*ctree.Var); ok {
				loop.Body.Stmts = withUse(loop.Body.Stmts, v.Sym)
			}
		}
	}
	for _, p := range slices.Backward(signature.Params) {
		body.Stmts = withUse(body.Stmts, p.Sym)
	}
}

func countRead(sym *ctree.Symbol) {
	if info := localOf(sym); info != nil {
		info.reads++
	}
}

func (r *readCounter) block(b *ctree.Block) {
	declares := false
	for _, s := range b.Stmts {
		_, isVar := s.(*ctree.Var)
		declares = declares || isVar
		r.stmt(s)
	}
	if declares {
		r.lists = append(r.lists, &b.Stmts)
	}
}

func (r *readCounter) stmt(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Var:
		r.uses.Type(s.Type)
		r.uses.Expr(s.Init)
		r.uses.Expr(localOf(s.Sym).EnumValue)
	case *ctree.ExprStmt:
		r.discarded(s.X)
	case *ctree.Block:
		r.block(s)
	case *ctree.If:
		r.uses.Expr(s.Cond)
		r.block(s.Then)
		r.stmt(s.Else)
	case *ctree.Loop:
		r.loop(s)
	case *ctree.DoWhile:
		r.block(s.Body)
		r.uses.Expr(s.Cond)
	case *ctree.Switch:
		r.uses.Expr(s.Cond)
		r.block(s.Body)
	default:
		r.uses.Stmt(s)
	}
}

func (r *readCounter) loop(s *ctree.Loop) {
	for _, init := range s.Init {
		r.stmt(init)
	}
	if len(s.Init) > 0 {
		r.loops = append(r.loops, s)
	}
	r.uses.Expr(s.Cond)
	r.uses.Expr(s.Post)
	r.block(s.Body)
}

// discarded visits an expression statement. The variable that it assigns to is not read.
func (r *readCounter) discarded(x ctree.Expr) {
	assign, ok := x.(*ctree.Binary)
	if !ok || assign.Op != "=" {
		r.uses.Expr(x)
		return
	}
	r.target(assign.X)
	r.uses.Expr(assign.Y)
}

func (r *readCounter) target(x ctree.Expr) {
	switch x := x.(type) {
	case *ctree.Symbol: // it is only written
	case *ctree.Member:
		r.target(x.X)
	case *ctree.Index:
		if isLocalArray(x.X) || isLocalMember(x.X) {
			r.target(x.X)
		} else {
			r.uses.Expr(x.X)
		}
		r.uses.Expr(x.Index)
	default:
		r.uses.Expr(x)
	}
}

// isLocalMember reports whether x is a member of a local struct, which may be an array, or a row of one.
func isLocalMember(x ctree.Expr) bool {
	switch x := x.(type) {
	case *ctree.Member:
		return localOf(x.X) != nil || isLocalMember(x.X)
	case *ctree.Index:
		return isLocalMember(x.X)
	default:
		return false
	}
}

// isLocalArray reports whether x is certainly a local array, or a row of one.
func isLocalArray(x ctree.Expr) bool {
	rows := 0
	for index, ok := x.(*ctree.Index); ok; index, ok = x.(*ctree.Index) {
		x = index.X
		rows++
	}
	info := localOf(x)
	if info == nil || info.typ == nil {
		return false
	}
	t := info.typ
	for ; rows > 0 && t.Kind == types.Array; rows-- {
		t = t.Elem
	}
	return t.Kind == types.Array
}

func voidUse(sym *ctree.Symbol) ctree.Stmt { return ctree.Do(ctree.CastTo(voidType(), sym)) }

// withUse returns list with "(void)sym;" in front if nothing reads sym.
func withUse(list []ctree.Stmt, sym *ctree.Symbol) []ctree.Stmt {
	if localOf(sym).reads > 0 {
		return list
	}
	at := 0
	if len(list) > 0 && isTrailingComment(list[0]) {
		at = 1
	}
	return slices.Insert(list, at, voidUse(sym))
}

func isTrailingComment(s ctree.Stmt) bool {
	c, ok := s.(*ctree.Comment)
	return ok && c.Trailing
}

// settled returns list with enumerators for the constants that need to be, and a use for each unread variable.
func settled(list []ctree.Stmt) []ctree.Stmt {
	var unread []ctree.Stmt
	for i := 0; i < len(list); i++ {
		if v, ok := list[i].(*ctree.Var); ok {
			if info := localOf(v.Sym); info.EnumValue != nil {
				enumerator := &ctree.Enumerator{Sym: v.Sym, Value: info.EnumValue}
				list[i] = &ctree.Record{At: v.At, Keyword: "enum", Items: []ctree.Stmt{enumerator}}
			} else if foldsIntoBound(v, list[i+1:]) {
				list = slices.Delete(list, i, i+1)
				i--
				continue
			} else if info.reads == 0 {
				unread = append(unread, voidUse(v.Sym))
			}
		}
		if len(unread) > 0 && (i+1 == len(list) || !continuesLine(list[i+1])) {
			list, unread = slices.Insert(list, i+1, unread...), nil
		}
	}
	return list
}

// foldsIntoBound moves the value of v into the declaration of the array that it was made for, if nothing else reads it.
func foldsIntoBound(v *ctree.Var, rest []ctree.Stmt) bool {
	if info := localOf(v.Sym); !info.Generated || info.reads != 1 || v.Init == nil || stabilityOf(v.Init) < repeatable {
		return false
	}
	for _, s := range rest {
		next, ok := s.(*ctree.Var)
		if !ok {
			return false
		}
		for t := next.Type; t.Kind == ctree.Array; t = t.Elem {
			if t.Len == ctree.Expr(v.Sym) {
				t.Len = v.Init
				return true
			}
		}
		if !localOf(next.Sym).Generated || next.Init == nil || stabilityOf(next.Init) < repeatable {
			return false
		}
	}
	return false
}

func continuesLine(s ctree.Stmt) bool {
	v, ok := s.(*ctree.Var)
	return ok && v.Joined || isTrailingComment(s)
}
