package sema

// Overload resolution: the candidates, and which of them are viable ([over.match.funcs], [over.match.viable]).

import (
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
	perfect  bool               // a viable function is one that no template can beat
	waiting  []waitingCandidate // see admitWaiting
	// nonTargets are the rewritten candidates that an operator!= rules out ([over.match.oper]/4).
	nonTargets []*candidate
}

// candidateForm says how a function takes part in a resolution.
type candidateForm struct {
	explicit     []writtenArg
	heir         *types.Class // the class being initialized, if the constructor is a base's
	hasArgs      bool
	onObject     bool // the first argument is the object, or nil where there is none
	noExplicit   bool
	noUser       bool // the first argument may not use a user-defined conversion
	direct       bool // a constructor in a direct-initialization
	listed       bool // a constructor in a list-initialization
	enumOperands bool // an operator, none of whose operands is a class
	rewritten    bool
	reversed     bool
	mayWait      bool // the caller will call admitWaiting
}

// candidate is a viable function, built-in operator or surrogate call function.
type candidate struct {
	candidateForm
	entry     *entry
	fn        *types.Func
	builtin   []*types.Type // the parameters, if fn is nil
	surrogate *candidate    // the conversion function that gives the function to call
	convs     []conversion  // for each argument
	after     conversion    // from a conversion function's result
}

func (c *checker) newResolution(args []typed.Expr, pos source.Pos) *resolution {
	return &resolution{checker: c, args: args, pos: pos}
}

// addAll considers the entries that admit accepts, or all if it is nil. The templates come last, since they
// need not be looked at once a function is perfect. The caller ends with admitWaiting.
func (r *resolution) addAll(entries []*entry, form candidateForm, admit func(*entry) bool) {
	form.mayWait = true
	hasTemplates := false
	for _, e := range entries {
		if isTemplateEntry(e) {
			hasTemplates = true
		} else if admit == nil || admit(e) {
			viable := r.add(e, form)
			r.perfect = r.perfect || viable != nil && r.isPerfect(viable)
		}
	}
	if !hasTemplates || r.perfect {
		return
	}
	for _, e := range entries {
		if isTemplateEntry(e) && (admit == nil || admit(e)) {
			r.add(e, form)
		}
	}
}

func isTemplateEntry(e *entry) bool {
	_, ok := e.entity.(*template)
	return ok
}

// operands returns the arguments in the order of the candidate's parameters.
func (r *resolution) operands(form *candidateForm) []typed.Expr {
	if form.reversed {
		return []typed.Expr{r.args[1], r.args[0]}
	}
	return r.args
}

// add considers a function or function template, and returns the candidate if it is viable.
func (r *resolution) add(e *entry, form candidateForm) *candidate {
	switch entity := e.entity.(type) {
	case *types.Func:
		if form.hasArgs && entity.Template == nil {
			return nil
		}
		return r.addFunction(e, entity, &form)
	case *template:
		f, why := r.specialize(entity, &form)
		if f == nil {
			r.reject(e, &form, why)
			return nil
		}
		return r.addFunction(e, f, &form)
	case *broken:
		panic(reported())
	}
	fail(r.pos, "'%s' is not a function", describe(e.entity))
	return nil
}

// specialize deduces the candidate that t gives. A member template is ruled out by its object before anything
// is substituted.
func (r *resolution) specialize(t *template, form *candidateForm) (*types.Func, rejection) {
	args := r.operands(form)
	if form.onObject {
		object, f := args[0], r.patternOf(t)
		if object != nil && f.HasThis() && !r.objectConversion(object, f, f.Class()).viable() {
			return nil, rejection{reason: wrongObject, arg: object, param: objectParam(f, f.Class())}
		}
		args = args[1:]
	}
	return r.deduceCall(t, form.explicit, args, r.pos)
}

func (r *resolution) reject(e *entry, form *candidateForm, why rejection) {
	if !form.reversed {
		why.entity = e.entity
		r.rejected = append(r.rejected, why)
	}
}

