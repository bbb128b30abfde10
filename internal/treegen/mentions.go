// This file writes package link's walk over all that a program mentions, from the structs of types and typed.

package main

import (
	"fmt"
	"go/ast"
	"go/token"
	"go/types"
	"maps"
	"path/filepath"
	"slices"

	"github.com/dave/jennifer/jen"
)

// sharedStructs are reached by many paths, so the walk enters each only once.
var sharedStructs = []string{"types.Type", "types.Signature", "types.Term"}

// skippedFields are left to hand-written code, since a map has no order.
var skippedFields = []string{"typed.Program.Used", "typed.Program.Support"}

// declared is a type as it is written in a package.
type declared struct {
	pkg  string
	expr ast.Expr
}

// mentions holds the exported type declarations of the two packages, under names such as "types.Func".
type mentions struct {
	decls map[string]declared
	leads map[string]bool // the structs from which an entity can be reached
	err   error
}

func mentionsFile(internal string) (*jen.File, error) {
	m := &mentions{decls: map[string]declared{}, leads: map[string]bool{}}
	for _, pkg := range []string{"types", "typed"} {
		err := eachType(filepath.Join(internal, pkg), func(spec *ast.TypeSpec) {
			if spec.Name.IsExported() {
				m.decls[pkg+"."+spec.Name.Name] = declared{pkg, spec.Type}
			}
		})
		if err != nil {
			return nil, err
		}
	}
	m.findLeads()
	f := newFile("link")
	f.ImportName("unplus/internal/types", "types")
	f.ImportName("unplus/internal/typed", "typed")
	f.Comment("fields walks the fields of the struct that n points to, in their order.")
	f.Func().Params(jen.Id("w").Op("*").Id("walker")).Id("fields").Params(jen.Id("n").Any()).Block(
		jen.Switch(jen.Id("n").Op(":=").Id("n").Assert(jen.Type())).BlockFunc(m.writeCases),
	)
	return f, m.err
}

func (m *mentions) findLeads() {
	for changed := true; changed; {
		changed = false
		for name := range m.decls {
			if !m.leads[name] && len(m.walkFields(name)) > 0 {
				m.leads[name] = true
				changed = true
			}
		}
	}
}

func (m *mentions) writeCases(g *jen.Group) {
	for _, name := range slices.Sorted(maps.Keys(m.leads)) {
		pkg := m.decls[name].pkg
		g.Case(jen.Op("*").Qual("unplus/internal/"+pkg, name[len(pkg)+1:])).Block(m.walkFields(name)...)
	}
}

// fieldsOf returns the fields of the type called name, if that is a struct.
func (m *mentions) fieldsOf(name string) []*ast.Field {
	if s, ok := m.decls[name].expr.(*ast.StructType); ok {
		return s.Fields.List
	}
	return nil
}

func (m *mentions) walkFields(name string) (body []jen.Code) {
	for _, f := range m.fieldsOf(name) {
		for _, field := range namesOf(f) {
			if !token.IsExported(field) || slices.Contains(skippedFields, name+"."+field) {
				continue
			}
			if code := m.walk(jen.Id("n").Dot(field), declared{m.decls[name].pkg, f.Type}); code != nil {
				body = append(body, code)
			}
		}
	}
	return body
}

func namesOf(f *ast.Field) (names []string) {
	for _, name := range f.Names {
		names = append(names, name.Name)
	}
	if names != nil {
		return names
	}
	embedded := f.Type
	if pointer, ok := embedded.(*ast.StarExpr); ok {
		embedded = pointer.X
	}
	if qualified, ok := embedded.(*ast.SelectorExpr); ok {
		embedded = qualified.Sel
	}
	return []string{types.ExprString(embedded)}
}

// name returns the qualified name of a named type.
func (t declared) name() string {
	if ident, ok := t.expr.(*ast.Ident); ok {
		return t.pkg + "." + ident.Name
	}
	return types.ExprString(t.expr)
}

// walk returns the statement that walks the variable slot of type t, or nil if it can hold no entity.
func (m *mentions) walk(slot *jen.Statement, t declared) jen.Code {
	switch expr := t.expr.(type) {
	case *ast.StarExpr:
		return m.walkPointer(slot, declared{t.pkg, expr.X}.name())
	case *ast.ArrayType:
		if _, nested := expr.Elt.(*ast.ArrayType); nested {
			break
		}
		each := m.walk(slot.Clone().Index(jen.Id("i")), declared{t.pkg, expr.Elt})
		if each == nil {
			return nil
		}
		return jen.For(jen.Id("i").Op(":=").Range().Add(slot)).Block(each)
	case *ast.Ident, *ast.SelectorExpr:
		return m.walkNamed(slot, t.name())
	case *ast.FuncType:
		return nil
	}
	m.err = fmt.Errorf("link cannot walk a field of type %s in package %s", types.ExprString(t.expr), t.pkg)
	return nil
}

func (m *mentions) walkNamed(slot *jen.Statement, name string) jen.Code {
	decl, ours := m.decls[name]
	switch {
	case !ours:
		return nil
	case name == "types.Entity":
		return callWalker("mention", slot)
	case name == "types.Expr" || name == "types.Stmt":
		return jen.Id("w").Dot("node").Call(slot)
	case m.leads[name]:
		return jen.Id("w").Dot("fields").Call(jen.Op("&").Add(slot))
	case m.fieldsOf(name) != nil:
		return nil
	default:
		return m.walk(slot, decl)
	}
}

func (m *mentions) walkPointer(slot *jen.Statement, name string) jen.Code {
	switch {
	case m.isEntity(name):
		return callWalker("mention", slot)
	case name == "types.Base":
		return jen.Id("w").Dot("base").Call(jen.Op("&").Add(slot))
	case slices.Contains(sharedStructs, name):
		return jen.Id("once").Call(jen.Id("w"), slot)
	case m.leads[name]:
		return jen.If(slot.Clone().Op("!=").Nil()).Block(jen.Id("w").Dot("node").Call(slot))
	default:
		return nil
	}
}

func callWalker(generic string, slot *jen.Statement) jen.Code {
	return jen.Id(generic).Call(jen.Id("w"), jen.Op("&").Add(slot))
}

func (m *mentions) isEntity(name string) bool {
	return slices.ContainsFunc(m.fieldsOf(name), func(f *ast.Field) bool {
		return len(f.Names) == 0 && types.ExprString(f.Type) == "Decl"
	})
}
