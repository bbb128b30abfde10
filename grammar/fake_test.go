// This file stands in for sema: it walks every item of a program and remembers names by their last part.

package grammar_test

import (
	"fmt"
	"strings"
	"testing"
	"testing/fstest"

	"github.com/stretchr/testify/require"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/preprocess"
	"unplus/internal/source"
	"unplus/internal/token"
)

type fake struct {
	files  source.Set
	unit   *token.Unit
	parser *grammar.Parser
	kinds  map[string]ast.NameKind
	asked  []string
	onAsk  func()
}

// newFake knows the types T, U and S, the values a to d, f, n and p, the namespace ns, the class templates V and
// M, the value template g and the concept C. Every member of D is unknown, and so is one that needs the
// item's own declarations. The member x of any object is a value.
func newFake(tb testing.TB, text string) *fake {
	tb.Helper()
	f := &fake{kinds: map[string]ast.NameKind{}}
	for kind, idents := range map[ast.NameKind]string{
		ast.TypeName: "T U S D", ast.ValueName: "a b c d f n p", ast.NamespaceName: "ns",
		ast.TypeTemplateName: "V M", ast.ValueTemplateName: "g", ast.ConceptName: "C",
	} {
		for ident := range strings.FieldsSeq(idents) {
			f.kinds[ident] = kind
		}
	}
	unit, diags := preprocess.Run(&f.files, "test.cpp", text, preprocess.Options{Library: fstest.MapFS{}})
	require.NotNil(tb, unit, "%v", diags)
	f.unit, f.parser = unit, grammar.New(unit, f)
	f.parser.AllowReflection()
	return f
}

func (f *fake) Classify(n *ast.Name, q grammar.Query) ast.NameKind {
	if f.asked != nil {
		text := ast.Dump(f.unit, n)
		if q.Within != nil {
			text += " within " + ast.Dump(f.unit, q.Within)
		}
		f.asked = append(f.asked, text)
	}
	if f.onAsk != nil {
		f.onAsk()
	}
	if q.Around != nil && (q.Around.Object == nil || n.Last.Ident == "x") {
		return ast.ValueName
	}
	if len(n.Qualifier) > 0 && n.Qualifier[0].Ident == "D" {
		return ast.UnknownName
	}
	return f.kinds[n.Last.Ident]
}

func (f *fake) whole() ast.Span { return ast.Span{End: int32(len(f.unit.Tokens) - 1)} }

func (f *fake) describe(d *diag.Diagnostic) string {
	return fmt.Sprintf("%d: %s", f.files.Position(d.Pos).Line, d.Message)
}

// dump describes the items of the unit, or the first error.
func (f *fake) dump(ctx grammar.Context) string {
	var items []string
	for s := f.whole(); s.Begin < s.End; {
		n, err := f.parser.Item(s.Begin, s.End, ctx)
		if err != nil {
			return f.describe(err)
		}
		items, s.Begin = append(items, ast.Dump(f.unit, n)), n.Range().End
	}
	return strings.Join(items, " ")
}

// walk parses the items in s and all that they defer, and shows each node to visit.
func (f *fake) walk(s ast.Span, ctx grammar.Context, visit func(ast.Node)) *diag.Diagnostic {
	for templated := false; s.Begin < s.End; {
		item, err := f.parser.Item(s.Begin, s.End, ctx)
		if err != nil {
			return err
		}
		ast.Inspect(item, func(n ast.Node) bool {
			visit(n)
			f.declare(n, templated)
			if err == nil {
				err = f.enter(n, visit)
			}
			return true
		})
		if err != nil {
			return err
		}
		_, templated = item.(*ast.TemplateHead)
		s.Begin = item.Range().End
	}
	return nil
}

func (f *fake) enter(n ast.Node, visit func(ast.Node)) *diag.Diagnostic {
	var body *ast.Body
	var ctx grammar.Context
	switch n := n.(type) {
	case *ast.Block:
		body, ctx.Kind = n.Body, grammar.Statements
	case *ast.FunctionBody:
		body, ctx.Kind = n.Inits, grammar.MemberInits
	case *ast.EnumSpec:
		body, ctx.Kind = n.Body, grammar.Enumerators
	case *ast.NamespaceDecl:
		body = n.Body
	case *ast.LinkageDecl:
		body = n.Body
	case *ast.ClassSpec:
		body, ctx.Kind = n.Body, grammar.Members
		if n.Name != nil {
			ctx.Class = n.Name.Last.Ident
		}
	case *ast.DeferredInit:
		_, err := f.parser.Initializer(n.Span)
		return err
	}
	if body == nil {
		return nil
	}
	return f.walk(body.Span, ctx, visit)
}

func (f *fake) declare(n ast.Node, templated bool) {
	typeKind, valueKind := ast.TypeName, ast.ValueName
	if templated {
		typeKind, valueKind = ast.TypeTemplateName, ast.ValueTemplateName
	}
	switch n := n.(type) {
	case *ast.ClassSpec:
		f.set(n.Name, typeKind)
	case *ast.EnumSpec:
		f.set(n.Name, ast.TypeName)
	case *ast.AliasDecl:
		f.kinds[n.Name.Ident] = typeKind
	case *ast.ConceptDecl:
		f.kinds[n.Name.Ident] = ast.ConceptName
	case *ast.Enumerator:
		f.kinds[n.Ident] = ast.ValueName
	case *ast.Param:
		f.set(n.Decl.Name, ast.ValueName)
	case *ast.TemplateParam:
		f.kinds[n.Ident] = ast.TypeName
		if n.Head != nil {
			f.kinds[n.Ident] = ast.TypeTemplateName
		}
	case *ast.SimpleDecl:
		for _, d := range n.Decls {
			if n.Spec.Flags&ast.Typedef != 0 {
				f.set(d.Decl.Name, ast.TypeName)
			} else if n.Spec.Type != nil || n.Spec.Keywords != nil {
				f.set(d.Decl.Name, valueKind)
			}
		}
	}
}

func (f *fake) set(n *ast.Name, kind ast.NameKind) {
	if n != nil && !n.Last.HasArgs && len(n.Qualifier) == 0 {
		f.kinds[n.Last.Ident] = kind
	}
}
