// The way from a vptr to the complete object. gdb needs it to print a base subobject that has virtual bases, since
// those may lie anywhere in that object.

package dwarf

import (
	"unplus/internal/cnames"
	"unplus/internal/layout"
	"unplus/internal/types"
)

// Vtable is a vtable of the C that serves one of the described classes.
type Vtable struct {
	Name     string
	Complete *types.Class
	Offset   int64 // of the vptr in the complete object
}

// Vtables returns the vtables of the classes, construction vtables included.
func Vtables(classes []*types.Class, m *layout.Model, names cnames.Index) (list []Vtable) {
	seen := map[string]bool{"": true}
	for _, c := range classes {
		if !m.IsDynamic(c) {
			continue
		}
		for _, s := range m.Object(c).Subobjects {
			if s.From != nil && len(m.VirtualBases(s.Class)) == 0 {
				continue // it is built with the vtables of its own class
			}
			for _, t := range s.Vtables() {
				if name := names.Vtable(t).Name; !seen[name] {
					seen[name], list = true, append(list, Vtable{name, c, t.Sharers[0].Offset()})
				}
			}
		}
	}
	return list
}
