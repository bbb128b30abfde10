// The choice of archive members. The scripts testsuite/cli/link_*.txtar run linked programs.

package link_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/layout"
	"unplus/internal/link"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/types"
)

// linked returns the names that the linked program lists. A source that begins with "//" is an archive member.
func linked(t *testing.T, sources ...string) (names []string) {
	t.Helper()
	var files source.Set
	var units []link.Unit
	for _, text := range sources {
		tokens, diags := preprocess.Run(&files, "unit.cpp", text, preprocess.Options{})
		require.Empty(t, diags)
		unit := link.Unit{Layout: layout.New(types.LP64(), layout.Itanium), Optional: strings.HasPrefix(text, "//")}
		unit.Program, diags = sema.Check(tokens, sema.Options{Layout: unit.Layout})
		require.Empty(t, diags)
		units = append(units, unit)
	}
	program, _, diags := link.Programs(units, &files)
	require.Empty(t, diags)
	for _, e := range program.Decls {
		names = append(names, e.Declared().Name)
	}
	return names
}

func TestArchiveMembersAreLinkedOnlyIfNeeded(t *testing.T) {
	assert.ElementsMatch(t, []string{"main", "f", "depth", "along"}, linked(t,
		"int f(); int unused(); int main() { return f(); }",
		"//\n int depth; int along;",
		"//\n extern int depth; int f() { return depth; }",
		"//\n int f() { return 2; }",
		"//\n int unused() { return 3; } int main() {}",
	))
}

func TestArchiveMayHoldMainAndVirtualFunctions(t *testing.T) {
	const class = "struct S { virtual int f(); };"
	assert.ElementsMatch(t, []string{"S", "S", "make", "main", "f"}, linked(t,
		class+"S* make() { return new S; }",
		"//\n int main() {}",
		"//\n"+class+"int S::f() { return 1; }",
	))
}
