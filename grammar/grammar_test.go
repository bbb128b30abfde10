package grammar_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/grammar"
	"unplus/internal/ast"
)

var update = flag.Bool("update", false, "rewrite the expectations in testdata")

// A table holds cases that an empty line separates: source lines, then a line "=> " with the dump or the error.
type table struct {
	file string
	ctx  grammar.Context
}

func tables() []table {
	return []table{
		{"expressions.txt", grammar.Context{Kind: grammar.Statements}},
		{"statements.txt", grammar.Context{Kind: grammar.Statements}},
		{"declarations.txt", grammar.Context{}},
		{"templates.txt", grammar.Context{}},
		{"members.txt", grammar.Context{Kind: grammar.Members, Class: "S"}},
		{"enumerators.txt", grammar.Context{Kind: grammar.Enumerators}},
		{"initializers.txt", grammar.Context{Kind: grammar.MemberInits}},
	}
}

func (tab table) cases(t *testing.T) (sources, wants []string) {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", tab.file))
	require.NoError(t, err)
	for c := range strings.SplitSeq(strings.TrimSpace(string(text)), "\n\n") {
		source, want, _ := strings.Cut(c, "\n=> ")
		sources, wants = append(sources, strings.TrimSpace(source)), append(wants, want)
	}
	return sources, wants
}

func TestTables(t *testing.T) {
	for _, tab := range tables() {
		t.Run(tab.file, func(t *testing.T) {
			sources, wants := tab.cases(t)
			var results []string
			for i, source := range sources {
				got := newFake(t, source).dump(tab.ctx)
				results = append(results, source+"\n=> "+got+"\n")
				if !*update {
					assert.Equal(t, wants[i], got, source)
				}
			}
			if *update {
				require.NoError(t, os.WriteFile(filepath.Join("testdata", tab.file), []byte(strings.Join(results, "\n")), 0o600))
			}
		})
	}
}

func TestChildrenLieWithinTheirParents(t *testing.T) {
	for _, tab := range tables() {
		sources, _ := tab.cases(t)
		for _, source := range sources {
			f := newFake(t, source)
			_ = f.walk(f.whole(), tab.ctx, func(parent ast.Node) {
				outer := parent.Range()
				ast.Inspect(parent, func(child ast.Node) bool {
					if _, ok := child.(*ast.Attribute); ok {
						return false // it may stand apart from what it belongs to
					}
					s := child.Range()
					assert.True(t, outer.Begin <= s.Begin && s.Begin <= s.End && s.End <= outer.End,
						"%s: %T%v in %T%v", source, child, s, parent, outer)
					return child == parent
				})
			})
		}
	}
}

// Damaged input gives a tree or an error with a position, and Skip always advances.
func TestMutatedInput(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for _, tab := range tables() {
		sources, _ := tab.cases(t)
		for _, source := range sources {
			f := newFake(t, source)
			tokens, end := f.unit.Tokens, f.whole().End
			for range 30 {
				to, from := random.Int32N(end), random.Int32N(end)
				tokens[to].Kind, tokens[to].Text, tokens[to].Flags = tokens[from].Kind, tokens[from].Text, 0
				f.parser = grammar.New(f.unit, f)
				if err := f.walk(f.whole(), tab.ctx, func(ast.Node) {}); err != nil {
					require.NotZero(t, err.Pos, source)
				}
				next := f.parser.Skip(to, end)
				require.True(t, to < next && next <= end, source)
			}
		}
	}
}

func TestNoAdaptivePrediction(t *testing.T) {
	code, err := os.ReadFile("internal/parser/cpp_gen.go")
	require.NoError(t, err)
	assert.Zero(t, strings.Count(string(code), "AdaptivePredict"))
}

func TestQuestionsAsked(t *testing.T) {
	for source, want := range map[string][]string{
		"int x = a + b[c] - p->q;": {},
		"int x = a < b;":           {},
		"ns::S::T x;":              {},
		"T x(U(a), b);":            {"T", "U", "a", "b"},
		"int x = V<T>::f(1);":      {"V", "T", "V<Type(Type=T)>::f"},
		"void S::f(T x, U);":       {"T within S::f", "U within S::f"},
		"template <class X, int N = V<X>::f(1)> int x;":   {"V", "V<Type(Type=X)>::f"},
		"auto h(int count) -> decltype(count < 1 > (2));": {},
	} {
		f := newFake(t, source)
		f.asked = []string{}
		f.dump(grammar.Context{})
		assert.Equal(t, want, f.asked, source)
	}
}

