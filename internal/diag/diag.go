// Package diag describes and prints errors and warnings.
package diag

import (
	"fmt"
	"strings"

	"unplus/internal/source"
)

// Severity says whether a diagnostic stops the translation.
type Severity uint8

// The severities.
const (
	Error    Severity = iota
	Warning           // shown unless -w is given
	Pedantic          // an extension: silent by default, a warning under -pedantic, an error under -pedantic-errors
)

// Diagnostic is one message about the input. It is a value, so a caller may drop it, as SFINAE does.
type Diagnostic struct {
	Severity Severity
	Pos      source.Pos
	Message  string
	Notes    []Note
	// Fatal marks a refusal or an exceeded limit, which SFINAE and constant folding must not swallow.
	Fatal bool
}

// Note points at a second place that explains a diagnostic.
type Note struct {
	Pos     source.Pos
	Message string
}

// Errorf makes an error.
func Errorf(pos source.Pos, format string, args ...any) *Diagnostic {
	return &Diagnostic{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

// Unsupported refuses valid C++ that unplus cannot translate.
func Unsupported(pos source.Pos, format string, args ...any) *Diagnostic {
	d := Errorf(pos, "not supported: "+format, args...)
	d.Fatal = true
	return d
}

// IsRefusal reports whether d is about what unplus lacks, not about a fault of the program.
func (d *Diagnostic) IsRefusal() bool { return strings.HasPrefix(d.Message, "not supported: ") }

// Notef appends a note and returns d.
func (d *Diagnostic) Notef(pos source.Pos, format string, args ...any) *Diagnostic {
	d.Notes = append(d.Notes, Note{Pos: pos, Message: fmt.Sprintf(format, args...)})
	return d
}

func (d *Diagnostic) Error() string { return d.Message }
