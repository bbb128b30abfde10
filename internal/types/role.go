package types

// This file lists the parts that entities of the library play for the stages after sema.

import "slices"

// Role says what an entity of the library is to the translator. A header gives it with [[unplus::role("name")]],
// on each declaration that may be the first, and a specialization has its template's. The library can therefore
// rename and move its own entities freely.
type Role uint8

// The roles.
const (
	NoRole Role = iota

	RoleRuntime           // the namespace of the prelude's support functions
	RoleNewHandler        // the variable that std::set_new_handler sets
	RoleTerminateHandler  // the variable that std::set_terminate sets
	RoleTypeInfo          // std::type_info
	RoleNothrow           // std::nothrow_t
	RoleConstantEvaluated // std::is_constant_evaluated
	RolePure              // a function of the C library, under a name of ours, that only reads

	RoleOutputStream // std::basic_ostream
	RoleStreamState  // std::ios_base
	RoleStreamBuffer // std::basic_streambuf
	RoleTextWriter   // the member of an output stream that pads and writes a pointer and a length
	RoleEndl         // std::endl
	RoleSetWidth     // std::setw

	RoleString          // std::basic_string
	RolePair            // std::pair
	RoleInitializerList // std::initializer_list
	RoleContainer       // any other class whose constructors take an allocator, a comparison or a hash
	RoleAllocator       // std::allocator
	RolePolicy          // a comparison, hash, deleter or class of traits that such a constructor may take

	// RoleTree and RoleHashTable are the bases that do the work of the associative containers. Their arguments are
	// the key, the element, the container's policies, and whether keys are unique.
	RoleTree
	RoleHashTable
	RolePointerIterator // the iterator over contiguous elements; its first argument is the element
	RoleNodeIterator    // the iterator over nodes; its arguments are one of the links below and the element
	RoleListLink
	RoleForwardLink
	RoleTreeLink
	RoleHashLink
)

var roleNames = [...]string{
	RoleRuntime:           "runtime",
	RoleNewHandler:        "new_handler",
	RoleTerminateHandler:  "terminate_handler",
	RoleTypeInfo:          "type_info",
	RoleNothrow:           "nothrow",
	RoleConstantEvaluated: "constant_evaluated",
	RolePure:              "pure",
	RoleOutputStream:      "output_stream",
	RoleStreamState:       "stream_state",
	RoleStreamBuffer:      "stream_buffer",
	RoleTextWriter:        "text_writer",
	RoleEndl:              "endl",
	RoleSetWidth:          "set_width",
	RoleString:            "string",
	RolePair:              "pair",
	RoleInitializerList:   "initializer_list",
	RoleContainer:         "container",
	RoleAllocator:         "allocator",
	RolePolicy:            "policy",
	RoleTree:              "tree",
	RoleHashTable:         "hash_table",
	RolePointerIterator:   "pointer_iterator",
	RoleNodeIterator:      "node_iterator",
	RoleListLink:          "list_link",
	RoleForwardLink:       "forward_link",
	RoleTreeLink:          "tree_link",
	RoleHashLink:          "hash_link",
}

// RoleNamed returns the role that a header means by name, or NoRole.
func RoleNamed(name string) Role { return Role(max(slices.Index(roleNames[:], name), 0)) }

// Plays reports whether d is the library's own entity with the role r. A specialization that the program wrote is not.
func (d *Decl) Plays(r Role) bool { return d.Role == r && d.Library }

// Plays reports whether t is a class that plays the role r.
func (t *Type) Plays(r Role) bool { return t.Kind == Record && t.Class.Plays(r) }
