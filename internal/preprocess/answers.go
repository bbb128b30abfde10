// This file lets a unit that is read a second time, by a later release, take the branches that it took the first time.
// All that a program's directives can learn about the release goes through a Question.

package preprocess

import (
	"cmp"
	"slices"

	"unplus/internal/token"
)

// Question is something that a program's directive asks about the built-in headers and macros.
type Question struct {
	// Text is "<NAME>" for a built-in header, "NAME" for a built-in macro, or a query such as "__has_builtin(NAME)".
	Text string
	// Today is this release's answer: a number, or Exists. Nothing is asked about what this release lacks.
	Today string

	Std int
	// Included reports whether the program's own text has included a built-in header so far.
	Included func(header string) bool
}

// Exists is the answer for a header, and for a macro that is more than one number.
const Exists = "exists"

// Answers stands between a program and the release.
type Answers interface {
	// Answer returns what the program is to be told. The empty string says that there is no such thing.
	Answer(q Question) string
}

// ask returns the answer for the text being read. The library itself always gets today's.
func (p *preprocessor) ask(text, today string) string {
	if p.opts.Answers == nil || p.lexer.library {
		return today
	}
	included := func(header string) bool { return slices.Contains(p.includedByProgram, header) }
	return p.opts.Answers.Answer(Question{Text: text, Today: today, Std: p.opts.Std, Included: included})
}

// visibleHeader returns the named built-in header if the program is to see it, or nil.
func (p *preprocessor) visibleHeader(name string) *header {
	if h := p.libraryHeader(name); h != nil && p.ask("<"+name+">", Exists) != "" {
		return h
	}
	return nil
}

// testedMacro returns the macro that a name stands for in a condition, or nil.
func (p *preprocessor) testedMacro(s *symbol) *macro {
	m := p.lexer.macroOf(s)
	if m == nil || !m.builtIn || p.opts.Answers == nil {
		return m
	}
	// How one built-in macro is written in terms of others is the release's own business.
	if slices.ContainsFunc(p.contexts, func(c context) bool { return c.macro != nil && c.macro.builtIn }) {
		return m
	}
	today := Exists
	if !m.functionLike && len(m.body) == 1 && m.body[0].kind == token.Number {
		today = m.body[0].text
	}
	switch answer := p.ask(s.name, today); answer {
	case "":
		return nil
	case today, Exists:
		return m
	default:
		return &macro{name: s.name, compute: func(*preprocessor, item) item { return item{kind: token.Number, text: answer} }}
	}
}

// queried returns the value of __has_builtin or its like, given that of this release.
func (p *preprocessor) queried(query string, today item) item {
	if today.text == "0" {
		return today
	}
	return item{kind: token.Number, text: cmp.Or(p.ask(query, today.text), "0")}
}
