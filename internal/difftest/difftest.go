// Package difftest builds programs with a C++ compiler and through unplus, runs both and compares what they do.
package difftest

import (
	"context"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

// Config names the tools. Each command is completed with a source file and "-o OUTPUT".
type Config struct {
	CXX       []string // the reference compiler
	SecondCXX []string // a second reference compiler, or nil
	Translate []string // unplus; a process of its own, so that the time limit holds for it too
	CC        []string
	Timeout   time.Duration // for one run of a program
	Jobs      int
	Sanitize  bool // build both with AddressSanitizer and UndefinedBehaviorSanitizer
	// Deterministic says that the programs are known to do the same in every run, so none is tested for it.
	Deterministic bool
	// Layouts, if set, returns unplus's layouts of a program's classes, to be compared with the reference compiler's.
	Layouts func(program string) ([]Layout, error)
}

// Verdict is the outcome for one program.
type Verdict uint8

// The verdicts.
const (
	Same Verdict = iota
	Differs
	Refused
	BadC
	Skipped
	Unstable
	Disputed // the two reference compilers disagree
	numVerdicts
)

func (v Verdict) String() string {
	return [...]string{"same", "differs", "refused by unplus", "C did not compile", "skipped because g++ refuses", "unstable", "references disagree"}[v]
}

// Result is the outcome of comparing one program.
type Result struct {
	Program string
	Verdict Verdict
	Detail  string   // one line on the first difference or error
	Diff    string   // the beginning of a unified diff of the outputs
	Layouts []string // a line for each size or offset that differs
	Elapsed time.Duration
}

// Counts is how often each verdict was given.
type Counts [numVerdicts]int

// Failures is the number of programs that unplus got wrong. Skipped, unstable and disputed ones say nothing about it.
func (c Counts) Failures() int { return c[Differs] + c[Refused] + c[BadC] }

func (c Counts) String() string {
	parts := make([]string, len(c))
	for v, count := range c {
		parts[v] = fmt.Sprintf("%d %s", count, Verdict(v))
	}
	if c[Disputed] == 0 {
		parts = parts[:Disputed] // with one reference there never is any
	}
	return strings.Join(parts, ", ")
}

// Programs returns the named files and the C++ source files below the named directories.
func Programs(paths []string) ([]string, error) {
	var programs []string
	for _, path := range paths {
		info, err := os.Stat(path)
		if err != nil {
			return nil, err
		}
		if !info.IsDir() {
			programs = append(programs, path)
			continue
		}
		// The final separator makes the walk follow a link to a directory.
		err = filepath.WalkDir(path+string(filepath.Separator), func(file string, entry fs.DirEntry, err error) error {
			if err == nil && !entry.IsDir() && slices.Contains([]string{".cpp", ".cc", ".cxx", ".c++", ".C"}, filepath.Ext(file)) {
				programs = append(programs, file)
			}
			return err
		})
		if err != nil {
			return nil, err
		}
	}
	return programs, nil
}

// Run compares the programs in parallel, and hands over the results in the programs' order.
func (c Config) Run(ctx context.Context, programs []string, deliver func(Result) error) error {
	compare := func(ctx context.Context, i int) (Result, error) { return c.Compare(ctx, programs[i]) }
	return InOrder(ctx, c.Jobs, len(programs), compare, deliver)
}
