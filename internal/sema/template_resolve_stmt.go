package sema

import (
	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/token"
)

// The walk of statements.

// functionBody walks a body with the parameters of list, whose scope is the current one.
func (r *resolver) functionBody(list parameterList, body *ast.FunctionBody) {
	r.typeParameters(list)
	if body.Inits != nil {
		at := &cursor{body: body.Inits, context: grammar.Context{Kind: grammar.MemberInits}}
		for item := r.next(at); item != nil; item = r.next(at) {
			r.memberInit(item.(*ast.MemberInit))
		}
	}
	r.withJumps(false, func() {
		r.statement(body.Block)
		r.handlers(body.Handlers)
	})
}

func (r *resolver) memberInit(init *ast.MemberInit) {
	var f facts
	if name := init.Name; isQualified(name) {
		f = r.name(name, scopeName)
	} else {
		f = r.memberOrOuterName(name.Last)
		r.meanings[name.Last] = meaning{}
		r.attempt(func() { r.requireInitTarget(name.Last) })
	}
	f = f.and(r.initializer(init.Init))
	if init.Expand {
		f = r.expanded(init, f)
	}
	r.settle(f)
}

func (r *resolver) requireInitTarget(part *ast.NamePart) {
	if r.this != nil && part.Kind == ast.IdentPart && r.lookupPart(qualifier{}, part, false).empty() {
		fail(r.pos(part), "class '%s' does not have a field or base named '%s'", r.this, part.Ident)
	}
}

// statement walks a statement or a condition, which may be nil.
func (r *resolver) statement(s ast.Node) {
	switch s := s.(type) {
	case nil:
	case *ast.JumpStmt:
		r.jump(s)
	case ast.Expr:
		r.settle(r.expr(s))
	case *ast.ExprStmt:
		r.settle(r.expr(s.X))
	case *ast.ReturnStmt:
		r.settle(r.expr(s.X))
	case *ast.Block:
		r.inBlock(func() {
			at := &cursor{body: s.Body, context: grammar.Context{Kind: grammar.Statements}}
			for item := r.next(at); item != nil; item = r.next(at) {
				r.statement(item)
			}
		})
	case *ast.LabeledStmt:
		r.settle(r.constant(s.Value))
		r.statement(s.Stmt)
	case *ast.TryStmt:
		r.statement(s.Block)
		r.handlers(s.Handlers)
	case *ast.IfStmt, *ast.SwitchStmt, *ast.WhileStmt, *ast.DoStmt, *ast.ForStmt, *ast.RangeForStmt:
		r.inBlock(func() { r.controlStatement(s) })
	default:
		r.attempt(func() { r.declaration(s) })
	}
}

// controlStatement walks a statement with a header, whose scope is the current one.
func (r *resolver) controlStatement(s ast.Node) {
	switch s := s.(type) {
	case *ast.IfStmt:
		r.statement(s.Init)
		switched(&r.inConstant, s.Constexpr, func() { r.statement(s.Cond) })
		r.substatement(s.Then)
		r.substatement(s.Else)
	case *ast.SwitchStmt:
		r.statement(s.Init)
		r.statement(s.Cond)
		switched(&r.mayBreak, true, func() { r.substatement(s.Body) })
	case *ast.WhileStmt:
		r.statement(s.Cond)
		r.loopBody(s.Body)
	case *ast.DoStmt:
		r.loopBody(s.Body)
		r.statement(s.Cond)
	case *ast.ForStmt:
		r.statement(s.Init)
		r.statement(s.Cond)
		r.settle(r.expr(s.Post))
		r.loopBody(s.Body)
	case *ast.RangeForStmt:
		r.statement(s.Init)
		r.rangeVariable(s)
		r.loopBody(s.Body)
	}
}

func (r *resolver) loopBody(s ast.Stmt) { r.withJumps(true, func() { r.substatement(s) }) }

// withJumps runs work where break and continue are allowed, or where neither is.
func (r *resolver) withJumps(allowed bool, work func()) {
	switched(&r.mayBreak, allowed, func() { switched(&r.mayContinue, allowed, work) })
}

func (r *resolver) jump(s *ast.JumpStmt) {
	if s.Keyword == token.KwBreak && !r.mayBreak || s.Keyword == token.KwContinue && !r.mayContinue {
		r.attempt(func() { failJump(s.Keyword, r.pos(s)) })
	}
}

func (r *resolver) substatement(s ast.Stmt) {
	if s != nil {
		r.inBlock(func() { r.statement(s) })
	}
}

func (r *resolver) handlers(handlers []*ast.Handler) {
	for _, h := range handlers {
		if h.Param == nil {
			r.statement(h.Block)
			continue
		}
		list := r.parameters([]*ast.Param{h.Param})
		r.settle(list.facts)
		r.inScope(list.scope, func() {
			r.typeParameters(list)
			r.statement(h.Block)
		})
	}
}
