package flood_test

import (
	"math"
	"math/rand/v2"
	"testing"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/marks"
	"example.com/workbench/turtle/internal/turtletest"
)

var red = turtle.Color{R: 255}

// fillAt floods from a point, and gives the new area and its index.
func fillAt(t *testing.T, d turtletest.Driver, x, y float64, color turtle.Color) (*marks.Area, int) {
	t.Helper()
	order := d.Drawing().Len()
	d.Jump(x, y)
	d.Fill(color)
	for i := range d.Drawing().Len() {
		if mark := d.Stack().At(i); mark.Order == order {
			return mark.Shape.(*marks.Area), i
		}
	}
	t.Fatal("nothing was filled")
	return nil, 0
}

// measure is the size of an area whose islands go round the other way.
func measure(rings ...[]marks.Point) (size float64) {
	for _, ring := range rings {
		for i, p := range ring {
			size += p.Sub(ring[0]).Cross(ring[(i+1)%len(ring)].Sub(ring[0])) / 2
		}
	}
	return math.Abs(size)
}

func wantSize(t *testing.T, area *marks.Area, want float64, open bool) {
	t.Helper()
	if got := measure(area.Rings...); !(math.Abs(got/want-1) < 0.003) || area.Open != open {
		t.Errorf("the area is %v, open %v; want %v, open %v", got, area.Open, want, open)
	}
}

func TestSquareAtAnyScale(t *testing.T) {
	for _, side := range []float64{1e-6, 3, 100, 5000, 1e12} {
		d := turtletest.New(t)
		d.Must(d.SetPen(turtle.Pen{Width: min(1, side/100)}))
		d.Square(side, side, side)
		area, index := fillAt(t, d, 1.3*side, 1.4*side, red)
		if wantSize(t, area, side*side, false); index != 0 || len(area.Rings[0]) > 6 {
			t.Errorf("side %v: mark %d has %d corners", side, index, len(area.Rings[0]))
		}
	}
}

func TestRingKeepsItsHole(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Arc(360, 100), d.Arc(-360, 40))
	area, _ := fillAt(t, d, 70, 0, red)
	wantSize(t, area, math.Pi*(100*100-40*40), false)
}

func TestTrianglesOfHairlinesNeitherLeakNorLoseTheirTips(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 40 {
		corners := make([]marks.Point, 3)
		for measure(corners) < 500 {
			for i := range corners {
				corners[i] = marks.Point{X: 200 * random.Float64(), Y: 200 * random.Float64()}
			}
		}
		d := turtletest.New(t)
		d.Must(d.SetPen(turtle.Pen{}))
		d.Jump(corners[2].X, corners[2].Y)
		var middle marks.Point
		for _, corner := range corners {
			d.Must(d.MoveTo(corner.X, corner.Y))
			middle = middle.Add(corner.Times(1.0 / 3))
		}
		area, _ := fillAt(t, d, middle.X, middle.Y, red)
		wantSize(t, area, measure(corners), false)
	}
}

func TestOpenPatchEndsAtTheField(t *testing.T) {
	for _, edge := range []turtle.Edge{turtle.Window, turtle.Fence} {
		d := turtletest.New(t)
		d.SetEdge(edge)
		d.Square(0, 0, 200)
		area, _ := fillAt(t, d, -10, 0, red)
		wantSize(t, area, 1000*1000-200*200, edge == turtle.Window)
	}
}

func TestEdgeOfTheFieldIsAWall(t *testing.T) {
	d := turtletest.New(t)
	d.SetEdge(turtle.Wrap)
	d.Must(d.Forward(1000))
	area, _ := fillAt(t, d, 10, 0, red)
	wantSize(t, area, 500*1000, false)
}

func TestErasedWallLetsTheFloodThrough(t *testing.T) {
	d := turtletest.New(t)
	d.Square(0, 0, 200)
	d.Square(200, 0, 200)
	d.Jump(200, 100)
	d.Must(d.SetPen(turtle.Pen{Mode: turtle.Erase}), d.Dot(5), d.SetPen(turtle.Pen{}))
	area, _ := fillAt(t, d, 50, 50, red)
	wantSize(t, area, 399*199-199, false)
}

func TestRefillCoversTheOldFillButNotItsLabel(t *testing.T) {
	d := turtletest.New(t)
	d.Jump(20, 50)
	d.Must(d.Label("seen"))
	d.Square(0, 0, 100)
	fillAt(t, d, 10, 10, red)
	area, index := fillAt(t, d, 10, 10, turtle.Color{B: 255})
	if wantSize(t, area, 100*100, false); index != 1 {
		t.Errorf("the second fill is mark %d", index)
	}

	d.SetColor(turtle.Color{B: 255})
	d.Must(d.Dot(4))
	_, index = fillAt(t, d, 10, 10, red)
	if _, ok := d.Stack().At(index + 1).Shape.(*marks.Label); !ok {
		t.Error("a fill over a later mark hid the label")
	}
}

func TestFillingWithTheSameColourAddsNothing(t *testing.T) {
	d := turtletest.New(t)
	if d.Fill(d.Background()); !d.Empty() {
		t.Error("it added a mark")
	}
}

func BenchmarkChessboard(b *testing.B) {
	for b.Loop() {
		d := turtletest.New(b)
		for i := range 64 {
			x, y := float64(i%8*50), float64(i/8*50)
			d.Square(x, y, 50)
			d.Jump(x+25, y+25)
			d.Fill(red)
		}
	}
}

func TestFloodToCrossesOtherColours(t *testing.T) {
	d, meter := turtletest.New(t), observe.NewMeter(observe.Limits{}, nil)
	d.Square(0, 0, 100)
	d.SetColor(turtle.Color{B: 255})
	d.Square(20, 20, 30)
	d.Jump(30, 30)
	d.Must(d.FloodTo(meter, red, turtle.Color{}))
	for at, want := range map[turtle.Point]turtle.Color{{X: 20, Y: 30}: red, {X: 90, Y: 90}: red, {X: 100, Y: 50}: {}, {X: 105}: d.Background()} {
		d.Jump(at.X, at.Y)
		if got, err := d.ColorUnder(meter); got != want || err != nil {
			t.Errorf("%v is %v (%v), want %v", at, got, err, want)
		}
	}
}

func TestFloodAnswersToTheMeter(t *testing.T) {
	stopped := observe.NewMeter(observe.Limits{}, nil)
	stopped.Stop(observe.ErrInterrupted)
	for _, meter := range []*observe.Meter{stopped, observe.NewMeter(observe.Limits{MaxMemory: 1 << 20}, nil)} {
		d := turtletest.New(t)
		d.Square(0, 0, 1000)
		d.Jump(5, 5)
		if err := d.Flood(meter, red); err == nil || d.Drawing().Len() != 4 {
			t.Errorf("error %v, and %d marks", err, d.Drawing().Len())
		}
	}
}
