package model

// This file rewrites statements for the same compilers as byaddress.go, with all declarations at the start of their
// block. SDCC 4.2 accepts later ones, but may give two of them the same place on the stack.

import (
	"slices"

	"unplus/internal/ctree"
)

func (a *addresser) block(b *ctree.Block) *ctree.Block {
	outerTop, outerBefore := a.top, a.before
	a.top, a.before = nil, nil
	named := map[string]*ctree.Symbol{} // what the block has used so far
	uses := ctree.Uses(func(sym *ctree.Symbol) { named[sym.Name] = sym })
	for i, s := range b.Stmts {
		if v, ok := s.(*ctree.Var); ok && named[v.Sym.Name] != nil && named[v.Sym.Name] != v.Sym {
			rest := a.block(&ctree.Block{Stmts: b.Stmts[i:]}) // further up, v would hide another
			a.before = append(a.before, rest)
			break
		}
		uses.Stmt(s)
		a.item(s)
	}
	block := &ctree.Block{At: b.At, Stmts: append(a.top, a.before...)}
	block.Bare = b.Bare && len(block.Stmts) == len(b.Stmts)
	a.top, a.before = outerTop, outerBefore
	return block
}

// item adds s to the declarations or to the statements of the block.
func (a *addresser) item(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Var:
		a.variable(*s)
	case *ctree.Record:
		a.top = append(a.top, s)
	case *ctree.Comment:
		if len(a.before) == 0 {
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
	a.declare(v.Sym, v.Type)
	t, init := v.Type, v.Init
	v.Type, v.Joined = byAddress(t), false
	if init == nil || v.Storage != "" || len(a.before) == 0 && !a.copiesStruct(init) {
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

// loop moves the declarations of a for statement into a block around it.
func (a *addresser) loop(s *ctree.Loop) ctree.Stmt {
	if slices.ContainsFunc(s.Init, func(init ctree.Stmt) bool { _, ok := init.(*ctree.Var); return ok }) {
		rest := *s
		rest.Init = nil
		return a.block(&ctree.Block{Stmts: append(slices.Clip(s.Init), &rest)})
	}
	loop := &ctree.Loop{At: s.At, While: s.While}
	for _, init := range s.Init {
		loop.Init = append(loop.Init, a.statement(init))
	}
	loop.Cond, loop.Post, loop.Body = a.rewrite(s.Cond), a.rewrite(s.Post), a.block(s.Body)
	return loop
}
