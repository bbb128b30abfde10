// Turning values and objects into constant forms, with the check that they are permitted results ([expr.const]).

package consteval

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

func (m *machine) prvalue(t *types.Type) types.ExprInfo {
	return types.ExprInfo{Type: t, Pos: m.pos}
}

func (m *machine) lvalue(t *types.Type) types.ExprInfo {
	return types.ExprInfo{Type: t, Pos: m.pos, Category: types.LValue}
}

// form returns the constant form of the value of o.
func (m *machine) form(o *object) typed.Expr {
	m.spend(1)
	switch {
	case o.state == dead || o.state == blank && !isComposite(o.typ):
		panic(m.errorf(m.pos, "%s is not initialized", o))
	case o.typ.IsRef():
		return m.glvalueForm(o.val, o.typ.Elem)
	case !isComposite(o.typ):
		return m.scalarForm(o.typ.Unqualified(), o.val)
	case o.state == valued && o.touchedParts() == nil:
		return &typed.Zero{ExprInfo: m.prvalue(o.typ)}
	case o.typ.Kind == types.Array:
		return m.arrayForm(o)
	default:
		return m.classForm(o)
	}
}

func (m *machine) classForm(o *object) typed.Expr {
	class := o.typ.Class
	form := &typed.Aggregate{ExprInfo: m.prvalue(o.typ), Elems: make([]typed.Expr, len(class.Fields))}
	members := m.members(o)
	for i := range class.Bases {
		form.Bases = append(form.Bases, m.form(&members[i]))
	}
	for i, f := range class.Fields {
		if member := &members[len(class.Bases)+i]; !f.IsPadding() && (member.state != dead || !class.IsUnion()) {
			form.Elems[i] = m.form(member)
		}
	}
	return form
}

// arrayForm lists the elements up to the last that differs from those never touched.
func (m *machine) arrayForm(o *object) typed.Expr {
	form := &typed.Aggregate{ExprInfo: m.prvalue(o.typ)}
	p := o.arrayParts()
	var touched, listed int64
	for elem := range p.all() {
		touched, listed = touched+1, max(listed, elem.index+1)
	}
	untouched := p.fill
	if untouched == nil {
		untouched = &object{typ: o.typ.Elem, parent: o, root: o.root, state: o.state}
	}
	if touched == o.typ.Len {
		untouched = &object{typ: o.typ.Elem, state: valued}
	}
	for listed > 0 && (p.page(listed-1) == nil || sameValue(m.element(o, listed-1), untouched)) {
		listed--
	}
	var filler typed.Expr
	if touched < o.typ.Len || listed < o.typ.Len {
		filler = m.form(untouched)
	}
	m.spend(listed)
	form.Elems = slices.Repeat([]typed.Expr{filler}, int(listed))
	for i := range listed {
		if p.page(i) != nil {
			form.Elems[i] = m.form(m.element(o, i))
		}
	}
	if listed < o.typ.Len {
		form.Filler = filler
	}
	return form
}

// sameValue reports whether two objects of one type are seen at a glance to have the same value.
func sameValue(a, b *object) bool {
	p, q := a.touchedParts(), b.touchedParts()
	if p == nil || q == nil {
		return a.state == b.state && a.val == b.val
	}
	if a.state != b.state || p.fill != q.fill || len(p.first) != len(q.first) || len(p.pages)+len(q.pages) > 0 {
		return false
	}
	for i := range p.first {
		if !sameValue(&p.first[i], &q.first[i]) {
			return false
		}
	}
	return true
}

func (m *machine) scalarForm(t *types.Type, v value) typed.Expr {
	switch {
	case t.IsFloating() && v.isNaN() && v.n != quietNaN:
		panic(m.fatalf(m.pos, "not supported: a constant NaN with a sign or a payload"))
	case isNumber(t):
		return m.numberForm(t, v)
	case t.Kind == types.Void:
		return &typed.Zero{ExprInfo: m.prvalue(t)}
	case v.ref == nil:
		return &typed.Null{ExprInfo: m.prvalue(t), Text: "nullptr"}
	case t.Kind == types.MemberPointer:
		return m.memberForm(t, v.member())
	default:
		return m.pointerForm(t, v)
	}
}

func (m *machine) numberForm(t *types.Type, v value) typed.Expr {
	if t.IsFloating() {
		return &typed.FloatLit{ExprInfo: m.prvalue(t), Value: v.big()}
	}
	return &typed.IntLit{ExprInfo: m.prvalue(t), Value: v.n}
}

