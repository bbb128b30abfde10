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

	"unplus/internal/process"
)

const buildTimeout = 5 * time.Minute

// executable is the name of both builds, each in a directory of its own, so that argv[0] is the same.
const executable = "program"

func (c Config) compare(ctx context.Context, program string) (outcome, error) {
	scratch, err := os.MkdirTemp("", "unplus-diff-")
	if err != nil {
		return outcome{}, err
	}
	defer os.RemoveAll(scratch)
	theirs, ours := filepath.Join(scratch, "c++"), filepath.Join(scratch, "c")
	if err := errors.Join(os.Mkdir(theirs, 0o700), os.Mkdir(ours, 0o700)); err != nil {
		return outcome{}, err
	}
	if strings.HasPrefix(program, "-") || strings.HasPrefix(program, "@") {
		program = "./" + program // or a compiler would take it for an option
	}
	translation := filepath.Join(scratch, "program.c")
	steps := []struct {
		command []string
		failure Verdict
	}{
		{slices.Concat(c.CXX, []string{"-x", "c++", program, "-o", filepath.Join(theirs, executable)}), Skipped},
		{slices.Concat(c.Translate, []string{program, "-o", translation}), Refused},
		{slices.Concat(c.CC, []string{translation, "-o", filepath.Join(ours, executable), "-lm"}), BadC},
	}
	for _, step := range steps {
		result, err := process.Command{Args: step.command, Env: []string{"TMPDIR=" + scratch}, Timeout: buildTimeout}.Run(ctx)
		if err != nil || !result.Succeeded() {
			return outcome{step.failure, firstError(result)}, err
		}
	}
	want, err := c.execute(ctx, theirs, program)
	if err != nil {
		return outcome{}, err
	}
	got, err := c.execute(ctx, ours, program)
	if detail := difference(want, got); detail != "" {
		return outcome{Differs, detail}, err
	}
	return outcome{verdict: Same}, err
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
func difference(want, got process.Result) string {
	switch {
	case want.TimedOut || got.TimedOut:
		return which(want.TimedOut, got.TimedOut) + " exceeded the time limit"
	case want.Flooded || got.Flooded:
		return fmt.Sprintf("%s wrote more than %d MiB", which(want.Flooded, got.Flooded), process.MaxOutput>>20)
	case want.Status != got.Status:
		return fmt.Sprintf("exit status: g++ %d, unplus %d", want.Status, got.Status)
	case want.Stdout == got.Stdout:
		return ""
	}
	wantLines, gotLines := strings.SplitAfter(want.Stdout, "\n"), strings.SplitAfter(got.Stdout, "\n")
	i := 0
	for wantLines[i] == gotLines[i] { // the last line, which has no newline, differs at the latest
		i++
	}
	return fmt.Sprintf("output line %d: g++ %q, unplus %q", i+1, shorten(wantLines[i], 100), shorten(gotLines[i], 100))
}

func which(theirs, ours bool) string {
	switch {
	case theirs && ours:
		return "both builds"
	case theirs:
		return "g++'s build"
	}
	return "unplus's build"
}

func shorten(text string, most int) string {
	if len(text) > most {
		return strings.ToValidUTF8(text[:most], "") + "..."
	}
	return text
}
