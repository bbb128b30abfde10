package sema

// Which templates a template template parameter accepts ([temp.arg.template]).

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/types"
)

// acceptsTemplate reports whether the template template parameter p is at least as specialized as t
// ([temp.arg.template]/4).
func (b *binder) acceptsTemplate(p *templateParam, t *template, pos source.Pos) bool {
	switch {
	case t.head == nil:
		return true
	case takesOnlyTypes(p.node.Head): // by far the most common, and the kinds decide
		return b.alignHeads(p.node.Head, t.head, func(int, *templateParam) bool { return true })
	}
	wanted := b.innerHead(p)
	return b.acceptsHead(wanted, t.head, pos) && b.acceptsConstraints(wanted, t.head)
}

func takesOnlyTypes(node *ast.TemplateHead) bool {
	return node.Requires == nil && all(node.Params, func(p *ast.TemplateParam) bool {
		return kindOfParam(p) == types.TypeArg && p.Constraint == nil
	})
}

// alignHeads reports whether have can be given every argument list that wanted describes. It calls match for
// each parameter of wanted, by its index, with those of have that would receive its arguments. Before C++17
// neither a default argument nor a pack of have makes up for a difference.
func (c *checker) alignHeads(wanted *ast.TemplateHead, have *head, match func(int, *templateParam) bool) bool {
	relaxed := c.opts.Std >= 17
	rest := have.params
	for i, node := range wanted.Params {
		kind := kindOfParam(node)
		if node.Pack || node.Value != nil && node.Value.Decl.Pack {
			return all(rest, func(p *templateParam) bool { return p.Kind == kind && match(i, p) })
		}
		if len(rest) == 0 || rest[0].Kind != kind || rest[0].Pack && !relaxed || !match(i, rest[0]) {
			return false
		}
		if !rest[0].Pack {
			rest = rest[1:]
		}
	}
	return all(rest, func(p *templateParam) bool { return relaxed && (p.Pack || p.fallback != nil) })
}

// acceptsHead deduces the parameters of have from those of wanted ([temp.arg.template]/5).
func (b *binder) acceptsHead(wanted, have *head, pos source.Pos) bool {
	d := b.newOrderer(wanted, have)
	return b.alignHeads(writtenHead(wanted), have, func(i int, p *templateParam) bool {
		w := wanted.params[i]
		switch p.Kind {
		case types.TemplateArg: // w will be the argument for p
			return b.acceptsHead(b.innerHead(p), b.innerHead(w), pos)
		case types.TypeArg:
			return p.Pack || w.Pack || d.assign(&p.TemplateParam, w.selfArg(), fromType)
		default:
		}
		t := b.declaredValueType(w)
		if hasPlaceholder(t) || b.valueType(p).Kind == types.Expansion || types.AnyDependent(b.args) {
			return true // each use of the parameter converts its own arguments
		}
		if wanted.outer.depth > b.head.outer.depth {
			t = b.substitution(b.head, b.args, pos).typ(t)
		}
		taken := b.declaredValueType(p)
		return !w.Pack && b.opts.Std >= 17 && t.IsInteger() && taken.IsInteger() || d.valueTypes(taken, t)
	})
}

func writtenHead(h *head) *ast.TemplateHead {
	node := &ast.TemplateHead{}
	for _, p := range h.params {
		node.Params = append(node.Params, p.node)
	}
	return node
}

// acceptsConstraints reports whether the constraints of wanted, if it has any, imply those of have.
func (c *checker) acceptsConstraints(wanted, have *head) bool {
	if !wanted.isConstrained() || !have.isConstrained() || !sameKinds(wanted, have) {
		return true
	}
	args := wanted.selfArgs()
	return c.subsumes(c.normalHead(wanted), c.normalHeadAt(have, c.bind(have, args), args))
}
