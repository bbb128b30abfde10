// Prvalues. The C expression for one has its type, except for what the integer promotions hide (see cKind).

package lower

import (
	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/flow"
)

// value lowers a prvalue that is neither void nor an array.
func (f *function) value(x typed.Expr) ctree.Expr {
	switch x := f.idioms.Simplified(x).(type) {
	case *typed.Convert:
		return f.conversion(x)
	case *typed.IntLit:
		return f.intLiteral(x)
	case *typed.FloatLit:
		return f.floatLiteral(x)
	case *typed.Binary:
		return f.binary(x)
	case *typed.Unary:
		return f.unary(x)
	case *typed.IncDec:
		return f.incDec(x, true)
	case *typed.This:
		return f.this
	case *typed.AddressOf:
		return f.address(x.X)
	case *typed.EnumeratorRef:
		return f.model.Enumerator(x.Enumerator)
	case *typed.Null, *typed.Uninitialized:
		return f.zero(typeOf(x))
	case *typed.Zero:
		if f.beginsWithWideUnion(x.Type) {
			return f.compoundValue(x)
		}
		return f.zero(x.Type)
	case *typed.Paren:
		return parenthesized(f.value(x.X))
	case *typed.Folded:
		return f.value(x.Value)
	case *typed.Sizeof:
		return f.sizeof(x)
	case *typed.CMacro:
		return ctree.Lib(x.Name, x.Header)
	case *lowered:
		return x.c
	default:
		return f.compoundValue(x)
	}
}

// compoundValue lowers the prvalues that may need statements of their own.
func (f *function) compoundValue(x typed.Expr) ctree.Expr {
	t := typeOf(x)
	if t.Kind == types.Record && !f.isPlain(x) {
		if value := f.made(x); value != nil {
			return value
		}
		decl := newLocal(temporaryName(t), f.mutableType(t), nil, fixed)
		return f.define(decl, object{typ: t}, x)
	}
	switch x := x.(type) {
	case *typed.Call:
		return f.callValue(x)
	case *typed.Conditional:
		return f.conditional(x, t, f.value)
	case *typed.Comma:
		return f.comma(x, f.value)
	case *typed.Let:
		f.bind(x.Var, x.Var.Init)
		return f.value(x.X)
	case *typed.DefaultInit:
		return f.value(x.X)
	case *typed.Aggregate:
		return ctree.CastTo(f.mutableType(t), f.braces(x))
	case *typed.MemberAddress:
		return f.memberPointer(x)
	case *typed.New:
		return f.newExpr(x)
	case *typed.DynamicCast:
		return f.dynamicCast(f.pointer(x.X), typeOf(x.X).Elem, t.Elem)
	case *typed.VaArg:
		return libc("va_arg", "stdarg.h", f.place(x.List), &ctree.TypeArg{Type: f.model.Type(t)})
	default:
		return f.refuse(x.Info().Pos, "this expression as a value of type '%s'", t)
	}
}

func parenthesized(c ctree.Expr) ctree.Expr {
	switch c.(type) {
	case *ctree.Binary, *ctree.Conditional:
		return &ctree.Paren{X: c}
	default:
		return c
	}
}

func withoutParentheses(c ctree.Expr) ctree.Expr {
	if p, ok := c.(*ctree.Paren); ok {
		return p.X
	}
	return c
}

// pointer lowers a pointer that is an operand, where C must see its type.
func (f *function) pointer(x typed.Expr) ctree.Expr {
	c := f.value(x)
	if sym, ok := c.(*ctree.Symbol); ok && sym.Header != "" && sym.Name == "NULL" {
		return ctree.CastTo(f.model.Type(typeOf(x).Unqualified()), ctree.Int(0))
	}
	return c
}

// bound lowers what initializes a C scalar or struct of the C++ type t: an address if t is a reference.
func (f *function) bound(x typed.Expr, t *types.Type) ctree.Expr {
	if t.IsRef() {
		return f.assigned(f.address(viewedAs(x, t.Elem)))
	}
	return f.converted(x)
}

