// What one unit says about its entities, before they are compared with those of the others.

package link

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

type unit struct {
	Unit
	entities []types.Entity // in the order of declaration
	byID     map[int]types.Entity
	keys     types.Identity // makes keys that other units share
	// mentions counts the expressions that name a function or variable, and loads those that only read it.
	mentions, loads map[types.Entity]int
	// holders has, for an unnamed class, the first field or variable with linkage that has it in its type.
	holders map[*types.Class]types.Entity
	// ordinals tells apart what is declared at one place, as by a macro or a pack expansion.
	ordinals map[types.Entity]int
	// signatures are those of the function templates.
	signatures map[*types.Template][]types.Arg
}

func survey(given Unit) *unit {
	u := &unit{
		Unit: given, byID: map[int]types.Entity{}, mentions: map[types.Entity]int{}, loads: map[types.Entity]int{},
		holders: map[*types.Class]types.Entity{}, ordinals: map[types.Entity]int{}, signatures: map[*types.Template][]types.Arg{},
	}
	u.entities = slices.DeleteFunc(u.walk(), isAutomatic)
	slices.SortStableFunc(u.entities, func(a, b types.Entity) int { return a.Declared().ID - b.Declared().ID })

	type site struct {
		parent types.Entity
		pos    source.Pos
		name   string
	}
	counts := map[site]int{}
	for _, e := range u.entities {
		d := e.Declared()
		u.byID[d.ID] = e
		if at := (site{d.Parent, d.Pos, d.Name}); isLocal(e) || d.Name == "" {
			u.ordinals[e] = counts[at]
			counts[at]++
		}
		switch e := e.(type) {
		case *types.Field:
			u.hold(e, e.Type)
		case *types.Var:
			if !e.Internal && !isLocal(e) {
				u.hold(e, e.Type)
			}
		}
	}
	return u
}

// walk returns all the entities that u mentions, if only in the signature of a template.
func (u *unit) walk() []types.Entity {
	w := newWalker()
	w.visit = u.count
	w.enter = func(e types.Entity) {
		if t, ok := e.(*types.Template); ok && t.Signature != nil {
			u.signatures[t] = t.Signature()
			w.fields(&types.Arg{Pack: u.signatures[t]})
		}
	}
	classes := u.Layout.Defined()
	w.program(u.Program, classes)
	for len(u.Layout.Defined()) > len(classes) { // working out a signature can instantiate a class
		classes = u.Layout.Defined()
		w.classes(classes)
	}
	return w.entities
}

func (u *unit) count(node any) {
	switch n := node.(type) {
	case *typed.VarRef:
		if n.Var.Internal {
			u.mentions[n.Var]++
		}
	case *typed.Convert:
		if ref, ok := n.X.(*typed.VarRef); ok && n.Kind == typed.Load && ref.Var.Internal {
			u.loads[ref.Var]++
		}
	case *typed.FuncRef:
		u.mentions[n.Func]++
	case *typed.Call:
		if n.Func != nil && n.Func.Internal {
			u.mentions[n.Func]++
		}
	}
}

// hold notes e as the holder of the unnamed classes of its own scope that occur in t.
func (u *unit) hold(e types.Entity, t *types.Type) {
	for t.Elem != nil {
		t = t.Elem
	}
	if t.Kind != types.Record {
		return
	}
	c := t.Class
	if c.Name == "" && c.Parent == e.Declared().Parent && u.holders[c] == nil {
		u.holders[c] = e
	}
	if _, isVar := e.(*types.Var); isVar && !e.Declared().Library {
		for _, arg := range types.Flatten(c.Args) {
			if arg.Type != nil && arg.Type.Kind == types.Record && arg.Type.Class.Name == "" {
				u.hold(e, arg.Type)
			}
		}
	}
}

func isAutomatic(e types.Entity) bool {
	v, ok := e.(*types.Var)
	return ok && v.Storage == types.Automatic
}

// isLocal reports whether e is declared directly in a function.
func isLocal(e types.Entity) bool {
	_, local := e.Declared().Parent.(*types.Func)
	return local
}

// isTemplated reports whether e is a specialization or part of one.
func isTemplated(e types.Entity) bool {
	for ; e != nil; e = e.Declared().Parent {
		if e.Declared().Template != nil {
			return true
		}
	}
	return false
}

// isInternal reports whether e is a function or variable of the user's with internal linkage.
func isInternal(e types.Entity) bool {
	switch e := e.(type) {
	case *types.Func:
		return e.Internal && !e.Library
	case *types.Var:
		return e.Internal && !e.Library
	}
	return false
}

// isDefined reports whether e's unit has more than a declaration of it.
func isDefined(e types.Entity) bool {
	switch e := e.(type) {
	case *types.Func:
		return e.Body != nil
	case *types.Var:
		return e.Defined
	case *types.Class:
		return e.Complete
	case *types.Enum:
		return len(e.Enumerators) > 0
	}
	return true
}
