package sema

// Enumerations ([dcl.enum]).

import (
	"math"
	"math/bits"

	"unplus/grammar"
	"unplus/internal/ast"
	"unplus/internal/types"
)

// enumSpecifier declares, defines or finds an enumeration. It is alone if no declarator follows.
func (c *checker) enumSpecifier(s *ast.EnumSpec, alone bool) *types.Type {
	opaque := alone && (s.Scoped || s.Base != nil)
	if s.Body == nil && !opaque {
		t := c.lookupType(s.Name, false, true)
		if t.Kind != types.Enumeration && !t.IsDependent {
			fail(c.pos(s), "'%s' is not an enumeration", t)
		}
		return t
	}
	c.checkAttributes(s.Attrs)
	var underlying *types.Type
	if s.Base != nil {
		if underlying = c.typeID(s.Base).Unqualified(); !underlying.IsInteger() {
			fail(c.pos(s.Base), "the underlying type '%s' of an enumeration must be an integer type", underlying)
		}
	} else if s.Scoped {
		underlying = types.Basic(types.Int)
	}
	enum := c.declareEnum(s, underlying)
	enum.Align = max(enum.Align, c.alignment(s.Attrs))
	if s.Body != nil {
		if len(enum.Enumerators) > 0 {
			failAbout(enum, c.pos(s), "redefinition of '%s'", enum.Type)
		}
		c.noteDeclared(enum)
		c.enumerators(enum, s)
		c.list(enum)
	} else if c.inTemplate {
		c.enumNodes[enum] = s
		if !s.Scoped { // a scoped one waits until it is looked into ([temp.inst]/3)
			c.completeEnum(enum)
		}
	}
	return enum.Type
}

// completeEnum gives a member enumeration of an instantiated class its definition from outside the class.
func (c *checker) completeEnum(enum *types.Enum) {
	if def := c.outOfLine[c.enumNodes[enum]]; def != nil {
		delete(c.enumNodes, enum)
		c.instantiate(enum, enum.Pos, c.bindDefinition(def, enum), func() { c.enumerators(enum, def.enum) })
		c.list(enum)
	}
}

func (c *checker) declareEnum(s *ast.EnumSpec, underlying *types.Type) *types.Enum {
	home, name, at := c.scope.home(), "", ast.Node(s)
	if s.Name != nil {
		name, at = s.Name.Last.Ident, s.Name.Last
		if isQualified(s.Name) {
			if home = c.resolveQualifier(s.Name, true).scope; home == nil || c.depth > 0 {
				fail(c.pos(s), "the qualifier of '%s' names no class or namespace", c.spelling(s.Name))
			}
		}
		if isQualified(s.Name) {
			home = home.declaring(name)
		}
		for old := home.find(name); old != nil; old = old.next {
			if enum, ok := old.entity.(*types.Enum); ok {
				if enum.Scoped != s.Scoped || enum.Fixed != (underlying != nil) || enum.Fixed && !types.Same(enum.Underlying, underlying) {
					failAbout(enum, c.pos(at), "conflicting declaration of '%s'", name)
				}
				return enum
			}
		}
	}
	enum := &types.Enum{Decl: c.newDecl(name, at), Scoped: s.Scoped, Fixed: underlying != nil, Underlying: underlying}
	enum.Type = &types.Type{Kind: types.Enumeration, Enum: enum}
	c.scopes[enum] = &scope{kind: enumScope, parent: home, owner: enum}
	c.declare(home, enum)
	return enum
}

func enumeratorCursor(s *ast.EnumSpec) *cursor {
	return &cursor{body: s.Body, context: grammar.Context{Kind: grammar.Enumerators}}
}

