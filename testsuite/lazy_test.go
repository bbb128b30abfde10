// This file checks that what a program sees of the library follows from its #include lines alone.

package testsuite

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/diag"
	"unplus/internal/pipeline"
	"unplus/internal/preprocess"
)

func translateWith(name, text string, opts preprocess.Options) (c, diagnostics string) {
	var messages strings.Builder
	opts.Files = preprocess.Disk{}
	result := pipeline.New(&messages, diag.Policy{}).Translate([]pipeline.Input{{Name: name, Text: text, Preprocess: opts}}, pipeline.Options{})
	if result != nil {
		c = string(result.Text)
	}
	return c, messages.String()
}

func hasNoFlags(p program) bool { return p.directives["flags"] == "" }

// The index only saves time: the C is what it would be if every declaration were made at its #include.
func TestIndexChangesNothing(t *testing.T) {
	for _, pattern := range []string{"library/*.cpp", "c_library/*.cpp", "system/*.cpp"} {
		forEach(t, pattern, hasNoFlags, func(t *testing.T, p program) {
			lazy, diagnostics := translateWith(p.path, p.text, preprocess.Options{})
			require.NotEmpty(t, lazy, diagnostics)
			eager, _ := translateWith(p.path, p.text, preprocess.Options{ScanLibrary: true})
			assert.Equal(t, eager, lazy)
		})
	}
}

var includeLine = regexp.MustCompile(`(?m)^#include <.*>$`)

// commented adds comments where the C does not keep them and no line moves.
func commented(text string) string {
	return includeLine.ReplaceAllString(text, "$0 // ranges views atomic year day to_chars string pair swap numeric_limits printf runtime_error")
}

func TestCommentsChangeNothing(t *testing.T) {
	same := func(t *testing.T, name, text string) (c string) {
		t.Helper()
		require.NotEqual(t, text, commented(text))
		c, diagnostics := translateWith(name, text, preprocess.Options{})
		otherC, otherDiagnostics := translateWith(name, commented(text), preprocess.Options{})
		assert.Equal(t, c, otherC)
		assert.Equal(t, diagnostics, otherDiagnostics)
		return c
	}
	for _, pattern := range []string{"library/own_names_*.cpp", "library/chrono_*.cpp", "library/headers_*.cpp", "library/contest_*.cpp"} {
		forEach(t, pattern, hasNoFlags, func(t *testing.T, p program) { assert.NotEmpty(t, same(t, p.path, p.text)) })
	}
	for text, valid := range map[string]bool{
		"#include <vector>\nstatic_assert(std::permutable<int *>);":                            true,
		"#include <memory>\nint c = EOF;":                                                      true,
		"#include <cmath>\nauto style = std::round_to_nearest;":                                true,
		"#include <bits/stdc++.h>\nauto order = std::memory_order_relaxed;":                    true,
		"#include <vector>\nstd::atomic<int> n;":                                               false,
		"#include <chrono>\nusing namespace std::chrono;\nint March;\nint main() { March++; }": false,
	} {
		assert.Equal(t, valid, same(t, "a.cpp", text+"\nint unused;\n") != "", text)
	}
}
