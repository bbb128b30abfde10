// The arguments that a container's constructor does not need to be given.

package idiom

import (
	"slices"

	"unplus/internal/layout"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// IsImplied reports whether the parameter i of f is left out of the C: it is an allocator, comparison or hash
// without state, which a container's constructor can make for itself.
func IsImplied(m *layout.Model, f *types.Func, i int) bool {
	if !f.Library || f.Kind != types.Constructor || i >= len(f.Type.Sig.Params) {
		return false
	}
	t := f.Type.Sig.Params[i]
	if t.Kind != types.LValueRef || !t.Elem.IsConst() {
		return false
	}
	containers := []types.Role{types.RoleContainer, types.RoleString, types.RoleTree, types.RoleHashTable}
	if !slices.Contains(containers, f.Class().Role) || t.Elem.Kind != types.Record {
		return false
	}
	role := t.Elem.Class.Role
	return (role == types.RoleAllocator || role == types.RolePolicy) && t.Elem.Class.Complete && m.IsEmpty(t.Elem.Class) && !typed.IsIndirect(t.Elem)
}
