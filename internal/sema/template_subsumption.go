package sema

// The ordering of declarations by their constraints ([temp.constr.order]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/types"
)

// normalForm is a constraint in normal form ([temp.constr.normal]); nil is no constraint.
type normalForm struct {
	op          token.Kind // AndAnd or OrOr; EOF for an atom
	left, right *normalForm
	atom        *types.Term // identifies the expression and its parameter mapping
	pos         source.Pos
	size        int // the number of atoms
}

// join returns "a op b", or the one of them that is a constraint.
func (c *checker) join(op token.Kind, a, b *normalForm) *normalForm {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	form := &normalForm{op: op, left: a, right: b, pos: a.pos, size: a.size + b.size}
	c.checkConstraintSize(form.size, form.pos)
	return form
}

func (c *checker) normalize(x ast.Expr) *normalForm {
	switch x := x.(type) {
	case nil:
		return nil
	case *ast.Paren:
		return c.normalize(x.X)
	case *ast.Binary:
		if x.Op == token.AndAnd || x.Op == token.OrOr {
			return c.join(x.Op, c.normalize(x.X), c.normalize(x.Y))
		}
	case *ast.NameExpr:
		if q := c.resolveQualifier(x.Name, false); q.dependent == nil {
			if t, ok := c.lookupPart(q, x.Name.Last, false).entity().(*template); ok && t.kind == conceptTemplate {
				return c.normalConcept(x.Name, nil)
			}
		}
	}
	return c.atom(x, c.termOf(x))
}

// atom returns an atomic constraint. Two are identical if they are one appearance of an expression, with
// equivalent arguments in it ([temp.constr.atomic]/2).
func (c *checker) atom(at ast.Node, term types.Arg) *normalForm {
	atom := c.terms.Intern(types.Term{Op: types.UniqueTerm, Index: int(at.Range().Begin), Operands: []types.Arg{term}})
	return &normalForm{atom: atom, pos: c.pos(at), size: 1}
}

func (c *checker) normalConcept(n *ast.Name, first *types.Type) (form *normalForm) {
	t := c.namedConcept(n)
	c.normalizingAt(c.bind(t.head, c.conceptArgs(t, n, first)), func() { form = c.normalize(t.constraint) })
	return form
}

// normalizingAt runs work at p, where whatever cannot be evaluated stays a term.
func (c *checker) normalizingAt(p place, work func()) {
	p.depth = max(p.depth, 1)
	c.under(environment{p, mode{noAccess: true}}, func() { c.vanishedIn(work) })
}

func (c *checker) normalHead(h *head) *normalForm {
	if h.normal == nil && h.isConstrained() {
		args := h.selfArgs()
		h.normal = c.normalHeadAt(h, c.bind(h, args), args)
	}
	return h.normal
}

// normalHeadAt normalizes the constraints of h at a place where its parameters stand for args.
func (c *checker) normalHeadAt(h *head, at place, args []types.Arg) (form *normalForm) {
	c.normalizingAt(at, func() {
		for i, p := range h.params {
			if c.hasPacks(p.constraint) { // a fold, which is an atom
				form = c.join(token.AndAnd, form, c.atom(p.constraint, c.typeConstraintTerm(p.constraint)))
			} else if p.constraint != nil {
				form = c.join(token.AndAnd, form, c.normalConcept(p.constraint, patternOfPack(types.Flatten(args[i : i+1])[0].Type)))
			}
		}
		form = c.join(token.AndAnd, form, c.normalize(h.requires))
	})
	return form
}

func (c *checker) normalFunction(f *types.Func) (form *normalForm) {
	if f.Template != nil {
		t := c.templates[f.Template]
		form, f = c.normalHead(t.head), c.patternOf(t)
	}
	info := c.funcs[f]
	if info.normal == nil && info.trailingRequires() != nil {
		c.normalizingAt(info.first.ctx.inside(info.first.proto.scope), func() { info.normal = c.normalize(info.trailingRequires()) })
	}
	return c.join(token.AndAnd, form, info.normal)
}

func (c *checker) moreConstrained(a, b *types.Func) bool {
	return c.stricter(c.normalFunction(a), c.normalFunction(b))
}

func (c *checker) stricter(a, b *normalForm) bool { return c.subsumes(a, b) && !c.subsumes(b, a) }

// subsumes implements [temp.constr.order]/1: each way to satisfy a satisfies b.
func (c *checker) subsumes(a, b *normalForm) bool {
	if a == nil || b == nil {
		return b == nil
	}
	p := &proof{checker: c, known: map[*types.Term]bool{}}
	open, _ := p.assume(a, nil)
	return p.follows(b, open)
}

// proof shows that one constraint implies another. It splits only those disjunctions that bear on the goal:
// the disjunctive normal form of a range concept has millions of alternatives.
type proof struct {
	*checker
	known map[*types.Term]bool // the atoms that are assumed to hold
	cases int
}

// assume makes the atoms that n requires known, and adds its disjunctions to open. It returns the new atoms too.
func (p *proof) assume(n *normalForm, open []*normalForm) ([]*normalForm, []*types.Term) {
	var added []*types.Term
	var visit func(n *normalForm)
	visit = func(n *normalForm) {
		switch {
		case n.op == token.OrOr:
			open = append(open, n)
		case n.op == token.AndAnd:
			visit(n.left)
			visit(n.right)
		case !p.known[n.atom]:
			p.known[n.atom], added = true, append(added, n.atom)
		}
	}
	visit(n)
	return open, added
}

// follows reports whether goal holds, whichever side of each open disjunction does.
func (p *proof) follows(goal *normalForm, open []*normalForm) bool {
	if goal.op == token.AndAnd {
		return p.follows(goal.left, open) && p.follows(goal.right, open)
	}
	if p.holds(goal) {
		return true
	}
	wanted := func(atom *types.Term) bool {
		return !p.known[atom] && goal.anyAtom(func(other *types.Term) bool { return other == atom })
	}
	i := slices.IndexFunc(open, func(n *normalForm) bool { return !p.holds(n) && n.anyAtom(wanted) })
	if i < 0 {
		return false
	}
	p.cases++
	p.checkConstraintSize(p.cases, goal.pos)
	return all([]*normalForm{open[i].left, open[i].right}, func(side *normalForm) bool {
		rest, added := p.assume(side, slices.Clip(open[i+1:]))
		follows := p.follows(goal, rest)
		for _, atom := range added {
			delete(p.known, atom)
		}
		return follows
	})
}

func (p *proof) holds(n *normalForm) bool {
	switch n.op {
	case token.OrOr:
		return p.holds(n.left) || p.holds(n.right)
	case token.AndAnd:
		return p.holds(n.left) && p.holds(n.right)
	default:
		return p.known[n.atom]
	}
}

func (n *normalForm) anyAtom(test func(*types.Term) bool) bool {
	if n.atom != nil {
		return test(n.atom)
	}
	return n.left.anyAtom(test) || n.right.anyAtom(test)
}
