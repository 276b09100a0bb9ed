package turtle_test

import (
	"bytes"
	"encoding/xml"
	"io"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"
	"unicode/utf8"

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
