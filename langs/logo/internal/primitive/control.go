package primitive

import (
	"runtime"
	"strings"
	"time"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/value"
	"example.com/workbench/repl"
)

type sequel = machine.Sequel

func (w *Workspace) control() []entry {
	return []entry{
		{"run", "instructions", choosing(1, 1, 1, run), "Runs a list or word, and gives its value if it has one."},
		{"runresult", "instructions", one(w.runresult), "Runs a list, and gives a list of its value, or [] if it has none."},
		{"if", "condition instructions [otherwise]", as(machine.If, choosing(2, 2, 3, w.ifelse)), "Runs the instructions if the condition is true."},
		{"ifelse", "condition instructions otherwise", as(machine.IfElse, choosing(3, 3, 3, w.ifelse)), "Runs one list if the condition is true and the other if it is false, and gives any value."},
		{"test", "condition", command1(w.test), "Remembers a condition for iftrue and iffalse, in this procedure and those that it calls."},
		{"iftrue ift", "instructions", choosing(1, 1, 1, w.ifTested(true)), "Runs the instructions if the last test was true."},
		{"iffalse iff", "instructions", choosing(1, 1, 1, w.ifTested(false)), "Runs the instructions if the last test was false."},
		{"case", "thing clauses", choosing(2, 2, 2, w.chooseCase), "Runs the rest of the first clause that starts with else, or with a list that has the thing in it."},
		{"cond", "clauses", choosing(1, 1, 1, w.cond), "Runs the rest of the first clause that starts with else, or with a condition that is true."},
		{"output op", "thing", as(machine.Output, command1(w.output)), "Ends the procedure, with the thing as its value."},
		{".maybeoutput", "thing", as(machine.MaybeOutput, command1(w.output)), "Is output, but acts as stop if its input gives no value."},
		{"stop", "", as(machine.Stop, command0(func() error { return w.Return("stop", nothing) })), "Ends the procedure, with no value."},
		{"goto", "tag", command1(w.goTo), "Goes on from the tag instruction with the same word, in this procedure."},
		{"tag", "word", command1(ignore), "Marks a place for goto. The word must be typed with a quotation mark."},
		{"catch", "tag instructions", two(w.catch), "Runs the instructions until something throws the tag. The tag error catches errors."},
		{"throw", "tag [thing]", command(1, 1, 2, w.throw), "Leaves the nearest catch of the tag, which gives the thing. The tag error raises an error, toplevel ends the run, and system leaves Logo."},
		{"error", "", query(w.lastError), "Gives the error just caught as [code message procedure line], once, and otherwise []."},
		{"ignore", "thing", command1(ignore), "Throws a value away."},
		{"wait", "sixtieths", command1(w.wait), "Pauses for so many sixtieths of a second."},
		{"bye", "", command0(func() error { return &repl.Exit{} }), "Leaves Logo."},
		{"gc", "[anything]", command(0, 0, 1, w.collect), "Frees unused memory if given an input. That also happens by itself."},
	}
}

func run(in []Value) (sequel, error) { return machine.Running(in[0]), nil }

func ignore(Value) error { return nil }

func (w *Workspace) runresult(code Value) (Value, error) {
	v, err := w.Run(code)
	switch {
	case machine.IsReturn(err):
		return nothing, machine.Errorf(machine.ReturnInRunResult, "Can't use OUTPUT or STOP inside RUNRESULT")
	case v.Exists():
		return value.ListOf(v), nil
	}
	return emptyList, err
}

func (w *Workspace) ifelse(in []Value) (sequel, error) {
	truth, err := w.Condition(in[0])
	if truth {
		return machine.Running(in[1]), nil
	}
	return machine.Running(optional(in, 2, nothing)), err
}

func (w *Workspace) test(condition Value) error {
	truth, err := w.Condition(condition)
	if err == nil {
		w.BindPrivate(&w.tested, value.Bool(truth))
	}
	return err
}

func (w *Workspace) ifTested(wanted bool) func([]Value) (sequel, error) {
	return func(in []Value) (sequel, error) {
		switch truth, tested := w.tested.Value.Truth(); {
		case !tested:
			return sequel{}, machine.Errorf(machine.NoTest, "%s without TEST", w.Callee())
		case truth == wanted:
			return machine.Running(in[0]), nil
		}
		return sequel{}, nil
	}
}

// chooseClause finds the first clause that starts with else or passes a test.
func (w *Workspace) chooseClause(owner string, clauses Value, passes func(Value) (bool, error)) (sequel, error) {
	list, err := w.listInput(clauses)
	for ; list != nil; list = list.Rest {
		clause, isList := list.First.List()
		if !isList {
			return sequel{}, value.Reject(list.First)
		}
		if clause == nil {
			return sequel{}, machine.Errorf(machine.UserError, "Empty %s clause", owner)
		}
		chosen := strings.EqualFold(clause.First.Text(), "else")
		if !chosen {
			chosen, err = passes(clause.First)
		}
		if chosen || err != nil {
			return machine.Running(value.List(clause.Rest)), err
		}
	}
	return sequel{}, err
}

func (w *Workspace) chooseCase(in []Value) (sequel, error) {
	return w.chooseClause("CASE", in[1], func(choices Value) (bool, error) {
		rest, err := w.memberBy(value.Equality{IgnoreCase: true, Poll: w.poll}, in[0], choices)
		return !rest.IsEmpty(), err
	})
}

func (w *Workspace) cond(in []Value) (sequel, error) {
	return w.chooseClause("COND", in[0], func(condition Value) (bool, error) {
		v, err := w.Run(condition)
		truth, ok := w.Truth(v)
		if !ok && err == nil {
			err = machine.Errorf(machine.UserError, "%v not TRUE or FALSE", v)
		}
		return truth, err
	})
}

func (w *Workspace) output(v Value) error { return w.Return("output", v) }

func (w *Workspace) goTo(tag Value) error {
	if !tag.IsWord() {
		return value.Reject(tag)
	}
	return w.Goto(tag)
}

func (w *Workspace) catch(tag, code Value) (Value, error) {
	if !tag.IsWord() {
		return nothing, value.Reject(tag)
	}
	return w.Catch(tag.Text(), code)
}

func (w *Workspace) throw(in []Value) error {
	if !in[0].IsWord() {
		return value.Reject(in[0])
	}
	return w.Throw(in[0], optional(in, 1, nothing))
}

func (w *Workspace) lastError() Value {
	fault := w.LastError()
	if fault == nil {
		return emptyList
	}
	procedure := emptyList
	name, line := fault.Line()
	if line != nil {
		procedure = value.Word(name)
	}
	return value.ListOf(value.Int(int64(fault.Code)), value.Word(fault.Text), procedure, value.List(line))
}

func (w *Workspace) wait(sixtieths Value) error {
	const tick, longest = time.Second / 60, 1e11
	ticks, ok := sixtieths.Float()
	if !ok || ticks < 0 {
		return value.Reject(sixtieths)
	}
	duration, start, err := time.Duration(min(ticks, longest)*float64(tick)), time.Now(), error(nil)
	if !w.options.SkipWaits {
		err = w.host.Sleep(duration)
	}
	w.skipped += max(duration-time.Since(start), 0)
	return err
}

func (w *Workspace) collect(in []Value) error {
	if len(in) > 0 && !w.host.Sandbox {
		runtime.GC()
	}
	return nil
}
