// This file describes types, template arguments and parameters in words that can be part of a name.

package naming

import (
	"strings"

	"unplus/internal/types"
)

// maxArgsName is the most characters that a list of template arguments or parameters adds to a name.
const maxArgsName = 40

func (n *Names) argWords(args []types.Arg) string {
	var words []string
	for _, a := range args[:min(len(args), maxArgsName)] {
		switch {
		case a.Kind == types.ValueArg:
			words = append(words, Identifier(strings.Replace(a.Text, "-", "minus", 1)))
		case a.Template != nil:
			words = append(words, plain(&a.Template.Decl))
		case a.Type != nil && a.Type.Kind == types.Function:
			words = append(words, joinWords(n.typeWord(a.Type.Sig.Result, false), "_", n.paramWords(a.Type.Sig, false)))
		case a.Type != nil:
			words = append(words, n.typeWord(a.Type, true))
		}
	}
	return shorten(strings.Join(words, "_"))
}

// shorten cuts a list of words at the end of a word.
func shorten(words string) string {
	if len(words) <= maxArgsName {
		return words
	}
	if end := strings.LastIndexByte(words[:maxArgsName+1], '_'); end > 0 {
		return strings.TrimRight(words[:end], "_")
	}
	first, _, _ := strings.Cut(words, "_")
	return first
}

// Identifier turns text into the rest of an identifier.
func Identifier(text string) string {
	return strings.Join(strings.FieldsFunc(text, func(r rune) bool {
		return r < 0x80 && (r < '0' || r > '9') && (r < 'a' || r > 'z') && (r < 'A' || r > 'Z')
	}), "_")
}

func joinWords(a, separator, b string) string {
	if a == "" || b == "" {
		return a + b
	}
	return a + separator + b
}

// typeWord describes t in a name. Unless exact, it leaves out references and qualifiers.
func (n *Names) typeWord(t *types.Type, exact bool) string {
	var word string
	switch t.Kind {
	case types.Pointer:
		if t.Elem.Kind == types.Function {
			return "fn"
		}
		return n.typeWord(t.Elem, exact) + "_ptr"
	case types.LValueRef, types.RValueRef:
		word = n.typeWord(t.Elem, exact)
		if t.Kind == types.RValueRef {
			return word + "_rref"
		}
		if exact {
			word += "_ref"
		}
		return word
	case types.MemberPointer:
		return n.typeWord(t.Owner, false) + "_member"
	case types.Array:
		return n.typeWord(t.Elem, exact) + "_array"
	case types.Function:
		return "fn"
	case types.Record:
		word = n.ShortName(t.Class)
	case types.Enumeration:
		word = n.ShortName(t.Enum)
	case types.NullPtr:
		word = "nullptr"
	default:
		word = t.Unqualified().String()
		for _, short := range [...][2]string{{"unsigned ", "u"}, {"signed ", "s"}, {"long long", "llong"}, {" ", "_"}} {
			word = strings.ReplaceAll(word, short[0], short[1])
		}
	}
	if exact && t.Quals != 0 {
		return Identifier(t.Quals.String()) + "_" + word
	}
	return word
}

func (n *Names) paramWords(sig *types.Signature, exact bool) string {
	var words []string
	for _, p := range sig.Params {
		words = append(words, n.typeWord(p, exact))
	}
	if sig.Variadic {
		words = append(words, "etc")
	}
	return shorten(strings.Join(words, "_"))
}

func qualifierWords(sig *types.Signature) string {
	return joinWords(Identifier(sig.Quals.String()), "_", [...]string{"", "lvalue", "rvalue"}[sig.Ref])
}
