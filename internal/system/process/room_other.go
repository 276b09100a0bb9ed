//go:build !linux

package process

func roomToGrow() (room int64, limited bool) { return 0, false }
