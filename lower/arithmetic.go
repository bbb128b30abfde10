// The built-in operators. C's conversions do the work wherever they agree with those that sema made explicit.

package lower

import (
	"strconv"

	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (l *lowerer) intBits() int64 { return l.layout.Target.Bits(types.Basic(types.Int)) }

// kindOf returns the fundamental type of C that stands for the arithmetic or enumeration type t.
func (l *lowerer) kindOf(t *types.Type) types.Kind {
	kind := t.Kind
	if kind == types.Enumeration {
		kind = l.model.Repr(t)
	}
	switch kind {
	case types.Char8:
		return types.UChar
	case types.Char16:
		return types.UShort
	case types.Char32:
		return types.UInt
	case types.WChar:
		return types.Int
	default:
		return kind
	}
}

func promoted(k types.Kind) types.Kind { return max(k, types.Int) }

// usual applies C's usual arithmetic conversions.
func (l *lowerer) usual(a, b types.Kind) types.Kind {
	low, high := promoted(min(a, b)), promoted(max(a, b))
	target := l.layout.Target
	if high < types.Float && target.Signed(types.Basic(high)) && !target.Signed(types.Basic(low)) && target.Sizes[low] == target.Sizes[high] {
		return high + 1
	}
	return high
}

// cKind returns the type that the C expression for x has after the integer promotions, or one that promotes to it.
// It differs from x's own for enumerators, which are ints in C, and for bit-fields.
func (f *function) cKind(x typed.Expr) types.Kind {
	switch x := x.(type) {
	case *typed.EnumeratorRef:
		return f.enumeratorKind(x.Enumerator)
	case *typed.IntLit:
		if x.Type.Kind == types.Enumeration && enumeratorOf(x.Type, x.Value) != nil {
			return f.enumeratorKind(enumeratorOf(x.Type, x.Value))
		}
	case *typed.Zero:
		return f.cKind(&typed.IntLit{ExprInfo: x.ExprInfo})
	case *typed.Folded:
		return f.cKind(x.Value)
	case *typed.Paren:
		return f.cKind(x.X)
	case *typed.Comma:
		return f.cKind(x.Y)
	case *typed.Conditional:
		if isGLValue(x) || x.Type.Kind == types.Enumeration {
			return f.usual(f.cKind(x.Then), f.cKind(x.Else))
		}
	case *typed.Convert:
		if x.Kind == typed.Load || x.Kind == typed.NoOp && !x.Written {
			return f.cKind(x.X)
		}
	case *typed.Assign:
		return f.cKind(x.X)
	case *typed.IncDec:
		return f.cKind(x.X)
	case *typed.Member:
		if x.Field.IsBitField && x.Field.Width < f.intBits() {
			return types.Int
		}
	}
	return f.kindOf(typeOf(x))
}

func (f *function) enumeratorKind(e *types.Enumerator) types.Kind {
	if f.layout.Target.Wrap(types.Basic(types.Int), e.Value) == e.Value && (e.Value >= 0 || f.layout.Target.Signed(e.Enum.Type)) {
		return types.Int
	}
	return f.kindOf(e.Enum.Type)
}

func (f *function) arithmetic(x *typed.Convert) ctree.Expr {
	if !x.Written {
		want := f.kindOf(x.Type)
		if promoted(f.cKind(x.X)) == want {
			return f.value(x.X)
		}
		operand := x.X
		if folded, ok := operand.(*typed.Folded); ok {
			operand = folded.Value
		}
		if lit, ok := operand.(*typed.IntLit); ok && x.Type.IsInteger() && want >= types.Int && isDecimal(lit) {
			return f.integer(lit.Value, x.Type)
		}
	}
	return f.cast(x, f.value(x.X))
}

// isDecimal reports whether x loses nothing by being written as a decimal number.
func isDecimal(x *typed.IntLit) bool {
	return x.Type.Kind == types.Int && x.Value >= 0 && (x.Text == "" || x.Text == strconv.FormatInt(x.Value, 10))
}

// exactly lowers x so that C promotes it to the same type as C++ does.
func (f *function) exactly(x typed.Expr) ctree.Expr {
	t := typeOf(x)
	if t.Underlying().IsInteger() && promoted(f.cKind(x)) != promoted(f.kindOf(t)) {
		return ctree.CastTo(f.model.Type(t.Unqualified()), f.value(x))
	}
	return f.value(x)
}

// offset lowers an integer whose type does not matter: an index or the count of a shift.
func (f *function) offset(x typed.Expr) ctree.Expr {
	inner := typed.WithoutImplicit(x)
	if lit, ok := inner.(*typed.IntLit); ok && lit.Text == "" && lit.Value >= 0 && lit.Type.IsInteger() {
		return ctree.Int(lit.Value)
	}
	if typeOf(inner).Kind == types.Char {
		return ctree.CastTo(ctree.Basic("int"), f.value(inner))
	}
	return f.value(inner)
}

func (f *function) unary(x *typed.Unary) ctree.Expr {
	switch {
	case x.Op == token.Not:
		if call, ok := x.X.(*typed.Call); ok && f.idioms.IsInlined(call) {
			return not(f.condition(call))
		}
		return &ctree.Unary{Op: "!", X: f.condition(x.X)}
	case x.Type.Kind == types.Pointer:
		return f.value(x.X)
	default:
		return &ctree.Unary{Op: x.Op.String(), X: f.exactly(x.X)}
	}
}

func (f *function) binary(x *typed.Binary) ctree.Expr {
	left, right := typeOf(x.X), typeOf(x.Y)
	switch {
	case x.Op == token.AndAnd || x.Op == token.OrOr:
		return f.logical(x)
	case left.Kind == types.MemberPointer:
		return f.compareMembers(x)
	case left.Kind == types.Pointer || right.Kind == types.Pointer || left.Kind == types.NullPtr:
		return f.pointerOperation(x)
	case x.Op == token.Shl || x.Op == token.Shr:
		return f.shift(x)
	}
	if value, known := f.knownComparison(x); known {
		f.discard(x.X)
		f.discard(x.Y)
		return boolean(value)
	}
	lowerX, lowerY := f.balanced(x.X, x.Y, typed.IsComparison(x.Op))
	a, b := f.pair(x.X, lowerX(), x.Y, lowerY, false)
	return ctree.Op(a, x.Op.String(), b)
}

// balanced returns how to lower two operands of one type so that C's usual arithmetic conversions give that
// type. With compared, C would warn about a change of sign.
func (f *function) balanced(x, y typed.Expr, compared bool) (lowerX, lowerY func() ctree.Expr) {
	want := promoted(f.kindOf(typeOf(x)))
	bareX, bareY := typed.WithoutImplicit(x), typed.WithoutImplicit(y)
	kindX, kindY := f.cKind(bareX), f.cKind(bareY)
	castX := compared && f.changesSign(bareX, want)
	castY := compared && f.changesSign(bareY, want)
	switch {
	case compared && f.isNatural(bareX) && f.isNatural(bareY) && want < types.Float:
		castX, castY = false, false
	case f.usual(kindX, kindY) != want:
		castX = castX || promoted(kindX) != want && (promoted(kindY) != want || f.usual(kindX, want) != want)
		castY = castY || f.usual(want, kindY) != want
	}
	lower := func(full, bare typed.Expr, cast bool) func() ctree.Expr {
		if cast {
			return func() ctree.Expr { return f.exactly(full) }
		}
		return func() ctree.Expr { return f.value(bare) }
	}
	return lower(x, bareX, castX), lower(y, bareY, castY)
}

// isNatural reports whether x is certainly not negative, and C compilers see that too.
func (f *function) isNatural(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.IntLit:
		return x.Value >= 0
	case *typed.EnumeratorRef:
		return x.Enumerator.Value >= 0
	}
	kind := f.kindOf(typeOf(x))
	return kind < types.Float && kind != types.Void && !f.layout.Target.Signed(types.Basic(kind))
}

