package types

import (
	"strconv"
	"strings"
)

var basicNames = [...]string{
	Void: "void", Bool: "bool", Char: "char", SChar: "signed char", UChar: "unsigned char",
	Char8: "char8_t", Char16: "char16_t", Char32: "char32_t", WChar: "wchar_t",
	Short: "short", UShort: "unsigned short", Int: "int", UInt: "unsigned int",
	Long: "long", ULong: "unsigned long", LongLong: "long long", ULongLong: "unsigned long long",
	Float: "float", Double: "double", LongDouble: "long double", NullPtr: "std::nullptr_t", VaList: "va_list",
}

// maxSpelling cuts off the spelling of types whose arguments double at every level.
const maxSpelling = 400

func (q Quals) String() string {
	return [...]string{"", "const", "volatile", "const volatile"}[q]
}

func (a Access) String() string { return [...]string{"public", "protected", "private"}[a] }

func (k ClassKey) String() string { return [...]string{"struct", "class", "union"}[k] }

// String spells t in C++, without typedefs.
func (t *Type) String() string { return t.Declaring("") }

// Declaring spells a declaration of name with type t in C++.
func (t *Type) Declaring(name string) string { return new(speller).declare(t, name) }

// QualifiedName spells e's name with its namespaces, classes and template arguments.
func QualifiedName(e Entity) string { return new(speller).name(e) }

// FormatArgs spells a template argument list with its angle brackets.
func FormatArgs(args []Arg) string { return new(speller).args(args) }

// String spells f's declaration.
func (f *Func) String() string {
	s := new(speller)
	if f.Kind == Constructor || f.Kind == Destructor || f.Kind == Conversion {
		return s.name(f) + s.signature(f.Type.Sig)
	}
	return s.declare(f.Type, s.name(f))
}

func (c *Class) String() string { return QualifiedName(c) }

// String spells the classes on p, from the most derived: "Bottom -> Left -> Top".
func (p Path) String() string {
	if len(p) == 0 {
		return ""
	}
	names := []string{p[0].Derived.String()}
	for _, b := range p {
		names = append(names, b.Class.String())
	}
	return strings.Join(names, " -> ")
}

// speller counts the arguments that it has spelled.
type speller struct{ spelled int }

func (s *speller) declare(t *Type, inner string) string {
	switch t.Kind {
	case Pointer:
		return s.indirect(t, "*", inner)
	case LValueRef:
		return s.indirect(t, "&", inner)
	case RValueRef:
		return s.indirect(t, "&&", inner)
	case MemberPointer:
		return s.indirect(t, s.declare(t.Owner, "")+"::*", inner)
	case Array:
		bound := ""
		if t.Pattern != nil {
			bound = s.declare(t.Bound, "")
		} else if t.Len >= 0 {
			bound = strconv.FormatInt(t.Len, 10)
		}
		return s.declare(t.Elem, inner+"["+bound+"]")
	case Function:
		return s.declare(t.Sig.Result, inner+s.signature(t.Sig))
	case Expansion:
		return s.declare(t.Elem, inner) + "..."
	default:
		return spaced(spaced(t.Quals.String(), s.specifier(t)), inner)
	}
}

func (s *speller) indirect(t *Type, op, inner string) string {
	inner = op + spaced(t.Quals.String(), inner)
	if t.Elem.Kind == Array || t.Elem.Kind == Function {
		inner = "(" + inner + ")"
	}
	return s.declare(t.Elem, inner)
}

func (s *speller) specifier(t *Type) string {
	switch t.Kind {
	case Record:
		return s.name(t.Class)
	case Enumeration:
		return s.name(t.Enum)
	case Auto:
		return "auto"
	case DecltypeAuto:
		return "decltype(auto)"
	case Parameter:
		return t.Param.Name
	case Specialization:
		if t.Template == nil {
			return t.Param.Name + s.args(t.Args)
		}
		return s.name(t.Template) + s.args(t.Args)
	case Dependent:
		return s.term(t)
	default:
		return basicNames[t.Kind]
	}
}

func (s *speller) term(t *Type) string {
	switch term := t.Term; {
	case t.Origin != nil:
		return t.Origin.String()
	case term.Op == MemberTerm:
		text := "typename " + strings.TrimPrefix(s.declare(t.Operands[0].Type, ""), "typename ") + "::" + term.Name
		if len(t.Operands) > 1 {
			text += s.args(t.Operands[1:])
		}
		return text
	case term.Op == TemplateTerm:
		return s.name(term.Entity) + s.args(t.Operands)
	case term.Op == BuiltinTerm:
		return term.Name + "(" + s.declare(t.Operands[0].Type, "") + ")"
	default:
		return term.Name
	}
}

func (s *speller) signature(sig *Signature) string {
	params := make([]string, 0, len(sig.Params)+1)
	for _, p := range sig.Params {
		params = append(params, s.declare(p, ""))
	}
	if sig.Variadic {
		params = append(params, "...")
	}
	text := spaced("("+strings.Join(params, ", ")+")", sig.Quals.String())
	text = spaced(text, [...]string{"", "&", "&&"}[sig.Ref])
	if sig.Noexcept {
		text += " noexcept"
	}
	return text
}

func (s *speller) name(e Entity) string {
	d := e.Declared()
	name := d.Name
	if name == "" {
		name = unnamed(e)
	}
	if d.Template != nil {
		name += s.args(d.Args)
	}
	parent := d.Parent
	if enum, ok := parent.(*Enum); ok && !enum.Scoped {
		parent = enum.Parent
	}
	if _, local := parent.(*Func); local || parent == nil || parent.Declared().Parent == nil {
		return name
	}
	return s.name(parent) + "::" + name
}

func unnamed(e Entity) string {
	switch e := e.(type) {
	case *Namespace:
		return "{anonymous}"
	case *Class:
		if e.Closure != nil {
			return "<lambda>"
		}
		if e.TypedefName != "" {
			return e.TypedefName
		}
		return "<unnamed " + e.Key.String() + ">"
	case *Enum:
		if e.TypedefName != "" {
			return e.TypedefName
		}
	}
	return "<unnamed>"
}

func (s *speller) args(args []Arg) string {
	var parts []string
	for _, a := range Flatten(args) {
		if s.spelled++; s.spelled > maxSpelling {
			parts = append(parts, "...")
			break
		}
		switch {
		case a.Value != nil:
			parts = append(parts, a.Text)
		case a.Template != nil:
			parts = append(parts, s.name(a.Template))
		default:
			parts = append(parts, s.declare(a.Type, ""))
		}
	}
	return "<" + strings.Join(parts, ", ") + ">"
}

func spaced(a, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + " " + b
}
