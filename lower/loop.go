// Loops. A head that needs statements moves into the body, which then tests the condition and breaks.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// breakable is an open loop or switch.
type breakable struct {
	breakDepth, continueDepth int // the cleanups that stay
	isLoop, broken            bool
	raises                    bool // a branch of the switch leaves its test of the exception flag to the end
	// next is the label that stands for "continue" if statements follow the body.
	next      *ctree.Symbol
	continued bool
}

// loop lowers s, after init has lowered its init-statement.
func (f *function) loop(s *typed.Loop, init func()) {
	pos := f.pos
	var c *ctree.Loop
	list := f.nested(func() {
		f.inScope(s, func() {
			depth := len(f.cleanups)
			init()
			c = &ctree.Loop{At: ctree.At{Pos: pos}, While: s.While}
			if len(f.cleanups) == depth {
				f.takeInit(c)
			}
			f.passes(s, c)
		})
	})
	if slices.ContainsFunc(list, isUserVariable) {
		f.emit(&ctree.Block{Stmts: list})
	} else {
		f.emitAll(list)
	}
}

func (f *function) loopInit(s *typed.Loop) {
	for _, init := range s.Init {
		f.stmt(init)
	}
}

// takeInit moves the last statements into the head of c, as far as one declaration or expression can hold them.
func (f *function) takeInit(c *ctree.Loop) {
	if x, ok := f.asCommas(f.out, nil); ok && x != nil {
		c.Init, f.out = []ctree.Stmt{ctree.Do(x)}, nil
		return
	}
	start := len(f.out)
	var last *ctree.Var
	for ; start > 0; start-- {
		v, ok := f.out[start-1].(*ctree.Var)
		if !ok || v.Storage != "" || localOf(v.Sym).EnumValue != nil || last != nil && !ctree.SameSpecifiers(v, last) {
			break
		}
		last = v
		localOf(v.Sym).constant = nil
	}
	if len(f.out)-start > 1 && isIterator(last) {
		return // two long declarations would hide the condition
	}
	c.Init, f.out = slices.Clone(f.out[start:]), f.out[:start]
}

func isIterator(v *ctree.Var) bool {
	info := localOf(v.Sym)
	return info.Generated && info.typ != nil && info.typ.Kind == types.Record
}

// passes fills in the condition, body and increment of c, and emits it.
func (f *function) passes(s *typed.Loop, c *ctree.Loop) {
	target := &breakable{isLoop: true, breakDepth: len(f.cleanups)}
	body := f.nested(func() {
		f.inScope(s, func() {
			c.Cond = f.loopCondition(s, target)
			target.continueDepth = len(f.cleanups)
			var post []ctree.Stmt
			if s.Post != nil {
				post = f.nested(func() { f.full(s.Post, func() { f.discard(s.Post) }) })
			}
			if x, ok := f.asCommas(post, nil); ok && s.Var == nil {
				c.Post, post = x, nil
			}
			f.loopBody(s.Body, target, len(post) > 0 || len(f.cleanups) > target.breakDepth)
			f.emitAll(post)
		})
	})
	c.Body = &ctree.Block{Stmts: unnested(body, s.Body), Bare: !s.Body.Braced}
	f.emit(c)
	if !target.broken && (s.Cond == nil || isTrue(s.Cond)) {
		f.markDead()
	}
}

func isTrue(x typed.Expr) bool {
	if c, ok := x.(*typed.Convert); ok && c.Kind == typed.ToBool {
		x = c.X
	}
	lit, ok := x.(*typed.IntLit)
	return ok && lit.Value != 0
}

// loopCondition returns the condition for the loop's head, or emits it as the first statements of the body.
func (f *function) loopCondition(s *typed.Loop, target *breakable) ctree.Expr {
	if s.Cond == nil {
		return nil
	}
	if s.Var != nil {
		f.declare(s.Var, false)
	}
	cond := f.test(s.Cond)
	if joined, ok := f.asCommas(f.out, cond); ok {
		f.out = nil
		return joined
	}
	f.breakUnless(cond, target)
	return nil
}

func (f *function) breakUnless(cond ctree.Expr, target *breakable) {
	target.broken = true
	f.when(not(cond), func() {
		f.leave(target.breakDepth, false)
		f.emit(&ctree.Break{})
	})
}

// loopBody lowers the user's body into the current list. followed says that more statements come after it.
func (f *function) loopBody(body *typed.Block, target *breakable, followed bool) {
	if followed {
		target.next = &ctree.Symbol{Name: "next", Local: true}
	}
	f.breakables = append(f.breakables, target)
	f.statements(body)
	f.breakables = f.breakables[:len(f.breakables)-1]
	if followed && target.continued {
		f.emit(&ctree.Label{Sym: target.next})
	}
}

func (f *function) doWhile(s *typed.DoWhile) {
	at := ctree.At{Pos: f.pos}
	target := &breakable{isLoop: true, breakDepth: len(f.cleanups), continueDepth: len(f.cleanups)}
	var cond ctree.Expr
	before := f.nested(func() { cond = f.test(s.Cond) })
	joined, simple := f.asCommas(before, cond)
	body := f.nested(func() {
		f.loopBody(s.Body, target, !simple)
		if !simple {
			f.emitAll(before)
			f.breakUnless(cond, target)
		}
	})
	if simple {
		f.emit(&ctree.DoWhile{At: at, Body: &ctree.Block{Stmts: body}, Cond: joined})
	} else {
		f.emit(&ctree.Loop{At: at, Body: &ctree.Block{Stmts: body}})
	}
}
