package direct

import (
	"fmt"
	"slices"

	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// enterBlock decides what the definitions of a body mean, by how it makes their frame.
func (m *machine) enterBlock(block *core.Block) error {
	rule, owner := core.Simultaneous, m.ownerOfBlock(block)
	if block.Internal {
		rule = m.at(block).Definitions
	}
	unassigned := make([]value.Value, len(block.Vars))
	switch rule {
	case core.Simultaneous:
		m.enter(always(m.frame), owner, block.Vars, unassigned)
	case core.Sequential: // the names start unbound, so a search passes over them
		m.enter(always(m.frame), owner, block.Vars, nil)
	case core.OnDemand:
		pending := agenda{}
		m.enter(always(m.frame), owner, append(slices.Clip(block.Vars), m.agendaVar), append(unassigned, value.Of(&pending)))
		pending.fill(block, m.frame)
	}
	return m.evalBody(block.Body, 0)
}

// evalDefinition runs a definition whose turn has come, unless it has been run on demand.
func (m *machine) evalDefinition(form *core.Define) error {
	if entry := m.agendaEntry(m.frame, form.Var); entry != nil {
		if entry.state == doneEarly {
			entry.state = done
			return m.give(value.Unspecified)
		}
		entry.state = running
	}
	return m.await(form.Value, progress{})
}

// define binds a variable of the current frame. If the variable was demanded, it gives the value.
func (m *machine) define(local *core.Var, content value.Value) error {
	m.write(variable{cell: m.frame.Cell(local), local: local, holder: m.frame}, content)
	switch entry := m.agendaEntry(m.frame, local); {
	case entry == nil:
	case entry.state == runningEarly:
		entry.state = doneEarly
		return m.force(content)
	default:
		entry.state = done
	}
	return m.give(value.Unspecified)
}

// readUnassigned is an error, unless definitions run on demand and this one has yet to start.
func (m *machine) readUnassigned(v variable) error {
	switch entry := m.agendaEntry(v.holder, v.local); {
	case entry == nil || entry.state == done || entry.state == doneEarly:
		return core.Unassigned(v.name())
	case entry.state == waiting:
		entry.state = runningEarly
		m.form, m.frame = entry.form, entry.frame
		return m.await(entry.form.Value, progress{})
	}
	return &core.Condition{Message: fmt.Sprintf("Circular definition: %s is needed to find its own value", v.name())}
}

// An agenda says how far each definition of a body has got. Only definitions on demand need one.
// It is kept in the frame of the body, under a hidden variable.
type agenda map[*core.Var]*agendaEntry

type agendaEntry struct {
	form  *core.Define
	frame *frame
	state definitionState
}

type definitionState uint8

const (
	waiting      definitionState = iota
	running                      // in its turn
	runningEarly                 // on demand
	doneEarly                    // and to be skipped when its turn comes
	done
)

func (a agenda) fill(block *core.Block, in *frame) {
	for _, form := range block.Body {
		if definition, ok := form.(*core.Define); ok {
			a[definition.Var] = &agendaEntry{form: definition, frame: in}
		}
	}
}

// agendaEntry is nil unless local is a variable of holder that is defined on demand.
func (m *machine) agendaEntry(holder *frame, local *core.Var) *agendaEntry {
	if m.strategy.Definitions != core.OnDemand && !m.strategy.Mixed {
		return nil
	}
	held, _ := holder.Lookup(m.agendaVar)
	if nearest, ok := value.As[*agenda](held); ok {
		return (*nearest)[local]
	}
	return nil
}
