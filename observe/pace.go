//go:build !js

package observe

// paced is tested before each beat, since even an empty call would keep [Meter.Step] from being inlined.
const paced = false

// A pacer lets the timer of a [Meter] fire. Where goroutines are preempted it needs no help.
type pacer struct{}

func (*pacer) beat() {}
