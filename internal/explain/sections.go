// This file writes the parts of the page that describe one class, and the member pointers.

package explain

import (
	"fmt"
	"slices"
	"strings"
)

// markup is HTML under construction. Text of the program enters it only through escaped.
type markup struct{ strings.Builder }

func (m *markup) printf(format string, args ...any) { fmt.Fprintf(m, format, args...) }

func (m *markup) phrase(p phrase) {
	for _, s := range p {
		text := strings.ReplaceAll(escaped(s.text), "\n", "<br>")
		switch s.style {
		case plain:
			m.WriteString(text)
		case cName:
			m.printf(`<code class="c">%s</code>`, text)
		default:
			m.printf(`<span class="%s">%s</span>`, s.style, text)
		}
	}
}

func (m *markup) paragraph(class string, p phrase) {
	if p.columns() > 0 {
		m.printf(`<p class="%s">`, class)
		m.phrase(p)
		m.printf(`</p>`)
	}
}

func (m *markup) grid(g grid) {
	if len(g.rows) == 0 {
		return
	}
	m.printf(`<div class="scroll"><table>`)
	if g.head != nil {
		m.printf(`<tr><th>%s</th></tr>`, strings.Join(g.head, "</th><th>"))
	}
	for _, row := range g.rows {
		m.printf(`<tr>`)
		for _, cell := range row {
			m.printf(`<td>`)
			m.phrase(cell)
			m.printf(`</td>`)
		}
		m.printf(`</tr>`)
	}
	m.printf(`</table></div>`)
}

// figure writes a card with a picture.
func (m *markup) figure(title string, picture *canvas, caption string) {
	m.printf(`<figure class="card"><h3>%s</h3><div class="scroll">%s</div>`, escaped(title), picture.svg(title))
	if caption != "" {
		m.printf(`<figcaption>%s</figcaption>`, escaped(caption))
	}
	m.printf(`</figure>`)
}

func (m *markup) section(id, title string, body func()) {
	m.printf(`<section id="%s" tabindex="-1"><h2>%s</h2>`, id, escaped(title))
	body()
	m.printf(`</section>`)
}

func classMarkup(c *Class) string {
	m := &markup{}
	m.section("layout", c.title(), func() { m.layout(c) })
	if c.hasSteps() {
		m.section("steps", "Construction and destruction", func() { m.steps(c) })
	}
	if len(c.Vtables) > 0 {
		m.section("vtables", "Vtables", func() { m.vtables(c) })
	}
	if len(c.Casts) > 0 {
		m.section("casts", "Casts", func() {
			m.printf(`<div class="card">`)
			m.grid(c.castGrid())
			m.printf(`</div>`)
		})
	}
	return m.String()
}

func (m *markup) layout(c *Class) {
	m.paragraph("lead", c.facts())
	m.paragraph("lead", words(c.Omitted))
	m.printf(`<div class="figures">`)
	if len(c.Subobjects) > 1 && c.Omitted == "" {
		legend := ""
		if slices.ContainsFunc(c.Subobjects, func(s *Subobject) bool { return s.Virtual }) {
			legend = "What is dashed is virtual. "
		}
		m.figure("Inheritance", drawGraph(c), legend+c.sharing())
	}
	m.figure("The object, byte by byte", &drawObject(c).canvas, "The cells are the eight bytes of the word in which a row begins.")
	m.printf(`</div>`)
	if len(c.comparisons) == 0 {
		return
	}
	m.printf(`<div class="card comparisons"><div class="choices" role="group" aria-label="Comparison">`)
	for _, x := range c.comparisons {
		m.printf(`<button type="button">%s</button>`, escaped(x.title()))
	}
	m.printf(`</div>`)
	for _, x := range c.comparisons {
		m.printf(`<figure hidden><div class="scroll">%s</div><figcaption>%s</figcaption></figure>`, drawComparison(x).svg(x.title()), escaped(x.summary()))
	}
	m.printf(`</div>`)
}

func (m *markup) steps(c *Class) {
	all := slices.Concat(c.Construction, c.Destruction)
	m.printf(`<div class="card"><div class="stepper"><button type="button" id="previous" aria-keyshortcuts="ArrowLeft">← Previous</button>` +
		`<button type="button" id="next" aria-keyshortcuts="ArrowRight">Next →</button><div class="choices" role="group" aria-label="Step">`)
	for i, step := range all {
		tilde := ""
		if i >= len(c.Construction) {
			tilde = "~"
		}
		m.printf(`<button type="button">%s%s</button>`, tilde, escaped(step.Subobject))
	}
	m.printf(`</div></div><div class="stage"><div class="scroll">%s</div><div class="story" aria-live="polite">`,
		drawStage(c).svg("The object and its vtables"))
	for i, step := range all {
		phase, n := "Construction", i+1
		if i >= len(c.Construction) {
			phase, n = "Destruction", n-len(c.Construction)
		}
		m.step(c, step, fmt.Sprintf("%s, step %d of %d", phase, n, len(c.Construction)))
	}
	m.printf(`</div></div></div>`)
}

// step writes what is said of one step, with the data from which the page sets the stage.
func (m *markup) step(c *Class, s *Step, title string) {
	var states, targets []string
	for _, x := range s.States {
		states = append(states, x.State)
	}
	for _, v := range s.Vptrs {
		if i := slices.IndexFunc(c.Vtables, func(t *Vtable) bool { return t.Name == v.Vtable }); i >= 0 {
			targets = append(targets, fmt.Sprintf("%d:%d", v.Offset, i))
		}
	}
	m.printf(`<div class="step" hidden data-states="%s" data-targets="%s" data-function="%s"><h3>%s</h3>`,
		strings.Join(states, " "), strings.Join(targets, " "), escaped(s.CFunction), title)
	m.paragraph("caption", s.caption())
	m.paragraph("", words(s.Notes[0]))
	for _, note := range s.Notes[1:] {
		m.paragraph("alert", words(note))
	}
	m.paragraph("faint", words(s.absent()))
	m.grid(s.callGrid())
	m.printf(`<div class="unseen">`)
	m.grid(s.vptrGrid())
	m.printf(`</div></div>`)
}

func (m *markup) vtables(c *Class) {
	m.printf(`<div class="cards">`)
	for i, t := range c.Vtables {
		if t.Kind != completeVtable && c.Vtables[i-1].Kind == completeVtable {
			m.printf(`</div><h2>Vtables during construction and destruction</h2><div class="cards">`)
		}
		m.printf(`<div class="card vtable h%d">`, t.hue)
		m.paragraph("caption", t.caption())
		m.grid(t.grid())
		m.paragraph("faint", words(t.Why))
		m.printf(`</div>`)
	}
	m.printf(`</div>`)
}

func conversionsMarkup(list []*Conversion) string {
	if len(list) == 0 {
		return ""
	}
	m := &markup{}
	m.section("members", "Member pointer conversions", func() {
		m.paragraph("lead", words("To apply {fn, delta, index}: enter the virtual base index, add delta, and call fn."))
		m.printf(`<div class="cards">`)
		for _, c := range list {
			m.printf(`<div class="card">`)
			m.paragraph("caption", c.caption())
			for _, g := range c.grids() {
				m.grid(g)
			}
			m.printf(`</div>`)
		}
		m.printf(`</div>`)
	})
	return m.String()
}
