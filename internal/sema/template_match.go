package sema

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Matching template arguments with parameters ([temp.arg.general]).

// binder matches arguments with the parameters of a head, from left to right.
type binder struct {
	*checker
	head *head
	args []types.Arg
}

// convert checks one argument against p.
func (b *binder) convert(p *templateParam, w writtenArg) types.Arg {
	if p.Kind == types.TemplateArg && w.injected {
		w.Arg = types.Arg{Kind: types.TemplateArg, Template: w.Type.Class.Template}
	}
	if w.Kind != p.Kind {
		if w.IsDependent() && w.Type.Kind == types.Dependent && p.Kind != types.TypeArg {
			w.Kind = p.Kind
			return w.Arg
		}
		fail(w.pos, "template argument %d must be %s", p.Index+1, [...]string{"a type", "a constant", "a template"}[p.Kind])
	}
	if w.Template != nil && b.paramPattern(p) == nil && !b.acceptsTemplate(p, b.templates[w.Template], w.pos) {
		failAbout(w.Template, w.pos, "the parameters of '%s' do not match those of template parameter %d", w.Template.Name, p.Index+1)
	}
	if w.expr == nil {
		return w.Arg
	}
	t := w.paramType
	if t == nil {
		t = b.paramType(p, w.expr)
	}
	if t.IsDependent {
		return b.ownTypedArg(w)
	}
	if t.Kind == types.Void || t.Kind == types.RValueRef {
		fail(p.decl.Pos, "'%s' is not a valid type for a template parameter", t)
	}
	arg := b.valueArg(w.expr, t)
	b.checkStructural(t, w.pos)
	checkArgumentValue(arg.Value, w.pos)
	b.useNamedStatics(arg.Value)
	return b.describedArg(arg)
}

func (b *binder) convertPack(p *templateParam, written []writtenArg) types.Arg {
	pack := types.Arg{Kind: types.PackArg, Pack: make([]types.Arg, len(written))}
	elemTypes, known := b.expandedParamTypes(p)
	if known && len(elemTypes) != len(written) && !slices.ContainsFunc(written, writtenArg.expands) {
		fail(p.decl.Pos, "the template parameter pack '%s' takes %d arguments, not %d", p.Name, len(elemTypes), len(written))
	}
	for i, w := range written {
		if known && i < len(elemTypes) {
			w.paramType = elemTypes[i]
		}
		pack.Pack[i] = b.convert(p, w)
	}
	return pack
}

// packLength returns how many of the arguments the pack p takes: all, unless it expands packs that are known.
func (b *binder) packLength(p *templateParam, written []writtenArg) int {
	pattern := b.paramPattern(p)
	if pattern == nil || slices.ContainsFunc(written, writtenArg.expands) {
		return len(written)
	}
	var n int
	var open bool
	b.in(b.placeOf(p), func() { n, open = packLength(b.packsIn(pattern)[0]) })
	if open {
		return len(written)
	}
	return min(n, len(written))
}

// expandedParamTypes returns the type of each element of p, if that has the form "Ts... values" and Ts is known.
func (b *binder) expandedParamTypes(p *templateParam) (list []*types.Type, known bool) {
	if p.Kind != types.ValueArg || !b.hasPacks(p.node.Value) {
		return nil, false
	}
	known = true
	b.in(b.placeOf(p), func() {
		b.expand(p.node.Value, func(open bool) {
			list, known = append(list, b.valueParamType(p)), known && !open
		})
	})
	return list, known
}

// placeOf returns the place of the declaration of p, after the arguments so far.
func (b *binder) placeOf(p *templateParam) place {
	return b.paramPlace(p, cmp.Or(p.original, b.head), b.args)
}

// paramType returns the type of the non-type parameter p, for the argument e.
func (b *binder) paramType(p *templateParam, e typed.Expr) *types.Type {
	var t *types.Type
	if spec := p.node.Value.Spec; spec.Type == nil && len(p.node.Value.Decl.Ops) == 0 {
		return b.fundamentalType(spec)
	}
	if b.hasPacks(p.node.Value) { // it was deduced, with the type of its element
		return b.valueType(p)
	}
	b.in(b.placeOf(p), func() {
		if t = b.valueParamType(p); hasPlaceholder(t) && e != nil {
			t = b.deduceVariableType(t, p.node.Value.Spec, ast.CopyInit, []typed.Expr{e}, nil, posOf(e)).Unqualified()
		}
	})
	return t
}

// fallback evaluates the default argument of p.
func (b *binder) fallback(p *templateParam) types.Arg {
	var w writtenArg
	b.in(b.paramPlace(p, p.fallbackIn, b.args), func() { w = b.writtenArg(p.fallback) })
	return b.convert(p, w)
}

// matchArgs returns an argument for each parameter of t. A pack expansion that meets a parameter which is no
// pack ends the matching: the rest stay as they are.
func (c *checker) matchArgs(t *template, written []writtenArg, pos source.Pos) []types.Arg {
	b := binder{checker: c, head: t.head, args: make([]types.Arg, 0, len(t.head.params))}
	for _, p := range t.head.params {
		switch {
		case p.Pack:
			n := b.packLength(p, written)
			b.args, written = append(b.args, b.convertPack(p, written[:n])), written[n:]
		case len(written) > 0 && isExpansion(written[0].Arg):
			for _, w := range written {
				b.args = append(b.args, c.ownTypedArg(w))
			}
			return b.args
		case len(written) > 0:
			b.args, written = append(b.args, b.convert(p, written[0])), written[1:]
		case p.fallback != nil:
			b.args = append(b.args, b.fallback(p))
		default:
			failAbout(t, pos, "too few template arguments for '%s'", t.Name)
		}
	}
	if len(written) > 0 {
		failAbout(t, pos, "too many template arguments for '%s'", t.Name)
	}
	return b.args
}
