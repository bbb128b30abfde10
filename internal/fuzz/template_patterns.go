// This file writes partial specializations and function templates. Their patterns are cut from one random type, by
// putting parameters in the place of its parts, so that several of them match and have to be ordered.

package fuzz

import (
	"fmt"
	"slices"
	"strings"
)

// shape is a node of a random type.
type shape struct {
	kind  shapeKind
	form  string // with a %s for each part; for a leaf, its whole spelling
	parts []*shape
	bit   cut
}

// shapeKind says what may stand in a place.
type shapeKind int

const (
	plainType shapeKind = iota // an object type that is neither const nor an array, so that any form can take it
	anyType                    // what a pointer can point to
	classType
	intValue
	typeList // the rest of a list, which a pack can stand for
)

// cut is the set of nodes that a pattern keeps.
type cut uint64

// shaper makes the nodes of one type.
type shaper struct {
	*dice
	nodes int
}

func leafOf(d *dice, kind shapeKind) string {
	switch kind {
	case classType:
		return d.of("X", "Y", "Z")
	case intValue:
		return d.of("1", "2", "3")
	case typeList:
		return d.of("int", "X", "int, char", "long, Y, int")
	}
	return d.of("int", "int", "char", "long", "X", "Y", "Z")
}

func (s *shaper) shape(kind shapeKind, depth int) *shape {
	node := &shape{kind: kind, bit: 1 << s.nodes}
	s.nodes++
	build := func(form string, kinds ...shapeKind) *shape {
		node.form = form
		for _, kind := range kinds {
			node.parts = append(node.parts, s.shape(kind, depth-1))
		}
		return node
	}
	if depth == 0 || kind > anyType || s.chance(12) {
		return build(leafOf(s.dice, kind))
	}
	forms := 7
	if kind == anyType {
		forms = 11
	}
	switch s.below(forms) {
	case 0, 1:
		return build("%s *", anyType)
	case 2:
		return build("Box<%s>", anyType)
	case 3:
		return build("List<%s, %s>", anyType, anyType)
	case 4:
		return build("List<%s, %s>", anyType, typeList)
	case 5:
		return build("Int<%s>", intValue)
	case 6:
		return build("Member<%s, %s>", plainType, classType)
	case 7, 8:
		return build("%s const", plainType)
	case 9:
		return build("Array<%s, %s>", plainType, intValue)
	}
	return build("Function<%s, %s>", plainType, typeList)
}

func (n *shape) spell(part func(*shape) string) string {
	var parts []any
	for _, p := range n.parts {
		parts = append(parts, part(p))
	}
	return fmt.Sprintf(n.form, parts...)
}

// variant spells the type with some of its parts exchanged for others.
func (n *shape) variant(d *dice) string {
	return n.spell(func(part *shape) string {
		if d.chance(18) {
			return leafOf(d, part.kind)
		}
		return part.variant(d)
	})
}

func (n *shape) randomCut(d *dice) cut {
	kept := n.bit
	for _, part := range n.parts {
		if d.chance(62) {
			kept |= part.randomCut(d)
		}
	}
	return kept
}

// pattern collects the template parameters of a type as it is spelled.
type pattern struct {
	parameters []string
	arguments  []string // each parameter as a type that show can print
	// reuse, if set, may name an earlier type parameter to stand in a further place.
	reuse func(earlier []string) string
	types []string
}

func (p *pattern) spell(n *shape, kept cut) string {
	if kept&n.bit != 0 {
		return n.spell(func(part *shape) string { return p.spell(part, kept) })
	}
	name := fmt.Sprint("T", len(p.parameters))
	switch n.kind {
	case intValue:
		p.add("int "+name, "Int<"+name+">")
		return name
	case typeList:
		p.add("class... "+name, "List<"+name+"...>")
		return name + "..."
	}
	if p.reuse != nil && len(p.types) > 0 {
		if earlier := p.reuse(p.types); earlier != "" {
			return earlier
		}
	}
	p.types = append(p.types, name)
	p.add("class "+name, name)
	return name
}

func (p *pattern) add(parameter, argument string) {
	p.parameters = append(p.parameters, parameter)
	p.arguments = append(p.arguments, argument)
}

