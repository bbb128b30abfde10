package fuzz

import (
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/difftest"
	"unplus/internal/process"
)

func TestEachAreaHasItsConstructsInEveryPlacement(t *testing.T) {
	placements := []string{"Template() {", "[](auto, auto tag", "void play()"}
	for name, constructs := range map[string][]string{
		"overloading": {"explicit operator", "() &&", "= delete", "private: ", "operator T(", "initializer_list<", "? get<S>()", "std::is_nothrow"},
		"templates":   {"struct S<", "(*S<", "Rest &&...", "- ... -", "...c = ", "concept D", "this->template x", " mutable {", "int S<U>::f("},
		"lifetimes":   {"EACH_STEP({", "thread_local", "static const Loud &", "std::cout", "bits.low +=", "shared =", "new Loud[2]"},
		"units":       {"file: unit2.cpp", "template <class T> static int", "namespace { struct e", "inline thread_local", "decltype(T() + 1)"},
	} {
		var all strings.Builder
		for seed := range uint64(100) {
			all.WriteString(AreaNamed(name).Program(seed))
		}
		for _, construct := range append(constructs, placements...) {
			assert.GreaterOrEqual(t, strings.Count(all.String(), construct), 2, "%s: %s", name, construct)
		}
	}
}

func TestASceneDoesTheSameInEveryPlacement(t *testing.T) {
	text := "extern \"C\" int printf(const char *, ...);\nstruct A { enum { n = 7 }; };\n"
	calls := ""
	for p := range numPlacements {
		name := "scene" + string(rune('0'+p))
		text += p.place(name, `printf("%d ", A::n);`, []string{"A"})
		calls += name + "();"
	}
	dir := t.TempDir()
	require.NoError(t, os.WriteFile(filepath.Join(dir, "p.cpp"), []byte(text+"int main() {"+calls+"}"), 0o600))
	run, err := process.Command{Args: []string{"sh", "-c", "g++ -std=c++20 p.cpp && ./a.out"}, Dir: dir, Timeout: time.Minute}.Run(t.Context())
	require.NoError(t, err)
	assert.Equal(t, "7 7 7 7 ", run.Stdout, run.Stderr)
}

// Shrinking may leave out any features.
func TestAProgramIsWellFormedWithoutSomeFeatures(t *testing.T) {
	// With a translator that always fails, a program that g++ accepts is "refused".
	config := difftest.Config{CXX: []string{"g++", "-std=c++20", "-fsyntax-only"}, Translate: []string{"false"}}
	random := rand.New(rand.NewPCG(1, 2))
	for _, area := range areas {
		for seed := range uint64(3) {
			_, features := area.generate(seed, nil)
			allowed := map[string]bool{}
			for _, feature := range features {
				allowed[feature] = random.IntN(100) < 85
			}
			text, _ := area.generate(seed, allowed)
			file := filepath.Join(t.TempDir(), "p.cpp")
			require.NoError(t, os.WriteFile(file, []byte(text), 0o600))
			result, err := config.Compare(t.Context(), file)
			require.NoError(t, err)
			assert.Equal(t, difftest.Refused, result.Verdict, "%s %d: %s", area.Name, seed, result.Detail)
		}
	}
}

func TestEveryAreaShrinks(t *testing.T) {
	for name, fault := range map[string]string{"overloading": "static_cast<T>(", "templates": "concept", "lifetimes": "make(", "units": "static int e"} {
		area := AreaNamed(name)
		seed := uint64(1)
		for !strings.Contains(area.Program(seed), fault) {
			seed++
		}
		text, err := area.shrink(seed, func(text string) (bool, error) { return strings.Contains(text, fault), nil })
		require.NoError(t, err)
		assert.Contains(t, text, fault)
		assert.Less(t, len(text), len(area.Program(seed))/2, text)
	}
}
