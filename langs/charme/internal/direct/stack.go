package direct

import (
	"iter"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A task is a form that awaits the value of one of its parts, with the registers to go back to.
type task struct {
	form  core.Expr
	frame *frame
	call  *activation
	progress
}

// progress says how far a form had got.
type progress struct {
	index int32 // of the awaited expression, in a body
	held  int32 // how many values the stack holds for it, such as the operator and operands found so far
}

// A segment is a run of tasks, innermost last, with the values that they hold.
type segment struct {
	tasks  []task
	values []value.Value
	below  *segment
}

// A stack has a live segment, which changes in place, above frozen ones, which never change. So a
// continuation can share the frozen ones, and be resumed any number of times. Capturing freezes
// the live segment; when that is empty, tasks thaw back into it one by one.
type stack struct {
	live   segment // its below is not used
	frozen segment
}

// maxLiveTasks bounds what a capture has to copy. It also makes a deep stack grow in small pieces.
const maxLiveTasks = 8192

// push adds a task. The values that it holds must be on the stack already.
// It fills the task in place, which is several times faster than copying one in.
func (s *stack) push(form core.Expr, frame *frame, call *activation, at progress) {
	s.live.tasks = append(s.live.tasks, task{})
	t := &s.live.tasks[len(s.live.tasks)-1]
	t.form, t.frame, t.call, t.index, t.held = form, frame, call, at.index, at.held
	if len(s.live.tasks) == maxLiveTasks {
		s.freeze()
	}
}

// pop removes the innermost task, and leaves its values on the stack. The task is valid until the next push.
func (s *stack) pop() *task {
	if len(s.live.tasks) == 0 {
		s.thaw()
	}
	last := len(s.live.tasks) - 1
	t := &s.live.tasks[last]
	s.live.tasks = s.live.tasks[:last]
	return t
}

// top is the innermost task.
func (s *stack) top() *task {
	if count := len(s.live.tasks); count > 0 {
		return &s.live.tasks[count-1]
	}
	return &s.frozen.tasks[len(s.frozen.tasks)-1]
}

func (s *stack) hold(v value.Value) { s.live.values = append(s.live.values, v) }

// heldUnder gives the value that has count others above it.
func (s *stack) heldUnder(count int) value.Value { return s.live.values[len(s.live.values)-1-count] }

func (s *stack) reverseHeld(count int) { slices.Reverse(s.live.values[len(s.live.values)-count:]) }

// release removes the last count values. They are valid until the next hold.
func (s *stack) release(count int) []value.Value {
	values := s.live.values
	s.live.values = values[:len(values)-count]
	return values[len(values)-count:]
}

// capture gives the whole stack, in a form that will not change.
func (s *stack) capture() segment {
	if len(s.live.tasks) > 0 {
		s.freeze()
	}
	return s.frozen
}

// restore replaces the whole stack with one that was captured.
func (s *stack) restore(captured segment) {
	s.frozen = captured
	s.emptyLive()
}

func (s *stack) emptyLive() { s.live.tasks, s.live.values = s.live.tasks[:0], s.live.values[:0] }

func (s *stack) freeze() {
	below := s.frozen
	s.frozen = segment{slices.Clone(s.live.tasks), slices.Clone(s.live.values), &below}
	s.emptyLive()
}

func (s *stack) thaw() {
	t := *s.top()
	tasksLeft, valuesLeft := len(s.frozen.tasks)-1, len(s.frozen.values)-int(t.held)
	s.live.tasks = append(s.live.tasks, t)
	s.live.values = append(s.live.values, s.frozen.values[valuesLeft:]...)
	s.frozen.tasks, s.frozen.values = s.frozen.tasks[:tasksLeft], s.frozen.values[:valuesLeft]
	if tasksLeft == 0 {
		s.frozen = *s.frozen.below
	}
}

// sweep clears what lies above the top, which could otherwise keep a long stream from the collector.
func (s *stack) sweep() {
	clear(s.live.tasks[len(s.live.tasks):cap(s.live.tasks)])
	clear(s.live.values[len(s.live.values):cap(s.live.values)])
}

// all yields the tasks, innermost first.
func (s *stack) all() iter.Seq[task] {
	return func(yield func(task) bool) {
		for part := (&segment{tasks: s.live.tasks, below: &s.frozen}); part != nil; part = part.below {
			for _, t := range slices.Backward(part.tasks) {
				if !yield(t) {
					return
				}
			}
		}
	}
}
