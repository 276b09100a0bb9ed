package process

import (
	"os"
	"runtime"
	"runtime/debug"
	"runtime/metrics"
	"sync"
	"time"
)

const (
	// heapFloor is how much a program with little live data may allocate between collections.
	// Go's own floor, 4 MiB, has an interpreter that conses collecting hundreds of times a second.
	// With the binary and the collector's overshoot, this one keeps such a program under 64 MB.
	heapFloor = 28 << 20
	// Go scales its floor by the collector's percentage, so floorPercent gives heapFloor.
	floorPercent = 100 * heapFloor / (4 << 20)
	// A run that allocates more than smallRun gets its first hugeHeap bytes in huge pages, and one
	// that keeps more than twice that gets a quarter of its limit.
	smallRun  = 2 << 20
	hugeHeap  = heapFloor + heapFloor/2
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
		if maxMemory >= 4*hugeHeap {
			onceAllocating(firstLook, func() { preferHugePages(hugeHeap) })
		}
		retuneAfterCollection(floorPercent, sync.OnceFunc(func() { widenHugePages(maxMemory) }))
	}
}

// widenHugePages claims a quarter of the limit. For a moment that counts as memory in use, so a
// heap that is half full goes without, lest the run be stopped for memory that it never used.
func widenHugePages(maxMemory int64) {
	if int64(liveBytes()) < maxMemory/2 {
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
func retuneAfterCollection(percent int, heapIsLarge func()) {
	runtime.AddCleanup(new(*byte), func(percent int) {
		live := liveBytes()
		next := growthPercent(live)
		if next != percent {
			debug.SetGCPercent(next)
		}
		if live > 2*hugeHeap {
			heapIsLarge()
		}
		retuneAfterCollection(next, heapIsLarge)
	}, percent)
}

// growthPercent lets the heap grow by heapFloor or by its own size, whichever is more.
func growthPercent(live uint64) int {
	return int(min(max(100*heapFloor/max(live, 1), 100), floorPercent))
}

// liveBytes is the amount that the collector's percentage applies to.
func liveBytes() uint64 {
	samples := [...]metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/gc/scan/stack:bytes"}}
	metrics.Read(samples[:])
	return samples[0].Value.Uint64() + samples[1].Value.Uint64()
}
