// Package fuzz generates C++ programs, compares unplus with a reference compiler on
// each, and shrinks those on which they disagree. docs/differential-testing.md describes it for users.
package fuzz

import (
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"unplus/internal/difftest"
)

// Config describes one run.
type Config struct {
	Area        *Area
	Compare     difftest.Config
	First       uint64 // the first seed
	Count       int
	Dir         string // where findings are saved
	Shrink      bool
	MaxFindings int // the run ends at this many; 0 for no limit
	// Flags repeats, for the commands that a finding names, the flags that chose the compilers.
	Flags    string
	Progress *difftest.Progress
}

type finding struct {
	seed   uint64
	text   string
	result difftest.Result
}

// Run compares the programs of a range of seeds, reports and saves the findings in order, and returns their number.
// A program on which the references disagree is reported and saved too, but is no finding.
func (c Config) Run(ctx context.Context, report io.Writer) (findings int, err error) {
	done, disputed := 0, 0
	examine := func(ctx context.Context, i int) (finding, error) { return c.examine(ctx, c.First+uint64(i)) }
	err = difftest.InOrder(ctx, c.Compare.Jobs, c.Count, examine, func(f finding) error {
		done++
		if f.result.Verdict == difftest.Disputed {
			disputed++
		} else if f.result.Verdict != difftest.Same {
			findings++
		}
		if f.result.Verdict != difftest.Same {
			c.Progress.Clear()
			if err := c.save(f, report); err != nil {
				return err
			}
			if findings > 0 && findings == c.MaxFindings {
				return difftest.ErrEnough
			}
		}
		c.Progress.Show(done, c.Count, findings)
		return nil
	})
	c.Progress.Clear()
	if done > 0 {
		fmt.Fprintf(report, "seeds %d to %d: %d same, %d not", c.First, c.First+uint64(done)-1, done-findings-disputed, findings)
		if disputed > 0 {
			fmt.Fprintf(report, ", %d on which the references disagree", disputed)
		}
		fmt.Fprintln(report)
	}
	return findings, err
}

func (c Config) examine(ctx context.Context, seed uint64) (f finding, err error) {
	scratch, err := os.MkdirTemp("", "unplus-fuzz-")
	if err != nil {
		return f, err
	}
	defer os.RemoveAll(scratch)
	compare := func(text string) (difftest.Result, error) {
		file := filepath.Join(scratch, c.fileName(seed))
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			return difftest.Result{}, err
		}
		result, err := c.Compare.Compare(ctx, file)
		result.Detail = strings.ReplaceAll(result.Detail, scratch+string(filepath.Separator), "")
		return result, err
	}
	f = finding{seed: seed, text: c.Area.Program(seed)}
	if f.result, err = compare(f.text); err != nil || f.result.Verdict == difftest.Same || f.result.Verdict == difftest.Disputed || !c.Shrink {
		return f, err
	}
	f.text, err = c.Area.shrink(seed, func(text string) (bool, error) {
		result, err := compare(text)
		if result.Verdict != f.result.Verdict {
			return false, err
		}
		f.result = result
		return true, err
	})
	return f, err
}

// fileName keeps the findings of different areas apart, so that they can share a directory.
func (c Config) fileName(seed uint64) string {
	if c.Area == Objects {
		return fmt.Sprintf("seed-%d.cpp", seed)
	}
	return fmt.Sprintf("%s-%d.cpp", c.Area.Name, seed)
}

// save writes a finding with the commands that repeat it. They follow the program, so that line numbers in messages hold.
func (c Config) save(f finding, report io.Writer) error {
	f.result.Program = filepath.Join(c.Dir, c.fileName(f.seed))
	area := ""
	if c.Area != Objects {
		area = " --area " + c.Area.Name
	}
	commands := fmt.Sprintf("\n// Verdict: %s\n// To repeat:     unplus diff %s%s\n// To regenerate: unplus fuzz%s --seed %d --count 1%[3]s\n",
		f.result.Verdict, c.fileName(f.seed), c.Flags, area, f.seed)
	if err := os.MkdirAll(c.Dir, 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(f.result.Program, []byte(f.text+commands), 0o666); err != nil {
		return err
	}
	f.result.Print(report)
	return nil
}
