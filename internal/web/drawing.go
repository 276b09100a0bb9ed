package web

import (
	"fmt"
	"math"
	"time"

	"example.com/workbench/internal/views/picture"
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
	started bool
	look
	held       int
	background turtle.Color
	nextUpdate time.Time
	skeptic    picture.Skeptic
}

// A look changes whenever a picture of the turtle would.
type look struct {
	revision uint64
	poses    string
}

func lookOf(t *turtle.Turtle) look { return look{t.Drawing().Revision(), fmt.Sprint(t.Poses())} }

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
	drawn, e := t.session.Host().Turtle, &t.easel
	now := lookOf(drawn)
	if e.started && e.look == now {
		return
	}
	keep := drawn.Drawing().Unchanged(e.revision, e.held)
	if e.background != drawn.Background() { // which is the colour of erasures
		keep = 0
	}
	update, added := describeDrawing(drawn, keep, t.loaded)
	t.send(message{Drawing: update})
	pause := frameTime + time.Duration(added)*timePerMark
	if keep == 0 { // all the marks were read, though a reversing pen may have left few
		pause = frameTime + time.Duration(drawn.Drawing().Len())*timePerMark
	}
	*e = easel{true, now, keep + added, drawn.Background(), time.Now().Add(pause), e.skeptic}
}

// showFinishedDrawing is showDrawing for the end of a job, with a notice if the picture looks wrong.
func (t *tab) showFinishedDrawing() {
	t.showDrawing()
	for _, doubt := range t.easel.skeptic.Fresh(t.session.Host().Turtle) {
		t.say(notice, doubt+"\n")
	}
}

func describeDrawing(t *turtle.Turtle, keep int, p *program) (update *drawingUpdate, count int) {
	var poses []pose
	for _, p := range t.Poses() {
		poses = append(poses, pose{narrow(p.At.X), narrow(p.At.Y), narrow(p.Heading), p.Shown})
	}
	update = &drawingUpdate{Keep: keep, Shapes: map[int]shape{}, Background: t.Background().String(), Turtle: poses[0], Others: poses[1:]}
	if low, high, ok := t.Drawing().Bounds(); ok {
		update.Bounds = flatten(nil, low, high)
	}
	inks, places := numbering[turtle.Pen]{}, numbering[source.Span]{}
	for mark := range t.Drawing().Marks(keep) {
		inkIndex, isNew := inks.number(mark.Pen)
		if isNew {
			update.Inks = append(update.Inks, describeInk(mark.Pen, t.Background()))
		}
		placeIndex, isNew := places.number(mark.Source)
		if isNew {
			update.Places = append(update.Places, p.place(mark.Source))
		}
		ends, isLine := mark.Shape.(turtle.Line)
		if !isLine {
			ends, update.Shapes[count] = describeShape(mark.Shape)
		}
		update.Marks = append(flatten(update.Marks, ends.From, ends.To), float32(inkIndex), float32(placeIndex))
		count++
	}
	return update, count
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

// describeInk gives a pen as a canvas takes it. Dashes are shortened by their round ends, and a
// reversing pen has the colour to blend by difference.
func describeInk(pen turtle.Pen, background turtle.Color) ink {
	const thinnest, widest = 0.25, 2e7
	described := ink{Width: min(max(pen.Width, thinnest), widest), Reverse: pen.Mode == turtle.Reverse}
	if pen.Gap > 0 && pen.Dash+pen.Gap >= 1 {
		described.On, described.Off = min(max(pen.Dash-described.Width, 0), widest), min(pen.Gap, widest)+described.Width
	}
	color := pen.Color
	switch pen.Mode {
	case turtle.Erase:
		color = background
	case turtle.Reverse:
		color = turtle.Color{R: apart(color.R, background.R), G: apart(color.G, background.G), B: apart(color.B, background.B)}
	}
	described.Color = color.String()
	return described
}

// apart is the channel whose difference from the background's is nearest to the pen's.
func apart(pen, background uint8) uint8 {
	if pen > background && background < 128 {
		return uint8(min(int(pen)+int(background), 255))
	}
	return background - min(pen, background)
}

func describeShape(s turtle.Shape) (ends turtle.Line, described shape) {
	switch s := s.(type) {
	case turtle.Arc:
		return turtle.Line{From: s.From, To: s.To}, shape{Arc: append(flatten(nil, s.Center, s.Radii), narrow(s.Start), narrow(s.Sweep))}
	case turtle.Label:
		return turtle.Line{From: s.At, To: s.At}, shape{Text: shorten(s.Text), Height: narrow(s.Height), Turn: narrow(s.Turn)}
	case turtle.Area:
		for _, ring := range s.Rings {
			described.Rings = append(described.Rings, flatten(nil, ring...))
		}
		described.Solid = s.Solid
		ends = turtle.Line{From: s.Rings[0][0], To: s.Rings[0][0]}
	}
	return ends, described
}

func flatten(numbers []float32, points ...turtle.Point) []float32 {
	for _, point := range points {
		numbers = append(numbers, narrow(point.X), narrow(point.Y))
	}
	return numbers
}

// narrow halves the length of a number in JSON, and keeps it finite.
func narrow(x float64) float32 { return float32(min(max(x, -math.MaxFloat32), math.MaxFloat32)) }
