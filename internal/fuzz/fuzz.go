// Package fuzz generates C++ programs about class hierarchies, compares unplus with a reference compiler on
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
func (c Config) Run(ctx context.Context, report io.Writer) (findings int, err error) {
	done := 0
	examine := func(ctx context.Context, i int) (finding, error) { return c.examine(ctx, c.First+uint64(i)) }
	err = difftest.InOrder(ctx, c.Compare.Jobs, c.Count, examine, func(f finding) error {
		if done++; f.result.Verdict != difftest.Same {
			findings++
			c.Progress.Clear()
			if err := c.save(f, report); err != nil {
				return err
			}
			if findings == c.MaxFindings {
				return difftest.ErrEnough
			}
		}
		c.Progress.Show(done, c.Count, findings)
		return nil
	})
	c.Progress.Clear()
	if done > 0 {
		fmt.Fprintf(report, "seeds %d to %d: %d same, %d not\n", c.First, c.First+uint64(done)-1, done-findings, findings)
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
		file := filepath.Join(scratch, fileName(seed))
		if err := os.WriteFile(file, []byte(text), 0o600); err != nil {
			return difftest.Result{}, err
		}
		result, err := c.Compare.Compare(ctx, file)
		result.Detail = strings.ReplaceAll(result.Detail, scratch+string(filepath.Separator), "")
		return result, err
	}
	f = finding{seed: seed, text: Program(seed)}
	if f.result, err = compare(f.text); err != nil || f.result.Verdict == difftest.Same || !c.Shrink {
		return f, err
	}
	f.text, err = shrink(seed, func(text string) (bool, error) {
		result, err := compare(text)
		if result.Verdict != f.result.Verdict {
			return false, err
		}
		f.result = result
		return true, err
	})
	return f, err
}

func fileName(seed uint64) string { return fmt.Sprintf("seed-%d.cpp", seed) }

// save writes a finding with the commands that repeat it. They follow the program, so that line numbers in messages hold.
func (c Config) save(f finding, report io.Writer) error {
	f.result.Program = filepath.Join(c.Dir, fileName(f.seed))
	commands := fmt.Sprintf("\n// Verdict: %s\n// To repeat:     unplus diff %s%s\n// To regenerate: unplus fuzz --seed %d --count 1%[3]s\n",
		f.result.Verdict, fileName(f.seed), c.Flags, f.seed)
	if err := os.MkdirAll(c.Dir, 0o777); err != nil {
		return err
	}
	if err := os.WriteFile(f.result.Program, []byte(f.text+commands), 0o666); err != nil {
		return err
	}
	f.result.Print(report)
	return nil
}
