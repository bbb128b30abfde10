package sema

import (
	"go/ast"
	"go/parser"
	"go/token"
	"path/filepath"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// TestEnvironmentChangesOnlyThroughHelpers fails for a method of the checker that assigns to a part of the
// environment, which nothing would put back.
func TestEnvironmentChangesOnlyThroughHelpers(t *testing.T) {
	parts := []string{"environment"}
	for _, field := range reflect.VisibleFields(reflect.TypeFor[environment]()) {
		parts = append(parts, field.Name)
	}
	names, err := filepath.Glob("*.go")
	require.NoError(t, err)
	files := token.NewFileSet()
	var changers []string
	for _, name := range names {
		if strings.HasSuffix(name, "_test.go") {
			continue
		}
		file, err := parser.ParseFile(files, name, nil, 0)
		require.NoError(t, err)
		if slices.ContainsFunc(file.Decls, func(d ast.Decl) bool { return assignsToChecker(d, parts) }) {
			changers = append(changers, name)
		}
	}
	assert.Equal(t, []string{"environment.go"}, changers)
}

func assignsToChecker(d ast.Decl, parts []string) bool {
	f, ok := d.(*ast.FuncDecl)
	if !ok {
		return false
	}
	holders := []string{"c"}
	if f.Recv != nil && len(f.Recv.List[0].Names) > 0 && embedsChecker(f.Recv.List[0].Type) {
		holders = append(holders, f.Recv.List[0].Names[0].Name)
	}
	assigns := false
	note := func(target ast.Expr) {
		if field, ok := target.(*ast.SelectorExpr); ok && slices.Contains(parts, field.Sel.Name) {
			holder, ok := field.X.(*ast.Ident)
			assigns = assigns || ok && slices.Contains(holders, holder.Name)
		}
	}
	ast.Inspect(f, func(n ast.Node) bool {
		switch n := n.(type) {
		case *ast.AssignStmt:
			for _, target := range n.Lhs {
				note(target)
			}
		case *ast.IncDecStmt:
			note(n.X)
		}
		return true
	})
	return assigns
}

func embedsChecker(receiver ast.Expr) bool {
	if pointer, ok := receiver.(*ast.StarExpr); ok {
		receiver = pointer.X
	}
	name, ok := receiver.(*ast.Ident)
	return ok && slices.Contains([]string{"resolver", "resolution", "deducer", "binder", "substitution", "rebinding", "metaCall"}, name.Name)
}
