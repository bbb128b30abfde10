// This file words the tables that the terminal and the page both show.

package explain

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
)

// style is the meaning of a piece of text. Its value is also its class on the page.
type style string

const (
	plain   style = ""
	cName   style = "c"
	faint   style = "faint"
	strong  style = "strong"
	warning style = "warning"
)

// span is text in one style. A newline in it begins a new line.
type span struct {
	text  string
	style style
}

// phrase is a run of spans.
type phrase []span

func say(s style, format string, args ...any) phrase {
	return phrase{{fmt.Sprintf(format, args...), s}}
}

func words(text string) phrase { return phrase{{text, plain}} }

func (p phrase) and(s style, text string) phrase { return append(slices.Clip(p), span{text, s}) }

// inC appends a C identifier after a separator, if there is one.
func (p phrase) inC(separator, name string) phrase {
	if name == "" {
		return p
	}
	return p.and(faint, separator).and(cName, name)
}

// grid is a table. It may have no head.
type grid struct {
	head []string
	rows [][]phrase
}

func (g *grid) add(cells ...phrase) { g.rows = append(g.rows, cells) }

func (c *Class) facts() phrase {
	p := say(plain, "%s, aligned to %d", count(c.Size, "byte"), c.Align)
	if c.BaseSize != c.Size {
		p = p.and(plain, fmt.Sprintf("; %d as a base", c.BaseSize))
	}
	if c.Abstract {
		p = p.and(plain, "; abstract")
	}
	if c.CCompleteType == c.CType {
		return p.inC(". In C: ", c.CType)
	}
	return p.inC(". In C, without its virtual bases: ", c.CType).inC("; with them: ", c.CCompleteType)
}

// sharing says which bases the class has once for several paths, and which more than once.
func (c *Class) sharing() string {
	var sentences, repeated []string
	copies := map[string]int64{}
	for _, s := range c.Subobjects {
		if s.Shared {
			var users []string
			for _, d := range c.Subobjects {
				if slices.Contains(d.bases, s) {
					users = append(users, d.Name)
				}
			}
			sentences = append(sentences, fmt.Sprintf("%s share one %s.", enumerate(users), s.Class))
		}
		if copies[s.Class]++; s.Repeated && copies[s.Class] == 1 {
			repeated = append(repeated, s.Class)
		}
	}
	for _, class := range repeated {
		sentences = append(sentences, fmt.Sprintf("%s is repeated: the object has %d of it.", class, copies[class]))
	}
	return strings.Join(sentences, " ")
}

func (t *Vtable) caption() phrase {
	p := say(strong, "%s", t.Name).and(faint, fmt.Sprintf(", for the vptr at %d", t.VptrOffset))
	if t.CName == "" {
		return p.and(faint, "\nnot in the C: the program has no use for it")
	}
	return p.inC("\n", t.CName).inC(", listed in ", t.CVTT)
}

func (t *Vtable) grid() grid {
	var g grid
	if t.RTTI {
		g.add(words("rtti"), words("the type information of "+t.DynamicType))
	}
	for _, v := range t.VirtualBases {
		g.add(say(plain, "vbase[%d]", v.Index), say(strong, "%+d", v.Offset).and(plain, " from "+v.From+" to "+v.Name).inC(", index ", v.CIndex))
	}
	for _, s := range t.Slots {
		g.add(words(s.CSlot), s.content())
	}
	if len(g.rows) == 0 {
		g.add(say(faint, "empty"), say(faint, "nothing is read through it"))
	}
	return g
}

func (s Slot) content() phrase {
	switch {
	case s.Overrider == "":
		return say(faint, "null: never called through this vtable")
	case s.Pure:
		return words(s.Overrider).and(warning, " is pure").inC(", so ", s.CFunction)
	case s.Thunk == nil:
		return words(s.Overrider).inC(", which is ", s.CFunction)
	}
	p := words(s.Overrider).inC(", which is ", s.CFunction).and(faint, "\nby a thunk").inC(" ", s.Thunk.CName).and(faint, ": ")
	switch n := s.Thunk.Adjustment; {
	case n < 0:
		p = p.and(strong, fmt.Sprintf("this -= %d", -n))
	case n > 0:
		p = p.and(strong, fmt.Sprintf("this += %d", n))
	default:
		p = p.and(plain, "this changes only its type")
	}
	if s.Thunk.ConvertsResult {
		p = p.and(plain, ", and the result is converted")
	}
	return p
}

func (s *Step) caption() phrase { return say(strong, "%s", s.Function).inC(", in C ", s.CFunction) }

// inState returns the names of the subobjects that are in one of the states.
func (s *Step) inState(states ...string) []string {
	var names []string
	for _, x := range s.States {
		if slices.Contains(states, x.State) {
			names = append(names, x.Subobject)
		}
	}
	return names
}

