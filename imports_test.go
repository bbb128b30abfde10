// This file holds the rules for which package may import which. docs/architecture.md gives the reasons.

package unplus_test

import (
	"go/build"
	"io/fs"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// order lists the packages that make up a translation. Each may import only earlier ones.
var order = strings.Fields(`
	runtime_c internal/source internal/diag internal/token internal/library internal/literal internal/types
	internal/preprocess
	internal/ast grammar/internal/parser grammar
	internal/typed internal/layout internal/consteval internal/sema
	internal/link
	internal/cnames internal/ctree
	lower/internal/flow lower/internal/idiom lower/internal/naming lower/internal/cfile lower/internal/dialect
	lower/internal/cruntime lower/internal/model lower
	emit/internal/dwarf emit
	internal/pipeline
`)

// importsOf returns the direct imports of each package, with the module's own named by their directories.
// It reads the files itself: the cache of test results would not notice what "go list" reads.
func importsOf(t *testing.T) map[string][]string {
	t.Helper()
	imports := map[string][]string{}
	require.NoError(t, filepath.WalkDir(".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || !entry.IsDir() {
			return err
		}
		if path != "." && strings.HasPrefix(entry.Name(), ".") {
			return filepath.SkipDir
		}
		if pkg, err := build.ImportDir(path, 0); err == nil { // else it holds no package
			list := make([]string, len(pkg.Imports))
			for i, imported := range pkg.Imports {
				list[i] = strings.TrimPrefix(imported, "unplus/")
			}
			imports[filepath.ToSlash(path)] = list
		}
		return nil
	}))
	return imports
}

// Since the pipeline is the last, this also requires a place in the order for every package that it comes to use.
func TestNoPackageImportsALaterStage(t *testing.T) {
	imports := importsOf(t)
	for i, pkg := range order {
		require.Contains(t, imports, pkg)
		for _, imported := range imports[pkg] {
			if _, ours := imports[imported]; ours {
				assert.True(t, slices.Contains(order[:i], imported), "%s imports %s, which is not before it in the order", pkg, imported)
			}
		}
	}
}

func TestPackagesKeepToTheirJobs(t *testing.T) {
	imports := importsOf(t)
	forbid := func(pkg, why string, others ...string) {
		for _, other := range others {
			assert.NotContains(t, imports[pkg], other, "%s: %s", pkg, why)
		}
	}
	for _, pkg := range order[slices.Index(order, "internal/link"):slices.Index(order, "internal/pipeline")] {
		forbid(pkg, "the typed program is all that the front end hands on", "internal/ast", "grammar", "internal/sema", "internal/preprocess")
	}
	forbid("lower/internal/cfile", "placement does not know how a definition comes about", "lower", "lower/internal/model")
	forbid("lower/internal/dialect", "a dialect goes from C to C", "internal/typed", "internal/layout")
	forbid("internal/pipeline", "it has no flags, files or processes", "flag", "github.com/spf13/pflag", "os", "os/exec", "net")
	for _, pkg := range []string{"internal/driver", "internal/serve"} {
		forbid(pkg, "the pipeline runs the stages", "grammar", "internal/link", "emit")
	}
}
