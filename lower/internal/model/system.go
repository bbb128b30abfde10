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

// withSystemHeaders returns the lines that include the ISO C headers iso and the system's headers.
// All of the latter are included if any is used, since one may rely on another.
func (m *Model) withSystemHeaders(iso []string) []ctree.Stmt {
	system := m.options.System
	settings := map[string]string{"_GNU_SOURCE": "_GNU_SOURCE 1"}
	for _, h := range system.Headers {
		maps.Copy(settings, h.Settings)
	}
	var features, defines, lines, undefines []ctree.Stmt
	for _, name := range slices.Sorted(maps.Keys(settings)) {
		if line := directive("#define " + settings[name]); strings.HasPrefix(name, "_") {
			features = append(features, line)
		} else {
			defines, undefines = append(defines, line), append(undefines, directive("#undef "+name))
		}
	}
	for _, h := range system.Headers {
		if !slices.Contains(iso, h.Name) {
			iso, lines = append(iso, h.Name), append(lines, directive("#include <"+h.Name+">"))
		}
	}
	for _, name := range slices.Sorted(maps.Keys(m.systemFields)) {
		undefines = append(undefines, directive("#undef "+name))
	}
	return slices.Concat(features, includeLines(iso[:len(iso)-len(lines)]), defines, lines, undefines)
}

// systemField returns the name of a member of a C header's struct. If that is a macro too, as sa_handler is,
// the C has its expansion already and must not expand it again.
func (m *Model) systemField(f *types.Field) string {
	if m.options.System.Macros[f.Name] {
		m.systemFields[f.Name] = true
	}
	return f.Name
}
