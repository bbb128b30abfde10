package layout

// Random classes get the sizes and offsets that g++ gives them.

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/types"
)

var (
	firstSeed = flag.Uint64("seed", 0, "the first seed to compare with g++")
	rounds    = flag.Uint64("rounds", 1, "how many seeds")
)

// sample is a set of random classes, as C++ and as types.
type sample struct {
	rand    *rand.Rand
	model   *Model
	classes []*types.Class
	texts   map[*types.Class]string
	ids     int
}

func (s *sample) chance(percent int) bool { return s.rand.IntN(100) < percent }

func (s *sample) addClass(family []*types.Class) *types.Class {
	s.ids++
	c := newClass(fmt.Sprint("C", s.ids))
	c.ID, c.POD = s.ids, true
	head, body := "struct ", ""
	if s.chance(6) {
		c.Align = 32
		head += "alignas(32) "
	} else if s.chance(6) {
		c.Pack = 1 << s.rand.IntN(3)
	}
	if s.chance(10) {
		c.Packed = true
		head += "[[gnu::packed]] "
	}
	head += c.Name + s.addBases(c, family)
	if s.chance(30) {
		c.Polymorphic, c.POD = true, false
		body += " virtual void f" + c.Name + "() {}"
	}
	if s.chance(50) {
		c.POD = false
		body += " " + c.Name + "() {}"
	}
	for range max(0, s.rand.IntN(7)-3) {
		body += " " + s.addField(c, family) + ";"
	}
	for _, f := range c.Fields {
		if t := f.Type.Innermost(); t.Kind == types.Record {
			c.POD = c.POD && t.Class.POD && !f.NoUniqueAddress
		}
	}
	s.texts[c] = fmt.Sprintf("%s {%s };\n", head, body)
	if c.Pack > 0 {
		s.texts[c] = fmt.Sprintf("#pragma pack(%d)\n%s#pragma pack()\n", c.Pack, s.texts[c])
	}
	s.classes = append(s.classes, c)
	return c
}

func (s *sample) addBases(c *types.Class, family []*types.Class) string {
	text, separator := "", " : "
	for _, i := range s.rand.Perm(len(family))[:min(len(family), s.rand.IntN(4))] {
		b := &types.Base{Class: family[i], Derived: c, Virtual: s.chance(40)}
		c.Bases, c.POD = append(c.Bases, b), false
		text += separator + map[bool]string{true: "virtual "}[b.Virtual] + b.Class.Name
		separator = ", "
	}
	if slices.ContainsFunc(c.Bases, func(b *types.Base) bool { return s.model.Of(b.Class).Align > 16 }) {
		c.Pack = 0
	}
	return text
}

func (s *sample) addField(c *types.Class, family []*types.Class) string {
	kinds := []types.Kind{types.Char, types.Char, types.Short, types.Int, types.Long}
	f := &types.Field{Type: types.Basic(kinds[s.rand.IntN(len(kinds))]), Index: len(c.Fields)}
	f.Name, f.Parent = fmt.Sprint("m", f.Index), c
	c.Fields = append(c.Fields, f)
	switch {
	case s.chance(25):
		f.IsBitField, f.Width = true, s.rand.Int64N(8*s.model.Sizeof(f.Type)+1)
		if f.Width == 0 || s.chance(15) {
			f.Name = ""
		}
		return fmt.Sprintf("%s : %d", f.Type.Declaring(f.Name), f.Width)
	case len(family) > 0 && s.chance(35):
		f.Type = family[s.rand.IntN(len(family))].Type
		if f.NoUniqueAddress = s.chance(40) && !s.gccOverlapsWrongly(f.Type.Class); f.NoUniqueAddress {
			return "[[no_unique_address]] " + s.alignField(f) + f.Type.Declaring(f.Name)
		}
	}
	if s.chance(15) {
		f.Type = types.ArrayOf(f.Type, 3)
	}
	return s.alignField(f) + f.Type.Declaring(f.Name)
}

// alignField gives some members an alignment, and returns the attribute for it.
func (s *sample) alignField(f *types.Field) string {
	if !s.chance(10) {
		return ""
	}
	f.Align = 2 << s.rand.IntN(4)
	if !f.Class().Packed {
		f.Align = max(f.Align, s.model.Alignof(f.Type))
	}
	return fmt.Sprintf("[[gnu::aligned(%d)]] ", f.Align)
}

