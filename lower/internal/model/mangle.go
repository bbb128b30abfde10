package model

// This file spells types as g++'s type_info::name does (Itanium C++ ABI, 5.1).

import (
	"slices"
	"strconv"
	"strings"

	"unplus/internal/typed"
	"unplus/internal/types"
)

type mangler struct {
	model *Model
	out   *strings.Builder
	seen  []any // the candidates for substitution: entities, and the keys of other types
}

func (m *Model) mangle(t *types.Type) string {
	var b strings.Builder
	(&mangler{model: m, out: &b}).typ(t)
	return b.String()
}

func (g *mangler) write(parts ...string) {
	for _, part := range parts {
		g.out.WriteString(part)
	}
}

func (g *mangler) sourceName(name string) { g.write(strconv.Itoa(len(name)), name) }

// substitute writes the reference to an earlier occurrence of key, if there is one.
func (g *mangler) substitute(key any) bool {
	switch i := slices.Index(g.seen, key); i {
	case -1:
		return false
	case 0:
		g.write("S_")
	default:
		g.write("S", strings.ToUpper(strconv.FormatInt(int64(i-1), 36)), "_")
	}
	return true
}

func basicCode(k types.Kind) string {
	return strings.Fields("v b c a h Du Ds Di w s t i j l m x y f d e Dn A1_13__va_list_tag")[k]
}

func (g *mangler) typ(t *types.Type) {
	switch {
	case t.Quals != 0 && t.Kind != types.Array:
	case t.Kind <= types.VaList:
		g.write(basicCode(t.Kind))
		return
	case t.Kind == types.Record:
		g.typeName(t.Class)
		return
	case t.Kind == types.Enumeration:
		g.typeName(t.Enum)
		return
	}
	if key := types.Key(t); !g.substitute(key) {
		g.compound(t)
		g.seen = append(g.seen, key)
	}
}

func qualsCode(q types.Quals) string { return [...]string{"", "K", "V", "VK"}[q] }

func refCode(r types.RefQual) string { return [...]string{"", "R", "O"}[r] }

func (g *mangler) compound(t *types.Type) {
	switch {
	case t.Kind == types.Array:
		g.write("A")
		if t.Len != types.Unbounded {
			g.write(strconv.FormatInt(t.Len, 10))
		}
		g.write("_")
		g.typ(t.Elem)
	case t.Quals != 0:
		g.write(qualsCode(t.Quals))
		g.typ(t.Unqualified())
	case t.Kind == types.Function:
		g.function(t.Sig)
	case t.Kind == types.MemberPointer:
		g.write("M")
		g.typ(t.Owner)
		if t.Elem.Kind == types.Function { // a member function's type is like no other, but takes a number
			g.function(t.Elem.Sig)
			g.seen = append(g.seen, t)
		} else {
			g.typ(t.Elem)
		}
	default:
		g.write([...]string{"P", "R", "O"}[t.Kind-types.Pointer])
		g.typ(t.Elem)
	}
}

func (g *mangler) function(sig *types.Signature) {
	g.write(qualsCode(sig.Quals))
	if sig.Noexcept {
		g.write("Do")
	}
	g.write("F")
	g.typ(sig.Result)
	g.params(sig)
	g.write(refCode(sig.Ref), "E")
}

func (g *mangler) params(sig *types.Signature) {
	for _, p := range sig.Params {
		g.typ(p)
	}
	if sig.Variadic {
		g.write("z")
	} else if len(sig.Params) == 0 {
		g.write("v")
	}
}

func (g *mangler) typeName(e types.Entity) {
	if !g.abbreviated(e) && !g.substitute(e) {
		g.name(e, "")
		g.seen = append(g.seen, e)
	}
}

// scopeOf returns the namespace, class or function around e; nil for the global namespace.
func scopeOf(e types.Entity) types.Entity {
	parent := e.Declared().Parent
	if ns, ok := parent.(*types.Namespace); ok && ns.Parent == nil {
		return nil
	}
	return parent
}

func isStd(e types.Entity) bool {
	ns, ok := e.(*types.Namespace)
	return ok && ns.Name == "std" && scopeOf(ns) == nil
}

