package model

// This file settles the global names once it is known what is emitted and which headers are included.
// A name stays as proposed unless it is an overload's or is taken; a changed name is never a local's.

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
	runtimec "unplus/runtime_c"
)

// compilerCalls are the functions that C compilers call on their own, which no function of ours may stand in for.
const compilerCalls = "memcpy memmove memset memcmp strlen strcpy stpcpy strchr puts putchar fputs fputc fwrite " +
	"malloc calloc free abort sincos sincosf sincosl sqrt main"

// claim is the strength of a global's right to the proposed name.
type claim uint8

const (
	exactClaim     claim = iota // other code knows the name
	sourceClaim                 // the user wrote the name
	generatedClaim              // we made it up
)

// global is a name at file scope.
type global struct {
	sym   *ctree.Symbol
	claim claim
	fn    *types.Func
	// If base is set, the name is whatever base's turns out to be, followed by suffix.
	base   *ctree.Symbol
	suffix string
}

func claimOf(e types.Entity, name string) claim {
	if d := e.Declared(); d.Name == name && !d.Library {
		return sourceClaim
	}
	return generatedClaim
}

func (m *Model) newSymbol(d *def, hint string) *ctree.Symbol {
	sym := &ctree.Symbol{Name: hint, Owner: d}
	m.globals = append(m.globals, &global{sym: sym, claim: generatedClaim})
	return sym
}

// lastGlobal returns the name that was proposed last.
func (m *Model) lastGlobal() *global { return m.globals[len(m.globals)-1] }

// newThunk adds a function that is named after the function that it leads to.
func (m *Model) newThunk(owner types.Entity, target *ctree.Symbol, suffix string) *def {
	d := m.newDef(funcDef, rankThunk, owner, target.Name+suffix)
	m.lastGlobal().base, m.lastGlobal().suffix = target, suffix
	return d
}

// NewCompanion returns the name of a function that goes with the constructor or destructor f, and has word for
// "ctor" or "dtor". The client will Define it.
func (m *Model) NewCompanion(f *types.Func, word string) *ctree.Symbol {
	name := m.stem(f.Parent) + "__" + word
	if f.Special == types.CopyCtor {
		name += "_copy"
	}
	d := m.newDef(funcDef, rankStructor, f, name)
	m.lastGlobal().fn = f
	return d.sym
}

// Reserved reports whether name is a keyword of C or a macro of its headers, so that nothing may have it.
func (m *Model) Reserved(name string) bool {
	if m.options.System.Macros[name] {
		return true
	}
	if len(name) > 1 && name[0] == '_' {
		return strings.Contains(" _Alignas _Alignof _Atomic _Bool _Complex _Generic _Imaginary _Noreturn"+
			" _Static_assert _Thread_local _IOFBF _IOLBF _IONBF ", " "+name+" ")
	}
	return name == "restrict" || name == "typeof" || name == "typeof_unqual" || runtimec.LookupCName(name).IsMacro()
}

func (m *Model) unreserved(name string) string {
	if m.Reserved(name) {
		return name + "_"
	}
	return name
}

// settleNames gives each emitted global its final name.
func (m *Model) settleNames(found *findings) {
	taken := make(nameSet, len(m.globals))
	for name := range strings.FieldsSeq(compilerCalls) {
		taken[name] = 1
	}
	emitted := make([]*global, 0, len(m.globals))
	for _, g := range m.globals {
		if defOf(g.sym).reached {
			emitted = append(emitted, g)
		}
	}
	wanted := m.tellOverloadsApart(emitted, found)
	for strength := exactClaim; strength <= generatedClaim; strength++ {
		for i, g := range emitted {
			if g.claim != strength {
				continue
			}
			if g.base != nil {
				wanted[i] = g.base.Name + g.suffix
			}
			m.settle(g, wanted[i], taken, found)
		}
	}
}

func (m *Model) settle(g *global, name string, taken nameSet, found *findings) {
	if g.claim == exactClaim {
		taken[name] = 1
		return
	}
	// What is defined with external linkage would stand in for the C library's even without its header.
	d := defOf(g.sym)
	if found.provides(name) || d.kind == varDef && !d.referenced && runtimec.LookupCName(name).Known() ||
		d.kind == funcDef && !d.external && isCompilerBuiltin(name) {
		name += "_"
	}
	final := taken.add(name)
	for final != g.sym.Name && (found.locals[final] || m.Reserved(final) || found.provides(final)) {
		final = taken.add(name)
	}
	g.sym.Name = final
}

// isCompilerBuiltin reports whether gcc knows a function of that name without a header, and warns of any other type.
func isCompilerBuiltin(name string) bool {
	known := runtimec.LookupCName(name)
	return known.Known() && (slices.ContainsFunc([]string{"math.h", "string.h", "ctype.h"}, known.StrictlyDeclaredIn) ||
		strings.Contains(" abs labs llabs exit realloc printf sprintf snprintf scanf sscanf putc ", " "+name+" "))
}

// tellOverloadsApart returns the name that each global wants.
func (m *Model) tellOverloadsApart(globals []*global, found *findings) []string {
	wanted, groups := make([]string, len(globals)), make(map[string][]int, len(globals)/2)
	for i, g := range globals {
		wanted[i] = g.sym.Name
		if g.fn != nil && g.claim != exactClaim {
			groups[g.sym.Name] = append(groups[g.sym.Name], i)
		}
	}
	for i, g := range globals {
		group := groups[g.sym.Name]
		switch {
		case len(group) == 0 || group[0] != i:
		case len(group) > 1:
			funcs := make([]*types.Func, len(group))
			for k, j := range group {
				funcs[k] = globals[j].fn
			}
			for k, suffix := range m.overloadSuffixes(funcs) {
				if suffix != "" {
					wanted[group[k]], globals[group[k]].claim = g.sym.Name+"__"+suffix, generatedClaim
				}
			}
		case g.fn.Overloaded && found.provides(g.sym.Name):
			wanted[i] = joinWords(g.sym.Name, "__", m.paramWords(g.fn.Type.Sig, false))
		}
	}
	return wanted
}

// provides reports whether an included header may declare name.
func (f *findings) provides(name string) bool {
	return f.provided[name] || f.system.Names[name] || f.anyHeader(name, runtimec.CName.DeclaredIn)
}

// declares reports whether an included header declares name whatever the C compiler's mode.
func (f *findings) declares(name string) bool {
	return f.provided[name] || f.anyHeader(name, runtimec.CName.StrictlyDeclaredIn)
}

// shielded returns a function's name for its prototype: in parentheses if it may also be a macro's.
func (f *findings) shielded(sym *ctree.Symbol) *ctree.Symbol {
	if f.system.Macros[sym.Name] || f.anyHeader(sym.Name, runtimec.CName.MacroIn) {
		return &ctree.Symbol{Name: "(" + sym.Name + ")"}
	}
	return sym
}

func (f *findings) anyHeader(name string, has func(runtimec.CName, string) bool) bool {
	if known := runtimec.LookupCName(name); known.Known() {
		for header := range f.headers {
			if has(known, header) {
				return true
			}
		}
	}
	return false
}
