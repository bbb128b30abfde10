package sema

import (
	"unplus/grammar"
	"unplus/internal/ast"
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
	r.statement(body.Block)
	r.handlers(body.Handlers)
}

func (r *resolver) memberInit(init *ast.MemberInit) {
	var f facts
	if name := init.Name; isQualified(name) {
		f = r.name(name, scopeName)
	} else {
		f = r.memberOrOuterName(name.Last)
		r.meanings[name.Last] = meaning{}
	}
	f = f.and(r.initializer(init.Init))
	if init.Expand {
		f = r.expanded(init, f)
	}
	r.settle(f)
}

// statement walks a statement or a condition, which may be nil.
func (r *resolver) statement(s ast.Node) {
	switch s := s.(type) {
	case nil, *ast.JumpStmt:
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
		r.substatement(s.Body)
	case *ast.WhileStmt:
		r.statement(s.Cond)
		r.substatement(s.Body)
	case *ast.DoStmt:
		r.substatement(s.Body)
		r.statement(s.Cond)
	case *ast.ForStmt:
		r.statement(s.Init)
		r.statement(s.Cond)
		r.settle(r.expr(s.Post))
		r.substatement(s.Body)
	case *ast.RangeForStmt:
		r.statement(s.Init)
		r.rangeVariable(s)
		r.substatement(s.Body)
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
