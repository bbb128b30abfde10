// This file selects the definitions that the program needs.

package cfile

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/token"
	"unplus/lower/internal/naming"
)

// Findings is what the selected definitions use besides each other.
type Findings struct {
	naming.Scope
	Aligns  bool // some variable or member has _Alignas
	Threads bool // some variable is _Thread_local
}

func newFindings() *Findings {
	return &Findings{Scope: naming.Scope{Locals: map[string]bool{}, Headers: map[string]bool{}, Provided: map[string]bool{}}}
}

// Selection is the definitions that will be written, with their final names.
type Selection struct {
	*Findings
	Defs []*Def

	file *File
	// The results of Arrange: the library's own code, the user's, and the library code that depends on that.
	library, user, mixed []ctree.Stmt
}

// UnnamedType stands for a type of a C header that nothing in C names. That does no harm until it has to be written.
const UnnamedType = "(unnamed)"

// Select finds what the kept definitions need, builds that, and settles the names. It is to be called once.
// It shows each symbol of a C header to replace, which may turn it into one that the file defines.
func (f *File) Select(replace func(*ctree.Symbol)) (*Selection, *diag.Diagnostic) {
	s := &Selection{Findings: f.reachAll(replace), file: f}
	if f.refusal != nil {
		return nil, f.refusal
	}
	f.names.Settle(&s.Scope, fateOf)
	for _, d := range f.defs {
		if d.defined {
			s.Defs = append(s.Defs, d)
			d.Home.defs = append(d.Home.defs, d)
		}
	}
	markLive(s.Defs)
	markMixed(s.Defs)
	return s, nil
}

// reachAll marks the definitions that the roots need, and notes their uses.
func (f *File) reachAll(replace func(*ctree.Symbol)) *Findings {
	s := &scanner{Findings: newFindings(), replace: replace, closed: f.options.Closed}
	var stack []*Def
	visit := func(d *Def, complete bool) {
		d.reached = true
		if !d.defined && (complete || d.Kind != RecordDef) {
			d.defined = true
			stack = append(stack, d)
		}
	}
	for _, d := range f.roots {
		visit(d, true)
	}
	for len(stack) > 0 {
		d := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		s.scan(d)
		if s.Provided[UnnamedType] {
			f.Refuse(0, "an object of a C header's unnamed type, in '%s'", d.Sym.Name)
		}
		for _, u := range d.Uses {
			visit(u.Def, u.Complete)
			u.Def.referenced = u.Def.referenced || u.Def != d
		}
		for _, h := range d.Headers {
			s.Headers[strings.TrimPrefix(h, token.SystemMark)] = true
			if IsSystemHeader(h) {
				s.System = f.options.System
			}
		}
	}
	return s.Findings
}

func fateOf(sym *ctree.Symbol) naming.Fate {
	switch d := DefOf(sym); {
	case !d.reached:
		return naming.Omitted
	case d.Kind == VarDef && !d.referenced:
		return naming.ExposedVariable
	case d.Kind == FuncDef && !d.External:
		return naming.StaticFunction
	default:
		return naming.Emitted
	}
}

// IsSelfContained reports whether the program has main, and deals with no other code than the ISO C library.
func (s *Selection) IsSelfContained() bool {
	main := s.file.program.Main
	isForOthers := func(d *Def) bool { return d.External && d.Func != main }
	return main != nil && len(s.System.Headers) == 0 && !slices.ContainsFunc(s.Defs, isForOthers)
}

// markLive marks what the rest of the program can reach. Nothing else may be left for the linker to resolve.
func markLive(defs []*Def) {
	var stack []*Def
	for _, d := range defs {
		if d.External && d.hasBody() || d.RunsItself() || d.Kind == VarDef && !d.referenced {
			d.live, stack = true, append(stack, d)
		}
	}
	for len(stack) > 0 {
		d := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, u := range d.Uses {
			if !u.Def.live {
				u.Def.live, stack = true, append(stack, u.Def)
			}
		}
	}
}

// markMixed marks the library code that cannot stand before the user's. The mere name of a struct can.
func markMixed(defs []*Def) {
	users := map[*Def][]*Def{}
	var stack []*Def
	for _, d := range defs {
		if !d.Home.Library {
			stack = append(stack, d)
			continue
		}
		for _, u := range d.Uses {
			if u.Complete || u.Def.Kind != RecordDef {
				users[u.Def] = append(users[u.Def], d)
			}
		}
	}
	for len(stack) > 0 {
		d := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, user := range users[d] {
			if !user.mixed {
				user.mixed, stack = true, append(stack, user)
			}
		}
	}
}
