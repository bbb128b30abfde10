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
	"slices"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/process"
)

func (inv *invocation) buildCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "build FILE... [-o EXE]",
		Short: "Translate C++ files and build them with the C compiler $CC (default gcc)",
		Args:  someFiles,
		RunE: func(_ *cobra.Command, args []string) error {
			if !inv.preprocessOnly {
				inv.output = cmp.Or(inv.output, "a.out")
			}
			return inv.withExecutable(args, inv.install)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write the program to `EXE` (default a.out)")
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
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
	return cmd
}

// cCompiler returns the command that compiles the C, without its files.
// Its warnings are off: they would be about a file that the user does not see.
func (o *options) cCompiler() []string { return o.cCompilerFrom("") }

// cCompilerFrom is cCompiler with a command that takes the place of $CC, unless it is empty.
func (o *options) cCompilerFrom(chosen string) []string {
	command := strings.Fields(cmp.Or(chosen, os.Getenv("CC")))
	if len(command) == 0 {
		command = []string{"gcc"}
	}
	command = append(command, "-std="+o.cStandard, "-w")
	if o.optimization != "" {
		command = append(command, "-O"+o.optimization)
	}
	return command
}

// withExecutable builds a program in a scratch directory, which lasts until use returns.
func (inv *invocation) withExecutable(paths []string, use func(executable string) error) error {
	t, err := inv.translate(paths)
	if err != nil {
		return err
	}
	if inv.preprocessOnly {
		return inv.writeText(t)
	}
	// From here on a signal ends the child, and this process stays to clean up.
	ctx, stop := interruptible()
	defer stop()
	scratch, err := os.MkdirTemp("", "unplus-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	cFile, executable := filepath.Join(scratch, generatedName), filepath.Join(scratch, "program")
	if err := os.WriteFile(cFile, t.text, textMode); err != nil {
		return err
	}
	debugging, err := inv.debugArguments(ctx, t, scratch)
	if err != nil {
		return err
	}
	if err := inv.compile(ctx, cFile, executable, debugging...); err != nil {
		return err
	}
	return use(executable)
}

func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}

const statusInterrupted = exitStatus(128 + syscall.SIGINT)

func (inv *invocation) compile(ctx context.Context, cFile, executable string, more ...string) error {
	const noLimit = 24 * time.Hour
	command := process.Command{Args: slices.Concat(inv.cCompiler(), more, []string{cFile, "-o", executable, "-lm"}), Timeout: noLimit}
	command.Env = []string{"TMPDIR=" + filepath.Dir(cFile)}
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
