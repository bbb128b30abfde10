// This file reads the node declarations of a package.

package main

import (
	"go/ast"
	"go/parser"
	"go/token"
	"go/types"
	"path/filepath"
	"slices"
	"strings"
)

const outputFile = "tree_gen.go"

// tree describes one package of nodes.
type tree struct {
	root       string   // the type that holds any node
	markers    []string // a struct that embeds one of these is a node
	interfaces []string // the interface types whose values are nodes
	links      []string // the fields, as Node.Field, that refer to nodes without owning them
	variables  []string // the fields that declare a variable, whose Init is a child
	doc        string   // what Inspect leaves out
	dump       bool

	nodes []node
}

type node struct {
	name   string
	fields []field
}

type field struct {
	name string
	elem string // the type, without a leading "[]"
	list bool
}

func trees() map[string]*tree {
	return map[string]*tree{
		"ast": {
			root:       "Node",
			markers:    []string{"Span", "ExprSpan"},
			interfaces: []string{"Node", "Expr", "Stmt"},
			links:      []string{"Body.Items", "DeferredInit.Parsed"},
			doc:        "It does not enter Body.Items or DeferredInit.Parsed.",
			dump:       true,
		},
		"typed": {
			root:       "any",
			markers:    []string{"types.ExprInfo", "types.StmtInfo"},
			interfaces: []string{"Expr", "Stmt"},
			links:      []string{"Sizeof.Operand", "Folded.Source", "Goto.Label", "Switch.Cases"},
			variables:  []string{"Declare.Var", "Let.Var", "Loop.Var", "Handler.Var"},
			doc:        "It enters the Init of a declared variable, but not Sizeof.Operand, Folded.Source, Goto.Label or Switch.Cases.",
		},
	}
}

// eachType visits the type declarations of the package in dir, but for generated ones and those of tests.
func eachType(dir string, visit func(*ast.TypeSpec)) error {
	paths, err := filepath.Glob(filepath.Join(dir, "*.go"))
	if err != nil {
		return err
	}
	for _, path := range paths {
		if filepath.Base(path) == outputFile || strings.HasSuffix(path, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(token.NewFileSet(), path, nil, parser.SkipObjectResolution)
		if err != nil {
			return err
		}
		ast.Inspect(file, func(n ast.Node) bool {
			if spec, ok := n.(*ast.TypeSpec); ok {
				visit(spec)
			}
			return true
		})
	}
	return nil
}

// add records spec if it declares a node.
func (t *tree) add(spec *ast.TypeSpec) {
	s, ok := spec.Type.(*ast.StructType)
	if !ok || slices.Contains(t.markers, spec.Name.Name) {
		return
	}
	n, marked := node{name: spec.Name.Name}, false
	for _, f := range s.Fields.List {
		elem, list := strings.CutPrefix(types.ExprString(f.Type), "[]")
		marked = marked || len(f.Names) == 0 && slices.Contains(t.markers, elem)
		for _, name := range f.Names {
			if !slices.Contains(t.links, n.name+"."+name.Name) {
				n.fields = append(n.fields, field{name: name.Name, elem: elem, list: list})
			}
		}
	}
	if marked {
		t.nodes = append(t.nodes, n)
	}
}

// isChild reports whether f holds nodes.
func (t *tree) isChild(f field) bool {
	return slices.Contains(t.interfaces, f.elem) ||
		slices.ContainsFunc(t.nodes, func(n node) bool { return f.elem == "*"+n.name })
}
