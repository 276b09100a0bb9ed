package primitive

import (
	"slices"
	"strings"

	"example.com/workbench/langs/logo/internal/machine"
	"example.com/workbench/langs/logo/internal/reader"
	"example.com/workbench/turtle"
)

// A Dialect is how one system's Logo differs from plain logo, which is the zero value.
type Dialect struct {
	// Names holds the dialect's name and then its aliases. System is what people call the system.
	Names           []string
	System, Summary string
	machine.Habits

	// wraps and whiteOnBlack say how the turtle starts.
	wraps, whiteOnBlack bool
	// field, unless it is zero, is the side of the field, whatever the size of the picture.
	field float64
	// fullChannel, unless it is zero, is the number for all of red, green or blue.
	fullChannel float64
	// colourNames, unless it is nil, replaces the standard palette. No colours come after its last.
	colourNames []string
	// floodsInBlack says that fill has a colour of its own from the start, and never uses the pen's.
	floodsInBlack bool
	// backgroundWipes says that setting the background paints over the drawing.
	backgroundWipes bool
	labels          labelStyle
	firstTurtle     int64
	// freeLines says that an instruction in a procedure may run on over the end of a line.
	freeLines bool
	// redefines lets to replace a procedure at the prompt.
	redefines bool
	// words gives the primitives that the dialect adds or replaces.
	words func(*Workspace) []subject
}

// A labelStyle says how text lies beside the turtle.
type labelStyle struct {
	// Text is level when the turtle has the heading levelAt, or always if it is fixed.
	levelAt float64
	fixed   bool
	// hangs puts the turtle at the top of the text, and not on its baseline.
	hangs bool
	// height, unless it is zero, is the size that labels start with.
	height float64
}

// Dialects lists the systems whose programs can be run as their authors saw them.
func Dialects() []Dialect {
	return []Dialect{{
		Names: []string{"ucblogo"}, System: "Berkeley Logo", Summary: "Logo that draws as Berkeley Logo does",
		wraps: true, whiteOnBlack: true, labels: labelStyle{fixed: true},
	}, {
		Names: []string{"fmslogo", "mswlogo"}, System: "FMSLogo", Summary: "Logo as in FMSLogo and MSWLogo",
		wraps: true, field: 1000, fullChannel: 255, floodsInBlack: true, backgroundWipes: true,
		labels: labelStyle{levelAt: 90, hangs: true, height: 24 * emPerLine},
		words:  (*Workspace).fmslogo,
	}, {
		Names: []string{"jslogo"}, System: "jslogo", Summary: "Logo as in jslogo, the interpreter for browsers",
		Habits: machine.Habits{Syntax: reader.Syntax{Operators: "^%", Quotes: "'"}, Truth: numericTruth},
		wraps:  true, fullChannel: 99, backgroundWipes: true,
		colourNames: strings.Fields("black blue lime cyan red magenta yellow white brown tan green aquamarine salmon purple orange gray"),
		labels:      labelStyle{levelAt: 90, height: 14},
		firstTurtle: 1, freeLines: true, redefines: true,
		words: (*Workspace).jslogo,
	}}
}

// FindDialect gives the dialect with a name or an alias, in any case.
func FindDialect(name string) (dialect Dialect, found bool) {
	for _, d := range Dialects() {
		if slices.Contains(d.Names, strings.ToLower(name)) {
			return d, true
		}
	}
	return Dialect{}, false
}

func (d Dialect) subjects(w *Workspace) []subject {
	if d.words == nil {
		return nil
	}
	return d.words(w)
}

// prepareTurtle gives a turtle that is new to the workspace the dialect's first state. One that has
// been used, by another language or before a change of strategy, is left as it is.
func (w *Workspace) prepareTurtle() {
	t := w.host.Turtle
	if t == w.graphics.prepared {
		return
	}
	w.graphics.prepared = t
	t.SetAdvice(w.adviceOnPictures())
	black, white := standardColours[0], standardColours[7]
	if !t.Empty() || t.Pen() != (turtle.Pen{Width: 1}) || t.Background() != white || t.Edge() != turtle.Window {
		return
	}
	if side := w.dialect.field; side > 0 {
		_ = t.SetField(side, side) // a good size
	}
	if w.dialect.wraps {
		t.SetEdge(turtle.Wrap)
	}
	if w.dialect.whiteOnBlack {
		t.SetColor(white)
		t.SetBackground(black)
	}
	if height := w.dialect.labels.height; height > 0 {
		_ = t.SetLabelHeight(height) // a good height
	}
}
