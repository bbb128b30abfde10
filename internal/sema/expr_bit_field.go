package sema

// The values of bit-fields. C, like C++, promotes a narrow one to int, and gcc computes with a wide one in its
// own width. Where C++ takes the declared type instead, the value is cast to it.

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// fullWidth keeps the value of a bit-field from being promoted by its width ([conv.prom]/5).
func fullWidth(e typed.Expr) typed.Expr {
	if !isLoad(e) || bitFieldOf(e.(*typed.Convert).X) == nil || !typeOf(e).IsInteger() || typeOf(e).Kind <= types.Int {
		return e
	}
	return castToOwnType(e)
}

func castToOwnType(e typed.Expr) typed.Expr {
	cast := convertValue(typed.Arithmetic, typeOf(e), e)
	cast.Written = true
	return cast
}

// changesWideBitField reports whether e assigns to, or steps, a bit-field that is wider than int.
func (c *checker) changesWideBitField(e typed.Expr) bool {
	var f *types.Field
	switch e := e.(type) {
	case *typed.Assign:
		f = bitFieldOf(e.X)
	case *typed.IncDec:
		f = bitFieldOf(e.X)
	case *typed.Comma:
		return c.changesWideBitField(e.Y)
	}
	return f != nil && f.Width > c.target.Bits(types.Basic(types.Int))
}

// bitFieldOf returns the bit-field that the glvalue e designates, or nil.
func bitFieldOf(e typed.Expr) *types.Field {
	switch e := e.(type) {
	case *typed.Member:
		if e.Field.IsBitField {
			return e.Field
		}
	case *typed.Assign:
		return bitFieldOf(e.X)
	case *typed.IncDec:
		if !e.Postfix {
			return bitFieldOf(e.X)
		}
	case *typed.Comma:
		return bitFieldOf(e.Y)
	case *typed.Conditional:
		if f := bitFieldOf(e.Then); f != nil {
			return f
		}
		return bitFieldOf(e.Else)
	}
	return nil
}
