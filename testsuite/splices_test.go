package testsuite

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
)

// g++ cannot run a program with reflection, so each has a twin in plain C++ with the same output.
func TestSplicesHaveTwinsAndLeaveNoTrace(t *testing.T) {
	isOriginal := func(p program) bool { return !strings.HasSuffix(p.name(), "_twin") }
	forEach(t, "splices/*.cpp", isOriginal, func(t *testing.T, p program) {
		assert.Equal(t, readFile(t, p.companion("_twin.out")), readFile(t, p.companion(".out")))
		c := p.translate(t)
		for _, trace := range []string{"std_meta", "access_context", "std_vector", "std_span"} {
			assert.NotContains(t, c, trace)
		}
	})
}
