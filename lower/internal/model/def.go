package model

// This file describes the top-level definitions of the C file and the sections that they belong to.

import (
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/types"
)

type defKind uint8

const (
	recordDef defKind = iota // a struct or union, which can be declared ahead
	plainDef                 // an enumeration, a typedef or a piece of the runtime, which cannot
	funcDef
	varDef
)

// rank orders the definitions of a section, as far as their dependencies allow.
type rank uint8

const (
	rankMemberType rank = iota
	rankVtableType
	rankRecord
	rankDerivedType
	rankConversion
	rankWritten
	rankImplicit
	rankThunk
	rankTable
	rankStructor
)

// def is one top-level definition. Its symbols have it as their Owner.
type def struct {
	sym      *ctree.Symbol
	home     *section
	note     string // says why a generated definition is there; neighbours with the same note share it
	comments *types.Comments

	typ     *ctree.Type // of a function or variable, or what a typedef stands for
	keyword string      // of a record
	pack    int64       // of a record
	size    int64       // of a record whose size the C is to check, or 0
	// build makes decl once the program has been lowered. For a record it leaves decl nil if there is no definition.
	build      func() ctree.Stmt
	decl       ctree.Stmt
	fn         *types.Func  // if the program declares it
	prelude    []ctree.Stmt // typedefs that decl uses
	specifiers []string     // besides the storage class
	members    map[string]*ctree.Type

	uses    []use
	headers []string
	usedAt  int32 // its position among the uses that were last seen to include it

	kind       defKind
	rank       rank
	external   bool // has external linkage in C
	runsItself bool // the system calls it at start-up
	progress
}

// use says that a definition needs another: declared or, if complete is set, defined.
type use struct {
	def      *def
	complete bool
}

// section is a run of definitions that stay together: those of a class, or a function with its helpers.
type section struct {
	class   *types.Class
	defs    []*def
	library bool
	runtime bool
	// fixed says that the section keeps its place in the order of the source. Others come just before their first use.
	fixed   bool
	started bool
	titled  bool
}

func defOf(sym *ctree.Symbol) *def {
	if sym == nil {
		return nil
	}
	d, _ := sym.Owner.(*def)
	return d
}

// newDef adds a definition that belongs with owner. Its symbol is named after hint.
func (m *Model) newDef(kind defKind, r rank, owner types.Entity, hint string) *def {
	d := &def{kind: kind, rank: r, home: m.sectionOf(owner)}
	d.sym = m.newSymbol(d, hint)
	m.defs = append(m.defs, d)
	return d
}

// declaration returns what defines d, or nil.
func (d *def) declaration() ctree.Stmt {
	if build := d.build; build != nil {
		d.build = nil
		d.decl = build()
	}
	return d.decl
}

// schedule gives e's section the next place in the file, unless it has one.
func (m *Model) schedule(e types.Entity) {
	s := m.sectionOf(e)
	if s.fixed {
		return
	}
	// A nested class goes before the class around it if that needs it.
	_, nested := e.Declared().Parent.(*types.Class)
	if s.class != nil && (e != s.class || nested) {
		m.ordered = append(m.ordered, s)
		return
	}
	s.fixed = true
	m.ordered = append(m.ordered, s)
}

func (m *Model) sectionOf(e types.Entity) *section {
	if e == nil {
		return &section{}
	}
	s := m.sections[e]
	if s != nil {
		return s
	}
	if host := hostOf(e); host != nil {
		s = m.sectionOf(host)
	} else {
		s = &section{library: e.Declared().Library}
		s.class, _ = e.(*types.Class)
	}
	m.sections[e] = s
	return s
}

// hostOf returns the class or function in whose section e stands, or nil if it has its own.
func hostOf(e types.Entity) types.Entity {
	parent := e.Declared().Parent
	switch parent.(type) {
	case *types.Class, *types.Func:
	default:
		return nil
	}
	_, local := parent.(*types.Func)
	switch e := e.(type) {
	case *types.Class:
		if !e.Anonymous {
			return nil
		}
	case *types.Func:
		if e.Template != nil || isWritten(e) && !e.Inline {
			return nil
		}
	case *types.Var:
		if !local && isWritten(e) && !e.Inline && !e.Constant {
			return nil
		}
	}
	return parent
}

// title spells the head of the section's class, or is empty.
func (s *section) title() string {
	c := s.class
	if c == nil {
		return ""
	}
	title := spelling(c)
	var bases []string
	for _, b := range c.Bases {
		if b.Virtual {
			bases = append(bases, "virtual "+b.Class.String())
		} else {
			bases = append(bases, b.Class.String())
		}
	}
	if len(bases) > 0 {
		title += " : " + strings.Join(bases, ", ")
	}
	return title
}

// spelling names a class in C++'s terms for a comment.
func spelling(c *types.Class) string {
	text := c.Key.String() + " " + c.String()
	switch {
	case c.Closure != nil:
		text = "lambda"
	case c.Name == "" && c.TypedefName == "":
		text = "unnamed " + c.Key.String()
	}
	if f, local := c.Parent.(*types.Func); local {
		text += " in " + types.QualifiedName(f)
	}
	return text
}
