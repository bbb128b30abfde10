// This file holds both ends of the pipe to a worker process, which makes one translation and exits.

package serve

import (
	"bytes"
	"context"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"os"
	"os/exec"
	"runtime/metrics"
	"time"

	"unplus/internal/explain"
)

// The limits of a worker.
const (
	maxMemory = 1 << 30
	maxAnswer = 32 << 20
)

// statusTooLarge is the exit status of a worker that has passed one of them.
const statusTooLarge = 3

// Request is a program to translate.
type Request struct {
	Source string `json:"source"`
	Layout string `json:"layout"`
}

// Answer is the result of a translation. View is nil if there is an error.
type Answer struct {
	Diagnostics []Diagnostic  `json:"diagnostics"`
	View        *explain.View `json:"view"`
}

// Diagnostic is a message about a place in the editor. Line and Column count from 1, and are 0 for no place.
type Diagnostic struct {
	Severity string `json:"severity"`
	Message  string `json:"message"`
	Line     int    `json:"line"`
	Column   int    `json:"column"`
}

func (s *server) runWorker(ctx context.Context, request Request) ([]byte, error) {
	input, err := json.Marshal(request)
	if err != nil {
		return nil, err
	}
	ctx, cancel := context.WithTimeout(ctx, s.Timeout)
	defer cancel()
	cmd := exec.CommandContext(ctx, s.Worker[0], s.Worker[1:]...)
	cmd.Stdin, cmd.WaitDelay = bytes.NewReader(input), time.Second
	answer, err := cmd.Output()
	var exit *exec.ExitError
	switch {
	case err == nil:
		return answer, nil
	case ctx.Err() != nil:
		return nil, fmt.Errorf("the translation took longer than the limit of %v", s.Timeout)
	case !errors.As(err, &exit):
		return nil, fmt.Errorf("cannot start the translator: %w", err)
	case exit.ExitCode() == statusTooLarge:
		return nil, errors.New("the translation is too large for the editor")
	default:
		reason, _, _ := bytes.Cut(exit.Stderr, []byte("\n"))
		return nil, fmt.Errorf("the translator failed on this program (%w): %s", err, reason)
	}
}

// Work is the whole life of a worker process. It ends the process if that outgrows its limits.
// The program sees now as __DATE__ and __TIME__.
func Work(in io.Reader, out io.Writer, now time.Time) error {
	go watch(os.Getppid())
	var request Request
	if err := json.NewDecoder(in).Decode(&request); err != nil {
		return err
	}
	answer, err := translate(request, now)
	if err != nil {
		return err
	}
	encoded, err := json.Marshal(answer)
	if err != nil {
		return err
	}
	if len(encoded) > maxAnswer {
		os.Exit(statusTooLarge)
	}
	_, err = out.Write(encoded)
	return err
}

// watch ends the process if it takes too much memory, or if the server that would have stopped it is gone.
func watch(server int) {
	sample := []metrics.Sample{{Name: "/memory/classes/total:bytes"}}
	for range time.Tick(20 * time.Millisecond) {
		if metrics.Read(sample); sample[0].Value.Uint64() > maxMemory || os.Getppid() != server {
			os.Exit(statusTooLarge)
		}
	}
}
