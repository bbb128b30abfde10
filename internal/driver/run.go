// This file holds "unplus run".

package driver

import (
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"syscall"

	"github.com/spf13/cobra"

	"unplus/internal/process"
)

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
