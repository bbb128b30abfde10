package sema

// The built-in operators as candidates of overload resolution ([over.built]). Of their endless number, only
// those for the types that the operands have or convert to are made, as in g++.

import (
	"slices"

	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// addBuiltinOperators considers those built-in candidates that the operands could reach.
func (r *resolution) addBuiltinOperators(op token.Kind) {
	if op == token.Not || op == token.AndAnd || op == token.OrOr { // [over.built]/23
		r.addBuiltinWith(slices.Repeat([]*types.Type{types.Basic(types.Bool)}, len(r.args)), allowExplicit)
		return
	}
	if op == token.Assign { // [over.match.oper]/5: the left operand is a class, and is not converted
		return
	}
	var reached [2][]*types.Type
	for i, e := range r.args {
		reached[i] = r.operandTypes(e)
	}
	r.addBuiltinsFor(op, reached)
	if len(r.viable) > 0 || !slices.ContainsFunc(r.args, r.hasConversionTemplate) {
		return
	}
	// g++ never looks at conversion function templates here. So that they make no call ambiguous that it
	// accepts, they come last.
	own := reached
	for i, e := range r.args {
		if r.hasConversionTemplate(e) {
			reached[i] = slices.Concat(own[0], own[1], promotedArithmeticTypes())
		}
	}
	r.addBuiltinsFor(op, reached)
}

// operandTypes returns the types, other than classes, that an operand has or can be converted to.
func (c *checker) operandTypes(e typed.Expr) []*types.Type {
	switch typeOf(e).Kind {
	case types.Record:
		return c.convertibleTypes(e)
	case types.Dependent:
		return nil
	default:
		return []*types.Type{referenceType(e)}
	}
}

func (c *checker) hasConversionTemplate(e typed.Expr) bool {
	return isClassOperand(e) && slices.ContainsFunc(c.conversionFunctions(typeOf(e).Class), isTemplateEntry)
}

func promotedArithmeticTypes() []*types.Type {
	var list []*types.Type
	for kind := types.Int; kind <= types.LongDouble; kind++ {
		list = append(list, types.Basic(kind))
	}
	return list
}

func (r *resolution) addBuiltinsFor(op token.Kind, reached [2][]*types.Type) {
	for _, left := range reached[0] {
		if len(r.args) == 1 || op == token.Inc || op == token.Dec {
			r.addBuiltinUnary(op, left)
			continue
		}
		for _, right := range reached[1] {
			if isAssignment(op) {
				r.addBuiltinAssignment(op, left, right.NonRef())
			} else {
				r.addBuiltinBinary(op, left.NonRef().Decayed(), right.NonRef().Decayed())
			}
		}
	}
}

func isObjectPointer(t *types.Type) bool {
	return t.Kind == types.Pointer && t.Elem.Kind != types.Void && t.Elem.Kind != types.Function
}

func isModifiableRef(t *types.Type) bool { return t.Kind == types.LValueRef && !t.Elem.IsConst() }

// addBuiltinUnary implements [over.built]/4 to 8.
func (r *resolution) addBuiltinUnary(op token.Kind, operand *types.Type) {
	switch t := operand.NonRef().Decayed(); {
	case op == token.Inc || op == token.Dec:
		if isModifiableRef(operand) && (t.IsArithmetic() && t.Kind != types.Bool || isObjectPointer(operand.Elem)) {
			r.addBuiltin([]*types.Type{operand, types.Basic(types.Int)}[:len(r.args)]...)
		}
	case t.Kind == types.Pointer && (op == token.Plus || op == token.Star && t.Elem.Kind != types.Void):
		r.addBuiltin(t)
	case op != token.Star && isNumber(t) && (op != token.Tilde || !t.IsFloating()):
		r.addBuiltin(r.promotedType(nil, t))
	}
}

// addBuiltinAssignment implements [over.built]/18, 21 and 22.
func (r *resolution) addBuiltinAssignment(op token.Kind, left, right *types.Type) {
	plain := op - token.PlusAssign + token.Plus
	switch {
	case !isModifiableRef(left) || !isNumber(right):
	case left.Elem.IsArithmetic() && takesNumbers(plain, left.Elem, right):
		r.addBuiltin(left, r.promotedType(nil, right))
	case isObjectPointer(left.Elem) && (plain == token.Plus || plain == token.Minus):
		r.addBuiltin(left, r.ptrDiffType())
	}
}

// takesNumbers reports whether the arithmetic operator op applies to operands of types a and b.
func takesNumbers(op token.Kind, a, b *types.Type) bool {
	return isNumber(a) && isNumber(b) && (!needsIntegers(op) || !a.IsFloating() && !b.IsFloating())
}

// addBuiltinBinary implements [over.built]/9 to 17, 24 and 25.
func (r *resolution) addBuiltinBinary(op token.Kind, a, b *types.Type) {
	orders := isRelational(op) || op == token.Spaceship
	matches := isEquality(op) || op == token.Question
	switch {
	case op == token.ArrowStar:
		if a.Kind == types.Pointer && b.Kind == types.MemberPointer && r.related(b.Owner, a.Elem) {
			r.addBuiltin(a, b)
		}
	case (orders || matches) && a.Kind == types.Enumeration && a.Enum == b.Enum && (op != token.Question || !a.IsUnscopedEnum()):
		r.addBuiltin(a, b)
	case isNumber(a) && isNumber(b):
		if op != token.LBracket && takesNumbers(op, a, b) {
			r.addBuiltin(r.promotedType(nil, a), r.promotedType(nil, b))
		}
	case orders || matches || op == token.Minus && isObjectPointer(a) && isObjectPointer(b):
		for _, t := range [...]*types.Type{a, b, r.compositePointer(a, b)} {
			if t != nil && (t.Kind == types.Pointer || matches && (t.Kind == types.MemberPointer || t.Kind == types.NullPtr)) {
				r.addBuiltin(t, t)
			}
		}
	case isObjectPointer(a) && isNumber(b) && (op == token.Plus || op == token.Minus || op == token.LBracket):
		r.addBuiltin(a, r.ptrDiffType())
	case isObjectPointer(b) && isNumber(a) && (op == token.Plus || op == token.LBracket):
		r.addBuiltin(r.ptrDiffType(), b)
	}
}

// addBuiltin considers a built-in operator with the given operand types, unless it is there already or a
// non-member function has them ([over.match.oper]/3.3).
func (r *resolution) addBuiltin(params ...*types.Type) {
	taken := slices.ContainsFunc(r.viable, func(old *candidate) bool {
		if old.fn == nil {
			return slices.EqualFunc(old.builtin, params, types.Same)
		}
		return !old.fn.HasThis() && old.fn.Template == nil && !old.reversed && slices.EqualFunc(old.fn.Type.Sig.Params, params, types.Same)
	})
	if !taken {
		r.addBuiltinWith(params, 0)
	}
}

func (r *resolution) addBuiltinWith(params []*types.Type, flags convFlags) {
	convs := make([]conversion, len(params))
	for i, p := range params {
		convs[i] = r.implicit(r.args[i], p, flags)
		if !convs[i].viable() {
			return
		}
	}
	r.viable = append(r.viable, &candidate{builtin: params, convs: convs})
}
