package sema

// The conversions that a context applies to an operand ([expr.context], [conv.general]).

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// resolved returns e where no target type helps to interpret it.
func (c *checker) resolved(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *initList:
		fail(e.Pos, "a braced list is not allowed here")
	case *overloadSet:
		return c.functionValue(e, nil)
	case *pseudoDestructor:
		fail(e.Pos, "a destructor can only be called")
	case *boundMemberPointer:
		fail(e.Pos, "a member function that '.*' or '->*' selects can only be called")
	}
	return e
}

// rvalue applies the lvalue-to-rvalue, array-to-pointer and function-to-pointer conversions. It leaves a class alone.
func (c *checker) rvalue(e typed.Expr) typed.Expr {
	e = c.resolved(e)
	switch t := typeOf(e); {
	case t.Kind == types.Array:
		return decay(c.materialize(e))
	case t.Kind == types.Function:
		return convertValue(typed.FunctionToPointer, types.PointerTo(t), e)
	case t.IsInteger() && c.changesWideBitField(e):
		if categoryOf(e) != types.PRValue {
			e = load(e)
		}
		return castToOwnType(e)
	case categoryOf(e) == types.PRValue || t.Kind == types.Record:
		return e
	case t.Kind == types.Void:
		fail(posOf(e), "a value of type 'void' cannot be used")
	}
	if value := cmp.Or(c.uncapturedValue(e), c.foldedField(e)); value != nil {
		return value
	}
	if choice, ok := e.(*typed.Conditional); ok && !isThrow(choice.Then) && !isThrow(choice.Else) {
		return fullWidth(load(e))
	}
	return load(e)
}

// materialize turns a prvalue into a temporary ([conv.rval]).
func (c *checker) materialize(e typed.Expr) typed.Expr {
	if categoryOf(e) != types.PRValue {
		return e
	}
	return c.temporary(typeOf(e), e)
}

func (c *checker) temporary(t *types.Type, init typed.Expr) typed.Expr {
	pos := posOf(init)
	c.requireComplete(t, pos, "the temporary")
	c.checkDestructible(t, pos)
	return &typed.Materialize{ExprInfo: resultOf(types.RValueRefTo(t), pos), Init: init}
}

// discarded prepares an expression whose value is not used ([expr.context]).
func (c *checker) discarded(e typed.Expr) typed.Expr {
	e = c.resolved(e)
	t := typeOf(e)
	if t.Kind == types.Record || t.Kind == types.Array {
		return c.materialize(e)
	}
	if t.Quals&types.Volatile != 0 && t.IsScalar() {
		switch e.(type) {
		case *typed.VarRef, *typed.Deref, *typed.Member, *typed.Index:
			return load(e)
		}
	}
	if value := c.uncapturedValue(e); value != nil {
		return value
	}
	return e
}

// condition converts e to bool contextually ([conv.general]/4).
func (c *checker) condition(e typed.Expr) typed.Expr {
	return c.convertOperand(types.Basic(types.Bool), c.resolved(e), allowExplicit)
}

// contextual converts a class operand by its only conversion function whose result is wanted ([conv.general]/5).
func (c *checker) contextual(e typed.Expr, wanted func(*types.Type) bool, what string) typed.Expr {
	e = c.rvalue(e)
	if t := typeOf(e); t.Kind == types.Record {
		var to *types.Type
		for _, candidate := range c.convertibleTypes(e) {
			if candidate = candidate.NonRef().Unqualified(); wanted(candidate) {
				if to != nil && !types.Same(to, candidate) {
					fail(posOf(e), "the conversion of '%s' for %s is ambiguous", t, what)
				}
				to = candidate
			}
		}
		if to != nil {
			return c.copyInit(to, e)
		}
	}
	if !wanted(typeOf(e)) {
		fail(posOf(e), "%s cannot have type '%s'", what, typeOf(e))
	}
	return e
}

func isIntegerLike(t *types.Type) bool { return t.IsInteger() || t.IsUnscopedEnum() }

func isNumber(t *types.Type) bool { return t.IsArithmetic() || t.IsUnscopedEnum() }

func (c *checker) integerOperand(e typed.Expr, what string) typed.Expr {
	return c.contextual(e, isIntegerLike, what)
}

// fold evaluates e, which must be constant because it is what.
func (c *checker) fold(e typed.Expr, what string) typed.Expr {
	value, err := c.eval.Fold(e)
	if err != nil {
		panic(notConstant(err, posOf(e), what))
	}
	return value
}

func (c *checker) intValue(e typed.Expr, what string) int64 {
	if lit, ok := c.fold(e, what).(*typed.IntLit); ok {
		return lit.Value
	}
	return 0 // a Zero
}

func (c *checker) boolValue(x ast.Expr, what string) bool {
	var e typed.Expr
	c.asEvaluated(func() { e = c.condition(c.expr(x)) })
	return c.intValue(e, what) != 0
}

// convertedConstant converts e to t without narrowing ([expr.const]/10).
func (c *checker) convertedConstant(e typed.Expr, t *types.Type) typed.Expr {
	converted := c.copyInit(t, e)
	if from := typeOf(e); !convertsAsConstant(from, t.NonRef()) {
		fail(posOf(e), "cannot convert '%s' to '%s' in a constant expression", from, t)
	}
	if c.eval.TryFold(converted) != nil {
		c.checkNarrowing(converted, e)
	}
	return converted
}

// convertsAsConstant reports whether the implicit conversion between two types is one that [expr.const]/10 lists.
func convertsAsConstant(from, to *types.Type) bool {
	switch {
	case from.Kind == types.Record || to.Kind == types.Record:
		return true
	case from.Kind == types.MemberPointer:
		return to.Kind == types.MemberPointer && types.SameUnqualified(from.Owner, to.Owner)
	case to.Kind == types.Pointer || to.Kind == types.MemberPointer:
		return !from.IsInteger()
	}
	return from.IsFloating() == to.IsFloating()
}
