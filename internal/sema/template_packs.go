package sema

// Parameter packs and their expansion ([temp.variadic]).

import (
	"slices"
	"strconv"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// variablePack is a function parameter pack or a pack of init-captures.
type variablePack struct {
	types.Decl
	elems   []types.Entity
	open    bool         // its last element stands for any number
	element types.Entity // what it stands for outside any expansion, under a rebinding
}

// expansion is one step of the expansion of a pattern.
type expansion struct {
	outer *expansion
	packs []types.Entity
	index int // -1 if packs of known and unknown length meet
}

func (p *variablePack) numberElements() {
	for i, e := range p.elems {
		if p.Name != "" && len(p.elems) > 1 {
			e.Declared().Name = p.Name + strconv.Itoa(i)
		}
	}
}

func packLength(pack types.Entity) (n int, open bool) {
	if p, ok := pack.(*variablePack); ok {
		return len(p.elems), p.open
	}
	args := pack.(*boundParam).arg.Pack
	return len(args), slices.ContainsFunc(args, isExpansion)
}

func isOpenAt(pack types.Entity, i int) bool {
	if p, ok := pack.(*variablePack); ok {
		return p.open && i == len(p.elems)-1
	}
	return isExpansion(pack.(*boundParam).arg.Pack[i])
}

func isPack(e types.Entity) bool {
	p, isParam := e.(*boundParam)
	_, isVariables := e.(*variablePack)
	return isVariables || isParam && p.param.Pack
}

func (c *checker) hasPacks(pattern ast.Node) bool { return len(c.packs[pattern]) > 0 }

// packsIn returns the packs that the expansion of pattern steps through.
func (c *checker) packsIn(pattern ast.Node) []types.Entity {
	names := c.packs[pattern]
	if len(names) == 0 {
		failNoPacks(c.pos(pattern))
	}
	packs := make([]types.Entity, len(names))
	for i, name := range names {
		packs[i] = c.lookupLocal(name)
		if !isPack(packs[i]) { // its declaration had an error
			panic(reported())
		}
	}
	return packs
}

func failNoPacks(pos source.Pos) {
	fail(pos, "the pattern of this expansion contains no parameter pack")
}

func isExpanded(arg *ast.TemplateArg) bool {
	return arg.Expand || arg.Type != nil && arg.Type.Decl.Pack
}

func firstPart(n *ast.Name) *ast.NamePart {
	if len(n.Qualifier) > 0 {
		return n.Qualifier[0]
	}
	return n.Last
}

// expand calls each once for every element of the packs in pattern. An open element stands for any number.
func (c *checker) expand(pattern ast.Node, each func(open bool)) {
	packs := c.packsIn(pattern)
	length, open := packLength(packs[0])
	uneven := false
	for _, p := range packs[1:] {
		n, unknown := packLength(p)
		uneven, open = uneven || n != length || unknown != open, open || unknown
	}
	switch {
	case uneven && !open:
		fail(c.pos(pattern), "the packs of this expansion have different lengths")
	case uneven:
		c.atElement(packs, -1, func() { each(true) })
	default:
		for i := range length {
			c.atElement(packs, i, func() { each(isOpenAt(packs[0], i)) })
		}
	}
}

// of returns the innermost step, from e outwards, that expands pack, or nil.
func (e *expansion) of(pack types.Entity) *expansion {
	for e != nil && !slices.Contains(e.packs, pack) {
		e = e.outer
	}
	return e
}

// elementIndex returns which element of pack the innermost expansion of it has reached, or -1 if that is unknown.
func (c *checker) elementIndex(pack types.Entity, pos source.Pos) int {
	step := c.expanding.of(pack)
	if step == nil {
		failUnexpanded(pack.Declared().Name, pos)
	}
	if step.index >= 0 { // packLength walks the pack, which would make an expansion quadratic
		return step.index
	}
	if n, open := packLength(pack); open {
		return n - 1
	}
	return step.index
}

func failUnexpanded(name string, pos source.Pos) {
	fail(pos, "the parameter pack '%s' is not expanded with '...'", name)
}

// argumentOf returns the argument that p stands for here.
func (c *checker) argumentOf(p *boundParam, pos source.Pos) types.Arg {
	switch {
	case !p.param.Pack:
		return *p.arg
	case p.element != nil && c.expanding.of(p) == nil:
		return *p.element
	}
	return c.packElement(*p.arg, c.elementIndex(p, pos), p.param.Kind)
}

// packElement returns element i of a pack, or a term for any of its elements if i is -1.
func (c *checker) packElement(pack types.Arg, i int, kind types.ArgKind) types.Arg {
	if i < 0 || i >= len(pack.Pack) {
		return types.Arg{Kind: kind, Type: c.terms.Type(types.Term{Op: types.ElementTerm, Name: "<element>", Operands: pack.Pack})}
	}
	arg := pack.Pack[i]
	if isExpansion(arg) {
		arg.Type = arg.Type.Elem
	}
	return arg
}

func (c *checker) elementOf(p *variablePack, pos source.Pos) types.Entity {
	if p.element != nil && c.expanding.of(p) == nil {
		return p.element
	}
	i := c.elementIndex(p, pos)
	if i < 0 {
		panic(dependentValue{})
	}
	return p.elems[i]
}
