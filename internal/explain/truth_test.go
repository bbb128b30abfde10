// This file checks what is explained against what running programs do.

package explain_test

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/explain"
)

var rounds = flag.Int("rounds", 6, "how many random hierarchies to run")

func TestStepsAreWhatProgramsDo(t *testing.T) {
	for seed := range *rounds {
		text := probe(randomHierarchy(rand.New(rand.NewPCG(uint64(seed), 1)), 10))
		for _, layout := range []string{"itanium", "textbook"} {
			t.Run(fmt.Sprint(seed, "/", layout), func(t *testing.T) {
				t.Parallel()
				file := save(t, "probe.cpp", text)
				r := report(t, file, "--layout="+layout)
				c := unplus(t, "translate", file, "--layout="+layout) + inspector(r)
				require.Equal(t, predict(r, true), observe(execute(t, "gcc", save(t, "probe.c", c))), text)
				if layout == "itanium" {
					file := save(t, "oracle.cpp", text+"void print_vptrs(const char *, int) {}\n")
					require.Equal(t, predict(r, false), observe(execute(t, "g++", file)), "under g++:\n%s", text)
				}
			})
		}
	}
}

// inspector returns C that checks the explained designators, and names the vtable that each vptr really points to.
func inspector(r *explain.Report) string {
	var checks, body strings.Builder
	for id, c := range r.Classes {
		for _, g := range c.Regions {
			if g.CName != "" {
				fmt.Fprintf(&checks, "_Static_assert(offsetof(%s, %s) == %d, \"\");\n", c.CCompleteType, g.CName, g.Offset)
			}
		}
		for _, v := range c.Vtables {
			fmt.Fprintf(&body, "if (id == %d && (memcpy(&p, object + %d, sizeof p), p == &%s)) puts(\"vptr %[2]d %[3]s\");\n", id, v.VptrOffset, v.CName)
		}
	}
	return "#include <stddef.h>\n#include <string.h>\n" + checks.String() +
		"void print_vptrs(const char *object, int id) {\nconst void *p;\n" + body.String() + "}\n"
}

// observe divides the output into steps, and puts the facts of each in order.
func observe(output string) []string {
	var steps []string
	var facts []string
	flush := func() {
		if len(facts) > 0 {
			steps, facts = append(steps, tidy(facts)), nil
		}
	}
	for line := range strings.Lines(output) {
		if strings.HasPrefix(line, "class") || strings.HasPrefix(line, "step") {
			flush()
		}
		facts = append(facts, strings.TrimSpace(line))
	}
	flush()
	return steps
}

func tidy(facts []string) string {
	slices.Sort(facts[1:])
	return strings.Join(slices.Compact(facts), "; ")
}

// predict returns what observe should, from the report alone.
func predict(r *explain.Report, withVptrs bool) []string {
	var steps []string
	for _, c := range r.Classes {
		steps = append(steps, fmt.Sprint("class ", c.Size))
		for i, step := range slices.Concat(c.Construction, c.Destruction) {
			if step.Hypothetical {
				continue
			}
			s, tilde := subobject(c, step.Subobject), map[bool]string{true: "~"}[i >= len(c.Construction)]
			facts := slices.Concat([]string{fmt.Sprint("step ", tilde, s.Class, " ", s.Offset)}, partFacts(c, s), vtableFacts(c, step))
			for _, v := range step.Vptrs {
				if withVptrs && v.Vtable != "" {
					facts = append(facts, fmt.Sprint("vptr ", v.Offset, " ", v.CVtable))
				}
			}
			steps = append(steps, tidy(facts))
		}
	}
	return steps
}

func subobject(c *explain.Class, name string) *explain.Subobject {
	return c.Subobjects[slices.IndexFunc(c.Subobjects, func(s *explain.Subobject) bool { return s.Name == name })]
}

func partFacts(c *explain.Class, s *explain.Subobject) []string {
	facts := []string{fmt.Sprint("part ", s.Class, " ", s.Offset)}
	for _, g := range c.Regions {
		if g.Subobject == s.Name && g.Kind == "member" {
			facts = append(facts, fmt.Sprint("member ", s.Class, " ", g.Offset, " ", g.Size))
		}
	}
	for _, base := range s.Bases {
		facts = append(facts, partFacts(c, subobject(c, base))...)
	}
	return facts
}

