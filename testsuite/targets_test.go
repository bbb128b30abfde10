//go:build targets

// This file builds the suite with other C compilers and for other machines. "make test-targets" runs it.

package testsuite

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/process"
)

func everyProgram(program) bool { return true }

// tccFault says why tcc's build of a program cannot be held to its output, or is empty.
func tccFault(p program) string {
	return map[string]string{
		"constexpr/arithmetic":            "tcc reads a denormal long double as zero",
		"constexpr/header_compare":        "the program shows the sign of NAN, which is set under tcc",
		"c_part/names_that_c_reserves":    "under tcc, <stdio.h> declares ptrdiff_t",
		"system/processes":                "tcc cannot read <regex.h>",
		"lowering/variable_length_arrays": "tcc's build crashes",
	}[p.name()]
}

// differsOnILP32 says why a program is not as under g++ on that target, or is empty.
func differsOnILP32(p program) string {
	return map[string]string{
		"member_pointers/reinterpreted_and_back": "a member pointer has 12 bytes",
		"lowering/lvalue_operators":              "a bit-field is wider than long, which is not supported",
		"library/string_conversions_and_views":   "std::hash is that of 64 bits, cut off",
		"library/bitset_and_bits":                "std::bitset has words of 64 bits",
	}[p.name()]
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

// translateToC99 returns the C, or false if the program is refused for something that C99 lacks.
func (p program) translateToC99(t *testing.T) (string, bool) {
	t.Helper()
	c, diagnostics, status := p.unplus("translate", "--c-std=c99")
	if status != 0 {
		assert.Regexp(t, `not supported: .* in C99`, diagnostics)
		t.Log("refused")
		return "", false
	}
	return save(t, "program.c", c), true
}

func TestTargetClang(t *testing.T) {
	forEachRunnable(t, everyProgram, func(t *testing.T, p program) {
		p.buildAndRun(t, []string{"clang", "-std=c11", "-pedantic-errors", "-w", p.writeC(t)})
	})
}

func TestTargetC99(t *testing.T) {
	forEachRunnable(t, everyProgram, func(t *testing.T, p program) {
		if file, ok := p.translateToC99(t); ok {
			t.Run("gcc", func(t *testing.T) { mustRun(t, "gcc", "-std=c99", "-pedantic-errors", "-fsyntax-only", file) })
			if tccFault(p) == "" {
				t.Run("tcc", func(t *testing.T) { p.buildAndRun(t, []string{"tcc", file}) })
			}
		}
	})
}

// emulate builds a 32-bit x86 program and runs it under qemu.
func (p program) emulate(t *testing.T, compile ...string) process.Result {
	t.Helper()
	dir := t.TempDir()
	mustRun(t, slices.Concat(compile, []string{"-w", "-msse2", "-mfpmath=sse", "-static", "-lm", "-o", filepath.Join(dir, "program")})...)
	command := process.Command{Args: []string{"qemu-i386", "./program"}, Dir: dir, Timeout: timeLimit}
	if p.has(".in") {
		command.Stdin = strings.NewReader(readFile(t, p.companion(".in")))
	}
	result, err := command.Run(t.Context())
	require.NoError(t, err)
	return result
}

// A program that prints or asserts sizes is held to what g++ does for the same machine.
func TestTargetILP32(t *testing.T) {
	forEachRunnable(t, func(p program) bool { return differsOnILP32(p) == "" }, func(t *testing.T, p program) {
		gxx := slices.Concat([]string{"i686-linux-gnu-g++", "-std=c++20", p.path}, p.flags("flags"))
		c, diagnostics, status := p.unplus("translate", "--target=ilp32")
		if status != 0 {
			assert.False(t, runTool(t, append(gxx, "-fsyntax-only")...).Succeeded(), diagnostics)
			return
		}
		got := p.emulate(t, "i686-linux-gnu-gcc", "-std=c11", save(t, "program.c", c))
		if got.Stdout == readFile(t, p.companion(".out")) && got.Status == p.exitStatus(t) || p.directives["g++"] != "" {
			return
		}
		want := p.emulate(t, gxx...)
		assert.Equal(t, want.Stdout, got.Stdout)
		assert.Equal(t, want.Status, got.Status)
	})
}

// Nothing here runs Windows programs, so this shows only that MinGW takes the C and agrees with its checks.
func TestTargetLLP64(t *testing.T) {
	for _, pattern := range []string{"inheritance/*.cpp", "member_pointers/*.cpp", "../examples/*.cpp"} {
		forEach(t, pattern, func(p program) bool { return !strings.Contains(p.path, "bit_field") }, func(t *testing.T, p program) {
			mustRun(t, "x86_64-w64-mingw32-gcc", "-std=c11", "-fsyntax-only", p.writeC(t, "--target=llp64"))
		})
	}
}

// z80Console has putchar write through the simulator's interface, at port 0xff.
const z80Console = `__sfr __at 0xff simulator;
int putchar(int c) { simulator = 'w'; simulator = c; return c; }
`

func TestTargetSDCC(t *testing.T) {
	run := func(t *testing.T, p program) {
		file := p.writeC(t, "--target=ip16", "-ffreestanding")
		console := save(t, "console.c", z80Console)
		object, image, output := console+".rel", file+".ihx", file+".out"
		mustRun(t, "sdcc", "-mz80", "-c", console, "-o", object)
		mustRun(t, "sdcc", "-mz80", "--std-c11", "--max-allocs-per-node", "100", file, object, "-o", image)
		command := process.Command{
			Args:  []string{"sz80", "-I", "if=outputs[0xff],out=" + output, image},
			Stdin: strings.NewReader("run\nquit\n"), Timeout: timeLimit,
		}
		_, err := command.Run(t.Context())
		require.NoError(t, err)
		// The diamond prints its own size, which is three vptrs and four ints.
		assert.Equal(t, strings.Replace(readFile(t, p.companion(".out")), "Bottom 3 48", "Bottom 3 14", 1), readFile(t, output))
	}
	forEach(t, "../examples/diamond.cpp", nil, run)
	forEach(t, "tiny/*.cpp", nil, run)
	forEach(t, "member_pointers/across_one_virtual_base.cpp", nil, run)
	forEach(t, "member_pointers/index_map.cpp", nil, run)
}
