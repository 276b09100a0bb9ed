package turtle_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"

	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/marks"
	"example.com/workbench/turtle/internal/turtletest"
)

var red = turtle.Color{R: 255}

func wantPose(t *testing.T, d turtletest.Driver, x, y, heading float64) {
	t.Helper()
	gotX, gotY := d.Position()
	if !(math.Hypot(gotX-x, gotY-y) < 1e-9) || math.Abs(d.Heading()-heading) > 1e-9 {
		t.Errorf("at (%v, %v) heading %v, want (%v, %v) heading %v", gotX, gotY, d.Heading(), x, y, heading)
	}
}

func wantBounds(t *testing.T, d turtletest.Driver, left, bottom, right, top float64) {
	t.Helper()
	box := d.Stack().Bounds()
	low, high := marks.Point{X: left, Y: bottom}, marks.Point{X: right, Y: top}
	if !(box.Min.Sub(low).Length()+box.Max.Sub(high).Length() < 1e-9) {
		t.Errorf("bounds are %v to %v, want %v to %v", box.Min, box.Max, low, high)
	}
}

func TestRightAnglesAreExact(t *testing.T) {
	for _, turn := range []float64{90, -90, 450, 90 + 360e6} {
		d := turtletest.New(t)
		d.Polygon(4, -0.1, turn)
		x, y := d.Position()
		for _, n := range []float64{x, y, d.Heading()} {
			if n != 0 || math.Signbit(n) {
				t.Errorf("a square with turns of %v ends at (%v, %v) heading %v", turn, x, y, d.Heading())
			}
		}
	}
}

func TestHeadingStaysBelow360(t *testing.T) {
	for degrees, want := range map[float64]float64{-30: 330, 360: 0, 720: 0, -719: 1, 12.5: 12.5, -1e-20: 0} {
		d := turtletest.New(t)
		if d.Must(d.SetHeading(degrees)); d.Heading() != want {
			t.Errorf("heading %v became %v, want %v", degrees, d.Heading(), want)
		}
	}
}

func TestTowards(t *testing.T) {
	for target, want := range map[[2]float64]float64{{0, 0}: 0, {0, 5}: 0, {5, 5}: 45, {5, 0}: 90, {0, -5}: 180, {-5, 0}: 270} {
		if got := turtle.New().Towards(target[0], target[1]); got != want {
			t.Errorf("towards %v is %v, want %v", target, got, want)
		}
	}
}

func TestNumbersThatAreNotFiniteChangeNothing(t *testing.T) {
	for _, n := range []float64{math.NaN(), math.Inf(1)} {
		d := turtletest.New(t)
		revision := d.Drawing().Revision()
		for i, err := range []error{
			d.Forward(n), d.Turn(n), d.SetHeading(n), d.MoveTo(0, n), d.Arc(n, 1), d.Arc(1, n), d.Circle(n, 1),
			d.Circle(1, n), d.Dot(n), d.SetScrunch(n, 1), d.SetField(1, n), d.SetLabelHeight(n), d.SetPen(turtle.Pen{Width: n}),
		} {
			if !errors.Is(err, turtle.ErrNotFinite) {
				t.Errorf("step %d with %v gave %v", i, n, err)
			}
		}
		if wantPose(t, d, 0, 0, 0); d.Drawing().Revision() != revision {
			t.Errorf("%v drew something", n)
		}
	}
}

func TestSizesMustBePositive(t *testing.T) {
	d := turtle.New()
	for i, err := range []error{d.Dot(-1), d.SetScrunch(0, 1), d.SetField(0, 1), d.SetLabelHeight(0), d.SetPen(turtle.Pen{Gap: -1})} {
		if !errors.Is(err, turtle.ErrNegative) {
			t.Errorf("step %d gave %v", i, err)
		}
	}
}

func TestWrap(t *testing.T) {
	d := turtletest.New(t)
	d.SetEdge(turtle.Wrap)
	d.Must(d.Forward(1200))
	wantPose(t, d, 0, 200, 0)
	if first, second := d.Stack().At(0), d.Stack().At(1); first.To.Y != 500 || second.From.Y != -500 {
		t.Errorf("left at %v and came back at %v", first.To, second.From)
	}

	d.Must(d.Turn(90), d.Forward(1e15+7))
	wantPose(t, d, 7, 200, 90)
	d.Must(d.Turn(33), d.Forward(1e300), d.Circle(1e12, 360))
	if wantBounds(t, d, -500.5, -500.5, 500.5, 500.5); d.Drawing().Len() > 30_000 {
		t.Errorf("three moves drew %d lines", d.Drawing().Len())
	}
}

