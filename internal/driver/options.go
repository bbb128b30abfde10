// This file declares the flags that the commands share.

package driver

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/spf13/pflag"

	"unplus/internal/diag"
	"unplus/internal/preprocess"
)

// options are the values of the shared flags.
type options struct {
	preprocess      preprocess.Options
	policy          diag.Policy
	cStandard       string // of the C that is written; "" for the default
	cSourceStandard string // of the user's C files
	cInterface      string // the file that --header writes
	layout          string
	optimization    string // "2" of -O2
	templateDepth   int64
	constexprDepth  int64
	constexprSteps  int64
	preprocessOnly  bool
	links           bool // the C goes straight to the linker
	shared          bool // and becomes a shared library
	mayBeIncomplete bool // which may have undefined references
	debug           bool
	dwarf           string // the file that --dwarf writes
	cName           string // what the C file is called in its own #line directives
	output          string
	header          string // the file that --split writes beside output

	cFlags []string // passed on to the C compiler

	// languageFlags repeats, in g++'s spelling, the given flags that mean the same to g++.
	languageFlags []string
}

// flagValue is a pflag.Value made of a function.
type flagValue struct {
	operand string // how the help names the value; "" for a switch
	set     func(string) error
}

func (v flagValue) String() string     { return "" }
func (v flagValue) Type() string       { return v.operand }
func (v flagValue) Set(s string) error { return v.set(s) }

func (o *options) addLanguageFlags(flags *pflag.FlagSet) {
	flags.SortFlags = false
	add := func(name, short, operand, usage string, set func(string) error) {
		flag := flags.VarPF(flagValue{operand, func(value string) error {
			o.languageFlags = append(o.languageFlags, gccArguments(name, short, operand, value)...)
			return set(value)
		}}, name, short, usage)
		if operand == "" {
			flag.NoOptDefVal = "true"
		}
	}
	pp := &o.preprocess
	pp.Std = 20
	add("include-directory", "I", "DIR", "look for headers in DIR too", func(dir string) error {
		pp.IncludeDirs = append(pp.IncludeDirs, dir)
		return nil
	})
	add("define-macro", "D", "NAME[=VALUE]", "define a macro", o.macroOption(false))
	add("undefine-macro", "U", "NAME", "undefine a macro", o.macroOption(true))
	add("std", "", "c++NN", "the language standard, c++98 to c++26 or gnu++NN (default c++20)", o.setStandard)
	add("optimize", "O", "LEVEL", "the C compiler's optimization: 0 (default), 1, 2, 3, s or g",
		oneOf(&o.optimization, "0", "1", "2", "3", "s", "g"))
	flags.BoolVarP(&o.debug, "debug", "g", false, "put #line directives in the C, and build with debug information")
	add("pedantic", "", "", "warn about extensions to ISO C++", switchOn(&o.policy.Pedantic))
	add("pedantic-errors", "", "", "refuse extensions to ISO C++", switchOn(&o.policy.PedanticErrors))
	add("no-warnings", "w", "", "print no warnings", switchOn(&o.policy.NoWarnings))
	add("fno-exceptions", "", "", "refuse throw and try", switchOn(&pp.NoExceptions))
	add("fno-rtti", "", "", "refuse typeid and dynamic_cast", switchOn(&pp.NoRTTI))
	add("ffreestanding", "", "", "write C that needs no C library", switchOn(&pp.Freestanding))
	add("ftemplate-depth", "", "N", "the deepest nesting of template instantiations", positive(&o.templateDepth))
	add("fconstexpr-depth", "", "N", "the deepest nesting of calls in a constant expression", positive(&o.constexprDepth))
	add("fconstexpr-ops-limit", "", "N", "the most steps in one constant expression", positive(&o.constexprSteps))

	o.addUnitFlags(flags, add)
	o.addTargetFlags(flags)
	o.layout = "itanium"
	flags.Var(flagValue{"MODEL", oneOf(&o.layout, "itanium", "textbook")}, "layout",
		"the object layout: itanium (default, as g++) or textbook")
	flags.StringArrayP("warning", "W", nil, "accepted for the sake of existing command lines")
	flags.Lookup("warning").Hidden = true
}

func (o *options) addPreprocessFlag(flags *pflag.FlagSet) {
	flags.BoolVarP(&o.preprocessOnly, "preprocess", "E", false, "only preprocess, and print the result")
}

func (o *options) macroOption(undefine bool) func(string) error {
	return func(text string) error {
		o.preprocess.Macros = append(o.preprocess.Macros, preprocess.MacroOption{Text: text, Undefine: undefine})
		return nil
	}
}

func (o *options) setStandard(name string) error {
	years := map[string]int{
		"98": 3, "03": 3, "11": 11, "0x": 11, "14": 14, "1y": 14, "17": 17, "1z": 17,
		"20": 20, "2a": 20, "23": 23, "2b": 23, "26": 26, "2c": 26,
	}
	if matches(`(c|gnu)(89|90|99|11|17|18|2x|23)`, name) {
		o.cSourceStandard = name
		return nil
	}
	dialect, year, _ := strings.Cut(name, "++")
	if years[year] == 0 || dialect != "c" && dialect != "gnu" {
		return errors.New("expected c++98, c++03, c++11, c++14, c++17, c++20, c++23, c++26 or the same with gnu++")
	}
	o.preprocess.Std, o.preprocess.GNU = years[year], dialect == "gnu"
	return nil
}

func switchOn(target *bool) func(string) error {
	return func(value string) error {
		if *target = value == "true"; !*target {
			return errors.New("it takes no value")
		}
		return nil
	}
}

func oneOf(target *string, choices ...string) func(string) error {
	return func(value string) error {
		if !slices.Contains(choices, value) {
			return errors.New("expected one of " + strings.Join(choices, ", "))
		}
		*target = value
		return nil
	}
}

func positive(target *int64) func(string) error {
	return func(value string) (err error) {
		if *target, err = strconv.ParseInt(value, 10, 64); err != nil || *target <= 0 {
			return errors.New("expected a positive number")
		}
		return nil
	}
}
