package types

// ClassKey is the keyword that introduced a class.
type ClassKey uint8

// The class keys.
const (
	StructKey ClassKey = iota
	ClassKeyword
	UnionKey
)

// Class is a class, struct, union or closure type. All but its Decl, Type and Key are valid once it is Complete.
type Class struct {
	Decl
	Type        *Type
	Key         ClassKey
	Complete    bool
	Final       bool
	Anonymous   bool   // an anonymous union or struct, held by one unnamed Field or Var
	TypedefName string // the first typedef name of an unnamed class
	// Closure is the call operator's signature for the type of a lambda, else nil. Its captures are its Fields.
	Closure *Signature

	Bases  []*Base
	Fields []*Field // the non-static data members and unnamed bit-fields, in order
	// Virtuals are the virtual functions that the class itself declares, in order, implicit ones last.
	Virtuals []*Func
	// Methods are the member functions that the user declared, unless the class comes from a template.
	Methods []*Func
	// Dtor is the destructor, or nil if destruction is trivial. It is defined wherever an object is destroyed.
	Dtor *Func

	Align int64 // from alignas, or 0
	Pack  int64 // the most that a member is aligned under "#pragma pack", or 0
	// Packed says that the class has the packed attribute. That aligns to 1 the vptr and the members, but not the bases.
	Packed bool

	Polymorphic bool // declares or inherits a virtual function
	Abstract    bool
	// POD says that the class is a POD for the purpose of layout (Itanium C++ ABI, 1.1), as g++ decides it.
	// Its tail padding is then never reused.
	POD bool
	// TrivialForCalls says that the class may be passed and returned as a copy of its bytes ([class.temporary]).
	TrivialForCalls bool
}

// IsUnion reports whether c is a union.
func (c *Class) IsUnion() bool { return c.Key == UnionKey }

// Base is a direct base of a class.
type Base struct {
	Class   *Class
	Derived *Class
	Virtual bool
	Access  Access
}

// Path leads from a class to one of its base subobjects, a direct base at each step.
type Path []*Base

// Field is a non-static data member, or an unnamed bit-field. Its Parent is its class.
type Field struct {
	Decl
	Type            *Type
	Index           int // in its class's Fields
	IsBitField      bool
	Width           int64
	Mutable         bool
	NoUniqueAddress bool
	Packed          bool
	Align           int64 // from alignas, or 0
}

// Class returns the class that declares f.
func (f *Field) Class() *Class {
	c, _ := f.Parent.(*Class)
	return c
}

// IsPadding reports whether f is an unnamed bit-field, which is no member and is never initialized.
func (f *Field) IsPadding() bool { return f.IsBitField && f.Name == "" }
