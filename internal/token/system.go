// This file describes the C headers of the system that a program includes.

package token

import (
	"fmt"
	"maps"
	"slices"
	"strings"
)

// SystemMark begins the header name of what was read from the system ("<unistd.h"), where an ISO C header's
// name stands alone ("stdio.h").
const SystemMark = "<"

// System is what the C must know of the system's C headers.
type System struct {
	Headers []SystemHeader  // in an order in which they can be included
	Names   map[string]bool // all that they declare at file scope
	Macros  map[string]bool // all that they define
}

// SystemHeader is one #include line.
type SystemHeader struct {
	Name string
	// Settings holds the program's macros that the header tests or expands: by name, what follows "#define".
	Settings map[string]string
}

// Set adds a setting.
func (h *SystemHeader) Set(name, definition string) {
	if h.Settings == nil {
		h.Settings = map[string]string{}
	}
	h.Settings[name] = definition
}

// Merge adds the headers of another unit, which may be nil. It fails if the two units configure a header differently.
func (s *System) Merge(other *System) error {
	if other == nil {
		return nil
	}
	if s.Names == nil {
		s.Names, s.Macros = map[string]bool{}, map[string]bool{}
	}
	maps.Copy(s.Names, other.Names)
	maps.Copy(s.Macros, other.Macros)
	earlier := s.Headers
	for _, h := range other.Headers {
		i := slices.IndexFunc(earlier, func(known SystemHeader) bool { return known.Name == h.Name })
		if i < 0 {
			s.Headers = append(s.Headers, h)
			continue
		}
		names := slices.AppendSeq(slices.Collect(maps.Keys(h.Settings)), maps.Keys(earlier[i].Settings))
		slices.Sort(names)
		for _, name := range names {
			// The reserved names choose among the C library's features, and the C asks for all of them.
			if !strings.HasPrefix(name, "_") && h.Settings[name] != earlier[i].Settings[name] {
				return fmt.Errorf("<%s> with different definitions of '%s' in one program", h.Name, name)
			}
		}
	}
	return nil
}
