// This file proposes the names of what lowering generates. Each begins with what it belongs to, and says what it is.

package naming

import (
	"path/filepath"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/types"
)

func (n *Names) of(e types.Entity, what string) Proposal { return Generated(n.stem(e) + "__" + what) }

func rootClass(s *layout.Subobject) *types.Class { return s.Object().Root().Class }

// label names s among the subobjects of its complete object: by its class, and if need be by the one it is a base of.
func (n *Names) label(s *layout.Subobject) string {
	c := rootClass(s)
	if n.labels[c] == nil {
		all := s.Object().Subobjects
		count, taken := map[*types.Class]int{}, Set{}
		for _, other := range all {
			count[other.Class]++
		}
		for _, other := range all {
			label := n.ShortName(other.Class)
			if count[other.Class] > 1 && !other.Virtual {
				label += "_of_" + n.ShortName(other.From.Class)
			}
			n.labels[c] = append(n.labels[c], taken.Add(n.unreserved(label)))
		}
	}
	return n.labels[c][s.Index]
}

// CompleteType is the struct for a complete object of c, which has virtual bases.
func (n *Names) CompleteType(c *types.Class) Proposal { return n.of(c, "complete") }

// Offset is the constant for the offset of s in its complete object.
func (n *Names) Offset(s *layout.Subobject) Proposal {
	return Generated(n.stem(rootClass(s)) + "__" + n.label(s) + "_at")
}

// Upcast is the function that finds the virtual base v of a c.
func (n *Names) Upcast(c, v *types.Class) Proposal { return n.relating(c, "__to_", v) }

// VirtualBaseIndex is the constant for v's position in c's table of virtual bases.
func (n *Names) VirtualBaseIndex(c, v *types.Class) Proposal { return n.relating(c, "__vbase_", v) }

func (n *Names) relating(c *types.Class, relation string, other *types.Class) Proposal {
	return Generated(n.stem(c) + relation + n.ShortName(other))
}

// VtableType is the struct of c's vtables.
func (n *Names) VtableType(c *types.Class) Proposal { return n.of(c, "vtable") }

// Vtable is the constant for t.
func (n *Names) Vtable(t *layout.Vtable) Proposal {
	stem := n.stem(rootClass(t.Dynamic))
	name := stem + "__vtbl"
	if t.Dynamic.From != nil {
		name = n.label(t.Dynamic) + "__ctor_vtbl__" + stem
	}
	if outer := t.Sharers[0]; outer != t.Dynamic {
		name = n.label(outer) + "__in_" + name
	}
	return Generated(name)
}

// VTTType is the struct of the vtables that c installs as a base.
func (n *Names) VTTType(c *types.Class) Proposal { return n.of(c, "vtt") }

// VTT is the constant of that type for the base subobject s.
func (n *Names) VTT(s *layout.Subobject) Proposal {
	return Generated(n.label(s) + "__vtt__" + n.stem(rootClass(s)))
}

// Thunk is the function that leads from the slot of e to target, its overrider.
func (n *Names) Thunk(target *ctree.Symbol, e layout.Entry) Proposal {
	suffix := "__via_" + n.label(e.Via)
	if e.Final.In.From != nil {
		suffix += "__in_" + n.ShortName(rootClass(e.Via))
	}
	return after(target, suffix)
}

// SharedThunk is the function that leads from a slot of the class from to target in any complete object.
func (n *Names) SharedThunk(target *ctree.Symbol, from *types.Class) Proposal {
	return after(target, "__from_"+n.ShortName(from))
}

// MemberThunk is the function in a member pointer to target.
func MemberThunk(target *ctree.Symbol) Proposal { return after(target, "__member") }

// VirtualMemberThunk is the function in a member pointer to the virtual function f.
func (n *Names) VirtualMemberThunk(f *types.Func) Proposal { return n.of(f, "member") }

// MemberCaller is a function that calls through member pointers of c.
func (n *Names) MemberCaller(c *types.Class) Proposal { return n.of(c, "call_member") }

// MemberConverter is the function that converts member pointers between two classes.
func (n *Names) MemberConverter(from, to *types.Class) Proposal {
	return n.relating(from, "__member_to_", to)
}

// MemberMap is that function's table of the positions of virtual bases.
func (n *Names) MemberMap(from, to *types.Class) Proposal {
	return Generated("pmMap_" + n.ShortName(from) + "_to_" + n.ShortName(to))
}

// TypeInfo is the description of t.
func (n *Names) TypeInfo(t *types.Type) Proposal {
	if t.Kind == types.Record {
		return n.of(t.Class, "type")
	}
	return Generated(n.typeWord(t, true) + "__type")
}

// BaseList is the table of c's base subobjects.
func (n *Names) BaseList(c *types.Class) Proposal { return n.of(c, "bases") }

// typeStem returns a word for t, to name things after.
func typeStem(t *ctree.Type) string {
	switch {
	case t.Kind != ctree.Named:
		return typeStem(t.Elem) + "_ptr"
	case t.Sym != nil:
		return t.Sym.Name
	default:
		return strings.ReplaceAll(t.Keyword, " ", "_")
	}
}

// Thrower is the function that throws a copy of a t.
func Thrower(t *ctree.Type) Proposal { return Generated(typeStem(t) + "__throw") }

// Thrown is what the runtime knows about an exception of type t.
func Thrown(t *ctree.Type) Proposal { return Generated(typeStem(t) + "__thrown") }

// ExceptionDestroyer is the function that destroys an exception of type t.
func ExceptionDestroyer(t *ctree.Type) Proposal { return Generated(typeStem(t) + "__destroy") }

// CCaller is the function that calls the C function f, where a callback may throw.
func CCaller(f *types.Func) Proposal { return Generated(f.Name + "__call") }

// Destroyer is the function that destroys a static object at exit.
func Destroyer(object *ctree.Symbol) Proposal { return Generated(object.Name + "__destroy") }

// ReadyFlag is the variable that says whether a local static object has been built.
func ReadyFlag(object *ctree.Symbol) Proposal { return Generated(object.Name + "__ready") }

// Temporary is the object that the static reference v is bound to.
func Temporary(v *types.Var) Proposal { return Generated(StemOf(v.Name) + "__object") }

// Library returns the word for a library that C calls through the header of that name.
func Library(header string) string {
	name := Identifier(strings.TrimSuffix(header, filepath.Ext(header)))
	if name == "" || name[0] <= '9' {
		return "lib" + name
	}
	return name
}

// LibraryInit is the function that the callers of that library run first.
func LibraryInit(header string) Proposal { return Generated(Library(header) + "_init") }
