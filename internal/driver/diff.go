// This file holds "unplus diff".

package driver

import (
	"errors"
	"fmt"
	"os"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/difftest"
)

func (inv *invocation) diffCommand() *cobra.Command {
	config := difftest.Config{Timeout: 10 * time.Second}
	var cxx string
	cmd := &cobra.Command{
		Use:   "diff FILE|DIR...",
		Short: "Build programs with g++ and through unplus, run both and compare output and exit status",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			if config.CXX = strings.Fields(cxx); len(config.CXX) == 0 || config.Jobs < 1 {
				return usagef("--cxx needs a command and --jobs a positive number")
			}
			return inv.diff(config, args)
		},
	}
	flags := cmd.Flags()
	flags.SortFlags = false
	flags.Var(flagValue{"TIME", duration(&config.Timeout)}, "timeout", "the limit for one run of a program (default 10s)")
	flags.IntVar(&config.Jobs, "jobs", runtime.GOMAXPROCS(0), "compare `N` programs at a time (default: one for each processor)")
	flags.StringVar(&cxx, "cxx", "g++", "the reference compiler's `COMMAND` (default g++)")
	inv.addLanguageFlags(flags)
	return cmd
}

// duration accepts "500ms", "2m" or a plain number of seconds.
func duration(target *time.Duration) func(string) error {
	return func(value string) (err error) {
		if _, err := strconv.ParseFloat(value, 64); err == nil {
			value += "s"
		}
		if *target, err = time.ParseDuration(value); err != nil || *target <= 0 {
			return errors.New("expected a time such as 5s or 500ms")
		}
		return nil
	}
}

func (inv *invocation) diff(config difftest.Config, paths []string) error {
	programs, err := difftest.Programs(paths)
	if err != nil {
		return err
	}
	if len(programs) == 0 {
		return fmt.Errorf("no C++ source file in %s", strings.Join(paths, ", "))
	}
	self, err := os.Executable()
	if err != nil {
		return err
	}
	config.CXX = slices.Concat(config.CXX, []string{"-std=c++20"}, inv.languageFlags)
	config.Translate = slices.Concat([]string{self, "translate", "--layout=" + inv.layout}, inv.languageFlags)
	config.CC = inv.cCompiler()

	ctx, stop := interruptible()
	defer stop()
	counts, err := config.Run(ctx, programs, inv.Out)
	switch {
	case ctx.Err() != nil:
		return statusInterrupted
	case err == nil && !counts.Passed():
		return exitStatus(statusInputError)
	}
	return err
}
