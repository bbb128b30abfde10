// This file proposes names for functions, and tells overloads apart.

package naming

import (
	"slices"
	"strings"

	"unplus/internal/types"
)

// Form tells apart the C functions that one constructor or destructor becomes. It is a part of their names.
type Form string

// The forms.
const (
	Complete  Form = "" // also that of every ordinary function
	Subobject Form = "subobject_"
	Deleting  Form = "deleting_"
)

// Func proposes the name of a form of f.
func (n *Names) Func(f *types.Func, form Form) Proposal {
	p := named(f, n.funcName(f, form))
	if f.ExternC && !f.Internal || f == n.program.Main {
		return Exact(f.Name)
	}
	p.fn = f
	return p
}

// Companion proposes the name of a function that goes with the constructor or destructor f, and has word for
// "ctor" or "dtor".
func (n *Names) Companion(f *types.Func, word string) Proposal {
	p := Generated(n.stem(f.Parent) + "__" + word)
	if f.Special == types.CopyCtor {
		p.name += "_copy"
	}
	p.fn = f
	return p
}

func (n *Names) funcName(f *types.Func, form Form) string {
	word := string(form) + n.funcWord(f)
	if f.Library {
		if name := n.libraryFuncName(f, word); name != "" {
			return name
		}
	} else if f.Template != nil && f.Kind != types.Constructor && f.Kind != types.Conversion && f.Name != "operator()" {
		word = joinWords(word, "_", n.argWords(types.Flatten(f.Args)))
	}
	return n.unreserved(n.prefix(f.Parent) + word)
}

// funcWord returns f's name without its scope, template arguments and parameters.
func (n *Names) funcWord(f *types.Func) string {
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
		return "operator_" + n.typeWord(f.Type.Sig.Result, false)
	}
	op, ok := strings.CutPrefix(f.Name, "operator")
	if !ok || op == "" || op[0] == '_' || Identifier(op[:1]) != "" || op[0] >= 0x80 {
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
	return Identifier(op)
}

// overloadSuffixes returns the least that tells apart functions of one name: their parameter types, their
// qualifiers and their template arguments.
func (n *Names) overloadSuffixes(group []*types.Func) []string {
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
		n.paramWords(f.Type.Sig, true)
		n.argWords(types.Flatten(f.Args))
	}
	if group[0].Library {
		suffixes = n.roughSuffixes(group)
		refine(func(f *types.Func, old string) string { return joinWords(old, "__", rvalueWord(f)) })
		refine(func(f *types.Func, old string) string { return joinWords(old, "__", qualifierWords(f.Type.Sig)) })
	}
	refine(func(f *types.Func, _ string) string { return n.paramWords(f.Type.Sig, false) })
	refine(func(f *types.Func, old string) string { return joinWords(old, "__", qualifierWords(f.Type.Sig)) })
	refine(func(f *types.Func, _ string) string {
		return joinWords(n.paramWords(f.Type.Sig, true), "__", qualifierWords(f.Type.Sig))
	})
	refine(func(f *types.Func, old string) string { return joinWords(old, "__", n.argWords(types.Flatten(f.Args))) })
	return suffixes
}
