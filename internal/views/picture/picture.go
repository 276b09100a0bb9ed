// Package picture is where the command line, :save and the web page turn a drawing into a file.
// It chooses the writer, and reads the values of the flags that say how the picture looks.
package picture

import (
	"fmt"
	"io"
	"path/filepath"
	"strconv"
	"strings"

	"example.com/workbench/internal/system/atomicfile"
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
	turtle.View
	// Animate is for SVG. A PNG shows the finished picture.
	Animate bool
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

// SetMargin reads a number of pixels.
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

// Write writes a drawing to w.
func Write(w io.Writer, format Format, t *turtle.Turtle, options Options) error {
	if format == PNG {
		return png.Write(w, t, options.View)
	}
	return svg.Write(w, t, svg.Options(options))
}

// Save writes a drawing to a file, whole or not at all, in the format that its extension names.
func Save(path string, t *turtle.Turtle, options Options) error {
	format, err := FormatOf(path)
	if err != nil {
		return err
	}
	return SaveAs(path, format, t, options)
}

// SaveAs is [Save] for a path whose extension does not count, such as /dev/stdout.
func SaveAs(path string, format Format, t *turtle.Turtle, options Options) error {
	return atomicfile.Write(path, func(w io.Writer) error { return Write(w, format, t, options) })
}
