package picture

import (
	"context"
	"math"
	"time"

	"example.com/workbench/observe"
)

const (
	// grace is the least time that a writer gets, and how long it may go on after Ctrl-C.
	grace = time.Second
	// usualPixels holds any PNG that is fitted to its drawing with the usual margin, in 16 MiB.
	usualPixels = 2048 * 2048
)

// Budget starts a meter for writing a picture. The run that drew it may have ended by using up its
// limits, and its picture is still wanted. So writing gets as much time again, but at least a second,
// and goes on for a second after ctx ends. Only a plot or a large PNG is held to the limit on memory,
// since any other picture needs little beside its drawing.
func Budget(ctx context.Context, format Format, options Options) (meter *observe.Meter, end func()) {
	limits := observe.Limits{MaxMemory: math.MaxInt64, Timeout: options.Limits.Timeout}
	if options.Plotter || format == PNG && options.mostPixels() > usualPixels {
		limits.MaxMemory = options.Limits.MaxMemory
	}
	allowed := time.Duration(math.MaxInt64)
	if limits.Timeout > 0 && limits.Timeout < grace {
		allowed, limits.Timeout = grace, 0
	}
	writing, cancel := context.WithTimeout(context.WithoutCancel(ctx), allowed)
	unlink := context.AfterFunc(ctx, func() { time.AfterFunc(grace, cancel) })
	meter = observe.NewMeter(limits, nil)
	stop := meter.Begin(writing)
	return meter, func() {
		stop()
		unlink()
		cancel()
	}
}

func (o Options) mostPixels() float64 {
	if o.Width > 0 && o.Height > 0 {
		return float64(o.Width) * float64(o.Height)
	}
	side := 2000.0 // the longest that a drawing is shown
	if o.Margin != nil {
		side += 2 * *o.Margin
	}
	return side * side
}
