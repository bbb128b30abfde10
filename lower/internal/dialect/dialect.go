// Package dialect rewrites the C for the compiler and the system that it is meant for. Lowering writes C11 for a
// hosted system; the dialects are C99, a system without a C library, and the compilers of tiny targets, such as SDCC.
//
// What C has another way to say is rewritten here, from tree to tree. What would need the C++ to say otherwise is
// a question of a Dialect, which lowering asks.
package dialect

import (
	"slices"

	"unplus/internal/ctree"
	"unplus/internal/types"
	"unplus/lower/internal/cfile"
	"unplus/lower/internal/naming"
)

// Dialect describes the C that is wanted.
type Dialect struct {
	Target       *types.Target
	C99          bool
	Freestanding bool
}

// HasAnonymousMembers reports whether a struct or union in another may go without a name.
func (d Dialect) HasAnonymousMembers() bool { return !d.C99 }

// HasAlignof reports whether there is _Alignof.
func (d Dialect) HasAlignof() bool { return !d.C99 }

// HasUnicodeLiterals reports whether a literal may have the prefix u or U.
func (d Dialect) HasUnicodeLiterals() bool { return !d.C99 }

// HasUnicodeTypes reports whether there is <uchar.h>.
func (d Dialect) HasUnicodeTypes() bool { return !d.C99 && !d.Freestanding }

// HasTentativeDefinitions reports whether a static variable can be declared before it is defined.
func (d Dialect) HasTentativeDefinitions() bool { return !d.Target.Tiny }

// RewriteDefinitions rewrites the selected definitions, before they are arranged.
func (d Dialect) RewriteDefinitions(defs []*cfile.Def) {
	if d.C99 {
		for _, def := range defs {
			def.Specifiers = slices.DeleteFunc(def.Specifiers, func(s string) bool { return s == cfile.NoReturn })
		}
	}
	if d.Target.Tiny {
		passByAddress(defs)
	}
}

// RewriteFile rewrites what the arrangement has added to the definitions.
func (d Dialect) RewriteFile(file *ctree.File) {
	if d.C99 || d.Target.Tiny { // SDCC only warns about a _Static_assert that fails
		withoutAsserts(file)
		withoutAsserts(file.Header)
	}
	withoutAsserts(file.Interface) // its callers may be in any dialect, or in C++
}

// withoutAsserts turns each assertion of file, which may be nil, into an array type that has a size only if it holds.
func withoutAsserts(file *ctree.File) {
	if file == nil {
		return
	}
	for i, item := range file.Items {
		if a, ok := item.(*ctree.Assert); ok {
			size := &ctree.Conditional{Cond: a.Cond, Then: ctree.Int(1), Else: ctree.Int(-1)}
			name := &ctree.Symbol{Name: a.Subject + "__" + naming.Identifier(a.Message)}
			file.Items[i] = &ctree.Var{Storage: "typedef", Type: ctree.ArrayOf(ctree.Basic("char"), size), Sym: name}
		}
	}
}
