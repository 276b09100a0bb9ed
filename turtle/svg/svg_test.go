package svg_test

import (
	"encoding/xml"
	"fmt"
	"math"
	"regexp"
	"strings"
	"testing"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/internal/turtletest"
	"example.com/workbench/turtle/svg"
)

func write(t *testing.T, d turtletest.Driver, options svg.Options) string {
	t.Helper()
	var out strings.Builder
	d.Must(svg.Write(&out, d.Turtle, options), xml.Unmarshal([]byte(out.String()), new(struct{})))
	return out.String()
}

func wantParts(t *testing.T, text string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(text, part) {
			t.Errorf("no %s in\n%.2000s", part, text)
		}
	}
}

func TestWholeFile(t *testing.T) {
	d := turtletest.New(t)
	d.Polygon(4, 100, 90)
	d.Jump(50, 50)
	d.Must(d.Arc(90, 20))
	want := `<svg xmlns="http://www.w3.org/2000/svg" width="121" height="121" viewBox="-10.5 -110.5 121 121">
<rect x="-10.5" y="-110.5" width="121" height="121" fill="#ffffff"/>
<g fill="none" stroke-linecap="round" stroke-linejoin="round">
<path stroke="#000000" stroke-width="1" d="M0 0L0 -100L100 -100L100 0L0 0M50 -70A20 20 0 0 1 70 -50"/>
</g>
</svg>
`
	if got := write(t, d, svg.Options{}); got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestEmptyDrawing(t *testing.T) {
	wantParts(t, write(t, turtletest.New(t), svg.Options{Animate: true}), `width="220" height="220"`)
}

func TestView(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetPen(turtle.Pen{Width: 20}), d.Forward(80))
	view := turtle.View{Width: 400, Height: 200, Margin: new(0.0), Background: &turtle.Color{B: 255}}
	wantParts(t, write(t, d, svg.Options{View: view}), `width="400" height="200" viewBox="-100 -90 200 100"`, `fill="#0000ff"`)

	shown := svg.Options{View: turtle.View{ShowTurtle: true}}
	wantParts(t, write(t, d, shown), `class="turtle"`)
	if d.SetShown(false); strings.Contains(write(t, d, shown), "turtle") {
		t.Error("a hidden turtle is in the picture")
	}
}

func TestErasureFollowsTheBackground(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Forward(100), d.SetPen(turtle.Pen{Mode: turtle.Erase, Width: 1}), d.Forward(-1e200))
	d.SetBackground(turtle.Color{G: 128})
	wantParts(t, write(t, d, svg.Options{}), `height="121"`, `<path stroke="#008000" stroke-width="1" d="M0 -100L0 11.5"/>`)
	wantParts(t, write(t, d, svg.Options{View: turtle.View{Transparent: true}}), `<g mask="url(#erase1)">`, `<mask id="erase1"`)
}

func TestReversedTwiceIsGone(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetPen(turtle.Pen{Mode: turtle.Reverse, Width: 1}), d.MoveTo(0, 33), d.Turn(17), d.Forward(70), d.Forward(-70))
	wantParts(t, write(t, d, svg.Options{}), `style="mix-blend-mode:difference" d="M0 0L0 -33"/>`)
}

func TestLabelsStayText(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Turn(30), d.Label("</text><script>&\x00\x1b\xff\uffff\té"))
	wantParts(t, write(t, d, svg.Options{}), ">&lt;/text&gt;&lt;script&gt;&amp;\ufffd\ufffd\ufffd\ufffd é</text>", "rotate(30 0 0)")
}

func TestAnyScaleKeepsItsShape(t *testing.T) {
	for _, c := range []struct{ size, offset float64 }{{1e-200, 0}, {1e-3, 0}, {1e7, 0}, {1e290, 0}, {100, 1e12}} {
		d := turtletest.New(t)
		d.Jump(c.offset, 0)
		d.Must(d.SetPen(turtle.Pen{}), d.Forward(c.size), d.Turn(90), d.Forward(c.size/7))
		var x, y [3]float64
		_, path, _ := strings.Cut(write(t, d, svg.Options{}), ` d="`)
		_, err := fmt.Sscanf(path, "M%g %gL%g %gL%g %g", &x[0], &y[0], &x[1], &y[1], &x[2], &y[2])
		if ratio := (y[0] - y[1]) / (x[2] - x[1]); err != nil || !(math.Abs(ratio-7) < 0.01) || math.Abs(x[0]) > 1e6 {
			t.Errorf("size %v at %v gave %s", c.size, c.offset, path)
		}
	}
}

