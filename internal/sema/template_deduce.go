package sema

// Template argument deduction from types ([temp.deduct.type]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// deducer deduces the parameters of one head. It only finds values: whoever substitutes them checks the result.
type deducer struct {
	*checker
	head     *head
	slots    []slot
	explicit []types.Arg    // the arguments that were written; a pack among them may still grow
	ordering bool           // for partial ordering, where nothing is substituted afterwards
	conflict int            // 1 + the index of the parameter that was deduced twice, differently
	missing  *templateParam // the parameter that could not be deduced
}

type slot struct {
	types.Arg
	set bool
}

func (c *checker) newDeducer(h *head) *deducer {
	return &deducer{checker: c, head: h, slots: make([]slot, len(h.params))}
}

func (d *deducer) assign(p *types.TemplateParam, arg types.Arg) bool {
	if p.Index >= len(d.slots) {
		return false
	}
	s := &d.slots[p.Index]
	if !s.set {
		*s = slot{Arg: arg, set: true}
		return true
	}
	if types.SameArg(s.Arg, arg) || arg.Value != nil && s.Key == arg.Key {
		return true
	}
	d.conflict = p.Index + 1
	return false
}

// typ matches the pattern p with a. If loose, a may have fewer qualifiers, as a conversion could add them.
func (d *deducer) typ(p, a *types.Type, loose bool) bool {
	if !p.IsDependent {
		return types.Same(p, a) || loose && similar(p, a)
	}
	switch p.Kind {
	case types.Dependent:
		return true
	case types.Parameter:
		if !loose && !a.Quals.Includes(p.Quals) && a.Kind != types.Function || a.Kind == types.Expansion {
			return false
		}
		return d.assign(p.Param, types.Arg{Type: a.WithQuals(a.Quals &^ p.Quals)})
	case types.Array:
		return a.Kind == types.Array && d.bound(p, a) && d.typ(p.Elem, a.Elem, loose)
	default:
	}
	if p.Quals != a.Quals && (!loose || !p.Quals.Includes(a.Quals)) {
		return false
	}
	switch p.Kind {
	case types.Specialization:
		return d.specialization(p, a)
	case types.Function:
		return a.Kind == types.Function && d.function(p, a, loose)
	case types.MemberPointer:
		return a.Kind == p.Kind && d.typ(p.Owner, a.Owner, false) && d.typ(p.Elem, a.Elem, loose)
	default:
		return a.Kind == p.Kind && p.Elem != nil && d.typ(p.Elem, a.Elem, loose)
	}
}

func (d *deducer) bound(p, a *types.Type) bool {
	switch {
	case p.Pattern == nil:
		return a.Pattern == nil && p.Len == a.Len
	case a.Pattern != nil:
		return d.arg(types.Arg{Kind: types.ValueArg, Type: p.Bound}, types.Arg{Kind: types.ValueArg, Type: a.Bound})
	}
	return a.Len >= 0 && d.value(p.Bound, intLit(d.sizeType(), a.Len, 0))
}

// value deduces the pattern p of a value from a constant.
func (d *deducer) value(p *types.Type, constant typed.Expr) bool {
	return d.arg(types.Arg{Kind: types.ValueArg, Type: p}, constantArg(constant, typeOf(constant)))
}

func (d *deducer) function(p, a *types.Type, loose bool) bool {
	x, y := p.Sig, a.Sig
	switch {
	case x.Variadic != y.Variadic || x.Quals != y.Quals || x.Ref != y.Ref:
		return false
	case p.Pattern != nil && a.Pattern == nil:
		if !d.value(p.Bound, boolLit(y.Noexcept, 0)) {
			return false
		}
	case x.Noexcept != y.Noexcept && (!loose || x.Noexcept):
		return false
	}
	return (hasPlaceholder(x.Result) || d.typ(x.Result, y.Result, false)) && d.argList(typeArgs(x.Params), typeArgs(y.Params), false)
}

func typeArgs(list []*types.Type) []types.Arg {
	args := make([]types.Arg, len(list))
	for i, t := range list {
		args[i].Type = t
	}
	return args
}

func (d *deducer) specialization(p, a *types.Type) bool {
	named := types.Arg{Kind: types.TemplateArg}
	var args []types.Arg
	switch {
	case a.Kind == types.Record && a.Class.Template != nil:
		named.Template, args = a.Class.Template, a.Class.Args
	case a.Kind == types.Specialization && a.Template != nil:
		named.Template, args = a.Template, a.Args
	case a.Kind == types.Specialization:
		named.Type, args = &types.Type{Kind: types.Parameter, IsDependent: true, Pattern: &types.Pattern{Param: a.Param}}, a.Args
	default:
		return false
	}
	if p.Template == nil {
		return d.assign(p.Param, named) && d.argList(p.Args, args, !d.ordering)
	}
	return p.Template == named.Template && d.argList(p.Args, args, false)
}