// vtableFacts says where the step's vtables and casts put the bases, and which "this" each defined call arrives with.
func vtableFacts(c *explain.Class, step *explain.Step) []string {
	var facts []string
	for _, x := range c.Casts {
		if step.Subobject == c.Name {
			facts = append(facts, fmt.Sprint("part ", subobject(c, x.To).Class, " ", subobject(c, x.From).Offset+x.Offset))
		}
	}
	for _, v := range c.Vtables {
		if v.DynamicType != step.Subobject {
			continue
		}
		for _, base := range v.VirtualBases {
			facts = append(facts, fmt.Sprint("part ", base.Name, " ", v.VptrOffset+base.Offset))
		}
		for _, slot := range v.Slots {
			this := v.VptrOffset
			if slot.Thunk != nil {
				this += slot.Thunk.Adjustment
			}
			for _, call := range step.Calls {
				if call.Defined && call.Via == slot.Via && call.Function == slot.Function && call.Reaches == slot.Overrider {
					facts = append(facts, fmt.Sprint("call ", v.VptrOffset, " ", call.Function, " ", call.Reaches, " ", this))
				}
			}
		}
	}
	return facts
}

func TestLeftIsInconsistentWhileRightIsBuilt(t *testing.T) {
	file := save(t, "moment.cpp", `#include <cstdio>
struct Top { int t; virtual const char *f() { return "Top::f()"; } };
struct Left *left;
struct Left : virtual Top { Left() { left = this; } const char *f() override { return "Left::f()"; } };
struct Right : virtual Top { Right() { std::printf("Left %s\nTop %s\n", left->f(), static_cast<Top *>(left)->f()); } };
struct Bottom : Left, Right {};
int main() { Bottom b; }
`)
	var states []string
	steps := report(t, file, "--class=Bottom").Classes[0].Construction
	for _, step := range steps {
		states = append(states, step.States[1].Subobject+" "+step.States[1].State)
	}
	assert.Equal(t, []string{"Left unbuilt", "Left building", "Left inconsistent", "Left built"}, states)
	predicted := ""
	for _, call := range steps[2].Calls {
		predicted += call.Via + " " + call.Reaches + "\n"
	}
	assert.Equal(t, "Left Left::f()\nTop Top::f()\n", predicted)
	assert.Equal(t, predicted, execute(t, "gcc", save(t, "moment.c", unplus(t, "translate", file))))
}

func TestMemberPointersAreWhatProgramsHold(t *testing.T) {
	file := save(t, "members.cpp", `#include <cstdio>
#include <cstring>
struct Pad { long pad; };
struct A { int a; void act() {} };
struct B : Pad, A {};
struct V { int v; };
struct C : virtual B { int c; };
struct D : virtual V, Pad, C {};
template <class P> void show(P p) {
    struct { void *fn; int delta; unsigned index; } raw;
    std::memcpy(&raw, &p, sizeof raw);
    std::printf("%d %u\n", raw.delta, raw.index);
}
int D::*widen(int C::*p) { return p; }
int main() {
    int A::*a = &A::a;
    int B::*b = a; show(b);
    int C::*c = b; show(c);
    int D::*d = c; show(d);
    int C::*back = static_cast<int C::*>(d); show(back);
    int A::*home = static_cast<int A::*>(back); show(home);
    int C::*own = &C::c;
    int D::*moved = own; show(moved);
    void (D::*act)() = &A::act; show(act);
    int A::*changing = &A::a;
    changing = nullptr;
    int B::*unknown = changing;
    return unknown || !widen(own);
}
`)
	c, list := unplus(t, "translate", file), report(t, file).Conversions
	require.Len(t, list, 9)
	assert.Nil(t, list[0].Before, "a parameter")
	assert.Nil(t, list[8].Before, "a variable that is assigned")
	predicted := ""
	for _, x := range list[1:8] {
		predicted += fmt.Sprintln(x.After.Delta, x.After.Index)
	}
	assert.Equal(t, execute(t, "gcc", save(t, "members.c", c)), predicted)
	assert.Equal(t, list[2].After, list[3].Before)
	assert.True(t, list[7].Folded)

	assert.Equal(t, "pmMap_C_to_D", list[3].CMap)
	assert.Contains(t, c, "pmMap_C_to_D[] = {0, D__vbase_B}")
	assert.Equal(t, explain.Rule{Index: 1, Enters: "B", NewIndex: 2, NewEnters: "B"}, list[3].Rules[1])
}
