// What the evaluator says about programs that are not constant, and how fast it runs those that are.

package consteval_test

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/types"
)

// check returns the messages of the errors in a program and of their notes, one on each line.
func check(t testing.TB, program string, opts sema.Options) string {
	t.Helper()
	var files source.Set
	unit, diags := preprocess.Run(&files, "test.cpp", program, preprocess.Options{})
	require.Empty(t, diags)
	opts.Layout, opts.Std = layout.New(types.LP64(), layout.Itanium), 20
	_, diags = sema.Check(unit, opts)
	var lines []string
	for _, d := range diags {
		if d.Severity != diag.Error {
			continue
		}
		lines = append(lines, d.Message)
		for _, note := range d.Notes {
			lines = append(lines, note.Message)
		}
	}
	return strings.Join(lines, "\n")
}

const declarations = `
#include <assert.h>
struct Pair { int a, b; };
union Either { int whole; float real; };
struct Base { constexpr virtual int f() const { return 1; } };
struct Derived : Base { int n = 0; };
struct Abstract { constexpr Abstract() { call(); } constexpr void call() { f(); } constexpr virtual void f() = 0; };
struct Concrete : Abstract { constexpr void f() override {} };
struct Cache { mutable int hits; };
constexpr Cache cache{0};
constexpr int& dangling() { int local = 0; int* p = &local; return *p; }
constexpr int undefined();
constexpr int unfinished(int n) { if (n) return 1; }
int global;
`

func TestUndefinedBehaviourIsNotConstant(t *testing.T) {
	for _, c := range []struct{ body, reason string }{
		{"int n = 2147483647; return n + 1;", "2147483647 + 1 overflows the type 'int'"},
		{"int n = -2147483647 - 1; return n % -1;", "overflows"},
		{"int n = 0; return 1 / n;", "division by zero"},
		{"int n = 32; return 1 << n;", "the shift count 32"},
		{"double d = 1e10; return int(d);", "outside the range of 'int'"},
		{"double d = 1e308; return d * 10 > 0;", "overflows the type 'double'"},
		{"int n; return n;", "read of 'n', which is not initialized"},
		{"Pair p; p.a = 1; return p.b;", "the member 'b' of 'p'"},
		{"int a[2] = {}; return a[2];", "the index 2 is outside 'a'"},
		{"int a[2] = {}; return a - 1 < a;", "the index -1 is outside 'a'"},
		{"int a[2][2] = {}; return a[0][2];", "the index 2 is outside an element of 'a'"},
		{"int* p = nullptr; return *p;", "null pointer"},
		{"int a = 0, b = 0; return &a < &b;", "unrelated objects"},
		{"int a = 0, b = 0; return &a + 1 == &b;", "unspecified"},
		{"Pair p{}; return int(&p.b - &p.a);", "not into the same array"},
		{"return dangling();", "read of 'local' outside its lifetime"},
		{"const int* p = nullptr; { const int& r = 1 + (p != nullptr); p = &r; } return *p;", "outside its lifetime"},
		{"Either e{1}; return e.real > 0;", "not the active member"},
		{"Either e{1}; float* p = &e.real; *p = 1; return 0;", "not the active member"},
		{"const Pair p{}; const_cast<int&>(p.a) = 1; return 0;", "which is const"},
		{"return global;", "the value of 'global' is not usable"},
		{"return global = 1;", "modification of 'global'"},
		{"return cache.hits;", "mutable"},
		{"int n = 0; volatile int& v = n; return v;", "volatile"},
		{"Base b; return static_cast<Derived&>(b).n;", "an object of type 'Base' is used as a 'Derived'"},
		{"Base b; Base& r = b; return dynamic_cast<Derived&>(r).n;", "dynamic_cast"},
		{"Concrete c; return 0;", "pure virtual"},
		{"int Pair::*m = nullptr; return Pair{}.*m;", "null member pointer"},
		{"int n = 0; return *reinterpret_cast<char*>(&n);", "a cast from 'int *' to 'char *'"},
		{"return *new int(1);", "not deallocated"},
		{"int* p = new int(1); delete p; return *p;", "after its deallocation"},
		{"int* p = new int; delete p; delete p; return 0;", "already been deallocated"},
		{"int* p = new int[2]; delete p; return 0;", "memory from 'new[]'"},
		{"int* p = new int[2]; delete[] (p + 1); return 0;", "not the start"},
		{"int n = 0; delete &n; return 0;", "was not allocated"},
		{"Base* p = new Derived; delete p; return 0;", "no virtual destructor"},
		{"int n = 1; int* p = new int[n]{1, 2}; delete[] p; return 0;", "2 initializers"},
		{"return undefined();", "before its definition"},
		{"return unfinished(0);", "without a return"},
		{"throw 1;", "throw"},
		{"assert(1 > 2); return 0;", "assertion fails"},
	} {
		program := declarations + "constexpr int f(bool run) { if (run) { " + c.body + " } return 0; }\nconstexpr int result = f(true);"
		assert.Contains(t, check(t, program, sema.Options{}), c.reason, c.body)
	}
}

