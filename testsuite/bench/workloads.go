// This file generates the large workloads. They need no header, and all of their code is reachable.

package main

import (
	"fmt"
	"os"
	"path/filepath"
	"strconv"
	"strings"
)

const classesFile, tenfoldFile, templatesFile = "many_classes.cpp", "tenfold_classes.cpp", "many_templates.cpp"

const cstdioFile, iostreamFile, everythingFile = "hello_cstdio.cpp", "hello_iostream.cpp", "hello_everything.cpp"

func hello(header, statement string) string {
	return "#include <" + header + ">\n\nint main() {\n    " + statement + "\n}\n"
}

func writeWorkloads(dir string) error {
	const withStream = `std::cout << "Hello, world!" << std::endl;`
	for name, text := range map[string]string{
		classesFile:    manyClasses(2000),
		tenfoldFile:    manyClasses(20000),
		templatesFile:  manyTemplates(200),
		cstdioFile:     hello("cstdio", `std::printf("Hello, world!\n");`),
		iostreamFile:   hello("iostream", withStream),
		everythingFile: hello("bits/stdc++.h", withStream),
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(text), 0o644); err != nil {
			return err
		}
	}
	return nil
}

// libraryCases returns programs of the usual kind: streams, strings and containers.
func libraryCases() (files []string) {
	for _, name := range []string{
		"bank_accounts_exceptions",
		"contest_shortest_paths",
		"fraction_class_stream_input",
		"infix_calculator_two_stacks",
		"line_numbering_streambuf",
		"matrix_class_operators",
		"search_tree_unique_ptr",
		"stream_formatting_tour",
		"unwinding_resource_guards",
		"weather_observer_weak_ptr",
	} {
		files = append(files, "testsuite/library/"+name+".cpp")
	}
	return files
}

// repeated returns a program with count copies of a group, in which "@" is the copy's number,
// and a main that calls the function "use@" of each.
func repeated(common, group string, count int) string {
	var b strings.Builder
	b.WriteString("extern \"C\" int printf(const char *, ...);\n" + common)
	for i := range count {
		b.WriteString(strings.ReplaceAll(group, "@", strconv.Itoa(i)))
	}
	b.WriteString("int main(int argc, char **) {\n  long total = 0;\n")
	for i := range count {
		fmt.Fprintf(&b, "  total += use%d(argc + 4);\n", i)
	}
	b.WriteString("  printf(\"%ld\\n\", total);\n}\n")
	return b.String()
}

// manyClasses has 25 lines for each count: virtual bases, virtual calls and ordinary statements.
func manyClasses(count int) string { return repeated("", classGroup, count) }

// manyTemplates instantiates containers, tuples, type lists and constrained functions anew for each count.
func manyTemplates(count int) string { return repeated(templates, templateGroup, count) }

const classGroup = `struct Base@ {
  int x;
  Base@(int a) : x(a + @) { }
  virtual ~Base@() { }
  virtual int value(int k) const { return x * k + (k > 2 ? 1 : 0); }
};
struct Left@ : virtual Base@ {
  double w;
  Left@(int a) : Base@(a), w(a * 1.5) { }
  int value(int k) const override {
    int s = 0;
    for (int j = 0; j < k; ++j) {
      if (j % 2 == 0 && s < 100) s += x * (j + 1);
      else s -= (int)(w / 2.0);
    }
    return s;
  }
};
int use@(int n) {
  Base@ *p = new Left@(n);
  int r = p->value(n + 1) + p->value(3);
  delete p;
  return r;
}
`

const templates = `template <bool B, class T = void> struct EnableIf {};
template <class T> struct EnableIf<true, T> { using type = T; };
template <class T> struct Plain { using type = T; };
template <class T> struct Plain<T &> : Plain<T> {};
template <class T> struct Plain<const T> : Plain<T> {};
template <class T> T &&pass(typename Plain<T>::type &x) { return static_cast<T &&>(x); }

template <class... Ts> struct List { static constexpr int size = sizeof...(Ts); };
template <class L, class Done = List<>> struct Reverse { using type = Done; };
template <class T, class... Ts, class... Us>
struct Reverse<List<T, Ts...>, List<Us...>> : Reverse<List<Ts...>, List<T, Us...>> {};
template <class Tag, int N> struct Sum { static constexpr int value = N + Sum<Tag, N - 1>::value; };
template <class Tag> struct Sum<Tag, 0> { static constexpr int value = 0; };

template <class... Ts> struct Tuple {};
template <class T, class... Ts> struct Tuple<T, Ts...> : Tuple<Ts...> {
  T head;
  Tuple(const T &t, const Ts &...ts) : Tuple<Ts...>(ts...), head(t) {}
};
template <int I, class T, class... Ts> auto &get(Tuple<T, Ts...> &t) {
  if constexpr (I == 0) return t.head;
  else return get<I - 1>(static_cast<Tuple<Ts...> &>(t));
}

template <class T, int N> class Stack {
  T items[N];
  int count = 0;
public:
  template <class... Args> void emplace(Args &&...args) { items[count++] = T{pass<Args>(args)...}; }
  const T *begin() const { return items; }
  const T *end() const { return items + count; }
};

template <class T> concept Weighed = requires(const T &t) { t.weight(); };
template <Weighed T> int weigh(const T &t) { return t.weight(); }
template <class T> typename EnableIf<!Weighed<T>, int>::type weigh(const T &t) { return (int)t; }
template <class... Ts> int weighAll(const Ts &...ts) { return (weigh(ts) + ... + 0); }
template <class Range, class F> int fold(const Range &range, F f) {
  int total = 0;
  for (const auto &item : range) total = f(total, item);
  return total;
}
`

const templateGroup = `struct Item@ {
  int a, b;
  int weight() const { return a * b + @; }
};
int use@(int n) {
  Stack<Item@, 4> stack;
  stack.emplace(n, 2);
  stack.emplace(3, n);
  Tuple<int, double, char, Item@> tuple(n, 1.5, 'x', Item@{n, n});
  using Reversed = Reverse<List<int, char, long, double, Item@ *, Item@>>::type;
  return fold(stack, [n](int total, const auto &item) { return total + weigh(item) + n; }) +
         weighAll(get<0>(tuple), get<1>(tuple), get<3>(tuple)) + Reversed::size + Sum<Item@, 20>::value;
}
`
