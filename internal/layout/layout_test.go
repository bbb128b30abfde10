package layout

// Overriders, vtables, the textbook style and the limits, on small hierarchies.

import (
	"fmt"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/types"
)

func newClass(name string) *types.Class {
	c := &types.Class{Complete: true}
	c.Name, c.Parent, c.Type = name, &types.Namespace{}, &types.Type{Kind: types.Record, Class: c}
	return c
}

// derive returns a class with one int.
func derive(name string, virtual bool, bases ...*types.Class) *types.Class {
	c := newClass(name)
	for _, b := range bases {
		c.Bases = append(c.Bases, &types.Base{Class: b, Derived: c, Virtual: virtual})
	}
	c.Fields = []*types.Field{{Decl: types.Decl{Name: "n", Parent: c}, Type: types.Basic(types.Int)}}
	return c
}

func addVirtual(c *types.Class) *types.Func {
	f := &types.Func{Kind: types.Method, Virtual: true, Type: types.FunctionOf(&types.Signature{Result: types.Basic(types.Void)})}
	f.Name, f.Parent, c.Virtuals = "f", c, append(c.Virtuals, f)
	return f
}

func diamond() (top, left, right, bottom *types.Class) {
	top = derive("Top", false)
	left, right = derive("Left", true, top), derive("Right", true, top)
	return top, left, right, derive("Bottom", false, left, right)
}

func TestStylesDifferInTailPadding(t *testing.T) {
	_, left, _, bottom := diamond()
	for style, want := range map[Style][2]int64{Itanium: {16, 40}, Textbook: {24, 48}} {
		m := New(types.LP64(), style)
		assert.Equal(t, want, [2]int64{m.Sizeof(left.Type), m.Sizeof(bottom.Type)})
	}
}

func TestDominanceHidesAPureFunction(t *testing.T) {
	top, left, right, bottom := diamond()
	addVirtual(top).Pure = true
	overrider := addVirtual(left)
	m := New(types.LP64(), Itanium)
	pure, err := m.CheckOverriders(right)
	require.Nil(t, err)
	assert.Equal(t, top.Virtuals, pure)
	pure, err = m.CheckOverriders(bottom)
	require.Nil(t, err)
	assert.Empty(t, pure)
	assert.Same(t, overrider, m.Object(bottom).VirtualBase(top).FinalOverrider(top.Virtuals[0]).Func)
}

func TestCompetingOverridersAreNamed(t *testing.T) {
	top, left, right, bottom := diamond()
	addVirtual(top)
	addVirtual(left)
	addVirtual(right)
	_, err := New(types.LP64(), Itanium).CheckOverriders(bottom)
	require.NotNil(t, err)
	assert.Equal(t, "no unique final overrider for 'void Top::f()' in 'Bottom'", err.Message)
	require.Len(t, err.Notes, 2)
	assert.Equal(t, "'void Right::f()' overrides it on the path Bottom -> Right", err.Notes[1].Message)
}

func TestConstructionVtableIgnoresTheSibling(t *testing.T) {
	top, left, _, bottom := diamond()
	own := addVirtual(top)
	addVirtual(left)
	o := New(types.LP64(), Itanium).Object(bottom)
	tables := o.Root().Bases[1].Vtables()
	require.Len(t, tables, 2)
	assert.Equal(t, []Entry{{own, o.VirtualBase(top), Overrider{own, o.VirtualBase(top)}}}, tables[1].Entries)

	var order []string
	for _, s := range o.ConstructionOrder() {
		order = append(order, s.Class.Name)
	}
	assert.Equal(t, []string{"Top", "Left", "Right", "Bottom"}, order)
}

func stackDiamonds(n int, virtual bool) *types.Class {
	c := derive("Top", false)
	addVirtual(c)
	for i := range n {
		c = derive(fmt.Sprint("Bottom", i), false, derive("Left", virtual, c), derive("Right", virtual, c))
	}
	return c
}

func TestStackedDiamonds(t *testing.T) {
	m := New(types.LP64(), Itanium)
	shared := stackDiamonds(60, true)
	_, err := m.CheckOverriders(shared)
	require.Nil(t, err)
	assert.Len(t, m.Object(shared).Root().Vtables(), 121)

	_, err = m.CheckOverriders(stackDiamonds(60, false))
	require.NotNil(t, err)
	assert.True(t, err.Fatal)
}
