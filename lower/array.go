// Arrays, which are built from the first element to the last and destroyed the other way round.

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

func index(array, i ctree.Expr) ctree.Expr { return &ctree.Index{X: array, Index: i} }

// length returns the number of elements of the array o.
func (f *function) length(o object) ctree.Expr {
	switch {
	case o.count != nil:
		return o.count
	case o.typ.Len == types.Variable:
		return f.value(o.typ.LenExpr)
	default:
		return ctree.Int(o.typ.Len)
	}
}

// isVariableLength reports whether t is an array whose size is known only at run time.
func isVariableLength(t *types.Type) bool { return t.Kind == types.Array && t.HasVariableLength() }

func (o object) element(i ctree.Expr) object {
	return object{at: index(o.at, i), typ: o.typ.Elem, zeroed: o.zeroed, piecewise: o.piecewise}
}

// sizeOf returns the size of the array o.
func (f *function) sizeOf(o object) ctree.Expr {
	if o.count != nil {
		return ctree.Op(o.count, "*", ctree.Sizeof(f.model.Type(o.typ.Elem.Unqualified())))
	}
	return &ctree.Unary{Op: "sizeof", X: o.at}
}

func (f *function) initializeArray(o object, x *typed.Aggregate) {
	depth := len(f.cleanups)
	_, leftAlone := x.Filler.(*typed.Uninitialized)
	if x.Filler != nil && !leftAlone && f.isZero(x.Filler) {
		f.clear(o)
		o.zeroed = true
	}
	for i, init := range x.Elems {
		elem := o.element(ctree.Int(int64(i)))
		f.initialize(elem, init)
		if f.facts.HasHandlers() && (i+1 < len(x.Elems) || !f.isZero(x.Filler)) && f.pushDestruction(partial, elem, "element") != nil {
			f.sink(depth + i) // as with g++, an exception destroys the temporaries before the elements
		}
	}
	if !f.isZero(x.Filler) {
		f.eachElement(o, int64(len(x.Elems)), func(elem object, _ ctree.Expr) { f.initialize(elem, x.Filler) })
	}
	f.release(depth, partial)
}

// eachElement emits a loop that builds the elements of o from the index from on. Each is a full-expression [class.temporary].
func (f *function) eachElement(o object, from int64, build func(elem object, i ctree.Expr)) {
	if known, ok := f.length(o).(*ctree.Lit); ok && known.Text == "0" {
		return
	}
	i := newLocal("i", sizeType(), ctree.Int(from), steady)
	body := f.nested(func() {
		depth := len(f.cleanups)
		if f.facts.HasHandlers() && flow.Destructor(o.typ) != nil {
			f.push(&cleanup{kind: partial, name: "destroy_elements", action: func() { f.destroyElements(o.at, o.typ.Elem, from, i.Sym) }})
		}
		f.full(nil, func() { build(o.element(i.Sym), i.Sym) })
		f.release(depth, partial)
	})
	count := f.length(o)
	if _, isConstant := count.(*ctree.Lit); o.count == nil && !isConstant {
		count = ctree.CastTo(sizeType(), count)
	}
	f.emit(&ctree.Loop{
		Init: []ctree.Stmt{i}, Cond: ctree.Op(i.Sym, "<", count), Post: increment(i.Sym),
		Body: bare(body),
	})
}

// destroyElements emits the destruction of the elements of array in [from, to), the last first.
func (f *function) destroyElements(array ctree.Expr, elem *types.Type, from int64, to ctree.Expr) {
	i := newLocal("i", sizeType(), to, steady)
	f.emit(&ctree.Loop{
		Init: []ctree.Stmt{i}, Cond: ctree.Op(&ctree.Unary{Op: "--", X: i.Sym, Postfix: true}, ">", ctree.Int(from)),
		Body: bare(f.nested(func() { f.destroy(index(array, i.Sym), elem) })),
	})
}

func (f *function) arrayCopy(o object, x *typed.ArrayCopy) {
	source := f.keepPlace(f.place(x.Source), typeOf(x.Source), steady)
	f.eachElement(o, 0, func(elem object, i ctree.Expr) {
		f.places[x.Var] = f.view(index(source, i), o.typ.Elem)
		f.initialize(elem, x.Elem)
	})
}

// copyString initializes the character array o from a literal.
func (f *function) copyString(o object, x *typed.StringLit) {
	units := int64(len(x.Units)) + 1
	if o.count != nil || o.typ.Len > units {
		f.clear(o)
	}
	size := ctree.Int(units * f.layout.Sizeof(o.typ.Elem))
	f.do(libc("memcpy", "string.h", o.at, f.stringObject(x), size))
}
