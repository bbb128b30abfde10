package diag

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/source"
)

func printed(t *testing.T, text string, policy Policy, diagnostics ...*Diagnostic) (output string, failed bool) {
	t.Helper()
	var out strings.Builder
	p := Printer{Out: &out, Files: &source.Set{}, Policy: policy}
	_, err := p.Files.Add("a.cpp", text)
	require.NoError(t, err)
	p.Print(diagnostics...)
	return out.String(), p.Failed()
}

func TestFormat(t *testing.T) {
	d := Errorf(16, "bad").Notef(5, "first here")
	output, failed := printed(t, "int x;\n\t/*漢*/x\x1b", Policy{}, d, d, Errorf(0, "nowhere"))
	assert.True(t, failed)
	assert.Equal(t, "a.cpp:2:7: error: bad\n    2 | \t/*漢*/x\uFFFD\n      | \t      ^\n"+
		"a.cpp:1:5: note: first here\n    1 | int x;\n      |     ^\n"+
		"unplus: error: nowhere\n", output)
}

func TestLongLineIsShortened(t *testing.T) {
	output, _ := printed(t, strings.Repeat("(", 200_000), Policy{}, Errorf(100_000, "deep"))
	assert.Contains(t, output, "a.cpp:1:100000: error: deep")
	assert.Less(t, len(output), 500)
}

func TestPolicy(t *testing.T) {
	for _, c := range []struct {
		severity Severity
		policy   Policy
		want     string
	}{
		{Warning, Policy{}, "warning"},
		{Warning, Policy{NoWarnings: true}, ""},
		{Pedantic, Policy{}, ""},
		{Pedantic, Policy{Pedantic: true}, "warning"},
		{Pedantic, Policy{Pedantic: true, NoWarnings: true}, ""},
		{Pedantic, Policy{PedanticErrors: true}, "error"},
	} {
		output, failed := printed(t, "", c.policy, &Diagnostic{Severity: c.severity, Message: "m"})
		assert.Equal(t, c.want, strings.TrimSuffix(strings.TrimPrefix(output, "unplus: "), ": m\n"), "%+v", c)
		assert.Equal(t, c.want == "error", failed, "%+v", c)
	}
}