// addFunction considers f, which is the entity of e or a specialization of it.
func (r *resolution) addFunction(e *entry, f *types.Func, form *candidateForm) *candidate {
	args := r.operands(form)
	if r.isExcluded(f, form, args) {
		return nil
	}
	viable, why := r.consider(e, f, args, form)
	switch {
	case why.reason == waits:
		return nil
	case viable == nil:
		r.reject(e, form, why)
		return nil
	case form.reversed:
		slices.Reverse(viable.convs)
	}
	if form.rewritten && !r.isRewriteTarget(e, f, args[0]) {
		r.nonTargets = append(r.nonTargets, viable)
		return nil
	}
	r.viable = append(r.viable, viable)
	return viable
}

// isExcluded reports whether f, though lookup found it, is no candidate.
func (r *resolution) isExcluded(f *types.Func, form *candidateForm, args []typed.Expr) bool {
	if f.Kind != types.Constructor {
		return form.enumOperands && !takesEnumOperand(f, args)
	}
	params := f.Type.Sig.Params
	if len(args) != 1 || len(params) == 0 {
		return false
	}
	if params[0].Class == f.Class() { // [class.copy.ctor]/5: a specialization X(X) is never used
		return true
	}
	// [over.match.funcs.general]/9: an object is not copied by its base's constructor.
	return form.heir != nil && params[0].IsRef() && r.related(f.Class().Type, params[0].Elem) && r.related(params[0].Elem, form.heir.Type)
}

// consider implements [over.match.viable].
func (r *resolution) consider(e *entry, f *types.Func, args []typed.Expr, form *candidateForm) (*candidate, rejection) {
	info, sig, first := r.funcs[f], f.Type.Sig, form.firstParam()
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
			conv = r.objectConversion(arg, f, e.scope.class.Class)
			if !conv.viable() {
				return nil, rejection{reason: wrongObject, arg: arg, param: objectParam(f, f.Class())}
			}
		case i-first >= len(sig.Params):
			conv.kind = ellipsisConversion
		default:
			param := sig.Params[i-first]
			var flags convFlags
			if i == 0 && f.Kind == types.Constructor {
				flags = form.firstArgumentFlags(f, args)
			}
			if form.mayWait && flags&noUserConversion == 0 && r.conversionInstantiates(arg, param) {
				r.waiting = append(r.waiting, waitingCandidate{entry: e, fn: f, form: *form, convs: slices.Clone(convs)})
				return nil, rejection{reason: waits}
			}
			conv = r.implicit(arg, param, flags)
			if !conv.viable() {
				return nil, rejection{reason: noConversion, arg: arg, param: param}
			}
		}
		convs = append(convs, conv)
	}
	if f.Defaulted && (f.Special == types.MoveCtor || f.Special == types.MoveAssign) {
		r.settle(f)
		if f.Deleted { // [over.match.funcs.general]/9
			return nil, rejection{cause: diag.Errorf(f.Pos, "it is deleted")}
		}
	}
	return &candidate{candidateForm: *form, entry: e, fn: f, convs: slices.Clone(convs)}, rejection{}
}

// firstParam returns the index of the argument for the first declared parameter.
func (form *candidateForm) firstParam() int {
	if form.onObject {
		return 1
	}
	return 0
}

// firstArgumentFlags says how the first of args may be converted for the constructor f.
func (form *candidateForm) firstArgumentFlags(f *types.Func, args []typed.Expr) convFlags {
	if form.noUser { // [over.best.ics.general]/4
		return noUserConversion
	}
	if len(args) != 1 || !takesOwnClass(f) {
		return 0
	}
	_, braced := args[0].(*initList)
	switch {
	case braced && form.listed: // [over.best.ics.general]/4
		return noUserConversion
	case !braced && form.direct: // [over.match.copy]/1.2
		return allowExplicitFunctions
	}
	return 0
}
