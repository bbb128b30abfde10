// The cleanup stack: what has to run when control leaves a scope or a full-expression, normally or by an exception.
//
// A jump runs the cleanups that it passes in line. An exception enters the calls at the end of each scope
// through a label, as in hand-written C:
//
//	    f(&b);
//	    if (cxx_throwing) goto destroy_b;
//	    g();
//	destroy_b:
//	    B__dtor(&b);
//	destroy_a:
//	    A__dtor(&a);
//	    if (cxx_throwing) return;

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

type cleanupKind uint8

const (
	scoped    cleanupKind = iota // runs whenever its scope is left
	subobject                    // a constructor's finished base or member: runs only for an exception
	temporary                    // runs at the end of the full-expression
	partial                      // undoes part of an unfinished initialization: runs only for an exception
	extended                     // a temporary that becomes scoped at the end of the full-expression
	catcher                      // the handlers of a try block
	barrier                      // an exception that comes here terminates
)

// inlineCleanups is how many cleanups of a full-expression are repeated at each test; further ones get labels.
const inlineCleanups = 2

type cleanup struct {
	kind   cleanupKind
	name   string // for its label
	action func() // emits the statements
	throws bool   // the action can throw
	inline bool
	result bool // it destroys the variable that is built in the result's place

	label *ctree.Symbol
	jumps int // to the label
}

func (c *cleanup) inExpression() bool { return c.kind >= temporary && c.kind <= extended }

func (c *cleanup) runsNormally() bool { return c.kind == scoped || c.kind == temporary }

func (c *cleanup) isTarget() bool { return c.jumps > 0 }

// scope is an open scope: the statement that it belongs to, and the number of cleanups outside it.
type scope struct {
	owner typed.Stmt
	depth int
}

// check is a test of the exception flag.
type check struct {
	stmt        ctree.Stmt
	top, target *cleanup
}

func (f *function) push(c *cleanup) *cleanup {
	if n := len(f.cleanups); c.inExpression() {
		c.inline = n < inlineCleanups || !f.cleanups[n-inlineCleanups].inExpression()
	}
	f.cleanups = append(f.cleanups, c)
	return c
}

func (f *function) pop() *cleanup {
	c := f.top()
	f.cleanups = f.cleanups[:len(f.cleanups)-1]
	return c
}

func (f *function) top() *cleanup {
	if len(f.cleanups) == 0 {
		return nil
	}
	return f.cleanups[len(f.cleanups)-1]
}

// inScope runs lower in a scope that belongs to owner.
func (f *function) inScope(owner typed.Stmt, lower func()) {
	depth := len(f.cleanups)
	f.scopes = append(f.scopes, scope{owner, depth})
	lower()
	f.scopes = f.scopes[:len(f.scopes)-1]
	f.closeScope(depth)
}

// closeScope emits the cleanups above depth at the end of their scope, where exceptions join in.
func (f *function) closeScope(depth int) {
	if len(f.cleanups) <= depth {
		return
	}
	falls := f.reachable()
	unwinding := f.top().isTarget() && (f.retractCheck() || f.retractJump())
	for len(f.cleanups) > depth {
		c := f.pop()
		if c.isTarget() {
			f.emit(&ctree.Label{Sym: c.label})
			unwinding = true
		}
		switch {
		case falls && c.runsNormally():
			c.action()
			unwinding = unwinding || c.throws
		case falls && unwinding:
			f.when(f.flag(), c.action)
		case unwinding:
			c.action()
		}
	}
	if unwinding && falls {
		f.check()
	} else if unwinding {
		f.unwind()
	}
}

// maxRepeatedCleanups bounds what leave emits for one function, which grows with the square of its length.
const maxRepeatedCleanups = 500_000

// leave emits the cleanups above depth before a jump. With returning, the result has been built.
func (f *function) leave(depth int, returning bool) {
	stack := f.cleanups
	if f.repeated > maxRepeatedCleanups {
		return
	}
	if f.repeated += len(stack) - depth; f.repeated > maxRepeatedCleanups {
		f.refuse(f.pos, "a function whose jumps and returns destroy more than the limit of %d objects in all", maxRepeatedCleanups)
	}
	for i := len(stack) - 1; i >= depth; i-- {
		c := stack[i]
		if !c.runsNormally() || returning && c.result {
			continue
		}
		f.cleanups = stack[:i:i]
		c.action()
		if c.throws {
			f.when(f.flag(), func() { f.abandonResult(returning); f.unwind() })
		}
	}
	f.cleanups = stack
}

// abandonResult destroys a result that a throwing destructor keeps from being returned [except.ctor].
func (f *function) abandonResult(returning bool) {
	pending := slices.ContainsFunc(f.cleanups, func(c *cleanup) bool { return c.result })
	if returning && f.sig.Result != nil && !pending && f.travels() {
		f.destroy(ctree.Deref(f.sig.Result), f.work.Func.Type.Sig.Result)
	}
}

