// Automatic variables.

package lower

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
	"unplus/lower/internal/naming"
)

func (f *function) declare(v *types.Var, joined bool) {
	switch {
	case v == f.aliased || f.isUnusedBinding(v):
	case v.Storage != types.Automatic:
		f.declareStatic(v)
	case v == f.work.Func.Result && f.sig.Result != nil:
		f.declareResult(v)
	default:
		start, init := len(f.out), f.initialValue(v)
		var storage ctree.Expr
		f.full(init, func() {
			f.extendsAll = v == f.loopRange && f.keepsRange
			storage = f.bind(v, init)
			f.finished = object{at: storage, typ: v.Type}
		})
		if info := localOf(storage); info != nil && info.decl != nil && len(f.out) == start+1 {
			info.decl.Joined = joined
		}
		f.pushDestruction(scoped, object{at: storage, typ: v.Type}, v.Name)
	}
}

// isUnusedBinding reports whether v is a structured binding that nothing names.
func (f *function) isUnusedBinding(v *types.Var) bool {
	if v.Used || v.Generated || !v.Type.IsRef() || v.Storage != types.Automatic {
		return false
	}
	return typed.Contains(v.Init, func(ref *typed.VarRef) bool { return ref.Var.Generated }) && f.facts.IsInert(v.Init)
}

// initialValue returns the initializer of an automatic variable: as written, unless a compiler has to evaluate it.
func (f *function) initialValue(v *types.Var) typed.Expr {
	if v.Const == nil || v.Type.IsRef() {
		return v.Init
	}
	if typed.Contains(v.Init, func(*typed.Call) bool { return true }) || typed.Contains(v.Init, func(*typed.Construct) bool { return true }) {
		return v.Const
	}
	return v.Init
}

// declareResult builds v in the place of the function's result [class.copy.elision].
func (f *function) declareResult(v *types.Var) {
	if v.Name != "" {
		f.sig.Result.Name = v.Name
	}
	o := object{at: ctree.Deref(f.sig.Result), typ: v.Type, piecewise: mentions(v.Init, v)}
	f.places[v] = f.view(o.at, v.Type)
	f.fullInitialize(o, v.Init)
	if c := f.pushDestruction(scoped, o, v.Name); c != nil {
		c.result = true
	}
}

func mentions(x typed.Expr, v *types.Var) bool {
	return typed.Contains(x, func(ref *typed.VarRef) bool { return ref.Var == v })
}

// bind declares and initializes the automatic variable v, and returns its storage.
func (f *function) bind(v *types.Var, init typed.Expr) ctree.Expr {
	if v.Generated && v.Type.IsRef() {
		return f.bindGenerated(v, init)
	}
	if t := v.Type; t.Kind == types.Record && t.Class.Closure != nil && t.Class.Parent == v.Parent && !v.Generated {
		f.names.NameClosure(t.Class, v.Name)
	}
	decl := f.declaration(v)
	f.places[v] = f.view(decl.Sym, v.Type)
	_, isAggregate := init.(*typed.Aggregate)
	sym := f.define(decl, object{typ: v.Type, piecewise: isAggregate && mentions(init, v)}, init)
	f.places[v] = f.view(sym, v.Type)
	return sym
}

// bindGenerated binds a reference that sema invented. It needs no variable if its target never moves.
func (f *function) bindGenerated(v *types.Var, init typed.Expr) ctree.Expr {
	target := f.address(init)
	least := fixed
	if t := v.Type.Elem; v == f.loopRange && (t.Kind == types.Array || t.Kind == types.Record && t.Class.Library) {
		least = repeatable // only the head of its loop uses it
	}
	if stabilityOf(target) < least || isStringLiteral(init) {
		target = f.temp(naming.StemOf(v.Name), storedType(v.Type), target)
	}
	f.places[v] = ctree.Deref(target)
	return nil
}

// isStringLiteral reports whether x is a string literal, which in C may be another object each time it is written.
func isStringLiteral(x typed.Expr) bool {
	if c, ok := x.(*typed.Convert); ok {
		return isStringLiteral(c.X)
	}
	_, ok := x.(*typed.StringLit)
	return ok
}

// declaration returns the declaration of the local variable v, without initializer.
func (f *function) declaration(v *types.Var) *ctree.Var {
	info := f.describe(v)
	info.decl = &ctree.Var{Type: f.withBounds(f.model.Type(v.Type), v.Type), Align: f.alignment(v)}
	info.decl.Sym = &ctree.Symbol{Name: v.Name, Local: true, Owner: info}
	if v.Name == "" {
		info.decl.Sym.Name = "anonymous"
	}
	if v.Storage == types.Automatic && f.couldBeEnumerator(v) {
		info.constant = v
	}
	return info.decl
}

// alignment returns the argument for _Alignas, which in C must not weaken that of the type.
func (l *lowerer) alignment(v *types.Var) int64 {
	return l.alignmentFor(v.Type, v.Align)
}

// alignmentFor is alignment for an object of type t that asks for align, or for nothing if that is 0.
func (l *lowerer) alignmentFor(t *types.Type, align int64) int64 {
	if elem := t.Innermost(); elem.Kind == types.Enumeration {
		align = max(align, elem.Enum.Align)
	}
	if align == 0 || t.IsRef() || align <= l.layout.AlignofInC(t) {
		return 0
	}
	return align
}

