// This file holds "unplus diff", and the flags that it shares with "unplus fuzz".

package driver

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"runtime"
	"slices"
	"strconv"
	"strings"
	"syscall"
	"time"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"unplus/internal/difftest"
	"unplus/internal/pipeline"
)

// comparison is the values of the flags that say how programs are compared.
type comparison struct {
	config  difftest.Config
	cxx, cc string
	cxx2    string
	layouts bool
}

func (c *comparison) addFlags(flags *pflag.FlagSet) {
	c.config.Timeout = 10 * time.Second
	flags.SortFlags = false
	flags.IntVar(&c.config.Jobs, "jobs", runtime.GOMAXPROCS(0), "compare `N` programs at a time (default: one for each processor)")
	flags.Var(flagValue{"TIME", duration(&c.config.Timeout)}, "timeout", "the limit for one run of a program (default 10s)")
	flags.StringVar(&c.cxx, "cxx", "g++", "the reference compiler's `COMMAND` (default g++)")
	flags.StringVar(&c.cxx2, "cxx2", "", "a second reference compiler's `COMMAND`, to tell where the two disagree")
	flags.StringVar(&c.cc, "cc", "", "the C compiler's `COMMAND` (default: $CC, or gcc)")
	flags.BoolVar(&c.config.Sanitize, "sanitize", false, "build both with AddressSanitizer and UndefinedBehaviorSanitizer")
	flags.BoolVar(&c.layouts, "layouts", false, "compare the size and offsets of every class too")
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

// configure turns the flags into the commands that build a program.
func (inv *invocation) configure(c comparison) (difftest.Config, error) {
	config := c.config
	if config.CXX = strings.Fields(c.cxx); len(config.CXX) == 0 || config.Jobs < 1 {
		return config, usagef("--cxx needs a command and --jobs a positive number")
	}
	self, err := os.Executable()
	config.CXX = slices.Concat(config.CXX, []string{"-std=c++20"}, inv.languageFlags)
	if second := strings.Fields(c.cxx2); len(second) > 0 {
		config.SecondCXX = slices.Concat(second, []string{"-std=c++20"}, inv.languageFlags)
	}
	config.Translate = slices.Concat([]string{self, "translate", "--layout=" + inv.layout}, inv.languageFlags)
	config.CC = inv.cCompilerFrom(c.cc)
	if c.layouts {
		config.Layouts = inv.classLayouts
	}
	return config, err
}

// classLayouts returns the layouts of the named classes that a program defines.
func (inv *invocation) classLayouts(program string) (layouts []difftest.Layout, err error) {
	name, text, err := inv.readInput(program)
	if err != nil {
		return nil, err
	}
	run := pipeline.New(io.Discard, inv.policy) // the translation has shown the warnings
	units := run.Check(pipelineInputs(input{name: name, text: text, options: &inv.options}), inv.pipelineOptions())
	if run.Failed() {
		return nil, fmt.Errorf("'%s' has changed since it was translated", program)
	}
	model := units[0].Layout
	for _, c := range model.Defined() {
		if c.Name != "" && !c.Library {
			layouts = append(layouts, difftest.LayoutOf(model, c))
		}
	}
	return layouts, nil
}

func (inv *invocation) diffCommand() *cobra.Command {
	var c comparison
	var asJSON bool
	var junit string
	cmd := &cobra.Command{
		Use:   "diff FILE|DIR...",
		Short: "Build programs with g++ and through unplus, run both and compare output and exit status",
		Args:  cobra.MinimumNArgs(1),
		RunE: func(_ *cobra.Command, args []string) error {
			config, err := inv.configure(c)
			if err != nil {
				return err
			}
			programs, err := difftest.Programs(args)
			if err != nil {
				return err
			}
			if len(programs) == 0 {
				return fmt.Errorf("no C++ source file in %s", strings.Join(args, ", "))
			}
			if slices.ContainsFunc(programs, func(program string) bool { return isSameFile(program, junit) }) {
				return usagef("--junit would overwrite the program '%s'", junit)
			}
			return inv.diff(config, programs, asJSON, junit)
		},
	}
	c.addFlags(cmd.Flags())
	cmd.Flags().BoolVar(&asJSON, "json", false, "print the results as JSON")
	cmd.Flags().StringVar(&junit, "junit", "", "write a JUnit report to `FILE` too")
	inv.addLanguageFlags(cmd.Flags())
	return cmd
}

func isSameFile(a, b string) bool {
	first, err := os.Stat(a)
	second, otherErr := os.Stat(b)
	return err == nil && otherErr == nil && os.SameFile(first, second)
}

// untilStopped returns a context that ends with any signal that would end unplus, as when its output is piped into
// head. The programs under comparison have process groups of their own, and would run on.
func untilStopped() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP, syscall.SIGQUIT, syscall.SIGPIPE)
}

func (inv *invocation) diff(config difftest.Config, programs []string, asJSON bool, junit string) error {
	text := inv.Out
	if asJSON {
		text = io.Discard
	}
	ctx, stop := untilStopped()
	defer stop()
	progress := difftest.NewProgress(inv.Err)
	var results []difftest.Result
	var counts difftest.Counts
	err := config.Run(ctx, programs, func(r difftest.Result) error {
		results = append(results, r)
		counts[r.Verdict]++
		progress.Clear()
		r.Print(text)
		progress.Show(len(results), len(programs), counts.Failures())
		return nil
	})
	progress.Clear()
	if ctx.Err() != nil {
		return statusInterrupted
	}
	if err != nil {
		return err
	}
	fmt.Fprintln(text, counts)
	if asJSON {
		err = difftest.WriteJSON(inv.Out, results)
	}
	if junit != "" {
		var report bytes.Buffer
		err = errors.Join(err, difftest.WriteJUnit(&report, results), os.WriteFile(junit, report.Bytes(), 0o666))
	}
	if err == nil && counts.Failures() > 0 {
		return exitStatus(statusInputError)
	}
	return err
}