func TestFence(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetField(200, 100), d.Forward(80))
	d.SetEdge(turtle.Fence)
	wantPose(t, d, 0, 50, 0)
	d.Home()
	d.Must(d.Turn(45), d.Forward(50*math.Sqrt2)) // touching the fence is allowed
	d.Home()
	if err := d.MoveTo(-400, 100); !errors.Is(err, turtle.ErrOutOfBounds) {
		t.Errorf("going through the fence gave %v", err)
	}
	wantPose(t, d, -100, 25, 0)
}

func TestScrunchStretchesTheDrawingButNotThePosition(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetScrunch(2, -0.5), d.Forward(40), d.Turn(90), d.Forward(10))
	wantPose(t, d, 10, 40, 90)
	wantBounds(t, d, -0.5, -20.5, 20.5, 0.5)
	d.Must(d.Circle(10, 90))
	wantPose(t, d, 20, 50, 0)
}

func TestArcGoesClockwiseAroundTheTurtle(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Arc(180, 10))
	wantPose(t, d, 0, 0, 0)
	wantBounds(t, d, -0.5, -10.5, 10.5, 10.5)
}

func TestCircleMovesTheTurtle(t *testing.T) {
	for _, c := range []struct{ radius, degrees, x, y, heading float64 }{
		{10, 90, -10, 10, 270}, {-10, 90, 10, 10, 90}, {10, -90, -10, -10, 90},
		{10, 360, 0, 0, 0}, {10, 900, -20, 0, 180}, {0, 90, 0, 0, 270},
	} {
		d := turtletest.New(t)
		d.Must(d.Circle(c.radius, c.degrees))
		wantPose(t, d, c.x, c.y, c.heading)
	}
}

func TestLabelTurnsWithTheTurtle(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetLabelHeight(20), d.Turn(90), d.Label("a漢"))
	wantBounds(t, d, -5, -36, 19, 0)
}

func TestRevisionCountsOnlyChangesToTheDrawing(t *testing.T) {
	d := turtletest.New(t)
	for _, step := range []struct {
		name    string
		do      func()
		changes bool
	}{
		{"home at home", d.Home, false},
		{"clean when empty", d.Clean, false},
		{"jump", func() { d.Jump(5, 5) }, false},
		{"home", d.Home, true},
		{"background", func() { d.SetBackground(red) }, true},
		{"clean", d.Clean, true},
		{"reset", d.Reset, true},
	} {
		before := d.Drawing().Revision()
		if step.do(); d.Drawing().Revision() > before != step.changes {
			t.Errorf("%s: revision went from %d to %d", step.name, before, d.Drawing().Revision())
		}
	}
}

func TestMarksRememberTheirSource(t *testing.T) {
	file := source.NewFile("a.logo", "fd 1\nfd 2")
	spans := []source.Span{{File: file, End: 4}, {File: file, Start: 5, End: 9}, {File: file, End: 4}, {}}
	d := turtletest.New(t)
	for i, span := range spans {
		d.SetSource(span)
		if d.Must(d.Forward(1)); d.Stack().At(i).Source != span {
			t.Errorf("mark %d comes from %v, want %v", i, d.Stack().At(i).Source, span)
		}
	}
}

func TestFillGoesUnderItsOutline(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Dot(3))
	d.BeginFill()
	d.Polygon(3, 10, 120)
	d.EndFill(red)
	if fill := d.Stack().At(1); fill.IsStroke() || fill.Order != 4 {
		t.Errorf("the second mark is %+v", fill)
	}
}

func TestOutlinedFillDrawsEachEdgeOnceWithThePenUpOrDown(t *testing.T) {
	for _, down := range []bool{false, true} {
		d := turtletest.New(t)
		d.SetPenDown(down)
		d.BeginFill()
		d.Polygon(2, 10, 90)
		d.EndFillOutlined(red)
		if wantPose(t, d, 10, 10, 180); d.Drawing().Len() != 4 || d.Stack().At(0).IsStroke() {
			t.Errorf("pen down %v: %d marks, want a triangle and its three sides", down, d.Drawing().Len())
		}
	}
}

func TestParseColor(t *testing.T) {
	for text, want := range map[string]string{
		"red": "#ff0000", "Light Blue": "#add8e6", "rebeccapurple": "#663399", "#1aF": "#11aaff", "#0A0b0C": "#0a0b0c",
		"": "", "#": "", "#12": "", "#1234": "", "#12345g": "", "#+12": "", "#1_2": "", "123456": "", "reddish": "",
	} {
		if color, ok := turtle.ParseColor(text); ok != (want != "") || ok && color.String() != want {
			t.Errorf("ParseColor(%q) = %v, %v; want %q", text, color, ok, want)
		}
	}
}

