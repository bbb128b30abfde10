// This file lists the areas: the parts of the language for which there is a generator.

package fuzz

// Area is a generator of programs.
type Area struct {
	Name  string
	write func(*chooser) string
}

// Objects is the default area, which is about class hierarchies.
var Objects = &Area{"objects", writeObjects}

var areas = []*Area{
	Objects,
	{"overloading", writeOverloading},
	{"templates", writeTemplates},
	{"lifetimes", writeLifetimes},
	{"units", writeUnits},
}

// AreaNames returns the names of all areas.
func AreaNames() (names []string) {
	for _, a := range areas {
		names = append(names, a.Name)
	}
	return names
}

// AreaNamed returns nil if there is no such area.
func AreaNamed(name string) *Area {
	for _, a := range areas {
		if a.Name == name {
			return a
		}
	}
	return nil
}

// Program returns the program of a seed: well-formed C++20 without undefined behaviour.
func (a *Area) Program(seed uint64) string {
	text, _ := a.generate(seed, nil)
	return text
}

// generate returns the program of a seed, cut down to the allowed features unless that is nil, and the features that it has.
func (a *Area) generate(seed uint64, allowed map[string]bool) (text string, features []string) {
	c := &chooser{seed: seed, allowed: allowed, used: map[string]bool{}}
	text = a.write(c)
	return text, c.features
}
