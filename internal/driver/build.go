// This file holds "unplus build" and "unplus run", which hand the C to the C compiler.

package driver

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/process"
)

func (inv *invocation) buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:     "build FILE... [-o EXE]",
		Short:   "Translate C++ files and build them with the C compiler $CC (default gcc)",
		Args:    someFiles,
		Version: version(),
		RunE: func(_ *cobra.Command, args []string) error {
			if inv.compileOnly && !inv.preprocessOnly {
				return inv.compileEach(args)
			}
			if !inv.preprocessOnly {
				inv.output = cmp.Or(inv.output, "a.out")
			}
			return inv.withExecutable(args, inv.install)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write the program to `EXE` (default a.out)")
	inv.addCompileFlags(cmd.Flags())
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	inv.addLinkFlags(cmd.Flags())
	return cmd
}

func (inv *invocation) runCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:                   "run FILE... [flags] [-- ARGS]",
		DisableFlagsInUseLine: true,
		Short:                 "Build a C++ program and run it, passing on standard input and the exit status",
		Args:                  someFiles,
		RunE: func(cmd *cobra.Command, args []string) error {
			files := len(args)
			if dash := cmd.ArgsLenAtDash(); dash >= 0 {
				files = max(dash, 1)
			} else if last := args[files-1]; files > 1 && last != "-" && filepath.Ext(last) == "" {
				return usagef("'%s' is not named like an input file; the program's arguments go after '--'", last)
			}
			return inv.withExecutable(args[:files], func(executable string) error { return inv.execute(executable, args[files:]) })
		},
	}
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	inv.addLinkFlags(cmd.Flags())
	return cmd
}

// cCompiler returns the command that compiles the C, without its files.
// Its warnings are off: they would be about a file that the user does not see.
func (o *options) cCompiler() []string { return o.cCompilerFrom("") }

// cCompilerFrom is cCompiler with a command that takes the place of $CC, unless it is empty.
func (o *options) cCompilerFrom(chosen string) []string {
	command := slices.Concat(compilerCommand(chosen), []string{"-std=" + o.cStandard, "-w"}, o.cFlags,
		each("-isystem", absolute(o.preprocess.SystemDirs)))
	if o.optimization != "" {
		command = append(command, "-O"+o.optimization)
	}
	return command
}

func compilerCommand(chosen string) []string {
	if command := strings.Fields(cmp.Or(chosen, os.Getenv("CC"))); len(command) > 0 {
		return command
	}
	return []string{"gcc"}
}

// inScratch runs work with a scratch directory. Meanwhile a signal ends the child, and this process stays to clean up.
func inScratch(work func(ctx context.Context, scratch string) error) error {
	ctx, stop := interruptible()
	defer stop()
	scratch, err := os.MkdirTemp("", "unplus-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	return work(ctx, scratch)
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
	return inScratch(func(ctx context.Context, scratch string) error {
		plan, t, err := inv.translateForLink(ctx, scratch, paths)
		if err != nil {
			return err
		}
		cFile, executable := filepath.Join(scratch, generatedName), filepath.Join(scratch, "program")
		command := append(inv.cCompiler(), each("-isystem", inv.objectDirs)...)
		if t.text != nil {
			if err := os.WriteFile(cFile, t.text, textMode); err != nil {
				return err
			}
			debugging, err := inv.debugArguments(ctx, t, scratch)
			if err != nil {
				return err
			}
			command = slices.Concat(command, debugging, []string{cFile})
		}
		if err := inv.runCC(ctx, scratch, slices.Concat(command, plan.rest, []string{"-o", executable, "-lm"})); err != nil {
			return err
		}
		if err := inv.writeDependencies(inv.output, &t.files); err != nil {
			return err
		}
		return use(executable)
	})
}

// translateForLink returns at once after a signal, although reading and translating cannot be stopped.
func (inv *invocation) translateForLink(ctx context.Context, scratch string, paths []string) (*linkPlan, *translation, error) {
	var plan *linkPlan
	var t *translation
	var err error
	done := make(chan *unitPanic, 1)
	go func() {
		defer func() {
			r := recover()
			p, _ := r.(*unitPanic)
			if r != nil && p == nil {
				p = &unitPanic{r, debug.Stack()}
			}
			done <- p
		}()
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

func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}

const statusInterrupted = exitStatus(128 + syscall.SIGINT)

func (inv *invocation) runCC(ctx context.Context, scratch string, args []string) error {
	const noLimit = 24 * time.Hour
	command := process.Command{Args: args, Timeout: noLimit}
	command.Env = []string{"TMPDIR=" + scratch}
	result, err := command.Run(ctx)
	fmt.Fprint(inv.Err, result.Stdout, result.Stderr)
	switch {
	case ctx.Err() != nil:
		return statusInterrupted
	case err != nil:
		return fmt.Errorf("cannot run the C compiler (set $CC to choose one): %w", err)
	case !result.Succeeded():
		return fmt.Errorf("the C compiler '%s' failed", command.Args[0])
	}
	return nil
}

func (inv *invocation) install(executable string) error {
	data, err := os.ReadFile(executable)
	if err != nil {
		return err
	}
	return writeFile(inv.output, data, executableMode)
}

func (inv *invocation) execute(executable string, args []string) error {
	cmd := exec.Command(executable, args...)
	cmd.Stdin, cmd.Stdout, cmd.Stderr = inv.In, inv.Out, inv.Err
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
	defer signal.Stop(signals)
	if err := cmd.Start(); err != nil {
		return err
	}
	done := make(chan error, 1)
	go func() { done <- cmd.Wait() }()
	for {
		select {
		case s := <-signals:
			_ = cmd.Process.Signal(s) // it may have ended already
		case <-done:
			if !cmd.ProcessState.Exited() {
				fmt.Fprintf(inv.Err, "unplus: the program was ended by a %s\n", cmd.ProcessState)
			}
			return exitStatus(process.Status(cmd.ProcessState))
		}
	}
}
