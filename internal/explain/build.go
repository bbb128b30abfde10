// This file chooses the classes to explain, and gathers what is said about each.

package explain

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/layout"
	"unplus/internal/source"
	"unplus/internal/typed"
	"unplus/internal/types"
)

// schemaVersion rises when a field of the JSON changes its meaning or goes away.
const schemaVersion = 1

// maxDetailed is the most subobjects for which vtables, steps and casts are listed. Their number grows with the square.
const maxDetailed = 64

// Program is a finished translation.
type Program struct {
	Main   *source.File
	Files  *source.Set
	Typed  *typed.Program
	Layout *layout.Model
	C      *ctree.File
}

// builder holds what the parts of a Report share.
type builder struct {
	*Program
	classes []*types.Class
	derived map[*types.Class][]*types.Class // the user's classes that have a class as a base
	objects map[*types.Class]*object
	hues    map[*types.Class]int
}

// object is a Class with the model that it describes.
type object struct {
	*Class
	model *layout.Object
}

func (o *object) sub(s *layout.Subobject) *Subobject { return o.Subobjects[s.Index] }

func (o *object) name(s *layout.Subobject) string { return o.sub(s).Name }

// Build explains the user's class of the given name or, if that is empty, all of them.
func Build(p *Program, name string) (*Report, error) {
	b := newBuilder(p)
	chosen, err := b.choose(name)
	if err != nil {
		return nil, err
	}
	r := &Report{Version: schemaVersion, File: filepath.Base(p.Main.Name), Layout: "itanium", Classes: []*Class{}, program: p}
	if p.Layout.Style == layout.Textbook {
		r.Layout = "textbook"
	}
	for _, c := range chosen {
		r.Classes = append(r.Classes, b.explain(c))
	}
	r.Conversions = b.conversions(func(c *types.Class) bool { return name == "" || slices.Contains(chosen, c) })
	return r, nil
}

func newBuilder(p *Program) *builder {
	b := &builder{
		Program: p, derived: map[*types.Class][]*types.Class{}, objects: map[*types.Class]*object{}, hues: map[*types.Class]int{},
	}
	for _, c := range p.Layout.Defined() {
		if _, seen := b.hues[c]; seen || c.Library || !c.Complete || c.Closure != nil || c.Anonymous {
			continue
		}
		b.classes = append(b.classes, c)
		b.hue(c)
		for _, base := range c.Bases {
			b.derived[base.Class] = append(b.derived[base.Class], c)
		}
	}
	return b
}

func (b *builder) hue(c *types.Class) int {
	hue, known := b.hues[c]
	if !known {
		hue = len(b.hues) % len(palette)
		b.hues[c] = hue
	}
	return hue
}

// choose finds classes by their full names or, failing that, without scopes and template arguments.
func (b *builder) choose(name string) ([]*types.Class, error) {
	if name == "" {
		return b.classes, nil
	}
	squeeze := func(s string) string { return strings.TrimPrefix(strings.ReplaceAll(s, " ", ""), "::") }
	var exact, loose []*types.Class
	var known []string
	for _, c := range b.classes {
		full, wanted := squeeze(c.String()), squeeze(name)
		known = append(known, c.String())
		bare, _, _ := strings.Cut(full, "<")
		if full == wanted {
			exact = append(exact, c)
		} else if c.Name == wanted || bare == wanted || strings.HasSuffix(full, "::"+wanted) {
			loose = append(loose, c)
		}
	}
	switch {
	case len(exact) > 0:
		return exact, nil
	case len(loose) > 0:
		return loose, nil
	case len(known) == 0:
		return nil, fmt.Errorf("no class is named '%s'; the program defines none", name)
	}
	return nil, fmt.Errorf("no class is named '%s'; the known classes are: %s", name, strings.Join(known, ", "))
}

func (b *builder) explain(c *types.Class) *Class {
	o := b.object(c)
	b.compare(o)
	if len(o.Subobjects) > maxDetailed {
		o.Omitted = fmt.Sprintf("%s has %d subobjects. Vtables, steps and casts are shown for at most %d.", c, len(o.Subobjects), maxDetailed)
		return o.Class
	}
	b.narrate(o)
	b.listCasts(o)
	return o.Class
}

// object returns the description of c, with at least its subobjects and regions.
func (b *builder) object(c *types.Class) *object {
	if o := b.objects[c]; o != nil {
		return o
	}
	l := b.Layout.Of(c)
	o := &object{model: b.Layout.Object(c), Class: &Class{
		Name: c.String(), Size: l.Size, Align: l.Align, BaseSize: b.baseSize(c), Key: c.Key.String(), Abstract: c.Abstract,
		Location: b.location(c.Pos),
		Inside:   []*Placement{}, Vtables: []*Vtable{}, Construction: []*Step{}, Destruction: []*Step{}, Casts: []*Cast{},
	}}
	o.CType, o.CCompleteType = b.C.Names.Struct(c)
	b.listSubobjects(o)
	b.listRegions(o)
	b.objects[c] = o
	return o
}

// baseSize returns the number of bytes that c keeps to itself as a base.
func (b *builder) baseSize(c *types.Class) int64 {
	if b.Layout.TakesNoRoom(c) {
		return 0
	}
	return b.Layout.Of(c).BaseSize
}

func (b *builder) location(pos source.Pos) string {
	place := b.Files.Position(pos)
	place.File = filepath.Base(place.File)
	return place.String()
}

func (b *builder) listSubobjects(o *object) {
	count, taken := map[*types.Class]int{}, map[string]int{}
	for _, s := range o.model.Subobjects {
		count[s.Class]++
	}
	for _, s := range o.model.Subobjects {
		sub := &Subobject{
			Name: s.Class.String(), Class: s.Class.String(), Offset: s.Offset(), Size: b.baseSize(s.Class), Virtual: s.Virtual,
			Primary: vptrSharer(s) != nil, Shared: len(s.Derived) > 1, Repeated: count[s.Class] > 1, Bases: []string{}, hue: b.hue(s.Class),
		}
		if s.From == nil {
			sub.Size = o.Size
		}
		if o.CCompleteType != "" {
			sub.CMember = b.C.Names.Member(s)
		}
		if sub.Repeated && !s.Virtual {
			sub.Name += " of " + o.name(s.From)
		}
		if taken[sub.Name]++; taken[sub.Name] > 1 {
			sub.Name += fmt.Sprintf(" #%d", taken[sub.Name])
		}
		o.Subobjects = append(o.Subobjects, sub)
	}
	for _, s := range o.model.Subobjects {
		for _, base := range s.Bases {
			sub := o.sub(s)
			sub.Bases, sub.bases = append(sub.Bases, o.name(base)), append(sub.bases, o.sub(base))
		}
	}
}

// vptrSharer returns the subobject that has s as its primary base and at its own address, or nil.
func vptrSharer(s *layout.Subobject) *layout.Subobject {
	candidates := s.Derived
	if s.Virtual {
		candidates = s.Object().Subobjects // a virtual primary base need not be a direct base
	}
	var sharer *layout.Subobject
	for _, d := range candidates {
		if d.Offset() == s.Offset() && d.Primary() == s {
			sharer = d
		}
	}
	return sharer
}

// title spells the head of the class's definition.
func (c *Class) title() string {
	var bases []string
	for _, base := range c.Subobjects[0].bases {
		if base.Virtual {
			bases = append(bases, "virtual "+base.Class)
		} else {
			bases = append(bases, base.Class)
		}
	}
	if len(bases) == 0 {
		return c.Key + " " + c.Name
	}
	return c.Key + " " + c.Name + " : " + strings.Join(bases, ", ")
}
