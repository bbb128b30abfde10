// This file checks the C of single constructs, each of which has a shorter or plainer form than the obvious one.

package testsuite

import (
	"regexp"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/driver"
)

const noisePrelude = `#include <iomanip>
#include <iostream>
#include <map>
#include <memory>
#include <queue>
#include <string>
#include <vector>
using namespace std;
`

func TestPlainForms(t *testing.T) {
	for _, c := range []struct{ name, declarations, body, want string }{
		{"a chain is a format", "", `int n = 1; string s; cout << "n = " << n << ", " << setw(5) << s << endl;`,
			`std_println(&std_cout.sub, "n = %d, %5S", n, &s);`},
		{"a side effect ends a format", "int next() { cout << 0; return 1; }", `cout << "a" << next() << '\n';`,
			`std_print(&std_cout.sub, "a"); std_print(&std_cout.sub, "%d\n", next());`},
		{"an empty container is zero", "", `vector<int> v; v.push_back(1);`, `std_vector_int v = {0}; std_vector_int__push_back(&v,`},
		{"an index is an index", "", `vector<vector<int>> v(1, {1}); v[0][0] = 2;`, `v.begin_[0].begin_[0] = 2;`},
		{"a smart pointer is a pointer", "struct P { int x; };", `auto p = make_unique<P>(); p->x = 1;`,
			`std_make_unique_P(&p); p.pointer_->x = 1;`},
		{"a pair is a struct", "void f(pair<int, long>) {}", `f({1, 2}); f(make_pair(3, 4L));`,
			`f((std_pair_int_long){1, 2}); f((std_pair_int_long){3, 4L});`},
		{"no allocator is passed", "", `vector<int> v(3);`, `std_vector_int__ctor__ulong(&v, 3);`},
		{"a reference is the iterator", "", `vector<int> v; for (int &n : v) n++;`,
			`for (int *n = v.begin_, *end = v.end_; n != end; ++n) (*n)++;`},
		{"an unused binding is gone", "", `map<int, int> m; for (auto &[key, value] : m) value++;`,
			`std_map_iterator_int_int__operator_deref(&it); int *value = &key_value->second; (*value)++;`},
		{"default arguments do not show", "", `priority_queue<int, vector<int>, greater<int>> q;`, `std_priority_queue_int_greater q`},
		{"nor in comments", "template <class T> void f(T &) {}", `map<string, int> m; f(m);`, `/* void f<std::map<std::string, int>>(`},
		{"a lambda has its variable's name", "", `auto twice = [](auto n) { return 2 * n; }; return twice(0);`, `main__twice__call(&twice, 0)`},
		{"a scalar is thrown by one call", "", `try { throw 1; } catch (int) {}`, `int__throw(1);`},
		{"a result in place needs no return", "string f() { string s; s += 'a'; return s; }", `f();`, `(s, 'a'); }`},
		{"new and delete are calls", "struct S { S(int) {} ~S() {} };", `S *s = new S(1); delete s;`, `S *s = S__new(1); S__delete(s);`},
		{"a small temporary is a value", "struct S { int n; S(int m) : n(m) {} }; S f() { return 1; }", `f();`, `return S__make(1);`},
		{"unless it knows its address", "struct S { S *p; S() : p(this) {} }; void f(const S &) {}", `f(S());`, `S__ctor(&tmp); f(&tmp);`},
		{"one namespace is enough", "namespace a { namespace b { void f() {} } }", `a::b::f();`, ` b__f();`},
		{"a virtual call that only reads joins a format", "struct S { virtual int f() { return 1; } }; void g(S &s) { cout << 'a' << s.f(); }", `S s; g(s);`,
			`"a%d", s->vptr->f(s));`},
		{"branches share a test", "void f(int n) { throw n; } void g(int n) { if (n) f(1); else f(2); switch (n) { case 1: f(3); break; default: f(4); } f(5); }",
			`try { g(1); } catch (int) {}`, `f(1); else f(2); if (cxx_throwing) return; switch (n) { case 1: f(3); break; default: f(4); } if (cxx_throwing) return;`},
		{"nothing is zeroed twice", "struct S { int n = 1; ~S() {} };", `S s = S();`, `S s; S__ctor(&s);`},
	} {
		t.Run(c.name, func(t *testing.T) {
			var out, errs strings.Builder
			text := noisePrelude + c.declarations + "\nint main() { " + c.body + " }\n"
			status := driver.Run([]string{"translate", "-"}, driver.Streams{In: strings.NewReader(text), Out: &out, Err: &errs})
			require.Zero(t, status, errs.String())
			flat := regexp.MustCompile(`\s+`).ReplaceAllString(out.String(), " ")
			_, mainPart, _ := strings.Cut(flat, "int main(")
			assert.True(t, strings.Contains(flat, c.want), "no %s in a file with main(%.600s", c.want, mainPart)
		})
	}
}
