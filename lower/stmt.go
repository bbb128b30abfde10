// Statements other than loops, jumps and try blocks.

package lower

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// statements lowers a block into the current list.
func (f *function) statements(b *typed.Block) { f.inScope(b, func() { f.rest(b, 0) }) }

// rest lowers the statements of b from the index from on.
func (f *function) rest(b *typed.Block, from int) {
	for i := from; i < len(b.Stmts); i++ {
		if declaresVariableLength(b.Stmts[i]) && f.mayJumpPast() {
			f.finalReturn = nil
			f.emit(&ctree.Block{Stmts: f.nested(func() {
				f.inScope(b, func() {
					f.stmt(b.Stmts[i])
					f.rest(b, i+1)
				})
			})})
			return
		}
		f.stmt(b.Stmts[i])
	}
}

func declaresVariableLength(s typed.Stmt) bool {
	switch s := s.(type) {
	case *typed.Declare:
		return s.Var.Type.HasVariableLength()
	case *typed.RangeFor:
		return s.Range != nil && declaresVariableLength(s.Range)
	default:
		return false
	}
}

// mayJumpPast reports whether a goto of ours may lead from before this point to the end of the block. C lets
// none enter the scope of a variable-length array, which then needs a block of its own.
func (f *function) mayJumpPast() bool {
	return slices.ContainsFunc(f.cleanups, (*cleanup).isTarget) ||
		slices.ContainsFunc(f.breakables, func(b *breakable) bool { return b.continued && b.next != nil })
}

func (f *function) block(b *typed.Block) *ctree.Block {
	return &ctree.Block{Stmts: unnested(f.nested(func() { f.statements(b) }), b), Bare: !b.Braced}
}

// unnested returns list, the statements for b, without a block of ours around all of them.
func unnested(list []ctree.Stmt, b *typed.Block) []ctree.Stmt {
	if len(list) != 1 || len(b.Stmts) != 1 {
		return list
	}
	inner, isBlock := list[0].(*ctree.Block)
	if written, ok := b.Stmts[0].(*typed.Block); isBlock && ok && !written.Braced {
		return inner.Stmts
	}
	return list
}

func (f *function) stmt(s typed.Stmt) {
	if pos := s.At(); pos != 0 {
		f.pos = pos
	}
	switch s := s.(type) {
	case *typed.Comment:
		f.comment(s)
	case *typed.Block:
		f.innerBlock(s)
	case *typed.ExprStmt:
		f.full(s.X, func() { f.discard(s.X) })
	case *typed.Declare:
		f.declare(s.Var, s.Joined)
	case *typed.If:
		f.ifStmt(s)
	case *typed.Loop:
		f.loop(s, func() { f.loopInit(s) })
	case *typed.RangeFor:
		f.rangeFor(s)
	case *typed.DoWhile:
		f.doWhile(s)
	case *typed.Switch:
		f.switchStmt(s)
	case *typed.Case:
		f.caseLabel(s)
	case *typed.Fallthrough: // the next label says so
	case *typed.Try:
		f.try(s, false)
	default:
		f.jump(s)
	}
}

func (f *function) comment(c *typed.Comment) {
	comment := &ctree.Comment{Text: c.Text, User: true, Trailing: c.Trailing}
	if last := len(f.out) - 1; c.Trailing && last > 0 && f.out[last] == f.lastCheck.stmt && !isTrailingComment(f.out[last-1]) {
		f.out = slices.Insert(f.out, last, ctree.Stmt(comment))
		return
	}
	f.emit(comment)
}

// innerBlock lowers a block that is a statement. One that the user did not write needs braces only for its names.
func (f *function) innerBlock(b *typed.Block) {
	c := f.block(b)
	if !b.Braced && !slices.ContainsFunc(c.Stmts, isUserVariable) {
		f.emitAll(c.Stmts)
		return
	}
	f.emit(c)
}

func isUserVariable(s ctree.Stmt) bool {
	v, ok := s.(*ctree.Var)
	return ok && !localOf(v.Sym).Generated
}

// test lowers a condition that is a full-expression.
func (f *function) test(x typed.Expr) ctree.Expr {
	return f.fullValue(x, types.Basic(types.Bool), func() ctree.Expr { return f.condition(x) })
}

