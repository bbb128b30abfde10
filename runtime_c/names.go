// This file tells the writer of the C which names the C library takes for itself.

package runtimec

import "slices"

// CName says how the real ISO C headers use an identifier, in strict and in GNU mode.
// Names that begin with two underscores, or with one and a capital, are reserved anyway and not listed.
type CName struct {
	declaredIn, macroIn, strictlyIn uint32 // sets of indexes in cHeaders
}

// LookupCName returns the uses of an identifier. It allocates nothing and needs no table to be built.
func LookupCName(name string) CName {
	n := cName(name)
	switch name {
	case "ptrdiff_t", "max_align_t", "ssize_t", "intptr_t", "uintptr_t", "int64_t", "uint64_t":
		// tcc's <stddef.h> declares all of these, for any header that wants size_t from it.
		n.declaredIn |= cName("size_t").declaredIn
	}
	return n
}

// Known reports whether any header has the name. C compilers know many of these without a header,
// and the C library exports them, so it is not safe to give such a name to another function or global variable.
func (n CName) Known() bool { return n != CName{} }

// DeclaredIn reports whether including a header ("stdio.h") takes the name at file scope, as a macro or otherwise.
func (n CName) DeclaredIn(header string) bool { return (n.declaredIn|n.macroIn)&headerBit(header) != 0 }

// StrictlyDeclaredIn reports whether a header provides the name even under -std=c11, so that the C can do without
// a declaration of its own. That holds for strlen, but not for strdup.
func (n CName) StrictlyDeclaredIn(header string) bool { return n.strictlyIn&headerBit(header) != 0 }

// MacroIn reports whether including a header makes the name a macro, which takes it in every scope.
// The header "" stands for the macros that the compiler predefines, such as "linux".
func (n CName) MacroIn(header string) bool { return n.macroIn&headerBit(header) != 0 }

// IsMacro reports whether the compiler, or a header that a translation may include, makes the name a macro.
func (n CName) IsMacro() bool {
	return n.macroIn != 0 && n.macroIn&^(headerBit("complex.h")|headerBit("stdnoreturn.h")) != 0
}

func headerBit(header string) uint32 {
	if i := slices.Index(cHeaders[:], header); i >= 0 {
		return 1 << i
	}
	return 0
}

// IsStructTag reports whether a class of an ISO C header is written "struct NAME" in C.
// The others, such as FILE and div_t, are typedef names there.
func IsStructTag(name string) bool {
	return name == "tm" || name == "timespec" || name == "lconv" || name == "__jmp_buf_tag"
}
