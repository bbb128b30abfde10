// This file holds docs/library.md's table of headers to the library and to the test programs.

package testsuite

import (
	"io/fs"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	runtimec "unplus/runtime_c"
)

var (
	libraryRow  = regexp.MustCompile("(?m)^\\| [^|]+ \\| ((?:`[^`]+` )+)\\| ((?:`[^`]+` )+)\\|$")
	quotedWords = regexp.MustCompile("`([^`]+)`")
)

func TestLibraryTable(t *testing.T) {
	page, err := os.ReadFile("../docs/library.md")
	require.NoError(t, err)
	var listed []string
	for _, row := range libraryRow.FindAllStringSubmatch(string(page), -1) {
		for _, header := range quotedWords.FindAllStringSubmatch(row[1], -1) {
			listed = append(listed, header[1])
		}
		for _, pattern := range quotedWords.FindAllStringSubmatch(row[2], -1) {
			programs, err := filepath.Glob(pattern[1] + ".cpp")
			require.NoError(t, err)
			assert.NotEmpty(t, programs, pattern[1])
		}
	}
	assert.ElementsMatch(t, cxxHeaders(t), listed)
}

// cxxHeaders returns the built-in headers that a program may include, but for those of C in either spelling.
func cxxHeaders(t *testing.T) []string {
	entries, err := fs.ReadDir(runtimec.Include(), ".")
	require.NoError(t, err)
	headers := []string{"bits/stdc++.h"}
	for _, entry := range entries {
		name := entry.Name()
		_, err := fs.Stat(runtimec.Include(), name[1:]+".h")
		if ofC := strings.HasSuffix(name, ".h") || name[0] == 'c' && err == nil; !ofC && !entry.IsDir() {
			headers = append(headers, name)
		}
	}
	return headers
}
