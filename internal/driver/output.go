// This file writes results: whole or not at all, never over an input, and leaving devices and links what they are.

package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"

	"unplus/internal/source"
)

// The permissions of new files, before the umask.
const (
	textMode       fs.FileMode = 0o666
	executableMode fs.FileMode = 0o777
)

// writeText writes the result of a translation where -o says.
func (inv *invocation) writeText(t *translation) error {
	if inv.dwarf != "" && t.DWARF != nil {
		if err := writeFile(inv.dwarf, t.DWARF, textMode); err != nil {
			return err
		}
	}
	if t.Interface != nil {
		if err := writeFile(inv.cInterface, t.Interface, textMode); err != nil {
			return err
		}
	}
	if inv.output == "" || inv.output == "-" {
		_, err := inv.Out.Write(t.Text)
		return err
	}
	if t.Header != nil {
		if err := writeFile(inv.header, t.Header, textMode); err != nil {
			return err
		}
	}
	return writeFile(inv.output, t.Text, textMode)
}

// headerBeside returns the path of the header that --split writes. It is not plain OUT.h, which is often the user's.
func headerBeside(output string) (string, error) {
	info, err := os.Stat(output)
	if output == "" || output == "-" || err == nil && !info.Mode().IsRegular() {
		return "", usagef("--split needs -o with the name of a regular file")
	}
	header := strings.TrimSuffix(output, filepath.Ext(output)) + "_runtime.h"
	if name := filepath.Base(header); strings.ContainsAny(name, "\"\\\n\r") || strings.Contains(name, "??") {
		return "", usagef("--split: %q cannot be written in an #include line", name)
	}
	return header, nil
}

// protectInputs fails if path, under whatever name, is a file that the translation has read.
func (inv *invocation) protectInputs(path string, files *source.Set) error {
	output, err := os.Stat(path)
	if err != nil || !output.Mode().IsRegular() {
		return nil // nothing can be lost
	}
	for _, f := range files.Files() {
		input, err := os.Stat(f.Name)
		if stdin, ok := inv.In.(*os.File); ok && f.Name == "<stdin>" {
			input, err = stdin.Stat()
		}
		if err == nil && os.SameFile(input, output) {
			return overwrites(path, f.Name)
		}
	}
	return nil
}

func overwrites(output, input string) error {
	return usagef("the output file '%s' would overwrite the input '%s'", output, input)
}

func writeFile(path string, data []byte, mode fs.FileMode) error {
	existing, err := os.Lstat(path)
	if err == nil && !existing.Mode().IsRegular() {
		err = writeThrough(path, data, mode)
	} else if err = replace(path, data, mode, existing); errors.Is(err, fs.ErrPermission) && existing != nil {
		err = writeThrough(path, data, mode) // the file may be writable where its directory is not
	}
	if err != nil {
		return fmt.Errorf("cannot write '%s': %w", path, cause(err))
	}
	return nil
}

// writeThrough writes into whatever path is or leads to: a device, a pipe or the target of a link.
func writeThrough(path string, data []byte, mode fs.FileMode) error {
	if err := os.WriteFile(path, data, mode); err != nil {
		return err
	}
	info, err := os.Stat(path)
	if err != nil || mode != executableMode || !info.Mode().IsRegular() {
		return err
	}
	return os.Chmod(path, info.Mode()|info.Mode()&0o444>>2) // whoever may read it may run it
}

// replace writes a new file beside path and renames it, so that a failure leaves the old file intact.
func replace(path string, data []byte, mode fs.FileMode, existing fs.FileInfo) error {
	dir, _ := filepath.Split(path)
	f, err := os.OpenFile(fmt.Sprintf("%s.unplus-%x", dir, rand.Uint64()), os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err != nil {
		return err
	}
	_, err = f.Write(data)
	if err == nil && existing != nil && mode == textMode {
		err = f.Chmod(existing.Mode().Perm())
	}
	if err = errors.Join(err, f.Close()); err == nil {
		err = os.Rename(f.Name(), path)
	}
	if err != nil {
		_ = os.Remove(f.Name()) // the first error is the one to report
	}
	return err
}
