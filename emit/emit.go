// Package emit writes a C tree as text. It alone knows precedence, declarator syntax and indentation.
package emit

import (
	"math"
	"slices"

	"unplus/internal/ctree"
)

const (
	indentWidth  = 4
	maxIndent    = 100 // deeper code is not indented further, so that the text grows in line with the tree
	lineWidth    = 120
	bytesPerItem = 96 // on average, or a little more: growing the text copies it
)

// File returns the text of f, without that of f.Header.
func File(f *ctree.File) []byte {
	p := &printer{out: make([]byte, 0, len(f.Items)*bytesPerItem)}
	p.items(f.Items)
	p.endLine()
	return p.out
}

// printer builds the text line by line. A line stays open until the next begins, so that a trailing comment
// or an "else" can join it.
type printer struct {
	out       []byte
	indent    int
	lineStart int
	open      bool // a line is being written
	sealed    bool // the open line takes no more text: it ends in a "//" comment or is verbatim
	blank     bool // an empty line is due before the next line
	depth     int  // how deeply the expression being written is nested
	breaks    []lineBreak
	trace     *trace // nil unless the origins of the lines are wanted
}

// lineBreak is a space at which the open line may be wrapped. The least deeply nested is preferred.
type lineBreak struct{ offset, depth int }

func (p *printer) write(s string) { p.out = append(p.out, s...) }

func (p *printer) column() int { return len(p.out) - p.lineStart }

// space writes a space at which the line may be wrapped.
func (p *printer) space() {
	p.breaks = append(p.breaks, lineBreak{len(p.out), p.depth})
	p.write(" ")
}

// lastResort writes a space at which the line is wrapped only if no later one is near enough.
func (p *printer) lastResort() {
	p.breaks = append(p.breaks, lineBreak{len(p.out), math.MaxInt})
	p.write(" ")
}

// line begins a line at the current indentation.
func (p *printer) line() { p.lineAt(p.indent) }

func (p *printer) lineAt(indent int) {
	p.endLine()
	if p.blank {
		p.write("\n")
	}
	p.lineStart, p.open, p.blank = len(p.out), true, false
	p.trace.startLine(p.lineStart)
	p.pad(min(indent, maxIndent) * indentWidth)
}

func (p *printer) pad(n int) {
	for range n {
		p.out = append(p.out, ' ')
	}
}

func (p *printer) endLine() {
	if p.open {
		p.wrap()
		p.write("\n")
	}
	p.open, p.sealed = false, false
}

// wrap folds the open line if it is too long.
func (p *printer) wrap() {
	breaks := p.breaks
	p.breaks = p.breaks[:0]
	if p.column() <= lineWidth || len(breaks) == 0 || p.trace != nil && p.trace.unwrapped {
		return
	}
	start := p.lineStart
	text := slices.Clone(p.out[start:])
	margin := slices.IndexFunc(text, func(c byte) bool { return c != ' ' }) + 2*indentWidth
	p.out = p.out[:start]
	done := 0
	for len(breaks) > 0 && p.column()+len(text)-done > lineWidth {
		i := bestBreak(breaks, start+done+lineWidth-p.column())
		at := breaks[i].offset - start
		p.out = append(append(p.out, text[done:at]...), '\n')
		p.lineStart = len(p.out)
		p.pad(margin)
		done, breaks = at+1, breaks[i+1:]
	}
	p.out = append(p.out, text[done:]...)
}

// bestBreak returns the index of the last of the shallowest breaks up to limit, or else of the first break.
func bestBreak(breaks []lineBreak, limit int) int {
	best := 0
	for i, b := range breaks {
		if b.offset > limit {
			break
		}
		if b.depth <= breaks[best].depth {
			best = i
		}
	}
	return best
}

// fits runs write, and takes back what it wrote unless the line is then still short enough.
func (p *printer) fits(write func()) bool {
	length, breaks := len(p.out), len(p.breaks)
	write()
	if p.column() < lineWidth {
		return true
	}
	p.out, p.breaks = p.out[:length], p.breaks[:breaks]
	return false
}
