// Package source holds the files of a translation and maps positions to lines and columns.
package source

// Pos is a byte offset into the concatenation of all files of a Set. The zero Pos is no position.
type Pos int32
