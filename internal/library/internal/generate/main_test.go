package main

import (
	"os"
	"path/filepath"
	"testing"

	"github.com/stretchr/testify/require"
)

func TestIndexIsCurrent(t *testing.T) {
	want, err := generate()
	require.NoError(t, err)
	got, err := os.ReadFile(filepath.Join("..", "..", indexFile))
	require.NoError(t, err)
	if string(got) != want {
		t.Fatalf("internal/library/%s does not match runtime_c/include: run 'go generate ./internal/library' and commit it", indexFile)
	}
}
