// This file tests input that is damaged, oddly saved or too large.

package testsuite

import (
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf16"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
)

// translateText translates text from standard input.
func translateText(text string) (c, diagnostics string, status int) {
	var out, errs strings.Builder
	status = driver.Run([]string{"translate", "-"}, driver.Streams{In: strings.NewReader(text), Out: &out, Err: &errs})
	return out.String(), errs.String(), status
}

func TestRecovery(t *testing.T) {
	errorLine := regexp.MustCompile(`(?m)^<stdin>:(\d+):\d+: error: `)
	paths, err := filepath.Glob("recovery/*.cpp")
	require.NoError(t, err)
	require.NotEmpty(t, paths)
	for _, path := range paths {
		text, err := os.ReadFile(path)
		require.NoError(t, err)
		var want, got []string
		for i, line := range strings.Split(string(text), "\n") {
			if strings.HasSuffix(line, "// error") {
				want = append(want, strconv.Itoa(i+1))
			}
		}
		_, diagnostics, status := translateText(string(text))
		for _, match := range errorLine.FindAllStringSubmatch(diagnostics, -1) {
			got = append(got, match[1])
		}
		assert.Equal(t, 1, status, path)
		assert.ElementsMatch(t, want, got, "%s\n%s", path, diagnostics)
	}
}

func TestSavedForms(t *testing.T) {
	const clean = "// Größe, in €\n#define TWICE(x) \\\n    (2 * (x))\nint größe = TWICE(3); /* two\n   lines */\n" +
		"const char *text = R\"(a\nb)\" \"c\\\nd\";\nint main() { return größe - text[0]; } // the end\n"
	want, diagnostics, status := translateText(clean)
	require.Zero(t, status, diagnostics)
	for name, text := range map[string]string{
		"byte-order mark":  "\uFEFF" + clean,
		"CRLF":             strings.ReplaceAll(clean, "\n", "\r\n"),
		"CR":               strings.ReplaceAll(clean, "\n", "\r"),
		"no final newline": strings.TrimSuffix(clean, "\n"),
		"UTF-16LE":         asUTF16("\uFEFF"+strings.ReplaceAll(clean, "\n", "\r\n"), 0),
		"UTF-16BE":         asUTF16("\uFEFF"+clean, 8),
		"UTF-16, no mark":  asUTF16(clean, 0),
		"Windows-1252":     strings.Replace(clean, "Größe, in €", "Gr\xf6\xdfe, in \x80", 1),
	} {
		got, diagnostics, _ := translateText(text)
		assert.Equal(t, want, got, "%s\n%s", name, diagnostics)
	}
}

// asUTF16 encodes text, with the byte that a shift by first gives as the first of each unit.
func asUTF16(text string, first int) string {
	var data []byte
	for _, unit := range utf16.Encode([]rune(text)) {
		data = append(data, byte(unit>>first), byte(unit>>(8-first)))
	}
	return string(data)
}

// stacked gives first and then n copies of step, in which "@" is the copy's number and "$" is the next.
func stacked(first, step string, n int) string {
	var b strings.Builder
	b.WriteString(first + "\n")
	for i := range n {
		fmt.Fprintln(&b, strings.NewReplacer("@", strconv.Itoa(i), "$", strconv.Itoa(i+1)).Replace(step))
	}
	return b.String()
}

func diamonds(kind string, n int) string {
	step := "struct L@ : " + kind + " A@ { int l; }; struct R@ : " + kind + " A@ { int r; }; struct A$ : L@, R@ { void f() override {} };"
	return stacked("struct A0 { int x; virtual void f() {} virtual ~A0() {} };", step, n) +
		fmt.Sprintf("int main() { A%d a, b(a); b = a; a.f(); }", n)
}

func TestLimits(t *testing.T) {
	const many = 200_000
	repeat := strings.Repeat
	for _, c := range []struct{ text, want string }{
		{"int x = " + repeat("(", many) + "1" + repeat(")", many) + ";", "brackets are nested deeper"},
		{"int main() " + repeat("{", many) + repeat("}", many), "brackets are nested deeper"},
		{"int x = " + repeat("!", many) + "1;", "constructs are nested deeper"},
		{"template <class> struct A; " + repeat("A<", many) + "int" + repeat(">", many) + " *a;", "constructs are nested deeper"},
		{"int a, x = a" + repeat("<a", many) + ";", "operators in a row"},
		{"int x = (1" + repeat("+1", many/3) + ")" + repeat("+1", many/3) + ";", "operators in a row"},
		{"int a" + repeat("[1]", many) + ";", "a declarator has more"},
		{stacked("#define A0 x", "#define A$ A@ A@", 50) + "A50", "macro expansion is larger"},
		{"template <int N> struct A : A<N + 1> {}; A<0> a;", "instantiation depth exceeds"},
		{"template <class> struct P {}; template <class> struct Q {};" +
			"template <class T> void f() { f<P<T>>(); f<Q<T>>(); } int main() { f<int>(); }", "number of template specializations"},
		{stacked("constexpr int f() { for (;;) {} }", "constexpr int x@ = f();", 50), "operations"},
		{"constexpr int f(int n) { return f(n + 1); } constexpr int x = f(0);", "nested calls"},
		{stacked("using F0 = void (*)();", "using F$ = void (*)(F@, F@);", 60), "written without typedefs"},
		{"template <class... T> struct A : A<T..., T...> {}; A<int> a;", "arguments"},
		{stacked("int f0(int a = 1);", "int f$(int a = f@(), int b = f@());", 50), "with the defaults that it uses"},
		{stacked("template <class T> concept C0 = true;", "template <class T> concept C$ = C@<T> || C@<T *>;", 40) +
			"template <C40 T> void f(T); template <C39 T> void f(T); int main() { f(1); }", "written without concepts"},
		{diamonds("virtual", 600), "virtual bases, added up"},
		{diamonds("", 40), "base class subobjects"},
		{stacked("struct A0 {};", "struct A$ { A@ a, b; };", 40), "bases and members of class type"},
		{stacked("struct A0 {};", "struct A$ : A@ {};", 3000), "is derived through more"},
		{stacked("struct S { ~S() {} }; int main(int n, char **) {", "S s@; if (n == @) return 1;", 2000) + "}", "objects in all"},
	} {
		t.Run(c.want, func(t *testing.T) {
			_, diagnostics, status := translateText(c.text)
			assert.Equal(t, 1, status)
			assert.Contains(t, diagnostics, c.want)
			assert.Less(t, len(diagnostics), 10_000, "the message is short")
		})
	}
}

// There are 2^30 paths to the innermost base, so this ends only if no stage follows each.
func TestStackedVirtualDiamonds(t *testing.T) {
	_, diagnostics, status := translateText(diamonds("virtual", 30))
	assert.Zero(t, status, diagnostics)
}
