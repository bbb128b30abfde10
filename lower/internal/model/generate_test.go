package model_test

// This file writes programs that show all that can be seen of random class hierarchies.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"unplus/internal/layout"
	"unplus/internal/types"
)

const programHead = `#include <stdio.h>
#include <typeinfo>
static int serial;
static const char *origin;
static long at(const void *p) { return p ? (const char *)p - origin : -1; }
`

// family is a namespace of classes, each derived from some of the earlier ones.
type family struct {
	rand    *rand.Rand
	classes []*types.Class
	out     *strings.Builder
}

func generateProgram(seed uint64, families, size int) string {
	var out strings.Builder
	out.WriteString(programHead)
	calls := ""
	for i := range families {
		f := &family{rand: rand.New(rand.NewPCG(seed, uint64(i))), out: &out}
		f.printf("namespace n%d {\n", i)
		f.write(size)
		f.printf("}\n")
		calls += fmt.Sprintf(" n%d::run();", i)
	}
	return out.String() + "int main() {" + calls + " }\n"
}

func (f *family) printf(format string, args ...any) { fmt.Fprintf(f.out, format, args...) }

func (f *family) chance(percent int) bool { return f.rand.IntN(100) < percent }

func (f *family) write(size int) {
	for len(f.classes) < size {
		if c := f.inventClass(); isWellFormed(c) {
			f.classes = append(f.classes, c)
			f.writeClass(c)
		}
	}
	for _, c := range f.classes {
		f.writeLook(c)
		f.writeExercise(c)
	}
	f.printf("void run() {")
	for _, c := range f.classes {
		f.printf(" %s::exercise();", c.Name)
	}
	f.printf(" }\n")
}

func (f *family) inventClass() *types.Class {
	c := &types.Class{Complete: true}
	c.Name, c.Type = fmt.Sprint("C", len(f.classes)), &types.Type{Kind: types.Record, Class: c}
	for _, i := range f.rand.Perm(len(f.classes))[:min(len(f.classes), f.rand.IntN(4))] {
		b := &types.Base{Class: f.classes[i], Derived: c, Virtual: f.chance(45)}
		if f.chance(10) {
			b.Access = types.Protected
		}
		c.Bases, c.Polymorphic = append(c.Bases, b), c.Polymorphic || b.Class.Polymorphic
	}
	if f.chance(35) {
		return c
	}
	for _, name := range []string{"f", "g", "self"} {
		if f.chance(35) {
			fn := &types.Func{Kind: types.Method, Type: types.FunctionOf(&types.Signature{Result: c.Type})}
			fn.Name, fn.Parent, c.Virtuals, c.Polymorphic = name, c, append(c.Virtuals, fn), true
		}
	}
	return c
}

func declares(c *types.Class, name string) bool {
	return slices.ContainsFunc(c.Virtuals, func(f *types.Func) bool { return f.Name == name })
}

// bases returns the subobjects of c, itself included, whose classes occur once and those that occur more often.
func bases(c *types.Class) (unique, repeated []*layout.Subobject) {
	all := layout.New(types.LP64(), layout.Itanium).Object(c).Subobjects
	for _, s := range all {
		if slices.ContainsFunc(all, func(other *layout.Subobject) bool { return other != s && other.Class == s.Class }) {
			repeated = append(repeated, s)
		} else {
			unique = append(unique, s)
		}
	}
	return unique, repeated
}

func isWellFormed(c *types.Class) bool {
	if _, err := layout.New(types.LP64(), layout.Itanium).CheckOverriders(c); err != nil {
		return false
	}
	_, repeated := bases(c)
	return len(repeated) < 12 &&
		!(declares(c, "self") && slices.ContainsFunc(repeated, func(s *layout.Subobject) bool { return declares(s.Class, "self") }))
}

func (f *family) writeClass(c *types.Class) {
	f.printf("struct %s", c.Name)
	for i, b := range c.Bases {
		f.printf("%s %s %s %s", map[bool]string{true: " :", false: ","}[i == 0], b.Access, map[bool]string{true: "virtual"}[b.Virtual], b.Class.Name)
	}
	f.printf(" {\n")
	loud := f.chance(60)
	sum := f.writeFields(c, loud)
	f.printf("  int sum() const { return %s; }\n  void look() const;\n  void probe(const char *) const;\n  static void exercise();\n", sum)
	if loud {
		f.printf("  %[1]s() { probe(\"building\"); }\n", c.Name)
		f.printf("  %s ~%[2]s() { probe(\"ending\"); }\n", map[bool]string{true: "virtual"}[c.Polymorphic && f.chance(50)], c.Name)
	}
	for _, fn := range c.Virtuals {
		if fn.Name == "self" {
			f.printf("  virtual const %s *self() const { return this; }\n", c.Name)
		} else {
			f.printf("  virtual long %s(int n) const { return n + %d + 100 * at(this); }\n", fn.Name, len(f.classes))
		}
	}
	f.printf("};\n")
}

