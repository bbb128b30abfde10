package model

// This file brings in pieces of the C runtime. In its files, a line "//: name <header.h>" starts a piece that
// defines those names and needs those headers. It needs the other pieces whose names occur in it.

import (
	"io/fs"
	"strings"

	"unplus/internal/ctree"
	runtimec "unplus/runtime_c"
)

type runtime struct {
	section *section
	pieces  map[string]*piece // by the names that they define
}

type piece struct {
	names, headers []string
	text           string
	symbols        map[string]*ctree.Symbol
}

// loadRuntime reads the pieces. Those of the directories for a dialect replace the others of the same names.
func (m *Model) loadRuntime() runtime {
	r := runtime{section: &section{library: true, runtime: true}, pieces: map[string]*piece{}}
	var files []string
	for dir, wanted := range []bool{true, m.options.Freestanding, m.layout.Target.Tiny} {
		if wanted { // the pattern is valid, and embedded files can be read
			more, _ := fs.Glob(runtimec.Pieces(), "pieces/"+[...]string{"", "freestanding/", "tiny/"}[dir]+"*.c")
			files = append(files, more...)
		}
	}
	for _, file := range files {
		text, _ := fs.ReadFile(runtimec.Pieces(), file)
		for _, part := range strings.Split("\n"+string(text), "\n//: ")[1:] {
			head, body, _ := strings.Cut(part, "\n")
			p := &piece{text: strings.TrimSpace(body)}
			for word := range strings.FieldsSeq(head) {
				if word[0] == '<' {
					p.headers = append(p.headers, strings.Trim(word, "<>"))
				} else {
					p.names, r.pieces[word] = append(p.names, word), p
				}
			}
		}
	}
	return r
}

// Runtime returns a name that the C runtime defines.
func (m *Model) Runtime(name string) *ctree.Symbol {
	if m.runtime.pieces == nil {
		m.runtime = m.loadRuntime()
	}
	p := m.runtime.pieces[name]
	if p == nil {
		panic("the runtime has no " + name)
	}
	if p.symbols == nil {
		m.definePiece(p)
	}
	return p.symbols[name]
}

func (m *Model) definePiece(p *piece) {
	m.adapt(p)
	d := &def{kind: plainDef, home: m.runtime.section, headers: p.headers, decl: &ctree.Verbatim{Text: p.text}}
	m.defs = append(m.defs, d)
	p.symbols = map[string]*ctree.Symbol{}
	for _, name := range p.names {
		p.symbols[name] = m.newSymbol(d, name)
		m.lastGlobal().claim = exactClaim
	}
	d.sym = p.symbols[p.names[0]]
	for word := range strings.FieldsFuncSeq(withoutComments(p.text), func(r rune) bool { return r != '_' && identifier(string(r)) == "" }) {
		if other := m.runtime.pieces[word]; other != nil && other != p {
			d.uses = append(d.uses, use{def: defOf(m.Runtime(word))})
		}
	}
}

func withoutComments(text string) string {
	var b strings.Builder
	for text != "" {
		code, rest, _ := strings.Cut(text, "/*")
		b.WriteString(code)
		_, text, _ = strings.Cut(rest, "*/")
	}
	return b.String()
}
