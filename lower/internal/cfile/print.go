// This file turns ordered definitions into the items of the file: storage classes, titles, comments, empty lines.

package cfile

import (
	"fmt"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/naming"
)

type printer struct {
	items       []ctree.Stmt
	found       *Findings
	noTentative bool // see Arrange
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

func heading(title string) ctree.Stmt { return ctree.Note("---- " + naming.AsWritten(title) + " ----") }

// announce writes the title that d stands under, unless that is the last one.
func (p *printer) announce(d *Def) {
	s := d.Home
	title := s.title()
	switch {
	case s.Runtime:
		title = "Runtime"
	case s.Library:
		title = "Library"
	case title == "" && p.title == "Library":
		title = "Program"
	}
	if title == "" || title == p.title || p.untitled {
		return
	}
	p.title, p.note = title, ""
	if s.titled && !s.Library && s.Class != nil {
		title = spelling(s.Class) + ", continued"
	}
	s.titled = true
	p.add(noRun, heading(title))
}

// declare writes a forward declaration of d, unless it is declared.
func (p *printer) declare(d *Def) {
	if d.declared || d.Kind == PlainDef {
		return
	}
	d.declared = true
	if d.Kind == RecordDef {
		p.add(forwardRun, &ctree.Var{Storage: "typedef", Type: &ctree.Type{Keyword: d.Keyword, Sym: d.Sym}, Sym: d.Sym})
		return
	}
	if d.External && !d.hasBody() && p.found.Declares(d.Sym.Name) {
		return // the program declares what an included header does
	}
	for _, u := range declarationUses(d) {
		p.declare(u.Def)
	}
	switch decl := d.Decl.(type) {
	case *ctree.Func:
		p.add(forwardRun, &ctree.Func{Storage: d.storage(), Sym: p.found.Shielded(d.Sym), Type: decl.Type})
	case *ctree.Var:
		d.External = d.External || p.noTentative
		storage := d.storage()
		if !strings.HasPrefix(storage, "static") && d.hasBody() {
			storage = strings.TrimSpace("extern " + storage)
		}
		p.add(forwardRun, &ctree.Var{Storage: storage, Align: decl.Align, Sym: d.Sym, Type: decl.Type})
	}
}

// storage returns the specifiers of a function or variable. What is not used must draw no warning: such a
// function is inline, and such a variable keeps external linkage.
func (d *Def) storage() string {
	var words []string
	switch {
	case d.Kind == VarDef && !d.hasBody():
		words = append(words, "extern")
	case d.External || d.Kind == VarDef && !d.referenced:
	case d.Kind == FuncDef && !d.live:
		words = append(words, "static inline")
	default:
		words = append(words, "static")
	}
	return strings.Join(append(words, d.Specifiers...), " ")
}

// write writes d's definition with its comments.
func (p *printer) write(d *Def) {
	d.written = true
	if d.Kind > PlainDef && !d.hasBody() {
		p.declare(d)
		return
	}
	r, items := noRun, append(d.Prelude, d.Decl)
	switch decl := d.Decl.(type) {
	case *ctree.Func:
		decl.Storage = d.storage()
	case *ctree.Var:
		if r = typedefRun; d.Kind == VarDef {
			r, decl.Storage = variableRun, d.storage()
		}
	case *ctree.Record:
		if d.Kind == RecordDef && !d.declared {
			decl.Declares, decl.Typedef = d.Sym, true
		}
	}
	d.declared = true
	if d.Note != "" && d.Note != p.note {
		items = slices.Insert(items, 0, ctree.Stmt(ctree.Note(naming.AsWritten(d.Note))))
	}
	if d.Note != p.note || d.Comments != nil && len(d.Comments.Leading) > 0 {
		p.run = noRun
	}
	p.note = d.Note
	p.add(r, p.guarded(d, Commented(nil, d.Comments, items...))...)
}

// guarded adds to a record's definition the packing that it needs and the check of its size.
func (p *printer) guarded(d *Def, items []ctree.Stmt) []ctree.Stmt {
	if d.Pack > 0 {
		items = slices.Insert(items, 0, ctree.Stmt(&ctree.Verbatim{Text: fmt.Sprintf("#pragma pack(push, %d)", d.Pack)}))
		items = append(items, &ctree.Verbatim{Text: "#pragma pack(pop)"})
	}
	if d.Size > 0 {
		check := ctree.Op(ctree.Sizeof(ctree.TypeName(d.Sym)), "==", ctree.Int(d.Size))
		items = append(items, &ctree.Assert{Cond: check, Subject: d.Sym.Name, Message: "has its size in C++"})
	}
	return items
}

func directive(text string) ctree.Stmt { return &ctree.Verbatim{Text: text} }

// Commented appends items with the user's comments around them.
func Commented(list []ctree.Stmt, comments *types.Comments, items ...ctree.Stmt) []ctree.Stmt {
	if comments == nil {
		return append(list, items...)
	}
	list = append(appendComments(list, comments.Leading, false), items...)
	return appendComments(list, comments.Trailing, true)
}

func appendComments(list []ctree.Stmt, texts []string, trailing bool) []ctree.Stmt {
	for _, text := range texts {
		list = append(list, &ctree.Comment{Text: text, User: text != "", Trailing: trailing})
	}
	return list
}
