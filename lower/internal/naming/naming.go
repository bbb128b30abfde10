// Package naming chooses every name in the C: of the program's entities, of what lowering generates for them, of
// members, and of locals.
//
// A name at file scope is first a Proposal. Settle makes it final once it is known what is emitted and which headers
// are included. Members are named at once, and the locals of a function when it is finished.
//
// Names that would be the same are numbered as they are asked for, so the order of the calls shows in the C.
package naming

import (
	"strconv"
	"strings"

	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
	runtimec "unplus/runtime_c"
)

// Options are what names depend on besides the program.
type Options struct {
	Macros map[string]bool // of the system's headers
	// ExportsAll says that other C++ may be linked with the C, so a name must not depend on what this part lacks.
	ExportsAll bool
}

// Names holds the names of one C file.
type Names struct {
	program *typed.Program
	layout  *layout.Model
	options Options

	stems      map[types.Entity]string
	typeNames  Set
	namespaces map[string]types.Entity // the only scope with each name, or nil
	members    map[*types.Class]*members
	labels     map[*types.Class][]string // of the subobjects of a complete object
	globals    []*global
}

// New returns the names for p, of which none is taken yet.
func New(p *typed.Program, l *layout.Model, o Options) *Names {
	return &Names{
		program:   p,
		layout:    l,
		options:   o,
		stems:     map[types.Entity]string{},
		typeNames: Set{},
		members:   map[*types.Class]*members{},
		labels:    map[*types.Class][]string{},
	}
}

// Set holds names, each with the last number that was appended to it.
type Set map[string]int

// Add returns hint or, if that is taken, hint with a number, and takes it.
func (s Set) Add(hint string) string {
	name := hint
	for s[name] > 0 {
		s[hint]++
		name = strings.TrimSuffix(hint, "_") + "_" + strconv.Itoa(s[hint])
	}
	s[name] = 1
	return name
}

// Reserved reports whether name is a keyword of C or a macro of its headers, so that nothing may have it.
func (n *Names) Reserved(name string) bool {
	if n.options.Macros[name] {
		return true
	}
	if len(name) > 1 && name[0] == '_' {
		return strings.Contains(" _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn"+
			" _Static_assert _Thread_local _IOFBF _IOLBF _IONBF ", " "+name+" ")
	}
	return name == "restrict" || name == "typeof" || name == "typeof_unqual" || runtimec.LookupCName(name).IsMacro()
}

func (n *Names) unreserved(name string) string {
	if n.Reserved(name) {
		return name + "_"
	}
	return name
}
