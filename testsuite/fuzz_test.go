// This file holds the fuzz target for the whole translation: whatever the input, it gives C or a diagnostic.

package testsuite

import (
	"encoding/binary"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
)

const (
	maxSeedSize = 3000
	hangAfter   = 30 * time.Second
)

var (
	builtInInclude = regexp.MustCompile(`(?m)^#include <\w+(\.h)?>$`)
	fuzzToken      = regexp.MustCompile(`(?m)^#.*\n|//.*\n|\w*"(\\.|[^"\n])*"|\w*'(\\.|[^'\n])*'|\d[\w.]*|\w+|::|->\*?|\.\*|&&|\|\||\+\+|--|<=>|(<<|>>|[-+*/%&|^=!<>])=|<<|>>|\.\.\.|\S`)
)

// FuzzTranslate translates text after applying edits to its tokens. Changes to bytes mostly test the
// preprocessor and the parser; changes to tokens reach the later stages.
func FuzzTranslate(f *testing.F) {
	paths, err := filepath.Glob("*/*.cpp")
	require.NoError(f, err)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(f, err)
		if len(text) <= maxSeedSize {
			f.Add(string(text), []byte{})
		}
	}
	f.Fuzz(func(t *testing.T, text string, edits []byte) {
		if text = edit(text, edits); mayIncludeFiles(text) {
			return
		}
		hang := time.AfterFunc(hangAfter, func() { panic("the translation hangs:\n" + text) })
		defer hang.Stop()
		var diagnostics strings.Builder
		streams := driver.Streams{In: strings.NewReader(text), Out: io.Discard, Err: &diagnostics}
		// Go takes ten seconds for a hang, and its counters slow an endless constant loop down to that.
		status := driver.Run([]string{"translate", "-fconstexpr-ops-limit=1000000", "-"}, streams)
		require.NotRegexp(t, `(?m)^unplus: internal error`, diagnostics.String(), text)
		if status != 0 {
			require.Equal(t, 1, status, text)
			require.Contains(t, diagnostics.String(), "error: ", text)
		}
	})
}

// mayIncludeFiles reports whether text could read anything but the built-in headers.
func mayIncludeFiles(text string) bool {
	rest := builtInInclude.ReplaceAllString(text, "")
	return strings.Contains(strings.NewReplacer("\\", "", "\n", "", "\r", "", "\x00", "").Replace(rest), "include")
}

// edit reads edits as records of five bytes: an operation and the numbers of two tokens.
func edit(text string, edits []byte) string {
	const record, most = 5, 8 // each edit can double the text
	edits = edits[:min(len(edits), most*record)]
	if len(edits) < record {
		return text
	}
	tokens := fuzzToken.FindAllString(text, -1)
	for ; len(edits) >= record && len(tokens) > 0; edits = edits[record:] {
		i := int(binary.LittleEndian.Uint16(edits[1:])) % len(tokens)
		j := int(binary.LittleEndian.Uint16(edits[3:])) % len(tokens)
		switch edits[0] % 4 {
		case 0:
			tokens[i] = ""
		case 1:
			tokens[i] = tokens[j]
		case 2:
			tokens[i], tokens[j] = tokens[j], tokens[i]
		default:
			tokens[i] = tokens[j] + " " + tokens[i]
		}
	}
	return strings.ReplaceAll(strings.Join(tokens, " "), "\n ", "\n")
}
