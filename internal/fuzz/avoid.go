// This file recognizes what g++ 12 gets wrong, so that programs can do without it and a finding is about unplus.
// The programs testsuite/*/gcc_fault_*.cpp hold the right results.

package fuzz

import "slices"

// hasMixedAccess reports whether some class has c as a virtual base, or inside one, by both a public and a protected
// path. The path with most access counts [class.paths], but libstdc++'s dynamic_cast and handlers may miss it.
func (g *generator) hasMixedAccess(c *class) bool {
	var reaches func(from, to *subobject, protected, want bool) bool
	reaches = func(from, to *subobject, protected, want bool) bool {
		for i, b := range from.bases {
			if reaches(b, to, protected || from.class.bases[i].protected, want) {
				return true
			}
		}
		return from == to && protected == want
	}
	return slices.ContainsFunc(g.classes, func(whole *class) bool {
		root := whole.subobjects[0]
		return slices.ContainsFunc(whole.occurrences(c), func(s *subobject) bool {
			return reaches(root, s, false, true) && reaches(root, s, false, false)
		})
	})
}

// lacksConstructionSlots reports whether a virtual call from a constructor or destructor of c might crash. g++ leaves
// slots of a construction vtable null if a virtual base of c has its virtual primary base in the complete object,
// but has lost it in a c. That takes a complete object that comes to the virtual base before it comes to c.
func (g *generator) lacksConstructionSlots(c *class) bool {
	return slices.ContainsFunc(g.classes, func(whole *class) bool {
		return slices.ContainsFunc(whole.occurrences(c), func(built *subobject) bool {
			earlier := whole.subobjects[:slices.Index(whole.subobjects, built)]
			return slices.ContainsFunc(earlier, func(s *subobject) bool { return built.contains(s) && s.class.mayHaveVirtualPrimary() })
		})
	})
}

func (c *class) mayHaveVirtualPrimary() bool {
	return slices.ContainsFunc(c.bases, func(b base) bool {
		return b.virtual && b.class.isPolymorphic() && len(b.class.fields) == 0 || b.class.mayHaveVirtualPrimary()
	})
}

// endsTemporaryEarly reports whether g++ might not extend the life of a temporary [class.temporary] when a reference
// is bound to s: an empty class that is a virtual base or lies inside one.
func (s *subobject) endsTemporaryEarly() bool {
	return s.isVirtual() && s.class.isEmpty()
}
