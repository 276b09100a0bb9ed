package turtle_test

import (
	"bytes"
	"cmp"
	"encoding/xml"
	"errors"
	"io"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

	"example.com/workbench/observe"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/braille"
	"example.com/workbench/turtle/internal/turtletest"
	"example.com/workbench/turtle/png"
	"example.com/workbench/turtle/svg"
)

// FuzzDrawing checks that whatever a turtle accepts, every writer can show.
func FuzzDrawing(f *testing.F) {
	random := rand.NewChaCha8([32]byte{})
	for range 40 {
		program := make([]byte, 60)
		random.Read(program)
		f.Add(program, program[0])
	}
	badNumber := regexp.MustCompile(`NaN|Inf|%!|\d{12}|(width|height)="(0"|-)`)
	f.Fuzz(func(t *testing.T, program []byte, flags uint8) {
		drawn := turtletest.Play(program[:min(len(program), 90)])
		options := svg.Options{Animate: flags&1 != 0}
		options.Transparent, options.ShowTurtle = flags&2 != 0, flags&4 != 0

		var first, second bytes.Buffer
		turtletest.New(t).Must(
			svg.Write(&first, drawn, options),
			svg.Write(&second, drawn, options),
			xml.Unmarshal(first.Bytes(), new(struct{})),
		)
		if badNumber.Match(first.Bytes()) || !bytes.Equal(first.Bytes(), second.Bytes()) {
			t.Errorf("bad or changing SVG:\n%.2000s", first.Bytes())
		}

		var plot bytes.Buffer
		_, err := svg.Plot(&plot, drawn, svg.Options{Paper: svg.Paper{Width: float64(flags & 8), Height: 10}})
		if err = cmp.Or(err, xml.Unmarshal(plot.Bytes(), new(struct{}))); err != nil || badNumber.Match(plot.Bytes()) {
			t.Errorf("bad plot (%v):\n%.2000s", err, plot.Bytes())
		}

		options.Width, options.Height = 40, 1+int(flags)
		if err := png.Write(io.Discard, drawn, options.View); err != nil {
			t.Error(err)
		}
		var sketch strings.Builder
		turtletest.New(t).Must(braille.Write(&sketch, drawn, options.View))
		for line := range strings.Lines(sketch.String()) {
			if utf8.RuneCountInString(line) > 21 {
				t.Errorf("a sketch is too wide: %q", line)
			}
		}
	})
}

func TestAStoppedWriterFinishesItsFile(t *testing.T) {
	d := turtletest.New(t)
	d.Polygon(5000, 500, 179)
	stopped := observe.NewMeter(observe.Limits{}, nil)
	stopped.Stop(observe.ErrInterrupted)
	view := turtle.View{Meter: stopped}
	for name, c := range map[string]struct {
		write  func(io.Writer) error
		ending string
	}{
		"svg":     {func(w io.Writer) error { return svg.Write(w, d.Turtle, svg.Options{View: view}) }, "\"/>\n</g>\n</svg>\n"},
		"png":     {func(w io.Writer) error { return png.Write(w, d.Turtle, view) }, "IEND\xaeB`\x82"},
		"braille": {func(w io.Writer) error { return braille.Write(w, d.Turtle, view) }, "\n"},
	} {
		var out strings.Builder
		err := c.write(&out)
		if !errors.Is(err, turtle.ErrPartial) || !errors.Is(err, observe.ErrInterrupted) || !strings.HasSuffix(out.String(), c.ending) {
			t.Errorf("%s: error %v after %d bytes", name, err, out.Len())
		}
	}
	var plot strings.Builder
	if _, err := svg.Plot(&plot, d.Turtle, svg.Options{View: view}); !errors.Is(err, observe.ErrInterrupted) || plot.Len() > 0 {
		t.Errorf("plot: error %v after %d bytes", err, plot.Len())
	}
}

// BenchmarkMillionStrokes draws and writes. Its bytes per operation bound its peak memory.
func BenchmarkMillionStrokes(b *testing.B) {
	for format, write := range map[string]func(*turtle.Turtle) error{
		"svg": func(t *turtle.Turtle) error { return svg.Write(io.Discard, t, svg.Options{}) },
		"png": func(t *turtle.Turtle) error { return png.Write(io.Discard, t, turtle.View{}) },
	} {
		b.Run(format, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				d := turtletest.New(b)
				d.Dragon(1_000_000)
				d.Must(write(d.Turtle))
			}
		})
	}
}
