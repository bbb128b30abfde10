package sema

// The dispatch on expressions, and the conversions that their contexts apply.

import (
	"cmp"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// expr checks an expression. The result may be an *overloadSet or an *initList.
func (c *checker) expr(x ast.Expr) typed.Expr {
	e := c.callee(x)
	if set, ok := e.(*overloadSet); ok && len(set.entries) == 1 {
		if f, ok := set.entity().(*types.Func); ok && !f.HasThis() {
			return c.resolved(set)
		}
	}
	return e
}

// callee is expr, but leaves even one function unresolved.
func (c *checker) callee(x ast.Expr) typed.Expr {
	switch x := x.(type) {
	case *ast.Literal:
		return c.withMacroName(x, c.literal(x))
	case *ast.NameExpr:
		return c.withMacroName(x, c.nameExpr(x.Name, false))
	case *ast.Paren:
		return c.withMacroName(x, parenthesized(c.callee(x.X)))
	case *ast.This:
		return c.thisExpr(c.pos(x))
	case *ast.Unary:
		return c.unaryExpr(x)
	case *ast.Binary:
		return c.binaryExpr(x)
	case *ast.Conditional:
		return c.conditionalExpr(x)
	case *ast.Call:
		return c.callExpr(x)
	case *ast.Index:
		return c.subscript(c.expr(x.X), c.expr(x.Index), c.pos(x))
	case *ast.Member:
		return c.memberExpr(x)
	case *ast.Cast:
		return c.castExpr(x)
	case *ast.Construct:
		return c.constructExpr(x)
	case *ast.InitList:
		return c.bracedList(x)
	}
	return c.rareExpr(x)
}

func (c *checker) rareExpr(x ast.Expr) typed.Expr {
	switch x := x.(type) {
	case *ast.Query:
		return c.queryExpr(x)
	case *ast.SizeofPack:
		return c.sizeofPack(x)
	case *ast.New:
		return c.newExpr(x)
	case *ast.Delete:
		return c.deleteExpr(x)
	case *ast.Throw:
		return c.throwExpr(x)
	case *ast.Fold:
		return c.foldExpr(x)
	case *ast.Lambda:
		return c.lambdaExpr(x)
	case *ast.Requires:
		return c.requiresExpr(x)
	case *ast.Reflect:
		return c.reflectExpr(x)
	case *ast.Builtin:
		return c.builtinExpr(x)
	}
	fail(c.pos(x), "this expression is not allowed here")
	return nil
}

func parenthesized(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *typed.Binary, *typed.Conditional, *typed.Comma:
		if categoryOf(e) == types.PRValue && typeOf(e).IsScalar() {
			return &typed.Paren{ExprInfo: *e.Info(), X: e}
		}
	case *overloadSet:
		e.qualified = e.qualified || e.naming == nil // no argument-dependent lookup
	}
	return e
}

// withMacroName keeps the name of the C macro that expanded to x.
func (c *checker) withMacroName(x ast.Expr, e typed.Expr) typed.Expr {
	begin := x.Range().Begin
	if c.unit.Tokens[begin].Flags&token.CMacro == 0 || isNullConstant(e) || !typeOf(e).IsScalar() {
		return e
	}
	macro := c.unit.CMacros[begin]
	return &typed.CMacro{ExprInfo: *e.Info(), Name: macro.Name, Header: macro.Header, X: e}
}

// exprList checks arguments or initializers, and expands their packs.
func (c *checker) exprList(list []ast.Expr) []typed.Expr {
	args := make([]typed.Expr, 0, len(list))
	for _, x := range list {
		pack, ok := x.(*ast.Expansion)
		if !ok {
			args = append(args, c.expr(x))
			continue
		}
		c.expand(pack, func(open bool) {
			if open {
				panic(dependentValue{})
			}
			args = append(args, c.expr(pack.X))
		})
	}
	return args
}

