// This file adapts the runtime, and says what of the C library the runtime has to stand in for.

package dialect

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

	"unplus/internal/ctree"
)

// RuntimeDirectories returns the directories of the runtime's pieces. Later ones replace pieces of earlier ones.
func (d Dialect) RuntimeDirectories() []string {
	dirs := []string{"pieces"}
	if d.Freestanding {
		dirs = append(dirs, "pieces/freestanding")
	}
	if d.Target.Tiny {
		dirs = append(dirs, "pieces/tiny")
	}
	return dirs
}

// Replacement returns the runtime's name for a symbol of a C header that the dialect lacks, or "". A function that the
// program itself names through a header stays: it then has that header.
func (d Dialect) Replacement(sym *ctree.Symbol) string {
	switch {
	case sym.Name == "max_align_t" && (d.C99 || d.Target.Tiny):
		return "cxx_max_align_t"
	case sym.Owner == nil:
		return d.substitute(sym.Name)
	default:
		return ""
	}
}

// substitute returns the runtime's name for a function of the C library under -ffreestanding, or "".
func (d Dialect) substitute(name string) string {
	if !d.Freestanding {
		return ""
	}
	switch name {
	case "memcpy", "memmove", "memset", "memcmp", "memchr", "strlen", "strcmp", "atexit":
		return "cxx_" + name
	case "abort":
		return "cxx_halt"
	case "malloc", "aligned_alloc", "free":
		return name
	default:
		return ""
	}
}

// RewritePiece returns the text and the headers of the piece of the runtime that defines name.
func (d Dialect) RewritePiece(name, text string, headers []string) (string, []string) {
	if d.Target.Tiny {
		text = strings.NewReplacer(" max_align_t ", " char ", "long double", "float").Replace(text)
	}
	if d.C99 {
		text = strings.NewReplacer("_Noreturn ", "", " max_align_t ", " long double ").Replace(text)
	}
	if !d.Freestanding {
		return text, headers
	}
	headers = slices.DeleteFunc(headers, func(h string) bool { return h == "string.h" || h == "stdlib.h" })
	headers = append(headers, "stddef.h")
	if d.substitute(name) != "" {
		return text, headers // it only declares what the system supplies
	}
	return regexp.MustCompile(`\b\w+\(`).ReplaceAllStringFunc(text, d.freestandingCall), headers
}

// freestandingCall rewrites the start of a call in the runtime, such as "malloc(".
func (d Dialect) freestandingCall(call string) string {
	switch name := strings.TrimSuffix(call, "("); name {
	case "malloc":
		return "cxx_reserve("
	case "free":
		return "cxx_unreserve("
	default:
		return cmp.Or(d.substitute(name), name) + "("
	}
}
