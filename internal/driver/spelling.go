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
	return takesWord(name) || slices.Contains(linkSwitches(), name) ||
		slices.Contains([]string{"std", "pthread", "MD", "MMD", "MP"}, name) ||
		strings.HasPrefix(name, "pedantic") || strings.HasPrefix(name, "f")
}

// takesWord reports whether g++ takes the value of a long flag from the next argument, or from the rest of this one.
func takesWord(name string) bool { return slices.Contains(wordFlags(), name) }

func wordFlags() []string { return []string{"isystem", "include", "MF", "MT", "MQ", "Xlinker"} }

// longSpellings rewrites the arguments for cobra.
func longSpellings(args []string) []string {
	out := append([]string{}, args...)
	for i := 0; i < len(out) && out[i] != "--"; i++ {
		switch arg := out[i]; {
		case slices.Contains([]string{"-o", "-I", "-D", "-U", "-l", "-L"}, arg):
			i++ // its value is no flag
		case !strings.HasPrefix(arg, "-") || isFeatureFlag(arg):
		case takesWord(arg[1:]):
			out[i] = "-" + arg
			i++
		case arg == "-Ofast" || arg == "-Oz":
			out[i] = map[string]string{"-Ofast": "-O3", "-Oz": "-Os"}[arg]
		case strings.HasPrefix(arg, "-g") && matches(`[1-3]|gdb[1-3]?|dwarf(-\d)?`, arg[2:]):
			out[i] = "-g"
		case arg == "-O":
			out[i] = "-O1"
		case arg == "-g0":
			out[i] = "--debug=false"
		case arg == "-W":
			out[i] = "-Wextra"
		case arg == "-Wpedantic":
			out[i] = "--pedantic"
		default:
			if name, _, _ := strings.Cut(arg[1:], "="); hasOneDash(name) {
				out[i] = "-" + arg
			}
			for _, name := range wordFlags() {
				if value, ok := strings.CutPrefix(arg[1:], name); ok {
					out[i] = "--" + name + "=" + value
				}
			}
		}
	}
	return out
}

// gccSpellings rewrites the flags in one of cobra's messages.
func gccSpellings(message string) string {
	return strings.NewReplacer("flag: --f", "flag: -f", `"--f`, `"-f`, `"--std`, `"-std`, `"--shared`, `"-shared`,
		`"--pedantic`, `"-pedantic`).Replace(message)
}

// gccArguments returns one flag with its value as g++ takes it.
func gccArguments(name, short, operand, value string) []string {
	switch {
	case short == "O" || short == "f" || short == "m":
		return []string{"-" + short + value}
	case takesWord(name):
		return []string{"-" + name, value}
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
