// Package model is the representation of C++ in C. It turns C++ types into C types with package layout's offsets,
// declares functions and variables, and builds vtables, thunks, type information and member pointers. Package lower,
// which translates function bodies and initializers, asks it for the pieces.
//
// The C lvalue of a class object has the class's subobject type, which leaves out the virtual bases. Storage
// has the complete type. The two are the same unless the class has virtual bases.
package model

import (
	"math"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/cruntime"
	"unplus/lower/internal/dialect"
	"unplus/lower/internal/naming"
)

// Output is where a Model puts the C.
type Output struct {
	File    *cfile.File
	Names   *naming.Names
	Runtime *cruntime.Runtime
	Dialect dialect.Dialect
	// ExportsAll says that all the user's definitions keep their linkage, and not only those for C.
	ExportsAll bool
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

func (v Variant) form() naming.Form {
	return [...]naming.Form{Complete: naming.Complete, Base: naming.Subobject, Deleting: naming.Deleting}[v]
}

// Work is a function or variable that has been reached and awaits its definition.
type Work struct {
	Func    *types.Func
	Variant Variant
	Var     *types.Var
}

// Model is what the C has for the types, functions and variables that have been reached.
type Model struct {
	program *typed.Program
	layout  *layout.Model
	client  Client

	file       *cfile.File
	names      *naming.Names
	runtime    *cruntime.Runtime
	dialect    dialect.Dialect
	exportsAll bool

	queue     []Work
	structors []*types.Func // the user's constructors and destructors that may not have been reached yet
	dtorSlots []*slot       // the user's, while no call may have asked for them yet

	basics      [math.MaxUint8 + 1]*ctree.Type // by kind
	work        map[Work]*cfile.Def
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
func New(p *typed.Program, l *layout.Model, out Output, c Client) *Model {
	return &Model{
		program: p,
		layout:  l,
		client:  c,

		file:       out.File,
		names:      out.Names,
		runtime:    out.Runtime,
		dialect:    out.Dialect,
		exportsAll: out.ExportsAll,

		work:        make(map[Work]*cfile.Def, len(p.Decls)),
		named:       map[types.Entity]*ctree.Type{},
		enumerators: map[*types.Enumerator]*ctree.Symbol{},
		classes:     map[*types.Class]*class{},
		wholes:      map[*ctree.Member]*types.Field{},
		slots:       map[*types.Func][]*slot{},
		vtables:     map[*layout.Subobject][]*vtable{},
		sharings:    map[overriding]*sharing{},
		helpers:     map[any]*ctree.Symbol{},
	}
}

// Start reaches the user's own declarations. From now on the client may be asked, and may call back.
func (m *Model) Start() {
	for _, e := range m.program.Decls {
		if cfile.IsWritten(e) {
			m.file.Schedule(e)
		}
	}
	for _, e := range m.program.Decls {
		if cfile.IsWritten(e) {
			m.seed(e)
		}
	}
}

func (m *Model) seed(e types.Entity) {
	switch e := e.(type) {
	case *types.Class:
		m.file.Keep(m.Subobject(e).Sym)
	case *types.Enum:
		m.enumType(e)
		m.file.Keep(m.helpers[e])
	case *types.Typedef:
		m.file.Keep(m.typedef(e).Specifier().Sym)
	case *types.Var:
		if e.Defined {
			m.file.Keep(m.Var(e))
		}
	case *types.Func:
		if e.Kind == types.Constructor || e.Kind == types.Destructor {
			m.structors = append(m.structors, e)
		} else {
			m.file.Keep(m.Func(e, Complete))
		}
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
		m.file.Keep(d.Sym)
	} else {
		m.file.Keep(m.Func(f, Base))
	}
	return true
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
