// This file evaluates the expression of #if and #elif [cpp.cond].

package preprocess

import (
	"cmp"
	"fmt"
	"math"

	"unplus/internal/literal"
	"unplus/internal/source"
	"unplus/internal/token"
)

// value is an intmax_t or a uintmax_t.
type value struct {
	bits     int64
	unsigned bool
}

func truth(b bool) value {
	if b {
		return value{bits: 1}
	}
	return value{}
}

type evaluator struct {
	items []item // ends with EOF
	depth int
	dead  int // greater than 0 in an operand that is not evaluated

	failure    string // the first error
	failurePos source.Pos
}

func (p *preprocessor) evaluateCondition(directive item) bool {
	p.inCondition = true
	defer func() { p.inCondition = false }()
	items := p.collectLine(func() item {
		t := p.expanded()
		if t.kind == token.Ident && t.text == "defined" {
			return p.definedOperator(t)
		}
		return t
	})
	e := evaluator{items: append(items, p.lexer.scan())}
	v := e.expression(commaLevel)
	if t := e.items[0]; t.kind != token.EOF {
		e.fail(t, "expected an operator before '%s'", t.text)
	}
	if e.failure != "" {
		p.errorf(e.failurePos, "%s in #%s", e.failure, directive.text)
		return false
	}
	return v.bits != 0
}

func (p *preprocessor) definedOperator(operator item) item {
	name := p.unexpanded()
	closed := true
	if name.kind == token.LParen {
		name = p.unexpanded()
		closed = p.unexpanded().kind == token.RParen
	}
	if name.symbol == nil || !closed {
		p.errorf(operator.pos, "expected 'defined NAME' or 'defined(NAME)'")
	}
	if name.symbol != nil {
		p.noteConsulted(name.symbol)
	}
	result := boolItem(name.symbol != nil && p.testedMacro(name.symbol) != nil)
	result.pos = operator.pos
	return result
}

// fail records the first error and ends the input.
func (e *evaluator) fail(at item, format string, args ...any) value {
	if e.failure == "" {
		e.failure, e.failurePos = fmt.Sprintf(format, args...), at.pos
	}
	e.items = e.items[len(e.items)-1:]
	return value{}
}

func (e *evaluator) next() item {
	t := e.items[0]
	if t.kind != token.EOF {
		e.items = e.items[1:]
	}
	return t
}

func (e *evaluator) expect(kind token.Kind) {
	if t := e.next(); t.kind != kind {
		e.fail(t, "expected '%s'", kind)
	}
}

const (
	commaLevel       = 1
	conditionalLevel = 2
	unaryLevel       = 13
)

// levels holds the precedences of the binary operators.
var levels = [placemarker]int{
	token.Comma: commaLevel, token.Question: conditionalLevel, token.OrOr: 3, token.AndAnd: 4,
	token.Pipe: 5, token.Caret: 6, token.Amp: 7, token.Equal: 8, token.NotEqual: 8,
	token.Less: 9, token.Greater: 9, token.LessEqual: 9, token.GreaterEqual: 9, token.Shl: 10, token.Shr: 10,
	token.Plus: 11, token.Minus: 11, token.Star: 12, token.Slash: 12, token.Percent: 12,
}

// expression evaluates operators of at least the given precedence.
func (e *evaluator) expression(lowest int) value {
	e.depth++
	defer func() { e.depth-- }()
	if e.depth > maxNesting {
		return e.fail(e.items[0], "nesting is deeper than the limit of %d", maxNesting)
	}
	left := e.unary()
	for levels[e.items[0].kind] >= lowest {
		op := e.next()
		level, holds := levels[op.kind], left.bits != 0
		switch op.kind {
		case token.Question:
			yes := e.operand(commaLevel, holds)
			e.expect(token.Colon)
			no := e.operand(conditionalLevel, !holds)
			if left = no; holds {
				left = yes
			}
			left.unsigned = yes.unsigned || no.unsigned
		case token.AndAnd:
			left = truth(e.operand(level+1, holds).bits != 0 && holds)
		case token.OrOr:
			left = truth(e.operand(level+1, !holds).bits != 0 || holds)
		default:
			left = e.binary(op, left, e.expression(level+1))
		}
	}
	return left
}

