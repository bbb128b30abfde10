// This file draws objects: alone, beside a derived class, and with the vtables that their vptrs point to.

package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
)

// The measures of the picture of an object, in pixels.
const (
	rowHeight = 25
	inset     = 7 // of a subobject within the one around it
	cellSize  = 11
	bandWidth = 110 // between two objects, or an object and its vtables
)

// figure is the picture of an object.
type figure struct {
	canvas
	brief       bool         // leave out the bytes and the remarks of regions
	stressed    []*Subobject // if there are any, the other bases fade
	left, right int
	extent      map[*Subobject][2]int // top and bottom
	vptrs       map[int64]int         // the height of each vptr, by offset
}

func drawObject(c *Class) *figure { return new(figure).draw(c) }

// draw draws c as nested boxes, and returns f.
func (f *figure) draw(c *Class) *figure {
	f.extent, f.vptrs = map[*Subobject][2]int{}, map[int64]int{}
	f.left = textWidth(strconv.FormatInt(c.Size, 10), largeText) + 10
	ys, sizeWidth := f.measure(c), textWidth(strconv.FormatInt(c.Size, 10)+" B", smallText)
	deepest := slices.MaxFunc(c.rows, func(a, b row) int { return a.depth - b.depth }).depth
	stripWidth := sizeWidth + 8 + wordSize*cellSize
	for _, r := range c.rows {
		text, remark := f.label(r)
		end := f.left + r.depth*inset + 10 + textWidth(text, largeText) + 10 + textWidth(remark, smallText)
		if r.region != nil && !f.brief {
			end += 8 + stripWidth
		}
		f.right = max(f.right, end+deepest*inset+6)
	}
	for i, r := range c.rows {
		faded := ""
		if f.stressed != nil && r.depth > 0 && !slices.Contains(f.stressed, r.sub) {
			faded = ` opacity="0.55"`
		}
		f.printf(`<g class="part" data-sub="%d"%s>`, slices.Index(c.Subobjects, r.sub), faded)
		f.drawRow(r, ys[i], f.right-deepest*inset-6)
		f.printf(`</g>`)
	}
	return f
}

func (f *figure) label(r row) (text, remark string) {
	if text, remark = r.label(); f.brief && r.region != nil {
		return text, ""
	}
	return text, remark
}

// measure finds the extent of each subobject, and returns the height of the middle of each row.
func (f *figure) measure(c *Class) []int {
	var ys []int
	var open []*Subobject
	y := 0
	closeTo := func(depth int) {
		for ; len(open) > depth; open = open[:len(open)-1] {
			sub := open[len(open)-1]
			f.extent[sub] = [2]int{f.extent[sub][0], y + 2}
			y += 6
		}
	}
	for _, r := range c.rows {
		closeTo(r.depth)
		if r.region == nil {
			open, f.extent[r.sub] = append(open, r.sub), [2]int{y}
			y += 2
		} else if r.region.Kind == vptrRegion {
			f.vptrs[r.region.Offset] = y + rowHeight/2
		}
		ys = append(ys, y+rowHeight/2)
		y += rowHeight
	}
	closeTo(0)
	return ys
}

// drawRow draws r at the height y. Its strip of bytes ends at stripEnd.
func (f *figure) drawRow(r row, y, stripEnd int) {
	text, remark := f.label(r)
	x, s, size := f.left+r.depth*inset+10, plain, largeText
	if r.region == nil {
		extent := f.extent[r.sub]
		f.box(x-10, extent[0], f.right-f.left-2*r.depth*inset, extent[1]-extent[0], r.sub.hue, dashes(r.sub.Virtual))
		s = strong
	} else {
		x -= inset
		f.text(f.left-8, y, "end", plain, strconv.FormatInt(r.region.Offset, 10))
		if !f.brief {
			f.drawBytes(r, stripEnd-wordSize*cellSize, y)
		}
		if r.region.Kind == paddingRegion {
			s, size = faint, smallText
		}
	}
	f.text(x, y, "start", s, text)
	f.text(x+textWidth(text, size)+10, y, "start", faint, remark)
}

// drawBytes draws the eight bytes of the word in which a region begins: filled for data, outlined for padding.
func (f *figure) drawBytes(r row, x, y int) {
	f.text(x-8, y, "end", faint, fmt.Sprintf("%d B", r.region.Size))
	from, to := r.region.bytes()
	line := palette[r.sub.hue].line
	for i := range wordSize {
		look := fmt.Sprintf(`class="byte h%d" fill="%s"`, r.sub.hue, line)
		if i < from || i >= to {
			look += ` fill-opacity="0.13"`
		} else if r.region.Kind == paddingRegion {
			look = fmt.Sprintf(`class="line h%d" fill="none" stroke="%s"`, r.sub.hue, line)
		}
		f.printf(`<rect x="%d" y="%d" width="%d" height="14" rx="2" %s/>`, x+i*cellSize, y-7, cellSize-2, look)
	}
}

