// This file prints the preprocessed program as text, for -E. The text can be translated in place of the source.

package preprocess

import (
	"fmt"
	"strings"

	"unplus/internal/source"
)

// maxListing is the size in bytes of the longest text.
const maxListing = 512 << 20

type listing struct {
	text     []byte
	file     string // the presumed place of the line being written
	line     int
	previous string // the last token on that line, "" if there is none
}

func (p *preprocessor) list(t *item) {
	l := p.listing
	p.listAt(t.pos)
	if l.previous == "" {
		if f := p.files.File(t.pos); f != nil {
			line, offset := f.LineText(t.pos)
			l.text = append(l.text, line[:offset-len(strings.TrimLeft(line[:offset], " \t"))]...)
		}
	} else if t.flags&spaced != 0 || p.wouldMerge(l.previous, t.text) {
		l.text = append(l.text, ' ')
	}
	l.text = append(l.text, t.text...)
	l.line += strings.Count(t.text, "\n")
	l.previous = t.text
	if len(l.text) > maxListing {
		p.fatalf(t.pos, "the preprocessed text is larger than the limit of %d MiB", maxListing>>20)
	}
}

// listAt moves on to the line of pos, with newlines or a line marker.
func (p *preprocessor) listAt(pos source.Pos) {
	const longestGap = 8
	l := p.listing
	file, line := p.files.File(pos).Line(pos)
	if file == l.file && line <= l.line && l.previous != "" {
		return // the tokens of a macro's expansion stay on one line
	}
	l.endLine()
	if file != l.file || line < l.line || line > l.line+longestGap {
		l.text = fmt.Appendf(l.text, "# %d %s\n", line, quote(file))
		l.file, l.line = file, line
	}
	for ; l.line < line; l.line++ {
		l.text = append(l.text, '\n')
	}
}

// listPragma passes a pragma on, on a line of its own.
func (p *preprocessor) listPragma(pos source.Pos, operands []item) {
	l := p.listing
	l.endLine()
	p.listAt(pos)
	l.text = fmt.Appendf(l.text, "#pragma %s\n", spell(operands))
	l.line++
}

func (l *listing) endLine() {
	if l.previous != "" {
		l.text = append(l.text, '\n')
		l.line++
		l.previous = ""
	}
}

// wouldMerge reports whether two tokens would be scanned differently with nothing between them.
func (p *preprocessor) wouldMerge(left, right string) bool {
	l := p.madeLexer(left+right, 0)
	return l.scan().text != left || left == "." && right == "."
}
