// Literals: as spelled where C reads them the same way, else by value.

package lower

import (
	"fmt"
	"math"
	"strconv"
	"strings"
	"unicode/utf8"

	"unplus/internal/ctree"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/naming"
)

// maxStringLength is the longest string literal that every C compiler accepts.
const maxStringLength = 4095

func lit(text string) ctree.Expr { return &ctree.Lit{Text: text} }

func (f *function) intLiteral(x *typed.IntLit) ctree.Expr {
	text := x.Text
	switch {
	case text == "" || x.Type.Kind == types.Bool || x.Type.Kind == types.Enumeration:
	case isDigit(text[0]):
		return f.number(x)
	case strings.HasSuffix(text, "'"):
		text = strings.TrimPrefix(text, "u8")
		prefix, body, _ := strings.Cut(text[:len(text)-1], "'")
		isOneByte := x.Type.Kind == types.Char || x.Type.Kind == types.Char8 && x.Value < utf8.RuneSelf
		if (isOneByte || prefix != "" && x.Type.Kind != types.Int && f.hasLiterals(x.Type)) && ctree.IsPortable(body) {
			return lit(text)
		}
	}
	return f.integer(x.Value, x.Type)
}

// hasLiterals reports whether the C has literals of a character type. C99 lacks those with u and U.
func (f *function) hasLiterals(t *types.Type) bool {
	return f.dialect.HasUnicodeLiterals() || t.Kind != types.Char16 && t.Kind != types.Char32
}

// number spells an integer literal without what C11 lacks: separators, binary digits and the suffix z.
func (f *function) number(x *typed.IntLit) ctree.Expr {
	text := strings.ReplaceAll(x.Text, "'", "")
	switch {
	case strings.HasPrefix(text, "0b") || strings.HasPrefix(text, "0B"):
		return lit(fmt.Sprintf("0x%X%s", uint64(x.Value), integerSuffix(x.Type.Kind)))
	case strings.ContainsAny(text, "zZ") || x.Value < 0 && !strings.ContainsAny(text, "uUxX"):
		return f.integer(x.Value, x.Type)
	default:
		return lit(text)
	}
}

func integerSuffix(k types.Kind) string {
	switch k {
	case types.UInt:
		return "u"
	case types.Long:
		return "L"
	case types.ULong:
		return "UL"
	case types.LongLong:
		return "LL"
	case types.ULongLong:
		return "ULL"
	default:
		return ""
	}
}

// integer returns a constant with a value of type t.
func (f *function) integer(value int64, t *types.Type) ctree.Expr {
	target := f.layout.Target
	switch {
	case t.Kind == types.Bool:
		return boolean(value != 0)
	case t.Kind == types.Enumeration:
		if e := enumeratorOf(t, value); e != nil {
			return f.model.Enumerator(e)
		}
		return ctree.CastTo(f.model.Type(t.Unqualified()), f.integer(value, t.Underlying()))
	case t.Kind == types.Char && value >= ' ' && value <= '~':
		return lit(strconv.QuoteRune(rune(value)))
	}
	kind := promoted(f.kindOf(t))
	suffix := integerSuffix(kind)
	switch least := int64(-1) << (target.Bits(types.Basic(kind)) - 1); {
	case !target.Signed(t):
		return lit(strconv.FormatUint(uint64(value), 10) + suffix)
	case value == least:
		return ctree.Op(lit(strconv.FormatInt(value+1, 10)+suffix), "-", ctree.Int(1))
	default:
		return lit(strconv.FormatInt(value, 10) + suffix)
	}
}

func enumeratorOf(t *types.Type, value int64) *types.Enumerator {
	for _, e := range t.Enum.Enumerators {
		if e.Value == value {
			return e
		}
	}
	return nil
}

func floatSuffix(t *types.Type) string {
	switch t.Kind {
	case types.Float:
		return "f"
	case types.LongDouble:
		return "L"
	default:
		return ""
	}
}

