package model

// This file implements member pointers as {fn, delta, index}. To apply one: enter the virtual base index of the
// object, add delta, and call fn, which is a thunk to the member.

import (
	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (m *Model) memberPointerType() *ctree.Type { return ctree.TypeName(m.Runtime("member_pointer")) }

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

// MemberPointer returns the braced value of a member pointer in constant form.
func (m *Model) MemberPointer(x typed.Expr) ctree.Expr {
	fn, delta, entered := m.constantMember(x)
	if fn == nil {
		return &ctree.Init{Elems: []ctree.Expr{ctree.Field("fn", ctree.Null())}}
	}
	init := &ctree.Init{Elems: []ctree.Expr{ctree.Field("fn", ctree.CastTo(ctree.PointerTo(ctree.FunctionOf(voidType())), fn))}}
	if delta != nil {
		init.Elems = append(init.Elems, ctree.Field("delta", delta))
	}
	if entered != nil {
		init.Elems = append(init.Elems, ctree.Field("index", m.vbaseIndex(x.Info().Type.Owner.Class, entered)))
	}
	return init
}

func (m *Model) constantMember(x typed.Expr) (fn, delta ctree.Expr, entered *types.Class) {
	switch x := x.(type) {
	case *typed.MemberAddress:
		if x.Func != nil {
			return m.functionThunk(x.Func), nil, nil
		}
		if x.Base != nil {
			return m.baseThunk(x.Base), nil, nil
		}
		return m.dataThunk(x.Fields), nil, nil
	case *typed.Folded:
		return m.constantMember(x.Value)
	case *typed.Convert:
		fn, delta, entered = m.constantMember(x.X)
		if len(x.Path) == 0 {
			return fn, delta, entered
		}
		c := conversionOf(x)
		entered, moves := m.mapEntered(c, entered)
		switch offset := m.pathOffset(c.rest); {
		case !moves || offset == nil:
		case c.toBase:
			delta = subtract(delta, offset)
		case delta == nil:
			delta = offset
		default:
			delta = ctree.Op(delta, "+", offset)
		}
		return fn, delta, entered
	default:
		return nil, nil, nil
	}
}

type memberKey struct{ member types.Entity }

func dataKey(fields []*types.Field) memberKey {
	last := fields[len(fields)-1]
	if last.Class().IsUnion() {
		return memberKey{last.Class()}
	}
	return memberKey{last}
}

// dataThunk returns the function from an object to its member. Members of one union share it, so that
// pointers to them are equal ([expr.eq]).
func (m *Model) dataThunk(fields []*types.Field) *ctree.Symbol {
	c, last := fields[0].Class(), fields[len(fields)-1]
	return m.helper(dataKey(fields), func() *ctree.Symbol {
		d := m.newDef(funcDef, rankThunk, c, m.stem(c)+"__"+m.fieldName(last)+"__member")
		d.note = "Thunk for &" + c.String() + "::" + last.Name + "."
		this, pointer := local("this"), ctree.PointerTo(voidType())
		x := viewAs(m.Subobject(c), ctree.Deref(this), nil, nil)
		for _, f := range fields {
			x = m.Field(x, f)
		}
		if x = ctree.Addr(x); last.Type.Quals&types.Volatile != 0 {
			x = ctree.CastTo(pointer, x)
		}
		return m.defineFunc(d, ctree.FunctionOf(pointer, ctree.Param{Sym: this, Type: pointer}), &ctree.Return{X: x})
	})
}

// baseThunk returns the function from an object to its non-virtual direct base.
func (m *Model) baseThunk(b *types.Base) *ctree.Symbol {
	return m.helper(b, func() *ctree.Symbol {
		d := m.newDef(funcDef, rankThunk, b.Derived, m.stem(b.Derived)+"__"+m.shortName(b.Class)+"__member")
		d.note = "Thunk for the base " + b.Class.String() + " of " + b.Derived.String() + "."
		this, pointer := local("this"), ctree.PointerTo(voidType())
		base := m.descend(viewAs(m.Subobject(b.Derived), ctree.Deref(this), nil, nil), types.Path{b})
		return m.defineFunc(d, ctree.FunctionOf(pointer, ctree.Param{Sym: this, Type: pointer}), &ctree.Return{X: ctree.Addr(base)})
	})
}

// functionThunk returns the function that calls f on an object. Virtual functions with one slot share it.
func (m *Model) functionThunk(f *types.Func) *ctree.Symbol {
	if f.Virtual {
		f = m.layout.Slot(f)
	}
	if f.Type.Sig.Variadic { // its arguments cannot be handed on
		if f.Virtual {
			m.refuse(f.Pos, "a pointer to the variadic virtual function '%s'", f)
		}
		return m.Func(f, Complete)
	}
	return m.helper(memberKey{f}, func() *ctree.Symbol {
		sig := m.signature(f.Type.Sig, f.Params, ctree.PointerTo(voidType()), nil)
		var d *def
		var fn, this ctree.Expr
		if f.Virtual {
			d = m.newDef(funcDef, rankThunk, f.Class(), m.stem(f)+"__member")
			fn, _ = m.Virtual(viewAs(m.Subobject(f.Class()), ctree.Deref(sig.This), nil, nil), f, Complete)
		} else {
			target := m.Func(f, Complete)
			d, fn = m.newThunk(f.Class(), target, "__member"), target
		}
		d.note, this = "Thunk for &"+types.QualifiedName(f)+".", sig.This
		return m.defineFunc(d, sig.Type, returning(sig.Type, ctree.CallOf(fn, sig.forward(this)...)))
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
	d := m.newDef(funcDef, rankThunk, c.derived, m.stem(from)+"__member_to_"+m.shortName(to))
	d.note = "Converts a pointer to a member of " + from.String() + " into one to a member of " + to.String() + "."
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
	d := m.newDef(varDef, rankThunk, c.derived, "pmMap_"+m.shortName(from)+"_to_"+m.shortName(to))
	d.note = "For each position in " + from.String() + "'s table of virtual bases, the position in " + to.String() + "'s."
	d.decl = &ctree.Var{Type: ctree.ArrayOf(ctree.Basic("unsigned").WithQuals(ctree.Const), nil), Sym: d.sym, Init: init}
	return &ctree.Index{X: d.sym, Index: index}
}

// MemberIsSet tests whether the member pointer x is not null.
func (m *Model) MemberIsSet(x ctree.Expr) ctree.Expr {
	return ctree.Op(ctree.Dot(x, "fn"), "!=", ctree.Null())
}

// MembersEqual compares two member pointers.
func (m *Model) MembersEqual(a, b ctree.Expr, _ *types.Type) ctree.Expr {
	return ctree.CallOf(m.Runtime("member_equal"), a, b)
}

// applyMember calls a function of the runtime with an object, its table of virtual bases and a member pointer.
func (m *Model) applyMember(name string, obj, pointer ctree.Expr, c *types.Class) ctree.Expr {
	table := ctree.Null()
	if m.HasVBases(c) {
		table = m.baseTable(obj, c)
	}
	return ctree.CallOf(m.Runtime(name), ctree.Addr(obj), table, pointer)
}

// MemberData returns the storage of the member of obj that pointer, of type t, points to.
func (m *Model) MemberData(obj, pointer ctree.Expr, t *types.Type) ctree.Expr {
	return ctree.Deref(ctree.CastTo(ctree.PointerTo(m.Type(t.Elem)), m.applyMember("member_address", obj, pointer, t.Owner.Class)))
}

// MemberCall returns the function and the "this" for calling the member of obj that pointer, of type t, points to.
func (m *Model) MemberCall(obj, pointer ctree.Expr, t *types.Type) (fn, this ctree.Expr) {
	thunk := m.signature(t.Elem.Sig, nil, ctree.PointerTo(voidType()), nil).unnamed(false)
	return ctree.CastTo(ctree.PointerTo(thunk), ctree.Dot(pointer, "fn")), m.applyMember("member_object", obj, pointer, t.Owner.Class)
}
