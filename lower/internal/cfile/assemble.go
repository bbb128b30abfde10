// This file divides the arranged items among the C file and its header.

package cfile

import (
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/ctree"
)

// Preamble is what a dialect of C needs at the start of a file.
type Preamble struct {
	// Features has, for an ISO C header, a line that must stand before any #include if that one is among them.
	Features map[string]string
	// Items follow the #include lines.
	Items []ctree.Stmt
}

// Assemble returns the file, with the header and the interface that were asked for. It is to follow Arrange.
func (s *Selection) Assemble(p Preamble) *ctree.File {
	f := s.file
	head := []ctree.Stmt{ctree.Note(f.sourceName() + " in C, for " + f.options.Target + ".")}
	if len(f.program.HeadComments) > 0 {
		head = append(head, ctree.Blank())
		head = appendComments(head, f.program.HeadComments, false)
		head = append(head, ctree.Blank())
	}
	library := slices.Concat(f.includes(s.Defs, everyDef, p.Features), p.Items, s.library)
	user := appendComments(append(s.user, ctree.Blank()), f.program.TailComments, false)

	var file *ctree.File
	if f.options.Header == "" {
		file = s.inOneFile(head, library, user)
	} else {
		own := f.includes(s.Defs, func(d *Def) bool { return !d.Home.Library }, p.Features)
		file = s.split(append(head, own...), library, user)
	}
	if f.options.Interface != "" {
		file.Interface = f.interfaceFile(s.Defs, s.Findings, p.Features)
	}
	return file
}

func (s *Selection) inOneFile(head, library, user []ctree.Stmt) *ctree.File {
	if len(s.library) > 0 && !opensWithTitle(user) {
		user = slices.Concat([]ctree.Stmt{ctree.Blank(), heading("Program")}, user)
	}
	return &ctree.File{Items: slices.Concat(head, library, user, s.mixed)}
}

// split moves the library to the header. The part that depends on the user's code is read by a second #include.
func (s *Selection) split(head, library, user []ctree.Stmt) *ctree.File {
	include := directive(`#include "` + s.file.options.Header + `"`)
	if len(s.mixed) > 0 {
		const macro = "CXX_LIBRARY_FOR_PROGRAM"
		library = slices.Concat(
			[]ctree.Stmt{directive("#ifndef " + macro)}, library,
			[]ctree.Stmt{ctree.Blank(), directive("#else")}, s.mixed,
			[]ctree.Stmt{ctree.Blank(), directive("#endif")},
		)
		user = append(user, ctree.Blank(), ctree.Note("The library code that depends on the above."), directive("#define "+macro), include)
	}
	title := ctree.Note("The runtime and library code that " + s.file.sourceName() + " uses.")
	return &ctree.File{
		Items:  slices.Concat(head, []ctree.Stmt{include}, user),
		Header: &ctree.File{Items: slices.Concat([]ctree.Stmt{title}, library)},
	}
}

func (f *File) sourceName() string {
	if source := f.options.Source; source != "" && source != "-" {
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
