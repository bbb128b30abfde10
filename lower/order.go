// Full-expressions and the order of evaluation [intro.execution].
//
// Lowering an expression emits the statements that it needs and returns what is left of it as a C expression.
// That rest is evaluated after later operands' statements, and in no order with their rests. Where this could
// be noticed, it is first stored in a temporary.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// expression is the state of the full-expression being lowered.
type expression struct {
	// branch is set in an operand that may be skipped. It collects the declarations of temporaries, which
	// have to stand before the outermost condition.
	branch *[]ctree.Stmt
	// tail is the subexpression after which nothing is left to evaluate.
	tail typed.Expr
	// finished is the object that the full-expression has initialized, if any.
	finished object
	// extendsAll says that all its temporaries but parameters live to the end of the scope.
	extendsAll bool
}

// full lowers a full-expression whose last part is tail, and destroys its temporaries.
func (f *function) full(tail typed.Expr, lower func()) {
	outer, depth := f.expression, len(f.cleanups)
	f.expression = expression{tail: tail}
	lower()
	finished := f.finished
	f.expression = outer
	if len(f.cleanups) > depth {
		f.destroyTemporaries(depth, finished)
	}
}

// fullInitialize lowers an initialization that is a full-expression.
func (f *function) fullInitialize(o object, x typed.Expr) {
	f.full(x, func() {
		f.initialize(o, x)
		f.finished = o
	})
}

// fullValue is full for an expression whose value, of type t, is used afterwards.
func (f *function) fullValue(tail typed.Expr, t *types.Type, lower func() ctree.Expr) ctree.Expr {
	var c ctree.Expr
	depth := len(f.cleanups)
	f.full(tail, func() {
		c = lower()
		if len(f.cleanups) > depth && stabilityOf(c) < steady {
			c = f.temp(valueName(t), t, c)
		}
	})
	return c
}

func valueName(t *types.Type) string {
	if t.Kind == types.Bool {
		return "ok"
	}
	return "value"
}

// destroyTemporaries ends a full-expression. If a destructor throws, the object just finished goes too.
func (f *function) destroyTemporaries(depth int, finished object) {
	falls := f.reachable()
	special := func(c *cleanup) bool { return c.kind != temporary || c.throws }
	recheck := !slices.ContainsFunc(f.cleanups[depth:], special) && f.retractCheck()
	if recheck && slices.ContainsFunc(f.cleanups[depth:], (*cleanup).isTarget) {
		f.check()
		recheck = false
	}
	f.flush(depth)
	var survivors []*cleanup
	for len(f.cleanups) > depth {
		switch c := f.pop(); {
		case c.kind == extended:
			survivors = append(survivors, c)
		case c.kind == temporary && falls:
			c.action()
			if c.throws {
				f.when(f.flag(), func() {
					if finished.typ != nil && f.travels() {
						f.destroyObject(finished)
					}
					f.unwind()
				})
				f.flush(depth)
			}
		}
	}
	if recheck {
		f.check()
	}
	for _, c := range slices.Backward(survivors) {
		f.push(&cleanup{name: c.name, action: c.action, throws: c.throws})
	}
}

// keep returns the value c of type t in a form that is at least as stable as least.
func (f *function) keep(c ctree.Expr, t *types.Type, least stability) ctree.Expr {
	if stabilityOf(c) >= least {
		return c
	}
	return f.temp("tmp", t, c)
}

// keepPlace is keep for a glvalue.
func (f *function) keepPlace(c ctree.Expr, t *types.Type, least stability) ctree.Expr {
	if placeStability(c) >= least {
		return c
	}
	return ctree.Deref(f.temp("ref", types.PointerTo(t), ctree.Addr(c)))
}

// operand is an operand that has been lowered.
type operand struct {
	x       typed.Expr
	c       ctree.Expr  // its value; the address of a glvalue
	typ     *types.Type // of c
	end     int         // the length of the statement list after it was lowered
	ordered bool        // C++ evaluates it before the later operands
	effects *flow.Effects
}

// operandOf records c, which has just been made from x.
func (f *function) operandOf(x typed.Expr, c ctree.Expr, ordered bool) operand {
	t := typeOf(x)
	if isGLValue(x) {
		t = types.PointerTo(t)
	}
	return operand{x: x, c: c, typ: t, end: len(f.out), ordered: ordered}
}

func (f *function) effects(op *operand) *flow.Effects {
	if op.effects == nil {
		op.effects = f.facts.EffectsOf(op.x)
	}
	return op.effects
}

// sequence stores each operand that would otherwise be evaluated too late. They are in the order of evaluation.
func (f *function) sequence(ops []operand) {
	laterStores := false
	for i := len(ops) - 1; i >= 0; i-- {
		op := &ops[i]
		s := stabilityOf(op.c)
		hoisted := len(f.out) > op.end
		doubtful := op.ordered || hoisted || laterStores || s == stores
		if s != fixed && doubtful && f.mustPrecede(op, s, ops[i+1:], hoisted) {
			f.spill(op)
		}
		laterStores = laterStores || s == stores
	}
}

// mustPrecede reports whether op has to be evaluated now. Where C++ leaves the order open we keep that of g++,
// except for a plain read.
func (f *function) mustPrecede(op *operand, s stability, later []operand, hoisted bool) bool {
	for j := range later {
		other := &later[j]
		if !hoisted && stabilityOf(other.c) == fixed || s >= repeatable && !f.effects(other).Writes() {
			continue
		}
		a, b := f.effects(op), f.effects(other)
		// A call that is written in place can race with an assignment.
		exposed := other.c != nil && stabilityOf(other.c) == stores && typed.Contains(op.x, f.idioms.IsInlined) || s == stores && typed.Contains(other.x, f.idioms.IsInlined)
		if a.Races(b) || (op.ordered || exposed || hoisted && !a.IsPlainRead()) && a.Conflicts(b) {
			return true
		}
	}
	return false
}

func (f *function) spill(op *operand) {
	decl := f.nested(func() { op.c = f.temp("tmp", op.typ, op.c) })
	f.out = slices.Insert(f.out, min(op.end, len(f.out)), decl...)
}

// pair returns the values a and b of the operands x and y of an operator; lowerB is called after a was made.
func (f *function) pair(x typed.Expr, a ctree.Expr, y typed.Expr, lowerB func() ctree.Expr, ordered bool) (_, _ ctree.Expr) {
	first := f.operandOf(x, a, ordered)
	b := lowerB()
	if !ordered && len(f.out) == first.end {
		return a, b
	}
	ops := []operand{first, f.operandOf(y, b, false)}
	f.sequence(ops)
	return ops[0].c, b
}

// maxCommas is how many statements may become operands of the comma operator.
const maxCommas = 4

// asCommas returns "list..., last" as one expression, if the statements allow that. last may be nil.
func (f *function) asCommas(list []ctree.Stmt, last ctree.Expr) (ctree.Expr, bool) {
	var joined ctree.Expr
	join := func(x ctree.Expr) {
		if joined != nil {
			x = ctree.Op(joined, ",", x)
		}
		joined = x
	}
	for _, s := range list {
		e, ok := s.(*ctree.ExprStmt)
		if !ok || f.dead[s] || last != nil && len(list) > maxCommas {
			return nil, false
		}
		join(e.X)
	}
	if last != nil {
		join(last)
	}
	return joined, true
}