func (f *function) changesSign(x typed.Expr, want types.Kind) bool {
	return want < types.Float && !f.layout.Target.Signed(types.Basic(want)) && !f.isNatural(x)
}

func (f *function) shift(x *typed.Binary) ctree.Expr {
	a, b := f.pair(x.X, f.exactly(x.X), x.Y, func() ctree.Expr { return f.offset(x.Y) }, true)
	if x.Op == token.Shl && f.shiftsIntoSign(x) {
		unsigned := f.model.Type(types.Basic(f.kindOf(x.Type) + 1))
		return ctree.CastTo(f.model.Type(x.Type), ctree.Op(ctree.CastTo(unsigned, a), "<<", b))
	}
	return ctree.Op(a, x.Op.String(), b)
}

// shiftsIntoSign reports whether the left shift x is of signed constants that C++ defines and C does not.
func (f *function) shiftsIntoSign(x *typed.Binary) bool {
	target := f.layout.Target
	value, isConstant := literalValue(x.X)
	if !isConstant || !target.Signed(x.Type) {
		return false
	}
	count, isCounted := literalValue(x.Y)
	room := target.Bits(x.Type) - 1
	return value < 0 || isCounted && count >= 0 && count <= room && value>>(room-count) != 0
}

// literalValue returns the value of an integer that is a literal, perhaps negated, or the name of a constant.
func literalValue(x typed.Expr) (value int64, ok bool) {
	switch x := x.(type) {
	case *typed.IntLit:
		return x.Value, true
	case *typed.EnumeratorRef:
		return x.Enumerator.Value, true
	case *typed.Folded:
		return literalValue(x.Value)
	case *typed.Paren:
		return literalValue(x.X)
	case *typed.VarRef:
		if x.Var.Constant && x.Var.Const != nil {
			return literalValue(x.Var.Const)
		}
	case *typed.Unary:
		value, ok = literalValue(x.X)
		return -value, ok && x.Op == token.Minus
	case *typed.Convert:
		if x.Kind == typed.Load || x.Kind == typed.Arithmetic && !x.Written {
			return literalValue(x.X)
		}
	}
	return 0, false
}

