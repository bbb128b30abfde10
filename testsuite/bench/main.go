// Command bench measures unplus beside g++ and clang, and prints the tables of docs/performance.md.
// Run it from the project's root, as "make bench" does.
package main

import (
	"flag"
	"log"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
)

type bench struct {
	unplus  string
	clang   string // empty if there is none
	rounds  int
	cpu     bool
	only    *regexp.Regexp
	scratch string
}

func main() {
	log.SetFlags(0)
	var b bench
	flag.StringVar(&b.unplus, "unplus", "bin/unplus", "the binary to measure")
	flag.StringVar(&b.clang, "clang", newestClang(), "the second C++ compiler; empty for none")
	flag.IntVar(&b.rounds, "rounds", 5, "how often each command is run; the slowest rows take fewer")
	flag.BoolVar(&b.cpu, "cpu", false, "compare processor time in all tables, for a busy machine")
	only := flag.String("only", "", "measure only the rows whose `TABLE/ROW` matches this regular expression")
	flag.StringVar(&b.scratch, "keep", "", "write the generated workloads to this directory and leave them there")
	flag.Parse()
	if err := b.run(*only); err != nil {
		log.Fatal(err)
	}
}

// newestClang returns "clang++" or, failing that, the last on PATH of the likes of "clang++-22".
func newestClang() string {
	if _, err := exec.LookPath("clang++"); err == nil {
		return "clang++"
	}
	newest := ""
	for _, dir := range filepath.SplitList(os.Getenv("PATH")) {
		found, _ := filepath.Glob(filepath.Join(dir, "clang++-[0-9][0-9]"))
		for _, path := range found {
			newest = max(newest, filepath.Base(path))
		}
	}
	return newest
}

func (b bench) run(only string) (err error) {
	if b.only, err = regexp.Compile(only); err != nil {
		return err
	}
	if b.scratch == "" {
		if b.scratch, err = os.MkdirTemp("", "unplus-bench-"); err != nil {
			return err
		}
		defer os.RemoveAll(b.scratch)
	}
	if b.scratch, err = filepath.Abs(b.scratch); err != nil {
		return err
	}
	if err := writeWorkloads(b.scratch); err != nil {
		return err
	}
	for _, table := range []func() error{b.translation, b.headers, b.buildAndRun, b.growth, b.runTime} {
		if err := table(); err != nil {
			return err
		}
	}
	return nil
}
