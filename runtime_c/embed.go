// Package runtimec holds the built-in headers: the prelude, the ISO C headers and the C++ library.
// They are part of the binary, so a translation needs no installed header.
package runtimec

import (
	"embed"
	"io/fs"
)

//go:embed include
var files embed.FS

// Include returns the directory of the built-in headers.
func Include() fs.FS {
	dir, err := fs.Sub(files, "include")
	if err != nil {
		panic(err) // the name is a valid path
	}
	return dir
}
