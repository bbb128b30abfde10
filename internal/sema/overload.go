package sema

// Overload resolution ([over.match]).

import (
	"fmt"
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// resolution collects the candidates for one call.
type resolution struct {
	*checker
	args     []typed.Expr
	pos      source.Pos
	viable   []*candidate
	rejected []rejection
}

// candidateForm says how a function takes part in a resolution.
type candidateForm struct {
	explicit   []writtenArg
	hasArgs    bool
	onObject   bool // the first argument is the object, or nil where there is none
	noExplicit bool
	noUser     bool // the first argument may not use a user-defined conversion
	rewritten  bool
	reversed   bool
	inherited  bool
}

// candidate is a viable function, or a built-in operator.
type candidate struct {
	candidateForm
	entry   *entry
	fn      *types.Func
	builtin []*types.Type
	convs   []conversion // for each argument
	after   conversion   // from a conversion function's result
}

func (c *checker) newResolution(args []typed.Expr, pos source.Pos) *resolution {
	return &resolution{checker: c, args: args, pos: pos}
}

// add considers a function or function template, and returns the candidate if it is viable.
func (r *resolution) add(e *entry, form candidateForm) *candidate {
	args := r.args
	if form.reversed {
		args = []typed.Expr{args[1], args[0]}
	}
	f, isFunc := e.entity.(*types.Func)
	var why rejection
	switch t, isTemplate := e.entity.(*template); {
	case isTemplate && form.onObject:
		if why = r.checkTemplateObject(t, args[0]); why.reason == 0 {
			f, why = r.deduceCall(t, form.explicit, args[1:], r.pos)
		}
	case isTemplate:
		f, why = r.deduceCall(t, form.explicit, args, r.pos)
	case !isFunc:
		fail(r.pos, "'%s' is not a function", describe(e.entity))
	case form.hasArgs && f.Template == nil:
		return nil
	}
	var viable *candidate
	if f != nil {
		viable, why = r.consider(e, f, args, form)
	}
	if viable == nil {
		why.entity = e.entity
		if !form.reversed {
			r.rejected = append(r.rejected, why)
		}
		return nil
	}
	if viable.entry = e; form.reversed {
		slices.Reverse(viable.convs)
	}
	r.viable = append(r.viable, viable)
	return viable
}

// checkTemplateObject rules out a member template by its object before anything is substituted.
func (r *resolution) checkTemplateObject(t *template, object typed.Expr) rejection {
	if f := r.patternOf(t); object != nil && f.HasThis() && !r.objectConversion(object, f, f.Class()).viable() {
		return rejection{reason: wrongObject, arg: object, param: objectParam(f, f.Class())}
	}
	return rejection{}
}

func (r *resolution) consider(e *entry, f *types.Func, args []typed.Expr, form candidateForm) (*candidate, rejection) {
	info, sig, first := r.funcs[f], f.Type.Sig, 0
	if form.onObject {
		first = 1
	}
	switch n := len(args) - first; {
	case n > len(sig.Params) && !sig.Variadic, n < len(sig.Params) && !info.hasDefault(n):
		return nil, rejection{reason: wrongArity}
	case form.noExplicit && f.Explicit:
		return nil, rejection{reason: isExplicit}
	case !r.constraintsHold(info):
		return nil, rejection{reason: unsatisfied}
	}
	var few [4]conversion
	convs := few[:0]
	for i, arg := range args {
		var conv conversion
		switch {
		case i < first:
			if conv = r.objectConversion(arg, f, e.scope.class.Class); !conv.viable() {
				return nil, rejection{reason: wrongObject, arg: arg, param: objectParam(f, f.Class())}
			}
		case i-first >= len(sig.Params):
			conv.kind = ellipsisConversion
		default:
			if conv = r.implicit(arg, sig.Params[i-first], r.flagsFor(f, form, i, arg)); !conv.viable() {
				return nil, rejection{reason: noConversion, arg: arg, param: sig.Params[i-first]}
			}
		}
		convs = append(convs, conv)
	}
	if f.Defaulted && (f.Special == types.MoveCtor || f.Special == types.MoveAssign) {
		if r.settle(f); f.Deleted { // [over.match.funcs.general]/8
			return nil, rejection{cause: diag.Errorf(f.Pos, "it is deleted")}
		}
	}
	return &candidate{candidateForm: form, fn: f, convs: slices.Clone(convs)}, rejection{}
}

// flagsFor implements [over.best.ics.general]/4.
func (r *resolution) flagsFor(f *types.Func, form candidateForm, i int, arg typed.Expr) convFlags {
	switch {
	case i > 0 || f.Kind != types.Constructor:
	case form.noUser:
		return noUserConversion
	case len(r.args) == 1 && f.Type.Sig.Params[0].NonRef().Class == f.Class() && typeOf(arg).Kind == types.Record && !form.noExplicit:
		return allowExplicitFunctions
	}
	return 0
}

// addBuiltin considers a built-in operator with the given operand types.
func (r *resolution) addBuiltin(params ...*types.Type) {
	if len(params) != len(r.args) || slices.ContainsFunc(r.viable, func(old *candidate) bool {
		return slices.EqualFunc(old.builtin, params, types.Same) ||
			old.fn != nil && !old.fn.HasThis() && old.fn.Template == nil && !old.rewritten && slices.EqualFunc(old.fn.Type.Sig.Params, params, types.Same)
	}) {
		return
	}
	convs := make([]conversion, len(params))
	for i, p := range params {
		if convs[i] = r.implicit(r.args[i], p, 0); !convs[i].viable() {
			return
		}
	}
	r.viable = append(r.viable, &candidate{builtin: params, convs: convs})
}

// best returns the candidate that is better than all others, or nil.
func (r *resolution) best() *candidate {
	if len(r.viable) == 0 {
		return nil
	}
	best := r.viable[0]
	for _, other := range r.viable[1:] {
		if r.compare(best, other) <= 0 {
			best = other
		}
	}
	for _, other := range r.viable {
		if other != best && (other.fn == nil || other.fn != best.fn || other.reversed != best.reversed) && r.compare(best, other) <= 0 {
			return r.unreversed()
		}
	}
	return best
}

// unreversed settles, as g++ does, a tie between an operator and itself with its operands reversed.
func (r *resolution) unreversed() *candidate {
	if !slices.ContainsFunc(r.viable, func(c *candidate) bool { return c.reversed }) {
		return nil
	}
	plain := *r
	plain.viable = slices.DeleteFunc(slices.Clone(r.viable), func(c *candidate) bool { return c.reversed })
	return plain.best()
}

// compare is positive if a is better than b, and negative if it is worse ([over.match.best]).
func (r *resolution) compare(a, b *candidate) int {
	better, worse := false, false
	for i := range a.convs {
		order := r.compareConversions(&a.convs[i], &b.convs[i])
		better, worse = better || order > 0, worse || order < 0
	}
	if better || worse {
		return preference(better, worse)
	}
	if a.after.viable() && b.after.viable() {
		if order := r.compareConversions(&a.after, &b.after); order != 0 {
			return order
		}
	}
	aTemplate, bTemplate := a.fn != nil && a.fn.Template != nil, b.fn != nil && b.fn.Template != nil
	order := preference(!aTemplate, !bTemplate)
	switch {
	case order != 0 || a.fn == nil || b.fn == nil:
	case aTemplate:
		n := len(r.args)
		if a.onObject && b.onObject {
			n--
		}
		order = r.compareTemplates(a.fn, b.fn, n, a.reversed != b.reversed)
	case types.SameParams(a.fn.Type.Sig, b.fn.Type.Sig):
		order = preference(r.moreConstrained(a.fn, b.fn), r.moreConstrained(b.fn, a.fn))
	}
	switch {
	case order != 0:
		return order
	case a.inherited != b.inherited || a.inherited && a.fn.Class() != b.fn.Class():
		return preference(r.derives(a.fn.Class(), b.fn.Class()), r.derives(b.fn.Class(), a.fn.Class()))
	case a.rewritten != b.rewritten:
		return preference(!a.rewritten, !b.rewritten)
	case a.reversed != b.reversed || a.fn == nil || b.fn == nil:
		return preference(!a.reversed, !b.reversed)
	}
	return r.guideRank(a.fn) - r.guideRank(b.fn)
}

// choose returns the best candidate for a call of name, or fails.
func (r *resolution) choose(name string) *candidate {
	best := r.best()
	if best == nil {
		if len(r.viable) == 0 {
			panic(r.explain(fmt.Sprintf("no matching function for call to '%s(%s)'", name, r.argumentTypes())))
		}
		panic(r.explain(fmt.Sprintf("the call to '%s(%s)' is ambiguous", name, r.argumentTypes())))
	}
	return best
}
