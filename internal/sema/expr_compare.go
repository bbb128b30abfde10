package sema

// Three-way comparison and defaulted comparison operators ([expr.spaceship], [class.compare]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// The values of the one field of a comparison category.
const (
	orderLess      = -1
	orderEqual     = 0
	orderGreater   = 1
	orderUnordered = 2
)

// categoryNames lists the comparison categories from the strongest.
var categoryNames = [...]string{"strong_ordering", "weak_ordering", "partial_ordering"}

func comparisonOp(name string) token.Kind {
	for op := token.Equal; op <= token.Spaceship; op++ {
		if operatorName(op) == name {
			return op
		}
	}
	return token.EOF
}

func isComparison(name string) bool { return comparisonOp(name) != token.EOF }

func (c *checker) category(strength int, pos source.Pos) *types.Type {
	class, ok := c.libraryEntity("std", categoryNames[strength]).(*types.Class)
	if !ok || !c.complete(class.Type, pos) {
		fail(pos, "must '#include <compare>' before using '<=>'")
	}
	return class.Type
}

// strengthOf returns the index of t in categoryNames, or -1.
func strengthOf(t *types.Type) int {
	return slices.IndexFunc(categoryNames[:], func(name string) bool { return t.Kind == types.Record && isStd(t.Class, name) })
}

func (c *checker) ordering(t *types.Type, value typed.Expr) typed.Expr {
	return &typed.Aggregate{ExprInfo: prvalue(t, posOf(value)), Elems: []typed.Expr{c.applyStandard(value, t.Class.Fields[0].Type)}}
}

// checkThreeWayOperands refuses what "<" would take but the built-in "<=>" does not ([expr.spaceship]/2 to 6).
func (c *checker) checkThreeWayOperands(x, y typed.Expr, pos source.Pos) {
	a, b := typeOf(x), typeOf(y)
	pointsToFunction := func(t *types.Type) bool { return t.Kind == types.Pointer && t.Elem.Kind == types.Function }
	mixesEnum := func(e, other *types.Type) bool {
		return e.Kind == types.Enumeration && e.Enum != other.Enum && !other.IsInteger()
	}
	if (a.Kind == types.Bool) != (b.Kind == types.Bool) || a.Kind == types.Array && b.Kind == types.Array ||
		pointsToFunction(a.Decayed()) || mixesEnum(a, b) || mixesEnum(b, a) {
		failOperands(token.Spaceship, x, y, pos)
	}
	if !isIntegerLike(a) || !isIntegerLike(b) {
		return
	}
	x, y = c.rvalue(x), c.rvalue(y)
	common := c.commonType(c.promotedType(x, a), c.promotedType(y, b))
	for _, e := range [...]typed.Expr{x, y} {
		c.checkNarrowing(c.applyStandard(e, common), e)
	}
}

// threeWay builds the built-in "x <=> y" for prvalues of one type.
func (c *checker) threeWay(x, y typed.Expr, pos source.Pos) typed.Expr {
	left, right := c.generatedVariable("left", typeOf(x), x), c.generatedVariable("right", typeOf(y), y)
	test := func(op token.Kind) typed.Expr {
		return binary(op, types.Basic(types.Bool), load(varRef(left, pos)), load(varRef(right, pos)), pos)
	}
	number := func(v int64) typed.Expr { return intLit(types.Basic(types.Int), v, pos) }
	strength, rest := 0, number(orderEqual)
	if typeOf(x).IsFloating() {
		strength, rest = len(categoryNames)-1, conditional(test(token.Equal), rest, number(orderUnordered))
	}
	value := conditional(test(token.Less), number(orderLess), conditional(test(token.Greater), number(orderGreater), rest))
	for _, v := range [...]*types.Var{right, left} {
		value = &typed.Let{ExprInfo: *value.Info(), Var: v, X: value}
	}
	return c.ordering(c.category(strength, pos), value)
}

// compareWithZero builds "order op 0" or, if reversed, "0 op order". For the categories that never are
// unordered it compares the field, which says the same as the library's operators and reads better.
func (c *checker) compareWithZero(op token.Kind, order typed.Expr, reversed bool, at opSite) typed.Expr {
	var nought typed.Expr = &typed.IntLit{ExprInfo: prvalue(types.Basic(types.Int), at.pos), Text: "0"}
	if strength := strengthOf(typeOf(order)); strength >= 0 && strength < len(categoryNames)-1 && op != token.Spaceship {
		order = load(fieldOf(c.materialize(order), typeOf(order).Class.Fields[0], at.pos))
	}
	if reversed {
		return c.binaryOp(op, nought, order, at)
	}
	return c.binaryOp(op, order, nought, at)
}

// declareImplicitEquality declares operator== beside a defaulted operator<=> ([class.compare.default]/4).
func (c *checker) declareImplicitEquality(class *classInfo) {
	declares := func(e *entry) bool { return e.name == "operator==" }
	if class.scope.find("operator==") != nil || slices.ContainsFunc(class.friendFuncs, declares) {
		return
	}
	candidates := slices.Clone(class.methods)
	for _, e := range class.friendFuncs {
		if f, ok := e.entity.(*types.Func); ok {
			candidates = append(candidates, f)
		}
	}
	for _, threeWay := range candidates {
		if threeWay.Name != "operator<=>" || !threeWay.Defaulted {
			continue
		}
		sig := *threeWay.Type.Sig
		sig.Result = types.Basic(types.Bool)
		f := c.implicitMember(class, "operator==", threeWay.Kind, types.NotSpecial, &sig)
		if f.Access = threeWay.Access; f.HasThis() {
			c.addMethod(class, f)
			continue
		}
		f.Parent, f.Overloaded, f.Params[0].Name = threeWay.Parent, true, "one"
		c.funcs[f].first.ctx.scope = class.scope
		c.befriend(class, f)
	}
}

