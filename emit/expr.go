// Expressions, with the parentheses that C's grammar needs and those that -Wparentheses asks for.

package emit

import "unplus/internal/ctree"

type precedence uint8

const (
	precComma precedence = iota
	precAssign
	precConditional
	precOr
	precAnd
	precBitOr
	precBitXor
	precBitAnd
	precEquality
	precRelation
	precShift
	precSum
	precProduct
	precPrefix
	precPostfix
)

func binaryPrecedence(op string) precedence {
	switch op {
	case ",":
		return precComma
	case "||":
		return precOr
	case "&&":
		return precAnd
	case "|":
		return precBitOr
	case "^":
		return precBitXor
	case "&":
		return precBitAnd
	case "==", "!=":
		return precEquality
	case "<", ">", "<=", ">=":
		return precRelation
	case "<<", ">>":
		return precShift
	case "+", "-":
		return precSum
	case "*", "/", "%":
		return precProduct
	default:
		return precAssign
	}
}

func precedenceOf(x ctree.Expr) precedence {
	switch x := x.(type) {
	case *ctree.Binary:
		return binaryPrecedence(x.Op)
	case *ctree.Conditional:
		return precConditional
	case *ctree.Unary:
		if !x.Postfix {
			return precPrefix
		}
	case *ctree.Cast:
		if _, literal := x.X.(*ctree.Init); !literal {
			return precPrefix
		}
	case *ctree.Lit:
		if x.Text[0] == '-' {
			return precPrefix
		}
	}
	return precPostfix
}

// operand writes x, in parentheses if it binds less tightly than least.
func (p *printer) operand(x ctree.Expr, least precedence) {
	if precedenceOf(x) < least {
		p.parenthesized(x)
	} else {
		p.expr(x)
	}
}

func (p *printer) parenthesized(x ctree.Expr) {
	p.write("(")
	p.expr(x)
	p.write(")")
}

// truth writes an operand that is tested against zero, where a bare "=" would look like a slip.
func (p *printer) truth(x ctree.Expr) {
	if b, ok := x.(*ctree.Binary); ok && b.Op == "=" {
		p.parenthesized(x)
	} else {
		p.expr(x)
	}
}

func (p *printer) expr(x ctree.Expr) {
	p.depth++
	switch x := x.(type) {
	case *ctree.Symbol:
		p.write(x.Name)
	case *ctree.Lit:
		p.write(x.Text)
		if x.Name != "" {
			p.write(" /* " + defuse(x.Name, true, true) + " */")
		}
	case *ctree.String:
		p.stringLiteral(x)
	case *ctree.Unary:
		p.unary(x)
	case *ctree.Binary:
		p.binary(x)
	case *ctree.Conditional:
		p.conditional(x)
	case *ctree.Call:
		p.operand(x.Fn, precPostfix)
		p.write("(")
		p.list(x.Args)
		p.write(")")
	case *ctree.Member:
		p.member(x)
	case *ctree.Index:
		p.index(x)
	case *ctree.Cast:
		p.write("(")
		p.declaration(x.Type, nil)
		p.write(")")
		p.operand(x.X, precPrefix)
	case *ctree.TypeArg:
		p.declaration(x.Type, nil)
	case *ctree.Paren:
		p.parenthesized(x.X)
	case *ctree.Init:
		p.flatInit(x)
	case *ctree.Designated:
		p.expr(x.Path)
		p.write(" = ")
		p.operand(x.Value, precAssign)
	}
	p.depth--
}

func (p *printer) list(elems []ctree.Expr) {
	for i, x := range elems {
		if i > 0 {
			p.write(",")
			p.space()
		}
		p.operand(x, precAssign)
	}
}

func (p *printer) stringLiteral(x *ctree.String) {
	for i, piece := range x.Pieces {
		if i > 0 {
			p.space()
		}
		p.write(piece)
	}
}

func (p *printer) unary(x *ctree.Unary) {
	if x.Postfix {
		p.operand(x.X, precPostfix)
		p.write(x.Op)
		return
	}
	p.write(x.Op)
	switch {
	case x.Op == "sizeof":
		p.parenthesized(x.X)
	case (x.Op == "-" || x.Op == "+") && firstSign(x.X) == x.Op[0]:
		p.parenthesized(x.X)
	default:
		p.operand(x.X, precPrefix)
	}
}

