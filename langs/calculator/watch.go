package calculator

import (
	"fmt"

	"example.com/workbench/langs/internal/number"
	"example.com/workbench/observe"
	"example.com/workbench/source"
)

// A watcher tells an observer how the evaluation of one form goes. When nobody
// is observing, the watcher is nil and its methods do nothing.
type watcher struct {
	observer observe.Observer
	form     form
	values   map[*combination]number.Number // of the parts evaluated so far
}

func watch(f form, observer observe.Observer) *watcher {
	if observer == nil {
		return nil
	}
	return &watcher{observer, f, map[*combination]number.Number{}}
}

func (w *watcher) evaluating(e expression, depth int) {
	if w != nil {
		w.observer(&observe.Event{Kind: observe.Evaluate, Span: e.span(), Depth: depth, Operand: depth > 0})
	}
}

func (w *watcher) evaluated(operand expression, value number.Number, depth int) {
	if w != nil {
		w.observer(&observe.Event{Kind: observe.Evaluated, Span: operand.span(), Depth: depth, Value: brief(value)})
	}
}

func (w *watcher) applied(c *combination, name string, args []number.Number, value number.Number, depth int) {
	if w == nil {
		return
	}
	event := &observe.Event{Kind: observe.Primitive, Span: c.span(), Depth: depth, Name: name, Value: brief(value)}
	event.Args = make([]fmt.Stringer, len(args))
	for i, arg := range args {
		event.Args[i] = brief(arg)
	}
	w.observer(event)

	w.values[c] = value
	w.observer(&observe.Event{Kind: observe.Reduce, Span: c.span(), Value: w})
}

// String gives the form as far as it has been reduced. No text is made unless
// the observer asks for it.
func (w *watcher) String() string {
	p := printer{notation: w.form.notation, values: w.values}
	p.print(w.form.root)
	return source.Clip(p.String(), maxPrinted)
}

// brief is a number as an event shows it.
type brief number.Number

func (b brief) String() string { return clip(format(number.Number(b))) }
