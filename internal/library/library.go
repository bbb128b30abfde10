// Package library is the index of the built-in headers: where in their text each name is declared. With it the
// preprocessor passes over the declarations of an included header, and sema asks for those that a program names.
//
// The index is a text of sorted lines that is searched where it lies in the binary, so loading it costs nothing.
// Tabs separate the fields, and offsets count the bytes of a header:
//
//	::NAMESPACE  NAME  HEADER  BEGIN  END  [using | BEGIN END]    a token.Entry, and the name that it is filed under
//	<HEADER>  CHECKSUM  BEGIN  END  BEGIN  END ...                the runs of a header
//	{HEADER OFFSET}  NAME  BEGIN  END  ACCESS                     a token.Member of the class whose body begins there
package library

import (
	_ "embed"
	"hash/crc32"
	"slices"
	"strconv"
	"strings"
	"unsafe"

	"unplus/internal/token"
)

//go:generate go run ./internal/generate

//go:embed index_gen.txt
var index string

// Checksum identifies the text of a header in the index.
func Checksum(text string) string {
	view := unsafe.Slice(unsafe.StringData(text), len(text)) // a copy would cost more than the sum
	return strconv.FormatUint(uint64(crc32.ChecksumIEEE(view)), 16)
}

// Runs returns, in order, the parts of a header that hold nothing but indexed declarations. A header that has
// changed since the index was made has none, and so is read like any other file.
func Runs(header, text string) []token.Range {
	fields := newRecord(withKey(index, 0, "<"+header+">"))
	fields.next()
	if fields.next() != Checksum(text) {
		return nil
	}
	var runs []token.Range
	for fields.rest != "" {
		runs = append(runs, fields.nextRange())
	}
	return runs
}

// ClassKey returns the first field of the lines for the members in a body.
func ClassKey(header string, body token.Range) string {
	return "{" + header + " " + strconv.Itoa(int(body.Begin)) + "}"
}

// Members returns what token.Headers.Members does.
func Members(header string, body token.Range) []token.Member {
	lines := withKey(index, 0, ClassKey(header, body))
	members := make([]token.Member, 0, strings.Count(lines, "\n"))
	for line := range strings.Lines(lines) {
		fields := newRecord(line)
		fields.next()
		members = append(members, token.Member{Name: fields.next(), Range: fields.nextRange(), Access: accessNamed(fields.next())})
	}
	slices.SortFunc(members, func(a, b token.Member) int { return int(a.Begin - b.Begin) })
	return members
}

func accessNamed(keyword string) token.Kind {
	for _, access := range [...]token.Kind{token.KwPrivate, token.KwProtected} {
		if keyword == access.String() {
			return access
		}
	}
	return token.KwPublic
}

// namespace is the token.Index of one namespace.
type namespace struct {
	path  string
	lines string
}

// Global returns the index of the global namespace.
func Global() token.Index { return namespaceAt("::") }

func namespaceAt(path string) token.Index { return namespace{path, withKey(index, 0, path)} }

func (n namespace) Inner(name string) token.Index {
	return namespaceAt(strings.TrimSuffix(n.path, "::") + "::" + name)
}

func (n namespace) Entries(name string) []token.Entry {
	var entries []token.Entry
	for line := range strings.Lines(withKey(n.lines, len(n.path)+1, name)) {
		fields := newRecord(line[len(n.path)+len(name)+2:])
		entry := token.Entry{Header: fields.next(), Range: fields.nextRange()}
		if fields.rest == "using" {
			entry.Using = true
		} else if fields.rest != "" {
			entry.Body = fields.nextRange()
		}
		entries = append(entries, entry)
	}
	return entries
}

func (n namespace) Names() []string {
	var names []string
	for line := range strings.Lines(n.lines) {
		names = append(names, fieldAt(line, len(n.path)+1))
	}
	return slices.Compact(names)
}
