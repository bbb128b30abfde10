package sema

// Narrowing conversions ([dcl.init.list]/7).

import (
	"math/big"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// checkNarrowing fails if the last step from written to converted narrows ([dcl.init.list]/7).
func (c *checker) checkNarrowing(converted, written typed.Expr) {
	if temp, ok := converted.(*typed.Materialize); ok {
		converted = temp.Init
	}
	step, ok := converted.(*typed.Convert)
	if !ok || c.opts.MayNarrow && !c.substituting() || converted == written || step.Kind != typed.Arithmetic && step.Kind != typed.ToBool {
		return
	}
	if _, isList := written.(*initList); !isList && c.narrows(step.X, step.Type) {
		fail(posOf(written), "narrowing conversion from '%s' to '%s'", typeOf(step.X), step.Type)
	}
}

func (c *checker) narrows(e typed.Expr, to *types.Type) bool {
	from := typeOf(e)
	switch {
	case !isNumber(from) || from.IsFloating() && !to.IsFloating():
		return from.Kind != types.NullPtr
	case from.IsFloating() && to.Kind >= from.Kind:
		return false
	case !from.IsFloating() && !to.IsFloating():
		width, signed := c.target.Bits(from), c.target.Signed(from)
		if from.Kind == types.Enumeration && !from.Enum.Fixed {
			width, signed = c.valueBits(from.Enum, signed)
		}
		if isLoad(e) {
			if field := bitFieldOf(e.(*typed.Convert).X); field != nil {
				width = min(width, field.Width)
			}
		}
		if bits, toSigned := c.target.Bits(to), c.target.Signed(to); signed == toSigned && bits >= width || toSigned && bits > width {
			return false
		}
	}
	switch value := c.eval.TryFold(e).(type) {
	case *typed.IntLit:
		return !c.holds(to, value)
	case *typed.FloatLit:
		return value.Value != nil && !value.Value.IsInf() && overflowsFloat(value.Value, to)
	case *typed.Zero:
		return false
	}
	return true
}

// holds reports whether the type t can represent the value of lit exactly.
func (c *checker) holds(t *types.Type, lit *typed.IntLit) bool {
	v, signed := lit.Value, c.target.Signed(lit.Type)
	if !t.IsFloating() {
		return c.target.Wrap(t, v) == v && (v >= 0 || signed == c.target.Signed(t))
	}
	exact := new(big.Float).SetUint64(uint64(v))
	if signed {
		exact.SetInt64(v)
	}
	_, single := exact.Float32()
	_, double := exact.Float64()
	return t.Kind == types.LongDouble || t.Kind == types.Double && double == big.Exact || single == big.Exact
}

func overflowsFloat(v *big.Float, to *types.Type) bool {
	f, _ := v.Float64()
	if to.Kind == types.Float {
		single, _ := v.Float32()
		f = float64(single)
	}
	return new(big.Float).SetFloat64(f).IsInf()
}
