// This file checks that the committed walks are current. A stale one still compiles, and misses a field in silence.

package main

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestGeneratedFilesAreCurrent(t *testing.T) {
	for _, pkg := range []string{"ast", "typed", "link"} {
		f, err := generate("..", pkg)
		require.NoError(t, err)
		var want strings.Builder
		require.NoError(t, f.Render(&want))
		have, err := os.ReadFile(filepath.Join("..", pkg, outputFile))
		require.NoError(t, err)
		assert.True(t, want.String() == string(have), "run 'go generate ./internal/%s'", pkg)
	}
}
