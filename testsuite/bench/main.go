// Command bench measures whole translations against "g++ -fsyntax-only" on the same files, and the
// run time of the C against that of g++'s builds.
// The two take turns, so that a noisy machine slows both. Run it from the project's root, as "make bench" does.
package main

import (
	"flag"
	"fmt"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"time"
)

type bench struct {
	unplus  string
	rounds  int
	scratch string
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.unplus, "unplus", "bin/unplus", "the binary to measure")
	flag.IntVar(&b.rounds, "rounds", 5, "how often each file is translated or run")
	only := flag.String("only", "", "measure only the workloads whose names contain this text")
	flag.StringVar(&b.scratch, "keep", "", "write the generated workloads to this directory and leave them there")
	flag.Parse()
	if err := b.run(*only); err != nil {
		log.Fatal(err)
	}
}

func (b bench) run(only string) (err error) {
	if b.scratch == "" {
		if b.scratch, err = os.MkdirTemp("", "unplus-bench-"); err != nil {
			return err
		}
		defer os.RemoveAll(b.scratch)
	}
	all, err := workloads(b.scratch)
	if err != nil {
		return err
	}
	fmt.Printf("%-28s %10s %10s %7s\n", "workload (medians)", "unplus", "g++", "ratio")
	for _, w := range all {
		if strings.Contains(w.name, only) {
			if err := b.report(w); err != nil {
				return err
			}
		}
	}
	return b.runTimes(only)
}

// report prints one row: for several files, the median over the files of each column.
func (b bench) report(w workload) error {
	var ours, theirs, ratios []float64
	for _, file := range w.files {
		first := []string{b.unplus, "translate", "-w", file}
		if w.control {
			first = syntaxCheck(file)
		}
		times, err := b.interleave(first, syntaxCheck(file))
		if err != nil {
			return err
		}
		ours, theirs, ratios = append(ours, times[0]), append(theirs, times[1]), append(ratios, times[0]/times[1])
	}
	fmt.Printf("%-28s %7.1f ms %7.1f ms %6.2fx\n", w.name, median(ours), median(theirs), median(ratios))
	return nil
}

func syntaxCheck(file string) []string {
	return []string{"g++", "-std=c++20", "-fsyntax-only", "-w", file}
}

// interleave returns the median time of each command in milliseconds.
func (b bench) interleave(commands ...[]string) ([]float64, error) {
	samples := make([][]float64, len(commands))
	for range b.rounds {
		for i, args := range commands {
			cmd := exec.Command(args[0], args[1:]...)
			cmd.Stderr = os.Stderr
			start := time.Now()
			if err := cmd.Run(); err != nil {
				return nil, fmt.Errorf("%s: %w", strings.Join(args, " "), err)
			}
			samples[i] = append(samples[i], time.Since(start).Seconds()*1000)
		}
	}
	medians := make([]float64, len(commands))
	for i := range medians {
		medians[i] = median(samples[i])
	}
	return medians, nil
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}

type workload struct {
	name    string
	files   []string
	control bool // g++ stands on both sides, to show the noise
}

func workloads(scratch string) ([]workload, error) {
	classes, templates := filepath.Join(scratch, "many_classes.cpp"), filepath.Join(scratch, "many_templates.cpp")
	for file, text := range map[string]string{classes: manyClasses(2000), templates: manyTemplates(200)} {
		if err := os.WriteFile(file, []byte(text), 0o644); err != nil {
			return nil, err
		}
	}
	diamond := []string{"testsuite/snapshots/diamond.cpp"}
	library := libraryCases()
	return []workload{
		{name: "diamond", files: diamond},
		{name: "many classes (2000)", files: []string{classes}},
		{name: "many templates (200)", files: []string{templates}},
		{name: fmt.Sprintf("library (%d programs)", len(library)), files: library},
		{name: "control: g++ on both sides", files: diamond, control: true},
	}, nil
}
