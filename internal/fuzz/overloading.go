// This file writes the area "overloading": classes that convert to and from each other, and probes that print which
// functions a conversion runs. The generator does not resolve overloads itself: "requires" asks the compiler.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

var overloadingPieces = slices.Concat([]piece{{"std::is_\\w+", "#include <type_traits>"}}, commonPieces, []piece{
	{"E", "enum E { e0, e1 };"},
	// Two operands are converted in no specified order, so the names are printed in that of the alphabet.
	{"(ran|report)", `extern "C" int strcmp(const char *, const char *);
const char *trace[32];
int traced;
void ran(const char *name) {
    int i = traced++;
    for (; i > 0 && strcmp(trace[i - 1], name) > 0; i--) trace[i] = trace[i - 1];
    trace[i] = name;
}
void report() { for (int i = 0; i < traced; i++) printf(" [%s]", trace[i]); traced = 0; printf("\n"); }`},
	{"object", "template <class T> T object = T();"},
	{"get", `template <class T> struct Source { static T get() { return T(); } };
template <class T> struct Source<T &> { static T &get() { return object<T>; } };
template <class T> struct Source<T &&> { static T &&get() { return static_cast<T &&>(object<T>); } };
template <class T> T get() noexcept { return Source<T>::get(); }`},
	{"take", "template <class T> void take(T) noexcept {}"},
	{"Holder", "template <class T> struct Holder { T member; };"},
})

var (
	convertingClasses = []string{"A", "B", "C"}
	scalarTypes       = []string{"int", "int", "long", "double", "bool", "char", "unsigned", "short", "float", "E", "const char *", "void *"}
)

// overloading writes one program.
type overloading struct {
	script
	definitions strings.Builder // of members, which follow all the classes since they need them complete
	declared    set
}

func writeOverloading(c *chooser) string {
	o := &overloading{declared: set{}}
	d := c.dice("overloading")
	o.declare("struct A; struct B; struct C;")
	for i, name := range convertingClasses {
		o.writeClass(c.dice(name), name, convertingClasses[:i])
	}
	o.declarations.WriteString(o.definitions.String())
	d.parts(7, 70, o.writeFunction)
	d.parts(40, 100, o.writeProbe)
	if traits := d.part(50); traits != nil {
		writeTraits(traits, &o.script)
	}
	if mentions(o.declarations.String()+o.statements.String(), "show") {
		o.declare(`template <> NAME("E", , E)`)
		o.declare(`template <class T> NAME("Holder", Name<T>::print(), Holder<T>)`)
		for _, name := range convertingClasses {
			o.declare(`template <> NAME("%s", , %[1]s)`, name)
		}
	}
	return withPrelude(o.function(d, "scene", convertingClasses...)+mainFunction, overloadingPieces)
}

// operandType is a type that may be a reference, and is a class in the given share of cases.
func operandType(d *dice, classPercent int) string {
	if d.chance(classPercent) {
		return fmt.Sprintf(d.of("%s", "%s", "%s &", "const %s &", "const %s &", "%s &&"), d.of(convertingClasses...))
	}
	return fmt.Sprintf(d.of("%s", "%s", "%s", "%s", "%s", "%s &", "%s const &", "%s &&"), d.of(scalarTypes...))
}

// signature is a function in the making.
type signature struct {
	head       string // "template <...> ", or nothing
	result     string // ends in a space; constructors and conversion functions have none
	name       string
	parameters string
	qualifiers string
	body       string
}

// parameterList chooses the parameters of a constructor or function, and with them whether it is a template.
func parameterList(d *dice) (head, parameters string) {
	switch n := d.below(100); {
	case n < 8:
		return "template <class T> " + d.of("", "", "requires (sizeof(T) > 1) ", "requires (__is_class(T)) "), d.of("T &&", "const T &", "T &", "T *")
	case n < 16:
		return "", "std::initializer_list<" + d.of("int", "double", "const char *", "long") + ">"
	case n < 26:
		return "", operandType(d, 40) + ", " + operandType(d, 20)
	}
	return "", operandType(d, 50)
}

func (o *overloading) writeClass(d *dice, name string, earlier []string) {
	base := ""
	if len(earlier) > 0 {
		base = d.maybe(30, d.of(earlier...))
	}
	o.declare("struct %s%s {\n    %[1]s() {}", name, when(base != "", " : "+base))
	if d.part(30) != nil && base != "" {
		o.declare("    using %s::%[1]s;", base)
	}
	// One function cannot be overloaded both with and without a ref-qualifier.
	qualifiers := []string{"", " const", " const"}
	if d.chance(40) {
		qualifiers = []string{" &", " const &", " const &", " &&"}
	}
	d.parts(5, 65, func(d *dice, _ int) {
		head, parameters := parameterList(d)
		if parameters == name {
			parameters = "const " + name + " &" // a class cannot be constructed from itself by value
		}
		o.writeMember(d, name, signature{head: head, name: name, parameters: parameters})
	})
	d.parts(4, 55, func(d *dice, _ int) {
		f := conversionFunction(d)
		f.qualifiers = d.of(qualifiers...)
		o.writeMember(d, name, f)
	})
	d.parts(3, 50, func(d *dice, _ int) {
		f := signature{result: "bool ", name: "operator" + d.of("==", "==", "<", "+", "=", "<=>"), body: " return true;"}
		if f.name == "operator<=>" {
			f.result = "int " // which compares with 0 as well as an ordering does, and needs no header
		}
		f.parameters = operandType(d, 60)
		f.qualifiers = d.of(qualifiers...)
		o.writeMember(d, name, f)
	})
	o.declare("};")
}

