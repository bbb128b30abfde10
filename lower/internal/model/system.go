// This file writes the #include lines for the system's C headers, and names the types that they provide.

package model

import (
	"maps"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/token"
	"unplus/internal/types"
)

func isSystemHeader(header string) bool { return strings.HasPrefix(header, token.SystemMark) }

// systemType returns the C type of a class or enumeration of a system header.
func (m *Model) systemType(d *types.Decl, keyword, typedefName string) *ctree.Type {
	switch {
	case d.Name != "":
		return &ctree.Type{Keyword: keyword, Sym: ctree.Lib(d.Name, d.CHeader)}
	case typedefName != "":
		return libType(typedefName, d.CHeader)
	default:
		// Nothing in C names it. That does no harm until the type has to be written.
		return libType(unnamedType, d.CHeader)
	}
}

const unnamedType = "(unnamed)"

// includes returns the #include lines that the wanted definitions need.
func (m *Model) includes(defs []*def, wanted func(*def) bool) []ctree.Stmt {
	headers := map[string]bool{}
	for _, d := range defs {
		for _, h := range d.headers {
			headers[h] = headers[h] || wanted(d)
		}
	}
	var names []string
	for h, used := range headers {
		if used && !isSystemHeader(h) {
			names = append(names, h)
		}
	}
	slices.Sort(names)
	for h := range headers {
		if isSystemHeader(h) {
			return m.withSystemHeaders(names)
		}
	}
	return append(m.c11Library(names), includeLines(names)...)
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
func (m *Model) withSystemHeaders(iso []string) []ctree.Stmt {
	system := m.options.System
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
	for _, name := range slices.Sorted(maps.Keys(m.systemFields)) {
		undefines = append(undefines, directive("#undef "+name))
	}
	return slices.Concat(features, includeLines(iso), defines, lines, undefines)
}

// systemField returns the name of a member of a C header's struct. If that is a macro too, as sa_handler is,
// the C has its expansion already and must not expand it again.
func (m *Model) systemField(f *types.Field) string {
	if m.options.System.Macros[f.Name] {
		m.systemFields[f.Name] = true
	}
	return f.Name
}
