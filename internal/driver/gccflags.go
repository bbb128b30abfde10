// This file declares the flags that build systems give to g++, beyond those of the language.

package driver

import (
	"errors"
	"fmt"
	"os"
	"regexp"
	"slices"
	"strings"

	"github.com/spf13/pflag"

	"unplus/internal/preprocess"
)

// What may follow -f or -m. Any other such flag may change the meaning of the program, so it is refused.
const (
	passedFeatures = `(no-)?(PIC|pic|PIE|pie|omit-frame-pointer|stack-protector(-strong|-all)?|stack-clash-protection|` +
		`function-sections|data-sections|unroll-loops|inline(-functions)?|builtin|common|plt|fast-math|math-errno|` +
		`tree-vectorize|(asynchronous-)?unwind-tables)|wrapv|trapv|no-strict-(aliasing|overflow)|no-delete-null-pointer-checks|` +
		`(no-)?sanitize(-recover)?=[a-z,-]+|cf-protection(=\w+)?|fp-contract=\w+|use-ld=\w+`
	idleFeatures = `exceptions|rtti|signed-char|strict-aliasing|permissive|no-(common|ident|threadsafe-statics|lto|fat-lto-objects)|` +
		`lto(=\w+)?|fat-lto-objects|visibility(=\w+|-inlines-hidden)|(no-)?(color-)?diagnostics(-[a-z=-]+)?|` +
		`(message-length|max-errors|template-backtrace-limit)=\d+|(debug|file)-prefix-map=.*|(input|exec)-charset=(UTF|utf)-8`
	passedMachines = `64|(arch|tune)=[\w.-]+|(no-)?(sse[\d.]*|ssse3|avx\w*|fma|bmi2?|popcnt|omit-leaf-frame-pointer)`
)

func matches(pattern, text string) bool {
	return regexp.MustCompile(`^(` + pattern + `)$`).MatchString(text)
}

// isFeatureFlag reports whether arg is a -f flag that has no flag of its own here.
func isFeatureFlag(arg string) bool {
	feature, ok := strings.CutPrefix(arg, "-f")
	return ok && matches(passedFeatures+"|"+idleFeatures, feature)
}

type flagAdder func(name, short, operand, usage string, set func(string) error)

// addUnitFlags declares the flags that an object records, like those of the language.
func (o *options) addUnitFlags(flags *pflag.FlagSet, add flagAdder) {
	pp := &o.preprocess
	add("isystem", "", "DIR", "look for system headers in DIR; those in C stay #include lines", appendTo(&pp.SystemDirs))
	add("include", "", "FILE", "read FILE before each source file", func(file string) error {
		if strings.ContainsAny(file, "\"\n\r") {
			return errors.New("the name cannot be written in an #include line")
		}
		return appendTo(&pp.Includes)(file)
	})
	add("pthread", "", "", "link the POSIX threads library", func(value string) error {
		pp.Macros = append(pp.Macros, preprocess.MacroOption{Text: "_REENTRANT"})
		return o.passOn("-pthread")(value)
	})
	add("feature", "f", "NAME", "", func(name string) error {
		switch {
		case name == "exceptions":
			pp.NoExceptions = false
		case name == "rtti":
			pp.NoRTTI = false
		case matches(passedFeatures, name):
			o.cFlags = append(o.cFlags, "-f"+name)
		case !matches(idleFeatures, name):
			return errors.New("not supported")
		}
		return nil
	})
	add("machine", "m", "NAME", "", func(name string) error {
		if !matches(passedMachines, name) {
			return errors.New("not supported")
		}
		return o.passOn("-m" + name)(name)
	})
	flags.Lookup("feature").Hidden, flags.Lookup("machine").Hidden = true, true
}

func (o *options) passOn(flag string) func(string) error {
	return func(string) error { return appendTo(&o.cFlags)(flag) }
}

func appendTo(list *[]string) func(string) error {
	return func(value string) error {
		*list = append(*list, value)
		return nil
	}
}

