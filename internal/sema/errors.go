package sema

// An error abandons the construct being checked: fail unwinds to the nearest try, which returns it as a value.
// A statement or declaration then reports it; SFINAE drops it.

import (
	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

const (
	maxErrors     = 20
	maxChainNotes = 6
)

// The values that unwind the checker, beside *diag.Diagnostic.
type (
	giveUp         struct{} // ends the whole check
	dependentValue struct{} // an expression has no meaning until its template parameters are known
)

// frame is one instantiation in progress.
type frame struct {
	pos    source.Pos // where it was required
	entity types.Entity
}

// reported is the error for a construct that fails because of an error that has been reported already.
func reported() *diag.Diagnostic { return &diag.Diagnostic{Fatal: true} }

func fail(pos source.Pos, format string, args ...any) { panic(diag.Errorf(pos, format, args...)) }

func refuse(pos source.Pos, format string, args ...any) {
	panic(diag.Unsupported(pos, format, args...))
}

// failAbout fails with a note at the declaration of e.
func failAbout(e types.Entity, pos source.Pos, format string, args ...any) {
	panic(diag.Errorf(pos, format, args...).Notef(e.Declared().Pos, "'%s' is declared here", describe(e)))
}

func describe(e types.Entity) string {
	if f, ok := e.(*types.Func); ok && f.Type != nil {
		return f.String()
	}
	return types.QualifiedName(e)
}

// catch runs work and returns what it unwinds with.
func (c *checker) catch(work func()) any {
	frames := len(c.stack)
	thrown := c.rescue(work, unwindsChecker)
	c.stack = c.stack[:frames]
	return thrown
}

func unwindsChecker(thrown any) bool {
	switch thrown.(type) {
	case *diag.Diagnostic, dependentValue, giveUp:
		return true
	}
	return false
}

// try runs work and returns its error.
func (c *checker) try(work func()) *diag.Diagnostic {
	thrown := c.catch(work)
	err, ok := thrown.(*diag.Diagnostic)
	if !ok && thrown != nil {
		panic(thrown)
	}
	return err
}

// probe runs work where an error only means "no" ([temp.deduct.general]), and returns that error.
func (c *checker) probe(work func()) *diag.Diagnostic {
	err := c.try(work)
	if err != nil && err.Fatal {
		panic(err)
	}
	return err
}

// guard runs work, reports its error, and says whether there was none.
func (c *checker) guard(work func()) bool {
	err := c.try(work)
	if err != nil {
		c.report(err)
	}
	return err == nil
}

// catchErrors runs work and drops its error, for whoever repeats the work to report.
func (c *checker) catchErrors(work func()) {
	if thrown, ok := c.catch(work).(giveUp); ok {
		panic(thrown)
	}
}

// known runs work and says whether it got by without the value of a template parameter.
func (c *checker) known(work func()) bool {
	if c.depth == 0 {
		work()
		return true
	}
	thrown := c.catch(work)
	if _, ok := thrown.(dependentValue); !ok && thrown != nil {
		panic(thrown)
	}
	return thrown == nil
}

func (c *checker) untilGivenUp(work func()) {
	if err, ok := c.catch(work).(*diag.Diagnostic); ok && err.Message != "" {
		c.diags = append(c.diags, err)
	}
}

// instantiate runs work in ctx on behalf of e. Its errors are hard errors: they are reported, not returned.
func (c *checker) instantiate(e types.Entity, pos source.Pos, ctx place, work func()) bool {
	before, vanished := c.errors, len(c.vanished)
	c.push(e, pos)
	ok := c.guard(func() { c.in(ctx, work) })
	c.pop()
	c.vanished = c.vanished[:vanished]
	return ok && c.errors == before
}

func (c *checker) push(e types.Entity, pos source.Pos) {
	if len(c.stack) >= c.opts.TemplateDepth {
		c.exceedDepth(pos)
	}
	c.stack = append(c.stack, frame{pos: pos, entity: e})
}

func (c *checker) exceedDepth(pos source.Pos) {
	c.exceed(pos, "template instantiation depth exceeds the limit of %d; raise it with -ftemplate-depth=", c.opts.TemplateDepth)
}

func (c *checker) pop() { c.stack = c.stack[:len(c.stack)-1] }

func (c *checker) report(d *diag.Diagnostic) {
	if d.Message == "" {
		return
	}
	for _, old := range c.diags {
		if old.Pos == d.Pos && old.Message == d.Message {
			return
		}
	}
	c.addChain(d)
	c.diags = append(c.diags, d)
	if d.Severity == diag.Error {
		if c.errors++; c.errors >= maxErrors || c.eval.RanOut() {
			panic(giveUp{})
		}
	}
}

// addChain adds the "required from" notes: the innermost instantiations and the outermost one.
func (c *checker) addChain(d *diag.Diagnostic) {
	var chain []frame
	for i := len(c.stack) - 1; i >= 0; i-- {
		chain = append(chain, c.stack[i])
	}
	if len(c.stack) > 0 {
		chain = append(chain, c.usersOf(c.stack[0].entity)...)
	}
	shown := 0
	for i, f := range chain {
		if f.pos != 0 && isInstantiated(f.entity) && (shown < maxChainNotes-1 || i == len(chain)-1) {
			d.Notef(f.pos, "in '%s', required from here", describe(f.entity))
			shown++
		}
	}
}

// usersOf lists the instantiations through which the program came to need e.
func (c *checker) usersOf(e types.Entity) []frame {
	var chain []frame
	f, _ := e.(*types.Func)
	for f != nil && c.funcs[f].user != nil && isInstantiated(c.funcs[f].user) {
		f = c.funcs[f].user
		chain = append(chain, frame{pos: c.funcs[f].usedAt, entity: f})
	}
	return chain
}

// isInstantiated reports whether e comes from a template or from the library.
func isInstantiated(e types.Entity) bool {
	for ; e != nil; e = e.Declared().Parent {
		_, isTemplate := e.(*template)
		_, isNamespace := e.(*types.Namespace)
		if isTemplate || !isNamespace && (e.Declared().Template != nil || e.Declared().Library) {
			return true
		}
	}
	return false
}

// pedantic notes the use of an extension. During substitution it is an error, as the standard says.
func (c *checker) pedantic(pos source.Pos, format string, args ...any) {
	d := diag.Errorf(pos, format, args...)
	if c.substituting() {
		panic(d)
	}
	d.Severity = diag.Pedantic
	c.report(d)
}

// substituting reports whether the innermost work is a substitution into a template's declaration.
func (c *checker) substituting() bool {
	if len(c.stack) == 0 {
		return false
	}
	_, ok := c.stack[len(c.stack)-1].entity.(*template)
	return ok
}

func (c *checker) warn(pos source.Pos, format string, args ...any) {
	if !c.substituting() {
		d := diag.Errorf(pos, format, args...)
		d.Severity = diag.Warning
		c.report(d)
	}
}
