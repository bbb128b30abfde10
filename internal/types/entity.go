package types

import "unplus/internal/source"

// Entity is something that a program declares.
type Entity interface{ Declared() *Decl }

// Access is a member's or base's access.
type Access uint8

// The accesses, from the widest.
const (
	Public Access = iota
	Protected
	Private
)

// Decl is what all entities have.
type Decl struct {
	// Name is the unqualified name: "x", "operator+", "~X", the class's name for a constructor, "operator"
	// and the type for a conversion function. It is empty for an unnamed entity.
	Name   string
	Parent Entity     // a *Namespace, *Class, *Enum or *Func; nil for the global namespace
	Pos    source.Pos // of the definition if there is one
	ID     int        // unique, and rising in the order of declaration
	Access Access
	// Library marks what the built-in headers declare, and the instantiations of their templates.
	Library bool
	Role    Role // what the entity is to the stages after sema, if it is the library's
	// Specialized marks an explicit specialization, which has a definition of its own instead of its template's.
	Specialized bool
	// CHeader is the C header ("stdio.h") that provides the entity under its own name. The C includes that
	// header and declares nothing itself.
	CHeader  string
	Comments *Comments // nil if there are none

	Template *Template // what the entity is a specialization of, or nil
	Args     []Arg
}

// Declared returns d; it makes every struct that embeds a Decl an Entity.
func (d *Decl) Declared() *Decl { return d }

// Comments are the user's comments on a declaration, each with its delimiters.
type Comments struct {
	Leading  []string
	Trailing []string // on the line where the declaration ends
}

// Namespace is a namespace.
type Namespace struct {
	Decl
	Inline bool
}

// Typedef is a typedef or alias declaration.
type Typedef struct {
	Decl
	Type *Type
}

// Enum is an enumeration.
type Enum struct {
	Decl
	Type        *Type
	Scoped      bool
	Fixed       bool // the underlying type was written, or the enumeration is scoped
	Underlying  *Type
	Align       int64 // from alignas, or 0
	Enumerators []*Enumerator
	TypedefName string // the first typedef name of an unnamed enumeration
}

// Enumerator is a named value of an enumeration, which is its Parent.
type Enumerator struct {
	Decl
	Enum  *Enum
	Value int64 // the bits of the value, extended according to the underlying type
	Init  Expr  // as written, or nil
}

// Storage is a variable's storage duration.
type Storage uint8

// The storage durations.
const (
	Automatic Storage = iota
	Static
	Thread
)

// Var is a variable, a parameter or a static data member. Its Parent is a *Func if it is local.
type Var struct {
	Decl
	Type      *Type
	Storage   Storage
	IsParam   bool
	Defined   bool // false for a declaration whose definition is in another translation unit
	Internal  bool // has internal linkage
	ExternC   bool
	Inline    bool
	Constexpr bool
	Generated bool  // sema invented the variable, and Name is only a hint
	Used      bool  // named by a potentially evaluated expression
	Align     int64 // from alignas, or 0
	// Init initializes the variable: a prvalue of its type or, for a reference, the glvalue to bind. It is
	// nil if default-initialization does nothing.
	Init Expr
	// Const is Init in constant form. It is set for every constant-initialized variable of static or thread
	// storage that has an Init, and for local variables that are usable in constant expressions.
	Const Expr
	// Constant says that the variable is usable in constant expressions ([expr.const]).
	Constant bool
}

// FuncKind tells the kinds of functions apart.
type FuncKind uint8

// The kinds of functions. All from Method on have a "this".
const (
	FreeFunc FuncKind = iota
	StaticMethod
	Method
	Conversion
	Constructor
	Destructor
)

// Special says which special member function a function is.
type Special uint8

// The special member functions.
const (
	NotSpecial Special = iota
	DefaultCtor
	CopyCtor
	MoveCtor
	CopyAssign
	MoveAssign
	Dtor
)

// Func is a function. Constructors and destructors have the result type void.
type Func struct {
	Decl
	Kind    FuncKind
	Special Special
	Type    *Type
	Params  []*Var // those of the definition if there is one

	Virtual, Pure, Final bool
	// Overrides lists the functions that this one overrides directly: the nearest on each path to a base.
	Overrides []*Func

	Explicit, Inline     bool
	Constexpr, Consteval bool
	Noexcept             bool // valid for every function that is used
	NoReturn             bool
	Deleted              bool
	Defaulted            bool // implicit, or "= default"
	Implicit             bool // not declared by the program
	Trivial              bool
	Internal             bool // has internal linkage
	ExternC              bool
	Overloaded           bool // its scope declares another function of the same name
	// Builtin names a function that the compiler implements, such as "__builtin_va_start". It has no Body.
	Builtin string
	// Replaceable marks the library's default of an allocation function that the program may define itself.
	Replaceable bool

	// Inits are a constructor's initializations in the order of execution: all virtual bases (none for an
	// abstract class), direct bases, then members. Those that do nothing are left out.
	Inits []MemberInit
	// Body is a *typed.Block, or a *typed.Try for a function-try-block; nil if the function is not defined
	// here. A destructor's Body leaves out the destruction of members and bases.
	Body Stmt
	// Result is the local variable that every return statement returns, if it is to be built in the
	// result's place (the named return value optimization).
	Result *Var
	// Delete is the deallocation function that a virtual destructor's deleting form calls.
	Delete *Func
}

// HasThis reports whether f is a non-static member function.
func (f *Func) HasThis() bool { return f.Kind >= Method }

// Class returns the class that f is a member of, or nil.
func (f *Func) Class() *Class {
	c, _ := f.Parent.(*Class)
	return c
}

// MemberInit initializes a base, a member or, with neither (a delegating constructor), the whole object.
type MemberInit struct {
	Base    *Class
	Virtual bool
	Path    []*Field // the member, after the anonymous unions and structs that hold it
	Init    Expr
}

// Category is an expression's value category.
type Category uint8

// The value categories.
const (
	PRValue Category = iota
	LValue
	XValue
)

// ExprInfo is what all typed expressions have. Type is never a reference.
type ExprInfo struct {
	Type     *Type
	Pos      source.Pos
	Category Category
}

// Info returns e; it makes every struct that embeds an ExprInfo an Expr.
func (e *ExprInfo) Info() *ExprInfo { return e }

// Expr is one of the expressions of package typed.
type Expr interface{ Info() *ExprInfo }

// StmtInfo is what all typed statements have.
type StmtInfo struct{ Pos source.Pos }

// At returns the statement's position; it makes every struct that embeds a StmtInfo a Stmt.
func (s *StmtInfo) At() source.Pos { return s.Pos }

// Stmt is one of the statements of package typed.
type Stmt interface{ At() source.Pos }
