// This file checks what the pipeline promises its callers. The suite in testsuite checks the translations.

package pipeline_test

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/diag"
	"unplus/internal/pipeline"
	"unplus/internal/preprocess"
)

func translate(opts pipeline.Options, inputs ...pipeline.Input) (*pipeline.Result, string) {
	var messages strings.Builder
	result := pipeline.New(&messages, diag.Policy{}).Translate(inputs, opts)
	return result, messages.String()
}

func TestZeroOptionsTranslateAProgram(t *testing.T) {
	result, messages := translate(pipeline.Options{},
		pipeline.Input{Name: "a.cpp", Text: "#include <cstdio>\nint f(); int main() { std::printf(\"%d\", f()); }"},
		pipeline.Input{Name: "b.cpp", Text: "int f() { return 42; }"},
	)
	require.NotNil(t, result, messages)
	assert.Equal(t, "a.cpp", result.Main.Name)
	assert.Contains(t, string(result.Text), "a.cpp and b.cpp in C, for LP64.")
	assert.Contains(t, string(result.Text), "return 42;")
}

func TestOnlyTheGivenFilesAreRead(t *testing.T) {
	header := filepath.Join(t.TempDir(), "answer.h")
	require.NoError(t, os.WriteFile(header, []byte("const int answer = 42;"), 0o600))
	input := pipeline.Input{Name: "a.cpp", Text: "#include \"" + header + "\"\nint main() { return answer; }"}

	result, messages := translate(pipeline.Options{}, input)
	assert.Nil(t, result)
	assert.Contains(t, messages, "a.cpp:1:")

	input.Preprocess.Files = preprocess.Disk{}
	result, messages = translate(pipeline.Options{}, input)
	assert.NotNil(t, result, messages)
}

func TestAFailedStageIsTheLast(t *testing.T) {
	result, messages := translate(pipeline.Options{}, pipeline.Input{Name: "a.cpp", Text: "int f(); int main() { f(); return x; }"})
	assert.Nil(t, result)
	assert.Contains(t, messages, "'x'")
	assert.NotContains(t, messages, "undefined reference")
}

func TestUndefinedReferencesMayBeAWarning(t *testing.T) {
	input := pipeline.Input{Name: "a.cpp", Text: "int f(); int main() { return f(); }"}
	result, messages := translate(pipeline.Options{}, input)
	assert.Nil(t, result)
	assert.Contains(t, messages, "error: undefined reference")

	result, messages = translate(pipeline.Options{MayBeIncomplete: true}, input)
	assert.Equal(t, &pipeline.Result{Incomplete: true}, result)
	assert.Contains(t, messages, "warning: undefined reference")
}
