package sema

import (
	"cmp"
	"slices"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// The resolving walk ([temp.res]). Each templated declaration, class or body is walked once, with its parameters
// unknown: at once if it is the program's, and on first use if it is the library's. The walk parses what is in
// braces, finds out what each name means and what depends on a parameter, and diagnoses what does not.
// Instantiations check the same syntax again, and consult what the walk recorded.

// records is what the walks have found out. It holds for all instantiations.
type records struct {
	meanings map[*ast.NamePart]meaning // of the unqualified names
	packs    map[ast.Node][]string     // the packs that each pattern expands
	// dependent holds the dependent ones among the base specifiers, and among the declaration specifiers that give
	// a type without a declarator's help.
	dependent map[ast.Node]bool
	// independent holds the calls and operators of the program that are not type-dependent.
	independent map[ast.Node]bool
	// definedLater holds the definitions of the member class templates that a class template declares before.
	definedLater map[ast.Node]*specialization
	lambdas      map[*ast.Lambda]*outerUses // of the generic ones
	walks        map[ast.Node]*walk         // by the class, body or operand that was put off
}

func newRecords() records {
	return records{
		meanings:     map[*ast.NamePart]meaning{},
		packs:        map[ast.Node][]string{},
		dependent:    map[ast.Node]bool{},
		independent:  map[ast.Node]bool{},
		definedLater: map[ast.Node]*specialization{},
		lambdas:      map[*ast.Lambda]*outerUses{},
		walks:        map[ast.Node]*walk{},
	}
}

// facts is what the walk knows about a node.
type facts struct {
	typeDependent bool
	// dependent says that the type, the value or the validity of the node depends on a parameter.
	dependent bool
	packs     []packUse // those that it names and does not expand
	// typ is the type of an expression, as far as it follows from a declaration. It is mostly nil.
	typ *types.Type
}

// packUse is the name of a pack.
type packUse struct {
	name  string
	pos   source.Pos
	scope *scope // that declares it
}

// The facts of what depends on a parameter for its type, or only for its value.
var (
	unknownType  = facts{typeDependent: true, dependent: true}
	unknownValue = facts{dependent: true}
)

// and returns the facts of a node that consists of two.
func (f facts) and(g facts) facts {
	return facts{
		typeDependent: f.typeDependent || g.typeDependent,
		dependent:     f.dependent || g.dependent,
		packs:         append(slices.Clip(f.packs), g.packs...),
	}
}

// asValue returns the facts of a node whose type does not depend on the part with the facts f.
func (f facts) asValue() facts { return facts{dependent: f.dependent, packs: f.packs} }

// asType returns the facts of a node whose type depends even on the value of the part with the facts f.
func (f facts) asType() facts {
	return facts{typeDependent: f.dependent, dependent: f.dependent, packs: f.packs}
}

// resolver is one walk.
type resolver struct {
	*checker
	// recording is off where the syntax has been walked before, and only its declarations are needed again.
	recording bool
	reports   bool // errors are reported
	checks    bool // what depends on no parameter is checked too
	// lenient leaves undeclared names to the instantiation, which may look in more places.
	lenient               bool
	inConstant            bool // in a template argument, a bound or another constant expression
	mayBreak, mayContinue bool
	unchecked             []uncheckedPart
}

func (c *checker) newResolver(at ast.Node) *resolver {
	return &resolver{checker: c, recording: true, reports: true, checks: c.checksDefinition(at)}
}

// checksDefinition reports whether the template at a node is checked even if it is never instantiated.
func (c *checker) checksDefinition(at ast.Node) bool { return !c.inLibrary(at) || c.opts.CheckLibrary }

// resolveHere walks at the current place, and reports whether it found no error.
func (c *checker) resolveHere(at ast.Node, work func(*resolver)) bool {
	before := c.errors
	c.under(environment{c.place, mode{noAccess: true, deferred: c.deferred}}, func() {
		r := c.newResolver(at)
		c.vanishedIn(func() { r.attempt(func() { work(r) }) })
	})
	return c.errors == before
}

// walk is a part of a template that is resolved later than the declaration that holds it.
type walk struct {
	at    place
	work  func(*resolver)
	state progress
	class *classInfo // the pattern that it defines, if it is the walk of a class
}

// resolveLater arranges for work to walk node at the current place, unless that has been arranged.
func (r *resolver) resolveLater(node ast.Node, work func(*resolver)) {
	if !r.recording || r.walks[node] != nil {
		return
	}
	w := &walk{at: r.frozen(), work: work}
	r.walks[node] = w
	// The walk of a lambda needs all that is inside it.
	if r.checksDefinition(node) || r.scope.isLocal() {
		r.whenClassesComplete(func() { r.run(node, w, nil) })
	}
}

// run does the walk of node, once. What waits for the end of a class goes to deferred or, if that is nil, follows.
func (c *checker) run(node ast.Node, w *walk, deferred *[]func()) {
	if w.state != declared {
		return
	}
	var own []func()
	w.state = defining
	c.under(environment{w.at, mode{deferred: cmp.Or(deferred, &own)}}, func() {
		if c.resolveHere(node, w.work) {
			w.state = defined
		} else {
			w.state = failed
		}
	})
	w.work = nil
	for _, work := range own {
		work()
	}
}

// walked does the walk of node if that is still to do, before node is instantiated. It reports false if the
// walk is under way: then a template names one of its own specializations, which has no definition yet.
func (c *checker) walked(node ast.Node) bool {
	w := c.walks[node]
	if w == nil {
		return true
	}
	c.run(node, w, nil)
	switch w.state {
	case failed:
		panic(reported())
	case defining:
		c.premature++
	default:
	}
	return w.state == defined
}

// attempt runs work, reports its error, and says whether it got to its end. No error is reported that an
// instantiation might not meet: one that comes from what is not defined yet, or a refusal.
func (r *resolver) attempt(work func()) bool {
	premature := r.premature
	switch thrown := r.catch(work).(type) {
	case nil:
		return true
	case giveUp:
		panic(thrown)
	case *diag.Diagnostic:
		if r.reports && r.premature == premature && !thrown.IsRefusal() {
			r.report(thrown)
		}
	}
	return false
}

// switched runs work with one of the resolver's switches set to value.
func switched(setting *bool, value bool, work func()) {
	saved := *setting
	*setting = value
	defer func() { *setting = saved }()
	work()
}

// expanded records that pattern, which has the facts f, is expanded, and returns the facts of the expansion.
func (r *resolver) expanded(pattern ast.Node, f facts) facts {
	if len(f.packs) == 0 && (!f.dependent || r.errors == 0) { // an error may have hidden them
		r.attempt(func() { failNoPacks(r.pos(pattern)) })
	}
	var names []string
	for _, p := range f.packs {
		names = appendNew(names, p.name)
		r.noteExpanded(p, pattern)
	}
	r.packs[pattern] = names
	return unknownType
}

// settle ends a statement or declaration with the facts f. A pack that is still not expanded must be so outside
// an enclosing lambda ([temp.variadic]/7).
func (r *resolver) settle(f facts) {
	for _, p := range f.packs {
		if lambda := r.lambdaInside(p.scope); lambda != nil {
			lambda.packs = append(lambda.packs, p)
		} else {
			r.attempt(func() { failUnexpanded(p.name, p.pos) })
		}
	}
	r.checkIndependent()
}

// uncheckedPart is an expression or type that depends on no parameter, inside one that does or on its own.
type uncheckedPart struct {
	node        ast.Node
	scope       *scope
	unevaluated bool
}

// toCheck notes that node has the facts f. If it is independent, it is checked in place of the parts that have
// been noted since there were so many.
func (r *resolver) toCheck(node ast.Node, f facts, parts int) facts {
	if r.checks && !f.dependent {
		parts = min(parts, len(r.unchecked))
		r.unchecked = append(r.unchecked[:parts], uncheckedPart{node: node, scope: r.scope, unevaluated: r.unevaluated})
	}
	return f
}

// checkIndependent runs the checker on the parts that have been noted. It keeps nothing but the errors.
func (r *resolver) checkIndependent() {
	parts := r.unchecked
	r.unchecked = nil
	for _, part := range parts {
		r.attempt(func() {
			r.inScope(part.scope, func() {
				r.withEvaluation(!part.unevaluated, func() { r.checkPart(part.node) })
			})
		})
	}
}

func (r *resolver) checkPart(node ast.Node) {
	switch node := node.(type) {
	case ast.Expr:
		r.noteMereReads(r.callee(node), node)
	case *ast.TypeID:
		r.deducibleTypeID(node)
	}
}

// evaluated returns the type that work makes of a node with the facts f, or nil if that cannot be told.
func (r *resolver) evaluated(f facts, work func() *types.Type) (t *types.Type) {
	if len(f.packs) == 0 {
		r.attempt(func() { t = work() })
	}
	return t
}
