// This file holds what all pictures are drawn with. Each shape has its light colours as attributes, which any
// program for slides understands, and classes by which the page recolours it.

package explain

import (
	"fmt"
	"html"
	"strings"
)

// colours are the fill and the line of one class.
type colours struct{ fill, line string }

// palette has the colours h0, h1, ... of assets/page.css.
var palette = [...]colours{
	{"#fdeccb", "#a86a00"}, {"#dbeafe", "#2563c9"}, {"#d8f3df", "#1d7f43"}, {"#ebe1fd", "#7443d1"},
	{"#fde0e6", "#c22a55"}, {"#d2f2f3", "#0b7a85"}, {"#fde3d3", "#b9500f"}, {"#e9f3c8", "#5f7a0a"},
	{"#f9def6", "#a531a0"}, {"#e0e3fb", "#4a50c4"}, {"#d3f3e8", "#0d7d60"}, {"#ebe4dc", "#7a6145"},
}

// The neutral colours.
const (
	inkColour   = "#1b2230"
	faintColour = "#556072"
	paperColour = "#ffffff"
)

// The sizes of text, in pixels. No common font of fixed width has a character wider than 0.62 of its size.
const (
	largeText = 15
	smallText = 13
	margin    = 12
)

func textWidth(text string, size int) int { return (columns(text)*size*62 + 99) / 100 }

// canvas is a picture under construction.
type canvas struct {
	body          strings.Builder
	width, height int
}

func (c *canvas) printf(format string, args ...any) { fmt.Fprintf(&c.body, format, args...) }

// cover makes the picture reach the point (x, y).
func (c *canvas) cover(x, y int) { c.width, c.height = max(c.width, x), max(c.height, y) }

func escaped(text string) string { return html.EscapeString(printable(text)) }

// text writes a line whose middle is at the height y. The anchor is "start", "middle" or "end".
func (c *canvas) text(x, y int, anchor string, s style, text string) {
	if text == "" {
		return
	}
	size, attributes := largeText, `class="ink" fill="`+inkColour+`"`
	switch s {
	case faint:
		size, attributes = smallText, `class="faint" fill="`+faintColour+`"`
	case strong:
		attributes += ` font-weight="bold"`
	}
	c.printf(`<text x="%d" y="%d" font-size="%d" text-anchor="%s" %s>%s</text>`, x, y+size/3, size, anchor, attributes, escaped(text))
	if anchor == "start" {
		c.cover(x+textWidth(text, size), y+size)
	}
}

// box draws a rectangle in the colours of a class.
func (c *canvas) box(x, y, w, h, hue int, attributes string) {
	c.printf(`<rect class="box h%d" x="%d" y="%d" width="%d" height="%d" rx="6" fill="%s" stroke="%s" %s/>`,
		hue, x, y, w, h, palette[hue].fill, palette[hue].line, attributes)
	c.cover(x+w, y+h)
}

// dashes returns the attribute that marks what is virtual.
func dashes(virtual bool) string {
	if virtual {
		return `stroke-dasharray="6 4"`
	}
	return ""
}

// curve returns the path from one point to another that leaves and arrives level.
func curve(x1, y1, x2, y2 int) string {
	middle := (x1 + x2) / 2
	return fmt.Sprintf("M%d %dC%d %d %d %d %d %d", x1, y1, middle, y1, middle, y2, x2, y2)
}

// place draws another picture with its corner at (x, y).
func (c *canvas) place(x, y int, other *canvas) {
	c.printf(`<g transform="translate(%d %d)">%s</g>`, x, y, other.body.String())
	c.cover(x+other.width, y+other.height)
}

// svg returns the picture as an element, with a title for those who cannot see it.
func (c *canvas) svg(title string) string {
	w, h := c.width+2*margin, c.height+2*margin
	return fmt.Sprintf(`<svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" viewBox="%d %d %[1]d %[2]d" role="img" aria-label="%[5]s" `+
		`font-family="'DejaVu Sans Mono', Menlo, Consolas, monospace">`+
		`<rect class="paper" x="%[3]d" y="%[4]d" width="%[1]d" height="%[2]d" fill="%[6]s"/>%[7]s</svg>`,
		w, h, -margin, -margin, escaped(title), paperColour, c.body.String())
}
