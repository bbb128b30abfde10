// This file reads back the DWARF of a program that was built with -g.

package testsuite

import (
	"debug/dwarf"
	"debug/elf"
	"os"
	"path/filepath"
	"slices"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

// debugEntry is a debugging information entry with its children.
type debugEntry struct {
	*dwarf.Entry
	children []*debugEntry
}

// debugInfo holds the entries of an executable.
type debugInfo struct {
	t        *testing.T
	all      []*debugEntry
	byOffset map[dwarf.Offset]*debugEntry
}

func buildWithDebugInfo(t *testing.T, text string) debugInfo {
	t.Helper()
	p := program{path: filepath.Join(t.TempDir(), "program.cpp")}
	require.NoError(t, os.WriteFile(p.path, []byte(text), 0o600))
	_, diagnostics, status := p.unplus("build", "-g", "-o", p.companion(""))
	require.Zero(t, status, diagnostics)
	file, err := elf.Open(p.companion(""))
	require.NoError(t, err)
	defer func() { assert.NoError(t, file.Close()) }()
	data, err := file.DWARF()
	require.NoError(t, err)

	info := debugInfo{t: t, byOffset: map[dwarf.Offset]*debugEntry{}}
	info.read(data.Reader())
	return info
}

func (info *debugInfo) read(r *dwarf.Reader) (siblings []*debugEntry) {
	for {
		raw, err := r.Next()
		require.NoError(info.t, err)
		if raw == nil || raw.Tag == 0 {
			return siblings
		}
		e := &debugEntry{Entry: raw}
		info.all, info.byOffset[raw.Offset], siblings = append(info.all, e), e, append(siblings, e)
		if raw.Children {
			e.children = info.read(r)
		}
	}
}

// find returns the first entry with a tag and a name, which is nil for one without.
func (info *debugInfo) find(tag dwarf.Tag, name any) *debugEntry {
	i := slices.IndexFunc(info.all, func(e *debugEntry) bool { return e.Tag == tag && e.Val(dwarf.AttrName) == name })
	require.GreaterOrEqual(info.t, i, 0, "no %s named %v", tag, name)
	return info.all[i]
}

// follow returns the entry that an attribute of e refers to, which must have the tag.
func (info *debugInfo) follow(e *debugEntry, attr dwarf.Attr, tag dwarf.Tag) *debugEntry {
	offset, ok := e.Val(attr).(dwarf.Offset)
	require.True(info.t, ok, "%s has no %s", e.Tag, attr)
	require.Equal(info.t, tag, info.byOffset[offset].Tag)
	return info.byOffset[offset]
}

func TestDWARFHasRefQualifiers(t *testing.T) {
	t.Parallel()
	info := buildWithDebugInfo(t, `
class A {
public:
    void f() const &&;
    void only_declared() &;
};
void A::f() const && {}
void g() {
    A a;
    auto pointer_to_member_function = &A::f;
}
int main() { g(); }
`)
	class := info.find(dwarf.TagClassType, "A")
	method := info.find(dwarf.TagSubprogram, "f")
	assert.Contains(t, class.children, method)
	pointer := info.find(dwarf.TagPtrToMemberType, nil)
	assert.Same(t, class, info.follow(pointer, dwarf.AttrContainingType, dwarf.TagClassType))

	for _, e := range []*debugEntry{method, info.follow(pointer, dwarf.AttrType, dwarf.TagSubroutineType)} {
		assert.Equal(t, true, e.Val(0x78), "DW_AT_rvalue_reference on %s", e.Tag)
		assert.Nil(t, e.Val(0x77))
		require.Len(t, e.children, 1)
		this := e.children[0]
		assert.Equal(t, dwarf.TagFormalParameter, this.Tag)
		assert.Equal(t, true, this.Val(dwarf.AttrArtificial))
		constant := info.follow(info.follow(this, dwarf.AttrType, dwarf.TagPointerType), dwarf.AttrType, dwarf.TagConstType)
		assert.Same(t, class, info.follow(constant, dwarf.AttrType, dwarf.TagClassType))
	}
	assert.Equal(t, true, info.find(dwarf.TagSubprogram, "only_declared").Val(0x77))

	variable := info.find(dwarf.TagVariable, "pointer_to_member_function")
	assert.Equal(t, "member_pointer", info.follow(variable, dwarf.AttrType, dwarf.TagTypedef).Val(dwarf.AttrName))
}
