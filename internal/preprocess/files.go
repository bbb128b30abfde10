// This file is the preprocessor's only way to the files outside the binary.

package preprocess

import (
	"os"
	"path/filepath"

	"unplus/internal/source"
)

// FileSystem is where the files of #include are found.
type FileSystem interface {
	// Identify returns the same name for all paths that lead to a file, and false if there is no such file.
	Identify(path string) (id string, ok bool)
	// Read returns a file's decoded text.
	Read(path string) (string, error)
}

// Disk is the FileSystem of the operating system.
type Disk struct{}

// Identify returns the absolute path without symbolic links.
func (Disk) Identify(path string) (string, bool) {
	if info, err := os.Stat(path); err != nil || info.IsDir() {
		return "", false
	}
	if resolved, err := filepath.EvalSymlinks(path); err == nil {
		path = resolved
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute, true
	}
	return path, true
}

// Read reads and decodes a file.
func (Disk) Read(path string) (string, error) { return source.ReadFile(path) }
