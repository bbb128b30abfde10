// This file keeps the library's inner workings out of names and comments: default template arguments, the classes
// that containers share, and the place where an operator happens to be declared.

package naming

import (
	"slices"
	"strings"

	"unplus/internal/types"
	"unplus/lower/internal/idiom"
)

// templateOf returns the name of the library template that a is a specialization of, or "".
func templateOf(a types.Arg) string {
	if a.Kind != types.TypeArg || a.Type.Kind != types.Record {
		return ""
	}
	if c := a.Type.Class; c.Template != nil && c.Template.Library {
		return c.Name
	}
	return ""
}

// isUsualDefault reports whether a specialization of the template arg is what the template name has by default.
func isUsualDefault(name, arg string) bool {
	switch arg {
	case "allocator", "char_traits", "less", "hash", "equal_to", "default_delete":
		return name != "pair" && name != "tuple"
	case "deque":
		return name == "stack" || name == "queue"
	case "vector":
		return name == "priority_queue"
	default:
		return false
	}
}

// abbreviate returns the name and the template arguments of d as a programmer would write them.
func abbreviate(d *types.Decl) (string, []types.Arg) {
	name, args := plain(d), types.Flatten(d.Args)
	if len(args) == 0 {
		return name, args
	}
	if d.Library {
		name, args = publicForm(d.Role, name, args)
	}
	kept := args[:1:1]
	for _, a := range args[1:] {
		switch template := templateOf(a); {
		case isUsualDefault(name, template):
		case template == "greater":
			kept = append(kept, types.Arg{Kind: types.TemplateArg, Template: a.Type.Class.Template})
		default:
			kept = append(kept, a)
		}
	}
	if short, ok := strings.CutPrefix(name, "basic_"); ok && d.Library && len(kept) == 1 && kept[0].Kind == types.TypeArg {
		switch kept[0].Type.Kind {
		case types.Char:
			return short, nil
		case types.WChar:
			return "w" + short, nil
		}
	}
	return name, kept
}

// publicForm describes the library's own templates by the containers that they serve.
func publicForm(role types.Role, name string, args []types.Arg) (string, []types.Arg) {
	switch {
	case role == types.RoleTree || role == types.RoleHashTable:
		kind, elements := setOrMap(args[1])
		if unique := args[len(args)-1].Text; unique == "false" {
			kind = "multi" + kind
		}
		if role == types.RoleHashTable {
			kind = "unordered_" + kind
		}
		return kind, append(elements, args[2:len(args)-1]...)
	case role == types.RolePointerIterator:
		return iteratorWord(args[0]), []types.Arg{unqualified(args[0])}
	case role == types.RoleNodeIterator:
		kind, elements := setOrMap(args[1])
		switch args[0].Type.Class.Role {
		case types.RoleHashLink:
			kind = "unordered_" + kind
		case types.RoleListLink:
			kind, elements = "list", []types.Arg{unqualified(args[1])}
		case types.RoleForwardLink:
			kind, elements = "forward", []types.Arg{unqualified(args[1])}
		default:
		}
		if strings.HasSuffix(kind, "set") {
			return kind + "_iterator", elements
		}
		return kind + "_" + iteratorWord(args[1]), elements
	case name == "istream_iterator" || name == "ostream_iterator":
		return name, args[:1]
	default:
		return name, args
	}
}

func unqualified(a types.Arg) types.Arg { return types.Arg{Type: a.Type.Unqualified()} }

func iteratorWord(element types.Arg) string {
	if element.Type.IsConst() {
		return "const_iterator"
	}
	return "iterator"
}

// setOrMap returns the kind of associative container that has such elements, and its leading template arguments.
func setOrMap(element types.Arg) (string, []types.Arg) {
	if templateOf(element) == "pair" {
		if parts := element.Type.Class.Args; parts[0].Type.IsConst() {
			return "map", []types.Arg{unqualified(parts[0]), parts[1]}
		}
	}
	return "set", []types.Arg{unqualified(element)}
}

// engineWord returns "tree" or "table" for the base class that does the work of an associative container, else "".
func engineWord(e types.Entity) string {
	switch d := e.Declared(); {
	case d.Plays(types.RoleTree):
		return "tree"
	case d.Plays(types.RoleHashTable):
		return "table"
	default:
		return ""
	}
}

