package sema

// The environment of the checker: where in the program it is, and how it treats what it finds there.
// Only the helpers of this file change either, and each puts back what it changed. An error that unwinds
// through them is caught by catch, which puts it back too.

import (
	"cmp"

	"unplus/internal/types"
)

type environment struct {
	place
	mode
}

// place is a point in the program. Work that is put off keeps a copy to return to.
type place struct {
	scope *scope
	fn    *function   // the body being checked
	this  *types.Type // the type of "*this", or nil
	// horizon hides the namespace members with a higher ID, which a deferred body or template must not see.
	// Zero hides nothing.
	horizon    int
	depth      int // the enclosing template heads whose parameters are still unknown
	expanding  *expansion
	accessor   types.Entity // has its access beside the enclosing classes and functions
	lastHead   *head        // the innermost head of the template being declared
	externC    bool
	inTemplate bool
}

// mode is how the current piece of work is done. It is zero on entry to any other.
type mode struct {
	lateAccess  *accessQueue   // collects the access checks of a declaration whose entity is not known yet
	declared    *types.Entity  // receives the entity that owns the comments of the current declaration
	defaulted   *defaultedCall // set in a default argument
	deferred    *[]func()      // work that waits for the end of the outermost class being defined
	unevaluated bool
	noAccess    bool
	emptyHeads  int // the "template <>" before the declaration
}

// under runs work in env.
func (c *checker) under(env environment, work func()) {
	saved := c.environment
	c.environment = env
	work()
	c.environment = saved
}

// in runs a new piece of work at p.
func (c *checker) in(p place, work func()) { c.under(environment{place: p}, work) }

// within goes on with the current piece of work at p.
func (c *checker) within(p place, work func()) {
	saved := c.place
	c.place = p
	work()
	c.place = saved
}

// with goes on at the current place in the mode m.
func (c *checker) with(m mode, work func()) {
	saved := c.mode
	c.mode = m
	work()
	c.mode = saved
}

func (c *checker) inScope(s *scope, work func()) {
	saved := c.scope
	c.scope = s
	work()
	c.scope = saved
}

// newScope returns a scope inside the current one.
func (c *checker) newScope(kind scopeKind) *scope { return &scope{kind: kind, parent: c.scope} }

// inBlock runs work in a new block scope.
func (c *checker) inBlock(work func()) {
	block := c.newScope(blockScope)
	c.inScope(block, work)
	for _, undo := range block.onClose {
		undo()
	}
}

// atElement runs work with each of packs standing for its element i.
func (c *checker) atElement(packs []types.Entity, i int, work func()) {
	saved := c.expanding
	c.expanding = &expansion{outer: saved, packs: packs, index: i}
	work()
	c.expanding = saved
}

// withoutAccess runs work with access control turned off.
func (c *checker) withoutAccess(work func()) { c.ignoringAccess(true, work) }

// ignoringAccess runs work with access control turned off if ignore holds.
func (c *checker) ignoringAccess(ignore bool, work func()) {
	saved := c.noAccess
	c.noAccess = saved || ignore
	work()
	c.noAccess = saved
}

// asUnevaluated runs work as part of an unevaluated operand ([expr.context]).
func (c *checker) asUnevaluated(work func()) { c.withEvaluation(false, work) }

// asEvaluated runs work on a constant expression, which is evaluated even inside an unevaluated operand.
func (c *checker) asEvaluated(work func()) { c.withEvaluation(true, work) }

func (c *checker) withEvaluation(evaluated bool, work func()) {
	saved := c.unevaluated
	c.unevaluated = !evaluated
	work()
	c.unevaluated = saved
}

// frozen returns the current place for work that is done later, but must see only today's declarations.
func (c *checker) frozen() place {
	p := c.place
	p.horizon = cmp.Or(p.horizon, c.lastID)
	return p
}

// inside returns p with its scope replaced by s.
func (p place) inside(s *scope) place {
	p.scope = s
	return p
}

// accessedBy returns p with the access of e.
func (p place) accessedBy(e types.Entity) place {
	p.accessor = e
	return p
}

// rescue runs work and returns the value that it panics with, after putting the environment back.
func (c *checker) rescue(work func(), expected func(thrown any) bool) (thrown any) {
	saved := c.environment
	defer func() {
		if thrown = recover(); thrown == nil {
			return
		}
		if !expected(thrown) {
			panic(thrown)
		}
		c.environment = saved
	}()
	work()
	return nil
}
