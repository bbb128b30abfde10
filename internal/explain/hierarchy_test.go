// This file writes random hierarchies as programs that report on their own construction and destruction.

package explain_test

import (
	"fmt"
	"maps"
	"math/rand/v2"
	"slices"
	"strings"
)

type class struct {
	name       string
	bases      []*class
	virtual    map[*class]bool
	declared   []string // virtual functions
	known      map[string]bool
	ancestors  map[*class]bool
	memberType string // "" for none
	silent     bool   // its destructor is empty
}

func randomHierarchy(r *rand.Rand, size int) []*class {
	var all []*class
	for i := range size {
		c := &class{
			name: fmt.Sprint("C", i), virtual: map[*class]bool{}, known: map[string]bool{}, ancestors: map[*class]bool{},
			memberType: []string{"", "", "char", "int", "long"}[r.IntN(5)], silent: r.IntN(5) == 0,
		}
		inherited := map[string]int{}
		for _, j := range r.Perm(i)[:min(i, r.IntN(4))] {
			base := all[j]
			// A direct base that is also an indirect one could not be named.
			if c.ancestors[base] || slices.ContainsFunc(c.bases, func(b *class) bool { return base.ancestors[b] }) {
				continue
			}
			c.bases, c.virtual[base], c.ancestors[base] = append(c.bases, base), r.IntN(5) < 3, true
			maps.Copy(c.ancestors, base.ancestors)
			for f := range base.known {
				inherited[f]++
			}
		}
		for _, f := range []string{"f", "g", "h"} {
			if inherited[f] > 1 || r.IntN(3) == 0 { // an overrider of its own keeps the final one unique
				c.declared, inherited[f] = append(c.declared, f), 1
			}
			if inherited[f] > 0 {
				c.known[f] = true
			}
		}
		all = append(all, c)
	}
	return all
}

const preamble = `#include <cstdio>
#include <cstring>
#include <new>
extern "C" void print_vptrs(const char *object, int id);
alignas(16) char storage[4096];
int current;
long at(const void *p) { return (const char *)p - storage; }
`

// probe returns the program. Each constructor and destructor prints its name, and then a line for each fact
// that it can observe of its object and its bases.
func probe(all []*class) string {
	var b strings.Builder
	b.WriteString(preamble)
	for _, c := range all {
		c.write(&b)
	}
	b.WriteString("int main() {\n")
	for i, c := range all {
		fmt.Fprintf(&b, "    std::memset(storage, 0, sizeof storage);\n    current = %d;\n    std::printf(\"class %%zu\\n\", sizeof(%s));\n    (new (storage) %[2]s)->~%[2]s();\n", i, c.name)
	}
	return b.String() + "}\n"
}

func (c *class) write(b *strings.Builder) {
	var bases []string
	for _, base := range c.bases {
		bases = append(bases, map[bool]string{true: "virtual "}[c.virtual[base]]+base.name)
	}
	fmt.Fprintf(b, "%s {\n", strings.TrimSuffix("struct "+c.name+" : "+strings.Join(bases, ", "), " : "))
	const report = `std::printf("step %s %%ld\n", at(this)); look(); print_vptrs(storage, current);`
	fmt.Fprintf(b, "    %s() { "+report+" }\n", c.name, c.name)
	if c.silent {
		fmt.Fprintf(b, "    ~%s() {}\n", c.name)
	} else {
		fmt.Fprintf(b, "    ~%s() { "+report+" }\n", c.name, "~"+c.name)
	}
	look := fmt.Sprintf(`std::printf("part %s %%ld\n", at(this));`, c.name)
	if c.memberType != "" {
		fmt.Fprintf(b, "    %s m;\n", c.memberType)
		look += fmt.Sprintf(`std::printf("member %s %%ld %%zu\n", at(&m), sizeof m);`, c.name)
	}
	for _, f := range c.declared {
		fmt.Fprintf(b, "    virtual void %s() { std::printf(\"%s::%[1]s() %%ld\\n\", at(this)); }\n", f, c.name)
		look += fmt.Sprintf(`std::printf("call %%ld %s() ", at(this)); %[1]s();`, f)
	}
	for _, base := range c.bases {
		look += base.name + "::look();"
	}
	fmt.Fprintf(b, "    void look() { %s }\n};\n", look)
}
