// This file writes results as text, as JSON and as a JUnit report.

package difftest

import (
	"encoding/json"
	"encoding/xml"
	"fmt"
	"io"
	"strings"
)

// Print writes the verdict, and below it what there is to say about it.
func (r Result) Print(w io.Writer) {
	fmt.Fprintf(w, "%s: %s\n", r.Program, r.Verdict)
	for line := range strings.Lines(r.explanation()) {
		fmt.Fprint(w, "    ", line)
	}
}

func (r Result) explanation() string {
	text := ""
	if r.Detail != "" {
		text = r.Detail + "\n"
	}
	for _, line := range r.Layouts {
		text += line + "\n"
	}
	return text + r.Diff
}

// key is the verdict's name in reports that programs read.
func (v Verdict) key() string {
	return [...]string{"same", "differs", "refused", "bad-c", "skipped", "unstable", "disputed"}[v]
}

// Count tallies the verdicts.
func Count(results []Result) (counts Counts) {
	for _, r := range results {
		counts[r.Verdict]++
	}
	return counts
}

// WriteJSON writes one object with the results and their counts.
func WriteJSON(w io.Writer, results []Result) error {
	type entry struct {
		Program string   `json:"program"`
		Verdict string   `json:"verdict"`
		Detail  string   `json:"detail,omitempty"`
		Diff    string   `json:"diff,omitempty"`
		Layouts []string `json:"layouts,omitempty"`
		Seconds float64  `json:"seconds"`
	}
	report := struct {
		Results []entry        `json:"results"`
		Counts  map[string]int `json:"counts"`
	}{Counts: map[string]int{}}
	for _, r := range results {
		report.Results = append(report.Results, entry{r.Program, r.Verdict.key(), r.Detail, r.Diff, r.Layouts, r.seconds()})
	}
	for v, count := range Count(results) {
		report.Counts[Verdict(v).key()] = count
	}
	encoder := json.NewEncoder(w)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return encoder.Encode(report)
}

func (r Result) seconds() float64 { return float64(r.Elapsed.Milliseconds()) / 1000 }

// WriteJUnit writes a test suite with a case for each program. Unstable and disputed programs count as skipped.
func WriteJUnit(w io.Writer, results []Result) error {
	type message struct {
		Message string `xml:"message,attr"`
		Text    string `xml:",chardata"`
	}
	type testCase struct {
		Name    string   `xml:"name,attr"`
		Class   string   `xml:"classname,attr"`
		Seconds float64  `xml:"time,attr"`
		Failure *message `xml:"failure"`
		Skipped *message `xml:"skipped"`
	}
	counts := Count(results)
	suite := struct {
		XMLName  xml.Name   `xml:"testsuite"`
		Name     string     `xml:"name,attr"`
		Tests    int        `xml:"tests,attr"`
		Failures int        `xml:"failures,attr"`
		Skipped  int        `xml:"skipped,attr"`
		Cases    []testCase `xml:"testcase"`
	}{Name: "unplus diff", Tests: len(results), Failures: counts.Failures(), Skipped: counts[Skipped] + counts[Unstable] + counts[Disputed]}
	for _, r := range results {
		c := testCase{Name: r.Program, Class: "unplus.diff", Seconds: r.seconds()}
		switch note := (&message{r.Verdict.String(), r.explanation()}); r.Verdict {
		case Same:
		case Skipped, Unstable, Disputed:
			c.Skipped = note
		default:
			c.Failure = note
		}
		suite.Cases = append(suite.Cases, c)
	}
	text, err := xml.MarshalIndent(suite, "", "  ")
	if err == nil {
		_, err = fmt.Fprintf(w, "%s%s\n", xml.Header, text)
	}
	return err
}