func (c *checker) bracedList(x *ast.InitList) *initList {
	list := &initList{ExprInfo: untyped("{...}", c.pos(x))}
	for _, elem := range x.Elems {
		if d, ok := elem.(*ast.Designated); ok {
			list.names, list.elems = append(list.names, d.Ident), append(list.elems, c.expr(d.X))
		}
	}
	if list.names == nil {
		list.elems = c.exprList(x.Elems)
	} else if len(list.names) != len(x.Elems) {
		fail(list.Pos, "either all initializers must be designated or none")
	}
	return list
}

func soleList(args []typed.Expr) (*initList, bool) {
	if len(args) != 1 {
		return nil, false
	}
	list, ok := args[0].(*initList)
	return list, ok
}

func (c *checker) unevaluatedExpr(x ast.Expr) typed.Expr {
	saved := c.unevaluated
	c.unevaluated = true
	e := c.expr(x)
	c.unevaluated = saved
	return e
}

// resolved returns e where no target type helps to interpret it.
func (c *checker) resolved(e typed.Expr) typed.Expr {
	switch e := e.(type) {
	case *initList:
		fail(e.Pos, "a braced list is not allowed here")
	case *overloadSet:
		return c.functionValue(e, nil)
	case *pseudoDestructor:
		fail(e.Pos, "a destructor can only be called")
	case *boundMemberPointer:
		fail(e.Pos, "a member function that '.*' or '->*' selects can only be called")
	}
	return e
}

// rvalue applies the lvalue-to-rvalue, array-to-pointer and function-to-pointer conversions. It leaves a class alone.
func (c *checker) rvalue(e typed.Expr) typed.Expr {
	e = c.resolved(e)
	switch t := typeOf(e); {
	case t.Kind == types.Array:
		return decay(c.materialize(e))
	case t.Kind == types.Function:
		return convertValue(typed.FunctionToPointer, types.PointerTo(t), e)
	case categoryOf(e) == types.PRValue || t.Kind == types.Record:
		return e
	case t.Kind == types.Void:
		fail(posOf(e), "a value of type 'void' cannot be used")
	}
	if value := cmp.Or(c.uncapturedValue(e), c.foldedField(e)); value != nil {
		return value
	}
	return load(e)
}

// materialize turns a prvalue into a temporary ([conv.rval]).
func (c *checker) materialize(e typed.Expr) typed.Expr {
	if categoryOf(e) != types.PRValue {
		return e
	}
	return c.temporary(typeOf(e), e)
}

func (c *checker) temporary(t *types.Type, init typed.Expr) typed.Expr {
	pos := posOf(init)
	c.requireComplete(t, pos, "the temporary")
	c.checkDestructible(t, pos)
	return &typed.Materialize{ExprInfo: resultOf(types.RValueRefTo(t), pos), Init: init}
}

// discarded prepares an expression whose value is not used ([expr.context]).
func (c *checker) discarded(e typed.Expr) typed.Expr {
	e = c.resolved(e)
	t := typeOf(e)
	if t.Kind == types.Record || t.Kind == types.Array {
		return c.materialize(e)
	}
	if t.Quals&types.Volatile != 0 && t.IsScalar() {
		switch e.(type) {
		case *typed.VarRef, *typed.Deref, *typed.Member, *typed.Index:
			return load(e)
		}
	}
	if value := c.uncapturedValue(e); value != nil {
		return value
	}
	return e
}

// condition converts e to bool contextually ([conv.general]/4).
func (c *checker) condition(e typed.Expr) typed.Expr {
	return c.convertOperand(types.Basic(types.Bool), c.resolved(e), allowExplicit)
}

// contextual converts a class operand by its only conversion function whose result is wanted ([conv.general]/5).
func (c *checker) contextual(e typed.Expr, wanted func(*types.Type) bool, what string) typed.Expr {
	e = c.rvalue(e)
	if t := typeOf(e); t.Kind == types.Record {
		var to *types.Type
		for _, candidate := range c.convertibleTypes(e) {
			if candidate = candidate.NonRef().Unqualified(); wanted(candidate) {
				if to != nil && !types.Same(to, candidate) {
					fail(posOf(e), "the conversion of '%s' for %s is ambiguous", t, what)
				}
				to = candidate
			}
		}
		if to != nil {
			return c.copyInit(to, e)
		}
	}
	if !wanted(typeOf(e)) {
		fail(posOf(e), "%s cannot have type '%s'", what, typeOf(e))
	}
	return e
}

