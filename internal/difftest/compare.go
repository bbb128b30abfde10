// This file builds and runs one program both ways.

package difftest

import (
	"context"
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"
	"unicode"

	"github.com/rogpeppe/go-internal/diff"

	"unplus/internal/process"
)

const buildTimeout = 5 * time.Minute

// executable is the name of both builds, each in a directory of its own, so that argv[0] is the same.
const executable = "program"

// maxDiffLines is how much of a unified diff is kept.
const maxDiffLines = 40

// Compare builds and runs one program both ways. The error is for a tool that cannot be started, or a cancelled context.
func (c Config) Compare(ctx context.Context, program string) (Result, error) {
	start := time.Now()
	scratch, err := os.MkdirTemp("", "unplus-diff-")
	if err != nil {
		return Result{}, err
	}
	defer os.RemoveAll(scratch)
	t := trial{Config: c, source: program, scratch: scratch, theirs: filepath.Join(scratch, "c++"), ours: filepath.Join(scratch, "c")}
	if strings.HasPrefix(program, "-") || strings.HasPrefix(program, "@") {
		t.source = "./" + program // or a compiler would take it for an option
	}
	t.second = filepath.Join(scratch, "second")
	if t.units, err = splitUnits(t.source, filepath.Join(scratch, "files")); err != nil {
		return Result{}, err
	}
	result, err := t.compare(ctx)
	result.Program, result.Elapsed = program, time.Since(start)
	return result, err
}

// trial is the comparison of one program.
type trial struct {
	Config
	source                        string
	units                         []string // the files to compile: the source, or those that it holds
	scratch, theirs, second, ours string   // directories
}

func (t trial) compare(ctx context.Context) (Result, error) {
	if result, err := t.build(ctx); err != nil || result.Verdict != Same {
		return result, err
	}
	result, err := t.compareRuns(ctx)
	if err != nil || t.Layouts == nil || t.units[0] != t.source {
		return result, err
	}
	if result.Layouts, err = t.compareLayouts(ctx); len(result.Layouts) > 0 {
		result.Verdict = Differs
	}
	return result, err
}

func (t trial) tool(ctx context.Context, args ...[]string) (process.Result, error) {
	return process.Command{Args: slices.Concat(args...), Env: []string{"TMPDIR=" + t.scratch}, Timeout: buildTimeout}.Run(ctx)
}

func (t trial) build(ctx context.Context) (Result, error) {
	if err := errors.Join(os.Mkdir(t.theirs, 0o700), os.Mkdir(t.second, 0o700), os.Mkdir(t.ours, 0o700)); err != nil {
		return Result{}, err
	}
	if result, err := t.buildReferences(ctx); err != nil || result.Verdict != Same {
		return result, err
	}
	translation := filepath.Join(t.scratch, "program.c")
	steps := []struct {
		command []string
		failure Verdict
	}{
		{slices.Concat(t.Translate, t.units, []string{"-o", translation}), Refused},
		{slices.Concat(t.CC, t.sanitizers(), []string{translation, "-o", filepath.Join(t.ours, executable), "-lm"}), BadC},
	}
	for _, step := range steps {
		if result, err := t.tool(ctx, step.command); err != nil || !result.Succeeded() {
			return Result{Verdict: step.failure, Detail: t.failure(result)}, err
		}
	}
	return Result{}, nil
}

func (t trial) sanitizers() []string {
	if !t.Sanitize {
		return nil
	}
	return []string{"-g", "-fsanitize=address,undefined", "-fno-sanitize-recover=all"}
}

// buildReference builds the program in dir with a C++ compiler.
func (t trial) buildReference(ctx context.Context, compiler []string, dir string) (process.Result, error) {
	return t.tool(ctx, compiler, []string{"-x", "c++"}, t.units, []string{"-o", filepath.Join(dir, executable)})
}

// failure says why a build failed, without the name of the scratch directory.
func (t trial) failure(build process.Result) string {
	return strings.ReplaceAll(firstError(build), t.scratch+string(filepath.Separator), "")
}

func (t trial) compareRuns(ctx context.Context) (Result, error) {
	want, err := t.execute(ctx, t.theirs, t.source)
	if err != nil {
		return Result{}, err
	}
	ended := time.Now()
	got, err := t.execute(ctx, t.ours, t.source)
	if err != nil {
		return Result{}, err
	}
	other := want
	if t.SecondCXX != nil && !stopped(want) {
		if other, err = t.execute(ctx, t.second, t.source); err != nil {
			return Result{}, err
		}
	}
	detail := difference(want, got)
	disputed := !stopped(want) && difference(want, other) != ""
	if detail == "" && !disputed {
		return Result{}, nil
	}
	if !t.Deterministic && !stopped(want) {
		if stable, err := t.isStable(ctx, want, ended); err != nil || !stable {
			return Result{Verdict: Unstable, Detail: "g++'s build does not do the same in every run"}, err
		}
	}
	if disputed {
		return judgeDispute(want, other, got), nil
	}
	if finding := sanitizerFinding(got); t.Sanitize && finding != "" {
		detail += "; " + finding
	}
	if finding := sanitizerFinding(want); t.Sanitize && finding != "" {
		detail += "; in g++'s build: " + finding
	}
	result := Result{Verdict: Differs, Detail: detail}
	if !stopped(want) && !stopped(got) {
		result.Diff = unifiedDiff(want.Stdout, got.Stdout)
	}
	return result, nil
}

