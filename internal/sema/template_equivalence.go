package sema

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/types"
)

// When two declarations declare the same template or constrained function ([temp.over.link]). Each is described
// by a list of patterns, and the lists are compared.

// valueType returns the type of the non-type parameter p, as a pattern in the parameters before it. For a pack
// it is the type of an element, unless that is an expansion itself ("Ts... values").
func (c *checker) valueType(p *templateParam) *types.Type {
	if p.valueType == nil {
		c.under(environment{c.beforeParam(p), mode{noAccess: true}}, func() {
			p.vanished = c.vanishedIn(func() { p.valueType = c.valuePattern(p) })
		})
	}
	return p.valueType
}

func (c *checker) valuePattern(p *templateParam) (t *types.Type) {
	if !p.Pack || !c.hasPacks(p.node.Value) {
		return c.valueParamType(p)
	}
	var elems []types.Arg
	c.expand(p.node.Value, func(open bool) {
		t = c.valueParamType(p)
		if open {
			t = types.ExpansionOf(t)
		}
		elems = append(elems, types.Arg{Type: t})
	})
	if len(elems) != 1 || !isExpansion(elems[0]) { // an enclosing class has given the types
		t = c.terms.Type(types.Term{Op: types.ElementTerm, Name: p.Name, Operands: elems})
	}
	return t
}

// beforeParam returns the place of the declaration of p, with the parameters before it unknown.
func (c *checker) beforeParam(p *templateParam) place {
	inside := c.paramPlace(p, cmp.Or(p.original, p.head), p.head.selfArgs()[:p.Index])
	inside.depth = p.head.outer.depth + 1
	return inside
}

// innerHead returns the parameter list of the template template parameter p.
func (c *checker) innerHead(p *templateParam) *head {
	if p.inner == nil {
		c.in(c.beforeParam(p), func() { c.underHead(p.node.Head, func(h *head) { p.inner = h }) })
	}
	return p.inner
}

// headPatterns describes the parameters of h, without their constraints.
func (c *checker) headPatterns(h *head) types.Arg {
	var list []types.Arg
	for _, p := range h.params {
		list = append(list, p.selfArg())
		switch p.Kind {
		case types.ValueArg:
			list = append(list, types.Arg{Type: c.valueType(p)}, listTerm(typeArgs(p.vanished)))
		case types.TemplateArg:
			if c.paramPattern(p) != nil { // it stands for several heads
				continue
			}
			list = append(list, c.headPatterns(c.innerHead(p)), c.headConstraints(c.innerHead(p)))
		default:
		}
	}
	return listTerm(list)
}

func (c *checker) headConstraints(h *head) types.Arg {
	var list []types.Arg
	if !h.isConstrained() {
		return listTerm(nil)
	}
	c.under(environment{c.bind(h, h.selfArgs()), mode{noAccess: true}}, func() {
		c.vanishedIn(func() {
			for _, p := range h.params {
				list = append(list, c.typeConstraintTerm(p.writtenConstraint()))
			}
			list = append(list, c.termOf(h.requires))
		})
	})
	return listTerm(list)
}

// writtenConstraint returns the concept before a type parameter or before the "auto" of a non-type one, or nil.
func (p *templateParam) writtenConstraint() *ast.Name {
	if p.borrowed == nil && p.node != nil && p.node.Value != nil {
		if placeholder, ok := p.node.Value.Spec.Type.(*ast.AutoSpec); ok {
			return placeholder.Constraint
		}
	}
	return p.constraint
}

func (h *head) isConstrained() bool {
	return h.requires != nil || slices.ContainsFunc(h.params, func(p *templateParam) bool { return p.writtenConstraint() != nil })
}

// sameHeads reports whether two template heads are equivalent ([temp.over.link]/6).
func (c *checker) sameHeads(a, b *head) bool {
	return sameKinds(a, b) && a.isConstrained() == b.isConstrained() &&
		types.SameArg(c.headPatterns(a), c.headPatterns(b)) && types.SameArg(c.headConstraints(a), c.headConstraints(b))
}

func (info *funcInfo) trailingRequires() ast.Expr {
	if info.first.decl == nil {
		return nil
	}
	return info.first.decl.Requires
}

// trailingConstraint returns the term of the trailing requires-clause of f.
func (c *checker) trailingConstraint(f *types.Func) (term types.Arg) {
	info := c.funcs[f]
	if info.trailingRequires() == nil {
		return listTerm(nil)
	}
	inside := info.first.ctx.inside(info.first.proto.scope)
	inside.depth = max(inside.depth, 1) // what cannot be evaluated stays a term
	c.under(environment{inside, mode{noAccess: true}}, func() {
		c.vanishedIn(func() { term = c.termOf(info.trailingRequires()) })
	})
	return term
}

// corresponds reports whether a and b have the same parameters and trailing requires-clause ([basic.scope.scope]/4).
func (c *checker) corresponds(a, b *types.Func) bool {
	if !sameSignature(a, b) {
		return false
	}
	x, y := c.funcs[a].trailingRequires(), c.funcs[b].trailingRequires()
	if x == nil || y == nil {
		return x == y
	}
	return types.SameArg(c.trailingConstraint(a), c.trailingConstraint(b))
}

// sameResult reports whether two patterns of functions have equivalent return types.
func (c *checker) sameResult(a, b *types.Func) bool {
	return types.Same(c.funcs[a].declaredResult(), c.funcs[b].declaredResult())
}

func (info *funcInfo) declaredResult() *types.Type {
	return cmp.Or(info.placeholder, info.Type.Sig.Result)
}

// sameTemplates reports whether a and b are declarations of one function template ([temp.over.link]/7).
func (c *checker) sameTemplates(a, b *template) bool {
	f, g := c.patternOf(a), c.patternOf(b)
	return c.corresponds(f, g) && c.sameResult(f, g) && slices.EqualFunc(a.vanished, b.vanished, types.Same) &&
		c.sameHeads(a.head, b.head)
}

// signatureOf implements types.Template.Signature.
func (c *checker) signatureOf(t *template) (signature []types.Arg) {
	c.catch(func() {
		f := c.patternOf(t)
		sig := *f.Type.Sig
		sig.Noexcept = false
		signature = []types.Arg{
			c.headPatterns(t.head), c.headConstraints(t.head), {Type: types.FunctionOf(&sig)},
			listTerm(typeArgs(t.vanished)), c.trailingConstraint(f),
		}
	})
	return signature
}

// redeclaresAlias reports whether the current namespace has an alias template that is equivalent to t.
func (c *checker) redeclaresAlias(t *template) bool {
	home := c.scope.home()
	e := home.find(t.Name)
	if e == nil || home.kind != namespaceScope || t.kind != aliasTemplate {
		return false
	}
	old, ok := e.entity.(*template)
	named := func(t *template) (named *types.Type) {
		c.vanishedIn(func() { named = c.aliasInstance(t, t.head.selfArgs(), t.Pos) })
		return named
	}
	return ok && old.kind == aliasTemplate && c.sameHeads(old.head, t.head) && types.Same(named(old), named(t))
}
