// This file writes the area "units": programs of several files, in which entities have the same name. Each entity
// holds a counter, so the output shows which of them the link has made one, and which it has kept apart.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

// entity declares a counter and names it. In both texts @ is the entity's name, # the number that the counter starts
// at, and ? a type argument.
type entity struct{ declaration, counter string }

var (
	// sharedEntities have one definition in the program, so they stand in the header.
	sharedEntities = []entity{
		{"inline int @ = #;", "@"},
		{"inline int &@() { static int n = #; return n; }", "@()"},
		{"inline int &@() { static int n = start(#); return n; }", "@()"},
		{"inline int &@() { { static int n = 1; n++; } static int n = #; return n; }", "@()"},
		{"inline int &@() { return []() -> int & { static int n = #; return n; }(); }", "@()"},
		{"inline int &@() { struct Local {}; return Counter<Local>::n; }", "@()"},
		{"inline auto @ = []() -> int & { static int n = #; return n; };", "@()"},
		{"struct @ { static inline int n = #; };", "@::n"},
		{"struct @ { virtual int &f() { static int n = #; return n; } };", "@().f()"},
		{"struct @ {};", "Counter<@>::n"},
		{"enum @ { @First };", "Counter<@>::n"},
		{"template <class T> int @ = #;", "@<?>"},
		{"template <class T> inline int @ = #; template <class T> inline int @<T *> = 50;", "@<?>"},
		{"template <class T> int &@() { static int n = #; return n; }", "@<?>()"},
		{"template <class T> struct @ { static int n; }; template <class T> int @<T>::n = #;", "@<?>::n"},
		{"template <class T> struct @ { friend int &of(@) { static int n = #; return n; } };", "of(@<?>())"},
		{"inline constexpr int @ = #;", "At<&@>::n"},
		{"inline thread_local int @ = #;", "@"},
	}
	// privateEntities are each file's own, whether they stand in the header or are declared differently in each file.
	// None is an enumerator or a template that is itself a template argument: g++ 12 makes such instances one.
	privateEntities = []entity{
		{"static int @ = #;", "@"},
		{"namespace { int @ = start(#); }", "@"},
		{"static int &@() { static int n = #; return n; }", "@()"},
		{"static inline int &@() { struct Local {}; return Counter<Local>::n; }", "@()"},
		{"static auto @ = [] {};", "Counter<decltype(@)>::n"},
		{"namespace { struct @ { char bytes[#]; }; }", "Counter<@>::n"},
		{"namespace { struct @ { char bytes[#]; }; }", "counter<Box<@> *>()"},
		{"namespace { enum @ { @First = # }; }", "Counter<@>::n"},
		{"namespace { struct @ { virtual int &f() { static int n = #; return n; } }; }", "@().f()"},
		{"template <class T> static int @ = #;", "@<?>"},
		{"template <class T> static int &@() { static int n = #; return n; }", "@<?>()"},
		{"namespace { template <class T> struct @ { static inline int n = #; }; }", "@<?>::n"},
		{"namespace { template <class T> struct @ {}; }", "Counter<@<?>>::n"},
		{"const int @ = #;", "At<&@>::n"},
		{"static void @() {}", "At<@>::n"},
	}
	// lookalikes are different templates [temp.over.link], though for int their instances have the same type.
	lookalikes = []string{
		"template <class T> int &@(T)", "template <class T> int &@(int)", "template <class T> int &@(typename Box<T>::type)",
		"template <class T> int &@(decltype(T() + 1))", "template <class T> int &@(decltype(T() * 1))",
		"template <class... T> int &@(T...)", "template <class T, class = void> int &@(T)", "template <class T> auto &@(T)",
	}
)

var unitPieces = slices.Concat(commonPieces, []piece{
	{"start", "inline int start(int n) { return n; }"},
	{"Counter", "template <class T> struct Counter { static inline int n = sizeof(T); };"},
	{"counter", "template <class T> int &counter() { static int n; return n; }"},
	{"At", "template <auto> struct At { static inline int n; };"},
	{"(Common|Number)", "struct Common {};\nusing Number = int;"},
})

func writeUnits(c *chooser) string {
	d := c.dice("units")
	var header script
	files := make([]script, 2+d.below(2))
	d.parts(12, 100, func(d *dice, i int) { writeEntity(d, fmt.Sprint("e", i), &header, files) })
	var text, calls string
	for i := range files {
		scene := fmt.Sprint("scene", i)
		header.declare("void %s();", scene)
		calls += " " + scene + "();"
		text += fmt.Sprintf("//--- file: unit%d.cpp\n#include \"shared.h\"\nnamespace { struct Own { char bytes[%d]; }; }\n", i, i+1)
		text += files[i].function(d, scene, "Common", "Number", "Own")
	}
	text += "int main() {" + calls + calls + " }\n"
	// The prelude is chosen for all the files, and goes into the header.
	return "//--- file: shared.h\n" + withPrelude(header.declarations.String()+text, unitPieces)
}

// writeEntity gives one name a meaning in every file, and has some of the files count with it.
func writeEntity(d *dice, name string, header *script, files []script) {
	spell := func(d *dice, text string) string {
		argument := d.of("int", "Number", "Common", "Common *", "Own", "Box<Own>")
		return strings.NewReplacer("@", name, "#", d.number(), "?", argument).Replace(text)
	}
	kind := d.below(10)
	common := privateEntities[d.below(len(privateEntities))]
	if kind < 4 {
		common = sharedEntities[d.below(len(sharedEntities))]
	}
	if kind < 6 {
		header.declare("%s", spell(d, common.declaration))
	}
	first := d.below(len(lookalikes))
	d.parts(len(files), 90, func(d *dice, i int) {
		e := common
		switch kind {
		case 6:
			e = privateEntities[d.below(len(privateEntities))]
		case 8, 9:
			// Two files that choose the same template must define it alike.
			which := (first + d.below(3)) % len(lookalikes)
			e = entity{fmt.Sprintf("%s { static int n = %d; return n; }", lookalikes[which], 10*which), "@<Number>(0)"}
		}
		if kind >= 6 {
			files[i].declare("%s", spell(d, e.declaration))
		}
		d.parts(2, 75, func(d *dice, _ int) {
			files[i].do(`printf("%s in unit%d: %%d\n", ++%s);`, name, i, spell(d, e.counter))
		})
	})
}
