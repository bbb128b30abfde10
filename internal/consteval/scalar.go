// Prvalues of scalar type and of type void.

package consteval

import (
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// scalar evaluates a prvalue that is no class or array.
func (m *machine) scalar(e typed.Expr) value {
	m.steps++
	switch e := e.(type) {
	case *typed.IntLit:
		return value{n: e.Value}
	case *typed.Convert:
		return m.convert(e)
	case *typed.Binary:
		return m.binary(e)
	case *typed.Call:
		return m.call(e, nil)
	case *typed.Paren:
		return m.scalar(e.X)
	case *typed.Conditional:
		return m.scalar(m.branch(e))
	case *typed.Unary:
		return m.unary(e)
	case *typed.IncDec:
		_, old := m.incDec(e)
		return old
	case *typed.AddressOf:
		return m.address(e.X)
	case *typed.This:
		if m.this == nil {
			panic(m.errorf(e.Pos, "'this' is not constant outside the evaluation of a constexpr member function"))
		}
		return pointerTo(m.this)
	case *typed.Null, *typed.Zero:
		return value{}
	case *typed.FloatLit:
		return m.fromBig(e.Type, e.Value)
	case *typed.EnumeratorRef:
		return value{n: e.Enumerator.Value}
	case *typed.Sizeof:
		return value{n: e.Value}
	default:
		return m.rareScalar(e)
	}
}

func (m *machine) rareScalar(e typed.Expr) value {
	switch e := e.(type) {
	case *typed.MemberAddress:
		return value{ref: &memberPointer{member: e}}
	case *typed.DynamicCast:
		return m.dynamicCast(e, m.scalar(e.X), e.Type.Elem)
	case *typed.New:
		return m.newExpression(e)
	case *typed.Delete:
		m.deleteExpression(e)
		return value{}
	case *typed.Uninitialized:
		panic(m.errorf(e.Pos, "use of a value that is not initialized"))
	default:
		return m.through(e, m.scalar)
	}
}

// through evaluates a node that only wraps another expression, with the evaluation that its context asks for.
// Every other node that reaches it is not constant.
func (m *machine) through(e typed.Expr, evaluate func(typed.Expr) value) value {
	switch e := e.(type) {
	case *typed.Paren:
		return evaluate(e.X)
	case *typed.Folded:
		return evaluate(e.Value)
	case *typed.CMacro:
		return evaluate(e.X)
	case *typed.Conditional:
		return evaluate(m.branch(e))
	case *typed.Comma:
		m.discard(e.X)
		return evaluate(e.Y)
	case *typed.Let:
		s := m.newVariable(e.Var)
		m.initialize(&s.object, e.Var.Init)
		m.locals = append(m.locals, s)
		defer m.forget(s)
		return evaluate(e.X)
	case *typed.DefaultInit:
		this := m.this
		m.this = m.enclosingAggregate(e.Class)
		v := evaluate(e.X)
		m.this = this
		return v
	case *typed.Throw:
		panic(m.errorf(e.Pos, "a throw-expression is evaluated"))
	default:
		panic(m.errorf(e.Info().Pos, "this expression is not constant"))
	}
}

func (m *machine) enclosingAggregate(c *types.Class) *object {
	for o := m.aggregate; o != nil; o = o.parent {
		if o.typ.Kind == types.Record && o.typ.Class == c {
			return o
		}
	}
	return m.this
}

func (m *machine) branch(e *typed.Conditional) typed.Expr {
	if m.scalar(e.Cond).n != 0 {
		return e.Then
	}
	return e.Else
}

// discard evaluates e for its effects.
func (m *machine) discard(e typed.Expr) {
	switch info := e.Info(); {
	case info.Category != types.PRValue:
		if _, named := e.(*typed.VarRef); !named {
			m.address(e)
		}
	case isComposite(info.Type):
		m.temporary(info.Type, e)
	default:
		m.scalar(e)
	}
}

func boolean(b bool) value {
	if b {
		return value{n: 1}
	}
	return value{}
}

func (m *machine) unary(e *typed.Unary) value {
	x := m.scalar(e.X)
	switch {
	case e.Op == token.Plus:
		return x
	case e.Op == token.Not:
		return boolean(x.n == 0)
	case e.Op == token.Tilde:
		return value{n: m.integerFormat(e.Type).wrap(^x.n)}
	case e.Type.IsFloating():
		return negate(x)
	default:
		return m.integerOp(e.Pos, token.Minus, e.Type, 0, x.n)
	}
}

func (m *machine) binary(e *typed.Binary) value {
	x := m.scalar(e.X)
	if e.Op == token.AndAnd || e.Op == token.OrOr {
		if (x.n != 0) == (e.Op == token.OrOr) {
			return x
		}
		return m.scalar(e.Y)
	}
	y := m.scalar(e.Y)
	left := e.X.Info().Type
	if left.IsInteger() && e.Type.Kind != types.Pointer {
		return m.integerOp(e.Pos, e.Op, left, x.n, y.n)
	}
	return m.operate(&e.ExprInfo, e.Op, left, x, e.Y.Info().Type, y)
}

// operate applies a binary operator other than && and || to operands of the types left and right.
func (m *machine) operate(at *types.ExprInfo, op token.Kind, left *types.Type, x value, right *types.Type, y value) value {
	switch {
	case left.Kind == types.Pointer && right.Kind == types.Pointer:
		return m.pointerOp(at.Pos, op, x, y)
	case left.Kind == types.Pointer:
		n := m.displacement(at.Pos, right, y)
		if op == token.Minus {
			n = -n
		}
		return m.advance(at.Pos, x, n)
	case right.Kind == types.Pointer:
		return m.advance(at.Pos, y, m.displacement(at.Pos, left, x))
	case left.IsFloating():
		return m.floatingOp(at.Pos, op, left, x, y)
	case left.Kind == types.MemberPointer:
		return boolean(x.member().equal(y.member()) == (op == token.Equal))
	default:
		return m.integerOp(at.Pos, op, left, x.n, y.n)
	}
}

// ordered answers the comparison op for operands whose three-way comparison is order.
func ordered(op token.Kind, order int) value {
	switch op {
	case token.Equal:
		return boolean(order == 0)
	case token.NotEqual:
		return boolean(order != 0)
	case token.Less:
		return boolean(order < 0)
	case token.Greater:
		return boolean(order > 0)
	case token.LessEqual:
		return boolean(order <= 0)
	default:
		return boolean(order >= 0)
	}
}

func isComparison(op token.Kind) bool { return op >= token.Equal && op <= token.GreaterEqual }
