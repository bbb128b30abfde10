// This file writes and reads the section of a shared library that repeats the inputs of its link.

package object

import (
	"fmt"
	"slices"
)

const librarySection = ".unplus.shared"

// Library is what a shared library was linked from.
type Library struct {
	Name   string // of its file, up to ".so"
	Inputs []Input
}

// Input is a file or a flag of a link.
type Input struct {
	Kind InputKind
	Name string // of the file, or the argument itself
	Data []byte
}

// InputKind is the name of an input's record.
type InputKind string

// The kinds of input.
const (
	File         InputKind = "file" // an object or an archive
	WholeArchive InputKind = "whole"
	Argument     InputKind = "argument" // a flag, or the absolute path of a file that is not copied
)

// LibraryAssembly returns the assembler text of the section. The library itself is last, after those that it needs.
func LibraryAssembly(libraries []Library) []byte {
	var r records
	for _, l := range libraries {
		r.add("library", l.Name)
		for _, in := range l.Inputs {
			r.add(string(in.Kind), in.Name, string(in.Data))
		}
	}
	text := []byte(".section .note.GNU-stack,\"\"\n.section " + librarySection + ",\"\"\n")
	const perLine = 64
	for line := range slices.Chunk(r.pack(), perLine) {
		text = append(text, `.ascii "`...)
		for _, b := range line {
			text = fmt.Appendf(text, `\%03o`, b)
		}
		text = append(text, "\"\n"...)
	}
	return text
}

func decodeLibraries(data []byte) (libraries []Library, err error) {
	err = unpack(data, func(kind string, values []string) bool {
		switch k := InputKind(kind); {
		case kind == "library" && len(values) == 1:
			libraries = append(libraries, Library{Name: values[0]})
		case (k == File || k == WholeArchive || k == Argument) && len(values) == 2 && len(libraries) > 0:
			last := &libraries[len(libraries)-1]
			last.Inputs = append(last.Inputs, Input{k, values[0], []byte(values[1])})
		default:
			return false
		}
		return true
	})
	return libraries, err
}
