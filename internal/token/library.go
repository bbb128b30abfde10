// This file describes the declarations of the built-in headers that a unit includes, but has no tokens for yet.

package token

import "unplus/internal/diag"

// RunMark is the kind of the one token that stands for a Run or a Body. No other token of a unit has it.
const RunMark = Hash

// Range is the part [Begin, End) of a header's text.
type Range struct{ Begin, End int32 }

// Run is a row of declarations that the preprocessor has passed over in one inclusion of a built-in header.
type Run struct {
	At     int32 // the index of its mark
	Header string
	Range
}

// Body is what stands in the braces of a class in a Run.
type Body struct {
	Run int
	Range
}

// Entry is one declaration, or all that one use of a macro declares.
type Entry struct {
	Header string
	Range
	// Using says that the range is one name from the list of a using-declaration.
	Using bool
	// Body is the part that is to be left as a mark until the class that the entry defines must be complete.
	Body Range
	// Without lists, in order, the parts that are to be left out.
	Without []Range
}

// Member is the declaration of a member function or type on which nothing else about its class depends.
type Member struct {
	Name string
	Range
	Access Kind // KwPublic, KwProtected or KwPrivate
}

// Headers gives the declarations in a unit's runs when they are needed.
type Headers interface {
	// Global returns the index of the global namespace.
	Global() Index
	// Members returns, in order, the members in a body that can wait until their name is looked up.
	// If a name has one, it has no declaration that must be made with the class.
	Members(body Body) []Member
	// Scan preprocesses an entry of Unit.Runs[run] as it would have been at its #include. The tokens [begin, end)
	// are appended to the unit, beyond its EOF and with one of their own.
	Scan(run int, entry Entry) (begin, end int32, err *diag.Diagnostic)
}

// Index says where the built-in headers declare the members of one namespace.
type Index interface {
	// Inner returns the index of a namespace in this one.
	Inner(name string) Index
	// Entries returns all that is filed under a name, in any header and under any condition.
	Entries(name string) []Entry
	// Names returns the names under which something is filed.
	Names() []string
}

// MembersOf returns the name under which a class's members that are defined outside it are filed. To declare one,
// the class must be complete, and a program that only names the class should not pay for that.
func MembersOf(class string) string { return class + "::" }
