// This file invents well-formed class hierarchies. It has a model of its own of subobjects and overriding,
// so that a fault in the translator's model cannot keep a program from being generated.

package fuzz

import (
	"cmp"
	"fmt"
	"slices"
)

const (
	mostClasses = 7
	// mostWeight bounds the subobjects of a class, those of its members included, and with them its size.
	mostWeight = 16
)

// The names of the virtual functions. Each has one signature, but for the covariant result of self.
const (
	covariant    = "self"
	refQualified = "category"
	byValue      = "token"
)

type class struct {
	name       string
	bases      []base
	fields     []field
	part       *class // the type of a member, if any
	partCount  int    // its bound as an array, or 0
	bytes      bool   // it ends in an array of bytes
	virtuals   []string
	virtualEnd bool         // it declares a virtual destructor
	subobjects []*subobject // the class itself first
}

type base struct {
	class              *class
	virtual, protected bool
}

type field struct {
	name, typeName string
	width          int // of a bit-field, or 0
}

// subobject is a node in the graph of a complete object.
type subobject struct {
	class *class
	bases []*subobject // as class.bases
	path  []base       // one way to it from the complete object
}

func (c *class) String() string     { return c.name }
func (f field) String() string      { return f.name }
func (s *subobject) String() string { return s.class.name + fmt.Sprint(s.path) }
func (b base) String() string       { return b.class.name }

// classCount is how many classes the program has before it is shrunk.
func (g *generator) classCount() int { return 3 + g.below("classes", mostClasses-2) }

func (g *generator) inventClasses() {
	for i := range g.classCount() {
		if name := fmt.Sprint("C", i); g.has(name, 100) {
			g.classes = append(g.classes, g.inventClass(name))
		}
	}
}

func (g *generator) inventClass(name string) *class {
	c := &class{name: name}
	candidates := slices.Clone(g.classes)
	slices.SortFunc(candidates, func(a, b *class) int { return cmp.Compare(g.hash(name+a.name), g.hash(name+b.name)) })
	for _, b := range candidates {
		if key := name + ":" + b.name; len(c.bases) < 3 && g.has(key, 55) {
			c.bases = append(c.bases, base{b, g.has(key+" virtual", 45), g.has(key+" protected", 6)})
		}
	}
	for !g.settleVirtuals(c) {
		c.bases = c.bases[:len(c.bases)-1]
	}
	c.virtualEnd = !g.isPlain(c) && g.has(name+" virtual destructor", 15)
	padded := 12
	if g.isPlain(c) {
		padded = 70
	}
	switch {
	case g.has(name+" padded", padded):
		// It ends in padding, and begins with what fits into that of a base.
		c.fields = []field{{name: "m0", typeName: "char"}, {name: "m1", typeName: "long"}, {name: "m2", typeName: "char"}}
	case g.has(name+" data", 60):
		g.inventFields(c)
	}
	g.inventPart(c)
	c.bytes = g.has(name+" bytes", 10)
	return c
}

// settleVirtuals chooses the virtual functions of c, and reports whether its bases allow a well-formed class.
func (g *generator) settleVirtuals(c *class) bool {
	c.virtuals = nil
	c.buildGraph()
	if c.weight() > mostWeight {
		return false
	}
	for _, name := range []string{"f", "g", covariant, refQualified, byValue} {
		// A covariant result must convert to that of each function it overrides [class.virtual].
		possible := name != covariant || !slices.ContainsFunc(c.subobjects, func(s *subobject) bool {
			return s.class.declares(name) && !c.isUnique(s.class)
		})
		needed := !c.hasFinalOverriders(name)
		if needed && !possible {
			return false
		}
		percent := 10
		if name == "f" || slices.ContainsFunc(c.subobjects, func(s *subobject) bool { return s.class.declares(name) }) {
			percent = 35
		}
		if needed || possible && !g.isPlain(c) && g.has(c.name+"::"+name, percent) {
			c.virtuals = append(c.virtuals, name)
		}
	}
	return true
}

// isPlain picks the classes that declare no more virtual functions than they must. Only such can be copied as bytes.
func (g *generator) isPlain(c *class) bool { return g.below(c.name+" is plain", 5) == 0 }