func (f *function) ifStmt(s *typed.If) {
	if value, known := f.idioms.KnownCondition(f.work.Func, s.Cond); known && !hasLabel(s) {
		f.chosenBranch(s, value)
		return
	}
	c := &ctree.If{At: ctree.At{Pos: f.pos}, Cond: f.test(s.Cond)}
	raises := false
	c.Then = f.branchBlock(s.Then, &raises)
	switch other := s.Else.(type) {
	case *typed.Block:
		c.Else = f.branchBlock(other, &raises)
	case *typed.If:
		c.Else = asElse(f.nested(func() {
			f.stmt(other)
			raises = f.retractCheck() || raises
		}))
	}
	f.emit(c)
	if raises {
		f.check()
	}
}

// branchBlock is block for a branch of an if or switch. A test of the exception flag at its end is left out, and
// raises is set, so that one test after the statement serves all branches.
func (f *function) branchBlock(b *typed.Block, raises *bool) *ctree.Block {
	list := f.nested(func() {
		f.statements(b)
		*raises = f.retractCheck() || *raises
	})
	return &ctree.Block{Stmts: unnested(list, b), Bare: !b.Braced}
}

func (f *function) chosenBranch(s *typed.If, value bool) {
	chosen := s.Else
	if value {
		chosen = s.Then
	}
	if b, ok := chosen.(*typed.Block); ok {
		unbraced := *b
		unbraced.Braced = false
		f.innerBlock(&unbraced)
	} else if chosen != nil {
		f.stmt(chosen)
	}
}

func asElse(list []ctree.Stmt) ctree.Stmt {
	if len(list) == 0 {
		return nil
	}
	if chained, ok := list[0].(*ctree.If); ok && len(list) == 1 {
		return chained
	}
	return bare(list)
}

func hasLabel(s typed.Stmt) bool {
	found := false
	typed.Inspect(s, func(n any) bool {
		switch n.(type) {
		case *typed.Label, *typed.Case:
			found = true
		case typed.Expr:
			return false
		}
		return !found
	})
	return found
}

func (f *function) switchStmt(s *typed.Switch) {
	c := &ctree.Switch{At: ctree.At{Pos: f.pos}}
	c.Cond = f.fullValue(s.Cond, typeOf(s.Cond), func() ctree.Expr { return f.selector(s.Cond) })
	target := &breakable{breakDepth: len(f.cleanups)}
	f.breakables = append(f.breakables, target)
	c.Body = f.branchBlock(s.Body, &target.raises)
	f.breakables = f.breakables[:len(f.breakables)-1]
	f.emit(c)
	hasDefault := slices.ContainsFunc(s.Cases, func(label *typed.Case) bool { return label.X == nil })
	if hasDefault && !target.broken && !f.completes(c.Body.Stmts) {
		f.markDead()
	}
	if target.raises {
		f.check()
	}
}

// selector lowers the condition of a switch. An enumeration needs no promotion there, but a bool does.
func (f *function) selector(x typed.Expr) ctree.Expr {
	switch inner := typed.WithoutImplicit(x); typeOf(inner).Kind {
	case types.Enumeration:
		return f.value(inner)
	case types.Bool:
		return ctree.CastTo(ctree.Basic("int"), f.value(inner))
	default:
		return f.value(x)
	}
}

func (f *function) caseLabel(s *typed.Case) {
	if f.fallsThrough() {
		f.emit(ctree.Note("fall through"))
	}
	c := &ctree.Case{}
	if s.X != nil {
		if c.X = f.integerConstant(typed.WithoutImplicit(s.X)); c.X == nil {
			c.X = f.integer(s.Value, typeOf(s.X))
		}
	}
	f.emit(c)
}

// fallsThrough reports whether statements run into a case label at this point, and no comment says so yet.
func (f *function) fallsThrough() bool {
	for _, s := range slices.Backward(f.out) {
		switch s := s.(type) {
		case *ctree.Comment:
			if text := strings.ToLower(strings.Trim(s.Text, "/*! .\t")); text == "fall through" || text == "fallthrough" {
				return false
			}
		case *ctree.Case:
			return false
		default:
			return f.reachable()
		}
	}
	return false
}
