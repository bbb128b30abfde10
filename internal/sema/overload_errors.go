package sema

// The messages for a call that has no best function.

import (
	"fmt"
	"strings"

	"unplus/internal/diag"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

const maxCandidateNotes = 12

type reason uint8

const (
	wrongArity reason = iota + 1
	noConversion
	wrongObject
	noMatch
	conflictingDeduction
	conflictingPack
	unsatisfied
	isExplicit
	waits // not yet known: see admitWaiting
)

// rejection is why a candidate is not viable. It is put into words only if the call fails.
type rejection struct {
	entity types.Entity
	reason reason
	cause  *diag.Diagnostic
	arg    typed.Expr
	param  *types.Type
	name   string
}

func (r rejection) String() string {
	switch r.reason {
	case wrongArity:
		return "it takes a different number of arguments"
	case noConversion:
		return fmt.Sprintf("no conversion from %s to '%s'", describeOperand(r.arg), r.param)
	case wrongObject:
		if !r.param.Elem.Quals.Includes(typeOf(r.arg).Quals) {
			return fmt.Sprintf("calling it on a '%s' discards qualifiers", typeOf(r.arg))
		}
		return fmt.Sprintf("its ref-qualifier does not accept %s", describeOperand(r.arg))
	case noMatch:
		return fmt.Sprintf("'%s' does not match '%s'", typeOf(r.arg), r.param)
	case conflictingDeduction:
		return fmt.Sprintf("conflicting values are deduced for '%s'", r.name)
	case conflictingPack:
		return "its parameter pack cannot be deduced"
	case unsatisfied:
		return "its constraints are not satisfied"
	case isExplicit:
		return "it is explicit"
	}
	return r.cause.Message
}

func describeOperand(e typed.Expr) string {
	switch e := e.(type) {
	case *initList:
		return "a braced list"
	case *overloadSet:
		return "the overloaded function '" + e.name + "'"
	}
	if categoryOf(e) == types.LValue {
		return fmt.Sprintf("an lvalue of type '%s'", typeOf(e))
	}
	return fmt.Sprintf("an rvalue of type '%s'", typeOf(e))
}

func (r *resolution) argumentTypes() string {
	if r.substituting() {
		return "..."
	}
	args := r.args
	if len(r.viable) > 0 && r.viable[0].onObject || len(r.viable) == 0 && len(r.rejected) > 0 && r.isMember(r.rejected[0].entity) {
		args = args[1:]
	}
	var names []string
	for _, arg := range args {
		names = append(names, typeOf(arg).String())
	}
	return strings.Join(names, ", ")
}

func (r *resolution) isMember(e types.Entity) bool {
	f := r.functionOf(e)
	return f.Class() != nil && f.Kind != types.Constructor
}

// explain makes an error that lists the tied candidates or, if none is viable, why each failed.
func (r *resolution) explain(message string) *diag.Diagnostic {
	err := diag.Errorf(r.pos, "%s", message)
	if r.substituting() {
		return err
	}
	for _, c := range r.viable[:min(len(r.viable), maxCandidateNotes)] {
		if c.fn != nil {
			err.Notef(c.fn.Pos, "candidate: '%s'", c.fn)
		} else {
			err.Notef(r.pos, "candidate: the built-in operator for %s", types.FormatArgs(typeArgs(c.builtin)))
		}
	}
	if len(r.viable) > 0 {
		return err
	}
	if len(r.rejected) == 1 {
		err.Message += ": " + r.rejected[0].String()
	}
	for i, why := range r.rejected {
		if i == maxCandidateNotes {
			return err.Notef(r.pos, "and %d more candidates", len(r.rejected)-i)
		}
		err.Notef(why.entity.Declared().Pos, "candidate '%s' is not viable: %s", r.functionOf(why.entity), why)
	}
	return err
}

func (r *resolution) operatorFailure(op token.Kind) string {
	problem := "no match for"
	if len(r.viable) > 0 {
		problem = "ambiguous overload for"
	}
	switch {
	case r.substituting():
		return problem + " '" + operatorName(op) + "'"
	case len(r.args) == 1 || op == token.Inc || op == token.Dec:
		return fmt.Sprintf("%s '%s' (the operand type is '%s')", problem, operatorName(op), typeOf(r.args[0]))
	}
	return fmt.Sprintf("%s '%s' (the operand types are '%s' and '%s')", problem, operatorName(op), typeOf(r.args[0]), typeOf(r.args[1]))
}
