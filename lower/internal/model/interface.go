package model

// This file writes the header through which C programs call a library: its extern "C" functions and variables,
// with the types that they need.

import (
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/ctree"
)

// InitName returns the name of the function that a library's callers run first.
func (m *Model) InitName() string {
	name := identifier(strings.TrimSuffix(m.options.Interface, filepath.Ext(m.options.Interface)))
	if name == "" || name[0] <= '9' {
		name = "lib" + name
	}
	return name + "_init"
}

// Closed reports whether all the C++ of the program is here, so that what is not defined is missing.
func (m *Model) Closed() bool { return m.program.Main != nil || m.options.Closed }

// exportsAll reports whether all the user's definitions keep their linkage, and not only those for C.
func (m *Model) exportsAll() bool { return !m.Closed() && m.options.Interface == "" }

// interfaceFile is to be called after the C file has been arranged, since it uses the definitions again.
func (m *Model) interfaceFile(defs []*def, found *findings) *ctree.File {
	var exported []*def
	prefix := "cxx_" + strings.TrimSuffix(m.InitName(), "init")
	for _, d := range m.defs {
		d.declared, d.started, d.written, d.home.titled = false, false, false, false
		if r, ok := d.decl.(*ctree.Record); ok {
			again := *r
			if d.decl = &again; d.kind == recordDef {
				again.Declares, again.Typedef = nil, false
			}
		}
	}
	for _, d := range defs {
		if d.external && d.hasBody() && (d.fn == nil || d.fn != m.program.Main) {
			exported = append(exported, d)
		}
		if d.kind == varDef && !d.external && !d.referenced { // it has external linkage, so that it draws no warning
			d.sym.Name = prefix + d.sym.Name
		}
	}
	a := &arranger{printer: printer{found: found, untitled: true, plainChecks: true}}
	for _, d := range exported {
		a.exportTypes(declarationUses(d))
	}
	for _, d := range exported {
		a.export(d)
	}
	var headers []*def
	for _, d := range defs {
		if d.written {
			headers = append(headers, d)
		}
	}
	for _, d := range exported {
		headers = append(headers, declarationOf(d))
	}
	guard := strings.ToUpper(strings.TrimSuffix(m.InitName(), "init")) + "C_INTERFACE"
	forCxx := func(text string) []ctree.Stmt {
		return []ctree.Stmt{ctree.Blank(), directive("#ifdef __cplusplus\n" + text + "\n#endif"), ctree.Blank()}
	}
	return &ctree.File{Items: slices.Concat(
		[]ctree.Stmt{ctree.Note("The C interface of " + m.sourceName() + "."), directive("#ifndef " + guard + "\n#define " + guard), ctree.Blank()},
		m.includes(headers, func(*def) bool { return true }),
		forCxx(`extern "C" {`), a.take(), forCxx("}"), []ctree.Stmt{directive("#endif")},
	)}
}

// exportTypes defines the types that C can use. Any other class stays opaque.
func (a *arranger) exportTypes(uses []use) {
	for _, u := range uses {
		d := u.def
		if d.started || d.kind > plainDef {
			continue
		}
		if c := d.home.class; d.kind == plainDef || u.complete || c != nil && c.POD && !c.Library && d.defined {
			a.define(d)
			a.exportTypes(d.uses)
		}
	}
}

func (a *arranger) export(d *def) {
	for _, u := range declarationUses(d) {
		a.declare(u.def)
	}
	var item ctree.Stmt
	switch decl := d.decl.(type) {
	case *ctree.Func:
		item = &ctree.Func{Sym: d.sym, Type: decl.Type}
	case *ctree.Var:
		item = &ctree.Var{Storage: joinWords("extern", " ", strings.Join(d.specifiers, " ")), Sym: d.sym, Type: decl.Type}
	}
	var items []ctree.Stmt
	if d.note != "" {
		items = append(items, ctree.Note(d.note))
	}
	a.add(noRun, commented(items, d.comments, item)...)
}
