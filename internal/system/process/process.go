// Package process ties a run to the operating system's process, which the libraries leave alone.
//
// [WithSignals] turns Ctrl-C into the end of a context, an [Input] lets a run give up a wait for
// standard input, [ClosedPipe] recognises a reader that has gone away, [FitMemory] finds how much
// memory the system allows, and [TuneCollector] fits the garbage collector to an interpreter's habits.
package process

import (
	"context"
	"errors"
	"os"
	"os/signal"
	"runtime"
	"sync/atomic"
	"syscall"
)

// A signalled is the cause of a context that a signal ended.
type signalled struct{ syscall.Signal }

func (s signalled) Error() string { return s.String() }

// status is the exit status that shells use for a process ended by the signal.
func (s signalled) status() int { return 128 + int(s.Signal) }

// Signals receives the process's signals.
type Signals struct {
	received chan os.Signal
	terminal atomic.Pointer[Terminal]
}

// A Terminal takes Ctrl-C for itself, and must be restored before the process ends.
// Its methods are called on a goroutine of their own.
type Terminal interface {
	Interrupt()
	Restore()
}

// WithSignals gives a context that ends on Ctrl-C, SIGTERM or SIGHUP, so that the command can save
// its work. A second signal ends the process at once, in case it is stuck in a write.
// A write to a closed pipe becomes an error instead of a fatal signal.
func WithSignals(parent context.Context) (context.Context, *Signals) {
	ctx, cancel := context.WithCancelCause(parent)
	s := &Signals{received: make(chan os.Signal, 2)}
	signal.Notify(make(chan os.Signal, 1), syscall.SIGPIPE)
	signal.Notify(s.received, os.Interrupt, syscall.SIGTERM)
	if !signal.Ignored(syscall.SIGHUP) { // as under nohup
		signal.Notify(s.received, syscall.SIGHUP)
	}
	go func() {
		for next := range s.received {
			s.handle(ctx, cancel, signalled{next.(syscall.Signal)})
		}
	}()
	return ctx, s
}

func (s *Signals) handle(ctx context.Context, cancel context.CancelCauseFunc, cause signalled) {
	switch terminal := s.terminal.Load(); {
	case ctx.Err() != nil || cause.Signal == syscall.SIGQUIT:
		if terminal != nil {
			(*terminal).Restore()
		}
		os.Exit(cause.status())
	case cause.Signal == syscall.SIGINT && terminal != nil:
		(*terminal).Interrupt()
	default:
		cancel(cause)
	}
}

// Attach sends Ctrl-C to a terminal instead of ending the context. Ctrl-\ still ends the process.
func (s *Signals) Attach(terminal Terminal) {
	s.terminal.Store(&terminal)
	signal.Notify(s.received, syscall.SIGQUIT)
}

// InterruptedStatus is the exit status for a command that was interrupted: 128 plus the number of
// the signal that ended ctx, which makes 130 for Ctrl-C.
func InterruptedStatus(ctx context.Context) int {
	if cause, ok := errors.AsType[signalled](context.Cause(ctx)); ok {
		return cause.status()
	}
	return signalled{syscall.SIGINT}.status()
}

// ClosedPipe reports whether err comes from writing to a pipe that nobody reads any more.
func ClosedPipe(err error) bool {
	if runtime.GOOS == "windows" {
		const brokenPipe, noData = syscall.Errno(109), syscall.Errno(232)
		return errors.Is(err, brokenPipe) || errors.Is(err, noData)
	}
	return errors.Is(err, syscall.EPIPE)
}
