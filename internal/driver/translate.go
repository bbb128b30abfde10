// This file holds "unplus translate" and "unplus check", and the reading of the input that all commands share.

package driver

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strconv"
	"time"

	"github.com/spf13/cobra"

	"unplus/internal/pipeline"
	"unplus/internal/source"
)

func (inv *invocation) translateCommand() *cobra.Command {
	var split bool
	cmd := &cobra.Command{
		Use:   "translate FILE... [-o OUT.c]",
		Short: `Translate C++ files ("-" is standard input) to one self-contained C file`,
		Args:  someFiles,
		RunE: func(_ *cobra.Command, args []string) (err error) {
			if split && !inv.preprocessOnly {
				if inv.header, err = headerBeside(inv.output); err != nil {
					return err
				}
			}
			if path := filepath.Clean(inv.cInterface); inv.cInterface != "" && (path == filepath.Clean(inv.output) || path == filepath.Clean(inv.header)) {
				return usagef("--header needs a file of its own")
			}
			if err := inv.checkDebugOutputs(); err != nil {
				return err
			}
			t, err := inv.translate(args)
			if err != nil {
				return err
			}
			return inv.writeText(t)
		},
	}
	cmd.Flags().SortFlags = false
	cmd.Flags().StringVarP(&inv.output, "output", "o", "", "write to `FILE` instead of standard output")
	cmd.Flags().StringVar(&inv.cInterface, "header", "", `declare the extern "C" definitions for callers in C, in `+"`OUT.h`")
	cmd.Flags().StringVar(&inv.dwarf, "dwarf", "", "describe the C++ types in DWARF, in the assembler file `OUT.s`")
	cmd.Flags().BoolVar(&split, "split", false, "put the runtime and the library in OUT_runtime.h beside OUT.c")
	inv.addPreprocessFlag(cmd.Flags())
	inv.addLanguageFlags(cmd.Flags())
	return cmd
}

func (inv *invocation) checkCommand() *cobra.Command {
	cmd := &cobra.Command{
		Use:   "check FILE...",
		Short: "Print the diagnostics for a C++ program and write nothing",
		Args:  someFiles,
		RunE: func(_ *cobra.Command, args []string) error {
			t, err := inv.translate(args)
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

func someFiles(_ *cobra.Command, args []string) error {
	if len(args) == 0 {
		return errors.New("expected an input file")
	}
	return nil
}

// translation is the work on one program, and what came of it.
type translation struct {
	*pipeline.Run
	pipeline.Result // its Text is what the command writes
}

func (inv *invocation) newTranslation() *translation {
	return &translation{Run: pipeline.New(inv.Err, inv.policy)}
}

// translate reads the files of a program and translates them.
func (inv *invocation) translate(paths []string) (*translation, error) {
	inv.preprocess.Now = buildTime()
	inputs := make([]input, len(paths))
	for i, path := range paths {
		name, text, err := inv.readInput(path)
		if err != nil {
			return nil, err
		}
		inputs[i] = input{name: name, text: text, options: &inv.options}
	}
	return inv.translateInputs(inputs)
}

// translateInputs translates a program and prints its diagnostics. It fails if the output file is one of the inputs.
func (inv *invocation) translateInputs(inputs []input) (*translation, error) {
	t := inv.newTranslation()
	if inv.preprocessOnly {
		t.Text = t.Preprocess(pipelineInputs(inputs...))
	} else if result := t.Translate(pipelineInputs(inputs...), inv.pipelineOptions()); result != nil {
		t.Result = *result
	}
	if t.Incomplete {
		t.Text = []byte(incompleteLibrary)
		inv.debug = false // there is nothing to describe
	}
	if t.Failed() {
		return nil, exitStatus(statusInputError)
	}
	if err := inv.protectInputs(inv.cInterface, &t.Files); err != nil {
		return nil, err
	}
	if err := inv.protectInputs(inv.dwarf, &t.Files); err != nil {
		return nil, err
	}
	if err := inv.protectInputs(inv.header, &t.Files); err != nil {
		return nil, err
	}
	return t, inv.protectInputs(inv.output, &t.Files)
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
