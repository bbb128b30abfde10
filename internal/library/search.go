// This file finds lines in the sorted text of the index, and takes them apart.

package library

import (
	"strconv"
	"strings"

	"unplus/internal/token"
)

// withKey returns the lines whose field at the given column is key. All lines must be alike before that column.
func withKey(lines string, column int, key string) string {
	lines = lines[firstLine(lines, column, func(field string) bool { return field >= key }):]
	isLater := func(field string) bool { return field > key }
	// Most keys have one line or none, so the end is sought nearby first.
	for reach := 0; reach < len(lines); reach = 4*reach + 64 {
		start := strings.LastIndexByte(lines[:reach], '\n') + 1
		if isLater(fieldAt(lines[start:], column)) {
			lines = lines[:start]
			break
		}
	}
	return lines[:firstLine(lines, column, isLater)]
}

// firstLine returns the offset of the first line whose field passes a test that all later lines pass too.
func firstLine(lines string, column int, test func(field string) bool) int {
	low, high := 0, len(lines)
	for low < high {
		middle := (low + high) / 2
		start := strings.LastIndexByte(lines[:middle], '\n') + 1
		if test(fieldAt(lines[start:], column)) {
			high = start
		} else {
			low = middle + strings.IndexByte(lines[middle:], '\n') + 1
		}
	}
	return low
}

func fieldAt(line string, column int) string {
	field, _, _ := strings.Cut(line[column:], "\t")
	return field
}

// record hands out the fields of a line.
type record struct{ rest string }

func newRecord(line string) *record { return &record{strings.TrimSuffix(line, "\n")} }

func (r *record) next() string {
	field, rest, _ := strings.Cut(r.rest, "\t")
	r.rest = rest
	return field
}

func (r *record) nextRange() token.Range {
	return token.Range{Begin: r.nextOffset(), End: r.nextOffset()}
}

func (r *record) nextOffset() int32 {
	offset, _ := strconv.Atoi(r.next()) // the generator wrote it
	return int32(offset)
}
