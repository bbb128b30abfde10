// This file checks the roles against the built-in headers.

package types

import (
	"io/fs"
	"regexp"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	runtimec "unplus/runtime_c"
)

// A header that loses an attribute still compiles, and an idiom would stop applying without a word.
func TestTheHeadersGiveEveryRoleAndNoOther(t *testing.T) {
	attribute := regexp.MustCompile(`unplus::role\("(.*?)"\)`)
	given := map[Role]bool{}
	require.NoError(t, fs.WalkDir(runtimec.Include(), ".", func(path string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		text, err := fs.ReadFile(runtimec.Include(), path)
		for _, match := range attribute.FindAllStringSubmatch(string(text), -1) {
			role := RoleNamed(match[1])
			assert.NotEqual(t, NoRole, role, "%s in %s", match[1], path)
			given[role] = true
		}
		return err
	}))
	for role := RoleRuntime + 1; int(role) < len(roleNames); role++ { // sema itself marks the runtime's namespace
		assert.True(t, given[role], "no header gives the role %q", roleNames[role])
	}
}
