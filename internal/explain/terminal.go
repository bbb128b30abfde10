// This file fits phrases and grids into the width of a terminal.

package explain

import (
	"bytes"
	"slices"
	"strings"
	"unicode"

	"golang.org/x/text/width"
)

// Terminal describes where text goes.
type Terminal struct {
	Width  int // in columns
	Colour bool
}

// minWidth is the narrowest terminal that is catered for.
const minWidth = 40

// screen is text under construction.
type screen struct {
	Terminal
	out bytes.Buffer
}

// columns returns the room that text takes in a font of fixed width.
func columns(text string) int {
	n := 0
	for _, r := range text {
		n += runeColumns(r)
	}
	return n
}

func runeColumns(r rune) int {
	if r < unicode.MaxASCII {
		return 1
	}
	switch kind := width.LookupRune(r).Kind(); {
	case kind == width.EastAsianWide, kind == width.EastAsianFullwidth:
		return 2
	case unicode.Is(unicode.Mn, r):
		return 0
	default:
		return 1
	}
}

// printable replaces what a terminal would obey and what XML cannot hold.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\n' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

func (p phrase) columns() int {
	n := 0
	for _, s := range p {
		n += columns(s.text)
	}
	return n
}

// padded returns p with spaces that fill n columns.
func (p phrase) padded(n int) phrase { return p.and(plain, strings.Repeat(" ", max(0, n-p.columns()))) }

// chunks divides p into words, single spaces and newlines. A word may change its style.
func (p phrase) chunks() []phrase {
	var list []phrase
	inWord := false
	for _, s := range p {
		for text := s.text; text != ""; {
			end := strings.IndexAny(text, " \n")
			blank := end == 0
			if blank {
				end = 1
			} else if end < 0 {
				end = len(text)
			}
			if blank || !inWord {
				list = append(list, nil)
			}
			list[len(list)-1] = append(list[len(list)-1], span{text[:end], s.style})
			text, inWord = text[end:], !blank
		}
	}
	return list
}

// wrap breaks p into lines of at most limit columns. Only a word that is longer than that is divided.
func (p phrase) wrap(limit int) []phrase {
	lines, used := []phrase{nil}, 0
	newLine := func() { lines, used = append(lines, nil), 0 }
	put := func(s span) { lines[len(lines)-1], used = append(lines[len(lines)-1], s), used+columns(s.text) }
	for _, chunk := range p.chunks() {
		switch n := chunk.columns(); {
		case chunk[0].text == "\n":
			newLine()
			continue
		case chunk[0].text == " " && used+n > limit:
			continue
		case used > 0 && used+n > limit:
			newLine()
		}
		for _, s := range chunk {
			for _, r := range s.text {
				if used > 0 && used+runeColumns(r) > limit {
					newLine()
				}
				put(span{string(r), s.style})
			}
		}
	}
	return lines
}

// line writes p, which fits, without the spaces at its end.
func (s *screen) line(indent int, p phrase) {
	for len(p) > 0 && strings.TrimSpace(p[len(p)-1].text) == "" {
		p = p[:len(p)-1]
	}
	if len(p) > 0 {
		s.out.WriteString(strings.Repeat(" ", indent))
	}
	current := plain
	for _, x := range p {
		if s.Colour && x.style != current {
			s.out.WriteString(escape(x.style))
			current = x.style
		}
		s.out.WriteString(printable(x.text))
	}
	if current != plain {
		s.out.WriteString(escape(plain))
	}
	s.out.WriteByte('\n')
}

// escape returns the control sequence that selects a style.
func escape(s style) string {
	switch s {
	case cName:
		return "\x1b[0;36m"
	case faint:
		return "\x1b[0;2m"
	case strong:
		return "\x1b[0;1m"
	case warning:
		return "\x1b[0;31m"
	default:
		return "\x1b[0m"
	}
}

func (s *screen) blank() { s.out.WriteByte('\n') }

func (s *screen) paragraph(indent int, p phrase) {
	if p.columns() == 0 {
		return
	}
	for _, line := range p.wrap(s.Width - indent) {
		s.line(indent, line)
	}
}

// gutter is the room between two columns.
const gutter = 2

func (s *screen) grid(indent int, g grid) {
	if len(g.rows) == 0 {
		return
	}
	rows := g.rows
	if g.head != nil {
		var head []phrase
		for _, title := range g.head {
			head = append(head, phrase{{title, faint}})
		}
		rows = append([][]phrase{head}, rows...)
	}
	widths := fitColumns(rows, s.Width-indent-gutter*(len(rows[0])-1))
	for _, row := range rows {
		cells := make([][]phrase, len(row))
		for i, cell := range row {
			cells[i] = cell.wrap(widths[i])
		}
		s.beside(indent, widths, cells)
	}
}

// beside writes blocks of lines side by side.
func (s *screen) beside(indent int, widths []int, blocks [][]phrase) {
	height := len(slices.MaxFunc(blocks, func(a, b []phrase) int { return len(a) - len(b) }))
	for y := range height {
		var line phrase
		for i, block := range blocks {
			var cell phrase
			if y < len(block) {
				cell = block[y]
			}
			line = append(line, cell.padded(widths[i]+gutter)...)
		}
		s.line(indent, line)
	}
}

// fitColumns shares out room. It narrows the widest columns first, and divides words only as a last resort.
func fitColumns(rows [][]phrase, room int) []int {
	widths, longestWord := make([]int, len(rows[0])), make([]int, len(rows[0]))
	for _, row := range rows {
		for i, cell := range row {
			for _, line := range cell.wrap(room) {
				widths[i] = max(widths[i], line.columns())
			}
			for _, word := range cell.chunks() {
				longestWord[i] = max(longestWord[i], word.columns())
			}
		}
	}
	for _, n := range widths {
		room -= n
	}
	for _, floor := range [][]int{longestWord, make([]int, len(widths))} {
		for ; room < 0; room++ {
			widest := -1
			for i, n := range widths {
				if n > max(floor[i], 2) && (widest < 0 || n > widths[widest]) {
					widest = i
				}
			}
			if widest < 0 {
				break
			}
			widths[widest]--
		}
	}
	return widths
}
