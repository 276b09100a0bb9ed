package direct

import (
	"cmp"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/source"
)

// An activation records a call in progress, or a thunk being forced. Nothing returns to it: tasks
// do that. It is for backtraces, the depth limit, and dynamic scope through the library.
type activation struct {
	lambda *core.Lambda // nil for a thunk, and at top level
	depth  int
	// site is the innermost of the user's forms that led here, and callersFrame its frame.
	site         core.Expr
	callersFrame *frame
	// outer is the next call of one of the user's own procedures.
	outer *activation
	// client is the user's form that the library is working for, or nil. It differs from site when
	// that work was put off, as in the tail of a stream.
	client core.Expr
}

// printing is the client of the library while it gets a value ready for the REPL to print. That is
// none of the program's work, so it has no depth and is not reported.
type printing struct{ core.At }

func (a *activation) isPrinting() bool {
	_, ok := a.client.(*printing)
	return ok
}

// clientOf gives the client of a procedure that is being made.
func (m *machine) clientOf(lambda *core.Lambda) core.Expr {
	if lambda.Origin == core.Library {
		return m.call.client
	}
	return nil
}

// isUsers tells the user's forms from the library's, which have no place.
func isUsers(form core.Expr) bool { return form.Place().Known() }

// site is the innermost of the user's forms that is in progress.
func (m *machine) site() core.Expr {
	if isUsers(m.form) {
		return m.form
	}
	return m.call.site
}

// usersCall is the innermost call of one of the user's own procedures, from a outwards, or nil.
func (a *activation) usersCall() *activation {
	if a.lambda != nil && a.lambda.Origin == core.User {
		return a
	}
	return a.outer
}

// outermostCall is where a run starts. One that a primitive starts continues the record of the run around it.
func (e *evaluator) outermostCall(form core.Expr) *activation {
	call := &activation{site: form, callersFrame: e.topLevel}
	if around := e.innermost(); around != nil {
		call.depth, call.outer = around.call.depth, around.call.usersCall()
		if !isUsers(form) {
			call.site = around.site()
		}
	}
	return call
}

// beginCall records a call on top of the one that awaits its value. After a tail call that is not
// the current one, which is forgotten, though a backtrace keeps it while the library works for it.
func (m *machine) beginCall(procedure *closure, callersFrame *frame) error {
	awaiting := m.stack.top().call
	call := &activation{
		lambda: procedure.lambda, depth: awaiting.depth + 1, site: m.site(), callersFrame: callersFrame,
		outer: awaiting.usersCall(),
	}
	if call.lambda.Origin != core.User {
		call.outer, call.client = m.call.usersCall(), m.call.client
		if procedure.client != nil {
			call.client = procedure.client
		} else if isUsers(m.form) {
			call.client = m.form
		}
		if call.isPrinting() {
			call.depth = awaiting.depth
		}
	}
	return m.begin(call)
}

// beginForcing records that a thunk is being forced, on behalf of the call that made it.
func (m *machine) beginForcing(t *thunk) error {
	return m.begin(&activation{
		depth: m.call.depth + 1, site: t.maker.site, callersFrame: t.maker.callersFrame, outer: m.call.usersCall(),
		client: t.maker.client,
	})
}

func (m *machine) begin(call *activation) error {
	if call.depth > m.meter.MaxDepth() {
		return m.meter.TooDeep()
	}
	m.call = call
	return nil
}

// trace says where the machine is, for an error.
func (m *machine) trace() core.Trace {
	trace := core.Trace{Span: m.site().Place(), Depth: m.call.depth}
	for call := m.call.usersCall(); call != nil && len(trace.Calls) < core.TraceLength; call = call.outer {
		trace.Calls = append(trace.Calls, source.Call{Name: nameOf(call.lambda), Site: call.site.Place()})
	}
	return trace
}

func nameOf(lambda *core.Lambda) string { return cmp.Or(lambda.Name, "lambda") }
