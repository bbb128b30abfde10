// This file describes the definitions at file scope.

package cfile

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

// Kind tells the forms of a definition apart.
type Kind uint8

// The kinds. Those after PlainDef define objects and functions.
const (
	RecordDef Kind = iota // a struct or union, which can be declared ahead
	PlainDef              // an enumeration, a typedef or a piece of the runtime, which cannot
	FuncDef
	VarDef
)

// Rank orders the definitions of a section, as far as their dependencies allow.
type Rank uint8

// The ranks, from the first.
const (
	RankMemberType Rank = iota
	RankVtableType
	RankRecord
	RankDerivedType
	RankConversion
	RankWritten
	RankImplicit
	RankThunk
	RankTable
	RankStructor
)

// The specifiers that a definition can have besides its storage class.
const (
	NoReturn    = "_Noreturn"
	ThreadLocal = "_Thread_local"
	Constructor = "__attribute__((constructor))"
)

// Def is one definition at file scope. Its symbols have it as their Owner.
type Def struct {
	Sym      *ctree.Symbol
	Home     *Section
	Note     string // says why a generated definition is there; neighbours with the same note share it
	Comments *types.Comments

	Decl ctree.Stmt
	// Build makes Decl if the definition turns out to be needed. For a record it returns nil if there is only a name.
	Build func() ctree.Stmt

	Alias      *ctree.Type  // what a typedef stands for
	Keyword    string       // of a record
	Pack       int64        // of a record
	Size       int64        // of a record whose size the C is to check, or 0
	Func       *types.Func  // if the program declares it
	Prelude    []ctree.Stmt // declarations that Decl uses, and that stand just before it
	Specifiers []string

	// Uses and Headers need to be given only what the tree does not show. Select adds the rest.
	Uses    []Use
	Headers []string

	Kind     Kind
	Rank     Rank
	External bool // has external linkage in C

	members map[string]*ctree.Type
	usedAt  int32 // its position among the uses that were last seen to include it
	progress
}

// Use says that a definition needs another: declared or, if Complete is set, defined.
type Use struct {
	Def      *Def
	Complete bool
}

// progress is how far a definition has come on its way into the file.
type progress struct {
	reached    bool // its name is used
	defined    bool // and it is to be defined
	referenced bool // by another definition
	live       bool // by something with external linkage, directly or not
	mixed      bool // library code that depends on the user's

	declared, started, written bool
}

// DefOf returns the definition of sym, or nil if sym is nil or the file does not define it.
func DefOf(sym *ctree.Symbol) *Def {
	if sym == nil {
		return nil
	}
	d, _ := sym.Owner.(*Def)
	return d
}

// Reached reports whether Select has found a use of d's name.
func (d *Def) Reached() bool { return d.reached }

// RunsItself reports whether the system calls the function d at start-up.
func (d *Def) RunsItself() bool { return slices.Contains(d.Specifiers, Constructor) }

// Declaration returns what defines d, or nil.
func (d *Def) Declaration() ctree.Stmt {
	if build := d.Build; build != nil {
		d.Build = nil
		d.Decl = build()
	}
	return d.Decl
}

// Replace gives d a rewritten declaration, which needs no more than the old one did.
func (d *Def) Replace(decl ctree.Stmt) {
	d.Decl = decl
	d.members = nil
}

// NewTypedef returns a name for t, which is defined before d. It is for use after Select, so the name is final.
func (d *Def) NewTypedef(name string, t *ctree.Type) *ctree.Type {
	s := newScratchScanner()
	s.typ(t, false)
	typedef := &Def{Kind: PlainDef, Home: d.Home, Uses: s.def.Uses}
	typedef.Sym = &ctree.Symbol{Name: name, Owner: typedef}
	typedef.Decl = &ctree.Var{Storage: "typedef", Type: t, Sym: typedef.Sym}
	d.Uses = append(d.Uses, Use{Def: typedef})
	return ctree.TypeName(typedef.Sym)
}

func (d *Def) hasBody() bool {
	switch decl := d.Decl.(type) {
	case *ctree.Func:
		return decl.Body != nil
	case *ctree.Var:
		return decl.Storage != "extern"
	default:
		return decl != nil
	}
}

// objectType returns the type of a function or variable.
func (d *Def) objectType() *ctree.Type {
	if d.Kind != FuncDef && d.Kind != VarDef {
		return nil
	}
	switch decl := d.Declaration().(type) {
	case *ctree.Func:
		return decl.Type
	case *ctree.Var:
		return decl.Type
	default:
		return nil
	}
}

// fewMembers is as many as are searched without a table.
const fewMembers = 16

// Member returns the type of a record's member.
func (d *Def) Member(name string) *ctree.Type {
	if r, ok := d.Declaration().(*ctree.Record); ok && len(r.Items) <= fewMembers {
		for _, item := range r.Items {
			if v, ok := item.(*ctree.Var); ok && v.Sym != nil && v.Sym.Name == name {
				return v.Type
			}
		}
	}
	if d.members == nil {
		d.members = map[string]*ctree.Type{}
		if r, ok := d.Declaration().(*ctree.Record); ok {
			d.addMembers(r.Items, "")
		}
	}
	return d.members[name]
}

func (d *Def) addMembers(items []ctree.Stmt, path string) {
	for _, item := range items {
		switch item := item.(type) {
		case *ctree.Var:
			if item.Sym != nil {
				d.members[path+item.Sym.Name] = item.Type
			}
		case *ctree.Record:
			if item.Declares != nil {
				d.addMembers(item.Items, path+item.Declares.Name+".")
			} else {
				d.addMembers(item.Items, path)
			}
		}
	}
}
