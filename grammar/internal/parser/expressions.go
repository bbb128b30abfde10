// This file serves the actions of Expressions.g4.

package parser

import (
	"unplus/internal/ast"
	"unplus/internal/token"
)

// level is a precedence. As the argument of the rule expression it is that of the weakest operator allowed.
type level uint8

const (
	listLevel level = iota // an expression or a braced list
	commaLevel
	clauseLevel // an assignment-expression or a braced list
	assignLevel
	conditionalLevel
	orLevel
	andLevel
	bitOrLevel
	bitXorLevel
	bitAndLevel
	equalityLevel
	relationalLevel
	threeWayLevel
	shiftLevel
	additiveLevel
	multiplicativeLevel
	memberPointerLevel
	unaryLevel
	primaryLevel
)

// levelOf gives the precedence of the binary operator t, or listLevel if it is none.
func levelOf(t token.Kind) level {
	switch t {
	case token.Comma:
		return commaLevel
	case token.Assign, token.PlusAssign, token.MinusAssign, token.StarAssign, token.SlashAssign, token.PercentAssign,
		token.CaretAssign, token.AmpAssign, token.PipeAssign, token.ShlAssign, token.ShrAssign:
		return assignLevel
	case token.Question:
		return conditionalLevel
	case token.OrOr:
		return orLevel
	case token.AndAnd:
		return andLevel
	case token.Pipe:
		return bitOrLevel
	case token.Caret:
		return bitXorLevel
	case token.Amp:
		return bitAndLevel
	case token.Equal, token.NotEqual:
		return equalityLevel
	case token.Less, token.Greater, token.LessEqual, token.GreaterEqual:
		return relationalLevel
	case token.Spaceship:
		return threeWayLevel
	case token.Shl, token.Shr:
		return shiftLevel
	case token.Plus, token.Minus:
		return additiveLevel
	case token.Star, token.Slash, token.Percent:
		return multiplicativeLevel
	case token.DotStar, token.ArrowStar:
		return memberPointerLevel
	}
	return listLevel
}

// limit ends the expression before an operator that is weaker than floor or belongs to a fold.
func (p *Cpp) limit(floor level) {
	switch l := levelOf(p.cur); {
	case l == listLevel:
	case l < floor:
		p.mark(CppEND)
	case p.kind(p.next) == token.Ellipsis:
		p.markFoldOperator()
	}
}

func (p *Cpp) countOperator() {
	rule := &p.rules[len(p.rules)-1]
	if rule.operators++; rule.operators > maxOperators {
		p.exceed("an expression has more than the limit of %d operators in a row", maxOperators)
	}
}

// rightLevel is the floor for the right operand of the operator that was just consumed.
func (p *Cpp) rightLevel() level {
	switch l := levelOf(p.previous()); l {
	case commaLevel:
		return assignLevel
	case assignLevel:
		return clauseLevel
	default:
		return l + 1
	}
}

// castLevel is the floor for the operand of a cast, which may be the list of a compound literal.
func (p *Cpp) castLevel() level {
	if p.cur != token.LBrace {
		return unaryLevel
	}
	if next := p.kind(p.over(p.pos)); next == token.Dot || next == token.LBracket || next == token.Arrow {
		p.refuse("a postfix operator on a compound literal")
	}
	return clauseLevel
}

func (p *Cpp) markOperand(floor level) {
	switch p.cur {
	case CppNAME:
		n := p.nameAt(p.pos, valueUse)
		next := p.kind(n.End)
		if (next == token.LParen || next == token.LBrace || n.Typename || n.Last.Kind == ast.DecltypePart) && p.isType(n) {
			p.presentName(CppTYPE_NAME, n)
		} else {
			p.presentName(CppNAME, n)
		}
	case token.LParen:
		p.markIf(floor != primaryLevel && p.atParenType(isCastType), CppCAST)
	case token.LBrace:
		if floor != listLevel && floor != clauseLevel {
			p.expected("primary-expression")
		}
	case token.AndAnd:
		if p.kind(p.next) == token.Ident {
			p.refuse("the address of a label")
		}
	}
}

// unlessAtEnd marks MORE unless the expression cannot go on.
func (p *Cpp) unlessAtEnd() {
	p.markIf(!endsScan(p.cur) && p.cur != token.Comma && p.cur != token.Colon, CppMORE)
}

func (p *Cpp) markElement() {
	if p.cur == token.LBracket && p.kind(p.over(p.pos)) == token.Assign || p.at(token.Ident, token.Colon) {
		p.refuse("GNU designators")
	}
	p.unless(token.RBrace)
}

func (p *Cpp) exprSpan() ast.ExprSpan { return ast.ExprSpan{Span: p.span()} }

func between(first, last ast.Expr) ast.ExprSpan {
	return ast.ExprSpan{Span: ast.Span{Begin: first.Range().Begin, End: last.Range().End}}
}

func (p *Cpp) nameExpr() *ast.NameExpr { return &ast.NameExpr{ExprSpan: p.exprSpan(), Name: p.name} }

func (p *Cpp) literal() *ast.Literal { return &ast.Literal{ExprSpan: p.exprSpan(), Kind: p.previous()} }

func (p *Cpp) prefix(x ast.Expr) *ast.Unary {
	return &ast.Unary{ExprSpan: p.exprSpan(), Op: p.kind(p.start()), X: x}
}

func (p *Cpp) binary(x, y ast.Expr) *ast.Binary {
	at := x.Range().End
	op, _ := p.operatorAt(at)
	return &ast.Binary{ExprSpan: between(x, y), Op: op, OpAt: at, X: x, Y: y}
}

func (*Cpp) conditional(cond, then, otherwise ast.Expr) *ast.Conditional {
	return &ast.Conditional{ExprSpan: between(cond, otherwise), Cond: cond, Then: then, Else: otherwise}
}

func (p *Cpp) markFoldOperator() {
	if l := levelOf(p.cur); l != listLevel && l != conditionalLevel {
		p.cur = CppFOLD
	}
}

// fold starts the fold expression whose first operator was just consumed.
func (p *Cpp) fold(left ast.Expr) *ast.Fold {
	switch left.(type) {
	case *ast.Binary, *ast.Conditional:
		p.fail(left.Range().Begin, "an operand of a fold expression needs parentheses around its operators")
	}
	return &ast.Fold{Op: p.previous(), Left: left}
}

func (p *Cpp) requireOperator(op token.Kind) {
	if p.previous() != op {
		p.fail(p.prev, "mismatched operator in fold expression")
	}
}

// expandLast applies the "..." that was just consumed to the last of list.
func (p *Cpp) expandLast(list exprList) {
	x := list[len(list)-1]
	list[len(list)-1] = &ast.Expansion{X: x}
	p.finishFrom(x, list[len(list)-1])
}

func (p *Cpp) newInitializer(kind ast.InitKind, x ast.Expr) *ast.Initializer {
	return &ast.Initializer{Span: p.span(), Kind: kind, Args: exprList{x}}
}

func (p *Cpp) atCaptureDefault(of *ast.Lambda) bool {
	next := p.kind(p.next)
	return (p.cur == token.Amp || p.cur == token.Assign) && (next == token.Comma || next == token.RBracket) &&
		of.Default == token.EOF && len(of.Captures) == 0
}

func (p *Cpp) addCapture(of *ast.Lambda, c *ast.Capture) {
	c.Span = p.span()
	of.Captures = append(of.Captures, c)
	if c.Init != nil {
		p.addLocal(c.Ident, ast.ValueName)
		p.locals[len(p.locals)-1].From = c
	}
}