func isIntegerLike(t *types.Type) bool { return t.IsInteger() || t.IsUnscopedEnum() }

func isNumber(t *types.Type) bool { return t.IsArithmetic() || t.IsUnscopedEnum() }

func (c *checker) integerOperand(e typed.Expr, what string) typed.Expr {
	return c.contextual(e, isIntegerLike, what)
}

// fold evaluates e, which must be constant because it is what.
func (c *checker) fold(e typed.Expr, what string) typed.Expr {
	value, err := c.eval.Fold(e)
	if err != nil {
		panic(notConstant(err, posOf(e), what))
	}
	return value
}

func (c *checker) intValue(e typed.Expr, what string) int64 {
	if lit, ok := c.fold(e, what).(*typed.IntLit); ok {
		return lit.Value
	}
	return 0 // a Zero
}

func (c *checker) boolValue(x ast.Expr, what string) bool {
	saved := c.unevaluated
	c.unevaluated = false
	e := c.condition(c.expr(x))
	c.unevaluated = saved
	return c.intValue(e, what) != 0
}

// convertedConstant converts e to t without narrowing ([expr.const]/10).
func (c *checker) convertedConstant(e typed.Expr, t *types.Type) typed.Expr {
	if from := typeOf(e); from.IsFloating() && !t.IsFloating() && t.Kind != types.Record {
		fail(posOf(e), "cannot convert '%s' to '%s' in a constant expression", from, t)
	}
	converted := c.copyInit(t, e)
	if c.eval.TryFold(converted) != nil {
		c.checkNarrowing(converted, e)
	}
	return converted
}

func (c *checker) thisExpr(pos source.Pos) typed.Expr {
	switch {
	case c.this == nil:
		fail(pos, "'this' can be used only in a non-static member function")
	case c.this.IsDependent:
		panic(dependentValue{})
	case c.fn != nil && c.fn.closure != nil && !c.unevaluated:
		return c.capturedThis(pos)
	}
	return &typed.This{ExprInfo: prvalue(types.PointerTo(c.this), pos)}
}

func (c *checker) throwExpr(x *ast.Throw) typed.Expr {
	pos := c.pos(x)
	throw := &typed.Throw{ExprInfo: prvalue(types.Basic(types.Void), pos)}
	if c.opts.NoExceptions && !c.inLibrary(x) {
		fail(pos, "exception handling is disabled by -fno-exceptions")
	}
	if x.X == nil {
		return throw
	}
	e := c.resolved(c.expr(x.X))
	t := typeOf(e).Decayed()
	c.requireObject(t, pos, "the thrown object")
	if t.Kind == types.Pointer && t.Elem.Kind == types.Record {
		c.requireComplete(t.Elem, pos, "what the thrown pointer points to")
	}
	c.checkDestructible(t, pos)
	if v := c.movableVariable(e); v != nil && !v.IsParam && c.fn.declaredInInnermostTry(v) {
		e = c.preferMove(t, e)
	}
	throw.X = c.copyInit(t, e)
	return throw
}

func (c *checker) sizeofPack(x *ast.SizeofPack) typed.Expr {
	pack := c.lookupLocal(x.Ident)
	if !isPack(pack) {
		fail(c.pos(x), "'%s' is not a parameter pack", x.Ident)
	}
	n, open := packLength(pack)
	if open {
		panic(dependentValue{})
	}
	return folded(intLit(c.sizeType(), int64(n), c.pos(x)), nil)
}

