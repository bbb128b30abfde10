// Operands that may be skipped: those of "?:", "&&" and "||". If one needs statements, the operator becomes an if.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// arm is an operand that may be skipped: its statements, and what is left of it, which may be nil.
type arm struct {
	before []ctree.Stmt
	rest   ctree.Expr
}

// endsExpression reports whether nothing is evaluated after x in its full-expression, and no temporary of x
// lives longer. Its arms can then destroy their own temporaries, and need no flags.
func (f *function) endsExpression(x typed.Expr) bool {
	return f.tail == x && !f.extendsAll && !typed.Contains(x, func(m *typed.Materialize) bool { return m.ExtendedBy != nil })
}

// skippable returns the statements that lower emits. The temporaries that it creates are declared in the current list.
func (f *function) skippable(lower func()) []ctree.Stmt {
	if f.branch != nil {
		return f.nested(lower)
	}
	var declarations []ctree.Stmt
	f.branch = &declarations
	list := f.nested(lower)
	f.branch = nil
	f.emitAll(declarations)
	return list
}

// valueArm lowers the operand x, whose value has type t. With last it is a full-expression of its own.
func (f *function) valueArm(x typed.Expr, t *types.Type, last bool, lower func(typed.Expr) ctree.Expr) arm {
	var a arm
	f.arms++
	switch {
	case typeOf(x).Kind == types.Void:
		a.before = f.statementArm(x, last, func() { f.discard(x) })
	case last && t.Kind != types.Pointer && t.Kind != types.Record:
		a.before = f.nested(func() { a.rest = f.fullValue(x, t, func() ctree.Expr { return lower(x) }) })
	default:
		a.before = f.skippable(func() { a.rest = lower(x) })
	}
	f.arms--
	return a
}

func (f *function) statementArm(x typed.Expr, last bool, lower func()) []ctree.Stmt {
	if last {
		return f.nested(func() { f.full(x, lower) })
	}
	return f.skippable(lower)
}

func (f *function) armExpr(a arm) (ctree.Expr, bool) {
	if a.rest == nil {
		return nil, false
	}
	return f.asCommas(a.before, a.rest)
}

// storing returns the statements of a, which end by storing its value in result.
func (f *function) storing(result ctree.Expr, a arm) *ctree.Block {
	if a.rest == nil {
		return bare(a.before)
	}
	return bare(append(a.before, ctree.Assign(result, a.rest)))
}

// branches lowers a conditional expression as an if statement.
func (f *function) branches(x *typed.Conditional, lowerThen, lowerElse func()) {
	last := f.endsExpression(x)
	cond := f.condition(x.Cond)
	yes, no := f.statementArm(x.Then, last, lowerThen), f.statementArm(x.Else, last, lowerElse)
	switch {
	case len(yes) == 0 && len(no) == 0:
		f.discardC(cond)
	case len(yes) == 0:
		f.emit(&ctree.If{Cond: not(cond), Then: bare(no)})
	default:
		f.emit(&ctree.If{Cond: cond, Then: bare(yes), Else: asElse(no)})
	}
}

// conditional lowers a conditional expression with a value of type t; lower is for its second and third operands.
func (f *function) conditional(x *typed.Conditional, t *types.Type, lower func(typed.Expr) ctree.Expr) ctree.Expr {
	if value, known := f.idioms.KnownCondition(f.work.Func, x.Cond); known && typeOf(x.Then).Kind != types.Void && typeOf(x.Else).Kind != types.Void {
		if value {
			return lower(x.Then)
		}
		return lower(x.Else)
	}
	last := f.endsExpression(x)
	lowerThen, lowerElse := lower, lower
	if !isGLValue(x) && t.IsArithmetic() && typeOf(x.Then).IsArithmetic() && typeOf(x.Else).IsArithmetic() && f.kindOf(t) >= types.Int {
		first, second := f.balanced(x.Then, x.Else, !f.layout.Target.Signed(t) && t.IsInteger())
		lowerThen, lowerElse = func(typed.Expr) ctree.Expr { return first() }, func(typed.Expr) ctree.Expr { return second() }
	}
	cond := f.condition(x.Cond)
	yes, no := f.valueArm(x.Then, t, last, lowerThen), f.valueArm(x.Else, t, last, lowerElse)
	a, simpleThen := f.armExpr(yes)
	b, simpleElse := f.armExpr(no)
	if simpleThen && simpleElse {
		return &ctree.Conditional{Cond: cond, Then: a, Else: b}
	}
	result := f.temp("value", t, nil)
	f.emit(&ctree.If{Cond: cond, Then: f.storing(result, yes), Else: asElse(f.storing(result, no).Stmts)})
	return result
}

func (f *function) logical(x *typed.Binary) ctree.Expr {
	last := f.tail == typed.Expr(x)
	left := f.condition(x.X)
	right := f.valueArm(x.Y, x.Type, last, f.condition)
	if c, ok := f.armExpr(right); ok {
		return ctree.Op(left, x.Op.String(), c)
	}
	result := left
	if info := localOf(left); info == nil || !info.Generated || info.mentioned || info.typ == nil || info.typ.Kind != types.Bool {
		result = f.temp("ok", x.Type, left)
	}
	test := result
	if x.Op == token.OrOr {
		test = not(result)
	}
	f.emit(&ctree.If{Cond: test, Then: f.storing(result, right)})
	return result
}

func (f *function) discardLogical(x *typed.Binary) {
	last := f.tail == typed.Expr(x)
	test := f.condition(x.X)
	if x.Op == token.OrOr {
		test = not(test)
	}
	f.emit(&ctree.If{Cond: test, Then: bare(f.statementArm(x.Y, last, func() { f.discard(x.Y) }))})
}
