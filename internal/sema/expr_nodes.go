package sema

// Constructors for typed nodes whose operands are known to be right, and the operands that only sema has.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// overloadSet is the name of functions, one of which a call or a target type has yet to choose.
type overloadSet struct {
	types.ExprInfo
	found
	name      string
	args      []writtenArg
	hasArgs   bool
	object    typed.Expr // of a member access
	implicit  bool       // object is "*this", which was not written
	qualified bool
	addressOf bool
	library   bool
	call      ast.Node // in which it is the called name
	// scope and accessor say whose access the name has. Without a scope, it has that of where it is resolved.
	scope    *scope
	accessor types.Entity
}

// initList is a braced list that has yet to meet its type.
type initList struct {
	types.ExprInfo
	elems  []typed.Expr
	names  []string // the designators, if any
	direct bool     // it follows a designator without "=", so it initializes directly
}

// The stand-ins for the types of the operands that have none.
var (
	listType        = noType("{...}")
	overloadType    = noType("<overloaded function>")
	destructorType  = noType("<destructor>")
	boundMemberType = noType("<bound member function>")
)

func noType(text string) *types.Type {
	return &types.Type{Kind: types.Dependent, Pattern: &types.Pattern{Term: &types.Term{Op: types.UniqueTerm, Name: text}}}
}

func typeOf(e typed.Expr) *types.Type        { return e.Info().Type }
func posOf(e typed.Expr) source.Pos          { return e.Info().Pos }
func categoryOf(e typed.Expr) types.Category { return e.Info().Category }

// prvalue returns the info of a prvalue, which has qualifiers only if it is a class or array ([expr.type]).
func prvalue(t *types.Type, pos source.Pos) types.ExprInfo {
	if t.Kind != types.Record && t.Kind != types.Array {
		t = t.Unqualified()
	}
	return types.ExprInfo{Type: t, Pos: pos}
}

func lvalue(t *types.Type, pos source.Pos) types.ExprInfo {
	return types.ExprInfo{Type: t, Pos: pos, Category: types.LValue}
}

// resultOf returns the info of an expression that is declared or cast to have type t.
func resultOf(t *types.Type, pos source.Pos) types.ExprInfo {
	switch {
	case !t.IsRef():
		return prvalue(t, pos)
	case t.Kind == types.LValueRef || t.Elem.Kind == types.Function:
		return lvalue(t.Elem, pos)
	}
	return types.ExprInfo{Type: t.Elem, Pos: pos, Category: types.XValue}
}

// like returns the info of an expression of type t with the category and position of e.
func like(e typed.Expr, t *types.Type) types.ExprInfo {
	return types.ExprInfo{Type: t, Pos: posOf(e), Category: categoryOf(e)}
}

func intLit(t *types.Type, v int64, pos source.Pos) *typed.IntLit {
	return &typed.IntLit{ExprInfo: prvalue(t, pos), Value: v}
}

func boolLit(b bool, pos source.Pos) *typed.IntLit {
	if b {
		return intLit(types.Basic(types.Bool), 1, pos)
	}
	return intLit(types.Basic(types.Bool), 0, pos)
}

func zero(t *types.Type, pos source.Pos) typed.Expr { return &typed.Zero{ExprInfo: prvalue(t, pos)} }

// folded marks a constant as computed, so that it is not taken for a literal.
func folded(value, from typed.Expr) typed.Expr {
	if !typeOf(value).IsScalar() || categoryOf(value) != types.PRValue {
		return value
	}
	f := &typed.Folded{ExprInfo: *value.Info(), Value: value, Source: from}
	if from != nil {
		f.Pos = posOf(from)
	}
	return f
}

func varRef(v *types.Var, pos source.Pos) typed.Expr {
	return &typed.VarRef{ExprInfo: lvalue(v.Type.NonRef(), pos), Var: v}
}

func convertTo(info types.ExprInfo, kind typed.ConvKind, e typed.Expr) *typed.Convert {
	return &typed.Convert{ExprInfo: info, Kind: kind, X: e}
}

// convertValue converts the prvalue e to type t.
func convertValue(kind typed.ConvKind, t *types.Type, e typed.Expr) *typed.Convert {
	return convertTo(prvalue(t, posOf(e)), kind, e)
}

func asXValue(e typed.Expr) typed.Expr {
	if categoryOf(e) == types.XValue || typeOf(e).Kind == types.Function {
		return e
	}
	return convertTo(resultOf(types.RValueRefTo(typeOf(e)), posOf(e)), typed.NoOp, e)
}

func load(e typed.Expr) typed.Expr { return convertValue(typed.Load, typeOf(e).Unqualified(), e) }

func assign(to, value typed.Expr) typed.Expr {
	return &typed.Assign{ExprInfo: lvalue(typeOf(to), posOf(to)), Op: token.Assign, X: to, Y: value}
}

func deref(pointer typed.Expr) typed.Expr {
	return &typed.Deref{ExprInfo: lvalue(typeOf(pointer).Elem, posOf(pointer)), X: pointer}
}

func addressOf(e typed.Expr) typed.Expr {
	return &typed.AddressOf{ExprInfo: prvalue(types.PointerTo(typeOf(e)), posOf(e)), X: e}
}

func decay(array typed.Expr) typed.Expr {
	return convertValue(typed.ArrayToPointer, types.PointerTo(typeOf(array).Elem), array)
}

// element returns an element of an array glvalue, with its category.
func element(array, index typed.Expr) typed.Expr {
	return &typed.Index{ExprInfo: like(array, typeOf(array).Elem), X: decay(array), Index: index}
}

func binary(op token.Kind, t *types.Type, x, y typed.Expr, pos source.Pos) typed.Expr {
	return &typed.Binary{ExprInfo: prvalue(t, pos), Op: op, X: x, Y: y}
}

func conditional(cond, then, otherwise typed.Expr) typed.Expr {
	return &typed.Conditional{ExprInfo: like(then, typeOf(then)), Cond: cond, Then: then, Else: otherwise}
}

func comma(x, y typed.Expr) typed.Expr { return &typed.Comma{ExprInfo: *y.Info(), X: x, Y: y} }

// toBase converts a class glvalue along path.
func toBase(e typed.Expr, path types.Path) typed.Expr {
	if len(path) == 0 {
		return e
	}
	base := convertTo(like(e, path[len(path)-1].Class.Type.Qualified(typeOf(e).Quals)), typed.ToBase, e)
	base.Path = path
	return base
}

// fieldOf selects a field of the glvalue object, whose class declares it ([expr.ref]/8).
func fieldOf(object typed.Expr, f *types.Field, pos source.Pos) typed.Expr {
	info := lvalue(f.Type.NonRef(), pos)
	if !f.Type.IsRef() {
		quals := typeOf(object).Quals
		if f.Mutable {
			quals &^= types.Const
		}
		info.Type, info.Category = f.Type.Qualified(quals), categoryOf(object)
	}
	return &typed.Member{ExprInfo: info, X: object, Field: f}
}
