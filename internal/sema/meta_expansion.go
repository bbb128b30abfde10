package sema

// Expansion statements, "template for" ([stmt.expand]): one block for each element.

import (
	"strconv"

	"unplus/internal/ast"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// maxExpansions bounds the copies of one statement.
const maxExpansions = 1 << 14

func (c *checker) expansionStmt(s *ast.RangeForStmt, out *statements) {
	if s.Init != nil {
		c.statement(s.Init, out)
	}
	saved := c.fn.nesting
	c.resolveExpansion(s)
	elements := c.expansionElements(s, out)
	name := "expansion" + strconv.Itoa(len(c.fn.labels)+1)
	done := c.fn.label(name + "_done")
	inside := c.place
	inside.inTemplate = true
	for i, e := range elements {
		next := c.fn.label(name + "_next" + strconv.Itoa(i+1))
		c.fn.inLoop, c.fn.mayBreak, c.fn.inSwitch, c.fn.breakTo, c.fn.continueTo = true, true, nil, done.Label, next.Label
		c.within(inside, func() {
			c.scoped(false, func() {
				variable := &statements{}
				c.rangeVariable(s, e, variable)
				block := c.substatement(s.Body, true)
				block.Stmts = append(variable.list, block.Stmts...)
				out.list = append(out.list, unwrapped(block)...)
			})
		})
		c.placeLabel(next, s, out)
	}
	c.fn.nesting = saved
	c.placeLabel(done, s, out)
}

// resolveExpansion walks the body of s, which is a template of its own, unless it is part of another.
func (c *checker) resolveExpansion(s *ast.RangeForStmt) {
	if c.inTemplate {
		return
	}
	ok := false
	c.underHead(nil, func(*head) {
		ok = c.resolveHere(s, func(r *resolver) {
			r.inBlock(func() {
				r.expansionVariable(s)
				r.loopBody(s.Body)
			})
		})
	})
	if !ok {
		panic(reported())
	}
}

func (c *checker) placeLabel(l *label, at ast.Node, out *statements) {
	if l.Used {
		l.StmtInfo = c.at(at)
		out.add(l.Label)
	}
}

// expansionElements returns the initializer of each copy's variable.
func (c *checker) expansionElements(s *ast.RangeForStmt, out *statements) []typed.Expr {
	over, pos := c.expr(s.Over), c.pos(s.Over)
	if list, ok := over.(*initList); ok {
		return list.elems
	}
	over = c.resolved(over)
	if t := typeOf(over); t.Kind == types.Record && c.complete(t, pos) && !c.memberSet(over, "begin", pos).empty() {
		return c.iteratedElements(over, pos)
	}
	whole := c.deducedVariable("whole", types.RValueRefTo(&types.Type{Kind: types.Auto}), over)
	if s.Spec.Flags&ast.Constexpr != 0 {
		whole = c.constantRange(over, pos)
	} else {
		c.declareLocal(whole, true, out)
	}
	n, part := c.decomposition(whole, pos)
	checkExpansions(n, pos)
	elements := make([]typed.Expr, n)
	for i := range elements {
		elements[i], _ = part(i, &structuredBinding{Decl: types.Decl{Pos: pos}})
	}
	return elements
}

func checkExpansions(n int64, pos source.Pos) {
	if n > maxExpansions {
		refuse(pos, "a 'template for' over more than %d elements", maxExpansions)
	}
}

// constantRange returns a static constant with the value of e.
func (c *checker) constantRange(e typed.Expr, pos source.Pos) *types.Var {
	t := typeOf(e).Unqualified()
	if categoryOf(e) != types.PRValue {
		e = c.copyObject(t, e)
	}
	return c.parameterObject("range", constantArg(c.fold(e, "the range of 'template for'"), t), pos)
}

// iteratedElements evaluates the elements of a range, which must be a constant.
func (c *checker) iteratedElements(over typed.Expr, pos source.Pos) []typed.Expr {
	at := opSite{pos: pos}
	begin, end := c.rangeBounds(varRef(c.constantRange(over, pos), pos), pos)
	n := c.intValue(c.binaryOp(token.Minus, end, begin, at), "the size of the range")
	checkExpansions(n, pos)
	elements := make([]typed.Expr, n)
	for i := range elements {
		elements[i] = c.unaryOp(token.Star, false, c.binaryOp(token.Plus, begin, intLit(c.ptrDiffType(), int64(i), pos), at), at)
		if t := typeOf(elements[i]); t.IsScalar() {
			elements[i] = folded(c.fold(c.rvalue(elements[i]), "the element"), nil)
		}
	}
	return elements
}
