package analyze

import (
	"iter"
	"slices"

	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A stack is the part of a continuation that is on the heap: a segment from some record on, and
// then all that is below that segment. The zero stack is empty.
type stack struct {
	segment               *segment
	record, repeat, value int // where the top is in the segment
	depth                 int // how many calls there are
}

// A segment is what one spill saved, innermost first, so a deep recursion is a few large objects.
type segment struct {
	records []repeated
	values  []value.Value
	below   stack
	// shared says that a continuation has the segment. It may then be returned to any number of
	// times, and must never change.
	shared bool
}

// A record is a call that waits at an instruction. The segment has the slots that it still needs.
type record struct {
	at      *instruction
	closure *closure
	caller  *source.Span
}

// The calls of a simple recursion leave equal records, and differ only in their values.
type repeated struct {
	record
	times int
}

// all yields the records, innermost first.
func (s stack) all() iter.Seq[*record] {
	return func(yield func(*record) bool) {
		for ; s.segment != nil; s = s.segment.below {
			for k := s.record; k < len(s.segment.records); k, s.repeat = k+1, 0 {
				for range s.segment.records[k].times - s.repeat {
					if !yield(&s.segment.records[k].record) {
						return
					}
				}
			}
		}
	}
}

// share gives the stack for a continuation to keep.
func (s stack) share() stack {
	for top := s.segment; top != nil && !top.shared; top = top.below.segment {
		top.shared = true
	}
	return s
}

// segmentsToTrim bounds the work of a sweep.
const segmentsToTrim = 16

// trimmed gives an equal stack whose first few segments have lost the calls that have returned. A
// shared segment would otherwise keep their variables from the collector.
func (s stack) trimmed(segments int) stack {
	if s.segment == nil || segments == 0 {
		return s
	}
	top := *s.segment
	if top.shared && s.record+s.value > 0 {
		top.records, top.values = slices.Clone(top.records[s.record:]), slices.Clone(top.values[s.value:])
		s.record, s.value = 0, 0
	}
	top.below, s.segment = top.below.trimmed(segments-1), &top
	return s
}
