package sketch_test

import (
	"testing"

	"example.com/workbench/internal/terminal/sketch"
	"example.com/workbench/internal/turtletest"
	"example.com/workbench/turtle"
)

func TestSketch(t *testing.T) {
	d := turtletest.New(t)
	check := func(columns, rows int, want string) {
		t.Helper()
		if got := sketch.Braille(d.Turtle, columns, rows); got != want {
			t.Errorf("got\n%swant\n%s", got, want)
		}
	}
	check(40, 3, "")

	d.Square(0, 0, 100)
	check(0, -1, "")
	check(40, 3, "⡏⠉⠉⠉⠉⢹\n⡇    ⢸\n⣇⣀⣀⣀⣀⣸\n")

	d.Jump(20, 50)
	d.Must(d.Label("a\x1b漢"))
	check(6, 3, "⡏⠉⠉⠉⠉⢹\n⡇a\ufffd? ⢸\n⣇⣀⣀⣀⣀⣸\n")

	d.Must(d.SetPen(turtle.Pen{Mode: turtle.Erase}), d.Label("abc"))
	d.Fill(turtle.Color{})
	d.Square(0, 0, 100)
	check(40, 3, "")
}
