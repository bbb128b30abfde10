// This file chooses the C compiler, writes its command lines and runs it.

package driver

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"os/exec"
	"os/signal"
	"path/filepath"
	"runtime"
	"slices"
	"strings"
	"syscall"
	"time"

	"unplus/internal/process"
)

// compilerCommand returns the words of the chosen command, or else of $CC. Many Makefiles call their C++ compiler CC,
// and make exports that: so unplus itself stands for the default, and a C++ compiler for its C compiler.
func compilerCommand(chosen string) []string {
	command := strings.Fields(cmp.Or(chosen, os.Getenv("CC")))
	if len(command) == 0 || runs(command, "unplus") {
		return []string{"gcc"}
	}
	forC := strings.NewReplacer("clang++", "clang", "g++", "gcc", "c++", "cc")
	for i, word := range command {
		if strings.HasPrefix(word, "-") {
			break
		}
		dir, name := filepath.Split(word)
		command[i] = dir + forC.Replace(name)
	}
	return command
}

// runs reports whether a command starts a program, directly or through another such as ccache.
func runs(command []string, program string) bool {
	return slices.ContainsFunc(command, func(word string) bool {
		return !strings.HasPrefix(word, "-") && strings.TrimSuffix(filepath.Base(word), ".exe") == program
	})
}

// cCompiler returns the command that compiles the C, without its files.
// Its warnings are off: they would be about a file that the user does not see.
func (o *options) cCompiler() []string { return o.cCompilerFrom("") }

// cCompilerFrom is cCompiler with a command that takes the place of $CC, unless it is empty.
func (o *options) cCompilerFrom(chosen string) []string {
	command := slices.Concat(compilerCommand(chosen), []string{"-std=" + cmp.Or(o.cStandard, "c11"), "-w"}, o.cFlags,
		each("-isystem", absolute(o.preprocess.SystemDirs)))
	if o.optimization != "" {
		command = append(command, "-O"+o.optimization)
	}
	if o.optimization != "" && o.optimization != "0" && hasModref(compilerCommand(chosen)) {
		command = append(command, noModref)
	}
	if runtime.GOARCH != "amd64" && o.preprocess.Target.CharSigned { // as the translation has assumed
		command = append(command, "-fsigned-char")
	}
	return command
}

// noModref turns off an analysis with which gcc 12 loses track of a pointer in a struct that is copied through
// several functions, and then takes what it points to for unchanged.
const noModref = "-fno-ipa-modref"

// hasModref reports whether a compiler is a gcc that knows that flag.
func hasModref(compiler []string) bool {
	named := runs(compiler, "cc") || slices.ContainsFunc(compiler, func(word string) bool { return strings.Contains(filepath.Base(word), "gcc") })
	return named && exec.Command(compiler[0], slices.Concat(compiler[1:], []string{noModref, "-E", "-x", "c", os.DevNull})...).Run() == nil
}

// cSourceCommand returns the command that reads one of the user's C files, without what it is to make.
func (o *options) cSourceCommand(file argument) []string {
	command := append(compilerCommand(""), o.cFlags...)
	if o.optimization != "" {
		command = append(command, "-O"+o.optimization)
	}
	if o.debug {
		command = append(command, "-g")
	}
	if o.cSourceStandard != "" {
		command = append(command, "-std="+o.cSourceStandard)
	}
	if file.language != "" {
		command = append(command, "-x", file.language)
	}
	pp := &o.preprocess
	for _, m := range pp.Macros {
		command = append(command, map[bool]string{false: "-D", true: "-U"}[m.Undefine]+m.Text)
	}
	return slices.Concat(command, each("-iquote", pp.QuoteDirs), each("-I", pp.IncludeDirs), each("-isystem", pp.SystemDirs),
		each("-include", pp.Includes), []string{asFile(file.text)})
}

func toObject(output string) []string { return []string{"-c", "-o", asFile(output)} }

func each(flag string, paths []string) (args []string) {
	for _, path := range paths {
		args = append(args, flag, asFile(path))
	}
	return args
}

// asFile keeps a compiler from taking a path for a flag or a response file.
func asFile(path string) string {
	if path != "-" && strings.HasPrefix(path, "-") || strings.HasPrefix(path, "@") {
		return "./" + path
	}
	return path
}

func absolute(paths []string) (all []string) {
	for _, path := range paths {
		if full, err := filepath.Abs(path); err == nil {
			all = append(all, full)
		}
	}
	return all
}

// inScratch runs work with a scratch directory. Meanwhile a signal ends the child, and this process stays to clean up.
func inScratch(work func(ctx context.Context, scratch string) error) error {
	ctx, stop := interruptible()
	defer stop()
	scratch, err := os.MkdirTemp("", "unplus-")
	if err != nil {
		return err
	}
	defer os.RemoveAll(scratch)
	return work(ctx, scratch)
}

func interruptible() (context.Context, context.CancelFunc) {
	return signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM, syscall.SIGHUP)
}

const statusInterrupted = exitStatus(128 + syscall.SIGINT)

func (inv *invocation) runCC(ctx context.Context, scratch string, args []string) error {
	output, err := inv.outputOfCC(ctx, scratch, args)
	fmt.Fprint(inv.Err, output)
	return err
}

// askCC returns what a command of the C compiler prints.
func (inv *invocation) askCC(args []string) (output string, err error) {
	err = inScratch(func(ctx context.Context, scratch string) error {
		output, err = inv.outputOfCC(ctx, scratch, args)
		return err
	})
	return output, err
}

func (inv *invocation) outputOfCC(ctx context.Context, scratch string, args []string) (string, error) {
	const noLimit = 24 * time.Hour
	// Without $CC, a script that leads back to unplus does so only once.
	command := process.Command{Args: args, Timeout: noLimit, Env: []string{"TMPDIR=" + scratch, "CC="}}
	if slices.Contains(args, "-") {
		command.Stdin = inv.In
	}
	result, err := command.Run(ctx)
	fmt.Fprint(inv.Err, result.Stderr)
	switch {
	case ctx.Err() != nil:
		err = statusInterrupted
	case err != nil:
		err = fmt.Errorf("cannot run the C compiler (set $CC to choose one): %w", err)
	case !result.Succeeded():
		err = fmt.Errorf("the C compiler '%s' failed", command.Args[0])
	}
	return result.Stdout, err
}
