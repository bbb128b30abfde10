package sema

// Return statements ([stmt.return]), implicit moves and the deduction of return types.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) returnStmt(s *ast.ReturnStmt) typed.Stmt {
	stmt, f := &typed.Return{StmtInfo: c.at(s)}, c.fn
	var e typed.Expr
	if s.X != nil {
		e = c.expr(s.X)
	}
	if f.placeholder != nil {
		if f.discarded {
			return stmt
		}
		c.deduceResult(e, s.X, stmt.Pos)
	}
	switch result := f.Type.Sig.Result; {
	case e == nil && result.Kind != types.Void:
		fail(stmt.Pos, "a return statement without a value, in a function that returns '%s'", result)
	case e == nil:
	case f.Kind >= types.Constructor:
		fail(posOf(e), "a constructor or destructor cannot return a value")
	case result.Kind == types.Void:
		if stmt.X = c.resolved(e); typeOf(stmt.X).Kind != types.Void {
			fail(posOf(e), "a return statement with a value, in a function that returns 'void'")
		}
	default:
		stmt.X = c.returnedValue(result, e)
	}
	return stmt
}

// returnedValue initializes the result, moving from a local variable if it can ([class.copy.elision]).
func (c *checker) returnedValue(result *types.Type, e typed.Expr) typed.Expr {
	v := c.movableVariable(e)
	if v != nil && !result.IsRef() && (result.Kind == types.Record || typeOf(e).Kind == types.Record) {
		e = c.preferMove(result, e)
	}
	if v == nil || v.IsParam || v.Type.Kind != types.Record || v.Type.Class != result.Class || result.Class.TrivialForCalls ||
		v.Align != 0 || !c.fn.top.declares(v) {
		v = nil // g++ builds only a variable of the outermost block in place
	}
	if !c.fn.discarded {
		c.fn.returned = append(c.fn.returned, v)
	}
	c.checkDestructible(result, posOf(e))
	return c.copyInit(result, e)
}

func (s *scope) declares(v *types.Var) bool {
	e := s.find(v.Name)
	return e != nil && e.entity == types.Entity(v)
}

// movableVariable returns the variable that e names if that is implicitly movable, else nil.
func (c *checker) movableVariable(e typed.Expr) *types.Var {
	ref, ok := e.(*typed.VarRef)
	if !ok || c.fn == nil || ref.Var.Storage != types.Automatic || ref.Type.Quals&types.Volatile != 0 || ref.Var.Generated ||
		ref.Var.Type.Kind == types.LValueRef || ref.Var.Type.IsRef() && c.opts.Std < 20 {
		return nil
	}
	return ref.Var
}

// preferMove returns the lvalue e as an xvalue, if a t can be initialized from that.
func (c *checker) preferMove(t *types.Type, e typed.Expr) typed.Expr {
	moved := asXValue(e)
	if t.Kind == types.Record && c.related(t, typeOf(e)) {
		if c.constructorCandidates(t, []typed.Expr{moved}, candidateForm{noExplicit: true}, posOf(e)).best() == nil {
			return e
		}
	} else if !c.implicit(moved, t, 0).viable() {
		return e
	}
	return moved
}

// deduceResult deduces the return type from the operand e of a return statement, which may be nil.
func (c *checker) deduceResult(e typed.Expr, written ast.Expr, pos source.Pos) {
	f := c.fn
	t := types.Basic(types.Void)
	switch _, isList := e.(*initList); {
	case isList:
		fail(pos, "cannot deduce a return type from a braced list")
	case e != nil && typeOf(e).Kind != types.Void:
		var deduced *types.Type
		deduced, t = c.deducePlaceholder(f.placeholder, e, written, pos)
		c.checkPlaceholderConstraint(f.first.decl.spec, deduced, pos)
	case f.placeholder.Elem != nil:
		fail(pos, "cannot deduce '%s' from 'void'", f.placeholder)
	}
	if f.deduced && !types.Same(t, f.Type.Sig.Result) {
		fail(pos, "inconsistent deduction of the return type: '%s' and then '%s'", f.Type.Sig.Result, t)
	}
	checkFixedLength(t, pos, "a return type")
	f.deduced = true
	f.setResult(t)
}

func (info *funcInfo) setResult(t *types.Type) {
	sig := *info.Type.Sig
	sig.Result = t
	info.Type = types.FunctionOf(&sig)
}
