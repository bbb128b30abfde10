// This file keeps what a unit's directives were told about the built-in headers and macros, so that a later release,
// which has more of them, tells them the same at the link.

package object

import (
	_ "embed"
	"slices"
	"strconv"
	"strings"
	"sync"

	"unplus/internal/preprocess"
)

// AnswerRecorder returns the answers of this release, as something that adds all it is asked to u.
func (u *Unit) AnswerRecorder() preprocess.Answers {
	u.answers = map[string]string{}
	return answerRecorder(u.answers)
}

// Answers returns the answers that the unit got when it was compiled.
func (u *Unit) Answers() preprocess.Answers {
	if u.format == 1 {
		return format1Answers{}
	}
	return recordedAnswers(u.answers)
}

type answerRecorder map[string]string

func (r answerRecorder) Answer(q preprocess.Question) string {
	// A header may define a macro anew. Then no one value is right, and the release that links supplies them.
	if earlier, asked := r[q.Text]; asked && earlier != q.Today {
		r[q.Text] = preprocess.Exists
	} else {
		r[q.Text] = q.Today
	}
	return q.Today
}

// recordedAnswers has none for what did not exist, since that is not asked about.
type recordedAnswers map[string]string

func (r recordedAnswers) Answer(q preprocess.Question) string { return r[q.Text] }

// format1Answers stands in for the record that objects of format 1 lack.
type format1Answers struct{}

//go:embed format1.txt
var format1Text string

// fact is one line of format1.txt.
type fact struct {
	answer  string
	since   int      // the first standard that it holds for
	headers []string // unless it is empty, the program must have included one of these
}

var format1Facts = sync.OnceValue(func() map[string][]fact {
	facts := map[string][]fact{}
	for line := range strings.Lines(format1Text) {
		if line == "\n" || strings.HasPrefix(line, "#") {
			continue
		}
		fields := strings.Fields(line)
		if fields[0] == "*" {
			for _, name := range fields[1:] {
				facts[name] = []fact{{answer: preprocess.Exists}}
			}
			continue
		}
		since, _ := strconv.Atoi(fields[2]) // a test reads the whole file
		facts[fields[0]] = append(facts[fields[0]], fact{answer: fields[1], since: since, headers: fields[3:]})
	}
	return facts
})

func (format1Answers) Answer(q preprocess.Question) string {
	answer := ""
	for _, f := range format1Facts()[q.Text] {
		if q.Std >= f.since && (len(f.headers) == 0 || slices.ContainsFunc(f.headers, q.Included)) {
			answer = f.answer
		}
	}
	return answer
}
