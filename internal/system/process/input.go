package process

import (
	"context"
	"io"

	"example.com/workbench/observe"
)

const chunkSize = 32 << 10

// An Input is a reader whose waits can be given up. A read of standard input cannot be cancelled
// on every system, so it runs on a goroutine, and what arrives late is kept for the next Read.
// Nothing is read that was not asked for, which leaves a terminal free for other programs.
type Input struct {
	ctx     context.Context
	meter   *observe.Meter
	source  io.Reader
	buffer  []byte
	unread  []byte
	pending chan chunk // not nil while a read of source is under way
	giveUp  chan struct{}
}

type chunk struct {
	size int
	err  error
}

// NewInput wraps source. Once ctx ends, a wait fails with [observe.ErrInterrupted].
func NewInput(ctx context.Context, source io.Reader) *Input {
	return &Input{ctx: ctx, source: source, giveUp: make(chan struct{})}
}

// Follow makes a wait fail also when the meter's run is interrupted or out of time.
// From then on only the goroutine of that run may read.
func (in *Input) Follow(meter *observe.Meter) { in.meter = meter }

// Interrupt makes a wait that is under way fail with [observe.ErrInterrupted]. Any goroutine may call it.
func (in *Input) Interrupt() {
	select {
	case in.giveUp <- struct{}{}:
	default:
	}
}

func (in *Input) Read(into []byte) (int, error) {
	if len(in.unread) == 0 {
		if err := in.fill(); len(in.unread) == 0 {
			return 0, err
		}
	}
	n := copy(into, in.unread)
	in.unread = in.unread[n:]
	return n, nil
}

func (in *Input) fill() error {
	if in.pending == nil {
		in.startRead()
	}
	var runOver <-chan struct{}
	if in.meter != nil {
		runOver = in.meter.Context().Done()
	}
	select {
	case got := <-in.pending:
		in.pending, in.unread = nil, in.buffer[:got.size]
		return got.err
	case <-runOver:
		return in.meter.Poll()
	case <-in.giveUp:
		return observe.ErrInterrupted
	case <-in.ctx.Done():
		return observe.ErrInterrupted
	}
}

func (in *Input) startRead() {
	if in.buffer == nil {
		in.buffer = make([]byte, chunkSize)
	}
	done := make(chan chunk, 1)
	in.pending = done
	go func() {
		size, err := in.source.Read(in.buffer)
		done <- chunk{size, err}
	}()
}
