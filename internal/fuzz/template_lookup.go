// This file writes cases about what a name means in a template: which of its declarations is found, and which copy
// of a variable a lambda sees.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

// entityKind is a way to declare the name x, with %s for a number that tells the declarations apart, and to get
// that number back by way of a qualifier.
type entityKind struct{ declaration, unqualified, qualified, throughThis string }

var entityKinds = []entityKind{
	{"static constexpr int x = %s;", "x", "%sx", "this->x"},
	{"enum { x = %s };", "int(x)", "int(%sx)", "int(this->x)"},
	{"static int x() { return %s; }", "x()", "%sx()", "this->x()"},
	{"using x = char[%s];", "int(sizeof(x))", "int(sizeof(typename %sx))", ""},
	{"struct x { int n = %s; };", "x().n", "typename %sx().n", ""},
	{"template <int K> static int x(int = 0) { return %s + K; }", "x<0>(1)", "%stemplate x<0>(1)", "this->template x<0>(1)"},
	{"template <class K> struct x { enum { n = %s }; };", "int(x<T>::n)", "int(%stemplate x<T>::n)", ""},
}

// lookup declares one name in some of the scopes around a member of a class template, and uses it in every way.
// An unqualified name is never found in a dependent base [temp.dep], so the outermost scope always has it.
func (c templateCase) lookup(d *dice) {
	kind := entityKinds[d.below(len(entityKinds))]
	x := func(number int) string { return fmt.Sprintf(kind.declaration, fmt.Sprint(number)) }
	c.declare("%s", x(1))
	c.declare("template <class T> int g(T, long) { return 1; }")
	c.declare("namespace other { struct Tag {}; }")
	c.declare("template <class T> struct Root { %s };", x(2))
	c.declare("template <class T> struct Base : Root<T> { %s };", d.maybe(50, x(3)))
	inFixed := d.maybe(30, x(4))
	c.declare("struct Fixed { %s };", inFixed)
	c.declare("namespace inner { %s", d.maybe(30, x(5)))
	c.declare("template <class T> struct Outer { %s", d.maybe(30, x(6)))
	base := d.of("Base<T>", "Base<T *>", "Base<Id<T>>", "Box<Base<T>>::type")
	own := d.maybe(25, x(7))
	c.declare("struct S : %s, Fixed { %s", base, own)
	c.declare("    void f() {")
	uses := []string{
		kind.unqualified, kind.unqualified, fmt.Sprintf(kind.qualified, base+"::"),
		fmt.Sprintf(kind.qualified, "Base<T>::Root::"), fmt.Sprintf(kind.qualified, "::"+c.name+"::"),
		"g(T(), 0)", "g(Id<T>(), 0)", "(g)(T(), 0)", "g(other::Tag(), 0)", "g(Box<T>(), 0)",
	}
	// With x in both bases, a lookup in the class would be ambiguous.
	if own != "" || inFixed == "" {
		uses = append(uses, fmt.Sprintf(kind.qualified, "S::"), fmt.Sprintf(kind.qualified, "Outer<T>::S::"))
		if kind.throughThis != "" {
			uses = append(uses, kind.throughThis, kind.throughThis)
		}
	}
	for range 6 {
		// The use is chosen by name, since shrinking changes which ones there are.
		if d := d.part(100); d != nil {
			context := d.of("%s", "%s", "[&] { return %s; }()", "[&](auto) { return %s; }(0)")
			c.declare(`        printf(" %%d", %s);`, fmt.Sprintf(context, pick(d.choices, d.key, uses)))
		}
	}
	c.declare("    }\n};\n};\n}")
	c.declare("%s", d.maybe(50, "template <> struct Base<other::Tag> : Root<other::Tag> { "+x(8)+" };"))
	c.declare("%s", d.maybe(70, "namespace other { inline int g(Tag, int) { return 2; } }"))
	c.declare("%s", d.maybe(50, "inline int g(int, int) { return 3; }"))
	d.parts(2, 100, func(d *dice, _ int) {
		c.say("typename @inner::Outer<%s>::S().f();", d.of("I", "X", "@other::Tag", "@other::Tag"))
	})
}

// visible is a variable that the body of a lambda may use.
type visible struct {
	name     string
	writable bool
}

// captures nests lambdas in the scene itself. The values that they print show which of them have copies.
func (c templateCase) captures(d *dice) {
	variables := []visible{{"a", true}, {"b", true}, {"r", true}, {"k", false}}
	c.say(`I a = 1; L b = 2, t = 3; L &r = t; const I k = a + 3; %s printf(" %%d %%ld %%ld", a, b, t);`, lambdaBody(d, variables, 3))
}

func lambdaBody(d *dice, variables []visible, depth int) string {
	var body strings.Builder
	d.parts(4, 85, func(d *dice, _ int) {
		v := variables[d.below(len(variables))]
		switch n := d.below(10); {
		case n < 5 && depth > 0:
			body.WriteString(lambdaCall(d, variables, depth-1))
		case n < 7 && v.writable:
			fmt.Fprintf(&body, "%s += %s; ", v.name, d.number())
		default:
			fmt.Fprintf(&body, d.of(`printf(" %%ld", long(%s)); `, `if constexpr (sizeof(%[1]s) > 1) printf(" %%ld", long(%[1]s)); `), v.name)
		}
	})
	return body.String()
}

func lambdaCall(d *dice, outer []visible, depth int) string {
	mutable := d.chance(60)
	byDefault := d.of("", "&", "=")
	var captures []string
	var inner []visible
	if byDefault != "" {
		captures = append(captures, byDefault)
	}
	for i, v := range outer {
		mode := d.of("", "", "&", "=", "init")
		if mode == "" && byDefault == "" && i == 0 {
			mode = "&" // so that there is a variable to use
		}
		switch mode {
		case "init":
			captures = append(captures, v.name+" = "+v.name+" + 10")
			inner = append(inner, visible{v.name, mutable})
			continue
		case "", byDefault:
			mode = byDefault
		default:
			captures = append(captures, strings.TrimPrefix(mode, "=")+v.name)
		}
		if mode != "" {
			inner = append(inner, visible{v.name, v.writable && (mode == "&" || mutable)})
		}
	}
	parameter := fmt.Sprint("p", depth)
	inner = append(slices.Clip(inner), visible{parameter, true})
	name := fmt.Sprint("f", depth)
	return fmt.Sprintf("{ auto %s = [%s](%s %s)%s { %s}; %[1]s(1); %[7]s} ", name, commas(captures), d.of("int", "auto", "auto"), parameter,
		when(mutable, " mutable"), lambdaBody(d, inner, depth), d.maybe(50, d.of(name+"(2L); ", "auto copy = "+name+"; copy(3); "+name+"(4); ")))
}
