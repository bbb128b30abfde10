// This file writes the area "lifetimes": statements in which every construction, destruction and call prints, run
// once for each point at which they can throw. Two operands with effects only meet where the language orders them.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

var lifetimePieces = slices.Concat([]piece{{"std::cout", "#include <iostream>"}}, commonPieces, []piece{
	{"step", `int fuse = -1;
void step() { if (fuse >= 0 && fuse-- == 0) { printf(" !"); THROW; } }`},
	{"EACH_STEP", `#define EACH_STEP(...) \
    for (int failure = 0; failure >= 0;) \
        try { fuse = failure; __VA_ARGS__; fuse = failure = -1; } catch (int) { printf(" |"); failure++; }`},
	{"(n|last|overlaid)", `int last;
union { int value; char bytes[4]; } overlaid;
int n(int value) { step(); printf(" n%d", value); last = value % 30; overlaid.value = value % 20 + 1; return value; }`},
	{"Loud", `struct Loud {
    int id;
    Loud(int i) : id(i) { step(); printf(" +%d", id); }
    Loud(const Loud &o) : id(o.id % 100 + 100) { step(); printf(" copy%d", o.id); }
    Loud(Loud &&o) : id(o.id % 100 + 200) { step(); printf(" move%d", o.id); }
    Loud &operator=(const Loud &o) { step(); printf(" %d=%d", id, o.id); return *this; }
    ~Loud() { printf(" -%d", id); }
    explicit operator bool() const { step(); printf(" ?%d", id); return id % 2; }
    int add(int k) const { step(); printf(" add%d", id); return (id + k) % 50; }
    int operator[](int k) const { return add(k); }
    const Loud &self() const { return *this; }
    const Loud &operator<<(const Loud &o) const { step(); printf(" %d<<%d", id, o.id); return *this; }
};`},
	{"Derived", "struct Derived : Loud { Loud extra; Derived(int i) : Loud(i), extra(n(i + 1)) { step(); } };"},
	{"Pair", "struct Pair { Loud first; int middle; Loud second = 77; };"},
	// No temporary is made between the members of this pair: g++ 12 would unwind them one by one, not as a whole.
	{"Nested", "struct Nested { Pair pair; Loud more[2]; };"},
	{"Refers", "struct Refers { const Loud &to; int value; };"},
	{"Both", "struct Both { Loud a, b; Both(const Loud &x, int y) : a(x), b(y) {} };"},
	{"Guarded", `struct Guarded : Loud {
    Loud member = n(5);
    Guarded(int i) try : Loud(i) { n(member.id); } catch (int) { printf(" rethrown"); }
    Guarded() : Guarded(n(6)) { n(7); }
};`},
	{"Range", "struct Range { Loud items[2]; const Loud *begin() const { return items; } const Loud *end() const { return items + 2; } };"},
	{"make", "Loud make(int i) { return Loud(n(i)); }"},
	{"byValue", "int byValue(Loud l) { return l.add(1); }"},
	{"byReference", "int byReference(const Loud &l, const Loud & = 88) { return l.add(2); }"},
	{"kept", "inline const Loud kept(99);"},
	{"bits", "struct { unsigned low : 3; int high : 9; } bits;"},
	{"shared", "volatile int shared;"},
	{"cells", "int cells[4];"},
})

// lifetimes writes one program.
type lifetimes struct {
	script
	streams bool // the program may use <iostream>, which takes long to compile
}

func writeLifetimes(c *chooser) string {
	d := c.dice("lifetimes")
	l := &lifetimes{streams: d.part(10) != nil}
	throws := d.part(70) != nil // a function that never throws is translated differently
	d.parts(5, 45, l.writeStatic)
	d.parts(10, 100, func(d *dice, i int) {
		statement := "{ " + l.statement(d, 2) + " }"
		if throws && d.part(70) != nil {
			statement = "EACH_STEP(" + statement + ")"
		}
		l.do(`printf("\n%d:"); %s`, i, statement)
	})
	l.do(`printf("\nend:");`)
	text := withPrelude(l.function(d, "scene", "Loud", "Pair", "Derived", "Refers")+mainFunction, lifetimePieces)
	return strings.Replace(text, " THROW;", when(throws, " throw 0;"), 1)
}

