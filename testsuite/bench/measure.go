// This file runs commands in turns, so that a noisy machine slows all of them, and takes their medians.

package main

import (
	"bytes"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"strings"
	"time"
)

// job is one or more commands that are measured together.
type job struct {
	commands [][]string
	dir      string
	input    string // a file for standard input, if it exists
	prints   bool   // its output is kept, and must be that of the other jobs that print
}

func command(args ...string) job { return job{commands: [][]string{args}} }

// cost is what a job takes: milliseconds, and the MiB resident in its largest process.
type cost struct{ wall, cpu, memory float64 }

func (j job) measure() (c cost, output []byte, err error) {
	input, _ := os.ReadFile(j.input)
	var printed bytes.Buffer
	for _, args := range j.commands {
		cmd := exec.Command(args[0], args[1:]...)
		cmd.Dir, cmd.Stderr = j.dir, os.Stderr
		if j.prints {
			cmd.Stdin, cmd.Stdout = bytes.NewReader(input), &printed
		}
		start := time.Now()
		if err := cmd.Run(); err != nil {
			return c, nil, fmt.Errorf("%s: %w", strings.Join(args, " "), err)
		}
		c.wall += time.Since(start).Seconds() * 1000
		c.cpu += (cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()).Seconds() * 1000
		c.memory = max(c.memory, peakMemory(cmd.ProcessState))
	}
	return c, printed.Bytes(), nil
}

// interleave returns the median cost of each job.
func interleave(rounds int, jobs []job) ([]cost, error) {
	samples := make([][]cost, len(jobs))
	for range max(rounds, 1) {
		var first []byte
		for i, j := range jobs {
			c, output, err := j.measure()
			if err != nil {
				return nil, err
			}
			if i == 0 {
				first = output
			} else if !bytes.Equal(first, output) {
				return nil, fmt.Errorf("%v and %v print different text", jobs[0].commands, j.commands)
			}
			samples[i] = append(samples[i], c)
		}
	}
	return each(samples, func(s []cost) cost {
		return cost{median(each(s, wall)), median(each(s, cpu)), median(each(s, memory))}
	}), nil
}

func wall(c cost) float64   { return c.wall }
func cpu(c cost) float64    { return c.cpu }
func memory(c cost) float64 { return c.memory }

func each[T, U any](list []T, f func(T) U) []U {
	result := make([]U, len(list))
	for i, x := range list {
		result[i] = f(x)
	}
	return result
}

func median(values []float64) float64 {
	sorted := slices.Sorted(slices.Values(values))
	return (sorted[len(sorted)/2] + sorted[(len(sorted)-1)/2]) / 2
}
