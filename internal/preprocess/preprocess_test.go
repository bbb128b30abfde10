package preprocess

import (
	"fmt"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/source"
	"unplus/internal/token"
	runtimec "unplus/runtime_c"
)

const macrosFile = "testdata/macros.cpp"

// bare has no built-in headers, and so no prelude.
func bare() Options { return Options{Library: fstest.MapFS{}} }

func unitOf(t *testing.T, text string, opts Options) *token.Unit {
	t.Helper()
	unit, diagnostics := Run(&source.Set{}, "main.cpp", text, opts)
	require.Empty(t, diagnostics)
	return unit
}

func texts(unit *token.Unit) (all []string) {
	for _, t := range unit.Tokens[:len(unit.Tokens)-1] {
		all = append(all, t.Text)
	}
	return all
}

func joined(t *testing.T, text string, opts Options) string {
	t.Helper()
	return strings.Join(texts(unitOf(t, text, opts)), " ")
}

func TestMacrosAgreeWithGCC(t *testing.T) {
	text, err := source.ReadFile(macrosFile)
	require.NoError(t, err)
	for dialect, gnu := range map[string]bool{"c++20": false, "gnu++20": true} {
		theirs, err := exec.Command("g++", "-std="+dialect, "-E", "-P", "-w", macrosFile).Output()
		require.NoError(t, err)
		opts := bare()
		opts.GNU = gnu
		got := texts(unitOf(t, text, opts))
		assert.Equal(t, texts(unitOf(t, string(theirs), opts)), got, dialect)
	}
}

func TestListingGivesTheSameTokens(t *testing.T) {
	text, err := source.ReadFile(macrosFile)
	require.NoError(t, err)
	text = "#include <cstdio>\n#pragma pack(2)\n" + text + "ID(+)ID(+) ID(/)ID(*) ID(a)ID(1)"
	listed, diagnostics := Text(&source.Set{}, "main.cpp", text, Options{ScanLibrary: true})
	require.Empty(t, diagnostics)
	direct, indirect := unitOf(t, text, Options{ScanLibrary: true}), unitOf(t, string(listed), Options{ScanLibrary: true})
	assert.Equal(t, texts(direct), texts(indirect))
	assert.Equal(t, direct.CHeaders, indirect.CHeaders)
	assert.Equal(t, direct.Packs, indirect.Packs)
}

func TestKinds(t *testing.T) {
	kinds := func(text string, std int) (all []token.Kind) {
		opts := bare()
		opts.Std = std
		for _, t := range unitOf(t, text, opts).Tokens {
			all = append(all, t.Kind)
		}
		return all[:len(all)-1]
	}
	assert.Equal(t, []token.Kind{token.KwRequires, token.Spaceship, token.AndAnd, token.LBrace, token.KwInline, token.Ident},
		kinds("requires <=> and <% __inline__ typeof", 20))
	assert.Equal(t, []token.Kind{token.Ident, token.LessEqual, token.Greater}, kinds("requires <=>", 17))
	assert.Equal(t, []token.Kind{token.LBracket, token.Ident}, kinds("??( a??/\nb", 14))

	shift := unitOf(t, "\n\n>>", bare()).Tokens
	assert.Equal(t, token.Glued|token.AfterBlank, shift[0].Flags)
	assert.Equal(t, token.Token{Text: ">", Kind: token.Greater, Pos: shift[0].Pos + 1}, shift[1])
	assert.Equal(t, "größe größe $x", joined(t, `größe gr\u00F6\u00DFe $x`, bare()))
}

func TestPositions(t *testing.T) {
	var files source.Set
	unit, _ := Run(&files, "main.cpp", "#define F(x) \\\n [x]\na\\\nb  F(\n c)", bare())
	var places []string
	for _, t := range unit.Tokens {
		places = append(places, strings.TrimPrefix(files.Position(t.Pos).String(), "main.cpp:"))
	}
	assert.Equal(t, []string{"3:1", "4:4", "5:2", "4:4", "5:4"}, places)
}

