// This file holds the -M flags, which write a rule for make that names the files of a unit.

package driver

import (
	"cmp"
	"path/filepath"
	"strings"

	"github.com/spf13/pflag"

	"unplus/internal/pipeline"
	"unplus/internal/source"
)

// dependencies are the -M flags.
type dependencies struct {
	all, own, phony bool
	file            string
	targets         []string
}

func (inv *invocation) addDependencyFlags(flags *pflag.FlagSet) {
	d := &inv.dependencies
	only := func(which *bool) func(string) error {
		return func(string) error {
			*which, inv.stopAfter = true, listing
			return nil
		}
	}
	flags.VarPF(flagValue{"", only(&d.all)}, "M", "", "only print a rule for make that names the files read").NoOptDefVal = "true"
	flags.VarPF(flagValue{"", only(&d.own)}, "MM", "", "the same, without the system's headers").NoOptDefVal = "true"
	flags.BoolVar(&d.all, "MD", false, "write that rule beside the output")
	flags.BoolVar(&d.own, "MMD", false, "the same, without the system's headers")
	flags.BoolVar(&d.phony, "MP", false, "add an empty rule for each header")
	flags.StringVar(&d.file, "MF", "", "write the rule to `FILE`")
	flags.Var(flagValue{"TARGET", appendTo(&d.targets)}, "MT", "the target of the rule")
	flags.Var(flagValue{"TARGET", func(name string) error { return appendTo(&d.targets)(forMake(name)) }}, "MQ", "the same, quoted for make")
}

func forMake(name string) string {
	return strings.NewReplacer(" ", `\ `, "\t", "\\\t", "#", `\#`, "$", "$$").Replace(name)
}

func withExtension(path, extension string) string {
	return strings.TrimSuffix(path, filepath.Ext(path)) + extension
}

// rule returns the rule for an output that is made from files.
func (d *dependencies) rule(output string, files *source.Set) string {
	rule, phony, listed := cmp.Or(strings.Join(d.targets, " "), forMake(output))+":", "", map[string]bool{}
	for _, f := range files.Files() {
		if f.Library || strings.HasPrefix(f.Name, "<") || f.System && !d.all || listed[f.Name] {
			continue
		}
		listed[f.Name] = true
		rule += " \\\n " + forMake(f.Name)
		if d.phony && f.IncludedAt != 0 {
			phony += forMake(f.Name) + ":\n"
		}
	}
	return rule + "\n" + phony
}

// writeDependencies writes the rule for an output, if one is asked for.
func (inv *invocation) writeDependencies(output string, files *source.Set) error {
	d := &inv.dependencies
	if !d.all && !d.own {
		return nil
	}
	path := cmp.Or(d.file, withExtension(output, ".d"))
	if err := inv.protectInputs(path, files); err != nil {
		return err
	}
	return writeFile(path, []byte(d.rule(output, files)), textMode)
}

// listDependencies carries out -M and -MM.
func (inv *invocation) listDependencies(files []argument) error {
	inv.output, inv.preprocessOnly = cmp.Or(inv.dependencies.file, inv.output), true
	var rules []byte
	for _, file := range files {
		if file.kind == cSource {
			rule, err := inv.dependenciesOfC(file)
			if rules = append(rules, rule...); err != nil {
				return err
			}
			continue
		}
		t, err := inv.translate([]string{file.text})
		if err != nil {
			return err
		}
		rules = append(rules, inv.dependencies.rule(withExtension(filepath.Base(file.text), ".o"), &t.Files)...)
	}
	return inv.writeText(&translation{Result: pipeline.Result{Text: rules}})
}

func (inv *invocation) dependenciesOfC(file argument) (string, error) {
	if sameFile(file.text, inv.output) {
		return "", overwrites(inv.output, file.text)
	}
	d := inv.dependencies
	d.file = ""
	args := d.arguments()
	args[0] = strings.TrimSuffix(args[0], "D")
	return inv.askCC(append(inv.cSourceCommand(file), args...))
}

// arguments returns the flags as the C compiler takes them.
func (d *dependencies) arguments() (args []string) {
	switch {
	case d.all:
		args = []string{"-MD"}
	case d.own:
		args = []string{"-MMD"}
	default:
		return nil
	}
	if d.phony {
		args = append(args, "-MP")
	}
	if d.file != "" {
		args = append(args, "-MF", d.file)
	}
	for _, target := range d.targets {
		args = append(args, "-MT", target)
	}
	return args
}