func (e *evaluator) operand(lowest int, evaluated bool) value {
	if !evaluated {
		e.dead++
		defer func() { e.dead-- }()
	}
	return e.expression(lowest)
}

func (e *evaluator) unary() value {
	switch t := e.next(); t.kind {
	case token.LParen:
		v := e.expression(commaLevel)
		e.expect(token.RParen)
		return v
	case token.Plus:
		return e.expression(unaryLevel)
	case token.Minus:
		v := e.expression(unaryLevel)
		return value{-v.bits, v.unsigned}
	case token.Tilde:
		v := e.expression(unaryLevel)
		return value{^v.bits, v.unsigned}
	case token.Not:
		return truth(e.expression(unaryLevel).bits == 0)
	case token.Ident:
		return truth(t.text == "true")
	case token.Number, token.Char:
		return e.constant(t)
	default:
		return e.fail(t, "expected an integer expression")
	}
}

func (e *evaluator) constant(t item) value {
	if t.kind == token.Char {
		c, err := literal.ParseChar(t.text)
		if err != nil {
			return e.fail(t, "%v", err)
		}
		return value{c.Value, c.Encoding == literal.UTF16 || c.Encoding == literal.UTF32}
	}
	n, err := literal.ParseNumber(t.text)
	switch {
	case err != nil:
		return e.fail(t, "%v", err)
	case n.Float || n.UserSuffix != "":
		return e.fail(t, "'%s' is not an integer literal", t.text)
	}
	return value{int64(n.Int), n.Unsigned || n.Int > math.MaxInt64}
}

func (e *evaluator) binary(op item, a, b value) value {
	unsigned := a.unsigned || b.unsigned
	switch op.kind {
	case token.Comma:
		return b
	case token.Pipe:
		return value{a.bits | b.bits, unsigned}
	case token.Caret:
		return value{a.bits ^ b.bits, unsigned}
	case token.Amp:
		return value{a.bits & b.bits, unsigned}
	case token.Plus:
		return value{a.bits + b.bits, unsigned}
	case token.Minus:
		return value{a.bits - b.bits, unsigned}
	case token.Star:
		return value{a.bits * b.bits, unsigned}
	case token.Slash, token.Percent:
		return e.divide(op, a, b)
	case token.Shl, token.Shr:
		return shift(a, b, op.kind == token.Shl)
	default:
		return compare(op.kind, a, b)
	}
}

func (e *evaluator) divide(op item, a, b value) value {
	unsigned := a.unsigned || b.unsigned
	var quotient int64
	switch {
	case b.bits == 0 && e.dead == 0:
		return e.fail(op, "division by zero")
	case b.bits == 0:
	case unsigned:
		quotient = int64(uint64(a.bits) / uint64(b.bits))
	default:
		quotient = a.bits / b.bits
	}
	if op.kind == token.Percent {
		return value{a.bits - quotient*b.bits, unsigned}
	}
	return value{quotient, unsigned}
}

// shift shifts the other way by a negative count, as g++ does.
func shift(a, b value, left bool) value {
	count := uint64(b.bits)
	if !b.unsigned && b.bits < 0 {
		count, left = -count, !left
	}
	switch {
	case left:
		a.bits <<= count
	case a.unsigned:
		a.bits = int64(uint64(a.bits) >> count)
	default:
		a.bits >>= count
	}
	return a
}

func compare(op token.Kind, a, b value) value {
	order := cmp.Compare(a.bits, b.bits)
	if a.unsigned || b.unsigned {
		order = cmp.Compare(uint64(a.bits), uint64(b.bits))
	}
	switch op {
	case token.Equal:
		return truth(order == 0)
	case token.NotEqual:
		return truth(order != 0)
	case token.Less:
		return truth(order < 0)
	case token.Greater:
		return truth(order > 0)
	case token.LessEqual:
		return truth(order <= 0)
	default:
		return truth(order >= 0)
	}
}
