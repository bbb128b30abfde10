package model_test

// Random hierarchies have g++'s sizes and offsets, and behave as they do under g++.

import (
	"bytes"
	"flag"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first seed of the random hierarchies")
	rounds    = flag.Uint64("rounds", 1, "how many seeds to compare with g++")
	keep      = flag.String("keep", "", "a directory in which to leave the programs")
)

func run(t *testing.T, name string, args ...string) string {
	t.Helper()
	out, err := exec.CommandContext(t.Context(), name, args...).CombinedOutput()
	require.NoError(t, err, "%s: %.2000s", name, out)
	return string(out)
}

func TestRandomHierarchies(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*rounds; seed++ {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			dir := *keep
			if dir == "" {
				dir = t.TempDir()
			}
			base := filepath.Join(dir, fmt.Sprint("seed", seed))
			source, c, exe := base+".cpp", base+".c", base+".exe"
			require.NoError(t, os.WriteFile(source, []byte(generateProgram(seed, 3, 8)), 0o600))
			run(t, "g++", "-std=c++20", "-w", "-DACROSS(derived,base)=base", source, "-o", exe)
			want := strings.Split(run(t, exe), "\n")

			var messages bytes.Buffer
			args := []string{"translate", "-DACROSS(derived,base)=derived", source, "-o", c}
			require.Zero(t, driver.Run(args, driver.Streams{Out: &messages, Err: &messages}), messages.String())
			for _, level := range []string{"-O0", "-O3"} {
				run(t, "gcc", "-std=c11", "-pedantic-errors", "-Wall", "-Wextra", "-Werror", level, c, "-o", exe)
				got := strings.Split(run(t, exe), "\n")
				for i := range min(len(want), len(got)) {
					require.Equal(t, want[i], got[i], "line %d at %s", i+1, level)
				}
				require.Len(t, got, len(want))
			}
		})
	}
}
