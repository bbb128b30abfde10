// Package cfile decides the placement of C definitions: which are needed, in which order, and in which file.
// It knows nothing of how they come about.
//
// Its user adds definitions to a File, each of which belongs with an entity of the program. Select then follows
// the symbols in their trees from those that must be kept. The Selection can be rewritten for a dialect, and is
// then arranged and assembled.
package cfile

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/naming"
)

// Options say which files are wanted.
type Options struct {
	Source    string // the name of the main file
	Header    string // the name of the header that takes the runtime and the library, or ""
	Interface string // the name of the header that declares the extern "C" definitions, or ""
	Target    string // the name of the data model
	Closed    bool   // the C goes straight to the linker
	System    token.System
}

// File is the C file under construction.
type File struct {
	program *typed.Program
	names   *naming.Names
	options Options
	refusal *diag.Diagnostic

	defs       []*Def
	roots      []*Def
	sections   map[types.Entity]*Section
	ordered    []*Section
	runtime    *Section
	unexpanded map[string]bool // see KeepUnexpanded
}

// New returns a file without definitions.
func New(p *typed.Program, names *naming.Names, o Options) *File {
	return &File{
		program:    p,
		names:      names,
		options:    o,
		sections:   map[types.Entity]*Section{},
		runtime:    &Section{Library: true, Runtime: true},
		unexpanded: map[string]bool{},
	}
}

// Defs returns all definitions, needed or not, in the order in which they were added.
func (f *File) Defs() []*Def { return f.defs }

// Refuse notes that a definition cannot be expressed in C. Select then fails with the first such refusal.
func (f *File) Refuse(pos source.Pos, format string, args ...any) {
	if f.refusal == nil {
		f.refusal = diag.Unsupported(pos, format, args...)
	}
}

// Keep has sym's definition emitted whether or not it is used.
func (f *File) Keep(sym *ctree.Symbol) {
	if d := DefOf(sym); d != nil {
		f.roots = append(f.roots, d)
	}
}

func (f *File) add(kind Kind, rank Rank, home *Section) *Def {
	d := &Def{Kind: kind, Rank: rank, Home: home}
	f.defs = append(f.defs, d)
	return d
}

// NewDef adds a definition that belongs with owner, which may be nil.
func (f *File) NewDef(kind Kind, rank Rank, owner types.Entity, name naming.Proposal) *Def {
	d := f.add(kind, rank, f.SectionOf(owner))
	d.Sym = f.NewSymbol(d, name)
	return d
}

// NewList adds an unnamed enum. Its symbol only stands for the definition.
func (f *File) NewList(rank Rank, owner types.Entity) *Def {
	d := f.add(PlainDef, rank, f.SectionOf(owner))
	d.Sym = &ctree.Symbol{Owner: d}
	return d
}

// NewPiece adds a piece of the runtime. It has no symbol yet.
func (f *File) NewPiece(text string, headers []string) *Def {
	d := f.add(PlainDef, RankMemberType, f.runtime)
	d.Decl = &ctree.Verbatim{Text: text}
	d.Headers = headers
	return d
}

// NewSymbol returns one more name that d defines, such as an enumerator's.
func (f *File) NewSymbol(d *Def, name naming.Proposal) *ctree.Symbol { return f.names.Declare(name, d) }

// NewGlobal returns the symbol of a function or variable that will be given to Define.
func (f *File) NewGlobal(name naming.Proposal) *ctree.Symbol {
	return f.NewDef(VarDef, RankWritten, nil, name).Sym
}

// Define completes the function or variable that decl declares. It stands near owner, which may be nil.
func (f *File) Define(owner types.Entity, note string, decl ctree.Stmt) {
	var d *Def
	var storage string
	switch decl := decl.(type) {
	case *ctree.Func:
		d, storage = DefOf(decl.Sym), decl.Storage
		d.Kind = FuncDef
		d.External = !strings.Contains(storage, "static")
	case *ctree.Var:
		d, storage = DefOf(decl.Sym), decl.Storage
	}
	for _, specifier := range [...]string{Constructor, NoReturn, ThreadLocal} {
		if strings.Contains(storage, specifier) {
			d.Specifiers = append(d.Specifiers, specifier)
		}
	}
	d.Home = f.SectionOf(owner)
	d.Note = note
	d.Decl = decl
	if d.External || d.RunsItself() {
		f.roots = append(f.roots, d)
	}
}
