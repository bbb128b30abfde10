package model

// This file turns ordered definitions into the items of the file: storage classes, titles, comments, empty lines.

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/ctree"
)

type printer struct {
	items       []ctree.Stmt
	found       *findings
	plainChecks bool // the compiler has no _Static_assert, or only warns about one that fails
	noTentative bool // it takes the forward declaration of a static constant for a definition
	untitled    bool
	title       string // the last one written
	note        string // of the last definition
	run         run    // of the last item
}

// run is a kind of item that follows its like without an empty line.
type run uint8

const (
	noRun run = iota
	forwardRun
	typedefRun
	variableRun
)

// take returns the items so far and starts afresh.
func (p *printer) take() []ctree.Stmt {
	items := p.items
	p.items, p.title, p.note, p.run = nil, "", "", noRun
	return items
}

func (p *printer) add(r run, items ...ctree.Stmt) {
	if r == noRun || r != p.run {
		p.items = append(p.items, ctree.Blank())
	}
	p.items, p.run = append(p.items, items...), r
}

func heading(title string) ctree.Stmt { return ctree.Note("---- " + asWritten(title) + " ----") }

// announce writes the title that d stands under, unless that is the last one.
func (p *printer) announce(d *def) {
	s := d.home
	title := s.title()
	switch {
	case s.runtime:
		title = "Runtime"
	case s.library:
		title = "Library"
	case title == "" && p.title == "Library":
		title = "Program"
	}
	if title == "" || title == p.title || p.untitled {
		return
	}
	p.title, p.note = title, ""
	if s.titled && !s.library && s.class != nil {
		title = spelling(s.class) + ", continued"
	}
	s.titled = true
	p.add(noRun, heading(title))
}

// declare writes a forward declaration of d, unless it is declared.
func (p *printer) declare(d *def) {
	if d.declared || d.kind == plainDef {
		return
	}
	d.declared = true
	if d.kind == recordDef {
		p.add(forwardRun, &ctree.Var{Storage: "typedef", Type: &ctree.Type{Keyword: d.keyword, Sym: d.sym}, Sym: d.sym})
		return
	}
	if d.external && !d.hasBody() && p.found.declares(d.sym.Name) {
		return // the program declares what an included header does
	}
	for _, u := range declarationUses(d) {
		p.declare(u.def)
	}
	switch decl := d.decl.(type) {
	case *ctree.Func:
		p.add(forwardRun, &ctree.Func{Storage: d.storage(), Sym: p.found.shielded(d.sym), Type: decl.Type})
	case *ctree.Var:
		d.external = d.external || p.noTentative
		storage := d.storage()
		if !strings.HasPrefix(storage, "static") && d.hasBody() {
			storage = joinWords("extern", " ", storage)
		}
		p.add(forwardRun, &ctree.Var{Storage: storage, Align: decl.Align, Sym: d.sym, Type: decl.Type})
	}
}

// storage returns the specifiers of a function or variable. What is not used must draw no warning: such a
// function is inline, and such a variable keeps external linkage.
func (d *def) storage() string {
	var words []string
	switch {
	case d.kind == varDef && !d.hasBody():
		words = append(words, "extern")
	case d.external || d.kind == varDef && !d.referenced:
	case d.kind == funcDef && !d.live:
		words = append(words, "static inline")
	default:
		words = append(words, "static")
	}
	return strings.Join(append(words, d.specifiers...), " ")
}

// write writes d's definition with its comments.
func (p *printer) write(d *def) {
	d.written = true
	if d.kind > plainDef && !d.hasBody() {
		p.declare(d)
		return
	}
	r, items := noRun, append(d.prelude, d.decl)
	switch decl := d.decl.(type) {
	case *ctree.Func:
		decl.Storage = d.storage()
	case *ctree.Var:
		if r = typedefRun; d.kind == varDef {
			r, decl.Storage = variableRun, d.storage()
		}
	case *ctree.Record:
		if d.kind == recordDef && !d.declared {
			decl.Declares, decl.Typedef = d.sym, true
		}
	}
	d.declared = true
	if d.note != "" && d.note != p.note {
		items = slices.Insert(items, 0, ctree.Stmt(ctree.Note(asWritten(d.note))))
	}
	if d.note != p.note || d.comments != nil && len(d.comments.Leading) > 0 {
		p.run = noRun
	}
	p.note = d.note
	p.add(r, p.guarded(d, commented(nil, d.comments, items...))...)
}

// guarded adds to a record's definition the packing that it needs and the check of its size.
func (p *printer) guarded(d *def, items []ctree.Stmt) []ctree.Stmt {
	if d.pack > 0 {
		items = slices.Insert(items, 0, ctree.Stmt(&ctree.Verbatim{Text: fmt.Sprintf("#pragma pack(push, %d)", d.pack)}))
		items = append(items, &ctree.Verbatim{Text: "#pragma pack(pop)"})
	}
	if d.size > 0 {
		check := ctree.Op(ctree.Sizeof(ctree.TypeName(d.sym)), "==", ctree.Int(d.size))
		items = append(items, p.staticAssert(check, d.sym.Name, "has its size in C++"))
	}
	return items
}

func directive(text string) ctree.Stmt { return &ctree.Verbatim{Text: text} }

// assemble joins the library's own code, the user's, and the library code that depends on that.
func (m *Model) assemble(defs []*def, preamble, library, user, mixed []ctree.Stmt) *ctree.File {
	name := m.sourceName()
	head := []ctree.Stmt{ctree.Note(name + " in C, for " + m.layout.Target.Name + ".")}
	if len(m.program.HeadComments) > 0 {
		head = append(appendComments(append(head, ctree.Blank()), m.program.HeadComments, false), ctree.Blank())
	}
	user = appendComments(append(user, ctree.Blank()), m.program.TailComments, false)
	if m.options.Header == "" {
		if len(library) > 0 && !opensWithTitle(user) {
			user = slices.Concat([]ctree.Stmt{ctree.Blank(), heading("Program")}, user)
		}
		return &ctree.File{Items: slices.Concat(head, preamble, library, user, mixed)}
	}
	include := directive(`#include "` + m.options.Header + `"`)
	header := slices.Concat(preamble, library)
	if len(mixed) > 0 {
		const macro = "CXX_LIBRARY_FOR_PROGRAM"
		header = slices.Concat([]ctree.Stmt{directive("#ifndef " + macro)}, header,
			[]ctree.Stmt{ctree.Blank(), directive("#else")}, mixed, []ctree.Stmt{ctree.Blank(), directive("#endif")})
		user = append(user, ctree.Blank(), ctree.Note("The library code that depends on the above."), directive("#define "+macro), include)
	}
	own := m.includes(defs, func(d *def) bool { return !d.home.library })
	return &ctree.File{
		Items:  slices.Concat(head, own, []ctree.Stmt{include}, user),
		Header: &ctree.File{Items: slices.Concat([]ctree.Stmt{ctree.Note("The runtime and library code that " + name + " uses.")}, header)},
	}
}

func (m *Model) sourceName() string {
	if source := m.options.Source; source != "" && source != "-" {
		return filepath.Base(source)
	}
	return "The program"
}

func opensWithTitle(items []ctree.Stmt) bool {
	if len(items) < 2 {
		return true
	}
	c, ok := items[1].(*ctree.Comment)
	return ok && !c.User && strings.HasPrefix(c.Text, "---- ")
}
