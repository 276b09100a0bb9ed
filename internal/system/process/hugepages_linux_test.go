package process

import (
	"fmt"
	"os"
	"reflect"
	"runtime"
	"runtime/debug"
	"strings"
	"testing"
)

// isAdvised reports whether the kernel has been asked for huge pages at an address.
func isAdvised(t *testing.T, address uintptr) bool {
	mappings, err := os.ReadFile("/proc/self/smaps")
	if err != nil {
		t.Skip(err)
	}
	inside := false
	for line := range strings.Lines(string(mappings)) {
		var start, end uintptr
		if _, err := fmt.Sscanf(line, "%x-%x", &start, &end); err == nil {
			inside = start <= address && address < end
		} else if inside && strings.HasPrefix(line, "VmFlags:") {
			return strings.Contains(line, " hg")
		}
	}
	return false
}

func TestClaimIsOfUseBeforeAnyCollection(t *testing.T) {
	const size = 128 << 20
	if _, err := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil || roomForHugePages() < size {
		t.Skip("huge pages cannot be had here")
	}
	defer runtime.GC()
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	defer debug.SetMemoryLimit(debug.SetMemoryLimit(1 << 30))
	if garbage := claimHugePages(size); garbage > size {
		t.Errorf("a claim of %d bytes made %d of garbage", size, garbage)
	}
	fresh := make([]byte, 4*heapStep)
	if !isAdvised(t, reflect.ValueOf(fresh).Pointer()) {
		t.Error("what was allocated after the claim is not in huge pages")
	}
	runtime.KeepAlive(fresh)
}
