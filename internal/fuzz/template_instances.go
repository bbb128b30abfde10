// This file writes cases about which instances exist: those whose arguments are deduced for a class, and the static
// members that a use instantiates.

package fuzz

import (
	"fmt"
	"strings"
)

// guides deduces the arguments of a class template from random constructors and deduction guides.
func (c templateCase) guides(d *dice) {
	parameter := func(d *dice, name string) string {
		return strings.ReplaceAll(d.of("#", "#", "# &", "const # &", "# &&", "# *", "Box<#>", "const Box<#> &", "List<#, int>"), "#", name)
	}
	declared := set{}
	c.declare("template <class T, class U = char> struct S {")
	d.parts(3, 80, func(d *dice, i int) {
		head := ""
		parameters := parameter(d, "T")
		switch d.below(4) {
		case 0:
			parameters += ", " + parameter(d, "U")
		case 1:
			head = "template <class V> "
			parameters += ", " + parameter(d, "V")
		}
		// The tag keeps two constructors from becoming the same one in an instance.
		c.declare("    %s%sS(%s, Int<%d> * = nullptr) {}", head, d.maybe(15, "explicit "), parameters, i)
	})
	c.declare("};")
	d.parts(2, 60, func(d *dice, _ int) {
		parameters := parameter(d, "T")
		// A forwarding reference would deduce a T to which the constructors can have no pointer.
		if parameters != "T &&" && declared.add(parameters) {
			c.declare("template <class T> S(%s) -> S<%s>;", parameters, d.of("T, long", "Box<T>", "T, T *"))
		}
	})
	c.declare("template <class T, class U> void print(S<T, U> *) { show<T, U>(); }")
	deduction := d.of("S(static_cast<A &&>(a)...)", "S{static_cast<A &&>(a)...}")
	c.declare(`template <class... A> void call(A &&...a) { if constexpr (requires { %s; }) print((decltype(%[1]s) *)nullptr); else printf(" no"); }`, deduction)
	d.parts(4, 100, func(d *dice, _ int) {
		argument := func() string { return d.of("1", "i", "k", "&i", "&k", "Box<X>()", "Wrap<L>()", "List<Y, I>()", "Z()") }
		arguments := argument()
		if d.chance(35) {
			arguments += ", " + argument()
		}
		c.say("I i = 0; const L k = 0; @call(%s);", arguments)
	})
}

// memberUses are members of a class template that name the static member #. Some instantiate it with the class, some
// with its constructor, and some only in an explicit instantiation [temp.inst].
var memberUses = []string{
	"virtual int f#() { return #; }",
	"int f#() { return #; }",
	"int m# = #;",
	"At<&#> m#;",
	"using t# = At<&#>;",
	"static_assert(&# == &#);",
	"static_assert(sizeof(#) > 1);",
	"decltype(#) m# = 0;",
	"int m# = [] { return #; }();",
	"friend int f#(S) { return #; }",
	"struct In# { int m = #; };",
	"struct In# { int m = #; } m#;",
	"static inline int *other# = &#;",
	"static constexpr int *p# = &#;",
}

// staticMembers prints which static members were instantiated. Their initializers run in no specified order, so each sets a bit.
func (c templateCase) staticMembers(d *dice) {
	c.declare("long bits;\nint mark(int bit) { bits |= 1L << bit; return 1; }\ntemplate <int *> struct At {};")
	c.declare("template <int K> struct S {")
	var definitions, called string
	d.parts(6, 85, func(d *dice, i int) {
		name := fmt.Sprint("s", i)
		initializer := fmt.Sprintf("mark(K * 8 + %d)", i)
		if d.chance(50) {
			c.declare("    static inline int %s = %s;", name, initializer)
		} else {
			c.declare("    static int %s;", name)
			definitions += fmt.Sprintf("template <int K> int S<K>::%s = %s;\n", name, initializer)
		}
		if d.chance(25) {
			called += strings.ReplaceAll(d.of(" (void)#;", " if constexpr (K > 1) (void)&#;", " if (false) #++;", " [](auto) { return #; }(0);"), "#", name)
			return
		}
		c.declare("    %s", strings.ReplaceAll(d.of(memberUses...), "#", name))
	})
	c.declare("    static void called() {%s }\n};\n%s", called, definitions)
	d.parts(3, 85, func(d *dice, i int) {
		c.declare(d.of("S<%d> object%[1]d;", "void use%d() { S<%[1]d>::called(); }", "int size%d = sizeof(S<%[1]d>);", "template struct S<%d>;", "S<%d> *pointer%[1]d;"), i)
	})
	c.say(`printf(" %%lx", @bits);`)
}
