// This file converts between g++'s spelling of a long flag (-std=c++17) and cobra's (--std=c++17).

package driver

import (
	"fmt"
	"slices"
	"strings"

	"github.com/spf13/pflag"
)

// hasOneDash reports whether g++ writes the long flag of this name with one dash.
func hasOneDash(name string) bool {
	return name == "std" || strings.HasPrefix(name, "pedantic") || strings.HasPrefix(name, "f")
}

// longSpellings rewrites the arguments for cobra.
func longSpellings(args []string) []string {
	out := append([]string{}, args...)
	for i := 0; i < len(out) && out[i] != "--"; i++ {
		switch arg := out[i]; {
		case slices.Contains([]string{"-o", "-I", "-D", "-U"}, arg):
			i++ // its value is no flag
		case arg == "-O":
			out[i] = "-O1"
		case arg == "-g0":
			out[i] = "--debug=false"
		case slices.Contains([]string{"-g1", "-g2", "-g3", "-ggdb", "-ggdb3", "-gdwarf", "-gdwarf-5"}, arg):
			out[i] = "-g"
		case arg == "-W":
			out[i] = "-Wextra"
		case arg == "-Wpedantic":
			out[i] = "--pedantic"
		case strings.HasPrefix(arg, "-"):
			if name, _, _ := strings.Cut(arg[1:], "="); hasOneDash(name) {
				out[i] = "-" + arg
			}
		}
	}
	return out
}

// gccSpellings rewrites the flags in one of cobra's messages.
func gccSpellings(message string) string {
	return strings.NewReplacer("flag: --f", "flag: -f", `"--f`, `"-f`, `"--std`, `"-std`, `"--pedantic`, `"-pedantic`).Replace(message)
}

// gccArguments returns one flag with its value as g++ takes it.
func gccArguments(name, short, operand, value string) []string {
	switch {
	case short == "O":
		return []string{"-O" + value}
	case short != "" && operand != "":
		return []string{"-" + short, value}
	case short != "":
		return []string{"-" + short}
	case !hasOneDash(name):
		name = "-" + name
	}
	if operand != "" {
		name += "=" + value
	}
	return []string{"-" + name}
}

// flagUsages lists flags for the help.
func flagUsages(flags *pflag.FlagSet) string {
	var b strings.Builder
	flags.VisitAll(func(flag *pflag.Flag) {
		if flag.Hidden {
			return
		}
		operand, usage := pflag.UnquoteUsage(flag)
		short := flag.Shorthand
		if flag.Name == "help" || flag.Name == "version" {
			short = ""
		}
		fmt.Fprintf(&b, "  %-26s%s\n", strings.Join(gccArguments(flag.Name, short, operand, operand), " "), usage)
	})
	return b.String()
}
