package png_test

import (
	"bytes"
	"errors"
	"image"
	"image/color"
	stdpng "image/png"
	"io"
	"math"
	"testing"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/turtletest"
	"example.com/workbench/turtle/png"
)

var (
	white = color.NRGBA{255, 255, 255, 255}
	black = color.NRGBA{A: 255}
	red   = color.NRGBA{R: 255, A: 255}
)

func render(d turtletest.Driver, view turtle.View) image.Image {
	var out bytes.Buffer
	d.Must(png.Write(&out, d.Turtle, view))
	img, err := stdpng.Decode(&out)
	d.Must(err)
	return img
}

// wantPixels takes places in steps from the middle of the picture.
func wantPixels(t *testing.T, img image.Image, want map[image.Point]color.NRGBA) {
	t.Helper()
	middle := img.Bounds().Max.Div(2)
	for at, wanted := range want {
		if got := color.NRGBAModel.Convert(img.At(middle.X+at.X, middle.Y-at.Y)); got != wanted {
			t.Errorf("pixel %v is %v, want %v", at, got, wanted)
		}
	}
}

// inkIn is how many pixels' worth of black there is.
func inkIn(img image.Image) (ink float64) {
	for y := range img.Bounds().Dy() {
		for x := range img.Bounds().Dx() {
			r, _, _, _ := img.At(x, y).RGBA()
			ink += 1 - float64(r)/0xffff
		}
	}
	return ink
}

func TestInkMatchesGeometry(t *testing.T) {
	for name, c := range map[string]struct {
		draw func(d turtletest.Driver)
		want float64
	}{
		"thin slanting line": {func(d turtletest.Driver) { d.Must(d.Turn(71), d.Forward(900)) }, 900},
		"round ends":         {func(d turtletest.Driver) { d.Must(d.SetPen(turtle.Pen{Width: 40}), d.Forward(10)) }, 400 + 400*math.Pi},
		"dot":                {func(d turtletest.Driver) { d.Must(d.Dot(100)) }, 2500 * math.Pi},
		"circle":             {func(d turtletest.Driver) { d.Must(d.Arc(360, 100)) }, 200 * math.Pi},
		"tiny steps":         {func(d turtletest.Driver) { d.Polygon(3600, 0.1, -0.1) }, 360},
		"round joins": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Width: 20}))
			d.Polygon(4, 50, 90)
		}, 70*70 - 30*30 - (400 - 100*math.Pi)},
		"dashes in many colours": {func(d turtletest.Driver) {
			for i := range 390 {
				d.Must(d.SetPen(turtle.Pen{Color: turtle.Color{B: uint8(i % 2)}, Width: 4, Dash: 24, Gap: 16}), d.Forward(1))
			}
		}, 10 * (80 + 4*math.Pi)},
		"reversed halfway back": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Width: 1, Mode: turtle.Reverse}), d.Turn(71), d.Forward(900), d.Forward(-450))
		}, 450},
		"paint reversed": {func(d turtletest.Driver) {
			d.Must(d.Turn(71), d.Forward(900), d.SetPen(turtle.Pen{Width: 1, Mode: turtle.Reverse}), d.Forward(-450))
		}, 450},
		"reversing circle": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Width: 4, Mode: turtle.Reverse}))
			d.Polygon(360, 1, 1)
		}, 4 * 360},
		"dashes": {func(d turtletest.Driver) {
			d.Must(d.SetPen(turtle.Pen{Width: 4, Dash: 24, Gap: 16}), d.Forward(125), d.Forward(265))
		}, 10 * (80 + 4*math.Pi)},
	} {
		d := turtletest.New(t)
		c.draw(d)
		if got := inkIn(render(d, turtle.View{})); math.Abs(got/c.want-1) > 0.015 {
			t.Errorf("%s: %.1f pixels of ink, want %.1f", name, got, c.want)
		}
	}
}

func TestStarIsFilledEvenOdd(t *testing.T) {
	d := turtletest.New(t)
	d.BeginFill()
	d.Polygon(5, 200, 144)
	d.EndFill(turtle.Color{R: 255})
	wantPixels(t, render(d, turtle.View{}), map[image.Point]color.NRGBA{{10, 0}: white, {-50, 0}: red, {-80, 80}: white})
}

