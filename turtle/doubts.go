package turtle

import (
	"math"
	"strings"

	"example.com/workbench/turtle/internal/marks"
)

// Advice is what a language would tell someone whose program assumes another system's habits. Each
// field is a sentence that says how to get that habit, or "".
type Advice struct {
	// WhiteOnBlack is for a system that starts with a white pen on a black background.
	WhiteOnBlack string
	// LevelAt90 is for one whose labels are level when the turtle faces right.
	LevelAt90 string
	// AlwaysLevel is for one whose labels never turn.
	AlwaysLevel string
}

// SetAdvice gives [Turtle.Doubts] its advice, until [Turtle.Reset].
func (t *Turtle) SetAdvice(advice Advice) { t.advice = advice }

// Doubts gives a notice for each sign that a picture is not what its author saw: that all its ink
// has the background's colour or, if there is advice for it, that all its labels lie on their sides.
func (t *Turtle) Doubts(view View) (notices []string) {
	ground := t.Background()
	if view.Background != nil {
		ground = *view.Background
	}
	if !view.Transparent && t.inkIsAll(ground) {
		notice := "The picture is blank: all the ink is " + nameOf(ground) + ", as the background is. "
		if ground == t.Background() && (ground == black || ground == white) {
			notice += t.advice.WhiteOnBlack
		}
		notices = append(notices, strings.TrimSpace(notice))
	}
	if advice := t.adviceOnLabels(); advice != "" {
		notices = append(notices, "Every label lies on its side, since labels turn with the turtle. "+advice)
	}
	return notices
}

func (t *Turtle) inkIsAll(color Color) (inked bool) {
	for pen := range t.drawing.Pens() {
		if pen.Mode == marks.Erase {
			continue
		}
		if Color(pen.Color) != color {
			return false
		}
		inked = true
	}
	return inked
}

func nameOf(color Color) string {
	switch color {
	case black:
		return "black"
	case white:
		return "white"
	}
	return color.String()
}

func (t *Turtle) adviceOnLabels() (advice string) {
	const slack = 1 // degree
	for label := range t.drawing.Labels() {
		switch {
		case math.Abs(label.Turn-270) < slack:
			advice = t.advice.AlwaysLevel
		case math.Abs(label.Turn-90) >= slack:
			return ""
		case advice == "":
			advice = t.advice.LevelAt90
		}
	}
	return advice
}
