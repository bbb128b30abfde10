// This file rewrites finished C for compilers that pass no struct by value. A struct parameter becomes a pointer,
// which the function copies from. A struct result is stored through a first parameter, which is also returned,
// so a call stays an expression: f(x) becomes *f(&temporary, &x).

package dialect

import (
	"slices"
	"strconv"

	"unplus/internal/ctree"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

// addresser rewrites one definition. Its typer knows the types that things had before.
type addresser struct {
	typer       cfile.Typer
	result      *ctree.Symbol
	temporaries int
	globals     *int       // the names made up in the whole file
	names       naming.Set // those in use in the function
	depth       int        // of the block in the function
	inFunction  bool
	top         []ctree.Stmt // the declarations that open the function
	before      []ctree.Stmt // the block's statements, up to the one being rewritten
}

func passByAddress(defs []*cfile.Def) {
	rewritten := make([]ctree.Stmt, len(defs))
	globals := 0
	for i, d := range defs {
		a := &addresser{typer: cfile.NewTyper(), globals: &globals}
		rewritten[i] = a.definition(d.Decl)
		d.Prelude = a.top
		if f, ok := rewritten[i].(*ctree.Func); ok {
			nameResult(d, f)
		}
	}
	for i, d := range defs {
		d.Replace(rewritten[i])
	}
}

// nameResult gives a typedef to a result that points to a function, whose parameters SDCC would take for f's own.
func nameResult(d *cfile.Def, f *ctree.Func) {
	inner := f.Type.Elem
	for inner.Kind == ctree.Pointer {
		inner = inner.Elem
	}
	if inner.Kind == ctree.Function {
		f.Type.Elem = d.NewTypedef("cxx_result_of_"+d.Sym.Name, f.Type.Elem)
	}
}

func local(name string) *ctree.Symbol { return &ctree.Symbol{Name: name, Local: true} }

func isStruct(t *ctree.Type) bool {
	if t = cfile.Resolve(t); t == nil || t.Kind != ctree.Named {
		return false
	}
	d := cfile.DefOf(t.Sym)
	return d != nil && (d.Kind == cfile.RecordDef || d.Home.Runtime && t.Sym.Name == "member_pointer")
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
				p.Sym = local("cxx_in_" + p.Sym.Name)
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
		v.Type, v.Init = byAddress(v.Type), a.braces(v.Type, v.Init, nil, nil)
		return &v
	case *ctree.Record:
		r := *decl
		r.Items = slices.Clone(r.Items)
		for i, item := range r.Items {
			r.Items[i] = a.definition(item)
			if v, ok := r.Items[i].(*ctree.Var); ok {
				v.Type = assignable(v.Type)
			}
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
		if a.typer.Declare(p.Sym, p.Type); isStruct(p.Type) {
			a.typer.Declare(params[i].Sym, params[i].Type)
			copies = append(copies, &ctree.Var{Type: p.Type, Sym: p.Sym, Init: ctree.Deref(params[i].Sym)})
		}
	}
	f.Body = &ctree.Block{At: old.Body.At, Stmts: a.body(f.Type, append(copies, old.Body.Stmts...))}
	return &f
}

func (a *addresser) newVariable(t *ctree.Type) *ctree.Var {
	n := &a.temporaries
	if !a.inFunction {
		n = a.globals
	}
	*n++
	return &ctree.Var{Type: assignable(byAddress(t)), Sym: local("cxx_value" + strconv.Itoa(*n))}
}

// temporary returns a new variable of the function.
func (a *addresser) temporary(t *ctree.Type) *ctree.Symbol {
	v := a.newVariable(t)
	a.top = append(a.top, v)
	return v.Sym
}

// rewrite returns x without struct values: an expression of a struct type becomes an lvalue.
func (a *addresser) rewrite(x ctree.Expr) ctree.Expr {
	switch x := x.(type) {
	case *ctree.Unary:
		if x.Op == "&" {
			return a.address(x.X)
		}
		return &ctree.Unary{Op: x.Op, X: a.rewrite(x.X), Postfix: x.Postfix}
	case *ctree.Binary:
		if x.Op == "," && isStruct(a.typeOf(x)) {
			return ctree.Deref(ctree.Op(a.rewrite(x.X), ",", a.address(x.Y)))
		}
		return ctree.Op(a.rewrite(x.X), x.Op, a.read(x.Y))
	case *ctree.Conditional:
		if isStruct(a.typeOf(x)) {
			return ctree.Deref(&ctree.Conditional{Cond: a.rewrite(x.Cond), Then: a.address(x.Then), Else: a.address(x.Else)})
		}
		return &ctree.Conditional{Cond: a.rewrite(x.Cond), Then: a.rewrite(x.Then), Else: a.rewrite(x.Else)}
	case *ctree.Call:
		if t := structArgument(x); t != nil {
			return ctree.Deref(ctree.CallOf(x.Fn, x.Args[0], &ctree.TypeArg{Type: ctree.PointerTo(t)}))
		}
		if a.returnsStruct(x) != nil {
			return ctree.Deref(a.invoke(x))
		}
		return a.invoke(x)
	case *ctree.Member:
		return ctree.Dot(a.rewrite(x.X), x.Name)
	case *ctree.Index:
		return &ctree.Index{X: a.rewrite(x.X), Index: a.rewrite(x.Index)}
	case *ctree.Cast:
		if init, literal := x.X.(*ctree.Init); literal {
			return decayed(x.Type, a.literal(x.Type, init, false))
		}
		return ctree.CastTo(a.castType(byAddress(x.Type)), a.rewrite(x.X))
	case *ctree.TypeArg:
		return &ctree.TypeArg{Type: byAddress(x.Type)}
	case *ctree.Paren:
		return &ctree.Paren{X: a.rewrite(x.X)}
	default:
		return x
	}
}

// misreadInCast reports whether t points to an array, or to a function that returns a pointer.
func misreadInCast(t *ctree.Type) bool {
	return t.Kind == ctree.Pointer && (t.Elem.Kind == ctree.Array || t.Elem.Kind == ctree.Function && t.Elem.Elem.Kind == ctree.Pointer)
}

// castType gives a name to a type that SDCC misreads in a cast.
func (a *addresser) castType(t *ctree.Type) *ctree.Type {
	if !misreadInCast(t) {
		return t
	}
	*a.globals++
	name := &ctree.Var{Storage: "typedef", Type: t, Sym: &ctree.Symbol{Name: "cxx_pointer" + strconv.Itoa(*a.globals)}}
	a.top = append(a.top, name)
	return ctree.TypeName(name.Sym)
}

func (a *addresser) address(x ctree.Expr) ctree.Expr {
	if assign, ok := x.(*ctree.Binary); ok && assign.Op == "=" {
		p := a.temporary(ctree.PointerTo(a.typer.TypeOf(assign.X)))
		return ctree.Op(ctree.Op(ctree.Op(p, "=", a.address(assign.X)), ",", ctree.Op(ctree.Deref(p), "=", a.rewrite(assign.Y))), ",", p)
	}
	if cast, ok := x.(*ctree.Cast); ok {
		if init, literal := cast.X.(*ctree.Init); literal {
			return ctree.Addr(a.literal(cast.Type, init, false))
		}
	}
	return ctree.Addr(a.rewrite(x))
}

// typeOf is the typer's TypeOf, but knows that sizeof and offsetof do not give the type that they are given.
func (a *addresser) typeOf(x ctree.Expr) *ctree.Type {
	switch x := x.(type) {
	case *ctree.Call:
		if a.typer.TypeOf(x.Fn) == nil {
			return structArgument(x)
		}
	case *ctree.Paren:
		return a.typeOf(x.X)
	case *ctree.Conditional:
		return cfile.Either(a.typeOf(x.Then), a.typeOf(x.Else))
	case *ctree.Binary:
		if x.Op == "," {
			return a.typeOf(x.Y)
		}
		if t := a.typer.TypeOf(x); x.Op == "=" || !isStruct(t) {
			return t
		}
		return nil
	}
	return a.typer.TypeOf(x)
}

// structArgument returns the struct that x takes from a va_list, or nil.
func structArgument(x *ctree.Call) *ctree.Type {
	if sym, ok := x.Fn.(*ctree.Symbol); ok && sym.Header != "" && sym.Name == "va_arg" {
		if t, ok := x.Args[1].(*ctree.TypeArg); ok && isStruct(t.Type) {
			return t.Type
		}
	}
	return nil
}

// returnsStruct returns the struct that a call of one of our functions gives, or nil.
func (a *addresser) returnsStruct(call *ctree.Call) *ctree.Type {
	if t := a.typeOf(call); isStruct(t) {
		return t
	}
	return nil
}

// invoke returns the rewritten call, which gives the address of a struct result.
func (a *addresser) invoke(x *ctree.Call) ctree.Expr {
	call := &ctree.Call{Fn: a.rewrite(x.Fn)}
	if t := a.returnsStruct(x); t != nil {
		call.Args = append(call.Args, ctree.Addr(a.temporary(t)))
	}
	sym, _ := x.Fn.(*ctree.Symbol)
	ours := sym == nil || sym.Header == ""
	if _, keyword := x.Fn.(*ctree.Lit); keyword {
		ours = false
	}
	for _, arg := range x.Args {
		if ours && isStruct(a.typeOf(arg)) {
			call.Args = append(call.Args, a.address(arg))
		} else {
			call.Args = append(call.Args, a.rewrite(arg))
		}
	}
	return call
}
