package difftest

import (
	"context"
	"encoding/xml"
	"errors"
	"strings"
	"sync/atomic"
	"testing"
	"time"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"

	"unplus/internal/process"
)

func TestResultsArriveInOrderAndJobsAreBounded(t *testing.T) {
	var running, most atomic.Int32
	var got []int
	err := InOrder(t.Context(), 3, 20, func(_ context.Context, i int) (int, error) {
		if n := running.Add(1); n > 3 {
			most.Store(n)
		}
		defer running.Add(-1)
		time.Sleep(time.Duration(5-i%5) * time.Millisecond)
		return i, nil
	}, func(i int) error {
		if got = append(got, i); i == 9 {
			return ErrEnough
		}
		return nil
	})
	require.NoError(t, err)
	assert.Equal(t, []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9}, got)
	assert.Zero(t, most.Load())
	assert.Zero(t, running.Load())
}

func TestAnErrorEndsTheWork(t *testing.T) {
	broken := errors.New("broken")
	err := InOrder(t.Context(), 2, 1<<30, func(_ context.Context, i int) (int, error) {
		if i == 5 {
			return 0, broken
		}
		return i, nil
	}, func(int) error { return nil })
	assert.ErrorIs(t, err, broken)
}

func TestADiffIsCappedAndHasNoControlCharacters(t *testing.T) {
	text := unifiedDiff("same\n"+strings.Repeat("a\n", 1000), "same\n\x1b[2J"+strings.Repeat("b", 1000)+"\n")
	assert.True(t, strings.HasPrefix(text, "--- g++\n+++ unplus\n@@ -1,1001 +1,2 @@\n same\n-a\n"), text)
	assert.Equal(t, maxDiffLines+1, strings.Count(text, "\n"))
	assert.NotContains(t, unifiedDiff("a\n", "\x1b[2J\n"), "\x1b")
}

func TestJUnitStaysWellFormed(t *testing.T) {
	var text strings.Builder
	require.NoError(t, WriteJUnit(&text, []Result{{Program: `a"<.cpp`, Verdict: Differs, Detail: "]]>&\x00\xff"}, {Verdict: Unstable}, {}}))
	var suite struct {
		Failures int `xml:"failures,attr"`
		Skipped  int `xml:"skipped,attr"`
		Cases    []struct {
			Name string `xml:"name,attr"`
		} `xml:"testcase"`
	}
	require.NoError(t, xml.Unmarshal([]byte(text.String()), &suite))
	assert.Equal(t, []int{1, 1, 3}, []int{suite.Failures, suite.Skipped, len(suite.Cases)})
	assert.Equal(t, `a"<.cpp`, suite.Cases[0].Name)
}

func TestAClassIsMatchedByItsFullNameFirst(t *testing.T) {
	sized := func(name string, size int64) Layout { return Layout{name, map[string]int64{sizeFact: size}} }
	reference := []Layout{sized("n::Box<int>", 4), sized("n::Box<long int>", 8), sized("f::Local", 1), sized("g::Local", 2)}
	ours := []Layout{sized("n::Box<int>", 8), sized("n::Box<long>", 8), sized("g()::Local", 2), sized("Unknown", 3)}
	assert.Equal(t, []string{"n::Box<int>: size: g++ 4, unplus 8"}, layoutDifferences(ours, reference))
}

func TestADisputeHidesNothingOnWhichTheReferencesAgree(t *testing.T) {
	run := func(lines string) process.Result { return process.Result{Stdout: strings.ReplaceAll(lines, " ", "\n")} }
	first := run("a b c")
	for _, c := range []struct {
		second, ours process.Result
		verdict      Verdict
		detail       string
	}{
		{run("a x c"), first, Disputed, `line 2: g++ "b\n", the second reference "x\n"; unplus agrees with g++`},
		{run("a x c"), run("a x c"), Disputed, "agrees with the second reference"},
		{run("a x c"), run("a y c"), Disputed, "agrees with neither"},
		{run("a x c"), run("a b y"), Differs, "line 3"},
		{run("a x c d"), run("y b c"), Differs, "line 1"},
		{run("a x c d"), run("a b y"), Disputed, "agrees with neither"},
		{run("a x c"), process.Result{Stdout: first.Stdout, Status: 3}, Differs, "exit status: g++ 0, unplus 3"},
		{process.Result{TimedOut: true}, first, Disputed, "the second reference's build exceeded the time limit"},
	} {
		result := judgeDispute(first, c.second, c.ours)
		assert.Equal(t, c.verdict, result.Verdict, c.detail)
		assert.Contains(t, result.Detail, c.detail)
	}
}
