//go:build unix

package atomicfile

import (
	"os"
	"syscall"
	"testing"
)

func TestOwnerAndGroupSurvive(t *testing.T) {
	owner, group := 1234, 5678
	if os.Getuid() != 0 {
		groups, _ := os.Getgroups()
		owner, group = os.Getuid(), os.Getgid()
		for _, other := range groups {
			if other != os.Getgid() {
				group = other
			}
		}
	}
	t.Chdir(t.TempDir())
	must(t, WriteBytes("file", []byte("old")))
	if err := os.Chown("file", owner, group); err != nil {
		t.Skip(err)
	}
	must(t, WriteBytes("file", []byte("new")))
	var status syscall.Stat_t
	if must(t, syscall.Stat("file", &status)); int(status.Uid) != owner || int(status.Gid) != group {
		t.Errorf("the file belongs to %d:%d, want %d:%d", status.Uid, status.Gid, owner, group)
	}
}
