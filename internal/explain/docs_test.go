// This file keeps the documents equal to what the program prints.

package explain_test

import (
	"os"
	"reflect"
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/explain"
)

func readFile(t *testing.T, path string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	require.NoError(t, err)
	return string(text)
}

// Each block of the guide follows a comment with its command or file. A line "..." stands for what is left out.
func TestGuideExcerpts(t *testing.T) {
	t.Chdir("../..")
	t.Setenv("COLUMNS", "80")
	guide := readFile(t, "docs/virtual-bases.md")
	blocks := regexp.MustCompile("(?s)<!-- ([^\n]*) -->\n```\\w*\n(.*?)```").FindAllStringSubmatch(guide, -1)
	require.NotEmpty(t, blocks)
	require.Len(t, blocks, strings.Count(guide, "```")/2, "a block lacks the comment that says where it is from")
	for _, block := range blocks {
		var whole string
		if command, ok := strings.CutPrefix(block[1], "unplus "); ok {
			whole = unplus(t, strings.Fields(command)...)
		} else {
			whole = readFile(t, block[1])
		}
		rest := "\n" + whole
		for piece := range strings.SplitSeq(block[2], "...\n") {
			_, after, found := strings.Cut(rest, "\n"+piece)
			require.True(t, found, "%s does not give\n%s\nbut\n%s", block[1], piece, whole)
			rest = "\n" + after
		}
	}
}

func TestEveryJSONFieldIsDocumented(t *testing.T) {
	reference := readFile(t, "../../docs/explain.md")
	var check func(reflect.Type)
	check = func(typ reflect.Type) {
		switch typ.Kind() {
		case reflect.Pointer, reflect.Slice:
			check(typ.Elem())
		case reflect.Struct:
			for _, field := range reflect.VisibleFields(typ) {
				if name, _, _ := strings.Cut(field.Tag.Get("json"), ","); field.IsExported() {
					assert.True(t, strings.Contains(reference, "`"+name+"`"), "%s.%s", typ, name)
					check(field.Type)
				}
			}
		}
	}
	check(reflect.TypeFor[explain.Report]())
}
