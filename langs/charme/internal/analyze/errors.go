package analyze

import (
	"cmp"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// fail raises an error at a site in f. It calls the program's handler, which never returns, or
// else ends the run.
func (f *frame) fail(at *site, err error) value.Value {
	m := f.machine
	raised, fatal := m.runtime.Signal(err, f.trace(at))
	if fatal != nil {
		m.unwinding, m.unwind.failure = true, fatal
		return none()
	}
	return f.call(at.returning(), m.runtime.Builtin(core.Handle), raised)
}

// maxTraceWork bounds the search for the user's calls among those of the library.
const maxTraceWork = 50 * core.TraceLength

func (f *frame) trace(at *site) core.Trace {
	m := f.machine
	trace := core.Trace{Depth: f.depth()}
	if span := at.blame(f); span != nil {
		trace.Span = *span
	}
	work := 0
	note := func(running *closure, caller *source.Span) (more bool) {
		if running != nil && running.procedure.writtenByUser() {
			trace.Calls = append(trace.Calls, source.Call{Name: nameOf(running.Lambda()), Site: *caller})
		}
		work++
		return len(trace.Calls) < core.TraceLength && work < maxTraceWork
	}
	innermost := f.index
	if at.inlining != nil {
		trace.Calls = slices.Clone(at.inlining.calls)
		if trace.Depth += len(trace.Calls); at.inlining.replacesFrame {
			trace.Depth, innermost = trace.Depth-1, innermost-1
		}
	}
	for i := innermost; i >= 0; i-- {
		if !note(m.frames[i].closure, m.frames[i].caller) {
			return trace
		}
	}
	for r := range m.rest.all() {
		if r.hasFrame() && !note(r.closure, r.caller) {
			break
		}
	}
	return trace
}

func nameOf(lambda *core.Lambda) string { return cmp.Or(lambda.Name, "lambda") }
