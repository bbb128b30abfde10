package sema

// Options.CheckLibrary: the parts of the library that a program does not use are checked too.

import (
	"slices"

	"unplus/internal/types"
)

// defineLibrary defines all classes, functions and variables of the library that come from no template.
func (c *checker) defineLibrary() {
	done := map[types.Entity]bool{}
	for {
		var found []types.Entity
		found = appendPlain(found, c.classes, done)
		found = appendPlain(found, c.funcs, done)
		found = appendPlain(found, c.vars, done)
		if len(found) == 0 {
			return
		}
		slices.SortFunc(found, func(a, b types.Entity) int { return a.Declared().ID - b.Declared().ID })
		for _, e := range found {
			done[e] = true
			c.guard(func() { c.defineLibraryEntity(e) })
		}
		c.definePending()
	}
}

// appendPlain appends the library's entities among the keys of all that are not done and come from no template.
func appendPlain[E interface {
	comparable
	types.Entity
}, Info any](list []types.Entity, all map[E]Info, done map[types.Entity]bool) []types.Entity {
	for e := range all {
		if e.Declared().Library && !done[e] && !isFromTemplate(e) {
			list = append(list, e)
		}
	}
	return list
}

// isFromTemplate reports whether e is, or is part of, a template or an implicit instantiation.
func isFromTemplate(e types.Entity) bool {
	for ; e != nil; e = e.Declared().Parent {
		if _, isTemplate := e.(*template); isTemplate || e.Declared().Template != nil && !isSpecialized(e) {
			return true
		}
	}
	return false
}

func (c *checker) defineLibraryEntity(e types.Entity) {
	switch e := e.(type) {
	case *types.Class:
		c.complete(e.Type, e.Pos)
		c.classes[e].scope.wantLibrary()
	case *types.Var:
		c.useVariable(e)
	case *types.Func:
		if info := c.funcs[e]; info != nil && info.first.decl != nil && !info.first.ctx.inTemplate {
			c.checkDefaults(info)
			c.use(e, e.Pos)
		}
	}
}
