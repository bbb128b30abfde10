// This file rewrites braces for the same compilers as tiny_calls.go. They have no compound literals, initialize no
// struct from another and want a brace for every level. So a literal becomes a variable, which gets its constant
// members from a pattern and the others one by one: (Point){x, 0} becomes *(value = pattern, value.x = x, &value).

package dialect

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/lower/internal/cfile"
)

// part is a member or element that braces give a value to.
type part struct {
	name string // "" for an element, and for an anonymous struct or union
	typ  *ctree.Type
}

// partAt returns the part of an array or struct that has the given position in its braces.
func partAt(t *ctree.Type, position int) part {
	if t = cfile.Resolve(t); t.Kind == ctree.Array {
		return part{typ: t.Elem}
	}
	if record, ok := cfile.DefOf(t.Sym).Declaration().(*ctree.Record); ok {
		return partsOf(record.Items)[position]
	}
	return part{name: []string{"fn", "delta", "index"}[position]} // of a member_pointer
}

// partsOf lists the members in items, with those of anonymous structs and unions in their place.
func partsOf(items []ctree.Stmt) (parts []part) {
	for _, item := range items {
		switch item := item.(type) {
		case *ctree.Var:
			if item.Sym != nil {
				parts = append(parts, part{item.Sym.Name, item.Type})
			}
		case *ctree.Record:
			parts = append(parts, partsOf(item.Items)...)
		}
	}
	return parts
}

func isAggregate(t *ctree.Type) bool {
	return isStruct(t) || t != nil && cfile.Resolve(t).Kind == ctree.Array
}

// zeroOf returns the initializer of a zero, with braces down to the first scalar.
func zeroOf(t *ctree.Type) ctree.Expr {
	if !isAggregate(t) {
		return ctree.Int(0)
	}
	return &ctree.Init{Elems: []ctree.Expr{zeroOf(partAt(t, 0).typ)}}
}

// follow returns the object that a designator leads to from at, which has the type t, and the object's type.
func follow(at ctree.Expr, t *ctree.Type, path ctree.Expr) (ctree.Expr, *ctree.Type) {
	switch path := path.(type) {
	case *ctree.Member:
		at, t = follow(at, t, path.X)
		if isStruct(t) {
			return ctree.Dot(at, path.Name), cfile.DefOf(cfile.Resolve(t).Sym).Member(path.Name)
		}
		return ctree.Dot(at, path.Name), nil
	case *ctree.Index:
		at, t = follow(at, t, path.X)
		return &ctree.Index{X: at, Index: path.Index}, cfile.Pointee(t)
	default:
		return at, t
	}
}

// braces rewrites the initializer x of the object at, of type t. If later is not nil, each value that is no
// constant is replaced by zero, and its assignment is added to later.
func (a *addresser) braces(t *ctree.Type, x, at ctree.Expr, later *[]ctree.Expr) ctree.Expr {
	x = withoutType(x)
	init, braced := x.(*ctree.Init)
	switch {
	case !braced && (later == nil || isConstant(x)):
		return a.rewrite(x)
	case !braced:
		*later = append(*later, ctree.Op(at, "=", a.rewrite(x)))
		return zeroOf(t)
	case len(init.Elems) == 0 && isAggregate(t):
		return zeroOf(t)
	case later != nil && !isConstant(init) && isForeign(t, init):
		*later = append(*later, ctree.Op(at, "=", a.inPlace(t, init)))
		return &ctree.Init{}
	}
	out := &ctree.Init{Tall: init.Tall}
	for i, elem := range init.Elems {
		out.Elems = append(out.Elems, a.element(t, i, elem, at, later))
	}
	return out
}

func (a *addresser) element(t *ctree.Type, position int, x, at ctree.Expr, later *[]ctree.Expr) ctree.Expr {
	if d, ok := x.(*ctree.Designated); ok {
		at, t = follow(at, t, d.Path)
		return &ctree.Designated{Path: d.Path, Value: a.braces(t, d.Value, at, later)}
	}
	if !isAggregate(t) {
		return a.braces(nil, x, at, later)
	}
	p := partAt(t, position)
	if _, isNumber := x.(*ctree.Lit); isNumber && isAggregate(p.typ) {
		return zeroOf(p.typ)
	}
	if p.name == "" {
		return a.braces(p.typ, x, &ctree.Index{X: at, Index: ctree.Int(int64(position))}, later)
	}
	return a.braces(p.typ, x, ctree.Dot(at, p.name), later)
}

// withoutType returns the braces of a struct's compound literal, and any other expression as it is.
func withoutType(x ctree.Expr) ctree.Expr {
	if cast, ok := x.(*ctree.Cast); ok && isStruct(cast.Type) {
		if init, braced := cast.X.(*ctree.Init); braced {
			return init
		}
	}
	return x
}

// literal returns an lvalue that stands for a compound literal. If that is only read, it may be a constant.
func (a *addresser) literal(t *ctree.Type, init *ctree.Init, onlyRead bool) ctree.Expr {
	v := a.newVariable(t)
	if !a.inFunction || onlyRead && isStruct(t) && isConstant(init) {
		return a.constant(v, a.braces(t, init, nil, nil))
	}
	a.top = append(a.top, v)
	return afterSteps(a.fill(v.Sym, t, init), v.Sym)
}

