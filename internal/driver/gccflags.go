// This file declares the flags that build systems give to g++, beyond those of the language.

package driver

import (
	"errors"
	"regexp"
	"strings"

	"github.com/spf13/pflag"

	"unplus/internal/preprocess"
)

// What may follow -f or -m. Any other such flag may change the meaning of the program, so it is refused.
const (
	passedFeatures = `(no-)?(PIC|pic|PIE|pie|omit-frame-pointer|stack-protector(-strong|-all)?|stack-clash-protection|` +
		`function-sections|data-sections|unroll-loops|inline(-functions)?|builtin|common|plt|fast-math|math-errno|` +
		`tree-vectorize|(asynchronous-)?unwind-tables)|wrapv|trapv|no-strict-(aliasing|overflow)|no-delete-null-pointer-checks|` +
		`(no-)?(semantic-interposition|stack-(usage|check)|optimize-sibling-calls|finite-math-only|` +
		`unsafe-math-optimizations|trapping-math|expensive-optimizations|unroll-all-loops|builtin-\w+|align-\w+(=\d+)?)|inline-limit=\d+|` +
		`(no-)?sanitize(-recover)?=[a-z,-]+|cf-protection(=\w+)?|fp-contract=\w+|use-ld=\w+`
	idleFeatures = `exceptions|rtti|signed-char|strict-(aliasing|enums)|permissive|concepts|sized-deallocation|aligned-new|pch-\w+|` +
		`no-(common|use-cxa-atexit|keep-inline-dllexport|ident|threadsafe-statics|lto|fat-lto-objects)|` +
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
	add("iquote", "", "DIR", `look in DIR too for headers in "quotes"`, appendTo(&pp.QuoteDirs))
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
	add("pg", "", "", "", o.passOn("-pg"))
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
	for _, name := range []string{"pg", "feature", "machine"} {
		flags.Lookup(name).Hidden = true
	}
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
