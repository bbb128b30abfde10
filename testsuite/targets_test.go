//go:build targets

// This file builds the suite with other C compilers. "make test-targets" runs it, and machines_test.go too.

package testsuite

import (
	"hash/crc32"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// inSlice reports whether a program takes part: under -short, the examples and a fixed tenth of the others.
func inSlice(p program) bool {
	const share = 10
	return !testing.Short() || filepath.Dir(p.name()) == "examples" || crc32.ChecksumIEEE([]byte(p.name()))%share == 1
}

// writeC translates the program into a new file.
func (p program) writeC(t *testing.T, flags ...string) string {
	t.Helper()
	return save(t, "program.c", p.translate(t, flags...))
}

func save(t *testing.T, name, text string) string {
	t.Helper()
	file := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(file, []byte(text), 0o600))
	return file
}

func mustRun(t *testing.T, args ...string) {
	t.Helper()
	result := runTool(t, args...)
	require.True(t, result.Succeeded(), "%s\n%.2000s%.2000s", args, result.Stdout, result.Stderr)
}

// findClang returns "clang" or, where only that is installed, a name such as "clang-22".
func findClang(t *testing.T) string {
	t.Helper()
	if path, err := exec.LookPath("clang"); err == nil {
		return path
	}
	numbered, err := filepath.Glob("/usr/bin/clang-[0-9]*")
	require.NoError(t, err)
	require.NotEmpty(t, numbered, "clang is not installed")
	return numbered[len(numbered)-1]
}

func TestTargetClang(t *testing.T) {
	clang := findClang(t)
	forEachRunnable(t, inSlice, func(t *testing.T, p program) {
		p.buildAndRun(t, []string{clang, "-std=c11", "-pedantic-errors", "-w", p.writeC(t)})
	})
}

func TestTargetC99(t *testing.T) {
	forEachRunnable(t, inSlice, func(t *testing.T, p program) {
		mustRun(t, "gcc", "-std=c99", "-pedantic-errors", "-fsyntax-only", p.writeC(t, "--c-std=c99"))
	})
}

// tccFault says why tcc's build of a program cannot be held to its output, or is empty. Plain C shows each fault too.
func tccFault(p program) string {
	return map[string]string{
		"constexpr/arithmetic":                "it reads a hexadecimal long double below the range of double as zero",
		"constexpr/header_compare":            "the program shows the sign of NAN, which is set",
		"initialization/constant_expressions": "it aligns no local variable to more than 16 bytes",
		"lowering/variable_length_arrays":     "++ on a pointer to a variable-length array adds the size of a pointer",
	}[p.name()]
}

var unicodeLiteral = regexp.MustCompile(`\b[uU]['"]`)

func TestTargetTCC(t *testing.T) {
	forEachRunnable(t, inSlice, func(t *testing.T, p program) {
		for _, standard := range []string{"c11", "c99"} {
			t.Run(standard, func(t *testing.T) {
				c := p.translate(t, "--c-std="+standard)
				file := save(t, "program.c", c)
				compile := []string{"tcc", "-std=" + standard, file}
				switch built := runTool(t, append(compile, "-c", "-o", file+".o")...); {
				case !built.Succeeded() && standard == "c11" && unicodeLiteral.MatchString(c):
					assert.Regexp(t, `'[uU]' undeclared`, built.Stderr)
				case p.name() == "c_part/flexible_array_members": // it initializes no such struct from another
					assert.Contains(t, built.Stderr, "'{' expected")
				case tccFault(p) != "":
					assert.True(t, built.Succeeded(), built.Stderr)
				default:
					p.buildAndRun(t, compile)
				}
			})
		}
	})
}
