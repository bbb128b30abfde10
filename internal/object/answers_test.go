package object

import (
	"os"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/preprocess"
	"unplus/internal/source"
	"unplus/internal/token"
)

// laterRelease is a library with more headers and macros than any so far, and with other values.
func laterRelease() fstest.MapFS {
	file := func(lines ...string) *fstest.MapFile { return &fstest.MapFile{Data: []byte(strings.Join(lines, "\n"))} }
	return fstest.MapFS{
		"bits/prelude.h": file("#define __STDCPP_THREADS__ 1", "#define __cpp_constexpr 202211L"),
		"cstdio":         file("#include <version>", "#define __END (-1)", "#define EOF __END"),
		"version":        file("#pragma once", "#define __cpp_lib_any 203001L"),
		"vector":         file("#if __has_include(<thread>) && __STDCPP_THREADS__", `"the library sees threads"`, "#endif"),
		"thread":         file(),
	}
}

// printed returns the string literals that are left of a unit after preprocessing.
func printed(t *testing.T, text string, opts preprocess.Options) []string {
	t.Helper()
	unit, diagnostics := preprocess.Run(new(source.Set), "branches.cpp", text, opts)
	require.Empty(t, diagnostics)
	var literals []string
	for _, tok := range unit.Tokens {
		if tok.Kind == token.String && tok.Text != `"C"` {
			literals = append(literals, strings.Trim(tok.Text, `"`))
		}
	}
	return literals
}

func readUnit(t *testing.T, data []byte) *Unit {
	t.Helper()
	object, err := Read("branches.o", data)
	require.NoError(t, err)
	return object.Unit
}

func storedUnit(t *testing.T) *Unit {
	t.Helper()
	data, err := os.ReadFile("../../testsuite/objects/format1_branches.obj")
	require.NoError(t, err)
	return readUnit(t, data)
}

func TestFormat1TakesItsOldBranches(t *testing.T) {
	unit := storedUnit(t)
	later := preprocess.Options{Library: laterRelease(), Files: &unit.Snapshot}
	assert.Equal(t, []string{"more headers", "more macros", "a macro of <version> without it", "other values"}, printed(t, unit.Text, later))

	later.Answers = unit.Answers()
	assert.Equal(t, []string{"as in format 1"}, printed(t, unit.Text, later))
	assert.Equal(t, []string{"the library sees threads"}, printed(t, "#include <vector>", later))
}

func TestRecordedAnswersAreGivenAgain(t *testing.T) {
	const text = `#include <cstdio>
#if __has_include(<thread>)
"thread"
#endif
#ifdef __STDCPP_THREADS__
"threads"
#endif
#if __has_include(<vector>) && __cpp_constexpr == 202002L && EOF < 0 && __has_builtin(__builtin_trap)
"as it was"
#endif`
	first := fstest.MapFS{"cstdio": {Data: []byte("#define EOF (-1)")}, "vector": {}}
	written := &Unit{Name: "a.cpp", Text: text}
	assert.Equal(t, []string{"as it was"}, printed(t, text, preprocess.Options{Library: first, Answers: written.AnswerRecorder()}))
	again := readUnit(t, written.ELF()).Answers()
	assert.Equal(t, []string{"as it was"}, printed(t, text, preprocess.Options{Library: laterRelease(), Answers: again}))

	assert.Equal(t, []string{"thread", "threads"}, printed(t, text, preprocess.Options{Library: laterRelease(), Answers: written.AnswerRecorder()}))
	again = readUnit(t, written.ELF()).Answers()
	assert.Equal(t, []string{"thread", "threads"}, printed(t, text, preprocess.Options{Library: laterRelease(), Answers: again}))
}

// Nothing is asked about what a release lacks, so no release may drop what a stored object has seen.
func TestThisReleaseHasAllOfFormat1(t *testing.T) {
	var text strings.Builder
	for question, facts := range format1Facts() {
		for _, f := range facts {
			assert.Equal(t, f.answer == preprocess.Exists, f.since == 0, question)
		}
		switch {
		case strings.HasPrefix(question, "<"):
			text.WriteString("#if !__has_include(" + question + ")\n#error " + question + "\n#endif\n")
		case strings.HasSuffix(question, ")"):
			text.WriteString("#if !" + question + "\n#error " + question + "\n#endif\n")
		case strings.HasPrefix(question, "__cpp_"):
			text.WriteString("#ifndef " + question + "\n#error " + question + "\n#endif\n")
		}
	}
	require.Contains(t, text.String(), "<vector>")
	printed(t, "#include <version>\n"+text.String(), preprocess.Options{Std: 26, LibraryOnly: true})
}