func (f *function) floatLiteral(x *typed.FloatLit) ctree.Expr {
	switch {
	case x.Text != "" && (isDigit(x.Text[0]) || x.Text[0] == '.'):
		return lit(strings.ReplaceAll(x.Text, "'", ""))
	case x.Value == nil:
		return f.floatMacro("NAN", x.Type)
	case x.Value.IsInf() && x.Value.Signbit():
		return &ctree.Unary{Op: "-", X: f.floatMacro("INFINITY", x.Type)}
	case x.Value.IsInf():
		return f.floatMacro("INFINITY", x.Type)
	}
	var text string
	if value, _ := x.Value.Float64(); x.Type.Kind == types.LongDouble {
		text = x.Value.Text('g', 21) // enough digits for 64 bits
	} else {
		text = shortFloat(value, int(8*f.layout.Sizeof(x.Type)))
	}
	if !strings.ContainsAny(text, ".e") {
		text += ".0"
	}
	return lit(text + floatSuffix(x.Type))
}

func shortFloat(value float64, bits int) string {
	if size := math.Abs(value); size >= 1e-4 && size < 1e15 {
		return strconv.FormatFloat(value, 'f', -1, bits)
	}
	return strconv.FormatFloat(value, 'g', -1, bits)
}

// floatMacro returns a macro of <math.h>, which is a float, as a t.
func (f *function) floatMacro(name string, t *types.Type) ctree.Expr {
	if t.Kind == types.Float {
		return ctree.Lib(name, "math.h")
	}
	return ctree.CastTo(f.model.Type(t.Unqualified()), ctree.Lib(name, "math.h"))
}

func stringPrefix(character *types.Type) string {
	switch character.Kind {
	case types.WChar:
		return "L"
	case types.Char16:
		return "u"
	case types.Char32:
		return "U"
	default:
		return ""
	}
}

// stringInitializer returns the initializer of a character array.
func (f *function) stringInitializer(x *typed.StringLit) ctree.Expr {
	if len(x.Units) <= maxStringLength/int(f.layout.Sizeof(x.Type.Elem)) && f.hasLiterals(x.Type.Elem) {
		return ctree.StringOf(x.Pieces, x.Units, stringPrefix(x.Type.Elem))
	}
	elem := x.Type.Elem.Unqualified()
	braces := &ctree.Init{Elems: make([]ctree.Expr, len(x.Units))}
	for i, unit := range x.Units {
		braces.Elems[i] = f.integer(f.layout.Target.Wrap(elem, int64(unit)), elem)
	}
	return braces
}

// stringObject returns an array that holds x. A string that cannot be a literal gets a variable, and so does one that
// is written in several places.
func (f *function) stringObject(x *typed.StringLit) ctree.Expr {
	if sym := f.stringArrays[x]; sym != nil {
		return sym
	}
	init := f.stringInitializer(x)
	_, isLiteral := init.(*ctree.String)
	var name, note string
	switch {
	case !f.hasLiterals(x.Type.Elem):
		name, note = "unicode_string", "C99 has no Unicode literals."
	case !isLiteral:
		name, note = "long_string", "Too long for a string literal."
	case f.facts.IsRepeated(x):
		name, note = "shared_string", "Several constants point into this one string."
	default:
		return init
	}
	sym := f.file.NewGlobal(naming.Generated(name))
	f.stringArrays[x] = sym
	t := types.ArrayOf(x.Type.Elem.Unqualified(), int64(len(x.Units))+1)
	var owner types.Entity
	if f.work.Func != nil {
		owner = f.work.Func
	}
	f.file.Define(owner, note, &ctree.Var{Storage: "static", Sym: sym, Type: f.model.Type(t), Init: init})
	return sym
}

// stringPlace returns the lvalue of a string literal. C11 has no literal of char8_t.
func (f *function) stringPlace(x *typed.StringLit) ctree.Expr {
	if x.Type.Elem.Kind == types.Char8 {
		return ctree.Deref(ctree.CastTo(f.pointerType(x.Type), f.stringObject(x)))
	}
	return f.stringObject(x)
}

func isDigit(c byte) bool { return c >= '0' && c <= '9' }
