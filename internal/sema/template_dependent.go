package sema

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// Dependent types. They serve only as patterns: to deduce against, to order, and to match redeclarations.
// Whatever cannot be deduced from is a term; template_term.go makes those of expressions.

// origin is where the expression behind a dependent type or value is written. Substitution checks it again there.
type origin struct {
	c    *checker
	node ast.Node // an expression, or the part of a name that is a splice
	at   place
	// isDecltype says that the type of the expression is meant, not its value.
	isDecltype bool
}

func (o *origin) String() string {
	if o.isDecltype {
		return "decltype(" + o.c.spelling(o.node) + ")"
	}
	return o.c.spelling(o.node)
}

// withOrigin returns the term t, which node spells here.
func (c *checker) withOrigin(t *types.Type, node ast.Node, isDecltype bool) *types.Type {
	pattern := *t.Pattern
	pattern.Origin = &origin{c: c, node: node, at: c.frozen(), isDecltype: isDecltype}
	return &types.Type{Kind: types.Dependent, IsDependent: true, Pattern: &pattern}
}

// dependentValue describes the expression x, whose value is unknown: as a parameter if it is just that.
func (c *checker) dependentValue(x ast.Expr) *types.Type {
	term := c.termOf(x)
	switch {
	case !term.IsDependent():
		term = c.operatorTerm("()", term)
	case term.Type.Kind == types.Parameter:
		return term.Type
	}
	return c.withOrigin(term.Type, x, false)
}

// dependentDecltype describes decltype(x), where the type of x is unknown.
func (c *checker) dependentDecltype(x ast.Expr) *types.Type {
	keyword := "decltype"
	if _, parenthesized := x.(*ast.Paren); parenthesized {
		keyword = "decltype()"
	}
	return c.withOrigin(c.operatorTerm(keyword, c.termOf(x)).Type, x, true)
}

// dependentSplice describes the type that a splice with an unknown operand designates.
func (c *checker) dependentSplice(part *ast.NamePart) *types.Type {
	operands := append([]types.Arg{c.termOf(part.Splice)}, c.argumentsOf(part)...)
	return c.withOrigin(c.operatorTerm("[::]", operands...).Type, part, false)
}

// uniqueType returns a dependent type that is equivalent to no other, for what is written at n.
func (c *checker) uniqueType(name string, n ast.Node) *types.Type {
	return c.terms.Type(types.Term{Op: types.UniqueTerm, Name: name, Index: int(n.Range().Begin)})
}

// dependentMember returns the type "typename owner::part".
func (c *checker) dependentMember(owner *types.Type, part *ast.NamePart) *types.Type {
	return c.memberTerm(owner, part.Ident, c.argumentsOf(part))
}

// memberTerm describes a member of owner. args is empty, or one pack with its template arguments.
func (c *checker) memberTerm(owner *types.Type, name string, args []types.Arg) *types.Type {
	operands := append([]types.Arg{{Type: owner.Unqualified()}}, args...)
	return c.terms.Type(types.Term{Op: types.MemberTerm, Name: name, Operands: operands})
}

// argumentsOf returns the template arguments of part as the one operand of a term, or nil if it has none.
func (c *checker) argumentsOf(part *ast.NamePart) []types.Arg {
	if !part.HasArgs {
		return nil
	}
	return []types.Arg{{Kind: types.PackArg, Pack: c.ownTypedArgs(c.writtenArgs(part.Args))}}
}

// unappliedTemplate describes a use of t whose arguments cannot be matched with its parameters yet.
func (c *checker) unappliedTemplate(t *template, args []types.Arg) *types.Type {
	return c.terms.Type(types.Term{Op: types.TemplateTerm, Entity: &t.Template, Operands: types.Flatten(args)})
}

// dependentSpecialization applies an unknown template to args.
func (c *checker) dependentSpecialization(unknown *types.Type, args []types.Arg) *types.Type {
	if unknown.Kind == types.Parameter {
		return &types.Type{Kind: types.Specialization, IsDependent: true, Pattern: &types.Pattern{Param: unknown.Param, Args: args}}
	}
	list := types.Arg{Kind: types.PackArg, Pack: args}
	if unknown.Term.Op == types.MemberTerm {
		return c.memberTerm(unknown.Operands[0].Type, unknown.Term.Name, []types.Arg{list})
	}
	return c.terms.Type(types.Term{Op: types.AppliedTerm, Name: unknown.Term.Name, Operands: []types.Arg{{Kind: types.TemplateArg, Type: unknown}, list}})
}

// noteVanished records the terms in an alias template's arguments that are missing from the type it names, as
// with void_t. Their substitution can still fail, so they tell declarations apart ([temp.alias]/3).
func (c *checker) noteVanished(args []types.Arg, named *types.Type) {
	types.InspectPatterns(args, func(t *types.Type) bool {
		if t.Kind != types.Dependent {
			return true
		}
		kept := false
		types.InspectPattern(named, func(inner *types.Type) bool {
			kept = kept || inner.Kind == types.Dependent && inner.Term == t.Term
			return !kept
		})
		if !kept {
			c.vanished = append(c.vanished, t.Unqualified())
		}
		return false
	})
}

// vanishedIn runs work, and returns the terms that noteVanished recorded meanwhile.
func (c *checker) vanishedIn(work func()) []*types.Type {
	start := len(c.vanished)
	work()
	terms := slices.Clone(c.vanished[start:])
	c.vanished = c.vanished[:start]
	return terms
}