func (m *machine) pointerForm(t *types.Type, v value) typed.Expr {
	x := m.addressForm(v)
	if t.Elem.Kind != types.Void {
		return &typed.AddressOf{ExprInfo: m.prvalue(t), X: x}
	}
	address := &typed.AddressOf{ExprInfo: m.prvalue(types.PointerTo(x.Info().Type)), X: x}
	return &typed.Convert{ExprInfo: m.prvalue(t), Kind: typed.BitCast, X: address}
}

// glvalueForm returns the address form of what a reference to t is bound to.
func (m *machine) glvalueForm(v value, t *types.Type) typed.Expr {
	if v.ref == nil {
		panic(m.errorf(m.pos, "a reference to '%s' is not initialized", t))
	}
	return m.addressForm(v)
}

// addressForm returns the glvalue that a non-null pointer points to.
func (m *machine) addressForm(v value) typed.Expr {
	o := v.object()
	switch {
	case v.n == emptyArray:
		return m.elementForm(o, 0)
	case o.isElement():
		return m.elementForm(o.parent, o.index+v.n)
	case v.n == pastEnd:
		return m.indexForm(m.pointerForm(types.PointerTo(o.typ), pointerTo(o)), 1)
	case o.isBase:
		return m.baseForm(o)
	case o.parent != nil:
		x := m.addressForm(pointerTo(o.parent))
		t := o.typ
		if !o.declaration().Mutable {
			t = t.Qualified(x.Info().Type.Quals)
		}
		return &typed.Member{ExprInfo: m.lvalue(t), X: x, Field: o.declaration()}
	default:
		return m.storageForm(o.root)
	}
}

func (m *machine) elementForm(array *object, i int64) typed.Expr {
	x := m.addressForm(pointerTo(array))
	return m.indexForm(&typed.Convert{ExprInfo: m.prvalue(x.Info().Type.Decayed()), Kind: typed.ArrayToPointer, X: x}, i)
}

func (m *machine) indexForm(pointer typed.Expr, i int64) typed.Expr {
	index := &typed.IntLit{ExprInfo: m.prvalue(types.Basic(types.Int)), Value: i}
	if m.integers[types.Int].wrap(i) != i {
		index.Type = types.Basic(m.layout.Target.PtrDiff)
	}
	return &typed.Index{ExprInfo: m.lvalue(pointer.Info().Type.Elem), X: pointer, Index: index}
}

func (m *machine) baseForm(base *object) typed.Expr {
	var path types.Path
	for o := base; o.isBase; o = o.parent {
		path = append(path, o.derivation())
	}
	slices.Reverse(path)
	x := m.addressForm(pointerTo(base.mostDerived()))
	return &typed.Convert{ExprInfo: m.lvalue(base.typ.Qualified(x.Info().Type.Quals)), Kind: typed.ToBase, X: x, Path: path}
}

// storageForm returns the glvalue of a complete object, which must have static storage duration.
func (m *machine) storageForm(s *storage) typed.Expr {
	switch {
	case s.kind >= newStorage:
		panic(m.errorf(m.pos, "the result refers to memory allocated during the constant expression"))
	case s.kind == temporaryStorage || s.variable != nil && s.variable.Storage != types.Static:
		panic(m.errorf(m.pos, "the result refers to %s, which does not have static storage duration", s))
	case s.kind == variableStorage:
		return &typed.VarRef{ExprInfo: m.lvalue(s.typ), Var: s.variable}
	case s.origin == nil:
		return m.temporaryForm(s)
	}
	switch origin := s.origin.(type) {
	case *typed.FuncRef:
		if origin.Func.Consteval {
			panic(m.errorf(m.pos, "the result refers to the consteval function '%s'", origin.Func))
		}
	case *typed.Materialize:
		if origin.Init == nil {
			panic(m.fatalf(m.pos, "not supported: a constant temporary that refers to itself"))
		}
	}
	return s.origin
}

// temporaryForm makes the one node that stands for an extended temporary in all constant forms.
func (m *machine) temporaryForm(s *storage) typed.Expr {
	node := &typed.Materialize{ExprInfo: types.ExprInfo{Type: s.typ, Pos: m.pos, Category: types.XValue}, ExtendedBy: s.variable}
	s.origin = node
	node.Init = m.form(&s.object)
	m.temporaries[node] = s
	return node
}