// libraryFuncName returns the name of a function of the library that is not named after its scope, or "".
func (n *Names) libraryFuncName(f *types.Func, word string) string {
	if engine := engineWord(f.Parent); engine != "" && f.Kind == types.Method && f.Special == types.NotSpecial {
		return strings.TrimSuffix(n.stem(f.Parent), engine) + word
	}
	if args := types.Flatten(f.Args); f.Name == "get" && f.Class() == nil && len(args) > 0 && args[0].Kind == types.ValueArg {
		return "std_get_" + n.argWords(args[:1])
	}
	if f.Name == "make_unique" || f.Name == "make_shared" {
		return "std_" + word + "_" + n.argWords(f.Args[:1])
	}
	if !strings.HasPrefix(word, "operator_") {
		return ""
	}
	switch c := firstClass(f); {
	case c == nil || !c.Library:
		return ""
	case c.Name == "basic_ostream" && f.Name == "operator<<":
		return "std_put"
	case c.Name == "basic_istream" && f.Name == "operator>>":
		return "std_read"
	case f.Class() == nil:
		return n.stem(c) + "__" + word
	default:
		return ""
	}
}

// firstClass returns the class of the first operand of f that has one, or nil.
func firstClass(f *types.Func) *types.Class {
	if f.HasThis() {
		return f.Class()
	}
	for _, p := range f.Type.Sig.Params {
		if t := p.NonRef(); t.Kind == types.Record {
			return t.Class
		}
	}
	return nil
}

// roughSuffixes describes the parameters of library functions of one name, less those that all of them have.
func (n *Names) roughSuffixes(group []*types.Func) []string {
	lists := make([][]string, len(group))
	for i, f := range group {
		lists[i] = n.roughOperands(f)
	}
	common := slices.Clone(lists[0])
	for _, list := range lists {
		for k := range common {
			if k >= len(list) || list[k] != common[k] {
				common[k] = ""
			}
		}
	}
	suffixes := make([]string, len(group))
	for i, list := range lists {
		var words []string
		for k, word := range list {
			if k >= len(common) || common[k] == "" {
				words = append(words, word)
			}
		}
		suffixes[i] = shorten(strings.Join(slices.Compact(words), "_"))
	}
	return suffixes
}

// roughOperands returns a word for each parameter of f, without template arguments.
func (n *Names) roughOperands(f *types.Func) []string {
	var words []string
	for i, p := range f.Type.Sig.Params {
		switch t := p.NonRef(); {
		case idiom.IsImplied(n.layout, f, i) || i == 0 && !f.HasThis() && (f.Name == "operator<<" || f.Name == "operator>>"):
		case t.Kind == types.Record && t.Class.Closure != nil:
			words = append(words, "lambda")
		case t.Kind == types.Record && t.Class.Template != nil:
			name, _ := abbreviate(&t.Class.Decl)
			words = append(words, strings.Replace(name, "const_iterator", "iterator", 1))
		default:
			words = append(words, n.typeWord(t, false))
		}
	}
	return words
}

// rvalueWord returns a word for f if it takes an rvalue reference.
func rvalueWord(f *types.Func) string {
	if slices.ContainsFunc(f.Type.Sig.Params, func(t *types.Type) bool { return t.Kind == types.RValueRef }) {
		return "rvalue"
	}
	return ""
}

// AsWritten removes the usual default arguments from the C++ names in a comment.
func AsWritten(text string) string {
	if !strings.Contains(text, "std::") {
		return text
	}
	for _, name := range [...]string{"allocator", "char_traits", "less", "equal_to", "hash", "default_delete"} {
		for from := 0; ; {
			start := strings.Index(text[from:], ", std::"+name+"<")
			if start < 0 {
				break
			}
			start += from
			from = start + 1
			if end := closingAngle(text, start); end > 0 && end < len(text) && text[end] == '>' {
				text, from = text[:start]+text[end:], start
			}
		}
	}
	return strings.NewReplacer("basic_string<char>", "string", "basic_ostream<char>", "ostream", "basic_istream<char>", "istream").Replace(text)
}

// closingAngle returns the offset after the ">" that closes the first "<" from start on, or 0.
func closingAngle(text string, start int) int {
	depth := 0
	for i := start; i < len(text); i++ {
		switch text[i] {
		case '<':
			depth++
		case '>':
			if depth--; depth == 0 {
				return i + 1
			}
		}
	}
	return 0
}
