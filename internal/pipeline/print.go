// This file turns the C tree into the texts that were asked for.

package pipeline

import (
	"fmt"
	"path/filepath"
	"strings"

	"unplus/emit"
)

// Debug says what a debugger is to be given.
type Debug struct {
	// Lines asks for #line directives, and is what they call the C file itself.
	Lines string
	// DWARF asks for a description of the C++ types.
	DWARF bool
	// Together says that the two will be linked, so that C with Lines has to carry what the DWARF refers to.
	Together bool
}

func (r *Run) print(result *Result, opts Options) {
	file := result.C
	if opts.Debug.Lines == "" {
		result.Text = emit.File(file)
	} else {
		described := file
		if opts.Debug.Together {
			described = emit.ForDWARF(file, result.Layout)
		}
		result.Text = emit.FileWithLines(opts.Debug.Lines, described, &r.Files, result.Layout)
	}
	if opts.Debug.DWARF {
		result.DWARF = emit.DWARF(opts.Lower.Source, file, result.Typed, result.Layout)
	}
	if file.Interface != nil {
		result.Interface = emit.File(file.Interface)
	}
	if file.Header != nil {
		result.Header = emit.File(file.Header)
	}
}

// sourceNames lists the inputs for the comment that opens the C.
func sourceNames(inputs []Input) string {
	const most = 4
	var names []string
	for _, in := range inputs[:min(len(inputs), most)] {
		names = append(names, filepath.Base(in.Name))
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
