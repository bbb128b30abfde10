package sema

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// The terms of expressions: their structure, with each name replaced by what it means ([temp.over.link]/5).
// Nothing is checked or evaluated here.

func valueTerm(t *types.Type) types.Arg { return types.Arg{Kind: types.ValueArg, Type: t} }

func (c *checker) term(t types.Term) types.Arg { return valueTerm(c.terms.Type(t)) }

func (c *checker) operatorTerm(name string, operands ...types.Arg) types.Arg {
	return c.term(types.Term{Op: types.OperatorTerm, Name: name, Operands: operands})
}

func listTerm(elems []types.Arg) types.Arg { return types.Arg{Kind: types.PackArg, Pack: elems} }

// termOf returns the term of x, which may be nil.
func (c *checker) termOf(x ast.Expr) types.Arg {
	switch x := x.(type) {
	case nil:
		return listTerm(nil)
	case *ast.Literal:
		return c.literalTerm(x)
	case *ast.NameExpr:
		return c.nameTerm(x.Name, false)
	case *ast.Paren:
		return c.termOf(x.X)
	case *ast.This:
		return c.operatorTerm("this")
	case *ast.Unary:
		if x.Postfix {
			return c.operatorTerm("postfix "+x.Op.String(), c.termOf(x.X))
		}
		return c.operatorTerm(x.Op.String(), c.termOf(x.X))
	case *ast.Binary:
		return c.operatorTerm(x.Op.String(), c.termOf(x.X), c.termOf(x.Y))
	case *ast.Conditional:
		return c.operatorTerm("?:", c.termOf(x.Cond), c.termOf(x.Then), c.termOf(x.Else))
	case *ast.Call:
		if name, ok := x.Fn.(*ast.NameExpr); ok {
			return c.operatorTerm("call", c.nameTerm(name.Name, true), c.termsOf(x.Args))
		}
		return c.operatorTerm("call", c.termOf(x.Fn), c.termsOf(x.Args))
	case *ast.Index:
		return c.operatorTerm("[]", c.termOf(x.X), c.termOf(x.Index))
	case *ast.Member:
		return c.operatorTerm(choose(x.Arrow, "->", "."), c.termOf(x.X), c.memberNameTerm(x.Name))
	case *ast.Cast:
		return c.operatorTerm("cast "+x.Keyword.String(), c.typeTerm(x.Type), c.termOf(x.X))
	case *ast.Construct:
		return c.operatorTerm("construct", c.typeTerm(&ast.TypeID{Span: x.Span, Spec: x.Type, Decl: &ast.Declarator{}}), c.initTerm(x.Init))
	case *ast.InitList:
		return c.operatorTerm("{}", c.termsOf(x.Elems))
	}
	return c.rareTerm(x)
}

func (c *checker) rareTerm(x ast.Expr) types.Arg {
	switch x := x.(type) {
	case *ast.Designated:
		return c.operatorTerm("."+x.Ident+choose(x.Direct, "", "="), c.termOf(x.X))
	case *ast.Query:
		return c.operatorTerm(x.Keyword.String(), c.typeTerm(x.Type), c.termOf(x.X))
	case *ast.SizeofPack:
		return c.sizeofPackTerm(x)
	case *ast.New:
		return c.operatorTerm(choose(x.Global, "::new", "new"), c.termsOf(x.Placement), c.typeTerm(x.Type), c.initTerm(x.Init))
	case *ast.Delete:
		return c.operatorTerm(choose(x.Global, "::delete", "delete")+choose(x.Array, "[]", ""), c.termOf(x.X))
	case *ast.Throw:
		return c.operatorTerm("throw", c.termOf(x.X))
	case *ast.Fold:
		pattern, first, leftward := c.foldOperands(x)
		return c.operatorTerm(choose(leftward, "right fold ", "left fold ")+x.Op.String(), listTerm(c.expandedTerms(nil, pattern)), c.termOf(first))
	case *ast.Requires:
		return c.requiresTerm(x)
	case *ast.Builtin:
		if x.Name != "__builtin_offsetof" { // whose second argument is no expression
			return c.operatorTerm(x.Name, c.possibly(x, func() types.Arg { return listTerm(c.ownTypedArgs(c.writtenArgs(x.Args))) }))
		}
	case *ast.Reflect:
		if x.Name != nil {
			return c.operatorTerm("^^", c.nameTerm(x.Name, false))
		}
		return c.operatorTerm("^^", c.typeTerm(x.Type))
	}
	return valueTerm(c.uniqueType("", x))
}

func choose(condition bool, then, otherwise string) string {
	if condition {
		return then
	}
	return otherwise
}

