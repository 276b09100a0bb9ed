package direct

import (
	"slices"

	"example.com/workbench/env"
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/describe"
	"example.com/workbench/langs/charme/internal/value"
	"example.com/workbench/observe"
)

func (m *machine) reportLookup(v variable) {
	event := m.variableEvent(observe.Lookup, v, v.content())
	if t := thunkIn(v.content()); t != nil && t.place != nil {
		event.Via = t.Place()
	}
	m.send(event)
}

func (m *machine) reportAssign(v variable, was value.Value) {
	event := m.assignEvent(v, was, v.content())
	switch m.form.(type) {
	case *core.Define, *core.DefineGlobal:
		event.Defines = true
		m.watcher.noteHolder(v)
	}
	m.send(event)
}

// noteHolder remembers a global name for a procedure, unless that is known by its own.
func (w *watcher) noteHolder(v variable) {
	procedure, ok := value.As[*closure](v.content())
	if !ok || v.global == nil || w.holders[procedure] != nil || procedure.lambda.Name != "" && procedure.frame.Parent() == nil {
		return
	}
	if w.holders == nil {
		w.holders = map[*closure]*core.Global{}
	}
	w.holders[procedure] = v.global
}

// reportAssignThrough tells that a parameter is about to put content in the place that t stands for.
func (m *machine) reportAssignThrough(parameter variable, t *thunk, content value.Value) {
	event := m.assignEvent(parameter, *t.place.slot(), content)
	event.Via = t.Place()
	m.send(event)
}

func (m *machine) assignEvent(v variable, was, content value.Value) *observe.Event {
	event := m.variableEvent(observe.Assign, v, content)
	if !was.IsZero() {
		m.watcher.was = shown{m.runtime, was}
		event.Was = &m.watcher.was
	}
	if v.holder != nil {
		event.Parameter = !slices.Contains([]string{bodyOwner, describe.LetOwner, describe.LetrecOwner}, v.holder.Owner)
	}
	return event
}

func (m *machine) variableEvent(kind observe.Kind, v variable, content value.Value) *observe.Event {
	event := m.event(kind, m.form)
	event.Name, event.Owner, event.Value = v.name().String(), shownOwner(v.holder), m.show(content)
	event.Library = event.Library || v.local != nil && v.local.Hidden
	if v.holder != nil {
		event.Frame = v.holder.Number
	}
	return event
}

// noteFrame numbers a frame just made, and remembers it if snapshots are to show it after it has
// died. One more is kept than a snapshot can hold, so that it knows it is cut short.
func (m *machine) noteFrame(made *frame, vars []*core.Var) {
	w := &m.watcher
	made.Number = made.Parent().Number
	if !isShown(made) && !slices.ContainsFunc(vars, func(v *core.Var) bool { return !v.Hidden }) {
		return
	}
	if made.Owner != bodyOwner {
		w.framesMade++
		made.Number = w.framesMade
	}
	if m.runtime.Host.KeepFrames && len(w.keptFrames) <= env.MaxSnapshotItems {
		w.keptFrames = append(w.keptFrames, made)
	}
}
