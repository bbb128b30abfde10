// The C++ spelling of constant forms.

package consteval

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// maxSpelledParts cuts off the spelling of a large aggregate.
const maxSpelledParts = 32

// Spell returns a constant form as C++ would write it: 3, true, 'a', Color::red, &x.
func Spell(constant typed.Expr) string {
	switch e := constant.(type) {
	case *typed.IntLit:
		return spellInteger(e.Type, e.Value)
	case *typed.EnumeratorRef:
		return types.QualifiedName(e.Enumerator)
	case *typed.Folded:
		return Spell(e.Value)
	case *typed.FloatLit:
		return spellFloating(e.Value, e.Type.Kind)
	case *typed.Null:
		return "nullptr"
	case *typed.Zero:
		return spellZero(e.Type)
	case *typed.StringLit:
		return quote(e.Type.Elem.Kind, '"', e.Units)
	case *typed.Aggregate:
		return spellAggregate(e)
	case *typed.MemberAddress:
		if e.Func != nil {
			return "&" + types.QualifiedName(e.Func)
		}
		if e.Base != nil {
			return "&" + e.Base.Derived.String() + "::" + e.Base.Class.Name
		}
		return "&" + e.Fields[0].Class().String() + "::" + e.Fields[len(e.Fields)-1].Name
	default:
		return spellAddress(e)
	}
}

func spellAddress(address typed.Expr) string {
	switch e := address.(type) {
	case *typed.VarRef:
		return types.QualifiedName(e.Var)
	case *typed.FuncRef:
		return types.QualifiedName(e.Func)
	case *typed.Typeid:
		return "typeid(" + e.Of.String() + ")"
	case *typed.Materialize:
		return Spell(e.Init)
	case *typed.Convert:
		return Spell(e.X)
	case *typed.Member:
		if e.Field.Name == "" {
			return Spell(e.X)
		}
		return Spell(e.X) + "." + e.Field.Name
	case *typed.Index:
		if _, single := e.X.(*typed.AddressOf); single {
			return "(" + Spell(e.X) + ")[" + Spell(e.Index) + "]"
		}
		return Spell(e.X) + "[" + Spell(e.Index) + "]"
	case *typed.AddressOf:
		if elem, ok := e.X.(*typed.Index); ok && Key(elem.Index) == "0" {
			return Spell(elem.X)
		}
		return "&" + Spell(e.X)
	default:
		return "..."
	}
}

func spellInteger(t *types.Type, n int64) string {
	switch t.Kind {
	case types.Bool:
		return strconv.FormatBool(n != 0)
	case types.Char:
		return quote(t.Kind, '\'', []uint32{uint32(uint8(n))})
	case types.Char8, types.Char16, types.Char32, types.WChar:
		return quote(t.Kind, '\'', []uint32{uint32(n)})
	case types.ULong, types.ULongLong:
		return strconv.FormatUint(uint64(n), 10)
	case types.Enumeration:
		for _, e := range t.Enum.Enumerators {
			if e.Value == n {
				return types.QualifiedName(e)
			}
		}
		return "(" + t.Unqualified().String() + ")" + strconv.FormatInt(n, 10)
	default:
		return strconv.FormatInt(n, 10)
	}
}

func quote(kind types.Kind, mark byte, units []uint32) string {
	var b strings.Builder
	b.WriteString(map[types.Kind]string{types.Char8: "u8", types.Char16: "u", types.Char32: "U", types.WChar: "L"}[kind])
	b.WriteByte(mark)
	for _, unit := range units {
		switch {
		case unit == uint32(mark) || unit == '\\':
			b.WriteString(`\` + string(rune(unit)))
		case unit == '\n':
			b.WriteString(`\n`)
		case unit >= ' ' && unit <= '~':
			b.WriteByte(byte(unit))
		case unit <= 0xff:
			fmt.Fprintf(&b, `\%03o`, unit)
		default:
			fmt.Fprintf(&b, `\U%08x`, unit)
		}
	}
	b.WriteByte(mark)
	return b.String()
}

func spellFloating(x *big.Float, kind types.Kind) string {
	switch {
	case x == nil:
		return "NAN"
	case x.IsInf() && x.Signbit():
		return "-INFINITY"
	case x.IsInf():
		return "INFINITY"
	}
	var digits uint
	var suffix string
	switch kind {
	case types.Float:
		digits, suffix = 24, "f"
	case types.LongDouble:
		digits, suffix = extendedDigits, "L"
	default:
		digits = 53
	}
	text := new(big.Float).SetPrec(digits).Set(x).Text('g', -1)
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return text + suffix
}

func spellZero(t *types.Type) string {
	switch {
	case t.Kind == types.Record:
		return t.Class.String() + "{}"
	case t.Kind == types.Array:
		return "{}"
	case t.IsFloating():
		return spellFloating(new(big.Float), t.Kind)
	case isNumber(t):
		return spellInteger(t, 0)
	default:
		return "nullptr"
	}
}

func spellAggregate(e *typed.Aggregate) string {
	if text, ok := asString(e); ok {
		return text
	}
	var parts []string
	for _, list := range [][]typed.Expr{e.Bases, e.Elems} {
		for _, part := range list {
			if part != nil && len(parts) <= maxSpelledParts {
				parts = append(parts, Spell(part))
			}
		}
	}
	if e.Filler != nil && Key(e.Filler) != zeroKey(e.Type.Elem) {
		for i := int64(len(parts)); i < e.Type.Len && i <= maxSpelledParts; i++ {
			parts = append(parts, Spell(e.Filler))
		}
	}
	if len(parts) > maxSpelledParts {
		parts[maxSpelledParts] = "..."
	}
	text := "{" + strings.Join(parts, ", ") + "}"
	if e.Type.Kind == types.Record {
		return e.Type.Class.String() + text
	}
	return text
}

// asString spells an array of char that ends in zeros as a string literal.
func asString(e *typed.Aggregate) (string, bool) {
	if e.Type.Kind != types.Array || e.Type.Elem.Kind != types.Char || Key(e.Filler) != "0" {
		return "", false
	}
	units := make([]uint32, len(e.Elems))
	for i, elem := range e.Elems {
		if c, ok := elem.(*typed.IntLit); ok {
			units[i] = uint32(uint8(c.Value))
		}
	}
	return quote(types.Char, '"', units), true
}
