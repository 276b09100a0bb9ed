package process

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// preferHugePages asks the kernel to back the next stretch of the heap with huge pages, which many
// systems give only on request. A program that conses then takes a few page faults instead of
// thousands. The stretch is claimed as a slice that is never touched, and handed back to the heap
// by a collection. If the kernel declines, nothing is lost.
func preferHugePages(bytes int64) {
	// Go cannot survive being refused address space, so ask only for what the machine surely has.
	var system unix.Sysinfo_t
	if _, limited := roomToGrow(); limited || unix.Sysinfo(&system) != nil {
		return
	}
	bytes = min(bytes, int64(system.Totalram)*int64(system.Unit)/8, 512<<20)
	unix.Madvise(make([]byte, bytes), unix.MADV_HUGEPAGE)
	runtime.GC()
}
