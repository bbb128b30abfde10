package sema

// __PRETTY_FUNCTION__, in g++'s spelling.

import (
	"strings"

	"unplus/internal/source"
	"unplus/internal/types"
)

var gnuIntegerNames = map[types.Kind]string{
	types.Short: "short int", types.UShort: "short unsigned int", types.Long: "long int", types.ULong: "long unsigned int",
	types.LongLong: "long long int", types.ULongLong: "long long unsigned int",
}

// prettyName spells f as g++ does. It refuses the functions whose spelling it cannot promise.
func (c *checker) prettyName(f *types.Func, pos source.Pos) string {
	if isInstantiated(f) || isLocal(f) {
		refuse(pos, "__PRETTY_FUNCTION__ in a template, lambda or local class")
	}
	var words []string
	switch {
	case f.Kind == types.StaticMethod:
		words = append(words, "static")
	case f.Virtual:
		words = append(words, "virtual")
	}
	if f.Constexpr {
		words = append(words, "constexpr")
	}
	sig := f.Type.Sig
	if f.Kind < types.Conversion {
		words = append(words, prettyType(sig.Result, pos))
	}
	var params []string
	for _, p := range sig.Params {
		params = append(params, prettyType(p, pos))
	}
	if sig.Variadic {
		params = append(params, "...")
	}
	words = append(words, types.QualifiedName(f)+"("+strings.Join(params, ", ")+")")
	if sig.Quals != 0 {
		words = append(words, sig.Quals.String())
	}
	if sig.Ref != types.NoRef {
		words = append(words, strings.Repeat("&", int(sig.Ref)))
	}
	return strings.Join(words, " ")
}

func prettyType(t *types.Type, pos source.Pos) string {
	name := gnuIntegerNames[t.Kind]
	switch {
	case t.Alias != nil:
		name = types.QualifiedName(t.Alias)
	case t.Kind == types.Pointer:
		return strings.TrimSpace(prettyType(t.Elem, pos) + "* " + t.Quals.String())
	case t.IsRef():
		return prettyType(t.Elem, pos) + strings.Repeat("&", int(t.Kind-types.Pointer))
	case t.Elem != nil || t.Kind == types.Function || t.Kind == types.Record && isInstantiated(t.Class):
		refuse(pos, "__PRETTY_FUNCTION__ in a function whose type mentions '%s'", t)
	case name == "":
		name = t.Unqualified().String()
	}
	return strings.TrimSpace(t.Quals.String() + " " + name)
}
