// This file runs the front ends of a program's translation units, side by side.

package pipeline

import (
	"fmt"
	"io/fs"
	"runtime"
	"runtime/debug"
	"slices"

	"golang.org/x/sync/errgroup"

	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/link"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/token"
	"unplus/internal/types"
)

// Input is the main file of one translation unit, with the options that may differ between units.
type Input struct {
	Name, Text string
	// Preprocess finds no file but the built-in headers unless it has Files.
	Preprocess preprocess.Options
	// Sema is given its Layout here.
	Sema sema.Options
	// Optional marks a member of an archive, which is linked only if the others need it.
	Optional bool
	// Quiet drops the unit's warnings: they were shown when its object was made.
	Quiet bool
}

// noFiles is the empty file system.
type noFiles struct{}

func (noFiles) Identify(string) (string, bool) { return "", false }

func (noFiles) Read(string) (string, error) { return "", fs.ErrNotExist }

// preprocessOptions keeps the preprocessor from falling back on the disk.
func (in *Input) preprocessOptions() preprocess.Options {
	opts := in.Preprocess
	if opts.Files == nil {
		opts.Files = noFiles{}
		opts.LibraryOnly = true
	}
	return opts
}

// Panic carries a fault in unplus from the goroutine in which it happened to the caller's.
type Panic struct {
	Cause any
	Stack []byte
}

func (p *Panic) String() string { return fmt.Sprint(p.Cause) }

// Recovered returns the result of recover with the stack that led to it, or nil if there was no panic.
// It is to be called by the deferred function.
func Recovered(cause any) *Panic {
	if p, carried := cause.(*Panic); carried || cause == nil {
		return p
	}
	return &Panic{Cause: cause, Stack: debug.Stack()}
}

// frontEnd is what came of one input.
type frontEnd struct {
	link.Unit
	system      *token.System
	diagnostics []*diag.Diagnostic
	panicked    *Panic
}

// Preprocess returns the inputs after the preprocessor, one after another.
func (r *Run) Preprocess(inputs []Input) []byte {
	var all []byte
	for _, in := range inputs {
		text, diagnostics := preprocess.Text(&r.Files, in.Name, in.Text, in.preprocessOptions())
		all = append(all, text...)
		r.report(diagnostics...)
	}
	return all
}

// Check checks each input on its own, and reports in the order of the inputs. The units are of no use if it fails.
func (r *Run) Check(inputs []Input, opts Options) []link.Unit {
	results := make([]frontEnd, len(inputs))
	var workers errgroup.Group
	workers.SetLimit(runtime.GOMAXPROCS(0))
	for i, in := range inputs {
		workers.Go(func() error {
			defer func() { results[i].panicked = Recovered(recover()) }()
			results[i] = r.checkUnit(in, opts)
			return nil
		})
	}
	_ = workers.Wait() // none returns an error
	units := make([]link.Unit, len(inputs))
	for i, result := range results {
		if result.panicked != nil {
			panic(result.panicked)
		}
		if inputs[i].Quiet {
			result.diagnostics = slices.DeleteFunc(result.diagnostics, func(d *diag.Diagnostic) bool { return !isError(d) })
		}
		r.report(result.diagnostics...)
		if err := r.system.Merge(result.system); err != nil {
			r.report(diag.Unsupported(0, "%v", err))
		}
		units[i] = result.Unit
	}
	return units
}

func isError(d *diag.Diagnostic) bool { return d.Severity == diag.Error }

// checkUnit reads a unit with the built-in ISO C headers alone, if it can: its C is then portable, and made faster.
func (r *Run) checkUnit(in Input, opts Options) frontEnd {
	result, unit := r.checkOnce(in, opts)
	if slices.ContainsFunc(result.diagnostics, isError) && unit != nil && preprocess.NeedsSupplements(unit) {
		in.Preprocess.Supplements = true
		result, _ = r.checkOnce(in, opts)
	}
	return result
}

func (r *Run) checkOnce(in Input, opts Options) (frontEnd, *token.Unit) {
	unit, diagnostics := preprocess.Run(&r.Files, in.Name, in.Text, in.preprocessOptions())
	if unit == nil {
		return frontEnd{diagnostics: diagnostics}, nil
	}
	target := opts.Target
	if target == nil {
		target = types.LP64()
	}
	in.Sema.Layout = layout.New(target, opts.Style)
	program, more := sema.Check(unit, in.Sema)
	return frontEnd{
		Unit:        link.Unit{Program: program, Layout: in.Sema.Layout, Optional: in.Optional},
		system:      unit.System,
		diagnostics: slices.Concat(diagnostics, more),
	}, unit
}
