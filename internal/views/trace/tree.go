package trace

import (
	"context"
	"fmt"

	"example.com/workbench/internal/views/figure"
	"example.com/workbench/internal/views/step"
	"example.com/workbench/repl"
	"example.com/workbench/source"
)

const (
	// maxLabel is the most characters of a call in a node. Wide nodes make a very wide tree.
	maxLabel = 32
	// The tree is drawn after the run, so the run has to leave memory for that.
	bytesPerEntry     = 3000
	entriesPerReserve = 1024
)

// Draw runs a program and gives its call tree, as far as it got if there is also an error.
// A tail call hangs from the call that it replaced by a dashed line.
func (t *Tracer) Draw(ctx context.Context, session *repl.Session, program source.Span, show func(string)) (*figure.Figure, error) {
	var entries []entry
	err := t.run(ctx, session, program, show, func(e entry) {
		entries = append(entries, e)
		if t.emitted%entriesPerReserve == 0 {
			session.Host().Meter.Reserve(int64(t.emitted), bytesPerEntry) // which stops the run if it fails
		}
	})
	cutOff := t.CutOff()
	if step.IsStop(err) && len(entries) > step.MaxDrawnAfterStop {
		entries, cutOff = entries[:step.MaxDrawnAfterStop], true
	}
	var trees forest
	for _, e := range entries {
		trees.add(e)
	}

	drawing := &figure.Figure{Title: "Call tree of " + program.File.Name()}
	drawing.DrawForest(trees.roots)
	switch {
	case cutOff:
		drawing.Footnote(fmt.Sprintf("Cut off at step %d.", trees.lastStep))
	case t.Empty():
		drawing.Footnote("No calls were made.")
	}
	if trees.hasTailCall {
		drawing.Footnote("A dashed line is a tail call.")
	}
	return drawing, err
}

// A forest grows a tree for each outermost call.
type forest struct {
	roots []*figure.Node
	// path holds the latest node of each level.
	path        []*figure.Node
	hasTailCall bool
	lastStep    int
}

func (f *forest) add(e entry) {
	f.lastStep = e.step
	switch e.kind {
	case call, builtIn:
		f.attach(e.level, newNode(figure.Clip(e.text, maxLabel), e.value, figure.Blue, figure.BlueTint))
	case expression:
		f.attach(e.level, newNode(e.text, "", figure.Blue, figure.BlueTint))
	case tailCall:
		node := newNode(figure.Clip(e.text, maxLabel), "", figure.Blue, figure.BlueTint)
		node.Edge.Dashed, f.hasTailCall = true, true
		f.succeed(e.level, node)
	case reduced:
		f.succeed(e.level, newNode(e.text, "", figure.Blue, figure.BlueTint))
	case thunkForced:
		f.attach(e.level, thunkNode(e, "forced", figure.OrangeTint))
	case thunkReused:
		f.attach(e.level, thunkNode(e, "reused", figure.Paper))
	case jumped, raised:
		node := newNode(figure.Clip(e.text, maxLabel), "", figure.Red, figure.RedTint)
		node.Labels = append(node.Labels, figure.Label{Text: figure.Clip(e.escape(), maxLabel), Font: figure.Font{Color: figure.Red}})
		f.attach(e.level, node)
	case result:
		node := f.path[e.level]
		node.Labels = append(node.Labels, resultLabel(e.value))
	case abandoned:
		node := f.path[e.level]
		node.Labels = append(node.Labels, figure.Label{Text: "abandoned", Font: figure.Font{Color: figure.Red, Italic: true}})
	}
}

// attach hangs a node from the one that is in progress a level up.
func (f *forest) attach(level int, node *figure.Node) {
	if level == 0 {
		f.roots = append(f.roots, node)
	} else {
		f.path[level-1].Children = append(f.path[level-1].Children, node)
	}
	f.path = append(f.path[:level], node)
}

// succeed hangs a node from the one whose place it takes.
func (f *forest) succeed(level int, node *figure.Node) {
	if level == len(f.path) {
		f.attach(level, node)
		return
	}
	f.path[level].Children = append(f.path[level].Children, node)
	f.path = append(f.path[:level], node)
}

func newNode(text, value string, stroke, fill figure.Color) *figure.Node {
	node := &figure.Node{
		Labels: []figure.Label{{Text: text}},
		Style:  figure.Style{Stroke: stroke, Fill: fill, Radius: 5},
		Edge:   figure.Style{Stroke: figure.Gray},
	}
	if value != "" {
		node.Labels = append(node.Labels, resultLabel(value))
	}
	return node
}

func thunkNode(e entry, verb string, fill figure.Color) *figure.Node {
	node := newNode(figure.Clip(e.text, maxLabel), e.value, figure.Orange, fill)
	heading := figure.Label{Text: fmt.Sprintf("thunk %d %s", e.thunk, verb), Font: figure.Font{Size: 11, Color: figure.Orange}}
	node.Labels = append([]figure.Label{heading}, node.Labels...)
	return node
}

func resultLabel(value string) figure.Label {
	return figure.Label{Text: "⇒ " + figure.Clip(value, maxLabel), Font: figure.Font{Color: figure.Blue, Bold: true}}
}
