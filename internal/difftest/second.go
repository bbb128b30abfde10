// This file asks a second reference compiler, so that a fault of the first is not taken for one of unplus.

package difftest

import (
	"context"
	"slices"
	"strings"

	"unplus/internal/process"
)

const secondName = "the second reference"

// buildReferences builds the program with each reference compiler. The verdict is Same if all accept it.
func (t trial) buildReferences(ctx context.Context) (Result, error) {
	compiler := t.CXX
	if t.Sanitize {
		// Under g++ these two checks fail on correct programs with virtual bases. The second reference goes
		// without sanitizers, whose libraries it may not have: one such build finds the program's own faults.
		compiler = slices.Concat(compiler, t.sanitizers(), []string{"-fno-sanitize=vptr,alignment"})
	}
	first, err := t.buildReference(ctx, compiler, t.theirs)
	second := first
	if err == nil && t.SecondCXX != nil {
		second, err = t.buildReference(ctx, t.SecondCXX, t.second)
	}
	switch {
	case err != nil:
		return Result{}, err
	case first.Succeeded() && second.Succeeded():
		return Result{}, nil
	case first.Succeeded():
		return Result{Verdict: Disputed, Detail: "only " + secondName + " refuses: " + t.failure(second)}, nil
	case second.Succeeded():
		return Result{Verdict: Disputed, Detail: "only g++ refuses: " + t.failure(first)}, nil
	}
	return Result{Verdict: Skipped, Detail: t.failure(first)}, nil
}

// judgeDispute gives the verdict on a program whose two reference builds behave differently.
// A dispute about one thing must not hide that unplus is wrong about another, on which the references agree.
func judgeDispute(first, second, ours process.Result) Result {
	if detail := againstBoth(first, second, ours); detail != "" {
		result := Result{Verdict: Differs, Detail: detail + "; the references agree on that, but not on everything"}
		if !stopped(ours) {
			result.Diff = unifiedDiff(first.Stdout, ours.Stdout)
		}
		return result
	}
	side := "neither"
	if difference(first, ours) == "" {
		side = "g++"
	} else if difference(second, ours) == "" {
		side = secondName
	}
	return Result{Verdict: Disputed, Detail: differenceFrom(secondName, first, second) + "; unplus agrees with " + side}
}

// againstBoth describes the first thing that both references do and unplus does not.
func againstBoth(first, second, ours process.Result) string {
	if stopped(second) {
		return ""
	}
	if first.Status == second.Status && (stopped(ours) || ours.Status != first.Status) {
		return difference(first, ours)
	}
	firstLines := strings.SplitAfter(first.Stdout, "\n")
	secondLines := strings.SplitAfter(second.Stdout, "\n")
	ourLines := strings.SplitAfter(ours.Stdout, "\n")
	// Past a disputed line, the lines are only known to correspond if there are equally many.
	aligned := len(firstLines) == len(secondLines) && len(firstLines) == len(ourLines)
	for i := range min(len(firstLines), len(secondLines), len(ourLines)) {
		agreed := firstLines[i] == secondLines[i]
		if !agreed && !aligned {
			break
		}
		if agreed && ourLines[i] != firstLines[i] {
			return lineDifference("unplus", i, firstLines[i], ourLines[i])
		}
	}
	return ""
}
