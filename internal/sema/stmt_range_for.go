package sema

// The range-based for statement, rewritten as [stmt.ranged] says.

import (
	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

func (c *checker) rangeFor(s *ast.RangeForStmt, out *statements) {
	if s.Expansion {
		c.expansionStmt(s, out)
		return
	}
	if s.Init != nil {
		c.statement(s.Init, out)
	}
	auto, at := &types.Type{Kind: types.Auto}, c.siteOf(s.Over)
	over := c.expr(s.Over)
	result := &typed.RangeFor{StmtInfo: c.at(s)}
	if _, named := over.(*typed.VarRef); !named {
		v := c.deducedVariable("range", types.RValueRefTo(auto), over)
		holder := &statements{}
		c.declareLocal(v, true, holder)
		result.Range = firstDeclare(holder)
		result.KeepsTemporaries = c.opts.Std >= 23 // [class.temporary]/7
		over = varRef(v, at.pos)
	}
	first, last := c.rangeBounds(over, at.pos)
	begin, end := c.deducedVariable("it", auto, first), c.deducedVariable("end", auto, last)
	header := &statements{}
	c.declareLocal(begin, true, header)
	header.joined = types.Same(begin.Type, end.Type)
	c.declareLocal(end, true, header)
	loop := &typed.Loop{
		StmtInfo: c.at(s), Init: header.list,
		Cond: c.condition(c.binaryOp(token.NotEqual, varRef(begin, at.pos), varRef(end, at.pos), at)),
		Post: c.discarded(c.unaryOp(token.Inc, false, varRef(begin, at.pos), at)),
	}
	current := c.unaryOp(token.Star, false, varRef(begin, at.pos), at)
	variable := &statements{}
	c.rangeVariable(s, current, variable)
	loop.Body = c.loopBody(s.Body, true)
	lead := 0 // a comment that trails the header stays there
	for lead < len(loop.Body.Stmts) && isTrailingComment(loop.Body.Stmts[lead]) {
		lead++
	}
	loop.Body.Stmts = append(append(loop.Body.Stmts[:lead:lead], variable.list...), loop.Body.Stmts[lead:]...)
	result.Loop = loop
	result.Iterator, result.End = begin, end
	if element := firstDeclare(variable); element != nil {
		result.Element = element.Var
	}
	if result.Range != nil && len(out.list) == 0 { // after an init-statement, the caller makes the block
		out.add(&typed.Block{StmtInfo: c.at(s), Stmts: []typed.Stmt{result}})
	} else {
		out.add(result)
	}
}

func firstDeclare(s *statements) *typed.Declare {
	for _, stmt := range s.list {
		if declare, ok := stmt.(*typed.Declare); ok {
			return declare
		}
	}
	return nil
}

// rangeVariable declares the variable of s, for one element.
func (c *checker) rangeVariable(s *ast.RangeForStmt, current typed.Expr, out *statements) {
	d := c.withBase(&declaration{InitDeclarator: &ast.InitDeclarator{Span: s.Decl.Span, Decl: s.Decl}, spec: s.Spec, flags: s.Spec.Flags})
	if d.has(^(ast.Const | ast.Volatile | ast.Constexpr)) {
		fail(c.pos(s.Spec), "the variable of a range-based for cannot have this specifier")
	}
	if len(s.Decl.Bindings) > 0 {
		c.structuredBindings(d, current, out)
	} else {
		c.localVariable(d, current, out)
	}
}

func isTrailingComment(s typed.Stmt) bool {
	comment, ok := s.(*typed.Comment)
	return ok && comment.Trailing
}

func (c *checker) deducedVariable(hint string, t *types.Type, init typed.Expr) *types.Var {
	_, t = c.deducePlaceholder(t, init, nil, posOf(init))
	c.checkDestructible(t, posOf(init))
	return c.generatedVariable(hint, t, init)
}

func (c *checker) rangeBounds(over typed.Expr, pos source.Pos) (begin, end typed.Expr) {
	t := typeOf(over)
	c.requireComplete(t, pos, "the range")
	if t.Kind == types.Array {
		return decay(over), binary(token.Plus, t.Decayed(), decay(over), c.lengthOf(t, pos), pos)
	}
	if t.Kind == types.Record {
		if first, last := c.memberSet(over, "begin", pos), c.memberSet(over, "end", pos); !first.empty() && !last.empty() {
			return c.callSet(first, nil, pos), c.callSet(last, nil, pos)
		}
	}
	if len(c.argumentLookup(nil, "begin", []typed.Expr{over}, opSite{pos: pos})) == 0 {
		fail(pos, "cannot iterate over '%s': it has no 'begin' and 'end'", t)
	}
	free := func(name string) typed.Expr { return c.callSet(&overloadSet{name: name}, []typed.Expr{over}, pos) }
	return free("begin"), free("end")
}
