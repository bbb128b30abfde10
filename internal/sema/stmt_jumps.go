package sema

// Labels, jumps and switch statements, and the rule that no jump skips an initialization ([stmt.dcl]/2).

import (
	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// jumps is what a function body knows about its control flow.
type jumps struct {
	nesting
	region    *region
	labels    map[string]*label
	gotos     []pendingGoto
	discarded bool // in the branch that "if constexpr" does not take
}

// nesting says which statements enclose the current one.
type nesting struct {
	inLoop, mayBreak bool
	// breakTo and continueTo are set where those statements leave a copy of the body of "template for".
	breakTo, continueTo *typed.Label
	inSwitch            *switchState
	tryFrom             int // variables with a lower ID were declared outside the innermost try block
}

// region is the part of a block after an initialization, or a try block or handler: no jump may enter it.
type region struct {
	outer *region
	pos   source.Pos
	start string
}

type label struct {
	*typed.Label
	region  *region
	defined bool
}

type pendingGoto struct {
	label  *label
	region *region
	pos    source.Pos
}

type switchState struct {
	*typed.Switch
	region     *region
	values     map[int64]*typed.Case
	hasDefault bool
}

func (j *jumps) enterRegion(pos source.Pos, start string) {
	j.region = &region{outer: j.region, pos: pos, start: start}
}

func (j *jumps) declaredInInnermostTry(v *types.Var) bool { return v.ID > j.tryFrom }

// entered returns a region that a jump from one place to another would enter, or nil.
func entered(from, to *region) *region {
	for r := from; r != nil; r = r.outer {
		if r == to {
			return nil
		}
	}
	return to
}

func (j *jumps) label(name string) *label {
	if j.labels[name] == nil {
		if j.labels == nil {
			j.labels = map[string]*label{}
		}
		j.labels[name] = &label{Label: &typed.Label{Name: name}}
	}
	return j.labels[name]
}

func (c *checker) jumpStmt(s *ast.JumpStmt) typed.Stmt {
	at := c.at(s)
	switch {
	case s.Keyword == token.KwGoto:
		target := c.fn.label(s.Label)
		target.Used = true
		c.fn.gotos = append(c.fn.gotos, pendingGoto{label: target, region: c.fn.region, pos: at.Pos})
		return &typed.Goto{StmtInfo: at, Label: target.Label}
	case s.Keyword == token.KwBreak && c.fn.breakTo != nil:
		c.fn.breakTo.Used = true
		return &typed.Goto{StmtInfo: at, Label: c.fn.breakTo}
	case s.Keyword == token.KwContinue && c.fn.continueTo != nil:
		c.fn.continueTo.Used = true
		return &typed.Goto{StmtInfo: at, Label: c.fn.continueTo}
	case s.Keyword == token.KwBreak && c.fn.mayBreak:
		return &typed.Break{StmtInfo: at}
	case s.Keyword == token.KwBreak || !c.fn.inLoop:
		failJump(s.Keyword, at.Pos)
	}
	return &typed.Continue{StmtInfo: at}
}

func failJump(keyword token.Kind, pos source.Pos) {
	if keyword == token.KwBreak {
		fail(pos, "'break' is not in a loop or switch")
	}
	fail(pos, "'continue' is not in a loop")
}

func (c *checker) resolveGotos() {
	for _, g := range c.fn.gotos {
		if !g.label.defined {
			c.report(diag.Errorf(g.pos, "the label '%s' is used but not defined", g.label.Name))
		} else if r := entered(g.region, g.label.region); r != nil {
			c.report(diag.Errorf(g.label.Pos, "the jump to label '%s' skips %s", g.label.Name, r.start).
				Notef(g.pos, "the jump is here").Notef(r.pos, "it skips this"))
		}
	}
}

func (c *checker) labeledStmt(s *ast.LabeledStmt, out *statements) {
	c.guard(func() {
		if s.Label == "" {
			out.add(c.caseLabel(s))
			return
		}
		l := c.fn.label(s.Label)
		if l.defined {
			panic(diag.Errorf(c.pos(s), "duplicate label '%s'", s.Label).Notef(l.Pos, "it is first defined here"))
		}
		l.defined, l.region, l.StmtInfo = true, c.fn.region, c.at(s)
		out.add(l.Label)
	})
	if s.Stmt != nil {
		c.guardedStatement(s.Stmt, out)
	}
}

func (c *checker) caseLabel(s *ast.LabeledStmt) typed.Stmt {
	sw, label := c.fn.inSwitch, &typed.Case{StmtInfo: c.at(s)}
	if sw == nil {
		fail(label.Pos, "a case label is not in a switch")
	}
	if r := entered(sw.region, c.fn.region); r != nil {
		panic(diag.Errorf(label.Pos, "the jump to this case label skips %s", r.start).Notef(r.pos, "it skips this"))
	}
	if s.Value == nil {
		if sw.hasDefault {
			fail(label.Pos, "a switch can have only one default label")
		}
		sw.hasDefault = true
	} else {
		label.X = c.convertedConstant(c.expr(s.Value), typeOf(sw.Cond))
		label.Value = c.intValue(label.X, "the case label")
		if old := sw.values[label.Value]; old != nil {
			panic(diag.Errorf(label.Pos, "duplicate case value").Notef(old.Pos, "it is first used here"))
		}
		sw.values[label.Value] = label
	}
	sw.Cases = append(sw.Cases, label)
	return label
}

func (c *checker) switchStmt(s *ast.SwitchStmt, out *statements) {
	if s.Init != nil {
		c.statement(s.Init, out)
	}
	integral := func(t *types.Type) bool { return t.Underlying().IsInteger() }
	cond := c.promote(c.contextual(c.conditionValue(s.Cond, out), integral, "the condition of a switch"))
	stmt, saved := &typed.Switch{StmtInfo: c.at(s), Cond: cond}, c.fn.nesting
	c.fn.mayBreak, c.fn.breakTo, c.fn.inSwitch = true, nil, &switchState{Switch: stmt, region: c.fn.region, values: map[int64]*typed.Case{}}
	stmt.Body = c.substatement(s.Body, true)
	c.fn.nesting = saved
	out.add(stmt)
}
