package analyze

import (
	"example.com/workbench/langs/charme/internal/core"
	"example.com/workbench/langs/charme/internal/value"
)

// A dispatch is the clauses of a `case`. The kinds of datum that are quick to compare are kept apart.
type dispatch struct {
	symbols    []choice[value.Symbol]
	characters []choice[rune]
	integers   []choice[int64]
	others     []choice[value.Value]
}

type choice[T any] struct {
	datum T
	body  *instruction
}

func (s scope) compileCase(form *core.Case) *instruction {
	d := new(dispatch)
	for _, clause := range form.Clauses {
		body := s.compile(clause.Body)
		for _, datum := range clause.Data {
			if symbol, ok := datum.Symbol(); ok {
				d.symbols = append(d.symbols, choice[value.Symbol]{symbol, body})
			} else if character, ok := datum.Char(); ok {
				d.characters = append(d.characters, choice[rune]{character, body})
			} else if integer, ok := datum.Int(); ok {
				d.integers = append(d.integers, choice[int64]{integer, body})
			} else {
				d.others = append(d.others, choice[value.Value]{datum, body})
			}
		}
	}
	otherwise := s.compile(form.Else)
	s.kept = s.live
	return s.withValue(form.Key, func(key operand) *instruction {
		return s.emit(instruction{op: opCase, x: key, y: literal(value.Of(d)), other: otherwise, general: (*frame).chooseClause})
	})
}

// chooseClause is the action for a key that is no symbol.
func (f *frame) chooseClause(i *instruction) (*frame, *instruction) {
	key, d := f.read(&i.x), i.y.place.Object().(*dispatch)
	if character, ok := key.Char(); ok {
		return f, bodyFor(d.characters, character, i.other)
	}
	if integer, ok := key.Int(); ok {
		return f, bodyFor(d.integers, integer, i.other)
	}
	for _, other := range d.others {
		if value.Eqv(other.datum, key) {
			return f, other.body
		}
	}
	return f, i.other
}

func bodyFor[T comparable](choices []choice[T], key T, otherwise *instruction) *instruction {
	for k := range choices {
		if choices[k].datum == key {
			return choices[k].body
		}
	}
	return otherwise
}
