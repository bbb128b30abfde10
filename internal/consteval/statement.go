// Statements ([stmt.stmt]).

package consteval

import (
	"unplus/internal/typed"
	"unplus/internal/types"
)

// flow says how a statement ended.
type flow uint8

const (
	onward flow = iota
	breaking
	continuing
	returning
)

// execute runs s or, while a switch is seeking its label, only the part of s from that label on.
func (m *machine) execute(s typed.Stmt) flow {
	if m.seeking != nil {
		return m.seek(s)
	}
	m.spend(1)
	switch s := s.(type) {
	case *typed.Block:
		return m.block(s)
	case *typed.ExprStmt:
		m.pos = s.Pos
		m.perform(s.X)
	case *typed.Declare:
		m.pos = s.Pos
		m.declare(s.Var)
	case *typed.If:
		if m.test(s.Cond) {
			return m.block(s.Then)
		} else if s.Else != nil {
			return m.execute(s.Else)
		}
	case *typed.Loop:
		return m.loop(s)
	case *typed.RangeFor:
		if s.Range != nil {
			m.execute(s.Range)
		}
		return m.loop(s.Loop)
	case *typed.DoWhile:
		return m.doWhile(s)
	case *typed.Switch:
		return m.switchStatement(s)
	case *typed.Return:
		m.pos = s.Pos
		m.returnStatement(s)
		return returning
	case *typed.Break:
		return breaking
	case *typed.Continue:
		return continuing
	case *typed.Try:
		return m.block(s.Body)
	case *typed.Goto:
		panic(m.errorf(s.Pos, "a goto statement is executed"))
	}
	return onward
}

// seek looks for the label that a switch jumps to in s, and runs on from there.
func (m *machine) seek(s typed.Stmt) flow {
	switch s := s.(type) {
	case *typed.Case:
		if s == m.seeking {
			m.seeking = nil
		}
	case *typed.Block:
		return m.block(s)
	case *typed.Declare:
		if s.Var.Storage == types.Automatic && !s.Var.Constant {
			m.introduce(s.Var)
		}
	case *typed.If:
		if how := m.block(s.Then); m.seeking == nil || s.Else == nil {
			return how
		}
		return m.seek(s.Else)
	case *typed.Loop:
		return m.loop(s)
	case *typed.DoWhile:
		return m.doWhile(s)
	}
	return onward
}

func (m *machine) block(b *typed.Block) flow {
	mark, how := len(m.locals), onward
	for _, s := range b.Stmts {
		if how = m.execute(s); how != onward {
			break
		}
	}
	m.leave(mark)
	return how
}

// perform evaluates a full-expression for its effects.
func (m *machine) perform(e typed.Expr) {
	mark := len(m.pending)
	m.discard(e)
	m.release(mark)
}

// full evaluates a scalar full-expression.
func (m *machine) full(e typed.Expr) value {
	mark := len(m.pending)
	v := m.scalar(e)
	m.release(mark)
	return v
}

func (m *machine) test(condition typed.Expr) bool { return m.full(condition).n != 0 }

// introduce brings a new instance of v into scope, without a value.
func (m *machine) introduce(v *types.Var) *storage {
	if v.Type.HasVariableLength() {
		panic(m.errorf(v.Pos, "'%s' has a variable length", v.Name))
	}
	s := m.newVariable(v)
	s.state = blank
	m.steps += partCost
	m.locals = append(m.locals, s)
	return s
}

func (m *machine) declare(v *types.Var) {
	if v.Constant && v.Const != nil && (v.Storage != types.Automatic || v.Type.Innermost().IsScalar()) {
		return // all calls can share one instance
	}
	if v.Storage != types.Automatic {
		panic(m.errorf(v.Pos, "control passes through the definition of '%s', which is not automatic", v.Name))
	}
	s := m.introduce(v)
	if v.Init == nil {
		return
	}
	mark := len(m.pending)
	m.initialize(&s.object, v.Init)
	m.release(mark)
	// The temporaries that the variable extends were finished before it, so they are destroyed after it.
	if m.locals[len(m.locals)-1] != s {
		m.forget(s)
		m.locals = append(m.locals, s)
	}
}

func (m *machine) loop(s *typed.Loop) flow {
	outer := len(m.locals)
	for _, init := range s.Init {
		m.execute(init)
	}
	how := onward
	for inner := len(m.locals); m.admits(s); m.leave(inner) {
		if how = m.block(s.Body); how == breaking || how == returning || m.seeking != nil {
			break
		}
		if s.Post != nil {
			m.perform(s.Post)
		}
	}
	m.leave(outer)
	return afterLoop(how)
}

// admits decides whether a loop makes another pass. A jump into its body passes over the condition.
func (m *machine) admits(s *typed.Loop) bool {
	if m.seeking != nil {
		return true
	}
	m.pos = s.Pos
	m.spend(1)
	if s.Var != nil {
		m.declare(s.Var)
	}
	return s.Cond == nil || m.test(s.Cond)
}

func (m *machine) doWhile(s *typed.DoWhile) flow {
	for {
		m.pos = s.Pos
		m.spend(1)
		if how := m.block(s.Body); how == breaking || how == returning || m.seeking != nil || !m.test(s.Cond) {
			return afterLoop(how)
		}
	}
}

func afterLoop(how flow) flow {
	if how == returning {
		return returning
	}
	return onward
}

func (m *machine) switchStatement(s *typed.Switch) flow {
	n := m.full(s.Cond).n
	for _, label := range s.Cases {
		if label.X == nil {
			m.seeking = label
		} else if label.Value == n {
			m.seeking = label
			break
		}
	}
	if m.seeking == nil {
		return onward
	}
	if how := m.block(s.Body); how != breaking {
		return how
	}
	return onward
}

// returnStatement initializes the result. Constant evaluation elides no copy ([class.copy.elision]).
func (m *machine) returnStatement(s *typed.Return) {
	mark := len(m.pending)
	switch result := m.fn.Type.Sig.Result; {
	case s.X == nil:
	case result.IsRef():
		m.returned = m.referent(s.X)
	case isComposite(result):
		m.initialize(m.result, s.X)
	default:
		m.returned = m.scalar(s.X)
	}
	m.release(mark)
}
