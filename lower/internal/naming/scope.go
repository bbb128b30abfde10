// This file knows the names that the included headers take.

package naming

import (
	"unplus/internal/ctree"
	"unplus/internal/token"
	runtimec "unplus/runtime_c"
)

// Scope is what the emitted definitions have around them besides each other.
type Scope struct {
	Locals   map[string]bool // of all functions
	Headers  map[string]bool // the included ones
	Provided map[string]bool // the names from headers that are used
	System   token.System    // empty unless a system header is included
}

// provides reports whether an included header may declare name.
func (s *Scope) provides(name string) bool {
	return s.Provided[name] || s.System.Names[name] || s.anyHeader(name, runtimec.CName.DeclaredIn)
}

// Declares reports whether an included header declares name whatever the C compiler's mode.
func (s *Scope) Declares(name string) bool {
	return s.Provided[name] || s.anyHeader(name, runtimec.CName.StrictlyDeclaredIn)
}

// Shielded returns a function's name for its prototype: in parentheses if it may also be a macro's.
func (s *Scope) Shielded(sym *ctree.Symbol) *ctree.Symbol {
	if s.System.Macros[sym.Name] || s.anyHeader(sym.Name, runtimec.CName.MacroIn) {
		return &ctree.Symbol{Name: "(" + sym.Name + ")"}
	}
	return sym
}

func (s *Scope) anyHeader(name string, has func(runtimec.CName, string) bool) bool {
	if known := runtimec.LookupCName(name); known.Known() {
		for header := range s.Headers {
			if has(known, header) {
				return true
			}
		}
	}
	return false
}
