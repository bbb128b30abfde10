package model

// This file declares functions and variables, and takes their definitions from the client.

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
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
		return d.Sym
	}
	d := m.reach(w, cfile.FuncDef, f, m.names.Func(f, w.Variant.form()))
	d.External = d.External || f.Body == nil || m.exportsAll && !f.Inline && !f.Internal && cfile.IsWritten(f)
	switch {
	case f.Kind == types.Constructor && f.Defaulted:
		d.Rank = cfile.RankStructor
	case f.Defaulted || w.Variant == Deleting:
		d.Rank = cfile.RankImplicit
	}
	if m.client.NoReturn(f) {
		d.Specifiers = []string{cfile.NoReturn}
	}
	if f.Template != nil {
		d.Note = f.String()
	}
	d.Build = func() ctree.Stmt {
		return &ctree.Func{Sym: d.Sym, Type: m.Signature(f, w.Variant).unnamed(true)}
	}
	return d.Sym
}

// Var returns the symbol of a variable with static or thread storage, and reaches it.
func (m *Model) Var(v *types.Var) *ctree.Symbol {
	if v.CHeader != "" {
		return ctree.Lib(v.Name, v.CHeader)
	}
	w := Work{Var: v}
	if d := m.work[w]; d != nil {
		return d.Sym
	}
	d := m.reach(w, cfile.VarDef, v, m.names.Var(v))
	d.External = d.External || m.exportsAll && !v.Inline && !v.Internal && cfile.IsWritten(v)
	if v.Storage == types.Thread {
		d.Specifiers = []string{cfile.ThreadLocal}
	}
	if v.Template != nil {
		d.Note = types.QualifiedName(v)
	}
	d.Build = func() ctree.Stmt {
		d.External = true
		return &ctree.Var{Storage: "extern", Type: m.Type(v.Type), Sym: d.Sym}
	}
	return d.Sym
}

func (m *Model) reach(w Work, kind cfile.Kind, e types.Entity, name naming.Proposal) *cfile.Def {
	d := m.file.NewDef(kind, cfile.RankWritten, e, name)
	d.Func = w.Func
	d.External = name.IsExact()
	m.work[w] = d
	m.queue = append(m.queue, w)
	return d
}

// DefineFunc gives a function that Next returned its body.
func (m *Model) DefineFunc(w Work, sig Signature, body *ctree.Block) {
	d := cfile.DefOf(m.Func(w.Func, w.Variant))
	d.Build, d.Decl = nil, &ctree.Func{At: ctree.At{Pos: w.Func.Pos}, Sym: d.Sym, Type: sig.Type, Body: body}
	if w.Func.Body == nil && !w.Func.ExternC {
		d.External = false
	}
	if w.Variant != Deleting {
		d.Comments = w.Func.Comments
	}
}

// DefineVar gives a variable its definition, which lacks only the storage class. With the Storage "enum"
// it becomes an enumeration constant instead.
func (m *Model) DefineVar(v *types.Var, decl *ctree.Var) {
	d := cfile.DefOf(m.Var(v))
	d.Build, d.Decl, d.Comments = nil, decl, v.Comments
	if decl.Storage == "enum" {
		d.Kind, d.Rank, d.External = cfile.PlainDef, cfile.RankMemberType, false
		d.Decl = &ctree.Record{At: decl.At, Keyword: "enum", Items: []ctree.Stmt{&ctree.Enumerator{Sym: d.Sym, Value: decl.Init}}}
	}
}

// defineFunc gives a generated function its definition, and its parameters names that hide nothing it uses.
func (m *Model) defineFunc(d *cfile.Def, t *ctree.Type, body ...ctree.Stmt) *ctree.Symbol {
	f := &ctree.Func{Sym: d.Sym, Type: t, Body: &ctree.Block{Stmts: body}}
	m.names.FlatLocals(f)
	d.Decl = f
	return d.Sym
}

func local(name string) *ctree.Symbol { return &ctree.Symbol{Name: name, Local: true} }

// returning returns the statement that ends a function of type t with the value of x.
func returning(t *ctree.Type, x ctree.Expr) ctree.Stmt {
	if cfile.IsVoid(t.Elem) {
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
