// This file writes the walk and the dump of a tree.

package main

import (
	"slices"

	"github.com/dave/jennifer/jen"
)

func (t *tree) writeInspect(f *jen.File) {
	f.Comment("Inspect calls visit for n and, if that returns true, inspects each child of n that is not nil.")
	f.Comment(t.doc)
	f.Func().Id("Inspect").Params(
		jen.Id("n").Id(t.root), jen.Id("visit").Func().Params(jen.Id(t.root)).Bool(),
	).Block(
		jen.If(jen.Id("n").Op("==").Nil().Op("||").Op("!").Id("visit").Call(jen.Id("n"))).Block(jen.Return()),
		t.typeSwitch(t.inspectChildren),
	)
}

func (t *tree) inspectChildren(n node) []jen.Code {
	inspect := func(x jen.Code) jen.Code { return jen.Id("Inspect").Call(x, jen.Id("visit")) }
	var body []jen.Code
	for _, f := range n.fields {
		switch {
		case slices.Contains(t.variables, n.name+"."+f.name):
			body = append(body, ifSet(f, inspect(f.value().Dot("Init"))))
		case !t.isChild(f):
		case f.list:
			body = append(body, jen.For(jen.List(jen.Id("_"), jen.Id("c")).Op(":=").Range().Add(f.value())).Block(inspect(jen.Id("c"))))
		default:
			body = append(body, ifSet(f, inspect(f.value())))
		}
	}
	return body
}

func (t *tree) writeDump(f *jen.File) {
	f.Comment("fields writes the fields of n that are set.")
	f.Func().Params(jen.Id("d").Op("*").Id("dumper")).Id("fields").Params(jen.Id("n").Id(t.root)).Block(t.typeSwitch(t.dumpFields))
}

func (t *tree) dumpFields(n node) []jen.Code {
	var body []jen.Code
	for _, f := range n.fields {
		helper := "dumpValue"
		if t.isChild(f) {
			helper = "dumpChild"
		}
		if f.list {
			helper += "List"
		}
		body = append(body, jen.Id(helper).Call(jen.Id("d"), jen.Lit(f.name), f.value()))
	}
	return body
}

// typeSwitch switches on the type of n, with a case for each node that has a body.
func (t *tree) typeSwitch(body func(node) []jen.Code) jen.Code {
	return jen.Switch(jen.Id("n").Op(":=").Id("n").Assert(jen.Type())).BlockFunc(func(g *jen.Group) {
		for _, n := range t.nodes {
			if code := body(n); len(code) > 0 {
				g.Case(jen.Op("*").Id(n.name)).Block(code...)
			}
		}
	})
}

func (f field) value() *jen.Statement { return jen.Id("n").Dot(f.name) }

func ifSet(f field, then jen.Code) jen.Code { return jen.If(f.value().Op("!=").Nil()).Block(then) }
