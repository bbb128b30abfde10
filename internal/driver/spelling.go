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
		slices.Contains([]string{"std", "pthread", "pg", "M", "MM", "MD", "MMD", "MP"}, name) ||
		strings.HasPrefix(name, "pedantic") || strings.HasPrefix(name, "f")
}

// takesWord reports whether g++ takes the value of a long flag from the next argument, or from the rest of this one.
func takesWord(name string) bool { return slices.Contains(wordFlags(), name) }

func wordFlags() []string {
	return []string{"iquote", "isystem", "include", "MF", "MT", "MQ", "Xlinker"}
}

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
		case strings.HasPrefix(arg, "-Wp,"):
			out = slices.Replace(out, i, i+1, preprocessorFlags(arg)...)
			i--
		case synonym(arg) != "":
			out[i] = synonym(arg)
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

// synonym returns the flag that one of g++ stands for, or "".
func synonym(arg string) string {
	switch {
	case strings.HasPrefix(arg, "-g") && matches(`[1-3]|gdb[1-3]?|dwarf(-\d)?`, arg[2:]):
		return "-g"
	case strings.HasPrefix(arg, "-print-") || arg == "-dumpmachine" || arg == "-dumpversion" || arg == "-dumpfullversion":
		return "--ask=" + arg
	case strings.HasPrefix(arg, "-ftemplate-depth-"):
		return "--ftemplate-depth=" + strings.TrimPrefix(arg, "-ftemplate-depth-")
	}
	return map[string]string{
		"-O": "-O1", "-Ofast": "-O3", "-Oz": "-Os", "-g0": "--debug=false", "-W": "-Wextra", "-Wpedantic": "--pedantic",
		"-ansi": "--std=c++98",
	}[arg]
}

// preprocessorFlags returns the flags in "-Wp,A,B". There, -MD and -MMD take the name of their file.
func preprocessorFlags(arg string) (flags []string) {
	for _, word := range strings.Split(arg, ",")[1:] {
		if flags = append(flags, word); word == "-MD" || word == "-MMD" {
			flags = append(flags, "-MF")
		}
	}
	return flags
}

// gccSpellings rewrites the flags in one of cobra's messages.
func gccSpellings(message string) string {
	return strings.NewReplacer("flag: --f", "flag: -f", `"--f`, `"-f`, `"--std`, `"-std`, `"--pedantic`, `"-pedantic`).Replace(message)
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
