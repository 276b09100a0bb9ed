package calculator

import (
	"slices"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/repl"
)

// CanReduce implements repl.Reducer. Both orders of operands can be shown.
func (in *interpreter) CanReduce() error { return nil }

// Reduce implements repl.Reducer. Each step applies one operator.
func (in *interpreter) Reduce(f form, show func(repl.Stage) error) error {
	r := &reduction{
		evaluation: evaluation{notation: f.notation, operators: in.frames[f.notation], meter: in.host.Meter},
		backwards:  in.host.Strategy.Has("right"), root: f.root, show: show, values: map[*combination]number.Number{},
	}
	if _, err := r.reduce(f.root, 0); err != nil {
		return err
	}
	return show(repl.Stage{Steps: len(r.values), Final: true, Write: r.writer(nil)})
}

// A reduction is an evaluation that shows the whole expression before each application.
type reduction struct {
	evaluation
	backwards bool
	root      expression
	show      func(repl.Stage) error
	values    map[*combination]number.Number // of the parts evaluated so far
}

func (r *reduction) reduce(e expression, depth int) (value number.Number, err error) {
	c, ok := e.(*combination)
	if !ok || c.operator == nil || depth >= r.meter.MaxDepth() {
		return r.eval(e, depth)
	}
	args, order := make([]number.Number, len(c.operands)), slices.All(c.operands)
	if r.backwards {
		order = slices.Backward(c.operands)
	}
	for i, operand := range order {
		if args[i], err = r.reduce(operand, depth+1); err != nil {
			return value, err
		}
	}
	if err := r.show(repl.Stage{Steps: len(r.values), Write: r.writer(c)}); err != nil {
		return value, err
	}
	r.values[c], err = r.apply(c, args, depth+1)
	return r.values[c], err
}

func (r *reduction) writer(next *combination) func() (repl.Phrase, []repl.Phrase) {
	return func() (repl.Phrase, []repl.Phrase) {
		p := printer{notation: r.notation, values: r.values, marked: next}
		p.print(r.root)
		phrase := repl.Phrase{Text: p.String()}
		if p.end > 0 {
			phrase.Marks = []repl.Mark{{Start: p.start, End: p.end}}
		}
		if p.Len() > maxPrinted {
			phrase.Text += " …"
		}
		return phrase, nil
	}
}