// fill returns the assignments that give the variable v, of type t, the value of an initializer.
func (a *addresser) fill(v *ctree.Symbol, t *ctree.Type, x ctree.Expr) (steps []ctree.Expr) {
	init, braced := withoutType(x).(*ctree.Init)
	switch {
	case cfile.Resolve(t).Kind == ctree.Array:
		a.copyBytes(v, a.constant(a.newVariable(t), a.braces(t, x, v, &steps)))
		return steps
	case !braced:
		return []ctree.Expr{ctree.Op(v, "=", a.rewrite(x))}
	case isForeign(t, init):
		return []ctree.Expr{ctree.Op(v, "=", a.inPlace(t, init))}
	case !isStruct(t):
		return a.fill(v, t, append(slices.Clip(init.Elems), ctree.Int(0))[0])
	}
	constants := a.braces(t, init, v, &steps)
	if assignsAll(steps, t, init) {
		return steps
	}
	return slices.Insert(steps, 0, ctree.Op(v, "=", a.constant(a.newVariable(t), constants)))
}

// isForeign reports whether braces are those of a C header's struct, whose members are not known here.
func isForeign(t *ctree.Type, init *ctree.Init) bool {
	if t = cfile.Resolve(t); t == nil || t.Sym == nil || t.Sym.Header == "" {
		return false
	}
	if t.Keyword != "" || len(init.Elems) != 1 {
		return true
	}
	_, designated := init.Elems[0].(*ctree.Designated)
	return designated
}

// inPlace declares a variable with its braces just before the statement.
func (a *addresser) inPlace(t *ctree.Type, init *ctree.Init) ctree.Expr {
	v := a.newVariable(t)
	v.Init = a.braces(t, init, nil, nil)
	a.before = append(a.before, v)
	return v.Sym
}

// copyBytes copies an array before the statement, since no expression can.
func (a *addresser) copyBytes(to, from ctree.Expr) {
	i := a.temporary(ctree.Basic("unsigned"))
	at := func(array ctree.Expr) ctree.Expr {
		return &ctree.Index{X: ctree.CastTo(ctree.PointerTo(ctree.Basic("char")), array), Index: i}
	}
	a.before = append(a.before, &ctree.Loop{
		Init: []ctree.Stmt{ctree.Assign(i, ctree.Int(0))},
		Cond: ctree.Op(i, "<", &ctree.Unary{Op: "sizeof", X: to}),
		Post: &ctree.Unary{Op: "++", X: i, Postfix: true},
		Body: &ctree.Block{Bare: true, Stmts: []ctree.Stmt{ctree.Assign(at(to), at(from))}},
	})
}

func (a *addresser) constant(v *ctree.Var, init ctree.Expr) ctree.Expr {
	v.Storage, v.Type, v.Init = "static", v.Type.WithQuals(ctree.Const), init
	a.top = append(a.top, v)
	return v.Sym
}

// assignsAll reports whether the steps leave no member of a struct to its braces.
func assignsAll(steps []ctree.Expr, t *ctree.Type, init *ctree.Init) bool {
	record, ok := cfile.DefOf(cfile.Resolve(t).Sym).Declaration().(*ctree.Record)
	return ok && len(steps) == len(partsOf(record.Items)) && !slices.ContainsFunc(init.Elems, func(x ctree.Expr) bool {
		_, braced := withoutType(x).(*ctree.Init)
		_, designated := x.(*ctree.Designated)
		return braced || designated
	})
}

// read is rewrite for a value that is only copied.
func (a *addresser) read(x ctree.Expr) ctree.Expr {
	if init, ok := withoutType(x).(*ctree.Init); ok {
		return a.literal(a.typer.TypeOf(x), init, true)
	}
	return a.rewrite(x)
}

// afterSteps returns the lvalue x, evaluated after the steps.
func afterSteps(steps []ctree.Expr, x ctree.Expr) ctree.Expr {
	if len(steps) == 0 {
		return x
	}
	all := steps[0]
	for _, step := range steps[1:] {
		all = ctree.Op(all, ",", step)
	}
	return ctree.Deref(ctree.Op(all, ",", ctree.Addr(x)))
}

// decayed turns *(steps, &array), which SDCC misreads, into (steps, &array[0]).
func decayed(t *ctree.Type, x ctree.Expr) ctree.Expr {
	if comma, ok := ctree.Addr(x).(*ctree.Binary); ok && cfile.Resolve(t).Kind == ctree.Array {
		return ctree.Op(comma.X, ",", ctree.Addr(&ctree.Index{X: ctree.Deref(comma.Y), Index: ctree.Int(0)}))
	}
	return x
}

// copiesStruct reports whether an initializer has the value of a struct in it.
func (a *addresser) copiesStruct(x ctree.Expr) bool {
	switch x := withoutType(x).(type) {
	case *ctree.Init:
		return slices.ContainsFunc(x.Elems, a.copiesStruct)
	case *ctree.Designated:
		return a.copiesStruct(x.Value)
	default:
		return isStruct(a.typeOf(x))
	}
}

// isConstant reports whether an initializer names no variable and calls nothing.
func isConstant(x ctree.Expr) bool {
	switch x := x.(type) {
	case *ctree.Init:
		return !slices.ContainsFunc(x.Elems, func(elem ctree.Expr) bool { return !isConstant(elem) })
	case *ctree.Designated:
		return isConstant(x.Value)
	case *ctree.Cast:
		_, braced := x.X.(*ctree.Init)
		return (!braced || isStruct(x.Type)) && isConstant(x.X)
	case *ctree.Symbol:
		d := cfile.DefOf(x)
		return x.Name == "NULL" || d != nil && d.Kind != cfile.VarDef
	case *ctree.Lit, *ctree.String:
		return true
	default:
		return false
	}
}

// assignable returns t without const.
func assignable(t *ctree.Type) *ctree.Type {
	if t.Kind == ctree.Array {
		return ctree.ArrayOf(assignable(t.Elem), t.Len)
	}
	if r := cfile.Resolve(t); r != t && r.Quals&ctree.Const != 0 {
		return r.WithQuals((r.Quals | t.Quals) &^ ctree.Const)
	}
	return t.WithQuals(t.Quals &^ ctree.Const)
}
