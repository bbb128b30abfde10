package fuzz

import (
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestASeedAlwaysGivesTheSameProgram(t *testing.T) {
	seen := map[string]bool{}
	for seed := range uint64(50) {
		text := Program(seed)
		assert.Equal(t, text, Program(seed))
		seen[text] = true
	}
	assert.Len(t, seen, 50)
}

func TestAllFeaturesTogetherGiveTheWholeProgram(t *testing.T) {
	for seed := range uint64(50) {
		text, features := generate(seed, nil)
		allowed := map[string]bool{}
		for _, feature := range features {
			allowed[feature] = true
		}
		again, _ := generate(seed, allowed)
		assert.Equal(t, text, again)
	}
}

func TestTwoHundredProgramsHaveEveryConstruct(t *testing.T) {
	var all strings.Builder
	for seed := range uint64(200) {
		all.WriteString(Program(seed))
	}
	for _, construct := range []string{
		": virtual C", "protected ", "struct alignas(32)", " : 3 = ", "*self(int n)", "() && {", "virtual ~", "(copy)", "operator=(",
		"dynamic_cast<const void", "bad_cast &", "ACROSS({", "FAIL_EACH_STEP(delete[]", "extended", "no match", " part[2]", "Token token(",
		"[[no_unique_address]]", "explicit C", "(*other) = *x",
	} {
		assert.GreaterOrEqual(t, strings.Count(all.String(), construct), 5, construct)
	}
}

func TestShrinkingKeepsOnlyWhatTheFaultNeeds(t *testing.T) {
	faulty := func(text string) bool {
		return strings.Contains(text, ": virtual C") && strings.Contains(text, "->show();\n")
	}
	shrunk := 0
	for seed := range uint64(12) {
		if !faulty(Program(seed)) {
			continue
		}
		text, err := shrink(seed, func(text string) (bool, error) { return faulty(text), nil })
		require.NoError(t, err)
		assert.True(t, faulty(text))
		assert.LessOrEqual(t, strings.Count(text, "struct C"), 3, text)
		assert.NotContains(t, text, "useC")
		shrunk++
	}
	assert.Greater(t, shrunk, 3)
}

func TestShrinkingStopsAtAnError(t *testing.T) {
	broken := errors.New("no compiler")
	_, err := shrink(1, func(string) (bool, error) { return false, broken })
	assert.ErrorIs(t, err, broken)
}
