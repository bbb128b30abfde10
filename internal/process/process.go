// Package process runs programs that may hang, flood their output or leave children behind.
package process

import (
	"context"
	"errors"
	"io"
	"os"
	"os/exec"
	"time"
)

// MaxOutput is how many bytes a program may write to its standard output before it is stopped.
// As much of its standard error is kept.
const MaxOutput = 16 << 20

// Command is a program to run.
type Command struct {
	Args    []string // the program and its arguments
	Dir     string
	Env     []string // added to the environment
	Stdin   io.Reader
	Timeout time.Duration
}

// Result is how a program ended.
type Result struct {
	Stdout, Stderr string
	Status         int // as a shell reports it: 128 plus the number of a fatal signal
	TimedOut       bool
	Flooded        bool // it wrote more than MaxOutput
}

// Succeeded reports whether the program ended by itself with status 0.
func (r Result) Succeeded() bool { return r.Status == 0 && !r.TimedOut && !r.Flooded }

// Run runs the command and then ends every process that it started.
// The error is for a program that could not be started, or for a cancelled context.
func (c Command) Run(ctx context.Context) (Result, error) {
	limited, stop := context.WithTimeout(ctx, c.Timeout)
	defer stop()
	stdout, stderr := &cappedBuffer{full: stop}, &cappedBuffer{full: func() {}}
	cmd := exec.CommandContext(limited, c.Args[0], c.Args[1:]...)
	cmd.Dir, cmd.Stdin, cmd.Stdout, cmd.Stderr = c.Dir, c.Stdin, stdout, stderr
	cmd.Env = append(cmd.Environ(), c.Env...)
	cmd.WaitDelay = 2 * time.Second // for children that hold the pipes open
	cmd.Cancel = func() error { return killGroup(cmd.Process) }
	startGroup(cmd)
	if err := cmd.Start(); err != nil {
		return Result{}, err
	}
	_ = cmd.Wait()             // the outcome is in ProcessState
	_ = killGroup(cmd.Process) // usually nothing is left
	return Result{
		Stdout: string(stdout.data), Stderr: string(stderr.data), Status: Status(cmd.ProcessState),
		TimedOut: errors.Is(limited.Err(), context.DeadlineExceeded), Flooded: stdout.overflowed,
	}, ctx.Err()
}

// Status returns the exit status of a finished process as a shell reports it.
func Status(state *os.ProcessState) int {
	if signal := fatalSignal(state); signal != 0 {
		return 128 + signal
	}
	return state.ExitCode()
}

type cappedBuffer struct {
	data       []byte
	overflowed bool
	full       func()
}

func (b *cappedBuffer) Write(p []byte) (int, error) {
	room := MaxOutput - len(b.data)
	b.data = append(b.data, p[:min(len(p), room)]...)
	if len(p) > room {
		b.overflowed = true
		b.full()
	}
	return len(p), nil
}
