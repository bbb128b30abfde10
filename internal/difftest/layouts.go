// This file compares the layouts of classes with those that the reference compiler gives them.

package difftest

import (
	"context"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"unplus/internal/layout"
	"unplus/internal/types"
)

// Layout is what is known of one class: numbers by what they measure, such as "size" or "offset of x".
type Layout struct {
	Name  string // qualified, with template arguments
	Facts map[string]int64
}

const (
	sizeFact      = "size"
	alignmentFact = "alignment"
)

func fieldFact(name string) string       { return "offset of " + name }
func bitFieldFact(name string) string    { return "bit offset of " + name }
func virtualBaseFact(name string) string { return "offset of virtual base " + plainName(name) }
func baseFact(name string) string        { return "offset of base " + plainName(name) }

// add records a number. Bases that differ only in template arguments or scope are numbered in their order.
func (l Layout) add(fact string, value int64) {
	key := fact
	for n := 2; ; n++ {
		if _, taken := l.Facts[key]; !taken {
			l.Facts[key] = value
			return
		}
		key = fmt.Sprintf("%s (%d)", fact, n)
	}
}

// LayoutOf returns the sizes and offsets that a model gives a class.
func LayoutOf(m *layout.Model, c *types.Class) Layout {
	l := Layout{c.String(), map[string]int64{sizeFact: m.Of(c).Size, alignmentFact: m.Of(c).Align}}
	for _, b := range c.Bases {
		if !b.Virtual {
			l.add(baseFact(b.Class.String()), m.BaseOffset(b))
		}
	}
	for _, s := range m.Object(c).Subobjects[1:] {
		if m.Object(c).VirtualBase(s.Class) == s {
			l.add(virtualBaseFact(s.Class.String()), s.Offset())
		}
	}
	for _, f := range c.Fields {
		if f.Name != "" && f.IsBitField {
			l.add(bitFieldFact(f.Name), m.FieldBitOffset(f))
		} else if f.Name != "" {
			l.add(fieldFact(f.Name), m.FieldOffset(f))
		}
	}
	return l
}

// compareLayouts returns a line for each number that differs. Sizes and the offsets of members and non-virtual bases
// come from the reference's debugging information. Alignments and the offsets of virtual bases are not there;
// they come from g++'s class dump, if the reference compiler writes one.
func (t trial) compareLayouts(ctx context.Context) ([]string, error) {
	object, dump := filepath.Join(t.scratch, "layouts.o"), filepath.Join(t.scratch, "layouts.class")
	compile := []string{"-gdwarf-4", "-fno-eliminate-unused-debug-types", "-c", "-x", "c++", t.source, "-o", object}
	result, err := t.tool(ctx, t.CXX, compile, []string{"-femit-class-debug-always", "-fdump-lang-class=" + dump})
	if err == nil && !result.Succeeded() {
		result, err = t.tool(ctx, t.CXX, compile, []string{"-fstandalone-debug"})
	}
	if err != nil {
		return nil, err
	}
	if !result.Succeeded() {
		return nil, fmt.Errorf("cannot get the reference's layouts for '%s': %s", t.source, firstError(result))
	}
	described, err := readDWARF(object)
	if err != nil {
		return nil, fmt.Errorf("cannot read the reference's layouts for '%s': %w", t.source, err)
	}
	text, _ := os.ReadFile(dump) // only g++ writes it, and only for a program with classes
	ours, err := t.Layouts(t.source)
	return layoutDifferences(ours, described, parseClassDump(string(text))), err
}

func layoutDifferences(ours []Layout, references ...[]Layout) (lines []string) {
	byName := make([]map[string][]Layout, len(references))
	for i, reference := range references {
		byName[i] = map[string][]Layout{}
		for _, l := range reference {
			name := plainName(l.Name)
			byName[i][name] = append(byName[i][name], l)
		}
	}
	for _, l := range ours {
		var found []string
		for _, namesakes := range byName {
			found = append(found, l.closestDifferences(namesakes[plainName(l.Name)])...)
		}
		slices.Sort(found)
		lines = append(lines, slices.Compact(found)...)
	}
	return lines
}

// closestDifferences compares l with the class of the same full name. Compilers spell local scopes and template
// arguments in their own ways, so failing that, it takes the namesake that differs least.
func (l Layout) closestDifferences(namesakes []Layout) (fewest []string) {
	if exact := slices.DeleteFunc(slices.Clone(namesakes), func(other Layout) bool { return spelling(other.Name) != spelling(l.Name) }); len(exact) > 0 {
		namesakes = exact
	}
	for i, other := range namesakes {
		var lines []string
		for _, fact := range slices.Sorted(maps.Keys(l.Facts)) {
			if want, known := other.Facts[fact]; known && want != l.Facts[fact] {
				lines = append(lines, fmt.Sprintf("%s: %s: g++ %d, unplus %d", l.Name, fact, want, l.Facts[fact]))
			}
		}
		if i == 0 || len(lines) < len(fewest) {
			fewest = lines
		}
	}
	return fewest
}

// spelling removes the commonest differences between spellings of one type.
func spelling(name string) string {
	return strings.NewReplacer("long long unsigned int", "unsignedlonglong", "long unsigned int", "unsignedlong",
		"short unsigned int", "unsignedshort", "long int", "long", "short int", "short", " ", "").Replace(name)
}

// plainName returns a class's own name, without scope and template arguments.
func plainName(name string) string {
	var outside strings.Builder
	depth := 0
	for _, r := range name {
		switch {
		case r == '<':
			depth++
		case r == '>':
			depth--
		case depth == 0:
			outside.WriteRune(r)
		}
	}
	return outside.String()[strings.LastIndex(outside.String(), ":")+1:]
}

var (
	dumpedSize        = regexp.MustCompile(`^\s+size=(\d+) align=(\d+)$`)
	dumpedVirtualBase = regexp.MustCompile(`^\s*(.+) \(0x[0-9a-fx]+\) (\d+) (?:\S+ )?virtual$`)
)

// parseClassDump reads the output of g++'s -fdump-lang-class.
func parseClassDump(text string) (layouts []Layout) {
	number := func(digits string) int64 {
		n, _ := strconv.ParseInt(digits, 10, 64) // the patterns admit only digits
		return n
	}
	for line := range strings.SplitSeq(text, "\n") {
		if name, ok := strings.CutPrefix(line, "Class "); ok && !strings.HasPrefix(name, "(0x") {
			layouts = append(layouts, Layout{name, map[string]int64{}})
		} else if len(layouts) == 0 {
			continue
		}
		current := layouts[len(layouts)-1]
		if m := dumpedSize.FindStringSubmatch(line); m != nil {
			current.add(sizeFact, number(m[1]))
			current.add(alignmentFact, number(m[2]))
		} else if m := dumpedVirtualBase.FindStringSubmatch(line); m != nil {
			current.add(virtualBaseFact(m[1]), number(m[2]))
		}
	}
	return layouts
}
