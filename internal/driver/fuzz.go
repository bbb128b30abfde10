// This file holds "unplus fuzz".

package driver

import (
	"fmt"
	"strings"

	"github.com/spf13/cobra"
	"github.com/spf13/pflag"

	"unplus/internal/difftest"
	"unplus/internal/fuzz"
)

func (inv *invocation) fuzzCommand() *cobra.Command {
	var c comparison
	var config fuzz.Config
	var area string
	var printOnly, whole bool
	areas := strings.Join(fuzz.AreaNames(), ", ")
	cmd := &cobra.Command{
		Use:   "fuzz",
		Short: "Generate programs and compare unplus with g++ on each",
		Args:  cobra.NoArgs,
		RunE: func(cmd *cobra.Command, _ []string) (err error) {
			if config.Count < 1 || config.MaxFindings < 0 || config.Dir == "" {
				return usagef("--count needs a positive number, --max-findings one that is not negative, and --out a directory")
			}
			if config.Area = fuzz.AreaNamed(area); config.Area == nil {
				return usagef("--area needs one of %s", areas)
			}
			if printOnly {
				_, err := fmt.Fprint(inv.Out, config.Area.Program(config.First))
				return err
			}
			if config.Compare, err = inv.configure(c); err != nil {
				return err
			}
			config.Compare.Deterministic, config.Shrink, config.Flags = true, !whole, compilerFlags(cmd.Flags())
			return inv.fuzz(config)
		},
	}
	flags := cmd.Flags()
	flags.StringVar(&area, "area", fuzz.Objects.Name, "the `NAME` of what the programs are about: "+areas+" (default objects)")
	flags.Uint64Var(&config.First, "seed", 1, "the seed `N` of the first program (default 1)")
	flags.IntVar(&config.Count, "count", 200, "compare the programs of `N` seeds in a row (default 200)")
	flags.StringVar(&config.Dir, "out", "findings", "save the findings in `DIR` (default findings)")
	flags.IntVar(&config.MaxFindings, "max-findings", 0, "stop after `N` findings")
	flags.BoolVar(&whole, "no-shrink", false, "save the findings as they were generated")
	flags.BoolVar(&printOnly, "print", false, "only print the program of the seed")
	c.addFlags(flags)
	return cmd
}

// compilerFlags spells, for a shell, the given flags on which a finding may depend.
func compilerFlags(flags *pflag.FlagSet) (text string) {
	for _, name := range []string{"cxx", "cxx2", "cc", "sanitize", "layouts"} {
		if flag := flags.Lookup(name); flag.Changed {
			value := strings.Join(strings.Fields(flag.Value.String()), " ")
			text += fmt.Sprintf(" --%s='%s'", name, strings.ReplaceAll(value, "'", `'\''`))
		}
	}
	return text
}

func (inv *invocation) fuzz(config fuzz.Config) error {
	ctx, stop := untilStopped()
	defer stop()
	config.Progress = difftest.NewProgress(inv.Err)
	findings, err := config.Run(ctx, inv.Out)
	switch {
	case ctx.Err() != nil:
		return statusInterrupted
	case err == nil && findings > 0:
		return exitStatus(statusInputError)
	}
	return err
}
