// This file writes the area "templates": independent cases, each in a namespace of its own, and a scene that uses them.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

var templatePieces = slices.Concat(commonPieces, []piece{
	{"(X|Y|Z|I|L|List|Int|Array|Function|Member|Wrap)", `struct X { using type = int; static constexpr int value = 1; int get() const { return 2; } };
struct Y { static constexpr int value = 3; char bytes[8]; };
struct Z : X { using type = char; };
using I = int;
using L = long;
template <class...> struct List {};
template <int> struct Int {};
template <class T> struct Wrap : Box<T> {};
template <class T, int N> using Array = T[N];
template <class R, class... A> using Function = R(A...);
template <class T, class C> using Member = T C::*;`},
})

// templateNames teaches show the types of this area.
const templateNames = `template <> NAME("X", , X)
template <> NAME("Y", , Y)
template <> NAME("Z", , Z)
template <class T> NAME("Box", Name<T>::print(), Box<T>)
template <class T> NAME("Wrap", Name<T>::print(), Wrap<T>)
template <class... T> NAME(")", printf(" List("); show<T...>(), List<T...>)
template <int N> NAME("Int", printf(" %d", N), Int<N>)
template <class T, int N> NAME("[]", Name<T>::print(); printf(" %d", N), T[N])
template <class T, int N> NAME("const []", Name<T>::print(); printf(" %d", N), const T[N])
template <class R, class... A> NAME(")", printf(" Function("); (show<R, A...>()), R(A...))
template <class T, class C> NAME("::*", Name<T>::print(); Name<C>::print(), T C::*)
`

// sceneTypes are the types that a placement may make dependent.
var sceneTypes = []string{"X", "Y", "Z", "I", "L"}

// templateCase is one case in the making. Each of its statements prints one line, which starts with its name.
type templateCase struct {
	*script
	name string
}

// say adds a statement to the scene, in which @ stands for the namespace of the case.
func (c templateCase) say(format string, args ...any) {
	statement := strings.ReplaceAll(fmt.Sprintf(format, args...), "@", c.name+"::")
	c.do(`{ printf("%s:"); %s printf("\n"); }`, c.name, statement)
}

var templateCases = []func(templateCase, *dice){
	templateCase.specializations,
	templateCase.specializations,
	templateCase.deduction,
	templateCase.deduction,
	templateCase.packs,
	templateCase.constraints,
	templateCase.lookup,
	templateCase.captures,
	templateCase.redeclarations,
	templateCase.guides,
	templateCase.staticMembers,
}

func writeTemplates(c *chooser) string {
	s := &script{}
	d := c.dice("templates")
	d.parts(10, 100, func(d *dice, i int) {
		name := fmt.Sprint("n", i)
		s.declare("namespace %s {", name)
		templateCases[d.below(len(templateCases))](templateCase{s, name}, d)
		s.declare("}")
	})
	text := s.function(d, "scene", sceneTypes...) + mainFunction
	return withPrelude(when(mentions(text, "show"), templateNames)+text, templatePieces)
}
