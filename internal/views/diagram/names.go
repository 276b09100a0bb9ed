package diagram

import (
	"fmt"

	"example.com/workbench/env"
	"example.com/workbench/source"
)

const (
	maxName         = 32 // characters
	tableTitle      = "procedures"
	truncatedNotice = "There is more: only part of the environment is shown."
)

// frameName is what a frame is called, by its ID: "global", and then E1, E2 and so on.
func frameName(id int) string {
	if id == 1 {
		return "global"
	}
	return fmt.Sprintf("E%d", id-1)
}

// frameTitle names a frame and what made it.
func frameTitle(snapshot *env.Snapshot, id int) string {
	if owner := snapshot.Frames[id-1].Owner; owner != "" {
		return frameName(id) + ": " + source.Clip(owner, maxName)
	}
	return frameName(id)
}

// frameState gives a word for a frame that is current or dead, and "" for any other. The global
// frame is not called current when it is the only one.
func frameState(snapshot *env.Snapshot, id int) string {
	switch {
	case snapshot.Frames[id-1].Dead:
		return "dead"
	case id == snapshot.Current && len(snapshot.Frames) > 1:
		return "current"
	}
	return ""
}

// isForced reports whether a thunk has its value.
func isForced(thunk env.Object) bool { return len(thunk.Items) > 0 }
