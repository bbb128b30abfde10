// Package driver is the command line of unplus: it reads the arguments, runs the stages in order
// and writes the results. docs/commands.md describes it for users.
package driver

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"

	"github.com/spf13/cobra"

	"unplus/internal/pipeline"
)

// The exit statuses.
const (
	statusInputError = 1
	statusUsage      = 2
)

// exitStatus is the error of a command that has already said all there is to say.
type exitStatus int

func (s exitStatus) Error() string { return fmt.Sprintf("exit status %d", int(s)) }

// usageError is a mistake on the command line.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Streams are the standard streams of one invocation.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Main runs the process's command line and exits.
func Main() {
	restore := tuneProcess()
	status := Run(os.Args[1:], Streams{In: os.Stdin, Out: os.Stdout, Err: os.Stderr})
	restore()
	os.Exit(status)
}

// Run carries out one command line, without the program's name, and returns the exit status.
func Run(args []string, streams Streams) (status int) {
	defer func() {
		if r := recover(); r != nil {
			reportPanic(streams.Err, r)
			status = statusInputError
		}
	}()
	inv := &invocation{Streams: streams}
	root := inv.rootCommand()
	args, err := expandResponseFiles(args)
	if err != nil {
		fmt.Fprintf(streams.Err, "unplus: error: %v\n", err)
		return statusInputError
	}
	root.SetArgs(longSpellings(args))
	cmd, err := root.ExecuteC()
	var exit exitStatus
	switch {
	case err == nil:
		return 0
	case errors.As(err, &exit):
		return int(exit)
	}
	fmt.Fprintf(streams.Err, "unplus: error: %s\n", gccSpellings(err.Error()))
	if inv.started && !errors.As(err, &usageError{}) {
		return statusInputError
	}
	fmt.Fprintf(streams.Err, "Run '%s --help' for usage.\n", cmd.CommandPath())
	return statusUsage
}

func reportPanic(w io.Writer, cause any) {
	fmt.Fprintf(w, "unplus: internal error: %v\n", cause)
	if os.Getenv("UNPLUS_DEBUG") == "1" {
		stack := debug.Stack()
		if p, ok := cause.(*pipeline.Panic); ok {
			stack = p.Stack
		}
		fmt.Fprintf(w, "%s", stack)
	} else {
		fmt.Fprintln(w, "This is a fault in unplus. Please report it with the input; UNPLUS_DEBUG=1 shows where it happened.")
	}
}

// invocation is the state of one command line.
type invocation struct {
	Streams
	options
	stopAfter    stage
	questions    []string // for the C compiler, such as -dumpmachine
	dependencies dependencies
	placedFlags  []argument
	objectDirs   []string // the -isystem directories of the objects being linked
	foreign      foreignSymbols
	started      bool // the command line has been accepted
}

func (inv *invocation) rootCommand() *cobra.Command {
	root := &cobra.Command{
		Use:              "unplus",
		Short:            "unplus translates C++ into one self-contained, readable C file.",
		Version:          version(),
		SilenceErrors:    true,
		SilenceUsage:     true,
		PersistentPreRun: func(*cobra.Command, []string) { inv.started = true },
		RunE: func(cmd *cobra.Command, _ []string) error {
			fmt.Fprint(inv.Err, cmd.UsageString())
			return exitStatus(statusUsage)
		},
	}
	root.SetIn(inv.In)
	root.SetOut(inv.Out)
	root.SetErr(inv.Err)
	root.SetUsageFunc(printUsage)
	root.AddCommand(inv.translateCommand(), inv.checkCommand(), inv.buildCommand(), inv.runCommand(), inv.diffCommand(), inv.fuzzCommand())
	root.AddCommand(inv.explainCommand(), inv.serveCommand())
	return root
}

// version returns the release, and the commit if the build recorded it.
func version() string {
	const release = "0.1.0"
	if info, ok := debug.ReadBuildInfo(); ok {
		for _, setting := range info.Settings {
			if setting.Key == "vcs.revision" {
				return fmt.Sprintf("%s (%.12s)", release, setting.Value)
			}
		}
	}
	return release
}

// printUsage prints cobra's usage text with the flags as g++ spells them.
func printUsage(cmd *cobra.Command) error {
	w := cmd.OutOrStderr()
	if cmd.HasSubCommands() {
		fmt.Fprintf(w, "Usage:\n  %s COMMAND [flags]\n\nCommands:\n", cmd.CommandPath())
		for _, sub := range cmd.Commands() {
			if sub.IsAvailableCommand() {
				fmt.Fprintf(w, "  %-12s%s\n", sub.Name(), sub.Short)
			}
		}
	} else {
		fmt.Fprintf(w, "Usage:\n  %s\n", cmd.UseLine())
	}
	_, err := fmt.Fprintf(w, "\nFlags:\n%s", flagUsages(cmd.LocalFlags()))
	return err
}
