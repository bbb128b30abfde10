// Package cnames says what the parts of a C++ program are called in the C that was made of it.
package cnames

import (
	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Index answers for one finished C file. A name is empty if that file has no such thing.
type Index interface {
	// Struct returns the C types of c as a subobject and as a complete object.
	Struct(c *types.Class) (subobject, complete string)
	// Member returns the designator of s within its complete object, such as "sub.Right__base".
	Member(s *layout.Subobject) string
	// Vptr returns the designator of the vptr that s uses, within its complete object.
	Vptr(s *layout.Subobject) string
	// Field returns the name of f in its struct.
	Field(f *types.Field) string
	// Func returns the function for f. With base it is the form of a constructor or destructor for a base subobject.
	Func(f *types.Func, base bool) string
	// Var returns the variable of static storage for v.
	Var(v *types.Var) string
	// Constructors returns the constructors of c that the file has in some form.
	Constructors(c *types.Class) []*types.Func
	// Vtable describes one of the results of Subobject.Vtables.
	Vtable(t *layout.Vtable) Vtable
	// VTT returns the table of the construction vtables of the base subobject s.
	VTT(s *layout.Subobject) string
	// VirtualBaseIndex returns the constant for v's position in c's table of virtual bases.
	VirtualBaseIndex(c, v *types.Class) string
	// BaseTableWord returns where the table of virtual bases of c begins in its vtable, counted in pointers.
	BaseTableWord(c *types.Class) int
	// SlotWord returns where the slot of the virtual function f is in its class's vtable, counted in pointers, or -1.
	SlotWord(f *types.Func) int
	// Upcast returns the function that finds the virtual base v of a c.
	Upcast(c, v *types.Class) string
	// MemberConversion describes a ToDerivedMember or ToBaseMember conversion that has a Path.
	MemberConversion(x *typed.Convert) MemberConversion
	// MemberThunk returns the fn field of the member pointer x.
	MemberThunk(x *typed.MemberAddress) string
	// Locate gives the generated definitions of the file the positions of the C++ that they stand for.
	Locate()
}

// Vtable is a vtable in the C.
type Vtable struct {
	Name  string
	RTTI  bool // it has type information
	Slots []Slot
}

// Slot is a function pointer in a vtable. A virtual destructor has two.
type Slot struct {
	layout.Entry
	Name     string
	Deleting bool   // it also frees the object
	Empty    bool   // no valid program calls through it
	Thunk    bool   // it leads to the overrider by way of a thunk
	Value    string // the function in it
	Target   string // the overrider
}

// MemberConversion is what one conversion does to the fields of a member pointer.
type MemberConversion struct {
	Func, Map string // the function that does it at run time, and its pmMap
	Rules     []MemberRule
}

// MemberRule says what becomes of the member pointers whose index is the rule's position.
type MemberRule struct {
	Index int   // afterwards
	Delta int64 // is added
}
