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
	pos       source.Pos
	library   bool
	rewritten bool     // it compares the result of a rewritten "<=>" with 0, and is not rewritten again
	written   ast.Node // the whole call or operation, if the program spells it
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
	if len(operands) == 2 && !at.rewritten && (c.opts.Std >= 20 || at.library || slices.ContainsFunc(operands, hasLibraryClass)) {
		r.addRewritten(op, at)
	}
	alwaysBuiltin := op == token.Comma || op == token.Amp && len(operands) == 1
	mayBeBuiltin := alwaysBuiltin || !slices.ContainsFunc(operands, isClassOperand)
	r.admitWaiting()
	if mayBeBuiltin && len(r.viable)+len(r.nonTargets) == 0 {
		return nil
	}
	if !alwaysBuiltin {
		r.addBuiltinOperators(op)
	}
	if len(r.viable) == 0 && len(r.nonTargets) > 0 {
		// Programs written before [over.match.oper]/4 was added rely on them, and g++ 12 takes them.
		c.pedantic(at.pos, "ISO C++ does not reverse '%s', since it has a matching 'operator!='", r.nonTargets[0].fn)
		r.viable = r.nonTargets
	}
	best := r.best()
	if best == nil {
		panic(r.explain(r.operatorFailure(op)))
	}
	if best.fn != nil {
		return c.operatorCall(op, best, r.args, at)
	}
	for i, e := range operands {
		if isClassOperand(e) && best.builtin[i].Kind != types.Bool {
			operands[i] = c.builtinOperand(e, best.builtin[i])
		}
	}
	return nil
}

func isClassOperand(e typed.Expr) bool { return typeOf(e).Kind == types.Record }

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

// addOperators considers the member and non-member functions for op ([over.match.oper]/3.1 and 3.2).
func (r *resolution) addOperators(op token.Kind, form candidateForm, at opSite) {
	name, left := operatorName(op), typeOf(r.operands(&form)[0])
	wanted := query{name: name, pos: r.pos, nonMember: true}
	var admit func(*entry) bool
	if r.fn != nil && r.fn.Defaulted && typeOf(r.args[0]).Class == r.fn.comparedClass() {
		// A defaulted comparison is not rewritten in terms of itself.
		admit = func(e *entry) bool { return e.entity != types.Entity(r.fn.Func) }
	}
	if left.Kind == types.Record && (r.complete(left, r.pos) || r.classes[left.Class].state == defining) {
		member := form
		member.onObject = true
		r.addAll(r.lookupInClass(r.classes[left.Class], wanted, false).entries, member, admit)
	}
	if op != token.Assign && op != token.LBracket {
		form.enumOperands = !slices.ContainsFunc(r.args, isClassOperand)
		r.addAll(r.argumentLookup(r.lookup(wanted).entries, name, r.args, at), form, admit)
	}
}

// isRewriteTarget reports whether the rewritten candidate f, found as e, is no operator== with a matching
// operator!= ([over.match.oper]/4). The library's serve every standard, and always count.
func (r *resolution) isRewriteTarget(e *entry, f *types.Func, first typed.Expr) bool {
	if f.Library || f.Name != operatorName(token.Equal) {
		return true
	}
	wanted := query{name: operatorName(token.NotEqual), pos: r.pos}
	var rivals found
	if f.HasThis() {
		rivals = r.lookupInClass(r.classes[typeOf(first).Class], wanted, false)
	} else if home := r.scopes[f.Parent]; home != nil {
		now := r.place
		now.horizon = 0 // the search is made from the point of instantiation
		r.within(now, func() { rivals = r.lookupIn(home, wanted) })
	}
	return !slices.ContainsFunc(rivals.entries, func(rival *entry) bool {
		switch other := rival.entity.(type) {
		case *types.Func:
			return !isTemplateEntry(e) && sameSignature(f, other)
		case *template:
			t, ok := e.entity.(*template)
			return ok && sameSignature(r.patternOf(t), r.patternOf(other)) && r.sameHeads(t.head, other.head)
		}
		return false
	})
}

// takesEnumOperand implements [over.match.oper]/3.2 for operands that are no classes.
func takesEnumOperand(f *types.Func, args []typed.Expr) bool {
	for i, p := range f.Type.Sig.Params {
		if i < len(args) && p.NonRef().Kind == types.Enumeration && p.NonRef().Enum == typeOf(args[i]).Enum {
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
	at.rewritten = true // [over.match.oper]/9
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
