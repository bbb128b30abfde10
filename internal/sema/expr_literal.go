package sema

// Literals ([lex.literal]).

import (
	"math"
	"math/big"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/literal"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// gnuNull is the spelling that the literal behind NULL keeps until it is converted.
const gnuNull = "NULL"

func (c *checker) literal(x *ast.Literal) typed.Expr {
	pos, text := c.pos(x), c.unit.Tokens[x.Begin].Text
	switch x.Kind {
	case token.Number:
		return c.number(x, text)
	case token.Char:
		return c.character(x, text)
	case token.String:
		return c.stringLiteral(x)
	case token.KwNullptr:
		return &typed.Null{ExprInfo: prvalue(types.Basic(types.NullPtr), pos), Text: text}
	default:
		lit := boolLit(x.Kind == token.KwTrue, pos)
		lit.Text = text
		return lit
	}
}

func parsed[T any](value T, err error) func(source.Pos) T {
	return func(pos source.Pos) T {
		if err != nil {
			fail(pos, "%s", err)
		}
		return value
	}
}

// isNullConstant reports whether e is a null pointer constant ([conv.ptr]/1).
func isNullConstant(e typed.Expr) bool {
	lit, ok := e.(*typed.IntLit)
	return ok && lit.Value == 0 && (lit.Text == gnuNull || strings.HasPrefix(lit.Text, "0")) || typeOf(e).Kind == types.NullPtr
}

var floatKinds = map[byte]types.Kind{0: types.Double, 'f': types.Float, 'l': types.LongDouble}

func (c *checker) number(x *ast.Literal, text string) typed.Expr {
	pos := c.pos(x)
	n := parsed(literal.ParseNumber(text))(pos)
	switch {
	case n.UserSuffix != "":
		return c.userNumber(x, n, strings.TrimSuffix(text, n.UserSuffix))
	case n.Float:
		return floatLit(floatKinds[n.FloatSuffix], n.Digits, text, pos)
	}
	return &typed.IntLit{ExprInfo: prvalue(c.integerLiteralType(n), pos), Value: int64(n.Int), Text: text}
}

// integerLiteralType returns the first type that holds the value ([lex.icon]/3).
func (c *checker) integerLiteralType(n literal.Number) *types.Type {
	switch {
	case n.SizeSuffix && n.Unsigned:
		return c.sizeType()
	case n.SizeSuffix:
		return c.ptrDiffType()
	}
	for k := types.Int + types.Kind(2*n.Longs); k < types.ULongLong; k++ {
		t := types.Basic(k)
		bits, signed := c.target.Bits(t), c.target.Signed(t)
		if signed && !n.Unsigned && n.Int>>(bits-1) == 0 || !signed && (n.Unsigned || !n.Decimal) && n.Int>>(bits-1)>>1 == 0 {
			return t
		}
	}
	return types.Basic(types.ULongLong)
}

func floatLit(kind types.Kind, digits, text string, pos source.Pos) typed.Expr {
	const longDoubleBits = 64
	precision := map[types.Kind]uint{types.Float: 24, types.Double: 53, types.LongDouble: longDoubleBits}[kind]
	value, _, err := big.ParseFloat(digits, 0, 4*longDoubleBits, big.ToNearestEven)
	if err != nil {
		fail(pos, "invalid floating-point literal '%s'", text)
	}
	switch kind {
	case types.Float:
		f, _ := value.Float32()
		value.SetFloat64(float64(f))
	case types.Double:
		f, _ := value.Float64()
		value.SetFloat64(f)
	default:
	}
	return &typed.FloatLit{ExprInfo: prvalue(types.Basic(kind), pos), Value: value.SetPrec(precision), Text: text}
}

func (c *checker) characterType(encoding literal.Encoding) *types.Type {
	switch encoding {
	case literal.Wide:
		return types.Basic(types.WChar)
	case literal.UTF16:
		return types.Basic(types.Char16)
	case literal.UTF32:
		return types.Basic(types.Char32)
	case literal.UTF8:
		if c.opts.Std >= 20 {
			return types.Basic(types.Char8)
		}
	default:
	}
	return types.Basic(types.Char)
}

func (c *checker) character(x *ast.Literal, text string) typed.Expr {
	ch := parsed(literal.ParseChar(text))(c.pos(x))
	t := c.characterType(ch.Encoding)
	if ch.Multi && ch.Encoding == literal.Plain {
		t = types.Basic(types.Int)
	}
	lit := &typed.IntLit{ExprInfo: prvalue(t, c.pos(x)), Value: c.target.Wrap(t, ch.Value), Text: strings.TrimSuffix(text, ch.UserSuffix)}
	if ch.UserSuffix != "" {
		return c.callSet(c.literalOperators(x, ch.UserSuffix), []typed.Expr{lit}, lit.Pos)
	}
	return lit
}

func (c *checker) pieces(x *ast.Literal) []string {
	var list []string
	for _, tok := range c.unit.Tokens[x.Begin:x.End] {
		list = append(list, tok.Text)
	}
	return list
}

func stringLit(elem *types.Type, units []uint32, pos source.Pos) *typed.StringLit {
	return &typed.StringLit{ExprInfo: lvalue(types.ArrayOf(elem.Qualified(types.Const), int64(len(units)+1)), pos), Units: units}
}

func narrowString(text string, pos source.Pos) *typed.StringLit {
	units := make([]uint32, len(text))
	for i := range len(text) {
		units[i] = uint32(text[i])
	}
	return stringLit(types.Basic(types.Char), units, pos)
}

func (c *checker) stringLiteral(x *ast.Literal) typed.Expr {
	pos, pieces := c.pos(x), c.pieces(x)
	s := parsed(literal.ParseStrings(pieces))(pos)
	lit := stringLit(c.characterType(s.Encoding), s.Units, pos)
	for _, piece := range pieces {
		lit.Pieces = append(lit.Pieces, strings.TrimSuffix(piece, s.UserSuffix))
	}
	if s.UserSuffix == "" {
		return lit
	}
	set := c.literalOperators(x, s.UserSuffix)
	if !c.hasLiteralOperator(set, func(params []*types.Type) bool { return len(params) == 2 }) {
		set.args, set.hasArgs = []writtenArg{{Arg: types.Arg{Kind: types.ValueArg}, expr: lit, pos: pos}}, true
		return c.callSet(set, nil, pos)
	}
	return c.callSet(set, []typed.Expr{lit, intLit(c.sizeType(), int64(len(s.Units)), pos)}, pos)
}

// stringText returns the text of a string literal, for a message.
func (c *checker) stringText(x *ast.Literal) string {
	var text []byte
	for _, unit := range parsed(literal.ParseStrings(c.pieces(x)))(c.pos(x)).Units {
		text = append(text, byte(min(unit, math.MaxUint8)))
	}
	return string(text)
}

func (c *checker) literalOperators(x *ast.Literal, suffix string) *overloadSet {
	name := `operator""` + suffix
	f := c.lookup(query{name: name, pos: c.pos(x)})
	if f.empty() {
		fail(c.pos(x), "no literal operator '%s' is declared", name)
	}
	return &overloadSet{ExprInfo: lvalue(overloadType, c.pos(x)), found: f, name: name, qualified: true}
}

func (c *checker) hasLiteralOperator(set *overloadSet, takes func([]*types.Type) bool) bool {
	for _, e := range set.entries {
		if f, ok := e.entity.(*types.Func); ok && takes(f.Type.Sig.Params) {
			return true
		}
	}
	return false
}

// userNumber calls the cooked, raw or template literal operator for a number ([lex.ext]).
func (c *checker) userNumber(x *ast.Literal, n literal.Number, spelled string) typed.Expr {
	pos, set := c.pos(x), c.literalOperators(x, n.UserSuffix)
	var value typed.Expr = intLit(types.Basic(types.ULongLong), int64(n.Int), pos)
	if n.Float {
		value = floatLit(types.LongDouble, n.Digits, n.Digits+"L", pos)
	}
	takes := func(kind types.Kind) bool {
		return c.hasLiteralOperator(set, func(params []*types.Type) bool { return len(params) == 1 && params[0].Kind == kind })
	}
	switch {
	case takes(typeOf(value).Kind):
		return c.callSet(set, []typed.Expr{value}, pos)
	case takes(types.Pointer):
		return c.callSet(set, []typed.Expr{narrowString(spelled, pos)}, pos)
	}
	set.hasArgs = true
	for i := range len(spelled) {
		set.args = append(set.args, writtenArg{Arg: types.Arg{Kind: types.ValueArg}, expr: intLit(types.Basic(types.Char), int64(spelled[i]), pos), pos: pos})
	}
	return c.callSet(set, nil, pos)
}
