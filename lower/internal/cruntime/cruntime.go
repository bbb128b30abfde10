// Package cruntime brings pieces of the C runtime into the file, as they are asked for by name.
//
// In the runtime's files, a line "//: name <header.h>" starts a piece that defines those names and needs those
// headers. It needs the other pieces whose names occur in it.
package cruntime

import (
	"io/fs"
	"strings"
	"unicode"

	"unplus/internal/ctree"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/dialect"
	"unplus/lower/internal/naming"
	runtimec "unplus/runtime_c"
)

// Runtime is the runtime of one C file.
type Runtime struct {
	file    *cfile.File
	dialect dialect.Dialect
	pieces  map[string]*piece // by the names that they define; nil until one is asked for
}

type piece struct {
	names, headers []string
	text           string
	symbols        map[string]*ctree.Symbol // nil until it is in the file
}

// New returns the runtime for file.
func New(file *cfile.File, d dialect.Dialect) *Runtime { return &Runtime{file: file, dialect: d} }

// Symbol returns a name that the runtime defines.
func (r *Runtime) Symbol(name string) *ctree.Symbol {
	if r.pieces == nil {
		r.load()
	}
	p := r.pieces[name]
	if p == nil {
		panic("the runtime has no " + name)
	}
	if p.symbols == nil {
		r.define(p)
	}
	return p.symbols[name]
}

// Replace turns a symbol of a C header into the runtime's own, if the dialect lacks it.
func (r *Runtime) Replace(sym *ctree.Symbol) {
	if name := r.dialect.Replacement(sym); name != "" {
		*sym = *r.Symbol(name)
	}
}

func (r *Runtime) load() {
	r.pieces = map[string]*piece{}
	for _, dir := range r.dialect.RuntimeDirectories() {
		files, _ := fs.Glob(runtimec.Pieces(), dir+"/*.c") // the pattern is valid
		for _, file := range files {
			text, _ := fs.ReadFile(runtimec.Pieces(), file) // embedded files can be read
			for _, part := range strings.Split("\n"+string(text), "\n//: ")[1:] {
				r.read(part)
			}
		}
	}
}

// read takes in one piece, which begins with the rest of its "//:" line.
func (r *Runtime) read(part string) {
	head, body, _ := strings.Cut(part, "\n")
	p := &piece{text: strings.TrimSpace(body)}
	for word := range strings.FieldsSeq(head) {
		if word[0] == '<' {
			p.headers = append(p.headers, strings.Trim(word, "<>"))
		} else {
			p.names = append(p.names, word)
			r.pieces[word] = p
		}
	}
}

func (r *Runtime) define(p *piece) {
	text, headers := r.dialect.RewritePiece(p.names[0], p.text, p.headers)
	d := r.file.NewPiece(text, headers)
	p.symbols = map[string]*ctree.Symbol{}
	for _, name := range p.names {
		p.symbols[name] = r.file.NewSymbol(d, naming.Exact(name))
	}
	d.Sym = p.symbols[p.names[0]]
	for word := range strings.FieldsFuncSeq(withoutComments(text), endsWord) {
		if other := r.pieces[word]; other != nil && other != p {
			d.Uses = append(d.Uses, cfile.Use{Def: cfile.DefOf(r.Symbol(word))})
		}
	}
}

func endsWord(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }

func withoutComments(text string) string {
	var b strings.Builder
	for text != "" {
		code, rest, _ := strings.Cut(text, "/*")
		b.WriteString(code)
		_, text, _ = strings.Cut(rest, "*/")
	}
	return b.String()
}
