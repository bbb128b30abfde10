// This file measures the run time of translated programs against g++'s builds of the same sources.

package main

import (
	"bytes"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// runTimes prints a row for each program whose name contains only, and the geometric mean of the ratios.
func (b bench) runTimes(only string) error {
	files, err := filepath.Glob("testsuite/bench/programs/*.cpp")
	if err != nil {
		return err
	}
	var logs []float64
	for _, file := range files {
		name := "run: " + strings.TrimSuffix(filepath.Base(file), ".cpp")
		if !strings.Contains(name, only) {
			continue
		}
		times, err := b.runTime(file)
		if err != nil {
			return fmt.Errorf("%s: %w", file, err)
		}
		if len(logs) == 0 {
			fmt.Printf("\n%-28s %10s %10s %7s\n", "processor time (medians)", "gcc -O2", "g++ -O2", "ratio")
		}
		fmt.Printf("%-28s %7.1f ms %7.1f ms %6.2fx\n", name, times[0], times[1], times[0]/times[1])
		logs = append(logs, math.Log(times[0]/times[1]))
	}
	if len(logs) > 1 {
		sum := 0.0
		for _, l := range logs {
			sum += l
		}
		fmt.Printf("%-50s %6.2fx\n", "run: geometric mean", math.Exp(sum/float64(len(logs))))
	}
	return nil
}

// runTime builds a program both ways and returns the median milliseconds of each. The two must print the same.
func (b bench) runTime(file string) (medians [2]float64, err error) {
	dir, err := filepath.Abs(b.scratch)
	if err != nil {
		return medians, err
	}
	c, ours, theirs := filepath.Join(dir, "program.c"), filepath.Join(dir, "from_c"), filepath.Join(dir, "from_cpp")
	for _, args := range [][]string{
		{b.unplus, "translate", "-w", file, "-o", c},
		{"gcc", "-std=c11", "-O2", "-w", c, "-o", ours, "-lm"},
		{"g++", "-std=c++20", "-O2", "-w", file, "-o", theirs},
	} {
		if out, err := exec.Command(args[0], args[1:]...).CombinedOutput(); err != nil {
			return medians, fmt.Errorf("%s: %w\n%s", args[0], err, out)
		}
	}
	var samples [2][]float64
	for range b.rounds {
		var outputs [2]bytes.Buffer
		for i, program := range []string{ours, theirs} {
			cmd := exec.Command(program)
			cmd.Dir, cmd.Stdout, cmd.Stderr = dir, &outputs[i], os.Stderr
			if err := cmd.Run(); err != nil {
				return medians, fmt.Errorf("%s: %w", program, err)
			}
			samples[i] = append(samples[i], (cmd.ProcessState.UserTime()+cmd.ProcessState.SystemTime()).Seconds()*1000)
		}
		if !bytes.Equal(outputs[0].Bytes(), outputs[1].Bytes()) {
			return medians, fmt.Errorf("%s and %s print different text", ours, theirs)
		}
	}
	return [2]float64{median(samples[0]), median(samples[1])}, nil
}
