// This file holds the tests over the programs of the suite.

package testsuite

import (
	"fmt"
	"hash/crc32"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

var showsLayout = regexp.MustCompile(`sizeof *[^. ]|alignof|offsetof`)

func TestPrograms(t *testing.T) {
	forEachRunnable(t, func(program) bool { return true }, func(t *testing.T, p program) {
		c := p.translate(t)
		if !t.Run("O0", func(t *testing.T) { p.checkC(t, c, "-O0") }) {
			return
		}
		const share = 4
		if !*full && crc32.ChecksumIEEE([]byte(p.name()))%share != 0 {
			return
		}
		assert.Equal(t, c, p.translate(t), "the same input gives the same bytes")
		t.Run("O3", func(t *testing.T) { p.checkC(t, c, "-O3") })
		t.Run("sanitizers", func(t *testing.T) { p.checkC(t, c, "-fsanitize=address,undefined", "-fno-sanitize-recover=all") })
		if p.directives["layout"] == "" && !showsLayout.MatchString(p.text) {
			t.Run("textbook", func(t *testing.T) {
				if textbook := p.translate(t, "--layout=textbook"); textbook != c {
					p.checkC(t, textbook, "-O1")
				}
			})
		}
	})
}

func (p program) checkC(t *testing.T, c string, flags ...string) {
	t.Helper()
	file := filepath.Join(t.TempDir(), filepath.Base(p.companion(".c")))
	require.NoError(t, os.WriteFile(file, []byte(c), 0o600))
	strict := []string{"gcc", "-std=c11", "-pedantic-errors", "-Wall", "-Wextra", "-Werror", file}
	p.buildAndRun(t, slices.Concat(strict, flags, p.flags("cflags")))
}

var (
	errorMark  = regexp.MustCompile(`(?m)// error(?:: (.*))?$`)
	firstError = regexp.MustCompile(`(?m)^\S*: (?:internal )?error: .*`)
)

func TestReject(t *testing.T) {
	forEach(t, "reject/*.cpp", nil, func(t *testing.T, p program) {
		mark := errorMark.FindStringSubmatch(p.text)
		require.NotNil(t, mark, "no line ends in '// error: text'")
		want := strings.TrimSpace(mark[1])
		require.NotEmpty(t, want, "the mark must say what is wrong, as in '// error: text'")
		line := 1 + strings.Count(p.text[:errorMark.FindStringIndex(p.text)[0]], "\n")

		c, diagnostics, status := p.unplus("translate")
		require.Equal(t, 1, status, "the program was not refused\n%s", diagnostics)
		assert.Empty(t, c)
		first := firstError.FindString(diagnostics)
		assert.True(t, strings.HasPrefix(first, fmt.Sprintf("%s:%d:", p.path, line)), "expected an error on line %d:\n%s", line, diagnostics)
		_, message, _ := strings.Cut(first, "error: ")
		assert.Contains(t, message, want)
		if !strings.Contains(want, "not supported") {
			assert.NotContains(t, message, "not supported", "an ill-formed program is refused in C++'s terms")
		}
	})
}

func TestSnapshots(t *testing.T) {
	forEach(t, "snapshots/*.cpp", nil, func(t *testing.T, p program) {
		c := p.translate(t)
		if *update {
			require.NoError(t, os.WriteFile(p.companion(".c"), []byte(c), 0o644))
		}
		assert.Equal(t, readFile(t, p.companion(".c")), c, "if the change is intended, run 'make snapshots'")
	})
}