// argList matches two lists. If defaulted, as may have more entries, which are left to default arguments.
func (d *deducer) argList(ps, as []types.Arg, defaulted bool) bool {
	ps, as = types.Flatten(ps), types.Flatten(as)
	for i, p := range ps {
		if isExpansion(p) {
			if i < len(ps)-1 {
				return true // not deduced ([temp.deduct.type]/9)
			}
			rest := as[min(i, len(as)):]
			return d.expansion(p.Type.Elem, len(rest), func(j int) (ok, open bool) {
				elem, a := p, rest[j]
				if elem.Type, open = p.Type.Elem, isExpansion(a); open {
					a.Type = a.Type.Elem
				}
				return d.arg(elem, a), open
			})
		}
		if i >= len(as) || isExpansion(as[i]) || !d.arg(p, as[i]) {
			return false
		}
	}
	return len(as) == len(ps) || defaulted || d.ordering && len(as) == len(ps)+1 && isExpansion(as[len(ps)])
}

func (d *deducer) arg(p, a types.Arg) bool {
	switch {
	case p.Kind != a.Kind:
		return false
	case p.Kind == types.TypeArg:
		return d.typ(p.Type, a.Type, false)
	case !p.IsDependent():
		return types.SameArg(p, a) || p.Value != nil && p.Key == a.Key
	case p.Type.Kind != types.Parameter:
		return true
	}
	return d.assign(p.Type.Param, a) && d.typeOfValue(p.Type.Param, a)
}

// typeOfValue deduces T from the argument for a parameter "T N" ([temp.deduct.type]/13).
func (d *deducer) typeOfValue(p *types.TemplateParam, a types.Arg) bool {
	node := d.head.params[p.Index].node
	if a.Value == nil || node == nil || node.Value == nil || len(node.Value.Decl.Ops) > 0 {
		return true
	}
	name := d.spelling(node.Value.Spec)
	for _, other := range d.head.params[:p.Index] {
		if other.Name == name && !other.Pack && !d.slots[other.Index].set {
			return d.assign(&other.TemplateParam, types.Arg{Type: a.Type})
		}
	}
	return true
}

// expansion deduces the packs in pattern from n elements, each of which match handles.
func (d *deducer) expansion(pattern *types.Type, n int, match func(i int) (ok, open bool)) bool {
	var packs []*types.TemplateParam
	visitParams(pattern, func(p *types.TemplateParam) {
		if p.Pack && p.Index < len(d.slots) {
			packs = appendNew(packs, p)
		}
	})
	before, elems := make([]slot, len(packs)), make([][]types.Arg, len(packs))
	for k, p := range packs {
		before[k], elems[k] = d.slots[p.Index], make([]types.Arg, 0, n)
	}
	for i := range n {
		for _, p := range packs {
			d.slots[p.Index] = slot{}
		}
		ok, open := match(i)
		if !ok {
			return false
		}
		for k, p := range packs {
			if s := d.slots[p.Index]; s.set {
				if open && s.Type != nil {
					s.Type = types.ExpansionOf(s.Type)
				}
				elems[k] = append(elems[k], s.Arg)
			}
		}
	}
	for k, p := range packs {
		if d.slots[p.Index] = before[k]; len(elems[k]) == n && !d.assign(p, types.Arg{Kind: types.PackArg, Pack: elems[k]}) {
			return false
		}
	}
	return true
}

// visitParams calls visit for each parameter that can be deduced from t, outside nested expansions.
func visitParams(t *types.Type, visit func(*types.TemplateParam)) { walkParams(t, false, visit) }

func walkParams(t *types.Type, expansions bool, visit func(*types.TemplateParam)) {
	if t == nil || !t.IsDependent || t.Kind == types.Expansion && !expansions {
		return
	}
	walkParams(t.Elem, expansions, visit)
	walkParams(t.Owner, expansions, visit)
	if t.Sig != nil {
		for _, p := range append(slices.Clone(t.Sig.Params), t.Sig.Result) {
			walkParams(p, expansions, visit)
		}
	}
	if t.Pattern != nil {
		if t.Param != nil {
			visit(t.Param)
		}
		walkParams(t.Bound, expansions, visit)
		for _, a := range types.Flatten(t.Args) {
			walkParams(a.Type, expansions, visit)
		}
	}
}

// visitAllParams is visitParams, but enters expansions too.
func visitAllParams(t *types.Type, visit func(*types.TemplateParam)) { walkParams(t, true, visit) }

// finish returns an argument for each parameter, with defaults filled in, or nil if one is missing.
func (d *deducer) finish(pos source.Pos) []types.Arg {
	b := binder{checker: d.checker, head: d.head, args: make([]types.Arg, 0, len(d.slots))}
	convert := func(p *templateParam, a types.Arg) types.Arg {
		if a.Value == nil && a.Template == nil || p.node == nil {
			return a
		}
		return b.convert(p, writtenArg{Arg: a, expr: a.Value, pos: pos})
	}
	for i, p := range d.head.params {
		s := d.slots[i]
		switch {
		case p.Pack:
			pack := types.Arg{Kind: types.PackArg, Pack: make([]types.Arg, 0, len(s.Pack))}
			if i < len(d.explicit) {
				pack.Pack = append(pack.Pack, d.explicit[i].Pack...)
			}
			for _, a := range s.Pack {
				pack.Pack = append(pack.Pack, convert(p, a))
			}
			s.Arg = pack
		case i < len(d.explicit):
			s.Arg = d.explicit[i]
		case s.set:
			s.Arg = convert(p, s.Arg)
		case p.fallback != nil:
			s.Arg = b.fallback(p)
		default:
			d.missing = p
			return nil
		}
		b.args = append(b.args, s.Arg)
	}
	return b.args
}
