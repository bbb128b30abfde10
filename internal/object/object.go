// Package object writes and reads the object files of "unplus build -c", and reads the other inputs of a link.
//
// An object holds no code. It holds what is needed to check its translation unit again, so that the link step can
// translate all units as one program. docs/projects.md defines the format, which every later release must open.
package object

import (
	"maps"
	"slices"
	"strconv"
	"strings"
)

// Unit is the content of an object.
type Unit struct {
	Name, Text string   // of the main file
	Flags      []string // as on a command line
	Time       int64    // of __DATE__ and __TIME__: the clock's reading, as seconds since 1970
	SystemDirs []string // the absolute paths of the -isystem directories, for the C compiler
	Snapshot

	format  int
	answers map[string]string // by the text of the preprocess.Question
}

func (u *Unit) encode() []byte {
	var r records
	r.add("main", u.Name, u.Text)
	r.add("flags", u.Flags...)
	r.add("time", strconv.FormatInt(u.Time, 10))
	r.add("isystem", u.SystemDirs...)
	for _, f := range u.files {
		r.add("file", append([]string{f.text}, slices.Sorted(maps.Keys(f.paths))...)...)
	}
	for _, question := range slices.Sorted(maps.Keys(u.answers)) {
		r.add("answer", question, u.answers[question])
	}
	return r.pack()
}

func decodeUnit(data []byte) (*Unit, error) {
	u := &Unit{answers: map[string]string{}}
	if err := unpack(data, u.take); err != nil {
		return nil, err
	}
	if u.Name == "" {
		return nil, ErrDamaged
	}
	u.format = formatOf(data)
	return u, nil
}

// take stores one record, and reports whether it is one of the format's.
func (u *Unit) take(kind string, values []string) bool {
	var err error
	switch {
	case kind == "main" && len(values) == 2:
		u.Name, u.Text = values[0], values[1]
	case kind == "flags":
		u.Flags = values
	case kind == "time":
		u.Time, err = strconv.ParseInt(strings.Join(values, " "), 10, 64)
	case kind == "isystem":
		u.SystemDirs = values
	case kind == "answer" && len(values) == 2:
		u.answers[values[0]] = values[1]
	case kind == "file" && len(values) > 1:
		f := u.add(values[0])
		for _, path := range values[1:] {
			u.name(f, path)
		}
	default:
		return false
	}
	return err == nil
}
