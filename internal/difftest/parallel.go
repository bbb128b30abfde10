// This file runs comparisons side by side and shows how far they are.

package difftest

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"time"

	"golang.org/x/sync/errgroup"
)

// ErrEnough is returned by the receiver of results to end the work early. It is no failure.
var ErrEnough = errors.New("enough results")

// lookahead is how many results may wait behind a slow one.
const lookahead = 4096

// InOrder does work for 0 to n-1, jobs at a time, and delivers the results in that order.
// It returns only when all the work that it started has ended.
func InOrder[T any](ctx context.Context, jobs, n int, work func(context.Context, int) (T, error), deliver func(T) error) error {
	group, ctx := errgroup.WithContext(ctx)
	group.SetLimit(jobs + 1)
	pending := make(chan chan T, lookahead)
	group.Go(func() error {
		for result := range pending {
			select {
			case value := <-result:
				if err := deliver(value); err != nil {
					return err
				}
			case <-ctx.Done():
				return ctx.Err()
			}
		}
		return ctx.Err()
	})
	for i := 0; i < n && ctx.Err() == nil; i++ {
		result := make(chan T, 1)
		select {
		case pending <- result:
		case <-ctx.Done():
			continue
		}
		group.Go(func() error {
			if err := ctx.Err(); err != nil { // the place that became free may be the receiver's
				return err
			}
			value, err := work(ctx, i)
			if err == nil {
				result <- value
			}
			return err
		})
	}
	close(pending)
	if err := group.Wait(); !errors.Is(err, ErrEnough) {
		return err
	}
	return nil
}

// Progress is a line on a terminal that is rewritten as work goes on. A nil Progress shows nothing.
type Progress struct {
	out   io.Writer
	start time.Time
}

// NewProgress returns nil unless w is a terminal.
func NewProgress(w io.Writer) *Progress {
	if file, ok := w.(*os.File); ok && os.Getenv("TERM") != "dumb" {
		if info, err := file.Stat(); err == nil && info.Mode()&os.ModeCharDevice != 0 {
			return &Progress{out: w, start: time.Now()}
		}
	}
	return nil
}

// Show replaces the line.
func (p *Progress) Show(done, total, failures int) {
	if p != nil {
		left := time.Duration(float64(time.Since(p.start)) / float64(done) * float64(total-done))
		fmt.Fprintf(p.out, "\r\x1b[K%d of %d compared, %d not the same, about %s left", done, total, failures, left.Round(time.Second))
	}
}

// Clear removes the line, so that something else can be printed.
func (p *Progress) Clear() {
	if p != nil {
		fmt.Fprint(p.out, "\r\x1b[K")
	}
}