// absent says which subobjects are not there.
func (s *Step) absent() string {
	if names := s.inState(unbuilt); len(names) > 0 {
		return "Not built yet: " + strings.Join(names, ", ") + "."
	}
	if names := s.inState(destroyed); len(names) > 0 {
		return "Already destroyed: " + strings.Join(names, ", ") + "."
	}
	return ""
}

func (s *Step) vptrGrid() grid {
	var g grid
	for _, v := range s.Vptrs {
		target := say(faint, "not set yet")
		if v.CVtable != "" {
			target = say(cName, "%s", v.CVtable)
		} else if v.Vtable != "" {
			target = words("the vtable " + v.Vtable)
		}
		if v.Changed {
			target = target.and(faint, " (new)")
		}
		g.add(say(plain, "vptr at %d", v.Offset), target)
	}
	return g
}

func (s *Step) callGrid() grid {
	g := grid{head: []string{"a call of", "through", "reaches"}}
	for _, c := range s.Calls {
		target := words(c.Reaches)
		switch {
		case c.Reaches == "":
			target = say(warning, "no slot at all")
		case c.Pure:
			target = target.and(warning, ", which is pure")
		}
		if !c.Defined {
			target = target.and(warning, " (undefined)")
		}
		g.add(words(c.Function), words(c.Via), target)
	}
	return g
}

// castGrid gives one row to the casts across from one base that work alike.
func (c *Class) castGrid() grid {
	g := grid{head: []string{"from", "to", "cost", "how"}}
	costs := map[string]string{castNothing: "nothing", castConstant: "a constant", castVtable: "a vtable read", castImpossible: "impossible"}
	rows := map[[2]string]int{}
	for _, x := range c.Casts {
		if key := [2]string{x.From, x.How}; x.Direction == "across" {
			if i, ok := rows[key]; ok {
				g.rows[i][1] = g.rows[i][1].and(plain, ", "+x.To)
				continue
			}
			rows[key] = len(g.rows)
		}
		g.add(words(x.From), words(x.To), say(strong, "%s", costs[x.Cost]), words(x.How).inC(", in ", x.CFunction))
	}
	return g
}

func (c *Conversion) caption() phrase {
	p := say(strong, "%s", c.From).and(plain, " to ").and(strong, c.To).and(faint, " at "+c.Location)
	switch {
	case c.Folded:
		return p.and(faint, "\ndone by the translator: the C has the result")
	case c.CFunction != "" && c.CMap == "":
		return p.inC("\nby ", c.CFunction).and(faint, ", which needs no pmMap")
	case c.CFunction != "":
		return p.inC("\nby ", c.CFunction).inC(" with ", c.CMap).and(plain, " = {"+c.pmMap()+"}")
	case slices.ContainsFunc(c.Rules, func(r Rule) bool { return r.Index != r.NewIndex || r.DeltaAdded != 0 }):
		return p.and(faint, "\nin code that the C leaves out or has evaluated")
	default:
		return p.and(faint, "\nno field changes, so the C does nothing")
	}
}

func (c *Conversion) pmMap() string {
	var indexes []string
	for _, r := range c.Rules {
		indexes = append(indexes, fmt.Sprint(r.NewIndex))
	}
	return strings.Join(indexes, ", ")
}

// grids returns the values before and after, and then the rule for any value.
func (c *Conversion) grids() []grid {
	values := grid{head: []string{"", "fn", "delta", "index"}}
	if c.Before == nil || c.After == nil {
		values.add(say(faint, "before"), words("any"), words("d"), words("i"))
		values.add(say(faint, "after"), words("the same"), words("by the rule"), words("by the rule"))
	} else {
		values.add(c.Before.cells("before")...)
		values.add(c.After.cells("after")...)
	}
	rules := grid{head: []string{"if index is", "it becomes", "and delta"}}
	for _, r := range c.Rules {
		delta := words("stays")
		if r.DeltaAdded != 0 {
			delta = say(strong, "%+d", r.DeltaAdded)
		}
		rules.add(say(plain, "%d", r.Index).and(faint, " ("+r.Enters+")"), say(plain, "%d", r.NewIndex).and(faint, " ("+r.NewEnters+")"), delta)
	}
	return []grid{values, rules}
}

func (p *MemberPointer) cells(when string) []phrase {
	fn := say(cName, "%s", p.Fn)
	if p.Fn == "" || p.Member == "" {
		fn = words(cmp.Or(p.Fn, "a thunk to "+p.Member))
	}
	return []phrase{say(faint, "%s", when), fn, say(strong, "%d", p.Delta), say(strong, "%d", p.Index)}
}

// hasSteps reports whether there is more to the construction of c than one call.
func (c *Class) hasSteps() bool { return len(c.Construction) > 1 || len(c.Vtables) > 0 }
