package sema

// The steps of every deduction for a function template ([temp.arg.explicit], [temp.deduct.general]), and the
// deductions that start from a type: for an address, a declaration or a conversion.

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// startDeduction substitutes the explicit arguments of a function template, and returns the pattern that is left.
// A pack stays unknown in it, since deduction may add elements.
func (c *checker) startDeduction(t *template, explicit []writtenArg, pos source.Pos) (*deducer, *types.Func, *diag.Diagnostic) {
	d := c.newDeducer(t.head)
	if len(explicit) == 0 {
		return d, c.patternOf(t), nil
	}
	var pattern *types.Func
	err := c.substitute(t, pos, t.head.outer, func() {
		given := c.explicitArgs(t, explicit, pos)
		d.specify(given)
		if given[len(given)-1].Kind == types.PackArg {
			given = given[:len(given)-1]
		}
		pattern = c.partlySubstituted(t, given, pos)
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

// partlySubstituted returns the declaration of t with its first parameters replaced by given.
func (c *checker) partlySubstituted(t *template, given []types.Arg, pos source.Pos) *types.Func {
	if len(given) == 0 {
		return c.patternOf(t)
	}
	args := t.head.selfArgs()
	copy(args, given)
	if types.AnyDependent(args) {
		var pattern *types.Func
		c.in(c.bind(t.head, args), func() { pattern = c.declareInstance(t).Func })
		return pattern
	}
	f, why := c.deducedInstance(t, args, pos)
	if why != nil {
		panic(why)
	}
	return f
}

// templateArgs finishes the deduction for t, and returns its arguments.
func (d *deducer) templateArgs(t *template, pos source.Pos) ([]types.Arg, *diag.Diagnostic) {
	var args []types.Arg
	err := d.substitute(t, pos, t.head.outer, func() { args = d.finish(pos) })
	switch {
	case err != nil:
		return nil, err
	case args == nil:
		return nil, diag.Errorf(t.Pos, "the template parameter '%s' cannot be deduced", d.missing.Name)
	case slices.ContainsFunc(args, hasVariableLength):
		return nil, diag.Errorf(t.Pos, "a variable-length array cannot be a template argument")
	}
	return args, nil
}

func hasVariableLength(a types.Arg) bool {
	return a.Type.HasVariableLength() || slices.ContainsFunc(a.Pack, hasVariableLength)
}

// instance finishes the deduction and substitutes its result into t. It returns nil if either fails.
func (d *deducer) instance(t *template, pos source.Pos) *types.Func {
	args, err := d.templateArgs(t, pos)
	if err != nil {
		return nil
	}
	f, _ := d.deducedInstance(t, args, pos)
	return f
}

// deducedInstance is functionInstance, but first tries a trailing requires-clause where substituting into the
// function's type might instantiate what the clause is there to prevent ([temp.deduct.general]/5).
func (c *checker) deducedInstance(t *template, args []types.Arg, pos source.Pos) (*types.Func, *diag.Diagnostic) {
	if t.decl == nil || t.decl.Requires == nil || t.guide != nil || t.closure != nil {
		return c.functionInstance(t, args, pos)
	}
	_, known := t.find(args)
	if known || !hasTerms(c.patternOf(t).Type) || !c.headSatisfied(t, t.head, args, pos) || c.trailingClauseHolds(t, args, pos) {
		return c.functionInstance(t, args, pos)
	}
	why := diag.Errorf(t.Pos, "its constraints are not satisfied by %s", types.FormatArgs(args))
	if !slices.ContainsFunc(args, c.mentionsIncomplete) {
		t.remember(instance{args: args, why: why})
	}
	return nil, why
}

// hasTerms reports whether some part of t is a dependent member or expression.
func hasTerms(t *types.Type) bool {
	found := false
	types.InspectPattern(t, func(part *types.Type) bool {
		found = found || part.Kind == types.Dependent
		return !found
	})
	return found
}

// trailingClauseHolds evaluates the trailing requires-clause of t among the parameters of its pattern, each of which
// is substituted only if the clause names it.
func (c *checker) trailingClauseHolds(t *template, args []types.Arg, pos source.Pos) bool {
	pattern := c.patternOf(t)
	first := c.funcs[pattern].first
	inside := first.ctx.inside(first.proto.scope)
	if first.proto.owner != nil {
		inside.this = first.proto.owner.Qualified(pattern.Type.Sig.Quals)
	}
	holds := false
	err := c.substitute(t, pos, c.substitution(t.head, withoutAliases(args), pos).rebound(inside), func() { holds = c.satisfied(t.decl.Requires) })
	return err == nil && holds
}

// deduceFromType returns the specialization of t for the function type target or, without one, the one that the
// explicit arguments determine ([temp.deduct.funcaddr], [temp.deduct.decl]). It returns nil if there is none.
// The caller compares the types, since a deduced return type needs the body.
func (c *checker) deduceFromType(t *template, explicit []writtenArg, target *types.Type, pos source.Pos) *types.Func {
	d, pattern, err := c.startDeduction(t, explicit, pos)
	if err != nil || target != nil && !d.signature(pattern.Type.Sig, target.Sig) {
		return nil
	}
	return d.instance(t, pos)
}

// signature matches the type of a function template.
func (d *deducer) signature(p, a *types.Signature) bool {
	return p.Variadic == a.Variadic && d.declaredParams(p.Params, a.Params) && d.result(p, a)
}

// result matches two return types. A placeholder is not deduced from ([temp.deduct.funcaddr]/2).
func (d *deducer) result(p, a *types.Signature) bool {
	return hasPlaceholder(p.Result) || d.typ(p.Result, a.Result, exactly)
}

// deduceConversion deduces a conversion function template for an initialization of the type to
// ([temp.deduct.conv]).
func (c *checker) deduceConversion(t *template, to *types.Type, pos source.Pos) *types.Func {
	if t.closure != nil {
		return c.genericLambdaConversion(t.closure, to, pos)
	}
	result := c.patternOf(t).Type.Sig.Result
	d := c.newDeducer(t.head)
	if !d.conversionResult(result, to) {
		return nil
	}
	f := d.instance(t, pos)
	if f == nil || !d.skipped {
		return f
	}
	d.comparing = true
	if !d.conversionResult(f.Type.Sig.Result, to) {
		return nil
	}
	return f
}

// conversionResult matches the result type of a conversion function with the type that is wanted. The qualifiers
// under a reference are deduced only into another reference: "operator T()" serves "const X &" with T as X.
func (d *deducer) conversionResult(result, to *types.Type) bool {
	p := result.NonRef()
	a := to.NonRef()
	switch {
	case !to.IsRef():
		p = p.Decayed()
		a = a.Unqualified()
	case !result.IsRef():
		p = p.Unqualified()
		a = a.Unqualified()
	}
	return d.typ(p, a, fromPattern)
}

// deduceInvoked returns the specialization of a generic lambda's call operator t that its conversion to a pointer
// to the function type target calls. Unlike in an address, no forwarding reference is adjusted.
func (c *checker) deduceInvoked(t *template, target *types.Type, pos source.Pos) *types.Func {
	d := c.newDeducer(t.head)
	p := c.patternOf(t).Type.Sig
	if !d.paramList(p.Params, target.Sig.Params) || !d.result(p, target.Sig) {
		return nil
	}
	return d.instance(t, pos)
}

// deduceNamedConversion deduces a conversion function template for the name "operator T" ([temp.deduct.conv]/1).
func (c *checker) deduceNamedConversion(t *template, named *types.Type, pos source.Pos) *types.Func {
	if t.closure != nil {
		return c.genericLambdaConversion(t.closure, named, pos)
	}
	return c.deduceFromType(t, nil, types.FunctionOf(&types.Signature{Result: named}), pos)
}

// deduceDeallocator returns the specialization among the templates of entries that matches the placement allocation
// function of type alloc, or nil ([temp.deduct.decl]).
func (c *checker) deduceDeallocator(entries []*entry, alloc *types.Signature, pos source.Pos) *types.Func {
	void := types.Basic(types.Void)
	want := &types.Signature{Result: void, Params: slices.Clone(alloc.Params), Variadic: alloc.Variadic}
	want.Params[0] = types.PointerTo(void)
	var fits []*types.Func
	for _, e := range entries {
		t, ok := e.entity.(*template)
		if !ok {
			continue
		}
		f := c.deduceFromType(t, nil, types.FunctionOf(want), pos)
		if f != nil && types.SameParams(f.Type.Sig, want) && c.constraintsHold(c.funcs[f]) {
			fits = append(fits, f)
		}
	}
	best := c.mostSpecialized(fits)
	if best != nil {
		c.checkUsable(best, pos)
	}
	return best
}
