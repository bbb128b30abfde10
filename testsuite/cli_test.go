// This file runs the scripts that test the command line.

package testsuite

import (
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
)

func TestMain(m *testing.M) { testscript.Main(m, map[string]func(){"unplus": driver.Main}) }

func TestCommands(t *testing.T) {
	t.Parallel()
	here, err := os.Getwd()
	require.NoError(t, err)
	testscript.Run(t, testscript.Params{
		Dir: "cli",
		Setup: func(env *testscript.Env) error {
			env.Setenv("TESTSUITE", here)
			return nil
		},
		Condition: condition,
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus},
	})
}

// condition answers [gdb-calls], and a condition such as [zlib]: whether gcc finds the header of that name.
func condition(name string) (bool, error) {
	if name == "gdb-calls" {
		return gdbCalls()
	}
	return exec.Command("gcc", "-E", "-include", name+".h", "-xc", os.DevNull).Run() == nil, nil
}

// gdbCalls reports whether gdb can call a function of a C program that unplus had no part in. gdb 13 cannot on
// processors with more register state than it knows: "Couldn't write extended state status".
func gdbCalls() (bool, error) {
	dir, err := os.MkdirTemp("", "control")
	if err != nil {
		return false, err
	}
	defer os.RemoveAll(dir)
	control := filepath.Join(dir, "control")
	gcc := exec.Command("gcc", "-g", "-xc", "-", "-o", control)
	gcc.Stdin = strings.NewReader("int twice(int n) { return 2 * n; }\nint main(void) { return twice(0); }\n")
	if output, err := gcc.CombinedOutput(); err != nil {
		return false, fmt.Errorf("cannot build the control program: %w\n%s", err, output)
	}
	output, err := exec.Command("gdb", "-nx", "-batch", "-ex", "break main", "-ex", "run", "-ex", "print twice(21)", control).Output()
	return err == nil && strings.Contains(string(output), "$1 = 42"), nil
}

// expectStatus is the script command "status N PROGRAM ARGS...", which requires the exit status N.
func expectStatus(ts *testscript.TestScript, negated bool, args []string) {
	if negated || len(args) < 2 {
		ts.Fatalf("usage: status N PROGRAM ARGS...")
	}
	status := 0
	var exit *exec.ExitError
	if err := ts.Exec(args[1], args[2:]...); errors.As(err, &exit) {
		status = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if strconv.Itoa(status) != args[0] {
		ts.Fatalf("exit status %d, want %s", status, args[0])
	}
}
