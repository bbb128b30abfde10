// This file writes the header through which C programs call a library: its extern "C" functions and variables,
// with the types that they need.

package cfile

import (
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/lower/internal/naming"
)

// interfaceFile is to be called after the C file has been arranged, since it uses the definitions again.
func (f *File) interfaceFile(defs []*Def, found *Findings, features map[string]string) *ctree.File {
	var exported []*Def
	library := naming.Library(f.options.Interface)
	for _, d := range f.defs {
		d.declared, d.started, d.written, d.Home.titled = false, false, false, false
		if r, ok := d.Decl.(*ctree.Record); ok {
			again := *r
			if d.Decl = &again; d.Kind == RecordDef {
				again.Declares, again.Typedef = nil, false
			}
		}
	}
	for _, d := range defs {
		if d.External && d.hasBody() && (d.Func == nil || d.Func != f.program.Main) {
			exported = append(exported, d)
		}
		if d.Kind == VarDef && !d.External && !d.referenced { // it has external linkage, so that it draws no warning
			d.Sym.Name = "cxx_" + library + "_" + d.Sym.Name
		}
	}
	a := &arranger{printer: printer{found: found, untitled: true}}
	for _, d := range exported {
		a.exportTypes(declarationUses(d))
	}
	for _, d := range exported {
		a.export(d)
	}
	var headers []*Def
	for _, d := range defs {
		if d.written {
			headers = append(headers, d)
		}
	}
	for _, d := range exported {
		headers = append(headers, declarationOf(d))
	}
	guard := strings.ToUpper(library) + "_C_INTERFACE"
	forCxx := func(text string) []ctree.Stmt {
		return []ctree.Stmt{ctree.Blank(), directive("#ifdef __cplusplus\n" + text + "\n#endif"), ctree.Blank()}
	}
	return &ctree.File{Items: slices.Concat(
		[]ctree.Stmt{ctree.Note("The C interface of " + f.sourceName() + "."), directive("#ifndef " + guard + "\n#define " + guard), ctree.Blank()},
		f.includes(headers, everyDef, features),
		forCxx(`extern "C" {`), a.take(), forCxx("}"), []ctree.Stmt{directive("#endif")},
	)}
}

// exportTypes defines the types that C can use. Any other class stays opaque.
func (a *arranger) exportTypes(uses []Use) {
	for _, u := range uses {
		d := u.Def
		if d.started || d.Kind > PlainDef {
			continue
		}
		if c := d.Home.Class; d.Kind == PlainDef || u.Complete || c != nil && c.POD && !c.Library && d.defined {
			a.define(d)
			a.exportTypes(d.Uses)
		}
	}
}

func (a *arranger) export(d *Def) {
	for _, u := range declarationUses(d) {
		a.declare(u.Def)
	}
	var item ctree.Stmt
	switch decl := d.Decl.(type) {
	case *ctree.Func:
		item = &ctree.Func{Sym: d.Sym, Type: decl.Type}
	case *ctree.Var:
		item = &ctree.Var{Storage: strings.Join(append([]string{"extern"}, d.Specifiers...), " "), Sym: d.Sym, Type: decl.Type}
	}
	var items []ctree.Stmt
	if d.Note != "" {
		items = append(items, ctree.Note(d.Note))
	}
	a.add(noRun, Commented(items, d.Comments, item)...)
}
