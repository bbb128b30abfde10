package sema

// The dispatch on expressions.

import (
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
		c.expand(pack.X, func(open bool) {
			if open {
				panic(dependentValue{})
			}
			args = append(args, c.expr(pack.X))
		})
	}
	return args
}

func (c *checker) bracedList(x *ast.InitList) *initList {
	list := &initList{ExprInfo: lvalue(listType, c.pos(x))}
	for _, elem := range x.Elems {
		if d, ok := elem.(*ast.Designated); ok {
			value := c.expr(d.X)
			if d.Direct {
				value.(*initList).direct = true
			}
			list.names, list.elems = append(list.names, d.Ident), append(list.elems, value)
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

func (c *checker) unevaluatedExpr(x ast.Expr) (e typed.Expr) {
	c.asUnevaluated(func() { e = c.expr(x) })
	return e
}

func (c *checker) thisExpr(pos source.Pos) typed.Expr {
	switch {
	case c.this == nil:
		fail(pos, "'this' can be used only in a non-static member function")
	case c.this.IsDependent:
		panic(dependentValue{})
	case c.fn != nil && c.fn.closure != nil && !c.unevaluated && c.depth == 0:
		return c.capturedThis(pos)
	}
	return &typed.This{ExprInfo: prvalue(types.PointerTo(c.this), pos)}
}

// foldOperands returns the pattern of a fold, its other operand or nil, and whether the pattern is on the left.
func (c *checker) foldOperands(x *ast.Fold) (pattern, first ast.Expr, leftward bool) {
	if x.Right == nil || x.Left != nil && c.hasPacks(x.Left) {
		return x.Left, x.Right, true
	}
	return x.Right, x.Left, false
}

// foldExpr expands a fold expression ([expr.prim.fold]).
func (c *checker) foldExpr(x *ast.Fold) typed.Expr {
	pos := c.pos(x)
	pattern, first, leftward := c.foldOperands(x)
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

// knownType returns t unless it is dependent.
func (c *checker) knownType(t *types.Type) *types.Type {
	if t.IsDependent {
		panic(dependentValue{})
	}
	return t
}
