package analyze

import (
	"cmp"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// fail raises an error at an instruction in f. It calls the program's handler, which never returns,
// or else ends the run.
func (f *frame) fail(i *instruction, err error) (*frame, *instruction) {
	m := f.machine
	raised, fatal := m.runtime.Signal(err, f.trace(i.site))
	if fatal != nil {
		return m.halt(value.Value{}, fatal)
	}
	return f.apply(&instruction{site: i.site.returning()}, m.runtime.Builtin(core.Handle), raised)
}

// maxTraceWork bounds the search for the user's calls among those of the library.
const maxTraceWork = 50 * core.TraceLength

func (f *frame) trace(at *site) core.Trace {
	m := f.machine
	t := tracer{Trace: core.Trace{Depth: f.depth()}}
	if span := at.blame(f); span != nil {
		t.Span = *span
	}
	t.note(at.inlining, f.closure, f.caller)
	for ; f.index > 0 && t.wantsMore(); f = f.previous {
		t.note(f.from.site.stillInlined(), f.previous.closure, f.previous.caller)
	}
	for r := range m.rest.all() {
		if !t.wantsMore() {
			break
		}
		t.note(r.at.site.stillInlined(), r.closure, r.caller)
	}
	t.Calls = t.Calls[:min(len(t.Calls), core.TraceLength)]
	return t.Trace
}

// A tracer lists the calls in progress, from the innermost.
type tracer struct {
	core.Trace
	work int
}

func (t *tracer) wantsMore() bool { return len(t.Calls) < core.TraceLength && t.work < maxTraceWork }

// note adds the calls that one frame stands for: those that were inlined, and then its own.
func (t *tracer) note(inlined *inlining, running *closure, caller *source.Span) {
	t.work++
	for ; inlined != nil; inlined = inlined.outer {
		if t.Calls = append(t.Calls, inlined.call); inlined.replacesFrame {
			return
		}
		t.Depth++
	}
	if running.procedure.writtenByUser() {
		t.Calls = append(t.Calls, source.Call{Name: nameOf(running.Lambda()), Site: *caller})
	}
}

func nameOf(lambda *core.Lambda) string { return cmp.Or(lambda.Name, "lambda") }
