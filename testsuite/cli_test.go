// This file runs the scripts that test the command line.

package testsuite

import (
	"errors"
	"os"
	"os/exec"
	"strconv"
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
		Condition: hasLibrary,
		Cmds:      map[string]func(*testscript.TestScript, bool, []string){"status": expectStatus},
	})
}

// hasLibrary answers a condition such as [zlib]: whether gcc finds the header of that name.
func hasLibrary(name string) (bool, error) {
	return exec.Command("gcc", "-E", "-include", name+".h", "-xc", os.DevNull).Run() == nil, nil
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