// inCxx11 reports whether libstdc++ has e in its inline namespace std::__cxx11.
func inCxx11(e types.Entity) bool {
	return isStd(scopeOf(e)) && slices.Contains([]string{
		"basic_string", "basic_stringbuf", "basic_stringstream", "basic_istringstream", "basic_ostringstream", "list",
	}, e.Declared().Name)
}

// abbreviated writes the short form that the ABI has for a stream of char.
func (g *mangler) abbreviated(e types.Entity) bool {
	d := e.Declared()
	i := slices.Index([]string{"basic_istream", "basic_ostream", "basic_iostream"}, d.Name)
	if i < 0 || !isStd(scopeOf(e)) || len(d.Args) == 0 || d.Args[0].Type.Kind != types.Char {
		return false
	}
	g.write([...]string{"Si", "So", "Sd"}[i])
	return true
}

// name writes e with its scopes. A member function has the qualifiers quals.
func (g *mangler) name(e types.Entity, quals string) {
	outermost := e
	for scope := scopeOf(e); scope != nil; outermost, scope = scope, scopeOf(scope) {
		if f, local := scope.(*types.Func); local {
			g.write("Z")
			g.encoding(f)
			g.write("E")
			defer g.discriminator(outermost)
			break
		}
	}
	scope := scopeOf(e)
	if _, local := scope.(*types.Func); local || scope == nil && g.holder(e) == nil || isStd(scope) && !inCxx11(e) {
		g.component(e)
		return
	}
	g.write("N", quals)
	g.component(e)
	g.write("E")
}

// component writes e after the scopes around it, up to a function.
func (g *mangler) component(e types.Entity) {
	d := e.Declared()
	switch {
	case d.Template == nil:
		g.prefix(e)
		g.unqualified(e)
		return
	case d.Name == "allocator" && isStd(scopeOf(e)):
		g.write("Sa")
	case !g.substitute(d.Template):
		g.prefix(e)
		g.unqualified(e)
		g.seen = append(g.seen, d.Template)
	}
	g.write("I")
	g.args(d.Args)
	g.write("E")
}

// holder returns the variable at namespace scope whose initializer has the lambda e, or nil.
func (g *mangler) holder(e types.Entity) *types.Var {
	c, ok := e.(*types.Class)
	if !ok || c.Closure == nil {
		return nil
	}
	if _, inNamespace := c.Parent.(*types.Namespace); !inNamespace {
		return nil
	}
	isClosure := func(x typed.Expr) bool { return x.Info().Type.Class == c }
	for _, v := range g.model.program.Globals {
		if v.Parent == c.Parent && v.ID < c.ID && typed.Contains(v.Init, isClosure) {
			return v
		}
	}
	return nil
}

func (g *mangler) prefix(e types.Entity) {
	if v := g.holder(e); v != nil {
		g.component(v)
		g.write("M")
		return
	}
	scope := scopeOf(e)
	switch _, local := scope.(*types.Func); {
	case scope == nil || local:
	case inCxx11(e):
		if !g.substitute("std::__cxx11") {
			g.write("St7__cxx11")
			g.seen = append(g.seen, "std::__cxx11")
		}
	case isStd(scope):
		g.write("St")
	case !g.abbreviated(scope) && !g.substitute(scope):
		g.component(scope)
		g.seen = append(g.seen, scope)
	}
}

func (g *mangler) unqualified(e types.Entity) {
	name := e.Declared().Name
	switch e := e.(type) {
	case *types.Func:
		g.funcName(e)
	case *types.Namespace:
		if name == "" {
			name = "_GLOBAL__N_1"
		}
		g.sourceName(name)
	case *types.Class:
		if name == "" && e.TypedefName == "" || e.Closure != nil {
			g.unnamedClass(e)
		} else {
			g.sourceName(name + e.TypedefName)
		}
	case *types.Enum:
		if name+e.TypedefName == "" {
			g.write("Ut_")
		} else {
			g.sourceName(name + e.TypedefName)
		}
	case *types.Var:
		g.linkage(e, e.Internal)
		g.sourceName(name)
	default:
		g.sourceName(name)
	}
}

// earlier counts the classes of e's scope that come before it and pass the test.
func (g *mangler) earlier(e types.Entity, test func(*types.Class) bool) int {
	d := e.Declared()
	n := 0
	for _, other := range g.model.layout.Defined() {
		if other.Parent == d.Parent && other.ID < d.ID && test(other) {
			n++
		}
	}
	return n
}

