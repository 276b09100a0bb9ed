package braille_test

import (
	"strings"
	"testing"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/braille"
	"example.com/workbench/turtle/internal/turtletest"
)

func TestSketch(t *testing.T) {
	d := turtletest.New(t)
	check := func(columns, rows int, want string) {
		t.Helper()
		var out strings.Builder
		d.Must(braille.Write(&out, d.Turtle, turtle.View{Width: 2 * columns, Height: 4 * rows, Margin: new(0.5)}))
		if got := out.String(); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
	check(40, 3, "")

	d.Square(0, 0, 100)
	check(40, 3, "⡏⠉⠉⠉⠉⢹\n⡇    ⢸\n⣇⣀⣀⣀⣀⣸\n")

	d.Jump(20, 50)
	d.Must(d.Label("a\x1b漢"))
	check(6, 3, "⡏⠉⠉⠉⠉⢹\n⡇a\ufffd? ⢸\n⣇⣀⣀⣀⣀⣸\n")

	d.Must(d.SetPen(turtle.Pen{Mode: turtle.Erase}), d.Label("abc"))
	d.Fill(turtle.Color{})
	d.Square(0, 0, 100)
	check(40, 3, "")
}

func TestShortLineStaysShortAndHasItsTurtle(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.Turn(90), d.Forward(15), d.Turn(50))
	var out strings.Builder
	d.Must(braille.Write(&out, d.Turtle, turtle.View{Width: 120, Height: 60, Margin: new(0.5), ShowTurtle: true}))
	if want := "⠉⠉⠉⠉\n    ↘\n"; out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}

func TestSmallLabelIsWholeBesideItsTurtle(t *testing.T) {
	d := turtletest.New(t)
	d.Must(d.SetLabelHeight(1), d.Turn(90), d.LabelTurned("a long label", 0))
	var out strings.Builder
	d.Must(braille.Write(&out, d.Turtle, turtle.View{Width: 120, Height: 60, Margin: new(0.5), ShowTurtle: true}))
	if want := "→a long label\n"; out.String() != want {
		t.Errorf("got\n%swant\n%s", &out, want)
	}
}