func TestFillRectangle(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.FillRectangle(5, 9, 1, 2, red))
	wantBounds(t, d, 1, 2, 5, 9)
	wantPose(t, d, 0, 0, 0)
}

func inkLength(d turtletest.Driver) (length float64) {
	for mark := range d.Stack().Marks(0) {
		length += mark.To.Sub(mark.From).Length()
	}
	return length
}

func TestMoveToGoesOnFromBeyondTheEdge(t *testing.T) {
	for name, c := range map[string]struct {
		next         func(step, x, y float64) (float64, float64)
		x, y, length float64
	}{
		"a graph":           {func(step, _, _ float64) (float64, float64) { return 3 * step, 4 * step }, -200, 400, 3000},
		"out and back":      {func(step, _, _ float64) (float64, float64) { return 5 * min(step, 600-step), 0 }, 0, 0, 3000},
		"from the position": {func(_, x, y float64) (float64, float64) { return x + 3, y + 4 }, -200, 400, 3000},
		"one of each":       {func(step, _, y float64) (float64, float64) { return -3 * step, y - 4 }, 200, -400, 3000},
	} {
		t.Run(name, func(t *testing.T) {
			d := turtletest.New(t)
			d.SetEdge(turtle.Wrap)
			for step := 1.0; step <= 600; step++ {
				x, y := d.Position()
				d.Must(d.MoveTo(c.next(step, x, y)))
			}
			if wantPose(t, d, c.x, c.y, 0); math.Abs(inkLength(d)-c.length) > 1e-6 {
				t.Errorf("drew %v steps, want %v", inkLength(d), c.length)
			}
		})
	}
}

func TestForwardForgetsThePointBeyondTheEdge(t *testing.T) {
	d := turtletest.New(t)
	d.SetEdge(turtle.Wrap)
	d.Must(d.MoveTo(700, 0), d.Forward(0), d.MoveTo(0, 0))
	if got := inkLength(d); math.Abs(got-1000) > 1e-9 {
		t.Errorf("drew %v steps, want 700 and then 300", got)
	}
}

func TestSeveralTurtles(t *testing.T) {
	d := turtletest.New(t)
	d.SetColor(red)
	d.Must(d.Forward(10), d.Select(2), d.Turn(90), d.Forward(30))
	d.SetShown(false)
	want := []turtle.Pose{{At: turtle.Point{Y: 10}, Color: red, Shown: true}, {Color: red, Shown: true}, {At: turtle.Point{X: 30}, Heading: 90, Color: red}}
	if !slices.Equal(d.Poses(), want) || d.Select(-1) == nil || d.Select(1024) == nil || d.Selected() != 2 {
		t.Errorf("turtle %d of %v", d.Selected(), d.Poses())
	}
	if d.KeepTurtles(0); !slices.Equal(d.Poses(), want[:1]) || d.Selected() != 0 {
		t.Errorf("kept turtle %d of %v", d.Selected(), d.Poses())
	}
}

func TestDoubts(t *testing.T) {
	white := turtle.Color{R: 255, G: 255, B: 255}
	labels := func(turns ...float64) func(turtletest.Driver) {
		return func(d turtletest.Driver) {
			for _, turn := range turns {
				d.Must(d.LabelTurned("a", turn))
			}
		}
	}
	for name, c := range map[string]struct {
		prepare func(turtletest.Driver)
		view    turtle.View
		ending  string
	}{
		"white on white":   {func(d turtletest.Driver) { d.SetColor(white) }, turtle.View{}, "is white, as the background is. A"},
		"black on black":   {func(d turtletest.Driver) { d.SetBackground(turtle.Color{}) }, turtle.View{}, "is black, as the background is. A"},
		"the view's fault": {labels(), turtle.View{Background: &turtle.Color{}}, "as the background is."},
		"transparent":      {func(d turtletest.Driver) { d.SetColor(white) }, turtle.View{Transparent: true}, ""},
		"some ink shows":   {func(d turtletest.Driver) { d.Must(d.Dot(9)); d.SetColor(white) }, turtle.View{}, ""},
		"labels at 90":     {labels(90, 450), turtle.View{}, "turtle. B"},
		"labels both ways": {labels(90, -90, 90), turtle.View{}, "turtle. C"},
		"one level label":  {labels(90, 0), turtle.View{}, ""},
	} {
		d := turtletest.New(t)
		d.SetAdvice(turtle.Advice{WhiteOnBlack: "A", LevelAt90: "B", AlwaysLevel: "C"})
		c.prepare(d)
		d.Must(d.Forward(100))
		if got := strings.Join(d.Doubts(c.view), "\n"); !strings.HasSuffix(got, c.ending) || (got == "") != (c.ending == "") {
			t.Errorf("%s: %q, want it to end in %q", name, got, c.ending)
		}
	}
}
