// This file tests the formats, and holds what the tests of the package share.

package explain_test

import (
	"bytes"
	"encoding/json"
	"encoding/xml"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"
	"unicode/utf8"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
	"unplus/internal/explain"
)

const diamond = "../../examples/diamond.cpp"

// unplus runs a command that must succeed, and returns its output.
func unplus(t *testing.T, args ...string) string {
	t.Helper()
	var out, errs bytes.Buffer
	require.Zero(t, driver.Run(args, driver.Streams{Out: &out, Err: &errs}), "%v\n%s", args, &errs)
	return out.String()
}

func report(t *testing.T, args ...string) *explain.Report {
	t.Helper()
	r := &explain.Report{}
	require.NoError(t, json.Unmarshal([]byte(unplus(t, append([]string{"explain", "--format=json"}, args...)...)), r))
	return r
}

func save(t *testing.T, name, text string) string {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	require.NoError(t, os.WriteFile(path, []byte(text), 0o600))
	return path
}

// execute builds a file and returns what the program prints.
func execute(t *testing.T, compiler, path string) string {
	t.Helper()
	out, err := exec.Command(compiler, "-w", path, "-o", path+".exe", "-lm").CombinedOutput()
	require.NoError(t, err, "%s", out)
	out, err = exec.Command(path + ".exe").Output()
	require.NoError(t, err, "%s", out)
	return string(out)
}

func programs(t *testing.T) []string {
	t.Helper()
	examples, err := filepath.Glob("../../examples/*.cpp")
	require.NoError(t, err)
	return append(examples, "testdata/twelve.cpp", "testdata/odd.cpp")
}

func TestEveryCNameIsInTheC(t *testing.T) {
	field, word, found := regexp.MustCompile(`"(?:c_\w+|fn)": "(.+)"`), regexp.MustCompile(`[\pL\w]+`), 0
	for _, file := range programs(t) {
		for _, layout := range []string{"--layout=itanium", "--layout=textbook"} {
			known := map[string]bool{}
			for _, w := range word.FindAllString(unplus(t, "translate", file, layout), -1) {
				known[w] = true
			}
			for _, match := range field.FindAllStringSubmatch(unplus(t, "explain", file, layout, "--format=json"), -1) {
				for name := range strings.SplitSeq(match[1], ".") {
					found++
					assert.True(t, known[name], "%s %s: %s", file, layout, match[0])
				}
			}
		}
	}
	assert.Greater(t, found, 1000)
}

func TestRegionsCoverEachByteOnce(t *testing.T) {
	for _, file := range programs(t) {
		for _, c := range report(t, file).Classes {
			end := int64(0)
			for _, r := range c.Regions {
				if r.Bits == nil && r.Size > 0 && c.Key != "union" {
					assert.Equal(t, end, r.Offset, "%s %s", c.Name, r.Name)
				}
				end = max(end, r.Offset+r.Size)
			}
			assert.Equal(t, c.Size, end, c.Name)
		}
	}
}

func TestDiamond(t *testing.T) {
	r := report(t, diamond)
	left, bottom := r.Classes[1], r.Classes[3]
	assert.Equal(t, []explain.Move{{Name: "Top", Alone: 16, Inside: 32}}, left.Inside[0].VirtualBases)
	assert.Contains(t, bottom.Regions, &explain.Region{
		Kind: "member", Offset: 28, Size: 4, Subobject: "Bottom", Name: "b", Type: "int", InTailOf: "Right", CName: "sub.b",
	})
	var costs []string
	for _, c := range bottom.Casts {
		costs = append(costs, c.From+">"+c.To+" "+c.Cost)
	}
	assert.Equal(t, []string{
		"Bottom>Left nothing", "Bottom>Top vtable", "Bottom>Right constant", "Left>Bottom nothing",
		"Top>Bottom vtable", "Right>Bottom constant", "Left>Right vtable", "Right>Left vtable",
	}, costs)
}

func TestUsersClassesAreListed(t *testing.T) {
	var names []string
	for _, c := range report(t, "testdata/odd.cpp").Classes {
		names = append(names, c.Name)
	}
	assert.ElementsMatch(t, []string{report(t, "testdata/odd.cpp", "--class=Box").Classes[0].Name, "geo::Größe", "Either", "Empty", "Tight", "Local"}, names)
}

func TestTextFitsTheTerminal(t *testing.T) {
	for _, width := range []int{40, 80, 132} {
		t.Setenv("COLUMNS", strconv.Itoa(width))
		for _, file := range programs(t) {
			text := unplus(t, "explain", file)
			assert.NotContains(t, text, "\x1b")
			for line := range strings.SplitSeq(text, "\n") {
				require.LessOrEqual(t, utf8.RuneCountInString(line), width, "%s: %s", file, line)
			}
		}
	}
}

func TestColourChangesNoText(t *testing.T) {
	r := &explain.Report{Conversions: report(t, diamond).Conversions}
	coloured := r.Text(explain.Terminal{Width: 80, Colour: true})
	assert.Contains(t, string(coloured), "\x1b[0;36mRight__member_to_Bottom")
	assert.Equal(t, strings.Fields(string(r.Text(explain.Terminal{Width: 80}))),
		strings.Fields(regexp.MustCompile("\x1b\\[[0-9;]*m").ReplaceAllString(string(coloured), "")))
}

func TestSVGIsWellFormed(t *testing.T) {
	for _, file := range programs(t) {
		decoder := xml.NewDecoder(strings.NewReader(unplus(t, "explain", file, "--format=svg")))
		var err error
		for err == nil {
			_, err = decoder.Token()
		}
		assert.ErrorIs(t, err, io.EOF, file)
	}
}

func TestOutputIsRepeatable(t *testing.T) {
	for _, format := range []string{"--format=json", "--format=html"} {
		first := unplus(t, "explain", "testdata/twelve.cpp", format)
		assert.Equal(t, first, unplus(t, "explain", "testdata/twelve.cpp", format), format)
	}
}

func TestPageHasTheSameC(t *testing.T) {
	for _, file := range programs(t) {
		_, data, _ := strings.Cut(unplus(t, "explain", file, "--format=html"), `id="data">`)
		data, _, _ = strings.Cut(data, "</script>")
		var page struct{ View explain.View }
		require.NoError(t, json.Unmarshal([]byte(data), &page), file)
		assert.Equal(t, unplus(t, "translate", file), page.View.C)
		assert.Len(t, page.View.Origins, strings.Count(page.View.C, "\n"))
	}
}

func TestHugeHierarchyGetsItsLayoutOnly(t *testing.T) {
	text := "struct C0 { virtual void f() {} };\n"
	for i := range 70 {
		text += "struct C" + strconv.Itoa(i+1) + " : C" + strconv.Itoa(i) + " { int x; };\n"
	}
	c := report(t, save(t, "deep.cpp", text), "--class=C70").Classes[0]
	assert.Len(t, c.Subobjects, 71)
	assert.Empty(t, c.Construction)
	assert.Contains(t, c.Omitted, "71 subobjects")
}
