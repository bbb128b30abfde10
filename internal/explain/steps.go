// This file plays through the construction and destruction of an object ([class.base.init], [class.cdtor]).

package explain

import (
	"cmp"
	"fmt"
	"maps"
	"slices"

	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// narrator follows the vptrs of one object.
type narrator struct {
	*builder
	o      *object
	tables map[*layout.Subobject][]table
	vptrs  map[int64]table // by offset; those that have been set
	stored map[int64]table // the same without the effect of hypothetical steps
	shown  map[int64]table // at the last step
	alive  map[*layout.Subobject]bool
}

func (b *builder) narrate(o *object) {
	n := &narrator{builder: b, o: o, tables: map[*layout.Subobject][]table{}, vptrs: map[int64]table{}, alive: map[*layout.Subobject]bool{}}
	order, root := o.model.ConstructionOrder(), o.model.Root()
	for _, s := range append([]*layout.Subobject{root}, order[:len(order)-1]...) {
		n.tables[s] = b.tablesOf(o, s)
		for _, t := range n.tables[s] {
			o.Vtables = append(o.Vtables, t.Vtable)
		}
	}
	constructors := b.constructors(root)
	for _, s := range order {
		n.alive[s] = true
		o.Construction = append(o.Construction, n.construct(s, constructors[s]))
	}
	n.stored = n.vptrs
	for _, s := range slices.Backward(order) {
		o.Destruction = append(o.Destruction, n.destroy(s))
		delete(n.alive, s)
	}
}

// constructors picks a constructor of the complete object, and returns the one that then runs for each subobject.
func (b *builder) constructors(root *layout.Subobject) map[*layout.Subobject]*types.Func {
	chosen := map[*layout.Subobject]*types.Func{}
	var follow func(s *layout.Subobject, f *types.Func)
	follow = func(s *layout.Subobject, f *types.Func) {
		chosen[s] = f
		for _, init := range f.Inits {
			call, ok := init.Init.(*typed.Construct)
			switch {
			case !ok || len(init.Path) > 0 || init.Virtual && s != root:
			case init.Virtual:
				follow(s.Object().VirtualBase(init.Base), call.Ctor)
			case init.Base != nil:
				follow(s.Follow(types.Path{{Class: init.Base}}), call.Ctor)
			case chosen[s] == f && !delegatesTo(call.Ctor, f):
				follow(s, call.Ctor)
			}
		}
	}
	if f := b.likeliestConstructor(root.Class); f != nil {
		follow(root, f)
	}
	return chosen
}

// delegatesTo reports whether the chain of delegating constructors from f comes to target, or never ends.
func delegatesTo(f, target *types.Func) bool {
	seen := map[*types.Func]bool{target: true}
	for !seen[f] {
		seen[f] = true
		if len(f.Inits) != 1 || f.Inits[0].Base != nil || len(f.Inits[0].Path) > 0 {
			return false
		}
		call, ok := f.Inits[0].Init.(*typed.Construct)
		if !ok {
			return false
		}
		f = call.Ctor
	}
	return true
}

// likeliestConstructor prefers one that makes complete objects and is no copy, and then the first one written.
func (b *builder) likeliestConstructor(c *types.Class) *types.Func {
	candidates := b.C.Names.Constructors(c)
	if len(candidates) == 0 {
		return nil
	}
	rank := func(f *types.Func) (r int) {
		if f.Special == types.CopyCtor || f.Special == types.MoveCtor {
			r += 2
		}
		if b.C.Names.Func(f, false) == "" {
			r++
		}
		return r
	}
	return slices.MinFunc(candidates, func(f, g *types.Func) int { return cmp.Or(rank(f)-rank(g), f.ID-g.ID) })
}

// construct describes the constructor f of s. It is nil if the program has none.
func (n *narrator) construct(s *layout.Subobject, f *types.Func) *Step {
	step := n.step(s, building, unbuilt)
	step.Function = s.Class.String() + "::" + cmp.Or(s.Class.Name, s.Class.String()) + "()"
	if f != nil {
		step.Function, step.CFunction = qualified(f), n.C.Names.Func(f, s.From != nil)
	}
	name, note := n.o.name(s), ""
	switch {
	case s.Virtual:
		note = fmt.Sprintf("Virtual bases come first. %s is built once, at the request of the complete %s.", name, n.o.Name)
	case s.From != nil:
		note = fmt.Sprintf("%s is built as a base of %s.", name, n.o.name(s.From))
	case len(s.Bases) > 0:
		note = fmt.Sprintf("All bases are built. Only now does the object behave as a %s.", name)
	default:
		note = fmt.Sprintf("%s has no base to wait for.", name)
	}
	if len(n.tables[s]) > 0 && n.tables[s][0].Kind == constructionVtable {
		note += " It is handed construction vtables, and leaves its virtual bases to the complete object."
	}
	if step.CFunction == "" {
		note += " The C has no such function: it is trivial, or the program never calls it."
	}
	step.Notes = slices.Insert(step.Notes, 0, note)
	return step
}

func (n *narrator) destroy(s *layout.Subobject) *Step {
	runs := hasOwnCleanup(s.Class)
	if runs {
		n.vptrs = n.stored
	} else {
		n.vptrs = maps.Clone(n.vptrs)
	}
	step := n.step(s, destroying, destroyed)
	step.Function = s.Class.String() + "::~" + cmp.Or(s.Class.Name, s.Class.String()) + "()"
	if dtor := s.Class.Dtor; dtor != nil {
		step.CFunction = n.C.Names.Func(dtor, s.From != nil)
	}
	note := fmt.Sprintf("What derives from %s is gone, so it is a plain %s again.", n.o.name(s), s.Class)
	if s.From == nil {
		note = fmt.Sprintf("Destruction begins with the complete %s, and runs backwards.", n.o.Name)
	}
	if step.Hypothetical = !runs; step.Hypothetical {
		note += " This destructor has no code of its own"
		if n.Layout.IsDynamic(s.Class) {
			note += ", so the C sets no vptr: this is what such code would see"
		}
		note += "."
	}
	step.Notes = slices.Insert(step.Notes, 0, note)
	return step
}

// hasOwnCleanup reports whether c's destructor does more than destroy its bases.
func hasOwnCleanup(c *types.Class) bool {
	if c.Dtor == nil {
		return false
	}
	body, plain := c.Dtor.Body.(*typed.Block)
	if c.Dtor.Body == nil && !c.Dtor.Defaulted || c.Dtor.Body != nil && !plain {
		return true
	}
	if plain && slices.ContainsFunc(body.Stmts, func(s typed.Stmt) bool { _, comment := s.(*typed.Comment); return !comment }) {
		return true
	}
	return !c.IsUnion() && slices.ContainsFunc(c.Fields, func(f *types.Field) bool {
		t := f.Type.Innermost()
		return t.Kind == types.Record && t.Class.Dtor != nil && f.Name != ""
	})
}

// step makes s the dynamic type, and describes the object. The subobject s gets the state active, and those that
// are not alive the state absent.
func (n *narrator) step(s *layout.Subobject, active, absent string) *Step {
	step := &Step{Subobject: n.o.name(s), Notes: []string{}, Vptrs: []Vptr{}, Calls: []Call{}}
	for _, t := range n.tables[s] {
		n.vptrs[t.VptrOffset] = t
	}
	for _, r := range n.o.Regions {
		if r.Kind != vptrRegion {
			continue
		}
		vptr := Vptr{Offset: r.Offset}
		if t, set := n.vptrs[r.Offset]; set {
			vptr.Vtable, vptr.CVtable, vptr.Changed = t.Name, t.CName, t != n.shown[r.Offset]
		}
		step.Vptrs = append(step.Vptrs, vptr)
	}
	n.shown = maps.Clone(n.vptrs)
	within := s.Parts()
	var strays []stray
	for _, x := range n.o.model.Subobjects {
		state := built
		switch {
		case x == s:
			state = active
		case !n.alive[x]:
			state = absent
		default:
			if found, ok := n.strayPart(x); ok {
				state, strays = inconsistent, append(strays, found)
			}
		}
		step.States = append(step.States, State{n.o.name(x), state})
		if n.alive[x] {
			step.Calls = append(step.Calls, n.calls(x, slices.Contains(within, x))...)
		}
	}
	step.Notes = append(step.Notes, n.describeStrays(strays)...)
	return step
}

// stray is a part of the finished subobject whole whose vptr was last set by a class that knows nothing of whole.
type stray struct{ whole, part, setter *layout.Subobject }

func (n *narrator) strayPart(x *layout.Subobject) (stray, bool) {
	for _, part := range slices.Backward(x.Parts()) {
		t, set := n.vptrs[part.Offset()]
		if set && part.Virtual && n.Layout.IsDynamic(part.Class) && !slices.Contains(t.model.Dynamic.Parts(), x) {
			return stray{x, part, t.model.Dynamic}, true
		}
	}
	return stray{}, false
}

// describeStrays gives one sentence to all that suffer from the same vptr.
func (n *narrator) describeStrays(strays []stray) []string {
	var notes []string
	for len(strays) > 0 {
		first := strays[0]
		var names []string
		strays = slices.DeleteFunc(strays, func(s stray) bool {
			if s.part == first.part {
				names = append(names, n.o.name(s.whole))
			}
			return s.part == first.part
		})
		is, its, it := "is", "its", names[0]
		if len(names) > 1 {
			is, its, it = "are", "their", "them"
		}
		notes = append(notes, fmt.Sprintf("%s %s finished but inconsistent: %s %s now has a vtable of %s, which knows nothing of %s.",
			enumerate(names), is, its, n.o.name(first.part), n.o.name(first.setter), it))
	}
	return notes
}

// calls says what each function for which x adds a slot would reach.
func (n *narrator) calls(x *layout.Subobject, defined bool) []Call {
	var calls []Call
	for _, f := range n.Layout.OwnSlots(x.Class) {
		if f.Kind == types.Destructor || f.Deleted {
			continue
		}
		call := Call{Via: n.o.name(x), Function: signature(f), Defined: defined}
		for _, e := range n.vptrs[x.Offset()].model.Entries {
			if e.Slot == f && e.Via == x {
				call.Reaches, call.Pure = qualified(e.Final.Func), e.Final.Func.Pure
			}
		}
		calls = append(calls, call)
	}
	return calls
}
