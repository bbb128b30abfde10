// Package flow answers questions about a whole program before it is lowered: which calls can throw, whose
// address is taken, and which operands could notice the order of their evaluation.
package flow

import (
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

// Facts is what is known about the code that a program can reach.
type Facts struct {
	program *typed.Program
	vars    map[*types.Var]varFlags
	classes map[*types.Class]bool
	queue   []*node
	// optional says that the scan has come to the code that the user wrote and nothing uses.
	optional bool

	nodes      []*node
	funcs      map[*types.Func]*node
	dispatches map[*types.Func]*node
	indirects  []indirect
	addressed  []target
	tries      map[*typed.Try]*node
	handled    []*types.Type
	caught     map[*typed.Throw]bool
	callbacks

	userThrows     bool // the user's code throws or catches
	terminateIsSet bool
	threadObjects  bool
	replacesNew    bool
	namesErrno     bool // the user's code does
	sharesBuffer   bool
	literals       literals
	readOnly       map[*types.Func]bool
	returnsFirst   map[*types.Func]bool
}

type varFlags uint8

const (
	reached varFlags = 1 << iota
	needed
	escaped
	assigned
	shared // a static local variable that is named outside its function's statements
)

// Analyze examines p.
func Analyze(p *typed.Program) *Facts {
	f := &Facts{
		program:      p,
		vars:         map[*types.Var]varFlags{},
		classes:      map[*types.Class]bool{},
		funcs:        make(map[*types.Func]*node, len(p.Decls)),
		dispatches:   map[*types.Func]*node{},
		tries:        map[*typed.Try]*node{},
		caught:       map[*typed.Throw]bool{},
		literals:     literals{inConstants: map[*typed.StringLit]int{}},
		readOnly:     map[*types.Func]bool{},
		returnsFirst: map[*types.Func]bool{},
	}
	f.reachRoots()
	f.drain()
	f.optional = true
	f.reachRoots()
	f.drain()
	f.literals.count()
	if len(f.tries) > 0 {
		f.inferThrows()
	}
	return f
}

func (f *Facts) drain() {
	for i := 0; i < len(f.queue); i++ {
		f.scanFunc(f.queue[i])
	}
	f.queue = f.queue[:0]
}

func (f *Facts) reachRoots() {
	for _, e := range f.program.Decls {
		switch e := e.(type) {
		case *types.Func:
			if !e.Library && (f.optional || isAlwaysCompiled(e)) {
				f.function(e)
				f.replacesNew = f.replacesNew || e.Class() == nil && IsAllocation(e)
			}
		case *types.Class:
			if !e.Library && f.optional {
				f.reachVirtuals(e)
			}
		}
	}
	for _, v := range f.program.Globals {
		if !v.Library {
			f.reachVar(v)
		}
	}
	if terminate := f.program.Support["terminate"]; terminate != nil {
		f.function(terminate)
	}
}

// isAlwaysCompiled reports whether a C++ compiler gives fn to the linker even if nothing uses it.
func isAlwaysCompiled(fn *types.Func) bool { return !fn.Inline && !fn.Implicit && !IsInstance(fn) }

// IsInstance reports whether e, or something that it is declared in, is a specialization of a template.
func IsInstance(e types.Entity) bool {
	for ; e != nil; e = e.Declared().Parent {
		if e.Declared().Template != nil {
			return true
		}
	}
	return false
}

// NeedsFunc reports whether a linker would look for fn. It would not if only unused inline functions name it.
func (f *Facts) NeedsFunc(fn *types.Func) bool { return f.funcs[fn] != nil && !f.funcs[fn].optional }

// NeedsVar is NeedsFunc for a variable.
func (f *Facts) NeedsVar(v *types.Var) bool { return f.vars[v]&needed != 0 }

// HasHandlers reports whether the program can reach a try block.
func (f *Facts) HasHandlers() bool { return len(f.tries) > 0 }

// IsAllocation reports whether fn is an operator new or new[].
func IsAllocation(fn *types.Func) bool {
	return fn.Name == "operator new" || fn.Name == "operator new[]"
}

// RunsInUnwinding reports whether fn can be called while an exception is in flight.
func RunsInUnwinding(fn *types.Func) bool {
	return fn.Kind == types.Destructor || fn.Name == "operator delete" || fn.Name == "operator delete[]"
}

// Destructor returns the non-trivial destructor of t or of its elements, or nil.
func Destructor(t *types.Type) *types.Func {
	if t = t.Innermost(); t.Kind == types.Record {
		return t.Class.Dtor
	}
	return nil
}

// IsDestroyedAtExit reports whether a destructor runs for the static or thread_local variable v, or for a constant
// temporary of it. The library's objects are never destroyed, so that the user's destructors can still use the standard streams.
func IsDestroyedAtExit(v *types.Var) bool {
	return !v.Library && (Destructor(v.Type) != nil || len(ConstantTemporaries(v)) > 0)
}

// ConstantTemporaries returns the temporaries with destructors that the constant value of v keeps alive, in the
// order in which they are finished [class.temporary].
func ConstantTemporaries(v *types.Var) []*typed.Materialize {
	if v.Const == nil || v.Type.Innermost().IsScalar() {
		return nil
	}
	var list []*typed.Materialize
	var visit func(n any) bool
	visit = func(n any) bool {
		m, ok := n.(*typed.Materialize)
		if !ok {
			return true
		}
		if m.ExtendedBy == v && !slices.Contains(list, m) {
			typed.Inspect(m.Init, visit)
			if Destructor(m.Type) != nil {
				list = append(list, m)
			}
		}
		return false
	}
	typed.Inspect(v.Const, visit)
	return list
}

// Private reports whether v is an automatic scalar that changes only where it is named.
func (f *Facts) Private(v *types.Var) bool {
	return v.Storage == types.Automatic && v.Type.IsScalar() && v.Type.Quals&types.Volatile == 0 && !f.Escapes(v)
}

// Escapes reports whether v is used in another way than being read or assigned.
func (f *Facts) Escapes(v *types.Var) bool { return f.vars[v]&escaped != 0 }

// Unchanged reports whether the scalar v keeps its first value.
func (f *Facts) Unchanged(v *types.Var) bool { return f.vars[v]&(escaped|assigned) == 0 }

// Shared reports whether the static local variable v is named by another function or by a static initializer.
func (f *Facts) Shared(v *types.Var) bool { return f.vars[v]&shared != 0 }

// HasThreadObjects reports whether a thread_local variable needs destruction.
func (f *Facts) HasThreadObjects() bool { return f.threadObjects }

// ReplacesNew reports whether the program defines a global allocation function.
func (f *Facts) ReplacesNew() bool { return f.replacesNew }

// SharesStreamBuffer reports whether the user's code can have a pointer to the characters that a stream writes.
func (f *Facts) SharesStreamBuffer() bool { return f.sharesBuffer }
