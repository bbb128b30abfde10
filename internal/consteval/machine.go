// The state of one evaluation: its calls, variables and temporaries, its budget, and how it fails.

package consteval

import (
	"slices"
	"strings"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// machine runs one evaluation.
type machine struct {
	*Evaluator
	explain bool       // a failure needs its message
	pos     source.Pos // of the statement at hand, for a failure that has no better place
	steps   int64
	budget  int64 // the most that steps may come to

	self       *types.Var // the variable being initialized, or nil
	impurities int        // how often something that can change was consulted: self, or the host
	heap       int        // the number of live allocations
	leak       source.Pos // of the allocation that has been alive the longest

	frame
	calls    []activation
	locals   []*storage // the variables in scope in all calls, and the temporaries that they extend
	pending  []*storage // the temporaries of the unfinished full-expressions
	extended []*storage // the temporaries that self extends
}

func (ev *Evaluator) newMachine(pos source.Pos, explain bool) *machine {
	return &machine{Evaluator: ev, explain: explain, pos: pos, budget: ev.limits.Steps}
}

// frame is the state of the innermost call.
type frame struct {
	fn        *types.Func
	this      *object
	aggregate *object // the innermost one being initialized
	base      int     // where its variables begin in locals
	result    *object // a result of class type
	returned  value   // any other result
	seeking   *typed.Case
}

// activation is a call as a note shows it.
type activation struct {
	fn     *types.Func
	pos    source.Pos
	params []storage
}

// failure is what an evaluation panics with. Its diagnostic is nil if none was asked for.
type failure struct{ err *diag.Diagnostic }

// catch, when deferred, turns a failure into *err.
func catch(err **diag.Diagnostic) {
	switch r := recover().(type) {
	case nil:
	case failure:
		*err = r.err
	default:
		panic(r)
	}
}

// errorf describes why the evaluation cannot go on. The caller panics with the result.
func (m *machine) errorf(pos source.Pos, format string, args ...any) failure {
	if !m.explain {
		return failure{}
	}
	if pos == 0 {
		pos = m.pos
	}
	err := diag.Errorf(pos, format, args...)
	m.noteCalls(err)
	return failure{err}
}

// fatalf is errorf for a limit or a refusal.
func (m *machine) fatalf(pos source.Pos, format string, args ...any) failure {
	f := m.errorf(pos, format, args...)
	if f.err != nil {
		f.err.Fatal = true
	}
	return f
}

// noteCalls adds the call stack, innermost first and without the middle of a long one.
func (m *machine) noteCalls(err *diag.Diagnostic) {
	const shown = 4
	for i := len(m.calls) - 1; i >= 0; i-- {
		call := m.calls[i]
		if i > shown && i == len(m.calls)-1-shown {
			err.Notef(call.pos, "(%d more calls)", i-shown+1)
			i = shown
			continue
		}
		err.Notef(call.pos, "in the call '%s'", m.spellCall(call))
	}
}

func (m *machine) spellCall(call activation) string {
	args := make([]string, len(call.params))
	for i := range call.params {
		param := &call.params[i]
		switch {
		case param.state == valued && isNumber(param.typ):
			args[i] = Spell(m.numberForm(param.typ, param.val))
		case param.variable != nil && param.variable.Name != "":
			args[i] = param.variable.Name
		default:
			args[i] = "..."
		}
	}
	return types.QualifiedName(call.fn) + "(" + strings.Join(args, ", ") + ")"
}

// spend counts n operations and enforces the limit.
func (m *machine) spend(n int64) {
	if m.steps += n; m.steps > m.budget {
		m.exhausted()
	}
}

func (m *machine) exhausted() {
	m.ranOut = m.ranOut || m.explain
	panic(m.fatalf(m.pos, "constant evaluation exceeds the limit of %d operations; -fconstexpr-ops-limit= raises it", m.limits.Steps))
}

// fold evaluates a whole expression.
func (m *machine) fold(e typed.Expr) typed.Expr {
	info := e.Info()
	var form typed.Expr
	switch {
	case info.Category != types.PRValue:
		form = m.glvalueForm(m.referent(e), info.Type)
	case isComposite(info.Type):
		result := m.newStorage(temporaryStorage, info.Type)
		m.initialize(&result.object, e)
		m.release(0)
		form = m.form(&result.object)
	default:
		form = m.scalarForm(info.Type, m.scalar(e))
	}
	m.release(0)
	m.checkLeaks()
	return form
}

// define evaluates the initialization of the variable v.
func (m *machine) define(v *types.Var) typed.Expr {
	s := m.variableStorage(v)
	if s.owner != nil {
		panic(m.errorf(v.Pos, "'%s' is used in its own initializer", v.Name))
	}
	s.owner, s.loaded = m, false
	defer m.disown(s)
	s.reset(blank)
	if v.Init != nil {
		m.initialize(&s.object, v.Init)
	} else if v.Storage != types.Automatic && !v.Constexpr {
		s.reset(valued)
	}
	m.release(0)
	form := m.form(&s.object)
	m.checkLeaks()
	if v.Constexpr {
		m.destroy(&s.object, v.Pos)
		for _, temporary := range slices.Backward(m.extended) {
			m.destroy(&temporary.object, v.Pos)
		}
		m.checkLeaks()
	}
	return form
}

// disown hands a variable and its temporaries over to later evaluations, which read their constant forms.
func (m *machine) disown(s *storage) {
	for _, owned := range append(m.extended, s) {
		owned.owner = nil
		owned.reset(dead)
	}
}

func (m *machine) checkLeaks() {
	if m.heap > 0 {
		panic(m.errorf(m.leak, "the memory allocated here is not deallocated within the constant expression"))
	}
}

// release ends a full-expression: it destroys the temporaries made since there were mark of them.
func (m *machine) release(mark int) {
	for len(m.pending) > mark {
		last := len(m.pending) - 1
		s := m.pending[last]
		m.pending = m.pending[:last]
		m.expire(s)
	}
}

// leave ends a scope: it destroys the variables declared since there were mark of them.
func (m *machine) leave(mark int) {
	for len(m.locals) > mark {
		last := len(m.locals) - 1
		m.expire(m.locals[last])
		m.locals = m.locals[:last]
	}
}

// expire destroys the object in s and releases its storage.
func (m *machine) expire(s *storage) {
	if isComposite(s.typ) && (s.state != dead || destructorOf(s.typ) != nil) {
		m.destroy(&s.object, m.pos)
	}
	s.state, s.released = dead, true
}

// local returns the current call's instance of v, or nil.
func (m *machine) local(v *types.Var) *storage {
	for i := len(m.locals) - 1; i >= m.base; i-- {
		if s := m.locals[i]; s.variable == v {
			return s
		}
	}
	return nil
}

// inLibrary reports whether the innermost call is of a function of the built-in library.
func (m *machine) inLibrary() bool { return m.fn != nil && m.fn.Library }
