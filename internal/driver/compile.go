// This file holds what "unplus build" does without linking: -c, -S, -fsyntax-only and precompiled headers.

package driver

import (
	"cmp"
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"github.com/spf13/pflag"

	"unplus/internal/object"
)

// stage is a point at which a build ends. Of several that are asked for, the earliest holds.
type stage uint8

const (
	linking stage = iota
	compiling
	assembly
	checking
	listing
)

func (inv *invocation) addStageFlags(flags *pflag.FlagSet) {
	add := func(s stage, name, short, usage string) {
		flags.VarPF(flagValue{"", func(string) error {
			inv.stopAfter = max(inv.stopAfter, s)
			return nil
		}}, name, short, usage).NoOptDefVal = "true"
	}
	add(compiling, "compile", "c", "write an object for each file, and do not link")
	add(assembly, "assemble", "S", "write the assembler text of each file's C")
	add(checking, "fsyntax-only", "", "only check each file")
}

// compileEach takes each file on its own as far as inv.stopAfter.
func (inv *invocation) compileEach(files []argument) error {
	if inv.output != "" && len(files) > 1 && inv.stopAfter != checking {
		return usagef("-c with -o takes one input file")
	}
	for _, file := range files {
		if err := inv.compile(file, cmp.Or(inv.output, inv.defaultOutput(file))); err != nil {
			return err
		}
	}
	return nil
}

func (inv *invocation) defaultOutput(file argument) string {
	switch {
	case file.kind == cxxHeader || file.language == "c-header":
		return file.text + ".gch"
	case inv.stopAfter == assembly:
		return withExtension(filepath.Base(file.text), ".s")
	default:
		return withExtension(filepath.Base(file.text), ".o")
	}
}

func (inv *invocation) compile(file argument, output string) error {
	switch {
	case file.kind == linkerInput:
		return usagef("'%s' is an input for the link, but nothing is linked", file.text)
	case file.kind == cSource:
		stop := map[stage][]string{assembly: {"-S"}, checking: {"-fsyntax-only"}}[inv.stopAfter]
		return inScratch(func(ctx context.Context, scratch string) error {
			return inv.runCC(ctx, scratch, slices.Concat(inv.cSourceCommand(file), toObject(output), stop, inv.dependencies.arguments()))
		})
	case inv.stopAfter == assembly:
		return inv.writeAssembly(file.text, output)
	}
	unit, t, err := inv.checkUnit(file.text)
	if err != nil || inv.stopAfter == checking {
		return err
	}
	if err := inv.protectInputs(output, &t.Files); err != nil {
		return err
	}
	if err := inv.writeDependencies(output, &t.Files); err != nil {
		return err
	}
	return writeFile(output, unit.ELF(), textMode)
}

// checkUnit checks a source file, and returns what its object is to hold.
func (inv *invocation) checkUnit(path string) (unit *object.Unit, t *translation, err error) {
	now := buildTime()
	_, zone := now.Zone()
	unit = &object.Unit{Time: now.Unix() + int64(zone), SystemDirs: absolute(inv.preprocess.SystemDirs)}
	unit.Flags = slices.Concat(inv.languageFlags, inv.modelFlags())
	if inv.debug {
		unit.Flags = append(unit.Flags, "-g")
	}
	if unit.Name, unit.Text, err = inv.readInput(path); err != nil {
		return nil, nil, err
	}
	opts := inv.options
	opts.preprocess.Now, opts.preprocess.Files = time.Unix(unit.Time, 0).UTC(), unit.Recorder()
	opts.preprocess.Answers = unit.AnswerRecorder()
	t = inv.newTranslation()
	t.Check(pipelineInputs(input{name: unit.Name, text: unit.Text, options: &opts}), inv.pipelineOptions())
	if t.Failed() {
		return nil, nil, exitStatus(statusInputError)
	}
	return unit, t, nil
}

// writeAssembly translates a file as "translate" would, and has the C compiler stop before the assembler.
func (inv *invocation) writeAssembly(path, output string) error {
	t, err := inv.translate([]string{path})
	if err != nil {
		return err
	}
	if err := inv.protectInputs(output, &t.Files); err != nil {
		return err
	}
	return inScratch(func(ctx context.Context, scratch string) error {
		cFile, result := filepath.Join(scratch, generatedName), filepath.Join(scratch, "result.s")
		if err := os.WriteFile(cFile, t.Text, textMode); err != nil {
			return err
		}
		if err := inv.runCC(ctx, scratch, append(inv.cCompiler(), "-S", cFile, "-o", result)); err != nil {
			return err
		}
		text, err := os.ReadFile(result)
		if err != nil {
			return err
		}
		if output == "-" {
			_, err = inv.Out.Write(text)
			return err
		}
		return errors.Join(inv.writeDependencies(output, &t.Files), writeFile(output, text, textMode))
	})
}
