// This file writes a Report as text, and as JSON.

package explain

import (
	"bytes"
	"encoding/json"
	"fmt"
	"slices"
	"strings"
)

// JSON returns the report as docs/explain.md describes it.
func (r *Report) JSON() ([]byte, error) {
	var out bytes.Buffer
	encoder := json.NewEncoder(&out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	err := encoder.Encode(r)
	return out.Bytes(), err
}

// Text returns the report for a terminal.
func (r *Report) Text(t Terminal) []byte {
	t.Width = max(t.Width, minWidth)
	s := &screen{Terminal: t}
	if len(r.Classes) == 0 {
		s.paragraph(0, words(r.File+" defines no class."))
	}
	for i, c := range r.Classes {
		if i > 0 {
			s.blank()
		}
		s.class(c)
	}
	if len(r.Conversions) > 0 {
		s.blank()
		s.title("Member pointer conversions")
	}
	for _, c := range r.Conversions {
		s.blank()
		s.paragraph(2, c.caption())
		for _, g := range c.grids() {
			s.grid(4, g)
		}
	}
	return s.out.Bytes()
}

func (s *screen) title(text string) {
	s.paragraph(0, say(strong, "%s", text))
	s.line(0, words(strings.Repeat("═", min(columns(text), s.Width))))
}

func (s *screen) heading(text string) {
	s.blank()
	s.paragraph(0, say(strong, "%s", text))
}

func (s *screen) class(c *Class) {
	s.title(c.title())
	s.paragraph(0, c.facts())
	if len(c.Subobjects) > 1 {
		s.heading("Inheritance")
		s.tree(c.Subobjects[0], "", "", map[*Subobject]bool{})
		if c.Omitted == "" {
			s.paragraph(2, words(c.sharing()))
		}
	}
	s.heading("Object")
	s.object(c)
	for i, x := range c.comparisons {
		if i > 0 && len(x.VirtualBases) == 0 || i > 1 {
			break
		}
		s.heading(x.title())
		s.comparison(x)
	}
	if c.Omitted != "" {
		s.blank()
		s.paragraph(0, words(c.Omitted))
	}
	s.vtables(c)
	if c.hasSteps() {
		s.steps("Construction", c.Construction)
		s.steps("Destruction", c.Destruction)
	}
	if len(c.Casts) > 0 {
		s.heading("Casts")
		s.grid(2, c.castGrid())
	}
}

// hanging writes text after a prefix of lines and branches. A prefix that would leave no room loses its start.
func (s *screen) hanging(prefix string, text phrase) {
	if runes := []rune(prefix); len(runes) > s.Width/2 {
		prefix = "…" + string(runes[len(runes)-s.Width/2+1:])
	}
	for _, line := range text.wrap(s.Width - 2 - columns(prefix)) {
		s.line(2, append(phrase{{prefix, faint}}, line...))
		prefix = strings.Repeat(" ", columns(prefix))
	}
}

func (s *screen) tree(sub *Subobject, branch, stem string, seen map[*Subobject]bool) {
	label := words(sub.Class)
	if sub.Virtual {
		label = words("virtual " + sub.Class)
	}
	switch {
	case seen[sub]:
		s.hanging(branch, label.and(faint, " (the same as above)"))
		return
	case sub.Shared:
		label = label.and(faint, " (shared)")
	case sub.Repeated:
		label = label.and(faint, " (repeated)")
	}
	seen[sub] = true
	s.hanging(branch, label)
	for i, base := range sub.bases {
		fork, below, edge := "├", "│   ", "── "
		if i == len(sub.bases)-1 {
			fork, below = "└", "    "
		}
		if base.Virtual {
			edge = "╌╌ "
		}
		s.tree(base, stem+fork+edge, stem+below, seen)
	}
}

// strip draws which bytes of its word the row takes.
func (r row) strip() phrase {
	if r.region == nil {
		return nil
	}
	from, to := r.region.bytes()
	mark := "█"
	if r.region.Kind == paddingRegion {
		mark = "░"
	}
	return phrase{{strings.Repeat("·", from), faint}, {strings.Repeat(mark, to-from), plain}, {strings.Repeat("·", wordSize-to), faint}}
}

// phrase returns the row's label, set in by at most maxDepth steps.
func (r row) phrase(maxDepth int) phrase {
	text, remark := r.label()
	p := phrase{{strings.Repeat("│ ", min(r.depth, maxDepth)), faint}}
	switch {
	case r.region == nil:
		p = p.and(strong, text)
	case r.region.Kind == paddingRegion:
		p = p.and(faint, text)
	default:
		p = p.and(plain, text)
	}
	if remark != "" {
		p = p.and(faint, ", "+remark)
	}
	return p
}

func (s *screen) object(c *Class) {
	g := grid{head: []string{"offset", "size", "word", "what", "in C"}}
	for _, r := range c.rows {
		var size, name phrase
		if r.region != nil {
			size, name = say(plain, "%4d", r.region.Size), say(cName, "%s", r.region.CName)
		}
		g.add(say(plain, "%6d", r.offset()), size, r.strip(), r.phrase(s.Width/8), name)
	}
	need := 2
	for _, n := range fitColumns(g.rows, 1<<16) {
		need += max(n, len("word")) + gutter
	}
	if need > s.Width+gutter { // the C names are a luxury
		g.head = g.head[:4]
		for i := range g.rows {
			g.rows[i] = g.rows[i][:4]
		}
	}
	s.grid(2, g)
}

// comparison writes two objects side by side, and marks in the second what belongs to the first.
func (s *screen) comparison(c comparison) {
	var g grid
	side := func(rows []row, i int, marked bool) []phrase {
		if i >= len(rows) {
			return []phrase{nil, nil}
		}
		mark := " "
		if marked && slices.Contains(c.parts, rows[i].sub) {
			mark = "*"
		}
		return []phrase{say(plain, "%s%3d", mark, rows[i].offset()), rows[i].phrase(s.Width / 16)}
	}
	for i := range max(len(c.alone.rows), len(c.derived.rows)) {
		g.add(slices.Concat(side(c.alone.rows, i, false), side(c.derived.rows, i, true))...)
	}
	s.grid(2, g)
	s.paragraph(2, words("* "+c.summary()))
}

func (s *screen) vtables(c *Class) {
	for i, t := range c.Vtables {
		switch {
		case i == 0:
			s.heading("Vtables")
		case t.Kind != completeVtable && c.Vtables[i-1].Kind == completeVtable:
			s.heading("Vtables during construction and destruction")
		default:
			s.blank()
		}
		s.paragraph(2, t.caption())
		s.paragraph(4, words(t.Why))
		s.grid(4, t.grid())
	}
}

func (s *screen) steps(title string, steps []*Step) {
	s.heading(title)
	for i, step := range steps {
		if i > 0 {
			s.blank()
		}
		s.hanging(fmt.Sprintf("%d. ", i+1), step.caption())
		s.paragraph(5, words(step.Notes[0]))
		s.paragraph(5, words(step.absent()))
		s.grid(5, step.vptrGrid())
		s.grid(5, step.callGrid())
		for _, note := range step.Notes[1:] {
			s.paragraph(5, say(warning, "%s", note))
		}
	}
}
