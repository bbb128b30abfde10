package sema

// Statements ([stmt.stmt]).

import (
	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// statements collects the typed statements of one block.
type statements struct {
	list   []typed.Stmt
	joined bool // the next variable continues a declaration
}

func (s *statements) add(stmt typed.Stmt) { s.list = append(s.list, stmt) }

func (s *statements) evaluate(e typed.Expr) {
	s.add(&typed.ExprStmt{StmtInfo: types.StmtInfo{Pos: posOf(e)}, X: e})
}

func (c *checker) at(n ast.Node) types.StmtInfo { return types.StmtInfo{Pos: c.pos(n)} }

// scoped runs work in a new block scope.
func (c *checker) scoped(sharesOuter bool, work func()) {
	region := c.fn.region
	c.inBlock(func() {
		c.scope.sharesOuter = sharesOuter
		work()
	})
	c.fn.region = region
}

// blockInScope checks the statements of b in the current scope.
func (c *checker) blockInScope(b *ast.Block) *typed.Block {
	out := &statements{}
	at := &cursor{body: b.Body, context: grammar.Context{Kind: grammar.Statements}}
	for item := c.next(at); item != nil; item = c.next(at) {
		c.guardedStatement(item, out)
	}
	c.placeComments(b.Body.End, out)
	if !c.inTemplate {
		b.Body.Items = nil // it is checked only once
	}
	return &typed.Block{StmtInfo: c.at(b), Stmts: out.list, Braced: true}
}

func (c *checker) guardedStatement(s ast.Stmt, out *statements) {
	c.placeComments(s.Range().Begin, out)
	saved := c.fn.nesting
	if !c.guard(func() { c.statement(s, out) }) {
		c.fn.nesting = saved
		if d, ok := s.(*ast.SimpleDecl); ok {
			c.markBroken(d, nil)
		}
	}
}

// substatement checks the body of a selection or iteration statement, which is a block even without braces.
func (c *checker) substatement(s ast.Stmt, sharesOuter bool) (block *typed.Block) {
	c.scoped(sharesOuter, func() {
		if b, ok := s.(*ast.Block); ok {
			block = c.blockInScope(b)
			before := &statements{}
			c.placeComments(b.Begin, before)
			block.Stmts = append(before.list, block.Stmts...)
			return
		}
		out := &statements{}
		c.guardedStatement(s, out)
		block = &typed.Block{StmtInfo: c.at(s), Stmts: out.list}
	})
	return block
}

func (c *checker) statement(s ast.Stmt, out *statements) {
	switch s := s.(type) {
	case *ast.ExprStmt:
		c.placeInnerComments(s.Span, out)
		if s.X != nil {
			out.add(&typed.ExprStmt{StmtInfo: c.at(s), X: c.discarded(c.expr(s.X))})
		} else if findAttribute(s.Attrs, "fallthrough") != nil {
			out.add(&typed.Fallthrough{StmtInfo: c.at(s)})
		}
	case *ast.SimpleDecl:
		c.placeInnerComments(s.Span, out)
		c.simpleDecl(s, out)
	case *ast.Block:
		c.scoped(false, func() { out.add(c.blockInScope(s)) })
	case *ast.IfStmt:
		c.withHeader(s, out, func(out *statements) { c.ifStmt(s, out) })
	case *ast.SwitchStmt:
		c.withHeader(s, out, func(out *statements) { c.switchStmt(s, out) })
	case *ast.RangeForStmt:
		c.withHeader(s, out, func(out *statements) { c.rangeFor(s, out) })
	case *ast.WhileStmt:
		c.scoped(false, func() { out.add(c.loop(&typed.Loop{StmtInfo: c.at(s), While: true}, s.Cond, nil, s.Body)) })
	case *ast.ForStmt:
		c.withHeader(s, out, func(out *statements) { c.forStmt(s, out) })
	case *ast.DoStmt:
		body := c.loopBody(s.Body, false)
		out.add(&typed.DoWhile{StmtInfo: c.at(s), Body: body, Cond: c.condition(c.expr(s.Cond))})
	case *ast.LabeledStmt:
		c.labeledStmt(s, out)
	case *ast.JumpStmt:
		out.add(c.jumpStmt(s))
	case *ast.ReturnStmt:
		c.placeInnerComments(s.Span, out)
		out.add(c.returnStmt(s))
	case *ast.TryStmt:
		out.add(c.tryStmt(s))
	default:
		c.declaration(s, nil)
	}
}

// withHeader checks a statement whose header has a scope of its own, and wraps it in a block if the header
// adds statements.
func (c *checker) withHeader(s ast.Stmt, out *statements, check func(*statements)) {
	inner := &statements{}
	c.scoped(false, func() { check(inner) })
	if len(inner.list) == 1 {
		if _, declares := inner.list[0].(*typed.Declare); !declares {
			out.add(inner.list[0])
			return
		}
	}
	if len(inner.list) > 0 {
		out.add(&typed.Block{StmtInfo: c.at(s), Stmts: inner.list})
	}
}

// conditionValue checks a condition. If that is a declaration, out receives it.
func (c *checker) conditionValue(cond ast.Node, out *statements) typed.Expr {
	d, ok := cond.(*ast.SimpleDecl)
	if !ok {
		return c.expr(cond.(ast.Expr))
	}
	c.simpleDecl(d, out)
	declare, ok := out.list[len(out.list)-1].(*typed.Declare)
	if !ok || d.Decls[0].Decl.Name == nil || declare.Var.Type.Kind == types.Array {
		fail(c.pos(d), "a condition can declare only one variable, which is no array")
	}
	return varRef(declare.Var, declare.Var.Pos)
}

func (c *checker) ifStmt(s *ast.IfStmt, out *statements) {
	if s.Init != nil {
		c.statement(s.Init, out)
	}
	var cond typed.Expr
	if s.Constexpr {
		taken := s.Else
		if cond = c.condition(c.conditionValue(s.Cond, out)); c.intValue(cond, "the condition of 'if constexpr'") != 0 {
			taken = s.Then
		}
		c.constexprBranches(s, taken, out)
		return
	}
	if !c.guard(func() { cond = c.condition(c.conditionValue(s.Cond, out)) }) {
		if d, ok := s.Cond.(*ast.SimpleDecl); ok {
			c.markBroken(d, nil)
		}
	}
	stmt := &typed.If{StmtInfo: c.at(s), Cond: cond, Then: c.substatement(s.Then, true)}
	if s.Else != nil {
		trailing := &statements{list: stmt.Then.Stmts}
		c.placeComments(s.Then.Range().End, trailing)
		stmt.Then.Stmts = trailing.list
		block := c.substatement(s.Else, true)
		if stmt.Else = block; !block.Braced && len(block.Stmts) == 1 {
			if chained, ok := block.Stmts[0].(*typed.If); ok {
				stmt.Else = chained
			}
		}
	}
	if cond != nil {
		out.add(stmt)
	}
}

// constexprBranches keeps the taken branch. Outside a template the other is checked too, and dropped.
func (c *checker) constexprBranches(s *ast.IfStmt, taken ast.Stmt, out *statements) {
	for _, branch := range [...]ast.Stmt{s.Then, s.Else} {
		if branch == nil || branch != taken && c.inTemplate {
			continue
		}
		saved := c.fn.discarded
		c.fn.discarded = saved || branch != taken
		block := c.substatement(branch, true)
		if c.fn.discarded = saved; branch == taken {
			out.list = append(out.list, unwrapped(block)...)
		}
	}
}

// unwrapped returns the statements of block, or block itself if it is needed as a scope.
func unwrapped(block *typed.Block) []typed.Stmt {
	for _, s := range block.Stmts {
		if _, declares := s.(*typed.Declare); declares {
			return []typed.Stmt{block}
		}
	}
	return block.Stmts
}

func (c *checker) forStmt(s *ast.ForStmt, out *statements) {
	init := &statements{}
	if s.Init != nil {
		c.guardedStatement(s.Init, init)
	}
	loop := &typed.Loop{StmtInfo: c.at(s)}
	for _, stmt := range init.list {
		if _, isComment := stmt.(*typed.Comment); isComment {
			out.add(stmt)
		} else {
			loop.Init = append(loop.Init, stmt)
		}
	}
	out.add(c.loop(loop, s.Cond, s.Post, s.Body))
}

func (c *checker) loop(loop *typed.Loop, cond ast.Node, post ast.Expr, body ast.Stmt) *typed.Loop {
	if cond != nil {
		declared := &statements{}
		if loop.Cond = c.condition(c.conditionValue(cond, declared)); len(declared.list) > 0 {
			loop.Var = declared.list[0].(*typed.Declare).Var
		}
	}
	if post != nil {
		loop.Post = c.discarded(c.expr(post))
	}
	loop.Body = c.loopBody(body, true)
	return loop
}

func (c *checker) loopBody(body ast.Stmt, sharesOuter bool) *typed.Block {
	saved := c.fn.nesting
	c.fn.inLoop, c.fn.mayBreak, c.fn.breakTo, c.fn.continueTo = true, true, nil, nil
	block := c.substatement(body, sharesOuter)
	c.fn.nesting = saved
	return block
}
