package sema

// The properties of a class that follow from its members ([class.prop]).

import (
	"slices"

	"unplus/internal/types"
)

// allSubobjects reports whether test holds for the classes of all direct bases and members.
func (c *checker) allSubobjects(class *types.Class, test func(*types.Class) bool) bool {
	return all(class.Bases, func(b *types.Base) bool { return test(b.Class) }) && all(class.Fields, func(f *types.Field) bool {
		t := f.Type.Innermost()
		return t.Kind != types.Record || test(t.Class)
	})
}

func (c *checker) trivialForCalls(info *classInfo) bool {
	if info.Polymorphic || len(info.virtualBases) > 0 || info.Dtor != nil {
		return false
	}
	copyable := !info.declaredSpecials[types.CopyCtor] && !info.declaredSpecials[types.MoveCtor] && !info.declaredSpecials[types.MoveAssign]
	for _, f := range info.methods {
		if f.Special == types.CopyCtor || f.Special == types.MoveCtor {
			if c.funcs[f].userProvided {
				return false
			}
			copyable = copyable || !f.Deleted
		}
	}
	return copyable && c.allSubobjects(info.Class, func(part *types.Class) bool { return part.TrivialForCalls })
}

// podForLayout is C++03's POD, with g++'s reading of the later features.
func (c *checker) podForLayout(info *classInfo) bool {
	if len(info.Bases) > 0 || info.Polymorphic || info.userProvidedCtor || info.userDeclaredCtor && c.opts.Std >= 20 || info.closure != nil {
		return false
	}
	provided := func(f *types.Func) bool {
		return c.funcs[f].userProvided && (f.Special == types.CopyAssign || f.Special == types.Dtor)
	}
	return !slices.ContainsFunc(info.methods, provided) &&
		c.allSubobjects(info.Class, func(part *types.Class) bool { return part.POD }) &&
		all(info.Fields, func(f *types.Field) bool {
			return f.IsPadding() || f.Access == types.Public && !f.Type.IsRef() && c.fields[f] == nil && !f.NoUniqueAddress
		})
}

// isAggregate implements [dcl.init.aggr]/1.
func (c *checker) isAggregate(t *types.Type) bool {
	if t.Kind != types.Record {
		return t.Kind == types.Array
	}
	info := c.classes[t.Class]
	ctors := info.userDeclaredCtor
	if c.opts.Std < 20 {
		ctors = info.userProvidedCtor || ctors && slices.ContainsFunc(info.methods, isExplicitCtor)
	}
	return !ctors && len(info.inheritedFrom) == 0 && !info.Polymorphic && info.closure == nil && len(info.virtualBases) == 0 &&
		all(info.Bases, func(b *types.Base) bool { return b.Access == types.Public }) &&
		all(info.Fields, func(f *types.Field) bool { return f.Access == types.Public || f.IsPadding() })
}

func isExplicitCtor(f *types.Func) bool { return f.Kind == types.Constructor && f.Explicit }

// isLiteral implements [basic.types.general]/10. The evaluator finds a constructor that is not constexpr.
func (c *checker) isLiteral(t *types.Type) bool {
	if t = t.Innermost(); t.Kind != types.Record {
		return true
	}
	class := t.Class
	return len(c.classes[class].virtualBases) == 0 && (class.Dtor == nil || class.Dtor.Constexpr) &&
		(class.IsUnion() || c.allSubobjects(class, func(part *types.Class) bool { return c.isLiteral(part.Type) }))
}

func (c *checker) triviallyCopyable(class *types.Class) bool {
	info := c.classes[class]
	c.constructors(info)
	c.declareAssignments(info)
	eligible := false
	for _, f := range info.methods {
		if f.Special > types.DefaultCtor && f.Special < types.Dtor {
			if c.settle(f); !f.Deleted && !f.Trivial {
				return false
			}
			eligible = eligible || !f.Deleted
		}
	}
	return eligible && class.Dtor == nil && c.allSubobjects(class, c.triviallyCopyable)
}

// hasTrivialDefaultCtor implements [class.default.ctor]/3. As in g++ and Clang, a deleted one counts.
func (c *checker) hasTrivialDefaultCtor(class *types.Class) bool {
	info := c.classes[class]
	trivial := slices.ContainsFunc(c.constructors(info), func(e *entry) bool {
		f, ok := e.entity.(*types.Func)
		return ok && f.Special == types.DefaultCtor && !c.funcs[f].userProvided
	})
	return trivial && !class.Polymorphic && len(info.virtualBases) == 0 &&
		!slices.ContainsFunc(class.Fields, c.hasDefaultInit) && c.allSubobjects(class, c.hasTrivialDefaultCtor)
}

// standardLayout implements [class.prop]/3.
func (c *checker) standardLayout(class *types.Class) bool {
	info := c.classes[class]
	fields := class.Fields
	for _, base := range info.allBases {
		if len(base.Fields) > 0 && len(fields) > 0 || len(c.basePaths(class, base)) > 1 {
			return false
		}
		fields = append(slices.Clip(fields), base.Fields...)
	}
	if len(fields) > 0 && slices.Contains(info.allBases, fields[0].Type.Innermost().Class) && len(class.Fields) > 0 {
		return false
	}
	return !class.Polymorphic && len(info.virtualBases) == 0 && c.allSubobjects(class, c.standardLayout) &&
		all(fields, func(f *types.Field) bool { return f.Access == fields[0].Access && !f.Type.IsRef() })
}

func needsDestruction(t *types.Type) bool {
	t = t.Innermost()
	return t.Kind == types.Record && t.Class.Dtor != nil
}

// constDefaultConstructible implements [dcl.init.general]/7.
func (c *checker) constDefaultConstructible(t *types.Type) bool {
	if t = t.Innermost(); t.Kind != types.Record {
		return false
	}
	ctor := c.constructorCandidates(t, nil, candidateForm{}, t.Class.Pos).best()
	if ctor != nil && (!ctor.fn.Defaulted || c.funcs[ctor.fn].userProvided) {
		return true
	}
	initialized := func(f *types.Field) bool {
		return f.IsPadding() || c.fields[f] != nil || c.constDefaultConstructible(f.Type)
	}
	if t.Class.IsUnion() {
		return len(t.Class.Fields) == 0 || slices.ContainsFunc(t.Class.Fields, initialized)
	}
	return all(t.Class.Fields, initialized) &&
		all(t.Class.Bases, func(b *types.Base) bool { return c.constDefaultConstructible(b.Class.Type) })
}