func stopped(run process.Result) bool { return run.TimedOut || run.Flooded }

// isStable runs the reference build again, each time in an empty directory. The last run is in another second
// than the first, since programs seed their random numbers with the time.
func (t trial) isStable(ctx context.Context, first process.Result, ended time.Time) (bool, error) {
	const reruns = 3
	dir := t.theirs
	for i := range reruns {
		fresh := fmt.Sprint(t.theirs, i)
		if err := errors.Join(os.Mkdir(fresh, 0o700), os.Rename(filepath.Join(dir, executable), filepath.Join(fresh, executable))); err != nil {
			return false, err
		}
		if dir = fresh; i == reruns-1 {
			time.Sleep(time.Until(ended.Add(time.Second)))
		}
		if again, err := t.execute(ctx, dir, t.source); err != nil || !again.TimedOut && difference(first, again) != "" {
			return false, err
		}
	}
	return true, nil
}

func sanitizerFinding(run process.Result) string {
	for line := range strings.Lines(run.Stderr) {
		for _, mark := range []string{"runtime error: ", "SUMMARY: "} {
			if _, finding, ok := strings.Cut(line, mark); ok {
				return shorten(strings.TrimSpace(finding), 200)
			}
		}
	}
	return ""
}

func unifiedDiff(want, got string) string {
	var kept []string
	for line := range strings.Lines(string(diff.Diff("g++", []byte(want), "unplus", []byte(got)))) {
		if len(kept) > maxDiffLines {
			kept = append(kept, "...")
			break
		}
		kept = append(kept, printable(shorten(strings.TrimSuffix(line, "\n"), 200)))
	}
	if len(kept) == 0 {
		return ""
	}
	return strings.Join(kept[1:], "\n") + "\n" // the first line only repeats the two names
}

// printable keeps a program's output from steering the terminal on which it is shown.
func printable(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsControl(r) && r != '\t' {
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// execute runs the build in dir, with NAME.in as its input if there is one beside the source.
func (c Config) execute(ctx context.Context, dir, program string) (process.Result, error) {
	command := process.Command{Args: []string{"./" + executable}, Dir: dir, Timeout: c.Timeout}
	input, err := os.Open(strings.TrimSuffix(program, filepath.Ext(program)) + ".in")
	if err == nil {
		defer input.Close()
		command.Stdin = input
	} else if !errors.Is(err, fs.ErrNotExist) {
		return process.Result{}, err
	}
	return command.Run(ctx)
}

// firstError picks the line that says most about a failed build.
func firstError(result process.Result) string {
	if result.TimedOut {
		return "the build exceeded its time limit"
	}
	lines := strings.Split(result.Stderr, "\n")
	i := slices.IndexFunc(lines, func(line string) bool {
		return strings.Contains(line, "error") || strings.Contains(line, "undefined reference")
	})
	return shorten(lines[max(i, 0)], 300)
}

// difference describes the first way in which two runs differ. A run that had to be stopped is never the same as another.
func difference(want, got process.Result) string { return differenceFrom("unplus", want, got) }

// differenceFrom is difference for a second run that comes from the named compiler.
func differenceFrom(name string, want, got process.Result) string {
	switch {
	case want.TimedOut || got.TimedOut:
		return which(name, want.TimedOut, got.TimedOut) + " exceeded the time limit"
	case want.Flooded || got.Flooded:
		return fmt.Sprintf("%s wrote more than %d MiB", which(name, want.Flooded, got.Flooded), process.MaxOutput>>20)
	case want.Status != got.Status:
		return fmt.Sprintf("exit status: g++ %d, %s %d", want.Status, name, got.Status)
	case want.Stdout == got.Stdout:
		return ""
	}
	wantLines, gotLines := strings.SplitAfter(want.Stdout, "\n"), strings.SplitAfter(got.Stdout, "\n")
	i := 0
	for wantLines[i] == gotLines[i] { // the last line, which has no newline, differs at the latest
		i++
	}
	return lineDifference(name, i, wantLines[i], gotLines[i])
}

func lineDifference(name string, index int, want, got string) string {
	return fmt.Sprintf("output line %d: g++ %q, %s %q", index+1, shorten(want, 100), name, shorten(got, 100))
}

func which(name string, theirs, ours bool) string {
	switch {
	case theirs && ours:
		return "both builds"
	case theirs:
		return "g++'s build"
	}
	return name + "'s build"
}

func shorten(text string, most int) string {
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "..."
	}
	return text
}
