// Package link merges the checked translation units of a program into one ([basic.link], [basic.def.odr]).
//
// It finds every entity that a unit mentions, gives the same identity to those that are one entity of the
// program, picks the best-defined of each as its representative, and redirects all mentions to that.
// Missing definitions are left for package lower to report, since it knows which are needed.
package link

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// Unit is a translation unit that has been checked without error.
type Unit struct {
	Program *typed.Program
	Layout  *layout.Model // that it was checked with
	// Optional marks a member of an archive, which takes part only if it defines something that the others need.
	Optional bool
}

// Programs returns the one program that units make up, and its layout. It uses the units up. Their positions
// are in files, and they have the same target and style of layout.
func Programs(units []Unit, files *source.Set) (*typed.Program, *layout.Model, []*diag.Diagnostic) {
	if len(units) == 1 {
		return units[0].Program, units[0].Layout, nil
	}
	var surveyed []*unit
	for _, u := range units {
		surveyed = append(surveyed, survey(u))
	}
	l := identify(surveyed, files)
	if needed := l.neededUnits(); len(needed) < len(surveyed) {
		l = identify(needed, files)
	}
	l.choose()
	l.diagnose()
	program := l.program()
	model := layout.New(units[0].Layout.Target, units[0].Layout.Style)
	classes := representatives(l, func(u *unit) []*types.Class { return u.Layout.Defined() })
	l.redirect(program, classes)
	for _, c := range classes {
		_, _ = model.CheckOverriders(c) // it has passed in its own unit; this makes it known to the new model
	}
	return program, model, l.diags
}

// neededUnits returns the units that are not optional and those that define what the needed ones use.
func (l *linker) neededUnits() []*unit {
	needed := map[*unit]bool{}
	var queue []*unit
	need := func(u *unit) {
		needed[u], queue = true, append(queue, u)
	}
	for _, u := range l.units {
		if !u.Optional {
			need(u)
		}
	}
	if !slices.ContainsFunc(queue, hasMain) {
		if i := slices.IndexFunc(l.units, hasMain); i >= 0 {
			need(l.units[i])
		}
	}
	for i := 0; i < len(queue) && len(queue) < len(l.units); i++ {
		for _, e := range queue[i].entities {
			if !queue[i].Program.Used[e] || isDefined(e) && !isReplaceable(e) {
				continue
			}
			definers := l.definers(l.groups[e])
			if len(definers) > 0 && !slices.ContainsFunc(definers, func(u *unit) bool { return needed[u] }) {
				need(definers[0])
			}
		}
	}
	return slices.DeleteFunc(slices.Clone(l.units), func(u *unit) bool { return !needed[u] })
}

func hasMain(u *unit) bool { return u.Program.Main != nil && u.Program.Main.Body != nil }

func isReplaceable(e types.Entity) bool {
	f, ok := e.(*types.Func)
	return ok && f.Replaceable
}

// definers returns the units in which the program's own code defines the function or variable g.
func (l *linker) definers(g *group) (units []*unit) {
	for _, m := range g.members {
		if _, isClass := m.entity.(*types.Class); !isClass && isDefined(m.entity) && !m.entity.Declared().Library {
			units = append(units, m.unit)
		}
	}
	return units
}

// program joins the lists of the units. As with a linker, the order of the units is that of initialization.
func (l *linker) program() *typed.Program {
	p := &typed.Program{Support: map[string]*types.Func{}}
	superfluous := l.superfluous()
	p.Decls = representatives(l, func(u *unit) []types.Entity { return u.Program.Decls })
	p.Decls = slices.DeleteFunc(p.Decls, func(e types.Entity) bool { return superfluous[e] })
	for _, library := range []bool{true, false} {
		for _, v := range representatives(l, func(u *unit) []*types.Var { return u.Program.Globals }) {
			if v.Library == library && !superfluous[v] {
				p.Globals = append(p.Globals, v)
			}
		}
	}
	for i, u := range l.units {
		if u.Program.Main != nil {
			p.Main = representative(l, u.Program.Main)
		}
		if u.Program.TypeInfo != nil {
			p.TypeInfo = representative(l, u.Program.TypeInfo)
		}
		for name, f := range u.Program.Support {
			p.Support[name] = representative(l, f)
		}
		if i == 0 || !l.attachHeadComments(u) {
			p.HeadComments = append(p.HeadComments, u.Program.HeadComments...)
		}
		p.TailComments = append(p.TailComments, u.Program.TailComments...)
	}
	return p
}

// representative returns the entity that stands for e in the program.
func representative[E types.Entity](l *linker, e E) E {
	if g := l.groups[e]; g != nil {
		if chosen, ok := g.chosen.entity.(E); ok {
			return chosen
		}
	}
	return e
}

// representatives returns those of the entities that list gives for the units, each at its first place.
func representatives[E types.Entity](l *linker, list func(*unit) []E) (all []E) {
	listed := map[*group]bool{}
	for _, u := range l.units {
		for _, e := range list(u) {
			if g := l.groups[e]; !listed[g] {
				listed[g], all = true, append(all, representative(l, e))
			}
		}
	}
	return all
}

// superfluous finds the further copies of a header's file-local constants and functions that nothing names.
func (l *linker) superfluous() map[types.Entity]bool {
	type written struct {
		place
		name string
	}
	first, copies := map[written]*unit{}, map[types.Entity]bool{}
	for _, u := range l.units {
		for _, e := range u.Program.Decls {
			v, isVar := e.(*types.Var)
			if !isInternal(e) || l.groups[e].chosen.entity != e || isVar && !v.Constant {
				continue
			}
			at := written{l.placeOf(e.Declared().Pos), e.Declared().Name}
			if first[at] == nil {
				first[at] = u
			}
			copies[e] = first[at] != u && len(l.groups[e].members) == 1 && u.mentions[e] == 0
		}
	}
	return copies
}

// attachHeadComments puts the comments that open u's main file before the first thing that the file defines.
func (l *linker) attachHeadComments(u *unit) bool {
	for _, e := range u.Program.Decls {
		d := e.Declared()
		if file := l.files.File(d.Pos); file == nil || file.IncludedAt != 0 || l.groups[e].chosen.entity != e || isTemplated(e) || isLocal(e) {
			continue
		}
		var comments types.Comments
		if d.Comments != nil {
			comments = *d.Comments
		}
		comments.Leading = slices.Concat(u.Program.HeadComments, comments.Leading)
		d.Comments = &comments
		return true
	}
	return false
}

// redirect makes all that the program reaches mention only representatives, and makes their IDs unique.
func (l *linker) redirect(p *typed.Program, classes []*types.Class) {
	w := newWalker()
	w.replace = func(e types.Entity) types.Entity { return representative(l, e) }
	w.program(p, classes)
	offset := 0
	for _, u := range l.units {
		last := 0
		for _, e := range u.entities {
			d := e.Declared()
			last = max(last, d.ID)
			d.ID += offset
		}
		offset += last + 1
	}
}
