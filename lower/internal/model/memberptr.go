package model

// This file makes and converts member pointers, which are {fn, delta, index}. To apply one, enter the virtual base
// index of the object and add delta. A data member is there; for a member function, fn is a thunk to call.

import (
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

func (m *Model) memberPointerType() *ctree.Type {
	return ctree.TypeName(m.runtime.Symbol("member_pointer"))
}

// memberConversion is a conversion between members of a derived class and of its base.
type memberConversion struct {
	derived, base *types.Class
	holder        *types.Class // the virtual base that has base at a fixed offset; nil if that is derived itself
	rest          types.Path   // from holder to base
	toBase        bool
}

func conversionOf(c *typed.Convert) memberConversion {
	holder, rest := layout.SplitPath(c.Path)
	return memberConversion{c.Path[0].Derived, c.Path[len(c.Path)-1].Class, holder, rest, c.Kind == typed.ToBaseMember}
}

// ends returns the classes of the member pointer before and after.
func (c memberConversion) ends() (from, to *types.Class) {
	if c.toBase {
		return c.derived, c.base
	}
	return c.base, c.derived
}

// mapEntered returns the virtual base that the result enters, given the one that the operand does; nil is none.
// It also reports whether delta changes, which it does for the members that lie with the base.
func (m *Model) mapEntered(c memberConversion, entered *types.Class) (result *types.Class, moves bool) {
	switch {
	case !c.toBase && entered == nil:
		return c.holder, true
	case c.toBase && entered == c.holder:
		return nil, true
	case c.toBase && m.layout.VirtualBaseIndex(c.base, entered) == 0:
		return nil, false
	default:
		return entered, false
	}
}

// enteredIndex returns the index field that enters the virtual base v of c, or none.
func (m *Model) enteredIndex(c, v *types.Class) ctree.Expr {
	if v == nil {
		return ctree.Int(0)
	}
	return m.vbaseIndex(c, v)
}

// memberValue is a member pointer that is known at translation time.
type memberValue struct {
	fn       ctree.Expr // nil in a null pointer
	delta    ctree.Expr // nil for zero
	unsigned bool       // delta has the type of offsetof
	entered  *types.Class
}

// MemberPointer returns the braced value of a member pointer in constant form.
func (m *Model) MemberPointer(x typed.Expr) ctree.Expr {
	v := m.constantMember(x)
	if v.fn == nil {
		return &ctree.Init{Elems: []ctree.Expr{ctree.Field("fn", ctree.Null())}}
	}
	init := &ctree.Init{Elems: []ctree.Expr{ctree.Field("fn", v.fn)}}
	if v.delta != nil {
		init.Elems = append(init.Elems, ctree.Field("delta", v.delta))
	}
	if v.entered != nil {
		init.Elems = append(init.Elems, ctree.Field("index", m.vbaseIndex(x.Info().Type.Owner.Class, v.entered)))
	}
	return init
}

func (m *Model) constantMember(x typed.Expr) memberValue {
	switch x := x.(type) {
	case *typed.MemberAddress:
		if x.Func != nil {
			return memberValue{fn: ctree.CastTo(ctree.PointerTo(ctree.FunctionOf(voidType())), m.functionThunk(x.Func))}
		}
		return m.dataMember(x)
	case *typed.Folded:
		return m.constantMember(x.Value)
	case *typed.Convert:
		if len(x.Path) == 0 {
			return m.constantMember(x.X)
		}
		return m.convertConstant(m.constantMember(x.X), conversionOf(x))
	default:
		return memberValue{}
	}
}

func (m *Model) convertConstant(v memberValue, c memberConversion) memberValue {
	var moves bool
	v.entered, moves = m.mapEntered(c, v.entered)
	switch offset := m.pathOffset(c.rest); {
	case !moves || offset == nil:
	case c.toBase && v.unsigned:
		v.delta, v.unsigned = subtract(ctree.CastTo(ctree.Basic("int"), v.delta), offset), false
	case c.toBase:
		v.delta = subtract(v.delta, offset)
	case v.delta == nil:
		v.delta = offset
	default:
		v.delta = ctree.Op(v.delta, "+", offset)
	}
	return v
}

// dataMember returns the pointer to a data member, or to a non-virtual direct base.
func (m *Model) dataMember(x *typed.MemberAddress) memberValue {
	v := memberValue{fn: m.runtime.Symbol("member_is_data")}
	if x.Base != nil {
		v.delta = m.pathOffset(types.Path{x.Base})
		return v
	}
	c, member, offset := x.Fields[0].Class(), ctree.Expr(local("")), int64(0)
	for _, f := range x.Fields {
		member, offset = m.Field(member, f), offset+m.layout.FieldOffset(f)
	}
	if path := designator(member); path != "" && !cfile.IsSystemHeader(c.CHeader) {
		v.delta, v.unsigned = offsetof(m.Subobject(c), &ctree.Lit{Text: path}), true
	} else {
		v.delta = bytesOrNil(offset)
	}
	if !m.isIntOffset(offset) {
		m.file.Refuse(x.Pos, "a pointer to a member at an offset that does not fit an 'int'")
	}
	return v
}

type memberKey struct{ fn *types.Func }

// functionThunk returns the function that calls f on an object. Virtual functions with one slot share it.
func (m *Model) functionThunk(f *types.Func) *ctree.Symbol {
	if f.Virtual {
		f = m.layout.Slot(f)
	}
	if f.Type.Sig.Variadic { // its arguments cannot be handed on
		if f.Virtual {
			m.file.Refuse(f.Pos, "a pointer to the variadic virtual function '%s'", f)
		}
		return m.Func(f, Complete)
	}
	return m.helper(memberKey{f}, func() *ctree.Symbol {
		sig := m.signature(f.Type.Sig, f.Params, ctree.PointerTo(voidType()), nil)
		var d *cfile.Def
		var fn ctree.Expr
		if f.Virtual {
			d = m.file.NewDef(cfile.FuncDef, cfile.RankThunk, f.Class(), m.names.VirtualMemberThunk(f))
			fn, _ = m.Virtual(viewAs(m.Subobject(f.Class()), ctree.Deref(sig.This), nil, nil), f, Complete)
		} else {
			target := m.Func(f, Complete)
			d, fn = m.file.NewDef(cfile.FuncDef, cfile.RankThunk, f.Class(), naming.MemberThunk(target)), target
		}
		d.Note = "Thunk for &" + types.QualifiedName(f) + "."
		return m.defineFunc(d, sig.Type, returning(sig.Type, ctree.CallOf(fn, sig.forward(sig.This)...)))
	})
}

type conversionKey struct {
	base   *layout.Subobject
	toBase bool
}

// ConvertMember converts the member pointer x between a class and its base ([conv.mem], and across virtual bases).
func (m *Model) ConvertMember(x ctree.Expr, convert *typed.Convert) ctree.Expr {
	if len(convert.Path) == 0 {
		return x
	}
	c := conversionOf(convert)
	key := conversionKey{m.layout.Object(c.derived).Root().Follow(convert.Path), c.toBase}
	if fn := m.helper(key, func() *ctree.Symbol { return m.converter(c) }); fn != nil {
		return ctree.CallOf(fn, x)
	}
	return x
}

// converter returns the function that does c, or nil if c changes nothing.
func (m *Model) converter(c memberConversion) *ctree.Symbol {
	from, to := c.ends()
	arg := local("m")
	index := ctree.Dot(arg, "index")
	var body []ctree.Stmt
	if offset := m.pathOffset(c.rest); offset != nil {
		op, moved := "+=", (*types.Class)(nil)
		if c.toBase {
			op, moved = "-=", c.holder
		}
		step := ctree.Do(ctree.Op(ctree.Dot(arg, "delta"), op, offset))
		if m.HasVBases(from) {
			step = &ctree.If{Cond: ctree.Op(index, "==", m.enteredIndex(from, moved)), Then: &ctree.Block{Stmts: []ctree.Stmt{step}, Bare: true}}
		}
		body = append(body, step)
	}
	if mapped := m.mapIndex(c, index); mapped != nil {
		body = append(body, ctree.Assign(index, mapped))
	}
	if len(body) == 0 {
		return nil
	}
	d := m.file.NewDef(cfile.FuncDef, cfile.RankThunk, c.derived, m.names.MemberConverter(from, to))
	d.Note = "Converts a pointer to a member of " + from.String() + " into one to a member of " + to.String() + "."
	t := m.memberPointerType()
	return m.defineFunc(d, ctree.FunctionOf(t, ctree.Param{Sym: arg, Type: t}), append(body, &ctree.Return{X: arg})...)
}

// mapIndex returns the index after c, or nil if it stays. Only where it is not constant either is there a table.
func (m *Model) mapIndex(c memberConversion, index ctree.Expr) ctree.Expr {
	from, to := c.ends()
	var results []*types.Class
	identity, constant := true, true
	for i, entered := range append([]*types.Class{nil}, m.layout.VirtualBases(from)...) {
		result, _ := m.mapEntered(c, entered)
		results = append(results, result)
		identity, constant = identity && m.layout.VirtualBaseIndex(to, result) == i, constant && result == results[0]
	}
	if identity {
		return nil
	}
	if constant {
		return m.enteredIndex(to, results[0])
	}
	init := &ctree.Init{}
	for _, result := range results {
		init.Elems = append(init.Elems, m.enteredIndex(to, result))
	}
	d := m.file.NewDef(cfile.VarDef, cfile.RankThunk, c.derived, m.names.MemberMap(from, to))
	d.Note = "For each position in " + from.String() + "'s table of virtual bases, the position in " + to.String() + "'s."
	d.Decl = &ctree.Var{Type: ctree.ArrayOf(ctree.Basic("unsigned").WithQuals(ctree.Const), nil), Sym: d.Sym, Init: init}
	return &ctree.Index{X: d.Sym, Index: index}
}

// MemberIsSet tests whether the member pointer x is not null.
func (m *Model) MemberIsSet(x ctree.Expr) ctree.Expr {
	return ctree.Op(ctree.Dot(x, "fn"), "!=", ctree.Null())
}

// MembersEqual compares two member pointers.
func (m *Model) MembersEqual(a, b ctree.Expr) ctree.Expr {
	return ctree.CallOf(m.runtime.Symbol("member_equal"), a, b)
}
