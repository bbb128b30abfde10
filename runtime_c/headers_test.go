package runtimec_test

import (
	"fmt"
	"io/fs"
	"os/exec"
	"regexp"
	"strings"
	"testing"
	"unsafe"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	runtimec "unplus/runtime_c"
)

var (
	cHeaderRegion = regexp.MustCompile(`(?s)#pragma unplus c_header "(.*?)"\n(.*?)#pragma unplus end`)
	publicMacro   = regexp.MustCompile(`(?m)^#define (_?[A-Za-z]\w*) (.*)`)
	cName         = regexp.MustCompile(`c_name\("([a-z]\w*)"\)`)
)

// forEachRegion visits the text that the built-in headers say a C header provides.
func forEachRegion(t *testing.T, visit func(header, text string)) {
	t.Helper()
	require.NoError(t, fs.WalkDir(runtimec.Include(), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(runtimec.Include(), path)
		for _, region := range cHeaderRegion.FindAllStringSubmatch(string(text), -1) {
			visit(region[1], region[2])
		}
		return err
	}))
}

var forOtherTargets = regexp.MustCompile(`(?s)#ifdef __CHAR_UNSIGNED__.*?#else`)

// A macro keeps its name in the C, so the value that constant expressions saw must be the real header's.
func TestMacrosAgreeWithTheSystem(t *testing.T) {
	var program strings.Builder
	macros := 0
	forEachRegion(t, func(header, text string) {
		fmt.Fprintf(&program, "#include <%s>\n", header)
		for _, macro := range publicMacro.FindAllStringSubmatch(forOtherTargets.ReplaceAllString(text, ""), -1) {
			name, value := macro[1], macro[2]
			macros++
			fmt.Fprintf(&program, "_Static_assert(_Generic(%s, __typeof__(%s): 1, default: 0), %[1]q);\n", name, value)
			if name != "NAN" {
				fmt.Fprintf(&program, "_Static_assert(%s == %s, %[1]q);\n", name, value)
			}
		}
	})
	assert.Greater(t, macros, 200)
	gcc := exec.Command("gcc", "-std=c11", "-fsyntax-only", "-xc", "-")
	gcc.Stdin = strings.NewReader(program.String())
	output, err := gcc.CombinedOutput()
	assert.NoError(t, err, "%s", output)
}

func TestCNamesExistInTheirHeaders(t *testing.T) {
	forEachRegion(t, func(header, text string) {
		for _, name := range cName.FindAllStringSubmatch(text, -1) {
			assert.True(t, runtimec.LookupCName(name[1]).StrictlyDeclaredIn(header), "%s in <%s>", name[1], header)
		}
	})
}

func TestLookupCName(t *testing.T) {
	assert.True(t, runtimec.LookupCName("EOF").MacroIn("stdio.h"))
	assert.True(t, runtimec.LookupCName("linux").MacroIn(""))
	assert.True(t, runtimec.LookupCName("y1").DeclaredIn("math.h"), "a name of GNU mode")
	assert.False(t, runtimec.LookupCName("y1").StrictlyDeclaredIn("math.h"))
	assert.False(t, runtimec.LookupCName("y1").MacroIn("math.h"))
	assert.False(t, runtimec.LookupCName("y1").DeclaredIn("stdio.h"))
	assert.False(t, runtimec.LookupCName("quot").Known(), "a member takes no name at file scope")
}

func TestHeaderIsNotCopied(t *testing.T) {
	want, err := fs.ReadFile(runtimec.Include(), "bits/core.h")
	require.NoError(t, err)
	first, ok := runtimec.Header("bits/core.h")
	require.True(t, ok)
	assert.Equal(t, string(want), first)
	second, _ := runtimec.Header("bits/core.h")
	assert.Same(t, unsafe.StringData(first), unsafe.StringData(second), "the types of package embed have changed: see inPlace")
	for _, name := range []string{"bits", "missing", "../embed.go", ""} {
		_, ok := runtimec.Header(name)
		assert.False(t, ok, name)
	}
}
