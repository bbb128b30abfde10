package sema

// Deduction from the arguments of a call ([temp.deduct.call]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// deduceCall returns the specialization of t for a call with args, or why there is none.
func (c *checker) deduceCall(t *template, explicit []writtenArg, args []typed.Expr, pos source.Pos) (*types.Func, rejection) {
	d, pattern, err := c.startDeduction(t, explicit, pos)
	if err != nil {
		return nil, rejection{cause: err}
	}
	call := callDeducer{deducer: d, pattern: pattern, args: args}
	if why := call.deduce(); why.reason != 0 {
		return nil, why
	}
	if pattern.Template != nil { // all arguments are explicit
		return pattern, rejection{}
	}
	if why := call.checkPlainParams(false); why.reason != 0 {
		return nil, why
	}
	deduced, err := d.templateArgs(t, pos)
	if err != nil {
		return nil, rejection{cause: err}
	}
	if call.hasClassConversions && c.headSatisfied(t, t.head, deduced, pos) {
		if why := call.checkPlainParams(true); why.reason != 0 {
			return nil, why
		}
	}
	f, err := c.deducedInstance(t, deduced, pos)
	if err != nil {
		return nil, rejection{cause: err}
	}
	return call.compare(f)
}

// callDeducer is the deduction for one call.
type callDeducer struct {
	*deducer
	pattern *types.Func
	args    []typed.Expr

	unverified          []int // the arguments whose match has passed over something
	hasClassConversions bool  // see checkPlainParams
}

// deduce matches each parameter with its arguments ([temp.deduct.call]/1).
func (d *callDeducer) deduce() rejection {
	params := d.pattern.Type.Sig.Params
	next := 0
	for i, p := range params {
		switch {
		case p.Kind != types.Expansion && next >= len(d.args):
			if !d.funcs[d.pattern].hasDefault(i) {
				return rejection{reason: wrongArity}
			}
		case p.Kind != types.Expansion:
			if !d.argument(p, next) {
				return d.rejection(p, d.args[next])
			}
			next++
		case i < len(params)-1:
			n := d.undeducedPack(p.Elem)
			if n < 0 {
				return rejection{reason: conflictingPack}
			}
			next += n
		default:
			first := min(next, len(d.args))
			if !d.expansion(p.Elem, len(d.args)-first, func(j int) (ok, open bool) { return d.argument(p.Elem, first+j), false }) {
				return rejection{reason: conflictingPack}
			}
			next = len(d.args)
		}
	}
	if next < len(d.args) && !d.pattern.Type.Sig.Variadic {
		return rejection{reason: wrongArity}
	}
	return rejection{}
}

func (d *callDeducer) argument(p *types.Type, i int) bool {
	d.skipped = false
	ok := d.callArgument(p, d.args[i])
	if d.skipped {
		d.unverified = append(d.unverified, i)
	}
	return ok
}

// checkPlainParams tries the conversions to the parameters that need no deduction, before the function's type is
// substituted ([temp.deduct.general]/5). Those that involve a class may instantiate templates, so they are tried
// in a second call, once the constraints are known to hold.
func (d *callDeducer) checkPlainParams(ofClasses bool) rejection {
	for i, p := range d.pattern.Type.Sig.Params {
		if i >= len(d.args) || p.Kind == types.Expansion {
			break
		}
		if p.IsDependent {
			continue
		}
		arg := d.args[i]
		_, isList := arg.(*initList)
		ofClass := isList || p.NonRef().Kind == types.Record || typeOf(arg).Kind == types.Record
		if ofClass && i == 0 && d.pattern.Kind == types.Constructor {
			continue // the kind of initialization decides which conversions it may use ([over.best.ics.general]/4)
		}
		d.hasClassConversions = d.hasClassConversions || ofClass
		if ofClass == ofClasses && !d.implicit(arg, p, 0).viable() {
			return rejection{reason: noConversion, arg: arg, param: p}
		}
	}
	return rejection{}
}

// compare returns f if the types that deduction has given its parameters match the arguments, where the patterns
// did not show that ([temp.deduct.call]/4).
func (d *callDeducer) compare(f *types.Func) (*types.Func, rejection) {
	d.comparing = true
	params := f.Type.Sig.Params
	for _, i := range d.unverified {
		if i < len(params) && !d.callArgument(params[i], d.args[i]) {
			return nil, rejection{reason: noMatch, arg: d.args[i], param: params[i]}
		}
	}
	return f, rejection{}
}

func (d *deducer) rejection(p *types.Type, arg typed.Expr) rejection {
	if d.conflict != 0 {
		return rejection{reason: conflictingDeduction, name: d.head.params[d.conflict-1].Name}
	}
	return rejection{reason: noMatch, arg: arg, param: p}
}

// callArgument matches a parameter's type with an argument. If nothing can be deduced from the type, any argument
// will do that converts to it ([temp.arg.explicit]/7).
func (d *deducer) callArgument(p *types.Type, arg typed.Expr) bool {
	if !d.comparing && !d.participates(p) {
		return true
	}
	switch arg := arg.(type) {
	case *initList:
		return d.listArgument(p.NonRef(), arg)
	case *overloadSet:
		return d.comparing || d.overloadedArgument(p, arg)
	}
	return d.typedArgument(p, typeOf(arg), categoryOf(arg))
}

