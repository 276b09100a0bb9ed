//go:build unix

package atomicfile

import (
	"io/fs"
	"os"
	"syscall"
)

// copyOwner gives a file the owner and group of another. Only root may give a file away, but any
// user may keep a group that they belong to, which is what a shared folder depends on.
func copyOwner(file *os.File, from fs.FileInfo) {
	const unchanged = -1
	if old, ok := from.Sys().(*syscall.Stat_t); ok && file.Chown(int(old.Uid), int(old.Gid)) != nil {
		_ = file.Chown(unchanged, int(old.Gid))
	}
}
