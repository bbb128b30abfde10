// Package ctree is the syntax tree of the C that unplus writes. It has no parentheses for precedence and no
// declarator syntax: package emit adds both. Types and expressions may be shared, so nothing changes them.
package ctree

// Symbol is an identifier. All uses of one thing share one Symbol, so its Name may be chosen late.
// As an expression it is that identifier.
type Symbol struct {
	Name string
	// Header is the C header ("stdio.h") that declares the name, if any.
	Header string
	// Local marks a name that a function declares: a parameter or a variable.
	Local bool
	// Volatile marks a variable whose every read is a side effect.
	Volatile bool
	// Owner is for the use of whoever defines the symbol.
	Owner any
}

// Lib returns a name that a C header provides.
func Lib(name, header string) *Symbol { return &Symbol{Name: name, Header: header} }

// TypeKind tells the forms of a Type apart.
type TypeKind uint8

// The forms of a type.
const (
	Named    TypeKind = iota // Keyword, Sym, or both as in "struct tm"
	Pointer                  // to Elem
	Array                    // of Len times Elem
	Function                 // of Params, returning Elem
)

// Quals is a set of qualifiers, with the bits of types.Quals.
type Quals uint8

// The qualifiers.
const (
	Const Quals = 1 << iota
	Volatile
)

// Type is a C type.
type Type struct {
	Kind     TypeKind
	Quals    Quals // of a Named or Pointer type
	Variadic bool
	Keyword  string
	Sym      *Symbol
	Elem     *Type
	Len      Expr // nil for "[]"
	Params   []Param
}

// Param is a parameter of a function type. Sym is nil if it has no name.
type Param struct {
	Sym  *Symbol
	Type *Type
}

// Basic returns a type made of keywords, such as "unsigned long".
func Basic(keywords string) *Type { return &Type{Keyword: keywords} }

// TypeName returns the type that the typedef name sym stands for.
func TypeName(sym *Symbol) *Type { return &Type{Sym: sym} }

// PointerTo returns the type "pointer to elem".
func PointerTo(elem *Type) *Type { return &Type{Kind: Pointer, Elem: elem} }

// ArrayOf returns the type "array of n elem".
func ArrayOf(elem *Type, n Expr) *Type { return &Type{Kind: Array, Elem: elem, Len: n} }

// FunctionOf returns a function type.
func FunctionOf(result *Type, params ...Param) *Type {
	return &Type{Kind: Function, Elem: result, Params: params}
}

// WithQuals returns t with exactly the qualifiers q. Those of an array are its elements'.
func (t *Type) WithQuals(q Quals) *Type {
	u := *t
	switch t.Kind {
	case Array:
		u.Elem = t.Elem.WithQuals(q)
	case Named, Pointer:
		u.Quals = q
	case Function:
	}
	return &u
}
