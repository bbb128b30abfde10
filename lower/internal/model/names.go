package model

// This file proposes C names for C++ entities. File naming.go settles them once all are known.

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/types"
)

// maxArgsName is the most characters that a list of template arguments or parameters adds to a name.
const maxArgsName = 40

// nameSet holds names, each with the last number that was appended to it.
type nameSet map[string]int

// add returns hint or, if that is taken, hint with a number, and takes it.
func (s nameSet) add(hint string) string {
	name := hint
	for s[name] > 0 {
		s[hint]++
		name = strings.TrimSuffix(hint, "_") + "_" + strconv.Itoa(s[hint])
	}
	s[name] = 1
	return name
}

// stem returns the name of e that the names of its members and helpers begin with.
func (m *Model) stem(e types.Entity) string {
	if stem, ok := m.stems[e]; ok {
		return stem
	}
	var stem string
	switch e := e.(type) {
	case *types.Func:
		stem = m.funcName(e, Complete)
	case *types.Class, *types.Enum, *types.Typedef:
		stem = m.typeNames.add(m.unreserved(m.prefix(outsideLambdas(e)) + m.word(e)))
	default:
		stem = m.unreserved(m.prefix(e.Declared().Parent) + m.word(e))
	}
	m.stems[e] = stem
	return stem
}

// outsideLambdas returns the scope of e or, if that is the body of a lambda, the function around that.
func outsideLambdas(e types.Entity) types.Entity {
	parent := e.Declared().Parent
	if f, ok := parent.(*types.Func); ok && isLambda(f) {
		return outsideLambdas(f.Class())
	}
	return parent
}

func isLambda(f *types.Func) bool { return f.Class() != nil && f.Class().Closure != nil }

// prefix returns what the names of scope's members begin with.
func (m *Model) prefix(scope types.Entity) string {
	switch s := scope.(type) {
	case nil:
		return ""
	case *types.Namespace:
		switch {
		case s.Plays(types.RoleRuntime):
			return "cxx_"
		case s.Name == "" || s.Inline || s.Library && plain(&s.Decl) != s.Name:
			return m.prefix(s.Parent)
		case s.Name == "std":
			return "std_"
		}
		if m.standsOut(s) {
			return s.Name + "__"
		}
		return m.prefix(s.Parent) + s.Name + "__"
	case *types.Enum:
		if !s.Scoped {
			return m.prefix(s.Parent)
		}
	}
	return m.stem(scope) + "__"
}

// standsOut reports whether the name of the user's namespace s is enough without those around it.
func (m *Model) standsOut(s *types.Namespace) bool {
	if s.Library || s.Parent.Declared().Parent == nil || m.exportsAll() {
		return false
	}
	if m.namespaces == nil {
		m.namespaces = map[string]types.Entity{}
		for _, e := range m.program.Decls {
			for scope := e.Declared().Parent; scope != nil; scope = scope.Declared().Parent {
				name := scope.Declared().Name
				if known, seen := m.namespaces[name]; !seen {
					m.namespaces[name] = scope
				} else if known != scope {
					m.namespaces[name] = nil
				}
			}
		}
	}
	return m.namespaces[s.Name] == types.Entity(s)
}

// plain returns the name of an entity without the underscores that keep the library's out of the user's way.
func plain(d *types.Decl) string {
	if name := strings.TrimLeft(d.Name, "_"); d.Library && name != "" && (name[0] < '0' || name[0] > '9') {
		return name
	}
	return d.Name
}

// word returns e's name without its scope.
func (m *Model) word(e types.Entity) string {
	d := e.Declared()
	if d.Template == nil {
		return cmp.Or(plain(d), unnamedWord(e))
	}
	name, args := abbreviate(d)
	return joinWords(joinWords(name, "_", m.argWords(args)), "__", engineWord(e))
}

// NameClosure proposes to call the class of a lambda after the variable that holds it.
func (m *Model) NameClosure(c *types.Class, name string) {
	if _, named := m.stems[c]; !named {
		m.stems[c] = m.typeNames.add(m.unreserved(m.prefix(outsideLambdas(c)) + name))
	}
}

