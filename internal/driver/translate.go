// This file holds "unplus translate" and "unplus check", and the reading of the input that all commands share.

package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/diag"
	"unplus/internal/preprocess"
	"unplus/internal/source"
)

func (inv *invocation) translateCommand() *cobra.Command {
	var split bool
	cmd := &cobra.Command{
		Use:   "translate FILE [-o OUT.c]",
		Short: `Translate a C++ file ("-" is standard input) to one self-contained C file`,
		Args:  oneFile,
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if split && !inv.preprocessOnly {
				if inv.header, err = headerBeside(inv.output); err != nil {
					return err
				}
			}
			t, err := inv.translate(args[0])
			if err != nil {
				return err
			}
			return inv.writeText(t)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write to `FILE` instead of standard output")
	cmd.Flags().BoolVar(&split, "split", false, "put the runtime and the library in OUT_runtime.h beside OUT.c")
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	return cmd
}

func (inv *invocation) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE",
		Short: "Print the diagnostics for a C++ file and write nothing",
		Args:  oneFile,
		RunE: func(_ *cobra.Command, args []string) error {
			t, err := inv.translate(args[0])
			if err != nil || !inv.preprocessOnly {
				return err
			}
			return inv.writeText(t)
		},
	}
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	return cmd
}

func oneFile(_ *cobra.Command, args []string) error {
	if len(args) != 1 {
		return fmt.Errorf("expected one input file, but got %d", len(args))
	}
	return nil
}

// translation is the work on one input file.
type translation struct {
	*options
	files      source.Set
	printer    diag.Printer
	text       []byte // the C, or the preprocessed source
	headerText []byte // under --split
}

// translate reads a file and prints its diagnostics. It fails if the output file is one of the inputs.
func (inv *invocation) translate(name string) (*translation, error) {
	name, text, err := inv.readInput(name)
	if err != nil {
		return nil, err
	}
	t := &translation{options: &inv.options}
	t.printer = diag.Printer{Out: inv.Err, Files: &t.files, Policy: inv.policy}
	t.preprocess.Now = buildTime()
	if inv.preprocessOnly {
		var diagnostics []*diag.Diagnostic
		t.text, diagnostics = preprocess.Text(&t.files, name, text, t.preprocess)
		t.printer.Print(diagnostics...)
	} else {
		t.runStages(name, text)
	}
	if t.printer.Failed() {
		return nil, exitStatus(statusInputError)
	}
	if err := inv.protectInputs(inv.header, &t.files); err != nil {
		return nil, err
	}
	return t, inv.protectInputs(inv.output, &t.files)
}

func (inv *invocation) readInput(path string) (name, text string, err error) {
	if name = path; path == "-" {
		name = "<stdin>"
		text, err = source.Read(inv.In)
	} else {
		text, err = source.ReadFile(path)
	}
	if err != nil {
		return "", "", fmt.Errorf("cannot read '%s': %w", name, cause(err))
	}
	return name, text, nil
}

// cause returns the reason for a failed file operation, without the operation and the path.
func cause(err error) error {
	if pathErr := (*fs.PathError)(nil); errors.As(err, &pathErr) {
		return pathErr.Err
	}
	return err
}

// buildTime returns the time of __DATE__ and __TIME__, which reproducible builds fix with SOURCE_DATE_EPOCH.
func buildTime() time.Time {
	if seconds, err := strconv.ParseInt(os.Getenv("SOURCE_DATE_EPOCH"), 10, 64); err == nil {
		return time.Unix(seconds, 0).UTC()
	}
	return time.Now()
}
