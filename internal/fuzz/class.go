// This file writes the classes of a program. Their members print what they see: offsets, values and dynamic types.

package fuzz

import (
	"fmt"
	"strings"
)

func (g *generator) writeClass(c *class) {
	head := "struct "
	if g.has(c.name+" alignas", 6) {
		head += "alignas(32) "
	}
	var bases []string
	for _, b := range c.bases {
		bases = append(bases, when(b.protected, "protected ")+when(b.virtual, "virtual ")+b.class.name)
	}
	g.line("%s%s%s {", head, c, when(len(bases) > 0, " : "+strings.Join(bases, ", ")))
	watch := func(moment string) string {
		if g.lacksConstructionSlots(c) {
			return `puts("` + moment + `");`
		}
		return `look("` + moment + `");`
	}
	constructor := g.has(c.name+" constructor", 55)
	g.writeFields(c, constructor)
	if constructor {
		g.writeConstructor(c, watch(c.name+"()"))
	}
	if constructor && g.has(c.name+" copy constructor", 40) {
		g.line(`    %[1]s(const %[1]s &from)%[2]s { step(); %[3]s }`, c, g.copyInitializers(c), watch(c.name+"(copy)"))
	}
	if len(c.fields) > 0 && g.has(c.name+" assignment", 15) {
		// It prints nothing, as it is unspecified how often a virtual base is assigned [class.copy.assign].
		g.line("    %[1]s &operator=(const %[1]s &from) { %[2]s = from.%[2]s ^ 1; return *this; }", c, c.fields[0])
	}
	if loud := g.has(c.name+" destructor", 50); loud || c.virtualEnd {
		g.line("    %s~%s() {%s}", when(c.virtualEnd, "virtual "), c, when(loud, " "+watch("~"+c.name)+" "))
	}
	for _, name := range c.virtuals {
		g.writeVirtual(c, name)
	}
	g.line("    long plain(int n) const { return n + %d + 100 * at(this); }", g.below(c.name+" plain", 50))
	g.line("    void show() const;\n    void look(const char *when) const;\n};")
}

// writeConstructor writes the default constructor, which may value-initialize bases and may delegate.
func (g *generator) writeConstructor(c *class, report string) {
	initializers := g.baseInitializers(c, " value-initializes ", 25, "()")
	list := when(len(initializers) > 0, " : "+strings.Join(initializers, ", "))
	if g.has(c.name+" delegates", 15) {
		g.line("    explicit %s(int)%s { step(); }", c, list)
		list = " : " + c.name + "(0)"
	}
	g.line("    %s()%s { step(); %s }", c, list, report)
}

func (g *generator) writeFields(c *class, counted bool) {
	for _, f := range c.fields {
		key := c.name + "::" + f.name
		if f.width > 0 && g.has(key+" gap", 15) {
			g.line("    %s : %d;", f.typeName, g.below(key+" gap width", 4))
		}
		value := fmt.Sprint(1 + g.below(key+" value", 99))
		if counted {
			value = "step()"
		}
		aligned := when(f.width == 0 && g.has(key+" alignas", 5), "alignas(16) ")
		g.line("    %s%s %s%s = %s;", aligned, f.typeName, f, when(f.width > 0, fmt.Sprint(" : ", f.width)), value)
	}
	if c.part != nil {
		shares := c.partCount == 0 && c.part.isEmpty() && g.has(c.name+" part shares its address", 70)
		g.line("    %s%s part%s;", when(shares, "[[no_unique_address]] "), c.part, when(c.partCount > 0, fmt.Sprintf("[%d]", c.partCount)))
	}
	if c.bytes {
		// These are never read and have no initializer, so the class can be a POD that ends in padding.
		g.line("    alignas(4) unsigned char bytes[%d];", 1+g.below(c.name+" byte count", 7))
	}
}

// baseInitializers hands the arguments to some of the direct and virtual bases.
func (g *generator) baseInitializers(c *class, feature string, percent int, arguments string) (list []string) {
	for _, s := range c.subobjects[1:] {
		initializable := len(s.path) == 1 || s.path[len(s.path)-1].virtual
		if initializable && c.isUnique(s.class) && g.has(c.name+feature+s.class.name, percent) {
			list = append(list, s.class.name+arguments)
		}
	}
	return list
}

