package process

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"time"
)

const (
	// heapFloor is how much a program with little live data may allocate between collections.
	// Go's own floor has an interpreter that conses collecting hundreds of times a second.
	// With the binary and the collector's overshoot, this one keeps such a program under 64 MB.
	heapFloor = 28 << 20
	// Go scales its floor by the collector's percentage, so floorPercent gives heapFloor.
	goFloor      = 4 << 20
	floorPercent = 100 * heapFloor / goFloor
	// Marking costs several times as much a byte as fresh memory does, so a heap may grow by
	// roomyPercent between collections, as long as that is no more than roomyGrowth. The first
	// drift bytes earn nothing: they may be only what was allocated during the marking.
	roomyPercent = 700
	roomyGrowth  = 256 << 20
	drift        = 8 << 20
	// A run that is over within shortRun would not win back the time that a large claim of huge
	// pages takes.
	shortRun = 5 * time.Millisecond
	// The claim is collected after claimGrowth more. Memory that the heap takes before then is not
	// what it will use afterwards, so waiting longer would only add to the resident size.
	claimGrowth = 12 << 20
)

// TuneCollector gives the heap a floor, and has the collector work harder as the process nears
// maxMemory bytes. GOGC and GOMEMLIMIT, if the user has set them, win.
func TuneCollector(maxMemory int64) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(maxMemory)
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(floorPercent)
		retuneAfterCollection()
		useHugePages(min(maxMemory/4, roomForHugePages()))
	}
}

// useHugePages claims a few huge pages now, and size bytes of them soon. Until the next collection
// a claim counts as memory in use, so a small limit goes without.
func useHugePages(size int64) {
	if size < heapFloor+heapFloor/2 {
		return
	}
	claimHugePages(goFloor)
	time.AfterFunc(shortRun, func() {
		debug.SetGCPercent(-1) // or the claim would set off collections of its own
		garbage := claimHugePages(uint64(size))
		debug.SetGCPercent(int(100 * (garbage + claimGrowth) / max(liveBytes(), goFloor)))
	})
}

// retuneAfterCollection learns of the next collection through the finalizer of an object that is
// garbage from the start. The news must come early, even on one core. A cleanup would wait until all
// of the heap is swept, but an object with pages of its own is swept as soon as pages are wanted.
func retuneAfterCollection() {
	type large [40 << 10]byte
	runtime.SetFinalizer(new(large), func(*large) {
		if percent := growthPercent(liveBytes()); percent != measure("/gc/gogc:percent") {
			debug.SetGCPercent(int(percent))
		}
		retuneAfterCollection()
	})
}

// growthPercent lets the heap grow by at least heapFloor and at least its own size.
func growthPercent(live uint64) uint64 {
	live = max(live, 1)
	growth := max(heapFloor, live, min((live-min(live, drift))*roomyPercent/100, roomyGrowth))
	return min(100*growth/live, floorPercent)
}

// liveBytes is the amount that the collector's percentage applies to.
func liveBytes() uint64 { return measure("/gc/heap/live:bytes") + measure("/gc/scan/stack:bytes") }

func measure(name string) uint64 {
	sample := [...]metrics.Sample{{Name: name}}
	metrics.Read(sample[:])
	return sample[0].Value.Uint64()
}
