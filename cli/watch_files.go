package cli

import (
	"context"
	"os"
	"time"
)

const watchInterval = 100 * time.Millisecond

// watchFiles calls work now and after each change to the files that paths lists. A change cancels the
// context of a call that is still going. It returns when ctx ends or work gives an error.
// paths is called on another goroutine.
//
// It looks at the files by name ten times a second, rather than asking the system for events. That
// follows an editor that saves by renaming, and works on network drives and in containers.
func watchFiles(ctx context.Context, paths func() []string, work func(context.Context) error) error {
	seen := stampsOf(paths())
	for ctx.Err() == nil {
		round, endRound := context.WithCancel(ctx)
		changed := make(chan stamps)
		go func() {
			now := awaitChange(round, paths, seen)
			endRound()
			changed <- now
		}()
		err := work(round)
		if err != nil {
			endRound()
		}
		if seen = <-changed; err != nil {
			return err
		}
	}
	return nil
}

// awaitChange waits until the files differ from before and have stopped changing. It takes a
// missing file for one that is in the middle of being saved.
func awaitChange(ctx context.Context, paths func() []string, before stamps) stamps {
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()
	for last := before; ; {
		select {
		case <-ctx.Done():
			return before
		case <-ticker.C:
		}
		now := stampsOf(paths())
		if now.hasNews(before) && !now.hasNews(last) {
			return now
		}
		last = now
	}
}

// stamps describes the files that exist, by path.
type stamps map[string]os.FileInfo

func stampsOf(paths []string) stamps {
	found := stamps{}
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil {
			found[path] = info
		}
	}
	return found
}

// hasNews reports whether any of the files is new or different since earlier.
func (s stamps) hasNews(earlier stamps) bool {
	for path, now := range s {
		then, existed := earlier[path]
		if !existed || !now.ModTime().Equal(then.ModTime()) || now.Size() != then.Size() || !os.SameFile(now, then) {
			return true
		}
	}
	return false
}