// possibly returns the term that build makes for n. A constraint may be ill-formed for the arguments of an
// enclosing template, which is no error until it is checked: such a part is equivalent only to itself.
func (c *checker) possibly(n ast.Node, build func() types.Arg) (term types.Arg) {
	if c.probe(func() { term = build() }) != nil {
		return valueTerm(c.uniqueType("", n))
	}
	return term
}

func (c *checker) literalTerm(x *ast.Literal) types.Arg {
	e := c.literal(x)
	value := c.eval.TryFold(e)
	if value == nil { // a literal operator that is not constexpr: it and its argument follow from the tokens
		return c.operatorTerm(strings.Join(c.pieces(x), " "))
	}
	return constantArg(value, typeOf(e))
}

func (c *checker) termsOf(list []ast.Expr) types.Arg {
	var terms []types.Arg
	for _, x := range list {
		if pack, ok := x.(*ast.Expansion); ok {
			terms = c.expandedTerms(terms, pack.X)
		} else {
			terms = append(terms, c.termOf(x))
		}
	}
	return listTerm(terms)
}

func (c *checker) expandedTerms(terms []types.Arg, pattern ast.Expr) []types.Arg {
	c.expand(pattern, func(open bool) {
		term := c.termOf(pattern)
		if open {
			term = valueTerm(types.ExpansionOf(c.operatorTerm("()", term).Type))
		}
		terms = append(terms, term)
	})
	return terms
}

func (c *checker) initTerm(init *ast.Initializer) types.Arg {
	if init == nil {
		return listTerm(nil)
	}
	return c.operatorTerm(choose(init.Kind == ast.BraceInit, "braces", "parentheses"), c.termsOf(init.Args))
}

// typeTerm returns the type id, which may be nil, as an operand.
func (c *checker) typeTerm(id *ast.TypeID) types.Arg {
	if id == nil {
		return listTerm(nil)
	}
	return c.possibly(id, func() types.Arg {
		t := c.deducibleTypeID(id)
		if t.Kind == types.Auto && t.Pattern != nil {
			return types.Arg{Kind: types.TemplateArg, Template: t.Template}
		}
		return types.Arg{Type: t}
	})
}

func (c *checker) sizeofPackTerm(x *ast.SizeofPack) types.Arg {
	pack := c.namedPack(x)
	n, open := packLength(pack)
	if !open {
		return constantArg(intLit(c.sizeType(), int64(n), c.pos(x)), c.sizeType())
	}
	if param, ok := pack.(*boundParam); ok {
		return c.operatorTerm("sizeof...", *param.arg)
	}
	last := pack.(*variablePack).elems[n-1].(*types.Var)
	return c.operatorTerm("sizeof..."+strconv.Itoa(n), types.Arg{Type: types.ExpansionOf(last.Type)})
}

func (c *checker) requiresTerm(x *ast.Requires) types.Arg {
	return c.possibly(x, func() types.Arg {
		sig, proto := &types.Signature{}, &prototype{op: &ast.DeclOp{Params: x.Params}}
		c.parameters(sig, proto)
		operands := []types.Arg{listTerm(typeArgs(sig.Params))}
		c.inScope(proto.scope, func() {
			for _, r := range x.Requirements {
				operands = append(operands, c.possibly(r, func() types.Arg { return c.requirementTerm(r) }))
			}
		})
		return c.operatorTerm("requires", operands...)
	})
}

func (c *checker) requirementTerm(r *ast.Requirement) types.Arg {
	switch {
	case r.Type != nil:
		return types.Arg{Type: c.namedType(r.Type, false)}
	case r.Nested:
		return c.operatorTerm("nested", c.termOf(r.X))
	}
	return c.operatorTerm(choose(r.Noexcept, "valid noexcept", "valid"), c.termOf(r.X), c.typeConstraintTerm(r.Constraint))
}

// typeConstraintTerm returns the term of a concept that stands for a type, which may be nil.
func (c *checker) typeConstraintTerm(n *ast.Name) types.Arg {
	if n == nil {
		return listTerm(nil)
	}
	return c.possibly(n, func() types.Arg {
		var terms []types.Arg
		add := func(bool) {
			terms = append(terms, valueTerm(c.unappliedTemplate(c.namedConcept(n), c.ownTypedArgs(c.writtenArgs(n.Last.Args)))))
		}
		if c.hasPacks(n) {
			c.expand(n, add)
		} else {
			add(false)
		}
		return listTerm(terms)
	})
}

