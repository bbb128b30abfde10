package sema

// Argument-dependent lookup ([basic.lookup.argdep]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// associated gathers the associated entities and namespaces of a call's arguments.
type associated struct {
	*checker
	pos        source.Pos
	seen       []*types.Class
	classList  []*types.Class
	namespaces []*scope
}

// argumentLookup adds to entries the functions that the arguments' types lead to. In a template, only a
// dependent call finds those that are declared later ([temp.dep.candidate]).
func (c *checker) argumentLookup(entries []*entry, name string, args []typed.Expr, at opSite) []*entry {
	a := associated{checker: c, pos: at.pos}
	tooLate := func(id int) bool {
		return c.horizon != 0 && id > c.horizon && at.written != nil && !at.library && (!c.inTemplate || c.independent[at.written])
	}
	for _, arg := range args {
		if set, ok := arg.(*overloadSet); ok {
			for _, e := range set.entries {
				if f, ok := e.entity.(*types.Func); ok {
					a.addType(f.Type)
				}
			}
		}
		a.addType(typeOf(arg))
	}
	set := entrySet{list: slices.Clip(entries)}
	for _, ns := range a.namespaces {
		for e := ns.find(name); e != nil; e = e.next {
			if !e.hidden && isFunction(e.entity) && !tooLate(e.id) {
				set.add(e)
			}
		}
	}
	for _, class := range a.classList {
		for _, e := range c.classes[class].friendFuncs {
			if e.name == name && !tooLate(c.classes[class].visibleFrom) {
				set.add(e)
			}
		}
	}
	return set.list
}

func (a *associated) addType(t *types.Type) {
	switch t.Kind {
	case types.Pointer, types.LValueRef, types.RValueRef, types.Array:
		a.addType(t.Elem)
	case types.MemberPointer:
		a.addType(t.Owner)
		a.addType(t.Elem)
	case types.Function:
		a.addType(t.Sig.Result)
		for _, p := range t.Sig.Params {
			a.addType(p)
		}
	case types.Enumeration:
		if a.addHome(t.Enum); a.isInfo(t) {
			a.addMetaNamespace()
		}
	case types.Record:
		if slices.Contains(a.seen, t.Class) {
			return
		}
		a.seen = append(a.seen, t.Class)
		a.complete(t, a.pos)
		a.addClass(t.Class)
		a.addHome(t.Class)
		for _, base := range a.classes[t.Class].allBases {
			a.addClass(base)
		}
		a.addArgs(t.Class.Args)
	default:
	}
}

// addMetaNamespace adds std::meta, which is associated with a reflection.
func (a *associated) addMetaNamespace() {
	if meta, ok := a.libraryEntity("std", "meta").(*types.Namespace); ok {
		a.addNamespace(a.scopes[meta])
	}
}

func (a *associated) addArgs(args []types.Arg) {
	for _, arg := range args {
		switch arg.Kind {
		case types.TypeArg:
			a.addType(arg.Type)
		case types.TemplateArg:
			a.addHome(arg.Template)
		default:
			a.addArgs(arg.Pack)
		}
	}
}

func (a *associated) addClass(class *types.Class) {
	if !slices.Contains(a.classList, class) {
		a.classList = append(a.classList, class)
		a.addNamespace(a.classes[class].scope.namespace())
	}
}

// addHome adds the class and namespace that e is a member of.
func (a *associated) addHome(e types.Entity) {
	parent := e.Declared().Parent
	if class, ok := parent.(*types.Class); ok {
		a.addClass(class)
	}
	a.addNamespace(a.scopes[enclosingNamespace(e)])
}

func (a *associated) addNamespace(s *scope) {
	if slices.Contains(a.namespaces, s) {
		return
	}
	a.namespaces = append(a.namespaces, s)
	for _, inner := range s.inlines {
		a.addNamespace(inner)
	}
	if ns, ok := s.owner.(*types.Namespace); ok && ns.Inline {
		a.addNamespace(s.parent)
	}
}

func enclosingNamespace(e types.Entity) *types.Namespace {
	for {
		e = e.Declared().Parent
		if ns, ok := e.(*types.Namespace); ok {
			return ns
		}
	}
}
