package sema

// Virtual functions and overriding ([class.virtual]).

import (
	"unplus/internal/ast"
	"unplus/internal/types"
)

// checkVirtual finds what a member function overrides, and applies virtual, override, final and "= 0".
func (c *checker) checkVirtual(class *classInfo, info *funcInfo, d *declaration) {
	f := info.Func
	c.findOverridden(class, f)
	switch {
	case d.Override && len(f.Overrides) == 0:
		fail(f.Pos, "'%s' is marked 'override', but does not override", f)
	case d.Final && !f.Virtual:
		fail(f.Pos, "'%s' is marked 'final', but is not virtual", f)
	case f.Virtual && class.IsUnion():
		fail(f.Pos, "a union cannot have the virtual function '%s'", f)
	case f.Virtual && info.placeholder != nil:
		fail(f.Pos, "the virtual function '%s' cannot have a deduced return type", f)
	}
	if d.Init != nil || d.Deferred != nil {
		if written := nodeOf(d.Init, d.Deferred); c.spelling(written) != "=0" || !f.Virtual {
			fail(f.Pos, "only a virtual function can have a pure specifier, which is '= 0'")
		}
		f.Pure = true
	}
}

func nodeOf(init *ast.Initializer, deferred *ast.DeferredInit) ast.Node {
	if init != nil {
		return init
	}
	return deferred
}

// findOverridden sets f.Overrides, and enters f among the class's virtual functions if it is one.
func (c *checker) findOverridden(class *classInfo, f *types.Func) {
	if f.Kind != types.Constructor && class.Polymorphic {
		c.walkBases(class.Class, func(path types.Path) bool {
			base := path[len(path)-1].Class
			for _, old := range base.Virtuals {
				if overrides(f, old) {
					f.Overrides = appendNew(f.Overrides, old)
					return false
				}
			}
			return base.Polymorphic
		})
	}
	for _, old := range f.Overrides {
		c.checkOverride(f, old)
	}
	if f.Virtual = f.Virtual || len(f.Overrides) > 0; f.Virtual {
		class.Virtuals, class.Polymorphic = append(class.Virtuals, f), true
	}
}

func overrides(f, old *types.Func) bool {
	if f.Kind == types.Destructor {
		return old.Kind == types.Destructor
	}
	return f.Name == old.Name && (sameSignature(f, old) || !f.HasThis() && types.SameParams(f.Type.Sig, old.Type.Sig))
}

func (c *checker) checkOverride(f, old *types.Func) {
	switch {
	case !f.HasThis():
		failAbout(old, f.Pos, "the static member function '%s' cannot override a virtual function", f)
	case old.Final:
		failAbout(old, f.Pos, "'%s' overrides a final function", f)
	case f.Deleted != old.Deleted && !f.Implicit:
		failAbout(old, f.Pos, "of '%s' and the function that it overrides, only one is deleted", f)
	}
	mine, theirs := f.Type.Sig.Result, old.Type.Sig.Result
	if types.Same(mine, theirs) {
		return
	}
	if mine.Kind != theirs.Kind || mine.Kind != types.Pointer && !mine.IsRef() || mine.Elem.Kind != types.Record ||
		theirs.Elem.Kind != types.Record {
		failAbout(old, f.Pos, "conflicting return type for '%s': only pointers and references to classes can be covariant", f)
	}
	if mine.Quals != theirs.Quals || !theirs.Elem.Quals.Includes(mine.Elem.Quals) || !c.sameOrDerives(mine.Elem.Class, theirs.Elem.Class) {
		failAbout(old, f.Pos, "invalid covariant return type for '%s'", f)
	}
	if mine.Elem.Class != theirs.Elem.Class {
		c.accessiblePath(mine.Elem.Class, theirs.Elem.Class, f.Pos)
	}
}

// checkOverriderExceptions implements [except.spec]/4.
func (c *checker) checkOverriderExceptions(class *classInfo) {
	for _, f := range class.Virtuals {
		for _, old := range f.Overrides {
			if !f.Deleted && c.isNoexcept(old) && !c.isNoexcept(f) {
				failAbout(old, f.Pos, "looser exception specification on the overrider '%s'", f)
			}
		}
	}
}
