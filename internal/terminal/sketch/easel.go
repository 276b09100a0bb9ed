// Package sketch looks after the drawing of a session at the REPL. It keeps the file of --svg up to
// date, sketches the drawing after an input that changes it, and has the commands :show and :save.
package sketch

import (
	"context"
	"errors"
	"fmt"
	"strings"

	"example.com/workbench/internal/views/picture"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/braille"
)

// The size of a sketch, in characters, where there is no screen to fit.
const usualColumns, usualRows = 60, 15

// An Easel holds a turtle, and remembers how much of its drawing has been saved and shown.
type Easel struct {
	Turtle *turtle.Turtle
	// Path, unless it is "", is the file that [Easel.Keep] writes.
	Path string
	// Room gives the size of a sketch. If it is nil or gives zero, sketches appear only on request.
	Room func() (columns, rows int)

	kept, shown uint64 // revisions of the drawing
	quiet       bool
}

// NewEasel makes an easel with a new turtle, whose drawing is kept in the file at path unless that is "".
func NewEasel(path string) *Easel {
	t := turtle.New()
	return &Easel{Turtle: t, Path: path, kept: t.Drawing().Revision(), shown: t.Drawing().Revision()}
}

// Write saves the drawing in the easel's file: as SVG, unless its extension asks for another format.
func (e *Easel) Write() error {
	e.kept = e.Turtle.Drawing().Revision()
	format, err := picture.FormatOf(e.Path)
	if err != nil {
		format = picture.SVG
	}
	return picture.SaveAs(e.Path, format, e.Turtle, picture.Options{})
}

// Keep rewrites the easel's file, if it has one and the drawing has changed.
func (e *Easel) Keep() error {
	if e.Path == "" || e.kept == e.Turtle.Drawing().Revision() {
		return nil
	}
	return e.Write()
}

// Fresh gives a sketch of the drawing if it has changed since the last, and otherwise "".
func (e *Easel) Fresh() string {
	if e.quiet || e.Room == nil || e.shown == e.Turtle.Drawing().Revision() {
		return ""
	}
	if columns, rows := e.Room(); columns > 0 {
		return e.sketch(columns, rows)
	}
	return ""
}

func (e *Easel) sketch(columns, rows int) string {
	e.shown = e.Turtle.Drawing().Revision()
	const dotsAcross, dotsDown = 2, 4 // in a character
	var text strings.Builder
	if rows > 0 {
		view := turtle.View{Width: columns * dotsAcross, Height: rows * dotsDown, Margin: new(0.5)}
		_ = braille.Write(&text, e.Turtle, view) // a Builder does not fail
	}
	return text.String()
}

// Commands gives :show and :save.
func (e *Easel) Commands() []repl.Command {
	return []repl.Command{
		{
			Name: "show", Args: "[on|off]", Words: []string{"on", "off"},
			Summary: "sketch the drawing, or say whether to after each input", Run: e.show,
		},
		{Name: "save", Args: "FILE", Summary: "save the drawing as .svg or .png", Run: e.save},
	}
}

func (e *Easel) show(_ context.Context, session *repl.Session, argument source.Span) error {
	switch word := strings.ToLower(argument.Text()); word {
	case "on", "off":
		e.quiet = word == "off"
	case "":
		if sketch := e.sketch(e.requestedSize()); sketch != "" {
			session.Show(strings.TrimSuffix(sketch, "\n"))
		} else {
			session.Host().Notice("Nothing has been drawn.")
		}
	default:
		return source.Errorf(argument, ":show takes on, off or nothing")
	}
	return nil
}

func (e *Easel) requestedSize() (columns, rows int) {
	if e.Room != nil {
		if columns, rows = e.Room(); columns > 0 {
			return columns, rows
		}
	}
	return usualColumns, usualRows
}

func (e *Easel) save(_ context.Context, session *repl.Session, argument source.Span) error {
	path := strings.Trim(argument.Text(), `"`)
	switch {
	case path == "":
		return errors.New(":save needs the name of a file, ending in .svg or .png")
	case session.Host().Sandbox:
		return errors.New(":save cannot write files in the sandbox")
	}
	if err := picture.Save(path, e.Turtle, picture.Options{}); err != nil {
		return fmt.Errorf(":save: %w", err)
	}
	session.Host().Notice("Saved %s.", path)
	return nil
}
