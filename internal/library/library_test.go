package library

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/token"
	runtimec "unplus/runtime_c"
)

func headerText(t *testing.T, name string) string {
	t.Helper()
	text, ok := runtimec.Header(name)
	require.True(t, ok, name)
	return text
}

func textOf(t *testing.T, header string, r token.Range) string {
	t.Helper()
	return headerText(t, header)[r.Begin:r.End]
}

func TestSearchFindsEveryKeyAndNoOther(t *testing.T) {
	want := map[string]string{}
	for line := range strings.Lines(index) {
		want[fieldAt(line, 0)] += line
	}
	for key, lines := range want {
		assert.Equal(t, lines, withKey(index, 0, key), key)
		assert.Empty(t, withKey(index, 0, key+"?"), key)
	}
	assert.Empty(t, withKey(index, 0, ""))
	assert.Empty(t, withKey("", 0, "::"))
}

func TestEntries(t *testing.T) {
	std := Global().Inner("std")
	printf := std.Entries("printf")
	require.Len(t, printf, 1)
	assert.True(t, printf[0].Using)
	assert.Equal(t, "::printf", textOf(t, printf[0].Header, printf[0].Range))

	var headers []string
	for _, entry := range std.Entries("hash") {
		headers = append(headers, entry.Header)
	}
	assert.Subset(t, headers, []string{"bits/hash.h", "string", "optional"}, "a specialization is filed under its template")

	assert.Empty(t, std.Entries("print"))
	assert.Empty(t, std.Inner("no_such_namespace").Names())
	assert.Contains(t, std.Inner("chrono").Names(), "March")
}

func TestMembersLeaveOutWhatTheClassNeeds(t *testing.T) {
	var names []string
	for _, entry := range Global().Inner("std").Entries("basic_streambuf") {
		for _, m := range Members(entry.Header, entry.Body) {
			assert.Contains(t, textOf(t, entry.Header, m.Range), m.Name)
			names = append(names, m.Access.String()+" "+m.Name)
		}
	}
	assert.Subset(t, names, []string{"public sputc", "protected setg"})
	assert.NotContains(t, names, "protected overflow", "it is virtual")
	assert.NotContains(t, names, "protected basic_streambuf")
}

func TestAChangedHeaderHasNoRuns(t *testing.T) {
	text := headerText(t, "vector")
	assert.NotEmpty(t, Runs("vector", text))
	assert.Empty(t, Runs("vector", strings.Replace(text, "push_back", "push_away", 1)))
	assert.Empty(t, Runs("unknown", text))
}
