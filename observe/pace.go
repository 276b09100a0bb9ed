//go:build !js

package observe

// A pacer lets the timer of a [Meter] fire. Where goroutines are preempted it needs no help.
type pacer struct{}

func (*pacer) beat() {}