// foldExpr expands a fold expression ([expr.prim.fold]).
func (c *checker) foldExpr(x *ast.Fold) typed.Expr {
	pos, pattern, first := c.pos(x), x.Right, x.Left
	leftward := x.Right == nil || x.Left != nil && c.hasPacks(x.Left)
	if leftward {
		pattern, first = x.Left, x.Right
	}
	operands := c.exprList([]ast.Expr{&ast.Expansion{ExprSpan: ast.ExprSpan{Span: pattern.Range()}, X: pattern}})
	if first != nil && leftward {
		operands = append(operands, c.expr(first))
	} else if first != nil {
		operands = append([]typed.Expr{c.expr(first)}, operands...)
	}
	if len(operands) == 0 {
		switch x.Op {
		case token.AndAnd, token.OrOr:
			return boolLit(x.Op == token.AndAnd, pos)
		case token.Comma:
			return convertValue(typed.ToVoid, types.Basic(types.Void), intLit(types.Basic(types.Int), 0, pos))
		default:
			fail(pos, "fold of an empty pack over '%s'", x.Op)
		}
	}
	last := len(operands) - 1
	for i := range last {
		if leftward {
			operands[last-i-1] = c.binaryOp(x.Op, operands[last-i-1], operands[last-i], c.siteOf(x))
		} else {
			operands[i+1] = c.binaryOp(x.Op, operands[i], operands[i+1], c.siteOf(x))
		}
	}
	if leftward {
		return operands[0]
	}
	return operands[last]
}

// queryExpr checks sizeof, alignof, noexcept and typeid.
func (c *checker) queryExpr(x *ast.Query) typed.Expr {
	pos := c.pos(x)
	var t *types.Type
	var operand typed.Expr
	if x.Type != nil {
		t = c.knownType(c.typeID(x.Type)).NonRef()
	} else {
		operand = c.resolved(c.unevaluatedExpr(x.X))
		t = typeOf(operand)
	}
	switch x.Keyword {
	case token.KwNoexcept:
		return folded(boolLit(!c.initCanThrow(c.discarded(operand)), pos), nil)
	case token.KwTypeid:
		return c.typeidExpr(x, t, operand)
	default:
	}
	size := &typed.Sizeof{ExprInfo: prvalue(c.sizeType(), pos), Align: x.Keyword == token.KwAlignof, Of: t, Operand: operand}
	if size.Align {
		size.Of = t.Innermost()
	}
	c.requireComplete(size.Of, pos, "the operand of '"+x.Keyword.String()+"'")
	if bitFieldOf(operand) != nil {
		fail(pos, "the operand of '%s' is a bit-field", x.Keyword)
	}
	if size.Of.Kind == types.Array && size.Of.HasVariableLength() {
		return parenthesized(c.variableSize(t, pos))
	}
	if size.Value = c.layout.Sizeof(size.Of); size.Align {
		size.Value = max(c.layout.Alignof(size.Of), declaredAlignment(operand))
	}
	return size
}

func declaredAlignment(e typed.Expr) int64 {
	switch e := e.(type) {
	case *typed.VarRef:
		return e.Var.Align
	case *typed.Member:
		return e.Field.Align
	}
	return 0
}

// knownType returns t unless it is dependent.
func (c *checker) knownType(t *types.Type) *types.Type {
	if t.IsDependent {
		panic(dependentValue{})
	}
	return t
}

func (c *checker) typeidExpr(x *ast.Query, t *types.Type, operand typed.Expr) typed.Expr {
	pos := c.pos(x)
	if c.opts.NoRTTI {
		fail(pos, "'typeid' is disabled by -fno-rtti")
	}
	class, ok := c.libraryEntity("std", "type_info").(*types.Class)
	if !ok || !c.complete(class.Type, pos) {
		fail(pos, "must '#include <typeinfo>' before using 'typeid'")
	}
	checkFixedLength(t, pos, "'typeid'")
	id := &typed.Typeid{ExprInfo: lvalue(class.Type.Qualified(types.Const), pos), Of: t.Unqualified()}
	if t.Kind == types.Record {
		c.requireComplete(t, pos, "the operand of 'typeid'")
		if operand != nil && t.Class.Polymorphic && categoryOf(operand) != types.PRValue {
			id.X = c.expr(x.X)
		}
	}
	return id
}
