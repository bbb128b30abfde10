// Package library is the index of the built-in headers: where in their text each name is declared. With it the
// preprocessor passes over the declarations of an included header, and sema asks for those that a program names.
//
// The index is a text of sorted lines that is searched where it lies in the binary, so loading it costs nothing.
// Tabs separate the fields, and offsets count the bytes of a header:
//
//	::NAMESPACE  NAME  HEADER  BEGIN  END  [using | BEGIN END]    an Entry, and the name that it is filed under
//	<HEADER>  CHECKSUM  BEGIN  END  BEGIN  END ...                the Runs of a header
package library

import (
	_ "embed"
	"hash/crc32"
	"strconv"
	"strings"
)

//go:generate go run ./internal/generate

//go:embed index_gen.txt
var index string

// Range is the part [Begin, End) of a header's text.
type Range struct{ Begin, End int32 }

// Entry is one declaration, or all that one use of a macro declares.
type Entry struct {
	Header string
	Range
	// Using says that the range is one name from the list of a using-declaration.
	Using bool
	// Body is what stands in the braces of a class, if that is to be scanned only when the class is needed.
	Body Range
}

// MembersOf returns the name under which a class's members that are defined outside it are filed. To declare one,
// the class must be complete, and a program that only names the class should not pay for that.
func MembersOf(class string) string { return class + "::" }

// Checksum identifies the text of a header in the index.
func Checksum(text []byte) string { return strconv.FormatUint(uint64(crc32.ChecksumIEEE(text)), 16) }

// Runs returns, in order, the parts of a header that hold nothing but indexed declarations. A header that has
// changed since the index was made has none, and so is read like any other file.
func Runs(header string, text []byte) []Range {
	fields := newRecord(withKey(index, 0, "<"+header+">"))
	if fields.next(); fields.next() != Checksum(text) {
		return nil
	}
	runs := make([]Range, 0, (strings.Count(fields.rest, "\t")+1)/2)
	for fields.rest != "" {
		runs = append(runs, fields.nextRange())
	}
	return runs
}

// Namespace is the part of the index for one namespace.
type Namespace struct {
	path  string
	lines string
}

// Global returns the global namespace.
func Global() Namespace { return namespaceAt("::") }

// Inner returns the namespace of the given name in n.
func (n Namespace) Inner(name string) Namespace {
	return namespaceAt(strings.TrimSuffix(n.path, "::") + "::" + name)
}

func namespaceAt(path string) Namespace { return Namespace{path, withKey(index, 0, path)} }

// Empty reports whether the library declares nothing in n.
func (n Namespace) Empty() bool { return n.lines == "" }

// Entries returns all that is filed under a name, in any header and under any condition.
func (n Namespace) Entries(name string) []Entry {
	var entries []Entry
	for line := range strings.Lines(withKey(n.lines, len(n.path)+1, name)) {
		fields := newRecord(line[len(n.path)+len(name)+2:])
		entry := Entry{Header: fields.next(), Range: fields.nextRange()}
		if entry.Using = fields.rest == "using"; !entry.Using && fields.rest != "" {
			entry.Body = fields.nextRange()
		}
		entries = append(entries, entry)
	}
	return entries
}

// Names returns the names under which something is filed.
func (n Namespace) Names() []string {
	var names []string
	for line := range strings.Lines(n.lines) {
		fields := newRecord(line[len(n.path)+1:])
		if name := fields.next(); len(names) == 0 || name != names[len(names)-1] {
			names = append(names, name)
		}
	}
	return names
}
