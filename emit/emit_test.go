package emit

import (
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"

	"unplus/internal/ctree"
)

func name(s string) *ctree.Symbol { return &ctree.Symbol{Name: s} }

func text(items ...ctree.Stmt) string { return string(File(&ctree.File{Items: items})) }

func TestParentheses(t *testing.T) {
	a, b, c := name("a"), name("b"), name("c")
	op := ctree.Op
	minus := func(x ctree.Expr) ctree.Expr { return &ctree.Unary{Op: "-", X: x} }
	for want, x := range map[string]ctree.Expr{
		"a + b * c":         op(a, "+", op(b, "*", c)),
		"(a + b) * c":       op(op(a, "+", b), "*", c),
		"a - b - c":         op(op(a, "-", b), "-", c),
		"a - (b - c)":       op(a, "-", op(b, "-", c)),
		"a = b = c":         op(a, "=", op(b, "=", c)),
		"a || (b && c)":     op(a, "||", op(b, "&&", c)),
		"a << (b + c)":      op(a, "<<", op(b, "+", c)),
		"a | (b & c)":       op(a, "|", op(b, "&", c)),
		"a | b << c":        op(a, "|", op(b, "<<", c)),
		"(a < b) == c":      op(op(a, "<", b), "==", c),
		"(!a) == b":         op(&ctree.Unary{Op: "!", X: a}, "==", b),
		"-(-a)":             minus(minus(a)),
		"-(-1)":             minus(ctree.Int(-1)),
		"a((b, c))":         ctree.CallOf(a, op(b, ",", c)),
		"a->x":              ctree.Arrow(a, "x"),
		"a.x":               ctree.Arrow(ctree.Addr(a), "x"),
		"(*a)[b]":           &ctree.Index{X: ctree.Deref(a), Index: b},
		"((int *)a)->x":     ctree.Arrow(ctree.CastTo(ctree.PointerTo(ctree.Basic("int")), a), "x"),
		"&(int){0}":         ctree.Addr(ctree.CastTo(ctree.Basic("int"), &ctree.Init{})),
		"a ? b : (c = a)":   &ctree.Conditional{Cond: a, Then: b, Else: op(c, "=", a)},
		"sizeof(int[3])":    ctree.Sizeof(ctree.ArrayOf(ctree.Basic("int"), ctree.Int(3))),
		"(char *const)NULL": ctree.CastTo(ctree.PointerTo(ctree.Basic("char")).WithQuals(ctree.Const), ctree.Null()),
	} {
		assert.Equal(t, want+";\n", text(ctree.Do(x)))
	}
}

func TestDeclarators(t *testing.T) {
	integer := ctree.Basic("int")
	row := ctree.ArrayOf(integer, ctree.Int(3))
	handler := ctree.PointerTo(ctree.FunctionOf(ctree.Basic("void"), ctree.Param{Type: integer}))
	for want, typ := range map[string]*ctree.Type{
		"const int *const x":   ctree.PointerTo(integer.WithQuals(ctree.Const)).WithQuals(ctree.Const),
		"int *x[3]":            ctree.ArrayOf(ctree.PointerTo(integer), ctree.Int(3)),
		"int (*x)[3]":          ctree.PointerTo(row),
		"void (*x[])(int)":     ctree.ArrayOf(handler, nil),
		"void (*x(void))(int)": ctree.FunctionOf(handler),
	} {
		assert.Equal(t, want+";\n", text(&ctree.Var{Type: typ, Sym: name("x")}))
	}
}

func TestCommentsStayComments(t *testing.T) {
	for comment, want := range map[*ctree.Comment]string{
		ctree.Note("a */ b /* c"):                "/* a * / b / * c */",
		{User: true, Text: `// C:\`}:             `// C:\ .`,
		{User: true, Text: "// what??/"}:         "// what?? /",
		{User: true, Text: "// a\\\nb"}:          "// a\n//b",
		{User: true, Text: "// a\rb"}:            "// a b",
		{User: true, Text: "/* a *??/\n/ b */"}:  "/* a *?? /\n   / b */",
		{User: true, Text: "/**\n\t * a\n\t */"}: "/**\n * a\n */",
	} {
		assert.Equal(t, want+"\nx;\n", text(comment, ctree.Do(name("x"))))
	}
}

func TestStatements(t *testing.T) {
	a := name("a")
	bare := func(s ctree.Stmt) *ctree.Block { return &ctree.Block{Stmts: []ctree.Stmt{s}, Bare: true} }
	body := &ctree.Block{Stmts: []ctree.Stmt{
		ctree.Blank(),
		&ctree.If{Cond: ctree.Op(a, "=", a), Then: bare(&ctree.Return{})},
		&ctree.If{Cond: a, Then: bare(&ctree.If{Cond: a, Then: bare(ctree.Do(a))}), Else: bare(ctree.Do(a))},
		ctree.Blank(), ctree.Blank(),
		&ctree.Label{Sym: name("again")},
		&ctree.Var{Type: ctree.Basic("int"), Sym: name("i")},
		&ctree.Var{Type: ctree.PointerTo(ctree.Basic("int")), Sym: name("p"), Joined: true},
		ctree.Remark("two"),
		&ctree.Label{Sym: name("end")},
	}}
	assert.Equal(t, `void f(void) {
    if ((a = a)) return;
    if (a) {
        if (a) a;
    } else {
        a;
    }

again:;
    int i, *p; /* two */
end:;
}
`, text(&ctree.Func{Sym: name("f"), Type: ctree.FunctionOf(ctree.Basic("void")), Body: body}))
}

func TestLongLinesWrap(t *testing.T) {
	var args []ctree.Expr
	for range 40 {
		args = append(args, ctree.CallOf(name("inner"), name("left"), name("right")))
	}
	got := text(ctree.Do(ctree.CallOf(name("outer"), args...)))
	for line := range strings.Lines(got) {
		assert.LessOrEqual(t, len(line), lineWidth+1)
		assert.Regexp(t, `\)[,;]\n$`, line, "a line ends between the outermost arguments")
	}
	assert.Equal(t, 40, strings.Count(got, "inner(left, right)"))
}
