// Package source holds the files of a translation and maps positions to lines and columns.
package source

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"sort"
	"strings"
	"sync"
	"unicode/utf8"
)

// Pos is a byte offset into the concatenation of all files of a Set. The zero Pos is no position.
type Pos int32

// Set is the files of one translation. The zero Set is empty and ready for use. Several goroutines
// may add and look up files at once; a File itself is for one at a time.
type Set struct {
	mutex sync.RWMutex
	files []*File
	size  int64
}

// File is one decoded source file: its lines end in "\n" alone.
type File struct {
	Name       string
	Text       string
	Base       Pos  // the position of Text[0]
	Library    bool // a built-in header
	System     bool // found in a system directory
	IncludedAt Pos  // the first #include that named the file

	lineStarts []int32 // computed on first use
	renumbered []renumbering
}

// renumbering is the effect of a #line directive.
type renumbering struct {
	physical int // the first line that it applies to
	line     int
	name     string
}

// Position is a place as a person reads it, after #line directives.
type Position struct {
	File   string
	Line   int
	Column int // in characters, from 1
}

func (p Position) String() string { return fmt.Sprintf("%s:%d:%d", p.File, p.Line, p.Column) }

// Add appends a file whose text Decode has returned.
func (s *Set) Add(name, text string) (*File, error) {
	s.mutex.Lock()
	defer s.mutex.Unlock()
	// One position past the text is the file's end.
	end := s.size + int64(len(text)) + 1
	if end >= math.MaxInt32 {
		return nil, errors.New("the files of one translation exceed 2 GiB")
	}
	f := &File{Name: name, Text: text, Base: Pos(s.size + 1)}
	s.size = end
	s.files = append(s.files, f)
	return f, nil
}

// Files returns the files in the order in which they were added.
func (s *Set) Files() []*File { return s.files }

// File returns the file that holds pos, or nil.
func (s *Set) File(pos Pos) *File {
	s.mutex.RLock()
	defer s.mutex.RUnlock()
	if pos <= 0 || int64(pos) > s.size {
		return nil
	}
	return s.files[sort.Search(len(s.files), func(i int) bool { return s.files[i].Base > pos })-1]
}

// Position returns the place of pos, or the zero Position if there is none.
func (s *Set) Position(pos Pos) Position {
	f := s.File(pos)
	if f == nil {
		return Position{}
	}
	name, line := f.Line(pos)
	text, offset := f.LineText(pos)
	return Position{File: name, Line: line, Column: utf8.RuneCountInString(text[:offset]) + 1}
}

// Line returns the file name and line number that pos is presumed to have [cpp.line].
func (f *File) Line(pos Pos) (name string, line int) {
	line = f.physicalLine(pos)
	i := sort.Search(len(f.renumbered), func(i int) bool { return f.renumbered[i].physical > line })
	if i == 0 {
		return f.Name, line
	}
	r := f.renumbered[i-1]
	return r.name, r.line + line - r.physical
}

// LineText returns the line that holds pos, without its newline, and the byte offset of pos in it.
func (f *File) LineText(pos Pos) (text string, offset int) {
	line := f.physicalLine(pos)
	start := int(f.lineStarts[line-1])
	text, _, _ = strings.Cut(f.Text[start:], "\n")
	return text, int(pos-f.Base) - start
}

// Renumber gives the line after the one that holds pos a new number and file name.
func (f *File) Renumber(pos Pos, name string, line int) {
	r := renumbering{physical: f.physicalLine(pos) + 1, line: line, name: name}
	// A file that is included again meets its directives again.
	keep := sort.Search(len(f.renumbered), func(i int) bool { return f.renumbered[i].physical >= r.physical })
	f.renumbered = append(f.renumbered[:keep], r)
}

func (f *File) physicalLine(pos Pos) int {
	if f.lineStarts == nil {
		f.lineStarts = lineStarts(f.Text)
	}
	i, atStart := slices.BinarySearch(f.lineStarts, int32(pos-f.Base))
	if atStart {
		return i + 1
	}
	return i
}

func lineStarts(text string) []int32 {
	starts := make([]int32, 1, strings.Count(text, "\n")+1)
	for at := 0; ; {
		i := strings.IndexByte(text[at:], '\n')
		if i < 0 {
			return starts
		}
		at += i + 1
		starts = append(starts, int32(at))
	}
}
