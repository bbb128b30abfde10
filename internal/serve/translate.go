// This file translates the editor's text, and places the diagnostics in it.

package serve

import (
	"io"
	"strings"
	"time"

	"unplus/internal/diag"
	"unplus/internal/explain"
	"unplus/internal/layout"
	"unplus/internal/pipeline"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
)

// editorFile is the name of the editor's text.
const editorFile = "input.cpp"

// translate translates a text that may include nothing but the built-in headers.
func translate(request Request, now time.Time) (*Answer, error) {
	input := pipeline.Input{
		Name:       editorFile,
		Text:       source.Decode([]byte(request.Source)),
		Preprocess: preprocess.Options{Std: 20, Now: now},
		Sema:       sema.Options{Std: 20},
	}
	var opts pipeline.Options
	if request.Layout == "textbook" {
		opts.Style = layout.Textbook
	}
	run := pipeline.New(io.Discard, diag.Policy{})
	result := run.Translate([]pipeline.Input{input}, opts)
	answer := &Answer{Diagnostics: locate(&run.Files, run.FileNamed(editorFile), run.Diagnostics)}
	if result == nil {
		return answer, nil
	}
	program := &explain.Program{Main: result.Main, Files: &run.Files, Typed: result.Typed, Layout: result.Layout, C: result.C}
	report, err := explain.Build(program, "")
	if err != nil {
		return nil, err
	}
	answer.View = report.View()
	return answer, nil
}

// maxDiagnostics is how many messages the editor is sent.
const maxDiagnostics = 50

// locate places diagnostics in the main file. One in a header goes where a note, or else the #include, leads back.
func locate(files *source.Set, main *source.File, list []*diag.Diagnostic) []Diagnostic {
	located := []Diagnostic{}
	add := func(severity, message string, places ...source.Pos) {
		d := Diagnostic{Severity: severity, Message: source.Readable(message)}
		for i := 0; i < len(places) && i < 100 && d.Line == 0; i++ {
			if f := files.File(places[i]); f != nil && f == main {
				before := main.Text[:places[i]-main.Base]
				d.Line, d.Column = strings.Count(before, "\n")+1, files.Position(places[i]).Column
			} else if f != nil {
				places = append(places, f.IncludedAt)
			}
		}
		located = append(located, d)
	}
	for _, d := range list {
		if d.Severity == diag.Pedantic || len(located) >= maxDiagnostics {
			continue
		}
		severity, places := "error", []source.Pos{d.Pos}
		if d.Severity == diag.Warning {
			severity = "warning"
		}
		for _, note := range d.Notes {
			places = append(places, note.Pos)
		}
		add(severity, d.Message, places...)
		for _, note := range d.Notes {
			add("note", note.Message, note.Pos)
		}
	}
	return located
}
