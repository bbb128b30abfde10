package model

// This file finds what each definition needs before it. It follows the types of expressions just far enough to
// tell where a struct must be complete and where its name will do.

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/token"
)

// findings is what the emitted definitions use besides each other.
type findings struct {
	locals   map[string]bool
	headers  map[string]bool
	provided map[string]bool // the names from headers that are used
	aligns   bool            // some variable or member has _Alignas
	threads  bool            // some variable is _Thread_local
	system   token.System    // empty unless a system header is included
}

// scanner collects the uses of one definition after another.
type scanner struct {
	*findings
	model *Model // nil in a scanner that is only asked for types
	def   *def
	types map[*ctree.Symbol]*ctree.Type // of the locals
	spare []use                         // room in which the uses of each definition are collected
}

func newScratchScanner() *scanner {
	return &scanner{
		findings: &findings{locals: map[string]bool{}, provided: map[string]bool{}},
		def:      &def{}, types: map[*ctree.Symbol]*ctree.Type{},
	}
}

// reachAll marks the definitions that the roots need, and notes their uses.
func (m *Model) reachAll() *findings {
	s := &scanner{model: m, findings: &findings{locals: map[string]bool{}, headers: map[string]bool{}, provided: map[string]bool{}}}
	var stack []*def
	visit := func(d *def, complete bool) {
		d.reached = true
		if !d.defined && (complete || d.kind != recordDef) {
			d.defined = true
			stack = append(stack, d)
		}
	}
	for _, d := range m.roots {
		visit(d, true)
	}
	for len(stack) > 0 {
		d := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		s.scan(d)
		if s.provided[unnamedType] {
			delete(s.provided, unnamedType)
			m.refuse(0, "an object of a C header's unnamed type, in '%s'", d.sym.Name)
		}
		for _, u := range d.uses {
			visit(u.def, u.complete)
			u.def.referenced = u.def.referenced || u.def != d
		}
		for _, h := range d.headers {
			s.headers[strings.TrimPrefix(h, token.SystemMark)] = true
			if isSystemHeader(h) {
				s.system = m.options.System
			}
		}
	}
	return s.findings
}

func (s *scanner) scan(d *def) {
	if len(s.types) > 64 || s.types == nil { // clearing a large map would cost every later scan
		s.types = map[*ctree.Symbol]*ctree.Type{}
	}
	clear(s.types)
	decl := d.declaration()
	stated := d.uses
	s.def, d.uses = d, s.spare[:0]
	s.definition(decl)
	s.spare, d.uses = d.uses, append(stated, d.uses...)
}

func (s *scanner) definition(decl ctree.Stmt) {
	switch decl := decl.(type) {
	case *ctree.Func:
		s.typ(decl.Type, false)
		if decl.Body != nil {
			s.call(decl.Type)
			for _, p := range decl.Type.Params {
				s.declare(p.Sym, p.Type)
			}
			s.stmts(decl.Body.Stmts)
		}
	case *ctree.Var:
		s.typ(decl.Type, decl.Storage != "typedef" && decl.Storage != "extern")
		s.expr(decl.Init)
		s.checkVar(decl)
	case *ctree.Record:
		s.stmts(decl.Items)
	}
}

func (s *scanner) declare(sym *ctree.Symbol, t *ctree.Type) {
	if sym != nil && sym.Local {
		s.types[sym], s.locals[sym.Name] = t, true
	}
}

func (s *scanner) use(sym *ctree.Symbol, complete bool) {
	if sym.Header != "" && s.model != nil {
		s.model.replaceLibraryName(sym)
	}
	if sym.Header != "" {
		s.provided[sym.Name] = true
		if n := len(s.def.headers); n == 0 || s.def.headers[n-1] != sym.Header {
			s.def.headers = append(s.def.headers, sym.Header)
		}
	}
	d := defOf(sym)
	if d == nil || sym.Local {
		return
	}
	uses := s.def.uses
	if i := int(d.usedAt); i < len(uses) && uses[i].def == d {
		uses[i].complete = uses[i].complete || complete
		return
	}
	d.usedAt, s.def.uses = int32(len(uses)), append(uses, use{d, complete})
}

// typ notes the uses in a type that is spelled out.
func (s *scanner) typ(t *ctree.Type, complete bool) {
	if complete {
		s.complete(t)
	}
	for ; t != nil; t = t.Elem {
		if t.Sym != nil {
			s.use(t.Sym, false)
		}
		if t.Kind == ctree.Array {
			s.complete(t.Elem)
			s.expr(t.Len)
		}
		for _, p := range t.Params {
			s.typ(p.Type, false)
		}
	}
}

// complete notes that the size of t, which may be nil, is needed. It returns the record that t is, if any.
func (s *scanner) complete(t *ctree.Type) *def {
	if t = resolve(t); t == nil || t.Kind != ctree.Named {
		return nil
	}
	d := defOf(t.Sym)
	if d == nil || d.kind != recordDef {
		return nil
	}
	s.use(t.Sym, true)
	return d
}

// call notes what calling or defining a function of type t needs.
func (s *scanner) call(t *ctree.Type) {
	s.complete(t.Elem)
	for _, p := range t.Params {
		s.complete(p.Type)
	}
}

func (s *scanner) stmts(list []ctree.Stmt) {
	for _, stmt := range list {
		s.stmt(stmt)
	}
}

