// This file describes the declarations of the built-in headers that a unit includes, but has no tokens for yet.

package token

import (
	"unplus/internal/diag"
	"unplus/internal/library"
)

// RunMark is the kind of the one token that stands for a Run, or for the library.Entry.Body of a class. No other
// token of a unit has it.
const RunMark = Hash

// Run is a row of declarations that the preprocessor has passed over in one inclusion of a built-in header.
type Run struct {
	At     int32 // the index of its mark
	Header string
	library.Range
}

// RunScanner makes the tokens of a Run's declarations when they are needed.
type RunScanner interface {
	// Scan preprocesses an entry of Unit.Runs[run] as it would have been at its #include. The tokens [begin, end)
	// are appended to the unit, beyond its EOF and with one of their own.
	Scan(run int, entry library.Entry) (begin, end int32, err *diag.Diagnostic)
	// ScanBody does the same for the body of a class, given the mark that Scan has put in its place.
	ScanBody(mark int32) (begin, end int32, err *diag.Diagnostic)
}
