// This file prints a tree on one line, for tests and debugging.

package ast

import (
	"fmt"
	"strings"

	"unplus/internal/token"
)

//go:generate go run unplus/internal/treegen

// Dump describes n as "Type(Field=value ...)", leaving out what is not set. Names, literals and unparsed
// ranges appear as their text, and a node that merely wraps another appears as that.
func Dump(unit *token.Unit, n Node) string {
	d := dumper{unit: unit}
	d.node(n)
	return strings.ReplaceAll(d.String(), "( ", "(")
}

type dumper struct {
	strings.Builder
	unit *token.Unit
}

func (d *dumper) node(n Node) {
	switch n := n.(type) {
	case *Name:
		d.name(n)
	case *NameExpr:
		d.name(n.Name)
	case *NamePart:
		d.part(n)
	case *Literal:
		d.text(n.Span)
	case *Body, *DeferredInit:
		d.WriteByte('`')
		d.text(n.Range())
		d.WriteByte('`')
	case *TemplateArg:
		d.argument(n)
	case *TypeID:
		d.WriteString("Type(")
		d.fields(n.Spec)
		d.fields(n.Decl)
		d.WriteByte(')')
	default:
		d.WriteString(strings.TrimPrefix(fmt.Sprintf("%T(", n), "*ast."))
		d.fields(n)
		d.WriteByte(')')
	}
}

func (d *dumper) text(s Span) {
	for i := s.Begin; i < s.End; i++ {
		d.writeIf(i > s.Begin && d.isWord(i-1) && d.isWord(i), " ")
		d.WriteString(d.unit.Tokens[i].Text)
	}
}

func (d *dumper) isWord(i int32) bool {
	k := d.unit.Tokens[i].Kind
	return k <= token.String || k.IsKeyword()
}

func (d *dumper) writeIf(set bool, text string) {
	if set {
		d.WriteString(text)
	}
}

func (d *dumper) name(n *Name) {
	d.writeIf(n.Typename, "typename ")
	d.writeIf(n.Global, "::")
	for _, p := range n.Qualifier {
		d.part(p)
		d.WriteString("::")
	}
	if n.Last != nil {
		d.part(n.Last)
	}
}

func (d *dumper) part(p *NamePart) {
	d.writeIf(p.Template, "template ")
	d.writeIf(p.Kind == DestructorPart, "~")
	switch {
	case p.Type != nil:
		d.WriteString("operator ")
		d.node(p.Type)
	case p.Splice != nil:
		d.WriteString("[:")
		d.node(p.Splice)
		d.WriteString(":]")
	case p.Decltype != nil:
		d.WriteString("decltype(")
		d.node(p.Decltype)
		d.WriteByte(')')
	default:
		d.WriteString(p.Ident)
	}
	d.writeIf(p.HasArgs, "<")
	for i, a := range p.Args {
		d.writeIf(i > 0, ", ")
		d.argument(a)
	}
	d.writeIf(p.HasArgs, ">")
}

func (d *dumper) argument(a *TemplateArg) {
	if a.Type != nil {
		d.node(a.Type)
	} else {
		d.node(a.Expr)
	}
	d.writeIf(a.Expand, "...")
}

func dumpValue[T comparable](d *dumper, field string, v T) {
	var zero T
	switch {
	case v == zero || field == "OpAt":
	case any(v) == true:
		d.WriteString(" " + field)
	default:
		fmt.Fprintf(d, " %s=%v", field, v)
	}
}

func dumpValueList[T any](d *dumper, field string, list []T) {
	if len(list) > 0 {
		fmt.Fprintf(d, " %s=%v", field, list)
	}
}

func dumpChild[T interface {
	comparable
	Node
}](d *dumper, field string, n T) {
	var zero T
	if n != zero {
		d.WriteString(" " + field + "=")
		d.node(n)
	}
}

func dumpChildList[T Node](d *dumper, field string, list []T) {
	if len(list) == 0 {
		return
	}
	d.WriteString(" " + field + "=[")
	for i, n := range list {
		d.writeIf(i > 0, " ")
		d.node(n)
	}
	d.WriteByte(']')
}

func (k OpKind) String() string {
	return [...]string{"pointer", "lvalue", "rvalue", "member", "array", "function"}[k]
}

func (k InitKind) String() string { return [...]string{"copy", "paren", "brace"}[k] }

func (s Specifiers) String() string {
	var set []string
	for i, name := range strings.Fields("const volatile static extern mutable register thread_local typedef " +
		"inline virtual explicit friend constexpr consteval constinit") {
		if s&(1<<i) != 0 {
			set = append(set, name)
		}
	}
	return strings.Join(set, "+")
}
