// This file checks the structural key against Same and SameArgs.

package types

import (
	"strconv"
	"testing"

	"github.com/stretchr/testify/assert"
)

func classNamed(name string, id int) *Type {
	c := &Class{Decl: Decl{Name: name, ID: id}}
	c.Type = &Type{Kind: Record, Class: c}
	return c.Type
}

func sampleTypes() []*Type {
	integer, class := Basic(Int), classNamed("A", 1)
	all := []*Type{integer, Basic(Long), class, classNamed("A", 11), {Kind: Int, Alias: &Typedef{Type: integer}}}
	for range 2 {
		for _, t := range all[len(all)/2:] {
			all = append(all, t.Qualified(Const), PointerTo(t), ArrayOf(t, 1), ArrayOf(t, 11), MemberPointerTo(class, t))
		}
	}
	all = append(all, samplePatterns()...)
	for _, sig := range []Signature{
		{}, {Variadic: true}, {Noexcept: true}, {Quals: Const}, {Ref: RefRValue},
		{Params: []*Type{integer}}, {Params: []*Type{integer, integer}}, {Params: []*Type{class}},
	} {
		sig.Result = integer
		all = append(all, FunctionOf(&sig))
	}
	return all
}

func samplePatterns() []*Type {
	param := func(p TemplateParam) *Type {
		return &Type{Kind: Parameter, IsDependent: true, Pattern: &Pattern{Param: &p}}
	}
	first, renamed, second := param(TemplateParam{Name: "T"}), param(TemplateParam{Name: "U"}), param(TemplateParam{Index: 1})
	all := []*Type{first, renamed, second, param(TemplateParam{Depth: 1}), param(TemplateParam{Pack: true}), ExpansionOf(first)}
	var terms Terms
	box := &Template{Decl: Decl{ID: 5}}
	for _, p := range []*Type{first, renamed, second} {
		args := []Arg{{Type: p}}
		all = append(all,
			terms.Type(Term{Op: MemberTerm, Name: "type", Operands: args}),
			terms.Type(Term{Op: MemberTerm, Name: "size", Operands: args}),
			terms.Type(Term{Op: TemplateTerm, Entity: box, Operands: args}),
			terms.Type(Term{Op: UniqueTerm, Index: len(all)}),
			&Type{Kind: Specialization, IsDependent: true, Pattern: &Pattern{Template: box, Args: args}},
			&Type{Kind: Array, IsDependent: true, Elem: Basic(Int), Pattern: &Pattern{Bound: p}},
		)
	}
	return all
}

func TestKeysAreEqualExactlyForTheSameTypes(t *testing.T) {
	all := sampleTypes()
	for _, a := range all {
		for _, b := range all {
			assert.Equal(t, Same(a, b), Key(a) == Key(b), "%s and %s", a, b)
		}
	}
}

func TestKeysAreEqualExactlyForTheSameArguments(t *testing.T) {
	integer := Arg{Type: Basic(Int)}
	pack := func(args ...Arg) Arg { return Arg{Kind: PackArg, Pack: args} }
	value := func(k Kind, key string) Arg { return Arg{Kind: ValueArg, Type: Basic(k), Key: key} }
	template := func(id int) Arg { return Arg{Kind: TemplateArg, Template: &Template{Decl: Decl{ID: id}}} }
	lists := [][]Arg{
		nil, {integer}, {integer, integer}, {pack()}, {pack(integer)}, {pack(integer), pack()}, {pack(), pack(integer)},
		{value(Int, "1")}, {value(Int, "2")}, {value(Long, "1")}, {template(1)}, {template(2)},
	}
	for i, a := range lists {
		for j, b := range lists {
			assert.Equal(t, i == j, ArgsKey(a) == ArgsKey(b), "lists %d and %d", i, j)
		}
	}
}

func TestAnIdentityMakesKeysAgreeAcrossUnits(t *testing.T) {
	keyIn := func(classID, variableID int, variable string) string {
		byName := Identity{
			Entity:   func(e Entity) string { return e.Declared().Name },
			Numbered: func(id int) string { return map[int]string{variableID: variable}[id] },
		}
		address := Arg{Kind: ValueArg, Type: PointerTo(classNamed("A", classID)), Key: "&#" + strconv.Itoa(variableID) + "[1]"}
		return byName.ArgsKey([]Arg{address})
	}
	assert.Equal(t, keyIn(1, 2, "x"), keyIn(30, 40, "x"))
	assert.NotEqual(t, keyIn(1, 2, "x"), keyIn(1, 2, "y"))
}
