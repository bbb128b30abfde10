// This file writes the #include lines.

package cfile

import (
	"maps"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/token"
)

// IsSystemHeader reports whether a symbol's header is one of the system's, and not one of ISO C.
func IsSystemHeader(header string) bool { return strings.HasPrefix(header, token.SystemMark) }

// KeepUnexpanded keeps the preprocessor away from name, if a system header defines it as a macro.
func (f *File) KeepUnexpanded(name string) {
	if f.options.System.Macros[name] {
		f.unexpanded[name] = true
	}
}

func everyDef(*Def) bool { return true }

// includes returns the #include lines that the wanted definitions need.
func (f *File) includes(defs []*Def, wanted func(*Def) bool, features map[string]string) []ctree.Stmt {
	headers := map[string]bool{}
	for _, d := range defs {
		for _, h := range d.Headers {
			headers[h] = headers[h] || wanted(d)
		}
	}
	var names []string
	for h, used := range headers {
		if used && !IsSystemHeader(h) {
			names = append(names, h)
		}
	}
	slices.Sort(names)
	for h := range headers {
		if IsSystemHeader(h) {
			return f.withSystemHeaders(names)
		}
	}
	var lines []ctree.Stmt
	defined := map[string]bool{"": true}
	for _, h := range names {
		if line := features[h]; !defined[line] {
			defined[line] = true
			lines = append(lines, directive(line))
		}
	}
	return append(lines, includeLines(names)...)
}

func includeLines(names []string) []ctree.Stmt {
	var list []ctree.Stmt
	for _, h := range names {
		list = append(list, directive("#include <"+h+">"))
	}
	return list
}

// withSystemHeaders returns the lines that include the ISO C headers iso and the system's headers.
// All of the latter are included if any is used, since one may rely on another.
func (f *File) withSystemHeaders(iso []string) []ctree.Stmt {
	system := f.options.System
	settings := map[string]string{"_GNU_SOURCE": "_GNU_SOURCE 1"}
	for _, h := range system.Headers {
		maps.Copy(settings, h.Settings)
	}
	var features, defines, lines, undefines []ctree.Stmt
	included := slices.Clone(iso)
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if line := directive("#define " + settings[name]); strings.HasPrefix(name, "_") {
			features = append(features, line)
		} else {
			defines, undefines = append(defines, line), append(undefines, directive("#undef "+name))
		}
	}
	for _, h := range system.Headers {
		if h.Name == "regex.h" {
			lines = append(lines, directive("#ifdef __TINYC__\n#define __STDC_NO_VLA__ 1 /* tcc cannot read them in a prototype */\n#endif"))
		}
		if !slices.Contains(included, h.Name) {
			included, lines = append(included, h.Name), append(lines, directive("#include <"+h.Name+">"))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(f.unexpanded)) {
		undefines = append(undefines, directive("#undef "+name))
	}
	return slices.Concat(features, includeLines(iso), defines, lines, undefines)
}