func (f *function) compareMembers(x *typed.Binary) ctree.Expr {
	var equal ctree.Expr
	switch {
	case f.isZero(x.Y):
		equal = not(f.model.MemberIsSet(f.value(x.X)))
	case f.isZero(x.X):
		equal = not(f.model.MemberIsSet(f.value(x.Y)))
	default:
		a, b := f.pair(x.X, f.value(x.X), x.Y, func() ctree.Expr { return f.value(x.Y) }, false)
		equal = f.model.MembersEqual(a, b)
	}
	if x.Op == token.NotEqual {
		return not(equal)
	}
	return equal
}

func (f *function) pointerOperation(x *typed.Binary) ctree.Expr {
	op := x.Op.String()
	switch left, right := typeOf(x.X), typeOf(x.Y); {
	case typed.IsComparison(x.Op):
		return f.comparePointers(x)
	case right.Kind != types.Pointer:
		p, n := f.pairOfElements(x.X, x.Y, false)
		return f.fromElements(ctree.Op(p, op, n), x.Type)
	case left.Kind != types.Pointer:
		n, p := f.pair(x.X, f.offset(x.X), x.Y, func() ctree.Expr { return f.elements(x.Y) }, false)
		return f.fromElements(ctree.Op(n, op, p), x.Type)
	default:
		p, q := f.pair(x.X, f.pointer(x.X), x.Y, func() ctree.Expr { return f.pointer(x.Y) }, false)
		return ctree.Op(f.asElements(p, left), op, f.asElements(q, right))
	}
}

func (f *function) comparePointers(x *typed.Binary) ctree.Expr {
	lower := f.value
	if _, isNull := x.Y.(*typed.Null); isNull && x.Op == token.NotEqual {
		return f.truthValue(x.X)
	} else if isNull && x.Op == token.Equal {
		return not(f.truthValue(x.X))
	}
	if x.Op != token.Equal && x.Op != token.NotEqual {
		lower = f.pointer
		if typeOf(x.X).Elem.Kind == types.Function {
			address := ctree.TypeName(ctree.Lib("uintptr_t", "stdint.h"))
			lower = func(p typed.Expr) ctree.Expr { return ctree.CastTo(address, f.value(p)) }
		}
	}
	a, b := f.pair(x.X, lower(x.X), x.Y, func() ctree.Expr { return lower(x.Y) }, false)
	if a == b && stabilityOf(a) >= repeatable { // only conversions told them apart
		return boolean(x.Op == token.Equal || x.Op == token.LessEqual || x.Op == token.GreaterEqual)
	}
	return ctree.Op(a, x.Op.String(), b)
}
