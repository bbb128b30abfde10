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
	// size counts the atoms, and ways the alternatives of the disjunctive normal form.
	size, ways int
}

// join returns "a op b", or the one of them that is a constraint.
func (c *checker) join(op token.Kind, a, b *normalForm) *normalForm {
	if a == nil {
		return b
	}
	if b == nil {
		return a
	}
	form := &normalForm{op: op, left: a, right: b, pos: a.pos, size: a.size + b.size, ways: a.ways + b.ways}
	if op == token.AndAnd {
		form.ways = int(min(int64(a.ways)*int64(b.ways), maxConstraintSize+1))
	}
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
	return &normalForm{atom: atom, pos: c.pos(at), size: 1, ways: 1}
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
	c.checkConstraintSize(a.ways, a.pos)
	return all(a.alternatives(), b.holdsGiven)
}

// alternatives returns the disjunctive normal form.
func (n *normalForm) alternatives() [][]*types.Term {
	switch n.op {
	case token.OrOr:
		return append(n.left.alternatives(), n.right.alternatives()...)
	case token.AndAnd:
		var product [][]*types.Term
		right := n.right.alternatives()
		for _, l := range n.left.alternatives() {
			for _, r := range right {
				product = append(product, slices.Concat(l, r))
			}
		}
		return product
	default:
		return [][]*types.Term{{n.atom}}
	}
}

func (n *normalForm) holdsGiven(atoms []*types.Term) bool {
	switch n.op {
	case token.OrOr:
		return n.left.holdsGiven(atoms) || n.right.holdsGiven(atoms)
	case token.AndAnd:
		return n.left.holdsGiven(atoms) && n.right.holdsGiven(atoms)
	default:
		return slices.Contains(atoms, n.atom)
	}
}
