package sema

// Name lookup in blocks and namespaces ([basic.lookup]). Classes are in lookup_member.go.

import (
	"slices"

	"unplus/internal/diag"
	"unplus/internal/source"
	"unplus/internal/types"
)

// query is what a lookup looks for.
type query struct {
	name           string
	pos            source.Pos
	scopesOnly     bool // only types, type templates and namespaces
	namespacesOnly bool
	asTemplate     bool // template arguments follow
	nonMember      bool // skip class scopes, as for an operator
	templated      bool // the name stands in a template, so it is not looked up in dependent bases
	library        bool // the name stands in the library
}

// found is the result of a lookup: one entity or an overload set.
type found struct {
	entries []*entry
	naming  *types.Class // the class that was searched, for a member
}

func (f found) empty() bool { return len(f.entries) == 0 }

// entity returns the entity found, or the first function of a set, or nil.
func (f found) entity() types.Entity {
	if f.empty() {
		return nil
	}
	return f.entries[0].entity
}

// collect appends what s itself declares for q, in the order of declaration.
func (c *checker) collect(into []*entry, s *scope, q query) []*entry {
	start := len(into)
	var tag *entry
	for e := s.find(q.name); e != nil; e = e.next {
		switch {
		case e.hidden && (!q.library || !e.entity.Declared().Library || isFunction(e.entity)):
		case s.kind == namespaceScope && c.horizon != 0 && e.id > c.horizon:
		case q.scopesOnly && !namesScope(e.entity):
		case q.namespacesOnly && !is[*types.Namespace](e.entity):
		case isTag(e.entity):
			tag = e
		default:
			into = e.appendTo(into)
		}
	}
	if len(into) == start && tag != nil {
		return tag.appendTo(into)
	}
	slices.Reverse(into[start:])
	return into
}

func (e *entry) appendTo(list []*entry) []*entry {
	if list == nil {
		return e.alone[:]
	}
	return append(list, e)
}

// lookup does unqualified lookup from the current scope ([basic.lookup.unqual]).
func (c *checker) lookup(q query) found { return c.lookupFrom(c.scope, q) }

func (c *checker) lookupFrom(start *scope, q query) found {
	nominated := make([]nomination, 0, 8)
	c.lookups++
	for s := range start.outward {
		if s.rebinds != nil {
			return s.rebinds.found(c.lookupFrom(s.parent, q))
		}
		if s.kind == classScope {
			if q.nonMember {
				continue
			}
			if f := c.lookupInClass(s.class, q, q.templated); !f.empty() {
				return f
			}
			continue
		}
		if s.ofClass && s.find(q.name) != nil {
			if f := c.lookupInEnclosingClasses(s, q); !f.empty() {
				return f
			}
		}
		if len(s.directives) > 0 {
			nominated = c.nominate(nominated, s, s)
		}
		entries := c.collect(nil, s, q)
		for _, n := range nominated {
			if n.appearsIn == s {
				entries = c.collect(entries, n.target, q)
			}
		}
		if len(entries) > 0 {
			return found{entries: c.merge(entries, q)}
		}
	}
	return found{}
}

func (c *checker) lookupInEnclosingClasses(s *scope, q query) found {
	for ; s != nil; s = s.parent {
		if s.kind == classScope {
			if f := c.lookupInClass(s.class, q, true); !f.empty() {
				return f
			}
		}
	}
	return found{}
}

// nomination says where the members of a namespace that a using-directive names appear ([namespace.udir]).
type nomination struct{ target, appearsIn *scope }

func (c *checker) nominate(list []nomination, from, s *scope) []nomination {
	for _, d := range s.directives {
		late := s.kind == namespaceScope && c.horizon != 0 && d.id > c.horizon
		if late || d.target.nominatedIn == c.lookups {
			continue
		}
		d.target.nominatedIn = c.lookups
		common := from.namespace()
		for !common.encloses(d.target) {
			common = common.parent
		}
		list = c.nominate(append(list, nomination{target: d.target, appearsIn: common}), from, d.target)
	}
	return list
}

// lookupIn does qualified lookup in a namespace, class or enumeration ([basic.lookup.qual]).
func (c *checker) lookupIn(s *scope, q query) found {
	if s.kind == classScope {
		return c.lookupInClass(s.class, q, false)
	}
	var visited []*scope
	return found{entries: c.merge(c.collectQualified(nil, s, q, &visited), q)}
}

func (c *checker) collectQualified(into []*entry, s *scope, q query, visited *[]*scope) []*entry {
	start := len(into)
	if into = c.collectInline(into, s, q); len(into) > start {
		return into
	}
	*visited = append(*visited, s)
	for _, d := range s.directives {
		if !slices.Contains(*visited, d.target) {
			into = c.collectQualified(into, d.target, q, visited)
		}
	}
	return into
}

func (c *checker) collectInline(into []*entry, s *scope, q query) []*entry {
	into = c.collect(into, s, q)
	for _, inner := range s.inlines {
		into = c.collectInline(into, inner, q)
	}
	return into
}

// merge drops repeated entities, and fails unless one entity or an overload set is left.
func (c *checker) merge(entries []*entry, q query) []*entry {
	if len(entries) < 2 {
		return entries
	}
	merged := entrySet{list: entries[:1]}
	for _, e := range entries[1:] {
		first := merged.list[0].entity
		if _, ok := first.(*broken); ok {
			merged.list[0] = e
			continue
		}
		switch {
		case isFunction(first) && isFunction(e.entity):
			merged.add(e)
		case !sameEntity(first, e.entity):
			panic(ambiguousName(q, first, e.entity))
		}
	}
	return merged.list
}

// entrySet is a list of entries in which no entity occurs twice.
type entrySet struct {
	list []*entry
	has  map[types.Entity]bool // of a long list
}

func (s *entrySet) add(e *entry) {
	const long = 48
	if s.has == nil && len(s.list) > long {
		s.has = make(map[types.Entity]bool, 2*len(s.list))
		for _, old := range s.list {
			s.has[old.entity] = true
		}
	}
	if s.has[e.entity] || s.has == nil && slices.ContainsFunc(s.list, func(old *entry) bool { return old.entity == e.entity }) {
		return
	}
	if s.list = append(s.list, e); s.has != nil {
		s.has[e.entity] = true
	}
}

func sameEntity(a, b types.Entity) bool {
	ta, tb := typeOfEntity(a), typeOfEntity(b)
	return a == b || ta != nil && tb != nil && types.Same(ta, tb)
}

func ambiguousName(q query, candidates ...types.Entity) *diag.Diagnostic {
	d := diag.Errorf(q.pos, "reference to '%s' is ambiguous", q.name)
	for _, e := range candidates {
		d.Notef(e.Declared().Pos, "candidate: '%s'", describe(e))
	}
	return d
}

// libraryEntity finds a member of a namespace of the library, wherever it was declared.
func (c *checker) libraryEntity(namespace, name string) types.Entity {
	for e := c.global.find(namespace); e != nil; e = e.next {
		if ns, ok := e.entity.(*types.Namespace); ok {
			if member := c.scopes[ns].find(name); member != nil {
				return member.entity
			}
		}
	}
	return nil
}

// isStd reports whether e is the member of namespace std with the given name.
func isStd(e types.Entity, name string) bool {
	d := e.Declared()
	if d.Name != name {
		return false
	}
	ns, ok := d.Parent.(*types.Namespace)
	return ok && ns.Name == "std" && ns.Parent.Declared().Parent == nil
}
