package observe

import "time"

// In a browser there is one thread, and nothing preempts it: no timer fires and no message arrives
// until the running goroutine blocks.
const (
	// turnLength is how long a run keeps the thread. Giving it up costs a few milliseconds.
	turnLength = 40 * time.Millisecond
	// maxStride bounds the beats between two readings of the clock, each of which calls JavaScript.
	maxStride = 1 << 12
)

// A pacer lets the timer of a [Meter] fire, by giving up the thread now and then.
type pacer struct {
	left, stride   int
	looked, rested time.Time
}

func (p *pacer) beat() {
	if p.left--; p.left < 0 {
		p.look()
	}
}

// look aims to be called every millisecond or so, however long the steps are.
func (p *pacer) look() {
	now := time.Now()
	if now.Sub(p.looked) < time.Millisecond {
		p.stride = min(2*p.stride+1, maxStride)
	} else {
		p.stride /= 8
	}
	if p.rested.IsZero() {
		p.rested = now
	} else if now.Sub(p.rested) > turnLength {
		time.Sleep(time.Millisecond)
		now = time.Now()
		p.rested = now
	}
	p.left, p.looked = p.stride, now
}
