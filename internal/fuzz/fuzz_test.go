package fuzz

import (
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestASeedAlwaysGivesTheSameProgram(t *testing.T) {
	for _, area := range areas {
		seen := map[string]bool{}
		for seed := range uint64(50) {
			text := area.Program(seed)
			assert.Equal(t, text, area.Program(seed), area.Name)
			assert.NotRegexp(t, `%!|[$]`, text, "a placeholder is left")
			seen[text] = true
		}
		assert.Len(t, seen, 50, area.Name)
	}
}

// Findings and measurements name these programs by their seeds.
func TestTheProgramsOfObjectsStayAsTheyAre(t *testing.T) {
	sum := sha256.New()
	for seed := range uint64(50) {
		sum.Write([]byte(Objects.Program(seed)))
	}
	assert.Equal(t, "48c5e2c792560fb99e0668e4e6a90decad870c769e098631d6d22d7720dc1974", hex.EncodeToString(sum.Sum(nil)))
}

func TestAllFeaturesTogetherGiveTheWholeProgram(t *testing.T) {
	for _, area := range areas {
		for seed := range uint64(50) {
			text, features := area.generate(seed, nil)
			allowed := map[string]bool{}
			for _, feature := range features {
				allowed[feature] = true
			}
			again, _ := area.generate(seed, allowed)
			assert.Equal(t, text, again, area.Name)
		}
	}
}

func TestTwoHundredProgramsHaveEveryConstruct(t *testing.T) {
	var all strings.Builder
	for seed := range uint64(200) {
		all.WriteString(Objects.Program(seed))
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
		if !faulty(Objects.Program(seed)) {
			continue
		}
		text, err := Objects.shrink(seed, func(text string) (bool, error) { return faulty(text), nil })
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
	_, err := Objects.shrink(1, func(string) (bool, error) { return false, broken })
	assert.ErrorIs(t, err, broken)
}
