// This file proposes names for the program's types and variables, and the stems that other names begin with.

package naming

import (
	"cmp"
	"strings"

	"unplus/internal/types"
)

// Type proposes the name of a class, an enumeration or a typedef.
func (n *Names) Type(e types.Entity) Proposal { return named(e, n.stem(e)) }

// Enumerator proposes the name of e.
func (n *Names) Enumerator(e *types.Enumerator) Proposal { return named(e, n.stem(e)) }

// Var proposes the name of a variable with static or thread storage.
func (n *Names) Var(v *types.Var) Proposal {
	p := named(v, n.stem(v))
	if v.ExternC && !v.Internal {
		return Exact(v.Name)
	}
	return p
}

// stem returns the name of e that the names of its members and helpers begin with.
func (n *Names) stem(e types.Entity) string {
	if stem, ok := n.stems[e]; ok {
		return stem
	}
	var stem string
	switch e := e.(type) {
	case *types.Func:
		stem = n.funcName(e, Complete)
	case *types.Class, *types.Enum, *types.Typedef:
		stem = n.typeNames.Add(n.unreserved(n.prefix(outsideLambdas(e)) + n.word(e)))
	default:
		stem = n.unreserved(n.prefix(e.Declared().Parent) + n.word(e))
	}
	n.stems[e] = stem
	return stem
}

// outsideLambdas returns the scope of e or, if that is the body of a lambda, the function around that.
func outsideLambdas(e types.Entity) types.Entity {
	parent := e.Declared().Parent
	if f, ok := parent.(*types.Func); ok && isLambda(f) {
		return outsideLambdas(f.Class())
	}
	return parent
}

func isLambda(f *types.Func) bool { return f.Class() != nil && f.Class().Closure != nil }

// prefix returns what the names of scope's members begin with.
func (n *Names) prefix(scope types.Entity) string {
	switch s := scope.(type) {
	case nil:
		return ""
	case *types.Namespace:
		switch {
		case s.Plays(types.RoleRuntime):
			return "cxx_"
		case s.Name == "" || s.Inline || s.Library && plain(&s.Decl) != s.Name:
			return n.prefix(s.Parent)
		case s.Name == "std":
			return "std_"
		}
		if n.standsOut(s) {
			return s.Name + "__"
		}
		return n.prefix(s.Parent) + s.Name + "__"
	case *types.Enum:
		if !s.Scoped {
			return n.prefix(s.Parent)
		}
	}
	return n.stem(scope) + "__"
}

// standsOut reports whether the name of the user's namespace s is enough without those around it.
func (n *Names) standsOut(s *types.Namespace) bool {
	if s.Library || s.Parent.Declared().Parent == nil || n.options.ExportsAll {
		return false
	}
	if n.namespaces == nil {
		n.namespaces = map[string]types.Entity{}
		for _, e := range n.program.Decls {
			for scope := e.Declared().Parent; scope != nil; scope = scope.Declared().Parent {
				name := scope.Declared().Name
				if known, seen := n.namespaces[name]; !seen {
					n.namespaces[name] = scope
				} else if known != scope {
					n.namespaces[name] = nil
				}
			}
		}
	}
	return n.namespaces[s.Name] == types.Entity(s)
}

// plain returns the name of an entity without the underscores that keep the library's out of the user's way.
func plain(d *types.Decl) string {
	if name := strings.TrimLeft(d.Name, "_"); d.Library && name != "" && (name[0] < '0' || name[0] > '9') {
		return name
	}
	return d.Name
}

// word returns e's name without its scope.
func (n *Names) word(e types.Entity) string {
	d := e.Declared()
	if d.Template == nil {
		return cmp.Or(plain(d), unnamedWord(e))
	}
	name, args := abbreviate(d)
	return joinWords(joinWords(name, "_", n.argWords(args)), "__", engineWord(e))
}

// NamesItself reports whether the class or enumeration of a has a's name in the C anyway, as in "typedef struct X X".
func (n *Names) NamesItself(a *types.Typedef) bool {
	var e types.Entity
	switch t := a.Type; {
	case t.Quals != 0:
		return false
	case t.Kind == types.Record:
		e = t.Class
	case t.Kind == types.Enumeration:
		e = t.Enum
	default:
		return false
	}
	return e.Declared().Parent == a.Parent && n.word(e) == a.Name
}

// NameClosure proposes to call the class of a lambda after the variable that holds it.
func (n *Names) NameClosure(c *types.Class, name string) {
	if _, named := n.stems[c]; !named {
		n.stems[c] = n.typeNames.Add(n.unreserved(n.prefix(outsideLambdas(c)) + name))
	}
}

func unnamedWord(e types.Entity) string {
	switch e := e.(type) {
	case *types.Class:
		if e.Closure != nil {
			return "lambda"
		}
		if e.TypedefName != "" {
			return e.TypedefName
		}
		if e.IsUnion() {
			return "unnamed_union"
		}
		return "unnamed_struct"
	case *types.Enum:
		if e.TypedefName != "" {
			return e.TypedefName
		}
	}
	return "unnamed"
}

// ShortName returns the stem of a type without its namespaces.
func (n *Names) ShortName(e types.Entity) string {
	if word := engineWord(e); word != "" {
		return word
	}
	scope := e.Declared().Parent
	for scope != nil {
		if _, ok := scope.(*types.Namespace); ok {
			break
		}
		scope = scope.Declared().Parent
	}
	short := strings.TrimPrefix(n.stem(e), n.prefix(scope))
	return strings.ReplaceAll(short, "__", "_")
}
