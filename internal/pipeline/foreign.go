// This file matches the symbols of objects made from C with the C++ that they call and the variables that they share.

package pipeline

import (
	"maps"
	"slices"

	"unplus/internal/link"
	"unplus/internal/types"
)

// Foreign has the symbols of the objects and libraries that the C compiler made.
type Foreign struct{ Defines, Needs map[string]bool }

// prepare returns the units that may take part beside the objects of f, which may be nil. There are none if the
// program needs no C++ at all.
func (f *Foreign) prepare(units []link.Unit) []link.Unit {
	if f != nil {
		units = f.admit(units)
		f.shareVariables(units)
	}
	if !slices.ContainsFunc(units, func(u link.Unit) bool { return !u.Optional || hasMain(u) }) {
		return nil
	}
	return units
}

// admit takes in the members of archives that C objects need, and returns the units that may take part.
func (f *Foreign) admit(units []link.Unit) []link.Unit {
	met := map[string]bool{}
	for _, optional := range []bool{false, true} {
		for i, u := range units {
			if u.Optional != optional {
				continue
			}
			names := namesForC(u)
			if slices.ContainsFunc(names, func(name string) bool { return f.Needs[name] && !f.Defines[name] && !met[name] }) {
				units[i].Optional = false
			}
			for _, name := range names {
				met[name] = met[name] || !units[i].Optional
			}
		}
	}
	return slices.DeleteFunc(units, func(u link.Unit) bool { return u.Optional && f.Defines["main"] && hasMain(u) })
}

func hasMain(u link.Unit) bool { return u.Program.Main != nil && u.Program.Main.Body != nil }

func namesForC(u link.Unit) (names []string) {
	for _, e := range u.Program.Decls {
		if f, ok := e.(*types.Func); ok && f.ExternC && !f.Internal && f.Body != nil {
			names = append(names, f.Name)
		} else if v, ok := e.(*types.Var); ok && v.Defined && isGlobal(v) {
			names = append(names, v.Name)
		}
	}
	return names
}

// isGlobal reports whether g++ would give a variable its plain name, under which C knows it too.
func isGlobal(v *types.Var) bool {
	if v.Internal || v.Library || v.Template != nil || v.Parent == nil {
		return false
	}
	return v.ExternC || v.Parent.Declared().Parent == nil
}

// shareVariables gives C's linkage to the global variables that C objects use, or may define.
func (f *Foreign) shareVariables(units []link.Unit) {
	defined := map[string]bool{}
	for _, u := range units {
		for _, name := range namesForC(u) {
			defined[name] = true
		}
	}
	for _, u := range units {
		for _, e := range slices.AppendSeq(slices.Clone(u.Program.Decls), maps.Keys(u.Program.Used)) {
			if v, ok := e.(*types.Var); ok && isGlobal(v) && (f.Needs[v.Name] || !defined[v.Name]) {
				v.ExternC = true
			}
		}
	}
}
