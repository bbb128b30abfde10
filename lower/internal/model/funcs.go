package model

// This file declares functions and variables, and takes their definitions from the client.

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Signature is a function's C type with the symbols of its parameters, which come in this order.
type Signature struct {
	Type   *ctree.Type
	Result *ctree.Symbol // where to build a result that is Indirect, or nil
	This   *ctree.Symbol
	VTT    *ctree.Symbol   // the vtables that a Base variant installs, or nil
	Params []*ctree.Symbol // one for each of the C++ parameters
}

// normalize returns Complete for a Base variant that would be the same.
func (m *Model) normalize(f *types.Func, v Variant) Variant {
	if v == Base && !m.HasVBases(f.Class()) {
		return Complete
	}
	return v
}

// Signature returns the signature of a variant of f, with new symbols.
func (m *Model) Signature(f *types.Func, v Variant) Signature {
	if !f.HasThis() {
		return m.signature(f.Type.Sig, f.Params, nil, nil)
	}
	c := f.Class()
	this := m.thisType(f)
	var vtt *ctree.Type
	if f.Kind == types.Constructor || f.Kind == types.Destructor {
		switch m.normalize(f, v) {
		case Complete:
			this = ctree.PointerTo(m.completeType(c))
		case Base:
			vtt = pointerToConst(m.vttType(c))
		case Deleting:
		}
	}
	return m.signature(f.Type.Sig, f.Params, this, vtt)
}

func (m *Model) thisType(f *types.Func) *ctree.Type {
	c, q := f.Class(), f.Type.Sig.Quals
	if q > types.Const {
		return ctree.PointerTo(qualified(m.Subobject(c), q))
	}
	info := m.class(c)
	if info.this[q] == nil {
		info.this[q] = ctree.PointerTo(qualified(m.Subobject(c), q))
	}
	return info.this[q]
}

// signature builds a function type. The parameters are named after vars, if there are any.
func (m *Model) signature(sig *types.Signature, vars []*types.Var, this, vtt *ctree.Type) Signature {
	result := m.Type(sig.Result.Unqualified())
	s := Signature{Type: &ctree.Type{Kind: ctree.Function, Elem: result, Variadic: sig.Variadic}}
	if n := len(sig.Params); n > 0 {
		s.Type.Params, s.Params = make([]ctree.Param, 0, n+1), make([]*ctree.Symbol, 0, n)
	}
	add := func(name string, t *ctree.Type) *ctree.Symbol {
		sym := local(name)
		s.Type.Params = append(s.Type.Params, ctree.Param{Sym: sym, Type: t})
		return sym
	}
	if typed.IsIndirect(sig.Result) {
		s.Result, s.Type.Elem = add("result", ctree.PointerTo(result)), m.Type(types.Basic(types.Void))
	}
	if this != nil {
		s.This = add("this", this)
	}
	if vtt != nil {
		s.VTT = add("vtt", vtt)
	}
	for i, t := range sig.Params {
		name := ""
		if len(vars) == len(sig.Params) {
			name = vars[i].Name
			if !typed.IsIndirect(t) && types.SameUnqualified(vars[i].Type, t) {
				t = vars[i].Type
			}
		}
		s.Params = append(s.Params, add(name, m.paramType(t)))
	}
	return s
}

func (m *Model) paramType(t *types.Type) *ctree.Type {
	if typed.IsIndirect(t) {
		return ctree.PointerTo(m.Subobject(t.Class))
	}
	return m.Type(t)
}

// unnamed returns s's type without the names of its parameters, but for "this".
func (s Signature) unnamed(keepThis bool) *ctree.Type {
	for i, p := range s.Type.Params {
		if !keepThis || p.Sym != s.This {
			s.Type.Params[i].Sym = nil
		}
	}
	return s.Type
}

// Func returns the symbol of a variant of f, and reaches it.
func (m *Model) Func(f *types.Func, v Variant) *ctree.Symbol {
	if name, renamed := strings.CutPrefix(f.Builtin, "c:"); renamed {
		return ctree.Lib(name, f.CHeader)
	}
	if f.CHeader != "" {
		return &ctree.Symbol{Name: f.Name, Header: f.CHeader, Owner: f}
	}
	w := Work{Func: f, Variant: m.normalize(f, v)}
	if d := m.work[w]; d != nil {
		return d.sym
	}
	d := m.reach(w, funcDef, f, m.funcName(f, w.Variant), f.ExternC && !f.Internal || f == m.program.Main)
	d.external = d.external || f.Body == nil || m.exportsAll() && !f.Inline && !f.Internal && isWritten(f)
	switch {
	case f.Kind == types.Constructor && f.Defaulted:
		d.rank = rankStructor
	case f.Defaulted || w.Variant == Deleting:
		d.rank = rankImplicit
	}
	if f.Template != nil {
		d.note = f.String()
	}
	d.build = func() ctree.Stmt {
		return &ctree.Func{Sym: d.sym, Type: m.Signature(f, w.Variant).unnamed(true)}
	}
	return d.sym
}

