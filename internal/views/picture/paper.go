package picture

import (
	"fmt"
	"io"
	"strconv"
	"strings"

	"example.com/workbench/source"
	"example.com/workbench/turtle"
	"example.com/workbench/turtle/svg"
)

// The sides of a sheet, in millimetres.
const smallestSheet, largestSheet = 1, 10_000

// SetPaper reads the name of a sheet, which stands upright, or "WIDTHxHEIGHTmm".
func (o *Options) SetPaper(text string) error {
	size := strings.ToLower(text)
	switch size {
	case "a3":
		size = "297x420mm"
	case "a4":
		size = "210x297mm"
	case "a5":
		size = "148x210mm"
	case "letter":
		size = "215.9x279.4mm"
	}
	size, hasUnit := strings.CutSuffix(strings.NewReplacer("×", "x", "mm×", "x", "mmx", "x").Replace(size), "mm")
	first, second, _ := strings.Cut(size, "x")
	width, _ := strconv.ParseFloat(first, 64) // a fault gives 0 or an infinity
	height, _ := strconv.ParseFloat(second, 64)
	if !(hasUnit && min(width, height) >= smallestSheet && max(width, height) <= largestSheet) {
		return fmt.Errorf("%q is not a sheet of paper: write a3, a4, a5, letter, or a size like 300x200mm, with sides from %d to %d",
			source.Clip(text, 40), smallestSheet, largestSheet)
	}
	o.Paper = svg.Paper{Width: width, Height: height}
	return nil
}

// plot writes for a plotter, and gives notices of what it left out and how far the pen will go.
func plot(w io.Writer, t *turtle.Turtle, options svg.Options) (notices []string, err error) {
	summary, err := svg.Plot(w, t, options)
	if err != nil {
		return nil, err
	}
	if summary.Labels > 0 {
		notices = append(notices, fmt.Sprintf("Left out %s: a plotter cannot set text.", count(summary.Labels, "label")))
	}
	if summary.Fills > 0 {
		notices = append(notices, fmt.Sprintf("Left out %s: a plotter draws only the lines around a fill.", count(summary.Fills, "fill")))
	}
	if summary.Discs > 0 {
		notices = append(notices, fmt.Sprintf("Outlined %s: a plotter cannot fill one that is wider than its pen.", count(summary.Discs, "dot")))
	}
	unit := "steps"
	if options.Paper != (svg.Paper{}) {
		unit = "mm"
	}
	return append(notices, fmt.Sprintf("Plotting %s with %s: %s %s drawn, %s %[4]s travelled with the pen up.",
		count(summary.Paths, "path"), count(summary.Pens, "pen"), length(summary.Drawn), unit, length(summary.Travelled))), nil
}

func count(n int, thing string) string {
	if n == 1 {
		return "1 " + thing
	}
	return fmt.Sprintf("%d %ss", n, thing)
}

func length(n float64) string {
	if n >= 10 && n < 1e12 {
		return strconv.FormatFloat(n, 'f', 0, 64)
	}
	return strconv.FormatFloat(n, 'g', 2, 64)
}
