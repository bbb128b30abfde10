// Statements and lists of items.

package emit

import "unplus/internal/ctree"

// items writes a list, each item on its own line or lines.
func (p *printer) items(list []ctree.Stmt) {
	started, outer := false, p.trace.origin()
	for i := 0; i < len(list); i++ {
		p.trace.enter(list[i], outer)
		switch item := list[i].(type) {
		case *ctree.Comment:
			if item.Text == "" {
				p.blank = started
				continue
			}
			p.comment(item)
			if item.Trailing {
				continue
			}
		case *ctree.Var:
			p.line()
			i += p.variables(item, list[i:], false) - 1
			p.write(";")
		case *ctree.Case, *ctree.Label:
			p.label(item, list[i+1:])
			if b := caseBlock(item, list[i+1:]); b != nil {
				p.write(" ")
				p.indent--
				p.block(b.Stmts)
				p.indent++
				i++
			}
		default:
			p.line()
			p.stmt(item)
		}
		started = true
	}
	p.blank = false
	p.trace.enter(nil, outer)
}

func (p *printer) block(list []ctree.Stmt) {
	p.write("{")
	if len(list) > 0 {
		p.indent++
		p.items(list)
		p.indent--
		p.line()
	}
	p.write("}")
}

// label writes a label before rest. C11 wants a statement after it, which a declaration is not.
func (p *printer) label(s ctree.Stmt, rest []ctree.Stmt) {
	p.lineAt(p.indent - 1)
	switch s := s.(type) {
	case *ctree.Label:
		p.write(s.Sym.Name)
	case *ctree.Case:
		if s.X == nil {
			p.write("default")
		} else {
			p.write("case ")
			p.operand(s.X, precConditional)
		}
	}
	p.write(":")
	for _, next := range rest {
		if _, ok := next.(*ctree.Comment); ok {
			continue
		}
		if !isDeclaration(next) {
			return
		}
		break
	}
	p.write(";")
}

// caseBlock returns the block directly after a case label, which begins on the label's line, or nil.
func caseBlock(label ctree.Stmt, rest []ctree.Stmt) *ctree.Block {
	if _, isCase := label.(*ctree.Case); !isCase || len(rest) == 0 {
		return nil
	}
	b, _ := rest[0].(*ctree.Block)
	return b
}

func isDeclaration(s ctree.Stmt) bool {
	switch s.(type) {
	case *ctree.Var, *ctree.Record, *ctree.Func:
		return true
	default:
		return false
	}
}

// stmt writes s on the open line.
func (p *printer) stmt(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.Verbatim:
		p.write(s.Text)
		p.sealed = true
	case *ctree.Func:
		p.function(s)
	case *ctree.Record:
		p.record(s)
	case *ctree.Enumerator:
		p.enumerator(s)
		p.write(",")
	case *ctree.Block:
		p.block(s.Stmts)
	case *ctree.If:
		p.ifStmt(s, true)
	case *ctree.Loop:
		p.loop(s)
	case *ctree.DoWhile:
		p.write("do ")
		p.block(s.Body.Stmts)
		p.head(" while", s.Cond)
		p.write(";")
	case *ctree.Switch:
		p.write("switch ")
		p.parenthesized(s.Cond)
		p.write(" ")
		p.block(s.Body.Stmts)
	default:
		p.simple(s)
	}
}

func (p *printer) simple(s ctree.Stmt) {
	switch s := s.(type) {
	case *ctree.ExprStmt:
		p.expr(s.X)
	case *ctree.Assert:
		p.expr(ctree.CallOf(&ctree.Lit{Text: "_Static_assert"}, s.Cond, ctree.Quote(s.Message)))
	case *ctree.Goto:
		p.write("goto ")
		p.write(s.Label.Name)
	case *ctree.Break:
		p.write("break")
	case *ctree.Continue:
		p.write("continue")
	case *ctree.Return:
		p.write("return")
		if s.X != nil {
			p.write(" ")
			p.expr(s.X)
		}
	}
	p.write(";")
}

func (p *printer) head(keyword string, cond ctree.Expr) {
	p.write(keyword)
	p.write(" (")
	p.truth(cond)
	p.write(")")
}

// ifStmt writes s. With mayJoin a short body may stay on the line of its condition.
func (p *printer) ifStmt(s *ctree.If, mayJoin bool) {
	p.head("if", s.Cond)
	if s.Else == nil {
		if !mayJoin || !p.onSameLine(s.Then) {
			p.body(s.Then, isBare(s.Then) && !endsInElse(s.Then.Stmts[0]))
		}
		return
	}
	bare := isBare(s.Then) && !isCompound(s.Then.Stmts[0])
	p.body(s.Then, bare)
	if bare {
		p.line()
		p.write("else")
	} else {
		p.write(" else")
	}
	switch other := s.Else.(type) {
	case *ctree.If:
		p.write(" ")
		p.ifStmt(other, !bare)
	case *ctree.Block:
		p.body(other, bare && isBare(other))
	}
}

// onSameLine writes a body that is one simple statement after its condition, if it fits there.
func (p *printer) onSameLine(b *ctree.Block) bool {
	if !isBare(b) || len(b.Stmts) > 1 {
		return false
	}
	switch s := b.Stmts[0].(type) {
	case *ctree.ExprStmt, *ctree.Goto, *ctree.Break, *ctree.Continue, *ctree.Return:
		return p.fits(func() { p.write(" "); p.simple(s) })
	default:
		return false
	}
}

func (p *printer) body(b *ctree.Block, bare bool) {
	if !bare {
		p.write(" ")
		p.block(b.Stmts)
		return
	}
	p.indent++
	p.items(b.Stmts)
	p.indent--
}

// isBare reports whether b can do without braces: it is one statement, perhaps with a trailing comment.
func isBare(b *ctree.Block) bool {
	if !b.Bare || len(b.Stmts) == 0 || len(b.Stmts) > 2 {
		return false
	}
	if len(b.Stmts) == 2 {
		if c, ok := b.Stmts[1].(*ctree.Comment); !ok || !c.Trailing {
			return false
		}
	}
	switch s := b.Stmts[0].(type) {
	case *ctree.ExprStmt:
		return s.X != nil
	case *ctree.Comment, *ctree.Case, *ctree.Label, *ctree.Block:
		return false
	default:
		return !isDeclaration(s)
	}
}

func isCompound(s ctree.Stmt) bool {
	switch s.(type) {
	case *ctree.If, *ctree.Loop:
		return true
	default:
		return false
	}
}

// endsInElse reports whether s, as the bare body of an if, would leave an else dangling.
func endsInElse(s ctree.Stmt) bool {
	switch s := s.(type) {
	case *ctree.If:
		return s.Else != nil
	case *ctree.Loop:
		return isBare(s.Body) && endsInElse(s.Body.Stmts[0])
	default:
		return false
	}
}

func (p *printer) loop(s *ctree.Loop) {
	if s.While && s.Cond != nil {
		p.head("while", s.Cond)
	} else {
		p.forHead(s)
	}
	p.body(s.Body, isBare(s.Body))
}

func (p *printer) forHead(s *ctree.Loop) {
	p.write("for (")
	if len(s.Init) > 0 {
		p.depth++
		switch first := s.Init[0].(type) {
		case *ctree.Var:
			p.variables(first, s.Init, true)
		case *ctree.ExprStmt:
			p.expr(first.X)
		}
		p.depth--
	}
	p.write(";")
	if s.Cond != nil {
		p.space()
		p.truth(s.Cond)
	}
	p.write(";")
	if s.Post != nil {
		p.space()
		p.expr(s.Post)
	}
	p.write(")")
}
