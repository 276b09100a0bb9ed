package process

// FitMemory lowers a limit on memory to what the system will give the process, as under ulimit -d.
// Go cannot survive being refused memory, so a run has to be stopped before that.
func FitMemory(limit int64) int64 {
	const mebibyte, least = 1 << 20, 8 << 20
	room, limited := roomToGrow()
	if !limited {
		return limit
	}
	// The rest is for the collector's overshoot, and for holes in the heap.
	return min(limit, max(room/8*7/mebibyte*mebibyte, least))
}
