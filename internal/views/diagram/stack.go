package diagram

import (
	"cmp"
	"fmt"
	"slices"
	"strings"
	"unicode/utf8"

	"example.com/workbench/internal/views/code"
	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const (
	// Of a deep stack, these many of the outermost and the innermost calls are shown.
	outerCalls, innerCalls = 3, 9
	// maxLevels bounds the memory for a deep recursion: see [Stack.forgetMiddle].
	maxLevels  = 20_000
	maxWaiting = 60 // characters
	// maxOperandValue is the most characters of a value that is put in the place of shorter code.
	maxOperandValue = 12
	hole            = "□"
)

// A Call is one that is in progress, or a thunk that is being forced, or the top level under them.
type Call struct {
	Text string
	// Frame is the number of its frame, or zero.
	Frame int
	// Doing says what it is waiting to do, or what it is returning, or is "" while it is at work.
	Doing string
	// names are those of its procedure.
	names []string
}

// A Stack follows the calls of a run, from its events alone. The zero value is at the start of a run.
type Stack struct {
	levels []level
	// forgotten has the depths of the calls that are in progress but have no level, in order.
	forgotten []int
	// leaving says that the last event ended the innermost level, with result.
	leaving bool
	result  string
}

// A level is a call, a thunk or the top level. Its Text is "" if it is the library's.
type level struct {
	Call
	depth int
	// begun holds the expressions in progress, each inside the one before.
	begun []expression
	// handedTo is the call of the library that has taken the level's place, if one has.
	handedTo source.Span
}

type expression struct {
	span      source.Span
	isOperand bool
	// found has its operands whose values are known.
	found []operand
}

type operand struct {
	span  source.Span
	value string
}

// Observe takes every event of a run, in turn.
func (s *Stack) Observe(language *repl.Language, event *observe.Event) {
	if s.leaving {
		s.leaving = false
		s.at(s.levels[len(s.levels)-1].depth - 1).find(s.result)
	}
	switch event.Kind {
	case observe.Evaluate:
		if here := s.at(event.Depth); !event.Library {
			here.begin(event.Span, event.Operand)
		}
	case observe.Lookup, observe.Primitive:
		if here := s.at(event.Depth); !event.Library && here.backTo(event.Span) {
			here.find(step.Value(event.Value))
		}
	case observe.Call:
		s.enter(language, event)
	case observe.Force:
		s.at(event.Depth - 1)
		if forcing := s.at(event.Depth); !event.Library {
			forcing.Text = fmt.Sprintf("thunk %d: %s", event.Thunk, step.Code(language, event.Span))
		}
	case observe.Return, observe.Forced:
		s.at(event.Depth)
		s.leaving, s.result = true, step.Value(event.Value)
	}
}

// at gives the level at a depth, after dropping those that a jump or an error has abandoned.
func (s *Stack) at(depth int) *level {
	for len(s.levels) > 0 && s.levels[len(s.levels)-1].depth > depth {
		s.levels = s.levels[:len(s.levels)-1]
	}
	if len(s.levels) == 0 || s.levels[len(s.levels)-1].depth < depth {
		s.forgetMiddle()
		s.levels = append(s.levels, level{depth: depth})
	}
	for last := len(s.forgotten) - 1; last >= 0 && s.forgotten[last] >= depth; last-- {
		if s.forgotten[last] == depth {
			s.levels[len(s.levels)-1].Text = "an earlier call"
		}
		s.forgotten = s.forgotten[:last]
	}
	return &s.levels[len(s.levels)-1]
}

// forgetMiddle makes room in a full stack, and keeps only a count of the calls that it drops.
func (s *Stack) forgetMiddle() {
	if len(s.levels) < maxLevels {
		return
	}
	const from, to = maxLevels / 4, maxLevels * 3 / 4
	for _, l := range s.levels[from:to] {
		if l.Text != "" {
			s.forgotten = append(s.forgotten, l.depth)
		}
	}
	s.levels = slices.Delete(s.levels, from, to)
}

func (s *Stack) enter(language *repl.Language, event *observe.Event) {
	if !event.Tail {
		s.at(event.Depth - 1).backTo(event.Span)
	}
	switch callee := s.at(event.Depth); {
	case !event.Library:
		names := []string{event.Name, event.Alias, event.Operator}
		*callee = level{Call: Call{Text: step.Call(language, event), Frame: event.Frame, names: names}, depth: event.Depth}
	case event.Tail && !callee.handedTo.Known():
		callee.begun, callee.handedTo = nil, event.Span
	}
}

func contains(outer, inner source.Span) bool {
	return outer.File == inner.File && outer.Start <= inner.Start && inner.End <= outer.End
}

// backTo drops the expressions that are over, now that work goes on at a span. It reports whether
// that span is the innermost one left.
func (l *level) backTo(span source.Span) bool {
	for len(l.begun) > 0 && !contains(l.begun[len(l.begun)-1].span, span) {
		l.begun = l.begun[:len(l.begun)-1]
	}
	return len(l.begun) > 0 && l.begun[len(l.begun)-1].span == span
}

// begin starts on an expression, which may be one that has begun already: a macro can make many of one text.
func (l *level) begin(span source.Span, isOperand bool) {
	if l.backTo(span) {
		l.begun[len(l.begun)-1].found = nil
	} else {
		l.begun = append(l.begun, expression{span: span, isOperand: isOperand})
	}
}

// find notes the value of the innermost expression, if that is an operand.
func (l *level) find(value string) {
	if last := len(l.begun) - 1; last > 0 && l.begun[last].isOperand && value != "" {
		span, around := l.begun[last].span, &l.begun[last-1]
		if count := len(around.found); count > 0 && around.found[count-1].span == span {
			around.found = around.found[:count-1]
		}
		if utf8.RuneCountInString(value) <= max(maxOperandValue, len(span.Text())) && len(around.found) < maxWaiting {
			around.found = append(around.found, operand{span, value})
		}
	}
}

// Calls gives the calls in progress, outermost first, or none if work is at the top level.
func (s *Stack) Calls(language *repl.Language) (calls []Call) {
	var shown []int
	for i, l := range s.levels {
		if l.Text != "" || l.depth == 0 {
			shown = append(shown, i)
		}
	}
	if len(shown) == 0 || s.levels[shown[len(shown)-1]].depth == 0 {
		return nil
	}
	omitted := len(shown) - outerCalls - innerCalls
	if len(s.forgotten) > 0 {
		// What is shown of the innermost calls must not reach past those that are missing.
		gap := slices.IndexFunc(shown, func(i int) bool { return s.levels[i].depth > s.forgotten[len(s.forgotten)-1] })
		omitted = min(max(omitted, gap-outerCalls), len(shown)-outerCalls-1)
	}
	for i := 0; i < len(shown); i++ {
		if i == outerCalls && omitted > 1 {
			calls, i = append(calls, Call{Text: fmt.Sprintf("… %d more", omitted+len(s.forgotten))}), i+omitted
		}
		l := s.levels[shown[i]]
		switch l.Text = cmp.Or(l.Text, "top level"); {
		case shown[i] < len(s.levels)-1:
			l.Doing = l.waiting(language)
		case s.leaving && s.result == "":
			l.Doing = "ends"
		case s.leaving:
			l.Doing = "returns " + s.result
		}
		calls = append(calls, l.Call)
	}
	return calls
}

// waiting says what a level will do with the value that it waits for. That is the widest call that
// the value is going into, with the operands found so far, or else the form just around it.
func (l *level) waiting(language *repl.Language) string {
	switch {
	case len(l.begun) == 0 && l.handedTo.Known():
		return "waits for " + step.Code(language, l.handedTo)
	case len(l.begun) == 0:
		return "waits"
	case len(l.begun) == 1:
		return "waits for " + step.Code(language, l.begun[0].span)
	}
	last := len(l.begun) - 1
	first := slices.IndexFunc(l.begun[1:], func(e expression) bool { return e.isOperand })
	if first < 0 {
		first = last - 1
	}
	parts := []operand{{l.begun[last].span, hole}}
	for _, e := range l.begun[first:last] {
		parts = append(parts, e.found...)
	}
	slices.SortStableFunc(parts, func(a, b operand) int { return int(a.span.Start - b.span.Start) })
	var text strings.Builder
	rest := l.begun[first].span
	for _, part := range parts {
		if contains(rest, part.span) && (part.value == hole || !contains(part.span, l.begun[last].span)) {
			text.WriteString(rest.Text()[:part.span.Start-rest.Start] + part.value)
			rest.Start = part.span.End
		}
	}
	text.WriteString(rest.Text()[:min(len(rest.Text()), 100*maxWaiting)])
	return "waits in " + aroundHole(code.OneLine(language, text.String(), 100*maxWaiting))
}

// aroundHole shortens a text at both ends.
func aroundHole(text string) string {
	before, after, _ := strings.Cut(text, hole)
	if runes := []rune(before); len(runes) > maxWaiting*2/3 && len(runes)+len(after) >= maxWaiting {
		before = "…" + string(runes[len(runes)-maxWaiting*2/3:])
	}
	return figure.Clip(before+hole+after, maxWaiting)
}

// callLines gives the frame, the text and the doing of each call, padded to stand in columns.
func callLines(calls []Call) [][3]string {
	lines := make([][3]string, len(calls))
	for i, call := range calls {
		if lines[i] = [3]string{"", call.Text, call.Doing}; call.Frame != 0 {
			lines[i][0] = fmt.Sprintf("E%d", call.Frame)
		}
	}
	for part := range 2 {
		width := 0
		for _, line := range lines {
			width = max(width, figure.Columns(line[part]))
		}
		for i := 0; i < len(lines) && width > 0; i++ {
			lines[i][part] += strings.Repeat(" ", width+2-figure.Columns(lines[i][part]))
		}
	}
	return lines
}
