// This file writes what a program does with its classes: a function for each class, made of statements that
// do not depend on each other. In them, x points to an object of the class T, and B is T or a base of T.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

// action is one statement in the making.
type action struct {
	*generator
	key    string
	object *class
	base   *subobject // convertible from object
}

// one chooses among the texts that are not empty.
func (a action) one(what string, texts ...string) string {
	var highest uint64
	chosen := ""
	for i, text := range texts {
		if h := a.hash(fmt.Sprint(a.key, what, i)); text != "" && h >= highest {
			chosen, highest = text, h
		}
	}
	return chosen
}

func (g *generator) writeScene(c *class, length int) {
	g.line("static void use%[1]s() {\n    %[1]s *x = new (Slot{0}) %[1]s;", c)
	if g.has("use "+c.name+" size", 100) {
		g.line(`    printf("%[1]s: size %%zu, alignment %%zu\n", sizeof(%[1]s), alignof(%[1]s));`, c)
	}
	kinds := []func(action) string{
		action.cast, action.cast, action.copy, action.copy, action.memberPointer, action.memberPointer, action.memberPointer,
		action.refQualifier, action.temporary, action.ending,
	}
	if g.throws {
		kinds = append(kinds, action.failure, action.failure, action.handler)
	}
	for i := range length {
		a := action{generator: g, key: fmt.Sprint("use ", c, " ", i), object: c}
		candidates := c.convertible()
		if len(candidates) > 1 && g.below(a.key+" whole", 5) > 0 {
			candidates = candidates[1:]
		}
		a.base = pick(g.chooser, a.key+" base", candidates)
		if text := kinds[g.below(a.key+" kind", len(kinds))](a); text != "" && g.has(a.key, 100) {
			g.line("    %s", strings.NewReplacer("$T", c.name, "$B", a.base.class.name).Replace(text))
		}
	}
	if key := "use " + c.name + " assigns"; len(c.bases) > 0 && g.has(key, 50) {
		g.writeAssignments(c, key)
	}
	if g.has("use "+c.name+" look", 100) {
		g.line(`    x->look("x");`)
	}
	g.line("    x->~%s();\n}", c)
}

// writeAssignments assigns each base in turn to an object that differs from x in every member, which shows
// whether anything beyond the base is overwritten.
func (g *generator) writeAssignments(c *class, key string) {
	g.line("    %[1]s *other = new (Slot{1}) %[1]s(*x);", c)
	for _, s := range c.convertible() {
		for _, f := range s.class.fields {
			if g.has(fmt.Sprint(key, " changes ", s.class, " ", f), 100) {
				g.line("    static_cast<%s *>(other)->%s ^= 1;", s.class, f)
			}
		}
	}
	for _, s := range slices.Backward(c.convertible()[1:]) {
		if s.class.isAssignable() && g.has(fmt.Sprint(key, " ", s.class), 100) {
			g.line(`    static_cast<%[1]s &>(*other) = *x; other->look("%[1]s assigned");`, s.class)
		}
	}
	g.line("    other->~%s();", c)
}

func (a action) cast() string {
	b := a.base.class
	fixed := !a.base.isVirtual()
	other := pick(a.chooser, a.key+" other", filter(a.classes, func(c *class) bool { return a.canCastAcross(b, c) }))
	sideways := ""
	if other != nil && b.isPolymorphic() {
		sideways = a.one("sideways",
			fmt.Sprintf("{ $B *b = x; say(at(dynamic_cast<%s *>(b))); }", other),
			fmt.Sprintf("{ $B *b = nullptr; say(at(dynamic_cast<%s *>(b))); }", other),
			when(a.throws, fmt.Sprintf(`try { $B &b = *x; say(at(&dynamic_cast<%s &>(b))); } catch (std::bad_cast &) { puts("bad_cast"); }`, other)))
	}
	return a.one("cast", sideways,
		"{ $T *null = nullptr; $B *b = null; say(at(b)); b = x; say(at(b)); say(b == x); }",
		when(fixed, "{ $B *b = nullptr; say(at(static_cast<$T *>(b))); b = x; say(at(static_cast<$T *>(b))); }"),
		when(b.isPolymorphic() && !a.hasMixedAccess(b), "{ $B *b = x; say(at(dynamic_cast<$T *>(b))); say(typeid(*b) == typeid($T)); }"))
}

func (a action) copy() string {
	assignable := a.base.class.isAssignable()
	return a.one("copy",
		`{ $B *y = new (Slot{1}) $B(*x); y->look("copy"); y->~$B(); }`,
		`{ $B y = static_cast<$T &&>(*x); y.look("moved"); }`,
		when(assignable, `{ $T *y = new (Slot{1}) $T; static_cast<$B &>(*y) = *x; y->look("assigned"); y->~$T(); }`),
		when(assignable, `{ $B y; static_cast<$B &>(*x) = y; x->look("base assigned"); }`),
		when(assignable, `{ $B y; y = *x; y.look("sliced"); }`))
}