// inScene spells a type with the names that a placement may make dependent.
var inScene = strings.NewReplacer("int", "I", "long", "L").Replace

// specializations specializes a class or variable template. An ambiguity would be an error, so with any two cuts
// there is also their union, which is more specialized than both.
func (c templateCase) specializations(d *dice) {
	shapes := &shaper{dice: d}
	root := &shape{form: "%s, %s", bit: 1 << 63}
	root.parts = []*shape{shapes.shape(anyType, 3), shapes.shape(anyType, 1)}
	var cuts []cut
	d.parts(3, 100, func(d *dice, _ int) {
		added := root.randomCut(d)
		for _, other := range append(slices.Clone(cuts), added) {
			if union := other | added; union != root.bit && !slices.Contains(cuts, union) {
				cuts = append(cuts, union)
			}
		}
	})
	definition := `template <%s> struct S%s { static void print() { printf(" %d"); show<%s>(); } };`
	use := "@S<%s>::print();"
	isMember := false
	switch d.below(4) {
	case 0:
		definition = `template <%s> constexpr void (*S%s)() = [] { printf(" %d"); show<%s>(); };`
		use = "@S<%s>();"
	case 1:
		isMember = true
		c.declare("template <class> struct Outer {")
		defer c.declare("};")
		use = "@Outer<X>::template S<%s>::print();"
	}
	c.declare(definition, "class T, class U"+when(isMember, ", class = void"), "", 0, "T, U")
	for i, kept := range cuts {
		var p pattern
		arguments := p.spell(root, kept)
		if isMember {
			// g++ 12 has no explicit specializations in a class (CWG 727), so one parameter always stays.
			p.add("class Last", "Last")
			arguments += ", Last"
		}
		c.declare(definition, commas(p.parameters), "<"+arguments+">", i+1, commas(p.arguments))
	}
	d.parts(4, 100, func(d *dice, _ int) { c.say(use, inScene(root.variant(d))) })
}

// deduction overloads a function, and calls it wherever one overload is best.
func (c templateCase) deduction(d *dice) {
	shapes := &shaper{dice: d}
	first := shapes.shape(plainType, 2)
	second := shapes.shape(plainType, 1)
	declared := set{}
	c.declare("void f();")
	// Where neither of two templates is more specialized, g++ prefers one without a pack. So either all have a pack,
	// or only one that is less specialized than any other.
	variadic := d.chance(25)
	if d.part(25) != nil && !variadic {
		c.declare(`template <class T, class... Rest> void f(T, Rest...) { printf(" last"); show<T, Rest...>(); }`)
	}
	d.parts(4, 90, func(d *dice, i int) {
		p := pattern{reuse: func(earlier []string) string { return when(d.chance(20), d.of(earlier...)) }}
		parameter := func(n *shape) string {
			var kept cut
			if d.chance(65) {
				kept = n.randomCut(d)
			}
			return p.spell(n, kept) + d.of("", "", " &", " const &", " &&")
		}
		parameters := parameter(first) + ", "
		if variadic {
			p.add("class... Rest", "List<Rest...>")
			parameters += "Rest" + d.of("", " &&", " const &", " *") + "..."
		} else {
			parameters += parameter(second)
		}
		if declared.add(parameters) {
			head := when(len(p.parameters) > 0, "template <"+commas(p.parameters)+"> ")
			c.declare(`%svoid f(%s) { printf(" %d"); show<%s>(); }`, head, parameters, i, commas(p.arguments))
		}
	})
	c.declare(`template <class... A> void call(A &&...a) { if constexpr (requires { f(static_cast<A &&>(a)...); }) f(static_cast<A &&>(a)...); else printf(" no"); }`)
	d.parts(4, 100, func(d *dice, _ int) {
		argument := func(name string) string {
			return fmt.Sprintf(d.of("%s", "%s", "static_cast<decltype(%[1]s) &&>(%[1]s)"), name)
		}
		c.say("%s%s a{}; %s%s b{}; @call(%s, %s);", inScene(first.variant(d)), d.of("", "", " const"),
			inScene(second.variant(d)), d.of("", "", " const"), argument("a"), argument("b"))
	})
}