// firstSign returns the first character of a constant or of a prefix operator, and else 0.
func firstSign(x ctree.Expr) byte {
	switch x := x.(type) {
	case *ctree.Lit:
		return x.Text[0]
	case *ctree.Unary:
		if !x.Postfix {
			return x.Op[0]
		}
	}
	return 0
}

func (p *printer) binary(x *ctree.Binary) {
	prec := binaryPrecedence(x.Op)
	left, right := prec, prec+1
	if prec == precAssign {
		left, right = precPrefix, precAssign
	}
	if looksWrong(prec, x.X) || negatesLeftOnly(x, prec) {
		left = precPostfix
	}
	if looksWrong(prec, x.Y) {
		right = precPostfix
	}
	if precedenceOf(x.X) == prec {
		p.depth-- // a chain wraps as one list
		p.operand(x.X, left)
		p.depth++
	} else {
		p.operand(x.X, left)
	}
	if prec != precComma {
		p.write(" ")
	}
	p.write(x.Op)
	if prec == precAssign {
		p.write(" ")
	} else {
		p.space()
	}
	p.operand(x.Y, right)
}

// looksWrong reports whether compilers suggest parentheses around x as an operand of the operator outer.
func looksWrong(outer precedence, x ctree.Expr) bool {
	inner := precedenceOf(x)
	switch outer {
	case precOr:
		return inner == precAnd
	case precBitOr, precBitXor, precBitAnd:
		return inner > outer && inner <= precSum && inner != precShift
	case precEquality, precRelation:
		return inner == precEquality || inner == precRelation
	case precShift:
		return inner == precSum
	default:
		return false
	}
}

// negatesLeftOnly reports whether x is like "!a == b".
func negatesLeftOnly(x *ctree.Binary, prec precedence) bool {
	return prec >= precBitOr && prec <= precRelation && firstSign(x.X) == '!' && firstSign(x.Y) != '!'
}

func (p *printer) conditional(x *ctree.Conditional) {
	p.operand(x.Cond, precOr)
	p.space()
	p.write("? ")
	p.operand(x.Then, precConditional)
	p.space()
	p.write(": ")
	p.operand(x.Else, precConditional)
}

func (p *printer) member(x *ctree.Member) {
	if u, ok := x.X.(*ctree.Unary); ok && u.Op == "*" {
		p.operand(u.X, precPostfix)
		p.write("->")
	} else {
		if x.X != nil {
			p.operand(x.X, precPostfix)
		}
		p.write(".")
	}
	p.write(x.Name)
}

func (p *printer) index(x *ctree.Index) {
	if x.X != nil {
		p.operand(x.X, precPostfix)
	}
	p.write("[")
	p.expr(x.Index)
	p.write("]")
}

func (p *printer) flatInit(x *ctree.Init) {
	p.write("{")
	if len(x.Elems) == 0 {
		p.write("0")
	}
	p.list(x.Elems)
	p.write("}")
}

// initializer writes the initializer of a declaration. Braces that do not fit on the line get lines of their own.
func (p *printer) initializer(x ctree.Expr) {
	if d, ok := x.(*ctree.Designated); ok {
		p.expr(d.Path)
		p.write(" = ")
		x = d.Value
	}
	braces, ok := x.(*ctree.Init)
	if !ok || len(braces.Elems) == 0 {
		p.operand(x, precAssign)
		return
	}
	if !braces.Tall && p.fits(func() { p.flatInit(braces) }) {
		return
	}
	p.write("{")
	p.indent++
	for i, elem := range braces.Elems {
		packed := i > 0 && !braces.Tall && isScalar(elem) && isScalar(braces.Elems[i-1])
		if !packed || !p.fits(func() { p.write(" "); p.operand(elem, precAssign) }) {
			p.line()
			p.initializer(elem)
		}
		p.write(",")
	}
	p.indent--
	p.line()
	p.write("}")
}

func isScalar(x ctree.Expr) bool {
	switch x.(type) {
	case *ctree.Init, *ctree.Designated:
		return false
	default:
		return true
	}
}
