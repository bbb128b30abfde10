// Package consteval evaluates constant expressions ([expr.const]) by walking the typed program.
//
// Objects are trees of subobjects, not bytes, and a pointer designates a subobject. That is what lets the
// evaluator see a read of an inactive union member, a step outside an array or the use of a dead object.
// A constant form (see package typed) is itself an expression, so a constant variable is read by evaluating
// its Const once.
//
// An evaluation that meets something that is not constant unwinds by a panic, which never leaves the package.
package consteval

import (
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Host supplies what is checked only on demand. It may itself evaluate.
type Host interface {
	// Define gives a constexpr function its Body and Inits if they can be had.
	Define(f *types.Func)
	// Initialize gives a variable its Init, Const and Constant if it can.
	Initialize(v *types.Var)
	// Metafunction computes a function whose Builtin begins with "__meta_". The arguments and the result are
	// constant forms.
	Metafunction(f *types.Func, args []typed.Expr, pos source.Pos) (typed.Expr, *diag.Diagnostic)
}

// Limits bound one evaluation. Zero stands for the default, which is g++'s.
type Limits struct {
	Depth int   // of nested calls
	Steps int64 // operations
}

const (
	defaultDepth = 512
	defaultSteps = 1 << 25
	// greatestDepth keeps the walk within the stack that Go allows.
	greatestDepth = 100_000
)

// Evaluator holds what the evaluations of one translation unit share.
type Evaluator struct {
	layout   *layout.Model
	host     Host
	limits   Limits
	integers [types.VaList + 1]integerFormat
	ranOut   bool

	variables   map[*types.Var]*storage
	functions   map[*types.Func]*storage
	strings     map[*typed.StringLit]*storage
	temporaries map[*typed.Materialize]*storage // by their nodes in constant forms
	typeInfos   []*storage
	results     map[*types.Func]map[callKey]value
}

// New returns an evaluator for one translation unit.
func New(m *layout.Model, host Host, limits Limits) *Evaluator {
	if limits.Depth <= 0 {
		limits.Depth = defaultDepth
	}
	if limits.Steps <= 0 {
		limits.Steps = defaultSteps
	}
	limits.Depth = min(limits.Depth, greatestDepth)
	return &Evaluator{
		layout: m, host: host, limits: limits, integers: integerFormats(m.Target),
		variables:   map[*types.Var]*storage{},
		functions:   map[*types.Func]*storage{},
		strings:     map[*typed.StringLit]*storage{},
		temporaries: map[*typed.Materialize]*storage{},
		results:     map[*types.Func]map[callKey]value{},
	}
}

// RanOut reports whether Fold or Variable has failed for lack of steps.
func (ev *Evaluator) RanOut() bool { return ev.ranOut }

// Fold evaluates e as a manifestly constant-evaluated full-expression. A prvalue gives its constant form and
// a glvalue its address form. The diagnostic says why e is not constant.
func (ev *Evaluator) Fold(e typed.Expr) (typed.Expr, *diag.Diagnostic) { return ev.fold(e, true) }

// TryFold is Fold without the cost of an explanation: it returns nil on any failure.
func (ev *Evaluator) TryFold(e typed.Expr) typed.Expr {
	if plainlyVariable(e) {
		return nil
	}
	form, _ := ev.fold(e, false)
	return form
}

// Variable evaluates v.Init as the initialization of v, and for a constexpr v its destruction too.
// It returns the value for v.Const.
func (ev *Evaluator) Variable(v *types.Var) (typed.Expr, *diag.Diagnostic) {
	return ev.variable(v, true)
}

// TryVariable is Variable without the cost of an explanation: it returns nil on any failure.
func (ev *Evaluator) TryVariable(v *types.Var) typed.Expr {
	if v.Init != nil && plainlyVariable(v.Init) {
		return nil
	}
	form, _ := ev.variable(v, false)
	return form
}

func (ev *Evaluator) fold(e typed.Expr, explain bool) (form typed.Expr, err *diag.Diagnostic) {
	if isLiteral(e) {
		return e, nil
	}
	if known, ok := e.(*typed.Folded); ok && isLiteral(known.Value) && types.Same(known.Type, known.Value.Info().Type) {
		return known.Value, nil
	}
	m := ev.newMachine(e.Info().Pos, explain)
	defer catch(&err)
	return m.fold(e), nil
}

func (ev *Evaluator) variable(v *types.Var, explain bool) (form typed.Expr, err *diag.Diagnostic) {
	if v.Init != nil && !v.Type.IsRef() && isLiteral(v.Init) {
		return v.Init, nil
	}
	m := ev.newMachine(v.Pos, explain)
	m.self = v
	defer catch(&err)
	return m.define(v), nil
}

// isLiteral reports whether e is a constant form as it stands, with no address in it.
func isLiteral(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.IntLit, *typed.FloatLit, *typed.Null:
		return true
	case *typed.StringLit:
		return e.Category == types.PRValue
	case *typed.Zero:
		return destructorOf(e.Type) == nil
	case *typed.Aggregate:
		return isLiteralAggregate(e)
	}
	return false
}

func isLiteralAggregate(e *typed.Aggregate) bool {
	if destructorOf(e.Type) != nil || e.Filler != nil && !isLiteral(e.Filler) {
		return false
	}
	for _, base := range e.Bases {
		if !isLiteral(base) {
			return false
		}
	}
	for i, elem := range e.Elems {
		if elem != nil && (!isLiteral(elem) || e.Type.Kind == types.Record && e.Type.Class.Fields[i].IsBitField) {
			return false
		}
	}
	return true
}

// plainlyVariable recognizes the commonest expressions that are not constant by a glance at an operand that
// is always evaluated.
func plainlyVariable(e typed.Expr) bool {
	switch e := e.(type) {
	case *typed.Paren:
		return plainlyVariable(e.X)
	case *typed.Member:
		return plainlyVariable(e.X)
	case *typed.Deref:
		return plainlyVariable(e.X)
	case *typed.Unary:
		return plainlyVariable(e.X)
	case *typed.Binary:
		return plainlyVariable(e.X)
	case *typed.Convert:
		if ref, ok := e.X.(*typed.VarRef); ok && e.Kind == typed.Load && e.Type.IsArithmetic() {
			return !mayBeConstant(ref.Var)
		}
		return plainlyVariable(e.X)
	case *typed.Call:
		return e.Func != nil && !isConstexpr(e.Func) && !isIntrinsic(e.Func)
	case *typed.Construct:
		return !isConstexpr(e.Ctor)
	case *typed.This:
		return true
	}
	return false
}
