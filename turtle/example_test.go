package turtle_test

import (
	"errors"
	"fmt"
	"log"
	"os"

	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

func Example() {
	t := turtle.New()
	t.SetColor(turtle.Color{R: 0xcc})
	for _, corner := range [][2]float64{{40, 60}, {80, 0}, {0, 0}} {
		if err := t.MoveTo(corner[0], corner[1]); err != nil {
			log.Fatal(err)
		}
	}
	if err := svg.Write(os.Stdout, t, svg.Options{View: turtle.View{Transparent: true}}); err != nil {
		log.Fatal(err)
	}
	// Output:
	// <svg xmlns="http://www.w3.org/2000/svg" width="101" height="81" viewBox="-10.5 -70.5 101 81">
	// <g fill="none" stroke-linecap="round" stroke-linejoin="round">
	// <path stroke="#cc0000" stroke-width="1" d="M0 0L40 -60L80 0L0 0"/>
	// </g>
	// </svg>
}

// This is a writer of one's own: it turns lines and arcs into HP-GL, the language of old plotters.
func ExampleDrawing() {
	t := turtle.New()
	if err := errors.Join(t.Forward(100), t.Circle(50, 180), t.Label("left out")); err != nil {
		log.Fatal(err)
	}
	for mark := range t.Drawing().Marks(0) {
		switch shape := mark.Shape.(type) {
		case turtle.Line:
			fmt.Printf("PU%g,%g;PD%g,%g;\n", shape.From.X, shape.From.Y, shape.To.X, shape.To.Y)
		case turtle.Arc:
			fmt.Printf("PU%g,%g;PD;AA%g,%g,%g;\n", shape.From.X, shape.From.Y, shape.Center.X, shape.Center.Y, -shape.Sweep)
		}
	}
	// Output:
	// PU0,0;PD0,100;
	// PU0,100;PD;AA-50,100,180;
}
