// Jumps, which first destroy the variables of the scopes that they leave [stmt.jump].

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// label is a label of the user's.
type label struct {
	sym    *ctree.Symbol
	within []typed.Stmt // the statements around it
	passed bool
	depth  int // the number of cleanups at it, once it is passed
}

func (f *function) jump(s typed.Stmt) {
	switch s := s.(type) {
	case *typed.Label:
		l := f.label(s)
		l.passed, l.depth = true, len(f.cleanups)
		if s.Used {
			f.emit(&ctree.Label{Sym: l.sym})
		}
	case *typed.Goto:
		l := f.label(s.Label)
		f.leave(f.depthAt(l), false)
		f.emit(&ctree.Goto{Label: l.sym})
	case *typed.Break:
		target := f.breakables[len(f.breakables)-1]
		target.broken = true
		if !target.isLoop && len(f.cleanups) == target.breakDepth && f.retractCheck() {
			target.raises = true
		}
		f.leave(target.breakDepth, false)
		f.emit(&ctree.Break{})
	case *typed.Continue:
		f.continueStmt()
	case *typed.Return:
		f.returnStmt(s)
	default:
		f.refuse(s.At(), "this kind of statement")
	}
}

func (f *function) label(s *typed.Label) *label {
	if f.labels == nil {
		f.labels = map[*typed.Label]*label{}
		f.findLabels(f.work.Func.Body, nil)
	}
	return f.labels[s]
}

func (f *function) findLabels(s typed.Stmt, within []typed.Stmt) {
	if l, ok := s.(*typed.Label); ok {
		f.labels[l] = &label{sym: &ctree.Symbol{Name: l.Name}, within: slices.Clone(within)}
		return
	}
	within = append(within, s)
	typed.Inspect(s, func(n any) bool {
		child, ok := n.(typed.Stmt)
		if ok && child != s {
			f.findLabels(child, within)
		}
		return child == s
	})
}

// depthAt returns how many of the present cleanups are still in force at l.
func (f *function) depthAt(l *label) int {
	depth := len(f.cleanups)
	for _, s := range slices.Backward(f.scopes) {
		if slices.Contains(l.within, s.owner) {
			break
		}
		depth = s.depth
	}
	if l.passed {
		return min(depth, l.depth)
	}
	return depth
}

func (f *function) continueStmt() {
	for _, target := range slices.Backward(f.breakables) {
		if !target.isLoop {
			continue
		}
		target.continued = true
		f.leave(target.continueDepth, false)
		if target.next != nil {
			f.emit(&ctree.Goto{Label: target.next})
		} else {
			f.emit(&ctree.Continue{})
		}
		return
	}
}

func (f *function) returnStmt(s *typed.Return) {
	start := len(f.out)
	result := f.result(s.X)
	if !f.reachable() && len(f.out) > start {
		return
	}
	if s == f.finalReturn && f.sharesCleanups() {
		for _, c := range f.cleanups {
			if c.result {
				c.kind = subobject
			}
		}
		f.closeScope(0)
	} else {
		f.leave(0, true)
	}
	if s == f.finalReturn && result == nil && s.X != nil {
		if len(f.cleanups) > 0 {
			f.out = append(f.out, &ctree.Return{}) // dropped unless something comes to follow it
		}
		return
	}
	f.emit(&ctree.Return{X: f.tailResult(result, start)})
}

// sharesCleanups reports whether the function's last statement should run into the labeled cleanups after it.
func (f *function) sharesCleanups() bool {
	throws := func(c *cleanup) bool { return c.throws }
	return slices.ContainsFunc(f.cleanups, (*cleanup).isTarget) && !slices.ContainsFunc(f.cleanups, throws)
}

// result evaluates the operand of a return statement, and returns the value for C's, which may be nil.
func (f *function) result(x typed.Expr) ctree.Expr {
	fn := f.work.Func
	t := fn.Type.Sig.Result
	switch {
	case x == nil:
		return nil
	case t.Kind == types.Void:
		f.full(x, func() { f.discard(x) })
		return nil
	case f.sig.Result != nil:
		if fn.Result == nil {
			f.fullInitialize(object{at: ctree.Deref(f.sig.Result), typ: t}, x)
		}
		return nil
	}
	stored := storedType(t)
	c := f.fullValue(x, stored, func() ctree.Expr { return f.bound(x, t) })
	if stabilityOf(c) < steady && slices.ContainsFunc(f.cleanups, (*cleanup).runsNormally) {
		return f.temp("result", stored, c)
	}
	if info := localOf(c); info != nil && info.Generated && info.decl != nil {
		info.decl.Sym.Name = "result"
	}
	return c
}

// tailResult drops a test of the flag just before "return result", if the function returns in either case.
func (f *function) tailResult(result ctree.Expr, start int) ctree.Expr {
	if len(f.cleanups) > 0 || result != nil && stabilityOf(result) < steady || len(f.out) <= start {
		return result
	}
	last := len(f.out) - 2
	if decl, ok := f.out[max(last, start)].(*ctree.Var); ok && result == ctree.Expr(decl.Sym) && f.retractCheck() {
		f.out = f.out[:last]
		if init, braces := decl.Init.(*ctree.Init); braces {
			return ctree.CastTo(decl.Type, init)
		}
		return decl.Init
	}
	if _, isConstant := result.(*ctree.Lit); result == nil || isConstant {
		f.retractCheck()
	}
	return result
}
