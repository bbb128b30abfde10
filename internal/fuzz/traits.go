// This file writes classes with random special members, and prints a matrix of the traits of types made from them.

package fuzz

import (
	"fmt"
	"strings"
)

var (
	unaryTraits = strings.Fields(`default_constructible copy_constructible move_constructible copy_assignable move_assignable
		destructible trivially_default_constructible trivially_copy_constructible trivially_move_constructible
		trivially_copy_assignable trivially_move_assignable trivially_destructible nothrow_default_constructible
		nothrow_copy_constructible nothrow_move_constructible nothrow_copy_assignable nothrow_move_assignable
		nothrow_destructible trivially_copyable trivial standard_layout aggregate empty polymorphic abstract`)
	binaryTraits = strings.Fields(`constructible nothrow_constructible trivially_constructible assignable nothrow_assignable
		trivially_assignable convertible nothrow_convertible base_of`)
)

func writeTraits(d *dice, s *script) {
	var classes, bases []string
	for i := range 4 {
		name := fmt.Sprint("P", i)
		union := d.chance(15)
		s.declare("%s", traitClass(d, name, union, classes, bases))
		classes = append(classes, name)
		if !union {
			bases = append(bases, name)
		}
	}
	d.parts(20, 100, func(d *dice, _ int) {
		trait := d.of(unaryTraits...)
		arguments := fmt.Sprintf(d.of("%s", "%s", "%s", "%s", "const %s", "%s[2]", "%s &"), d.of(classes...))
		if d.chance(30) {
			trait = d.of(binaryTraits...)
			arguments = fmt.Sprintf(d.of("%s", "%s &", "const %s &"), d.of(classes...)) + ", " +
				fmt.Sprintf(d.of("%s", "%s &", "const %s &", "%s &&"), d.of(classes...))
		}
		s.do(`printf("%s<%s> %%d\n", std::is_%[1]s_v<%[2]s>);`, trait, arguments)
	})
}

// traitClass defines a class of which no object is made, so its functions need no bodies. None is virtual but a
// plain member, since an overriding destructor would have to agree with its base's on being deleted and on throwing.
func traitClass(d *dice, name string, union bool, classes, bases []string) string {
	text := "struct " + name
	if union {
		text = "union " + name
	} else if len(bases) > 0 {
		text += d.maybe(45, " : "+d.of("", "", "", "private ", "virtual ")+d.of(bases...))
	}
	text += " {"
	d.parts(2, 50, func(d *dice, i int) {
		member := d.of("int %s", "int %s", "const int %s", "int %s : 3", "mutable int %s", "char %s[2]", "static int %s")
		if !union && d.chance(25) {
			member = d.of("int &%s", "int &&%s", "int %s = 1", "const int %s = 1", "private: int %s", "virtual void %s()")
		} else if len(classes) > 0 && d.chance(50) {
			member = d.of("", "", "const ", "mutable ") + d.of(classes...) + d.of(" %s", " %s", " %s[2]")
		}
		text += " " + fmt.Sprintf(member, fmt.Sprint("m", name, i)) + ";"
	})
	for _, special := range []string{"@()", "@(const @ &)", "@(@ &&)", "@ &operator=(const @ &)", "@ &operator=(@ &&)", "~@()"} {
		if d := d.part(22); d != nil {
			text += "\n    " + d.of("public", "public", "public", "public", "public", "protected", "private") + ": " +
				when(strings.HasPrefix(special, "@("), d.maybe(12, "explicit ")) +
				strings.ReplaceAll(special, "@", name) +
				d.of("", " noexcept", " noexcept(false)", " = default", " = default", " = default", " = delete") + ";"
		}
	}
	return text + " };"
}
