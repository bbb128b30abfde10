// This file has one function for each table. Where tools are compared, the jobs come in the order unplus, g++, clang.

package main

import (
	"fmt"
	"math"
	"path/filepath"
	"strings"
)

// table prints its heading before its first row, in Markdown.
type table struct {
	name, title string
	columns     []string
	started     bool
}

func (b bench) newTable(name, title string) *table {
	t := &table{name: name, title: title, columns: []string{"Workload", "unplus", "g++", "Ratio to g++"}}
	if b.clang != "" {
		t.columns = append(t.columns, "clang", "Ratio to clang")
	}
	return t
}

func (b bench) wants(t *table, row string) bool { return b.only.MatchString(t.name + "/" + row) }

func (t *table) print(cells ...string) {
	if !t.started {
		t.started = true
		fmt.Printf("\n%s: %s\n\n", t.name, t.title)
		t.print(t.columns...)
		fmt.Println(strings.Repeat("|---", len(t.columns)) + "|")
	}
	fmt.Printf("| %-28s |", cells[0])
	for _, cell := range cells[1:] {
		fmt.Printf(" %9s |", cell)
	}
	fmt.Println()
}

// compare prints a row and returns its ratios. With several programs, each cell is the median over the programs.
func (t *table) compare(row, format string, of func(cost) float64, programs ...[]cost) (ratios []float64) {
	cells := []string{row}
	for i := range programs[0] {
		cells = append(cells, fmt.Sprintf(format, median(each(programs, func(c []cost) float64 { return of(c[i]) }))))
		if i > 0 {
			ratio := median(each(programs, func(c []cost) float64 { return of(c[0]) / of(c[i]) }))
			ratios, cells = append(ratios, ratio), append(cells, fmt.Sprintf("%.2f", ratio))
		}
	}
	t.print(cells...)
	return ratios
}

const milliseconds, mebibytes = "%.1f ms", "%.0f MiB"

// time is the measure of the tables that a user waits for.
func (b bench) time(c cost) float64 {
	if b.cpu {
		return c.cpu
	}
	return c.wall
}

// beside returns ours and a job for each C++ compiler.
func (b bench) beside(ours job, theirs func(compiler string) job) []job {
	jobs := []job{ours, theirs("g++")}
	if b.clang != "" {
		jobs = append(jobs, theirs(b.clang))
	}
	return jobs
}

// checks returns the whole translation of a file, and the compilers' syntax checks.
func (b bench) checks(file string) []job {
	return b.beside(command(b.unplus, "translate", "-w", file), func(compiler string) job {
		return command(compiler, "-std=c++20", "-fsyntax-only", "-w", file)
	})
}

// control puts g++'s job in the place of ours, to show the noise.
func control(jobs []job) []job { return append([]job{jobs[1]}, jobs[1:]...) }

func measureEach(rounds int, programs [][]job) (costs [][]cost, err error) {
	for _, jobs := range programs {
		c, err := interleave(rounds, jobs)
		if err != nil {
			return nil, err
		}
		costs = append(costs, c)
	}
	return costs, nil
}

func (b bench) translation() error {
	t := b.newTable("translate", "the whole translation, against -fsyntax-only")
	templates := b.checks(filepath.Join(b.scratch, templatesFile))
	for _, row := range []struct {
		name     string
		rounds   int
		programs [][]job
	}{
		{"diamond", b.rounds * 3, [][]job{b.checks("examples/diamond.cpp")}},
		{"library", b.rounds - b.rounds/2, each(libraryCases(), b.checks)},
		{"classes", b.rounds, [][]job{b.checks(filepath.Join(b.scratch, classesFile))}},
		{"templates", b.rounds, [][]job{templates}},
		{"control", b.rounds, [][]job{control(templates)}},
	} {
		if !b.wants(t, row.name) {
			continue
		}
		costs, err := measureEach(row.rounds, row.programs)
		if err != nil {
			return err
		}
		t.compare(row.name, milliseconds, b.time, costs...)
		if row.name == "classes" || row.name == "templates" {
			t.compare(row.name+", peak memory", mebibytes, memory, costs...)
		}
	}
	return nil
}

