// This file finds what each definition needs before it. It follows the types of expressions just far enough to
// tell where a struct must be complete and where its name will do.

package cfile

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
)

// scanner collects the uses of one definition after another.
type scanner struct {
	*Findings
	replace func(*ctree.Symbol) // see Select; nil in a scanner that is only asked for types
	closed  bool
	def     *Def
	types   map[*ctree.Symbol]*ctree.Type // of the locals
	spare   []Use                         // room in which the uses of each definition are collected
}

func newScratchScanner() *scanner {
	return &scanner{Findings: newFindings(), def: &Def{}, types: map[*ctree.Symbol]*ctree.Type{}}
}

func (s *scanner) scan(d *Def) {
	if len(s.types) > 64 || s.types == nil { // clearing a large map would cost every later scan
		s.types = map[*ctree.Symbol]*ctree.Type{}
	}
	clear(s.types)
	decl := d.Declaration()
	stated := d.Uses
	s.def, d.Uses = d, s.spare[:0]
	s.definition(decl)
	s.spare, d.Uses = d.Uses, append(stated, d.Uses...)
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

// checkVar notes the specifiers that some compilers lack.
func (s *scanner) checkVar(v *ctree.Var) {
	if s.closed {
		s.def.referenced = true // nobody sees a warning about this C, so an unused variable can be static
	}
	s.Aligns = s.Aligns || v.Align != 0
	s.Threads = s.Threads || strings.Contains(v.Storage, ThreadLocal) || slices.Contains(s.def.Specifiers, ThreadLocal)
}

func (s *scanner) declare(sym *ctree.Symbol, t *ctree.Type) {
	if sym != nil && sym.Local {
		s.types[sym], s.Locals[sym.Name] = t, true
	}
}

func (s *scanner) use(sym *ctree.Symbol, complete bool) {
	if sym.Header != "" && s.replace != nil {
		s.replace(sym)
	}
	if sym.Header != "" {
		s.Provided[sym.Name] = true
		if n := len(s.def.Headers); n == 0 || s.def.Headers[n-1] != sym.Header {
			s.def.Headers = append(s.def.Headers, sym.Header)
		}
	}
	d := DefOf(sym)
	if d == nil || sym.Local {
		return
	}
	uses := s.def.Uses
	if i := int(d.usedAt); i < len(uses) && uses[i].Def == d {
		uses[i].Complete = uses[i].Complete || complete
		return
	}
	d.usedAt, s.def.Uses = int32(len(uses)), append(uses, Use{d, complete})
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
func (s *scanner) complete(t *ctree.Type) *Def {
	if t = Resolve(t); t == nil || t.Kind != ctree.Named {
		return nil
	}
	d := DefOf(t.Sym)
	if d == nil || d.Kind != RecordDef {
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
		if d := DefOf(x); d != nil && !x.Local {
			return d.objectType()
		}
		return s.types[x]
	case *ctree.Unary:
		return s.unary(x)
	case *ctree.Binary:
		return s.binary(x)
	case *ctree.Conditional:
		s.expr(x.Cond)
		return Either(s.expr(x.Then), s.expr(x.Else))
	case *ctree.Call:
		return s.result(x)
	case *ctree.Member:
		if record := s.complete(s.operand(x.X)); record != nil {
			return record.Member(x.Name)
		}
	case *ctree.Index:
		t := Pointee(Either(s.expr(x.X), s.expr(x.Index)))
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
		return Pointee(t)
	case "++", "--":
		s.complete(Pointee(t))
		return t
	default:
		return nil
	}
}

func (s *scanner) binary(x *ctree.Binary) *ctree.Type {
	left, right := s.expr(x.X), s.expr(x.Y)
	switch x.Op {
	case "+", "-", "+=", "-=":
		t := Either(left, right)
		s.complete(Pointee(t))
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
	fn := Resolve(s.expr(x.Fn))
	var named *ctree.Type
	for _, arg := range x.Args {
		t := s.expr(arg)
		if _, isType := arg.(*ctree.TypeArg); isType {
			named = t // as in va_arg
		}
	}
	if fn != nil && fn.Kind == ctree.Pointer {
		fn = Resolve(fn.Elem)
	}
	if fn == nil || fn.Kind != ctree.Function {
		return named
	}
	s.call(fn)
	return fn.Elem
}
