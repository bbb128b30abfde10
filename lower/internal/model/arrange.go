package model

// This file puts the definitions in order: the runtime, the library, the user's code as it was written, and last
// the library code that depends on the user's. Each definition comes after what it needs; only a cycle, or a use
// ahead of the source's order, gets a forward declaration.

import (
	"cmp"
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/diag"
)

// progress is how far a definition has come on its way into the file.
type progress struct {
	reached    bool // its name is used
	defined    bool // and it is to be defined
	referenced bool // by another definition
	live       bool // by something with external linkage, directly or not
	mixed      bool // library code that depends on the user's

	declared, started, written bool
}

// arranger writes the definitions one after another.
type arranger struct {
	printer
	// late says that library functions and variables are no longer put off.
	late bool
}

// File returns the C file. It is to be called once, after Next has returned all work.
func (m *Model) File() (*ctree.File, []*diag.Diagnostic) {
	found := m.reachAll()
	if len(m.errors) > 0 {
		return nil, m.errors[:1]
	}
	m.settleNames(found)
	var defs []*def
	for _, d := range m.defs {
		if d.defined {
			defs, d.home.defs = append(defs, d), append(d.home.defs, d)
			if d.fn != nil && !m.options.C99 && m.client.NoReturn(d.fn) {
				d.specifiers = []string{"_Noreturn"}
			}
		}
	}
	markLive(defs)
	markMixed(defs)
	tiny := m.layout.Target.Tiny
	if tiny {
		passByAddress(defs)
	}
	a := &arranger{printer: printer{found: found, plainChecks: m.options.C99 || tiny, noTentative: tiny}}
	library := a.library(defs)
	a.items = make([]ctree.Stmt, 0, 3*len(defs)) // most come with an empty line, and many with a comment
	for _, s := range m.ordered {
		a.section(s)
	}
	for _, d := range defs {
		if !d.home.library {
			a.section(d.home)
		}
	}
	user := a.take()
	a.late = true
	for _, d := range defs {
		a.define(d)
	}
	file := m.assemble(defs, m.preamble(defs, &a.printer), library, user, a.take())
	if m.options.Interface != "" {
		file.Interface = m.interfaceFile(defs, found)
	}
	file.Names = &index{m: m}
	return file, nil
}

// markLive marks what the rest of the program can reach. Nothing else may be left for the linker to resolve.
func markLive(defs []*def) {
	var stack []*def
	for _, d := range defs {
		if d.external && d.hasBody() || d.runsItself || d.kind == varDef && !d.referenced {
			d.live, stack = true, append(stack, d)
		}
	}
	for len(stack) > 0 {
		d := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		for _, u := range d.uses {
			if !u.def.live {
				u.def.live, stack = true, append(stack, u.def)
			}
		}
	}
}

func (d *def) hasBody() bool {
	switch decl := d.decl.(type) {
	case *ctree.Func:
		return decl.Body != nil
	case *ctree.Var:
		return decl.Storage != "extern"
	default:
		return decl != nil
	}
}

// markMixed marks the library code that cannot stand before the user's. The mere name of a struct can.
func markMixed(defs []*def) {
	users := map[*def][]*def{}
	var stack []*def
	for _, d := range defs {
		if !d.home.library {
			stack = append(stack, d)
			continue
		}
		for _, u := range d.uses {
			if u.complete || u.def.kind != recordDef {
				users[u.def] = append(users[u.def], d)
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

// library writes the runtime and the library's own code, and declares the rest of the library where it can.
func (a *arranger) library(defs []*def) []ctree.Stmt {
	a.late = true
	for _, wanted := range []func(*def) bool{
		func(d *def) bool { return d.home.runtime },
		func(d *def) bool { return d.home.library && d.kind <= plainDef },
		func(d *def) bool { return d.home.library },
	} {
		for _, d := range defs {
			if wanted(d) && !d.mixed {
				a.define(d)
			}
		}
	}
	a.late = false
	for _, d := range defs {
		for _, u := range d.uses {
			if !d.home.library && u.def.mixed && u.def.kind == funcDef && standsAlone(u.def) {
				a.announce(u.def)
				a.declare(u.def)
			}
		}
	}
	return a.take()
}

// declarationUses returns what a forward declaration of a function or variable needs.
func declarationUses(d *def) []use { return declarationOf(d).uses }

// declarationOf returns a definition that has only the uses and headers of d's declaration.
func declarationOf(d *def) *def {
	s := newScratchScanner()
	s.typ(d.objectType(), d.kind == varDef && d.hasBody())
	return s.def
}

// standsAlone reports whether d can be declared without defining any more types.
func standsAlone(d *def) bool {
	return d.declared || !slices.ContainsFunc(declarationUses(d), func(u use) bool {
		return !u.def.written && (u.complete || u.def.kind != recordDef)
	})
}

// section writes all of s, after the sections without a place of their own that it uses.
func (a *arranger) section(s *section) {
	if s.started {
		return
	}
	s.started = true
	slices.SortStableFunc(s.defs, func(x, y *def) int { return cmp.Compare(x.rank, y.rank) })
	for _, d := range s.defs {
		for _, u := range d.uses {
			if home := u.def.home; !home.fixed && !home.library && (u.complete || u.def.kind != recordDef) {
				a.section(home)
			}
		}
	}
	for _, d := range s.defs {
		a.define(d)
	}
}

// define writes d after what it needs.
func (a *arranger) define(d *def) {
	if d.started {
		return
	}
	d.started = true
	for _, u := range d.uses {
		if a.goesFirst(u, d) {
			a.define(u.def)
		}
	}
	for _, u := range d.uses {
		if !u.def.declared && u.def.kind > plainDef && u.def != d {
			a.prepare(u.def)
		}
	}
	if d.decl == nil {
		if d.kind == recordDef {
			a.announce(d)
			a.declare(d)
		}
		return
	}
	a.announce(d)
	for _, u := range d.uses {
		if u.def != d || d.kind == recordDef {
			a.declare(u.def)
		}
	}
	a.write(d)
}

// goesFirst reports whether u is to be defined, and not just declared, before d.
func (a *arranger) goesFirst(u use, d *def) bool {
	switch other := u.def; {
	case other.kind == recordDef:
		return u.complete
	case other.kind == plainDef:
		return true
	case other.home.library:
		return a.late
	default:
		return other.home == d.home || other.kind == varDef && (other.home.started || len(other.uses) == 0 && other.hasBody())
	}
}

// prepare defines the types without which d cannot even be declared.
func (a *arranger) prepare(d *def) {
	for _, u := range declarationUses(d) {
		if u.complete || u.def.kind != recordDef {
			a.define(u.def)
		}
	}
}