// viewedAs returns the glvalue x as one of the similar type t, if C would not convert its address by itself.
func viewedAs(x typed.Expr, t *types.Type) typed.Expr {
	if isImplicitInC(typeOf(x), t) {
		return x
	}
	return &typed.Convert{ExprInfo: types.ExprInfo{Type: t, Pos: x.Info().Pos, Category: x.Info().Category}, Kind: typed.NoOp, X: x}
}

func (f *function) memberPointer(x typed.Expr) ctree.Expr {
	return ctree.CastTo(f.model.Type(typeOf(x).Unqualified()), f.model.MemberPointer(x))
}

// load reads the glvalue x.
func (f *function) load(x typed.Expr) ctree.Expr {
	if t := typeOf(x); t.Kind == types.Record && f.model.IsEmpty(t.Class) && !isComplete(x) {
		f.discard(x) // it has no byte of its own
		return f.zero(t)
	}
	switch x := x.(type) {
	case *typed.VarRef:
		if v := x.Var; v.Const != nil && !v.Type.IsRef() && v.Storage == types.Automatic && f.places[v] == nil {
			return f.value(v.Const) // a constant of an enclosing function
		}
	case *typed.Assign:
		return f.assign(x, true)
	case *typed.IncDec:
		return f.incDec(x, true)
	case *typed.Conditional:
		return f.conditional(x, x.Type, f.load)
	case *typed.Comma:
		return f.comma(x, f.load)
	case *typed.Convert:
		if x.Kind == typed.NoOp && isImplicitInC(typeOf(x.X), x.Type) {
			return f.load(x.X)
		}
	case *typed.Materialize:
		if x.Type.IsScalar() {
			return f.value(x.Init)
		}
		if x.Type.Kind == types.Record && !typed.IsIndirect(x.Type) && !f.hasVBases(x.Type) && f.isPlain(x.Init) {
			return f.value(x.Init)
		}
		if value := f.made(x.Init); value != nil {
			return value
		}
	case *typed.Member:
		return f.loadMember(x)
	}
	return f.read(x)
}

// read lowers the glvalue x to the lvalue that C reads.
func (f *function) read(x typed.Expr) ctree.Expr {
	if t := typeOf(x); t.Quals&types.Volatile != 0 && t.IsScalar() {
		return volatileRead(f.place(x))
	}
	return f.place(x)
}

func (f *function) loadMember(x *typed.Member) ctree.Expr {
	var c ctree.Expr
	if x.Type.IsScalar() && f.isMemberOfValue(x) {
		c = f.memberOfValue(x)
	} else {
		c = f.read(x)
	}
	return f.widened(x, c)
}

// isMemberOfValue reports whether x is like "f().m", which C can read without a variable for the struct.
func (f *function) isMemberOfValue(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.Member:
		return !x.Field.Type.IsRef() && !x.Field.NoUniqueAddress && x.Field.Name != "" && f.isMemberOfValue(x.X)
	case *typed.Materialize:
		_, isCall := x.Init.(*typed.Call)
		return isCall && x.ExtendedBy == nil && f.isPlain(x.Init)
	default:
		return false
	}
}

func (f *function) memberOfValue(x typed.Expr) ctree.Expr {
	if m, ok := x.(*typed.Materialize); ok {
		return f.value(m.Init)
	}
	m, _ := x.(*typed.Member)
	return f.model.Field(f.memberOfValue(m.X), m.Field)
}

// comma lowers "X, Y", with lower for Y.
func (f *function) comma(x *typed.Comma, lower func(typed.Expr) ctree.Expr) ctree.Expr {
	start := len(f.out)
	f.discard(x.X)
	end := len(f.out)
	c := lower(x.Y)
	if len(f.out) == end && end >= start {
		if joined, ok := f.asCommas(f.out[start:], c); ok {
			f.out = f.out[:start]
			return joined
		}
	}
	return c
}