func (g *generator) inventFields(c *class) {
	for i := range 3 {
		f := field{name: fmt.Sprint("m", i)}
		key := c.name + "::" + f.name
		if !g.has(key, 90-30*i) {
			continue
		}
		f.typeName = pick(g.chooser, key+" type", []string{"char", "unsigned char", "short", "int", "unsigned", "long"})
		if g.has(key+" bits", 25) {
			f.width = 2 + g.below(key+" width", 7)
		}
		c.fields = append(c.fields, f)
	}
}

func (g *generator) inventPart(c *class) {
	candidates := g.classes
	if empty := filter(g.classes, (*class).isEmpty); len(empty) > 0 && g.below(c.name+" empty part", 2) == 0 {
		candidates = empty
	}
	if part := pick(g.chooser, c.name+" part type", candidates); part != nil && c.weight()+2*part.weight() <= mostWeight && g.has(c.name+" part", 18) {
		c.part = part
		if g.has(c.name+" part array", 30) {
			c.partCount = 2
		}
	}
}

func (c *class) buildGraph() {
	c.subobjects = nil
	shared := map[*class]*subobject{}
	var add func(of *class, path []base) *subobject
	add = func(of *class, path []base) *subobject {
		s := &subobject{class: of, path: path}
		c.subobjects = append(c.subobjects, s)
		for _, b := range of.bases {
			inner := shared[b.class]
			if !b.virtual || inner == nil {
				inner = add(b.class, append(slices.Clip(path), b))
			}
			if b.virtual {
				shared[b.class] = inner
			}
			s.bases = append(s.bases, inner)
		}
		return s
	}
	add(c, nil)
}

func (c *class) weight() (sum int) {
	for _, s := range c.subobjects {
		if sum++; s.class.part != nil {
			sum += max(1, s.class.partCount) * s.class.part.weight()
		}
	}
	return sum
}

func (c *class) declares(name string) bool { return slices.Contains(c.virtuals, name) }

func (c *class) occurrences(of *class) []*subobject {
	return filter(c.subobjects, func(s *subobject) bool { return s.class == of })
}

func (c *class) isUnique(of *class) bool { return len(c.occurrences(of)) == 1 }

func (c *class) any(test func(*class) bool) bool {
	return slices.ContainsFunc(c.subobjects, func(s *subobject) bool { return test(s.class) })
}

func (c *class) isPolymorphic() bool {
	return c.any(func(b *class) bool { return b.virtualEnd || len(b.virtuals) > 0 })
}

func (c *class) isEmpty() bool {
	return !c.isPolymorphic() && !slices.ContainsFunc(c.subobjects, (*subobject).isVirtual) &&
		!c.any(func(b *class) bool { return len(b.fields) > 0 || b.part != nil || b.bytes })
}

// isAssignable reports whether every direct base, at any depth, can be named in an assignment operator.
func (c *class) isAssignable() bool {
	return !c.any(func(b *class) bool {
		return b.part != nil && !b.part.isAssignable() || slices.ContainsFunc(b.bases, func(d base) bool { return !b.isUnique(d.class) })
	})
}

func (s *subobject) contains(inner *subobject) bool {
	return s == inner || slices.ContainsFunc(s.bases, func(b *subobject) bool { return b.contains(inner) })
}

// hasFinalOverriders reports whether the named function has a unique final overrider in every subobject [class.virtual].
func (c *class) hasFinalOverriders(name string) bool {
	declaring := filter(c.subobjects, func(s *subobject) bool { return s.class.declares(name) })
	for _, s := range declaring {
		overriders := filter(declaring, func(o *subobject) bool { return o.contains(s) })
		if !slices.ContainsFunc(overriders, func(last *subobject) bool { return len(filter(overriders, last.contains)) == len(overriders) }) {
			return false
		}
	}
	return true
}

func (s *subobject) isPublic() bool {
	return !slices.ContainsFunc(s.path, func(b base) bool { return b.protected })
}

func (s *subobject) isVirtual() bool {
	return slices.ContainsFunc(s.path, func(b base) bool { return b.virtual })
}

// convertible returns c and the bases to which anyone may convert it.
func (c *class) convertible() []*subobject {
	return filter(c.subobjects, func(s *subobject) bool { return c.isUnique(s.class) && s.isPublic() })
}
