package marks

import (
	"encoding/hex"
	"math"

	"golang.org/x/text/width"

	"example.com/workbench/source"
)

// A Color is opaque, in sRGB.
type Color struct{ R, G, B uint8 }

// String gives "#rrggbb".
func (c Color) String() string { return "#" + hex.EncodeToString([]byte{c.R, c.G, c.B}) }

// A Mode is what a pen does to the colours under it.
type Mode uint8

// The modes of a pen.
const (
	Paint   Mode = iota // covers them with the pen's colour
	Erase               // covers them with the background
	Reverse             // swaps the pen's colour and the background
)

// A Pen is how a mark looks. Its tip is round. Labels and areas use only Color and Mode.
type Pen struct {
	Color Color
	Mode  Mode
	Width float64
	// Dash and Gap are the lengths drawn and skipped in turn. Gap is 0 if the line is solid.
	Dash, Gap float64
}

// A Mark is one thing that a turtle drew.
type Mark struct {
	// From and To are the ends of a line or arc; a dot is a line with both ends in one place.
	// For other shapes both are where the turtle stood.
	From, To Point
	// Shape is nil for a straight line.
	Shape  Shape
	Pen    Pen
	Source source.Span
	// Order counts the marks that were drawn before this one, wherever they lie in the stack.
	Order int
	// Phase is how far the pen has come since its dashes began. It is zero in a Stack, and is worked
	// out when marks are fitted to a page.
	Phase float64
}

// A Shape is an *[Arc], a *[Label] or an *[Area]. It never changes once it is in a drawing.
type Shape interface {
	bounds(mark Mark) Box
}

// IsStroke reports whether the mark is a line or an arc.
func (m Mark) IsStroke() bool {
	_, isArc := m.Shape.(*Arc)
	return isArc || m.Shape == nil
}

// Bounds encloses the mark's ink.
func (m Mark) Bounds() Box {
	if m.Shape != nil {
		return m.Shape.bounds(m)
	}
	return BoxOf(m.From, m.To).Grown(m.Pen.Width / 2)
}

// An Arc is part of an upright ellipse.
type Arc struct {
	Center Point
	// Radii are positive. They differ only if the turtle was scrunched.
	Radii Point
	// Start is the heading from the centre to the first end. Sweep is within ±360.
	Start, Sweep float64
}

// At is the point a fraction of the way along.
func (a *Arc) At(fraction float64) Point { return a.towards(a.Start + fraction*a.Sweep) }

func (a *Arc) towards(heading float64) Point {
	return a.Center.Add(Direction(heading).Stretch(a.Radii))
}

// Points approximates the arc, ends included, by straight pieces that stray no more than tolerance.
func (a *Arc) Points(tolerance float64) []Point {
	const mostPieces = 2048
	step := math.Sqrt(8*tolerance/max(a.Radii.X, a.Radii.Y)) * (180 / math.Pi)
	pieces := 1 + int(math.Abs(a.Sweep)/min(max(step, 360.0/mostPieces), 30))
	points := make([]Point, pieces+1)
	for i := range points {
		points[i] = a.At(float64(i) / float64(pieces))
	}
	return points
}

func (a *Arc) bounds(mark Mark) Box {
	box := BoxOf(mark.From, mark.To)
	first, last := min(a.Start, a.Start+a.Sweep), max(a.Start, a.Start+a.Sweep)
	for extreme := 90 * math.Ceil(first/90); extreme <= last; extreme += 90 {
		box = box.Union(BoxOf(a.towards(extreme)))
	}
	return box.Grown(mark.Pen.Width / 2)
}

// The proportions of a label's monospaced characters, as fractions of its height.
const (
	LabelAdvance = 0.6
	labelAscent  = 0.95
	labelDescent = 0.25
)

// A Label is one line of text whose baseline starts at the mark's From.
type Label struct {
	// Text is valid UTF-8 with no control characters.
	Text   string
	Height float64
	// Turn is how far the text is turned clockwise from reading left to right.
	Turn float64
}

// Columns is how many character widths a rune takes in a label.
func Columns(r rune) int {
	if kind := width.LookupRune(r).Kind(); kind == width.EastAsianWide || kind == width.EastAsianFullwidth {
		return 2
	}
	return 1
}

// Width is the length of the baseline.
func (l *Label) Width() float64 {
	columns := 0
	for _, r := range l.Text {
		columns += Columns(r)
	}
	return float64(columns) * LabelAdvance * l.Height
}

func (l *Label) bounds(mark Mark) Box {
	corners := BoxOf(Point{0, -labelDescent * l.Height}, Point{l.Width(), labelAscent * l.Height}).Corners()
	for i, corner := range corners {
		corners[i] = mark.From.Add(corner.Turned(l.Turn))
	}
	return BoxOf(corners...)
}

// An Area is a filled region: the points that an odd number of its closed rings go round.
type Area struct {
	Rings [][]Point
	// Solid takes in every point that they wind round, however often.
	Solid bool
	// Open marks a flood that nothing held in. It stops at the edge of the turtle's field.
	Open bool
}

func (a *Area) bounds(Mark) Box {
	var box Box
	for _, ring := range a.Rings {
		box = box.Union(BoxOf(ring...))
	}
	return box
}
