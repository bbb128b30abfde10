package sema

// Variable-length arrays, which g++ takes from C. Only automatic variables can be declared with them.

import (
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// variableLength makes t an array of as many elements as e says, now.
func (c *checker) variableLength(t *types.Type, e typed.Expr, bounds *boundsSink) {
	pos := posOf(e)
	if bounds == nil {
		refuse(pos, "a variable-length array, other than as the type of a local variable")
	}
	c.pedantic(pos, "ISO C++ forbids variable-length arrays")
	v := c.generatedVariable(bounds.name+"_count", c.promotedType(e, typeOf(e)).Qualified(types.Const), e)
	c.declareLocal(v, true, bounds.out)
	t.Len, t.LenExpr = types.Variable, load(varRef(v, pos))
}

// boundsSink receives the variables that hold the bounds of the array being declared.
type boundsSink struct {
	name string
	out  *statements
}

// checkFixedLength refuses a use of the type t that needs a type which can be named.
func checkFixedLength(t *types.Type, pos source.Pos, use string) {
	if t.HasVariableLength() {
		refuse(pos, "a variable-length array in %s", use)
	}
}

// lengthOf returns the number of elements of an array type.
func (c *checker) lengthOf(t *types.Type, pos source.Pos) typed.Expr {
	if t.Len == types.Variable {
		return t.LenExpr
	}
	return intLit(c.ptrDiffType(), t.Len, pos)
}

// variableSize returns sizeof(t).
func (c *checker) variableSize(t *types.Type, pos source.Pos) typed.Expr {
	if !t.HasVariableLength() || t.Kind != types.Array {
		return &typed.Sizeof{ExprInfo: prvalue(c.sizeType(), pos), Of: t, Value: c.layout.Sizeof(t)}
	}
	return c.arithmetic(token.Star, c.lengthOf(t, pos), c.variableSize(t.Elem, pos), pos)
}
