// Package gallery_test keeps the pictures in this folder in step with the programs in examples/.
package gallery_test

import (
	"bytes"
	"flag"
	"image"
	"math"
	"os"
	"path/filepath"
	"regexp"
	"strconv"
	"strings"
	"testing"

	"example.com/workbench/langs/charme"
	"example.com/workbench/langs/logo"
	"example.com/workbench/repl"
	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

var update = flag.Bool("update", false, "draw the gallery again")

func TestGalleryIsCurrent(t *testing.T) {
	for _, example := range []string{
		"logo/tree.logo", "logo/rose-window.logo", "logo/sunflower.logo", "logo/snowflake.logo", "logo/hilbert.logo",
		"logo/spiral.logo", "scheme/square-limit.scm",
	} {
		name := strings.TrimSuffix(filepath.Base(example), filepath.Ext(example))
		t.Run(name, func(t *testing.T) {
			drawn := draw(t, filepath.Join("..", "..", "examples", example))
			if *update {
				if err := os.WriteFile(name+".svg", drawn, 0o666); err != nil {
					t.Fatal(err)
				}
			}
			saved, err := os.ReadFile(name + ".svg")
			if err != nil || !alike(string(saved), string(drawn)) {
				t.Errorf("%s.svg is out of date: run go test ./docs/gallery -update", name)
			}
		})
	}
}

func draw(t *testing.T, path string) []byte {
	file, err := source.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	language, err := repl.Detect([]*repl.Language{logo.Language(logo.Options{}), charme.Scheme(charme.Options{})}, file)
	if err != nil {
		t.Fatal(err)
	}
	drawer := turtle.New()
	session := repl.NewSession(repl.Config{Turtle: drawer}, language)
	defer session.Close()
	if err := session.Run(t.Context(), file.Span(), nil); err != nil {
		t.Fatal(err)
	}
	var picture bytes.Buffer
	view := turtle.View{Width: 260, Height: 260, Margin: new(14.0)}
	if err := svg.Write(&picture, drawer, svg.Options{View: view}); err != nil {
		t.Fatal(err)
	}
	return picture.Bytes()
}

// alike allows for processors that differ in the last bit of a float. That can tip a rounding in a
// coordinate or a colour, and can change which corners a flood keeps.
func alike(a, b string) bool {
	linesA, linesB := strings.Split(a, "\n"), strings.Split(b, "\n")
	if len(linesA) != len(linesB) {
		return false
	}
	for i := range linesA {
		wordsA, numbersA := summarize(linesA[i])
		wordsB, numbersB := summarize(linesB[i])
		if wordsA != wordsB || len(numbersA) != len(numbersB) {
			return false
		}
		for j, n := range numbersA {
			if math.Abs(n.value-numbersB[j].value) > n.tolerance {
				return false
			}
		}
	}
	return true
}

type measurement struct{ value, tolerance float64 }

var colorOrNumber = regexp.MustCompile(`#[0-9a-f]{6}|-?[0-9][0-9.]*`)

// summarize splits an element into its words and its numbers. A fill's corners count only by the
// box around them.
func summarize(element string) (words string, numbers []measurement) {
	if start, corners, isFill := strings.Cut(element, `fill-rule="evenodd"`); isFill {
		_, coordinates := summarize(corners)
		element, numbers = start, boxAround(coordinates)
	}
	words = colorOrNumber.ReplaceAllStringFunc(strings.TrimSpace(element), func(text string) string {
		if color, ok := turtle.ParseColor(text); ok {
			for _, channel := range []uint8{color.R, color.G, color.B} {
				numbers = append(numbers, measurement{float64(channel), 1})
			}
		} else {
			n, _ := strconv.ParseFloat(text, 64)
			numbers = append(numbers, measurement{n, 0.015})
		}
		return "_"
	})
	return words, numbers
}

func boxAround(coordinates []measurement) []measurement {
	var box image.Rectangle
	for ; len(coordinates) > 1; coordinates = coordinates[2:] {
		x, y := int(coordinates[0].value), int(coordinates[1].value)
		box = box.Union(image.Rect(x, y, x+1, y+1))
	}
	var sides []measurement
	for _, side := range []int{box.Min.X, box.Min.Y, box.Max.X, box.Max.Y} {
		sides = append(sides, measurement{float64(side), 1})
	}
	return sides
}

func TestAlike(t *testing.T) {
	const path = `<path stroke="#102030" d="M0 0L5.25 7"/>`
	for other, want := range map[string]bool{
		`<path stroke="#10202f" d="M0 -0.01L5.26 7"/>`: true,
		`<path stroke="#102040" d="M0 0L5.25 7"/>`:     false,
		`<path stroke="#102030" d="M0 0L5.35 7"/>`:     false,
		`<path stroke="#102030" d="M0 0M5.25 7"/>`:     false,
	} {
		if alike(path, other) != want {
			t.Errorf("alike is not %v for %s", want, other)
		}
	}
}