// grammar has $I for a small int that is not negative, $B for a condition, $V for a prvalue of type Loud, $L for a Loud of any
// category, which lasts to the end of the full-expression.
func (l *lifetimes) grammar(d *dice, depth int) grammar {
	return grammar{
		'n': func() string { return fmt.Sprint(d.below(40)) },
		'I': func() string { return l.produce(d, depth, intProductions, "$n", "n($n)") },
		'B': func() string { return l.produce(d, depth, conditionProductions, "true", "n($n) % 2") },
		'V': func() string { return l.produce(d, depth, valueProductions, "Loud($n)", "make($n)") },
		'L': func() string { return l.produce(d, depth, loudProductions, "kept", "Loud($n)") },
	}
}

// produce writes an expression. Shrinking leaves the least one in its place.
func (l *lifetimes) produce(d *dice, depth int, productions []string, least, leaf string) string {
	part := d.part(92)
	if part == nil {
		// These dice are apart from d, so that the later operands stay as they are.
		return l.grammar(d.choices.dice(d.key+" least"+fmt.Sprint(d.rolls)), 0).expand(least)
	}
	if depth <= 0 || part.chance(15) {
		return l.grammar(part, 0).expand(leaf)
	}
	return l.grammar(part, depth-1).expand(part.of(productions...))
}

var (
	// In each of these the operands are ordered, so two assignments to one object never conflict.
	intProductions = []string{
		"n($I)", "$L.id", "$L.add($I)", "$L[($I)]", "byValue($V)", "byValue($L)", "($B ? $I : $I)", "($L, $I)", "($I, $I)",
		"($I >> $I % 2)", "int($B)", "Pair{$I, $I, $V}.middle", "Pair{$V, $I}.second.id", "Refers{$L, $I}.to.id", "Both{$L, $I}.b.id",
		"int(bits.low = $I)", "int(bits.low += $I)", "(bits.high = $I % 200, +bits.high)", "(shared = $I, +shared)",
		"+(cells[($I) % 4] = $I)", "+(cells[($I) % 4] ^= n($I) % 32)", "(delete new Loud($I), $I)", "[] { return $I; }()",
		"[held = $V] { return held.id; }()", "($B ? $I : ($L, $n))", "byReference($L, kept)", "byReference(kept)",
		// These read what other operands write, so they show when they are evaluated.
		"+last", "last % 9", "overlaid.value", "+shared", "+bits.low", "+cells[1]",
	}
	conditionProductions = []string{
		"bool($L)", "!$L", "($B && $B)", "($B || $B)", "($L && $B)", "($B || $L)", "($I % 2 == 0)", "($B ? $B : $B)",
	}
	valueProductions = []string{
		"Loud($I)", "Loud{$I}", "make($I)", "Loud($L)", "static_cast<Loud>($I)", "($B ? $V : $V)", "($I, $V)", "Loud(Derived($I))",
		"Loud(Guarded($I))", "Loud(Guarded{})", "($B ? $V : (n($n) < 50 ? $V : throw 1))",
		"[] { return $V; }()", "[]() -> Loud { Loud local($I); return $I; }()",
	}
	loudProductions = []string{
		"$V", "$V", "$L.self()", "($B ? $L : $L)", "($B ? kept : $V)", "($L << $L)", "($V = $L)", "($I, $L)",
		"Pair{$I, $I}.first", "static_cast<const Loud &>(Derived($I))", "static_cast<Loud &&>($V)", "Nested{{$n, n($n)}, {$I, $V}}.more[1]",
	}
	simpleStatements = []string{
		`printf(" =%d", $I);`, `printf(" =%d", $I);`, "(void)$L;", "Loud a = $V; n(a.id);", "Loud a($L), b = $I;",
		"const Loud &r = $V; n(r.id);", "auto &&r = Pair{$I, $I, $V}.second; n(r.id);", "const Loud &r = Derived($I); n(r.id);",
		"const int &r = $V.id; n(r);", "const Loud &r = $B ? $V : $V; n(r.id);", "const Loud &r = ($I, $V); n(r.id);",
		"Pair p{$V, $I, $I}; n(p.middle);", "Pair p{.first = $I, .middle = $I}; Pair q = p;",
		"Loud a[] = {$I, $V, $L};", "Nested a = {$n, n($n), $n, $V, $I};", "auto [x, y, z] = Pair{$I, $I}; n(z.id);",
		"delete[] new Loud[2]{$I, $V};", "delete new Pair{$I, $I};", "std::initializer_list<Loud> list = {$I, $V}; n(list.size());",
		"static Loud s($I); n(s.id);", "static const Loud &s = $V; n(s.id);", "thread_local Loud s = $V; n(s.id);",
		"static Pair s{$I, $I}; n(s.middle);", "static int s = $I; n(s);",
		// g++ 12 does not destroy the extended temporary if a later initializer throws.
		"Refers r{$V, $n}; n(r.to.id);",
	}
	compoundStatements = []string{
		"if ($B) { $S } else { $S }", "if (Loud c = $V) { $S }", "if (Loud c($I); $B) { $S } else n(c.id);",
		"for (int i = 0; i < 2 && $B; $L, i++) { Loud body(i); if ($B) continue; $S }",
		"for (const Loud &item : Range{{$I, $V}}) { n(item.id); if ($B) break; $S }",
		"int turn = 0; while (Loud c = (turn++ < 2) + 40) { $S }", "do { Loud body($I); if ($B) break; $S } while ($L, false);",
		"switch (Loud c = $V; $I % 3) { case 0: { $S } case 1: break; default: { $S } }",
		"Loud before($I); { $S } Loud after($I);", "[&] { Loud local($I); if ($B) return; $S }();",
		"try { Loud inside($I); if ($B) throw $V; $S } catch (const Loud &e) { n(e.id); { $S } }",
		"try { try { throw $V; } catch (Loud &) { { $S } throw; } } catch (const Loud &e) { n(e.id); }",
		"[] { int turns = 0; again: Loud body($I); if (turns++ == 0) goto again; { $S } }();",
		// What a destructor does while an exception is on its way must not be mistaken for that exception.
		"struct Ending { ~Ending() { try { $S } catch (int) { printf(\" caught\"); } } } ending; n($I);",
	}
)

