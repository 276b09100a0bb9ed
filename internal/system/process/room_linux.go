package process

import (
	"fmt"
	"math"
	"os"

	"golang.org/x/sys/unix"
)

// roomToGrow gives the bytes that the process may still map under ulimit -v and ulimit -d.
// limited is false if neither is set.
func roomToGrow() (room int64, limited bool) {
	var space, data unix.Rlimit
	if unix.Getrlimit(unix.RLIMIT_AS, &space) != nil || unix.Getrlimit(unix.RLIMIT_DATA, &data) != nil ||
		space.Cur == unix.RLIM_INFINITY && data.Cur == unix.RLIM_INFINITY {
		return 0, false
	}
	var spacePages, dataPages, other int64
	if pages, err := os.ReadFile("/proc/self/statm"); err == nil {
		fmt.Sscan(string(pages), &spacePages, &other, &other, &other, &other, &dataPages)
	}
	left := func(limit unix.Rlimit, pages int64) int64 {
		return int64(min(limit.Cur, math.MaxInt64)) - pages*int64(os.Getpagesize())
	}
	return min(left(space, spacePages), left(data, dataPages)), true
}
