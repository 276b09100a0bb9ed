package web

import (
	"math"
	"time"

	"example.com/workbench/internal/backstage"
	"example.com/workbench/internal/drawing"
	"example.com/workbench/internal/layout"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
)

const (
	// After an update, the next waits a frame, and longer for each mark, so that a program that
	// redraws without end cannot outrun the page.
	frameTime   = 30 * time.Millisecond
	timePerMark = 3 * time.Microsecond
)

// An easel remembers what the page has been told of a session's drawing.
type easel struct {
	started    bool
	revision   drawing.Revision
	held       int
	background drawing.Color
	turtle     drawing.Pose
	nextUpdate time.Time
}

// A look changes whenever a picture of the turtle would.
type look struct {
	revision drawing.Revision
	pose     drawing.Pose
}

func lookOf(t *turtle.Turtle) look {
	scene := backstage.Of(t).Scene()
	return look{scene.Revision(), scene.Turtle}
}

// progress is called every few milliseconds while a program runs.
func (t *tab) progress() error {
	if t.session.Host().Turtle.Drawing().Len() > maxMarks {
		t.job.cancel(errTooManyMarks)
	}
	if time.Now().After(t.easel.nextUpdate) {
		t.showDrawing()
	}
	return nil
}

// showDrawing sends whatever has changed in the drawing.
func (t *tab) showDrawing() {
	scene, e := backstage.Of(t.session.Host().Turtle).Scene(), &t.easel
	if e.started && e.revision == scene.Revision() && e.turtle == scene.Turtle {
		return
	}
	keep := scene.Unchanged(e.revision, e.held)
	if e.background != scene.Background() { // which is the colour of erasures
		keep = 0
	}
	t.send(message{Drawing: describeDrawing(scene, keep, t.loaded)})
	pause := frameTime + time.Duration(scene.Len()-keep)*timePerMark
	*e = easel{true, scene.Revision(), scene.Len(), scene.Background(), scene.Turtle, time.Now().Add(pause)}
}

func describeDrawing(scene drawing.Scene, keep int, p *program) *drawingUpdate {
	turtle := scene.Turtle
	update := &drawingUpdate{
		Keep: keep, Shapes: map[int]shape{}, Background: scene.Background().String(),
		Turtle: pose{narrow(turtle.At.X), narrow(turtle.At.Y), narrow(turtle.Heading), turtle.Shown},
	}
	if bounds := scene.Bounds(); !bounds.Empty() {
		update.Bounds = flatten(nil, bounds.Min, bounds.Max)
	}
	inks, places := numbering[drawing.Pen]{}, numbering[source.Span]{}
	count := 0
	for mark := range scene.Marks(keep) {
		inkIndex, isNew := inks.number(mark.Pen)
		if isNew {
			update.Inks = append(update.Inks, describeInk(mark.Pen, scene.Background()))
		}
		placeIndex, isNew := places.number(mark.Source)
		if isNew {
			update.Places = append(update.Places, p.place(mark.Source))
		}
		update.Marks = append(flatten(update.Marks, mark.From, mark.To), float32(inkIndex), float32(placeIndex))
		if mark.Shape != nil {
			update.Shapes[count] = describeShape(mark.Shape)
		}
		count++
	}
	return update
}

// A numbering counts distinct things from zero, in the order in which they are first met.
type numbering[T comparable] map[T]int

func (n numbering[T]) number(thing T) (number int, isNew bool) {
	number, known := n[thing]
	if !known {
		number = len(n)
		n[thing] = number
	}
	return number, !known
}

func describeInk(pen drawing.Pen, background drawing.Color) ink {
	const anySize = 1000
	page := layout.Page{Paper: background, Scale: 1, Width: anySize, Height: anySize}
	shown := page.Ink(pen)
	return ink{shown.Color.String(), shown.Width, shown.On, shown.Off, shown.Blend == layout.Difference}
}

func describeShape(s drawing.Shape) (described shape) {
	switch s := s.(type) {
	case *drawing.Arc:
		described.Arc = append(flatten(nil, s.Center, s.Radii), narrow(s.Start), narrow(s.Sweep))
	case *drawing.Label:
		described = shape{Text: shorten(s.Text), Height: narrow(s.Height), Turn: narrow(s.Turn)}
	case *drawing.Area:
		for _, ring := range s.Rings {
			described.Rings = append(described.Rings, flatten(nil, ring...))
		}
	}
	return described
}

func flatten(numbers []float32, points ...drawing.Point) []float32 {
	for _, point := range points {
		numbers = append(numbers, narrow(point.X), narrow(point.Y))
	}
	return numbers
}

// narrow halves the length of a number in JSON, and keeps it finite.
func narrow(x float64) float32 { return float32(min(max(x, -math.MaxFloat32), math.MaxFloat32)) }
