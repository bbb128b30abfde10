// This file decides under which names a declaration is filed.

package main

import (
	"fmt"

	"unplus/internal/ast"
	"unplus/internal/token"
)

// namespace is a namespace of the library, with the names that have been declared in it so far.
type namespace struct {
	path    string
	parent  *namespace
	inner   map[string]*namespace
	inlines []*namespace
	isAlias map[string]bool // by name
}

func newNamespace(path string, parent *namespace) *namespace {
	return &namespace{path: path, parent: parent, inner: map[string]*namespace{}, isAlias: map[string]bool{}}
}

func (n *namespace) open(name string, inline bool) *namespace {
	if n.inner[name] == nil {
		path := n.path + "::" + name
		if n.parent == nil {
			path = "::" + name
		}
		n.inner[name] = newNamespace(path, n)
		if inline {
			n.inlines = append(n.inlines, n.inner[name])
		}
	}
	return n.inner[name]
}

// holder returns n, or the inline namespace in it, that has a name. It is nil if there is none.
func (n *namespace) holder(name string) *namespace {
	if _, declared := n.isAlias[name]; declared || n.inner[name] != nil {
		return n
	}
	for _, inline := range n.inlines {
		if holder := inline.holder(name); holder != nil {
			return holder
		}
	}
	return nil
}

// key is a name in a namespace.
type key struct {
	in   *namespace
	name string
}

func (n *namespace) declare(name string, alias bool) key {
	n.isAlias[name] = n.isAlias[name] || alias
	return key{n, name}
}

// keyOf returns what a declarator or class name is filed under: a specialization or a template's member under
// the template, and any other member under token.MembersOf its outermost class.
func (n *namespace) keyOf(name *ast.Name, alias bool) (key, error) {
	if len(name.Qualifier) == 0 && !name.Last.HasArgs && !name.Global {
		return n.declare(name.Last.Ident, alias), nil
	}
	parts := append(name.Qualifier[:len(name.Qualifier):len(name.Qualifier)], name.Last)
	for n.parent != nil && (name.Global || n.holder(parts[0].Ident) == nil) {
		n = n.parent
	}
	for i, part := range parts {
		holder := n.holder(part.Ident)
		switch {
		case holder == nil:
			return key{}, fmt.Errorf("'%s' is not declared in %s itself", part.Ident, n.path)
		case holder.isAlias[part.Ident]:
			return key{}, fmt.Errorf("'%s' is an alias, so a program that names only the class would miss this", part.Ident)
		case holder.inner[part.Ident] == nil && i < len(parts)-1 && !part.HasArgs:
			return key{holder, token.MembersOf(part.Ident)}, nil
		case holder.inner[part.Ident] == nil:
			return key{holder, part.Ident}, nil
		}
		n = holder.inner[part.Ident]
	}
	return key{}, fmt.Errorf("'%s' is a namespace", name.Last.Ident)
}

// keysOf returns all that a declaration in n is filed under. With none, it must be read at the #include.
func (n *namespace) keysOf(item ast.Node) ([]key, error) {
	switch d := item.(type) {
	case *ast.SimpleDecl:
		return n.keysOfSimple(d)
	case *ast.LinkageDecl:
		return n.keysOf(d.Decl)
	case *ast.AliasDecl:
		return []key{n.declare(d.Name.Ident, true)}, nil
	case *ast.ConceptDecl:
		return []key{n.declare(d.Name.Ident, false)}, nil
	case *ast.NamespaceAlias:
		return []key{n.declare(d.Ident, true)}, nil
	case *ast.UsingDecl:
		if d.Enum {
			return nil, nil
		}
		var keys []key
		for _, name := range d.Names {
			keys = append(keys, n.declare(name.Last.Ident, true))
		}
		return keys, nil
	default:
		return nil, nil
	}
}

func (n *namespace) keysOfSimple(d *ast.SimpleDecl) ([]key, error) {
	if d.Spec == nil {
		return nil, nil
	}
	var keys []key
	var tag *ast.Name
	switch s := d.Spec.Type.(type) {
	case *ast.ClassSpec:
		if s.Name == nil && len(d.Decls) == 0 { // an anonymous union
			return nil, nil
		}
		tag = s.Name
	case *ast.EnumSpec:
		tag = s.Name
		if s.Body != nil && !s.Scoped {
			for _, item := range s.Body.Items {
				keys = append(keys, n.declare(item.(*ast.Enumerator).Ident, false))
			}
		}
	}
	if tag != nil {
		k, err := n.keyOf(tag, false)
		if err != nil {
			return nil, err
		}
		keys = append(keys, k)
	}
	for _, id := range d.Decls {
		if id.Decl.Name == nil { // a structured binding
			return nil, nil
		}
		k, err := n.keyOf(id.Decl.Name, d.Spec.Flags&ast.Typedef != 0)
		if err != nil {
			return nil, err
		}
		keys = append(keys, k)
	}
	return keys, nil
}