func TestLongPathsAreSplit(t *testing.T) {
	d := turtletest.New(t)
	d.Dragon(2500)
	if text := write(t, d, svg.Options{}); strings.Count(text, "<path") != 3 || strings.Count(text, "L") != 2500 {
		t.Errorf("%d lines in %d paths", strings.Count(text, "L"), strings.Count(text, "<path"))
	}
}

func TestManyPensMakeFewerPaths(t *testing.T) {
	const strokes = 510_000
	d := turtletest.New(t)
	for i := range strokes {
		d.SetColor(turtle.Color{R: uint8(i % 5)})
		d.Must(d.Forward(1))
	}
	var out strings.Builder
	d.Must(svg.Write(&out, d.Turtle, svg.Options{}))
	if text := out.String(); strings.Count(text, "<path") > 500_000 || strings.Count(text, "L") != strokes {
		t.Errorf("%d lines in %d paths", strings.Count(text, "L"), strings.Count(text, "<path"))
	}
}

func TestReplayGoesInTheOrderOfDrawing(t *testing.T) {
	d := turtletest.New(t)
	d.BeginFill()
	d.Polygon(3, 50, 120)
	d.EndFill(turtle.Color{R: 255})
	text := write(t, d, svg.Options{Animate: true})
	wantParts(t, text, "animation:appear 0.4000s", "animation:draw 0.4000s", ".t3{animation-delay:1.200s}")
	classes := strings.Join(regexp.MustCompile(`(draw|appear) t\d+`).FindAllString(text, -1), ", ")
	if want := "appear t3, draw t0, draw t1, draw t2"; classes != want {
		t.Errorf("from the bottom up: %s; want %s", classes, want)
	}
}

func TestReplayAddsABoundedAmount(t *testing.T) {
	d := turtletest.New(t)
	d.Dragon(50_000)
	if extra := len(write(t, d, svg.Options{Animate: true})) - len(write(t, d, svg.Options{})); extra > 80_000 {
		t.Errorf("animation added %d bytes", extra)
	}
}

func TestDashesGoOnFromPathToPath(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetPen(turtle.Pen{Width: 1, Dash: 10, Gap: 10}), d.Forward(15), d.Forward(15), d.Forward(15))
	d.Jump(30, 0)
	d.Must(d.Forward(15))
	offsets := regexp.MustCompile(`dasharray="9 11"( stroke-dashoffset="\d+")?`).FindAllString(write(t, d, svg.Options{Animate: true}), -1)
	if got := strings.NewReplacer(`dasharray="9 11"`, "-", " stroke-dashoffset=", "").Replace(strings.Join(offsets, " ")); got != `- -"15" -"10" -` {
		t.Errorf("the offsets are %s", got)
	}
}

func TestOneMaskTakesEveryErasure(t *testing.T) {
	d := turtletest.New(t)
	for range 100 {
		d.Must(d.SetPen(turtle.Pen{Color: turtle.Color{R: 255}, Width: 1}), d.Forward(10), d.SetPen(turtle.Pen{Mode: turtle.Erase, Width: 1}))
		d.Polygon(2, -2, 0)
	}
	d.Must(d.SetPen(turtle.Pen{Color: turtle.Color{B: 255}}), d.Dot(3))
	for _, animate := range []bool{false, true} {
		text := write(t, d, svg.Options{View: turtle.View{Transparent: true}, Animate: animate})
		picture, rest, _ := strings.Cut(text, "<mask")
		mask, above, _ := strings.Cut(rest, "</mask>")
		if strings.Count(picture, "L0") != 100 || strings.Contains(picture+above, "#ffffff") ||
			strings.Count(mask, "L0") != 200+99 || !strings.Contains(above, "#0000ff") {
			t.Errorf("animate %v: %d lines under the mask and %d in it, and then %s", animate, strings.Count(picture, "L0"), strings.Count(mask, "L0"), above)
		}
	}
}

func TestPaper(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetPen(turtle.Pen{}))
	d.Square(500, 500, 10)
	wantParts(t, write(t, d, svg.Options{Paper: svg.Paper{Width: 215.9, Height: 100}}),
		`width="215.9mm" height="100mm" viewBox="0 0 215.9 100"`, `d="M67.95 90L67.95 10L147.95 10L147.95 90L67.95 90"`)
}
