package sema

// Lookup in classes ([class.member.lookup]) and the paths to base classes.

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// memberHit is a base subobject that declares the name looked for.
type memberHit struct {
	entries []*entry
	path    types.Path
}

// lookupInClass looks in a class and its bases. An unqualified name in a template skips the dependent bases ([temp.dep]).
func (c *checker) lookupInClass(info *classInfo, q query, unqualified bool) found {
	if q.name == "operator=" {
		c.declareAssignments(info)
	}
	if entries := c.collect(nil, info.scope, q); len(entries) > 0 {
		return found{entries: c.withoutHidden(entries), naming: info.Class}
	}
	var hits []memberHit
	c.walkBases(info.Class, func(path types.Path) bool {
		if unqualified && slices.Contains(info.dependentBases, path[0]) {
			return false
		}
		entries := c.collect(nil, c.classes[path[len(path)-1].Class].scope, q)
		if len(entries) > 0 {
			hits = append(hits, memberHit{entries: entries, path: slices.Clone(path)})
		}
		return len(entries) == 0
	})
	if len(hits) == 0 {
		return found{}
	}
	if len(hits) > 1 {
		hits = c.dominant(hits, q)
	}
	return found{entries: c.withoutHidden(hits[0].entries), naming: info.Class}
}

// walkBases visits each base subobject once, and those inside it if visit returns true.
func (c *checker) walkBases(class *types.Class, visit func(path types.Path) bool) {
	if len(class.Bases) == 0 {
		return
	}
	var entered []*types.Class
	var walk func(class *types.Class, path types.Path)
	walk = func(class *types.Class, path types.Path) {
		for _, b := range class.Bases {
			if b.Virtual {
				if slices.Contains(entered, b.Class) {
					continue
				}
				entered = append(entered, b.Class)
			}
			if inner := append(path, b); visit(inner) {
				walk(b.Class, inner)
			}
		}
	}
	walk(class, make(types.Path, 0, 4))
}

// dominant drops the hits that others hide through a virtual base, and fails if the rest disagree.
func (c *checker) dominant(hits []memberHit, q query) []memberHit {
	var kept []memberHit
	for _, h := range hits {
		shared := lastVirtual(h.path)
		hidden := shared != nil && slices.ContainsFunc(hits, func(other memberHit) bool {
			return slices.Contains(c.classes[other.path[len(other.path)-1].Class].virtualBases, shared)
		})
		if !hidden {
			kept = append(kept, h)
		}
	}
	for _, h := range kept[1:] {
		if !slices.EqualFunc(h.entries, kept[0].entries, sameMember) && (!q.asTemplate || !injectSameTemplate(h, kept[0])) {
			d := diag.Errorf(q.pos, "request for member '%s' is ambiguous", q.name)
			for _, k := range kept {
				e := k.entries[0].entity
				d.Notef(e.Declared().Pos, "candidate: '%s', through %s", describe(e), k.path)
			}
			panic(d)
		}
	}
	return kept
}

// injectSameTemplate reports whether both hits are the own names of specializations of one template ([temp.local]/4).
func injectSameTemplate(a, b memberHit) bool {
	x, y := a.path[len(a.path)-1].Class, b.path[len(b.path)-1].Class
	return x.Template != nil && x.Template == y.Template && a.entries[0].entity == types.Entity(x) && b.entries[0].entity == types.Entity(y)
}

func sameMember(a, b *entry) bool { return sameEntity(a.entity, b.entity) }

// withoutHidden drops the functions from using-declarations that the class declares again ([namespace.udecl]).
func (c *checker) withoutHidden(entries []*entry) []*entry {
	if len(entries) < 2 || !slices.ContainsFunc(entries, func(e *entry) bool { return e.using }) {
		return entries
	}
	var kept []*entry
	for _, e := range entries {
		if !e.using || !slices.ContainsFunc(entries, func(own *entry) bool { return !own.using && c.hides(own.entity, e.entity) }) {
			kept = append(kept, e)
		}
	}
	return kept
}

func (c *checker) hides(own, inherited types.Entity) bool {
	_, ownTemplate := own.(*template)
	_, inheritedTemplate := inherited.(*template)
	if !isFunction(own) || !isFunction(inherited) || ownTemplate != inheritedTemplate {
		return false
	}
	a, b := c.functionOf(own).Type.Sig, c.functionOf(inherited).Type.Sig
	return types.SameParams(a, b) && a.Quals == b.Quals && a.Ref == b.Ref
}

// lastVirtual returns the virtual base that holds the end of path at a fixed offset, or nil.
func lastVirtual(path types.Path) *types.Class {
	for _, b := range slices.Backward(path) {
		if b.Virtual {
			return b.Class
		}
	}
	return nil
}

// derives reports whether base is a proper base class of derived.
func (c *checker) derives(derived, base *types.Class) bool {
	if derived == base {
		return false
	}
	c.complete(derived.Type, 0)
	return slices.Contains(c.classes[derived].allBases, base)
}

func (c *checker) sameOrDerives(derived, base *types.Class) bool {
	return derived == base || c.derives(derived, base)
}

// derivesType reports whether derived and base are class types, the first derived from the second.
func (c *checker) derivesType(derived, base *types.Type) bool {
	return derived.Kind == types.Record && base.Kind == types.Record && c.derives(derived.Class, base.Class)
}

// basePaths returns a path to each subobject of class base in derived.
func (c *checker) basePaths(derived, base *types.Class) []types.Path {
	var paths []types.Path
	c.walkBases(derived, func(path types.Path) bool {
		class := path[len(path)-1].Class
		if class == base {
			paths = append(paths, slices.Clone(path))
		}
		return slices.Contains(c.classes[class].allBases, base)
	})
	return paths
}

// uniquePath returns the path to the only subobject of class base in derived.
func (c *checker) uniquePath(derived, base *types.Class, pos source.Pos) types.Path {
	paths := c.basePaths(derived, base)
	if len(paths) == 0 {
		fail(pos, "'%s' is not a base of '%s'", base, derived)
	}
	if len(paths) > 1 {
		d := diag.Errorf(pos, "'%s' is an ambiguous base of '%s'", base, derived)
		for _, p := range paths[:min(len(paths), maxChainNotes)] {
			d.Notef(p[0].Class.Pos, "one path is %s", p)
		}
		panic(d)
	}
	return paths[0]
}

// accessiblePath is uniquePath for a conversion, which needs access to the base.
func (c *checker) accessiblePath(derived, base *types.Class, pos source.Pos) types.Path {
	path := c.uniquePath(derived, base, pos)
	if !c.noAccess && !c.baseAccessible(derived, base) {
		fail(pos, "'%s' is an inaccessible base of '%s'", base, derived)
	}
	return path
}
