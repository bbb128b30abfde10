package model

// This file rewrites finished C for compilers that pass no struct by value. A struct parameter becomes a pointer,
// which the function copies from. A struct result is stored through a first parameter, which is also returned,
// so a call stays an expression: f(x) becomes *f(&temporary, &x).

import (
	"slices"
	"strconv"

	"unplus/internal/ctree"
)

// addresser rewrites one definition. Its scanner knows the types that things had before.
type addresser struct {
	*scanner
	result      *ctree.Symbol
	temporaries int
	typedefs    *int         // in the whole file
	top         []ctree.Stmt // to open the function
	before      []ctree.Stmt // to go before the statement being rewritten
}

func passByAddress(defs []*def) {
	rewritten := make([]ctree.Stmt, len(defs))
	typedefs := 0
	for i, d := range defs {
		a := &addresser{scanner: newScratchScanner(), typedefs: &typedefs}
		rewritten[i] = a.definition(d.decl)
		d.prelude = a.before
	}
	for i, d := range defs {
		d.decl, d.members = rewritten[i], nil
	}
}

func isStruct(t *ctree.Type) bool {
	if t = resolve(t); t == nil || t.Kind != ctree.Named {
		return false
	}
	d := defOf(t.Sym)
	return d != nil && (d.kind == recordDef || d.home.runtime && t.Sym.Name == "member_pointer")
}

// byAddress returns t with the function types in it rewritten.
func byAddress(t *ctree.Type) *ctree.Type {
	if t == nil || t.Kind == ctree.Named {
		return t
	}
	u := *t
	u.Elem, u.Params = byAddress(t.Elem), nil
	if t.Kind == ctree.Function && isStruct(t.Elem) {
		u.Elem = ctree.PointerTo(t.Elem)
		u.Params = []ctree.Param{{Sym: local("cxx_result"), Type: u.Elem}}
	}
	for _, p := range t.Params {
		if p.Type = byAddress(p.Type); isStruct(p.Type) {
			p.Type = ctree.PointerTo(p.Type.WithQuals(ctree.Const))
			if p.Sym != nil && p.Sym.Name != "" {
				p.Sym = local("cxx_" + p.Sym.Name)
			}
		}
		u.Params = append(u.Params, p)
	}
	return &u
}

func (a *addresser) definition(decl ctree.Stmt) ctree.Stmt {
	switch decl := decl.(type) {
	case *ctree.Func:
		return a.function(decl)
	case *ctree.Var:
		v := *decl
		v.Type, v.Init = byAddress(v.Type), a.rewrite(v.Init)
		return &v
	case *ctree.Record:
		r := *decl
		r.Items = slices.Clone(r.Items)
		for i, item := range r.Items {
			r.Items[i] = a.definition(item)
		}
		return &r
	default:
		return decl
	}
}

func (a *addresser) function(old *ctree.Func) ctree.Stmt {
	f := *old
	if f.Type = byAddress(old.Type); f.Body == nil {
		return &f
	}
	params := f.Type.Params
	if isStruct(old.Type.Elem) {
		a.result, params = params[0].Sym, params[1:]
	}
	var copies []ctree.Stmt
	for i, p := range old.Type.Params {
		if a.declare(p.Sym, p.Type); isStruct(p.Type) {
			copies = append(copies, &ctree.Var{Type: p.Type.WithQuals(0), Sym: p.Sym}, ctree.Assign(p.Sym, ctree.Deref(params[i].Sym)))
		}
	}
	f.Body = a.block(old.Body)
	f.Body.Stmts = slices.Concat(a.top, copies, f.Body.Stmts)
	return &f
}

func (a *addresser) block(b *ctree.Block) *ctree.Block {
	outer, block := a.before, &ctree.Block{At: b.At}
	for _, s := range b.Stmts {
		a.before = nil
		s = a.statement(s)
		block.Stmts = append(append(block.Stmts, a.before...), s)
	}
	a.before, block.Bare = outer, b.Bare && len(block.Stmts) == len(b.Stmts)
	return block
}

