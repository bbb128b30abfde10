// This file holds shared libraries. One that unplus links has code for callers in C, and beside it a copy of the
// inputs of its link. When unplus links a program with it, those inputs join the program instead of the library.

package driver

import (
	"crypto/sha256"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/object"
)

// sharing is the part of a link's plan that concerns shared libraries.
type sharing struct {
	libraries []object.Library // those among the inputs, each after those that it needs
	named     map[string]bool  // the ones of them that the command line names itself
	own       []object.Input   // of the library being made
	linked    map[linkedFile]bool
	replaying bool // the inputs of libraries are being added
}

// linkedFile identifies an input by its content, and by whether all of an archive is wanted.
type linkedFile struct {
	sum  [sha256.Size]byte
	kind object.InputKind
}

func isOurLibrary(path string) bool {
	data, err := readRegularFile(path)
	if err != nil {
		return false
	}
	o, err := object.Read(path, data)
	return err != nil || o.Libraries != nil // addFile reports the error
}

// noteLibraries takes note of a library, which is the last of list. As with a dynamic loader, a later one is initialized
// sooner. A copy in another library may be out of date, so it gives way to the library itself.
func (s *sharing) noteLibraries(list []object.Library) {
	merged := slices.Clone(list)
	for _, old := range s.libraries {
		switch i := slices.IndexFunc(merged, func(l object.Library) bool { return l.Name == old.Name }); {
		case i < 0:
			merged = append(merged, old)
		case s.named[old.Name]:
			merged[i] = old
		}
	}
	s.libraries, s.named[list[len(list)-1].Name] = merged, true
}

// addLibraries adds the inputs of the libraries that have been noted, leaving out what the link has already.
func (p *linkPlan) addLibraries() error {
	p.replaying = true
	for _, l := range slices.Backward(p.libraries) {
		later := p.inputs
		p.inputs = nil
		for _, in := range l.Inputs {
			if err := p.replay(in); err != nil {
				return fmt.Errorf("in the shared library '%s': %w", l.Name, err)
			}
		}
		p.inputs = append(p.inputs, later...)
	}
	return nil
}

func (p *linkPlan) replay(in object.Input) error {
	switch {
	case in.Kind == object.Argument && strings.HasPrefix(in.Name, "-"):
		p.rest, p.foreign.present = append(p.rest, in.Name), true
		return nil
	case in.Kind == object.Argument:
		return p.addFile(in.Name)
	case p.linked[linkedFile{sha256.Sum256(in.Data), in.Kind}]:
		return nil
	case in.Kind == object.WholeArchive:
		_ = p.addFlag("-Wl,--whole-archive") // only -l can fail
		defer func() { _ = p.addFlag("-Wl,--no-whole-archive") }()
	}
	return p.addContent(in.Name, in.Data, "")
}

// recordFile notes an input file. The library being made has a copy of it, or its path if it cannot be moved.
func (p *linkPlan) recordFile(name string, data []byte, staysInPlace bool) {
	in := object.Input{Kind: object.File, Name: filepath.Base(name), Data: data}
	if p.wholeArchive && object.IsArchive(data) {
		in.Kind = object.WholeArchive
	}
	if staysInPlace {
		in = object.Input{Kind: object.Argument, Name: strings.Join(absolute([]string{name}), "")}
	} else {
		p.linked[linkedFile{sha256.Sum256(data), in.Kind}] = true
	}
	if p.shared && !p.replaying {
		p.own = append(p.own, in)
	}
}

// recordFlag keeps, for the library being made, the flags that lead to the libraries that it needs.
func (p *linkPlan) recordFlag(flag string) {
	if dir, ok := strings.CutPrefix(flag, "-L"); ok {
		flag = "-L" + strings.Join(absolute([]string{dir}), "")
	} else if !strings.HasPrefix(flag, "-l") && !matches(`-Wl,--?rpath[,=][^,]+`, flag) {
		return
	}
	if p.shared {
		p.own = append(p.own, object.Input{Kind: object.Argument, Name: flag})
	}
}

// addSharedSource makes an object of a source file, for the library to keep.
func (p *linkPlan) addSharedSource(path string) error {
	unit, t, err := p.checkUnit(path)
	if err != nil {
		return err
	}
	if err := p.protectInputs(p.output, &t.Files); err != nil {
		return err
	}
	return p.addContent(path, unit.ELF(), "")
}

// writeLibrarySection returns the arguments that put the copy of the inputs into the library.
func (p *linkPlan) writeLibrarySection() ([]string, error) {
	name, _, _ := strings.Cut(filepath.Base(p.output), ".so")
	file := filepath.Join(p.scratch, "inputs.s")
	text := object.LibraryAssembly(append(p.libraries, object.Library{Name: name, Inputs: p.own}))
	return []string{"-fPIC", file}, os.WriteFile(file, text, textMode)
}

// incompleteLibrary is the code of a library that needs C++ from elsewhere, which only a link by unplus can supply.
const incompleteLibrary = `#include <stdio.h>
#include <stdlib.h>
#undef __attribute__
__attribute__((constructor)) static void refuse(void) {
    fputs("a shared library with undefined references to C++ cannot be loaded: link it with 'unplus build'\n", stderr);
    abort();
}
`
