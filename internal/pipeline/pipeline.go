// Package pipeline runs the stages of a translation in order: preprocess, check, link, lower and print.
//
// It knows no flags, opens no files and starts no processes, so the commands, the editor's server and a page in a
// browser can all call it. An #include reaches only the built-in headers and the file system that its input brings.
package pipeline

import (
	"io"
	"slices"
	"strings"

	"unplus/internal/ctree"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/link"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/internal/typed"
	"unplus/internal/types"
	"unplus/lower"
)

// Options are the choices that hold for a whole program. The zero value asks for one file of C11 for LP64.
type Options struct {
	Target *types.Target // nil is LP64
	Style  layout.Style
	// Lower shapes the C. Its Source and System follow from the inputs, and are filled in here.
	Lower lower.Options
	Debug Debug
	// Foreign describes the objects of C that will be linked with the result. It is nil if there are none.
	Foreign *Foreign
	// MayBeIncomplete makes undefined references a warning, as they are for a shared library.
	MayBeIncomplete bool
}

// Result is a translated program.
type Result struct {
	// Incomplete says that there were undefined references under MayBeIncomplete. Nothing else is then set.
	Incomplete bool

	Main   *source.File // that of the first input
	Typed  *typed.Program
	Layout *layout.Model
	C      *ctree.File

	Text      []byte
	Header    []byte // the runtime and the library, if they are split off
	Interface []byte // the declarations for callers in C, if they were asked for
	DWARF     []byte // likewise; assembler text
}

// Run is the work on one program. It serves for one call of Preprocess, Check or Translate.
type Run struct {
	Files       source.Set         // all that has been read
	Diagnostics []*diag.Diagnostic // all that the stages gave, shown or not

	printer diag.Printer
	system  token.System
}

// New returns a run that writes to messages the diagnostics that policy shows, as each stage ends.
func New(messages io.Writer, policy diag.Policy) *Run {
	r := &Run{}
	r.printer = diag.Printer{Out: messages, Files: &r.Files, Policy: policy}
	return r
}

// Failed reports whether a stage has found what the policy takes for an error.
func (r *Run) Failed() bool { return r.printer.Failed() }

func (r *Run) report(diagnostics ...*diag.Diagnostic) {
	r.Diagnostics = append(r.Diagnostics, diagnostics...)
	r.printer.Print(diagnostics...)
}

// Translate returns the C for the program that inputs make up. It stops after the first stage that fails, and
// returns nil. It also returns nil if all inputs are optional and none is needed.
func (r *Run) Translate(inputs []Input, opts Options) *Result {
	units := r.Check(inputs, opts)
	if r.Failed() {
		return nil
	}
	units = opts.Foreign.prepare(units)
	if len(units) == 0 {
		return nil
	}

	program, model, diagnostics := link.Programs(units, &r.Files)
	r.report(diagnostics...)
	if r.Failed() {
		return nil
	}

	opts.Lower.Source = sourceNames(inputs)
	opts.Lower.System = r.system
	file, diagnostics := lower.Program(program, model, opts.Lower)
	if opts.MayBeIncomplete && onlyUndefined(diagnostics) {
		r.report(incompleteWarning(diagnostics[0]))
		return &Result{Incomplete: true}
	}
	r.report(diagnostics...)
	if r.Failed() {
		return nil
	}

	result := &Result{Main: r.FileNamed(inputs[0].Name), Typed: program, Layout: model, C: file}
	r.print(result, opts)
	return result
}

// FileNamed returns the first file that was read under a name, or nil.
func (r *Run) FileNamed(name string) *source.File {
	for _, f := range r.Files.Files() {
		if f.Name == name {
			return f
		}
	}
	return nil
}

func onlyUndefined(diagnostics []*diag.Diagnostic) bool {
	isOther := func(d *diag.Diagnostic) bool { return !strings.HasPrefix(d.Message, "undefined reference") }
	return len(diagnostics) > 0 && !slices.ContainsFunc(diagnostics, isOther)
}

func incompleteWarning(undefined *diag.Diagnostic) *diag.Diagnostic {
	warning := *undefined
	warning.Severity = diag.Warning
	warning.Message += ", so the library can be linked by unplus but not loaded"
	return &warning
}