func (s *scanner) stmt(stmt ctree.Stmt) {
	switch x := stmt.(type) {
	case *ctree.Var:
		s.typ(x.Type, true)
		s.declare(x.Sym, x.Type)
		s.checkVar(x)
		s.expr(x.Width)
		s.expr(x.Init)
	case *ctree.Record:
		s.stmts(x.Items)
	case *ctree.Enumerator:
		s.declare(x.Sym, nil)
		s.expr(x.Value)
	case *ctree.Block:
		s.stmts(x.Stmts)
	case *ctree.ExprStmt:
		s.expr(x.X)
	case *ctree.If:
		s.expr(x.Cond)
		s.stmts(x.Then.Stmts)
		s.stmt(x.Else)
	case *ctree.Loop:
		s.stmts(x.Init)
		s.expr(x.Cond)
		s.expr(x.Post)
		s.stmts(x.Body.Stmts)
	case *ctree.DoWhile:
		s.stmts(x.Body.Stmts)
		s.expr(x.Cond)
	case *ctree.Switch:
		s.expr(x.Cond)
		s.stmts(x.Body.Stmts)
	case *ctree.Case:
		s.expr(x.X)
	case *ctree.Return:
		s.expr(x.X)
	}
}

// expr notes the uses in x, whose value is needed, and returns its type; nil if that involves none of our structs.
func (s *scanner) expr(x ctree.Expr) *ctree.Type {
	t := s.operand(x)
	s.complete(t)
	return t
}

// operand is expr for an expression that may only have its address taken.
func (s *scanner) operand(x ctree.Expr) *ctree.Type {
	switch x := x.(type) {
	case *ctree.Symbol:
		s.use(x, false)
		if d := defOf(x); d != nil && !x.Local {
			return d.objectType()
		}
		return s.types[x]
	case *ctree.Unary:
		return s.unary(x)
	case *ctree.Binary:
		return s.binary(x)
	case *ctree.Conditional:
		s.expr(x.Cond)
		return either(s.expr(x.Then), s.expr(x.Else))
	case *ctree.Call:
		return s.result(x)
	case *ctree.Member:
		if record := s.complete(s.operand(x.X)); record != nil {
			return record.member(x.Name)
		}
	case *ctree.Index:
		t := target(either(s.expr(x.X), s.expr(x.Index)))
		s.complete(t)
		return t
	case *ctree.Cast:
		s.typ(x.Type, true)
		s.expr(x.X)
		return x.Type
	case *ctree.TypeArg:
		s.typ(x.Type, true)
		return x.Type
	case *ctree.Paren:
		return s.operand(x.X)
	case *ctree.Init:
		for _, elem := range x.Elems {
			s.expr(elem)
		}
	case *ctree.Designated:
		s.expr(x.Path)
		s.expr(x.Value)
	}
	return nil
}

func (s *scanner) unary(x *ctree.Unary) *ctree.Type {
	if x.Op == "&" {
		if t := s.operand(x.X); t != nil {
			return ctree.PointerTo(t)
		}
		return nil
	}
	t := s.expr(x.X)
	switch x.Op {
	case "*":
		return target(t)
	case "++", "--":
		s.complete(target(t))
		return t
	default:
		return nil
	}
}

func (s *scanner) binary(x *ctree.Binary) *ctree.Type {
	left, right := s.expr(x.X), s.expr(x.Y)
	switch x.Op {
	case "+", "-", "+=", "-=":
		t := either(left, right)
		s.complete(target(t))
		return t
	case "=":
		return left
	case ",":
		return right
	default:
		return nil
	}
}

func (s *scanner) result(x *ctree.Call) *ctree.Type {
	fn := resolve(s.expr(x.Fn))
	var named *ctree.Type
	for _, arg := range x.Args {
		t := s.expr(arg)
		if _, isType := arg.(*ctree.TypeArg); isType {
			named = t // as in va_arg
		}
	}
	if fn != nil && fn.Kind == ctree.Pointer {
		fn = resolve(fn.Elem)
	}
	if fn == nil || fn.Kind != ctree.Function {
		return named
	}
	s.call(fn)
	return fn.Elem
}

// target returns what a pointer points to or an array holds; nil for any other type.
func target(t *ctree.Type) *ctree.Type {
	if t = resolve(t); t == nil || t.Kind == ctree.Named {
		return nil
	}
	if t.Kind == ctree.Function {
		return t
	}
	return t.Elem
}

// either returns the one of two operands' types that says more: a pointer to anything but void.
func either(a, b *ctree.Type) *ctree.Type {
	if elem := target(a); elem != nil && !isVoid(elem) || b == nil {
		return a
	}
	return b
}

// objectType returns the type of a function or variable.
func (d *def) objectType() *ctree.Type {
	if d.kind != funcDef && d.kind != varDef {
		return nil
	}
	switch decl := d.declaration().(type) {
	case *ctree.Func:
		return decl.Type
	case *ctree.Var:
		return decl.Type
	default:
		return nil
	}
}

// fewMembers is as many as are searched without a table.
const fewMembers = 16

// member returns the type of a record's member.
func (d *def) member(name string) *ctree.Type {
	if r, ok := d.declaration().(*ctree.Record); ok && len(r.Items) <= fewMembers {
		for _, item := range r.Items {
			if v, ok := item.(*ctree.Var); ok && v.Sym != nil && v.Sym.Name == name {
				return v.Type
			}
		}
	}
	if d.members == nil {
		d.members = map[string]*ctree.Type{}
		if r, ok := d.declaration().(*ctree.Record); ok {
			d.addMembers(r.Items, "")
		}
	}
	return d.members[name]
}

func (d *def) addMembers(items []ctree.Stmt, path string) {
	for _, item := range items {
		switch item := item.(type) {
		case *ctree.Var:
			if item.Sym != nil {
				d.members[path+item.Sym.Name] = item.Type
			}
		case *ctree.Record:
			if item.Declares != nil {
				d.addMembers(item.Items, path+item.Declares.Name+".")
			} else {
				d.addMembers(item.Items, path)
			}
		}
	}
}
