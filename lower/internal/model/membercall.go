package model

// This file applies member pointers to objects ([expr.mptr.oper]).

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
)

// memberAddress returns the address in obj, of class c, that a member pointer leads to.
func (m *Model) memberAddress(obj, pointer ctree.Expr, c *types.Class) ctree.Expr {
	table := ctree.Null()
	if m.HasVBases(c) {
		table = m.baseTable(obj, c)
	}
	return ctree.CallOf(m.runtime.Symbol("member_address"), ctree.Addr(obj), table, pointer)
}

// MemberData returns the storage of the member of obj that pointer, of type t, points to.
func (m *Model) MemberData(obj, pointer ctree.Expr, t *types.Type) ctree.Expr {
	return ctree.Deref(ctree.CastTo(ctree.PointerTo(m.Type(t.Elem)), m.memberAddress(obj, pointer, t.Owner.Class)))
}

// MemberCall returns the function and the "this" for calling the member of obj that pointer, of type t, points to.
func (m *Model) MemberCall(obj, pointer ctree.Expr, t *types.Type) (fn, this ctree.Expr) {
	return ctree.CastTo(m.thunkPointer(t), ctree.Dot(pointer, "fn")), m.memberAddress(obj, pointer, t.Owner.Class)
}

func (m *Model) thunkPointer(t *types.Type) *ctree.Type {
	return ctree.PointerTo(m.signature(t.Elem.Sig, nil, ctree.PointerTo(voidType()), nil).unnamed(false))
}

// memberCaller is the function that calls through the member pointers of one type.
type memberCaller struct {
	typ *types.Type
	sym *ctree.Symbol
}

// MemberCaller returns the function that calls through a member pointer of type t, which is not variadic.
// It takes the object as "this", then the member pointer, then the arguments.
func (m *Model) MemberCaller(t *types.Type) *ctree.Symbol {
	c := t.Owner.Class
	info := m.class(c)
	for _, made := range info.callers {
		if types.Same(made.typ, t.Elem) {
			return made.sym
		}
	}
	var owner types.Entity // the user's stands before its first use, where the types of its parameters are known
	if c.Library {
		owner = c
	}
	d := m.file.NewDef(cfile.FuncDef, cfile.RankThunk, owner, m.names.MemberCaller(c))
	d.Note = "Calls through a " + t.Unqualified().String() + "."
	info.callers = append(info.callers, memberCaller{t.Elem, d.Sym})
	sig := m.signature(t.Elem.Sig, nil, ctree.PointerTo(qualified(m.Subobject(c), t.Elem.Sig.Quals)), nil)
	d.Build = func() ctree.Stmt {
		m.defineCaller(d, sig, t)
		return d.Decl
	}
	return d.Sym
}

func (m *Model) defineCaller(d *cfile.Def, sig Signature, t *types.Type) {
	pointer := local("m")
	fn, this := m.MemberCall(ctree.Deref(sig.This), pointer, t)
	thunk := &ctree.Var{Type: m.thunkPointer(t), Sym: local("fn"), Init: fn}
	object := &ctree.Var{Type: ctree.PointerTo(voidType()), Sym: local("object"), Init: this}
	args := sig.forward(object.Sym)
	branch := func(fn ctree.Expr) *ctree.Block {
		return &ctree.Block{Stmts: []ctree.Stmt{returning(sig.Type, ctree.CallOf(fn, args...))}, Bare: true}
	}
	body := append([]ctree.Stmt{thunk, object}, branch(thunk.Sym).Stmts...)
	if virtuals := m.virtualThunks(t); len(virtuals) > 0 && len(virtuals) <= maxVirtualTests {
		var chain ctree.Stmt = branch(thunk.Sym)
		for _, known := range slices.Backward(virtuals) {
			chain = &ctree.If{Cond: ctree.Op(thunk.Sym, "==", known), Then: branch(known), Else: chain}
		}
		body = append(body[:2], ctree.Note("Testing for a virtual function saves one of its two indirect calls."), chain)
	}
	at := len(sig.Type.Params) - len(sig.Params)
	sig.Type.Params = slices.Insert(sig.Type.Params, at, ctree.Param{Sym: pointer, Type: m.memberPointerType()})
	m.defineFunc(d, sig.Type, body...)
}

// maxVirtualTests is the longest chain of tests that is shorter than the call which it saves.
const maxVirtualTests = 4

// virtualThunks returns the thunks that the program has for the virtual functions of type t in t's class and its bases.
func (m *Model) virtualThunks(t *types.Type) (thunks []*ctree.Symbol) {
	if !t.Owner.Class.Complete {
		return nil
	}
	want := t.Elem.Sig
	for _, s := range m.layout.Object(t.Owner.Class).Subobjects {
		for _, f := range s.Class.Virtuals {
			thunk, sig := m.helpers[memberKey{f}], f.Type.Sig
			if thunk != nil && types.SameParams(sig, want) && types.Same(sig.Result, want.Result) && !slices.Contains(thunks, thunk) {
				thunks = append(thunks, thunk)
			}
		}
	}
	return thunks
}