func TestSolidStarHasItsMiddle(t *testing.T) {
	d := turtletest.New(t)
	d.BeginFill()
	d.Polygon(5, 200, 144)
	d.EndFillSolid(turtle.Color{R: 255})
	wantPixels(t, render(d, turtle.View{}), map[image.Point]color.NRGBA{{10, 0}: red, {-50, 0}: red, {-80, 80}: white})
}

func TestShortStepsOfAWideReversingPenCancel(t *testing.T) {
	d := turtletest.New(t)
	d.SetBackground(turtle.Color{}) // the pen's own colour, which must still show
	d.Must(d.SetPen(turtle.Pen{Width: 100, Mode: turtle.Reverse}), d.Forward(20), d.Forward(20))
	wantPixels(t, render(d, turtle.View{}), map[image.Point]color.NRGBA{{0, 0}: black, {0, 60}: white, {0, -60}: white})
}

func TestFloodLeavesNoFringe(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Arc(360, 50))
	d.Fill(turtle.Color{})
	if got, want := inkIn(render(d, turtle.View{})), math.Pi*50.5*50.5; math.Abs(got-want) > 25 {
		t.Errorf("%.1f pixels of ink, want %.1f", got, want)
	}
}

func TestOpenFloodReachesEveryCorner(t *testing.T) {
	d := turtletest.New(t)
	d.Square(10, 10, 100)
	d.Jump(0, 0)
	d.Fill(turtle.Color{R: 255})
	wantPixels(t, render(d, turtle.View{}), map[image.Point]color.NRGBA{{0, 0}: white, {-60, 60}: red, {60, -60}: red, {50, 0}: black})
}

func TestEraseAndReverse(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Dot(100), d.SetPen(turtle.Pen{Mode: turtle.Erase}), d.Dot(60))
	wantPixels(t, render(d, turtle.View{Transparent: true}), map[image.Point]color.NRGBA{{0, 0}: {}, {40, 0}: black, {55, 0}: {}})
	d.Must(d.SetPen(turtle.Pen{Mode: turtle.Reverse}), d.Dot(80))
	wantPixels(t, render(d, turtle.View{}), map[image.Point]color.NRGBA{{0, 0}: black, {35, 0}: white, {45, 0}: black})
}

func TestLabelIsWholeAtAnyAngle(t *testing.T) {
	var upright float64
	for _, heading := range []float64{0, 37, 180, 270} {
		d := turtletest.New(t)
		d.Must(d.SetLabelHeight(60), d.SetHeading(heading), d.Label("Ågy|W"))
		ink := inkIn(render(d, turtle.View{Margin: new(0.0)}))
		if heading == 0 {
			upright = ink
		}
		if ink < 1000 || math.Abs(ink/upright-1) > 0.01 {
			t.Errorf("%.0f pixels of ink at %v degrees, and %.0f upright", ink, heading, upright)
		}
	}
}

func TestSizeIsBounded(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Forward(1e12))
	if size := render(d, turtle.View{}).Bounds().Size(); size.Y != 2020 {
		t.Errorf("a long line made an image of %v", size)
	}
	if png.Write(io.Discard, d.Turtle, turtle.View{Width: 9000, Height: 9000}) == nil {
		t.Error("no error for a huge image")
	}
}

func TestReversingCrossingsCancel(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetPen(turtle.Pen{Width: 10, Mode: turtle.Reverse}))
	d.Jump(-50, 0)
	d.Must(d.MoveTo(50, 0), d.MoveTo(50, 50), d.MoveTo(0, 50), d.MoveTo(0, -50))
	for transparent, ground := range map[bool]color.NRGBA{false: white, true: {}} {
		wantPixels(t, render(d, turtle.View{Transparent: transparent}),
			map[image.Point]color.NRGBA{{0, 0}: ground, {20, 0}: black, {0, 20}: black, {50, 50}: black, {0, 50}: black})
	}
}

func TestCanvasIsReserved(t *testing.T) {
	var out bytes.Buffer
	meter := observe.NewMeter(observe.Limits{MaxMemory: 32 << 20}, nil)
	err := png.Write(&out, turtle.New(), turtle.View{Width: 8192, Height: 8192, Meter: meter})
	if limit, ok := errors.AsType[*observe.LimitError](err); !ok || limit.Resource != observe.Memory || out.Len() > 0 {
		t.Errorf("error %v, and %d bytes", err, out.Len())
	}
}
