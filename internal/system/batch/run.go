package batch

import (
	"bufio"
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/sync/errgroup"

	"example.com/workbench/internal/system/process"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// heldOutput is how much of a job's output is held back, so that it appears in one piece.
const heldOutput = 64 << 10

// Work does one job, and writes its program's output and notices to stdout and stderr.
type Work func(ctx context.Context, job Job, stdout, stderr io.Writer) error

// A Display is where a batch reports.
type Display struct {
	Stdout, Stderr io.Writer
	// Progress asks for a line on Stderr that is redrawn as jobs end.
	Progress bool
}

// Run does the jobs on all cores, and counts those that failed. It starts no more of them once ctx
// has ended or the output has lost its reader.
func Run(ctx context.Context, jobs []Job, work Work, display Display) (failures int) {
	b := &board{Display: display, total: len(jobs)}
	b.update(func() {})
	var group errgroup.Group
	group.SetLimit(runtime.GOMAXPROCS(0))
	for _, job := range jobs {
		group.Go(func() error {
			b.attempt(ctx, job, work, false)
			return nil
		})
	}
	group.Wait()
	for _, job := range b.crowdedOut {
		b.attempt(ctx, job, work, true)
	}
	b.erase()
	return b.failures
}

// A board keeps the score, and lets one job at a time write.
type board struct {
	Display
	lock                  sync.Mutex
	total, done, failures int
	// crowdedOut holds jobs that ran out of memory beside others. The limit is the whole process's,
	// so each gets another try alone.
	crowdedOut []Job
	drawn      bool
	unread     atomic.Bool // whether the output is a closed pipe
}

func (b *board) attempt(ctx context.Context, job Job, work Work, alone bool) {
	if ctx.Err() != nil || b.unread.Load() {
		return
	}
	stdout := bufio.NewWriterSize(turnTaker{b, b.Stdout}, heldOutput)
	stderr := bufio.NewWriterSize(turnTaker{b, b.Stderr}, heldOutput)
	err := job.Fault
	if err == nil {
		err = work(ctx, job, stdout, stderr)
	}
	if limit, ok := errors.AsType[*observe.LimitError](err); ok && limit.Resource == observe.Memory && !alone {
		b.update(func() { b.crowdedOut = append(b.crowdedOut, job) })
		return
	}
	if flushed := stdout.Flush(); err == nil {
		err = flushed
	}
	if process.ClosedPipe(err) {
		b.unread.Store(true)
		err = nil
	}
	failed := err != nil && !errors.Is(err, observe.ErrInterrupted)
	if failed {
		stderr.WriteString(describe(job, err))
	}
	stderr.Flush()
	b.update(func() {
		if b.done++; failed {
			b.failures++
		}
	})
}

// describe makes sure that a report names the source.
func describe(job Job, err error) string {
	report := source.Report(err)
	if strings.Contains(report, job.Source) {
		return report
	}
	return job.Source + ": " + report
}

// update makes a change with the progress line out of the way.
func (b *board) update(change func()) {
	b.lock.Lock()
	defer b.lock.Unlock()
	b.erase()
	change()
	if b.drawn = b.Progress; b.drawn {
		const width = 20
		filled := width * b.done / max(b.total, 1)
		fmt.Fprintf(b.Stderr, "%s%s %d/%d", strings.Repeat("█", filled), strings.Repeat("░", width-filled), b.done, b.total)
	}
}

func (b *board) erase() {
	if b.drawn {
		io.WriteString(b.Stderr, "\r\x1b[K")
	}
}

type turnTaker struct {
	board  *board
	output io.Writer
}

func (t turnTaker) Write(text []byte) (n int, err error) {
	t.board.update(func() {
		n, err = t.output.Write(text)
		if t.board.Progress && len(text) > 0 && text[len(text)-1] != '\n' {
			io.WriteString(t.board.Stderr, "\n") // or the progress line would erase it
		}
	})
	return n, err
}