// Var returns the symbol of a variable with static or thread storage, and reaches it.
func (m *Model) Var(v *types.Var) *ctree.Symbol {
	if v.CHeader != "" {
		return ctree.Lib(v.Name, v.CHeader)
	}
	w := Work{Var: v}
	if d := m.work[w]; d != nil {
		return d.sym
	}
	d := m.reach(w, varDef, v, m.stem(v), v.ExternC && !v.Internal)
	d.external = d.external || m.exportsAll() && !v.Inline && !v.Internal && isWritten(v)
	if v.Storage == types.Thread {
		d.specifiers = []string{"_Thread_local"}
	}
	if v.Template != nil {
		d.note = types.QualifiedName(v)
	}
	d.build = func() ctree.Stmt {
		d.external = true
		return &ctree.Var{Storage: "extern", Type: m.Type(v.Type), Sym: d.sym}
	}
	return d.sym
}

func (m *Model) reach(w Work, kind defKind, e types.Entity, name string, exact bool) *def {
	if exact {
		name = e.Declared().Name
	}
	d := m.newDef(kind, rankWritten, e, name)
	d.fn, d.external = w.Func, exact
	g := m.lastGlobal()
	g.fn, g.claim = w.Func, claimOf(e, name)
	if exact {
		g.claim = exactClaim
	}
	m.work[w] = d
	m.queue = append(m.queue, w)
	return d
}

// DefineFunc gives a function that Next returned its body.
func (m *Model) DefineFunc(w Work, sig Signature, body *ctree.Block) {
	d := defOf(m.Func(w.Func, w.Variant))
	d.build, d.decl = nil, &ctree.Func{At: ctree.At{Pos: w.Func.Pos}, Sym: d.sym, Type: sig.Type, Body: body}
	if w.Func.Body == nil && !w.Func.ExternC {
		d.external = false
	}
	if w.Variant != Deleting {
		d.comments = w.Func.Comments
	}
}

// DefineVar gives a variable its definition, which lacks only the storage class. With the Storage "enum"
// it becomes an enumeration constant instead.
func (m *Model) DefineVar(v *types.Var, decl *ctree.Var) {
	d := defOf(m.Var(v))
	d.build, d.decl, d.comments = nil, decl, v.Comments
	if decl.Storage == "enum" {
		d.kind, d.rank, d.external = plainDef, rankMemberType, false
		d.decl = &ctree.Record{At: decl.At, Keyword: "enum", Items: []ctree.Stmt{&ctree.Enumerator{Sym: d.sym, Value: decl.Init}}}
	}
}

// NewGlobal returns a new name at file scope, for something that the client will Define.
func (m *Model) NewGlobal(hint string) *ctree.Symbol {
	return m.newDef(varDef, rankWritten, nil, hint).sym
}

// Define adds a function or variable whose symbol is from NewGlobal. It stands near owner, which may be nil.
func (m *Model) Define(owner types.Entity, note string, decl ctree.Stmt) {
	var d *def
	switch decl := decl.(type) {
	case *ctree.Func:
		d = defOf(decl.Sym)
		d.kind, d.external = funcDef, !strings.Contains(decl.Storage, "static")
		if strings.Contains(decl.Storage, "__attribute__((constructor))") {
			d.specifiers, d.runsItself = []string{"__attribute__((constructor))"}, true
		}
		if strings.Contains(decl.Storage, "_Noreturn") && !m.options.C99 {
			d.specifiers = []string{"_Noreturn"}
		}
	case *ctree.Var:
		d = defOf(decl.Sym)
		if strings.Contains(decl.Storage, "_Thread_local") {
			d.specifiers = []string{"_Thread_local"}
		}
	}
	d.home, d.note, d.decl = m.sectionOf(owner), note, decl
	if d.external || d.runsItself {
		m.roots = append(m.roots, d)
	}
}

// defineFunc gives a generated function its definition, and its parameters names that hide nothing it uses.
func (m *Model) defineFunc(d *def, t *ctree.Type, body ...ctree.Stmt) *ctree.Symbol {
	f := &ctree.Func{Sym: d.sym, Type: t, Body: &ctree.Block{Stmts: body}}
	used := nameSet{}
	ctree.Uses(func(sym *ctree.Symbol) {
		if !sym.Local {
			used[sym.Name] = 1
		}
	}).Stmt(f)
	name := func(sym *ctree.Symbol) {
		if sym.Name == "" {
			sym.Name = "arg"
		}
		sym.Name = used.add(m.unreserved(sym.Name))
	}
	for _, p := range t.Params {
		name(p.Sym)
	}
	for _, s := range body {
		if v, ok := s.(*ctree.Var); ok {
			name(v.Sym)
		}
	}
	d.decl = f
	return d.sym
}

func local(name string) *ctree.Symbol { return &ctree.Symbol{Name: name, Local: true} }

// returning returns the statement that ends a function of type t with the value of x.
func returning(t *ctree.Type, x ctree.Expr) ctree.Stmt {
	if isVoid(t.Elem) {
		return ctree.Do(x)
	}
	return &ctree.Return{X: x}
}

// forward returns the arguments with which a thunk of signature s calls on, with another "this".
func (s Signature) forward(this ctree.Expr) []ctree.Expr {
	args := make([]ctree.Expr, len(s.Type.Params))
	for i, p := range s.Type.Params {
		args[i] = p.Sym
		if p.Sym == s.This {
			args[i] = this
		}
	}
	return args
}