func (l *lifetimes) statement(d *dice, depth int) string {
	if d = d.part(100); d == nil {
		return ";"
	}
	g := l.grammar(d, depth+1)
	switch {
	case d.chance(35) && l.streams:
		return g.expand(`std::cout << ' ' << $I << " and " << $L.id << ' ' << $B;`)
	case depth > 0 && d.chance(35):
		g = l.grammar(d, depth)
		g['S'] = func() string { return l.statement(d, depth-1) }
		return g.expand(d.of(compoundStatements...))
	}
	return g.expand(d.of(simpleStatements...))
}

// writeStatic declares an object outside any function. None is a template's or a thread's, since those are
// initialized at no specified time.
func (l *lifetimes) writeStatic(d *dice, index int) {
	declarations := []string{
		"Loud object = $V;", "static Loud object($L);", "const Loud &object = $V;",
		"Loud &&object = Pair{$I, $I}.second;", "Pair object{$I, $I, $V};", "Refers object{$V, $I};", "int object = $I;",
		"struct S { static Loud member; }; Loud S::member = $V;",
		"struct S { int id; constexpr S(int i) : id(i) {} ~S() { printf(\" ~%d\", id); } }; const S &object = $n; S other($n);",
		"Loud &f() { static Loud local($I); return local; } Loud object = f();",
	}
	if index == 0 {
		// An inline variable is initialized before the later variables, but need not be after the earlier ones [basic.start.dynamic].
		declarations = []string{"inline Loud object = $I;", "struct S { static inline Loud member = $V; };"}
	}
	l.declare("namespace s%d { %s }", index, l.grammar(d, 2).expand(d.of(declarations...)))
}