func (b bench) headers() error {
	t := b.newTable("headers", "the translation of hello world, against that with <cstdio>")
	t.columns = []string{"Header", "unplus", "with cstdio", "Ratio"}
	translate := func(file string) job { return command(b.unplus, "translate", filepath.Join(b.scratch, file)) }
	for _, row := range []struct{ name, file string }{{"iostream", iostreamFile}, {"bits/stdc++.h", everythingFile}} {
		if !b.wants(t, row.name) {
			continue
		}
		costs, err := interleave(b.rounds*40, []job{translate(row.file), translate(cstdioFile)})
		if err != nil {
			return err
		}
		t.compare(row.name, milliseconds, b.time, costs)
	}
	return nil
}

func (b bench) buildAndRun() error {
	t := b.newTable("run", "unplus run, against building without optimization and running")
	if !b.wants(t, "library") {
		return nil
	}
	program := filepath.Join(b.scratch, "program")
	costs, err := measureEach(b.rounds/2, each(libraryCases(), func(file string) []job {
		running := func(commands ...[]string) job {
			return job{commands: commands, input: strings.TrimSuffix(file, ".cpp") + ".in", prints: true}
		}
		return b.beside(running([]string{b.unplus, "run", "-w", file}), func(compiler string) job {
			return running([]string{compiler, "-std=c++20", "-w", file, "-o", program}, []string{program})
		})
	}))
	if err == nil {
		t.compare("library", milliseconds, b.time, costs...)
	}
	return err
}

// growth measures the small input before and after the large one, which is long enough to need no repeating.
func (b bench) growth() error {
	t := b.newTable("growth", "ten times the classes")
	if !b.wants(t, "classes") {
		return nil
	}
	t.columns = []string{"Tool", "Time", "Growth", "Peak memory", "Growth"}
	small, large := b.checks(filepath.Join(b.scratch, classesFile)), b.checks(filepath.Join(b.scratch, tenfoldFile))
	for i, tool := range []string{"unplus", "g++", "clang"}[:len(small)] {
		c, err := interleave(1, []job{small[i], small[i], large[i], small[i]})
		if err != nil {
			return err
		}
		growth := func(of func(cost) float64) string {
			return fmt.Sprintf("%.1f", of(c[2])/median(each([]cost{c[0], c[1], c[3]}, of)))
		}
		t.print(tool, fmt.Sprintf("%.1f s", b.time(c[2])/1000), growth(b.time), fmt.Sprintf(mebibytes, c[2].memory), growth(memory))
	}
	return nil
}

func (b bench) runTime() error {
	t := b.newTable("runtime", "processor time of the C at gcc -O2, against the C++ at -O2")
	files, err := filepath.Glob("testsuite/bench/programs/*.cpp")
	if err != nil {
		return err
	}
	var rows [][]float64
	var jobs []job
	for _, file := range files {
		name := strings.TrimSuffix(filepath.Base(file), ".cpp")
		if !b.wants(t, name) {
			continue
		}
		if jobs, err = b.optimized(file); err != nil {
			return err
		}
		costs, err := interleave(b.rounds*2, jobs)
		if err != nil {
			return err
		}
		rows = append(rows, t.compare(name, milliseconds, cpu, costs))
	}
	if len(rows) < 2 {
		return nil
	}
	t.printMeans(rows)
	costs, err := interleave(b.rounds*2, control(jobs))
	if err == nil {
		t.compare("control", milliseconds, cpu, costs)
	}
	return err
}

func (t *table) printMeans(rows [][]float64) {
	cells := []string{"geometric mean", ""}
	for i := range rows[0] {
		sum := 0.0
		for _, ratios := range rows {
			sum += math.Log(ratios[i])
		}
		cells = append(cells, "", fmt.Sprintf("%.2f", math.Exp(sum/float64(len(rows)))))
	}
	t.print(cells...)
}

// optimized builds a program in each way, and returns the jobs that run the results.
func (b bench) optimized(file string) ([]job, error) {
	c := filepath.Join(b.scratch, "program.c")
	builds := command(b.unplus, "translate", "-w", file, "-o", c)
	built := func(compiler ...string) job {
		program := filepath.Join(b.scratch, fmt.Sprint("program", len(builds.commands)))
		builds.commands = append(builds.commands, append(compiler, "-O2", "-w", "-o", program, "-lm"))
		return job{commands: [][]string{{program}}, dir: b.scratch, prints: true}
	}
	jobs := b.beside(built("gcc", "-std=c11", c), func(compiler string) job { return built(compiler, "-std=c++20", file) })
	_, _, err := builds.measure()
	return jobs, err
}
