// This file declares the flags of a link, which stand among its input files, and tells the kinds of input apart.

package driver

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

type inputKind uint8

const (
	cxxSource inputKind = iota
	cxxHeader           // to be precompiled
	cSource
	linkerInput
	linkerFlag
	languageFlag
)

// argument is an input file or a flag that acts where it stands.
type argument struct {
	text     string
	kind     inputKind
	language string // of a file, if -x gave it
	position int    // of a flag: the number of input files before it
}

func kindOfLanguage(language string) (kind inputKind, known bool) {
	switch language {
	case "c++", "c++-cpp-output":
		return cxxSource, true
	case "c++-header":
		return cxxHeader, true
	case "c", "c-header", "cpp-output", "assembler", "assembler-with-cpp":
		return cSource, true
	default:
		return cxxSource, false
	}
}

func kindOf(path, language string) inputKind {
	if kind, known := kindOfLanguage(language); known {
		return kind
	}
	switch filepath.Ext(path) {
	case ".c", ".s", ".S":
		return cSource
	case ".o", ".a", ".so", ".obj", ".lo":
		return linkerInput
	}
	if strings.Contains(filepath.Base(path), ".so.") {
		return linkerInput
	}
	return cxxSource
}

// isHeader reports whether a is a header by its name alone.
func (a argument) isHeader() bool {
	return a.kind == cxxSource && a.language == "" && slices.Contains([]string{".h", ".hh", ".hpp", ".hxx"}, filepath.Ext(a.text))
}

func linkSwitches() []string {
	return []string{
		"static", "static-libgcc", "static-libstdc++", "static-pie", "rdynamic", "pie", "no-pie", "s", "v", "pipe", "shared",
		"nostdlib", "nostartfiles", "nodefaultlibs",
	}
}

// addLinkFlags declares the flags of the commands that link.
func (inv *invocation) addLinkFlags(flags *pflag.FlagSet) {
	note := func(kind inputKind, words ...string) error {
		for _, word := range words {
			inv.placedFlags = append(inv.placedFlags, argument{text: word, kind: kind, position: flags.NArg()})
		}
		return nil
	}
	add := func(name, short, operand, usage string, set func(string) error) {
		flag := flags.VarPF(flagValue{operand, set}, name, short, usage)
		if flag.Hidden = usage == ""; operand == "" {
			flag.NoOptDefVal = "true"
		}
	}
	add("library", "l", "NAME", "link the library NAME", func(name string) error { return note(linkerFlag, "-l"+name) })
	add("library-directory", "L", "DIR", "look for libraries in DIR too", func(dir string) error { return note(linkerFlag, "-L"+dir) })
	add("language", "x", "LANGUAGE", "take the files that follow for c++, c++-header, c or assembler", func(language string) error {
		if _, known := kindOfLanguage(language); !known && language != "none" {
			return errors.New("expected c++, c++-header, c, assembler or none")
		}
		return note(languageFlag, strings.TrimPrefix(language, "none"))
	})
	for name, spelling := range map[string]string{"Xlinker": "Xlinker", "script": "T", "keyword": "z", "undefined": "u"} {
		add(name, strings.TrimPrefix(spelling, "Xlinker"), "ARG", "", func(arg string) error { return note(linkerFlag, "-"+spelling, arg) })
	}
	for _, name := range linkSwitches() {
		add(name, "", "", "", func(string) error { return note(linkerFlag, "-"+name) })
	}
	flags.Lookup("warning").Value = flagValue{"NAME", func(value string) error {
		if strings.HasPrefix(value, "l,") {
			return note(linkerFlag, "-W"+value)
		}
		if strings.HasPrefix(value, "a,") {
			inv.cFlags = append(inv.cFlags, "-W"+value)
		}
		return nil
	}}
}

// hasLinkFlag reports whether the linker is given one of some flags, as such or inside -Wl.
func (inv *invocation) hasLinkFlag(flags ...string) bool {
	return slices.ContainsFunc(inv.placedFlags, func(a argument) bool {
		return slices.ContainsFunc(strings.Split(a.text, ","), func(word string) bool { return slices.Contains(flags, word) })
	})
}

// inOrder returns the input files with the linker's flags among them.
func (inv *invocation) inOrder(paths []string) (args []argument) {
	flags, language := inv.placedFlags, ""
	for i := 0; i <= len(paths); i++ {
		for ; len(flags) > 0 && (flags[0].position <= i || i == len(paths)); flags = flags[1:] {
			if flags[0].kind == languageFlag {
				language = flags[0].text
			} else {
				args = append(args, flags[0])
			}
		}
		if i < len(paths) {
			args = append(args, argument{text: paths[i], kind: kindOf(paths[i], language), language: language})
		}
	}
	return args
}

// inputFiles returns the input files alone.
func (inv *invocation) inputFiles(paths []string) []argument {
	return slices.DeleteFunc(inv.inOrder(paths), func(a argument) bool { return a.kind == linkerFlag })
}
