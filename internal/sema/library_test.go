package sema_test

import (
	"fmt"
	"io/fs"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/layout"
	"unplus/internal/library"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
	runtimec "unplus/runtime_c"
)

// check returns a program and its diagnostics, as text.
func check(t *testing.T, text string, read preprocess.Options, opts sema.Options) (*typed.Program, []string) {
	t.Helper()
	if read.Target == nil {
		read.Target = types.LP64()
	}
	var files source.Set
	unit, diagnostics := preprocess.Run(&files, "test.cpp", text, read)
	require.Empty(t, diagnostics)
	opts.Layout = layout.New(read.Target, layout.Itanium)
	opts.Std = max(read.Std, 11)
	opts.NoRTTI = read.NoRTTI
	opts.NoExceptions = read.NoExceptions
	program, diagnostics := sema.Check(unit, opts)
	var messages []string
	for _, d := range diagnostics {
		messages = append(messages, fmt.Sprintf("%s: %s", files.Position(d.Pos), d.Message))
	}
	return program, messages
}

// includes returns an #include line for each header that is meant for programs.
func includes(t *testing.T) []string {
	t.Helper()
	entries, err := fs.ReadDir(runtimec.Include(), ".")
	require.NoError(t, err)
	lines := []string{"#include <bits/stdc++.h>\n"}
	for _, entry := range entries {
		if !entry.IsDir() {
			lines = append(lines, "#include <"+entry.Name()+">\n")
		}
	}
	return lines
}

func TestWholeLibrary(t *testing.T) {
	all := strings.Join(includes(t), "")
	configurations := map[string]preprocess.Options{
		"ILP32":         {Std: 20, Target: types.ILP32()},
		"LLP64":         {Std: 20, Target: types.LLP64()},
		"no RTTI":       {Std: 20, NoRTTI: true},
		"no exceptions": {Std: 20, NoExceptions: true},
		"NDEBUG":        {Std: 20, Macros: []preprocess.MacroOption{{Text: "NDEBUG"}}},
	}
	for _, std := range []int{3, 11, 14, 17, 20, 23, 26} {
		configurations[fmt.Sprintf("c++%02d", std)] = preprocess.Options{Std: std}
	}
	for name, read := range configurations {
		t.Run(name, func(t *testing.T) {
			program, messages := check(t, all, read, sema.Options{CheckLibrary: true})
			assert.Empty(t, messages)
			assert.Greater(t, len(program.Used), 1000, "the bodies are checked although the program uses none")
		})
	}
}

func TestEachHeaderIncludesWhatItNeeds(t *testing.T) {
	for _, line := range includes(t) {
		for _, std := range []int{11, 17, 26} {
			_, messages := check(t, line, preprocess.Options{Std: std}, sema.Options{CheckLibrary: true})
			assert.Empty(t, messages, "%s under C++%d", line, std)
		}
	}
}

// Each row has a program and its first diagnostic, if it has one.
func TestLibraryIsSeenFromItsInclude(t *testing.T) {
	for _, row := range [][2]string{
		{"int n = std::max(1, 2);\n#include <algorithm>", "test.cpp:1:14: not supported: 'std::max' is not in the library, or its header is not included"},
		{"template <class T> int f(T x) { return ::puts(x); }\n#include <cstdio>\nint n = f(\"\");", "test.cpp:1:42: '::puts' has not been declared"},
		{"int cout;\nusing namespace std;\n#include <iostream>\nint n = cout;", "test.cpp:4:9: reference to 'cout' is ambiguous"},
		{"#include <cstdio>\nint remove;", "test.cpp:2:5: redeclaration of 'remove'"},
		{"#include <algorithm>\nusing namespace std;\nint count;\nint n = count;", "test.cpp:4:9: reference to 'count' is ambiguous"},
		{"#include <iostream>\nvoid f() { std::cout.init(nullptr); }", "is protected"},
		{"#include <iostream>\nvoid f() { std::cout.__begin_seek(); }", "is private"},
		// What the program declares later is hidden from the library, although the library's turn comes later still.
		{"#include <iosfwd>\nnamespace std { inline namespace v2 { struct char_traits; } }\nstd::ostream *out;", ""},
		{"#include <utility>\nnamespace n { struct S {}; }\nauto p = std::make_pair(n::S(), 1);\nint size = sizeof p;", ""},
		{"#include <span>\nint a[4];\nint n = std::span(a).first<2>().size();", ""},
		{"#include <cstdio>\nint n = __builtin_puts(\"\");", ""},
		{"#include <meta>\nstatic_assert(members_of(^^std::rel_ops, std::meta::access_context::current()).size() == 4);", ""},
		{"#include <ios>\n#include <meta>\nstatic_assert(members_of(^^std::ios_base, std::meta::access_context::current()).size() > 45);", ""},
	} {
		_, messages := check(t, row[0], preprocess.Options{Std: 26}, sema.Options{})
		if row[1] == "" {
			assert.Empty(t, messages, row[0])
		} else if assert.NotEmpty(t, messages, row[0]) {
			assert.Contains(t, messages[0], row[1], row[0])
		}
	}
}

// Which declarations are made while which class is being defined depends on the names that a program starts with.
func TestNamesInAnyOrder(t *testing.T) {
	const programs = 100
	all := strings.Join(includes(t), "")
	names := library.Global().Inner("std").Names()
	require.Greater(t, len(names), 1000)
	for first := range programs {
		text := all
		for i := first; i < len(names); i += programs {
			text += "static_assert(sizeof(std::" + names[i] + "));\n"
		}
		_, messages := check(t, text, preprocess.Options{Std: 26}, sema.Options{})
		for _, message := range messages {
			// Most names have no size, which is an error of the program. The library must have none.
			assert.True(t, strings.HasPrefix(message, "test.cpp:"), message)
		}
	}
}
