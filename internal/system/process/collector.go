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
	// Go's own floor, 4 MiB, has an interpreter that conses collecting hundreds of times a second.
	// With the binary and the collector's overshoot, this one keeps such a program under 64 MB.
	heapFloor = 28 << 20
	// Go scales its floor by the collector's percentage, so floorPercent gives heapFloor.
	floorPercent = 100 * heapFloor / (4 << 20)
	// Marking costs several times as much a byte as fresh memory does, so a heap may grow by
	// roomyPercent between collections, as long as that is no more than roomyGrowth.
	roomyPercent = 300
	roomyGrowth  = 256 << 20
	// A run that allocates more than smallRun gets a quarter of its limit in huge pages.
	smallRun  = 2 << 20
	firstLook = 10 * time.Millisecond
)

// TuneCollector gives the heap a floor, and has the collector work harder as the process nears
// maxMemory bytes. GOGC and GOMEMLIMIT, if the user has set them, win.
func TuneCollector(maxMemory int64) {
	if os.Getenv("GOMEMLIMIT") == "" {
		debug.SetMemoryLimit(maxMemory)
	}
	if os.Getenv("GOGC") == "" {
		debug.SetGCPercent(floorPercent)
		onceAllocating(firstLook, func() { claimHugePages(maxMemory) })
		retuneAfterCollection(floorPercent)
	}
}

// claimHugePages claims a quarter of the limit. For a moment that counts as memory in use, so a
// small limit, or a heap that is half full, goes without, lest the run be stopped for memory that
// it never used.
func claimHugePages(maxMemory int64) {
	if maxMemory/4 >= heapFloor+heapFloor/2 && int64(liveBytes()) < maxMemory/2 {
		preferHugePages(maxMemory / 4)
	}
}

// onceAllocating calls then when the process has allocated more than smallRun. It looks after
// wait, and ever more rarely, so that an idle REPL is left in peace.
func onceAllocating(wait time.Duration, then func()) {
	time.AfterFunc(wait, func() {
		sample := [...]metrics.Sample{{Name: "/gc/heap/allocs:bytes"}}
		if metrics.Read(sample[:]); sample[0].Value.Uint64() > smallRun {
			then()
		} else {
			onceAllocating(wait+wait/4, then)
		}
	})
}

// retuneAfterCollection learns of the next collection through the cleanup of an object that is
// garbage from the start. The object holds a pointer, so that it shares its block with no other.
func retuneAfterCollection(percent int) {
	runtime.AddCleanup(new(*byte), func(percent int) {
		next := growthPercent(liveBytes())
		if next != percent {
			debug.SetGCPercent(next)
		}
		retuneAfterCollection(next)
	}, percent)
}

// growthPercent lets the heap grow by at least heapFloor and at least its own size.
func growthPercent(live uint64) int {
	live = max(live, 1)
	growth := max(heapFloor, live, min(live*roomyPercent/100, roomyGrowth))
	return int(min(100*growth/live, floorPercent))
}

// liveBytes is the amount that the collector's percentage applies to.
func liveBytes() uint64 {
	samples := [...]metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(samples[:])
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}
