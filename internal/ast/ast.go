// Package ast is the syntax tree. It records what was written and nothing about its meaning, so one tree
// serves every instantiation of a template.
//
// Whatever stands in the braces of a block, class, enumeration or namespace is kept as a range of tokens
// and parsed an item at a time, when sema gets there and has declared the items before.
package ast

// Span is the range [Begin, End) of indexes into the unit's tokens.
type Span struct{ Begin, End int32 }

// Range returns s; it makes every struct that embeds a Span a Node.
func (s Span) Range() Span { return s }

// Node is any part of the tree.
type Node interface{ Range() Span }

// SetRange changes the Span of n, which points to a node.
func SetRange(n Node, s Span) { *n.(interface{ span() *Span }).span() = s }

func (s *Span) span() *Span { return s }

// Body is a sequence of declarations, members, enumerators or statements. Its Span excludes the braces.
type Body struct {
	Span
	Items []Node // the items parsed so far; the next begins where the last one ends
}

// DeferredInit is a default argument or default member initializer in a class. It is parsed once the class
// is complete. The Span starts at the "=" or "{".
type DeferredInit struct {
	Span
	Parsed *Initializer
}

// NameKind is what the parser must know about a name.
type NameKind uint8

// The kinds of names.
const (
	UnknownName       NameKind = iota // not declared, or a member of a dependent type
	ValueName                         // variable, function, enumerator, non-type template parameter
	TypeName                          // class, enumeration, typedef, type parameter
	NamespaceName                     // namespace or alias
	TypeTemplateName                  // class or alias template, template template parameter, injected name of a class template
	ValueTemplateName                 // variable template, or an overload set with a function template
	ConceptName
	ConstructorName // X::X
)

// Access is the "Object." or "Object->" before a member's name. It is zero for any other name.
type Access struct {
	Object Expr
	Arrow  bool
}

// Surroundings is what the parser has read of the current item, before a name that it asks about.
type Surroundings struct {
	Access
	Locals []Local // in scope there, in the order of declaration
}

// Local is a declaration inside the current item.
type Local struct {
	Ident string
	Kind  NameKind
	Spec  *DeclSpec   // of a variable or parameter
	Decl  *Declarator // likewise
	// From has the initializer, which may not be parsed yet: an *InitDeclarator, *RangeForStmt or *Capture.
	From Node
}

// Name is a possibly qualified name.
type Name struct {
	Span
	Global    bool        // starts with "::"
	Typename  bool        // follows "typename"
	Qualifier []*NamePart // each is followed by "::"
	Last      *NamePart   // nil in the "X::*" of a member pointer
}

// PartKind tells the forms of a NamePart apart.
type PartKind uint8

// The forms of a NamePart.
const (
	IdentPart      PartKind = iota
	OperatorPart            // Ident is "operator+", "operator()", "operator new[]" or `operator""_km`
	ConversionPart          // operator Type
	DestructorPart          // ~Ident, ~Ident<Args>, or ~decltype(Decltype)
	DecltypePart            // decltype(Decltype), as the first qualifier
	SplicePart              // [:Splice:], as the first part
)

// NamePart is one component of a Name.
type NamePart struct {
	Span
	Kind     PartKind
	Ident    string
	Template bool // follows "template"
	HasArgs  bool // is followed by "<...>", even if empty
	Args     []*TemplateArg
	Type     *TypeID
	Decltype Expr
	Splice   Expr
}

// TemplateArg is a template argument, or an argument of a built-in trait. Exactly one of Type and Expr is
// set. A type template without arguments is a Type; a dependent name without "typename" is an Expr.
type TemplateArg struct {
	Span   // excludes the "..."
	Type   *TypeID
	Expr   Expr
	Expand bool
}

// Attribute is one of [[scope::name(args)]], __attribute__((name(args))) and alignas(arg).
type Attribute struct {
	Span
	Scope string       // "gnu" for __attribute__
	Name  string       // without surrounding underscores; "alignas" for alignas
	Args  Span         // the tokens between the parentheses
	Align *TemplateArg // the argument of alignas and of gnu::aligned
}
