// This file places a scene: the same statements stand in a plain function, a template, a generic lambda or a member
// of a class with a dependent base, and must do the same in each.

package fuzz

import (
	"fmt"
	"regexp"
	"strings"
)

// placement is where a scene stands.
type placement int

const (
	inFunction placement = iota
	inTemplate
	inGenericLambda
	inDependentMember
	numPlacements
)

// script is a scene in the making, with the declarations that it needs. Its statements do not depend on each other.
type script struct {
	declarations strings.Builder
	statements   strings.Builder
}

func (s *script) declare(format string, args ...any) {
	fmt.Fprintf(&s.declarations, format+"\n", args...)
}

func (s *script) do(format string, args ...any) {
	fmt.Fprintf(&s.statements, "    "+format+"\n", args...)
}

// function returns the declarations, and a function of the given name that plays the scene. A templated placement
// hides some of the given global types behind dependent ones of the same name, so the statements are written with
// "typename" and "template" wherever a dependent name would need them.
func (s *script) function(d *dice, name string, types ...string) string {
	where := inFunction
	if part := d.part(75); part != nil {
		where = 1 + placement(part.below(int(numPlacements)-1))
	}
	body := s.statements.String()
	var dependent []string
	for _, t := range types {
		if d.chance(75) && mentions(body, t) {
			dependent = append(dependent, t)
		}
	}
	return s.declarations.String() + where.place(name, body, dependent)
}

func mentions(text, name string) bool {
	return regexp.MustCompile(`\b` + name + `\b`).MatchString(text)
}

func (p placement) place(name, body string, dependent []string) string {
	each := func(format string) (text string) {
		for _, t := range dependent {
			text += strings.ReplaceAll(format, "$", t)
		}
		return text
	}
	var text string
	switch p {
	case inTemplate:
		text = "template <int" + each(", class $") + "> void @Template() {\n%s}\n" +
			"void @() { @Template<0" + each(", $") + ">(); }\n"
	case inGenericLambda:
		text = "template <class T> struct @Tag { using type = T; };\n" +
			"void @() {\n  [](auto" + each(", auto tag$") + ") {\n" + each("    using $ = typename decltype(tag$)::type;\n") +
			"%s  }(0" + each(", @Tag<$>()") + ");\n}\n"
	case inDependentMember:
		text = "template <class> struct @Base {" + each(" using $ = ::$;") + " };\n" +
			"template <class Key> struct @Class : @Base<Key> {\n" + each("  using typename @Base<Key>::$;\n") +
			"  void play() {\n%s  }\n};\n" +
			"void @() { @Class<int>().play(); }\n"
	default:
		text = "void @() {\n%s}\n"
	}
	return fmt.Sprintf(strings.ReplaceAll(text, "@", name), body)
}
