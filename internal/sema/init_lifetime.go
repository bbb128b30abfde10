package sema

// The extension of temporaries' lifetimes ([class.temporary]).

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// extendTemporaries makes the temporaries that the initializer e binds to references live as long as v
// ([class.temporary]/6). If bound, e itself is bound to a reference.
func extendTemporaries(e typed.Expr, v *types.Var, bound bool) {
	switch e := e.(type) {
	case *typed.Materialize:
		if bound {
			e.ExtendedBy = v
			extendTemporaries(e.Init, v, false)
		}
	case *typed.Convert:
		if bound && categoryOf(e.X) != types.PRValue && e.Kind != typed.Load || e.Kind == typed.NoOp && e.Type.Kind == types.Record {
			extendTemporaries(e.X, v, bound)
		}
	case *typed.Member:
		if bound && !e.Field.Type.IsRef() {
			extendTemporaries(e.X, v, true)
		}
	case *typed.MemberDeref:
		extendTemporaries(e.X, v, bound)
	case *typed.Index:
		if array, ok := e.X.(*typed.Convert); ok && bound && array.Kind == typed.ArrayToPointer {
			extendTemporaries(array.X, v, true)
		}
	case *typed.Comma:
		extendTemporaries(e.Y, v, bound)
	case *typed.Conditional:
		extendTemporaries(e.Then, v, bound)
		extendTemporaries(e.Else, v, bound)
	case *typed.Aggregate:
		if !e.Parenthesized { // [class.temporary]/6
			extendInAggregate(e, v)
		}
	}
}

func extendInAggregate(e *typed.Aggregate, v *types.Var) {
	for _, base := range e.Bases {
		extendTemporaries(base, v, false)
	}
	for i, elem := range e.Elems {
		if array, ok := elem.(*typed.Convert); ok && array.Kind == typed.ArrayToPointer && initializerListElem(e.Type) != nil {
			extendTemporaries(array.X, v, true)
		} else {
			extendTemporaries(elem, v, e.Type.Kind == types.Record && e.Type.Class.Fields[i].Type.IsRef())
		}
	}
}