func (f *function) flag() ctree.Expr { return f.cRuntime.Symbol("cxx_throwing") }

// check emits the test after a call that can throw.
func (f *function) check() {
	var target *cleanup
	f.when(f.flag(), func() { target = f.unwind() })
	f.lastCheck = check{}
	if f.travels() {
		f.lastCheck = check{f.out[len(f.out)-1], f.top(), target}
	}
}

// retractCheck takes back the last statement if it is a test of the flag with the present cleanups.
func (f *function) retractCheck() bool {
	last := len(f.out) - 1
	for last >= 0 && isTrailingComment(f.out[last]) {
		last--
	}
	if last < 0 || f.out[last] != f.lastCheck.stmt || f.top() != f.lastCheck.top {
		return false
	}
	f.out = slices.Delete(f.out, last, last+1)
	if f.lastCheck.target != nil {
		f.lastCheck.target.jumps--
	}
	return true
}

// retractJump takes back the last statement if it jumps to the innermost cleanup, which is about to be written.
func (f *function) retractJump() bool {
	last := len(f.out) - 1
	if last < 0 {
		return false
	}
	jump, ok := f.out[last].(*ctree.Goto)
	if !ok || jump.Label != f.top().label {
		return false
	}
	f.out = f.out[:last]
	f.top().jumps--
	return true
}

// travels reports whether an exception at this point goes to a handler or to the caller. Else it terminates.
func (f *function) travels() bool {
	for _, c := range slices.Backward(f.cleanups) {
		if c.kind >= catcher {
			return c.kind == catcher
		}
	}
	return f.throws
}

// unwind emits the way out for an exception in flight, and returns the cleanup that it jumps to, if any.
func (f *function) unwind() *cleanup {
	if !f.travels() {
		f.terminate()
		return nil
	}
	for _, c := range slices.Backward(f.cleanups) {
		if c.inline {
			c.action()
			continue
		}
		if c.label == nil {
			c.label = &ctree.Symbol{Name: c.name, Local: true}
		}
		c.jumps++
		f.emit(&ctree.Goto{Label: c.label})
		return c
	}
	f.out = append(f.out, &ctree.Return{X: f.noResult()})
	return nil
}

// noResult returns what the function returns along with an exception.
func (f *function) noResult() ctree.Expr {
	t := f.work.Func.Type.Sig.Result
	switch {
	case t.Kind == types.Void || f.sig.Result != nil:
		return nil
	case t.IsRef():
		return ctree.Null()
	default:
		return f.zero(t)
	}
}

// flush emits the exceptional way through the cleanups above depth, if anything jumps there. They stay pushed.
func (f *function) flush(depth int) {
	if !slices.ContainsFunc(f.cleanups[depth:], (*cleanup).isTarget) {
		return
	}
	ladder := func(entered bool) {
		stack := f.cleanups
		for _, c := range slices.Backward(stack[depth:]) {
			if c.isTarget() {
				f.emit(&ctree.Label{Sym: c.label})
				entered = true
			}
			if entered {
				c.action()
			}
			c.label, c.jumps = nil, 0
		}
		f.cleanups = stack[:depth:depth]
		f.unwind()
		f.cleanups = stack
	}
	if !f.reachable() {
		ladder(false)
		return
	}
	entered := f.retractCheck()
	f.when(f.flag(), func() { ladder(entered) })
}

// release forgets the cleanups of a kind above depth, because what they would undo is finished.
func (f *function) release(depth int, kind cleanupKind) {
	is := func(c *cleanup) bool { return c.kind == kind }
	if slices.ContainsFunc(f.cleanups[depth:], is) {
		f.flush(depth)
		f.cleanups = f.cleanups[:depth+len(slices.DeleteFunc(f.cleanups[depth:], is))]
		f.lastCheck = check{} // it runs them, so no later test can stand in for it
	}
}

// sink moves the innermost cleanup down to depth, so that it runs after those that were above.
func (f *function) sink(depth int) {
	if len(f.cleanups) > depth+1 {
		c := f.pop()
		f.flush(depth)
		f.cleanups, f.lastCheck = slices.Insert(slices.Clip(f.cleanups), depth, c), check{}
	}
}

// shielded lowers a body that tests the flag and may be called when that is already set, as a destructor may.
func (f *function) shielded(body func()) {
	unwinding := f.cTemp("unwinding", boolType(), f.runtime("cxx_suspend"))
	f.push(&cleanup{name: "resume", action: func() {
		if resume := f.runtime("cxx_resume", unwinding); f.throws {
			f.when(resume, f.terminate) // [except.terminate]
		} else {
			f.do(resume)
		}
	}})
	body()
	f.closeScope(0)
}
