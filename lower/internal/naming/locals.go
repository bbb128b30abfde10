// This file names the locals of a function. The user's stay unless C would misread them; ours hide nothing.

package naming

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/ctree"
)

// Local is what naming knows about a parameter or local variable. The Owner of its symbol embeds one.
type Local struct {
	Generated bool       // its name is only a hint
	EnumValue ctree.Expr // set if it will be an enumerator with this value

	renamed bool
}

func (l *Local) local() *Local { return l }

func localOf(sym *ctree.Symbol) *Local {
	if owner, ok := sym.Owner.(interface{ local() *Local }); ok && sym.Local {
		return owner.local()
	}
	return nil
}

// namer follows the scopes of one function.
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
	uses     ctree.Uses
}

// invented is a variable of ours, with the number of others that are in scope at its declaration.
type invented struct {
	sym   *ctree.Symbol
	depth int
}

// Locals settles the names of the parameters, variables and labels of a function.
func (n *Names) Locals(signature *ctree.Type, body *ctree.Block) {
	walk := &namer{reserved: n.Reserved, hiding: map[string]int{}, taken: map[string]bool{}}
	walk.uses = walk.mention
	for _, p := range signature.Params {
		walk.uses.Type(p.Type)
		walk.declare(p.Sym)
	}
	walk.list(body.Stmts)
	walk.rename(walk.pending, walk.taken)
	walk.nameOurs()
	walk.renameLabels()
}

// FlatLocals is Locals for a generated function whose variables all stand in its outermost block and have no Local.
func (n *Names) FlatLocals(f *ctree.Func) {
	used := Set{}
	ctree.Uses(func(sym *ctree.Symbol) {
		if !sym.Local {
			used[sym.Name] = 1
		}
	}).Stmt(f)
	name := func(sym *ctree.Symbol) { sym.Name = used.Add(n.unreserved(cmp.Or(sym.Name, "arg"))) }
	for _, p := range f.Type.Params {
		name(p.Sym)
	}
	for _, s := range f.Body.Stmts {
		if v, ok := s.(*ctree.Var); ok {
			name(v.Sym)
		}
	}
}

func (n *namer) declare(sym *ctree.Symbol) {
	if info := localOf(sym); info.Generated {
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

func (n *namer) block(b *ctree.Block) { n.scope(func() { n.list(b.Stmts) }) }

func (n *namer) list(list []ctree.Stmt) {
	for _, s := range list {
		n.stmt(s)
	}
}

func (n *namer) loop(s *ctree.Loop) {
	n.list(s.Init)
	n.uses.Expr(s.Cond)
	n.uses.Expr(s.Post)
	n.block(s.Body)
}

func (n *namer) stmt(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Var:
		n.uses.Type(s.Type)
		n.declare(s.Sym)
		n.uses.Expr(s.Init)
		n.uses.Expr(localOf(s.Sym).EnumValue)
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
		stem := StemOf(v.sym.Name)
		previous := last[stem]
		v.sym.Name = n.fresh(stem, n.taken, last)
		open = append(open, use{v.sym.Name, stem, previous})
	}
}

func (n *namer) rename(symbols []*ctree.Symbol, taken map[string]bool) {
	last := map[string]int{}
	for _, sym := range symbols {
		sym.Name = n.fresh(StemOf(sym.Name), taken, last)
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

// StemOf returns hint as the start of a name that C does not reserve.
func StemOf(hint string) string {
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
