// Package picture is where the command line, :save and the web page turn a drawing into a file.
// It chooses the writer, and reads the values of the flags that say how the picture looks.
package picture

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"example.com/workbench/internal/system/atomicfile"
	"example.com/workbench/observe"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/png"
	"example.com/workbench/turtle/svg"
)

// A Format is a kind of picture file, named by its extension.
type Format string

// The formats.
const (
	SVG Format = "svg"
	PNG Format = "png"
)

// largestSide bounds --size, in pixels.
const largestSide = 100_000

// FormatOf chooses a format by a path's extension, in any case.
func FormatOf(path string) (Format, error) {
	switch format := Format(strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))); format {
	case SVG, PNG:
		return format, nil
	}
	return "", fmt.Errorf("cannot tell what kind of picture %s is: its name must end in .svg or .png", path)
}

// Options say how a picture looks. The zero Options give a still picture fitted to the drawing.
type Options struct {
	// Animate and Paper are for SVG. A PNG shows the finished picture.
	svg.Options
	// Plotter makes an SVG for a pen plotter.
	Plotter bool
	// Limits are those of the run that drew the picture. [Budget] says what writing gets of them.
	Limits observe.Limits
	// Notify, unless it is nil, is told what a person should know of a picture that was written.
	Notify func(notice string)
}

// SetSize reads "WIDTHxHEIGHT", or one number for a square.
func (o *Options) SetSize(text string) error {
	first, second, both := strings.Cut(strings.NewReplacer("X", "x", "×", "x").Replace(text), "x")
	if !both {
		second = first
	}
	width, _ := strconv.Atoi(first) // a fault gives 0 or a huge number
	height, _ := strconv.Atoi(second)
	if min(width, height) < 1 || max(width, height) > largestSide {
		return fmt.Errorf("%q is not a size: write it like 800x600 or 800, with sides from 1 to %d", text, largestSide)
	}
	o.Width, o.Height = width, height
	return nil
}

// SetMargin reads a number of pixels, or on paper of millimetres.
func (o *Options) SetMargin(text string) error {
	margin, err := strconv.ParseFloat(text, 64)
	if err != nil || !(margin >= 0 && margin <= largestSide/10) {
		return fmt.Errorf("%q is not a margin: write a number of pixels from 0 to %d", text, largestSide/10)
	}
	o.Margin = &margin
	return nil
}

// SetBackground reads a colour, or "none".
func (o *Options) SetBackground(text string) error {
	if strings.EqualFold(text, "none") || strings.EqualFold(text, "transparent") {
		o.Background, o.Transparent = nil, true
		return nil
	}
	color, ok := turtle.ParseColor(text)
	if !ok {
		return fmt.Errorf("%q is not a colour: write a CSS name such as ivory, #rrggbb, or none", source.Clip(text, 40))
	}
	o.Background, o.Transparent = &color, false
	return nil
}

// NewTurtle makes a turtle whose field, for wrap and fence, has the picture's size if one was set.
func (o Options) NewTurtle() *turtle.Turtle {
	t := turtle.New()
	_ = t.SetField(float64(o.Width), float64(o.Height)) // with no size, it keeps the usual field
	return t
}

// Write writes a drawing to w, within its [Budget]. After an error that wraps [turtle.ErrPartial],
// w has a whole file with part of the drawing.
func Write(ctx context.Context, w io.Writer, format Format, t *turtle.Turtle, options Options) error {
	notices, err := write(ctx, w, format, t, options)
	options.notify(notices)
	return err
}

func write(ctx context.Context, w io.Writer, format Format, t *turtle.Turtle, options Options) (notices []string, err error) {
	meter, end := Budget(ctx, format, options)
	defer end()
	switch options.Meter = meter; {
	case format == PNG:
		err = png.Write(w, t, options.View)
	case options.Plotter:
		notices, err = plot(w, t, options.Options)
		options.Transparent = false // a plot leaves out ink of the background's colour
	default:
		err = svg.Write(w, t, options.Options)
	}
	if err != nil && !errors.Is(err, turtle.ErrPartial) {
		return nil, err
	}
	return append(t.Doubts(options.View), notices...), err
}

func (o Options) notify(notices []string) {
	for _, notice := range notices {
		if o.Notify != nil {
			o.Notify(notice)
		}
	}
}

// Save is [Write] to a file, whole or not at all, in the format that its extension names.
func Save(ctx context.Context, path string, t *turtle.Turtle, options Options) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	return SaveAs(ctx, path, format, t, options)
}

// SaveAs is [Save] for a path whose extension does not count, such as /dev/stdout.
func SaveAs(ctx context.Context, path string, format Format, t *turtle.Turtle, options Options) error {
	var notices []string
	var outcome error
	produce := func(w io.Writer) error {
		if notices, outcome = write(ctx, w, format, t, options); errors.Is(outcome, turtle.ErrPartial) {
			return nil
		}
		return outcome
	}
	var err error
	if format == PNG || options.Plotter {
		// These work long before they write, and a process that is killed meanwhile should leave no file.
		var contents bytes.Buffer
		if err = produce(&contents); err != nil {
			return fmt.Errorf("cannot write %s: %w", path, err)
		}
		err = atomicfile.WriteBytes(path, contents.Bytes())
	} else {
		err = atomicfile.Write(path, produce)
	}
	if err != nil {
		return err
	}
	if options.notify(notices); outcome != nil {
		return fmt.Errorf("wrote %s, but %w", path, outcome)
	}
	return nil
}

// A Skeptic passes on a turtle's doubts about its picture, each once for as long as it holds.
type Skeptic struct{ said []string }

// Fresh gives the doubts that the last call did not.
func (s *Skeptic) Fresh(t *turtle.Turtle) []string {
	before := s.said
	s.said = t.Doubts(turtle.View{})
	return slices.DeleteFunc(slices.Clone(s.said), func(doubt string) bool { return slices.Contains(before, doubt) })
}