func (g *mangler) unnamedClass(c *types.Class) {
	if c.Closure != nil {
		g.write("Ul")
		g.lambdaParams(c.Closure)
		g.write("E")
	} else {
		g.write("Ut")
	}
	holder := g.holder(c)
	n := g.earlier(c, func(other *types.Class) bool {
		return other.Name+other.TypedefName == "" && (other.Closure != nil) == (c.Closure != nil) && g.holder(other) == holder
	})
	if n > 0 {
		g.write(strconv.Itoa(n - 1))
	}
	g.write("_")
}

// lambdaParams writes the parameters of a lambda. Those of a generic one count as its template parameters.
func (g *mangler) lambdaParams(sig *types.Signature) {
	if !slices.ContainsFunc(sig.Params, func(p *types.Type) bool { return p.IsDependent }) {
		g.params(sig)
		return
	}
	generic := 0
	for _, p := range sig.Params {
		if !p.IsDependent {
			g.typ(p)
			continue
		}
		if p.IsRef() {
			g.write([...]string{"R", "O"}[p.Kind-types.LValueRef], qualsCode(p.Elem.Quals))
		}
		if g.write("T"); generic > 0 {
			g.write(strconv.Itoa(generic - 1))
		}
		g.write("_")
		generic++
	}
}

// discriminator tells apart the local classes and enumerations of one name in one function.
func (g *mangler) discriminator(e types.Entity) {
	d := e.Declared()
	if d.Name == "" {
		return
	}
	n := g.earlier(e, func(other *types.Class) bool { return other.Name == d.Name })
	for _, other := range g.model.program.Decls {
		if enum, ok := other.(*types.Enum); ok && enum.Parent == d.Parent && enum.ID < d.ID && enum.Name == d.Name {
			n++
		}
	}
	switch {
	case n > 10:
		g.write("__", strconv.Itoa(n-1), "_")
	case n > 0:
		g.write("_", strconv.Itoa(n-1))
	}
}

func (g *mangler) encoding(f *types.Func) {
	sig := f.Type.Sig
	if f == g.model.program.Main || f.ExternC {
		g.sourceName(f.Name)
		return
	}
	g.name(f, qualsCode(sig.Quals)+refCode(sig.Ref))
	if f.Template != nil && f.Kind <= types.Method {
		g.typ(sig.Result)
	}
	g.params(sig)
}

func (g *mangler) funcName(f *types.Func) {
	const operators = " () cl [] ix + pl - mi * ml / dv % rm = aS == eq != ne < lt > gt <= le >= ge << ls >> rs" +
		" += pL -= mI *= mL /= dV ++ pp -- mm ! nt -> pt && aa || oo & an | or ^ eo ~ co , cm <=> ss "
	_, code, isOperator := strings.Cut(operators, " "+strings.TrimPrefix(f.Name, "operator")+" ")
	switch {
	case f.Kind == types.Constructor:
		g.write("C4")
	case f.Kind == types.Destructor:
		g.write("D4")
	case f.Kind == types.Conversion:
		g.write("cv")
		g.typ(f.Type.Sig.Result)
	case isOperator && strings.HasPrefix(f.Name, "operator"):
		g.write(code[:2])
	default:
		g.linkage(f, f.Internal)
		g.sourceName(f.Name)
	}
}

// linkage marks a name with internal linkage, unless an unnamed namespace says so already.
func (g *mangler) linkage(e types.Entity, internal bool) {
	if ns, ok := e.Declared().Parent.(*types.Namespace); ok && internal && (ns.Name != "" || ns.Parent == nil) {
		g.write("L")
	}
}

func (g *mangler) args(args []types.Arg) {
	for _, a := range args {
		switch a.Kind {
		case types.TypeArg:
			g.typ(a.Type)
		case types.PackArg:
			g.write("J")
			g.args(a.Pack)
			g.write("E")
		case types.TemplateArg:
			if !g.substitute(a.Template) {
				g.name(a.Template, "")
				g.seen = append(g.seen, a.Template)
			}
		case types.ValueArg:
			g.valueArg(a.Type, a.Value)
		}
	}
}