func TestClassifyMayParse(t *testing.T) {
	const source = "T x(U(a), V<T>(b)), y(T(c));"
	f := newFake(t, source)
	want := f.dump(grammar.Context{})
	var reenter func()
	reenter = func() {
		f.onAsk = nil
		assert.Equal(t, want, f.dump(grammar.Context{}))
		f.onAsk = reenter
	}
	f.onAsk = reenter
	assert.Equal(t, want, f.dump(grammar.Context{}))
}

func TestPanicOfClassifyPassesThrough(t *testing.T) {
	f := newFake(t, "int x(int(a));")
	f.onAsk = func() { panic("from Classify") }
	assert.PanicsWithValue(t, "from Classify", func() { f.dump(grammar.Context{}) })
}

func TestInitializer(t *testing.T) {
	for source, want := range map[string]string{
		"= M<T, 1>(a)": "Initializer(Args=[Construct(Type=DeclSpec(Type=M<Type(Type=T), 1>) Init=Initializer(Kind=paren Args=[a]))])",
		"{a, b}":       "Initializer(Kind=brace Args=[InitList(Elems=[a b])])",
		"= 1\nint y":   "1: expected ';' before 'int'",
	} {
		f := newFake(t, source+";")
		init, err := f.parser.Initializer(ast.Span{End: f.whole().End - 1})
		if err != nil {
			assert.Equal(t, want, f.describe(err))
		} else {
			assert.Equal(t, want, ast.Dump(f.unit, init))
		}
	}
}

func TestSkip(t *testing.T) {
	for _, source := range []string{
		"int x y; next;", "void f(int int) { a; } next;", "struct X : { a; }; next;", "for (a b; ; ) c; next;",
		"if (a b) { c; } else d; next;", "f(a; next;", "} next;",
	} {
		f := newFake(t, source)
		assert.Equal(t, "next", f.unit.Tokens[f.parser.Skip(0, f.whole().End)].Text, source)
	}
}

// Each of these would take longer than any test may if a trial parse were repeated at every level.
func TestNestedAmbiguities(t *testing.T) {
	nest := func(open, core, closing string) string {
		return strings.Repeat(open, 100) + core + strings.Repeat(closing, 100)
	}
	for _, source := range []string{
		nest("T(", "a + 1", ")") + ";",
		"T x(" + nest("U(", "a, 1", ")") + ");",
		"a = " + nest("(T(", "a", "))") + ";",
		nest("V<T(", "a", ")>()") + ";",
		nest("p->x < ", "a", " > b") + ";",
	} {
		f := newFake(t, source)
		assert.Nil(t, f.walk(f.whole(), grammar.Context{Kind: grammar.Statements}, func(ast.Node) {}), source)
	}
}

func TestNestingLimit(t *testing.T) {
	f := newFake(t, "int x = "+strings.Repeat("!", 100000)+"a;")
	_, err := f.parser.Item(0, f.whole().End, grammar.Context{})
	require.NotNil(t, err)
	assert.True(t, err.Fatal)
	assert.Equal(t, "constructs are nested deeper than the limit of 20000 grammar rules", err.Message)
}

const benchmarkGroup = `struct Base# {
  int x;
  Base#(int a) : x(a + #) { }
  virtual ~Base#() { }
  virtual int value(int k) const { return x * k + (k > 2 ? 1 : 0); }
};
struct Left# : virtual Base# {
  double w;
  Left#(int a) : Base#(a), w(a * 1.5) { }
  int value(int k) const override {
    int s = 0;
    for (int j = 0; j < k; ++j) {
      if (j % 2 == 0 && s < 100) s += x * (j + 1);
      else s -= (int)(w / 2.0);
    }
    return s;
  }
};
int use#(int n) {
  Base# *p = new Left#(n);
  int r = p->value(n + 1) + p->value(3);
  delete p;
  return r;
}
`

// BenchmarkManyClasses parses 48,000 lines. The time includes the fake's walk.
func BenchmarkManyClasses(b *testing.B) {
	var text strings.Builder
	for i := range 2000 {
		text.WriteString(strings.ReplaceAll(benchmarkGroup, "#", fmt.Sprint(i)))
	}
	f := newFake(b, text.String())
	b.ReportAllocs()
	for b.Loop() {
		f.parser = grammar.New(f.unit, f)
		require.Nil(b, f.walk(f.whole(), grammar.Context{}, func(ast.Node) {}))
	}
}

func TestReflectionIsOffByDefault(t *testing.T) {
	for _, source := range []string{"a = ^^T;", "a = [:b:];", "template for (T x : a) {}"} {
		f := newFake(t, source)
		f.parser = grammar.New(f.unit, f)
		assert.Contains(t, f.dump(grammar.Context{Kind: grammar.Statements}), "needs -std=c++26", source)
	}
}
