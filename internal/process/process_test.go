package process

import (
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func shell(t *testing.T, dir, script string, timeout time.Duration) Result {
	t.Helper()
	result, err := Command{Args: []string{"sh", "-c", script}, Dir: dir, Stdin: strings.NewReader("in"), Timeout: timeout}.Run(t.Context())
	require.NoError(t, err)
	return result
}

func TestOutcomes(t *testing.T) {
	assert.Equal(t, Result{Stdout: "in", Stderr: "err\n", Status: 3}, shell(t, "", "cat; echo err >&2; exit 3", time.Minute))
	assert.Equal(t, 128+15, shell(t, "", "kill $$", time.Minute).Status)

	flood := shell(t, "", "yes", time.Minute)
	assert.True(t, flood.Flooded)
	assert.False(t, flood.TimedOut)
	assert.Len(t, flood.Stdout, MaxOutput)
}

func TestTimeLimitEndsChildrenToo(t *testing.T) {
	dir := t.TempDir()
	assert.True(t, shell(t, dir, "(sleep 1; touch survived) & sleep 60", 100*time.Millisecond).TimedOut)
	time.Sleep(1200 * time.Millisecond)
	_, err := os.Stat(filepath.Join(dir, "survived"))
	assert.ErrorIs(t, err, os.ErrNotExist)
}
