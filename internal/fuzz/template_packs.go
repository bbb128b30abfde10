// This file writes expressions over packs: folds and expansions, nested in each other and in lambdas.

package fuzz

import (
	"strconv"
	"strings"
)

// packExpression is an unsigned expression. In it the packs a, N and T are equally long, and so are b and U; the
// first group may stand unexpanded if open is 'a', the second if it is 'b'.
func packExpression(d *dice, open byte, depth int) string {
	if d = d.part(85); d == nil {
		return "1u"
	}
	// $P is a pattern to expand. $C has no unexpanded pack, as the other operand of a fold must not.
	g := grammar{
		'n': d.number,
		'd': func() string { return strconv.Itoa(depth) }, // a template parameter must not hide another
		'o': func() string { return d.of("+", "-", "-", "*", "^", "|") },
		'E': func() string { return packExpression(d, open, depth-1) },
		'C': func() string { return packExpression(d, 0, depth-1) },
		'P': func() string {
			group := "ab"[d.below(2)]
			return "(" + packElement(d, group) + " + " + packExpression(d, group, depth-1) + ")"
		},
	}
	if depth <= 0 {
		if open != 0 && d.chance(70) {
			return packElement(d, open)
		}
		return g.expand(d.of("$nu", "unsigned(sizeof...(a))", "unsigned(sizeof...(U))", "unsigned(sizeof...(N))", "k"))
	}
	return g.expand(d.of(
		"($E $o $E)",
		"($E * 3 + $E)",
		"($P - ... - $C)",
		"($C - ... - $P)",
		"($P * ... * $nu)",
		"($nu ^ ... ^ $P)",
		"unsigned((($P % 2 == 0) && ...))",
		"unsigned((... || ($P % 3 == 0)))",
		"mix($P...)",
		"mix($E, $P..., $E)",
		"Mixed{$P..., $E}.value",
		"[&] { return $E; }()",
		"[=] { return $E; }()",
		"[&](auto x) { return x + $E; }($E)",
		"[&](auto... x) { return ($C + ... + x); }($P...)",
		"[&, ...c = $P] { return mix(c...) + $E; }()",
		"[&]<class... V$d>(List<V$d...>) { return mix((sizeof(V$d) + $C)...); }(List<T..., U...>())",
	))
}

func packElement(d *dice, group byte) string {
	if group == 'a' {
		return d.of("unsigned(a)", "unsigned(a)", "N", "unsigned(sizeof(T))", "unsigned(static_cast<T>(N))", "unsigned(sizeof(decltype(a)))")
	}
	return d.of("unsigned(b)", "unsigned(sizeof(U))", "unsigned(U(7))", "unsigned(Same<U, int>)")
}

func (c templateCase) packs(d *dice) {
	c.declare("template <class... V> unsigned mix(V... v) { unsigned r = 1; ((r = r * 31 + unsigned(v)), ...); return r; }")
	c.declare("struct Mixed { unsigned value; template <class... V> Mixed(V... v) : value(mix(v...)) {} };")
	c.declare("template <class... T> struct Outer {")
	c.declare("    template <unsigned... N, class... U> static void f(unsigned k, T... a, U... b) {")
	d.parts(3, 100, func(d *dice, _ int) {
		c.declare(`        printf(" %%u", %s);`, packExpression(d, 0, 3))
	})
	c.declare("    }\n};")
	d.parts(2, 100, func(d *dice, _ int) {
		var types, values []string
		arguments := []string{d.number()}
		for range d.below(4) {
			types = append(types, d.of("I", "L", "char", "short"))
			values = append(values, d.number())
			arguments = append(arguments, d.number())
		}
		for range d.below(3) {
			arguments = append(arguments, strings.Replace(d.of("I(#)", "#L", "char(#)"), "#", d.number(), 1))
		}
		c.say("@Outer<%s>::template f<%s>(%s);", commas(types), commas(values), commas(arguments))
	})
}
