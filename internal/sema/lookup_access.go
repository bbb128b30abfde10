package sema

// Access control ([class.access]).

import (
	"slices"

	"unplus/internal/source"
	"unplus/internal/types"
)

// anyAccessor reports whether test holds for a class or function whose access the current place has.
func (c *checker) anyAccessor(test func(types.Entity) bool) bool {
	for _, e := range [...]types.Entity{c.scope.entity(), c.accessor} {
		for ; e != nil; e = e.Declared().Parent {
			if test(e) {
				return true
			}
		}
	}
	// A friend defined in a class is in that class's scope, but is not its member.
	for s := c.scope; s != nil; s = s.parent {
		if s.kind == classScope && test(s.owner) {
			return true
		}
	}
	return false
}

// insideOrFriend reports whether the current place is in a member or friend of class.
func (c *checker) insideOrFriend(class *types.Class) bool {
	friends := c.classes[class].friends
	return c.anyAccessor(func(e types.Entity) bool {
		if e == types.Entity(class) || slices.Contains(friends, e) {
			return true
		}
		t := e.Declared().Template
		return t != nil && slices.Contains(friends, types.Entity(c.templates[t])) || c.befriendsMemberOfTemplate(class, e)
	})
}

// befriendsMemberOfTemplate covers "template <class T> friend void X<T>::f();".
func (c *checker) befriendsMemberOfTemplate(class *types.Class, e types.Entity) bool {
	owner, ok := e.Declared().Parent.(*types.Class)
	return ok && owner.Template != nil &&
		slices.Contains(c.classes[class].friendMembers, friendMember{owner.Template, e.Declared().Name})
}

// insideDerived reports whether the current place is in a member or friend of a class that derives from
// base and is a base of object, if that is given ([class.protected]).
func (c *checker) insideDerived(base, object *types.Class) bool {
	if object != nil {
		if c.insideOrFriend(object) && c.inherits(object, base) {
			return true
		}
		return slices.ContainsFunc(c.classes[object].allBases, func(p *types.Class) bool {
			return c.inherits(p, base) && c.insideOrFriend(p)
		})
	}
	return c.anyAccessor(func(e types.Entity) bool {
		if class, ok := e.(*types.Class); ok && c.inherits(class, base) {
			return true
		}
		return slices.ContainsFunc(c.befrienders(e), func(p *types.Class) bool { return c.inherits(p, base) })
	})
}

func (c *checker) befrienders(e types.Entity) []*types.Class {
	switch e := e.(type) {
	case *types.Class:
		return c.classes[e].friendOf
	case *types.Func:
		return c.funcs[e].friendOf
	}
	return nil
}

// inherits reports whether derived is base, or sees the protected members of base.
func (c *checker) inherits(derived, base *types.Class) bool {
	if derived == base {
		return true
	}
	seen := false
	for _, direct := range derived.Bases {
		seen = seen || c.reaches(direct.Class, base, func(b *types.Base) bool { return b.Access != types.Private })
	}
	return seen
}

// reaches reports whether steps that are all allowed lead from derived to base.
func (c *checker) reaches(derived, base *types.Class, allowed func(*types.Base) bool) bool {
	visited := []*types.Class{derived}
	for i := 0; i < len(visited); i++ {
		if visited[i] == base {
			return true
		}
		for _, b := range visited[i].Bases {
			if !slices.Contains(visited, b.Class) && allowed(b) {
				visited = append(visited, b.Class)
			}
		}
	}
	return false
}

// baseAccessible implements [class.access.base]/4.
func (c *checker) baseAccessible(derived, base *types.Class) bool {
	return derived == base || c.reaches(derived, base, func(b *types.Base) bool { return c.stepAccessible(b, derived) })
}

// stepAccessible reports whether the direct base b is accessible, within an object of class derived.
func (c *checker) stepAccessible(b *types.Base, derived *types.Class) bool {
	return b.Access == types.Public || c.insideOrFriend(b.Derived) ||
		b.Access == types.Protected && (c.insideDerived(b.Derived, nil) || c.insideDerived(b.Derived, derived))
}

// checkAccess fails unless member e, named in class naming, is accessible. For a non-static member, object
// is the class of the object expression.
func (c *checker) checkAccess(e *entry, naming, object *types.Class, pos source.Pos) {
	if c.noAccess || naming == nil || e.scope.kind != classScope {
		return
	}
	holder := e.scope.class.Class
	if holder == naming && e.access == types.Public || holder.Type.IsDependent {
		return
	}
	allowed := e.access == types.Public ||
		e.access == types.Private && c.insideOrFriend(holder) ||
		e.access == types.Protected && (c.insideDerived(holder, object) || object == nil && c.insideDerived(holder, naming))
	if allowed && c.baseAccessible(naming, holder) {
		return
	}
	if late := c.lateAccess; late != nil && !late.closed {
		late.checks = append(late.checks, func() { c.checkAccess(e, naming, object, pos) })
		return
	}
	if allowed {
		failAbout(e.entity, pos, "'%s' is inaccessible in this context: '%s' is an inaccessible base of '%s'",
			describe(e.entity), holder, naming)
	}
	failAbout(e.entity, pos, "'%s' is %s within this context", describe(e.entity), e.access)
}

// checkMemberAccess checks a constructor, destructor or other member that is used without being named.
func (c *checker) checkMemberAccess(f *types.Func, object *types.Class, pos source.Pos) {
	if f.Access != types.Public {
		c.checkAccess(&entry{entity: f, scope: c.classes[f.Class()].scope, access: f.Access}, f.Class(), object, pos)
	}
}

// accessQueue holds the failed access checks of a declaration until it is known what is being declared.
type accessQueue struct {
	checks []func()
	closed bool
}

// finishAccess makes the access checks that waited for the declared entity e ([class.access.general]/6).
func (c *checker) finishAccess(e types.Entity) {
	late := c.lateAccess
	if late == nil || late.closed {
		return
	}
	late.closed = true
	for _, check := range late.checks {
		c.within(c.accessedBy(e), check)
	}
}
