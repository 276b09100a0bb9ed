package process

import (
	"reflect"

	"golang.org/x/sys/unix"
)

// heapStep is the unit in which Go maps more heap.
const heapStep = 4 << 20

// roomForHugePages is the most that may be claimed. Go cannot survive being refused address space,
// so it is only what the machine surely has.
func roomForHugePages() int64 {
	var system unix.Sysinfo_t
	if _, limited := roomToGrow(); limited || unix.Sysinfo(&system) != nil {
		return 0
	}
	return min(int64(system.Totalram)*int64(system.Unit)/8, 512<<20)
}

// claimHugePages grows the heap by about size bytes, and asks the kernel to back it with huge pages,
// which many systems give only on request. A program that conses then takes a few page faults
// instead of thousands. If the kernel declines, nothing is lost.
//
// The heap grows by slices that are never touched: garbage, which the next collection makes free.
// Each is a byte over a whole number of steps, and so leaves one more step free at once.
func claimHugePages(size uint64) (garbage uint64) {
	for free := uint64(0); garbage+free < size; {
		free += heapStep
		garbage += free
		// The advice reaches past both ends of the slice, and passes over what is not mapped.
		reach := uintptr(2*free + 2*heapStep)
		middle := reflect.ValueOf(make([]byte, free+1)).Pointer() &^ (heapStep - 1)
		unix.Syscall(unix.SYS_MADVISE, middle-reach, 2*reach, unix.MADV_HUGEPAGE)
	}
	return garbage
}
