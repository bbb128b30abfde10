// The walk over all that a program mentions. The step from a struct to its fields is generated from the declarations
// in packages types and typed, so it cannot miss one.

package link

//go:generate go run unplus/internal/treegen

import (
	"maps"
	"slices"

	"unplus/internal/typed"
	"unplus/internal/types"
)

type walker struct {
	replace func(types.Entity) types.Entity // if set, gives what is to stand in the place of an entity
	visit   func(node any)                  // if set, sees every expression and statement
	// enter, if it is set, sees every entity once, and may walk more of it.
	enter func(types.Entity)

	entities []types.Entity // those found, in order
	entered  int            // how many of them have had their fields walked
	seen     map[any]bool   // the entities and types
}

func newWalker() *walker { return &walker{seen: map[any]bool{}} }

// program walks from the lists of p and from classes.
func (w *walker) program(p *typed.Program, classes []*types.Class) {
	w.fields(p)
	for _, name := range slices.Sorted(maps.Keys(p.Support)) {
		w.entity(p.Support[name])
	}
	w.classes(classes)
}

// classes walks from a list of classes, and from the entities that are still waiting.
func (w *walker) classes(list []*types.Class) {
	for i := range list {
		mention(w, &list[i])
	}
	for ; w.entered < len(w.entities); w.entered++ {
		e := w.entities[w.entered]
		if kindOf(e) == privateKind {
			w.fields(e.Declared())
		} else {
			w.fields(e)
		}
		if w.enter != nil {
			w.enter(e)
		}
	}
}

// entity returns what stands for e. Its fields are walked later, which keeps the recursion shallow.
func (w *walker) entity(e types.Entity) types.Entity {
	if w.replace != nil {
		e = w.replace(e)
	}
	if !w.seen[e] {
		w.seen[e] = true
		w.entities = append(w.entities, e)
	}
	return e
}

// mention walks a field that names an entity or is nil.
func mention[E interface {
	comparable
	types.Entity
}](w *walker, slot *E) {
	var none E
	if *slot == none {
		return
	}
	if e := w.entity(*slot).(E); e != *slot {
		*slot = e
	}
}

// node walks a part of a tree, which may be nil.
func (w *walker) node(n any) {
	if n == nil {
		return
	}
	if w.visit != nil {
		w.visit(n)
	}
	w.fields(n)
}

// once walks a struct that many others share, unless it is nil or has been walked.
func once[T any](w *walker, shared *T) {
	if shared != nil && !w.seen[shared] {
		w.seen[shared] = true
		w.fields(shared)
	}
}

// base walks a field that has a base or is nil. The base of a class that is replaced gives way to its counterpart.
func (w *walker) base(slot **types.Base) {
	b := *slot
	if b == nil {
		return
	}
	if derived, ok := w.entity(b.Derived).(*types.Class); ok && derived != b.Derived {
		*slot = derived.Bases[slices.Index(b.Derived.Bases, b)]
	} else {
		w.fields(b)
	}
}
