package sema

// Deduction for calls, function addresses and conversion functions ([temp.deduct]).

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// startDeduction substitutes the explicit arguments of a function template, and returns the pattern that is left.
func (c *checker) startDeduction(t *template, explicit []writtenArg, pos source.Pos) (*deducer, *types.Func, *diag.Diagnostic) {
	d := c.newDeducer(t.head)
	if len(explicit) == 0 {
		return d, c.patternOf(t), nil
	}
	var pattern *types.Func
	err := c.substitute(t, pos, t.head.outer, func() {
		d.explicit = c.explicitArgs(t, explicit, pos)
		args := t.head.selfArgs()
		for i, a := range d.explicit {
			if a.Kind == types.PackArg {
				a.Pack = append(slices.Clone(a.Pack), args[i].Pack...)
			}
			args[i] = a
		}
		if types.AnyDependent(args) {
			c.in(c.bind(t.head, args), func() { pattern = c.declareInstance(t).Func })
			return
		}
		f, why := c.functionInstance(t, args, pos)
		if pattern = f; why != nil {
			panic(why)
		}
	})
	return d, pattern, err
}

func (c *checker) explicitArgs(t *template, written []writtenArg, pos source.Pos) []types.Arg {
	b := binder{checker: c, head: t.head}
	for _, p := range t.head.params {
		if len(written) == 0 {
			break
		}
		if !p.Pack {
			b.args, written = append(b.args, b.convert(p, written[0])), written[1:]
			continue
		}
		b.args, written = append(b.args, b.convertPack(p, written)), nil
	}
	if len(written) > 0 {
		fail(pos, "too many template arguments")
	}
	return b.args
}

// instance finishes the deduction and substitutes its result into t.
func (d *deducer) instance(t *template, pos source.Pos) (*types.Func, *diag.Diagnostic) {
	var args []types.Arg
	if err := d.substitute(t, pos, t.head.outer, func() { args = d.finish(pos) }); err != nil {
		return nil, err
	}
	if args == nil {
		return nil, diag.Errorf(t.Pos, "the template parameter '%s' cannot be deduced", d.missing.Name)
	}
	if slices.ContainsFunc(types.Flatten(args), func(a types.Arg) bool { return a.Type.HasVariableLength() }) {
		return nil, diag.Errorf(t.Pos, "a variable-length array cannot be a template argument")
	}
	return d.functionInstance(t, args, pos)
}

// deduceCall deduces a function template's arguments from those of a call ([temp.deduct.call]).
func (c *checker) deduceCall(t *template, explicit []writtenArg, args []typed.Expr, pos source.Pos) (*types.Func, rejection) {
	d, pattern, err := c.startDeduction(t, explicit, pos)
	if err != nil {
		return nil, rejection{cause: err}
	}
	params := pattern.Type.Sig.Params
	next := 0
	for i, p := range params {
		if p.Kind != types.Expansion {
			if next >= len(args) && !c.funcs[pattern].hasDefault(i) {
				return nil, rejection{reason: wrongArity}
			}
			if next < len(args) && !d.callArgument(p, args[next]) {
				return nil, d.rejection(p, args[next])
			}
			next++
		} else if i == len(params)-1 {
			rest, j := args[min(next, len(args)):], 0
			if !d.expansion(p.Elem, len(rest), func(at int) (bool, bool) { j = at; return d.callArgument(p.Elem, rest[j]), false }) {
				return nil, rejection{reason: conflictingPack}
			}
			next = len(args)
		}
	}
	if next < len(args) && !pattern.Type.Sig.Variadic {
		return nil, rejection{reason: wrongArity}
	}
	if why := c.checkPlainParams(pattern, args); why.reason != 0 {
		return nil, why
	}
	f, err := d.instance(t, pos)
	return f, rejection{cause: err}
}

// checkPlainParams tries the conversions to the parameters that need no deduction, before anything is
// substituted ([temp.deduct.call]/10).
func (c *checker) checkPlainParams(pattern *types.Func, args []typed.Expr) rejection {
	for i, p := range pattern.Type.Sig.Params {
		if i >= len(args) || p.Kind == types.Expansion {
			break
		}
		if !p.IsDependent && pattern.Kind != types.Constructor && !c.implicit(args[i], p, 0).viable() {
			return rejection{reason: noConversion, arg: args[i], param: p}
		}
	}
	return rejection{}
}

func (d *deducer) rejection(p *types.Type, arg typed.Expr) rejection {
	if d.conflict != 0 {
		return rejection{reason: conflictingDeduction, name: d.head.params[d.conflict-1].Name}
	}
	return rejection{reason: noMatch, arg: arg, param: p}
}

func (d *deducer) callArgument(p *types.Type, arg typed.Expr) bool {
	if !p.IsDependent {
		return true
	}
	switch arg := arg.(type) {
	case *initList:
		return d.listArgument(p.NonRef(), arg)
	case *overloadSet:
		return d.overloadedArgument(p, arg)
	}
	return d.typedArgument(p, typeOf(arg), categoryOf(arg))
}

