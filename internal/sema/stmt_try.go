package sema

// Throwing and handling exceptions ([except]).

import (
	"unplus/internal/ast"
	"unplus/internal/typed"
	"unplus/internal/types"
)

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
		t := v.Type.NonRef().Unqualified()
		if v.Type.Kind == types.RValueRef {
			fail(v.Pos, "a handler cannot catch by rvalue reference")
		}
		if t.Kind != types.Function {
			c.requireComplete(t, v.Pos, "the caught object")
		}
		if !v.Type.IsRef() {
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

func (c *checker) throwExpr(x *ast.Throw) typed.Expr {
	pos := c.pos(x)
	throw := &typed.Throw{ExprInfo: prvalue(types.Basic(types.Void), pos)}
	if c.opts.NoExceptions && !c.inLibrary(x) {
		fail(pos, "exception handling is disabled by -fno-exceptions")
	}
	if x.X == nil {
		return throw
	}
	e := c.resolved(c.expr(x.X))
	t := typeOf(e).Decayed()
	c.requireObject(t, pos, "the thrown object")
	if t.Kind == types.Pointer && t.Elem.Kind == types.Record {
		c.requireComplete(t.Elem, pos, "what the thrown pointer points to")
	}
	c.checkDestructible(t, pos)
	if v := c.movableVariable(e); v != nil && c.movesWhenThrown(v) {
		e = c.preferMove(t, e)
	}
	throw.X = c.copyInit(t, e)
	return throw
}

// movesWhenThrown reports whether no handler of this function can still see v ([class.copy.elision]/3).
func (c *checker) movesWhenThrown(v *types.Var) bool {
	return (!v.IsParam || c.opts.Std >= 20) && c.fn.declaredInInnermostTry(v)
}
