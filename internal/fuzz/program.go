// This file puts a program of the area "objects" together.

package fuzz

import (
	"fmt"
	"strings"
)

// support is what the classes and statements use. A program gets each piece that what follows it mentions.
var support = []struct{ mention, text string }{
	{"printf(", "#include <stdio.h>\n"},
	{"typeid(", "#include <typeinfo>\n"},
	{"bad_cast", "#include <typeinfo>\n"},
	{"arena", "alignas(64) static char arena[2][8192];\n"},
	{"Slot{", `struct Slot { int index; };
void *operator new(size_t, Slot slot) { return arena[slot.index]; }
void operator delete(void *, Slot) { puts("slot given back"); }
`},
	{"at(", `// The offset of p in the arena; -1 for null and -2 for any other place.
static long at(const void *p) {
    unsigned long offset = (unsigned long)p - (unsigned long)arena;
    return !p ? -1 : offset < sizeof arena ? (long)offset : -2;
}
`},
	{"put(", "static void put(long value) { printf(\" %ld\", value); }\n"},
	{"say(", "static void say(long value) { printf(\"%ld\\n\", value); }\n"},
	{"Token", `struct Token {
    long value;
    explicit Token(long v) : value(v) {}
    Token(const Token &) = delete;
    ~Token() { printf(" ~"); }
};
`},
	{"step()", "static int steps, fuse = -1;\n"},
	{"FAIL_EACH_STEP", `#define FAIL_EACH_STEP(...) \
    for (int n = 0; n >= 0;) \
        try { fuse = n; { __VA_ARGS__; } fuse = n = -1; } catch (int) { printf("failure %d\n", n++); }
`},
	{"ACROSS(", `// ISO C++ converts no member pointer across a virtual base, so the reference uses the member directly.
#ifdef __UNPLUS__
#define ACROSS(converted, direct) converted
#else
#define ACROSS(converted, direct) direct
#endif
`},
}

// generator writes one program.
type generator struct {
	*chooser
	throws  bool // the program may have try blocks; one without them is translated differently
	classes []*class
	out     strings.Builder
}

func writeObjects(choices *chooser) string {
	g := &generator{chooser: choices}
	g.throws = g.below("throws", 100) < 60
	g.inventClasses()
	for _, c := range g.classes {
		g.writeClass(c)
	}
	for _, c := range g.classes {
		g.writeShow(c)
		g.writeLook(c)
	}
	calls := ""
	for _, c := range g.classes {
		// The latest classes have the richest graphs.
		if fromEnd := g.classCount() - int(c.name[1]-'0'); g.has("use "+c.name, 100/fromEnd/fromEnd) {
			g.writeScene(c, 4+8/fromEnd)
			calls += fmt.Sprintf(" use%s();", c)
		}
	}
	g.line("int main() {%s }", calls)
	return withSupport(g.out.String())
}

func withSupport(text string) string {
	if strings.Contains(text, "FAIL_EACH_STEP") {
		text = "static int step() { if (fuse >= 0 && fuse-- == 0) throw 1; return ++steps % 100; }\n" + text
	} else if strings.Contains(text, "step()") {
		text = "static int step() { return ++steps % 100; }\n" + text
	}
	for i := len(support) - 1; i >= 0; i-- {
		if piece := support[i]; strings.Contains(text, piece.mention) && !strings.HasPrefix(text, piece.text) {
			text = piece.text + text
		}
	}
	return text
}

func (g *generator) line(format string, args ...any) { fmt.Fprintf(&g.out, format+"\n", args...) }