func (c *checker) enumerators(enum *types.Enum, s *ast.EnumSpec) {
	home := c.scopes[enum].parent
	if c.scope.kind == templateScope {
		c.scopes[enum].parent = c.scope
	}
	at := enumeratorCursor(s)
	negative, large := false, false
	c.inScope(c.scopes[enum], func() {
		for item := c.next(at); item != nil; item = c.next(at) {
			c.withComments(item, at, func() {
				node := item.(*ast.Enumerator)
				ok := c.guard(func() {
					e := c.enumerator(enum, node)
					signed := c.target.Signed(c.openEnumerators[e])
					negative, large = negative || signed && e.Value < 0, large || !signed && e.Value < 0
				})
				if !ok && c.scope.find(node.Ident) == nil {
					c.enter(c.scope, node.Ident, &broken{Decl: c.newDecl(node.Ident, node)})
				}
			})
		}
	})
	c.scopes[enum].parent = home
	for _, e := range enum.Enumerators {
		delete(c.openEnumerators, e)
	}
	if !enum.Fixed {
		if negative && large {
			fail(c.pos(s), "no integer type can hold all values of '%s'", enum.Type)
		}
		enum.Underlying = c.smallestUnderlying(enum, negative, findAttribute(s.Attrs, "packed") != nil)
	}
}

func (c *checker) enumerator(enum *types.Enum, node *ast.Enumerator) *types.Enumerator {
	e := &types.Enumerator{Decl: c.newDecl(node.Ident, node), Enum: enum}
	e.Access = enum.Access
	t := enum.Underlying
	switch n := len(enum.Enumerators); {
	case node.Value != nil:
		e.Init = c.expr(node.Value)
		if enum.Fixed {
			e.Init = c.convertedConstant(e.Init, t)
		} else {
			e.Init = c.integerOperand(e.Init, "an enumerator's value")
			t = typeOf(e.Init).Underlying()
		}
		e.Value = c.intValue(e.Init, "an enumerator's value")
	case n > 0:
		previous := enum.Enumerators[n-1]
		e.Value, t = previous.Value+1, c.openEnumerators[previous]
		if c.target.Wrap(t, e.Value) != e.Value || previous.Value == math.MaxInt64 || e.Value == 0 && !c.target.Signed(t) {
			if enum.Fixed || e.Value == 0 {
				fail(e.Pos, "the value of enumerator '%s' is outside the range of '%s'", e.Name, t)
			}
			t = types.Basic(types.ULongLong)
		}
	case !enum.Fixed:
		t = types.Basic(types.Int)
	}
	c.declare(c.scope, e)
	if !enum.Scoped {
		c.declare(c.scope.parent.home(), e).access = enum.Access
	}
	c.openEnumerators[e] = t
	enum.Enumerators = append(enum.Enumerators, e)
	c.noteDeclared(e)
	return e
}

type enumRange struct {
	width    int64
	negative bool
}

// valueBits returns how many bits the values of an enumeration without a fixed type need, and whether
// some are negative.
func (c *checker) valueBits(enum *types.Enum, signed bool) (width int64, negative bool) {
	if known, ok := c.enumRanges[enum]; ok {
		return known.width, known.negative
	}
	for _, e := range enum.Enumerators {
		v := e.Value
		if signed && v < 0 {
			v, negative = ^v, true
		}
		width = max(width, int64(bits.Len64(uint64(v))))
	}
	if negative {
		width++
	}
	return width, negative
}

// smallestUnderlying chooses as g++ does: unsigned unless a value is negative.
func (c *checker) smallestUnderlying(enum *types.Enum, negative, packed bool) *types.Type {
	width, _ := c.valueBits(enum, negative)
	c.enumRanges[enum] = enumRange{width, negative}
	kinds := []types.Kind{types.SChar, types.Short, types.Int, types.Long, types.LongLong}
	if !packed {
		kinds = kinds[2:]
	}
	for _, k := range kinds {
		if c.target.Bits(types.Basic(k)) >= width {
			if !negative {
				k++
			}
			return types.Basic(k)
		}
	}
	return types.Basic(types.LongLong)
}
