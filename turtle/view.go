package turtle

import (
	"errors"

	"example.com/workbench/observe"
)

// A View says how a drawing becomes a picture. The zero View fits the picture to the drawing, at
// one pixel a step unless that would be tiny or huge.
type View struct {
	// Width and Height, if both are positive, fix the picture's size in pixels. The drawing is
	// scaled to fit, and centred.
	Width, Height int
	// Margin is the space around the drawing in pixels, or nil for 10.
	Margin *float64
	// Background, unless it is nil, replaces the drawing's own. Transparent leaves it out.
	Background  *Color
	Transparent bool
	// ShowTurtle adds the turtle itself, unless the program hid it.
	ShowTurtle bool
	// Meter, unless it is nil, holds the writer to its limits. If it stops the writer, the picture
	// is finished with the marks so far, and the error wraps both [ErrPartial] and the meter's.
	Meter *observe.Meter
}

// ErrPartial says that a picture was written, but that a limit cut it short.
var ErrPartial = errors.New("the picture has only the first part of the drawing")
