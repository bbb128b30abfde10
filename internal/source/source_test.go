package source

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestDecode(t *testing.T) {
	for name, saved := range map[string]string{
		"clean":           "aé\nb\n",
		"byte-order mark": "\xef\xbb\xbfaé\nb\n",
		"CRLF and CR":     "aé\r\nb\r",
		"UTF-16LE":        "\xff\xfea\x00\xe9\x00\r\x00\n\x00b\x00\n\x00",
		"UTF-16BE":        "\xfe\xff\x00a\x00\xe9\x00\n\x00b\x00\n",
		"unmarked UTF-16": "a\x00\xe9\x00\n\x00b\x00\n\x00",
	} {
		assert.Equal(t, "aé\nb\n", Decode([]byte(saved)), name)
	}
	assert.Equal(t, "\"\xe9\"", Decode([]byte("\"\xe9\"")), "the bytes of a literal stay")
	assert.Equal(t, "café “é”", Readable("caf\xe9 \x93é\x94"))
}

func TestPositions(t *testing.T) {
	var set Set
	first, err := set.Add("a.h", "x\n")
	require.NoError(t, err)
	second, err := set.Add("b.cpp", "one\né two\n#line\nfour")
	require.NoError(t, err)
	second.Renumber(second.Base+11, "other.y", 70)

	assert.Equal(t, Position{}, set.Position(0))
	assert.Equal(t, "a.h:2:1", set.Position(first.Base+2).String())
	assert.Equal(t, "b.cpp:1:1", set.Position(second.Base).String())
	assert.Equal(t, "b.cpp:2:3", set.Position(second.Base+7).String())
	assert.Equal(t, "other.y:70:5", set.Position(second.Base+Pos(len(second.Text))).String())
}

type endless struct{}

func (endless) Read(p []byte) (int, error) { return len(p), nil }

func TestEndlessInputIsRefused(t *testing.T) {
	_, err := Read(endless{})
	assert.ErrorIs(t, err, ErrTooLarge)
}
