// This file runs the front ends of a program's translation units, side by side.

package driver

import (
	"fmt"
	"path/filepath"
	"runtime"
	"runtime/debug"
	"slices"
	"strings"

	"golang.org/x/sync/errgroup"

	"unplus/internal/diag"
	"unplus/internal/link"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/token"
)

// input is the main file of one translation unit.
type input struct {
	name, text string
	*options          // for its preprocessing and checking
	object     string // the object that it comes from, or ""
	optional   bool   // a member of an archive: it is linked only if the others need it
}

// frontEnd is what came of one input.
type frontEnd struct {
	link.Unit
	system      *token.System
	diagnostics []*diag.Diagnostic
	panicked    *unitPanic
}

// unitPanic carries a fault in unplus from the goroutine of a unit to the main one.
type unitPanic struct {
	cause any
	stack []byte
}

func (p *unitPanic) String() string { return fmt.Sprint(p.cause) }

// checkAll checks each input, and prints the diagnostics in the order of the inputs.
func (t *translation) checkAll(inputs []input) []link.Unit {
	results := make([]frontEnd, len(inputs))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		workers.Go(func() error {
			defer func() {
				if r := recover(); r != nil {
					results[i].panicked = &unitPanic{r, debug.Stack()}
				}
			}()
			results[i] = t.check(in)
			return nil
		})
	}
	_ = workers.Wait() // none returns an error
	units := make([]link.Unit, len(inputs))
	for i, result := range results {
		if result.panicked != nil {
			panic(result.panicked)
		}
		if inputs[i].object != "" { // its warnings were shown when it was compiled
			result.diagnostics = slices.DeleteFunc(result.diagnostics, func(d *diag.Diagnostic) bool { return d.Severity != diag.Error })
		}
		t.passes(result.diagnostics)
		if err := t.system.Merge(result.system); err != nil {
			t.printer.Print(diag.Unsupported(0, "%v", err))
		}
		units[i] = result.Unit
	}
	return units
}

// check reads a unit with the built-in ISO C headers alone, if it can: its C is then portable, and made faster.
func (t *translation) check(in input) frontEnd {
	result, unit := t.checkWith(in, in.preprocess)
	failed := slices.ContainsFunc(result.diagnostics, func(d *diag.Diagnostic) bool { return d.Severity == diag.Error })
	if failed && unit != nil && preprocess.NeedsSupplements(unit) {
		opts := in.preprocess
		opts.Supplements = true
		result, _ = t.checkWith(in, opts)
	}
	return result
}

func (t *translation) checkWith(in input, opts preprocess.Options) (result frontEnd, unit *token.Unit) {
	unit, diagnostics := preprocess.Run(&t.files, in.name, in.text, opts)
	result.diagnostics = diagnostics
	if unit == nil {
		return result, nil
	}
	result.Layout, result.Optional, result.system = t.layoutModel(), in.optional, unit.System
	result.Program, diagnostics = sema.Check(unit, in.semaOptions(result.Layout))
	result.diagnostics = slices.Concat(result.diagnostics, diagnostics)
	return result, unit
}

// sourceNames lists the inputs for the comment that opens the C.
func sourceNames(inputs []input) string {
	const most = 4
	var names []string
	for _, in := range inputs[:min(len(inputs), most)] {
		names = append(names, filepath.Base(in.name))
	}
	last := len(names) - 1
	if len(inputs) > most {
		names[last] = fmt.Sprint(len(inputs)-last, " more files")
	}
	if last == 0 {
		return names[0]
	}
	return strings.Join(names[:last], ", ") + " and " + names[last]
}