func (a *addresser) statement(s ctree.Stmt) ctree.Stmt {
	switch s := s.(type) {
	case *ctree.Var:
		return a.variable(*s)
	case *ctree.Block:
		return a.block(s)
	case *ctree.ExprStmt:
		if call, ok := s.X.(*ctree.Call); ok {
			return &ctree.ExprStmt{At: s.At, X: a.invoke(call)}
		}
		return &ctree.ExprStmt{At: s.At, X: a.rewriteFirst(s.X)}
	case *ctree.If:
		return &ctree.If{At: s.At, Cond: a.rewrite(s.Cond), Then: a.block(s.Then), Else: a.statement(s.Else)}
	case *ctree.Loop:
		loop := &ctree.Loop{At: s.At, While: s.While}
		if init := a.block(&ctree.Block{Stmts: s.Init}).Stmts; len(init) == len(s.Init) {
			loop.Init = init
		} else {
			a.before = append(a.before, init...)
		}
		loop.Cond, loop.Post, loop.Body = a.rewrite(s.Cond), a.rewrite(s.Post), a.block(s.Body)
		return a.scoped(loop)
	case *ctree.DoWhile:
		return &ctree.DoWhile{At: s.At, Body: a.block(s.Body), Cond: a.rewrite(s.Cond)}
	case *ctree.Switch:
		return &ctree.Switch{At: s.At, Cond: a.rewrite(s.Cond), Body: a.block(s.Body)}
	case *ctree.Return:
		if a.result == nil {
			return &ctree.Return{At: s.At, X: a.rewrite(s.X)}
		}
		store := ctree.Assign(ctree.Deref(a.result), a.rewriteFirst(s.X))
		a.before = append(a.before, store)
		return &ctree.Return{At: s.At, X: a.result}
	default:
		return s
	}
}

// scoped keeps what has to go before a loop in a block with it.
func (a *addresser) scoped(loop *ctree.Loop) ctree.Stmt {
	if len(a.before) == 0 {
		return loop
	}
	block := &ctree.Block{Stmts: append(a.before, loop)}
	a.before = nil
	return block
}

func (a *addresser) variable(v ctree.Var) ctree.Stmt {
	a.declare(v.Sym, v.Type)
	_, braced := v.Init.(*ctree.Init)
	v.Type, v.Init, v.Joined = byAddress(v.Type), a.rewriteFirst(v.Init), false
	if v.Init == nil || braced || !isStruct(v.Type) {
		return &v
	}
	value := v.Init
	v.Type, v.Init = v.Type.WithQuals(0), nil
	a.before = append(a.before, &v)
	return ctree.Assign(v.Sym, value)
}

func (a *addresser) temporary(t *ctree.Type, init ctree.Expr) *ctree.Symbol {
	a.temporaries++
	v := &ctree.Var{Type: byAddress(t).WithQuals(0), Sym: local("cxx_value" + strconv.Itoa(a.temporaries)), Init: init}
	if init == nil {
		a.top = append(a.top, v)
	} else {
		a.before = append(a.before, v)
	}
	return v.Sym
}

// rewriteFirst rewrites an expression that its statement evaluates once, before anything else. A compound literal
// that is all of it, or all that it assigns, can then become a variable.
func (a *addresser) rewriteFirst(x ctree.Expr) ctree.Expr {
	switch x := x.(type) {
	case *ctree.Cast:
		if _, literal := x.X.(*ctree.Init); literal {
			return a.temporary(x.Type, a.rewrite(x.X))
		}
	case *ctree.Binary:
		if x.Op == "=" {
			return ctree.Op(a.rewrite(x.X), x.Op, a.rewriteFirst(x.Y))
		}
	}
	return a.rewrite(x)
}

func (a *addresser) rewriteAll(list []ctree.Expr) []ctree.Expr {
	list = slices.Clone(list)
	for i, x := range list {
		list[i] = a.rewrite(x)
	}
	return list
}