func TestCallStackIsShown(t *testing.T) {
	messages := check(t, "constexpr int f(int n) { return 6 / n + f(n - 1); } constexpr int n = f(2);", sema.Options{})
	assert.Contains(t, messages, "in the call 'f(0)'\nin the call 'f(1)'\nin the call 'f(2)'")
}

func TestLimitsNameTheirFlags(t *testing.T) {
	const recursion = "constexpr int f(int n) { return n ? f(n - 1) : 0; } constexpr int n = f(600);"
	assert.Contains(t, check(t, recursion, sema.Options{}), "limit of 512 nested calls; -fconstexpr-depth=")
	assert.Empty(t, check(t, recursion, sema.Options{ConstexprDepth: 601}))

	const loop = "constexpr int f() { int i = 0; while (i < 1000) ++i; return i; } constexpr int n = f();"
	assert.Contains(t, check(t, loop, sema.Options{ConstexprSteps: 500}), "limit of 500 operations; -fconstexpr-ops-limit=")
	assert.Empty(t, check(t, loop, sema.Options{}))
}

func TestHandedOnParametersAreNotCopied(t *testing.T) {
	const program = `
struct Counted {
    int* events;
    constexpr Counted(int* events) : events(events) {}
    constexpr Counted(const Counted& other) : events(other.events) { *events += 10; }
    constexpr ~Counted() { *events += 1; }
};
struct Base {
    constexpr Base(Counted c) { *c.events += 100; }
};
struct Derived : Base { using Base::Base; };

constexpr int events() {
    int n = 0;
    { Derived d{Counted(&n)}; }
    void (*call)(Counted) = [](Counted c) { *c.events += 1000; };
    call(Counted(&n));
    return n;
}
static_assert(events() == 1102);`
	assert.Empty(t, check(t, program, sema.Options{}))
}

func TestConstantsAreSpelledAsInSource(t *testing.T) {
	const names = `
enum class Color { red };
struct Pair { int a, b; void f(); };
struct Text { char letters[8]; };
Pair pair;
int array[3];
template <auto> struct Incomplete;
`
	for _, constant := range []string{
		"-3", "18446744073709551615", "true", "'a'", `'\n'`, `u'\U000020ac'`, "1.5f", "2.0", "0.1L", "nullptr", "Color::red", "(Color)7",
		"&pair", "&pair.b", "array", "&array[2]", "&Pair::b", "&Pair::f", "Pair{1, 2}", `Text{"hi"}`,
	} {
		written := strings.Replace(constant, "615", "615u", 1)
		assert.Contains(t, check(t, names+"Incomplete<"+written+"> object;", sema.Options{}), "Incomplete<"+constant+">")
	}
}

func BenchmarkSieve(b *testing.B) {
	const program = `
constexpr int primes() {
    bool composite[200000] = {};
    int count = 0;
    for (int i = 2; i < 200000; ++i) {
        if (composite[i]) continue;
        ++count;
        for (int j = 2 * i; j < 200000; j += i) composite[j] = true;
    }
    return count;
}
static_assert(primes() == 17984);`
	for b.Loop() {
		require.Empty(b, check(b, program, sema.Options{}))
	}
}
