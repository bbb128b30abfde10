// This file runs the stages of a translation in order.

package driver

import (
	"math"
	"path/filepath"

	"unplus/emit"
	"unplus/internal/diag"
	"unplus/internal/explain"
	"unplus/internal/layout"
	"unplus/internal/link"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/token"
	"unplus/lower"
)

// runStages sets t.text to the C for the program that inputs make up. It stops after the first stage that finds
// an error.
func (t *translation) runStages(inputs []input) {
	units := t.checkAll(inputs)
	if t.printer.Failed() {
		return
	}
	if units = t.foreign.admit(units); len(units) == 0 {
		return
	}
	if t.foreign.present {
		t.foreign.shareVariables(units)
	}
	program, model, diagnostics := link.Programs(units, &t.files)
	if !t.passes(diagnostics) {
		return
	}
	opts := t.lowerOptions(sourceNames(inputs), t.system)
	opts.Closed = t.links
	file, diagnostics := lower.Program(program, model, opts)
	if t.leavesIncomplete(diagnostics) || !t.passes(diagnostics) {
		return
	}
	t.result = &explain.Program{Main: t.fileNamed(inputs[0].name), Files: &t.files, Typed: program, Layout: model, C: file}
	t.text = emit.File(file)
	t.describe(sourceNames(inputs))
	if file.Interface != nil {
		t.interfaceText = emit.File(file.Interface)
	}
	if file.Header != nil {
		t.headerText = emit.File(file.Header)
	}
}

func (t *translation) passes(diagnostics []*diag.Diagnostic) bool {
	t.diagnostics = append(t.diagnostics, diagnostics...)
	t.printer.Print(diagnostics...)
	return !t.printer.Failed()
}

// fileNamed returns the first file that was read under a name, or nil.
func (t *translation) fileNamed(name string) *source.File {
	for _, f := range t.files.Files() {
		if f.Name == name {
			return f
		}
	}
	return nil
}

func (o *options) layoutModel() *layout.Model {
	if o.layout == "textbook" {
		return layout.New(o.preprocess.Target, layout.Textbook)
	}
	return layout.New(o.preprocess.Target, layout.Itanium)
}

func (o *options) semaOptions(model *layout.Model) sema.Options {
	return sema.Options{
		Layout: model,
		// C++98 differs only in its keywords and macros: what is valid there is read as C++11.
		Std:            max(o.preprocess.Std, 11),
		NoExceptions:   o.preprocess.NoExceptions,
		NoRTTI:         o.preprocess.NoRTTI,
		MayNarrow:      o.policy.NoWarnings,
		TemplateDepth:  int(min(o.templateDepth, math.MaxInt32)),
		ConstexprDepth: int(min(o.constexprDepth, math.MaxInt32)),
		ConstexprSteps: o.constexprSteps,
	}
}

func (o *options) lowerOptions(name string, system token.System) lower.Options {
	opts := lower.Options{Source: name, NoRTTI: o.preprocess.NoRTTI, System: system}
	opts.C99, opts.Freestanding = o.cStandard == "c99", o.preprocess.Freestanding
	if o.cInterface != "" {
		opts.Interface = filepath.Base(o.cInterface)
	}
	if o.header != "" {
		opts.Header = filepath.Base(o.header)
	}
	return opts
}
