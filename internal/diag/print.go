// This file decides which diagnostics are shown and prints them with their source lines.

package diag

import (
	"fmt"
	"io"
	"strings"
	"unicode"

	"golang.org/x/text/width"

	"unplus/internal/source"
)

// Policy is what the command line says about warnings.
type Policy struct {
	Pedantic       bool // -pedantic
	PedanticErrors bool // -pedantic-errors
	NoWarnings     bool // -w
}

// severity returns Error or Warning for a diagnostic that is shown.
func (p Policy) severity(d *Diagnostic) (s Severity, shown bool) {
	switch {
	case d.Severity == Error, d.Severity == Pedantic && p.PedanticErrors:
		return Error, true
	case d.Severity == Pedantic:
		return Warning, p.Pedantic && !p.NoWarnings
	default:
		return Warning, !p.NoWarnings
	}
}

// maxErrors is how many errors a Printer shows.
const maxErrors = 50

// Printer prints the diagnostics of one translation.
type Printer struct {
	Out    io.Writer
	Files  *source.Set
	Policy Policy

	errors  int
	printed map[string]bool
}

// Failed reports whether Print has been given an error.
func (p *Printer) Failed() bool { return p.errors > 0 }

// Print prints those of the diagnostics that the policy shows, leaving out exact repetitions.
func (p *Printer) Print(diagnostics ...*Diagnostic) {
	for _, d := range diagnostics {
		severity, shown := p.Policy.severity(d)
		if !shown || p.errors > maxErrors || d.Severity == Pedantic && p.inLibrary(d.Pos) {
			continue
		}
		text := p.format(d, severity)
		if p.printed[text] {
			continue
		}
		if p.printed == nil {
			p.printed = map[string]bool{}
		}
		p.printed[text] = true
		if severity == Error {
			p.errors++
		}
		if p.errors > maxErrors {
			text = fmt.Sprintf("unplus: note: only the first %d errors are shown\n", maxErrors)
		}
		fmt.Fprint(p.Out, text)
	}
}

func (p *Printer) inLibrary(pos source.Pos) bool {
	f := p.Files.File(pos)
	return f != nil && f.Library
}

func (p *Printer) format(d *Diagnostic, severity Severity) string {
	label := "error"
	if severity == Warning {
		label = "warning"
	}
	var b strings.Builder
	p.message(&b, d.Pos, label, d.Message)
	for _, note := range d.Notes {
		p.message(&b, note.Pos, "note", note.Message)
	}
	return b.String()
}

func (p *Printer) message(b *strings.Builder, pos source.Pos, label, text string) {
	text = shortened(text)
	f := p.Files.File(pos)
	if f == nil {
		fmt.Fprintf(b, "unplus: %s: %s\n", label, printable(text))
		return
	}
	place := p.Files.Position(pos)
	fmt.Fprintf(b, "%s: %s: %s\n", printable(place.String()), label, printable(text))
	before, after := excerpt(f.LineText(pos))
	number := fmt.Sprintf("%5d", place.Line)
	fmt.Fprintf(b, "%s | %s%s\n%*s | %s^\n", number, before, after, len(number), "", blank(before))
}

// shortened leaves out the middle of a very long message, which names types that templates have piled up.
func shortened(text string) string {
	const reach = 400
	runes := []rune(source.Readable(text))
	if len(runes) <= 3*reach {
		return text
	}
	return string(runes[:reach]) + " ... " + string(runes[len(runes)-reach:])
}

// excerpt splits a line at offset and shortens a very long one.
func excerpt(line string, offset int) (before, after string) {
	const reach = 120
	head, tail := []rune(printable(line[max(0, offset-8*reach):offset])), []rune(printable(line[offset:min(len(line), offset+8*reach)]))
	before, after = string(head), string(tail)
	if len(head) > reach {
		before = "..." + string(head[len(head)-reach:])
	}
	if len(tail) > reach {
		after = string(tail[:reach]) + "..."
	}
	return before, after
}

// printable keeps control characters of the input away from the terminal.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' && r != '\n' {
			return unicode.ReplacementChar
		}
		return r
	}, source.Readable(text))
}

// blank returns white space that is as wide as text on a terminal.
func blank(text string) string {
	var b strings.Builder
	for _, r := range text {
		switch kind := width.LookupRune(r).Kind(); {
		case r == '\t':
			b.WriteByte('\t')
		case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
			b.WriteString("  ")
		case !unicode.Is(unicode.Mn, r):
			b.WriteByte(' ')
		}
	}
	return b.String()
}
