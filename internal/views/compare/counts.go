package compare

import (
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// Counts are what a run cost. Steps and MaxDepth include the work of the language's library; the
// others count only what the program itself wrote.
type Counts struct {
	Steps      int64
	Calls      int64 // of the program's own procedures
	Primitives int64
	// ThunksForced counts each time that one is evaluated, so by name it can exceed ThunksMade.
	ThunksMade, ThunksForced, ThunksReused, ThunksUnneeded int64
	MaxDepth                                               int64
}

// A counter takes counts from events.
type counter struct {
	Counts
	unforced []bool // by the number of the thunk
	// assignedParameter is the first assignment to a parameter, if there was one.
	assignedParameter source.Span
}

func (c *counter) observe(event *observe.Event) {
	c.MaxDepth = max(c.MaxDepth, int64(event.Depth))
	if event.Kind == observe.Evaluate {
		c.Steps++
	}
	if event.Library {
		return
	}
	switch event.Kind {
	case observe.Call:
		c.Calls++
	case observe.Primitive:
		c.Primitives++
	case observe.Delay:
		c.ThunksMade++
		c.ThunksUnneeded++
		for len(c.unforced) <= event.Thunk {
			c.unforced = append(c.unforced, false)
		}
		c.unforced[event.Thunk] = true
	case observe.Force:
		c.ThunksForced++
		if event.Thunk < len(c.unforced) && c.unforced[event.Thunk] {
			c.unforced[event.Thunk] = false
			c.ThunksUnneeded--
		}
	case observe.Assign:
		if event.Parameter && !c.assignedParameter.Known() {
			c.assignedParameter = event.Span
		}
	case observe.Reuse:
		c.ThunksReused++
	}
}
