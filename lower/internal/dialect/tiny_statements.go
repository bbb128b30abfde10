// This file rewrites statements for the same compilers as tiny_calls.go, with all declarations at the start of the
// function. SDCC 4.2 accepts others, but may give two variables that are both in use the same place on the stack.

package dialect

import (
	"unplus/internal/ctree"
	"unplus/lower/internal/naming"
)

// body rewrites the statements of a function of type t.
func (a *addresser) body(t *ctree.Type, stmts []ctree.Stmt) []ctree.Stmt {
	a.inFunction, a.names = true, naming.Set{}
	ctree.Uses(func(sym *ctree.Symbol) {
		if !sym.Local {
			a.names[sym.Name] = 1
		}
	}).Stmts(stmts)
	for _, p := range t.Params {
		a.names[p.Sym.Name] = 1
	}
	for _, s := range stmts {
		a.item(s)
	}
	stmts, a.top = append(a.top, a.before...), nil
	return stmts
}

func (a *addresser) block(b *ctree.Block) *ctree.Block {
	outer := a.before
	a.before = nil
	a.depth++
	for _, s := range b.Stmts {
		a.item(s)
	}
	a.depth--
	block := &ctree.Block{At: b.At, Stmts: a.before, Bare: b.Bare && len(a.before) == len(b.Stmts)}
	a.before = outer
	return block
}

// atStart reports whether the function has had only declarations so far.
func (a *addresser) atStart() bool { return a.depth == 0 && len(a.before) == 0 }

// item adds s to the declarations of the function or to the statements of the block.
func (a *addresser) item(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Var:
		s.Sym.Name = a.names.Add(s.Sym.Name)
		a.variable(*s)
	case *ctree.Record:
		for _, item := range s.Items {
			if e, ok := item.(*ctree.Enumerator); ok {
				e.Sym.Name = a.names.Add(e.Sym.Name)
			}
		}
		a.top = append(a.top, s)
	case *ctree.Comment:
		if a.atStart() {
			a.top = append(a.top, s)
		} else {
			a.before = append(a.before, s)
		}
	default:
		rewritten := a.statement(s)
		a.before = append(a.before, rewritten)
	}
}

// variable declares a local. It keeps its initializer if no statement comes first, and else is assigned.
func (a *addresser) variable(v ctree.Var) {
	a.typer.Declare(v.Sym, v.Type)
	t, init := v.Type, v.Init
	v.Type, v.Joined = byAddress(t), false
	if init == nil || v.Storage != "" || a.atStart() && !a.copiesStruct(init) {
		declared := len(a.top)
		if v.Init = a.braces(t, init, nil, nil); init == nil || v.Storage != "" || len(a.before) == 0 {
			a.top = append(a.top, &v)
			return
		}
		a.top, a.before = a.top[:declared], nil // the initializer needs statements after all
	}
	v.Type, v.Init = assignable(v.Type), nil
	a.top = append(a.top, &v)
	for _, step := range a.fill(v.Sym, t, init) {
		a.before = append(a.before, &ctree.ExprStmt{At: v.At, X: step})
	}
}

func (a *addresser) statement(s ctree.Stmt) ctree.Stmt {
	switch s := s.(type) {
	case *ctree.Block:
		return a.block(s)
	case *ctree.ExprStmt:
		if call, ok := s.X.(*ctree.Call); ok {
			return &ctree.ExprStmt{At: s.At, X: a.invoke(call)}
		}
		return &ctree.ExprStmt{At: s.At, X: a.rewrite(s.X)}
	case *ctree.If:
		return &ctree.If{At: s.At, Cond: a.rewrite(s.Cond), Then: a.block(s.Then), Else: a.statement(s.Else)}
	case *ctree.Loop:
		return a.loop(s)
	case *ctree.DoWhile:
		return &ctree.DoWhile{At: s.At, Body: a.block(s.Body), Cond: a.rewrite(s.Cond)}
	case *ctree.Switch:
		return &ctree.Switch{At: s.At, Cond: a.rewrite(s.Cond), Body: a.block(s.Body)}
	case *ctree.Return:
		if a.result == nil {
			return &ctree.Return{At: s.At, X: a.rewrite(s.X)}
		}
		store := ctree.Assign(ctree.Deref(a.result), a.read(s.X))
		a.before = append(a.before, store)
		return &ctree.Return{At: s.At, X: a.result}
	default:
		return s
	}
}

// loop rewrites a loop, whose first clause goes before it unless that comes down to one assignment.
func (a *addresser) loop(s *ctree.Loop) ctree.Stmt {
	loop := &ctree.Loop{At: s.At, While: s.While}
	if init := a.block(&ctree.Block{Stmts: s.Init}).Stmts; len(init) == 1 && isExpression(init[0]) {
		loop.Init = init
	} else {
		a.before = append(a.before, init...)
	}
	loop.Cond, loop.Post, loop.Body = a.rewrite(s.Cond), a.rewrite(s.Post), a.block(s.Body)
	return loop
}

func isExpression(s ctree.Stmt) bool {
	_, ok := s.(*ctree.ExprStmt)
	return ok
}