// nameTerm returns the term of an id-expression, which may be called.
func (c *checker) nameTerm(n *ast.Name, called bool) types.Arg {
	return c.possibly(n, func() types.Arg {
		if n.Last.Kind == ast.SplicePart {
			return valueTerm(c.dependentSplice(n.Last))
		}
		q := c.namedQualifier(n)
		if owner := cmp.Or(q.dependent, q.typ); owner != nil {
			return valueTerm(c.memberTerm(owner, n.Last.Ident, c.partOperands(n.Last)))
		}
		f := c.lookupPart(q, n.Last, false)
		switch {
		case f.naming != nil:
			return valueTerm(c.memberTerm(f.naming.Type, n.Last.Ident, c.partOperands(n.Last)))
		case f.empty(), called && !isQualified(n) && isFunction(f.entity()):
			return c.term(types.Term{Op: types.CalleeTerm, Name: n.Last.Ident, Operands: c.partOperands(n.Last)})
		}
		return c.entityTerm(f.entries[0], n.Last)
	})
}

// namedQualifier is resolveQualifier, but does not instantiate the last class, as nothing is looked up in it.
func (c *checker) namedQualifier(n *ast.Name) qualifier {
	last := len(n.Qualifier) - 1
	if last < 0 || !n.Qualifier[last].HasArgs {
		return c.resolveQualifier(n, false)
	}
	owner := ast.Name{Span: n.Span, Global: n.Global, Qualifier: n.Qualifier[:last], Last: n.Qualifier[last]}
	return qualifier{typ: c.lookupType(&owner, false, true)}
}

// partOperands returns what tells a name from others with the same identifier.
func (c *checker) partOperands(part *ast.NamePart) []types.Arg {
	switch {
	case part.Type != nil:
		return []types.Arg{c.typeTerm(part.Type)}
	case part.Decltype != nil:
		return []types.Arg{{Type: c.decltype(part.Decltype)}}
	case part.Splice != nil:
		return []types.Arg{c.termOf(part.Splice)}
	}
	return c.argumentsOf(part)
}

func (c *checker) entityTerm(e *entry, part *ast.NamePart) types.Arg {
	switch entity := e.entity.(type) {
	case *boundParam:
		return c.argumentOf(entity, c.pos(part))
	case *variablePack:
		element := types.Entity(entity)
		c.known(func() { element = c.elementOf(entity, c.pos(part)) })
		return c.parameterTerm(e, element)
	case *types.Var:
		if entity.IsParam {
			return c.parameterTerm(e, entity)
		}
	}
	term := types.Term{Op: types.EntityTerm, Entity: e.entity, Operands: c.argumentsOf(part)}
	if isFunction(e.entity) { // the overloads that follow make no other expression of it
		term.Entity, term.Name = e.entity.Declared().Parent, part.Ident
	} else if t, ok := e.entity.(*template); ok {
		term.Entity = &t.Template
	}
	return c.term(term)
}

// parameterTerm describes a function parameter by its position, since each declaration may name it differently.
func (c *checker) parameterTerm(e *entry, param types.Entity) types.Arg {
	v, isVariable := param.(*types.Var)
	if !isVariable || e.scope.proto == nil {
		return c.term(types.Term{Op: types.EntityTerm, Entity: param})
	}
	term := types.Term{Op: types.ParameterTerm, Operands: []types.Arg{{Type: v.Type}}}
	term.Index = slices.IndexFunc(e.scope.proto.params, func(p *types.Var) bool { return p.ID == v.ID })
	for s := c.scope; s != nil && s != e.scope; s = s.parent {
		if s.kind == paramScope {
			term.Depth++
		}
	}
	return c.term(term)
}

// memberNameTerm returns the term of the name after "." or "->". Its first part may name a member of the
// object's class, which is unknown, or else a type that is in scope here.
func (c *checker) memberNameTerm(n *ast.Name) types.Arg {
	var parts []types.Arg
	for i, part := range append(slices.Clip(n.Qualifier), n.Last) {
		parts = append(parts, c.possibly(part, func() types.Arg {
			namesType := part != n.Last && i == 0 || part.Kind == ast.DestructorPart
			if namesType && part.Ident != "" {
				f := c.lookupPart(qualifier{}, part, true)
				if _, isNamespace := f.entity().(*types.Namespace); !f.empty() && !isNamespace {
					return types.Arg{Type: c.typeFromLookup(f, part, true)}
				}
			}
			return c.term(types.Term{Op: types.CalleeTerm, Name: part.Ident, Operands: c.partOperands(part)})
		}))
	}
	return c.operatorTerm(choose(n.Last.Kind == ast.DestructorPart, "~", "::"), parts...)
}
