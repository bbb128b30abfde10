// Assignments, increments and decrements [expr.assign]. The right operand is evaluated first.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// assign lowers an assignment to a C expression. That may be nil unless its value is used.
func (f *function) assign(x *typed.Assign, used bool) ctree.Expr {
	if choice, ok := x.X.(*typed.Conditional); ok && isBitField(choice) {
		return f.assignEither(x, choice, used)
	}
	if used && !f.isSimpleAssignment(x) {
		return f.assignedPlace(x)
	}
	target, value := f.assignmentOperands(x, !f.isSimpleAssignment(x))
	return f.storeExpr(x, target, value)
}

// assignedPlace lowers an assignment whose result is used as an lvalue.
func (f *function) assignedPlace(x *typed.Assign) ctree.Expr {
	target, value := f.assignmentOperands(x, true)
	f.discardC(f.storeExpr(x, target, value))
	return target
}

// isSimpleAssignment reports whether one assignment operator of C does the work.
func (f *function) isSimpleAssignment(x *typed.Assign) bool {
	switch t := x.Type; t.Kind {
	case types.Array:
		return false
	case types.Record:
		return f.model.OwnsTail(t.Class) || isComplete(x.X) && !f.model.IsEmpty(t.Class)
	case types.Pointer:
		return x.Op == token.Assign || !f.hasVBases(t.Elem)
	default:
		return !f.shiftsWideBitField(x)
	}
}

// assignmentOperands lowers both sides. With pin, the target may be written more than once.
func (f *function) assignmentOperands(x *typed.Assign, pin bool) (target, value ctree.Expr) {
	source := x.Y
	if x.Type.Kind == types.Array {
		if load, ok := source.(*typed.Convert); ok && load.Kind == typed.Load {
			return f.arrayOperands(x.X, load.X)
		}
		return f.refuse(x.Pos, "this assignment of an array"), ctree.Int(0)
	}
	right := f.operandOf(source, f.rightSide(x), true)
	if pin {
		target = f.pinned(x.X, steady)
	} else {
		target = f.place(x.X)
	}
	s := stabilityOf(right.c)
	switch {
	case s == fixed:
	case s == stores && f.facts.Stores(f.effects(&right), x.X):
		f.spill(&right)
	case len(f.out) > right.end || placeStability(target) != fixed:
		if f.mustPrecede(&right, s, []operand{{x: x.X}}, true) {
			f.spill(&right)
		}
	}
	return target, right.c
}

func (f *function) arrayOperands(x, y typed.Expr) (target, source ctree.Expr) {
	source = f.pinned(y, steady)
	return f.pinned(x, steady), source
}

func (f *function) rightSide(x *typed.Assign) ctree.Expr {
	switch {
	case x.Op == token.Assign:
		return f.converted(x.Y)
	case x.Type.Kind == types.Pointer || x.Op == token.Shl || x.Op == token.Shr:
		return f.offset(x.Y)
	case f.isWideBitField(x.X):
		return f.exactly(x.Y)
	}
	bare := typed.WithoutImplicit(x.Y)
	if f.usual(f.cKind(x.X), f.cKind(bare)) == promoted(f.kindOf(x.Compute)) {
		return f.value(bare)
	}
	return f.exactly(x.Y)
}

// storeExpr returns the C expression that stores value, or nil if there is nothing to store.
func (f *function) storeExpr(x *typed.Assign, target, value ctree.Expr) ctree.Expr {
	t := x.Type
	switch {
	case f.isSimpleAssignment(x) && x.Op == token.Assign:
		return ctree.Op(target, "=", value)
	case f.isSimpleAssignment(x):
		return ctree.Op(target, x.Op.String()+"=", value)
	case f.shiftsWideBitField(x):
		return ctree.Op(target, "=", ctree.Op(f.widened(x, target), x.Op.String(), value))
	case t.Kind == types.Array:
		return libc("memmove", "string.h", target, value, &ctree.Unary{Op: "sizeof", X: target})
	case t.Kind == types.Pointer:
		return f.moved(target, x.Op.String(), value, t)
	case f.model.IsEmpty(t.Class):
		f.discardC(value)
		return nil
	default:
		f.store(object{at: target, typ: t, overlaps: true}, value)
		return nil
	}
}

// moved returns "p = p op n" for a pointer that has to step over whole objects.
func (f *function) moved(p ctree.Expr, op string, n ctree.Expr, t *types.Type) ctree.Expr {
	return ctree.Op(p, "=", f.fromElements(ctree.Op(f.asElements(p, t), op, n), t))
}

// assignEither lowers an assignment to "c ? a : b" where a or b is a bit-field, which has no address.
func (f *function) assignEither(x *typed.Assign, choice *typed.Conditional, used bool) ctree.Expr {
	value := &lowered{ExprInfo: *x.Y.Info(), c: f.keep(f.value(x.Y), typeOf(x.Y), fixed)}
	return f.either(choice, used, func(target typed.Expr) typed.Expr {
		arm := *x
		arm.X, arm.Y = target, value
		return &arm
	})
}

// either lowers "c ? apply(a) : apply(b)" for choice.
func (f *function) either(choice *typed.Conditional, used bool, apply func(typed.Expr) typed.Expr) ctree.Expr {
	both := *choice
	both.Then, both.Else = apply(choice.Then), apply(choice.Else)
	switch {
	case !used:
		f.discard(&both)
		return nil
	case isGLValue(both.Then):
		return f.load(&both)
	default:
		return f.conditional(&both, both.Type, f.value)
	}
}

func (f *function) incDec(x *typed.IncDec, used bool) ctree.Expr {
	if choice, ok := x.X.(*typed.Conditional); ok && isBitField(choice) {
		return f.either(choice, used, func(target typed.Expr) typed.Expr {
			arm := *x
			arm.X = target
			return &arm
		})
	}
	t := typeOf(x.X)
	if t.Kind != types.Pointer || !f.hasVBases(t.Elem) {
		return &ctree.Unary{Op: x.Op.String(), X: f.place(x.X), Postfix: x.Postfix}
	}
	target := f.pinned(x.X, repeatable)
	step := f.moved(target, x.Op.String()[:1], ctree.Int(1), t)
	if !x.Postfix || !used {
		return step
	}
	old := f.temp("old", t, target)
	f.do(step)
	return old
}