// memberPointer converts a pointer to a member of a base M of B into one of B, and that into one of T.
// ISO C++ allows neither step across a virtual base, so there the reference uses the member directly.
func (a action) memberPointer() string {
	owner := pick(a.chooser, a.key+" owner", a.base.class.convertible())
	m := owner.class
	across := owner.isVirtual() || a.base.isVirtual()
	f := pick(a.chooser, a.key+" field", filter(m.fields, func(f field) bool { return f.width == 0 }))
	function := pick(a.chooser, a.key+" function", append(filter(m.virtuals, func(name string) bool { return name == "f" || name == "g" }), "plain"))

	member, use, typeOf := function, "(%s)(50)", "long (%s::*%s)(int) const"
	if f.name != "" && a.below(a.key+" data", 2) == 0 {
		member, use, typeOf = f.name, "at(&(%s))", f.typeName+" %s::*%s"
	}
	declare := func(source string) string {
		return fmt.Sprintf(typeOf+" = %s; "+typeOf+" = m; "+typeOf+" = b;", m, "m", source, "$B", "b", "$T", "t")
	}
	direct := fmt.Sprintf("say("+use+");", fmt.Sprintf("static_cast<%s *>(static_cast<$B *>(x))->%s", m, member))
	var converted, expected string
	switch a.below(a.key+" form", 5) {
	case 0:
		converted, expected = declare("nullptr")+" say(!t && !static_cast<decltype(b)>(t));", "say(1);"
	case 1:
		converted = declare("&"+m.name+"::"+member) + fmt.Sprintf(" say("+use+");", "static_cast<$B *>(x)->*static_cast<decltype(b)>(t)")
		expected = direct
	case 2:
		converted, expected = declare("&"+m.name+"::"+member)+" say(static_cast<decltype(b)>(t) == b);", "say(1);"
	default:
		converted, expected = declare("&"+m.name+"::"+member)+fmt.Sprintf(" say("+use+");", "x->*t"), direct
	}
	if across {
		return fmt.Sprintf("ACROSS({ %s }, { %s })", converted, expected)
	}
	return a.one("direction", "{ "+converted+" }", "{ "+converted+" }",
		"{ auto b = static_cast<long ($B::*)(int) const>(&$T::plain); say((static_cast<$B *>(x)->*b)(60)); }")
}

func (a action) refQualifier() string {
	if !a.base.class.declares(refQualified) {
		return ""
	}
	return a.one("qualifier",
		"{ $B &b = *x; say(b.category()); say(static_cast<$B &&>(b).category()); }",
		"{ long ($B::*p)() && = &$B::category; say((static_cast<$T &&>(*x).*p)()); }",
		"{ long ($B::*p)() const & = &$B::category; say(($T().*p)()); }",
		"say(static_cast<$B &&>($T()).category());")
}

func (a action) temporary() string {
	return a.one("temporary",
		when(!a.base.endsTemporaryEarly(), `{ const $B &kept = $T(); kept.look("extended"); }`),
		`$T().look("temporary"), $B().look("second"), puts("both alive");`,
		`for (int i = 0; i < 2; ++i) say(i && $T().plain(0) ? $B().plain(1) : 2);`,
		`[]($B b) { b.look("parameter"); }(*x);`,
		`{ $B y = [&]() -> $B { return *x; }(); y.look("returned"); }`,
		`for (int i = 0; i < 2; ++i) { const $B &kept = i ? $B() : $B(*x); kept.look("chosen"); }`)
}

func (a action) ending() string {
	virtual := a.base.class.any(func(c *class) bool { return c.virtualEnd })
	return a.one("ending",
		when(virtual, "{ $B *b = new $T; delete b; }"),
		when(virtual, "{ $B *b = new (Slot{1}) $T; b->~$B(); }"),
		`{ $T *y = new $T[2]; y[1].look("element"); delete[] y; }`,
		`{ static $B y; y.look("static"); }`)
}

// failure repeats a statement, and has each step of construction in it throw in turn.
func (a action) failure() string {
	return "FAIL_EACH_STEP(" + a.one("failure",
		"(new (Slot{1}) $T)->~$T()",
		"(new (Slot{1}) $T(*x))->~$T()",
		"$T y; $B z(y)",
		"$B y[2]",
		"delete new $T",
		"delete[] new $B[2]",
		when(!a.base.endsTemporaryEarly(), `const $B &kept = $T(); $B().look("temporary")`)) + ")"
}

// handler catches an object as any class, which matches only if that is a public and unambiguous base [except.handle].
func (a action) handler() string {
	other := pick(a.chooser, a.key+" handler", a.classes)
	if slices.Index(a.classes, other) >= slices.Index(a.classes, a.object) {
		other = a.base.class
	}
	if a.hasMixedAccess(other) {
		return ""
	}
	// The null pointer shows whether the offset of a base is added to it.
	fixed := !slices.ContainsFunc(a.object.occurrences(other), (*subobject).isVirtual)
	return fmt.Sprintf(a.one("handler",
		`try { throw $T(); } catch (const %s &e) { e.look("caught"); } catch (...) { puts("no match"); }`,
		`try { throw x; } catch (const %s *e) { say(at(e)); } catch (...) { puts("no match"); }`,
		when(fixed, `try { throw static_cast<$T *>(nullptr); } catch (%s *e) { say(at(e)); } catch (...) { puts("no match"); }`)), other)
}
