// This file settles the names at file scope once it is known what is emitted and which headers are included.
// A name stays as proposed unless it is an overload's or is taken; a changed name is never a local's.

package naming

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

// Proposal is the name that something at file scope is to have if nothing stands in the way.
type Proposal struct {
	name  string
	claim claim
	fn    *types.Func // if functions of the same name are its overloads
	// If base is set, the name is whatever base's turns out to be, followed by suffix.
	base   *ctree.Symbol
	suffix string
}

// Exact proposes a name that other code knows, and that therefore never changes.
func Exact(name string) Proposal { return Proposal{name: name, claim: exactClaim} }

// IsExact reports whether other code knows the name.
func (p Proposal) IsExact() bool { return p.claim == exactClaim }

// Generated proposes a name that gives way to the user's.
func Generated(name string) Proposal { return Proposal{name: name, claim: generatedClaim} }

// named proposes a name for e, which has the better claim if the user wrote just that.
func named(e types.Entity, name string) Proposal {
	if d := e.Declared(); d.Name == name && !d.Library {
		return Proposal{name: name, claim: sourceClaim}
	}
	return Generated(name)
}

// after proposes a name that follows that of target.
func after(target *ctree.Symbol, suffix string) Proposal {
	return Proposal{name: target.Name + suffix, claim: generatedClaim, base: target, suffix: suffix}
}

// global is a name at file scope.
type global struct {
	Proposal
	sym *ctree.Symbol
}

// Declare returns a new symbol at file scope. It has the proposed name until Settle.
func (n *Names) Declare(p Proposal, owner any) *ctree.Symbol {
	sym := &ctree.Symbol{Name: p.name, Owner: owner}
	n.globals = append(n.globals, &global{p, sym})
	return sym
}

// Fate is what becomes of a global in the finished file, as far as its name depends on that.
type Fate uint8

// The fates.
const (
	Omitted Fate = iota
	Emitted
	// ExposedVariable is one that has external linkage only because nothing uses it. It would stand in for the C
	// library's of the same name, even without the header.
	ExposedVariable
	// StaticFunction is one that a C compiler would compare with its built-in function of the same name.
	StaticFunction
)

// Settle gives each emitted global its final name.
func (n *Names) Settle(scope *Scope, fateOf func(*ctree.Symbol) Fate) {
	taken := make(Set, len(n.globals))
	for name := range strings.FieldsSeq(compilerCalls) {
		taken[name] = 1
	}
	emitted := slices.DeleteFunc(slices.Clone(n.globals), func(g *global) bool { return fateOf(g.sym) == Omitted })
	wanted := n.tellOverloadsApart(emitted, scope)
	for strength := exactClaim; strength <= generatedClaim; strength++ {
		for i, g := range emitted {
			switch {
			case g.claim != strength:
			case g.claim == exactClaim:
				taken[wanted[i]] = 1
			case g.base != nil:
				n.settle(g.sym, g.base.Name+g.suffix, fateOf(g.sym), taken, scope)
			default:
				n.settle(g.sym, wanted[i], fateOf(g.sym), taken, scope)
			}
		}
	}
}

func (n *Names) settle(sym *ctree.Symbol, name string, fate Fate, taken Set, scope *Scope) {
	if scope.provides(name) || fate == ExposedVariable && runtimec.LookupCName(name).Known() ||
		fate == StaticFunction && isCompilerBuiltin(name) {
		name += "_"
	}
	final := taken.Add(name)
	for final != sym.Name && (scope.Locals[final] || n.Reserved(final) || scope.provides(final)) {
		final = taken.Add(name)
	}
	sym.Name = final
}

// isCompilerBuiltin reports whether gcc knows a function of that name without a header, and warns of any other type.
func isCompilerBuiltin(name string) bool {
	known := runtimec.LookupCName(name)
	return known.Known() && (slices.ContainsFunc([]string{"math.h", "string.h", "ctype.h"}, known.StrictlyDeclaredIn) ||
		strings.Contains(" abs labs llabs exit realloc printf sprintf snprintf scanf sscanf putc ", " "+name+" "))
}

// tellOverloadsApart returns the name that each global wants.
func (n *Names) tellOverloadsApart(globals []*global, scope *Scope) []string {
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
			for k, suffix := range n.overloadSuffixes(funcs) {
				if suffix != "" {
					wanted[group[k]], globals[group[k]].claim = g.sym.Name+"__"+suffix, generatedClaim
				}
			}
		case g.fn.Overloaded && scope.provides(g.sym.Name):
			wanted[i] = joinWords(g.sym.Name, "__", n.paramWords(g.fn.Type.Sig, false))
		}
	}
	return wanted
}
