// This file puts the definitions in order: the runtime, the library, the user's code as it was written, and last
// the library code that depends on the user's. Each definition comes after what it needs; only a cycle, or a use
// ahead of the source's order, gets a forward declaration.

package cfile

import (
	"cmp"
	"slices"

	"unplus/internal/ctree"
)

// arranger writes the definitions one after another.
type arranger struct {
	printer
	// late says that library functions and variables are no longer put off.
	late bool
}

// Arrange puts the definitions in order. Without tentative, the compiler is one that takes the forward declaration of
// a static variable for its definition.
func (s *Selection) Arrange(tentative bool) {
	a := &arranger{printer: printer{found: s.Findings, noTentative: !tentative}}
	s.library = a.library(s.Defs)
	a.items = make([]ctree.Stmt, 0, 3*len(s.Defs)) // most come with an empty line, and many with a comment
	for _, section := range s.file.ordered {
		a.section(section)
	}
	for _, d := range s.Defs {
		if !d.Home.Library {
			a.section(d.Home)
		}
	}
	s.user = a.take()
	a.late = true
	for _, d := range s.Defs {
		a.define(d)
	}
	s.mixed = a.take()
}

// library writes the runtime and the library's own code, and declares the rest of the library where it can.
func (a *arranger) library(defs []*Def) []ctree.Stmt {
	a.late = true
	for _, wanted := range []func(*Def) bool{
		func(d *Def) bool { return d.Home.Runtime },
		func(d *Def) bool { return d.Home.Library && d.Kind <= PlainDef },
		func(d *Def) bool { return d.Home.Library },
	} {
		for _, d := range defs {
			if wanted(d) && !d.mixed {
				a.define(d)
			}
		}
	}
	a.late = false
	for _, d := range defs {
		for _, u := range d.Uses {
			if !d.Home.Library && u.Def.mixed && u.Def.Kind == FuncDef && standsAlone(u.Def) {
				a.announce(u.Def)
				a.declare(u.Def)
			}
		}
	}
	return a.take()
}

// declarationUses returns what a forward declaration of a function or variable needs.
func declarationUses(d *Def) []Use { return declarationOf(d).Uses }

// declarationOf returns a definition that has only the uses and headers of d's declaration.
func declarationOf(d *Def) *Def {
	s := newScratchScanner()
	s.typ(d.objectType(), d.Kind == VarDef && d.hasBody())
	return s.def
}

// standsAlone reports whether d can be declared without defining any more types.
func standsAlone(d *Def) bool {
	return d.declared || !slices.ContainsFunc(declarationUses(d), func(u Use) bool {
		return !u.Def.written && (u.Complete || u.Def.Kind != RecordDef)
	})
}

// section writes all of s, after the sections without a place of their own that it uses.
func (a *arranger) section(s *Section) {
	if s.started {
		return
	}
	s.started = true
	slices.SortStableFunc(s.defs, func(x, y *Def) int { return cmp.Compare(x.Rank, y.Rank) })
	for _, d := range s.defs {
		for _, u := range d.Uses {
			if home := u.Def.Home; !home.fixed && !home.Library && (u.Complete || u.Def.Kind != RecordDef) {
				a.section(home)
			}
		}
	}
	for _, d := range s.defs {
		a.define(d)
	}
}

// define writes d after what it needs.
func (a *arranger) define(d *Def) {
	if d.started {
		return
	}
	d.started = true
	for _, u := range d.Uses {
		if a.goesFirst(u, d) {
			a.define(u.Def)
		}
	}
	for _, u := range d.Uses {
		if !u.Def.declared && u.Def.Kind > PlainDef && u.Def != d {
			a.prepare(u.Def)
		}
	}
	if d.Decl == nil {
		if d.Kind == RecordDef {
			a.announce(d)
			a.declare(d)
		}
		return
	}
	a.announce(d)
	for _, u := range d.Uses {
		if u.Def != d || d.Kind == RecordDef {
			a.declare(u.Def)
		}
	}
	a.write(d)
}

// goesFirst reports whether u is to be defined, and not just declared, before d.
func (a *arranger) goesFirst(u Use, d *Def) bool {
	switch other := u.Def; {
	case other.Kind == RecordDef:
		return u.Complete
	case other.Kind == PlainDef:
		return true
	case other.Home.Library:
		return a.late
	default:
		return other.Home == d.Home || other.Kind == VarDef && (other.Home.started || len(other.Uses) == 0 && other.hasBody())
	}
}

// prepare defines the types without which d cannot even be declared.
func (a *arranger) prepare(d *Def) {
	for _, u := range declarationUses(d) {
		if u.Complete || u.Def.Kind != RecordDef {
			a.define(u.Def)
		}
	}
}
