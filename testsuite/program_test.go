// This file reads a test program with its directives and companions, and runs the tools on it.

package testsuite

import (
	"flag"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
	"unplus/internal/process"
)

var (
	full   = flag.Bool("full", false, "build every program in every way")
	update = flag.Bool("update", false, "rewrite the snapshots")
)

const timeLimit = 3 * time.Minute

type program struct {
	path       string
	text       string
	directives map[string]string
}

var directive = regexp.MustCompile(`^// (flags|cflags|layout|leaks|g\+\+): (.*)`)

// forEach runs a parallel subtest, named AREA/NAME, for each matching program that passes the filter.
func forEach(t *testing.T, pattern string, filter func(program) bool, test func(*testing.T, program)) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	require.NoError(t, err)
	require.NotEmpty(t, paths, pattern)
	for _, path := range paths {
		if p := load(t, path); filter == nil || filter(p) {
			t.Run(p.name(), func(t *testing.T) {
				t.Parallel()
				test(t, p)
			})
		}
	}
}

func load(t *testing.T, path string) program {
	t.Helper()
	p := program{path: path, text: readFile(t, path), directives: map[string]string{}}
	for line := range strings.Lines(p.text) {
		if !strings.HasPrefix(line, "//") {
			break
		}
		if match := directive.FindStringSubmatch(line); match != nil {
			p.directives[match[1]] += " " + match[2]
		}
	}
	return p
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(data)
}

func (p program) name() string { return strings.TrimPrefix(filepath.ToSlash(p.companion("")), "../") }

func (p program) companion(extension string) string {
	return strings.TrimSuffix(p.path, ".cpp") + extension
}

func (p program) has(extension string) bool {
	_, err := os.Stat(p.companion(extension))
	return err == nil
}

func (p program) flags(name string) []string { return strings.Fields(p.directives[name]) }

// unplus runs a command on the program in this process.
func (p program) unplus(command string, flags ...string) (stdout, stderr string, status int) {
	var out, errs strings.Builder
	args := append(append([]string{command, p.path}, p.flags("flags")...), flags...)
	status = driver.Run(args, driver.Streams{In: strings.NewReader(""), Out: &out, Err: &errs})
	return out.String(), errs.String(), status
}

func (p program) translate(t *testing.T, flags ...string) string {
	t.Helper()
	c, diagnostics, status := p.unplus("translate", flags...)
	require.Zero(t, status, diagnostics)
	return c
}

func runTool(t *testing.T, args ...string) process.Result {
	t.Helper()
	result, err := process.Command{Args: args, Timeout: timeLimit}.Run(t.Context())
	require.NoError(t, err)
	return result
}

// buildAndRun builds an executable with a compiler's command line and checks what it does.
func (p program) buildAndRun(t *testing.T, compile []string) {
	t.Helper()
	dir := t.TempDir()
	built := runTool(t, append(compile, "-o", filepath.Join(dir, "program"), "-lm")...)
	require.True(t, built.Succeeded(), "%s\n%.4000s", compile, built.Stderr)

	command := process.Command{Args: []string{"./program"}, Dir: dir, Timeout: timeLimit}
	if p.directives["leaks"] != "" {
		command.Env = []string{"ASAN_OPTIONS=detect_leaks=0"}
	}
	if p.has(".in") {
		command.Stdin = strings.NewReader(readFile(t, p.companion(".in")))
	}
	result, err := command.Run(t.Context())
	require.NoError(t, err)
	assert.Equal(t, p.exitStatus(t), result.Status, "exit status; standard error:\n%.4000s", result.Stderr)
	assert.Equal(t, readFile(t, p.companion(".out")), result.Stdout)
}

func (p program) exitStatus(t *testing.T) int {
	t.Helper()
	if !p.has(".exit") {
		return 0
	}
	status, err := strconv.Atoi(strings.TrimSpace(readFile(t, p.companion(".exit"))))
	require.NoError(t, err)
	return status
}

// forEachRunnable covers the programs that are built and run. In an area, a missing .out file is a failure.
func forEachRunnable(t *testing.T, filter func(program) bool, test func(*testing.T, program)) {
	t.Helper()
	forEach(t, "*/*.cpp", func(p program) bool {
		area := filepath.Dir(p.path)
		return (p.has(".out") || area != "reject" && area != "recovery" && area != "snapshots") && filter(p)
	}, test)
	for _, pattern := range []string{"../examples/*.cpp", "../examples/reflection/*.cpp"} {
		forEach(t, pattern, func(p program) bool { return p.has(".out") && filter(p) }, test)
	}
}
