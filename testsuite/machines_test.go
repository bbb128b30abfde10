//go:build targets

// This file builds the suite for other data models, and runs it in emulators.

package testsuite

import (
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/process"
)

// machine is a data model with its GNU compilers and an emulator.
type machine struct {
	model, prefix string
	flags         []string
	emulator      string
	env           []string
}

// run builds a program and runs it in the emulator.
func (m machine) run(t *testing.T, p program, compile ...string) process.Result {
	t.Helper()
	dir := t.TempDir()
	mustRun(t, slices.Concat(compile, m.flags, []string{"-w", "-static", "-lm", "-o", filepath.Join(dir, "program.exe")})...)
	command := process.Command{Args: []string{m.emulator, "./program.exe"}, Dir: dir, Env: m.env, Timeout: timeLimit}
	if p.has(".in") {
		command.Stdin = strings.NewReader(readFile(t, p.companion(".in")))
	}
	result, err := command.Run(t.Context())
	require.NoError(t, err)
	result.Stdout = strings.ReplaceAll(result.Stdout, "\r\n", "\n")
	return result
}

// check holds a program to NAME.MODEL.out if there is one. Otherwise it must print NAME.out or, if that depends on
// sizes, what g++ makes it print on the same machine. It may be refused only if that g++ refuses it too.
func (m machine) check(t *testing.T, p program) {
	gxx := slices.Concat([]string{m.prefix + "g++", "-std=c++20", p.path}, p.flags("flags"))
	c, diagnostics, status := p.unplus("translate", "--target="+m.model)
	if status != 0 {
		assert.False(t, runTool(t, append(gxx, "-fsyntax-only")...).Succeeded(), diagnostics)
		return
	}
	got := m.run(t, p, m.prefix+"gcc", "-std=c11", save(t, "program.c", c))
	want := process.Result{Stdout: readFile(t, p.companion(".out")), Status: p.exitStatus(t)}
	if own := "." + m.model + ".out"; p.has(own) {
		want.Stdout = readFile(t, p.companion(own))
	} else if (got.Stdout != want.Stdout || got.Status != want.Status) && p.directives["g++"] == "" {
		want = m.run(t, p, gxx...)
	}
	assert.Equal(t, want.Stdout, got.Stdout)
	assert.Equal(t, want.Status, got.Status)
}

// isPortable reports whether a program can do without the system's headers, which only the default target reads.
func isPortable(p program) bool { return filepath.Dir(p.path) != "system" && inSlice(p) }

func TestTargetILP32(t *testing.T) {
	m := machine{model: "ilp32", prefix: "i686-linux-gnu-", flags: []string{"-msse2", "-mfpmath=sse"}, emulator: "qemu-i386"}
	forEachRunnable(t, isPortable, m.check)
}

func TestTargetLLP64(t *testing.T) {
	m := machine{model: "llp64", prefix: "x86_64-w64-mingw32-", flags: []string{"-mno-ms-bitfields"}, emulator: "wine"}
	m.env = []string{"WINEDEBUG=-all", "WINEPREFIX=" + t.TempDir()}
	wine := func(args ...string) {
		command := exec.Command(args[0], args[1:]...)
		command.Env = append(os.Environ(), m.env...)
		require.NoError(t, command.Run())
	}
	wine("wineserver", "--persistent=60") // so that it is not started again for each program
	t.Cleanup(func() { wine("wineserver", "--kill") })
	wine("wineboot", "--init")
	lacks := map[string]string{"lifetimes/new_and_delete_forms": "aligned_alloc", "library/chrono_durations": "timespec_get"}
	forEachRunnable(t, func(p program) bool { return isPortable(p) && lacks[p.name()] == "" }, m.check)
}

// z80Console has putchar write through the simulator's interface, at port 0xff.
const z80Console = `__sfr __at 0xff simulator;
int putchar(int c) { simulator = 'w'; simulator = c; return c; }
`

func runOnZ80(t *testing.T, p program) {
	file, console := p.writeC(t, "--target=ip16", "-ffreestanding"), save(t, "console.c", z80Console)
	object, image, output := console+".rel", file+".ihx", file+".out"
	mustRun(t, "sdcc", "-mz80", "-c", console, "-o", object)
	mustRun(t, "sdcc", "-mz80", "--std-c11", "--max-allocs-per-node", "100", "--data-loc", "0xc000", file, object, "-o", image)
	command := process.Command{
		Args:  []string{"sz80", "-I", "if=outputs[0xff],out=" + output, image},
		Stdin: strings.NewReader("run\nquit\n"), Timeout: timeLimit,
	}
	_, err := command.Run(t.Context())
	require.NoError(t, err)
	expected := ".out"
	if p.has(".ip16.out") {
		expected = ".ip16.out"
	}
	assert.Equal(t, readFile(t, p.companion(expected)), readFile(t, output))
}

// The list has the programs whose output a Z80 can give: nothing in it depends on sizes, floats or the end of main.
func TestTargetSDCC(t *testing.T) {
	listed := strings.Fields(readFile(t, "tiny/others.txt"))
	forEachRunnable(t, func(p program) bool {
		return filepath.Dir(p.path) == "tiny" || slices.Contains(listed, p.name()) && inSlice(p)
	}, runOnZ80)
}
