//go:build !linux

package process

func roomForHugePages() int64 { return 0 }

func claimHugePages(uint64) (garbage uint64) { return 0 }
