package primitive

import (
	"math"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
)

func (w *Workspace) loops() []entry {
	return []entry{
		{"repeat", "count instructions", command2(w.repeat), "Runs the instructions so many times."},
		{"forever", "instructions", command1(w.forever), "Runs the instructions until stop, output or throw ends the loop."},
		{"repcount", "", &machine.Primitive{None: w.repcount, Cell: &w.repetition}, "Gives the round, from 1, of the innermost repeat or forever, or -1 outside any."},
		{"for", "control instructions", two(w.forLoop), "With control [name from to step], runs the instructions for each value of a local variable. The step may be left out."},
		{"dotimes", "control instructions", two(w.dotimes), "With control [name count], runs the instructions with a local variable going from 1 to the count."},
		{"while", "condition instructions", as(machine.TestFirst, command2(w.testFirst(true))), "Runs the instructions for as long as running the condition gives true."},
		{"until", "condition instructions", as(machine.TestFirst, command2(w.testFirst(false))), "Runs the instructions for as long as running the condition gives false."},
		{"do.while", "instructions condition", as(machine.TestLast, command2(w.testLast(true))), "Is while, but runs the instructions once before the first test."},
		{"do.until", "instructions condition", as(machine.TestLast, command2(w.testLast(false))), "Is until, but runs the instructions once before the first test."},
	}
}

func (w *Workspace) repeat(count, code Value) error {
	rounds, err := countInput(count)
	if err != nil {
		return err
	}
	body, err := w.Block(code)
	if err != nil {
		return err
	}
	outer := w.repetition
	err = body.Repeat(rounds, &w.repetition)
	w.repetition = outer
	return err
}

func (w *Workspace) forever(code Value) error { return w.repeat(value.Int(math.MaxInt64), code) }

func (w *Workspace) repcount() (Value, error) { return w.repetition.Value, nil }

// controlInput reads the list that starts a counting loop: a name, then from fewest to most
// members that are run to give numbers.
func (w *Workspace) controlInput(control Value, fewest, most int) (name *machine.Symbol, numbers []Value, err error) {
	list, err := w.listInput(control)
	if err != nil {
		return nil, nil, err
	}
	if list == nil || !list.First.IsWord() {
		return nil, nil, value.Reject(control)
	}
	bounds, err := w.wholeExpressions(list.Rest)
	if err != nil {
		return nil, nil, err
	}
	if count := bounds.Len(); count < fewest || count > most {
		return nil, nil, value.Reject(control)
	}
	for v := range bounds.All() {
		if !isNumber(v) {
			if v, err = w.Run(v); err != nil {
				return nil, nil, err
			}
		}
		if v, err = numberInput(v); err != nil {
			return nil, nil, err
		}
		numbers = append(numbers, v)
	}
	return w.Variable(machine.InputName(list.First)), numbers, nil
}

// wholeExpressions gives members that can each be run alone. Other Logos let an expression spread
// over several, as in [i 1 :n - 1], and then it gives the values of the expressions.
func (w *Workspace) wholeExpressions(members *value.Pair) (*value.Pair, error) {
	for member := range members.All() {
		if err := w.poll(); err != nil {
			return nil, err
		}
		if w.isFragment(member) {
			var call value.Builder
			call.Add(value.Word("(list"))
			call.AddAll(members)
			call.Add(value.Word(")"))
			values, err := w.Run(call.List())
			list, _ := values.List()
			return list, err
		}
	}
	return members, nil
}

// isFragment reports whether a member of a list is an expression only together with its neighbours.
func (w *Workspace) isFragment(member Value) bool {
	if isNumber(member) {
		return false
	}
	text := member.Text()
	symbol := w.Find(text)
	return symbol != nil && symbol.Arity().Default > 0 || strings.Count(text, "(") != strings.Count(text, ")")
}

func (w *Workspace) forLoop(control, code Value) (Value, error) {
	name, numbers, err := w.controlInput(control, 2, 3)
	if err != nil {
		return nothing, err
	}
	step := value.Int(1)
	if sign, _ := value.Compare(numbers[0], numbers[1]); sign > 0 {
		step = value.Int(-1)
	}
	return w.countWith("for", name, numbers[0], numbers[1], optional(numbers, 2, step), code)
}

func (w *Workspace) dotimes(control, code Value) (Value, error) {
	name, numbers, err := w.controlInput(control, 1, 1)
	if err != nil {
		return nothing, err
	}
	return w.countWith("dotimes", name, value.Int(1), numbers[0], value.Int(1), code)
}

// countWith keeps its own count, so that changing the variable does not change the loop.
func (w *Workspace) countWith(owner string, name *machine.Symbol, n, limit, step, code Value) (Value, error) {
	body, err := w.Block(code)
	if err != nil {
		return nothing, err
	}
	beyond := 1
	if sign, _ := value.Compare(step, value.Int(0)); sign < 0 {
		beyond = -1
	}
	return w.InScope(owner, func() (Value, error) {
		for {
			if sign, err := value.Compare(n, limit); sign == beyond || err != nil {
				return nothing, err
			}
			w.Bind(name, n)
			if err := body.Do(); err != nil {
				return nothing, err
			}
			if n, err = value.Add(n, step); err != nil {
				return nothing, err
			}
		}
	})
}

func (w *Workspace) testFirst(goOn bool) func(condition, code Value) error {
	return func(condition, code Value) error {
		if _, isTruth := condition.Truth(); isTruth {
			return &value.Rejection{Input: condition, Reason: "the condition needs [ ] round it, so that it is tested each time"}
		}
		test, err := w.Block(condition)
		if err != nil {
			return err
		}
		body, err := w.Block(code)
		for truth := false; err == nil; err = body.Do() {
			if truth, err = w.verdict(test.Run()); truth != goOn || err != nil {
				break
			}
		}
		return err
	}
}

func (w *Workspace) testLast(goOn bool) func(code, condition Value) error {
	return func(code, condition Value) error {
		body, err := w.Block(code)
		if err == nil {
			err = body.Do()
		}
		if err != nil {
			return err
		}
		return w.testFirst(goOn)(condition, code)
	}
}

// verdict reads the result of code that must give true or false.
func (w *Workspace) verdict(v Value, err error) (bool, error) {
	if err != nil {
		return false, err
	}
	return w.Condition(v)
}
