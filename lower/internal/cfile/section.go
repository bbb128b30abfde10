// This file says which definitions stay together, and under which title.

package cfile

import (
	"strings"

	"unplus/internal/types"
)

// Section is a run of definitions that stay together: those of a class, or a function with its helpers.
type Section struct {
	Class   *types.Class
	Library bool
	Runtime bool

	defs []*Def
	// fixed says that the section keeps its place in the order of the source. Others come just before their first use.
	fixed   bool
	started bool
	titled  bool
}

// IsWritten reports whether e stands in the user's source outside any template and function. Such an entity is
// emitted even if nothing uses it.
func IsWritten(e types.Entity) bool {
	if f, ok := e.(*types.Func); ok && (f.Defaulted || f.Implicit || f.Deleted || f.Consteval || f.Body == nil) {
		return false
	}
	for scope := e; scope != nil; scope = scope.Declared().Parent {
		d := scope.Declared()
		if c, ok := scope.(*types.Class); ok && (c.Closure != nil || c.Anonymous) {
			return false
		}
		if _, local := d.Parent.(*types.Func); local || d.Template != nil {
			return false
		}
	}
	return !e.Declared().Library && e.Declared().CHeader == ""
}

// Schedule gives e's section the next place in the file, unless it has one.
func (f *File) Schedule(e types.Entity) {
	s := f.SectionOf(e)
	if s.fixed {
		return
	}
	// A nested class goes before the class around it if that needs it.
	_, nested := e.Declared().Parent.(*types.Class)
	if s.Class != nil && (e != s.Class || nested) {
		f.ordered = append(f.ordered, s)
		return
	}
	s.fixed = true
	f.ordered = append(f.ordered, s)
}

// SectionOf returns the section in which the definitions for e stand. For nil it is a new one.
func (f *File) SectionOf(e types.Entity) *Section {
	if e == nil {
		return &Section{}
	}
	s := f.sections[e]
	if s != nil {
		return s
	}
	if host := hostOf(e); host != nil {
		s = f.SectionOf(host)
	} else {
		s = &Section{Library: e.Declared().Library}
		s.Class, _ = e.(*types.Class)
	}
	f.sections[e] = s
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
		if e.Template != nil || IsWritten(e) && !e.Inline {
			return nil
		}
	case *types.Var:
		if !local && IsWritten(e) && !e.Inline && !e.Constant {
			return nil
		}
	}
	return parent
}

// title spells the head of the section's class, or is empty.
func (s *Section) title() string {
	c := s.Class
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