func conversionFunction(d *dice) signature {
	if d.chance(8) {
		head := "template <class T> " + d.of("", "requires (!__is_class(T)) ", "requires (__is_class(T)) ")
		if d.below(3) < 2 {
			return signature{head: head, name: "operator T", body: " return T();"}
		}
		return signature{head: head, name: "operator T *", body: " return nullptr;"}
	}
	target := operandType(d, 50)
	return signature{name: "operator " + target, body: " return get<" + target + ">();"}
}

func (o *overloading) writeMember(d *dice, class string, f signature) {
	declarator := f.name + "(" + f.parameters + ")" + f.qualifiers
	if !o.declared.add(class + "::" + declarator) {
		return
	}
	explicit := when(f.result == "", d.maybe(22, "explicit "))
	noexcept := d.maybe(30, " noexcept")
	private := d.maybe(6, "private: ")
	deleted := d.maybe(7, " = delete")
	o.declare("    %s%s%s%s%s%s%s;%s", private, f.head, explicit, f.result, declarator, noexcept, deleted, when(private != "", " public:"))
	if deleted == "" {
		fmt.Fprintf(&o.definitions, "%s%s%s::%s%s { ran(\"%[3]s::%[4]s\");%[6]s }\n", f.head, f.result, class, declarator, noexcept, f.body)
	}
}

// writeFunction adds to the overload set f, or to that of an operator.
func (o *overloading) writeFunction(d *dice, _ int) {
	head, parameters := parameterList(d)
	declarator := "f(" + parameters + ")"
	if d.chance(25) {
		head = ""
		declarator = "operator" + d.of("==", "<", "+") + "(" + operandType(d, 100) + ", " + operandType(d, 50) + ")"
	}
	if !o.declared.add(declarator) {
		return
	}
	body := fmt.Sprintf("%s { ran(%q); return true; }", d.maybe(30, " noexcept"), declarator)
	if d.part(8) != nil {
		body = " = delete;"
	}
	o.declare("%sbool %s%s", head, declarator, body)
}

// probe is a use of a value of type S, and of the type T. Without a statement, the expression itself is run.
type probe struct{ expression, statement string }

var (
	initializations = []probe{
		{"take<T>(get<S>())", ""},
		{"take<T>(get<S>())", "T t = get<S>();"},
		{"take<T>(get<S>())", "[]() -> T { return get<S>(); }();"},
		{"take<T>({get<S>()})", ""},
		{"take<T>({get<S>()})", "T t = {get<S>()};"},
		{"take<T>({{get<S>()}})", ""},
		{"take<T>({get<S>(), $L})", ""},
		{"take<T>($L)", ""},
		{"T{get<S>()}", ""},
		{"T{get<S>()}", "T t{get<S>()};"},
		{"T{$L}", ""},
		{"T({get<S>()})", ""},
		{"T(get<S>(), $L)", ""},
		{"static_cast<T>(get<S>())", ""},
		{"static_cast<T>(get<S>())", ""},
		{"(T)get<S>()", ""},
		{"delete new T(get<S>())", ""},
		{"Holder<T>{get<S>()}", ""},
		{"Holder<T>{.member = get<S>()}", ""},
		{"get<T &>() = get<S>()", ""},
		{"get<T &>() = {get<S>()}", ""},
	}
	operations = []probe{
		{"true ? get<S>() : get<T>()", ""},
		{"false ? get<S>() : get<T>()", ""},
		{"true ? get<S>() : $L", ""},
		{"get<S>() $C get<T>()", ""},
		{"get<S>() $C get<T>()", ""},
		{"get<S>() $C $L", ""},
		{"$L $C get<S>()", ""},
		{"get<S>() + get<T>()", ""},
		{"get<S>() * get<T>()", ""},
		{"get<S>() && get<T>()", ""},
		{"!get<S>()", ""},
		{"-get<S>()", ""},
		{"+get<S>()", ""},
		{"f(get<S>())", ""},
		{"f(get<T>())", ""},
		{"f({get<S>()})", ""},
		{"f(get<S>(), get<T>())", ""},
		{"f({get<T>(), $L})", ""},
	}
)

// writeProbe prints a line: the type of an expression, whether it may throw and what it runs, or that it is ill-formed.
func (o *overloading) writeProbe(d *dice, index int) {
	source := operandType(d, 85)
	target := operandType(d, 60)
	probes := operations
	if d.chance(60) {
		probes = initializations
	}
	p := probes[d.below(len(probes))]
	expression := grammar{
		'L': func() string { return d.of("0", "1", "'c'", "1.5", "2L", "true", "e1", "nullptr", "1.5f") },
		'C': func() string { return d.of("==", "==", "!=", "<", ">=") },
	}.expand(p.expression)
	// T{x} says nothing about whether a reference can be declared with those braces, and one that is returned may dangle.
	unfit := strings.HasSuffix(target, "&") && (p.expression[0] == 'T' || strings.Contains(p.statement, "return"))
	if p.statement == "" || unfit {
		p.statement = "(void)(" + expression + ");"
	}
	body := fmt.Sprintf(`{ printf("%d:"); if constexpr (requires { %s; }) `+
		`{ show<decltype((%[2]s))>(); printf(" %%d", noexcept(%[2]s)); %s } else printf(" no"); report(); }`,
		index, expression, p.statement)
	if d.part(40) != nil {
		o.do("[]<class S, class T>() %s.template operator()<%s, %s>();", body, source, target)
		return
	}
	o.declare("template <class S, class T> void probe%d() %s", index, body)
	o.do("probe%d<%s, %s>();", index, source, target)
}
