// This file holds -g and --dwarf.

package driver

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"time"

	"unplus/internal/process"
)

// generatedName is the name under which a build compiles the C. gcc compares it with those of the user's files.
const generatedName = "unplus-generated.c"

// checkDebugOutputs settles the names that "translate" needs for -g and --dwarf.
func (inv *invocation) checkDebugOutputs() error {
	if inv.cName = inv.output; inv.output == "" || inv.output == "-" {
		inv.cName = generatedName
	}
	for _, other := range []string{inv.output, inv.header, inv.cInterface} {
		if inv.dwarf != "" && other != "" && filepath.Clean(inv.dwarf) == filepath.Clean(other) {
			return usagef("--dwarf needs a file of its own")
		}
	}
	return nil
}

// debugArguments returns what the C compiler needs under -g. It writes the DWARF into the directory scratch.
func (inv *invocation) debugArguments(ctx context.Context, t *translation, scratch string) ([]string, error) {
	if !inv.debug {
		return nil, nil
	}
	probe, types := filepath.Join(scratch, "probe.c"), filepath.Join(scratch, "types.s")
	const questions = "#if defined __ELF__ && !defined __TINYC__\nis_elf\n#endif\n#if defined __GNUC__ && !defined __clang__\nis_gcc\n#endif\n"
	if err := os.WriteFile(probe, []byte(questions), textMode); err != nil {
		return nil, err
	}
	// A compiler that cannot be run is reported when it is to compile.
	answers, _ := process.Command{Args: append(inv.cCompiler(), "-E", probe), Timeout: time.Minute}.Run(ctx)
	if !strings.Contains(answers.Stdout, "\nis_elf") {
		fmt.Fprintln(inv.Err, "unplus: note: -g gives line information only: the C++ types need an ELF platform with a GNU-style assembler")
		return []string{"-g"}, nil
	}
	args := []string{"-g", types}
	if strings.Contains(answers.Stdout, "\nis_gcc") {
		// The structs that #line places in the C++ stay incomplete, so that a debugger takes the classes for them.
		args = append(args, "-femit-struct-debug-detailed=sys")
	}
	return args, os.WriteFile(types, t.DWARF, textMode)
}