// copyInitializers copies the members and some of the bases. The others are built anew.
func (g *generator) copyInitializers(c *class) string {
	list := g.baseInitializers(c, " copies ", 75, "(from)")
	for _, f := range c.fields {
		list = append(list, fmt.Sprintf("%[1]s(from.%[1]s)", f))
	}
	return when(len(list) > 0, " : "+strings.Join(list, ", "))
}

func (g *generator) writeVirtual(c *class, name string) {
	// The result tells which function ran, and on which subobject.
	mark := fmt.Sprintf("%s + 100 * at(this)", c.name[1:])
	if len(c.fields) > 0 {
		mark += " + 1000000L * " + c.fields[0].name
	}
	switch name {
	case covariant:
		g.line("    virtual const %s *%s(int n) const { return n ? this : nullptr; }", c, name)
	case refQualified:
		g.line("    virtual long %s() const & { return 10 + %s; }", name, mark)
		g.line("    virtual long %s() && { return 20 + %s; }", name, mark)
	case byValue:
		g.line("    virtual Token %s(Token t) const { return Token(t.value + %s); }", name, mark)
	default:
		g.line("    virtual long %s(int n) const { return n + %s; }", name, mark)
	}
}

// virtualCall returns an expression of type long that calls the named function on what object points to.
func virtualCall(object, name string) string {
	switch name {
	case covariant:
		return fmt.Sprintf("at(%[1]s->%[2]s(1)) + 10000 * at(%[1]s->%[2]s(0))", object, name)
	case refQualified:
		return fmt.Sprintf("%s->%s()", object, name)
	case byValue:
		return fmt.Sprintf("%s->%s(Token(30)).value", object, name)
	}
	return fmt.Sprintf("%s->%s(40)", object, name)
}

// writeShow defines show, which prints one subobject. Constructors and destructors use it too [class.cdtor].
func (g *generator) writeShow(c *class) {
	g.line("void %[1]s::show() const {\n    printf(\" %[1]s@%%ld\", at(this));", c)
	put := func(feature string, percent int, value string) {
		if g.has(c.name+" shows "+feature, percent) {
			g.line("    put(%s);", value)
		}
	}
	for _, f := range c.fields {
		put(f.name, 100, f.name)
	}
	if c.part != nil && g.has(c.name+" shows part", 100) {
		g.line("    part%s.show();", when(c.partCount > 0, "[1]"))
	}
	for _, name := range c.virtuals {
		put(name, 100, virtualCall("this", name))
	}
	if c.isPolymorphic() {
		put("type", 35, "typeid(*this).name()[2] - '0'")
		put("top", 35, "at(dynamic_cast<const void *>(this))")
		for _, to := range g.classes {
			if g.canCastAcross(c, to) {
				put("cast to "+to.name, 30, fmt.Sprintf("at(dynamic_cast<const %s *>(this))", to))
			}
		}
	}
	g.line("}")
}

// writeLook defines look, which prints the object and those of its bases that conversions can reach.
func (g *generator) writeLook(c *class) {
	g.line("void %s::look(const char *when) const {\n    printf(\"%%s:\", when);\n    show();", c)
	for _, s := range c.subobjects[1:] {
		if pointer := c.reach(s, "this"); pointer != "" && g.has(c.name+" looks at "+s.String(), 85) {
			g.line("    %s->show();", pointer)
		}
	}
	g.line("    puts(\"\");\n}")
}

// canCastAcross reports whether a dynamic_cast between two classes is decided while the program runs.
func (g *generator) canCastAcross(from, to *class) bool {
	return len(from.occurrences(to)) == 0 && !g.hasMixedAccess(from) && !g.hasMixedAccess(to)
}

// reach converts a pointer to c into one to s: at once, or by way of other bases if s's class is repeated.
// It returns "" if there is no such conversion.
func (c *class) reach(s *subobject, pointer string) string {
	if !s.isPublic() {
		return ""
	}
	if c.isUnique(s.class) {
		return fmt.Sprintf("static_cast<const %s *>(%s)", s.class, pointer)
	}
	for _, step := range s.path {
		if !c.isUnique(step.class) {
			return ""
		}
		c, pointer = step.class, fmt.Sprintf("static_cast<const %s *>(%s)", step.class, pointer)
	}
	return pointer
}

func when(condition bool, text string) string {
	if condition {
		return text
	}
	return ""
}
