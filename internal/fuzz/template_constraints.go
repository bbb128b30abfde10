// This file writes overloads that differ in their constraints, and templates that are declared twice in different words.

package fuzz

import (
	"fmt"
	"strings"
)

var atomicConstraints = []string{
	"(sizeof(T) > 1)", "(sizeof(T) == 8)", "(__is_class(T))", "(!Same<T, int>)", "(T::value > 1)",
	"requires { typename T::type; }", "requires (T t) { t + 1; }", "requires (T t) { t.get(); }", "requires (T t) { *t; }",
	"requires (const T t) { { t.get() } noexcept; }", "requires { requires sizeof(typename T::type) == 1; }",
}

// formula joins the concepts C0 to C2. Bit i of its table is its value when they have the values of the bits of i.
func formula(d *dice, depth int) (text string, table uint8) {
	if depth == 0 || d.chance(35) {
		i := d.below(3)
		return fmt.Sprintf("C%d<T>", i), [...]uint8{0xAA, 0xCC, 0xF0}[i]
	}
	left, leftTable := formula(d, depth-1)
	right, rightTable := formula(d, depth-1)
	if d.chance(60) {
		return "(" + left + " && " + right + ")", leftTable & rightTable
	}
	return "(" + left + " || " + right + ")", leftTable | rightTable
}

func (c templateCase) constraints(d *dice) {
	first := d.below(len(atomicConstraints))
	for i := range 3 {
		c.declare("template <class T> concept C%d = %s;", i, atomicConstraints[(first+i*4)%len(atomicConstraints)])
	}
	// Two templates that are equivalent in effect but not in form are ill-formed [temp.over.link].
	declared := set{}
	var overloads []string
	form := d.of(
		"template <class T> requires %s static int f(T) { return %d; }",
		"template <class T> static int f(T) requires %s { return %d; }",
		"static int f(T) requires %s { return %d; }",
		"template <class U> static int f(U) requires %s { return %d; }",
	)
	inTemplate := !strings.HasPrefix(form, "template <class T>")
	d.parts(4, 85, func(d *dice, i int) {
		text, table := formula(d, 2)
		if d.chance(35) {
			c.declare("template <class T> concept D%d = %s;", i, text)
			text = fmt.Sprintf("D%d<T>", i)
		}
		if declared.add(fmt.Sprint(table)) {
			overloads = append(overloads, fmt.Sprintf(form, text, i))
		}
	})
	c.declare("%sstruct S {", when(inTemplate, "template <class T> "))
	for _, overload := range overloads {
		c.declare("    %s", overload)
	}
	c.declare("};")
	class := "S" + when(inTemplate, "<T>")
	c.declare("template <class T, class In = %s> int call() { if constexpr (requires { In::f(T()); }) return In::f(T()); else return -1; }", class)
	d.parts(4, 100, func(d *dice, _ int) {
		c.say(`printf(" %%d", @call<%s>());`, d.of("X", "Y", "Z", "I", "L", "char", "I *", "Box<char>"))
	})
}

// respellings has a row for each parameter type that can be written in several equivalent ways, with # for the type parameter and
// ? for the value parameter. No two rows are the same type when X or Z stands for #.
var respellings = [][]string{
	{"# *", "Id<#> *", "Id<# *>", "#[]", "# *const"},
	{"const # *", "# const *", "Id<const #> *", "const Id<#>[3]"},
	{"Box<#> *", "::Box<#> *", "Box<Id<#>> *", "struct Box<#> *"},
	{"typename #::type *", "typename Id<#>::type *", "Id<typename #::type> *"},
	{"typename Box<#>::type **", "typename ::Box<Id<#>>::type **"},
	{"Int<?> *", "::Int<?> *", "Id<Int<?>> *"},
	{"Int<? + 10> *", "Int<?+10> *", "Int<? + 0xA> *"},
	{"Int<sizeof(#) + 20> *", "Int<sizeof(Id<#>) + 20> *"},
	{"Int<#::value + 30> *", "::Int<#::value + 30> *"},
	{"void (*)(#)", "void(#)", "Function<void, #> *", "auto (*)(#) -> void"},
	{"List<#, unsigned> *", "List<#, unsigned int> *", "List<Id<#>, Id<unsigned>> *"},
	{"List<decltype(#().get())> *", "::List<decltype(#().get())> *"},
	{"int #::*", "Member<int, #>", "signed #::*"},
	{"# (*)[?]", "Array<#, ?> *"},
}

var redeclarationForms = []struct{ open, declaration, close, definition, call string }{
	{"", "template <class #, int ?> int f(%s);", "", "template <typename #, int ?> auto f(%s) -> int", "@f<%s, 2>"},
	{"struct S {", "template <class #, int ?> static int f(%s);", "};", "template <class #, int ?> int S::f(%s)", "@S::f<%s, 2>"},
	{"struct S {", "template <class #, int ?> friend int f(%s);", "};", "template <class #, int ?> int f(%s)", "@f<%s, 2>"},
	{
		"template <class T> struct S {", "template <int ?> static int f(%s);", "};",
		"template <class #> template <int ?> int S<#>::f(%s)", "@S<%s>::template f<2>",
	},
}

// redeclarations declares overloads, and then defines each with other names for its parameters and types.
func (c templateCase) redeclarations(d *dice) {
	spell := func(d *dice, kind int, typeName, valueName string) string {
		return renamed(d.of(respellings[kind]...), typeName, valueName)
	}
	form := redeclarationForms[d.below(len(redeclarationForms))]
	c.declare("%s", form.open)
	declared := set{}
	var definitions []string
	d.parts(4, 100, func(d *dice, i int) {
		kind := d.below(len(respellings))
		if !declared.add(fmt.Sprint(kind)) {
			return
		}
		c.declare("    "+renamed(form.declaration, "T", "N"), spell(d, kind, "T", "N"))
		typeName := d.of("T", "U", "V")
		valueName := d.of("M", "K")
		definitions = append(definitions, fmt.Sprintf(renamed(form.definition, typeName, valueName)+" { return %d + %s + sizeof(%s); }",
			spell(d, kind, typeName, valueName), 10*i, valueName, typeName))
		class := d.of("X", "Z")
		c.say(`printf(" %%d", %s(Id<%s>()));`, fmt.Sprintf(form.call, class), renamed(respellings[kind][0], class, "2"))
	})
	c.declare("%s", form.close)
	for _, definition := range definitions {
		c.declare("%s", definition)
	}
}

func renamed(text, typeName, valueName string) string {
	return strings.NewReplacer("#", typeName, "?", valueName).Replace(text)
}