// rewrite returns x without struct values: an expression of a struct type becomes an lvalue.
func (a *addresser) rewrite(x ctree.Expr) ctree.Expr {
	switch x := x.(type) {
	case *ctree.Unary:
		return &ctree.Unary{Op: x.Op, X: a.rewrite(x.X), Postfix: x.Postfix}
	case *ctree.Binary:
		if x.Op == "," && isStruct(a.operand(x)) {
			return ctree.Deref(ctree.Op(a.rewrite(x.X), ",", a.address(x.Y)))
		}
		return ctree.Op(a.rewrite(x.X), x.Op, a.rewrite(x.Y))
	case *ctree.Conditional:
		if isStruct(a.operand(x)) {
			return ctree.Deref(&ctree.Conditional{Cond: a.rewrite(x.Cond), Then: a.address(x.Then), Else: a.address(x.Else)})
		}
		return &ctree.Conditional{Cond: a.rewrite(x.Cond), Then: a.rewrite(x.Then), Else: a.rewrite(x.Else)}
	case *ctree.Call:
		if a.returnsStruct(x) != nil {
			return ctree.Deref(a.invoke(x))
		}
		return a.invoke(x)
	case *ctree.Member:
		return ctree.Dot(a.rewrite(x.X), x.Name)
	case *ctree.Index:
		return &ctree.Index{X: a.rewrite(x.X), Index: a.rewrite(x.Index)}
	case *ctree.Cast:
		if init, literal := x.X.(*ctree.Init); literal && isConstant(init) {
			return a.temporary(x.Type, a.rewrite(init))
		}
		return ctree.CastTo(a.castType(byAddress(x.Type)), a.rewrite(x.X))
	case *ctree.TypeArg:
		return &ctree.TypeArg{Type: byAddress(x.Type)}
	case *ctree.Paren:
		return &ctree.Paren{X: a.rewrite(x.X)}
	case *ctree.Init:
		return &ctree.Init{Elems: a.rewriteAll(x.Elems), Tall: x.Tall}
	case *ctree.Designated:
		return &ctree.Designated{Path: x.Path, Value: a.rewrite(x.Value)}
	default:
		return x
	}
}

// castType names a pointer to a function that returns a pointer, which SDCC misreads in a cast.
func (a *addresser) castType(t *ctree.Type) *ctree.Type {
	if t.Kind != ctree.Pointer || t.Elem.Kind != ctree.Function || t.Elem.Elem.Kind != ctree.Pointer {
		return t
	}
	*a.typedefs++
	name := &ctree.Var{Storage: "typedef", Type: t, Sym: &ctree.Symbol{Name: "cxx_function" + strconv.Itoa(*a.typedefs)}}
	a.before = append(a.before, name)
	return ctree.TypeName(name.Sym)
}

// isConstant reports whether an initializer names no variable and calls nothing.
func isConstant(x ctree.Expr) bool {
	switch x := x.(type) {
	case *ctree.Init:
		return !slices.ContainsFunc(x.Elems, func(elem ctree.Expr) bool { return !isConstant(elem) })
	case *ctree.Designated:
		return isConstant(x.Value)
	case *ctree.Cast:
		return isConstant(x.X)
	case *ctree.Symbol:
		d := defOf(x)
		return x.Name == "NULL" || d != nil && d.kind != varDef
	case *ctree.Lit, *ctree.String:
		return true
	default:
		return false
	}
}

func (a *addresser) address(x ctree.Expr) ctree.Expr {
	if assign, ok := x.(*ctree.Binary); ok && assign.Op == "=" {
		p := a.temporary(ctree.PointerTo(a.operand(assign.X)), nil)
		return ctree.Op(ctree.Op(ctree.Op(p, "=", a.address(assign.X)), ",", ctree.Op(ctree.Deref(p), "=", a.rewrite(assign.Y))), ",", p)
	}
	return ctree.Addr(a.rewrite(x))
}

// returnsStruct returns the struct that a call of one of our functions gives, or nil.
func (a *addresser) returnsStruct(call *ctree.Call) *ctree.Type {
	if t := a.operand(call); isStruct(t) && a.operand(call.Fn) != nil {
		return t
	}
	return nil
}

// invoke returns the rewritten call, which gives the address of a struct result.
func (a *addresser) invoke(x *ctree.Call) ctree.Expr {
	call := &ctree.Call{Fn: a.rewrite(x.Fn)}
	if t := a.returnsStruct(x); t != nil {
		call.Args = append(call.Args, ctree.Addr(a.temporary(t, nil)))
	}
	sym, _ := x.Fn.(*ctree.Symbol)
	ours := sym == nil || sym.Header == ""
	if _, keyword := x.Fn.(*ctree.Lit); keyword {
		ours = false
	}
	for _, arg := range x.Args {
		if ours && isStruct(a.operand(arg)) {
			call.Args = append(call.Args, a.address(arg))
		} else {
			call.Args = append(call.Args, a.rewrite(arg))
		}
	}
	return call
}