func TestComments(t *testing.T) {
	unit := unitOf(t, "// caf\xe9\na /* same line */\n\n/* \\\n */\nb\n#define X c // dropped\n#if 0\n// skipped\n#endif\n\nX", bare())
	assert.Equal(t, []token.Comment{
		{Text: "// café"},
		{Text: "/* same line */", Before: 1, Trailing: true},
		{Text: "/* \\\n */", Before: 1, AfterBlank: true},
	}, unit.Comments)
	assert.Zero(t, unit.Tokens[1].Flags)
	assert.Equal(t, token.AfterBlank, unit.Tokens[2].Flags)
}

func TestLibraryIsApartFromTheUser(t *testing.T) {
	library := fstest.MapFS{"c.h": {Data: []byte(
		"// dropped\n#pragma unplus c_header \"c.h\"\n#define LIMIT (1)\n#define __HELP 2\nN concept\n#pragma unplus end\n" +
			"#ifdef N\nseen\n#endif\n")}}
	unit := unitOf(t, "#define N 9\n#define ID(x) x\n#include <c.h>\nN ID(LIMIT) __HELP", Options{Std: 17, Library: library})
	assert.Equal(t, strings.Fields("N concept seen 9 ( 1 ) 2"), texts(unit))
	assert.Equal(t, token.KwConcept, unit.Tokens[1].Kind)
	assert.Equal(t, token.Library, unit.Tokens[2].Flags)
	assert.Equal(t, token.CMacro, unit.Tokens[4].Flags)
	assert.Equal(t, map[int32]token.CMacroUse{4: {Name: "LIMIT", Header: "c.h"}}, unit.CMacros)
	assert.Equal(t, []token.CHeaderRange{{Begin: 0, End: 2, Header: "c.h"}}, unit.CHeaders)
	assert.Empty(t, unit.Comments)
}

func TestEveryBuiltInHeaderIsClean(t *testing.T) {
	entries, err := fs.ReadDir(runtimec.Include(), ".")
	require.NoError(t, err)
	for _, entry := range entries {
		if !entry.IsDir() {
			_, diagnostics := Run(&source.Set{}, "main.cpp", "#include <"+entry.Name()+">", Options{})
			assert.Empty(t, diagnostics, entry.Name())
		}
	}
}

func TestPack(t *testing.T) {
	unit := unitOf(t, "#pragma pack(2)\na\n#pragma pack(push, outer, 1)\n#pragma pack(push)\nb _Pragma(\"pack(pop, outer)\") c\n#pragma pack()", bare())
	assert.Equal(t, []token.Pack{{From: 0, Align: 2}, {From: 1, Align: 1}, {From: 1, Align: 1}, {From: 2, Align: 2}, {From: 3}}, unit.Packs)
}

func TestCommandLineMacros(t *testing.T) {
	opts := bare()
	opts.Macros = []MacroOption{{Text: "A"}, {Text: "B=2\n#error"}, {Text: "F(x)=x=\\"}, {Text: "C"}, {Text: "C", Undefine: true}}
	assert.Equal(t, "1 2 C 3 =", joined(t, "A B C F(3)", opts))
}

func TestIncludes(t *testing.T) {
	dir := t.TempDir()
	require.NoError(t, os.CopyFS(dir, fstest.MapFS{
		"a/once.h":    {Data: []byte("#pragma once\nonce\n#include \"beside.h\"")},
		"a/beside.h":  {Data: []byte("\xef\xbb\xbfbeside\r\n")},
		"a/guarded.h": {Data: []byte("#ifndef G\n#define G\nguarded\n#endif\n")},
		"a/tail.h":    {Data: []byte("#ifndef T\n#define T\n#endif\ntail")},
		"a/else.h":    {Data: []byte("#ifndef E\n#define E\n#else\nagain\n#endif")},
		"a/next.h":    {Data: []byte("first\n#include_next <next.h>")},
		"b/next.h":    {Data: []byte("second")},
	}))
	opts := bare()
	opts.IncludeDirs = []string{filepath.Join(dir, "a"), filepath.Join(dir, "b")}
	var text strings.Builder
	for _, name := range []string{"<once.h>", "<../a/once.h>", "<guarded.h>", "NAME", "<tail.h>", "<tail.h>", "<else.h>", `"else.h"`, "<next.h>"} {
		fmt.Fprintf(&text, "#include %s\n", name)
	}
	assert.Equal(t, "once beside guarded tail tail again first second guarded found", joined(t,
		"#define NAME <guarded.h>\n"+text.String()+"#undef G\n#include NAME\n"+
			"#if __has_include(NAME) && !__has_include(\"no.h\") && __has_cpp_attribute(nodiscard) && !__has_builtin(x)\nfound\n#endif", opts))
}

