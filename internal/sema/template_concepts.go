package sema

// Constraints: satisfaction and requires-expressions ([temp.constr]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// headSatisfied reports whether args satisfy the constraints in the head h of t.
func (c *checker) headSatisfied(t *template, h *head, args []types.Arg, pos source.Pos) bool {
	return !h.isConstrained() || c.satisfiedAt(t, h, c.bind(h, args), args, pos)
}

// satisfiedAt is headSatisfied at a place where the parameters of h stand for args.
func (c *checker) satisfiedAt(t *template, h *head, at place, args []types.Arg, pos source.Pos) bool {
	holds := true
	err := c.substitute(t, pos, at, func() {
		for i, p := range h.params {
			if p.constraint != nil {
				holds = holds && c.constrainsAll(p.constraint, types.Flatten(args[i:i+1]))
			}
		}
		holds = holds && (h.requires == nil || c.satisfied(h.requires))
	})
	return err == nil && holds
}

// constrainsAll reports whether each of args satisfies the concept n, whose own packs keep step with them.
func (c *checker) constrainsAll(n *ast.Name, args []types.Arg) bool {
	if !c.hasPacks(n) {
		return all(args, func(a types.Arg) bool { return c.typeConstraint(n, a.Type) })
	}
	holds, i := true, 0
	c.expand(n, func(bool) {
		holds = holds && i < len(args) && c.typeConstraint(n, args[i].Type)
		i++
	})
	return holds && i == len(args)
}

// constraintsHold reports whether the trailing requires-clause of a function is satisfied.
func (c *checker) constraintsHold(info *funcInfo) bool {
	first := info.first
	if info.constraints == declared && first.decl != nil && first.decl.Requires != nil {
		info.constraints = failed
		if first.ctx.scope = first.proto.scope; first.proto.owner != nil && info.closure == nil {
			first.ctx.this = first.proto.owner.Qualified(info.Type.Sig.Quals)
		}
		holds := false
		if c.substitute(&template{Template: types.Template{Decl: info.Decl}}, info.Pos, first.ctx, func() { holds = c.satisfied(first.decl.Requires) }) == nil && holds {
			info.constraints = defined
		}
	}
	return info.constraints != failed
}

// satisfied evaluates a constraint-expression, in which a substitution failure means false.
func (c *checker) satisfied(x ast.Expr) bool {
	switch x := x.(type) {
	case *ast.Paren:
		return c.satisfied(x.X)
	case *ast.Binary:
		if x.Op == token.AndAnd {
			return c.satisfied(x.X) && c.satisfied(x.Y)
		}
		if x.Op == token.OrOr {
			return c.satisfied(x.X) || c.satisfied(x.Y)
		}
	}
	var e typed.Expr
	if c.probe(func() { e = c.rvalue(c.expr(x)) }) != nil {
		return false
	}
	holds := false
	if !c.guard(func() {
		if typeOf(e).Kind != types.Bool {
			fail(c.pos(x), "the constraint has type '%s', not 'bool'", typeOf(e))
		}
		holds = c.intValue(e, "the constraint") != 0
	}) {
		panic(reported())
	}
	return holds
}

func (c *checker) namedConcept(n *ast.Name) *template {
	t, ok := c.lookupPart(c.resolveQualifier(n, false), n.Last, false).entity().(*template)
	if !ok || t.kind != conceptTemplate {
		fail(c.pos(n), "'%s' is not a concept", n.Last.Ident)
	}
	return t
}

// conceptArgs returns the arguments of the concept that n names, after first if that is given.
func (c *checker) conceptArgs(t *template, n *ast.Name, first *types.Type) []types.Arg {
	written := c.writtenArgs(n.Last.Args)
	if first != nil {
		written = slices.Insert(written, 0, writtenArg{Arg: types.Arg{Type: first}, pos: c.pos(n)})
	}
	return c.matchArgs(t, written, c.pos(n))
}

// typeConstraint reports whether subject satisfies the concept that n names.
func (c *checker) typeConstraint(n *ast.Name, subject *types.Type) bool {
	t := c.namedConcept(n)
	return c.conceptHolds(t, c.conceptArgs(t, n, subject), c.pos(n))
}

func (c *checker) conceptHolds(t *template, args []types.Arg, pos source.Pos) bool {
	if types.AnyDependent(args) {
		panic(dependentValue{})
	}
	known, ok := t.find(args)
	if !ok {
		holds := false
		if known.args = args; c.substitute(t, pos, c.bind(t.head, args), func() { holds = c.satisfied(t.constraint) }) == nil && holds {
			known.entity = t
		}
		if holds || !slices.ContainsFunc(args, c.mentionsIncomplete) {
			t.remember(known)
		}
	}
	return known.entity != nil
}

// requiresExpr evaluates a requires-expression ([expr.prim.req]).
func (c *checker) requiresExpr(x *ast.Requires) typed.Expr {
	if c.depth > 0 {
		panic(dependentValue{})
	}
	holds := true
	check := func() {
		c.asUnevaluated(func() {
			proto := c.declareParameters(&ast.DeclOp{Params: x.Params})
			c.inScope(proto.scope, func() { holds = all(x.Requirements, c.requirementMet) })
		})
	}
	var err *diag.Diagnostic
	if c.inTemplate {
		err = c.substitute(&template{Template: types.Template{Decl: types.Decl{Name: "requires"}}}, c.pos(x), c.place, check)
	} else {
		check()
	}
	return folded(boolLit(holds && err == nil, c.pos(x)), nil)
}

func (c *checker) requirementMet(r *ast.Requirement) bool {
	switch {
	case r.Type != nil:
		c.namedType(r.Type, false)
		return true
	case r.Nested:
		return c.satisfied(r.X)
	}
	e := c.resolved(c.expr(r.X))
	whole := c.discarded(e) // which needs the destructor of a temporary
	if r.Noexcept && c.initCanThrow(whole) {
		return false
	}
	return r.Constraint == nil || c.typeConstraint(r.Constraint, referenceType(e))
}