// gccOverlapsWrongly picks out the classes whose end g++ 12 may give away when they are [[no_unique_address]] members:
// the last byte of a bit-field, or the address of an empty virtual base.
func (s *sample) gccOverlapsWrongly(c *types.Class) bool {
	return len(c.Fields) > 0 && c.Fields[len(c.Fields)-1].IsBitField ||
		slices.ContainsFunc(s.model.VirtualBases(c), func(v *types.Class) bool { return s.model.IsEmpty(v) && s.model.VirtualBaseOffset(c, v) > 0 })
}

// facts returns C++ expressions about an object x of class c, and the values that the model gives them.
func (s *sample) facts(c *types.Class) (expressions []string, values []int64) {
	add := func(expression string, value int64) {
		expressions, values = append(expressions, expression), append(values, value)
	}
	add("sizeof x", s.model.Sizeof(c.Type))
	add("alignof("+c.Name+")", s.model.Alignof(c.Type))
	all := s.model.Object(c).Subobjects
	for _, sub := range all[1:] {
		if !slices.ContainsFunc(all, func(other *Subobject) bool { return other != sub && other.Class == sub.Class }) {
			add("(char *)("+sub.Class.Name+" *)&x - (char *)&x", sub.Offset())
		}
	}
	for _, f := range c.Fields {
		if !f.IsBitField {
			add("(char *)&x."+f.Name+" - (char *)&x", s.model.FieldOffset(f))
		} else if !f.IsPadding() {
			add("FIRST_BIT("+f.Name+")", s.model.FieldBitOffset(f))
		}
	}
	return expressions, values
}

const prologue = `extern "C" int printf(const char *, ...);
long first_bit(const void *p) { long n = 0; while (!(((const char *)p)[n / 8] >> n % 8 & 1)) n++; return n; }
#define FIRST_BIT(m) (__builtin_memset((void *)&x, 0, sizeof x), x.m = 1, first_bit(&x))
#define PUT(value) printf("%ld ", (long)(value));
`

func newSample(seed uint64) *sample {
	s := &sample{rand: rand.New(rand.NewPCG(seed, 0)), model: New(types.LP64(), Itanium), texts: map[*types.Class]string{}}
	for range 25 {
		var family []*types.Class
		for range 8 {
			family = append(family, s.addClass(family))
		}
	}
	return s
}

// definitions returns the text of c and of the classes that it needs.
func (s *sample) definitions(c *types.Class) string {
	needed, text := map[*types.Class]bool{c: true}, ""
	for _, c := range slices.Backward(s.classes) {
		if !needed[c] {
			continue
		}
		text = s.texts[c] + text
		for _, b := range c.Bases {
			needed[b.Class] = true
		}
		for _, f := range c.Fields {
			needed[f.Type.Innermost().Class] = true
		}
	}
	return text
}

// valuesUnderGCC returns what g++ makes of the facts of each class, as a line.
func (s *sample) valuesUnderGCC(t *testing.T) []string {
	program, main := prologue, "int main() {\n"
	for _, c := range s.classes {
		expressions, _ := s.facts(c)
		program += s.texts[c]
		main += "{ " + c.Name + " x; PUT(" + strings.Join(expressions, ") PUT(") + ") printf(\"\\n\"); }\n"
	}
	exe := filepath.Join(t.TempDir(), "facts")
	compile := exec.CommandContext(t.Context(), "g++", "-std=c++20", "-w", "-xc++", "-", "-o", exe)
	compile.Stdin = strings.NewReader(program + main + "}\n")
	out, err := compile.CombinedOutput()
	require.NoError(t, err, "%s", out)
	out, err = exec.CommandContext(t.Context(), exe).Output()
	require.NoError(t, err)
	return strings.Split(strings.TrimSpace(string(out)), "\n")
}

func TestLayoutIsThatOfGCC(t *testing.T) {
	for seed := *firstSeed; seed < *firstSeed+*rounds; seed++ {
		s := newSample(seed)
		lines := s.valuesUnderGCC(t)
		require.Len(t, lines, len(s.classes))
		for i, c := range s.classes {
			expressions, values := s.facts(c)
			want := "[" + strings.TrimSpace(lines[i]) + "]"
			if !assert.Equal(t, want, fmt.Sprint(values), "seed %d: %q of the last of\n%s", seed, expressions, s.definitions(c)) {
				break
			}
		}
	}
}