func unnamedWord(e types.Entity) string {
	switch e := e.(type) {
	case *types.Class:
		if e.Closure != nil {
			return "lambda"
		}
		if e.TypedefName != "" {
			return e.TypedefName
		}
		if e.IsUnion() {
			return "unnamed_union"
		}
		return "unnamed_struct"
	case *types.Enum:
		if e.TypedefName != "" {
			return e.TypedefName
		}
	}
	return "unnamed"
}

func (m *Model) argWords(args []types.Arg) string {
	var words []string
	for _, a := range args[:min(len(args), maxArgsName)] {
		switch {
		case a.Kind == types.ValueArg:
			words = append(words, identifier(strings.Replace(a.Text, "-", "minus", 1)))
		case a.Template != nil:
			words = append(words, plain(&a.Template.Decl))
		case a.Type != nil && a.Type.Kind == types.Function:
			words = append(words, joinWords(m.typeWord(a.Type.Sig.Result, false), "_", m.paramWords(a.Type.Sig, false)))
		case a.Type != nil:
			words = append(words, m.typeWord(a.Type, true))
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

// identifier turns text into the rest of an identifier.
func identifier(text string) string {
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
func (m *Model) typeWord(t *types.Type, exact bool) string {
	var word string
	switch t.Kind {
	case types.Pointer:
		if t.Elem.Kind == types.Function {
			return "fn"
		}
		return m.typeWord(t.Elem, exact) + "_ptr"
	case types.LValueRef, types.RValueRef:
		word = m.typeWord(t.Elem, exact)
		if t.Kind == types.RValueRef {
			return word + "_rref"
		}
		if exact {
			word += "_ref"
		}
		return word
	case types.MemberPointer:
		return m.typeWord(t.Owner, false) + "_member"
	case types.Array:
		return m.typeWord(t.Elem, exact) + "_array"
	case types.Function:
		return "fn"
	case types.Record:
		word = m.shortName(t.Class)
	case types.Enumeration:
		word = m.shortName(t.Enum)
	case types.NullPtr:
		word = "nullptr"
	default:
		word = t.Unqualified().String()
		for _, short := range [...][2]string{{"unsigned ", "u"}, {"signed ", "s"}, {"long long", "llong"}, {" ", "_"}} {
			word = strings.ReplaceAll(word, short[0], short[1])
		}
	}
	if exact && t.Quals != 0 {
		return identifier(t.Quals.String()) + "_" + word
	}
	return word
}

// shortName returns the stem of a type without its namespaces.
func (m *Model) shortName(e types.Entity) string {
	if word := engineWord(e); word != "" {
		return word
	}
	scope := e.Declared().Parent
	for scope != nil {
		if _, ok := scope.(*types.Namespace); ok {
			break
		}
		scope = scope.Declared().Parent
	}
	short := strings.TrimPrefix(m.stem(e), m.prefix(scope))
	return strings.ReplaceAll(short, "__", "_")
}

func (m *Model) funcName(f *types.Func, v Variant) string {
	word := m.funcWord(f)
	switch v {
	case Base:
		word = "subobject_" + word
	case Deleting:
		word = "deleting_" + word
	case Complete:
	}
	if f.Library {
		if name := m.libraryFuncName(f, word); name != "" {
			return name
		}
	} else if f.Template != nil && f.Kind != types.Constructor && f.Kind != types.Conversion && f.Name != "operator()" {
		word = joinWords(word, "_", m.argWords(types.Flatten(f.Args)))
	}
	return m.unreserved(m.prefix(f.Parent) + word)
}

// funcWord returns f's name without its scope, template arguments and parameters.
func (m *Model) funcWord(f *types.Func) string {
	switch {
	case f.Special == types.CopyCtor:
		return "copy_ctor"
	case f.Special == types.MoveCtor:
		return "move_ctor"
	case f.Special == types.CopyAssign:
		return "copy_assign"
	case f.Special == types.MoveAssign:
		return "move_assign"
	case f.Kind == types.Constructor:
		return "ctor"
	case f.Kind == types.Destructor:
		return "dtor"
	case f.Kind == types.Conversion:
		return "operator_" + m.typeWord(f.Type.Sig.Result, false)
	}
	op, ok := strings.CutPrefix(f.Name, "operator")
	if !ok || op == "" || op[0] == '_' || identifier(op[:1]) != "" || op[0] >= 0x80 {
		return plain(&f.Decl)
	}
	op = strings.ReplaceAll(op, " ", "")
	if op == "()" && isLambda(f) {
		return "call"
	}
	operands := len(f.Type.Sig.Params)
	if f.HasThis() {
		operands++
	}
	return "operator_" + operatorWord(op, operands)
}

func operatorWord(op string, operands int) string {
	const (
		binary = " + add - sub * mul / div % mod ^ xor & bitand | bitor << shl >> shr "
		unary  = " + plus - neg * deref & address ++ inc -- dec "
		others = " ~ compl ! not = assign == eq != ne < lt > gt <= le >= ge <=> compare && and || or ++ post_inc" +
			" -- post_dec , comma -> arrow ->* arrow_star () call [] index new[] new_array delete[] delete_array "
	)
	find := func(table, op string) string {
		_, rest, _ := strings.Cut(table, " "+op+" ")
		word, _, _ := strings.Cut(rest, " ")
		return word
	}
	if word := find(unary, op); word != "" && operands == 1 {
		return word
	}
	if word := find(binary+others, op); word != "" {
		return word
	}
	if word := find(binary, strings.TrimSuffix(op, "=")); word != "" {
		return word + "_assign"
	}
	return identifier(op)
}

// overloadSuffixes returns the least that tells apart functions of one name: their parameter types, their
// qualifiers and their template arguments.
func (m *Model) overloadSuffixes(group []*types.Func) []string {
	suffixes := make([]string, len(group))
	refine := func(describe func(f *types.Func, old string) string) {
		rivals := map[string][]int{}
		for i, suffix := range suffixes {
			rivals[suffix] = append(rivals[suffix], i)
		}
		for old, same := range rivals {
			if len(same) < 2 {
				continue
			}
			better := make([]string, len(same))
			for k, i := range same {
				better[k] = describe(group[i], old)
			}
			if slices.ContainsFunc(better, func(s string) bool { return s != better[0] }) {
				for k, i := range same {
					suffixes[i] = better[k]
				}
			}
		}
	}
	for _, f := range group { // stems are numbered as they are made, so not in the order of a map
		m.paramWords(f.Type.Sig, true)
		m.argWords(types.Flatten(f.Args))
	}
	if group[0].Library {
		suffixes = m.roughSuffixes(group)
		refine(func(f *types.Func, old string) string { return joinWords(old, "__", rvalueWord(f)) })
		refine(func(f *types.Func, old string) string { return joinWords(old, "__", qualifierWords(f.Type.Sig)) })
	}
	refine(func(f *types.Func, _ string) string { return m.paramWords(f.Type.Sig, false) })
	refine(func(f *types.Func, old string) string { return joinWords(old, "__", qualifierWords(f.Type.Sig)) })
	refine(func(f *types.Func, _ string) string {
		return joinWords(m.paramWords(f.Type.Sig, true), "__", qualifierWords(f.Type.Sig))
	})
	refine(func(f *types.Func, old string) string { return joinWords(old, "__", m.argWords(types.Flatten(f.Args))) })
	return suffixes
}

func (m *Model) paramWords(sig *types.Signature, exact bool) string {
	var words []string
	for _, p := range sig.Params {
		words = append(words, m.typeWord(p, exact))
	}
	if sig.Variadic {
		words = append(words, "etc")
	}
	return shorten(strings.Join(words, "_"))
}

func qualifierWords(sig *types.Signature) string {
	return joinWords(identifier(sig.Quals.String()), "_", [...]string{"", "lvalue", "rvalue"}[sig.Ref])
}
