package runtimec

import (
	"embed"
	"io/fs"
)

//go:embed pieces
var pieces embed.FS

// Pieces returns the files of the C runtime, of which a translation copies the pieces that it uses.
// They are in the directory "pieces".
func Pieces() fs.FS { return pieces }