// drawComparison draws a class beside a derived class, with a band from it and from each of its virtual bases
// to where that has gone.
func drawComparison(c comparison) *canvas {
	alone, derived := drawObject(c.alone), (&figure{stressed: c.parts}).draw(c.derived)
	out, x := &canvas{}, alone.right+bandWidth
	for i, sub := range c.alone.Subobjects {
		if i > 0 && !sub.Virtual {
			continue
		}
		y1, y2 := alone.extent[sub][0]+rowHeight/2+2, derived.extent[c.parts[i]][0]+rowHeight/2+2
		out.arrow(alone.right, y1, x+derived.left-2, y2, sub.hue, dashes(sub.Virtual), x)
	}
	out.place(0, 0, &alone.canvas)
	out.place(x, 0, &derived.canvas)
	return out
}

// arrow draws a curve from (x1, y1) that is level from the abscissa level on, and has its point at (x2, y2).
func (c *canvas) arrow(x1, y1, x2, y2, hue int, attributes string, level int) {
	line := palette[hue].line
	c.printf(`<path class="line h%d" d="%sH%d" fill="none" stroke="%s" stroke-width="2" %s/>`, hue, curve(x1, y1, level, y2), x2-8, line, attributes)
	c.printf(`<path class="byte h%d" d="M%d %dl-10 -5v10z" fill="%s"/>`, hue, x2, y2, line)
}

// drawStage draws an object beside all the vtables that its vptrs ever point to. The page moves the arrows, each
// of which knows where it starts, to the vtables, each of which knows where it is.
func drawStage(c *Class) *canvas {
	f := (&figure{brief: true}).draw(c)
	order := map[string]int{}
	for i, step := range c.Construction {
		order[step.Subobject] = i
	}
	tables := slices.Clone(c.Vtables)
	slices.SortStableFunc(tables, func(a, b *Vtable) int {
		return cmp.Or(cmp.Compare(a.VptrOffset, b.VptrOffset), order[a.DynamicType]-order[b.DynamicType])
	})
	x, y, w := f.right+bandWidth*2/3, 0, 0
	for _, t := range tables {
		w = max(w, textWidth(cmp.Or(t.CName, t.Name), smallText)+16)
	}
	for i, t := range tables {
		if i == 0 || t.VptrOffset != tables[i-1].VptrOffset {
			from := f.vptrs[t.VptrOffset]
			f.printf(`<g class="arrow" data-vptr="%d" data-x1="%d" data-y1="%d" data-x2="%d"><path/><path/><circle cx="%[2]d" cy="%[3]d" r="4"/></g>`,
				t.VptrOffset, f.right, from, x)
			y = max(y+8, from-rowHeight*3/2)
		}
		f.printf(`<g class="target" data-vtable="%d" data-y="%d">`, slices.Index(c.Vtables, t), y+rowHeight/2)
		f.box(x, y, w, rowHeight, t.hue, dashes(t.Kind == constructionVtable))
		f.printf(`<text class="ink" x="%d" y="%d" font-size="%d">%s</text></g>`, x+8, y+rowHeight/2+4, smallText, escaped(cmp.Or(t.CName, t.Name)))
		y += rowHeight + 4
	}
	return &f.canvas
}

// slideWidth is where a row of pictures in the SVG file ends.
const slideWidth = 1500

// SVG returns the layout diagram: the object of each class or, for a single class, also its best comparison.
func (r *Report) SVG() []byte {
	var pictures []*canvas
	for _, c := range r.Classes {
		if len(r.Classes) == 1 && len(c.comparisons) > 0 && c.comparisons[0].alone == c {
			pictures = append(pictures, drawComparison(c.comparisons[0]))
		} else {
			pictures = append(pictures, &drawObject(c).canvas)
		}
	}
	out := &canvas{}
	if len(pictures) == 0 {
		out.text(0, largeText/2, "start", plain, r.File+" defines no class.")
	}
	x, y := 0, 0
	for _, p := range pictures {
		if x > 0 && x+p.width > slideWidth {
			x, y = 0, out.height+3*margin
		}
		out.place(x, y, p)
		x += p.width + 3*margin
	}
	return []byte(out.svg("The layout of the classes of "+r.File) + "\n")
}
