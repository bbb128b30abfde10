// Package model is the object model of the emitted C. It names every global, turns C++ types into C types with
// package layout's offsets, builds vtables, thunks, type information and member pointers, and arranges the file.
// Package lower, which translates function bodies and initializers, asks it for the pieces.
//
// The C lvalue of a class object has the class's subobject type, which leaves out the virtual bases. Storage
// has the complete type. The two are the same unless the class has virtual bases.
package model

import (
	"math"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Options configure a Model.
type Options struct {
	Source string // the name of the main file
	Header string // the name of the header that takes the runtime and the library, or ""
	NoRTTI bool
	// Interface is the name of the header that declares the extern "C" definitions, or "".
	Interface    string
	C99          bool
	Freestanding bool
	Closed       bool // no other C++ will be linked, even if there is no main
	System       token.System
}

// Client answers what only the translation of expressions and bodies can.
type Client interface {
	// Constant returns an array bound or an enumerator's value as a C integer constant expression, or nil.
	Constant(x typed.Expr) ctree.Expr
	// Length returns the bound of a variable-length array in the function being translated.
	Length(t *types.Type) ctree.Expr
	// NoReturn reports whether the C function for f never returns.
	NoReturn(f *types.Func) bool
}

// Variant tells apart the C functions that one constructor or destructor becomes.
type Variant uint8

// The variants.
const (
	Complete Variant = iota // on a complete object; also every ordinary function
	Base                    // on a base subobject, without its virtual bases
	Deleting                // destroys the complete object and frees it
)

// Work is a function or variable that has been reached and awaits its definition.
type Work struct {
	Func    *types.Func
	Variant Variant
	Var     *types.Var
}

// Model is the C file under construction.
type Model struct {
	program *typed.Program
	layout  *layout.Model
	options Options
	client  Client
	errors  []*diag.Diagnostic

	queue     []Work
	structors []*types.Func // the user's constructors and destructors that may not have been reached yet
	dtorSlots []*slot       // the user's, while no call may have asked for them yet

	defs     []*def
	roots    []*def
	globals  []*global
	sections map[types.Entity]*section
	ordered  []*section
	runtime  runtime

	stems        map[types.Entity]string
	typeNames    nameSet
	namespaces   map[string]types.Entity // the only scope with each name, or nil
	systemFields map[string]bool         // the members of C headers' structs whose names are macros

	basics      [math.MaxUint8 + 1]*ctree.Type // by kind
	work        map[Work]*def
	named       map[types.Entity]*ctree.Type // enumerations and typedefs
	enumerators map[*types.Enumerator]*ctree.Symbol
	classes     map[*types.Class]*class
	wholes      map[*ctree.Member]*types.Field // anonymous unions that are used as a whole
	slots       map[*types.Func][]*slot
	vtables     map[*layout.Subobject][]*vtable
	sharings    map[overriding]*sharing
	helpers     map[any]*ctree.Symbol // generated functions and tables, by keys of their own types
}

// New returns a model that has reached nothing.
func New(p *typed.Program, l *layout.Model, o Options, c Client) *Model {
	return &Model{
		program: p, layout: l, options: o, client: c,
		sections:     map[types.Entity]*section{},
		stems:        map[types.Entity]string{},
		systemFields: map[string]bool{},
		typeNames:    nameSet{},
		work:         make(map[Work]*def, len(p.Decls)),
		named:        map[types.Entity]*ctree.Type{},
		enumerators:  map[*types.Enumerator]*ctree.Symbol{},
		classes:      map[*types.Class]*class{},
		wholes:       map[*ctree.Member]*types.Field{},
		slots:        map[*types.Func][]*slot{},
		vtables:      map[*layout.Subobject][]*vtable{},
		sharings:     map[overriding]*sharing{},
		helpers:      map[any]*ctree.Symbol{},
	}
}

// Start reaches the user's own declarations. From now on the client may be asked, and may call back.
func (m *Model) Start() {
	for _, e := range m.program.Decls {
		if isWritten(e) {
			m.schedule(e)
		}
	}
	for _, e := range m.program.Decls {
		if isWritten(e) {
			m.seed(e)
		}
	}
}

// isWritten reports whether e stands in the user's source outside any template and function. Such an entity is
// emitted even if nothing uses it.
func isWritten(e types.Entity) bool {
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

func (m *Model) seed(e types.Entity) {
	switch e := e.(type) {
	case *types.Class:
		m.keep(m.Subobject(e).Sym)
	case *types.Enum:
		m.enumType(e)
		m.keep(m.helpers[e])
	case *types.Typedef:
		m.keep(m.typedef(e).Specifier().Sym)
	case *types.Var:
		if e.Defined {
			m.keep(m.Var(e))
		}
	case *types.Func:
		if e.Kind == types.Constructor || e.Kind == types.Destructor {
			m.structors = append(m.structors, e)
		} else {
			m.keep(m.Func(e, Complete))
		}
	}
}

// keep has sym's definition emitted whether or not it is used.
func (m *Model) keep(sym *ctree.Symbol) {
	if d := defOf(sym); d != nil {
		m.roots = append(m.roots, d)
	}
}

// Next returns something that has been reached and has not been returned before.
func (m *Model) Next() (Work, bool) {
	for len(m.queue) == 0 && (m.keepStructor() || m.keepDtorSlot()) {
	}
	if len(m.queue) == 0 {
		return Work{}, false
	}
	w := m.queue[0]
	m.queue = m.queue[1:]
	return w, true
}

// keepStructor makes sure that one more of the user's constructors and destructors appears in some variant.
func (m *Model) keepStructor() bool {
	if len(m.structors) == 0 {
		return false
	}
	f := m.structors[0]
	m.structors = m.structors[1:]
	if d := m.work[Work{Func: f}]; d != nil {
		m.keep(d.sym)
	} else {
		m.keep(m.Func(f, Base))
	}
	return true
}

func (m *Model) refuse(pos source.Pos, format string, args ...any) {
	m.errors = append(m.errors, diag.Unsupported(pos, format, args...))
}

// helper returns the generated symbol for key, which create makes on first use.
func (m *Model) helper(key any, create func() *ctree.Symbol) *ctree.Symbol {
	sym := m.helpers[key]
	if sym == nil {
		sym = create()
		m.helpers[key] = sym
	}
	return sym
}
