package machine

import (
	"example.com/workbench/env"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/langs/logo/internal/value"
)

// execute takes steps until the code that starts at next is finished, and gives its value.
// The frames that it makes are gone when it returns, however it returns.
func (m *Machine) execute(next *step) (Value, error) {
	// Go's stack has a fatal limit, and is copied each time it doubles. So a recursion that goes
	// through a primitive, and thus through here, moves to a new goroutine now and then.
	const nestingPerGoroutine = 128
	if m.nesting++; uint(m.nesting)%nestingPerGoroutine == 0 {
		return m.executeAside(next)
	}
	floor, height := m.floor, len(m.stack)
	m.floor = m.top
	var err error
	for next != nil {
		if next.expires < m.generation {
			m.compile(next)
		}
		// An observed run counts its steps where it reports them.
		if m.watcher == nil && m.meter.Tick() {
			if err = m.poll(next); err != nil {
				_, err = m.unwind(err)
				break
			}
		}
		if next, err = next.run(); err != nil {
			next, err = m.unwind(err)
		}
	}
	m.floor = floor
	m.nesting--
	if err != nil {
		m.stack = m.stack[:min(height, len(m.stack))]
		return value.Nothing, err
	}
	return m.result, nil
}

func (m *Machine) executeAside(next *step) (v Value, err error) {
	if m.nesting > m.maxLists() {
		err = m.meter.TooDeep()
	} else {
		done := make(chan any)
		go func() {
			defer func() { done <- recover() }()
			v, err = m.execute(next)
		}()
		if cause := <-done; cause != nil {
			panic(cause) // to be reported by the goroutine that runs the session
		}
	}
	m.nesting--
	return v, err
}

func (m *Machine) poll(next *step) error {
	err := m.meter.Poll()
	if err == nil {
		return nil
	}
	at := &site{}
	if s := next.source; s != nil {
		if at.span = s.list.Span(); s.tokens != nil {
			at.span = s.tokens[0].Span
		}
	}
	return m.raise(at, err)
}

// A Block is a list that is ready to be run, any number of times.
type Block struct {
	m     *Machine
	first *step
}

// compiled is what the machine remembers about a list, in the note on its first link.
type compiled struct {
	instructions *step
	// procedure is the list taken as the text of one, for use as a template.
	procedure  *Procedure
	generation int
}

func compiledFor(list *value.Pair) *compiled {
	if list.Note == nil {
		list.Note = &value.Note{}
	}
	code, ok := list.Note.Code.(*compiled)
	if !ok {
		code = &compiled{instructions: instructionsOf(list)}
		list.Note.Code = code
	}
	return code
}

func instructionsOf(list *value.Pair) *step {
	return lazily(&statement{list: list, end: destination{use: endsList}})
}

// Block prepares a list, or a word that holds instructions.
func (m *Machine) Block(code Value) (Block, error) {
	if list, _ := code.List(); list != nil {
		m.preparing(list)
		return Block{m, compiledFor(list).instructions}, nil
	}
	if _, isArray := code.Array(); isArray {
		return Block{}, value.Reject(code)
	}
	text := code.Text()
	m.preparing(&value.Pair{First: code})
	if first := m.wordCode[text]; first != nil {
		return Block{m, first}, nil
	}
	list, err := reader.ParseCode(text, m.host.Scan)
	if err != nil {
		return Block{}, err
	}
	const wordsRemembered = 1024
	if len(m.wordCode) == wordsRemembered {
		clear(m.wordCode)
	}
	m.wordCode[text] = instructionsOf(list)
	return Block{m, m.wordCode[text]}, nil
}

// Run runs the block, and gives its value or nothing.
func (b Block) Run() (Value, error) { return b.m.execute(b.first) }

// Do runs a block that must give nothing.
func (b Block) Do() error {
	v, err := b.m.execute(b.first)
	if v.Exists() {
		return Unused(v)
	}
	return err
}

// Repeat does a block so many times, with the number of the round in a cell.
func (b Block) Repeat(rounds int64, counter *env.Cell[Value]) (err error) {
	const worthPreparing = 16
	for done := int64(0); done < rounds && err == nil; {
		if b.isOneEvaluator() && rounds-done > worthPreparing {
			done, err = b.spin(done, rounds, counter)
			continue
		}
		done++
		counter.Value = value.Int(done)
		err = b.Do()
	}
	return err
}

// Run runs a list or a word, and gives its value or nothing.
func (m *Machine) Run(code Value) (Value, error) {
	block, err := m.Block(code)
	if err != nil {
		return value.Nothing, err
	}
	return block.Run()
}

// RunLine runs a line of a file, in which no instruction may give a value.
func (m *Machine) RunLine(line *value.Pair) error {
	_, err := m.execute(lazily(&statement{list: line, end: destination{use: ignored, next: m.finish}}))
	return err
}

// Truth reads true or false, as the dialect spells them.
func (m *Machine) Truth(v Value) (truth, ok bool) { return m.habits.Truth(v) }

// Condition reads true or false, running the input first if it is a list.
func (m *Machine) Condition(input Value) (bool, error) {
	if truth, ok := input.HeldTruth(); ok {
		return truth, nil
	}
	v := input
	if input.IsList() {
		var err error
		if v, err = m.Run(input); err != nil {
			return false, err
		}
	}
	truth, ok := m.Truth(v)
	switch {
	case ok:
		return truth, nil
	case v.Exists():
		return false, value.Reject(v)
	}
	return false, value.Reject(input)
}
