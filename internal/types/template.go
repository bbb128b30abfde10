package types

import "fmt"

// Template is a class, alias, variable or function template or a concept. How to instantiate it is sema's business.
type Template struct {
	Decl
	// Signature tells a function template from the others of its name, by patterns for its head, its type and
	// its constraints ([defns.signature.templ]). It is nil for other templates.
	Signature func() []Arg
}

// TemplateParam is a parameter of a template. Depth counts the enclosing template heads.
type TemplateParam struct {
	Name         string
	Kind         ArgKind // TypeArg, ValueArg or TemplateArg
	Pack         bool
	Depth, Index int
}

// Pattern is the part of a Type that only dependent types have.
type Pattern struct {
	Param    *TemplateParam
	Template *Template
	Args     []Arg
	Term     *Term // of a Dependent type
	// Operands are equivalent to those of Term, but have this declaration's own names and origins.
	Operands []Arg
	Origin   fmt.Stringer // where the expression behind a Dependent type is written, if there is one
	Bound    *Type        // an array's dependent bound: a Parameter or Dependent
}

// ArgKind tells the forms of a template argument apart.
type ArgKind uint8

// The forms of a template argument.
const (
	TypeArg ArgKind = iota
	ValueArg
	TemplateArg
	PackArg
)

// Arg is a template argument. A dependent argument of any kind is described by Type alone, which is then
// a Parameter, Dependent or Expansion if the argument is a value or a template.
type Arg struct {
	Kind     ArgKind
	Type     *Type  // the type, or the value's type
	Value    Expr   // in constant form
	Key      string // equal for equal values
	Text     string // the value in C++'s spelling
	Template *Template
	Pack     []Arg
}

// IsDependent reports whether a template parameter occurs in a.
func (a Arg) IsDependent() bool {
	return a.Type != nil && a.Type.IsDependent || AnyDependent(a.Pack)
}

// AnyDependent reports whether a template parameter occurs in one of args.
func AnyDependent(args []Arg) bool {
	for i := range args {
		if a := &args[i]; a.Type != nil && a.Type.IsDependent || AnyDependent(a.Pack) {
			return true
		}
	}
	return false
}

// Flatten returns args with each pack replaced by its elements. The result may share memory with args.
func Flatten(args []Arg) []Arg {
	packs, size := 0, 0
	for i := range args {
		if size += len(args[i].Pack); args[i].Kind == PackArg {
			packs++
		}
	}
	switch {
	case packs == 0:
		return args
	case len(args) == 1:
		return args[0].Pack
	}
	flat := make([]Arg, 0, len(args)-packs+size)
	for _, a := range args {
		if a.Kind == PackArg {
			flat = append(flat, a.Pack...)
		} else {
			flat = append(flat, a)
		}
	}
	return flat
}