// linkArgument is an input file or a flag for the linker. Their order matters.
type linkArgument struct {
	text     string
	isFlag   bool
	position int // for a flag, the number of input files before it
}

// addLinkFlags declares the flags of the commands that link.
func (inv *invocation) addLinkFlags(flags *pflag.FlagSet) {
	note := func(words ...string) error {
		for _, word := range words {
			inv.linkFlags = append(inv.linkFlags, linkArgument{word, true, flags.NArg()})
		}
		return nil
	}
	flags.VarP(flagValue{"NAME", func(name string) error { return note("-l" + name) }}, "library", "l", "link the library NAME")
	flags.VarP(flagValue{"DIR", func(dir string) error { return note("-L" + dir) }}, "library-directory", "L", "look for libraries in DIR too")
	flags.Lookup("warning").Value = flagValue{"NAME", func(value string) error {
		switch {
		case strings.HasPrefix(value, "l,"):
			return note("-W" + value)
		case strings.HasPrefix(value, "p,"):
			return errors.New("not supported: give the preprocessor's flags directly")
		}
		return nil
	}}
	flags.Var(flagValue{"ARG", func(arg string) error { return note("-Xlinker", arg) }}, "Xlinker", "")
	flags.Lookup("Xlinker").Hidden = true
	for _, name := range linkSwitches() {
		flag := flags.VarPF(flagValue{"", func(string) error {
			if name == "shared" {
				return errors.New("not supported: link static libraries, or build what 'translate --header' writes")
			}
			return note("-" + name)
		}}, name, "", "")
		flag.NoOptDefVal, flag.Hidden = "true", true
	}
}

func linkSwitches() []string {
	return []string{"static", "static-libgcc", "rdynamic", "pie", "no-pie", "s", "v", "pipe", "shared"}
}

// inOrder returns the input files with the linker's flags among them.
func (inv *invocation) inOrder(paths []string) (args []linkArgument) {
	flags := inv.linkFlags
	for i, path := range paths {
		for len(flags) > 0 && flags[0].position <= i {
			args, flags = append(args, flags[0]), flags[1:]
		}
		args = append(args, linkArgument{text: path})
	}
	return append(args, flags...)
}

// expandResponseFiles replaces each @FILE before "--" by the words in the file. As in g++, it stays if there is none.
func expandResponseFiles(args []string) ([]string, error) {
	const mostFiles = 1000
	args = slices.Clone(args)
	for i, files := 0, 0; i < len(args) && args[i] != "--"; i++ {
		path, ok := strings.CutPrefix(args[i], "@")
		if info, err := os.Stat(path); !ok || err != nil || !info.Mode().IsRegular() {
			continue
		}
		text, err := os.ReadFile(path)
		if err != nil {
			return nil, fmt.Errorf("cannot read '%s': %w", path, cause(err))
		}
		if files++; files > mostFiles {
			return nil, fmt.Errorf("more than %d response files: does '%s' name itself?", mostFiles, path)
		}
		args = slices.Replace(args, i, i+1, responseWords(text)...)
		i--
	}
	return args, nil
}

// responseWords splits a text at white space, minding quotation marks and backslashes.
func responseWords(text []byte) (words []string) {
	var word []byte
	var quote byte
	begun := false
	for i := 0; i < len(text); i++ {
		switch c := text[i]; {
		case c == '\\' && i+1 < len(text):
			i++
			word = append(word, text[i])
		case quote != 0 && c == quote:
			quote = 0
		case quote == 0 && (c == '"' || c == '\''):
			quote = c
		case quote == 0 && strings.IndexByte(" \t\r\n\f\v", c) >= 0:
			if begun {
				words, word, begun = append(words, string(word)), nil, false
			}
			continue
		default:
			word = append(word, c)
		}
		begun = true
	}
	if begun {
		words = append(words, string(word))
	}
	return words
}
