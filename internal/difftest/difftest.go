// Package difftest builds programs with a C++ compiler and through unplus, runs both and compares what they do.
package difftest

import (
	"context"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"golang.org/x/sync/errgroup"
)

// Config names the tools. Each command is completed with a source file and "-o OUTPUT".
type Config struct {
	CXX       []string // the reference compiler
	Translate []string // unplus; a process of its own, so that the time limit holds for it too
	CC        []string
	Timeout   time.Duration // for one run of a program
	Jobs      int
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
	numVerdicts
)

func (v Verdict) String() string {
	return [...]string{"same", "differs", "refused by unplus", "C did not compile", "skipped because g++ refuses"}[v]
}

// Counts is how often each verdict was given.
type Counts [numVerdicts]int

// Passed reports whether every program that was not skipped is the same.
func (c Counts) Passed() bool { return c[Differs]+c[Refused]+c[BadC] == 0 }

func (c Counts) String() string {
	parts := make([]string, len(c))
	for v, count := range c {
		parts[v] = fmt.Sprintf("%d %s", count, Verdict(v))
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

// Run compares the programs in parallel, and reports each verdict in their order and then the counts.
func (c Config) Run(ctx context.Context, programs []string, report io.Writer) (Counts, error) {
	var counts Counts
	outcomes := make([]chan outcome, len(programs))
	for i := range outcomes {
		outcomes[i] = make(chan outcome, 1)
	}
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(c.Jobs + 1)
	group.Go(func() error {
		for i, program := range programs {
			select {
			case o := <-outcomes[i]:
				counts[o.verdict]++
				o.print(report, program)
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		_, err := fmt.Fprintln(report, counts)
		return err
	})
	for i, program := range programs {
		if ctx.Err() != nil {
			break
		}
		group.Go(func() error {
			o, err := c.compare(ctx, program)
			if err == nil {
				outcomes[i] <- o
			}
			return err
		})
	}
	err := group.Wait()
	return counts, err
}

type outcome struct {
	verdict Verdict
	detail  string
}

func (o outcome) print(w io.Writer, program string) {
	fmt.Fprintf(w, "%s: %s\n", program, o.verdict)
	if o.detail != "" {
		fmt.Fprintf(w, "    %s\n", o.detail)
	}
}
