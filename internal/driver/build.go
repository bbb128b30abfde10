// This file holds "unplus build", which hands the C to the C compiler.

package driver

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"

	"github.com/spf13/cobra"

	"unplus/internal/pipeline"
)

func (inv *invocation) buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "build FILE... [-o EXE]",
		Short:   "Translate C++ files and build them with the C compiler $CC (default gcc)",
		Version: version(),
		RunE:    func(_ *cobra.Command, args []string) error { return inv.build(args) },
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write the program to `EXE` (default a.out)")
	inv.addStageFlags(cmd.Flags())
	inv.addDependencyFlags(cmd.Flags())
	cmd.Flags().Var(flagValue{"FLAG", appendTo(&inv.questions)}, "ask", "")
	cmd.Flags().Lookup("ask").Hidden = true
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	inv.addLinkFlags(cmd.Flags())
	return cmd
}

func (inv *invocation) build(paths []string) error {
	files := inv.inputFiles(paths)
	switch {
	case len(inv.questions) > 0:
		return inv.answer()
	case len(files) == 0 && inv.hasLinkFlag("-v"):
		_, err := fmt.Fprintln(inv.Err, "unplus version", version())
		return err
	case len(files) == 0:
		return usagef("expected an input file")
	case inv.stopAfter == listing:
		return inv.listDependencies(files)
	case inv.preprocessOnly:
	case inv.stopAfter != linking || !slices.ContainsFunc(files, func(a argument) bool { return a.kind != cxxHeader }):
		return inv.compileEach(files)
	default:
		inv.output = cmp.Or(inv.output, "a.out")
	}
	return inv.withExecutable(paths, inv.install)
}

// answer prints what build systems ask a compiler. The version is that of the g++ whose macros unplus defines.
func (inv *invocation) answer() (err error) {
	text := map[string]string{"-dumpversion": "12\n", "-dumpfullversion": "12.2.0\n"}[inv.questions[0]]
	if text == "" {
		text, err = inv.askCC(append(compilerCommand(""), inv.questions...))
	}
	fmt.Fprint(inv.Out, text)
	return err
}

// withExecutable builds a program in a scratch directory, which lasts until use returns.
func (inv *invocation) withExecutable(paths []string, use func(executable string) error) error {
	if inv.preprocessOnly {
		t, err := inv.translate(paths)
		if err != nil {
			return err
		}
		return inv.writeText(t)
	}
	if inv.cStandard == "" && runs(compilerCommand(""), "tcc") {
		inv.cStandard = "c99" // it has only part of C11
	}
	return inScratch(func(ctx context.Context, scratch string) error {
		plan, t, err := inv.translateForLink(ctx, scratch, paths)
		if err != nil {
			return err
		}
		sources, err := plan.writeSources(ctx, t)
		if err != nil {
			return err
		}
		executable := filepath.Join(scratch, "program")
		command := slices.Concat(inv.cCompiler(), each("-isystem", inv.objectDirs), sources, plan.rest, []string{"-o", executable})
		if !inv.hasLinkFlag("-nostdlib", "-nodefaultlibs") {
			command = append(command, "-lm")
		}
		if err := inv.runCC(ctx, scratch, command); err != nil {
			return err
		}
		if err := inv.writeDependencies(inv.output, &t.Files); err != nil {
			return err
		}
		return use(executable)
	})
}

// writeSources writes what the translation made into the scratch directory, and returns the arguments that compile it.
func (p *linkPlan) writeSources(ctx context.Context, t *translation) (args []string, err error) {
	if p.shared && len(p.inputs) > 0 {
		if args, err = p.writeLibrarySection(); err != nil {
			return nil, err
		}
	}
	if t.Text == nil {
		return args, nil
	}
	cFile := filepath.Join(p.scratch, generatedName)
	if err := os.WriteFile(cFile, t.Text, textMode); err != nil {
		return nil, err
	}
	debugging, err := p.debugArguments(ctx, t, p.scratch)
	return slices.Concat(args, debugging, []string{cFile}), err
}

// translateForLink returns at once after a signal, although reading and translating cannot be stopped.
func (inv *invocation) translateForLink(ctx context.Context, scratch string, paths []string) (*linkPlan, *translation, error) {
	var plan *linkPlan
	var t *translation
	var err error
	done := make(chan *pipeline.Panic, 1)
	go func() {
		defer func() { done <- pipeline.Recovered(recover()) }()
		if plan, err = inv.planLink(ctx, scratch, paths); err == nil {
			t, err = inv.translateInputs(plan.inputs)
		}
	}()
	select {
	case <-ctx.Done():
		return nil, nil, statusInterrupted
	case p := <-done:
		if p != nil {
			panic(p)
		}
		return plan, t, err
	}
}

func (inv *invocation) install(executable string) error {
	data, err := os.ReadFile(executable)
	if err != nil {
		return err
	}
	return writeFile(inv.output, data, executableMode)
}
