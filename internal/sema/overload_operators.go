package sema

// Operators in expressions: the choice between overloaded and built-in ones ([over.match.oper]).

import (
	"slices"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// opSite is where an operator stands.
type opSite struct {
	pos      source.Pos
	library  bool
	rewrites int      // how often a comparison has been rewritten by "<=>"
	written  ast.Node // the whole call or operation, if the program spells it
}

func (c *checker) siteOf(n ast.Node) opSite {
	return opSite{pos: c.pos(n), library: c.inLibrary(n), written: n}
}

func (c *checker) unaryExpr(x *ast.Unary) typed.Expr {
	if name, ok := x.X.(*ast.NameExpr); ok && x.Op == token.Amp && (isQualified(name.Name) || name.Name.Last.Kind == ast.SplicePart) {
		if e := c.memberAddress(name.Name); e != nil {
			return e
		}
	}
	e := c.expr(x.X)
	if set, ok := e.(*overloadSet); ok && x.Op == token.Amp {
		_, bare := x.X.(*ast.NameExpr)
		set.addressOf, set.qualified = true, set.qualified && (bare || set.naming == nil)
		if _, ok := set.entity().(*types.Func); ok && len(set.entries) == 1 {
			return c.resolved(set)
		}
		return set
	}
	return c.unaryOp(x.Op, x.Postfix, e, c.siteOf(x))
}

func (c *checker) unaryOp(op token.Kind, postfix bool, e typed.Expr, at opSite) typed.Expr {
	e = c.resolved(e)
	if isClassOrEnum(typeOf(e)) {
		operands := []typed.Expr{e}
		if postfix {
			operands = append(operands, intLit(types.Basic(types.Int), 0, at.pos))
		}
		if call := c.overloadedOp(op, operands, at); call != nil {
			return call
		}
		e = operands[0]
	}
	return c.builtinUnary(op, postfix, e, at.pos)
}

func (c *checker) binaryExpr(x *ast.Binary) typed.Expr {
	left, at := c.expr(x.X), c.siteOf(x)
	at.pos = c.unit.Tokens[x.OpAt].Pos
	return c.binaryOp(x.Op, left, c.expr(x.Y), at)
}

func (c *checker) binaryOp(op token.Kind, x, y typed.Expr, at opSite) typed.Expr {
	overloadable := op != token.DotStar && (isClassOrEnum(typeOf(x)) || isClassOrEnum(typeOf(y)))
	if overloadable && (op != token.Assign || typeOf(x).Kind == types.Record) {
		operands := []typed.Expr{x, y}
		if call := c.overloadedOp(op, operands, at); call != nil {
			return call
		}
		x, y = operands[0], operands[1]
	}
	return c.builtinBinary(op, x, y, at.pos)
}

func (c *checker) subscript(x, index typed.Expr, pos source.Pos) typed.Expr {
	return c.binaryOp(token.LBracket, x, index, opSite{pos: pos})
}

func operatorName(op token.Kind) string {
	if op == token.LBracket {
		return "operator[]"
	}
	return "operator" + op.String()
}

// overloadedOp returns the call of an overloaded operator. If the built-in one applies it returns nil, with
// the operands of class type converted.
func (c *checker) overloadedOp(op token.Kind, operands []typed.Expr, at opSite) typed.Expr {
	r := c.newResolution(slices.Clone(operands), at.pos)
	r.addOperators(op, candidateForm{}, at)
	if len(operands) == 2 && (c.opts.Std >= 20 || at.library || slices.ContainsFunc(operands, hasLibraryClass)) {
		r.addRewritten(op, at)
	}
	hasClass := slices.ContainsFunc(operands, func(e typed.Expr) bool { return typeOf(e).Kind == types.Record })
	alwaysBuiltin := op == token.Comma || op == token.Amp && len(operands) == 1
	if len(r.viable) == 0 && (!hasClass || alwaysBuiltin) {
		return nil
	}
	if !alwaysBuiltin {
		r.addBuiltinOperators(op)
	}
	best := r.best()
	if best == nil {
		panic(r.explain(r.operatorFailure(op)))
	}
	if best.fn != nil {
		return c.operatorCall(op, best, r.args, at)
	}
	for i, e := range operands {
		if typeOf(e).Kind == types.Record && best.builtin[i].Kind != types.Bool {
			operands[i] = c.builtinOperand(e, best.builtin[i])
		}
	}
	return nil
}

func hasLibraryClass(e typed.Expr) bool {
	return typeOf(e).Kind == types.Record && typeOf(e).Class.Library
}

// builtinOperand converts a class operand for a built-in operator, without the second standard conversion.
func (c *checker) builtinOperand(e typed.Expr, param *types.Type) typed.Expr {
	if param.IsRef() {
		return c.copyInit(param, e)
	}
	return c.callConversion(c.userCandidates(e, param, 0).chooseConversion(param), e)
}

// addOperators considers the member and non-member functions for op.
func (r *resolution) addOperators(op token.Kind, form candidateForm, at opSite) {
	name, left := operatorName(op), r.args[0]
	if form.reversed {
		left = r.args[1]
	}
	wanted := query{name: name, pos: r.pos, nonMember: true}
	if t := typeOf(left); t.Kind == types.Record && (r.complete(t, r.pos) || r.classes[t.Class].state == defining) {
		member := form
		member.onObject = true
		for _, e := range r.lookupInClass(r.classes[t.Class], wanted, false).entries {
			r.addOperator(e, member)
		}
	}
	if op == token.Assign || op == token.LBracket {
		return
	}
	hasClass := slices.ContainsFunc(r.args, func(e typed.Expr) bool { return typeOf(e).Kind == types.Record })
	for _, e := range r.argumentLookup(r.lookup(wanted).entries, name, r.args, at) {
		if viable := r.addOperator(e, form); viable != nil && !hasClass && !takesEnumOperand(viable, r.args) {
			r.viable = r.viable[:len(r.viable)-1]
		}
	}
}

// addOperator is add, but a defaulted comparison is not rewritten in terms of itself.
func (r *resolution) addOperator(e *entry, form candidateForm) *candidate {
	if _, ok := e.entity.(*broken); ok {
		panic(reported())
	}
	if r.fn != nil && r.fn.Defaulted && e.entity == types.Entity(r.fn.Func) && typeOf(r.args[0]).Class == r.fn.comparedClass() {
		return nil
	}
	return r.add(e, form)
}

// takesEnumOperand implements [over.match.oper]/3.2 for operands that are no classes.
func takesEnumOperand(c *candidate, args []typed.Expr) bool {
	for i, p := range c.fn.Type.Sig.Params {
		if c.reversed {
			i = 1 - i
		}
		if p.NonRef().Kind == types.Enumeration && p.NonRef().Enum == typeOf(args[i]).Enum {
			return true
		}
	}
	return false
}

func isRelational(op token.Kind) bool { return op >= token.Less && op <= token.GreaterEqual }

func isEquality(op token.Kind) bool { return op == token.Equal || op == token.NotEqual }

func (r *resolution) addRewritten(op token.Kind, at opSite) {
	through := token.Spaceship
	if isEquality(op) {
		through = token.Equal
	} else if !isRelational(op) && op != token.Spaceship {
		return
	}
	if op != through {
		r.addOperators(through, candidateForm{rewritten: true}, at)
	}
	x, y := r.args[0], r.args[1]
	if categoryOf(x) != categoryOf(y) || !types.Same(typeOf(x), typeOf(y)) { // else the reversed ones add nothing
		r.addOperators(through, candidateForm{rewritten: true, reversed: true}, at)
	}
}

func (c *checker) operatorCall(op token.Kind, best *candidate, operands []typed.Expr, at opSite) typed.Expr {
	if best.reversed {
		operands = []typed.Expr{operands[1], operands[0]}
	}
	var call typed.Expr
	if best.onObject {
		call = c.callChosen(best, operands[0], typeOf(operands[0]).Class, operands[1:], true, at.pos)
	} else {
		call = c.callChosen(best, nil, nil, operands, false, at.pos)
	}
	if plain, ok := call.(*typed.Call); ok {
		plain.Order = operandOrder(op)
	}
	switch {
	case !best.rewritten:
		return call
	case isEquality(op):
		if typeOf(call).Kind != types.Bool {
			failAbout(best.fn, at.pos, "'%s' must return 'bool' to be used for '%s'", best.fn, op)
		}
		if op == token.Equal {
			return call
		}
		return c.builtinUnary(token.Not, false, call, at.pos)
	}
	return c.compareWithZero(op, call, best.reversed, at)
}

// operandOrder returns the order that the built-in operator prescribes ([over.match.oper]/2).
func operandOrder(op token.Kind) typed.Order {
	switch {
	case isAssignment(op):
		return typed.RightToLeft
	case slices.Contains([]token.Kind{token.Shl, token.Shr, token.Comma, token.AndAnd, token.OrOr, token.LBracket, token.ArrowStar}, op):
		return typed.LeftToRight
	}
	return typed.Unspecified
}

func isAssignment(op token.Kind) bool { return op >= token.Assign && op <= token.ShrAssign }

func isClassOrEnum(t *types.Type) bool { return t.Kind == types.Record || t.Kind == types.Enumeration }
