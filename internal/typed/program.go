// Package typed is the checked program: expressions and statements with every conversion, chosen overload,
// temporary and special member explicit. It has no templates, lambdas, structured bindings or
// overloaded operators: sema has turned them into classes, functions, variables and calls.
//
// A tree may be shared (a default argument is, by all its calls), so nothing may change a node or keep
// per-use state under its address.
//
// A prvalue of class or array type is a recipe that initializes an object that the context supplies: a
// variable, a member, a parameter, a result or a Materialize. Wherever the thing initialized is a reference
// (an argument, a result, a variable, a member), the expression is the glvalue to bind.
//
// A constant form is an expression that says a value outright. It is an IntLit, FloatLit, StringLit, Null,
// Zero or MemberAddress, the last perhaps under ToDerivedMember and ToBaseMember conversions; an Aggregate
// of constant forms; or an address. An address is a glvalue made of VarRef, FuncRef, StringLit, Typeid or an
// extended Materialize of a constant form, with Member, ToBase and Index of an ArrayToPointer on top; as a
// pointer it is under AddressOf and perhaps a BitCast.
package typed

import "unplus/internal/types"

// Expr is an expression.
type Expr = types.Expr

// Stmt is a statement.
type Stmt = types.Stmt

// Program is a checked translation unit.
type Program struct {
	// Decls are the user's classes, enumerations, typedefs, functions and non-local variables, members
	// included, in the order of their definitions. Instantiations and implicit members follow as they were
	// made. Library entities are not listed: they are reached through the code that uses them.
	Decls []types.Entity
	// Globals are all defined non-local variables, the library's too if used, in the order of initialization.
	Globals []*types.Var
	Main    *types.Func // nil if there is none
	// Used holds the functions and variables whose definitions the unit has or needs.
	Used map[types.Entity]bool

	// HeadComments open the main file and belong to no declaration. TailComments end it.
	HeadComments, TailComments []string

	// Support holds the defined functions of the prelude's namespace __unplus that translated code calls
	// without naming them, by name. Each is present if the program has the construct that needs it:
	// "bad_cast" (DynamicCast of a glvalue), "bad_typeid" (Typeid of an expression), "bad_array_new_length"
	// (New with a Count that is not constant) and "terminate" (Throw, Try).
	Support map[string]*types.Func
	// TypeInfo is std::type_info, if the program has a Typeid.
	TypeInfo *types.Class
}