// comparedClass returns the class whose objects a defaulted comparison compares.
func (info *funcInfo) comparedClass() *types.Class {
	if params := info.Type.Sig.Params; len(params) > 0 {
		return params[0].NonRef().Class
	}
	return nil
}

// buildComparison writes the body of a defaulted comparison operator.
func (c *checker) buildComparison(info *funcInfo, out *statements) {
	f, op, at := info.Func, comparisonOp(info.Name), opSite{pos: info.Pos, library: true}
	if info.comparedClass() == nil {
		fail(f.Pos, "'%s' cannot be defaulted", f)
	}
	right := varRef(f.Params[len(f.Params)-1], f.Pos)
	left := varRef(f.Params[0], f.Pos)
	if f.HasThis() {
		left = deref(c.thisExpr(f.Pos))
	} else if f.Params[0].Name == f.Params[1].Name {
		f.Params[0].Name = "one"
	}
	var result typed.Expr
	switch op {
	case token.Equal:
		c.pairSubobjects(left, right, func(x, y typed.Expr) {
			equal := c.condition(c.binaryOp(op, x, y, at))
			if result != nil {
				equal = binary(token.AndAnd, typeOf(equal), result, equal, f.Pos)
			}
			result = equal
		})
		if result == nil {
			result = boolLit(true, f.Pos)
		}
	case token.Spaceship:
		result = c.buildThreeWay(info, left, right, out)
	default:
		result = c.binaryOp(op, left, right, at)
	}
	out.add(&typed.Return{StmtInfo: types.StmtInfo{Pos: f.Pos}, X: c.copyInit(f.Type.Sig.Result, result)})
}

// maxComparedElements bounds the arrays whose comparison is written out element by element.
const maxComparedElements = 4096

// pairSubobjects calls visit for the corresponding bases, members and array elements of two objects.
func (c *checker) pairSubobjects(left, right typed.Expr, visit func(x, y typed.Expr)) {
	class, pos := typeOf(left).Class, posOf(left)
	var pair func(x, y typed.Expr)
	pair = func(x, y typed.Expr) {
		t := typeOf(x)
		if t.Kind != types.Array {
			visit(x, y)
			return
		}
		if t.Len > maxComparedElements {
			refuse(pos, "a defaulted comparison of an array of more than %d elements", maxComparedElements)
		}
		for i := range t.Len {
			index := intLit(types.Basic(types.Int), i, pos)
			pair(element(x, index), element(y, index))
		}
	}
	for _, b := range class.Bases {
		visit(toBase(left, types.Path{b}), toBase(right, types.Path{b}))
	}
	for _, f := range class.Fields {
		if f.Type.IsRef() || isAnonymous(f) || class.IsUnion() {
			fail(f.Pos, "a reference or union member cannot be compared by default")
		}
		if !f.IsPadding() {
			pair(fieldOf(left, f, pos), fieldOf(right, f, pos))
		}
	}
}

// buildThreeWay adds a return for each subobject that differs, and returns the result for equal objects.
func (c *checker) buildThreeWay(info *funcInfo, left, right typed.Expr, out *statements) typed.Expr {
	pos, result := info.Pos, info.Type.Sig.Result
	at, strength := opSite{pos: pos, library: true}, 0
	var orders []typed.Expr
	c.pairSubobjects(left, right, func(x, y typed.Expr) {
		var order typed.Expr
		if err := c.probe(func() { order = c.binaryOp(token.Spaceship, x, y, at) }); err != nil {
			if strengthOf(result) < 0 {
				panic(err)
			}
			order = c.synthesizedOrder(result, x, y, at)
		}
		if strengthOf(typeOf(order)) < 0 {
			fail(pos, "comparing '%s' gives no comparison category", typeOf(x))
		}
		orders, strength = append(orders, order), max(strength, strengthOf(typeOf(order)))
	})
	if info.placeholder != nil {
		result = c.category(strength, pos)
		info.setResult(result)
	}
	stmt := types.StmtInfo{Pos: pos}
	for _, order := range orders {
		v := c.generatedVariable("order", typeOf(order).Unqualified(), order)
		differs := c.condition(c.compareWithZero(token.NotEqual, varRef(v, pos), false, at))
		leave := &typed.Return{StmtInfo: stmt, X: c.copyInit(result, varRef(v, pos))}
		out.add(&typed.Declare{StmtInfo: stmt, Var: v})
		out.add(&typed.If{StmtInfo: stmt, Cond: differs, Then: &typed.Block{StmtInfo: stmt, Stmts: []typed.Stmt{leave}}})
	}
	return c.ordering(c.category(max(0, strengthOf(result)), pos), intLit(types.Basic(types.Int), orderEqual, pos))
}

// synthesizedOrder compares by "==" and "<" ([class.spaceship]/1).
func (c *checker) synthesizedOrder(t *types.Type, x, y typed.Expr, at opSite) typed.Expr {
	test := func(op token.Kind, a, b typed.Expr) typed.Expr { return c.condition(c.binaryOp(op, a, b, at)) }
	number := func(v int64) typed.Expr { return intLit(types.Basic(types.Int), v, at.pos) }
	rest := number(orderGreater)
	if strengthOf(t) == len(categoryNames)-1 {
		rest = conditional(test(token.Less, y, x), rest, number(orderUnordered))
	}
	return c.ordering(t, conditional(test(token.Equal, x, y), number(orderEqual), conditional(test(token.Less, x, y), number(orderLess), rest)))
}
