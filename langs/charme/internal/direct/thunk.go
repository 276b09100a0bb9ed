package direct

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/source"
)

// A thunk is an operand together with all that is needed to evaluate it later.
type thunk struct {
	// datum is the thunk as variables and pairs hold it. Its Code leads back here.
	datum   value.Thunk
	operand core.Expr
	frame   *frame
	maker   *activation
	number  int // for observers
	passing core.Passing
	// isPassed says that a procedure which the thunk gives counts as passed from its frame.
	isPassed bool
	// place is nil unless the operand is a place that has been found already. Forcing just reads it.
	place *place
}

// Passing is for [core.Strategy.Forgets].
func (t *thunk) Passing() core.Passing { return t.passing }

// thunkIn gives nil unless v is a thunk.
func thunkIn(v value.Value) *thunk {
	if datum, delayed := v.Thunk(); delayed {
		return datum.Code.(*thunk)
	}
	return nil
}

// Number is what events and diagrams call the thunk. It is zero if nobody is observing.
func (t *thunk) Number() int { return t.number }

// Place makes a thunk a form, so that it can wait on the stack for its value.
func (t *thunk) Place() source.Span { return t.operand.Place() }

// delay makes a thunk of an operand of the current form.
func (m *machine) delay(operand core.Expr, how core.Passing) value.Value {
	t := &thunk{operand: operand, frame: m.frame, maker: m.call, passing: how}
	t.datum.Code = t
	if m.observed {
		m.reportDelay(t)
	}
	return value.Of(&t.datum)
}

// force gives v or, if it is a thunk, the value of its operand.
func (m *machine) force(v value.Value) error {
	switch t := thunkIn(v); {
	case t == nil:
		return m.give(v)
	case t.place != nil:
		return m.fetch(t)
	case !t.datum.Result.IsZero():
		if m.observed {
			m.reportReuse(t)
		}
		return m.give(t.datum.Result)
	case t.passing.Lazy() && isUsersDefinition(m.stack.top().form):
		return m.give(v) // naming a value is not needing it
	default:
		return m.forceThunk(t)
	}
}

func isUsersDefinition(form core.Expr) bool {
	switch form.(type) {
	case *core.Define, *core.DefineGlobal:
		return isUsers(form)
	}
	return false
}

func (m *machine) forceThunk(t *thunk) error {
	forcer := m.call
	if err := m.beginForcing(t); err != nil {
		return err
	}
	m.form, m.frame = t, t.frame
	if m.observed {
		m.reportForce(t)
	}
	m.stack.hold(value.Of(forcer))
	return m.await(t.operand, progress{held: 1})
}

// finishForcing is all that separates call by need from call by name: it remembers the value.
// Should the operand finish twice, through a continuation or by needing itself, the first value stands.
func (m *machine) finishForcing(t *thunk) error {
	m.value = t.deliver(m.value)
	if t.passing == core.ByNeed {
		if t.datum.Result.IsZero() {
			t.datum.Result, t.frame, t.maker = m.value, nil, nil
		}
		m.value = t.datum.Result
	}
	if m.observed {
		m.reportForced(t)
	}
	m.call, _ = value.As[*activation](m.stack.release(1)[0])
	return m.give(m.value)
}
