// This file records the files that a unit reads, and stands in for the disk when the unit is read again.

package object

import (
	"io/fs"
	"strconv"

	"unplus/internal/preprocess"
)

// Snapshot is a preprocess.FileSystem of recorded files. A path that was not found then is not found in it.
type Snapshot struct {
	files  []*file
	byPath map[string]*file
}

type file struct {
	id    string
	text  string
	paths map[string]bool // all that led to it
}

func (s *Snapshot) add(text string) *file {
	f := &file{id: strconv.Itoa(len(s.files)), text: text, paths: map[string]bool{}}
	s.files = append(s.files, f)
	return f
}

func (s *Snapshot) name(f *file, path string) {
	if s.byPath == nil {
		s.byPath = map[string]*file{}
	}
	s.byPath[path], f.paths[path] = f, true
}

// Identify returns the same name for all recorded paths of a file.
func (s *Snapshot) Identify(path string) (string, bool) {
	if f := s.byPath[path]; f != nil {
		return f.id, true
	}
	return "", false
}

// Read returns a recorded text.
func (s *Snapshot) Read(path string) (string, error) {
	if f := s.byPath[path]; f != nil {
		return f.text, nil
	}
	return "", fs.ErrNotExist
}

// Recorder returns the disk as a file system that adds all it finds to s.
func (s *Snapshot) Recorder() preprocess.FileSystem { return recorder{s, map[string]*file{}} }

type recorder struct {
	snapshot *Snapshot
	byID     map[string]*file
}

func (r recorder) Identify(path string) (string, bool) {
	id, ok := preprocess.Disk{}.Identify(path)
	if ok {
		if r.byID[id] == nil {
			r.byID[id] = r.snapshot.add("")
		}
		r.snapshot.name(r.byID[id], path)
	}
	return id, ok
}

// Read takes a path that Identify has found.
func (r recorder) Read(path string) (text string, err error) {
	text, err = preprocess.Disk{}.Read(path)
	r.snapshot.byPath[path].text = text
	return text, err
}