// withBounds returns c, the C type of t, with array bounds that may name this function's constants.
func (f *function) withBounds(c *ctree.Type, t *types.Type) *ctree.Type {
	if c.Kind != ctree.Array || t.Kind != types.Array {
		return c
	}
	length := c.Len
	if t.LenExpr != nil && t.Len != types.Variable {
		if written := f.integerConstant(typed.WithoutImplicit(t.LenExpr)); written != nil {
			length = written
		}
	}
	return ctree.ArrayOf(f.withBounds(c.Elem, t.Elem), length)
}

// storedType returns the type of the C object for a t: a pointer for a reference.
func storedType(t *types.Type) *types.Type {
	if t.IsRef() {
		return types.PointerTo(t.Elem)
	}
	return t
}

// isWritten reports whether an object of type t changes after its initialization, even if it is const.
func isWritten(t *types.Type) bool {
	return flow.Destructor(t) != nil || t.Innermost().Kind == types.Record && hasMutable(t.Innermost().Class)
}

func hasMutable(c *types.Class) bool {
	for _, field := range c.Fields {
		if t := field.Type.Innermost(); field.Mutable || t.Kind == types.Record && hasMutable(t.Class) {
			return true
		}
	}
	return slices.ContainsFunc(c.Bases, func(b *types.Base) bool { return hasMutable(b.Class) })
}

// define emits decl, the declaration of o, initialized by init. It returns the variable, which is another if
// the initializer has left its value in a temporary that can take decl's place.
func (f *function) define(decl *ctree.Var, o object, init typed.Expr) *ctree.Symbol {
	t := o.typ
	_, nothing := init.(*typed.Uninitialized)
	plain := init != nil && !nothing && !o.piecewise && (t.IsRef() || f.isPlain(init))
	if t.IsConst() && (!plain || isWritten(t)) {
		decl.Type = f.withBounds(f.mutableType(t), t)
	}
	if !plain {
		if o.zeroed = f.startsZeroed(t, init); o.zeroed {
			decl.Init = &ctree.Init{}
		}
		o.at = decl.Sym
		start := len(f.out)
		f.emit(decl)
		f.initialize(o, init)
		f.postpone(decl, start)
		return decl.Sym
	}
	start := len(f.out)
	decl.Init = f.initializer(init, t)
	if localOf(decl.Sym).mentioned && len(f.out) > start {
		return f.defineEarly(decl, t, start)
	}
	if sym := f.adopt(decl, t, start); sym != nil {
		return sym
	}
	f.emit(decl)
	return decl.Sym
}

// postpone moves decl, the statement at index at, down to the first statement that uses its variable.
func (f *function) postpone(decl *ctree.Var, at int) {
	used := false
	find := ctree.Uses(func(sym *ctree.Symbol) { used = used || sym == decl.Sym })
	for i := at + 1; i < len(f.out); i++ {
		if find.Stmt(f.out[i]); used {
			copy(f.out[at:], f.out[at+1:i])
			f.out[i-1] = decl
			return
		}
	}
}

// startsZeroed reports whether to declare an object with "= {0}". C would take an empty one for uninitialized.
func (f *function) startsZeroed(t *types.Type, init typed.Expr) bool {
	if init != nil && f.beginsWithWideUnion(t) {
		return false // clear has to do it
	}
	if c, ok := init.(*typed.Construct); ok && needsZeroing(c) {
		return true
	}
	elem := t.Innermost()
	if isVariableLength(t) || elem.Kind != types.Record {
		return false
	}
	return f.model.IsEmpty(elem.Class) || !typed.IsIndirect(elem) && f.layout.Sizeof(t) <= maxZeroedSize && f.hasEmptyPart(elem.Class)
}

// maxZeroedSize is the size of the largest object that is zeroed only to spare a warning.
const maxZeroedSize = 128

// hasEmptyPart reports whether c has a byte that stands for an empty class, which a copy reads and nothing sets.
func (l *lowerer) hasEmptyPart(c *types.Class) bool {
	for _, field := range c.Fields {
		if t := field.Type.Innermost(); t.Kind == types.Record && !field.NoUniqueAddress && (l.model.IsEmpty(t.Class) || l.hasEmptyPart(t.Class)) {
			return true
		}
	}
	return slices.ContainsFunc(c.Bases, func(b *types.Base) bool {
		return !l.layout.TakesNoRoom(b.Class) && (l.model.IsEmpty(b.Class) || l.hasEmptyPart(b.Class))
	})
}

// defineEarly declares a variable before the statements of its initializer, which name it.
func (f *function) defineEarly(decl *ctree.Var, t *types.Type, start int) *ctree.Symbol {
	value := decl.Init
	decl.Init, decl.Type = nil, f.mutableType(t)
	f.out = slices.Insert(f.out, start, ctree.Stmt(decl))
	if _, braces := value.(*ctree.Init); braces {
		value = ctree.CastTo(decl.Type, value)
	}
	f.set(decl.Sym, value)
	return decl.Sym
}

// adopt turns the temporary that is decl's initializer into the variable itself, if it was declared since start.
func (f *function) adopt(decl *ctree.Var, t *types.Type, start int) *ctree.Symbol {
	temp := localOf(decl.Init)
	if temp == nil || !temp.Generated || temp.typ == nil || temp.stability != fixed || temp.mentioned || decl.Align != 0 {
		return nil
	}
	if !types.SameUnqualified(temp.typ, storedType(t)) || !slices.Contains(f.out[start:], ctree.Stmt(temp.decl)) {
		return nil
	}
	adopted, variable := temp.decl, localOf(decl.Sym)
	variable.decl, variable.constant = adopted, nil
	adopted.Type, adopted.Sym.Name, adopted.Sym.Owner = f.mutableType(t), decl.Sym.Name, variable
	return adopted.Sym
}
