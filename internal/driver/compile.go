// This file holds "unplus build -c", which checks units and writes their objects, and the dependency files for make.

package driver

import (
	"cmp"
	"context"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/spf13/pflag"

	"unplus/internal/diag"
	"unplus/internal/object"
	"unplus/internal/source"
)

// dependencies are the -M flags.
type dependencies struct {
	all, own, phony bool
	file            string
	targets         []string
}

func (inv *invocation) addCompileFlags(flags *pflag.FlagSet) {
	d := &inv.dependencies
	flags.BoolVarP(&inv.compileOnly, "compile", "c", false, "write an object for each file, and do not link")
	flags.BoolVar(&d.all, "MD", false, "also write a rule for make that names the files read")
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

// writeDependencies writes the rule for an output, if one is asked for.
func (inv *invocation) writeDependencies(output string, files *source.Set) error {
	d := inv.dependencies
	if !d.all && !d.own {
		return nil
	}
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
	path := cmp.Or(d.file, withExtension(output, ".d"))
	if err := inv.protectInputs(path, files); err != nil {
		return err
	}
	return writeFile(path, []byte(rule+"\n"+phony), textMode)
}

// compileEach writes an object for each source file.
func (inv *invocation) compileEach(paths []string) error {
	if inv.output != "" && len(paths) > 1 {
		return usagef("-c with -o takes one input file")
	}
	for _, path := range paths {
		output := cmp.Or(inv.output, withExtension(filepath.Base(path), ".o"))
		var err error
		switch kindOf(path) {
		case linkerInput:
			err = usagef("'%s' is an input for the link, but -c does not link", path)
		case cSource:
			err = inScratch(func(ctx context.Context, scratch string) error {
				return inv.runCC(ctx, scratch, slices.Concat(inv.cSourceCommand(path, output), inv.dependencies.arguments()))
			})
		default:
			err = inv.writeObject(path, output)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// arguments returns the flags as the C compiler takes them.
func (d dependencies) arguments() (args []string) {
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

func (inv *invocation) writeObject(path, output string) (err error) {
	now := buildTime()
	_, zone := now.Zone()
	unit := &object.Unit{Time: now.Unix() + int64(zone), SystemDirs: absolute(inv.preprocess.SystemDirs)}
	unit.Flags = slices.Concat(inv.languageFlags, []string{"--layout=" + inv.layout, "--target=" + inv.preprocess.Target.Name})
	if inv.debug {
		unit.Flags = append(unit.Flags, "-g")
	}
	if unit.Name, unit.Text, err = inv.readInput(path); err != nil {
		return err
	}
	inv.preprocess.Now, inv.preprocess.Files = time.Unix(unit.Time, 0).UTC(), unit.Recorder()
	t := &translation{options: &inv.options}
	t.printer = diag.Printer{Out: inv.Err, Files: &t.files, Policy: inv.policy}
	if t.checkAll([]input{{name: unit.Name, text: unit.Text, options: &inv.options}}); t.printer.Failed() {
		return exitStatus(statusInputError)
	}
	if err := inv.protectInputs(output, &t.files); err != nil {
		return err
	}
	if err := inv.writeDependencies(output, &t.files); err != nil {
		return err
	}
	return writeFile(output, unit.ELF(), textMode)
}

func absolute(paths []string) (all []string) {
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil {
			all = append(all, full)
		}
	}
	return all
}

// cSourceCommand returns the command that compiles one of the user's C files.
func (o *options) cSourceCommand(path, output string) []string {
	command := append(compilerCommand(""), o.cFlags...)
	if o.optimization != "" {
		command = append(command, "-O"+o.optimization)
	}
	if o.debug {
		command = append(command, "-g")
	}
	pp := &o.preprocess
	for _, m := range pp.Macros {
		command = append(command, map[bool]string{false: "-D", true: "-U"}[m.Undefine]+m.Text)
	}
	return slices.Concat(command, each("-I", pp.IncludeDirs), each("-isystem", pp.SystemDirs), each("-include", pp.Includes),
		[]string{"-c", asFile(path), "-o", asFile(output)})
}

func each(flag string, paths []string) (args []string) {
	for _, path := range paths {
		args = append(args, flag, asFile(path))
	}
	return args
}

// asFile keeps a compiler from taking a path for a flag or a response file.
func asFile(path string) string {
	if strings.HasPrefix(path, "-") || strings.HasPrefix(path, "@") {
		return "./" + path
	}
	return path
}
