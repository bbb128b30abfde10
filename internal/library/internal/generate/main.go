// Command generate writes index_gen.txt, the index of the built-in headers. It runs in internal/library.
//
// It checks a program that includes every header, under each standard and for each target, and files the
// declarations that the parser finds. What it does not file stays outside the runs, and is read at the #include.
package main

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strings"

	"unplus/internal/ast"
	"unplus/internal/diag"
	"unplus/internal/layout"
	"unplus/internal/preprocess"
	"unplus/internal/sema"
	"unplus/internal/source"
	"unplus/internal/types"
	runtimec "unplus/runtime_c"
)

const indexFile = "index_gen.txt"

func main() {
	text, err := generate()
	if err == nil {
		err = os.WriteFile(indexFile, []byte(text), 0o666)
	}
	if err != nil {
		fmt.Fprintln(os.Stderr, "generate:", err)
		os.Exit(1)
	}
}

// configurations take, between them, each branch of the headers that has declarations.
func configurations() []preprocess.Options {
	return []preprocess.Options{
		{Std: 26, Target: types.LP64()},
		{Std: 17, Target: types.LLP64()},
		{Std: 11, Target: types.ILP32(), NoRTTI: true},
	}
}

func generate() (string, error) {
	program, err := includeAll()
	if err != nil {
		return "", err
	}
	index := newIndex()
	for _, opts := range configurations() {
		if err := survey(index, program, opts); err != nil {
			return "", fmt.Errorf("-std=c++%d for %s: %w", opts.Std, opts.Target.Name, err)
		}
	}
	return index.text(), nil
}

// includeAll returns a program that includes each header that is meant for programs.
func includeAll() (string, error) {
	entries, err := fs.ReadDir(runtimec.Include(), ".")
	var program strings.Builder
	for _, entry := range entries {
		if !entry.IsDir() {
			fmt.Fprintf(&program, "#include <%s>\n", entry.Name())
		}
	}
	return program.String(), err
}

// survey adds the declarations of one configuration to the index.
func survey(index *index, program string, opts preprocess.Options) error {
	var files source.Set
	opts.ScanLibrary, opts.LibraryOnly = true, true
	unit, diagnostics := preprocess.Run(&files, "all.cpp", program, opts)
	if unit == nil {
		return firstError(&files, diagnostics)
	}
	var items []ast.Node
	model := layout.New(opts.Target, layout.Itanium)
	_, diagnostics = sema.Check(unit, sema.Options{
		Layout:       model,
		CheckLibrary: true,
		Std:          opts.Std,
		NoRTTI:       opts.NoRTTI,
		Declares:     func(item ast.Node) { items = append(items, item) },
	})
	if err := firstError(&files, diagnostics); err != nil {
		return err
	}
	return newFiler(index, &files, unit, model.Defined()).fileAll(items)
}

func firstError(files *source.Set, diagnostics []*diag.Diagnostic) error {
	for _, d := range diagnostics {
		if d.Severity == diag.Error {
			return errors.New(files.Position(d.Pos).String() + ": " + d.Message)
		}
	}
	return nil
}
