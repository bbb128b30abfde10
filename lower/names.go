// The names of locals. The user's stay unless C would misread them; ours hide nothing.

package lower

import (
	"slices"
	"strconv"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

type namer struct {
	reserved func(string) bool
	visible  []*ctree.Symbol // the user's names in scope, the innermost last
	hiding   map[string]int  // how many of visible have each name
	frame    int             // where the innermost scope begins in visible
	taken    map[string]bool
	pending  []*ctree.Symbol // the user's that are to be renamed
	ours     []invented
	depth    int // how many of ours are in scope
	labels   []*ctree.Symbol
	lists    []*[]ctree.Stmt // those that declare something
	loops    []*ctree.Loop   // likewise
	uses     ctree.Uses
}

// invented is a variable of ours, with the number of others that are in scope at its declaration.
type invented struct {
	sym   *ctree.Symbol
	depth int
}

// nameLocals settles the names in a function, and marks as used what is never read.
func nameLocals(signature *ctree.Type, body *ctree.Block, reserved func(string) bool) {
	n := &namer{reserved: reserved, hiding: map[string]int{}, taken: map[string]bool{}}
	n.uses = n.use
	for _, p := range signature.Params {
		n.uses.Type(p.Type)
		n.declare(p.Sym)
	}
	n.list(&body.Stmts)
	n.rename(n.pending, n.taken)
	n.nameOurs()
	n.renameLabels()
	for _, list := range n.lists {
		*list = settled(*list)
	}
	for _, loop := range n.loops {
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
			if info := localOf(v.Sym); info.enumValue != nil {
				enumerator := &ctree.Enumerator{Sym: v.Sym, Value: info.enumValue}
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
	if info := localOf(v.Sym); !info.generated || info.reads != 1 || v.Init == nil || stabilityOf(v.Init) < repeatable {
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
		if !localOf(next.Sym).generated || next.Init == nil || stabilityOf(next.Init) < repeatable {
			return false
		}
	}
	return false
}

func continuesLine(s ctree.Stmt) bool {
	v, ok := s.(*ctree.Var)
	return ok && v.Joined || isTrailingComment(s)
}

func (n *namer) declare(sym *ctree.Symbol) {
	if info := localOf(sym); info.generated {
		info.renamed = true
		n.ours = append(n.ours, invented{sym, n.depth})
		n.depth++
		return
	}
	if n.reserved(sym.Name) || n.inFrame(sym.Name) {
		n.postpone(sym)
		return
	}
	n.taken[sym.Name] = true
	n.hiding[sym.Name]++
	n.visible = append(n.visible, sym)
}

func (n *namer) inFrame(name string) bool {
	return n.hiding[name] > 0 && slices.ContainsFunc(n.visible[n.frame:], func(s *ctree.Symbol) bool { return s.Name == name })
}

func (n *namer) postpone(sym *ctree.Symbol) {
	if info := localOf(sym); !info.renamed {
		info.renamed = true
		n.pending = append(n.pending, sym)
	}
}

func (n *namer) use(sym *ctree.Symbol) {
	if info := localOf(sym); info != nil {
		info.reads++
	}
	n.mention(sym)
}

// mention renames the variables that hide sym at this point.
func (n *namer) mention(sym *ctree.Symbol) {
	hiders := n.hiding[sym.Name]
	if info := localOf(sym); info == nil {
		n.taken[sym.Name] = true
	} else if info.renamed || hiders == 1 {
		return
	}
	for i := len(n.visible) - 1; hiders > 0 && n.visible[i] != sym; i-- {
		if n.visible[i].Name == sym.Name {
			n.postpone(n.visible[i])
			hiders--
		}
	}
}

func (n *namer) scope(visit func()) {
	outer, depth := n.frame, n.depth
	n.frame = len(n.visible)
	visit()
	for _, sym := range n.visible[n.frame:] {
		n.hiding[sym.Name]--
	}
	n.visible, n.frame, n.depth = n.visible[:n.frame], outer, depth
}

func (n *namer) block(b *ctree.Block) { n.scope(func() { n.list(&b.Stmts) }) }

func (n *namer) list(list *[]ctree.Stmt) {
	declares := false
	for _, s := range *list {
		_, isVar := s.(*ctree.Var)
		declares = declares || isVar
		n.stmt(s)
	}
	if declares {
		n.lists = append(n.lists, list)
	}
}

func (n *namer) stmt(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Var:
		n.uses.Type(s.Type)
		n.declare(s.Sym)
		n.uses.Expr(s.Init)
		n.uses.Expr(localOf(s.Sym).enumValue)
	case *ctree.ExprStmt:
		n.discarded(s.X)
	case *ctree.Block:
		n.block(s)
	case *ctree.If:
		n.uses.Expr(s.Cond)
		n.block(s.Then)
		n.stmt(s.Else)
	case *ctree.Loop:
		n.scope(func() { n.loop(s) })
	case *ctree.DoWhile:
		n.block(s.Body)
		n.uses.Expr(s.Cond)
	case *ctree.Switch:
		n.uses.Expr(s.Cond)
		n.block(s.Body)
	case *ctree.Label:
		n.labels = append(n.labels, s.Sym)
	default:
		n.uses.Stmt(s)
	}
}

func (n *namer) loop(s *ctree.Loop) {
	for _, init := range s.Init {
		n.stmt(init)
	}
	if len(s.Init) > 0 {
		n.loops = append(n.loops, s)
	}
	n.uses.Expr(s.Cond)
	n.uses.Expr(s.Post)
	n.block(s.Body)
}

// discarded visits an expression statement. The variable that it assigns to is not read.
func (n *namer) discarded(x ctree.Expr) {
	assign, ok := x.(*ctree.Binary)
	if !ok || assign.Op != "=" {
		n.uses.Expr(x)
		return
	}
	n.target(assign.X)
	n.uses.Expr(assign.Y)
}

func (n *namer) target(x ctree.Expr) {
	switch x := x.(type) {
	case *ctree.Symbol:
		n.mention(x)
	case *ctree.Member:
		n.target(x.X)
	case *ctree.Index:
		if isLocalArray(x.X) || isLocalMember(x.X) {
			n.target(x.X)
		} else {
			n.uses.Expr(x.X)
		}
		n.uses.Expr(x.Index)
	default:
		n.uses.Expr(x)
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

func (n *namer) renameLabels() {
	if len(n.labels) == 0 {
		return
	}
	taken := map[string]bool{}
	var ours []*ctree.Symbol
	for _, sym := range n.labels {
		if sym.Local || n.reserved(sym.Name) {
			ours = append(ours, sym)
		} else {
			taken[sym.Name] = true
		}
	}
	n.rename(ours, taken)
}

// nameOurs names the variables of ours. A name is free again where its variable has gone out of scope.
func (n *namer) nameOurs() {
	type use struct {
		name, stem string
		previous   int
	}
	var open []use
	last := map[string]int{}
	for _, v := range n.ours {
		for ; len(open) > v.depth; open = open[:len(open)-1] {
			ended := open[len(open)-1]
			n.taken[ended.name], last[ended.stem] = false, ended.previous
		}
		stem := stemOf(v.sym.Name)
		previous := last[stem]
		v.sym.Name = n.fresh(stem, n.taken, last)
		open = append(open, use{v.sym.Name, stem, previous})
	}
}

func (n *namer) rename(symbols []*ctree.Symbol, taken map[string]bool) {
	last := map[string]int{}
	for _, sym := range symbols {
		sym.Name = n.fresh(stemOf(sym.Name), taken, last)
	}
}

// fresh takes the name stem, with a number if it needs one. last has the number that each stem was given last.
func (n *namer) fresh(stem string, taken map[string]bool, last map[string]int) string {
	base := stem
	if n.reserved(base) {
		base += "_"
	}
	name := base
	for taken[name] || n.reserved(name) {
		last[stem]++
		name = numbered(base, last[stem]+1)
	}
	taken[name] = true
	return name
}

func stemOf(hint string) string {
	stem := strings.TrimLeft(hint, "_")
	if stem == "" || isDigit(stem[0]) {
		return "tmp" + stem
	}
	return stem
}

func numbered(stem string, n int) string {
	if isDigit(stem[len(stem)-1]) {
		stem += "_"
	}
	return stem + strconv.Itoa(n)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