func (d *deducer) typedArgument(p, a *types.Type, category types.Category) bool {
	switch {
	case a.Kind == types.Void:
		return false
	case !p.IsRef():
		p, a = p.Unqualified(), a.Decayed()
	case p.Kind == types.RValueRef && p.Elem.Kind == types.Parameter && p.Elem.Quals == 0 && category == types.LValue &&
		p.Elem.Param.Index >= d.head.classParams:
		p, a = p.Elem, types.LValueRefTo(a)
	default:
		p = p.Elem
	}
	if p.Kind == types.Pointer && a.Kind == types.Pointer && p.Elem.Kind == types.Specialization {
		p, a = p.Elem, a.Elem
	}
	if p.Kind != types.Specialization || a.Kind != types.Record {
		return d.typ(p, a, true)
	}
	return d.classOrBase(p.Unqualified(), a.Class)
}

// classOrBase matches the template-id p with a class, or else with exactly one of its nearest bases.
func (d *deducer) classOrBase(p *types.Type, class *types.Class) bool {
	start := slices.Clone(d.slots)
	if d.typ(p, class.Type, false) {
		return true
	}
	d.complete(class.Type, 0)
	var fits []*types.Class
	var results [][]slot
	for _, base := range d.classes[class].allBases {
		if d.slots = slices.Clone(start); d.typ(p, base.Type, false) {
			fits, results = append(fits, base), append(results, d.slots)
		}
	}
	for i, base := range fits {
		if all(fits, func(other *types.Class) bool { return d.sameOrDerives(base, other) }) {
			d.slots, d.conflict = results[i], 0
			return true
		}
	}
	return false
}

func (d *deducer) listArgument(p *types.Type, list *initList) bool {
	var elem *types.Type
	switch {
	case len(list.elems) == 0 || list.names != nil:
		return true
	case p.Kind == types.Array:
		if elem = p.Elem; p.Pattern != nil && !d.value(p.Bound, intLit(d.sizeType(), int64(len(list.elems)), 0)) {
			return false
		}
	case p.Kind == types.Specialization && p.Template != nil && isStd(p.Template, "initializer_list"):
		elem = p.Args[0].Type
	default:
		return true
	}
	return all(list.elems, func(e typed.Expr) bool { return d.callArgument(elem, e) })
}

// overloadedArgument deduces from an overload set if exactly one of its functions fits.
func (d *deducer) overloadedArgument(p *types.Type, set *overloadSet) bool {
	start := d.slots
	var result []slot
	fits := 0
	for _, e := range set.entries {
		f, ok := e.entity.(*types.Func)
		if !ok && set.hasArgs {
			f = d.deduceFromType(e.entity.(*template), set.args, nil, set.Pos)
		} else if !ok {
			d.slots = start
			return true
		}
		if f == nil || ok && set.hasArgs {
			continue
		}
		d.checkUsableType(f, set.Pos)
		a, category := f.Type, types.LValue
		if set.addressOf {
			a, category = addressType(f), types.PRValue
		}
		if d.slots = slices.Clone(start); d.typedArgument(p, a, category) {
			result, fits = d.slots, fits+1
		}
	}
	if d.slots, d.conflict = start, 0; fits == 1 {
		d.slots = result
	}
	return true
}

// deduceFromType returns the specialization of t that has the function type target or, without one, that the
// explicit arguments determine ([temp.deduct.funcaddr]). It returns nil if there is none.
func (c *checker) deduceFromType(t *template, explicit []writtenArg, target *types.Type, pos source.Pos) *types.Func {
	d, pattern, err := c.startDeduction(t, explicit, pos)
	if err != nil {
		return nil
	}
	if target != nil {
		p, a := pattern.Type.Sig, target.Sig
		if !d.argList(typeArgs(p.Params), typeArgs(a.Params), false) || !hasPlaceholder(p.Result) && !d.typ(p.Result, a.Result, false) {
			return nil
		}
	}
	f, _ := d.instance(t, pos)
	return f
}

// deduceConversion deduces a conversion function template for the type to ([temp.deduct.conv]).
func (c *checker) deduceConversion(t *template, to *types.Type, pos source.Pos) *types.Func {
	if t.closure != nil {
		return c.genericLambdaConversion(t.closure, to, pos)
	}
	d, p := c.newDeducer(t.head), c.patternOf(t).Type.Sig.Result
	a := to.NonRef()
	if !p.IsRef() || !to.IsRef() {
		a = a.Unqualified()
	}
	if p = p.NonRef(); !to.IsRef() {
		p = p.Decayed()
	}
	if !d.typ(p, a, true) {
		return nil
	}
	f, _ := d.instance(t, pos)
	return f
}