// discard lowers an expression whose value is not used.
func (f *function) discard(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Call:
		if step := f.idioms.InlineStep(x); step != nil {
			f.discard(step)
		} else if !f.printStatement(x) {
			f.callStatement(flow.Direct(x))
		}
	case *typed.Assign:
		f.discardC(f.assign(x, false))
	case *typed.IncDec:
		f.discardC(f.incDec(x, false))
	case *typed.Paren:
		f.discard(x.X)
	case *typed.Comma:
		f.discard(x.X)
		f.discard(x.Y)
	case *typed.Let:
		f.bind(x.Var, x.Var.Init)
		f.discard(x.X)
	case *typed.Conditional:
		f.branches(x, func() { f.discard(x.Then) }, func() { f.discard(x.Else) })
	case *typed.Delete:
		f.deleteExpr(x)
	case *typed.Throw:
		f.throw(x)
	case *typed.Zero, *typed.Uninitialized:
	default:
		f.discardOther(x)
	}
}

func (f *function) discardOther(x typed.Expr) {
	switch x := x.(type) {
	case *typed.Convert:
		if x.Kind == typed.ToVoid || x.Kind == typed.NoOp || x.Kind == typed.Load || x.Kind == typed.ToBool {
			f.discard(x.X)
			return
		}
	case *typed.Binary:
		if x.Op == token.AndAnd || x.Op == token.OrOr {
			f.discardLogical(x)
			return
		}
	case *typed.Materialize:
		if !typed.IsIndirect(x.Type) && x.Type.Kind != types.Array && f.isPlain(x.Init) {
			f.discard(x.Init)
			return
		}
	}
	switch {
	case !isGLValue(x):
		f.discardC(f.value(x))
	case typeOf(x).Quals&types.Volatile != 0 && typeOf(x).IsScalar():
		f.do(ctree.CastTo(voidType(), f.place(x)))
	default:
		if c := f.place(x); placeStability(c) <= calls {
			f.discardC(addressIfAny(c))
		}
	}
}

func addressIfAny(c ctree.Expr) ctree.Expr {
	if u, ok := c.(*ctree.Unary); ok && u.Op == "*" {
		return u.X
	}
	return c
}

// discardC emits c, which may be nil, for its side effects.
func (f *function) discardC(c ctree.Expr) {
	switch c := c.(type) {
	case nil:
		return
	case *ctree.Call:
		if _, isOperator := c.Fn.(*ctree.Lit); !isOperator {
			f.do(c)
			return
		}
	case *ctree.Binary:
		if isAssignment(c.Op) {
			f.do(c)
			return
		}
	case *ctree.Unary:
		if c.Op == "++" || c.Op == "--" {
			f.do(c)
			return
		}
	}
	if stabilityOf(c) <= calls {
		f.do(ctree.CastTo(voidType(), c))
	}
}

func (f *function) sizeof(x *typed.Sizeof) ctree.Expr {
	t := x.Of.NonRef()
	if x.Align {
		if x.Operand != nil || t.Kind == types.Array && t.Len == types.Unbounded || x.Value != f.layout.Alignof(t) {
			return f.integer(x.Value, x.Type)
		}
		return f.model.Alignof(t)
	}
	if x.Operand != nil && isGLValue(x.Operand) && f.isNameable(x.Operand) && !f.hasVBases(t) {
		return &ctree.Unary{Op: "sizeof", X: f.place(x.Operand)}
	}
	if t.Kind == types.Void || t.Kind == types.Function {
		return f.integer(x.Value, x.Type)
	}
	return ctree.Sizeof(f.model.Type(t))
}

// isNameable reports whether the unevaluated operand x can be written in C as it is.
func (f *function) isNameable(x typed.Expr) bool {
	switch x := x.(type) {
	case *typed.VarRef:
		v := x.Var
		if isLocal(v) || v.Storage == types.Automatic {
			return f.places[v] != nil && v.Type.Kind != types.VaList
		}
		return f.work.Func != nil && v.Defined && v.Used && v.Storage == types.Static && !v.Library
	case *typed.This:
		return f.this != nil
	case *typed.IntLit:
		return x.Type.Kind != types.Enumeration
	case *typed.Member:
		return isGLValue(x) && f.isNameable(x.X)
	case *typed.Deref:
		return f.isNameable(x.X)
	case *typed.Index:
		return f.isNameable(x.X) && f.isNameable(typed.WithoutImplicit(x.Index))
	case *typed.Convert:
		return (x.Kind == typed.Load || x.Kind == typed.ArrayToPointer) && f.isNameable(x.X)
	default:
		return false
	}
}
