package turtle

import (
	"fmt"

	"example.com/workbench/turtle/internal/marks"
)

const mostTurtles = 1024

// A body is what each of several turtles has to itself.
type body struct {
	at          marks.Point // on the drawing, that is, already scrunched
	heading     float64
	pen         Pen
	down, shown bool
	// beyond leads from at to the point that MoveTo was last asked for, if Wrap made them differ.
	beyond marks.Point
}

func newBody(color Color) body {
	return body{pen: Pen{Color: color, Width: 1}, down: true, shown: true}
}

// Select makes the other methods act on turtle number n, from 0 to 1023. Turtles up to n that did
// not exist appear at the origin, with a pen of turtle 0's colour. Each has its own position, heading
// and pen, and may be hidden; all else is shared.
func (t *Turtle) Select(n int) error {
	if n < 0 || n >= mostTurtles {
		return fmt.Errorf("turtles are numbered from 0 to %d", mostTurtles-1)
	}
	t.herd[t.selected] = t.body
	for len(t.herd) <= n {
		t.herd = append(t.herd, newBody(t.herd[0].pen.Color))
	}
	t.selected, t.body = n, t.herd[n]
	t.SetEdge(t.edge) // which may have changed while this turtle rested
	return nil
}

// Selected is the number of the turtle that the other methods act on.
func (t *Turtle) Selected() int { return t.selected }

// KeepTurtles removes all but the first count turtles, and selects turtle 0 if the selected one is
// gone. Turtle 0 always stays.
func (t *Turtle) KeepTurtles(count int) {
	if t.selected >= count {
		_ = t.Select(0) // a good number
	}
	t.herd = t.herd[:min(max(count, 1), len(t.herd))]
}

// A Pose is what there is to see of a turtle.
type Pose struct {
	At      Point
	Heading float64
	Color   Color
	Shown   bool
}

// Poses gives each turtle that stands on the drawing, by number.
func (t *Turtle) Poses() []Pose {
	poses := make([]Pose, len(t.herd))
	for i, b := range t.herd {
		if i == t.selected {
			b = t.body
		}
		poses[i] = Pose{Point(b.at), b.heading, b.pen.Color, b.shown}
	}
	return poses
}
