//go:build expected

// This file checks the suite's expectations against g++. "make check-expected" runs it.

package testsuite

import (
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

func (p program) agreesWithGCC() bool { return p.directives["g++"] == "" }

func (p program) gccCommand(flags ...string) []string {
	own := slices.DeleteFunc(p.flags("flags"), func(flag string) bool { return strings.HasPrefix(flag, "--") })
	return slices.Concat([]string{"g++", "-std=c++20", p.path}, own, flags)
}

func TestExpectedOutput(t *testing.T) {
	forEachRunnable(t, program.agreesWithGCC, func(t *testing.T, p program) { p.buildAndRun(t, p.gccCommand()) })
}

func TestExpectedRefusal(t *testing.T) {
	illFormed := func(p program) bool { return p.agreesWithGCC() && !strings.Contains(p.text, "// error: not supported") }
	forEach(t, "reject/*.cpp", illFormed, func(t *testing.T, p program) {
		assert.False(t, runTool(t, p.gccCommand("-fsyntax-only")...).Succeeded(), "g++ accepts the program")
	})
}