func doubling(body string) string {
	text := "#define M0 x\n#define CAT(a) a##a\n#define XCAT(a) CAT(a)\n"
	for i := range 50 {
		text += fmt.Sprintf("#define M%d %s\n", i+1, strings.ReplaceAll(body, "@", fmt.Sprint("M", i)))
	}
	return text + "M50"
}

func TestErrors(t *testing.T) {
	const deep = 200_000
	for _, c := range []struct{ text, want string }{
		{"\n#error it's  bad", "2:2: #error it's  bad"},
		{"#if 1\n", "1:2: this conditional has no #endif"},
		{"#if 1 +\n#endif", "1:8: expected an integer expression in #if"},
		{"#if 1 % 0\n#endif", "division by zero"},
		{"#if 1\n#else\n#elif 1\n#endif", "3:2: #elif after #else"},
		{"#endif", "#endif without #if"},
		{"#frob", "invalid preprocessing directive #frob"},
		{"#define F(a, a)", "duplicate macro parameter"},
		{"#define F(a) #b", "'#' must be followed"},
		{"#define F(a) a ##", "'##' cannot stand"},
		{"#define and", "cannot be the name of a macro"},
		{"#define F(a) a\nF(1, 2)", "2:1: macro 'F' takes 1 argument(s), but is given 2"},
		{"#define F(a) a\nF(1", "no closing ')'"},
		{"#define F(a) a ## /\nF(/)", "does not give a token"},
		{"#include <regex>", "1:10: not supported: the standard header <regex>"},
		{"#include \"no.h\"", "cannot find the header 'no.h'"},
		{"/* open", "unterminated comment"},
		{"R\"x(open)\"", "raw string literal"},
		{"\"open", "missing terminating \" character"},
		{"a “b”", "1:3: stray curly quotation mark (U+201C)"},
		{"int\u00a0x", "stray no-break space"},
		{"a \x93", "stray curly quotation mark"},
		{"a @", "stray '@'"},
		{strings.Repeat("(", deep), "nested deeper than the limit"},
		{"#if " + strings.Repeat("(", deep) + "\n#endif", "deeper than the limit"},
		{"#define X " + strings.Repeat("; ", deep+1), "the directive is longer than the limit"},
		{"#define F(x) x\n" + strings.Repeat("F(", deep) + strings.Repeat(")", deep), "larger than the limit"},
		{doubling("@ @"), "larger than the limit"},
		{doubling("XCAT(@)"), "larger than the limit"},
		{"#include __FILE__", "#include is nested deeper than the limit"},
	} {
		var files source.Set
		name := filepath.Join(t.TempDir(), "main.cpp")
		require.NoError(t, os.WriteFile(name, []byte(c.text), 0o600))
		unit, diagnostics := Run(&files, name, c.text, bare())
		assert.Nil(t, unit, c.want)
		require.NotEmpty(t, diagnostics, c.want)
		assert.Contains(t, fmt.Sprintf("%s: %s", files.Position(diagnostics[0].Pos), diagnostics[0]), c.want)
	}
}

func FuzzRun(f *testing.F) {
	text, err := source.ReadFile(macrosFile)
	require.NoError(f, err)
	head, _, _ := strings.Cut(text, "\n\n")
	for part := range strings.SplitSeq(text, "\n\n") {
		f.Add(head + "\n" + part)
	}
	f.Fuzz(func(t *testing.T, text string) {
		if strings.Contains(text, "include") {
			return // it would read the files of this machine
		}
		var files source.Set
		unit, diagnostics := Run(&files, "main.cpp", text, bare())
		assert.True(t, unit != nil || len(diagnostics) > 0)
		for _, d := range diagnostics {
			assert.NotNil(t, files.File(d.Pos), d.Message)
		}
		Text(&files, "main.cpp", text, bare())
	})
}