// writeFields returns an expression that reads all the fields.
func (f *family) writeFields(c *types.Class, loud bool) string {
	sum := "0"
	for i := range max(0, f.rand.IntN(6)-2) {
		field := &types.Field{IsBitField: f.chance(25)}
		field.Name = fmt.Sprint("m", i)
		c.Fields = append(c.Fields, field)
		f.printf("  %s %s", []string{"char", "char", "short", "int", "long"}[f.rand.IntN(5)], field.Name)
		if field.IsBitField {
			f.printf(" : %d", 5+f.rand.IntN(4))
		}
		if loud {
			f.printf(" = ++serial %% 16;\n")
		} else {
			f.printf(" = %d;\n", f.rand.IntN(16))
		}
		sum = fmt.Sprintf("(%s) * 16 + (int)%s", sum, field.Name)
	}
	return sum
}

// writeLook defines look, which shows a subobject, and probe, which has it show each that can be named.
func (f *family) writeLook(c *types.Class) {
	unique, repeated := bases(c)
	f.printf("void %[1]s::look() const {\n  printf(\" %[1]s@%%ld=%%d\", at(this), sum());\n", c.Name)
	for _, fn := range c.Virtuals {
		if fn.Name == "self" {
			f.printf("  printf(\" self %%ld\", at(self()));\n")
		} else {
			f.printf("  printf(\" %[1]s %%ld\", %[1]s(10));\n", fn.Name)
		}
	}
	if c.Polymorphic {
		f.printf("  printf(\" %%s %%ld\", typeid(*this).name(), at(dynamic_cast<const void *>(this)));\n")
		for _, to := range f.classes {
			if !slices.ContainsFunc(slices.Concat(unique, repeated), func(s *layout.Subobject) bool { return s.Class == to }) {
				f.printf("  printf(\" %%ld\", at(dynamic_cast<const %s *>(this)));\n", to.Name)
			}
		}
	}
	f.printf("}\nvoid %[1]s::probe(const char *what) const {\n  printf(\"%%s %[1]s:\", what);\n", c.Name)
	for _, s := range unique {
		f.printf("  static_cast<const %s *>(this)->look();\n", s.Class.Name)
	}
	f.printf("  puts(\"\");\n}\n")
}

func (f *family) writeExercise(c *types.Class) {
	f.printf("struct Pair%[1]s { %[1]s x, y; };\nvoid %[1]s::exercise() {\n", c.Name)
	f.printf("  static Pair%[1]s *address;\n  printf(\"%[1]s %%zu %%zu\\n\", sizeof(%[1]s), alignof(%[1]s));\n", c.Name)
	f.printf("  {\n    Pair%s pair = (origin = (const char *)(address = &pair), Pair%[1]s());\n", c.Name)
	f.printf("    %s &x = address->x, &y = pair.y;\n    x.probe(\"finished\");\n", c.Name)
	unique, _ := bases(c)
	for _, s := range unique {
		if _, repeated := bases(s.Class); len(repeated) == 0 {
			f.printf("    static_cast<%[1]s &>(y) = x;\n    y.probe(\"assigned\");\n", s.Class.Name)
		}
		f.writeMemberPointers(c, s)
	}
	f.printf("  }\n")
	if !slices.ContainsFunc(slices.Concat(bases(c)), func(s *layout.Subobject) bool { return f.isLoud(s.Class) }) {
		f.printf("  static %s constant;\n  origin = (const char *)&constant;\n  constant.probe(\"static\");\n", c.Name)
	}
	f.printf("}\n")
}

func (f *family) isLoud(c *types.Class) bool {
	text := f.out.String()
	return strings.Contains(text[strings.LastIndex(text, "namespace"):], "~"+c.Name+"()")
}

// writeMemberPointers converts pointers to the members of s. g++ crosses no virtual base, so it uses s's own.
func (f *family) writeMemberPointers(c *types.Class, s *layout.Subobject) {
	owner := c.Name
	if vbase, _ := layout.SplitPath(s.Path()); vbase != nil {
		owner = "ACROSS(" + c.Name + ", " + s.Class.Name + ")"
	}
	for _, fn := range s.Class.Virtuals {
		if fn.Name != "self" {
			f.printf("    { long (%[1]s::*b)(int) const = &%[1]s::%[2]s; long (%[3]s::*d)(int) const = b;\n", s.Class.Name, fn.Name, owner)
			f.printf("      printf(\"%%ld %%d\\n\", (x.*d)(20), static_cast<decltype(b)>(d) == b); }\n")
		}
	}
	f.printf("    { int (%[2]s::*d)() const = &%[1]s::sum; printf(\"%%d\\n\", (y.*d)()); }\n", s.Class.Name, owner)
	for _, field := range s.Class.Fields {
		if !field.IsBitField {
			f.printf("    { auto b = &%[1]s::%[2]s; decltype(%[1]s::%[2]s) %[3]s::*d = b; printf(\"%%ld\\n\", at(&(y.*d))); }\n", s.Class.Name, field.Name, owner)
		}
	}
}
