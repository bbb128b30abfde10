package sema

// The built-in operators as candidates of overload resolution ([over.built]).

import (
	"slices"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// operandTypes returns the types, other than classes, that an operand has or can be converted to.
func (c *checker) operandTypes(e typed.Expr) []*types.Type {
	t := typeOf(e)
	if t.Kind != types.Record {
		if t.Kind == types.Dependent {
			return nil
		}
		return []*types.Type{referenceType(e)}
	}
	list := c.convertibleTypes(e)
	if slices.ContainsFunc(c.conversionFunctions(t.Class), func(e *entry) bool { _, ok := e.entity.(*template); return ok }) {
		list = append(list, types.Basic(types.Int))
	}
	return list
}

// addBuiltinOperators considers those built-in candidates of [over.built] that the operands could reach.
func (r *resolution) addBuiltinOperators(op token.Kind) {
	if op == token.Not || op == token.AndAnd || op == token.OrOr {
		convs := make([]conversion, len(r.args))
		params := slices.Repeat([]*types.Type{types.Basic(types.Bool)}, len(r.args))
		for i, arg := range r.args {
			convs[i] = r.implicit(arg, params[i], allowExplicit)
		}
		if all(convs, conversion.viable) {
			r.viable = append(r.viable, &candidate{builtin: params, convs: convs})
		}
		return
	}
	for _, left := range r.operandTypes(r.args[0]) {
		if len(r.args) == 1 || op == token.Inc || op == token.Dec {
			r.addBuiltinUnary(op, left)
			continue
		}
		for _, right := range r.operandTypes(r.args[1]) {
			r.addBuiltinBinary(op, left, right.NonRef().Decayed())
		}
	}
}

func (r *resolution) addBuiltinUnary(op token.Kind, operand *types.Type) {
	switch t := operand.NonRef().Decayed(); {
	case op == token.Inc || op == token.Dec:
		if operand.Kind == types.LValueRef && !operand.Elem.IsConst() && (t.IsArithmetic() || t.Kind == types.Pointer) {
			r.addBuiltin([]*types.Type{operand, types.Basic(types.Int)}[:len(r.args)]...)
		}
	case t.Kind == types.Pointer && (op == token.Plus || op == token.Star && t.Elem.Kind != types.Void):
		r.addBuiltin(t)
	case op != token.Star && isNumber(t) && (op != token.Tilde || !t.IsFloating()):
		r.addBuiltin(r.promotedType(nil, t))
	}
}

func (r *resolution) addBuiltinBinary(op token.Kind, operand, b *types.Type) {
	a := operand.NonRef().Decayed()
	compares := isEquality(op) || isRelational(op) || op == token.Spaceship || op == token.Question
	switch {
	case isAssignment(op):
		if op == token.Assign || operand.Kind != types.LValueRef || operand.Elem.IsConst() || !isNumber(b) {
			return
		}
		if a.IsArithmetic() {
			r.addBuiltin(operand, r.promotedType(nil, b))
		} else if a.Kind == types.Pointer {
			r.addBuiltin(operand, r.ptrDiffType())
		}
	case op == token.ArrowStar:
		if a.Kind == types.Pointer && b.Kind == types.MemberPointer {
			r.addBuiltin(a, b)
		}
	case compares && a.Kind == types.Enumeration && a.Enum == b.Enum:
		r.addBuiltin(a, b)
	case isNumber(a) && isNumber(b):
		if op != token.LBracket && (!needsIntegers(op) || !a.IsFloating() && !b.IsFloating()) {
			r.addBuiltin(r.promotedType(nil, a), r.promotedType(nil, b))
		}
	case compares || op == token.Minus && a.Kind == types.Pointer && b.Kind == types.Pointer:
		for _, t := range []*types.Type{a, b, r.compositePointer(a, b)} {
			if t != nil && (t.Kind == types.Pointer || t.Kind == types.MemberPointer || t.Kind == types.NullPtr) {
				r.addBuiltin(t, t)
			}
		}
	case a.Kind == types.Pointer && isNumber(b) && (op == token.Plus || op == token.Minus || op == token.LBracket):
		r.addBuiltin(a, r.ptrDiffType())
	case b.Kind == types.Pointer && isNumber(a) && (op == token.Plus || op == token.LBracket):
		r.addBuiltin(r.ptrDiffType(), b)
	}
}
