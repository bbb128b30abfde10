package sema

// Statements ([stmt.stmt]).

import (
	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/source"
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
	c.openScope(blockScope).sharesOuter = sharesOuter
	work()
	c.closeScope()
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
	out.add(stmt)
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

func (c *checker) returnStmt(s *ast.ReturnStmt) typed.Stmt {
	stmt, f := &typed.Return{StmtInfo: c.at(s)}, c.fn
	var e typed.Expr
	if s.X != nil {
		e = c.expr(s.X)
	}
	if f.placeholder != nil {
		if f.discarded {
			return stmt
		}
		c.deduceResult(e, s.X, stmt.Pos)
	}
	switch result := f.Type.Sig.Result; {
	case e == nil && result.Kind != types.Void:
		fail(stmt.Pos, "a return statement without a value, in a function that returns '%s'", result)
	case e == nil:
	case f.Kind >= types.Constructor:
		fail(posOf(e), "a constructor or destructor cannot return a value")
	case result.Kind == types.Void:
		if stmt.X = c.resolved(e); typeOf(stmt.X).Kind != types.Void {
			fail(posOf(e), "a return statement with a value, in a function that returns 'void'")
		}
	default:
		stmt.X = c.returnedValue(result, e)
	}
	return stmt
}

// returnedValue initializes the result, moving from a local variable if it can ([class.copy.elision]).
func (c *checker) returnedValue(result *types.Type, e typed.Expr) typed.Expr {
	v := c.movableVariable(e)
	if v != nil && !result.IsRef() && (result.Kind == types.Record || typeOf(e).Kind == types.Record) {
		e = c.preferMove(result, e)
	}
	if v == nil || v.IsParam || v.Type.Kind != types.Record || v.Type.Class != result.Class || result.Class.TrivialForCalls ||
		v.Align != 0 || !c.fn.top.declares(v) {
		v = nil // g++ builds only a variable of the outermost block in place
	}
	if !c.fn.discarded {
		c.fn.returned = append(c.fn.returned, v)
	}
	c.checkDestructible(result, posOf(e))
	return c.copyInit(result, e)
}

func (s *scope) declares(v *types.Var) bool {
	e := s.find(v.Name)
	return e != nil && e.entity == types.Entity(v)
}

// movableVariable returns the variable that e names if that is implicitly movable, else nil.
func (c *checker) movableVariable(e typed.Expr) *types.Var {
	ref, ok := e.(*typed.VarRef)
	if !ok || c.fn == nil || ref.Var.Storage != types.Automatic || ref.Type.Quals&types.Volatile != 0 || ref.Var.Generated ||
		ref.Var.Type.Kind == types.LValueRef || ref.Var.Type.IsRef() && c.opts.Std < 20 {
		return nil
	}
	return ref.Var
}

// preferMove returns the lvalue e as an xvalue, if a t can be initialized from that.
func (c *checker) preferMove(t *types.Type, e typed.Expr) typed.Expr {
	moved := asXValue(e)
	if t.Kind == types.Record && c.related(t, typeOf(e)) {
		r := c.newResolution([]typed.Expr{moved}, posOf(e))
		if r.addConstructors(t.Class, candidateForm{noExplicit: true}, nil); r.best() == nil {
			return e
		}
	} else if !c.implicit(moved, t, 0).viable() {
		return e
	}
	return moved
}

// deduceResult deduces the return type from the operand e of a return statement, which may be nil.
func (c *checker) deduceResult(e typed.Expr, written ast.Expr, pos source.Pos) {
	f := c.fn
	t := types.Basic(types.Void)
	switch _, isList := e.(*initList); {
	case isList:
		fail(pos, "cannot deduce a return type from a braced list")
	case e != nil && typeOf(e).Kind != types.Void:
		var deduced *types.Type
		deduced, t = c.deducePlaceholder(f.placeholder, e, written, pos)
		c.checkPlaceholderConstraint(f.first.decl.spec, deduced, pos)
	case f.placeholder.Elem != nil:
		fail(pos, "cannot deduce '%s' from 'void'", f.placeholder)
	}
	if f.deduced && !types.Same(t, f.Type.Sig.Result) {
		fail(pos, "inconsistent deduction of the return type: '%s' and then '%s'", f.Type.Sig.Result, t)
	}
	checkFixedLength(t, pos, "a return type")
	f.deduced = true
	f.setResult(t)
}

func (info *funcInfo) setResult(t *types.Type) {
	sig := *info.Type.Sig
	sig.Result = t
	info.Type = types.FunctionOf(&sig)
}

func (c *checker) tryStmt(s *ast.TryStmt) typed.Stmt {
	var body *typed.Block
	saved := c.fn.nesting
	c.scoped(false, func() {
		c.fn.enterRegion(c.pos(s), "the start of a try block")
		c.fn.tryFrom = c.lastID
		body = c.blockInScope(s.Block)
	})
	c.fn.nesting = saved
	return c.tryBlock(body, s.Handlers)
}

func (c *checker) tryBlock(body *typed.Block, handlers []*ast.Handler) typed.Stmt {
	if c.opts.NoExceptions && !c.fn.Library {
		fail(body.Pos, "exception handling is disabled by -fno-exceptions")
	}
	try := &typed.Try{StmtInfo: body.StmtInfo, Body: body}
	for i, h := range handlers {
		if h.Param == nil && i < len(handlers)-1 {
			fail(c.pos(h), "'catch (...)' must be the last handler")
		}
		c.scoped(false, func() { try.Handlers = append(try.Handlers, c.handler(h)) })
	}
	return try
}

func (c *checker) handler(h *ast.Handler) *typed.Handler {
	handler := &typed.Handler{StmtInfo: c.at(h)}
	c.fn.enterRegion(handler.Pos, "the start of a handler")
	if h.Param != nil {
		v := c.parameter(h.Param)
		t := v.Type.NonRef().Decayed()
		if v.Type.Kind == types.RValueRef {
			fail(v.Pos, "a handler cannot catch by rvalue reference")
		}
		if c.requireComplete(t, v.Pos, "the caught object"); !v.Type.IsRef() {
			c.requireObject(t, v.Pos, "the caught object")
		}
		if t.Kind == types.Pointer && t.Elem.Kind == types.Record {
			c.requireComplete(t.Elem, v.Pos, "what the caught pointer points to")
		}
		handler.Type, handler.Var, v.IsParam = t, v, false
		handler.Caught = &types.Var{Decl: c.generatedDecl("caught", c.fn.Func, v.Pos), Type: types.LValueRefTo(t), Defined: true, Generated: true}
		v.Init = c.copyInit(v.Type, varRef(handler.Caught, v.Pos))
		c.checkDestructible(v.Type, v.Pos)
		c.declare(c.scope, v)
	}
	handler.Body = c.blockInScope(h.Block)
	return handler
}
