// Package sketch looks after the drawing of a session at the REPL. It keeps the file of --svg up to
// date, sketches the drawing after an input that changes it, and has the commands :show and :save.
package sketch

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"

	"example.com/workbench/internal/views/picture"
	"example.com/workbench/observe"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/braille"
)

const (
	// The size of a sketch, in characters, where there is no screen to fit.
	usualColumns, usualRows = 60, 15
	// sketchTime is how long a sketch may hold up the prompt.
	sketchTime = time.Second
)

// An Easel holds a turtle, and remembers how much of its drawing has been saved and shown.
type Easel struct {
	Turtle *turtle.Turtle
	// Path, unless it is "", is the file that [Easel.Keep] writes.
	Path string
	// Room gives the size of a sketch. If it is nil or gives zero, sketches appear only on request.
	Room func() (columns, rows int)

	ctx    context.Context
	config *repl.Config

	kept, shown uint64 // revisions of the drawing
	poses       []turtle.Pose
	skeptic     picture.Skeptic
	quiet       bool
}

// NewEasel makes an easel with a new turtle, whose drawing is kept in the file at path unless that is "".
func NewEasel(path string) *Easel {
	t := turtle.New()
	revision := t.Drawing().Revision()
	return &Easel{Turtle: t, Path: path, ctx: context.Background(), config: &repl.Config{}, kept: revision, shown: revision}
}

// Serve gives the easel's turtle to a session's configuration. The easel then keeps to the limits
// in that, gives notices on its Stderr, and stops writing soon after ctx ends.
func (e *Easel) Serve(ctx context.Context, config *repl.Config) {
	e.ctx, e.config, config.Turtle = ctx, config, e.Turtle
}

// Write saves the drawing in the easel's file: as SVG, unless its extension asks for another format.
func (e *Easel) Write() error {
	e.kept = e.Turtle.Drawing().Revision()
	format, err := picture.FormatOf(e.Path)
	if err != nil {
		format = picture.SVG
	}
	e.doubt()
	return picture.SaveAs(e.ctx, e.Path, format, e.Turtle, picture.Options{Limits: e.config.Limits})
}

func (e *Easel) doubt() {
	for _, doubt := range e.skeptic.Fresh(e.Turtle) {
		if e.config.Stderr != nil {
			fmt.Fprintln(e.config.Stderr, doubt)
		}
	}
}

// Keep rewrites the easel's file, if it has one and the drawing has changed.
func (e *Easel) Keep() error {
	if e.Path == "" || e.kept == e.Turtle.Drawing().Revision() {
		return nil
	}
	return e.Write()
}

// Fresh gives a sketch if the drawing or its turtle has changed since the last, and otherwise "".
func (e *Easel) Fresh() string {
	if e.quiet || e.Room == nil || e.shown == e.Turtle.Drawing().Revision() && slices.Equal(e.poses, e.visiblePoses()) {
		return ""
	}
	if columns, rows := e.Room(); columns > 0 && rows > 0 {
		return e.sketch(e.ctx, columns, rows)
	}
	return ""
}

// visiblePoses gives what a sketch shows of the turtles.
func (e *Easel) visiblePoses() (poses []turtle.Pose) {
	for _, pose := range e.Turtle.Poses() {
		if pose.Shown {
			poses = append(poses, turtle.Pose{At: pose.At, Heading: pose.Heading})
		}
	}
	return poses
}

func (e *Easel) sketch(ctx context.Context, columns, rows int) string {
	const dotsAcross, dotsDown = 2, 4 // in a character
	e.shown, e.poses = e.Turtle.Drawing().Revision(), e.visiblePoses()
	e.doubt()
	meter, end := picture.Budget(ctx, "", picture.Options{Limits: observe.Limits{Timeout: sketchTime}})
	defer end()
	var text strings.Builder
	view := turtle.View{Width: columns * dotsAcross, Height: rows * dotsDown, Margin: new(0.5), ShowTurtle: true, Meter: meter}
	if braille.Write(&text, e.Turtle, view) != nil { // a Builder does not fail
		text.WriteString("This sketch has only the first part of the drawing. :save FILE writes it all.\n")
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

func (e *Easel) show(ctx context.Context, session *repl.Session, argument source.Span) error {
	switch word := strings.ToLower(argument.Text()); word {
	case "on", "off":
		e.quiet = word == "off"
	case "":
		columns, rows := e.requestedSize()
		switch sketch := e.sketch(ctx, columns, rows); {
		case sketch != "":
			session.Show(strings.TrimSuffix(sketch, "\n"))
		case e.Turtle.Empty():
			session.Host().Notice("Nothing has been drawn.")
		default:
			session.Host().Notice("Nothing that has been drawn can be seen.")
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

func (e *Easel) save(ctx context.Context, session *repl.Session, argument source.Span) error {
	path := strings.Trim(argument.Text(), `"`)
	switch {
	case path == "":
		return errors.New(":save needs the name of a file, ending in .svg or .png")
	case session.Host().Sandbox:
		return errors.New(":save cannot write files in the sandbox")
	}
	e.doubt()
	if err := picture.Save(ctx, path, e.Turtle, picture.Options{Limits: e.config.Limits}); err != nil {
		return fmt.Errorf(":save: %w", err)
	}
	session.Host().Notice("Saved %s.", path)
	return nil
}
