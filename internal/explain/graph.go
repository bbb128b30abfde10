// This file draws the inheritance graph of an object, with a node for each subobject: a shared base appears once,
// and a repeated one as often as the object has it. Bases stand above what derives from them.

package explain

import (
	"cmp"
	"fmt"
	"slices"
)

// The measures of the graph, in pixels.
const (
	nodeHeight = 44
	layerGap   = 42
	nodeGap    = 18
)

// node is a subobject, or the place where an edge passes a layer.
type node struct {
	sub          *Subobject // nil where an edge passes
	layer        int        // 0 is the complete object
	x            float64    // of the middle
	width        int
	above, below []*node
}

// edge runs from a subobject to one of its bases, with a node in every layer.
type edge []*node

type graph struct {
	layers [][]*node
	edges  []edge
}

func newGraph(c *Class) *graph {
	layers := map[*Subobject]int{}
	var sink func(s *Subobject, layer int)
	sink = func(s *Subobject, layer int) {
		if old, seen := layers[s]; seen && old >= layer {
			return
		}
		layers[s] = layer
		for _, base := range s.bases {
			sink(base, layer+1)
		}
	}
	sink(c.Subobjects[0], 0)
	g, nodes := &graph{}, map[*Subobject]*node{}
	var visit func(s *Subobject) *node
	visit = func(s *Subobject) *node {
		if nodes[s] == nil {
			nodes[s] = g.add(&node{sub: s, layer: layers[s], width: max(textWidth(s.Class, largeText), textWidth(s.remark(), smallText)) + 20})
			for _, base := range s.bases {
				e := edge{nodes[s]}
				for layer := layers[s] + 1; layer < layers[base]; layer++ {
					e = append(e, g.add(&node{layer: layer}))
				}
				g.connect(append(e, visit(base)))
			}
		}
		return nodes[s]
	}
	visit(c.Subobjects[0])
	return g
}

func (s *Subobject) remark() string {
	switch {
	case s.Shared:
		return fmt.Sprintf("shared, at %d", s.Offset)
	case s.Repeated:
		return fmt.Sprintf("repeated, at %d", s.Offset)
	default:
		return fmt.Sprintf("at %d", s.Offset)
	}
}

func (g *graph) add(n *node) *node {
	for len(g.layers) <= n.layer {
		g.layers = append(g.layers, nil)
	}
	g.layers[n.layer] = append(g.layers[n.layer], n)
	return n
}

func (g *graph) connect(e edge) {
	for i, n := range e[1:] {
		n.below, e[i].above = append(n.below, e[i]), append(e[i].above, n)
	}
	g.edges = append(g.edges, e)
}

// arrange moves each node towards its neighbours, layer after layer, up and down a few times.
func (g *graph) arrange() {
	for pass := range 5 {
		for i := range g.layers {
			if pass%2 == 0 {
				spread(g.layers[i], func(n *node) []*node { return n.below })
			} else {
				spread(g.layers[len(g.layers)-1-i], func(n *node) []*node { return n.above })
			}
		}
	}
	spread(g.layers[0], func(n *node) []*node { return n.above })
	left := g.layers[0][0].x
	for _, layer := range g.layers {
		left = min(left, layer[0].x-float64(layer[0].width)/2)
	}
	for _, n := range slices.Concat(g.layers...) {
		n.x -= left
	}
}

// spread puts each node of a layer at the mean of its neighbours, as nearly as it can without an overlap.
func spread(layer []*node, neighbours func(*node) []*node) {
	for _, n := range layer {
		if others := neighbours(n); len(others) > 0 {
			n.x = 0
			for _, other := range others {
				n.x += other.x / float64(len(others))
			}
		}
	}
	slices.SortStableFunc(layer, func(a, b *node) int { return cmp.Compare(a.x, b.x) })
	pushed := 0.0
	for i, n := range layer[1:] {
		if least := layer[i].x + float64(layer[i].width+n.width)/2 + nodeGap; n.x < least {
			pushed, n.x = pushed+least-n.x, least
		}
	}
	for _, n := range layer {
		n.x -= pushed / float64(len(layer))
	}
}

// port returns where the edge to or from other meets n: the edges of one side are spaced out in their order.
func (n *node) port(side []*node, other *node) int {
	before := 0
	for _, x := range side {
		if x.x < other.x {
			before++
		}
	}
	step := min(16, n.width/len(side))
	return int(n.x) + step*before - step*(len(side)-1)/2
}

func drawGraph(c *Class) *canvas {
	g, out := newGraph(c), &canvas{}
	g.arrange()
	top := func(n *node) int { return (len(g.layers) - 1 - n.layer) * (nodeHeight + layerGap) }
	for _, e := range g.edges {
		x, y := e[0].port(e[0].above, e[1]), top(e[0])
		path := fmt.Sprintf("M%d %d", x, y)
		for i, n := range e[1:] {
			nextX, nextY := n.port(n.below, e[i]), top(n)+nodeHeight
			if n.sub != nil {
				nextY += 9
			}
			path += fmt.Sprintf("C%d %d %d %[2]d %[3]d %d", x, (y+nextY)/2, nextX, nextY)
			if x, y = nextX, nextY; n.sub == nil {
				y = top(n)
				path += fmt.Sprintf("V%d", y)
			}
			out.cover(x, y)
		}
		out.printf(`<path class="edge" d="%s" fill="none" stroke="%s" stroke-width="1.6" %s/>`, path, faintColour, dashes(e[len(e)-1].sub.Virtual))
		out.printf(`<path class="faint" d="M%d %dl5 -9l5 9z" fill="%s"/>`, x-5, y, faintColour)
	}
	for _, n := range slices.Concat(g.layers...) {
		if n.sub != nil {
			out.box(int(n.x)-n.width/2, top(n), n.width, nodeHeight, n.sub.hue, dashes(n.sub.Virtual))
			out.text(int(n.x), top(n)+14, "middle", strong, n.sub.Class)
			out.text(int(n.x), top(n)+32, "middle", faint, n.sub.remark())
		}
	}
	return out
}
