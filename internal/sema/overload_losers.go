package sema

// Finding that a candidate loses without instantiating anything for it, as [temp.inst] permits. An
// instantiation may be ill-formed, and is the dearest step of overload resolution.

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// isPerfect reports whether no conversion could be better than those of a. If a is no template, it then
// beats every template.
func (r *resolution) isPerfect(a *candidate) bool {
	for i := range a.convs {
		if _, braced := r.args[i].(*initList); braced || !a.convs[i].isPerfect() {
			return false
		}
	}
	return true
}

func (v *conversion) isPerfect() bool {
	switch {
	case v.kind == anyConversion:
		return true
	case v.kind != standardConversion || v.rank != identityRank:
		return false
	case v.ref == nil:
		return true
	}
	return (v.unqualified || v.bindsRValue == (v.ref.Kind == types.RValueRef)) && types.Same(v.from, v.ref.Elem)
}

// beatsConversionTemplate reports whether a viable function is better than any specialization of t.
func (r *resolution) beatsConversionTemplate(t *template) bool {
	return r.perfect || slices.ContainsFunc(r.viable, func(rival *candidate) bool {
		if rival.fn.Template != nil || !rival.after.isPerfect() {
			return false
		}
		// A lambda's conversion is const, so it suits the object no better than another const function does.
		return rival.convs[0].isPerfect() || t.closure != nil && rival.fn.Type.Sig.Quals == types.Const
	})
}

// waitingCandidate is a function whose next conversion would instantiate something.
type waitingCandidate struct {
	entry *entry
	fn    *types.Func
	form  candidateForm
	convs []conversion // for the arguments before that one
}

// conversionInstantiates reports whether e can reach param only by a user-defined conversion, and the search
// for that would define a class or deduce a return type.
func (c *checker) conversionInstantiates(e typed.Expr, param *types.Type) bool {
	to, from := param.NonRef(), typeOf(e)
	switch {
	case to.Kind == types.Record && !to.Class.Complete:
		if list, ok := e.(*initList); ok {
			return initializerListElem(to) == nil && !c.copiesSoleElement(to, list)
		}
	case from.Kind != types.Record || from.Class == to.Class || !slices.ContainsFunc(c.conversionFunctions(from.Class), awaitsDeduction):
		return false
	}
	return !c.related(to, from)
}

// awaitsDeduction reports whether the type of a conversion function depends on a body.
func awaitsDeduction(e *entry) bool {
	if t, ok := e.entity.(*template); ok {
		return t.closure != nil
	}
	return hasPlaceholder(e.entity.(*types.Func).Type.Sig.Result)
}

// admitWaiting considers the candidates that have waited for the others, unless they lose in any case.
func (r *resolution) admitWaiting() {
	for i := range r.waiting {
		if w := &r.waiting[i]; !r.losesAnyway(w) {
			w.form.mayWait = false
			r.addFunction(w.entry, w.fn, &w.form)
		}
	}
	r.waiting = nil
}

// losesAnyway reports whether a later argument rules w out, or a viable function is better whichever
// user-defined conversions w has.
func (r *resolution) losesAnyway(w *waitingCandidate) bool {
	args, params := r.operands(&w.form), w.fn.Type.Sig.Params
	atBest, bounded := w.convs, true
	for i := len(atBest); i < len(args); i++ {
		conv, at := conversion{kind: ellipsisConversion}, i-w.form.firstParam()
		switch {
		case at >= len(params):
		case r.conversionInstantiates(args[i], params[at]):
			conv = conversion{kind: standardConversion, rank: userRank}
		case r.conversionMaySubstitute(args[i], params[at]):
			bounded = false
		default:
			conv = r.implicit(args[i], params[at], 0)
			if !conv.viable() {
				r.reject(w.entry, &w.form, rejection{reason: noConversion, arg: args[i], param: params[at]})
				return true
			}
		}
		atBest = append(atBest, conv)
	}
	if w.form.reversed {
		slices.Reverse(atBest)
	}
	return bounded && slices.ContainsFunc(r.viable, func(rival *candidate) bool {
		order, _ := r.compareArguments(rival.convs, atBest)
		return order > 0
	})
}

// conversionMaySubstitute reports whether asking for the conversion of e to param could reach a template.
// Such a question must not be asked out of turn: it may be an error that a failure before it would have spared.
func (c *checker) conversionMaySubstitute(e typed.Expr, param *types.Type) bool {
	to, from := param.NonRef(), typeOf(e)
	switch {
	case from.Kind == types.Dependent: // a list or an overload set
		return true
	case types.SameUnqualified(from, to):
		return false
	case from.Kind == types.Pointer && from.Elem.Kind == types.Record && !from.Elem.Class.Complete:
		return true
	case from.Kind == types.Record && (!from.Class.Complete || slices.ContainsFunc(c.conversionFunctions(from.Class), isTemplateEntry)):
		return true
	case to.Kind != types.Record:
		return false
	}
	class := c.classes[to.Class]
	return !class.Complete || len(class.inheritedFrom) > 0 || slices.ContainsFunc(class.ctors, isTemplateEntry)
}