// isForwarding reports whether p is a forwarding reference ([temp.deduct.call]/3).
func (d *deducer) isForwarding(p *types.Type) bool {
	return p.Kind == types.RValueRef && p.Elem.Kind == types.Parameter && p.Elem.Quals == 0 &&
		d.deduces(p.Elem.Param) && p.Elem.Param.Index >= d.head.classParams
}

// typedArgument adjusts the two types and matches them ([temp.deduct.call]/2 to 4).
func (d *deducer) typedArgument(p, a *types.Type, category types.Category) bool {
	switch {
	case a.Kind == types.Void:
		return false
	case !p.IsRef():
		p = p.Unqualified()
		a = a.Decayed()
	case category == types.LValue && d.isForwarding(p):
		p = p.Elem
		a = types.LValueRefTo(a)
	case a.Kind == types.Function: // "const T &" binds to a function, whose type takes no qualifiers
		p = p.Elem.Unqualified()
	default:
		p = p.Elem
	}
	if p.Kind == types.Pointer && a.Kind == types.Pointer && isClassPattern(p.Elem) {
		p = p.Elem
		a = a.Elem
	}
	if isClassPattern(p) && a.Kind == types.Record {
		return p.Quals.Includes(a.Quals) && d.classOrBase(p, a.Class)
	}
	return d.typ(p, a, toPattern)
}

// isClassPattern reports whether p is a template-id, or the class that one has become by substitution.
func isClassPattern(p *types.Type) bool {
	return p.Kind == types.Specialization || p.Kind == types.Record
}

// classOrBase matches the template-id p with a class, or else with exactly one of its nearest bases
// ([temp.deduct.call]/4.3 and 5). As in clang, a base that conflicts with an earlier argument does not count.
func (d *deducer) classOrBase(p *types.Type, class *types.Class) bool {
	if p.Kind == types.Record {
		return d.sameOrDerives(class, p.Class)
	}
	match := func(class *types.Class) []slot {
		if class.Template == nil || p.Template != nil && p.Template != class.Template {
			return nil
		}
		return d.trial(func() bool { return d.specialization(p, class.Type) })
	}
	if result := match(class); result != nil {
		copy(d.slots, result)
		return true
	}
	d.complete(class.Type, 0)
	var fits []*types.Class
	var results [][]slot
	for _, base := range d.classes[class].allBases {
		if result := match(base); result != nil {
			fits = append(fits, base)
			results = append(results, result)
		}
	}
	for i, base := range fits {
		if all(fits, func(other *types.Class) bool { return d.sameOrDerives(base, other) }) {
			copy(d.slots, results[i])
			d.conflict = 0
			return true
		}
	}
	return false
}

// trial returns the slots as match would leave them, or nil if it fails.
func (d *deducer) trial(match func() bool) []slot {
	start := d.slots
	d.slots = cloneSlots(start)
	result := d.slots
	if !match() {
		result = nil
	}
	d.slots = start
	return result
}

// listArgument deduces from the elements of a braced list, if p is an array or an initializer_list
// ([temp.deduct.call]/1).
func (d *deducer) listArgument(p *types.Type, list *initList) bool {
	var elem *types.Type
	switch {
	case len(list.elems) == 0 || list.names != nil || d.comparing:
		return true
	case p.Kind == types.Array:
		if p.Pattern != nil && !d.length(p.Bound, int64(len(list.elems))) {
			return false
		}
		elem = p.Elem
	case p.Kind == types.Specialization && p.Template != nil && isStd(p.Template, "initializer_list"):
		elem = p.Args[0].Type
	default:
		return true
	}
	return all(list.elems, func(e typed.Expr) bool { return d.callArgument(elem, e) })
}

// overloadedArgument deduces from an overload set if the functions that fit have one type, and passes over it
// otherwise ([temp.deduct.call]/6). As in g++, a function that conflicts with an earlier argument does not fit.
func (d *deducer) overloadedArgument(p *types.Type, set *overloadSet) bool {
	if !set.hasArgs && slices.ContainsFunc(set.entries, isTemplateEntry) {
		return true
	}
	defer func() { d.conflict = 0 }()
	var chosen *types.Type
	var result []slot
	for _, e := range set.entries {
		f := d.setMember(set, e)
		if f == nil {
			continue
		}
		d.checkUsableType(f, set.Pos)
		a, category := f.Type, types.LValue
		if set.addressOf {
			a, category = addressType(f), types.PRValue
		}
		slots := d.trial(func() bool { return d.typedArgument(p, a, category) })
		switch {
		case slots == nil:
		case chosen != nil && !types.Same(chosen, a):
			return true
		default:
			chosen = a
			result = slots
		}
	}
	copy(d.slots, result)
	return true
}

// setMember returns the function that e contributes to set, or nil if none does whose constraints are satisfied.
func (c *checker) setMember(set *overloadSet, e *entry) *types.Func {
	f, plain := e.entity.(*types.Func)
	if !plain {
		f = c.deduceFromType(e.entity.(*template), set.args, nil, set.Pos)
	}
	if f == nil || plain && set.hasArgs || !c.constraintsHold(c.funcs[f]) {
		return nil
	}
	return f
}
